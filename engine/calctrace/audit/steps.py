"""Checks a record's units, columns and steps by the record alone."""

from __future__ import annotations

import hashlib
import re
import struct
from collections.abc import Mapping

from calctrace.audit.findings import Findings
from calctrace.audit.recompute import Formula
from calctrace.errors import CalctraceError
from calctrace.issued.amounts import agree, as_float, cells, expression_of, in_row, is_long, is_number, row_count
from calctrace.issued.speech import listed, said
from calctrace.record.schema import (
    ColumnRecord,
    ReaderRecord,
    Record,
    RecordedValue,
    StepRecord,
    TableRecord,
    UnitRecord,
)
from calctrace.record.tree import inputs_studied
from calctrace.terms.tree import args, free_names, walk
from calctrace.units import parse_unit

_NUMBER = re.compile(r"\d+\.?\d*(?:[eE][-+]?\d+)?")


def check_units(record: Record, findings: Findings) -> None:
    """Each unit has the size that calctrace knows for it."""
    for text, entry in record["units"].items():
        with findings.trying(said("the unit '{unit}'", unit=text), "unit") as found:
            try:
                unit = parse_unit(text)
            except CalctraceError:
                found.unchecked(said("This calctrace does not know it."))
                continue
            if not (agree(entry["scale"], unit.scale, 1e-12) and agree(entry["offset"], unit.offset, 1e-12)):
                found.differs(
                    said(
                        "It is recorded as {scale} in SI units, with the offset {offset}.",
                        scale=f"{entry['scale']:.12g}",
                        offset=entry["offset"],
                    )
                )
            powers = {str(name): power for name, power in entry["factors"]}
            if len(powers) != len(unit.factors) or not all(agree(powers.get(n), float(p)) for n, p in unit.factors):
                found.differs(said("It would print as another unit."))


def check_quantities(record: Record, findings: Findings) -> None:
    """Each value has one origin, and each column agrees with its own summary."""
    origins = [entry["name"] for entry in record["inputs"]]
    origins += [name for step in record["steps"] for name in step["gives"]]
    seen: set[str] = set()
    for name in origins:
        if name in seen:
            findings.differs(said("{name} is given twice in the record.", name=name))
        seen.add(name)
    if any("joined" in entry for entry in record["inputs"]):
        # A study of a combined case also names inputs of its load cases, on which nothing here may rest.
        readers: list[ReaderRecord] = [*record["steps"], *record["checks"], *record["limits"], *record["notices"]]
        read = {name for reader in readers for name in reader.get("operands", ())}
        seen |= set(inputs_studied(record)).difference(read, record["results"])
    for name, quantity in record["quantities"].items():
        with findings.trying(said("the quantity {name}", name=name)) as found:
            if quantity["value"] is not None and name not in seen:
                found.differs(said("It has a value, but is neither an input nor the result of a step."))
            if isinstance(quantity["value"], dict):
                _check_column(quantity["value"], found)


def _check_column(column: ColumnRecord, findings: Findings) -> None:
    held = cells(column)
    if column["rows"] != sorted(set(column["rows"])) or any(row >= column["count"] for row in column["rows"]):
        raise CalctraceError(said("Its rows do not fit its length."))
    numbers = [float(cell) for cell in held.values() if is_number(cell)]
    if not numbers or "min" not in column:
        return
    low, high = as_float(column["min"]), as_float(column["max"])
    if (
        min(numbers) < low
        or max(numbers) > high
        or not (is_long(column) or (low, high) == (min(numbers), max(numbers)))
    ):
        findings.differs(said("Its rows do not agree with its recorded least and greatest values."))
    # The record keeps neither the sign of a zero nor the bits of an undefined value.
    is_exact = not is_long(column) and len(numbers) == len(held) and all(numbers)
    if is_exact and hashlib.sha256(struct.pack(f"<{len(numbers)}d", *numbers)).hexdigest() != column["sha256"]:
        findings.differs(said("Its rows do not agree with its recorded digest."))


