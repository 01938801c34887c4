"""The record of a case that a large package does not print in full."""

from __future__ import annotations

from collections.abc import Collection

from calctrace.record import findings
from calctrace.record.build import record_files, record_input, record_quantities, record_results
from calctrace.record.confirming import confirm
from calctrace.record.context import Context
from calctrace.record.heading import record_heading
from calctrace.record.schema import Record, RecordedVerdict


def abridged_record(context: Context, verdict: RecordedVerdict, own: Collection[str]) -> Record:
    """Its `own` inputs, its results, how its checks came out, and whatever stands against it or qualifies it."""
    heading = record_heading(context.job, with_data=False)
    record: Record = {
        "format": heading["format"],
        "software": heading["software"],
        "job": heading["job"],
        "methods": [],
        "files": record_files(context),
        "units": context.units,
        "inputs": [record_input(slot, context) for name, slot in context.plan.slots.items() if name in own],
        "steps": [],
        "results": dict(record_results(context)),
        "checks": list(findings.record_checks(context)),
        "limits": list(findings.record_limits(context)),
        "notices": list(findings.record_notices(context)),
        "expectations": list(findings.record_expectations(context)),
        "figures": [],
        "demands": list(findings.record_demands(context)),
        "quantities": record_quantities(context),
        "verdict": verdict,
        "verdict_rules": 2,
        "abridged": True,
    }
    confirm(record, context)
    return record
