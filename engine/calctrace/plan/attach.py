"""Finds the checks, limits, notices and figures that apply to a plan, and what each of them needs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from calctrace.declare.guards import Attachment, Figure, Guard
from calctrace.declare.quantity import Quantity
from calctrace.declare.written import Written
from calctrace.errors import CalctraceError, Problem
from calctrace.plan.graph import Needs, Node, Scope, in_order
from calctrace.plan.needs import Gatherer
from calctrace.plan.routes import Router
from calctrace.plan.search import Task
from calctrace.terms.tree import FALSE, arg, free_names, head

INEQUALITIES = ("lt", "le", "gt", "ge")


@dataclass(frozen=True, eq=False)
class Attached:
    """`scope` is the innermost one on whose parameters it depends. `triggers` are the nodes that brought it in.

    An `obstacle` keeps a check from being made, though it lacks no input.
    """

    attachment: Attachment
    scope: Scope
    triggers: tuple[Node, ...]
    needs: Needs
    obstacle: Problem | None = None

    @property
    def is_made(self) -> bool:
        return self.needs.is_met and not self.obstacle

    @property
    def is_deciding(self) -> bool:
        return isinstance(self.attachment, Guard) and self.attachment.deciding


@dataclass(frozen=True)
class Reach:
    """All that a job computes. `consulted` are words that decided whether something applies."""

    nodes: list[Node]
    attached: list[Attached]
    consulted: set[str]
    spared: list[int]


def reach_from(results: Sequence[Node], router: Router) -> Reach:
    """First what the results bring in, then each check that they do not, then what releases a demand."""
    growth = _Growth(list(results), router)
    growth.complete()
    guards = {index: each for index, each in enumerate(router.book.attachments) if isinstance(each, Guard)}
    obstacles, spared = router.premises.job.spared, []
    for index, guard in guards.items():
        if guard.is_for_the_job and (guard, router.top) not in growth.tried and _may_apply(guard, router):
            applies = growth.add_for_the_job(guard, obstacles.get(index))
            spared += [index] if applies and index in obstacles else []
    growth.complete()
    deciding = [each for each in growth.attached.values() if each.is_made and each.is_deciding]
    for guard in guards.values():
        if guard.releases and bears_on(guard, deciding):
            growth.add_for_the_job(guard, None)
    nodes = growth.complete()
    order = {attachment: index for index, attachment in enumerate(router.book.attachments)}
    attached = sorted(growth.attached.values(), key=lambda each: order.get(each.attachment, -1))
    return Reach(nodes, attached, growth.consulted, spared)


def bears_on(attachment: Attachment, checks: Sequence[Attached]) -> bool:
    """Whether something that these checks rest on brings an attachment in."""
    present: set[object] = {check.attachment.method for check in checks}
    for node in in_order(node for check in checks for node in check.needs.nodes()):
        present.update(_keys_of(node))
    return not present.isdisjoint(_triggers(attachment))


class _Growth:
    """What is attached may need further steps, and those may bring in more."""

    def __init__(self, roots: list[Node], router: Router) -> None:
        self.roots, self.router = roots, router
        self.attached: dict[tuple[object, Scope], Attached] = {}
        self.consulted: set[str] = set()
        self.tried: set[tuple[object, Scope]] = {(guard, router.top) for guard in self._replaced()}
        self._nodes: list[Node] = []
        self._followed = 0

    def complete(self) -> list[Node]:
        """Go on until nothing is new."""
        while self._followed < len(self.roots):
            self._nodes, self._followed = in_order(self.roots), len(self.roots)
            for key, attachment, scope, triggers in _candidates(self._nodes, self.router):
                needs = None if (key, scope) in self.tried else self._try(key, attachment, scope)
                if needs and not (isinstance(attachment, Figure) and _first_problem(needs)):
                    self._attach(key, attachment, scope, triggers, needs)
        return self._nodes

    def add_for_the_job(self, guard: Guard, obstacle: Problem | None) -> bool:
        """Whether it applies and has its inputs. What stands in its way only keeps it from being made."""
        top = self.router.top
        if not (needs := self._try(guard, guard, top)):
            return False
        if needs.is_met and needs.nodes() and (obstacle := _first_problem(needs) or obstacle):
            self.attached[guard, top] = Attached(guard, top, (), needs, obstacle)
        elif needs.is_met or guard.essential or self._is_begun(guard):
            self._attach(guard, guard, top, (), needs)
        return needs.is_met

    def _is_begun(self, check: Guard) -> bool:
        """An optional check that cannot be made is mentioned only where the job has its first side."""
        return all(isinstance(self.router.find(name), Node) for name in _first_side(check))

    def _replaced(self) -> Iterator[Guard]:
        for guard in self.router.book.attachments:
            if isinstance(guard, Guard) and guard.replaces and _may_apply(guard, self.router):
                gatherer = Gatherer(self.router.premises, self.router.top)
                if self.router.search.run(_gather(guard, gatherer)) and gatherer.needs.is_met:
                    yield from guard.replaces

    def _try(self, key: object, attachment: Attachment, scope: Scope) -> Needs | None:
        """Its needs, if it applies and is to be listed."""
        self.tried.add((key, scope))
        gatherer = Gatherer(self.router.premises, scope)
        applies = self.router.search.run(_gather(attachment, gatherer))
        self.consulted.update(gatherer.needs.selectors)
        return gatherer.needs if applies and (gatherer.needs.is_met or _must_be_listed(attachment)) else None

    def _attach(
        self, key: object, attachment: Attachment, scope: Scope, triggers: tuple[Node, ...], needs: Needs
    ) -> None:
        home = next(outer for outer in scope.outward() if outer.depth <= (needs.depth if needs.is_met else 0))
        if (key, home) not in self.attached:
            self.attached[key, home] = Attached(attachment, home, triggers, needs)
            self.roots += needs.nodes() if needs.is_met else []


def _first_problem(needs: Needs) -> Problem | None:
    return next((node.problem for node in in_order(needs.nodes()) if node.problem), None)


def _may_apply(guard: Guard, router: Router) -> bool:
    """Whether the job has, or has begun to give, one of the rules or quantities that a guard is `on`."""
    for trigger in guard.on:
        found = router.find((trigger if isinstance(trigger, Quantity) else trigger.gives[0]).name)
        if isinstance(found, Node):
            rule = found.rule
        elif found.begun:
            rule = found.routes[0].rule
        else:
            continue
        if isinstance(trigger, Quantity) or rule is trigger:
            return True
    return not guard.on


def _keys_of(node: Node) -> tuple[object, ...]:
    return node.name, node.rule, node.rule and node.rule.method


def _must_be_listed(attachment: Attachment) -> bool:
    return isinstance(attachment, Guard) and not attachment.is_notice


def _candidates(nodes: Sequence[Node], router: Router) -> Iterator[tuple[object, Attachment, Scope, tuple[Node, ...]]]:
    index: dict[object, list[Node]] = {}
    for node in nodes:
        for key in _keys_of(node):
            index.setdefault(key, []).append(node)
        if node.rule and node.rule.method and node.needs.reading and node.needs.reading.span:
            place = node.rule.place
            span = Written.of_term(node.needs.reading.span, place)
            limit = Guard(
                method=node.rule.method, place=place, text="", kind="limit", condition=span, clause=node.rule.clause
            )
            yield (node.rule.method, node.rule.clause, span.term), limit, node.scope, (node,)
    for attachment in router.book.attachments:
        if isinstance(attachment, Guard) and (attachment.releases or attachment.withholds):
            continue
        by_scope: dict[Scope, list[Node]] = {}
        for trigger in _triggers(attachment):
            for node in index.get(trigger, ()):
                by_scope.setdefault(node.scope, []).append(node)
        for scope, triggers in sorted(by_scope.items(), key=lambda item: item[0].depth):
            if isinstance(attachment, Figure):
                yield attachment, attachment, router.top, tuple(triggers)
            elif scope is router.top or (isinstance(attachment, Guard) and attachment.in_functions):
                yield attachment, attachment, scope, tuple(triggers)


def _first_side(check: Guard) -> tuple[str, ...]:
    term = check.condition.term
    if head(term) not in INEQUALITIES:
        raise CalctraceError("A check is one inequality.", "Write it as demand <= capacity.", check.place)
    return free_names(arg(term, 1)) or free_names(arg(term, 2))


@lru_cache(maxsize=2048)
def _triggers(attachment: Attachment) -> Sequence[object]:
    if isinstance(attachment, Guard) and attachment.kind == "check":
        side = _first_side(attachment)
        if not attachment.on:
            return list(side)
    return [on.name if isinstance(on, Quantity) else on for on in attachment.on] or [attachment.method]


def _gather(attachment: Attachment, gatherer: Gatherer) -> Task[bool]:
    if not (yield from gatherer.applies(attachment.when)):
        return False
    if isinstance(attachment, Figure):
        yield from gatherer.arguments(attachment.arguments)
    elif isinstance(attachment, Guard):
        condition = yield from gatherer.settle(attachment.condition.term)
        if condition == FALSE and attachment.is_notice:
            return False
        yield from gatherer.expression(condition)
    return True
