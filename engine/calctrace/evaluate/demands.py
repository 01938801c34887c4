"""Where the numbers of an evaluation leave a demand open, or raise a warning that withholds the pass."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, TypeAlias

import numpy as np

from calctrace.arrays import Truths
from calctrace.declare.domain import Domain
from calctrace.evaluate.evaluation import Evaluation
from calctrace.evaluate.values import anywhere, per_sample
from calctrace.plan.model import Demand, Watch
from calctrace.units import convert, parse_unit

DemandStatus: TypeAlias = Literal["answered", "harmless", "no effect", "waived", "unanswered"]


def status_of(demand: Demand, evaluation: Evaluation) -> DemandStatus:
    if demand.is_answered:
        return "answered"
    if not anywhere(_harmful(demand, evaluation)):
        return "harmless"
    if not anywhere(_effective(demand, evaluation)):
        return "no effect"
    return "waived" if demand.waiver else "unanswered"


def unanswered(demand: Demand, evaluation: Evaluation) -> Truths:
    """One truth, or one for each sample."""
    if demand.is_answered or demand.waiver:
        return np.False_
    return _harmful(demand, evaluation) & _effective(demand, evaluation)


def doubts(evaluation: Evaluation) -> Iterator[tuple[Watch, Truths]]:
    """Each warning that withholds the pass and is not waived, with where it is raised or cannot be ruled out."""
    for watch in evaluation.plan.watches:
        if watch.guard.withholds and not watch.waiver:
            outcome = evaluation.outcomes.get(watch)
            yield watch, per_sample(outcome.holds | outcome.undefined) if outcome else np.True_


def _harmful(demand: Demand, evaluation: Evaluation) -> Truths:
    name, harmless = demand.quantity.name, demand.quantity.harmless
    if harmless is None or not demand.is_known:
        return np.True_
    value = evaluation.values[name] if name in evaluation.values else evaluation.planned.inputs.values[name].value
    if not isinstance(harmless, Domain):
        return per_sample(~np.isin(value, harmless))
    numbers = convert(value, evaluation.plan.units[name], parse_unit(demand.quantity.unit))
    if np.ndim(numbers) and np.all(early := per_sample(~harmless.holds(np.asarray(numbers)[..., :8]))):
        return early  # the rest of a long column cannot undo it
    return per_sample(~harmless.holds(np.asarray(numbers)))


def _effective(demand: Demand, evaluation: Evaluation) -> Truths:
    """A remark releases it only where the remark's condition holds in every row."""
    effective: Truths = np.True_
    for remark in demand.releases:
        effective = effective & per_sample(~evaluation.outcomes[remark].where(True))
    return effective
