"""Operations on numbers and arrays, row by row."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import reduce

import numpy as np

from calctrace.arrays import Floats, Numbers, Truths
from calctrace.terms.functions import FUNCTIONS, TOLERANCE


def _chain(operation: Callable[[Numbers, Numbers], Numbers]) -> Callable[..., Numbers]:
    return lambda *values: reduce(operation, values)


def _power(base: Numbers, exponent: Numbers) -> Numbers:
    if np.ndim(exponent) == 0 and exponent in (2, 3, 4, 5) and np.size(base) > 1000:
        square = base * base  # several times faster than pow on a long column
        if exponent < 4:
            return square if exponent == 2 else square * base
        return square * square if exponent == 4 else square * square * base
    return base**exponent


OPERATIONS: dict[str, Callable[..., Numbers]] = {
    **{name: function.numeric for name, function in FUNCTIONS.items()},
    **{"neg": operator.neg, "div": operator.truediv, "pow": _power},
    **{"add": _chain(operator.add), "mul": _chain(operator.mul), "min": _chain(np.minimum), "max": _chain(np.maximum)},
}


def _at_most(left: Numbers, right: Numbers) -> Truths:
    if getattr(left, "size", 1) < getattr(right, "size", 1):
        return _raised(left, -TOLERANCE) <= right
    if isinstance(right, np.ndarray) and (plainly := left <= right).all():
        return plainly  # three passes over a long column are spared
    return left <= _raised(right, TOLERANCE)


def _raised(value: Numbers, share: float) -> Floats | np.float64:
    """The value, moved up by a share of its size."""
    if isinstance(value, float):
        return np.float64(value * (1 + share if value > 0 else 1 - share))
    return value * np.where(value > 0, 1 + share, 1 - share)


COMPARE: dict[str, Callable[[Numbers, Numbers], Truths]] = {
    "le": _at_most,
    "ge": lambda left, right: _at_most(right, left),
    "lt": lambda left, right: ~_at_most(right, left),
    "gt": lambda left, right: ~_at_most(left, right),
    "eq": lambda left, right: _at_most(left, right) & _at_most(right, left),
    "ne": lambda left, right: ~(_at_most(left, right) & _at_most(right, left)),
}


def over_rows(reduction: str, value: Numbers) -> Numbers:
    """The sum, the largest or the smallest of the rows; 0 where there are none."""
    if not isinstance(value, np.ndarray) or not value.ndim:
        return value
    of_samples = value.ndim == 2
    if reduction == "sum" or not value.shape[-1]:
        return value.sum(axis=-1, keepdims=of_samples)
    if reduction == "largest":
        return value.max(axis=-1, keepdims=of_samples)
    return value.min(axis=-1, keepdims=of_samples)


def utilisation(comparison: str, left: Numbers, right: Numbers, holds: Truths, signed: bool = False) -> Numbers:
    """Demand over capacity. Where that ratio says nothing, 0 for a check that holds and infinity for one that fails.

    If `signed`, two negative sides are compared by their sizes, as a compression is with its limit.
    """
    demand, capacity = (left, right) if comparison in ("lt", "le") else (right, left)
    ratio = demand / capacity
    if isinstance(ratio, float) and capacity > 0 and ratio < 1:
        return ratio
    ratio = np.where((capacity > 0) & ~np.isnan(ratio), ratio, np.where(holds, 0.0, np.inf))
    if signed:
        ratio = np.where((demand < 0) & (capacity < 0) & np.isfinite(demand), capacity / demand, ratio)
    return np.where(holds, np.minimum(ratio, 1.0), ratio)[()]
