"""A plan with the values of one case in it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from calctrace.arrays import Numbers
from calctrace.declare.rules import Procedure
from calctrace.errors import Problem, Problems
from calctrace.job.model import Expectation, Job, Value
from calctrace.job.values import read_expectation
from calctrace.plan.model import Plan, Step
from calctrace.terms.tree import REDUCTIONS, call_of, free_names, head, walk
from calctrace.units import ONE, Unit, convert
from calctrace.units.conversion import as_difference


@dataclass(frozen=True)
class Inputs:
    """Each of `values` is a number, a word or a column. `varied` gives some of them a number for each of many rows."""

    values: Mapping[str, Value]
    expectations: Mapping[str, Expectation]
    varied: Mapping[str, Numbers] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Planned:
    """A case that is ready to evaluate. Cases of one shape share their `plan`."""

    job: Job
    plan: Plan
    inputs: Inputs

    @property
    def used(self) -> dict[str, Value]:
        """The inputs that something reads."""
        return {name: self.inputs.values[name] for name, slot in self.plan.slots.items() if slot.used}

    def varying(self, varied: Mapping[str, Numbers]) -> Planned:
        """With a number, or one for each of many rows, in its quantity's unit, for some inputs."""
        return replace(self, inputs=replace(self.inputs, varied=varied))

    def with_values(self, values: Mapping[str, Numbers], origin: str = "given") -> Planned:
        """With other values, in their quantities' units, for some inputs."""
        own = self.inputs.values
        changed = {name: replace(own[name], value=value, typed="", origin=origin) for name, value in values.items()}
        return replace(self, inputs=replace(self.inputs, values={**own, **changed}))

    def shown_unit(self, name: str) -> Unit:
        """The unit that the job asks for, or else the quantity's own. A difference asked for in °F is one of °F."""
        held = self.plan.units.get(name, ONE)
        asked = self.job.asked_unit(name)
        if asked is None:
            return held
        if held.is_difference and asked.offset:
            return as_difference(asked)
        return asked


def bind(job: Job, plan: Plan, given: Mapping[str, Value], problems: Problems) -> Planned:
    """Put a case's values into its plan. What does not fit goes to `problems`."""
    values = {}
    for name, slot in plan.slots.items():
        unit = plan.units.get(name, ONE)
        if slot.assumed is not None:
            values[name] = Value(slot.assumed, unit, origin="default")
        elif (value := given[name]).unit.offset:
            values[name] = replace(value, value=convert(value.value, value.unit, unit), unit=unit)
        else:
            values[name] = value
    expectations = {}
    for name, entry in job.expect.items():
        if name in plan.quantities:
            with problems.gather(entry.place, name):
                expectation = read_expectation(entry, plan.quantities[name], job)
                if name in plan.units:
                    convert(1.0, plan.units[name], expectation.value.unit)
                expectations[name] = expectation
    for name, about in job.about.items():
        if about.names and name in values and len(about.names) != (count := np.size(values[name].value)):
            cause = f"{name} has {count} rows, but {len(about.names)} `names`."
            problems.add(cause, "Name each row once.", job.place_of(name))
    problems += _stray_columns(job, plan, values)
    return Planned(job, plan, Inputs(values, expectations))


def _stray_columns(job: Job, plan: Plan, values: Mapping[str, Value]) -> Iterator[Problem]:
    """A column given for a single value runs as many parts at once, unless something would add those parts up."""
    stray = [
        name
        for name, given in values.items()
        if getattr(given.value, "ndim", 0) and name not in plan.own and not plan.quantities[name].rows
    ]
    if not stray:
        return
    gathered = [name for step in plan.steps if isinstance(step.rule, Procedure) for name in step.operands]
    for reader in (*plan.steps, *plan.watches):
        for term in reader.subterms():
            if head(term) in REDUCTIONS:
                gathered += free_names(term)
            if head(term) in REDUCTIONS and any(head(inner) == "at" for inner in walk(term)):
                gathered += reader.operands
            if head(term) == "at" and _gathers(reader.functions[call_of(term)].steps):
                gathered += reader.operands
    for name in plan.upstream(gathered).intersection(stray):
        yield Problem(
            f"{name} takes one value here, but is given a column.",
            "Give one value. To try several, use `sweep` or `calctrace batch`.",
            job.place_of(name),
        )


def _gathers(steps: Sequence[Step]) -> bool:
    return any(
        isinstance(step.rule, Procedure)
        or any(head(term) in REDUCTIONS for term in step.subterms())
        or any(_gathers(function.steps) for function in step.functions.values())
        for step in steps
    )
