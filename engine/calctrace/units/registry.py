"""What pint says of each vetted unit.

Importing pint and filling a registry would be a fifth of a short run, so its answers are kept in `measured.json`.
`make catalogue` writes that file from `definitions.txt`, and a test holds the two together.
"""

from __future__ import annotations

import json
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

MEASURED = Path(__file__).with_name("measured.json")

Spelt: TypeAlias = tuple[str, str, dict[str, str]]  # a definition, with its fractions as text


class Definition(NamedTuple):
    """SI = value * scale + offset, exactly."""

    scale: Fraction
    offset: Fraction
    dimension: tuple[tuple[str, Fraction], ...]


@cache
def registry() -> Any:
    """A registry of the vetted units alone, which starts many times faster than pint's full one."""
    import pint

    lines = Path(__file__).with_name("definitions.txt").read_text("utf8").splitlines()
    return pint.UnitRegistry(lines, non_int_type=Fraction)


def measure(name: str) -> Spelt:
    """From pint itself."""
    zero, one = (registry().Quantity(Fraction(value), name).to_root_units() for value in (0, 1))
    dimension = {base.strip("[]"): str(Fraction(power)) for base, power in sorted(one.dimensionality.items())}
    return str(Fraction(one.magnitude - zero.magnitude)), str(Fraction(zero.magnitude)), dimension


@cache
def _measured() -> dict[str, Spelt]:
    return json.loads(MEASURED.read_text("utf8"))


@cache
def definition(name: str) -> Definition:
    scale, offset, dimension = _measured().get(name) or measure(name)
    return Definition(Fraction(scale), Fraction(offset), tuple((base, Fraction(n)) for base, n in dimension.items()))
