"""The verdict of an evaluation: of one case, or of many rows at once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from calctrace.arrays import Mask, Truths, Words
from calctrace.evaluate.demands import doubts, unanswered
from calctrace.evaluate.evaluation import Evaluation
from calctrace.evaluate.expectations import is_as_expected
from calctrace.evaluate.values import anywhere, per_sample
from calctrace.judge.part import NOWHERE_ELSE, Elsewhere
from calctrace.judge.verdict import CheckState, Reason, Verdict, of_checks
from calctrace.plan.model import Plan, Watch


class Standing(NamedTuple):
    """Where many rows fail, and where their checks would suffice for a pass: one truth, or one for each row."""

    fails: Truths
    can_pass: Truths


def verdict_of(evaluation: Evaluation, elsewhere: Elsewhere = NOWHERE_ELSE, doubted: Iterable[str] = ()) -> Verdict:
    """`doubted` are warnings from outside it that withhold its pass."""
    missed = [name for name in evaluation.planned.inputs.expectations if not is_as_expected(evaluation, name)]
    others = [Reason("not as expected", name) for name in missed]
    others += [reason for reason, where in _withholding(evaluation) if anywhere(where)]
    others = [each for each in others if not (each.kind == "demand unanswered" and each.subject in elsewhere.demands)]
    others += [Reason("doubt", text) for text in doubted]
    states = [_state(evaluation, check) for check in evaluation.plan.checks]
    for index in elsewhere.checks:
        states[index] = states[index]._replace(essential=False)
    return of_checks(states, others)


def standing_of(evaluation: Evaluation) -> Standing:
    """A job's expectations are not those of its rows."""
    fails: Truths = np.False_
    for check in evaluation.plan.checks:
        if not check.missing:
            fails = fails | where_fails(evaluation, check)
    passes: Truths = np.bool_(can_pass(evaluation.plan))
    for _, where in _withholding(evaluation):
        passes = passes & ~where
    return Standing(fails, passes)


def _withholding(evaluation: Evaluation) -> Iterator[tuple[Reason, Truths]]:
    for demand in evaluation.plan.demands:
        yield Reason("demand unanswered", demand.quantity.name), unanswered(demand, evaluation)
    for watch, where in doubts(evaluation):
        yield Reason("doubt", watch.guard.text), where


def where_fails(evaluation: Evaluation, check: Watch) -> Truths:
    outcome = evaluation.outcomes[check]
    return per_sample(~outcome.holds) & ~per_sample(outcome.undefined)


def can_pass(plan: Plan) -> bool:
    """Whether its checks suffice for a pass, where they hold."""
    states = (CheckState(None if c.missing else True, c.is_essential, c.guard.deciding) for c in plan.checks)
    return of_checks(states).can_pass


def statuses(refused: Mask, fails: Mask, can_pass: Mask) -> Words:
    """For each row: its verdict, or `error` where it cannot be calculated."""
    return np.select([refused, fails, can_pass], ["error", "fail", "pass"], "none")


def _state(evaluation: Evaluation, check: Watch) -> CheckState:
    if check.missing:
        return CheckState(None, check.is_essential, check.guard.deciding)
    outcome = evaluation.outcomes[check]
    shares = outcome.utilisation
    utilisation = float(shares.max(initial=-np.inf) if shares.ndim else shares)
    return CheckState(not anywhere(~outcome.holds), check.is_essential, check.guard.deciding, utilisation)
