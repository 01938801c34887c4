"""Finds the demands that a job states, and what answers each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from calctrace.catalogue.catalogue import Catalogue
from calctrace.declare.guards import Guard
from calctrace.declare.quantity import Quantity
from calctrace.plan.attach import Attached, Reach, bears_on
from calctrace.plan.graph import in_order
from calctrace.plan.model import Demand, Watch
from calctrace.plan.premises import Premises, demand_named
from calctrace.units import Unit, parse_unit


def demands_of(
    premises: Premises, reach: Reach, watches: Sequence[Watch], units: Mapping[str, Unit], catalogue: Catalogue
) -> Iterator[Demand]:
    """Only what the checks rest on counts, so that `find` has no part in it."""
    job, checks = premises.job, _made(reach, "check")
    decided, checked = _names_under(check for check in checks if check.is_deciding), _names_under(checks)
    limited = _names_under(limit for limit in _made(reach, "limit") if bears_on(limit.attachment, checks))
    reached = {"load": decided, "requirement": decided, "peak": checked, "circumstance": checked | limited}
    for name in (*job.given, *job.define):
        quantity = premises.book.quantities.get(name)
        if name in premises.borrowed:
            quantity = premises.borrowed[name].quantity
        elif quantity is None and decided and name not in decided and name in units:
            quantity = _namesake(name, units[name], catalogue)
        if quantity is not None and quantity.demand:
            yield Demand(
                quantity,
                quantity.demand,
                is_answered=name in reached[quantity.demand],
                is_known=name in premises.given or name in checked,
                releases=tuple(watch for watch in watches if name in (each.name for each in watch.guard.releases)),
                waiver=job.waive[name].content if name in job.waive else "",
                method=premises.foreign.get(name),
            )


def _made(reach: Reach, kind: str) -> list[Attached]:
    made = (each for each in reach.attached if each.is_made)
    return [each for each in made if isinstance(each.attachment, Guard) and each.attachment.kind == kind]


def _names_under(guards: Iterable[Attached]) -> set[str]:
    """What the guards are computed from. The parameter of a function is not the job's quantity of that name."""
    nodes = in_order(node for guard in guards for node in guard.needs.nodes())
    return {node.name for node in nodes if node.rule or node.scope.parent is None}


def _namesake(name: str, unit: Unit, catalogue: Catalogue) -> Quantity | None:
    """A quantity of the job's own is a demand if an installed method has one of its name and dimension."""
    found = demand_named(name, catalogue)
    is_alike = found is not None and not found.words and parse_unit(found.unit).dimension == unit.dimension
    return found if is_alike else None
