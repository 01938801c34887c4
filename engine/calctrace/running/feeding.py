"""Lets a study of a combined case reach back into the load cases, through the rows that are joined.

The study runs on a plan with one more step in front: a procedure that works the load cases out again, and stacks their
rows. The note still shows the combined case as it is without that step.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calctrace.arrays import Floats, Numbers
from calctrace.catalogue.rulebook import Rulebook
from calctrace.declare.quantity import Quantity
from calctrace.declare.rules import Procedure
from calctrace.evaluate.evaluation import Evaluation, evaluate
from calctrace.evaluate.objections import objections, require_sound
from calctrace.job.combining import Combining
from calctrace.job.model import About, Job
from calctrace.job.overlay import trying, without
from calctrace.plan.inputs import Planned
from calctrace.plan.model import Slot, Step
from calctrace.plan.planner import Planner
from calctrace.record.context import Translator
from calctrace.record.heading import own_symbol
from calctrace.studies.samples import stretch_of
from calctrace.units import Unit, convert


@dataclass(frozen=True)
class Feed:
    """An input that some load `cases` have in common: `name` there, and `alias` in the combined case."""

    name: str
    alias: str
    cases: tuple[str, ...]


class Feeder(Planner):
    """Plans the combined case. Its `job` also states the `feeds`, for a study to read their scatter.

    `own` are the names that the combined case itself reads or gives; `acting` has those of the load cases' rows too.
    """

    def __init__(
        self, planner: Planner, job: Job, combining: Combining, cases: Mapping[str, Evaluation], varied: Collection[str]
    ) -> None:
        super().__init__(planner.catalogue)
        self._planner, self._combining, self._cases = planner, combining, cases
        self._reads = {case: each.plan.upstream(combining.sources) for case, each in cases.items()}
        planned = planner.plan(job)
        self.own = set(planned.used).union(*(step.gives for step in planned.plan.steps))
        self.acting = self.own.union(*self._reads.values())
        self.feeds = [feed for name in varied for feed in self._feeds_of(name, planned)]
        stated = {feed.alias: cases[feed.cases[0]].job.given.get(feed.name) for feed in self.feeds}
        self._lent = {alias: entry for alias, entry in stated.items() if entry and alias not in job.given}
        self.job = replace(job, given={**job.given, **self._lent})

    def _feeds_of(self, name: str, planned: Planned) -> Iterator[Feed]:
        """An input that each load case states for itself is as many inputs."""
        job, by_entry = planned.job, dict[int, list[str]]()
        for case, each in self._cases.items():
            if name in self._reads[case] and name in each.planned.used:
                by_entry.setdefault(id(each.job.given.get(name)), []).append(case)
        is_taken = name in self._combining.join or name in self._combining.overlay.given or name in job.define
        if name in planned.used:  # it may be a default here, and given there
            values = (self._cases[cases[0]].planned.used[name].value for cases in by_entry.values())
            is_taken |= not all(np.array_equal(each, planned.used[name].value) for each in values)
        if by_entry and not is_taken and (len(by_entry) == 1 or name in self.own):
            yield Feed(name, name, tuple(case for cases in by_entry.values() for case in cases))
            return
        for cases in by_entry.values():
            alias = f"{name}_{list(self._cases).index(cases[0]) + 1}"
            while alias in job.given or alias in job.define or alias in self.book(job).quantities:
                alias += "_"
            yield Feed(name, alias, tuple(cases))

    def book(self, job: Job) -> Rulebook:
        return self._planner.book(job)

    def plan(self, job: Job, *, trial: bool = False) -> Planned:
        """An input that a study puts into the job goes into every load case that reads it."""
        readers = {
            name: tuple(case for case, reads in self._reads.items() if name in reads)
            for name, stated in job.given.items()
            if stated is not self.job.given.get(name)
        }
        tried = {name: cases for name, cases in readers.items() if cases}
        plans = {
            case: self._planner.plan(trying(each.job, {name: job.given[name] for name in tried if case in tried[name]}))
            for case, each in self._cases.items()
        }
        feeds = [Feed(name, name, cases) for name, cases in tried.items()]
        feeds += [feed for feed in self.feeds if feed.name not in tried]
        own = self._planner.plan(without(job, {*self._lent, *tried} - self.own), trial=trial)
        return replace(_Joining(own, self._combining, plans, feeds, self._cases).planned(), job=job)

    def shown(self, studied: Evaluation) -> Evaluation:
        """The same case from its rows as they were joined. It also knows the inputs that a study speaks of."""
        values, job = studied.planned.inputs.values, without(studied.job, self._lent.keys() - self.own)
        solved = {name: each.value for name, each in values.items() if each.origin == "solved"}
        require_sound(shown := evaluate(self._planner.plan(job).with_values(solved, "solved")))
        about = dict(shown.job.about)
        for feed in (feed for feed in self.feeds if feed.alias not in shown.values):
            about[feed.alias] = self._about(feed)
        known, inputs = studied.plan, shown.planned.inputs
        plan = replace(
            shown.plan,
            quantities={**known.quantities, **shown.plan.quantities},
            units=known.units,
            symbols=known.symbols,
            own=known.own,
        )
        inputs = replace(inputs, values={**values, **inputs.values})
        return replace(shown, planned=Planned(replace(shown.job, about=about), plan, inputs))

    def _about(self, feed: Feed) -> About:
        case = self._cases[feed.cases[0]]
        said = case.job.about.get(feed.name, About())
        if feed.alias == feed.name:
            return About(said.title, said.symbol)
        title = said.title or Translator(case.plan.speakers, case.job.language)(case.plan.quantities[feed.name].title)
        symbol = said.symbol or (own_symbol(feed.name) if feed.name in case.plan.own else case.plan.symbols[feed.name])
        base, raised, exponent = symbol.partition("^")
        symbol = f"{base}{',' if '_' in base else '_'}{feed.alias.removeprefix(feed.name).strip('_')}{raised}{exponent}"
        return About(f"{title or feed.name} ({'; '.join(feed.cases)})", symbol)


@dataclass(frozen=True)
class _Joining:
    """The step that gives the joined columns of `own` from the `feeds`. `earlier` tells how large the cases are."""

    own: Planned
    combining: Combining
    cases: Mapping[str, Planned]
    feeds: Sequence[Feed]
    earlier: Mapping[str, Evaluation]

    @property
    def numbers(self) -> list[Feed]:
        """A word is in the plans of the load cases already."""
        return [feed for feed in self.feeds if feed.name in self.cases[feed.cases[0]].plan.units]

    @property
    def columns(self) -> dict[str, Unit]:
        """Those of numbers."""
        return {name: self.own.plan.units[name] for name in self.combining.join if name in self.own.plan.units}

    def planned(self) -> Planned:
        plan, values = self.own.plan, dict(self.own.inputs.values)
        quantities, units, symbols, own = dict(plan.quantities), dict(plan.units), dict(plan.symbols), set(plan.own)
        slots = {name: slot for name, slot in plan.slots.items() if name not in self.columns}
        for feed in (feed for feed in self.feeds if feed.alias not in self.own.used):
            case, alias = self.cases[feed.cases[0]], feed.alias
            like = case.plan.quantities[feed.name]
            # It is no column of any table of the combined case, whatever it is in its own.
            quantities[alias] = Quantity(
                alias, like.symbol, like.unit, like.title, like.domain, words=like.words, unlimited=like.unlimited
            )
            symbols[alias] = case.plan.symbols[feed.name]
            units |= {} if like.words else {alias: case.plan.units[feed.name]}
            slots[alias], values[alias] = Slot(alias), case.inputs.values[feed.name]
            own |= {alias} if feed.name in case.plan.own else set()
        operands = tuple(feed.alias for feed in self.numbers)
        rule = Procedure(
            method=None,
            gives=tuple(quantities[name] for name in self.columns),
            place=self.combining.place,
            arguments=tuple(quantities[name] for name in operands),
            function=self._one,
            at_once=self._many,
            statement="",
        )
        steps = (Step(rule=rule, gives=tuple(self.columns), operands=operands), *plan.steps)
        plan = replace(
            plan, quantities=quantities, units=units, symbols=symbols, own=frozenset(own), slots=slots, steps=steps
        )
        return Planned(self.own.job, plan, replace(self.own.inputs, values=values))

    def _one(self, *arguments: Numbers) -> Floats | list[Floats]:
        rows = []
        for case, planned in self.cases.items():
            values = self._values(case, [np.reshape(each, (1, -1)) for each in arguments])
            require_sound(evaluation := evaluate(planned.with_values({name: each[0] for name, each in values.items()})))
            rows.append(self._rows(evaluation, 1))
        columns = [np.concatenate(parts, axis=1)[0] for parts in zip(*rows, strict=True)]
        return columns if len(columns) > 1 else columns[0]

    def _many(self, *arguments: Floats) -> tuple[list[Floats], None]:
        """A sample that a load case would refuse has no rows."""
        rows = []
        for case, planned in self.cases.items():
            values, count, stretches = self._values(case, arguments), len(arguments[0]), []
            varied = {name: each for name, each in values.items() if each.strides[0]}
            planned = planned.with_values({name: each[0] for name, each in values.items() if name not in varied})
            for start in range(0, count, stretch := stretch_of(self.earlier[case], varied)):
                evaluation = evaluate(planned.varying({n: each[start : start + stretch] for n, each in varied.items()}))
                stretches.append(own := self._rows(evaluation, min(stretch, count - start)))
                for objection in objections(evaluation):
                    own[:] = (np.where(np.reshape(objection.where, (-1, 1)), np.nan, column) for column in own)
            rows.append([np.concatenate(parts) for parts in zip(*stretches, strict=True)])
        return [np.concatenate(parts, axis=1) for parts in zip(*rows, strict=True)], None

    def _values(self, case: str, arguments: Sequence[Floats]) -> dict[str, Floats]:
        """Each input of a case, by sample. A single value may come repeated down a table of the combined case."""
        given = self.cases[case].inputs.values
        return {
            feed.name: each if np.ndim(given[feed.name].value) else each[:, 0]
            for feed, each in zip(self.numbers, arguments, strict=True)
            if case in feed.cases
        }

    def _rows(self, case: Evaluation, samples: int) -> list[Floats]:
        sources = {name: self.combining.source_of(name) for name in self.combining.join}
        shape = np.broadcast_shapes((samples, 1), *(np.shape(case.values[source]) for source in sources.values()))
        return [
            np.broadcast_to(convert(case.values[sources[name]], case.plan.units[sources[name]], unit), shape)
            for name, unit in self.columns.items()
        ]
