"""What a record says of its results: checks, limits, notices and expectations."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

import numpy as np

from calctrace.arrays import Numbers
from calctrace.declare.domain import Domain
from calctrace.evaluate.demands import doubts, status_of
from calctrace.evaluate.expectations import actual_value, is_as_expected
from calctrace.evaluate.objections import broken_limits, tripped
from calctrace.evaluate.values import anywhere
from calctrace.job.formula import typed_title
from calctrace.plan.model import Notice, Watch
from calctrace.plan.premises import THE_JOB
from calctrace.record.context import Context, row_of
from calctrace.record.heading import present
from calctrace.record.problems import record_problem
from calctrace.record.schema import (
    Amount,
    CheckRecord,
    DemandRecord,
    DomainRecord,
    DormantRecord,
    ExpectationRecord,
    FunctionRecord,
    LimitRecord,
    NoticeRecord,
    PartRecord,
)
from calctrace.record.steps import record_functions
from calctrace.record.values import plain, record_domain
from calctrace.terms.text import as_text
from calctrace.terms.tree import FALSE, TRUE, Term, free_names
from calctrace.units import ONE

NEEDLESS_WAIVER = "The waiver for {name} has no effect: no limit on it is exceeded."
UNTOLD = "It cannot be worked out whether this applies: {warning}"
JUMP = "The equation for {name} has no exact root: its two sides jump past each other at the value shown."


class _Condition(TypedDict):
    expression: Term | None
    operands: list[str]
    parts: list[PartRecord]
    functions: list[FunctionRecord]
    row: int | None


def record_checks(context: Context) -> Iterator[CheckRecord]:
    job = context.job
    for watch in context.plan.checks:
        check = CheckRecord(
            title=context.translate(watch.guard.text),
            method=watch.guard.method.id,
            clause=context.translate(watch.guard.clause),
            confidence=watch.guard.confidence,
            essential=watch.is_essential,
            deciding=watch.guard.deciding,
            missing=context.mention(watch.missing),
            status="not made",
        )
        if watch.guard.method is THE_JOB:
            check["title"], check["method"] = watch.guard.text, None
            title = typed_title(watch.guard.text, job.check)
            present(check, job.about_checks.get(title), job.check[title].place, job)
        if watch.obstacle:
            check["obstacle"] = record_problem(watch.obstacle, context.translate, context.plan.quantities)
        if watch.missing:
            yield check
            continue
        outcome, row = context.evaluation.outcomes[watch], row_of(context.evaluation, watch)
        yield {
            **check,
            "status": "fail" if anywhere(~outcome.holds) else "pass",
            **_condition(watch, context),
            "left": _in_row(outcome.left, row),
            "right": _in_row(outcome.right, row),
            "unit": context.unit(watch.unit or ONE),
            "utilisation": _in_row(outcome.utilisation, row),
        }


def _in_row(numbers: Numbers, row: int | None) -> Amount:
    if not isinstance(numbers, np.ndarray) or numbers.ndim == 0:
        return plain(numbers)
    return plain(0 if row is None else numbers[row])


def record_limits(context: Context) -> Iterator[LimitRecord]:
    broken = broken_limits(context.evaluation)
    for watch in dict.fromkeys([*(w for w in context.plan.watches if w.guard.kind == "limit"), *broken]):
        if watch.term == TRUE or (context.brief and not broken.get(watch)):
            continue
        limit = LimitRecord(
            text=context.translate(watch.guard.text),
            method=watch.guard.method.id,
            clause=context.translate(watch.guard.clause),
            status="within",
            reason="",
            missing=context.mention(watch.missing),
        )
        if watch.missing:
            limit["status"] = "not checked"
        elif broken[watch]:
            limit["status"], limit["reason"] = "waived", watch.waiver
        if watch in context.evaluation.outcomes:
            yield {**limit, **_condition(watch, context)}
        else:
            text = limit["text"] or as_text(watch.guard.condition.term if watch.term is None else watch.term)
            yield {**limit, "text": text, "expression": None, "operands": [], "parts": [], "row": None}


def record_notices(context: Context) -> Iterator[NoticeRecord]:
    evaluation, plan = context.evaluation, context.plan
    said = set()
    released = {demand.quantity.name for demand in plan.demands if status_of(demand, evaluation) == "no effect"}
    for watch, where in tripped(evaluation).items():
        guard = watch.guard
        if context.brief and guard.kind != "warning" and not guard.releases:
            continue
        if not (guard.is_notice and where) or guard in said or not _is_reached(watch, context):
            continue
        if guard.releases and released.isdisjoint(quantity.name for quantity in guard.releases):
            continue
        said.add(guard)
        step = None if context.brief else context.numbers.get(watch.after or "")
        entry = NoticeRecord(
            kind=guard.kind,
            text=context.translate(guard.text),
            method=guard.method.id,
            clause=context.translate(guard.clause),
            step=step,
        )
        if guard.withholds:
            entry["withholds"], entry["waiver"] = not watch.waiver, watch.waiver
            entry["waivable"] = sorted(free_names(guard.condition.term), key=lambda name: name not in context.job.given)
        if guard.releases:
            entry["releases"] = [quantity.name for quantity in guard.releases]
        has_numbers = watch in evaluation.outcomes and watch.term not in (TRUE, FALSE)
        # One that only a function raised does not hold for the job's own values.
        has_numbers = has_numbers and bool(np.any(evaluation.outcomes[watch].where(True)))
        yield {**entry, **_condition(watch, context)} if has_numbers else entry
    untold = [watch for watch, where in doubts(evaluation) if where and watch.guard not in said]
    for watch in untold:
        text = context.translate(UNTOLD, warning=context.translate(watch.guard.text))
        yield {
            **own_notice("warning", text),
            "withholds": True,
            "waivable": list(free_names(watch.guard.condition.term)),
        }
    waived = {name for watch, where in tripped(evaluation).items() if where for name in watch.waived_by}
    waived |= {name for watch in plan.watches if watch.obstacle for name in watch.waived_by}
    waived |= {demand.quantity.name for demand in plan.demands if status_of(demand, evaluation) == "waived"}
    own = [each for each in (*plan.notices, *context.warnings) if each.values.get("name") not in context.used_elsewhere]
    own += [Notice(NEEDLESS_WAIVER, {"name": name}) for name in context.job.waive if name not in waived]
    own += [Notice(JUMP, {"name": step.gives[0]}) for step in context.steps if evaluation.traces[step].jumped]
    for notice in own:
        entry = own_notice(notice.kind, context.translate(notice.text, **notice.values))
        yield {**entry, "withholds": True} if notice.withholds else entry


def own_notice(kind: str, text: str) -> NoticeRecord:
    """A notice that comes from the engine, and from no method."""
    return {"kind": kind, "text": text, "method": None, "clause": None, "step": None}


def record_dormant(context: Context) -> Iterator[DormantRecord]:
    """The warnings that other numbers would raise, for a workbook in which an input can be changed."""
    for watch, where in tripped(context.evaluation).items():
        has_numbers = watch in context.evaluation.outcomes and watch.term not in (TRUE, FALSE)
        if watch.guard.kind == "warning" and has_numbers and _is_reached(watch, context) and not where:
            dormant = DormantRecord(
                text=context.translate(watch.guard.text),
                method=watch.guard.method.id,
                clause=context.translate(watch.guard.clause),
                withholds=watch.guard.withholds and not watch.waiver,
            )
            yield {**dormant, **_condition(watch, context)}


def _is_reached(notice: Watch, context: Context) -> bool:
    return notice.guard.withholds or not notice.after or notice.after in context.numbers


def record_demands(context: Context) -> Iterator[DemandRecord]:
    for demand in context.plan.demands:
        quantity, status = demand.quantity, status_of(demand, context.evaluation)
        if context.brief and status in ("answered", "harmless"):
            continue
        harmless: DomainRecord | list[str] | None = None
        if isinstance(quantity.harmless, Domain):
            harmless = record_domain(quantity.harmless)
        elif quantity.harmless:
            harmless = list(quantity.harmless)
        yield {
            "name": context.mention([quantity.name])[0],
            "kind": demand.kind,
            "status": status,
            "harmless": harmless,
            "unit": context.unit(quantity.unit),
            "reason": demand.waiver if status == "waived" else "",
            "method": demand.method,
        }


def record_expectations(context: Context) -> Iterator[ExpectationRecord]:
    for name, expectation in context.planned.inputs.expectations.items():
        expected = expectation.value
        yield {
            "name": context.mention([name])[0],
            "typed": expected.typed,
            "source": expected.source,
            "expected": context.columns.result(expected.value),
            "actual": context.columns.result(actual_value(context.evaluation, name)),
            "tolerance": context.columns.result(expectation.tolerance),
            "unit": context.unit(expected.unit),
            "holds": is_as_expected(context.evaluation, name),
        }


def _condition(watch: Watch, context: Context) -> _Condition:
    assert watch.term is not None
    if context.brief:
        return {"expression": None, "operands": [], "parts": [], "functions": [], "row": None}
    row = row_of(context.evaluation, watch)
    if row is not None:
        kept = context.columns.rows(len(context.evaluation.outcomes[watch].holds))
        row = row if row in kept else kept[0]
    return {
        "expression": context.term(watch.term),
        "operands": context.mention(watch.operands),
        "parts": context.parts(watch),
        "functions": record_functions(watch, context),
        "row": row,
    }
