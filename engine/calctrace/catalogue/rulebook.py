"""The methods in effect for one job, indexed by quantity."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calctrace.catalogue.catalogue import Catalogue
from calctrace.declare.guards import Attachment, Guard
from calctrace.declare.method import Method
from calctrace.declare.quantity import Quantity
from calctrace.declare.rules import Default, Rule, Source
from calctrace.declare.written import as_written
from calctrace.errors import CalctraceError, Problems
from calctrace.units import Unit, parse_unit


@dataclass(frozen=True)
class Rulebook:
    """`units` has no entry for a quantity that is a word. A method's defaults and symbols yield to its overlays'."""

    methods: tuple[Method, ...]
    quantities: Mapping[str, Quantity]
    units: Mapping[str, Unit]
    symbols: Mapping[str, str]
    rules: Mapping[str, Sequence[Rule]]
    defaults: Mapping[str, Sequence[Default]]
    attachments: tuple[Attachment, ...]


def amends(overlay: Source | None, base: Source | None) -> bool:
    """Whether one method is laid over another."""
    return bool(overlay and base and overlay.amends and overlay.amends.partition("@")[0] == base.id)


def quantities_of(method: Method) -> Iterator[Quantity]:
    """Every quantity that a method mentions, with repeats."""
    declarations: list[Rule | Attachment] = [*method.rules, *method.attachments]
    with as_written():
        mentioned = [quantity for each in declarations for quantity in each.quantities()]
    yield from mentioned
    yield from (default.quantity for default in method.defaults)


def make_rulebook(listed: Iterable[Method], catalogue: Catalogue) -> Rulebook:
    """The listed methods, with those that they amend or require."""
    methods = _in_effect(listed, catalogue)
    problems = Problems()
    quantities: dict[str, Quantity] = {}
    rules: dict[str, list[Rule]] = {}
    for method in methods:
        with problems.gather(method.place):
            for quantity in quantities_of(method):
                if (known := quantities.setdefault(quantity.name, quantity)) is quantity:
                    continue
                check_agreement(known, quantity)
                if len(quantity.words) > len(known.words) or quantity.domain.strict < known.domain.strict:
                    quantities[quantity.name] = quantity
        for rule in method.rules:
            for quantity in rule.gives:
                rules.setdefault(quantity.name, []).append(rule)
    units = {}
    for name, quantity in quantities.items():
        if not quantity.words:
            with problems.gather(quantity.place, name):
                units[name] = _unit(quantity)
    problems.raise_if_any()

    defaults: dict[str, list[Default]] = {}
    for default in (default for method in methods for default in method.defaults):
        defaults.setdefault(default.quantity.name, []).append(default)
    for name, rivals in defaults.items():
        defaults[name] = [d for d in rivals if not any(amends(other.method, d.method) for other in rivals)]
    symbols = {name: quantity.symbol for name, quantity in quantities.items()}
    for method in reversed(sorted(methods, key=lambda method: method.amends is None)):  # noqa: C413 (the first listed wins)
        symbols.update({quantity.name: symbol for quantity, symbol in method.symbols.items()})
    attachments = [attachment for method in methods for attachment in method.attachments]
    checks = [a for a in attachments if isinstance(a, Guard) and a.kind == "check"]
    laid_over = [check for check in checks if check.method.amends]
    replaced = {a for a in checks for b in laid_over if a.text == b.text and amends(b.method, a.method)}
    kept = tuple(attachment for attachment in attachments if attachment not in replaced)
    return Rulebook(tuple(methods), quantities, units, symbols, rules, defaults, kept)


def _in_effect(listed: Iterable[Method], catalogue: Catalogue) -> list[Method]:
    methods = list(dict.fromkeys(listed))
    for method in methods:
        more = list(method.requires)
        if method.amends and ("@" in method.amends or not any(amends(method, base) for base in methods)):
            more.insert(0, catalogue.method(method.amends))
        methods += [other for other in more if other not in methods]
    by_id: dict[str, Method] = {}
    for method in methods:
        if (other := by_id.setdefault(method.id, method)) is not method:
            raise CalctraceError(
                f"The job brings {method.id} in two editions, {other.edition} and {method.edition}.",
                "List one, or put each in a variant under `compare`.",
            )
    for method in methods:
        for excluded in (each for each in method.excludes if each in by_id):
            raise CalctraceError(
                f"{method.id} cannot be used with {excluded}. {method.excludes[excluded]}",
                "Remove one from `methods`, or put each in a variant under `compare`.",
            )
    return methods


def check_agreement(first: Quantity, second: Quantity) -> None:
    """Refuse two declarations of one name that mean different things."""
    if first is not second and not _means_the_same(first, second):
        raise CalctraceError(
            f"{second.name} is declared with another unit, domain, default or words at {first.place}.",
            "Import that quantity, or give this one another name.",
            second.place,
        )


def _means_the_same(first: Quantity, second: Quantity) -> bool:
    """One may admit a bound, or know words, that the other does not: a shared quantity grows with its catalogue."""
    one, other = ((each.unit, replace(each.domain, strict=False), each.default, each.rows) for each in (first, second))
    fewer, more = sorted((set(first.words), set(second.words)), key=len)
    return one == other and fewer <= more and bool(fewer) == bool(more)


def _unit(quantity: Quantity) -> Unit:
    unit = parse_unit(quantity.unit)
    if unit.offset:
        mend = "Declare a temperature in K and a difference in delta_degC. A job may still use °C and °F."
        raise CalctraceError(f"A quantity cannot be held in {quantity.unit}.", mend)
    return unit
