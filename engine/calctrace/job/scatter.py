"""The scatter of a job's inputs."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from calctrace.declare.quantity import Quantity
from calctrace.errors import CalctraceError, Problems
from calctrace.job.entries import text_of
from calctrace.job.measures import check_unit
from calctrace.job.model import Entry, Job, Value
from calctrace.job.overlay import keys_given
from calctrace.job.settings import read_single
from calctrace.job.values import SCATTER_KEYS
from calctrace.job.words import match_word
from calctrace.units import ONE, convert, parse_unit

_DISTRIBUTIONS = {"normal": ("gaussian", "gauss"), "lognormal": (), "weibull": (), "uniform": ("rectangular",)}
_EXAMPLE = "Write it like {value: 650 MPa, distribution: normal, variation: 7 %}."
_LEAST_VARIATION, _MOST_VARIATION = 1e-6, 100


@dataclass(frozen=True)
class Scatter:
    """The mean and the standard deviation of an input, in its quantity's unit."""

    name: str
    distribution: str
    mean: float
    deviation: float


def scattered(job: Job) -> list[str]:
    """The inputs that say anything of their scatter."""
    return [name for name in job.given if not keys_given(job, name).keys().isdisjoint(SCATTER_KEYS)]


def read_scatters(job: Job, used: Mapping[str, Value], quantities: Mapping[str, Quantity]) -> list[Scatter]:
    """The scatter of each input that is used."""
    problems, scatters = Problems(), []
    for name in scattered(job):
        if name in used:
            with problems.gather(job.place_of(name), name):
                scatters.append(_scatter(keys_given(job, name), used[name], quantities[name], job))
    problems.raise_if_any()
    return scatters


def _scatter(keys: Mapping[str, Entry], given: Value, quantity: Quantity, job: Job) -> Scatter:
    name, mean = quantity.name, given.value
    if quantity.words or quantity.domain.whole:
        raise CalctraceError("A word or a whole number has no distribution.", "Try its values with `sweep`.")
    if np.ndim(mean):
        mend = "Multiply it by a factor under `define`, and give the factor the distribution."
        raise CalctraceError("A column has no distribution.", mend)
    if "distribution" not in keys:
        raise CalctraceError("Its scatter has no `distribution`.", _EXAMPLE)
    if not math.isfinite(mean):
        raise CalctraceError("An unlimited value has no distribution.", "Give a finite mean.")
    distribution = match_word(text_of(keys["distribution"], "distribution"), _DISTRIBUTIONS)
    stated = [key for key in ("deviation", "variation", "from", "to") if key in keys]
    if stated == ["from", "to"] and distribution == "uniform":
        low, high = sorted(read_single(_with_unit(keys[key], keys), quantity, job).value for key in stated)
        if not low <= mean <= high or low == high:
            raise CalctraceError("Its value is not between `from` and `to`.", "Give a range that holds it.")
        return Scatter(name, distribution, (low + high) / 2, (high - low) / math.sqrt(12))
    if stated not in (["deviation"], ["variation"]):
        ways = "`deviation` or `variation`" + (", or else `from` with `to`" if distribution == "uniform" else "")
        raise CalctraceError(f"A {distribution} distribution takes one of {ways}.", _EXAMPLE)
    deviation = (_deviation if stated == ["deviation"] else _variation)(keys, given, job)
    if not deviation > 0:
        raise CalctraceError("Its scatter must be above 0.", "For a mean of 0, give `deviation`.")
    if distribution in ("lognormal", "weibull") and not _LEAST_VARIATION * mean <= deviation <= _MOST_VARIATION * mean:
        cause = f"A {distribution} distribution needs a mean above 0, and a variation from 0.0001 % to 10 000 %."
        raise CalctraceError(cause, "Check the values, or use the normal distribution.")
    return Scatter(name, distribution, float(mean), deviation)


def _with_unit(entry: Entry, keys: Mapping[str, Entry]) -> Entry:
    """The input's `unit` serves its scatter too."""
    return Entry({"value": entry, "unit": keys["unit"]}, entry.place) if "unit" in keys else entry


def _deviation(keys: Mapping[str, Entry], given: Value, job: Job) -> float:
    value, held = read_single(_with_unit(keys["deviation"], keys), None, job), given.unit
    if value.unit == parse_unit("%") != given.typed_in:
        raise CalctraceError("`deviation` is in the unit of the value.", "For a part of the mean, write `variation`.")
    if held.is_temperature and value.unit.dimension == held.dimension:
        return value.value * value.unit.scale / held.scale
    return convert(value.value, check_unit(value.unit if value.unit.text else None, held), held)


def _variation(keys: Mapping[str, Entry], given: Value, job: Job) -> float:
    value = read_single(keys["variation"], None, job)
    if given.typed_in.offset:
        raise CalctraceError("A part of a temperature depends on its scale.", "Give `deviation`, such as 10 K.")
    if value.unit == ONE and value.value > 1:
        mend = f"Write {value.value:g} % or {100 * value.value:g} %."
        raise CalctraceError(f"A variation of {value.value:g} may or may not be in per cent.", mend)
    return convert(value.value, check_unit(value.unit, ONE), ONE) * abs(given.value)
