"""Turns and radians in a job's own formulas: each is right, or refused with both ways to write it."""

from math import pi, sin

import pytest

import calctrace
from calctrace import CalctraceError

GIVEN = {
    "n": "3000 rpm",
    "f": "50 Hz",
    "slow": "3000 1/min",
    "w": "100 rad/s",
    "torque": "100 Nm",
    "r": "0.2 m",
    "d": "0.4 m",
    "lead": "5 mm/rev",
    "mass": "4 kg",
    "k": "3600 N/m",
    "twist": "1800 Nm/rad",
    "inertia": "2 kg*m^2",
    "t": "2.003 s",
    "v": "10 m/s",
    "count": 5000,
    "density": "3 MPa^2/Hz",
    "stress": "10 MPa",
    "pitch": "5 mm",
    "pitch_radius": "50 mm",
    "piston_stroke": "80 mm",
    "swept": "50 cm^3",
    "blow": "2 J",
    "drum": "600 r/min",
    "lifts": "20 cycles/h",
    "reel": "10 rps",
}
STEPS = {"omega": "2 * pi * n", "natural": "sqrt(k / mass)", "rim": "pi * d", "square": "n^2", "angle": "w * t"}
STEPS["ratio"] = "twist / inertia"


def result(formula, unit):
    job = {"given": GIVEN, "define": {"y": formula, **STEPS, "spare": " * ".join(GIVEN)}}
    value = calctrace.run({**job, "find": [f"y in {unit}" if unit else "y"]}).record["results"]["y"]
    return value["value"] if unit else (value["value"], value["unit"])


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("2 * pi * f", "rad/s", 100 * pi),
        ("n * 2 * pi", "deg/s", 18000),
        ("6.2832 * n", "rad/s", 314.16),
        ("n", "rad/s", 100 * pi),
        ("n / 2", "rad/s", 50 * pi),
        ("slow * 2", "rad/s", 200 * pi),
        ("360 deg * n", "rad/s", 100 * pi),
        ("w * 2", "rpm", 6000 / pi),
        ("w / (2 * pi)", "Hz", 50 / pi),
        ("w / 2 / pi", "rad/s", 100),
        ("w / (360 deg)", "rpm", 3000 / pi),
        ("omega + w", "rad/s", 100 * pi + 100),
        ("natural", "rad/s", 30),
        ("sqrt(twist / inertia)", "rad/s", 30),
        ("sqrt(twist / inertia) / (2 * pi)", "Hz", 15 / pi),
        ("sqrt(ratio) / (2 * pi)", "rpm", 900 / pi),
        ("2 * pi * sqrt(inertia / twist)", "s", pi / 15),
        ("twist * 1 deg / (k * r * d * t) / (1 deg)", "Hz", 6.25 / 2.003),
        ("90 deg / t", "rpm", 15 / 2.003),
        ("2 * pi * n / t", "rad/s^2", 100 * pi / 2.003),
        ("(k / mass)^0.5", "rad/s", 30),
        ("natural / (2 * pi)", "Hz", 15 / pi),
        ("1 / (2 * pi) * sqrt(k / mass)", "rad/s", 30),
        ("0.56 * sqrt(k / mass)", "Hz", 16.8),
        ("2 * pi * sqrt(mass / k)", "s", pi / 15),
        ("0.56 * natural * (1 rev / 1 rad)", "Hz", 16.8),
        ("2 * pi / w", "s", pi / 50),
        ("2 * pi / t", "rad/s", 2 * pi / 2.003),
        ("1 / t", "Hz", 1 / 2.003),
        ("1 / n", "s", 0.02),
        ("count / n", "s", 100),
        ("count * 2 * pi / w", "s", 100 * pi),
        ("v / r", "rad/s", 50),
        ("0.2 * v / d", "Hz", 5),
        ("v / (pi * d)", "rpm", 1500 / pi),
        ("v / rim", "rad/s", 50),
        ("v / lead", "rpm", 120_000),
        ("n * d / r", "rpm", 6000),
        ("pi * d * n", "m/s", 20 * pi),
        ("rim * n", "m/s", 20 * pi),
        ("lead * n", "m/s", 0.25),
        ("19 * pitch * n", "m/s", 4.75),
        ("2 * piston_stroke * n", "m/s", 8),
        ("mass * (pitch * n)^2", "J", 0.25),
        ("mass * slow", "kg/s", 200),
        ("swept * n", "cm^3/s", 2500),
        ("pi * d^2 / 4 * r * n", "m^3/s", 0.4 * pi),
        ("pi * d * (drum + reel)", "m/s", 8 * pi),
        ("mass * lifts", "kg/h", 80),
        ("r * lifts * 8 h", "m", 32),
        ("blow * f", "W", 100),
        ("mass * (pi * d * n)^2", "J", 1600 * pi**2),
        ("mass * pi^2 * d^2 * n^2", "J", 1600 * pi**2),
        ("16 * 5 kW / (pi * d^3 * 2 * pi * n)", "Pa", 12_500 / pi**2),
        ("count * 1 rev / 60 s", "rpm", 5000),
        ("sqrt(k) / sqrt(mass)", "rad/s", 30),
        ("r * (n / 1 rev)", "m/s", 10),
        ("torque * w", "kW", 10),
        ("torque * omega", "kW", 10 * pi),
        ("2 * pi * n * torque", "kW", 10 * pi),
        ("torque * n * 2 * pi / omega", "Nm", 100),
        ("mass * r * (2 * pi * n)^2", "N", 8000 * pi**2),
        ("4 * pi^2 * mass * r * square", "N", 8000 * pi**2),
        ("mass * r * w^2", "N", 8000),
        ("sqrt(pi / 2 * f * 10 * density)", "MPa", (750 * pi) ** 0.5),
        ("stress * f", "MPa/s", 500),
        ("angle", "deg", 200.3 * 180 / pi),
        ("2 * pi * n * t", "deg", 100.15 * 360),
        ("n * t", "cycles", 100.15),
        ("angle / (2 * pi)", "cycles", 100.15 / pi),
        ("sin(2 * pi * f * t)", "%", 100 * sin(200.3 * pi)),
        ("sin(w * t + 0.5)", "%", 100 * sin(200.8)),
        ("omega / natural", "%", 1000 * pi / 3),
        ("omega / w", "%", 100 * pi),
        ("n / f", "%", 100),
        ("if(omega > natural and n >= f, 1, 2)", "%", 100),
    ],
)
def test_a_formula_with_one_reading_is_right(formula, unit, value):
    assert result(formula, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("formula", "value", "unit"),
    [
        ("2 * pi * f", 100 * pi, "rad/s"),
        ("natural", 30, "rad/s"),
        ("v / r", 50, "1/s"),
        ("pi * d * n", 20 * pi, "m/s"),
        ("torque * w", 1e4, "W"),
        ("n / 2", 1500, "rpm"),
    ],
)
def test_a_result_that_is_asked_in_no_unit_says_what_it_counts(formula, value, unit):
    assert result(formula, "") == (pytest.approx(value), unit)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("torque * n", "kW"),
        ("torque * f", ""),
        ("torque * slow", "kW"),
        ("5 kW / n", "Nm"),
        ("r * n", "m/s"),
        ("pitch_radius * n", "m/s"),
        ("mass * pitch * n^2", "N"),
        ("2 * 0.05 * mass * f", ""),
        ("stress * pi * d^3 / 16 * n", "kW"),
        ("stress * pi * (d^2 - r^2) / 4 * r * n", "kW"),
        ("16 * 5 kW / (pi * d^3 * n)", "MPa"),
        ("30 / pi * sqrt(k / mass)", "rpm"),
        ("60 / (2 * pi) * natural", "rpm"),
        ("60 * f / 2", "rpm"),
        ("60 * v / (pi * d)", "rpm"),
        ("sqrt(k) / sqrt(mass)", "Hz"),
        ("r * n * t", "m"),
        ("mass * r * n^2", "N"),
        ("mass * r * square", "N"),
        ("mass * pi * r * n^2", "N"),
        ("mass * n^2 / k", ""),
        ("k - mass * f^2", ""),
        ("n / w", ""),
        ("n / natural", ""),
        ("1 / (1 - (f / natural)^2)", ""),
        ("n - w", ""),
        ("if(n < 0.8 * natural, 1, 2)", ""),
        ("if(w * t < count, 1, 2)", ""),
        ("natural", "Hz"),
        ("sqrt(ratio)", "Hz"),
        ("n / sqrt(twist / inertia)", ""),
        ("sqrt(k / mass)", "rpm"),
        ("2 * pi * f", "Hz"),
        ("0.8 * natural", "Hz"),
        ("v / r", "rpm"),
        ("v / r", "Hz"),
        ("sin(f * t)", ""),
        ("n * t", "deg"),
        ("angle", "cycles"),
        ("count / w", "h"),
        ("density * w", ""),
        ("pi * n / 30", "rad/s"),
        ("pi * d * n / 60", "m/s"),
    ],
)
def test_a_formula_with_two_readings_is_refused(formula, unit):
    with pytest.raises(CalctraceError, match=r"2 \* pi"):
        result(formula, unit)


@pytest.mark.parametrize("define", [{"cycles": "w * t"}, {"cycles": "2 * angle", "angle": "w * t"}])
def test_radians_are_no_count_of_cycles(define):
    curve = {"stress_range": "50 MPa", "reference_stress_range": "100 MPa", "reference_cycles": 1e6, "sn_slope": 3}
    job = {"methods": ["sn-curve", "linear-damage"], "given": {**curve, "w": "9 rad/s", "t": "1 h"}, "find": ["damage"]}
    with pytest.raises(CalctraceError, match="counts radians"):
        calctrace.run({**job, "define": define})


@pytest.mark.parametrize("layer", ["sqrt({} + 2)", "max({}, 1)^1", "sqrt(({})^2)"])
def test_a_deep_formula_is_followed_once(layer):
    formula = "2"
    for _ in range(45 // (1 + layer.count("(") + ("^" in layer)) + 1):
        formula = layer.format(formula)
    assert result(f"{formula} * n / f", "%") == pytest.approx(200)


def test_a_formula_nested_45_deep_is_followed():
    assert result("abs(" * 22 + "(" * 22 + "n / f" + ")^1" * 22 + ")" * 22, "%") == pytest.approx(100)
