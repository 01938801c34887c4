"""The verdict as plain lines in the job's language, for a console, where nothing can be linked."""

from __future__ import annotations

from collections.abc import Iterator

from calctrace.judge.recorded import verdict_in
from calctrace.judge.verdict import Verdict
from calctrace.note import problems, reasons
from calctrace.note.spoken.calculation import Unlinked, line_of, speaker
from calctrace.note.spoken.package import case_name, is_package, some_of
from calctrace.note.studies.console import Show
from calctrace.note.verdict import outcome, released, verdict_lines
from calctrace.note.wording import wording
from calctrace.record.schema import Record
from calctrace.record.tree import Node, calculations, children, has_children, label_of, nodes

_GROUPS = 6  # of a package's cases that have the same reasons


def headline(record: Record, judged: Verdict | None = None) -> str:
    """`judged` is the record's verdict, if that is at hand."""
    judged, say = judged or verdict_in(record), wording(record["job"]["language"]).say
    words = {"pass": say("Verdict: satisfied"), "fail": say("Verdict: NOT SATISFIED"), "none": say("Verdict: none")}
    why = _in_short(record, judged) if judged.status == "none" else ""
    return "; ".join(filter(None, [words[judged.status], why]))


def _in_short(record: Record, judged: Verdict) -> str:
    say = wording(record["job"]["language"]).say
    kinds = {reason.kind for reason in judged.reasons}
    kinds |= {
        reason.kind for case in _at_fault(Node((), record)) if case.record for reason in verdict_in(case.record).reasons
    }
    said = {
        "not combined": say("the load cases are not combined"),
        "check not made": say("a check that it needs was not made"),
        "no check": say("no check was made"),
        "no deciding check": say("no check that decides was made"),
        "demand unanswered": say("not all that the job states is checked"),
        "doubt": say("a warning withholds the pass"),
    }
    return next((words for kind, words in said.items() if kind in kinds), say("not every case has one"))


def explanation(record: Record) -> Iterator[str]:
    """What stands under the verdict, with each case's lines after its name."""
    if is_package(record):
        yield from _of_package(record)
    elif has_children(record):
        show = speaker(record)
        for case in children(record):
            lines = list(explanation(case.record)) if case.record else [_refusal(show, case)]
            yield from _headed(label_of(record, case.name), lines)
    else:
        yield from map(line_of, verdict_lines(Unlinked(record)))


def _headed(name: str, lines: list[str]) -> Iterator[str]:
    yield from (f"{name}: {line}" for line in lines[:1])
    yield from (f"  {line}" for line in lines[1:])


def _refusal(show: Show, case: Node) -> str:
    return " ".join(
        [show.say("Cannot be calculated") + ".", *(problems.cause(show.note, each) for each in case.problems)]
    )


def _at_fault(case: Node) -> Iterator[Node]:
    """A case, and those under it that stand against its pass."""
    yield case
    if case.record and has_children(case.record) and case.record["verdict"] != "pass":
        judged = verdict_in(case.record)
        names = {reason.subject for reason in judged.of("case fails", "case is open", "case cannot run")}
        for child in children(case.record, case.path):
            if child.path[-1].name in names:
                yield from _at_fault(child)


def _of_package(record: Record) -> Iterator[str]:
    """Cases that have the same reasons are named together. Of those that pass, only what they set aside is said."""
    show = speaker(record)
    if names := dict.fromkeys(
        name for case in nodes(record) if case.record for name in case.record.get("uncombined", ())
    ):
        yield show.say(
            "Several load cases each compute {names}. If they share a life, add `combined` to join them; "
            "if they exclude each other, add `combined: no`.",
            names=", ".join(names),
        )
    groups: dict[object, list[Node]] = {}
    for case in _at_fault(Node((), record)):
        if not (case.record and has_children(case.record)):
            groups.setdefault(_likeness(case), []).append(case)
    ranked = sorted(groups.values(), key=lambda cases: not cases[0].record or cases[0].record["verdict"] != "fail")
    for cases in ranked[:_GROUPS]:
        lines = [_refusal(show, cases[0])]
        if cases[0].record:
            note = Unlinked(cases[0].record)
            lines = [line_of(line) for line in (outcome(note), *reasons.against_a_pass(note))]
        yield from _headed(some_of(show, [case_name(show, case) for case in cases]), lines)
    if more := sum(map(len, ranked[_GROUPS:])):
        yield show.say("The note has the reasons of {count} more cases.", count=more)
    if not groups:
        yield show.say("Every check that was made holds.")
    aside = {_set_aside(case.record): case.record for case in calculations(record) if case.record}
    yield from dict.fromkeys(line_of(line) for each in aside.values() for line in released(Unlinked(each)))


def _likeness(case: Node) -> object:
    if case.record is None:
        return tuple(problem["cause"] for problem in case.problems)
    checks = case.record["checks"]
    return tuple(
        (reason.kind, reason.subject if reason.check is None else checks[reason.check]["title"])
        for reason in verdict_in(case.record).reasons
    )


def _set_aside(record: Record) -> tuple[str, ...]:
    demands = (each for each in record.get("demands", ()) if each["status"] in ("waived", "no effect"))
    return (
        *(each["name"] + each["reason"] for each in demands),
        *filter(None, (each.get("waiver") for each in record["notices"])),
    )
