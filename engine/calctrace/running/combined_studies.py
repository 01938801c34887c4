"""The studies of a combined case: each is made of the inputs that act on it, directly or through the joined rows."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from calctrace.errors import CalctraceError
from calctrace.evaluate.evaluation import Evaluation
from calctrace.job.combining import Combining
from calctrace.job.model import Entry, Job, Known
from calctrace.job.scatter import scattered
from calctrace.job.settings import named_by, narrowed
from calctrace.plan.model import Notice
from calctrace.plan.planner import Planner
from calctrace.running.feeding import Feeder
from calctrace.studies.worked import IDLE_SCATTER, Worked, work

LEFT_OUT = "`sweep` is made in each load case, but not in the combined one, whose rows of {name} it would replace."


def work_studies(job: Job, combining: Combining, cases: Mapping[str, Evaluation], planner: Planner) -> Worked:
    """`cases` are the load cases that are joined."""
    _require_values(job, cases)
    feeder = Feeder(planner, job, combining, cases, dict.fromkeys(_varied(job, cases)))
    studies = {key: entry for key in job.studies if (entry := _acting(key, feeder, combining.join))}
    worked = work(replace(feeder.job, studies=studies), feeder)
    # The load cases say for themselves that a scatter is idle.
    warnings = [each for each in worked.warnings if each.text != IDLE_SCATTER or each.values["name"] in job.given]
    warnings += [Notice(LEFT_OUT, {"name": name}) for name in named_by(job, "sweep") if name in combining.join]
    return Worked(feeder.shown(worked.evaluation), worked.studies, tuple(warnings))


def _require_values(job: Job, cases: Mapping[str, Evaluation]) -> None:
    """A load case that lacks a swept input is shown at its own worst point, which its fellows need not share."""
    for name in named_by(job, "sweep"):
        if any(isinstance(each.job.given.get(name), Known) for each in cases.values()):
            cause = f"sweep: {name} has no value at which the rows of the load cases could be joined."
            raise CalctraceError(cause, f"Put {name} under `given` too.", job.studies["sweep"].place)


def _varied(job: Job, cases: Mapping[str, Evaluation]) -> Iterator[str]:
    """The inputs of the load cases that a study moves from their own values."""
    for each in cases.values():
        if "uncertainty" in job.studies:
            yield from scattered(each.job)
        if "sensitivity" in job.studies:
            yield from named_by(job, "sensitivity") or each.planned.used


def _acting(key: str, feeder: Feeder, joined: Collection[str]) -> Entry | None:
    """A study without the inputs that act only on load cases by themselves. None if it is left with no input."""
    entry, names = feeder.job.studies[key], named_by(feeder.job, key)
    if key == "sweep":
        return narrowed(entry, [name for name in names if name in feeder.acting and set(names).isdisjoint(joined)])
    if key == "sensitivity" and names:
        aliases = [feed.alias for feed in feeder.feeds]
        aliases += [name for name in names if name in feeder.own and name not in (*aliases, *joined)]
        return narrowed(entry, aliases)
    return entry if key != "uncertainty" or scattered(feeder.job) else None
