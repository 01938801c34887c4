"""A record in the units of print: those in which the job typed or asked for each value, and its `units`.

A term gives the SI value of its result from the SI values of its operands, so the formulas of the copy are as true as
those of the record, and every line is still fitted to the numbers that it prints. The copy is only for print.
"""

from __future__ import annotations

import pickle
import re
from collections.abc import Iterable, Iterator
from typing import TypeVar, cast

from calctrace.note.print_units.choice import Change, Choice
from calctrace.note.print_units.studies import convert_studies
from calctrace.record.schema import (
    AxisRecord,
    CheckRecord,
    FigureRecord,
    ReaderRecord,
    Record,
    StepRecord,
    TableRecord,
    UnitRecord,
)
from calctrace.record.tree import BRANCH_KEYS, children, has_children, studies_in, with_children
from calctrace.terms.tree import Term, args, head, word_at

__all__ = ["in_print_units"]

_Data = TypeVar("_Data")

_KEPT = ("job", "units", "software", "files", "inputs", "demands", "dormant", "expectations")
_SPARE = 3  # digits of a converted constant, beyond those of the note
_NUMBER = r"\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"
_NUMBERS = re.compile(rf"(?:{_NUMBER}|[\s…–−<>≤≥=-]|\.\.\.?)+")
# One pressure, or a range of them. Any other number that stands shortly before may share the unit, as in a list.
_PRESSURE_IN_TEXT = re.compile(rf"(?<![\d.,])(?P<numbers>{_NUMBER}(?:(?: to |–)[-−]?{_NUMBER})?)\sMPa\b(?![·*/√^²])")
_NUMBER_BEFORE = re.compile(r"\d[^\dM]{1,8}$")


def in_print_units(record: Record) -> Record:
    """A copy of a record and of its cases. The record is left as it is."""
    if "verdict_rules" not in record:  # `verify` holds a note of the first release against the units that it printed
        return record
    return _converted(record, dict(record["units"]))


def _converted(record: Record, units: dict[str, UnitRecord]) -> Record:
    units |= record["units"]
    is_plain = not (record["job"].get("units") or any("shown" in each for each in record["quantities"].values()))
    if is_plain and record.get("abridged"):
        return {**record, "units": units}
    choice, shown = Choice(record, units), record.copy()
    if has_children(record):
        cases = {case.path[-1]: _converted(case.record, units) for case in children(record) if case.record}
        for key in BRANCH_KEYS.values():
            if key in record:
                shown[key] = dict(record[key])
        shown = with_children(shown, cases)
    elif choice.has_preference or any(each.old != each.new for each in map(choice.of_quantity, record["quantities"])):
        shown.update(_copied(cast(Record, {key: value for key, value in record.items() if key not in _KEPT})))
        _Calculation(shown, choice).convert()
    for study in studies_in(record):
        shown[study] = _copied(record[study])  # type: ignore[literal-required]
    convert_studies(shown, choice)
    shown["units"] = units
    return shown


def _copied(data: _Data) -> _Data:
    """A deep copy, many times faster than `copy.deepcopy` makes it."""
    return cast(_Data, pickle.loads(pickle.dumps(data)))


