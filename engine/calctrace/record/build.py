"""Writes the record of an evaluation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from calctrace.declare.method import Method
from calctrace.errors import CalctraceError
from calctrace.evaluate.values import is_word
from calctrace.job.folder import is_outside
from calctrace.job.model import About, DataFile, Joined, Source
from calctrace.plan.model import Slot, functions_within
from calctrace.record import findings
from calctrace.record.confirming import confirm
from calctrace.record.context import Context
from calctrace.record.figures import record_figures
from calctrace.record.heading import included_from, own_symbol, record_heading
from calctrace.record.schema import (
    FileRecord,
    InputRecord,
    MethodRecord,
    QuantityRecord,
    Record,
    RecordedVerdict,
    ResultRecord,
)
from calctrace.record.steps import record_step
from calctrace.record.values import record_domain
from calctrace.units import ONE, convert

YEAR = "A year is 365.25 days."


def make_record(context: Context, verdict: RecordedVerdict, studied: Iterable[str] = ()) -> Record:
    """The record of one evaluation. It also lists the `studied` inputs, and what its context has met already."""
    plan, heading = context.plan, record_heading(context.job)
    record: Record = {
        "format": heading["format"],
        "software": heading["software"],
        "job": heading["job"],
        "methods": [record_method(method, context) for method in plan.methods],
        "files": record_files(context),
        "units": context.units,  # grows as the rest is written
        "quantities": {},  # those that the rest mentions
        "inputs": [record_input(slot, context) for slot in plan.slots.values()],
        "steps": [record_step(step, context, number) for number, step in enumerate(context.steps, 1)],
        "results": dict(record_results(context)),
        "checks": list(findings.record_checks(context)),
        "limits": list(findings.record_limits(context)),
        "notices": list(findings.record_notices(context)),
        "dormant": list(findings.record_dormant(context)),
        "expectations": list(findings.record_expectations(context)),
        "figures": list(record_figures(context)),
        "demands": list(findings.record_demands(context)),
        "verdict": verdict,
        "verdict_rules": 2,
    }
    confirm(record, context)
    context.mention(studied)
    record["quantities"] = record_quantities(context)
    typed_units = [value.typed_unit for value in context.planned.used.values()]
    if any("year" in unit for unit in (*context.units, *typed_units)):
        record["notices"].append(findings.own_notice("assumption", context.translate(YEAR)))
    return record


def record_files(context: Context) -> list[FileRecord]:
    planned, outside = context.planned, context.shared.outside
    files: dict[str, list[Source | DataFile]] = {}
    read: list[Source | DataFile] = [*planned.job.sources]
    read += [value.file for value in planned.inputs.values.values() if value.file]
    for file in read:
        files.setdefault(file.name, []).append(file)
    recorded = [record_file(*readings) for readings in files.values()]
    for entry in recorded:
        if (path := files[entry["name"]][0].path) not in outside:
            outside[path] = is_outside(path, planned.job.folder)
        if outside[path]:
            entry["outside"] = True
    return recorded


def record_file(*readings: Source | DataFile) -> FileRecord:
    """One file, from each time that it was read."""
    name = readings[0].name
    if len({each.sha256 for each in readings}) > 1:
        mend = "Run the job again once the file is complete. If these are two files, give them different names."
        raise CalctraceError(f"The content of {name} differs from one reading to the next.", mend)
    recorded: FileRecord = {"name": name, "sha256": readings[0].sha256}
    if passed := dict.fromkeys(lines for each in readings for lines in each.passed_over):
        recorded["passed_over"] = [
            {"why": each.why, "count": each.count, "lines": [list(run) for run in each.lines], "sheet": each.sheet}
            for each in passed
        ]
    return recorded


def record_method(method: Method, context: Context) -> MethodRecord:
    plan = context.plan
    steps = [*plan.steps, *(step for function in functions_within(plan.steps) for step in function.steps)]
    users = [*(step.rule.method for step in steps), *(watch.guard.method for watch in plan.watches)]
    users += [rule.method for step in steps for rule in step.replaces if step.rule.method]
    users += [slot.default.method for slot in plan.slots.values() if slot.default]
    return {
        "id": method.id,
        "title": context.translate(method.title),
        "source": context.translate(method.source),
        "checked_against": context.translate(method.checked_against),
        "not_covered": context.translate(method.not_covered),
        "edition": method.edition,
        "version": method.version,
        "amends": method.amends and method.amends.partition("@")[0],
        "used": method in users,
        "only_conversions": {rule.conversion for rule in method.rules} == {True} and not method.attachments,
    }


def record_input(slot: Slot, context: Context) -> InputRecord:
    value, default = context.planned.inputs.values[slot.name], slot.default
    recorded: InputRecord = {
        "name": context.mention([slot.name])[0],
        "origin": value.origin,
        "typed": value.typed,
        "source": value.source,
        "file": {"name": value.file.name, "column": value.file.column} if value.file else None,
        "method": default.method.id if default else None,
        "clause": context.translate(default.clause) if default else None,
        "overrides": [rule.method.id for rule in slot.overrides if rule.method and slot.used],
        "used": slot.used,
    }
    job = context.job
    if name := included_from(value.place, job):
        recorded["included"] = name
    if slot.name in job.about and job.about[slot.name].names:
        recorded["names"] = list(job.about[slot.name].names)
    if isinstance(stated := job.given.get(slot.name), Joined):
        recorded["joined"] = {"formula": stated.formula, "source": stated.source, "rows": dict(stated.counts)}
    return recorded


def record_results(context: Context) -> Iterator[tuple[str, ResultRecord]]:
    for wanted in context.job.find:
        held = context.plan.units.get(context.mention([wanted.name])[0], ONE)
        unit = context.planned.shown_unit(wanted.name)
        value = context.columns.result(convert(context.evaluation.values[wanted.name], held, unit))
        yield wanted.name, {"value": value, "unit": wanted.unit_text or unit.text, "unit_key": context.unit(unit)}


def record_quantities(context: Context) -> dict[str, QuantityRecord]:
    plan, given = context.plan, context.planned.inputs.values
    recorded: dict[str, QuantityRecord] = {}
    taken: set[str] = set()
    for name in context.names:
        quantity, about = plan.quantities[name], context.job.about.get(name, About())
        symbol = about.symbol or (own_symbol(name) if name in plan.own else plan.symbols[name])
        value = context.evaluation.values.get(name, given[name].value if name in given else None)
        while symbol in taken and not quantity.words:
            base, mark, script = symbol.partition("_")
            symbol = f"{base}′{mark}{script}"  # two methods use one symbol for different things
        taken.add("" if quantity.words else symbol)
        recorded[name] = {
            "symbol": symbol,
            "title": about.title or context.translate(quantity.title),
            "unit": context.unit(plan.units.get(name, ONE)),
            "value": None if context.is_void(name) else context.columns.value(value),
            "rows": quantity.rows,
            "own": name in plan.own,
            "domain": record_domain(quantity.domain),
            "unlimited": quantity.unlimited,
        }
        asked = context.job.asked_unit(name) is not None
        shown = given[name].typed_in if name in given and not asked else context.planned.shown_unit(name)
        if name in plan.units and (asked or (shown.text and shown != plan.units[name])):
            recorded[name]["shown"] = context.unit(shown)
        if quantity.words:
            words = context.words.get(name, set()) | set(np.ravel(np.asarray(value)).tolist() if is_word(value) else ())
            recorded[name]["labels"] = {word: context.translate(word) for word in quantity.words if word in words}
    return recorded
