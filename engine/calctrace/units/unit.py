"""A unit: a product of powers of vetted names."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from calctrace.errors import CalctraceError
from calctrace.units.registry import definition

Factors = tuple[tuple[str, Fraction], ...]

_STEP = {"degC": "K", "degF": "delta_degF"}
_DECADES = 300  # what a float can hold


@dataclass(frozen=True)
class Unit:
    """Names with their powers, in the order written. SI = value * scale + offset."""

    factors: Factors = ()

    @cached_property
    def text(self) -> str:
        """ASCII that `parse_unit` reads back; empty for a plain number."""
        above = "*".join(_power(name, power) for name, power in self.factors if power > 0)
        below = [_power(name, -power) for name, power in self.factors if power < 0]
        if not below:
            return above
        return f"{above or 1}/{below[0]}" if len(below) == 1 else f"{above or 1}/({'*'.join(below)})"

    @cached_property
    def scale(self) -> float:
        return float(exact_scale(self.factors))

    @cached_property
    def offset(self) -> float:
        return float(definition(self._lone).offset) if self._lone in _STEP else 0.0

    @cached_property
    def dimension(self) -> Factors:
        """Powers of length, mass, time and so on; empty for a plain number or an angle."""
        bases = ((base, n * power) for name, power in self.factors for base, n in definition(name).dimension)
        return tuple(sorted(merged(bases)))

    @cached_property
    def is_temperature(self) -> bool:
        return self._lone in ("K", "degC", "degF", "degR")

    @cached_property
    def is_difference(self) -> bool:
        return self._lone.startswith("delta_")

    @property
    def _lone(self) -> str:
        return self.factors[0][0] if len(self.factors) == 1 and self.factors[0][1] == 1 else ""

    def __hash__(self) -> int:
        return hash(self.text)  # that of a fraction is slow, and units are the keys of several caches

    def __mul__(self, other: Unit) -> Unit:
        if not (self.factors and other.factors):
            return self if self.factors else other
        return _compound(self.factors + other.factors)

    def __truediv__(self, other: Unit) -> Unit:
        return self * other**-1

    def __pow__(self, exponent: int | Fraction) -> Unit:
        return self if exponent == 1 else _compound((name, n * Fraction(exponent)) for name, n in self.factors)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Unit({self.text!r})"


ONE = Unit()


def named(name: str) -> Unit:
    return Unit(((name, Fraction(1)),))


def merged(factors: Iterable[tuple[str, Fraction]]) -> Factors:
    """The factors with like names joined, and those that cancel left out."""
    powers: dict[str, Fraction] = {}
    for name, power in factors:
        powers[name] = powers.get(name, 0) + power
    return tuple((name, power) for name, power in powers.items() if power)


def exact_scale(factors: Factors) -> Fraction:
    """The size in SI units; exact unless a power is fractional."""
    scales = [(definition(name).scale, power) for name, power in factors]
    decades = [power * Fraction(math.log10(scale)) for scale, power in scales]
    if any(abs(decade) > _DECADES for decade in (*decades, sum(decades, Fraction(0)))):
        raise CalctraceError("A unit is raised to too high a power.", "Divide the quantity by its unit first.")
    return math.prod((Fraction(scale**power) for scale, power in scales if scale != 1), start=Fraction(1))


def _compound(factors: Iterable[tuple[str, Fraction]]) -> Unit:
    # In a product, a degree is a step on its scale and not a point of it.
    return Unit(merged((_STEP.get(name, name), power) for name, power in factors))


def _power(name: str, power: Fraction) -> str:
    if power == 1:
        return name
    return f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"
