"""One case, worked out with the studies that it asks for. Only those are imported.

A study's `work(job, planner, inner)` gives the case with its own findings added. `inner` works out a job without it.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from typing import ClassVar, Protocol, TypeAlias, TypeVar

from calctrace.errors import CalctraceError, Problem
from calctrace.evaluate.evaluation import Evaluation, evaluate
from calctrace.evaluate.objections import require_sound
from calctrace.job.model import Entry, Job
from calctrace.job.scatter import scattered
from calctrace.job.studies import STUDIES
from calctrace.plan.model import Notice
from calctrace.plan.planner import Planner
from calctrace.record.context import Context

IDLE_SCATTER = "The distribution of {name} is not used: the job has no `uncertainty`."
IDLE_VALUE = "The value given for {name} is not used: `solve` seeks it."


class Study(Protocol):
    """What a study found. The record holds its account under `key`."""

    key: ClassVar[str]

    def record(self, context: Context) -> Mapping[str, object]: ...


Found = TypeVar("Found", bound=Study)


@dataclass(frozen=True)
class Worked:
    """`evaluation` is the calculation that the note shows in full. `warnings` are the studies' own."""

    evaluation: Evaluation
    studies: tuple[Study, ...] = ()
    warnings: tuple[Notice, ...] = ()

    def adding(self, study: Study, *warnings: Notice) -> Worked:
        return Worked(self.evaluation, (*self.studies, study), (*self.warnings, *warnings))

    def warning(self, *warnings: Notice) -> Worked:
        return Worked(self.evaluation, self.studies, (*self.warnings, *warnings)) if warnings else self

    def study(self, kind: type[Found]) -> Found | None:
        return next((study for study in self.studies if isinstance(study, kind)), None)


Inner: TypeAlias = Callable[[Job], Worked]


def work(job: Job, planner: Planner) -> Worked:
    inner: Inner = partial(_alone, planner=planner)
    for key in STUDIES:
        if key in job.studies:
            inner = partial(import_module(f"{__package__}.{key}").work, planner=planner, inner=inner)
    try:
        worked = inner(job)
    except CalctraceError as error:
        if job.found or any(problem.kind == "missing" for problem in error.problems):
            raise
        worked = _sparing(job, inner, len(planner.book(job).attachments), error.problems[0])
    return worked.warning(*_idle(job, worked))


def _sparing(job: Job, inner: Inner, count: int, problem: Problem) -> Worked:
    """A check that no result needs, and that cannot be worked out, is left unmade. The job still gives its results."""
    spared = dict.fromkeys(range(count), problem)
    plan = inner(replace(job, spared=spared)).evaluation.plan
    for index in plan.spared:
        try:
            inner(replace(job, spared={other: each for other, each in spared.items() if other != index}))
        except CalctraceError as error:
            spared[index] = error.problems[0]
        else:
            del spared[index]
    return inner(replace(job, spared=spared))


def _alone(job: Job, planner: Planner) -> Worked:
    evaluation = evaluate(planner.plan(job))
    require_sound(evaluation)
    return Worked(evaluation)


def _idle(job: Job, worked: Worked) -> list[Notice]:
    """Warns of what the job says of its inputs to no effect, given the studies that ran."""
    is_sampled = any(study.key == "uncertainty" for study in worked.studies)
    idle = [] if is_sampled else [Notice(IDLE_SCATTER, {"name": name}) for name in scattered(job)]
    solved = (name for name, value in worked.evaluation.planned.inputs.values.items() if value.origin == "solved")
    return idle + [Notice(IDLE_VALUE, {"name": name}) for name in solved if isinstance(job.given.get(name), Entry)]
