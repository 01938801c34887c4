"""Rounding for print: significant figures, halves up, and no float noise."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from calctrace.typeset.plain import to_text
from calctrace.typeset.tree import NEGATIVE, Digits, Math, Scripts, Sign, row

MOST_DIGITS = 17
# An input with more digits than this was computed or converted, not typed.
TYPED_DIGITS = 9
# As in a comparison, values this close to each other are the same.
EQUAL = 1e-12
GROUP = "\N{NARROW NO-BREAK SPACE}"
_EXACT = Context(prec=40, rounding=ROUND_HALF_UP)


@dataclass(frozen=True, slots=True)
class Rounded:
    """A number as it is printed. `step` is one unit of its last digit; `exact` says that nothing was cut off."""

    value: Decimal
    step: float
    exact: bool


@lru_cache(maxsize=4096)
def cleaned(value: float) -> Decimal:
    """The shortest decimal that the float stands for, without the noise of arithmetic."""
    short = f"{value:.13e}"
    return Decimal(short if "000e" in short else repr(float(value))).normalize(_EXACT)  # it has 11 digits or fewer


def length(value: float) -> int:
    """How many significant figures print the value exactly."""
    return len(cleaned(value).as_tuple().digits)


@lru_cache(maxsize=4096)
def rounded(value: float, digits: int) -> Rounded:
    """The value to so many significant figures. Whole numbers below 100 000 keep all theirs."""
    if value == 0 or not math.isfinite(value):
        return Rounded(Decimal(value or 0), 10.0**-digits, True)
    number = cleaned(value)
    exact = length(value) <= digits
    size = number.adjusted()
    last = size + 1 - digits
    if size < (6 if exact else 5):
        last = min(last, 0)
    near = number.quantize(Decimal((0, (1,), last)), context=_EXACT)
    if near.adjusted() > size and last != 0:
        near = near.quantize(Decimal((0, (1,), last + 1)), context=_EXACT)
    return Rounded(number if near == number else near, 10.0**last, near == number)


def needed(value: float, digits: int, whole: float | None = None, typed: bool = False) -> int:
    """The figures to print: `digits`, or all of a short typed value, or enough to tell the value from `whole`."""
    if not math.isfinite(value):
        return digits
    if typed and length(value) <= TYPED_DIGITS:
        return max(digits, length(value))
    near = rounded(value, digits)
    if whole is None or near.exact or near.value != cleaned(whole) or abs(value / whole - 1) <= EQUAL:
        return digits
    gap = abs(cleaned(value) - near.value)
    return min(cleaned(value).adjusted() - gap.adjusted() + 2, MOST_DIGITS)


def number_tree(number: Rounded, decimal: str, power_from: int = 400) -> Math:
    """The number with a true minus, groups of three, and a power of ten if it is very large or small.

    It has a power of ten also where the exponent is about `power_from` or more either way, to match its column.
    """
    sign = [NEGATIVE] if number.value < 0 else []
    value = number.value.copy_abs()
    if not value.is_finite():
        return row(*sign, Digits("∞"))
    size, figures = value.adjusted(), len(value.as_tuple().digits)
    if not value or (-4 <= size < max(figures, 6 if number.exact else 5) and 1 - power_from < size < power_from):
        whole, _, part = f"{value:f}".partition(".")
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", GROUP)
        return row(*sign, Digits(whole + (decimal + part if part else "")))
    power = Scripts(Digits("10"), above=row(*[NEGATIVE] * (size < 0), Digits(str(abs(size)))))
    mantissa = f"{value.scaleb(-size, _EXACT):f}".replace(".", decimal)
    return row(*sign, power) if mantissa == "1" and number.exact else row(*sign, Digits(mantissa), Sign("·"), power)


@lru_cache(maxsize=4096)
def number_text(value: float, digits: int, decimal: str, typed: bool = False, power_from: int = 400) -> str:
    """A number with no unit, as plain text."""
    return to_text(number_tree(rounded(value, needed(value, digits, 1.0, typed)), decimal, power_from))
