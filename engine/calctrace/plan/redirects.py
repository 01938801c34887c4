"""Reads a job's names as those of another family, where the unit of one of them says so: a life in km, not in hours."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from calctrace.declare.quantity import Quantity
from calctrace.errors import CalctraceError
from calctrace.job.model import Entry, Job
from calctrace.job.values import read_value
from calctrace.plan.premises import Reading
from calctrace.units import parse_unit
from calctrace.units.names import TURNS

Item = TypeVar("Item")


def redirected(job: Job, family: Mapping[Quantity, Quantity], read: Reading = read_value) -> Job:
    """The job with the family's names, if it gives the first in a unit that suits only that one's counterpart."""
    first, other = next(iter(family.items()))
    if first.name not in job.given or other.name in job.given:
        return job
    try:
        unit = read(job.given[first.name], None, job).unit
    except CalctraceError:
        return job  # it is reported when it is read as what it is
    is_counted = any(name in TURNS for name, _ in unit.factors)
    if unit.dimension != parse_unit(other.unit).dimension or not (unit.dimension or is_counted):
        return job
    stated = {*job.given, *job.define}
    names = {old.name: new.name for old, new in family.items() if not {old.name, new.name} <= stated}

    def keyed(entries: Mapping[str, Item]) -> dict[str, Item]:
        return {names.get(name, name): entry for name, entry in entries.items()}

    def worded(entry: Entry) -> Entry:
        """A formula, a list of results, or the keys of a block that has a formula."""
        if isinstance(entry.content, list):
            return replace(entry, content=[worded(item) for item in entry.content])
        if isinstance(entry.content, dict):
            keys = {key: worded(item) if key == "formula" else item for key, item in entry.content.items()}
            return replace(entry, content=keys)
        return replace(entry, content=re.sub(r"\w+", lambda word: names.get(word[0], word[0]), str(entry.content)))

    def reworded(formulas: Mapping[str, Entry]) -> dict[str, Entry]:
        return {key: worded(entry) for key, entry in formulas.items()}

    # The record holds the job by the names of its calculation, so that the two can be held together.
    written = dict(job.written)
    for key, entry in job.written.items():
        if key == "find":
            written[key] = worded(entry)
        elif key in ("given", "define", "check", "expect", "waive", "choose") and isinstance(entry.content, dict):
            entries = reworded(entry.content) if key in ("define", "check") else entry.content
            written[key] = replace(entry, content=entries if key == "check" else keyed(entries))
    return replace(
        job,
        written=written,
        given=keyed(job.given),
        define=keyed(reworded(job.define)),
        check=reworded(job.check),
        find=tuple(replace(wanted, name=names.get(wanted.name, wanted.name)) for wanted in job.find),
        expect=keyed(job.expect),
        waive=keyed(job.waive),
        choose=keyed(job.choose),
        about=keyed(job.about),
    )
