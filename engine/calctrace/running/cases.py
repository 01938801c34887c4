"""What the runner needs of any case: its job, its methods, and its result from those under it."""

from __future__ import annotations

from collections.abc import Sequence

from calctrace.catalogue.rulebook import Rulebook
from calctrace.errors import CalctraceError
from calctrace.job.cases import Case
from calctrace.job.model import Job
from calctrace.job.overlay import without
from calctrace.job.sections import names_in_formulas
from calctrace.judge.tree import of_cases
from calctrace.plan.planner import Planner
from calctrace.plan.premises import demand_named
from calctrace.running.governing import governing
from calctrace.running.result import Result


def job_of(case: Case, planner: Planner) -> Job:
    """Without those of the job's own inputs that only other cases' formulas know. A demand is never left out."""
    job = case.job
    if not (spare := case.spare.intersection(job.given).difference(job.also, job.expect, (w.name for w in job.find))):
        return job
    spare = spare.difference(planner.book(job).quantities)
    spare = spare and spare - names_in_formulas(job)
    spare = frozenset(name for name in spare if demand_named(name, planner.catalogue) is None)
    return without(job, spare) if spare else job


def book_of(case: Case, planner: Planner) -> Rulebook | None:
    try:
        return planner.book(case.job)
    except CalctraceError:
        return None


def parent_of(
    case: Case, children: Sequence[Result], joined: Sequence[str] = (), cumulative: Sequence[str] = ()
) -> Result:
    basis, names = governing([child for child in children if child.verdict])
    expecting = [child.case.name for child in children if any(leaf.job.expect for leaf in child.case.leaves())]
    verdict = of_cases({child.case.name: child.verdict for child in children}, names, expecting, joined, cumulative)
    return Result(case, verdict, children=tuple(children), basis=basis, joined=tuple(joined))
