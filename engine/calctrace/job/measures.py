"""Fitting numbers to their quantity: its unit, its domain, and absolute zero."""

from __future__ import annotations

import math
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from calctrace.arrays import Floats, Mask, Numbers
from calctrace.errors import CalctraceError, Problem
from calctrace.units import ONE, Unit, convert, describe, is_angle, parse_unit
from calctrace.units.names import ANGLES, TURNS

if TYPE_CHECKING:
    from calctrace.declare.quantity import Quantity
    from calctrace.job.model import Value


def same_size(one: Unit, other: Unit) -> bool:
    """Whether a number means the same in both units, as in N/mm² and MPa."""
    try:
        return is_angle(one) == is_angle(other) and math.isclose(convert(2.0, one, other), 2.0)
    except CalctraceError:
        return False


def agreed_unit(own: Unit | None, stated: Unit | None) -> Unit | None:
    """The unit of a value that may carry its own, beside the one stated under `unit`."""
    if own is not None and stated is not None and not same_size(own, stated):
        cause = f"The value is in {own.text or 'no unit'}, but `unit` says {stated.text or 'none'}."
        raise CalctraceError(cause, "Correct one of them. The value is converted for you.")
    return stated if own is None else own


def check_unit(unit: Unit | None, target: Unit) -> Unit:
    """The unit typed, if it suits a quantity that is held in `target`. None is a bare number."""
    if unit is None or unit == ONE:
        if target.dimension or is_angle(target) or (unit is None and target.scale != 1):
            mend = f"Write it after the number, or add `unit: {target}` if that is the one."
            raise CalctraceError(f"The value needs a unit, such as {target}.", mend)
        return ONE
    if unit.dimension != target.dimension or is_angle(unit) != is_angle(target):
        mend = f"Give it in a unit such as {target}." if target.factors else "Give it with no unit."
        forces = Unit(tuple(({"kg": "kgf", "t": "tf", "lb": "lbf"}.get(name, name), n) for name, n in unit.factors))
        if forces != unit and forces.dimension == target.dimension:
            mend = f"Did you mean {forces}?"
        raise CalctraceError(f"{unit} measures {describe(unit)}, but {describe(target)} is needed.", mend)
    if unit.is_difference and target.is_temperature:
        raise CalctraceError(f"{unit} is a difference, but a temperature is needed.", "Give it in °C, K or °F.")
    return unit


def unclear_densities(given: Mapping[str, Value]) -> list[Problem]:
    """Beside a frequency in rad/s, a density in MPa²·s may be per hertz or per rad/s."""
    if not any(_holds(each.unit, TURNS, 1) and _holds(each.typed_in, ANGLES, 1) for each in given.values()):
        return []
    return [
        Problem(
            f"{name} is in {each.typed_in}, and a frequency is in rad/s, so it may be per hertz or per rad/s.",
            f"Write {each.typed_in}/rad for per rad/s, or {each.typed_in / parse_unit('s*Hz')} for per hertz.",
            each.place,
        )
        for name, each in given.items()
        if _holds(each.unit, TURNS, -1) and not _holds(each.typed_in, TURNS | ANGLES, -1)
    ]


def _holds(unit: Unit, names: frozenset[str], sign: int) -> bool:
    return any(name in names and power * sign > 0 for name, power in unit.factors)


def fit(value: Numbers, unit: Unit | None, quantity: Quantity | None) -> tuple[Numbers, Unit]:
    """A float or a float array in the quantity's unit, checked. With no quantity it stays in its own."""
    target = parse_unit(quantity.unit) if quantity is not None else unit or ONE
    unit = check_unit(unit, target) if quantity is not None else target
    with np.errstate(all="ignore"):
        held = convert(value, unit, target)
        if _may_be_faulty(held, target, quantity):
            faults = _faults(np.atleast_1d(held), target, quantity)
            if faults.any():
                row = int(faults.argmax())
                cause, mend = _fault(np.atleast_1d(value)[row], np.atleast_1d(held)[row], unit, target, quantity)
                raise CalctraceError(f"row {row + 1}: {cause}" if np.ndim(value) else cause, mend)
    return held, target


def _may_be_faulty(held: Numbers, unit: Unit, quantity: Quantity | None) -> bool:
    """A test that costs a long array little: its sum, or its two ends, tell nearly all."""
    if not isinstance(held, np.ndarray) or (quantity is not None and quantity.domain.whole):
        return True
    extremes = np.array([-sys.float_info.max, sys.float_info.max])
    is_bounded = _faults(extremes, unit, quantity).any()
    telling = [held.min(), held.max()] if is_bounded else [np.einsum("i->", held.ravel())]  # twice as fast as `sum`
    return bool(_faults(np.array(telling), unit, quantity).any())


def _faults(values: Floats, unit: Unit, quantity: Quantity | None) -> Mask:
    good = np.isfinite(values)
    if quantity is not None:
        good = (good & quantity.domain.holds(values)) | ((values == math.inf) & _admits_infinity(quantity))
    if unit.is_temperature:
        good &= values >= convert(0.0, parse_unit("K"), unit)
    return ~good


def _admits_infinity(quantity: Quantity) -> bool:
    return quantity.unlimited and quantity.domain.high == math.inf


def _fault(typed: float, held: float, unit: Unit, target: Unit, quantity: Quantity | None) -> tuple[str, str]:
    shown = f"{typed:.12g} {unit}".strip()
    if math.isnan(held):
        return "NaN stands where a number is needed.", "Fill the gap with a number."
    if math.isinf(held):
        return f"{shown} is not finite.", "Give a finite number."
    if quantity is None or (target.is_temperature and convert(held, target, parse_unit("K")) < 0):
        return f"{shown} is below absolute zero.", "A difference of temperatures is written in delta_degC."
    is_percent = unit == ONE and quantity.domain.high <= 1 < held <= 100
    cause = f"{shown} is not possible: it must be {quantity.domain}{f' (in {target})' if target.factors else ''}."
    return cause, f"Did you mean {shown} %?" if is_percent else ""
