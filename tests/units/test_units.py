import contextlib
import json
import math
import pickle
from fractions import Fraction

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calctrace.errors import CalctraceError
from calctrace.units import ONE, UNIT_NAMES, convert, describe, from_pint, parse_unit, to_pint
from calctrace.units.registry import MEASURED, measure

FULL = pint.get_application_registry()
DELIBERATE = {
    "cycle": "1",
    "kcycle": "1000",
    "Mcycle": "1e6",
    "rev": "1",
    "rpm": "1/minute",
    "mil": "inch/1000",
    "microstrain": "1e-6",
    "gn": "standard_gravity",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
}


def converted(value, source, target):
    return convert(value, parse_unit(source), parse_unit(target))


@pytest.mark.parametrize("name", UNIT_NAMES)
def test_each_unit_agrees_with_pints_full_registry(name):
    unit = parse_unit(name)
    theirs = FULL.Quantity(DELIBERATE[name]) * 3 if name in DELIBERATE else FULL.Quantity(3, name)
    theirs = theirs.to_base_units()
    assert unit.text == name
    assert 3 * unit.scale + unit.offset == pytest.approx(theirs.magnitude, rel=1e-12, abs=0)
    assert {f"[{base}]": power for base, power in unit.dimension} == dict(theirs.dimensionality)
    assert to_pint(3, unit).to_base_units().magnitude == pytest.approx(theirs.magnitude, rel=1e-12, abs=0)
    assert convert(*from_pint(to_pint(3.0, unit)), unit) == pytest.approx(3)


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("N/mm2", "N/mm^2"),
        ("N mm-2", "N/mm^2"),
        ("N·mm⁻²", "N/mm^2"),
        ("cm³", "cm^3"),
        ("m**3", "m^3"),
        ("kNm", "kN*m"),
        ("kNm2", "kN*m^2"),
        ("kN-m", "kN*m"),
        ("N.m", "N*m"),
        ("Nm", "N*m"),
        ("кгс/мм²", "kgf/mm^2"),
        ("об/хв", "rev/min"),
        ("µε", "microstrain"),
        ("µm", "um"),
        ("ºC", "degC"),
        ("℃", "degC"),
        ("°С", "degC"),
        ("deg C", "degC"),
        ("1/°C", "1/K"),
        ("/K", "1/K"),
        ("1/MPa/K", "1/(MPa*K)"),
        ("MPa√m", "MPa*m^(1/2)"),
        ("MPa*sqrt(m)", "MPa*m^(1/2)"),
        ("mm^0.5", "mm^(1/2)"),
        ("Mpa", "MPa"),
        ("mpa", "MPa"),
        ("KN", "kN"),
        ("mPa·s", "cP"),
        ("cycles per day", "cycle/day"),
        ("in.", "in"),
        ("mm/mm", ""),
        ("-", ""),
    ],
)
def test_spellings(typed, text):
    assert parse_unit(typed).text == text


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("mPa", "megapascals"),
        ("мПа", "megapascals"),
        ("mn", "mN or MN"),
        ("mw", "mW or MW"),
        ("Mm", "Case matters"),
        ("C", "°C"),
        ("um\\m", "not a unit"),
        ("W/m·K", "two ways"),
        ("год", "Ukrainian"),
        ("MPaa", "Did you mean MPa"),
        ("10 mm", "not a unit"),
        ("mm^999", "too high"),
        ("m^(1/0)", "not a unit"),
    ],
)
def test_refusals(typed, said):
    with pytest.raises(CalctraceError, match=said):
        parse_unit(typed)


def test_language_settles_hour_or_year():
    assert (parse_unit("год", "uk").text, parse_unit("год", "ru").text) == ("h", "year")


@pytest.mark.parametrize(
    ("value", "source", "target", "expected"),
    [
        (0.2, "cm", "mm", 2),
        (1.1, "cm", "mm", 11),
        (0.125, "in", "mm", 3.175),
        (7, "%", "", 0.07),
        (1, "year", "day", 365.25),
        (60, "rpm", "Hz", 1),
        (1e6, "cycles", "", 1e6),
        (250, "°C", "K", 523.15),
        (212, "°F", "°C", 100),
        (-40, "°C", "°F", -40),
        (50, "°C", "delta_degF", 90),
        (50, "delta_degC", "K", 50),
        (1, "1/°F", "1/K", 1.8),
        (180, "deg", "rad", math.pi),
        (1, "Hz", "rad/s", math.tau),
        (360, "deg/s", "rpm", 60),
        (1, "MPa^2/(rad/s)", "MPa^2/Hz", math.tau),
        (math.inf, "h", "year", math.inf),
    ],
)
def test_conversions_are_exact(value, source, target, expected):
    assert converted(value, source, target) == expected
    assert converted(np.array([value]), source, target) == pytest.approx([expected])


@pytest.mark.parametrize(
    ("source", "target"), [("mm", "MPa"), ("%", "deg"), ("rad", "µε"), ("cycles", "rad"), ("rad/s", "1/s")]
)
def test_unlike_units_are_not_converted(source, target):
    with pytest.raises(CalctraceError):
        converted(1.0, source, target)


def test_an_array_that_needs_no_conversion_is_not_copied():
    array = np.ones(3)
    assert converted(array, "N/mm2", "MPa") is array


def test_algebra():
    mm, celsius = parse_unit("mm"), parse_unit("°C")
    assert (mm * mm / mm**2, celsius * ONE, (ONE / celsius).offset) == (ONE, celsius, 0)
    assert (mm ** Fraction(1, 2)).scale == pytest.approx(math.sqrt(0.001))
    assert celsius.is_temperature and not celsius.is_difference and parse_unit("Δ°C").is_difference
    assert pickle.loads(pickle.dumps(mm)) in {mm}


def test_descriptions():
    texts = ["in", "kgf/mm2", "%", "deg", "kg*s"]
    kinds = ["a length", "a pressure", "a plain number", "an angle", "a quantity of dimension mass*time"]
    assert [describe(parse_unit(text)) for text in texts] == kinds


@pytest.mark.parametrize(
    ("theirs", "target", "expected"),
    [("cycle", "", 60), ("rpm", "Hz", 1), ("cycle/minute", "Hz", 1), ("hand", "in", 240), ("kilopsi", "ksi", 60)],
)
def test_from_pint(theirs, target, expected):
    assert convert(*from_pint(FULL.Quantity(60.0, theirs)), parse_unit(target)) == pytest.approx(expected)


PIECES = st.sampled_from([*"mNK1209/*^()-. °²⁻√%", "MPa", "kNm", "°C", "год", "sqrt", "rad", "Hz", "^999", " per "])


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(PIECES, max_size=10).map("".join) | st.text(max_size=10))
def test_any_text_is_a_unit_or_is_refused(text):
    with contextlib.suppress(CalctraceError):
        assert 0 < parse_unit(text).scale < math.inf


@settings(derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(UNIT_NAMES), st.fractions(-3, 3, max_denominator=4)), max_size=4))
def test_text_reads_back(factors):
    unit = math.prod((parse_unit(name) ** power for name, power in factors), start=ONE)
    assert dict(parse_unit(unit.text).factors) == dict(unit.factors)


def test_the_kept_measures_are_those_that_pint_gives_now():
    kept = json.loads(MEASURED.read_text("utf8"))
    assert kept == {name: list(measure(name)) for name in UNIT_NAMES}, "run `make catalogue`"
