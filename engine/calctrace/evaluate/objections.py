"""What keeps an evaluation from standing: a needed value that is undefined, or a broken limit with no waiver."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from calctrace.arrays import Truths
from calctrace.errors import CalctraceError, Problem
from calctrace.evaluate.evaluation import Evaluation
from calctrace.evaluate.values import anywhere, is_word, per_sample
from calctrace.job.model import Job
from calctrace.plan.model import Watch
from calctrace.terms.text import as_text
from calctrace.terms.tree import FALSE, free_names


@dataclass(frozen=True)
class Objection:
    """A reason to refuse a result. `where` is one truth, or one for each sample."""

    where: Truths
    problem: Problem
    limit: Watch | None = None


def require_sound(evaluation: Evaluation) -> None:
    """Raise everything that is wrong with an evaluation."""
    if found := objections(evaluation):
        # A limit that cannot be waived explains the faults that follow from breaking it.
        hard = [objection.problem for objection in found if objection.limit and not objection.limit.guard.waivable]
        raise CalctraceError(hard or [objection.problem for objection in found])


def objections(evaluation: Evaluation) -> list[Objection]:
    """The limits that are broken and not waived, then the faults that reach a result, a check or a limit."""
    found = [
        Objection(where, _outside(evaluation, watch), watch)
        for watch, where in broken_limits(evaluation).items()
        if anywhere(where) and not watch.waiver
    ]
    return found + list(_faults(evaluation))


def broken_limits(evaluation: Evaluation) -> dict[Watch, Truths]:
    """Where each limit that could be checked is broken, those inside functions among them."""
    return {watch: where for watch, where in tripped(evaluation).items() if watch.guard.kind == "limit"}


def tripped(evaluation: Evaluation) -> dict[Watch, Truths]:
    """Where each guard speaks up: a check fails, a limit is broken, or a notice's condition holds."""
    if evaluation.tripped is None:
        evaluation.tripped = _tripped(evaluation)
    return evaluation.tripped


def _tripped(evaluation: Evaluation) -> dict[Watch, Truths]:
    found = {watch: per_sample(outcome.where(watch.guard.is_notice)) for watch, outcome in evaluation.outcomes.items()}
    if not any(trace.tripped for trace in evaluation.traces.values()):
        return found
    inner: dict[object, Watch] = {(watch.guard.place, watch.term): watch for watch in evaluation.outcomes}
    for trace in evaluation.traces.values():
        for watch, where in trace.tripped.items():
            first = inner.setdefault((watch.guard.place, watch.term), watch)
            found[first] = found.get(first, np.False_) | where
    return found


def governing_row(mask: ArrayLike) -> int | None:
    """The first row in which a mask is set or a value is greatest; None for a single value."""
    return int(np.argmax(mask)) if isinstance(mask, np.ndarray) and mask.ndim == 1 and mask.size else None


def _faults(evaluation: Evaluation) -> Iterator[Objection]:
    if not (evaluation.undefined or any(anywhere(each.undefined) for each in evaluation.outcomes.values())):
        return
    plan, job = evaluation.plan, evaluation.job
    needed = {name: evaluation.undefined.get(name) for name in (*(w.name for w in job.find), *job.expect, *job.also)}
    spoilt = {name: where for name, where in needed.items() if where is not None}
    spoilt |= {name: evaluation.undefined[name] for name in evaluation.sampled if name in evaluation.undefined}
    for watch, outcome in evaluation.outcomes.items():
        if not watch.guard.is_notice and anywhere(outcome.undefined):
            where = per_sample(outcome.undefined)
            unexplained = where
            for name in set(watch.operands).intersection(evaluation.undefined):
                spoilt[name] = spoilt.get(name, np.False_) | where
                unexplained = unexplained & ~evaluation.undefined[name]
            if anywhere(unexplained):
                text = as_text(watch.term or FALSE)
                cause = f"{text} cannot be evaluated{_operands(evaluation, watch.operands, None)}."
                yield Objection(unexplained, Problem(cause, "Check these values.", job.place, "undefined", text))
    for reader in reversed(plan.steps):
        for name in set(reader.gives).intersection(spoilt):
            for operand in set(reader.operands).intersection(evaluation.undefined):
                spoilt[operand] = spoilt.get(operand, np.False_) | (spoilt[name] & evaluation.undefined[operand])
    reported = set()
    for name, fault in evaluation.faults.items():
        where = fault.where & spoilt.get(name, np.False_)
        if anywhere(where) and (fault.step is None or fault.step not in reported):
            reported.add(fault.step)
            cause, mend = fault.reason.cause, fault.reason.mend
            step = fault.step
            if step and not mend:
                rule, operands = step.rule, _operands(evaluation, (*step.selectors, *step.operands), None)
                mend = f"It comes from {f'{rule.route}, {rule.clause}' if rule.method else 'its formula'}{operands}."
                mend += " Check these values."
            place = job.place_of(_first_stated(job, (name, *(step.operands if step else ()))))
            yield Objection(where, Problem(cause.rstrip(".") + ".", mend, place, "undefined", name))


def _first_stated(job: Job, names: Iterable[str]) -> str:
    return next((name for name in names if name in job.given or name in job.define), "")


def _outside(evaluation: Evaluation, watch: Watch) -> Problem:
    assert watch.term is not None
    guard, job, names = watch.guard, evaluation.job, free_names(watch.term)
    outcome = evaluation.outcomes.get(watch)
    values = (
        _operands(evaluation, names, governing_row(~outcome.holds))
        if outcome and not np.all(outcome.holds)
        else " throughout"
    )
    cause = f"The job is outside a limit of {guard.method.id}, {guard.clause}: {as_text(watch.term)} must hold{values}."
    if watch.term == FALSE:  # words alone decide it, and its text says what they are
        cause, names = (
            f"The job is outside a limit of {guard.method.id}, {guard.clause}.",
            free_names(guard.condition.term),
        )
    mends = [guard.text] if guard.text else []
    if guard.waivable and names:
        mends.append(f"Change the input or the method. To go on regardless, add  waive: {{{names[0]}: the reason}}")
    subject = _first_stated(job, names)
    facts = {
        "method": guard.method.id,
        "clause": guard.clause,
        "advice": guard.text,
        "condition": "" if watch.term == FALSE else as_text(watch.term),
        "waivable": names[0] if guard.waivable and names else "",
    }
    mend = "\n".join(mends) or "Change the input."
    return Problem(cause, mend, job.place_of(subject), "outside a limit", subject, facts)


def _operands(evaluation: Evaluation, names: tuple[str, ...], row: int | None) -> str:
    shown = []
    for name in dict.fromkeys(names):
        value: Any = evaluation.values.get(name)
        if np.ndim(value) == 1 and row is not None and row < np.size(value):
            name, value = f"{name} in row {row + 1}", np.asarray(value)[row]
        if value is not None and np.ndim(value) == 0:
            unit = evaluation.plan.quantities[name.partition(" ")[0]].unit
            shown.append(f"{name} = {value}" if is_word(value) else f"{name} = {value:.10g} {unit}".strip())
    return f", with {', '.join(shown)}" if shown else ""
