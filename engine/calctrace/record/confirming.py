"""Fingerprints of the rules that are known only at second hand, and who has confirmed them.

A fingerprint has three parts: which rule it is, how its method declares it, and the form in which a job uses it. So one
that names a rule, but no declaration that is in effect, has lapsed.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Sequence
from functools import lru_cache

from calctrace.declare.guards import Guard
from calctrace.declare.method import Method
from calctrace.declare.rules import Formula, Lookup, Procedure, Rule
from calctrace.declare.table import Row
from calctrace.plan.model import Reader, Step
from calctrace.record.context import Context
from calctrace.record.findings import own_notice
from calctrace.record.schema import CheckRecord, ReaderRecord, Record, StepRecord
from calctrace.record.schema.revisions import ConfirmationRecord
from calctrace.record.steps import rows_used
from calctrace.terms.order import in_order
from calctrace.terms.tree import Term

MARKED = ("secondary", "unconfirmed")
CONFIRMED = "confirmed"
LAPSED = "The confirmation of «{rule}» by {by} has lapsed: the rule or its clause has changed since. Check it again."
_WHICH, _DECLARED, _USED = 6, 5, 5  # hexadecimal digits


def confirm(record: Record, context: Context) -> None:
    """Give each marked step and check its fingerprints. One that has them all confirmed loses its mark."""
    by_fingerprint = {
        fingerprint: ConfirmationRecord(by=each.by, date=each.date, against=each.against)
        for each in context.job.approval.confirmed
        for fingerprint in each.rules
    }
    lapsed: dict[str, None] = {}
    for entry, rule, fingerprints in _marked(record, context):
        entry["fingerprints"] = fingerprints
        if all(each in by_fingerprint for each in fingerprints):
            given = (by_fingerprint[each] for each in fingerprints)
            entry["confirmed"] = list({tuple(each.values()): each for each in given}.values())
            entry["confidence"] = CONFIRMED
            continue
        stated = [each for each in by_fingerprint if each[:_WHICH] in {own[:_WHICH] for own in fingerprints}]
        declared = set(_declarations(rule)) if stated else set()
        for old in (each for each in stated if each[: _WHICH + _DECLARED] not in declared):
            lapsed[context.translate(LAPSED, rule=entry["title"], by=by_fingerprint[old]["by"])] = None
    record["notices"] += (own_notice("warning", text) for text in lapsed)


def _marked(record: Record, context: Context) -> Iterator[tuple[StepRecord | CheckRecord, Rule | Guard, list[str]]]:
    steps = [] if record.get("abridged") else list(zip(context.steps, record["steps"], strict=True))
    checks = list(zip(context.plan.checks, record["checks"], strict=True))
    rows = {step.rule: rows_used(step, context.evaluation.traces[step].case) for step, _ in steps}
    readers: list[tuple[Reader, ReaderRecord]] = [*steps, *checks]
    for step, entry in (*steps, *(inner for reader in readers for inner in _inner_steps(*reader))):
        if entry["confidence"] in MARKED:
            used = rows.get(step.rule) or rows_used(step, None)
            forms = [_fingerprint(step.rule, row, None) for row in used] or [_fingerprint_of(step, step.rule)]
            yield entry, step.rule, forms
    for watch, check in checks:
        if check["confidence"] in MARKED and check["status"] != "not made":
            yield check, watch.guard, [_fingerprint_of(watch, watch.guard)]


def _inner_steps(reader: Reader, entry: ReaderRecord) -> Iterator[tuple[Step, StepRecord]]:
    for function, recorded in zip(reader.functions.values(), entry.get("functions", ()), strict=False):
        for pair in zip(function.steps, recorded["steps"], strict=True):
            yield pair
            yield from _inner_steps(*pair)


@lru_cache(maxsize=512)  # the cases of a package share their plan
def _fingerprint_of(reader: Reader, rule: Rule | Guard) -> str:
    return _fingerprint(rule, None, reader.term)


def _fingerprint(rule: Rule | Guard, row: Row | None, used: Term | None) -> str:
    declared = _declared(rule, row)
    return _digest(_which(rule), _WHICH) + _digest(declared, _DECLARED) + _digest([declared, _form(used)], _USED)


def _declarations(rule: Rule | Guard) -> Iterator[str]:
    """The first two parts of each fingerprint that this rule, or a rival of the same method, can have."""
    assert isinstance(rule.method, Method)
    guards = [each for each in rule.method.attachments if isinstance(each, Guard)]
    declared: Sequence[Rule | Guard] = [*rule.method.rules, *guards]
    for rival in (each for each in declared if _which(each) == _which(rule)):
        for row in rival.table.rows if isinstance(rival, Lookup) else [None]:
            yield _fingerprint(rival, row, None)[: _WHICH + _DECLARED]


def _which(rule: Rule | Guard) -> list[str]:
    assert rule.method, "a job's own formula has no mark"
    what = [rule.text] if isinstance(rule, Guard) else [rule.gives[0].name, rule.variant]
    return [rule.method.id, rule.method.edition, *what]


def _declared(rule: Rule | Guard, row: Row | None) -> list[object]:
    common: list[object] = [_which(rule), rule.clause, _form(rule.when.term if rule.when else None)]
    match rule:
        case Guard():
            return [*common, _form(rule.condition.term)]
        case Formula():
            return [*common, _form(rule.expression.term)]
        case Procedure():
            return [*common, rule.statement]
        case Lookup() if row:
            table = rule.table
            describing = [each for each in table.units if each[:1].isupper() and each not in table.outputs.values()]
            headings = [*table.keys.values(), table.outputs[rule.gives[0]], *describing]
            return [*common, table.logarithmic, [(table.units[each], row.cells[each]) for each in headings]]
    return common


def _form(term: Term | None) -> Term | None:
    return None if term is None else in_order(term)


def _digest(data: object, digits: int) -> str:
    return hashlib.sha256(json.dumps(data).encode()).hexdigest()[:digits]
