"""The shapes of values, and whether a value suits its quantity."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

import numpy as np

from calctrace.arrays import Floats, Mask, Truths, Value, Words
from calctrace.declare.quantity import Quantity
from calctrace.errors import CalctraceError

NAN = np.float64("nan")
_ROUNDING = 1e-10  # of an integral

Result = TypeVar("Result")


class RaggedError(CalctraceError):
    """A procedure gives columns of different lengths for different samples, which must then be run one by one."""


class UnequalColumnsError(ValueError):
    """Columns of different lengths meet in a formula or a condition."""


def meet(operation: Callable[..., Result], *values: object) -> Result:
    """An operation on values, row by row. Their shapes are looked at only if it fails."""
    try:
        return operation(*values)
    except ValueError as error:
        lengths = {value.shape[-1] for value in values if isinstance(value, np.ndarray) and value.ndim}
        if len(lengths - {1}) > 1:
            raise UnequalColumnsError(*error.args) from error
        raise


def require_alike(*values: object) -> None:
    """Refuse values that are about to meet, if their rows do not match."""
    meet(np.broadcast, *values)


def is_word(value: object) -> bool:
    return isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind == "U")


def as_value(value: object) -> Any:
    """A word as it is, and numbers as float64."""
    if isinstance(value, str | np.float64):
        return value
    array = np.asarray(value)
    return array[()] if array.dtype.kind == "U" else array.astype(np.float64, copy=False)[()]


def anywhere(mask: Truths) -> bool:
    """As `np.any`, which takes fifty times as long over a single truth."""
    return bool(mask.any() if isinstance(mask, np.ndarray) else mask)


def per_sample(mask: Truths) -> Truths:
    """Whether a mask is set in any row: one truth, or one for each sample."""
    return mask.any(axis=-1) if isinstance(mask, np.ndarray) and mask.ndim else np.bool_(mask)


def sample_count(values: Mapping[str, Value], names: Iterable[str]) -> int | None:
    """How many samples the named values have; None where none of them is sampled."""
    shapes = (np.shape(values.get(name, 0)) for name in names)
    return next((shape[0] for shape in shapes if len(shape) == 2), None)


def at_sample(value: Value, index: int) -> Value:
    """One sample of a value, as a single value or a column."""
    if not isinstance(value, np.ndarray) or value.ndim < 2:
        return value
    return value[index, 0] if value.shape[1] == 1 else value[index]


def stack_samples(values: list[Value]) -> Floats | Words:
    """The values of the samples as one array; a sample that failed is NaN in every row."""
    columns = [np.atleast_1d(value) for value in values]
    lengths = {len(column) for column, value in zip(columns, values, strict=True) if value is not NAN}
    if len(lengths) > 1:
        raise RaggedError("The samples have columns of different lengths.", "Run them one by one.")
    length = lengths.pop() if lengths else 1
    return np.stack([np.broadcast_to(column, length) for column in columns])


def unfit(quantity: Quantity, value: Any) -> Truths | None:
    """Where a value is undefined or outside its quantity's domain; None where all of it is sound."""
    if isinstance(value, float) and math.isfinite(value) and quantity.domain.holds(float(value)):
        return None
    if is_word(value) or not np.size(value):
        return None

    def sound(numbers: Floats) -> Mask:
        return quantity.domain.holds(numbers) & (numbers > -np.inf if quantity.unlimited else np.isfinite(numbers))

    if np.ndim(value) and not quantity.domain.whole:
        is_free = quantity.domain.low == -np.inf and quantity.domain.high == np.inf and not quantity.unlimited
        if np.isfinite(value).all() if is_free else sound(np.array([value.min(), value.max()])).all():
            return None
    mask = ~sound(value)
    return mask if mask.any() else None


def within_domain(quantity: Quantity, value: Any) -> Any:
    """A computed value that passes a closed end of its domain by an error of rounding is that end."""
    domain = quantity.domain
    for end, side in ((domain.low, -1), (domain.high, 1)):
        if not domain.strict and end and np.isfinite(end):
            beyond = side * (value - end)
            value = np.where((beyond > 0) & (beyond <= _ROUNDING * abs(end)), end, value)[()]
    return value


def why_unfit(quantity: Quantity, value: Value, mask: Truths) -> str:
    """What is wrong with the first value that does not suit its quantity."""
    index = np.unravel_index(np.argmax(mask), np.shape(mask))
    number = np.asarray(value)[index]
    row = f" in row {index[-1] + 1}" if index and np.shape(mask)[-1] > 1 else ""
    if np.isnan(number):
        return f"{quantity.name} is not a real number{row}"
    if np.isinf(number):
        return f"{quantity.name} is not finite{row}: the formula divides by zero or overflows"
    return f"{quantity.name} comes to {f'{number:.6g} {quantity.unit}'.strip()}{row}, but must be {quantity.domain}"
