"""A job for each row of a table."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from calctrace.arrays import Indices
from calctrace.errors import CalctraceError, Place, Problem, did_you_mean
from calctrace.evaluate.evaluation import evaluate
from calctrace.evaluate.objections import require_sound
from calctrace.job.fields.listing import bare
from calctrace.job.fields.table import FieldTable, is_field, read_field
from calctrace.job.model import Job
from calctrace.job.overlay import without_expectations
from calctrace.job.row_table import Table, read_table
from calctrace.job.rows import Rows
from calctrace.plan.model import Notice, Plan
from calctrace.plan.planner import Planner
from calctrace.plan.premises import demand_named
from calctrace.progress import progress
from calctrace.record.schema.studies import BatchOptionsRecord
from calctrace.running.agreement import require_agreement, require_one_reading, require_unchanged
from calctrace.running.cluster import run_on_cluster
from calctrace.running.workers import run_here
from calctrace.studies.outcomes import Flag, Outcomes
from calctrace.studies.ranking import Basis
from calctrace.studies.rows import files_read, plan_rows
from calctrace.studies.samples import is_slow, steps_after
from calctrace.studies.worked import Worked, work
from calctrace.units import convert

PASSED_OVER = "Lines among the rows of the table were passed over: {count}, from line {line} on."
IDLE_LABEL = (
    "The column '{heading}' is no input, so every row takes {name} from the job. "
    'Head it {name}; or, if it only names the rows, add --label "{heading}".'
)

IDLE_FIELD = (
    "{file} has '{heading}', but no input takes it, so every node has the job's own {name}. "
    'Give {name} by `field`; or, to leave it out, add --label "{heading}".'
)

LISTED = 15  # rows that are ranked
_TASK, _SLOW_TASK = 65_536, 32  # rows
_TASK_NUMBERS = 4_000_000  # in the longest column of all of a task's rows
_EXPLAINED = 100  # refused rows that are run again alone, for a message with their own numbers


@dataclass(frozen=True)
class Batch:
    """`ranked` are the first rows that stand, from the one that governs, of which `worked` is the full calculation.

    With no `basis` they are in the table's order. `problems` says why each row that does not stand is refused.
    """

    job: Job
    options: BatchOptionsRecord
    table: Table
    outcomes: Outcomes
    basis: Basis | None
    ranked: Indices
    problems: Mapping[int, Problem]
    worked: Worked


def read_batch(
    job: Job, planner: Planner, cases: Sequence[Path], sheet: str = "", labels: Collection[str] = ()
) -> Table:
    """The rows of a table of cases, or the nodes of a solver's files."""
    keys = {**job.branches, **job.studies}
    for key in (key for key in keys if key in job.branches or key == "sweep"):
        mend = f"Remove `{key}`, and give what it varies as columns of the table."
        raise CalctraceError(f"A batch cannot run a job with `{key}`.", mend, keys[key].place)
    quantities = planner.book(job).quantities
    if is_field(job, cases):
        return read_field(cases, sheet, labels, job, quantities)
    return read_table(cases[0], sheet, labels, job, quantities, partial(demand_named, catalogue=planner.catalogue))


def run_batch(job: Job, planner: Planner, table: Table, options: BatchOptionsRecord, scheduler: str = "") -> Batch:
    """Run every row. A bad one is kept with its problem; it is an error only if all are bad."""
    job, place, groups = without_expectations(job), Place(str(table.path)), list(table.groups())
    outcomes = _run(job, planner, table, _tasks(job, planner, groups), scheduler)
    require_unchanged(outcomes.files, job)
    problems = _problems(job, planner, table, groups, outcomes)
    del groups
    if outcomes.refused.all():
        first = [*outcomes.problems] or [*problems.values()]
        raise CalctraceError([*first[:10], Problem("No row can be calculated.", "", place)])
    if not outcomes.used.intersection(table.inputs):
        cause = f"No result depends on the columns {', '.join(table.inputs)}, so every row would give the same."
        raise CalctraceError(cause, "Check `find`, and remove from `given` what they should replace.", place)
    basis = Basis(**options["basis"]) if options["basis"] else None
    numbers = [name for name, values in outcomes.results.items() if values.dtype != object]
    if basis and basis.name not in numbers:
        mend = did_you_mean(basis.name or "", numbers, "Add it to `find`.")
        raise CalctraceError(f"{basis.name} is not a result that is one number for each row.", mend, job.place)
    basis, ranked = outcomes.ranked(basis, LISTED)
    governing = int(ranked[0])
    worked = work(table.job_at(governing, job), planner)
    require_one_reading([*outcomes.files, *files_read(worked.evaluation.planned)])
    require_agreement(worked.evaluation, outcomes, governing, table.place(governing))
    doubts = (*_idle_labels(table, worked.evaluation.plan), *_idle_fields(table, worked.evaluation.plan))
    for doubt in doubts:
        outcomes.can_pass[:] = False
        outcomes.flag(Flag("warning", doubt.text.format_map(doubt.values)), np.flatnonzero(~outcomes.refused))
    worked = replace(worked, warnings=(*worked.warnings, *doubts, *_passed_over(table)))
    return Batch(job, options, table, outcomes, basis, ranked, problems, worked)


