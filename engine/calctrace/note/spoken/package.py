"""A package on the console: one short table with its failures first, and the case that governs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calctrace.judge.recorded import verdict_in
from calctrace.judge.verdict import Verdict
from calctrace.note.spoken.calculation import refusal_report, results_report, speaker, warnings_of
from calctrace.note.studies import sizing, study_reports
from calctrace.note.studies.console import Caution, Report, Show
from calctrace.record.schema import CheckRecord, Record
from calctrace.record.tree import Node, calculations, children, has_children, kinds_in, nodes

_ROWS = 12
_ACROSS = 6  # load cases that each get a column
_RESULTS = 3
_GROUPS = 6  # of cases of which the same is said
_NAMED = 3
_SEVERITY = {"fail": 0, "error": 1, "none": 2, "pass": 3}


@dataclass(frozen=True)
class _Entry:
    """A case as its parent judges it, with the calculation under it that governs and that one's most used check."""

    case: Node
    status: str
    worst: Node
    check: CheckRecord | None

    @property
    def rank(self) -> tuple[int, float]:
        return _SEVERITY[self.status], -_utilisation(self.check)


def is_package(record: Record) -> bool:
    return bool({"part", "load case"}.intersection(kinds_in(record)))


def package_report(record: Record) -> Report:
    show, entries = speaker(record), sorted(_entries(Node((), record)), key=lambda entry: entry.rank)
    shown = entries[:_ROWS]
    yield _table(show, shown)
    if rest := Counter(entry.status for entry in entries[_ROWS:]):
        counts = ", ".join(f"{show.outcome(status)}: {count}" for status, count in rest.items())
        yield "  " + show.say("The note has {count} more ({outcomes}).", count=rest.total(), outcomes=counts)
    if (worst := _worst(Node((), record))).record and record["comparison"]["governing"]:
        yield _governing(show, worst, _most_used(worst.record))
        yield from results_report(speaker(worst.record))
    yield from _studies(record, show, worst)
    yield from _warnings(record, show)


def case_name(show: Show, case: Node) -> str:
    """The names along its path, in the job's language where the job did not give one."""
    return ", ".join(show.say("combined") if kind == "combined" else name for kind, name in case.path)


def some_of(show: Show, names: Sequence[str]) -> str:
    """The first few names, and how many more there are."""
    first = "; ".join(names[:_NAMED])
    return (
        first if len(names) <= _NAMED else show.say("{names} and {count} more", names=first, count=len(names) - _NAMED)
    )


def _entries(parent: Node) -> Iterator[_Entry]:
    assert parent.record
    judged = Verdict() if parent.record["verdict"] == "pass" else verdict_in(parent.record)
    statuses = {reason.subject: "none" for reason in judged.of("case is open")}
    statuses |= {reason.subject: "fail" for reason in judged.of("case fails")}
    for case in children(parent.record, parent.path):
        worst = _worst(case)
        status = statuses.get(case.path[-1].name, "pass") if case.record else "error"
        yield _Entry(case, status, worst, _most_used(worst.record) if worst.record else None)


def _worst(case: Node) -> Node:
    """The calculation that governs under a case."""
    while case.record and has_children(case.record):
        ran = [child for child in children(case.record, case.path) if child.record]
        governing = case.record["comparison"]["governing"]
        case = next((child for child in ran if child.path[-1].name in governing), ran[0])
    return case


def _utilisation(check: CheckRecord | None) -> float:
    return float(check.get("utilisation") or 0) if check else 0


def _most_used(record: Record) -> CheckRecord | None:
    made = (check for check in record["checks"] if check["status"] != "not made")
    return max(made, key=lambda check: (check["status"] == "fail", _utilisation(check)), default=None)


