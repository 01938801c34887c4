"""The combined case of a part: the rows of its load cases, stacked into one spectrum."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

import numpy as np

from calctrace.errors import CalctraceError, Problems
from calctrace.evaluate.evaluation import Evaluation
from calctrace.evaluate.values import is_word
from calctrace.job.cases import inherited
from calctrace.job.combining import Combining
from calctrace.job.formula import typed_title
from calctrace.job.model import Job, Joined, Known, Overlay, Stated, Wanted
from calctrace.job.overlay import lay_over, merged, trying, without
from calctrace.job.sections import names_in, names_in_formulas
from calctrace.job.studies.solve import is_sizing, read_aim, read_sizes
from calctrace.plan.model import Plan
from calctrace.plan.planner import Planner
from calctrace.plan.premises import THE_JOB
from calctrace.studies.worked import Worked, work
from calctrace.units import ONE, convert, parse_unit

Item = TypeVar("Item")


def work_combined(part: Job, combining: Combining, cases: Mapping[str, Evaluation], planner: Planner) -> Worked:
    job = combined_job(part, combining, cases, planner)
    if not job.studies:
        return work(job, planner)
    from calctrace.running.combined_studies import work_studies

    return work_studies(job, combining, cases, planner)


def combined_job(part: Job, combining: Combining, cases: Mapping[str, Evaluation], planner: Planner) -> Job:
    """Whatever else it needs must be the same in all the load cases. What it does not need is left to them."""
    own = combining.overlay
    job = without(_gathered(inherited(part), cases), _twins(combining, cases))
    job = lay_over(job, Overlay(given=dict(_stacked(combining, cases))))
    sized = [name for name, stated in part.given.items() if isinstance(stated, Known) and stated.origin == "solved"]
    job, aims = _seeking(lay_over(job, own), _feeding(combining, cases).difference(sized, own.given), planner)
    job = replace(job, also=(*combining.join, *sized, *aims))
    settled = {*combining.join, *sized, *aims[:1], *own.given, *own.define, *own.choose}
    differing = {
        name for name in (*job.given, *job.define, *job.choose) if name not in settled and _differs(name, cases)
    }

    plan, problems = _plan(job, planner), Problems()
    stated = [c for c in plan.checks if typed_title(c.guard.text, job.check) in own.check]
    deciding = [c for c in plan.checks if c.guard.deciding and (c.guard.method is not THE_JOB or c in stated)]
    needed = [
        *(wanted.name for wanted in own.find or ()),
        *own.expect,
        *aims,
        *(n for c in deciding for n in c.operands),
    ]
    for name in sorted(differing & plan.upstream(needed)):
        mend = "Add it to `join`, give it one value for all of them, or give it under `combined`."
        if plan.units.get(name, ONE).dimension == parse_unit("s").dimension:
            mend = "State every load case for the same span of time, with its counts scaled to that span."
        problems.add(f"The combined case needs {name}, which differs between the load cases.", mend, combining.place)
    tables = {plan.quantities[name].rows for name in combining.join} - {""}
    for name in sorted(plan.upstream(needed) - differing - settled):
        values = (each.values.get(name) for each in cases.values())
        is_stated = name in job.given or name in job.define
        if (
            is_stated
            and plan.quantities[name].rows in tables
            and any(np.size(value) > 1 for value in values if value is not None)
        ):
            cause = f"{name} has a row for each row of a load case, so the combined case needs it joined."
            problems.add(cause, "Add it to `join`.", combining.place)
    problems.raise_if_any()

    spent = _feeding(combining, cases) - plan.upstream(needed) - settled
    job = _without_what_reads(job, differing | spent.intersection([*job.given, *job.define, *job.choose]))
    plan = _plan(job, planner)
    used = settled.union((slot.name for slot in plan.slots.values() if slot.used), *(s.gives for s in plan.steps))
    job = _without_what_reads(job, {*job.given, *job.define, *job.choose} - used)
    job = replace(job, waive={name: entry for name, entry in job.waive.items() if name in used or name in own.waive})
    return _computable(job, planner)


def _seeking(job: Job, feeding: Collection[str], planner: Planner) -> tuple[Job, list[str]]:
    """The job with a value that stands in for what its `solve` seeks; and that name, with those that it aims at."""
    if "solve" not in job.studies:
        return job, []
    if is_sizing(job):
        sizes = read_sizes(job, lambda: planner.book(job).quantities)
        names, opened = [sizes.name], sizes.tried_in(job, (sizes.among or sizes.ends)[-1])
    else:
        aim = read_aim(job, lambda: planner.book(job).quantities)
        names, opened = [each for each in (aim.name, aim.target, aim.wanted) if isinstance(each, str)], aim.job
    if names[0] in feeding:
        cause = f"solve: The load cases need {names[0]} too, so it cannot be sought for the combined case alone."
        raise CalctraceError(cause, "Put `solve` beside `load_cases`.", job.studies["solve"].place)
    return job if names[0] in job.given else trying(job, {names[0]: opened.given[names[0]]}), names


def _plan(job: Job, planner: Planner) -> Plan:
    """As far as the job goes: it may still hold inputs that nothing reads, and results that it cannot give."""
    job = replace(job, about={})
    known = {*planner.book(job).quantities, *names_in_formulas(job), *job.also}
    return planner.plan(_computable(without(job, set(job.given) - known), planner), trial=True).plan


def _computable(job: Job, planner: Planner) -> Job:
    """Without the results that only a load case by itself has."""

    def is_had(name: str) -> bool:
        try:
            planner.plan(replace(job, find=(Wanted(name),), expect={}), trial=True)
        except CalctraceError as error:
            return not all(problem.kind == "missing" for problem in error.problems)
        return True

    known = {*planner.book(job).quantities, *job.given, *job.define}
    find = tuple(wanted for wanted in job.find if wanted.name in known and is_had(wanted.name))
    return replace(job, find=find, expect={name: entry for name, entry in job.expect.items() if name in known})


def _without_what_reads(job: Job, names: set[str]) -> Job:
    """Without these names, and without the job's own formulas and checks that would read them."""
    gone = set(names)
    while more := {name for name, entry in job.define.items() if names_in([entry.content]) & gone} - gone:
        gone |= more
    check = {title: entry for title, entry in job.check.items() if not names_in([entry.content]) & gone}
    return without(replace(job, check=check), gone)


