"""The verdict of a package in words: what governs, what stands against a pass, and what qualifies it."""

from __future__ import annotations

from collections.abc import Iterator

from calctrace.note import reasons
from calctrace.note.context import MARKS, Context, capital, sentence
from calctrace.note.document import Ref, Span, Text
from calctrace.note.notices import notices
from calctrace.note.package.cases import Case, Package
from calctrace.note.package.naming import case_name, grouped, part_link
from calctrace.note.problems import cause, mend
from calctrace.note.steps import rests_on
from calctrace.note.studies import sizing, study_lines
from calctrace.note.verdict import released, waivers
from calctrace.note.wording import joined, text


def package_lines(note: Context, package: Package) -> list[Text]:
    lines = [
        _governing(note, package),
        *grouped(note, package, lambda case: [_failure(note, case)]),
        *_uncombined(note, package),
        *grouped(note, package, lambda case: _against_a_pass(note, case)),
        *_sizes(note, package),
        *grouped(note, package, _studies),
        _extent(note, package),
        *grouped(note, package, _set_aside, most=None),
    ]
    return [line for line in lines if line]


def _governing(note: Context, package: Package) -> Text:
    case = package.governing
    if not (check := case.check):
        return (note.say("No check against a criterion was made."),)
    places: list[str | Text] = [
        note.phrase("part {part}", part=part_link(case.part)) if case.part.name else (),
        note.say("the combined case") if case.is_combined else "",
        note.say("load case {name}", name=case.name) if case.name and not case.is_combined else "",
        note.say("check “{check}”", check=capital(check["title"])),
    ]
    value = note.math.utilisation(check)
    return note.phrase("What governs: {place}, with a utilisation of {value}.", place=joined(places), value=value)


def _failure(note: Context, case: Case) -> Text:
    if not case.record:
        said = (f"{sentence(cause(note, each))} {' '.join(mend(note, each).split())}" for each in case.problems)
        return joined([Span("bad", note.say("Cannot be calculated") + "."), *said], " ")
    checks, parts = case.record["checks"], []
    if failing := [checks[each.check] for each in case.verdict.of("check fails") if each.check is not None]:
        titles = joined((f"{capital(each['title'])} ({note.math.utilisation(each)})" for each in failing), "; ")
        parts.append(note.phrase("Checks that fail: {checks}.", checks=titles))
    if missed := [reason.subject for reason in case.verdict.of("not as expected")]:
        parts.append(note.phrase("Not as expected: {quantities}.", quantities=case.note.names(missed)))
    return joined(parts, " ")


def _against_a_pass(note: Context, case: Case) -> Iterator[Text]:
    if case.status == "pass":
        return
    judged = case.verdict.as_joined() if case.is_joined else case.verdict
    if not judged.can_pass:
        yield from reasons.against_a_pass(case.note, judged)


def _uncombined(note: Context, package: Package) -> Iterator[Text]:
    named = {
        part.governing.note.names(part.record["uncombined"])
        for part in package.parts
        if part.record and "uncombined" in part.record
    }
    for quantities in sorted(named, key=repr):
        yield note.phrase(
            "Several load cases each give {quantities}, which adds up over a life. If they share one life, add {join}. "
            "If they exclude each other, add {no}.",
            quantities=quantities,
            join=Span("code", "combined: {join: […]}"),
            no=Span("code", "combined: no"),
        )


def _sizes(note: Context, package: Package) -> Iterator[Text]:
    for part in package.parts:
        if part.record and part.governing.name and (study := part.record.get("sizing")):
            for line in sizing.lines(part.governing.note, study):
                yield joined([part_link(part) if part.name else (), line], ": ")


def _studies(case: Case) -> list[Text]:
    """A study's own section may not be printed, so nothing leads to it."""
    lines = study_lines(case.note) if case.is_whole else []
    return [tuple(part.text if isinstance(part, Ref) else part for part in line) for line in lines]


def _extent(note: Context, package: Package) -> Text:
    made: dict[str, None] = {}
    left_out: dict[str, None] = {}
    for part in package.parts:
        checks = [check for case in part.cases if case.record for check in case.record["checks"]]
        own = {capital(check["title"]): None for check in checks if check["status"] != "not made"}
        made |= own
        left_out |= {title: None for check in checks if (title := capital(check["title"])) not in own}
    parts = [
        note.say("Every check that was made holds.") if all(part.status == "pass" for part in package.parts) else "",
        note.say("Checks made: {checks}.", checks="; ".join(made)) if made else "",
        note.say("Checks not made: {checks}.", checks="; ".join(left_out)) if left_out else "",
    ]
    return joined(parts, " ")


def _set_aside(case: Case) -> list[Text]:
    return [*released(case.note), *waivers(case.note)] if case.record else []


def package_warnings(note: Context, package: Package) -> list[Text]:
    """The warnings, the limits that could not be checked, and the marks of rules not known from their source."""

    def of_case(case: Case) -> Iterator[Text]:
        if not case.record:
            return
        yield from (joined([sentence(each["text"]), note.cite(each)], " ") for each in notices(case.note, "warning"))
        for limit in case.record["limits"]:
            if limit["status"] == "not checked":
                said = joined([limit["text"].rstrip("."), note.cite(limit)], " ")
                yield note.phrase("Limits of validity that were not checked: {limits}.", limits=said)

    records = [case.record for case in package.cases if case.record]
    marks = [
        text(note.doubt(confidence))
        for confidence in MARKS
        if any(rests_on(step, confidence) for record in records for step in record["steps"])
        or any(check["confidence"] == confidence for record in records for check in record["checks"])
    ]
    return [*grouped(note, package, of_case, most=None), *marks]


def case_outcome(note: Context, case: Case) -> Text:
    """Why a case does not pass, after its name."""
    said = joined([_failure(note, case), *_against_a_pass(note, case)], " ")
    return joined([case_name(note, case), said], ": ") if said else ()
