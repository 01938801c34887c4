"""The load cases of a part together: their combined case, and what they answer for each other."""

from __future__ import annotations

from dataclasses import replace

from calctrace.errors import CalctraceError
from calctrace.evaluate.evaluation import Evaluation
from calctrace.job.cases import Case, inherited
from calctrace.job.combining import Combining
from calctrace.job.model import Job
from calctrace.judge.evaluated import verdict_of
from calctrace.judge.part import answered_elsewhere, decided_by, doubts_together, requirements_answered, uncombined
from calctrace.plan.model import Notice, Plan
from calctrace.plan.planner import Planner
from calctrace.running.cases import book_of, parent_of
from calctrace.running.combined import work_combined
from calctrace.running.result import Result

ALONE = "This load case is not combined, so its {name} is judged as if no other load acted in the same life."


def part_of(case: Case, children: list[Result], planner: Planner) -> Result:
    """The load cases of a part, with their combined case and what they answer for each other."""
    ran = {child.case.name: child.worked.evaluation for child in children if child.worked}
    combining, whole = case.combining, None
    joined = [child.case.name for child in children if combining and combining.takes(child.case.name)]
    if combining and joined:
        children.append(_combined(case, combining, {name: ran.get(name) for name in joined}, planner))
        whole = children[-1].worked.evaluation if children[-1].worked else None
    requirements = requirements_answered([*ran.values(), *([whole] if whole else [])])
    used_by = {plan: _used(plan) for plan in {each.plan for each in (*ran.values(), *([whole] if whole else []))}}
    used = set().union(*used_by.values())
    decided = decided_by(whole.plan) if whole else set()
    for index, child in enumerate(children):
        if (own := ran.get(child.case.name)) is None:
            continue
        by, feeding = None, set()
        if combining and whole and child.case.name in joined:
            sources = [combining.source_of(name) for name in combining.join if name in decided]
            shared = decided.difference(combining.join, combining.overlay.given, combining.overlay.define)
            by, feeding = whole, own.plan.upstream(sources) | shared.intersection([*whole.job.given, *whole.job.define])
        elsewhere = answered_elsewhere(own, requirements, by, feeding)
        verdict = verdict_of(own, elsewhere) if any(elsewhere) else child.verdict
        others = used - used_by[own.plan]
        shared_names = (name for name in others if _statement(child.case.job, name) is _statement(case.job, name))
        used_elsewhere = frozenset(shared_names).union(feeding) - used_by[own.plan]
        if whole and child.worked and child.case.name not in joined:
            alone = (Notice(ALONE, {"name": name}) for name in uncombined([own, whole]))
            child = replace(child, worked=child.worked.warning(*alone))
        children[index] = replace(child, verdict=verdict, elsewhere=elsewhere, used_elsewhere=used_elsewhere)
    return parent_of(case, children, joined, [] if combining or case.exclusive else uncombined(ran.values()))


def _used(plan: Plan) -> set[str]:
    return {name for name, slot in plan.slots.items() if slot.used}.union(*(step.gives for step in plan.steps))


def _statement(job: Job, name: str) -> object:
    return job.given.get(name) or job.define.get(name) or job.choose.get(name)


def _combined(part: Case, combining: Combining, cases: dict[str, Evaluation | None], planner: Planner) -> Result:
    case = Case(replace(inherited(part.job), expect=combining.overlay.expect), "combined", "combined")
    try:
        if lost := [name for name, each in cases.items() if each is None]:
            raise CalctraceError(f"The load case '{lost[0]}' cannot run.", "Mend that first.", combining.place)
        worked = work_combined(part.job, combining, {name: each for name, each in cases.items() if each}, planner)
    except CalctraceError as error:
        return Result(case, None, problems=error.problems, book=book_of(case, planner))
    doubted = doubts_together([each for each in cases.values() if each])
    warnings = (Notice(text, withholds=True) for text in doubted)
    return Result(case, verdict_of(worked.evaluation, doubted=doubted), worked.warning(*warnings))
