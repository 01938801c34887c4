"""What the parts of a record share while it is written: the language, the rows kept, and the units and names met."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Literal, TypeAlias

import numpy as np

from calctrace.declare.method import Method
from calctrace.declare.rules import Source
from calctrace.evaluate.evaluation import Evaluation
from calctrace.evaluate.objections import governing_row
from calctrace.plan.model import Drawing, Notice, Reader, Step, Watch
from calctrace.record.schema import PartRecord, UnitRecord
from calctrace.record.values import WHOLE_ROWS, Columns, as_lists, unit_entry
from calctrace.terms.tree import Term, head, walk, word_at, words_of
from calctrace.units import Unit, parse_unit
from calctrace.wording import load_wording

ENGINE_LOCALE = Path(__file__).resolve().parent.parent / "locale"

# How much a record holds. A brief one leaves out the formulas of guards, and all that does not bear on its verdict.
Extent: TypeAlias = Literal["whole", "no pictures", "no figures", "brief"]


@lru_cache(maxsize=64)
def _catalogue(folders: tuple[Path, ...], language: str) -> Mapping[str, str]:
    texts = dict(load_wording(ENGINE_LOCALE, language))
    for folder in reversed(folders):
        texts |= load_wording(folder / "locale", language)
    return texts


class Translator:
    """Translates by the catalogues of the engine and of some methods. A text that none of them has stays English."""

    def __init__(self, methods: Iterable[Method], language: str) -> None:
        self._texts = _catalogue(tuple(method.folder for method in methods), language)
        self.asked: dict[str, None] = {}

    def knows(self, text: str) -> bool:
        return text in self._texts

    def __call__(self, text: str, /, **values: object) -> str:
        self.asked[text] = None
        translated = self._texts.get(text, text)
        for name, value in values.items():
            translated = translated.replace(f"{{{name}}}", str(value))
        return translated


@dataclass(frozen=True)
class Shared:
    """What one case of a record has found out for the others: which figures are pictures, and which files outside."""

    pictures: set[Drawing] = field(default_factory=set)
    outside: dict[Path, bool] = field(default_factory=dict)


class Context:
    def __init__(self, evaluation: Evaluation, warnings: Iterable[Notice] = (), extent: Extent = "whole") -> None:
        self.extent, self.brief, self.used_elsewhere = extent, extent == "brief", frozenset[str]()
        self.shared = Shared()
        self.evaluation, self.planned, self.warnings = evaluation, evaluation.planned, tuple(warnings)
        self.plan, self.job = evaluation.plan, evaluation.job
        self.translate = Translator(self.plan.speakers, self.job.language)
        self.columns = Columns(_telling_rows(evaluation))
        self.units: dict[str, UnitRecord] = {}
        self.names: dict[str, None] = {}
        self.words: dict[str, set[str]] = {}

    @cached_property
    def steps(self) -> Sequence[Step]:
        """A step with no value at all served only a case that was not taken."""
        steps = self.plan.steps
        if self.evaluation.undefined:
            steps = tuple(step for step in steps if not all(map(self.is_void, step.gives)))
        return _constants_together(steps)

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {name: number for number, step in enumerate(self.steps, 1) for name in step.gives}

    def is_void(self, name: str) -> bool:
        return name in self.evaluation.undefined and bool(np.isnan(self.evaluation.values[name]).all())

    def unit(self, unit: Unit | str) -> str:
        """The unit's key in the record, to whose table it is added."""
        unit = parse_unit(unit) if isinstance(unit, str) else unit
        if unit.text not in self.units:
            self.units[unit.text] = unit_entry(unit)
        return unit.text

    def mention(self, names: Iterable[str]) -> list[str]:
        """The names, whose quantities are added to the record."""
        listed = list(names)
        self.names.update(dict.fromkeys(listed))
        return listed

    def term(self, term: Term) -> Term:
        for part in walk(term):
            if (kind := head(part)) == "unit":
                self.units[word_at(part, 1)] = self.units[self.unit(word_at(part, 1))]
            elif kind == "name":
                self.mention([word_at(part, 1)])
            elif kind == "is":
                self.words.setdefault(word_at(part, 1, 1), set()).update(words_of(part))
        return as_lists(term)

    def parts(self, reader: Reader) -> list[PartRecord]:
        trace = self.evaluation.traces.get(reader)
        recorded = []
        for path, part in sorted(trace.parts.items()) if trace else ():
            entry = PartRecord(path=list(path), value=self.columns.value(part.value), unit=self.unit(part.unit))
            if isinstance(part.terms, np.ndarray) and part.terms.ndim:
                entry["terms"] = self.columns.column(part.terms)
            if part.method:
                assert part.error is not None
                entry["method"] = self.translate(part.method)
                entry["error"] = float(np.nanmax(part.error, initial=0))
            recorded.append(entry)
        return recorded


@lru_cache(maxsize=64)
def _constants_together(steps: tuple[Step, ...]) -> Sequence[Step]:
    """A method's constants follow its first, as far as the words that select them are known by then."""
    groups: list[list[Step]] = []
    opened: dict[Source, int] = {}
    given_in: dict[str, int] = {}
    for step in steps:
        method, place = step.rule.method, len(groups)
        if method and step.term is not None and not step.operands:
            if method not in opened or any(given_in.get(name, -1) > opened[method] for name in step.selectors):
                opened[method] = place
            place = opened[method]
        if place == len(groups):
            groups.append([])
        groups[place].append(step)
        given_in |= dict.fromkeys(step.gives, place)
    return [step for group in groups for step in group]


def row_of(evaluation: Evaluation, watch: Watch) -> int | None:
    """The row that decides a guard."""
    outcome = evaluation.outcomes[watch]
    if watch.guard.kind == "check":
        return governing_row(outcome.utilisation)
    return governing_row(outcome.where(watch.guard.is_notice))


def _telling_rows(evaluation: Evaluation) -> Iterator[tuple[int, int]]:
    """Of long columns: the rows that decide guards, the greatest term of each sum, and a row of each case."""
    for watch, outcome in evaluation.outcomes.items():
        row = row_of(evaluation, watch)
        if row is not None and (watch.guard.kind == "check" or outcome.holds[row] == watch.guard.is_notice):
            yield len(outcome.holds), row
    traces = list(evaluation.traces.values())
    yield from (point for trace in traces for part in trace.parts.values() for point in part.points)
    for terms in (part.terms for trace in reversed(traces) for part in trace.parts.values()):
        if isinstance(terms, np.ndarray) and terms.ndim and len(terms) > WHOLE_ROWS:
            yield len(terms), int(np.argmax(terms))
    for case in (trace.case for trace in traces):
        if isinstance(case, np.ndarray) and case.ndim and len(case) > WHOLE_ROWS:
            yield from ((len(case), int(np.argmax(case == i))) for i in np.flatnonzero(np.bincount(case + 1)[1:]))
    for value in evaluation.values.values():
        if np.ndim(value) and len(value) > WHOLE_ROWS and value.dtype.kind == "f":
            yield len(value), int(np.argmax(value))
