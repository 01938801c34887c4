"""Runs a tree of cases."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calctrace.errors import CalctraceError
from calctrace.job.cases import Case, case_tree
from calctrace.job.model import Job
from calctrace.job.studies.solve import is_sizing
from calctrace.judge.evaluated import verdict_of
from calctrace.plan.model import Notice
from calctrace.plan.planner import Planner
from calctrace.plan.unused import UNUSED
from calctrace.progress import progress
from calctrace.running.cases import book_of, job_of, parent_of
from calctrace.running.result import Result
from calctrace.studies.worked import work


def run_tree(job: Job, planner: Planner) -> Result:
    with planner.sharing_values():
        return run_case(case_tree(job, lambda each: planner.book(each).quantities), planner)


def run_case(case: Case, planner: Planner) -> Result:
    """A child that cannot run is kept with its problems; it is an error only if none can."""
    if not case.children:
        job = job_of(case, planner)
        worked = work(job, planner)
        if case.kind in ("part", "load case"):
            idle = (Notice(UNUSED, {"name": name}) for name in case.job.given if name not in job.given)
            worked = worked.warning(*idle)
        return Result(case, verdict_of(worked.evaluation), worked)
    is_part = case.children[0].kind == "load case"
    if is_part and (is_sizing(case.job) or _is_solved_whole(case)):
        from calctrace.running.seeking import sought

        return sought(case, planner, run_case)
    children = []
    with progress("Cases", len(case.children)) as advance:
        for child in case.children:
            children.append(_run_child(child, planner))
            advance(1)
    if not any(child.verdict for child in children):
        raise _none_runs(children)
    if not is_part:
        return parent_of(case, children)
    from calctrace.running.part import part_of

    return part_of(case, children, planner)


def _is_solved_whole(part: Case) -> bool:
    """Load cases that are combined cannot each have an answer of their own."""
    return "solve" in part.job.studies and part.combining is not None and not part.combining.overlay.solve


def _run_child(case: Case, planner: Planner) -> Result:
    try:
        result = run_case(case, planner)
    except CalctraceError as error:
        return Result(case, None, problems=error.problems, book=book_of(case, planner))
    return replace(result, book=book_of(case, planner)) if case.kind == "variant" else result


def _none_runs(failed: Sequence[Result]) -> CalctraceError:
    common = [problem for problem in failed[0].problems if all(problem in each.problems for each in failed)]
    own = [
        replace(problem, cause=f"{str(each.case.kind).capitalize()} '{each.case.name}': {problem.cause}")
        for each in failed
        for problem in each.problems
        if problem not in common
    ]
    return CalctraceError([*common, *own])
