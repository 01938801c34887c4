"""What a note asks for: symbols, numbers, units, formulas and the lines of each step."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import cast

from calctrace.record.schema import (
    CheckRecord,
    FunctionRecord,
    GuardRecord,
    ReaderRecord,
    Record,
    StepRecord,
    UnitRecord,
)
from calctrace.terms.tree import COMPARISONS, Term, arg, args, head, word_at
from calctrace.typeset.layout import Layout, Notation, is_number
from calctrace.typeset.lines import SPARE, Lines, Side, is_constant, told_apart
from calctrace.typeset.measures import PLAIN, Unit, counted
from calctrace.typeset.numbers import needed, number_text, rounded
from calctrace.typeset.plain import to_text
from calctrace.typeset.tree import EQUALS, Line, Math, Sign, Text, joined
from calctrace.typeset.working import OPPOSITES, Operand, Working

WORDS = ("if", "otherwise", "and", "or", "not", "where", "since", "that is")
"""The connective words that a Typesetter passes to its `translate`."""

DIGITS = 4
UTILISATION_DIGITS = 3
# Only a value below this is looked at as possible noise.
NOISE = 1e-7


def _is_typed(term: Term, operands: Mapping[str, Operand]) -> bool:
    return is_constant(term) or (head(term) == "name" and operands[word_at(term, 1)].typed)


def _cases_met(working: Working, taken: Collection[int | None], is_partial: bool) -> Term:
    """A formula over rows, less the cases that no row took. A condition that depends on the row is never lost."""
    possible = []
    for index, branch in enumerate(args(working.term)):
        truth = working.value(arg(branch, 2))  # None where it depends on the row
        if truth is not False:
            possible.append((index, branch, truth))
        if truth:
            break
    # The rows that a long column leaves out may have taken any case, and the last holds only where the others fail.
    keeps_all = is_partial or any(truth and index in taken for index, _, truth in possible)
    kept = [(branch, truth) for index, branch, truth in possible if keeps_all or index in taken]
    if len(kept) == 1 and kept[0][1]:
        return arg(kept[0][0], 1)
    return ["cases", *(branch for branch, _ in kept)]


class Typesetter:
    """The mathematics of one record. Language, decimal mark and digits come from `record["job"]`.

    `anchor` gives the id (without #) to which an operand links, or None. `translate` gives each of WORDS in the
    note's language. A unit is always a key of `record["units"]`. For plain text, pass any tree to `to_text`.
    """

    decimal: str

    def __init__(
        self,
        record: Record,
        anchor: Callable[[str], str | None] | None = None,
        translate: Callable[[str], str] | None = None,
    ) -> None:
        job = record.get("job", {})
        language = job.get("language") or "en"
        self.decimal = job.get("decimal") or ("." if language == "en" else ",")
        self._digits = int(job.get("digits") or DIGITS)
        units = {key: Unit.read(entry) for key, entry in record["units"].items()}
        quantities = record["quantities"]
        self._notation = Notation(
            quantities, units, language, self.decimal, anchor or (lambda name: None), translate or str
        )
        typed = {entry["name"] for entry in record.get("inputs", ()) if entry.get("origin") not in ("solved", "joined")}
        self._operands = {
            name: Operand(entry.get("value"), self._notation.unit_of(entry.get("unit", "")), name in typed)
            for name, entry in quantities.items()
        }
        self._noise: set[str] = set()
        for step in record.get("steps", ()):
            if (term := step.get("expression")) is not None:
                self._settle(step, term)

    def _settle(self, step: StepRecord, term: Term) -> None:
        """A constant, or a copy of an input, prints in full, and what is only the noise of a subtraction as 0."""
        name, case = step["gives"][0], step.get("case")
        operand = self._operands[name]
        if isinstance(case, int):
            term = arg(term, case + 1, 1)
        if _is_typed(term, self._operands):
            self._operands[name] = replace(operand, typed=True)
        elif isinstance(operand.value, float) and 0 < abs(operand.value) < NOISE:
            working = self._lines(step).working
            if working.value(working.term) == 0:
                self._operands[name] = replace(operand, value=0.0)
                self._noise.add(name)

    def is_noise(self, name: str) -> bool:
        """Whether a value is only what rounding left of a difference, and prints as 0."""
        return name in self._noise

    def _lines(self, entry: ReaderRecord, tabled: Collection[Sequence[int]] = ()) -> Lines:
        return Lines(self._notation, Working(entry, self._operands, self._notation.units, self._digits, tabled))

    def _printed(self, operand: Operand, row: int | None = None) -> Side:
        single = replace(operand, value=operand.at(row))
        return Side(rounded(single.value, single.digits(self._digits)), operand.unit)

    @classmethod
    def for_symbols(
        cls,
        symbols: Mapping[str, str],
        units: Mapping[str, UnitRecord] | None = None,
        language: str = "en",
        translate: Callable[[str], str] | None = None,
    ) -> Typesetter:
        """A typesetter with no values, from each name's symbol: enough for `symbol`, `formula` and `definition`."""
        quantities = {name: {"symbol": symbol} for name, symbol in symbols.items()}
        record = {"job": {"language": language}, "units": units or {}, "quantities": quantities}
        return cls(cast(Record, record), None, translate)

    def symbol(self, name: str, link: bool = False) -> Math:
        """The symbol of a quantity."""
        return self._notation.symbol(name, link)

    def notation(self, symbol: str) -> Math:
        """A symbol given as text, such as that of a listing's column."""
        return self._notation.declared(symbol)

    def unit(self, unit: str) -> Math:
        """A unit in the note's language, as it stands in a heading."""
        measure = self._notation.unit_of(unit)
        return counted(measure, self._notation.language, Decimal(5)) or self._notation.unit(measure)

    def unit_text(self, unit: str) -> str:
        """The same as plain text; empty for a plain number."""
        return to_text(self.unit(unit))

    def amount(self, value: float | str, unit: str = "", digits: int | None = None, exact: bool = False) -> Math:
        """A number (or "inf") with its unit. `exact` keeps every digit of a short number, as for an input."""
        number, measure = float(value), self._notation.unit_of(unit)
        shown = rounded(number, needed(number, digits or self._digits, measure.whole, exact))
        return self._notation.amount(shown, measure).math

    def text(self, value: float | str, unit: str = "", digits: int | None = None, exact: bool = False) -> str:
        """The same as plain text, as for a table's cell."""
        return to_text(self.amount(value, unit, digits, exact))

    def column(self, values: Sequence[float | str], exact: bool = False) -> list[str]:
        """Numbers as the cells of one column. If one needs a power of ten, all that are large or small have one."""
        cells = [number_text(float(value), self._digits, self.decimal, exact) for value in values]
        if exact or not any("·" in cell for cell in cells):
            return cells
        return [number_text(float(value), self._digits, self.decimal, power_from=3) for value in values]

    def value(self, name: str, row: int | None = None, unit: bool = True) -> Math:
        """A quantity's value as its own step prints it: a number, a word's label, or a column's range or one `row`."""
        operand = self._operands[name]
        cell, column = operand.at(row), operand.value
        if isinstance(cell, str):
            return self._notation.label(name, cell)
        if cell is not None:
            number, measure = self._printed(operand, row)
            return self._notation.amount(number, measure if unit else PLAIN).math
        if row is not None or not isinstance(column, Mapping) or not column["count"]:
            return Text("—")
        if column.get("min") is None:
            words = dict.fromkeys(filter(None, column["values"]))
            return joined([self._notation.label(name, word) for word in words], Sign(",", "separator"))
        low, high = (self._printed(replace(operand, value=column[end])).number for end in ("min", "max"))
        last = self._notation.amount(high, operand.unit if unit else PLAIN).math
        first = self._notation.amount(low, operand.unit if unit and not high.value.is_finite() else PLAIN).math
        return last if low == high else joined([first, last], Sign("…", "sum"))

    def constant(self, name: str) -> Math | None:
        """symbol = value, with digits to spare, for a single number that a function reads; else None."""
        operand = self._operands[name]
        if not is_number(number := operand.at(None)):
            return None
        amount = self._notation.amount(rounded(number, operand.digits(self._digits + SPARE)), operand.unit)
        return joined([self.symbol(name, link=True), amount.math], EQUALS)

    def utilisation(self, check: CheckRecord) -> str:
        """A check's utilisation as text, with the digits that show on which side of 1 it lies."""
        value = check.get("utilisation")
        return "" if value is None else number_text(float(value), UTILISATION_DIGITS, self.decimal)

    def sides(self, check: CheckRecord) -> tuple[Math, ...]:
        """A check's left side, the relation that is true, and its right side, in numbers that show it.

        Conditions that are joined have no sides, so the facts that settle them stand for those.
        """
        lines = self._lines(check)
        if facts := self._joined_facts(check, lines.working):
            return (lines.facts(facts, check.get("row")),)
        relation, _, (left, right) = self._compared(check, lines.working)
        amount = self._notation.amount
        return amount(*left).math, Sign(COMPARISONS[relation], "relation"), amount(*right).math

    @staticmethod
    def _joined_facts(check: CheckRecord, working: Working) -> list[Term]:
        held: list[Term] = []
        sides = [working.chosen(side, check.get("row"), held) for side in args(working.term)]
        return held if head(arg(working.term, 1)) == "cases" and all(map(is_number, sides)) else []

    def _compared(self, check: CheckRecord, working: Working) -> tuple[str, list[Term], tuple[Side, Side]]:
        relation = head(working.term)
        relation = relation if check["status"] == "pass" else OPPOSITES[relation]
        terms = [working.chosen(term, check.get("row"), []) for term in args(working.term)]
        unit = self._notation.unit_of(check["unit"])
        left, right = (
            Operand(float(cast(float, amount)), unit, _is_typed(term, working.operands))
            for amount, term in zip((check["left"], check["right"]), terms, strict=True)
        )
        return relation, terms, told_apart(relation, left, right, self._digits)

    def formula(self, term: Term, flat: bool = False) -> Math:
        """A term in symbols. If `flat`, as for a heading, its quotients have slashes."""
        return Layout(self._notation, small=flat).math(term)

    def definition(self, name: str, term: Term) -> Math:
        """symbol = formula, with every case."""
        return joined([self.symbol(name), self.formula(term)], EQUALS)

    def step(self, step: StepRecord, tabled: Collection[Sequence[int]] = ()) -> tuple[Line, ...]:
        """The lines of a step of any kind. A procedure has symbol = value for each single value that it gives.

        `tabled` are the paths of the sums whose terms stand in a table, and so are not written out.
        """
        if (expression := step.get("expression")) is None:
            single = [name for name in step["gives"] if self._operands[name].at(None) is not None]
            return tuple(Line(joined([self.symbol(name), self.value(name)], EQUALS)) for name in single)
        name, lines = step["gives"][0], self._lines(step, tabled)
        operand, working = self._operands[name], lines.working
        if isinstance(operand.value, Mapping):
            return self._column_step(step, lines)
        if not is_number(operand.at(None)):
            return (Line(self.definition(name, expression)),)
        held: list[Term] = []
        case = step.get("case")
        term = working.chosen(working.term, None, held, None if isinstance(case, list) else case)
        return (*lines.equation(self.symbol(name), term, None, self._printed(operand)), *lines.reasons(held, None))

    def _column_step(self, step: StepRecord, lines: Lines) -> tuple[Line, ...]:
        """The formula, and a worked row for each case that occurred."""
        name, working = step["gives"][0], lines.working
        operand, symbol, term = self._operands[name], self.symbol(name), working.term
        rows, case = operand.value["rows"], step.get("case")
        cases = case if isinstance(case, list) else [case] * len(rows)
        worked: dict[str, list[Line]] = {}
        # A row that comes to 0 or ∞ shows least of how the formula works, so it is the last resort.
        defined = [pair for pair in zip(rows, cases, strict=True) if operand.at(pair[0]) is not None]
        for row, taken in sorted(defined, key=lambda pair: operand.at(pair[0]) in (0, math.inf)):
            held: list[Term] = []
            branch = working.chosen(term, row, held, taken)
            if (key := repr((taken, branch))) not in worked:
                equation = lines.equation(symbol, branch, row, self._printed(operand, row), formula=False)
                worked[key] = [*equation, *lines.reasons(held, row)]
        if case is not None and defined:
            term = _cases_met(working, cases, is_partial=len(rows) < operand.value["count"])
        formula = Line(joined([symbol, lines.formula(term)], EQUALS))
        return (formula, *(line for group in worked.values() for line in group))

    def function_step(self, function: FunctionRecord, step: StepRecord) -> tuple[Line, ...]:
        """The line of one of the `steps` of one of a step's `functions`, in symbols."""
        names = step["gives"]
        if (expression := step.get("expression")) is None:
            return ()
        if function["gives"] not in (names, names[0]):
            return (Line(self.definition(names[0], expression)),)
        parameters = [["name", parameter] for parameter in function["parameters"]]
        call = Layout(self._notation).call(self.symbol(names[0]), parameters).math
        return (Line(joined([call, self.formula(expression)], EQUALS)),)

    def check(self, check: CheckRecord) -> tuple[Line, ...]:
        """The lines of a check, with the relation that is true; none if it was not made."""
        if check["status"] == "not made":
            return ()
        lines, row = self._lines(check), check.get("row")
        if held := self._joined_facts(check, lines.working):
            stated = lines.formula(arg(lines.working.term, 1, 1, 2))
            return (Line(stated, "condition"), Line(lines.facts(held, row), "condition", row))
        return (Line(lines.comparison(*self._compared(check, lines.working), row), "condition", row),)

    def condition(self, entry: GuardRecord) -> tuple[Line, ...]:
        """The condition of a limit or a notice with its numbers, true as printed; in symbols if it was not checked."""
        if (expression := entry.get("expression")) is None:
            return ()
        facts, row = [], entry.get("row")
        if entry.get("status") != "not checked":
            lines = self._lines(entry)
            facts = lines.working.facts(lines.working.term, row)
        if not facts:
            return (Line(self.formula(expression), "condition"),)
        return (Line(lines.facts(facts, row), "condition", row),)
