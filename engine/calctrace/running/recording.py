"""The record of a result, whatever its tree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import cast

from calctrace.job.model import Job
from calctrace.job.refusals import unquoted
from calctrace.judge.verdict import Verdict
from calctrace.plan.model import Plan
from calctrace.record.abridged import abridged_record
from calctrace.record.build import make_record, record_method
from calctrace.record.context import Context, Extent, Shared, Translator
from calctrace.record.heading import record_heading
from calctrace.record.schema import GoverningRecord, MethodRecord, Record, RefusalRecord, StudiesRecord
from calctrace.record.tree import Branch, inputs_studied, with_children
from calctrace.record.values import unit_entry
from calctrace.running.governing import governing
from calctrace.running.naming import record_refusal, variant_labels
from calctrace.running.result import Result
from calctrace.studies.worked import Worked

_IN_FULL = 40  # load cases, beyond which those that the note does not print are abridged


@dataclass(frozen=True)
class _Abridging:
    is_on: bool
    shared: Shared = field(default_factory=Shared)


def record_result(result: Result) -> Record:
    count = sum(leaf.case.kind == "load case" for leaf in result.leaves())
    job = result.case.job
    record = _record(result, job, "whole", _Abridging(count > _IN_FULL and job.detail != "full"))
    if not job.approval.revisions:
        return record
    from calctrace.issued.revisions import with_revisions

    return with_revisions(record, job)


def record_worked(worked: Worked, verdict: Verdict, context: Context) -> Record:
    """The record of one calculation, with a key for each study."""
    studies = cast(StudiesRecord, {study.key: study.record(context) for study in worked.studies})
    return cast(Record, {**make_record(context, verdict.status, inputs_studied(studies)), **studies})


def _record(result: Result, above: Job, extent: Extent, abridging: _Abridging) -> Record:
    assert result.verdict, "a case that cannot run has no record"
    if not (worked := result.worked):
        return _parent(result, result.verdict, extent, abridging)
    context = Context(worked.evaluation, worked.warnings, extent)
    context.used_elsewhere, context.shared = result.used_elsewhere, abridging.shared
    if context.brief:
        own = [name for name, stated in context.job.given.items() if stated is not above.given.get(name)]
        record = abridged_record(context, result.verdict.status, own)
    else:
        record = record_worked(worked, result.verdict, context)
    for index in result.elsewhere.checks:
        record["checks"][index]["elsewhere"] = True
    for demand in record["demands"]:
        if demand["status"] == "unanswered" and demand["name"] in result.elsewhere.demands:
            demand["status"] = "elsewhere"
    return record


def _parent(result: Result, verdict: Verdict, extent: Extent, abridging: _Abridging) -> Record:
    job, cases = result.case.job, dict[Branch, Record | RefusalRecord]()
    extents = _extents(result, verdict, extent) if abridging.is_on else {}
    for child in result.children:
        branch = Branch(child.case.kind or "variant", child.case.name)
        if not child.verdict:
            problems = (unquoted(problem, child.case) for problem in child.problems)
            cases[branch] = record_refusal(child, problems)
        else:
            cases[branch] = _record(child, job, extents.get(branch.name, extent), abridging)
    ran, heading = [record for record in cases.values() if "problems" not in record], record_heading(job)
    own: Record = {
        "format": heading["format"],
        "software": heading["software"],
        "job": heading["job"],
        "methods": list(_methods(result)),
        "files": list({file["name"]: file for record in ran for file in record["files"]}.values()),
        "units": {key: unit for record in ran for key, unit in record["units"].items()},
        "quantities": {},
        "results": {},
        "inputs": [],
        "steps": [],
        "checks": [],
        "limits": [],
        "notices": [],
        "expectations": [],
        "figures": [],
        "verdict": verdict.status,
        "verdict_rules": 2,
        "comparison": {"governing": list(verdict.governing), "basis": result.basis.record() if result.basis else None},
    }
    if result.children[0].case.kind != "variant":
        own["governing"] = _governing(result)
    if labels := variant_labels(result):
        own["labels"] = labels
    if result.joined:
        own["joined"] = list(result.joined)
    if uncombined := verdict.of("not combined"):
        own["uncombined"] = [reason.subject for reason in uncombined]
    if sizing := result.sizing:
        speakers = [method for leaf in result.leaves() if leaf.worked for method in leaf.worked.evaluation.plan.methods]
        own["sizing"] = sizing.account(Translator(dict.fromkeys(speakers), job.language), {})
        own["units"][sizing.sizes.unit.text] = unit_entry(sizing.sizes.unit)
    return with_children(own, cases)


def _extents(result: Result, verdict: Verdict, extent: Extent) -> dict[str, Extent]:
    """In a large package: the cases that keep less than their parent does, since the note prints less of them."""
    ran = [child for child in result.children if child.verdict]
    leading = verdict.governing or [child.case.name for child in ran]
    if ran[0].case.kind == "part":
        return {child.case.name: "no pictures" for child in ran if child.case.name != leading[0]}
    cases = [child for child in ran if child.case.kind == "load case"]
    extents: dict[str, Extent] = {c.case.name: "brief" for c in cases if not (c.worked and c.worked.studies)}
    # The worst has the steps that lead to the joined rows, so it keeps them even where the combined case governs.
    for worst in [*(governing(cases)[1] if cases else ()), *(each.case.name for each in cases)][:1]:
        extents[worst] = extent if worst in leading or extent == "whole" else "no figures"
    return extents


def _methods(result: Result) -> Iterator[MethodRecord]:
    """Those of all its calculations."""
    plans: dict[Plan, Worked] = {leaf.worked.evaluation.plan: leaf.worked for leaf in result.leaves() if leaf.worked}
    merged: dict[tuple[str, str | None], MethodRecord] = {}
    for plan, worked in plans.items():
        context = Context(worked.evaluation)
        for method in (record_method(each, context) for each in plan.methods):
            merged.setdefault((method["id"], method["edition"]), method)["used"] |= method["used"]
    yield from merged.values()


def _governing(result: Result) -> GoverningRecord:
    names = {result.case.kind: result.case.name}
    while result.verdict and result.verdict.governing:
        first = result.verdict.governing[0]
        result = next(child for child in result.children if child.case.name == first)
        names[result.case.kind] = first
    return {"part": names.get("part"), "load_case": names.get("load case", names.get("combined"))}
