"""Several cases side by side: their inputs, the values of their steps, and their checks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from calctrace.note.context import Context, capital, is_column
from calctrace.note.document import Block, Column, Maths, Row, Span, Table, Text
from calctrace.note.inputs import input_source
from calctrace.note.own import cited
from calctrace.note.package.cases import Case
from calctrace.note.repeats import flat
from calctrace.note.revisions import mark
from calctrace.note.rows import LISTED
from calctrace.note.studies.parts import pieces
from calctrace.note.wording import joined, plain, text
from calctrace.record.schema import InputRecord

BESIDE = 5  # cases that stand as columns; more of them stand as rows
_ACROSS = 7


@dataclass
class Line:
    """A quantity or a check across the cases. `short` heads its column where the cases are rows."""

    title: Text
    short: Text = ()
    formula: Text = ()
    sources: dict[Text, list[str]] = field(default_factory=dict)  # each with the cases that it is true of
    cells: dict[str, Text] = field(default_factory=dict)
    anchor: str = ""
    mark: str = ""


def quantity_line(name: str, cases: Mapping[str, Case], entries: Mapping[str, InputRecord]) -> Line:
    """`cases` are by their headings, and `entries` has the input of each case that is given the quantity."""
    note = next(iter(cases.values())).note
    units = {case.note.quantities[name]["unit"] for case in cases.values()}
    unit = units.pop() if len(units) == 1 else None
    line = Line(note.heading(note.label(name), unit or ""), note.heading(note.mention(name), unit or ""))
    steps = {heading: case.note.step_of[name] for heading, case in cases.items() if name in case.note.step_of}
    terms = {repr(step["expression"]): step["expression"] for step in steps.values()}
    line.formula = note.own_symbol(name)
    is_alike = len(terms) == 1 and not entries
    if is_alike and (term := next(iter(terms.values()))) is not None:
        line.formula = (Maths(flat(cases[next(iter(steps))].note.math.definition(name, term)), long=True),)
    for heading, case in cases.items():
        line.cells[heading] = _value(case.note, name, with_unit=unit is None)
        line.mark = line.mark or mark(case.note, name)
        if heading in entries:
            line.sources.setdefault(input_source(case.note, entries[heading]), []).append(heading)
        elif step := steps.get(heading):
            line.sources.setdefault(cited(case.note, step), []).append(heading)
            if not is_alike and step["expression"] is not None and not step["method"]:
                formula = Maths(flat(case.note.math.formula(step["expression"])), long=True)
                line.cells[heading] = text(formula, " = ", line.cells[heading])
    return line


def _value(note: Context, name: str, with_unit: bool) -> Text:
    value = note.quantities[name]["value"]
    unit = note.quantities[name]["unit"] if with_unit else ""
    if not is_column(value):
        return text(note.cell(name, value, unit))
    if 0 < value["count"] <= LISTED:
        return joined(["; ".join(note.cells(name, value["values"])), unit and note.math.unit_text(unit)], " ")
    ends = [note.cell(name, value["min"]), note.cell(name, value["max"], unit)] if "min" in value else []
    return joined([" … ".join(ends), Span("quiet", f"({note.rows(value['count'])})")], " ")


def is_listed(note: Context, name: str) -> bool:
    """Whether its cell shows the whole of a quantity."""
    value = note.quantities[name]["value"]
    return not is_column(value) or value["count"] <= LISTED


def check_lines(note: Context, cases: Mapping[str, Case]) -> list[Line]:
    lines: dict[tuple[str, str | None, int], Line] = {}
    for heading, case in cases.items():
        checks = case.record["checks"] if case.record else []
        twins = Counter[str]()  # of checks with one title
        for check in checks:
            if check["status"] != "not made":
                if (key := (check["title"], check["clause"], twins[check["title"]])) not in lines:
                    title = text(note.say("Utilisation: {check}", check=capital(check["title"])))
                    lines[key] = Line(title, title)
                line = lines[key]
                twins[check["title"]] += 1
                value = note.math.utilisation(check)
                line.cells[heading] = (Span("bad", value) if check["status"] == "fail" else value,)
                line.sources.setdefault(note.cite(check), []).append(heading)
                if not line.formula and (term := check.get("expression")) is not None:
                    line.formula = (Maths(flat(case.note.math.formula(term)), long=True),)
    return list(lines.values())


def matrix_tables(
    note: Context, headings: Sequence[str], lines: Sequence[Line], caption: str, kind: str
) -> Iterator[Block]:
    """`kind` says what the headings name."""
    if not lines:
        return
    if len(headings) <= BESIDE:
        yield _described(note, headings, lines, (caption,))
        return
    if described := [line for line in lines if line.anchor]:
        yield _described(note, (), described, (note.say("{caption}: the quantities", caption=caption),))
    for index, piece in enumerate(pieces(lines, _ACROSS)):
        columns = (Column((kind,)), *(Column(line.short, _kind(line)) for line in piece))
        rows = [Row(((each,), *(line.cells.get(each, ("—",)) for line in piece))) for each in headings]
        yield Table(columns, tuple(rows), text(caption, f" ({note.say('continued')})" if index else ""))


def _described(note: Context, headings: Sequence[str], lines: Sequence[Line], caption: Text) -> Table:
    sources = [_sources(line) for line in lines]
    has_formulas = any(isinstance(part, Maths) and part.long for line in lines for part in line.formula)
    second = Column((note.say("Formula"),)) if has_formulas else Column((note.say("Symbol"),), "symbol")
    columns = [Column((note.say("Quantity"),)), second]
    columns += [Column((each,), _kind(*lines)) for each in headings]
    columns += [Column((note.say("Source"),))] if any(sources) else []
    rows = []
    for line, said in zip(lines, sources, strict=True):
        cells = (line.title, line.formula, *(line.cells.get(each, ("—",)) for each in headings), said)
        rows.append(Row(cells[: len(columns)], line.anchor, mark=line.mark))
    return Table(tuple(columns), tuple(rows), caption)


def _sources(line: Line) -> Text:
    if len(line.sources) == 1:
        return next(iter(line.sources))
    return joined((text(", ".join(cases), ": ", source) for source, cases in line.sources.items() if source), "; ")


def _kind(*lines: Line) -> Literal["number", "text"]:
    cells = (cell for line in lines for cell in line.cells.values())
    return "number" if all(len(cell) == 1 and len(plain(cell)) < 12 for cell in cells) else "text"
