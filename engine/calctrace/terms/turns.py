"""Keeps turns and radians apart in a job's own formulas: rpm and Hz count turns, and rad/s counts radians."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

from calctrace.errors import CalctraceError
from calctrace.terms.dimensions import constant_value, unit_of
from calctrace.terms.text import as_text
from calctrace.terms.tree import COMPARISONS, Term, arg, args, head, walk, word_at
from calctrace.units import ONE, Unit, is_angle, parse_unit
from calctrace.units.names import ANGLES, TURNS

_ZERO = Fraction(0)
_ALIKE = ("add", "min", "max", "neg", "abs", "sum", "largest", "smallest", *COMPARISONS)
_OF_MINUTES = (60, 60_000, 9549, 9550)  # what handbooks write for a speed that is a bare number of rpm
# A length so named is travelled in each turn or cycle, and is never a radius. pitch_radius is not among them.
_ADVANCE = re.compile(
    r"(?:\w+_)?(?:pitch|lead|feed|stroke|travel|step|advance|circumference|perimeter|wave_?length"
    r"|per_(?:rev|turn|cycle)|шаг|крок|ход|хід|подача)(?:_length|_?\d+)?",
    re.I,
)
_RADIUS = re.compile(r"(?:\w+_)?(?:radius|радиус|радіус)(?:_\w+)?|[rR](?:_\w+|\d*)")

AS_RADIANS = "Write 2 * pi * n for the radians of a rate n in rpm or Hz, and w / (2 * pi) for the turns of w in rad/s."


@dataclass(frozen=True)
class Spin:
    """The powers of the turn, the radian and π that a term holds.

    A term `is_rate` where they come from a rate such as rpm, and not from a count or an angle; it `is_per` where a
    unit such as mm/rev says what a turn stands for. Radians are `made` from 2π, or `guessed` from a root such as
    √(k/m). `factors` are the plain numbers that multiply it, with None for one that has a name. `each` is the
    power of what is so much in each turn, as a pitch is, and `sections` are the powers of raised lengths, as in d².
    """

    turns: Fraction = _ZERO
    radians: Fraction = _ZERO
    pi: Fraction = _ZERO
    is_rate: bool = False
    is_per: bool = False
    made: bool = False
    guessed: bool = False
    factors: tuple[tuple[float | None, Fraction], ...] = ()
    each: Fraction = _ZERO
    sections: tuple[Fraction, ...] = ()

    def __mul__(self, other: Spin) -> Spin:
        return Spin(
            self.turns + other.turns,
            self.radians + other.radians,
            self.pi + other.pi,
            self.is_rate or other.is_rate,
            self.is_per or other.is_per,
            self.made or other.made,
            (self.guessed or other.guessed) and all(each.guessed or not each.radians for each in (self, other)),
            self.factors + other.factors,
            self.each + other.each,
            self.sections + other.sections,
        )

    def __pow__(self, power: Fraction) -> Spin:
        return replace(
            self,
            turns=self.turns * power,
            radians=self.radians * power,
            pi=self.pi * power,
            factors=tuple((number, own * power) for number, own in self.factors),
            each=self.each * power,
            sections=tuple(own * power for own in self.sections),
        )

    @property
    def has_two_pi(self) -> bool:
        return any(number in (2, 4) and power * self.pi > 0 for number, power in self.factors)

    @property
    def pi_converts_turns(self) -> bool:
        """Whether each turn has a π of its own. That of π·d²/4 or π·d³/16 belongs to the section."""
        has_section = not self.has_two_pi and any(own / self.turns > 1 for own in self.sections)
        return self.pi / self.turns - has_section / abs(self.turns) >= 1


NONE = Spin()


def spin_of_unit(unit: Unit) -> Spin:
    turns, radians = (sum((n for name, n in unit.factors if name in names), _ZERO) for names in (TURNS, ANGLES))
    if unit == parse_unit("1/min"):  # how speeds of rotation are written in much of Europe
        turns = Fraction(1)
    if not (turns or radians):
        return NONE
    is_rate = bool(time_power(unit))
    return Spin(turns, radians, is_rate=is_rate, is_per=bool(turns and unit.dimension and not is_rate))


def time_power(unit: Unit) -> Fraction | None:
    """The power of time in a unit that has no other dimension."""
    powers = dict(unit.dimension)
    return None if powers.keys() - {"time"} else powers.get("time", _ZERO)


class Turns:
    """Follows the turn and the radian through formulas, and refuses one that can be read in two ways."""

    def __init__(self, units: Mapping[str, Unit]) -> None:
        self.units = units
        self._known: dict[str, Spin] = {}
        # A part is asked about by each term above it. Its names are settled before a formula reads them.
        self._of: Callable[[Term], Spin] = cache(self._spin)
        self._unit: Callable[[Term], Unit] = cache(self._unit_of)

    def held_in(self, name: str, term: Term, usual: Unit, wanted: Unit | None, *, is_own: bool) -> Unit:
        """The unit in which the term's number is true as it stands: `usual`, unless that would count something else."""
        spin, rate = self.whole(term), -(time_power(usual) or _ZERO)
        counted = spin_of_unit(wanted or ONE)
        if wanted is not None and wanted.dimension == usual.dimension:
            self._vet_result(term, spin, wanted, is_own=is_own)
        unit = usual
        if rate > 0:
            unit = self._rate_unit(term, spin, usual, wanted)
            if counted.turns and (spin.guessed or spin.radians != rate):
                spin = Spin(turns=rate, is_rate=True)
            elif counted.radians and not spin.turns:
                spin = Spin(radians=rate, is_rate=True)
        elif is_angle(usual) and spin.is_rate and not spin.radians:
            unit = ONE
        if spin.guessed and not spin.factors:
            spin = replace(spin, made=True)  # a root with no coefficient is in radians, whatever multiplies it later
        if is_own and (time_power(usual) is not None or spin.is_per):
            is_count = not usual.dimension and not spin.radians
            self._known[name] = NONE if is_count else replace(spin, pi=_ZERO, factors=())
        elif is_own and usual.dimension == parse_unit("m").dimension and not spin.is_rate:
            self._known[name] = Spin(pi=spin.pi)  # a circumference
        return unit

    def _rate_unit(self, term: Term, spin: Spin, usual: Unit, wanted: Unit | None) -> Unit:
        rate = -(time_power(usual) or _ZERO)
        asked = wanted if wanted is not None and wanted.dimension == usual.dimension else None
        if spin.turns:
            is_counting = spin_of_unit(usual).turns and usual != parse_unit("1/min")
            needs_turns = spin_of_unit(usual).radians or (asked and spin_of_unit(asked).radians and not is_counting)
            return parse_unit("Hz") ** rate if needs_turns else usual
        if spin.radians == rate and not spin.guessed and asked is not None and spin_of_unit(asked).turns:
            return parse_unit("rad/s") ** rate
        if asked is not None:
            return asked
        if spin.radians == rate and not (spin.guessed and spin.factors):
            return usual if spin_of_unit(usual).radians == rate else parse_unit("rad/s") ** rate
        return usual if self._is_of_times(term) and not spin.radians else parse_unit("1/s") ** rate

    def _vet_result(self, term: Term, spin: Spin, wanted: Unit, *, is_own: bool) -> None:
        counted, text = spin_of_unit(wanted), as_text(term)
        is_bare_root = spin.guessed and not spin.factors
        in_radians = spin.radians and (spin.made or is_bare_root or (not is_own and not spin.guessed))
        if counted.turns and wanted.dimension and in_radians and spin.radians * counted.turns > 0:
            raise CalctraceError(
                f"{text} counts radians, as rad/s does, but {wanted} counts turns.",
                "Divide it by (2 * pi) for turns, or keep it in rad/s. "
                "If a coefficient in it already holds the 2π, multiply it by (1 rev / 1 rad).",
            )
        if counted.radians and spin.turns and not is_own and wanted.dimension:
            raise CalctraceError(f"{text} counts turns, but {wanted} counts radians.", AS_RADIANS)
        if not wanted.dimension and spin.is_rate:
            if is_angle(wanted) and spin.turns:
                raise CalctraceError(f"{text} counts turns, as rpm and Hz do, but an angle is needed.", AS_RADIANS)
            is_unclear = not is_own if spin.guessed else not spin.made
            if not is_angle(wanted) and spin.radians and is_unclear:
                raise CalctraceError(
                    f"{text} counts radians, as rad/s does, but may be meant as a number of turns or cycles.",
                    "Divide it by (2 * pi) for turns, or by (1 rad) for radians.",
                )
        in_revolutions = any(name in ("rpm", "rev") for name, _ in wanted.factors) or wanted == parse_unit("1/min")
        if in_revolutions and time_power(wanted) and not self._counts_in(term, ("rpm", "min")):
            numbers = set(_bare_numbers(term))
            has_pi = any(head(part) == "pi" for part in walk(term))
            if found := numbers & {60, 120, 9.55, *((30,) if has_pi else ())}:
                raise CalctraceError(
                    f"In {text}, {min(found):g} seems to convert to minutes, which the unit {wanted} does itself.",
                    "Write the formula for turns in a second, as w / (2 * pi) or f / pole_pairs.",
                )
        is_plain = not (spin.turns or spin.radians or spin.pi or self._is_of_times(term) or self._counts(term))
        over_radius = any(head(part) == "name" and _RADIUS.fullmatch(word_at(part, 1)) for part in walk(term))
        if (in_revolutions or (counted.turns and over_radius)) and time_power(wanted) and is_plain:
            raise CalctraceError(
                f"{text} may count radians, as speed / radius does, or turns, and {wanted} counts turns.",
                "Divide it by (2 * pi) if it counts radians, or multiply it by (1 rev) if it counts turns.",
            )

    def _leaves(self, term: Term) -> list[Unit]:
        return [self._unit(part) for part in walk(term) if head(part) in ("name", "unit")]

    def _is_of_times(self, term: Term) -> bool:
        return all(time_power(unit) is not None for unit in self._leaves(term))

    def _counts(self, term: Term) -> bool:
        return any(spin_of_unit(unit).turns for unit in self._leaves(term))

    def _counts_in(self, term: Term, names: Collection[str]) -> bool:
        return any(name in names for unit in self._leaves(term) for name, _ in unit.factors)

    def _unit_of(self, term: Term) -> Unit:
        if head(term) == "name":
            return self.units.get(word_at(term, 1), ONE)
        return unit_of(term, self.units)

    def whole(self, term: Term) -> Spin:
        """The spin of a term that no more factors will join."""
        spin, unit = self._of(term), self._unit(term)
        power, text = time_power(unit), as_text(term)
        spin = self._settled(spin, power)
        if not spin.is_rate:
            return spin
        if spin.turns * spin.radians < 0:
            raise CalctraceError(f"{text} mixes turns (rpm or Hz) with radians (rad/s).", AS_RADIANS)
        if spin.turns and self._may_need_radians(term, spin, unit):
            raise CalctraceError(
                f"In {text}, a rate in rpm or Hz counts turns, but the formula may need radians.",
                "For radians, as in torque * w or m * r * w^2, write (2 * pi * n). "
                "For so much in each turn or cycle, as of a screw, write (n / 1 rev).",
            )
        is_count = any(number is None or number > 100 for number, own in spin.factors if own > 0)
        if power == 1 and spin.radians < 0 and is_count and not (spin.pi or spin.made or spin.guessed):
            raise CalctraceError(
                f"{text} divides a number by a rate in rad/s, and the number may count cycles or radians.",
                "Multiply it by (2 * pi) for cycles, or by (1 rad) for radians.",
            )
        return spin

    def _may_need_radians(self, term: Term, spin: Spin, unit: Unit) -> bool:
        if spin.is_per or spin.each == spin.turns:
            return False
        if time_power(unit) == 0:
            return abs(spin.turns) > 1
        rates = [each for each in self._leaves(term) if spin_of_unit(each).is_rate]
        if abs(spin.turns) == 1 and rates and all(map(_counts_events, rates)):
            return False
        rest = (unit * parse_unit("s") ** spin.turns).dimension
        if spin.turns == 1 and rest == parse_unit("m^3").dimension:  # what a pump delivers
            return False
        if spin.turns == 1 and rest == parse_unit("kg").dimension and not self._counts_in(term, TURNS):
            return False  # so many pieces a minute
        powers = dict(rest)
        mass, length = powers.get("mass", _ZERO), powers.get("length", _ZERO)
        is_pressure = length == -mass and powers.get("time") == -2 * mass  # which may alternate, but never turns
        return bool(mass or length) and not is_pressure

    @staticmethod
    def _settled(spin: Spin, power: Fraction | None) -> Spin:
        """With the turns that π or an angle makes into radians, and the radians that π makes into turns."""
        if spin.turns * spin.radians > 0:  # so many degrees in each turn
            return replace(spin, turns=_ZERO, made=True)
        if not spin.pi:
            return spin
        if spin.turns and spin.is_rate and not spin.is_per and spin.pi_converts_turns:
            made = spin.turns if spin.has_two_pi or power == 0 else _ZERO
            left = spin.pi - spin.turns
            return replace(spin, turns=_ZERO, radians=spin.radians + made, pi=left, made=True, factors=())
        if spin.radians == -spin.pi and (power is not None or not spin.is_rate) and (spin.is_rate or power is None):
            return Spin(spin.turns + spin.radians, is_rate=spin.is_rate, is_per=spin.is_per or not spin.is_rate)
        if power and not (spin.turns or spin.radians):
            if spin.pi == power:  # speed / (π·d)
                return Spin(turns=-power, is_rate=True)
            if spin.pi == -power and spin.has_two_pi:  # 2π / period
                return Spin(radians=-power, is_rate=True, made=True)
        return spin

    def _spin(self, term: Term) -> Spin:
        operator, parts = head(term), args(term)
        if isinstance(term, int | float):
            for times in (1, 2):
                if math.isclose(abs(term), times * math.pi, rel_tol=1e-3):
                    return Spin(pi=Fraction(1), factors=((times, Fraction(1)),))
            return Spin(factors=((abs(term), Fraction(1)),))
        if operator == "pi":
            return Spin(pi=Fraction(1))
        if operator in ("name", "unit"):
            unit = self._unit(term)
            spin = self._known.get(word_at(term, 1)) if operator == "name" else None
            spin = spin or spin_of_unit(unit)
            if _is_for_each_turn(word_at(term, 1), unit):
                return replace(spin, each=Fraction(1))
            return Spin(factors=((None, Fraction(1)),)) if spin == NONE and not unit.dimension else spin
        if operator in ("mul", "div"):
            return self._product(term)
        if operator in ("pow", "sqrt"):
            return self._power(term)
        if operator == "cases":
            for case in parts:
                self._of(arg(case, 2))
            return self._alike(term, [arg(case, 1) for case in parts])
        if operator == "interpolate":
            self._alike(term, parts[:2])
            return self._of(parts[2])
        if operator in _ALIKE:
            return self._alike(term, parts)
        for part in parts:
            spin = self._of(part) if operator in ("and", "or", "not") else self.whole(part)
            if operator in ("sin", "cos", "tan") and spin.is_rate and spin.turns:
                cause = f"{as_text(part)} counts turns, as rpm and Hz do, but {operator} takes radians."
                raise CalctraceError(cause, AS_RADIANS)
        return NONE

    def _product(self, term: Term) -> Spin:
        first, *others = map(self._of, args(term))
        spin = first * others[0] ** Fraction(-1) if head(term) == "div" else math.prod(others, start=first)
        in_minutes = self._counts_in(term, ("rpm", "min"))
        for number, exponent in spin.factors if spin.is_rate and in_minutes else ():
            if exponent * spin.turns < 0 and (number in _OF_MINUTES or (number == 30 and spin.pi)):
                raise CalctraceError(
                    f"In {as_text(term)}, {number:g} seems to convert minutes, which the unit rpm does itself.",
                    "Write the formula with no such number, as 2 * pi * n. For the bare number, write (n / 1 rpm).",
                )
        power = time_power(self._unit(term))
        if power in (1, -1) and not spin.is_rate and all(head(part) == "sqrt" for part in args(term)):
            return self._root(term, spin)  # √k / √m
        # 2π·n is settled at once, before another π, of an area perhaps, can blur it.
        return self._settled(spin, power) if power and spin.has_two_pi and spin.is_rate else spin

    def _power(self, term: Term) -> Spin:
        base = arg(term, 1)
        exponent = 0.5 if head(term) == "sqrt" else constant_value(arg(term, 2))
        if exponent is None:
            self.whole(arg(term, 2))
        if exponent is None or (not self._unit(base).dimension and self._of(base).is_rate):
            self.whole(base)
            return NONE
        spin = self._of(base) ** Fraction(exponent).limit_denominator(10_000)
        if exponent >= 2 and self._unit(base).dimension == parse_unit("m").dimension:
            return replace(spin, sections=(Fraction(exponent),))
        return self._root(term, spin) if abs(exponent) == 0.5 else spin

    def _root(self, term: Term, spin: Spin) -> Spin:
        # The radian of a stiffness in N·m/rad changes nothing. A mean of times or of rates is no natural frequency.
        power, is_plain = time_power(self._unit(term)), not (spin.turns or spin.is_rate)
        if is_plain and power in (1, -1) and any(time_power(unit) not in (-1, 0, 1) for unit in self._leaves(term)):
            return Spin(radians=-power, is_rate=True, guessed=True)
        return spin

    def _alike(self, term: Term, parts: Sequence[Term]) -> Spin:
        if len(parts) == 1:
            return self._of(parts[0])
        is_final = head(term) in COMPARISONS
        spins = [self.whole(p) if is_final else self._settled(self._of(p), time_power(self._unit(p))) for p in parts]
        turning = [spin for spin in spins if spin.turns and (spin.is_rate or spin.is_per)]
        radial = [spin for spin in spins if spin.radians]
        power = time_power(self._unit(term))
        is_mixed = turning and radial and (power is not None or turning[0].is_per)
        if is_final and power == 0 and any(spin.is_rate and not (spin.made or spin.guessed) for spin in radial):
            is_mixed = any(not (spin.radians or spin.pi) and part != 0 for spin, part in zip(spins, parts, strict=True))
        if is_mixed:
            cause = f"{as_text(term)} mixes turns (rpm, Hz or a count) with radians (rad/s, or a root such as √(k/m))."
            raise CalctraceError(cause, AS_RADIANS)
        shared = spins[0].pi if all(spin.pi == spins[0].pi for spin in spins) else _ZERO
        each = spins[0].each if all(spin.each == spins[0].each for spin in spins) else _ZERO
        first = next(iter([*turning, *radial]), NONE)
        return replace(first, pi=shared, factors=(), each=each, sections=spins[0].sections)


def _is_for_each_turn(name: str, unit: Unit) -> bool:
    """Whether it is an advance, by its name, or an energy, by its unit: a torque is never written in joules."""
    if unit.dimension == parse_unit("m").dimension:
        return bool(_ADVANCE.fullmatch(name))
    return unit.text in ("J", "kJ")


def _counts_events(rate: Unit) -> bool:
    """Cycles in an hour or a day are lifts or passages, which have no radians."""
    names = {name for name, _ in rate.factors}
    return bool(names & {"cycle", "kcycle", "Mcycle"}) and "s" not in names


def _bare_numbers(term: Term) -> Iterator[float]:
    """Those that multiply the term, and have no unit."""
    parts = args(term)
    if isinstance(term, int | float):
        yield term
    elif head(term) == "div":
        yield from _bare_numbers(parts[0])
    elif head(term) == "mul":
        for part, following in zip(parts, [*parts[1:], 1], strict=True):
            if head(following) != "unit":
                yield from _bare_numbers(part)
