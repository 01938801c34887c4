"""`solve` for a whole part, which has one value of the input in all its load cases."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import cast

from calctrace.errors import CalctraceError, Problem
from calctrace.evaluate.evaluation import evaluate
from calctrace.job.cases import Case
from calctrace.job.model import Job, Known, Wanted
from calctrace.job.overlay import trying, without_expectations
from calctrace.job.studies.solve import is_sizing, read_aim, read_sizes
from calctrace.plan.planner import Planner
from calctrace.running.cases import job_of
from calctrace.running.combined import combined_job
from calctrace.running.feeding import Feeder
from calctrace.running.result import Result
from calctrace.studies.sizing import Trial, find_size, trial_of
from calctrace.studies.solve import Solution
from calctrace.studies.worked import work
from calctrace.units import Unit

Run = Callable[[Case, Planner], Result]


def sought(part: Case, planner: Planner, run: Run) -> Result:
    if any(child.job.studies["solve"] is not part.job.studies["solve"] for child in part.children):
        cause = "A load case has a `solve` of its own, though its part has one."
        raise CalctraceError(cause, "Keep `solve` on the part, or on its load cases.", part.job.studies["solve"].place)
    bare = part.changed(lambda job: replace(without_expectations(job), studies={}))
    if combining := part.combining:
        bare = replace(bare, combining=replace(combining, overlay=replace(combining.overlay, expect={})))
    return (_sized if is_sizing(part.job) else _solved)(part, bare, planner, run)


def _sized(part: Case, bare: Case, planner: Planner, run: Run) -> Result:
    sizes = read_sizes(part.job, lambda: planner.book(part.job).quantities)

    def attempt(size: float) -> Trial:
        result = run(bare.changed(lambda job: sizes.tried_in(job, size)), planner)
        problems: list[Problem] = [problem for child in result.children for problem in child.problems]
        if problems or not result.verdict:
            raise CalctraceError(problems)
        cases = {child.case.name: child.worked.evaluation for child in result.children if child.worked}
        return trial_of(result.verdict.status, cases, sizes)

    sizing = find_size(sizes, attempt)
    return replace(run(part.changed(lambda job: sizes.tried_in(job, sizing.answer)), planner), sizing=sizing)


def _solved(part: Case, bare: Case, planner: Planner, run: Run) -> Result:
    """The combined case is to meet the target. The load cases are then worked at its answer."""
    assert part.combining and bare.combining
    aim, entry = read_aim(part.job, lambda: planner.book(part.job).quantities), part.job.studies["solve"]
    unit = aim.ends[0].typed_in
    if aim.name in part.combining.join:
        mend = "Multiply it by a factor under `join`, and solve for the factor."
        raise CalctraceError(f"solve: {aim.name} is joined, so one number cannot take its place.", mend, aim.place)

    def at(case: Case, value: float, held: Unit) -> Case:
        def tried(job: Job) -> Job:
            shown = () if aim.name in (each.name for each in job.find) else (Wanted(aim.name, unit, unit.text),)
            studies = {key: each for key, each in job.studies.items() if key != "solve"}
            known = Known(value, held, aim.place, "solved")
            also = (*job.also, aim.wanted) if isinstance(aim.wanted, str) else job.also
            return trying(replace(job, find=(*shown, *job.find), also=also, studies=studies), {aim.name: known})

        assert case.combining
        combining = replace(case.combining, overlay=replace(case.combining.overlay, solve=entry))
        return replace(case.changed(tried), combining=combining)

    stand_in = cast(Known, aim.job.given[aim.name])
    start = at(bare, float(stand_in.value), stand_in.unit)
    assert start.combining
    joined = (child for child in start.children if start.combining.takes(child.name))
    cases = {child.name: evaluate(planner.plan(job_of(child, planner))) for child in joined}
    job = combined_job(start.job, start.combining, cases, planner)
    worked = work(job, Feeder(planner, job, start.combining, cases, ()))
    answer = cast(Solution, worked.study(Solution)).answer
    return run(at(part, answer, worked.evaluation.plan.units[aim.name]), planner)