def _table(show: Show, entries: Sequence[_Entry]) -> list[list[str]]:
    """A row for each part, or for each load case of a job without parts."""
    say = show.say
    heading = say("Part") if entries[0].case.path[-1].kind == "part" else say("Load case")
    middle = _load_cases(show, entries) or _results(entries)
    columns = [
        [heading, *(case_name(show, entry.case) for entry in entries)],
        *middle,
        [say("Utilisation"), *(_used(show, entry) for entry in entries)],
        [say("Check"), *(entry.check["title"] if entry.check else "—" for entry in entries)],
        [say("Outcome"), *(show.outcome(entry.status) for entry in entries)],
    ]
    return [list(row) for row in zip(*columns, strict=True)]


def _used(show: Show, entry: _Entry) -> str:
    return (entry.check and show.note.math.utilisation(entry.check)) or "—"


def _last_name(show: Show, case: Node) -> str:
    return case_name(show, Node(case.path[-1:], None))


def _load_cases(show: Show, parts: Sequence[_Entry]) -> list[list[str]]:
    """A column for each load case; or, where they are many, one that names the worst."""
    marks = {"pass": "", "fail": " !", "none": " ?", "error": " ?"}
    rows = [
        {each.case.path[-1]: each for each in _entries(part.case)} if part.worst is not part.case else {}
        for part in parts
    ]
    cases = {branch: each.case for row in rows for branch, each in row.items()}
    if len(cases) > _ACROSS:
        worst = (_last_name(show, part.worst) if row else "—" for part, row in zip(parts, rows, strict=True))
        return [[show.say("Load case"), *worst]]
    return [
        [
            _last_name(show, cases[branch]),
            *(_used(show, row[branch]) + marks[row[branch].status] if branch in row else "" for row in rows),
        ]
        for branch in sorted(cases, key=lambda branch: branch.kind == "combined")
    ]


def _results(entries: Sequence[_Entry]) -> list[list[str]]:
    shows = [speaker(entry.case.record) if entry.case.record else None for entry in entries]
    names = dict.fromkeys(name for show in shows if show for name in show.note.record["results"])
    return [
        [name, *(show.result(name) if show and name in show.note.record["results"] else "—" for show in shows)]
        for name in list(names)[:_RESULTS]
    ]


def _governing(show: Show, worst: Node, check: CheckRecord | None) -> str:
    say, words = show.say, []
    for kind, name in worst.path:
        named = {"part": say("part {name}", name=name), "load case": say("load case {name}", name=name)}
        words.append(named.get(kind, say("the load cases combined")))
    if check:
        words.append(say("check “{title}”", title=check["title"]))
    return say("What governs: {case}:", case=", ".join(words))


def _studies(record: Record, show: Show, worst: Node) -> Report:
    """Each size that was found, and the other studies of the case that governs."""
    sized = [(case, case.record["sizing"]) for case in nodes(record) if case.record and "sizing" in case.record]
    for case, study in sized[:_ROWS]:
        if case.path:
            yield f"{case_name(show, case)}:"
        yield from sizing.report(study, show)
    if len(sized) > _ROWS:
        yield show.say("The note has the sizes of {count} more cases.", count=len(sized) - _ROWS)
    if worst.record and "sizing" not in worst.record:
        yield from study_reports(worst.record, speaker(worst.record))


def _warnings(record: Record, show: Show) -> Report:
    """Each warning and each problem once, with the cases that have it."""
    warned: dict[str, list[str]] = {}
    refused: dict[tuple[str, ...], list[str]] = {}
    cases = list(calculations(record))
    for case in cases:
        if case.record is None:
            refused.setdefault(tuple(refusal_report(show, case.problems)), []).append(case_name(show, case))
            continue
        for text in dict.fromkeys(warning.text for warning in warnings_of(case.record, show)):
            warned.setdefault(text, []).append(case_name(show, case))
    for text, names in list(warned.items())[:_GROUPS]:
        yield Caution(text if len(names) == len(cases) else f"{text} ({some_of(show, names)})")
    for lines, names in list(refused.items())[:_GROUPS]:
        yield Caution(show.say("{cases} cannot run:", cases=some_of(show, names)))
        yield from lines
    if more := max(0, len(warned) - _GROUPS) + max(0, len(refused) - _GROUPS):
        yield Caution(show.say("The note has {count} more warnings and problems.", count=more))