def _run(job: Job, planner: Planner, table: Table, tasks: Sequence[Rows], scheduler: str) -> Outcomes:
    # Once a large block has been freed, glibc keeps smaller ones for the next stretch, and need not clear their pages.
    np.empty(30 << 20, np.uint8)
    outcomes = Outcomes(len(table.rows))
    outcomes.refused[list(table.faults)] = True
    done = run_on_cluster(job, planner, tasks, scheduler) if scheduler else run_here(job, planner, tasks)
    with closing(done), progress("Rows", sum(len(task.rows) for task in tasks)) as advance:
        for task, own in done:
            outcomes.add(own, task.rows)
            advance(len(task.rows))
    return outcomes


def _passed_over(table: Table) -> Iterator[Notice]:
    for file in (table.file, *(table.others if isinstance(table, FieldTable) else ())):
        for passed in file.passed_over:
            if passed.why in ("comment", "statistics"):
                yield Notice(PASSED_OVER, {"count": str(passed.count), "line": str(passed.lines[0][0])})


def _idle_fields(table: Table, plan: Plan) -> Iterator[Notice]:
    """A component that bears the name of an input, while every node takes that input from the job."""
    idle = table.idle if isinstance(table, FieldTable) else {}
    for name in (name for name in plan.quantities if len(name) > 2 and bare(name) in idle):
        if name not in table.inputs and (name in plan.slots or plan.quantities[name].demand):
            file, component = idle[bare(name)]
            yield Notice(IDLE_FIELD, {"file": file.name, "heading": component.name, "name": name}, withholds=True)


def _idle_labels(table: Table, plan: Plan) -> Iterator[Notice]:
    """A column that looks like a demand, while every row takes that demand from the job."""
    fixed = [
        each.quantity.name for each in plan.demands if plan.upstream([each.quantity.name]).isdisjoint(table.inputs)
    ]
    for heading, unit in table.measures.items():
        if alike := [name for name in fixed if name in plan.units and plan.units[name].dimension == unit.dimension]:
            yield Notice(IDLE_LABEL, {"heading": heading, "name": alike[0]}, withholds=True)


def _tasks(job: Job, planner: Planner, groups: Sequence[Rows]) -> list[Rows]:
    """The groups in pieces, short where rows go one by one. They do not depend on who runs them, so nor do results."""
    size = _SLOW_TASK if "solve" in job.studies else _TASK
    largest = max(groups, key=lambda group: len(group.rows), default=None)
    if largest and len(largest.rows) > _SLOW_TASK < size:
        try:
            planned = plan_rows(job, planner, largest)[0]
        except CalctraceError:  # it is reported for each of its rows
            pass
        else:
            longest = max((np.size(given.value) for given in planned.inputs.values.values()), default=1)
            slow = is_slow(steps_after(planned.plan, largest.numbers))
            size = _SLOW_TASK if slow else int(np.clip(_TASK_NUMBERS // longest, _SLOW_TASK, _TASK))
    tasks = [group.part(start, start + size) for group in groups for start in range(0, len(group.rows), size)]
    if len(tasks) > 1 and len(tasks[0].rows) > _SLOW_TASK:  # the first only shows how long the others will take
        tasks[:1] = tasks[0].part(0, size // 5), tasks[0].part(size // 5, size)
    return [task for task in tasks if len(task.rows)]


def _problems(
    job: Job, planner: Planner, table: Table, groups: Sequence[Rows], outcomes: Outcomes
) -> dict[int, Problem]:
    reasons: dict[int, list[Flag]] = {}
    for flag in (flag for flag in outcomes.flags if flag.refuses):
        for row in outcomes.rows_of(flag).tolist():
            reasons.setdefault(row, []).append(flag)
    causes = {row: " ".join(flag.sentence() for flag in flags) for row, flags in reasons.items()}
    terse = [row for row in sorted(reasons) if all(flag.kind != "error" for flag in reasons[row])][:_EXPLAINED]
    for group in groups if terse and "solve" not in job.studies else ():
        if indices := np.flatnonzero(np.isin(group.rows, terse)).tolist():
            causes |= _explained(job, planner, group, indices)
    problems = table.faults | {row: Problem(cause, "", table.place(row)) for row, cause in causes.items()}
    return dict(sorted(problems.items()))


def _explained(job: Job, planner: Planner, group: Rows, indices: Sequence[int]) -> dict[int, str]:
    planned, causes = plan_rows(job, planner, group)[0], {}
    for index in indices:
        values = {
            name: convert(column[index], unit, planned.plan.units[name])
            for name, (column, unit) in group.numbers.items()
        }
        try:
            require_sound(evaluate(planned.with_values(values)))
        except CalctraceError as error:
            causes[int(group.rows[index])] = " ".join(problem.cause for problem in error.problems)
    return causes
