"""Checks a record's inputs and expected values against what the job, which the record holds too, says."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, cast

import numpy as np

from calctrace.audit.datafiles import DataFiles
from calctrace.audit.findings import Findings
from calctrace.audit.outcomes import check_copy
from calctrace.declare.quantity import Quantity
from calctrace.errors import CalctraceError
from calctrace.issued.amounts import agree, cells, in_row, is_long, is_number, quoted, row_count
from calctrace.issued.speech import listed, said
from calctrace.job.about import OF_AN_INPUT
from calctrace.job.entries import from_python
from calctrace.job.folder import limited_to
from calctrace.job.model import Job
from calctrace.job.values import read_expectation, read_value
from calctrace.job.words import match_word
from calctrace.record.schema import Cell, ExpectationRecord, InputRecord, QuantityRecord, Record, ResultValue
from calctrace.terms.calculator import UnavailableError


def check_inputs(record: Record, findings: Findings, files: DataFiles, includes: bool) -> None:
    """A job that `includes` others holds only its own keys."""
    data = record["job"]["data"]
    given, expect = dict(_values(data.get("given") or {})), data.get("expect") or {}
    job = Job(folder=files.folder, language=record["job"]["language"], decimal=record["job"]["decimal"])
    defaults, swept = [], _at_the_point(record)
    for entry in record["inputs"]:
        name = entry["name"]
        if name in swept:
            with findings.trying(said("the input {name}", name=name), "input") as found:
                _check_swept(name, *swept[name], record, found)
        elif entry["origin"] == "given":
            with findings.trying(said("the input {name}", name=name), "input") as found, limited_to(files.intact):
                if name not in given and includes:
                    raise UnavailableError(said("It comes from an included file."))
                if name not in given:
                    raise CalctraceError(said("The job does not give it."))
                _check_input(entry, given[name], record["quantities"][name], job, files, found)
        elif entry["origin"] == "default":
            defaults.append(name)
            if name in given:
                findings.differs(said("The job gives {name}, but the calculation takes its default.", name=name))
    if defaults:
        findings.needs_engine(said("That the methods have these defaults: {names}.", names=listed(defaults)))
    for step in record["steps"]:
        for name in set(step["gives"]).intersection(given):
            findings.differs(said("The job gives {name}, but the calculation computes it.", name=name))
    for name in set(given).difference(entry["name"] for entry in record["inputs"]):
        # One that only an unlisted method knows is set aside, with a warning.
        if not any(name in notice["text"] for notice in record["notices"]):
            findings.differs(said("The job gives {name}, but it is not among the inputs.", name=name))
    for name in set(expect).symmetric_difference(entry["name"] for entry in record["expectations"]):
        if name in expect or not includes:
            findings.differs(
                said("The job and the calculation disagree on whether {name} has an expected value.", name=name)
            )
    for expectation in record["expectations"]:
        if (name := expectation["name"]) in expect:
            with findings.trying(said("the expected {name}", name=name)) as found, limited_to(files.intact):
                _check_expected(expectation, expect[name], record["quantities"][name], job, found)


def _at_the_point(record: Record) -> dict[str, tuple[Cell, str]]:
    """The value and the unit of each swept input, where the calculation is that of a point of the sweep."""
    if "sweep" not in record or (point := record["sweep"]["point"]) is None:
        return {}
    found = {}
    for axis in reversed(record["sweep"]["inputs"]):
        point, index = divmod(point, len(axis["values"]))
        found[axis["name"]] = axis["values"][index], axis["unit"]
    return found


def _check_swept(name: str, value: Cell, unit: str, record: Record, findings: Findings) -> None:
    quantity = record["quantities"][name]
    if name not in record["job"]["data"].get("sweep", (name,)):
        raise CalctraceError(said("The job does not give it."))
    if "labels" in quantity:  # a sweep holds its words in the note's language
        value = next((word for word, label in quantity["labels"].items() if label == value), value)
    held = cells(quantity["value"]).values()  # a single value is repeated down its table
    for cell in dict.fromkeys(held):
        check_copy(name, value, unit, {**record, "quantities": {name: {**quantity, "value": cell}}}, findings)


def _values(given: Mapping[str, object]) -> Iterator[tuple[str, object]]:
    """Without how each is presented. One that has only a title or a symbol is not given."""
    for name, typed in given.items():
        if not isinstance(typed, Mapping):
            yield name, typed
        elif keys := {key: item for key, item in typed.items() if key not in OF_AN_INPUT}:
            yield name, keys


def is_from_python(data: object) -> bool:
    """Whether a job holds an array from Python, of which its record keeps no copy."""
    if isinstance(data, Mapping):
        return any(map(is_from_python, data.values()))
    return isinstance(data, str) and data.startswith("an array of ") and data.endswith(" from Python")


def _check_input(
    entry: InputRecord, typed: object, quantity: QuantityRecord, job: Job, files: DataFiles, findings: Findings
) -> None:
    keys = typed if isinstance(typed, Mapping) else {"value": typed}
    if "file" in keys and (str(keys["file"]).strip() not in files.intact or "labels" in quantity):
        raise UnavailableError(said("It is a column of a data file."))
    if not ("value" in keys or "file" in keys) or is_from_python(typed):
        raise UnavailableError(said("The record does not hold it as it was typed."))
    if "labels" in quantity:
        _check_words(cast(str | Sequence[str], keys["value"]), entry["typed"], quantity)
        return
    read = read_value(from_python(typed), _stand_in(quantity), job)
    # Values from Python are copied into the record in another spelling, but one that reads the same.
    if entry["typed"] not in ("", read.typed):
        raise CalctraceError(_as_typed(entry["typed"], read.typed))
    _compare(quantity["value"], read.value, quantity["unit"], findings)


def _check_words(typed: str | Sequence[str], shown: str, quantity: QuantityRecord) -> None:
    if isinstance(typed, str) and shown not in ("", typed.strip()):
        raise CalctraceError(_as_typed(shown, typed))
    for row, word in cells(quantity["value"]).items():
        if isinstance(typed, str):
            text = typed
        elif row is None:
            raise CalctraceError(said("It has not as many rows as the job gives."))
        else:
            text = typed[row]
        try:
            meant = match_word(text, {known: [label] for known, label in quantity["labels"].items()})
        except CalctraceError:
            raise UnavailableError(said("That '{typed}' is a spelling of '{word}'.", typed=text, word=word)) from None
        if meant != word:
            raise CalctraceError(
                said(
                    "It is recorded as {was}{row}, but the job has {now}.",
                    was=f"'{word}'",
                    row=in_row(row),
                    now=f"'{text}'",
                )
            )


def _check_expected(
    entry: ExpectationRecord, typed: object, quantity: QuantityRecord, job: Job, findings: Findings
) -> None:
    if "labels" in quantity or (isinstance(typed, Mapping) and "file" in typed):
        return
    read = read_expectation(from_python(typed), _stand_in(quantity), job)
    if entry["typed"] not in ("", read.value.typed) or entry["unit"] != read.value.unit.text:
        raise CalctraceError(_as_typed(entry["typed"], read.value.typed))
    _compare(entry["expected"], read.value.value, entry["unit"], findings)
    _compare(entry["tolerance"], read.tolerance, entry["unit"], findings.about(said("Its tolerance")))


def _as_typed(shown: str, typed: str) -> str:
    return said("It is shown as typed '{shown}', but the job has '{typed}'.", shown=shown, typed=typed)


def _stand_in(quantity: QuantityRecord) -> Quantity:
    return Quantity("value", "x", quantity["unit"], "", unlimited=True)


def _compare(recorded: ResultValue, read: Any, unit: str, findings: Findings) -> None:
    """A single value may have been repeated down its table."""
    if np.ndim(read) and row_count(recorded) != len(read):
        raise CalctraceError(said("It has not as many rows as the job gives."))
    if is_long(recorded) and not (agree(recorded["min"], np.min(read)) and agree(recorded["max"], np.max(read))):
        raise CalctraceError(said("It has not the least and greatest values that the job gives."))
    for row, cell in cells(recorded).items():
        typed = float(read[row] if np.ndim(read) else read)
        if not (is_number(cell) and agree(cell, typed, 1e-12)):
            findings.differs(
                said(
                    "It is recorded as {was}{row}, but the job has {now}.",
                    was=quoted(cell, unit),
                    row=in_row(row),
                    now=quoted(typed, unit),
                )
            )
            return
