"""Checks what a record says of its studies, as far as the record alone can show."""

from __future__ import annotations

from collections import Counter

from calctrace.audit.findings import Findings
from calctrace.audit.outcomes import check_copy
from calctrace.issued.amounts import NUMERICAL_TOLERANCE, agree, as_float, quoted
from calctrace.issued.outline import case_name, runs_of
from calctrace.issued.speech import said
from calctrace.record.schema import STUDY_TRAITS, BatchRecord, Record, SizingRecord, SolutionRecord
from calctrace.record.tree import Branch, calculations, children, nodes, studies_in, that_ran
from calctrace.terms.calculator import to_si

_OUTCOMES = {
    "sweep": said("The points of the sweep"),
    "uncertainty": said("The Monte Carlo samples"),
    "sensitivity": said("The sensitivities"),
    "sizing": said("The other sizes that were tried"),
}


def check_studies(record: Record, findings: Findings) -> None:
    for key in studies_in(record):
        if what := _OUTCOMES.get(key, STUDY_TRAITS[key].outcome_only):
            findings.needs_engine(said("{study}, whose calculations are not in the record.", study=what))
    # Only today's methods draw figures.
    if record["figures"] and "verdict_rules" in record:
        findings.needs_engine(said("The data of the figures and listings, which plug-ins compute."))
    if "batch" in record:
        _check_batch(record["batch"], findings)
    if "solution" in record:
        with findings.trying(said("the solution")) as found:
            _check_solution(record["solution"], record, found)
    if "sizing" in record:
        with findings.trying(said("the size")) as found:
            _check_size(record["sizing"], record, found)


def check_solved(record: Record, findings: Findings) -> None:
    """An input is marked as solved just where its own case, one above it, or the combined case beside it seeks it."""
    sought: dict[tuple[Branch, ...], set[str]] = {}
    for node in nodes(record):
        if (case := node.record) is None:
            continue
        own = {study["name"] for study in (case.get("solution"), case.get("sizing")) if study}
        whole = (each.record for each in children(case) if each.path[-1].kind == "combined")
        joint = {each["solution"]["name"] for each in whole if each and "solution" in each}
        sought[node.path] = own | joint | sought.get(node.path[:-1], set())
        solved = {entry["name"] for entry in case["inputs"] if entry["origin"] not in ("given", "default", "joined")}
        if not solved <= sought[node.path] or (case["inputs"] and not own <= solved):
            cause = said("The input that is marked as solved is not the one that was solved for.")
            findings.about(case_name(node.path)).differs(cause)


def _check_batch(batch: BatchRecord, findings: Findings) -> None:
    if any(count > batch["counts"][status] for status, count in Counter(batch["status"]).items()):
        findings.differs(said("Its counts of rows do not agree with the rows that it lists."))
    runs: Counter[str] = Counter()
    for lines, status in runs_of(batch):
        runs[status] += len(lines)
    if any(count > batch["counts"][status] for status, count in runs.items()):
        findings.differs(said("Its counts of rows do not agree with the rows that it lists."))


def _check_size(sizing: SizingRecord, record: Record, findings: Findings) -> None:
    for case in that_ran(calculations(record)).values():
        if any(entry["name"] == sizing["name"] and entry["origin"] == "solved" for entry in case["inputs"]):
            whole: Record = {**case, "units": record["units"] | case["units"]}
            check_copy(sizing["name"], sizing["answer"], sizing["unit"], whole, findings)


def _check_solution(solution: SolutionRecord, record: Record, findings: Findings) -> None:
    check_copy(solution["name"], solution["answer"], solution["unit"], record, findings)
    check_copy(solution["target"], solution["reached"], solution["target_unit"], record, findings)
    answer = as_float(solution["answer"])
    low, high = sorted(map(as_float, solution["between"]))
    if not (low <= answer <= high or agree(answer, low) or agree(answer, high)):
        findings.differs(said("Its answer is outside the range that was searched."))
    unit = record["units"][solution["target_unit"]]
    wanted, reached = to_si(solution["wanted"], unit), to_si(solution["reached"], unit)
    # A target of 0 is met to a part of the values near it, which only the search knows.
    if solution["kind"] != "jump" and wanted and not agree(wanted, reached, 2 * NUMERICAL_TOLERANCE):
        was, now = quoted(solution["wanted"]), quoted(solution["reached"])
        findings.differs(said("It reaches {now}, not its target {was}.", was=was, now=now))
    findings.needs_engine(said("The search that led to it."))