class _Calculation:
    """Converts the copy of one calculation in place. `choice` reads the original."""

    def __init__(self, record: Record, choice: Choice) -> None:
        self._record, self._choice = record, choice
        self._digits = record["job"]["digits"] + _SPARE
        self._constants: dict[tuple[str, str], float] = {}

    def convert(self) -> None:
        record, choice = self._record, self._choice
        for step in record["steps"]:
            self._step(step)
        for guard in (*record["limits"], *record["notices"]):
            self._reader(guard)
            guard["text"] = self._prose(guard["text"])
        for check in record["checks"]:
            self._check(check)
        for figure in record["figures"]:
            self._figure(figure)
        for method in record["methods"]:
            method["not_covered"], method["checked_against"] = map(
                self._prose, (method["not_covered"], method["checked_against"])
            )
        for name, result in record["results"].items():
            change = choice.change(result["unit_key"], choice.of_quantity(name).new)
            if change.old != change.new:
                value = result["value"]
                result["value"] = list(map(change.cell, value)) if isinstance(value, list) else change.value(value)
                result["unit"] = result["unit_key"] = change.new
        for name, quantity in record["quantities"].items():
            change = choice.of_quantity(name)
            quantity["unit"], quantity["value"] = change.new, change.value(quantity["value"])
            if isinstance(value := quantity["value"], float):
                # A value that lies on a bound must stay on it, though the bound is rounded.
                quantity["value"] = self._constants.get((f"{value:.12g}", change.new), value)

    def _step(self, step: StepRecord) -> None:
        self._reader(step)
        step["remarks"] = list(map(self._prose, step["remarks"]))
        step["statement"] = step["statement"] and self._prose(step["statement"])
        if table := step["table"]:
            self._table(table)

    def _reader(self, entry: ReaderRecord) -> None:
        if (expression := entry.get("expression")) is not None and self._choice.has_preference:
            entry["expression"] = self._term(expression)
        for part in entry.get("parts") or ():
            change = self._choice.beside(part["unit"], entry["operands"])
            if change.shift:  # a sum of temperatures is true only on the absolute scale
                continue
            part["unit"], part["value"] = change.new, change.value(part["value"])
            if "error" in part:
                part["error"] = change.amount(part["error"])
            if "terms" in part and isinstance(terms := change.value(part["terms"]), dict):
                part["terms"] = terms
        for function in entry.get("functions") or ():
            for step in function["steps"]:
                self._step(step)

    def _check(self, check: CheckRecord) -> None:
        if "unit" in check:
            sides = [word_at(side, 1) for side in args(check.get("expression") or ()) if head(side) == "name"]
            change = self._choice.beside(check["unit"], sides or check.get("operands", ()), [check["right"]])
            check["unit"] = change.new
            check["left"], check["right"] = change.amount(check["left"]), change.amount(check["right"])
        self._reader(check)

    def _term(self, term: Term) -> Term:
        """Each constant is replaced where it stands, so that the paths of the term's parts still lead to them."""
        match term:
            case ["mul", int() | float() as number, ["unit", str(key)]]:
                return self._constant(number, key) or term
            case ["unit", str(key)]:
                return self._constant(1, key) or term
        return term if head(term) in ("", "name", "is") else [head(term), *map(self._term, args(term))]

    def _constant(self, number: float, key: str) -> Term | None:
        change = self._choice.preferred(key)
        if change.old == change.new or change.shift or self._choice.is_time(key):
            return None
        exact = change.number(number)
        rounded = self._constants[f"{exact:.12g}", change.new] = float(f"{exact:.{self._digits}g}")
        return ["mul", rounded, ["unit", change.new]]

    def _table(self, table: TableRecord) -> None:
        for index, heading in enumerate(table["headings"]):
            name, cells = heading["name"] or "", [row[index] for row in table["rows"]]
            change = self._choice.preferred(heading["unit"])
            if name in self._record["quantities"] and self._choice.is_time_or_temperature(heading["unit"]):
                change = self._choice.change(heading["unit"], self._choice.of_quantity(name).new)
            # The sign of a temperature cannot be told from the dash of a range.
            is_signed = change.shift and any(re.search("[-−–]", cell) for cell in cells)
            if change.old != change.new and not is_signed and all(_NUMBERS.fullmatch(cell or "0") for cell in cells):
                heading["unit"] = change.new
                for row in table["rows"]:
                    row[index] = self._cell(row[index], change)

    def _cell(self, cell: str, change: Change) -> str:
        return re.sub(_NUMBER, lambda found: f"{change.number(float(found[0])):.{self._digits}g}", cell)

    def _prose(self, words: str) -> str:
        if not self._choice.has_preference or "MPa" not in words:
            return words
        change = self._choice.preferred("MPa")

        def converted(found: re.Match[str]) -> str:
            if change.new == "MPa" or _NUMBER_BEFORE.search(words, 0, found.start()):
                return found[0]
            numbers = re.sub(_NUMBER, lambda each: f"{change.number(float(each[0])):.4g}", found["numbers"])
            return f"{numbers}\u00a0{change.new}"

        return _PRESSURE_IN_TEXT.sub(converted, words)

    def _figure(self, figure: FigureRecord) -> None:
        figure["caption"] = self._prose(figure["caption"])
        for index, column in enumerate(figure.get("columns", ())):
            change = self._choice.usual(column["unit"], column["values"])
            column["label"], totals = self._prose(column["label"]), figure.get("totals")
            if totals and totals[index] is not None and change.shift:
                continue
            column["unit"], column["values"] = change.new, list(map(change.cell, column["values"]))
            if totals:
                totals[index] = change.cell(totals[index])
        for series in figure.get("series", ()):
            series["label"] = self._prose(series["label"])
        for axis, runs in _axes(figure):
            self._axis(axis, runs)

    def _axis(self, axis: AxisRecord, runs: list[list[float]]) -> None:
        change = self._choice.usual(axis["unit"], [value for run in runs for value in run])
        if change.old == change.new or (change.shift and axis["scale"] == "log"):
            return
        # Ticks that spell out their own values would keep the old unit.
        if ticks := axis["ticks"]:
            is_numbered = any(re.search(r"\d", str(words)) for _, words in ticks)
            axis["ticks"] = None if is_numbered else [[change.number(float(at)), words] for at, words in ticks]
        axis["unit"], axis["limits"] = change.new, axis["limits"] and list(map(change.number, axis["limits"]))
        for run in runs:
            run[:] = map(change.number, run)


def _axes(figure: FigureRecord) -> Iterator[tuple[AxisRecord, list[list[float]]]]:
    """Each axis of a plot, with the coordinates that are measured along it."""
    if figure["kind"] != "plot":
        return
    right = figure.get("y2")

    def heights(is_right: bool) -> Iterable[list[float]]:
        return (series["y"] for series in figure["series"] if bool(right and series["right"]) == is_right)

    yield figure["x"], [series["x"] for series in figure["series"]]
    yield figure["y"], list(heights(False))
    if right:
        yield right, list(heights(True))