def check_steps(record: Record, values: Mapping[str, object], findings: Findings) -> None:
    """Each formula and table gives its recorded value from the recorded values of its operands."""
    pending = {name for step in record["steps"] for name in step["gives"]}
    for number, step in enumerate(record["steps"], 1):
        with findings.trying(
            said("step {number} ({names})", number=number, names=listed(step["gives"])), "step"
        ) as found:
            if step["number"] != number:
                found.differs(said("It is numbered {number}.", number=step["number"]))
            if step["expression"] and (early := pending.intersection(free_names(step["expression"]))):
                found.differs(said("It uses {name} before any step has given it.", name=min(early)))
            pending.difference_update(step["gives"])
            for terms in (part["terms"] for part in step["parts"] if "terms" in part):
                _check_column(terms, found)
            _check_step(step, record, Formula(step, values, record["units"], found))


def _check_step(step: StepRecord, record: Record, formula: Formula) -> None:
    findings, name = formula.findings, step["gives"][0]
    quantity = record["quantities"][name]
    value = quantity["value"]
    if step["expression"] is None:
        if step["kind"] == "procedure":
            findings.needs_engine(said("It is a procedure, whose code is not in the record."))
        elif step["kind"] == "formula" or "labels" not in quantity:
            findings.differs(said("It has no formula."))
        elif not step["table"] or not any(quantity["labels"][str(value)] in row for row in step["table"]["rows"]):
            findings.differs(said("'{word}' is not in the rows of its table.", word=value))
        return
    if len(step["gives"]) > 1 or value is None:
        raise CalctraceError(said("Its formula does not give one value."))
    formula.check_parts()
    formula.confirm(name, value, quantity["unit"])
    if step["case"] is not None:
        _check_case(step["case"], value, formula)
    if step["table"]:
        _check_table(step, step["table"], record["units"], findings)
    if is_long(value):
        findings.needs_engine(
            said("The record holds {kept} of its {count} rows.", kept=len(value["rows"]), count=value["count"])
        )
    elif (count := row_count(value)) is not None:
        _check_length(step, record, count)


def _check_length(step: StepRecord, record: Record, count: int) -> None:
    if not step["parts"]:
        for name in free_names(expression_of(step)):
            if row_count(record["quantities"][name]["value"]) not in (None, count):
                raise CalctraceError(said("It has not as many rows as {name}.", name=name))


def _check_case(case: int | list[int | None], value: RecordedValue, formula: Formula) -> None:
    taken = zip(cells(value), case, strict=True) if isinstance(case, list) else [(next(iter(cells(value)), None), case)]
    for row, index in taken:
        if index is None:
            continue
        held = [formula.value((earlier + 1, 2), row) for earlier in range(index + 1)]
        if held != [False] * index + [True]:
            raise CalctraceError(
                said(
                    "Case {number} is recorded{row}, but it is not the first that holds.",
                    number=index + 1,
                    row=in_row(row),
                )
            )


def _check_table(step: StepRecord, table: TableRecord, units: Mapping[str, UnitRecord], findings: Findings) -> None:
    """The numbers of the rows that the note shows are those with which it calculates."""
    expression = expression_of(step)
    terms = [expression, *(part for term in walk(expression) for part in args(term))]
    constants = {abs(term) for term in terms if isinstance(term, int | float)}
    for row in table["rows"]:
        for heading, cell in zip(table["headings"], row, strict=True):
            is_used = heading["name"] in (*step["gives"], *free_names(expression))
            # A temperature is shown on its scale, and used in kelvin.
            is_comparable = is_used and not units[heading["unit"]]["offset"]
            if is_comparable and not constants.issuperset(map(float, _NUMBER.findall(cell))):
                findings.differs(said("Its table shows '{cell}', which is not what it calculates with.", cell=cell))
