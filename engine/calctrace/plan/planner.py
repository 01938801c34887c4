"""Makes the plan of a job, or reports everything that stands in its way."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from calctrace.catalogue.catalogue import Catalogue
from calctrace.catalogue.rulebook import Rulebook, make_rulebook
from calctrace.declare.guards import Figure, Guard
from calctrace.declare.quantity import Quantity
from calctrace.errors import CalctraceError, Problems, did_you_mean
from calctrace.job.model import Entry, Job, Stated, Value, Wanted
from calctrace.job.values import read_value
from calctrace.plan.assemble import Assembler
from calctrace.plan.attach import Reach, reach_from
from calctrace.plan.demands import demands_of
from calctrace.plan.graph import Lack, Node, in_order
from calctrace.plan.inputs import Planned, bind
from calctrace.plan.measures import Measures
from calctrace.plan.missing import explain_lacks
from calctrace.plan.model import Notice, Plan, Slot
from calctrace.plan.premises import Premises, read_premises, shown_besides
from calctrace.plan.redirects import redirected
from calctrace.plan.routes import Router
from calctrace.plan.unused import unused

LATER_EDITION = "The job names no edition of {method}, so that of {edition} is used. A later one is installed: {later}."

_KEPT = 256  # plans


class Planner:
    """Plans jobs against one catalogue. Jobs that differ only in their numbers get the same plan."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._books: dict[tuple[str, ...], Rulebook] = {}
        self._plans: dict[Hashable, Plan] = {}
        self._values: dict[tuple[int, Quantity | None], tuple[Stated, Value]] | None = None

    @contextmanager
    def sharing_values(self) -> Iterator[None]:
        """For the cases of one tree: an input that several of them take from above is read once."""
        self._values = {}
        try:
            yield
        finally:
            self._values = None

    def book(self, job: Job) -> Rulebook:
        """The methods in effect for a job."""
        key = tuple(entry.content for entry in job.methods)
        if key not in self._books:
            problems, listed = Problems(), []
            for entry in job.methods:
                with problems.gather(entry.place):
                    listed.append(self.catalogue.method(entry.content))
            problems.raise_if_any()
            with problems.gather(job.methods[0].place if job.methods else job.place):
                self._books[key] = make_rulebook(listed, self.catalogue)
            problems.raise_if_any()
        return self._books[key]

    def plan(self, job: Job, *, trial: bool = False) -> Planned:
        """The job without its studies. A problem of the kind `missing` names what it lacks.

        The plan of a `trial` only tells what is needed for what. It has no demands, so it must never be judged.
        """
        problems = Problems(job.found)
        try:
            book = self.book(job)
        except CalctraceError as error:
            raise CalctraceError([*problems, *error.problems]) from error
        for family in (family for method in book.methods for family in method.families):
            job = redirected(job, family, self._read)
        premises, given = read_premises(job, book, self.catalogue, problems, self._read)
        with problems.gather(job.place):
            planned = bind(job, self._shared(premises, problems, trial), given, problems)
        if problems:
            raise CalctraceError(sorted(problems, key=lambda problem: problem.place.line or 0))
        return planned

    def _read(self, stated: Stated, quantity: Quantity | None, job: Job) -> Value:
        if self._values is None or not isinstance(stated, Entry):
            return read_value(stated, quantity, job)
        if (key := (id(stated), quantity)) not in self._values:
            self._values[key] = stated, read_value(stated, quantity, job)  # the entry is kept, so its id stays its own
        return self._values[key][1]

    def _shared(self, premises: Premises, problems: Problems, trial: bool) -> Plan:
        if problems:
            return _make_plan(premises, self.catalogue, problems, trial)
        if (shape := (premises.shape(), trial)) in self._plans:
            return self._plans[shape]
        plan = _make_plan(premises, self.catalogue, problems, trial)
        if not problems:
            if len(self._plans) == _KEPT:
                del self._plans[next(iter(self._plans))]
            self._plans[shape] = plan
        return plan