def _gathered(part: Job, cases: Mapping[str, Evaluation]) -> Job:
    """The part with all that any of its load cases states."""
    jobs = [each.job for each in cases.values()][::-1]
    for job in jobs:
        define = {name: entry for name, entry in job.define.items() if name not in job.also or name in part.define}
        given, define = _new(job.given, part.given), _new(define, part.define)
        about = _new(job.about, part.about) | {name: job.about[name] for name in job.about.keys() & {*given, *define}}
        part = merged(part, Overlay(given=given, define=define, choose=job.choose, waive=job.waive, about=about))
    lists = {tuple(entry.content for entry in job.methods) for job in jobs}
    return lay_over(part, Overlay(methods=jobs[0].methods if len(lists) == 1 else None))


def _new(stated: Mapping[str, Item], before: Mapping[str, Item]) -> dict[str, Item]:
    return {name: item for name, item in stated.items() if item is not before.get(name)}


def _feeding(combining: Combining, cases: Mapping[str, Evaluation]) -> set[str]:
    """All that the joined rows are computed from."""
    return {name for plan in {each.plan for each in cases.values()} for name in plan.upstream(combining.sources)}


def _twins(combining: Combining, cases: Mapping[str, Evaluation]) -> set[str]:
    """What the load cases state in another form of a joined quantity, such as a half of it."""
    kept = {name for name in combining.join if combining.source_of(name) == name}
    steps = (step for each in cases.values() for step in each.plan.steps)
    return {
        step.operands[0] for step in steps if step.rule.conversion and len(step.operands) == 1 and step.gives[0] in kept
    }


def _stacked(combining: Combining, cases: Mapping[str, Evaluation]) -> Iterator[tuple[str, Stated]]:
    """A single value is repeated down the rows of its case."""
    sources = {name: combining.source_of(name) for name in combining.join}
    counts = {}
    for case, each in cases.items():
        lengths = {name: np.size(each.values[source]) for name, source in sources.items()}
        if len(several := set(lengths.values()) - {1}) > 1:
            listed = ", ".join(f"{name} has {length}" for name, length in lengths.items())
            cause = f"In '{case}', what is joined differs in its number of rows: {listed}."
            raise CalctraceError(cause, "Join the columns of one table.", combining.place)
        counts[case] = several.pop() if several else 1
    for name, source in sources.items():
        unit, columns = next(iter(cases.values())).plan.units.get(source, ONE), []
        for case, each in cases.items():
            value = each.values[source]
            value = value if is_word(value) else convert(value, each.plan.units[source], unit)
            columns.append(np.broadcast_to(value, counts[case]))
        entry = combining.join[name]
        yield name, Joined(np.concatenate(columns), unit, entry.content, source, counts, entry.place)


def _differs(name: str, cases: Mapping[str, Evaluation]) -> bool:
    """An answer that a load case has found for itself counts as differing."""
    first, *others = cases.values()
    given = first.planned.inputs.values.get(name)
    return bool(given and given.origin == "solved") or not all(_is_alike(name, first, other) for other in others)


def _is_alike(name: str, one: Evaluation, other: Evaluation) -> bool:
    if name in one.job.given and name in other.job.given:
        first, second = (each.planned.inputs.values.get(name) for each in (one, other))
        if first is second or first is None or second is None:  # None belongs to no method of these cases
            return first is second
        if is_word(first.value):
            return bool(np.array_equal(first.value, second.value))
        if first.unit.dimension != second.unit.dimension or np.shape(first.value) != np.shape(second.value):
            return False
        return bool(np.allclose(first.value, convert(second.value, second.unit, first.unit), rtol=1e-12, atol=0))
    texts = [[each[name].content for each in (job.define, job.choose) if name in each] for job in (one.job, other.job)]
    return bool(texts[0]) and texts[0] == texts[1]