def _make_plan(premises: Premises, catalogue: Catalogue, problems: Problems, trial: bool) -> Plan:
    job, router = premises.job, Router(premises)
    asked = {name: entry.place for name, entry in job.expect.items()} | {w.name: w.place for w in job.find}
    asked |= {name: job.place_of(name) for name in job.also}
    names = [name for name in dict.fromkeys([*(w.name for w in job.find), *asked]) if _is_named(name, router)]
    besides = [name for name in shown_besides(job) if _is_named(name, router)]
    if not (asked or besides or job.check or problems):
        problems.add("The job has nothing to find.", "List the results under `find`.", job.place)
    answers = [router.find(name) for name in names]
    problems += explain_lacks([(a, asked[a.name]) for a in answers if isinstance(a, Lack)], premises, catalogue)
    reach = reach_from(
        [answer for answer in (*answers, *map(router.find, besides)) if isinstance(answer, Node)], router
    )
    problems += [node.problem for node in reach.nodes if node.problem]
    plan = _assemble(reach, router, catalogue, problems)
    return (
        plan
        if trial
        else replace(plan, demands=tuple(demands_of(premises, reach, plan.watches, plan.units, catalogue)))
    )


def _passed_editions(job: Job, catalogue: Catalogue) -> Iterator[Notice]:
    for reference in (entry.content for entry in job.methods):
        if later := catalogue.later_editions(reference):
            method, names = catalogue.method(reference), ", ".join(f"{each.id}@{each.edition}" for each in later)
            yield Notice(LATER_EDITION, {"method": method.id, "edition": method.edition, "later": names}, kind="remark")


def _is_named(name: str, router: Router) -> bool:
    return name in router.book.quantities or router.premises.states(name)


def _assemble(reach: Reach, router: Router, catalogue: Catalogue, problems: Problems) -> Plan:
    premises, job = router.premises, router.premises.job
    measures = Measures(premises)
    assembler = Assembler(reach, router, measures, problems)
    own_steps = {node.name: node for node in reach.nodes if node.rule and node.scope is router.top}
    as_written = [own_steps[name] for name in job.define if name in own_steps]
    steps = assembler.steps(in_order([*as_written, *reach.nodes]), router.top)
    outermost = [attached for attached in reach.attached if attached.scope is router.top]
    watches = [assembler.watch(a) for a in outermost if isinstance(a.attachment, Guard)]
    drawings = [assembler.drawing(a) for a in outermost if isinstance(a.attachment, Figure)]
    used = {node.name for node in reach.nodes if node.rule or node.scope is router.top} | reach.consulted

    released = {quantity.name for watch in watches for quantity in watch.guard.releases}

    slots = {name: Slot(name, overrides=assembler.overridden(name), used=name in used) for name in premises.given}
    slots |= {node.name: Slot(node.name, node.value, node.default) for node in reach.nodes if node.is_default}
    presented = [
        Wanted(name, each.unit, each.unit.text, job.place_of(name)) for name, each in job.about.items() if each.unit
    ]
    for wanted in (*job.find, *presented):
        with problems.gather(wanted.place, wanted.name):
            measures.check_asked(wanted)
    for name, entry in job.waive.items():
        if name not in measures.quantities and name not in premises.foreign:
            mend = did_you_mean(name, measures.quantities, "Name the quantity that is outside its limit.")
            problems.add(f"There is no quantity {name} whose limit could be waived.", mend, entry.place)

    own = frozenset(measures.quantities.keys() - router.book.quantities.keys() - premises.borrowed.keys())
    symbols = {name: each.quantity.symbol for name, each in premises.borrowed.items()} | {name: name for name in own}
    return Plan(
        methods=router.book.methods,
        quantities=measures.quantities,
        units=measures.units,
        symbols={**router.book.symbols, **symbols},
        own=own,
        slots=slots,
        steps=tuple(steps),
        watches=tuple(watches),
        drawings=tuple(drawings),
        notices=(*unused(premises, reach, used | released, steps), *_passed_editions(job, catalogue)),
        demands=(),
        spared=tuple(reach.spared),
        lenders=tuple(each.method for each in premises.borrowed.values()),
    )
