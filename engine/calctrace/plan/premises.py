"""What a job states, checked against its methods: typed inputs, its own formulas, and its choices of rule."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeAlias

from calctrace.catalogue.catalogue import Catalogue
from calctrace.catalogue.rulebook import Rulebook, quantities_of
from calctrace.declare.guards import Guard
from calctrace.declare.method import Method
from calctrace.declare.quantity import DEMANDED, Quantity, name_mend, warning_of
from calctrace.declare.rules import Formula, Rule, Source
from calctrace.declare.written import Written
from calctrace.errors import NOWHERE, CalctraceError, Place, Problems, did_you_mean, nearest
from calctrace.job.formula import parse_checks, parse_formula
from calctrace.job.measures import unclear_densities
from calctrace.job.model import Entry, Job, Stated, Value
from calctrace.job.values import read_value
from calctrace.terms.exponents import exponent_names
from calctrace.terms.temperature import in_kelvin
from calctrace.terms.tree import Term, free_names
from calctrace.units import ONE, Unit

Reading: TypeAlias = Callable[[Stated, Quantity | None, Job], Value]
_Read: TypeAlias = tuple[Formula, tuple[str, ...]]  # with the names that it reads

THE_JOB = Source()  # stands as the method of a check of the job's own
THE_JOB.id, THE_JOB.amends = "", None


@dataclass(frozen=True)
class Shape:
    """What a plan may know of an input: its unit, a single word, and the number of an own formula's exponent."""

    unit: Unit = ONE
    word: str | None = None
    number: float | None = None


@dataclass(frozen=True)
class Declaration:
    method: Method
    quantity: Quantity


@dataclass(frozen=True)
class Premises:
    """`faulty` names are stated but could not be read; they count as given, so that nothing is reported twice.

    `foreign` are given names that only a method which the job does not list would use. Those that are demands
    are `borrowed` from it.
    """

    job: Job
    book: Rulebook
    given: Mapping[str, Shape]
    defined: Mapping[str, Formula]
    chosen: Mapping[str, Sequence[Rule]]
    faulty: frozenset[str]
    foreign: Mapping[str, str]
    borrowed: Mapping[str, Declaration]

    def states(self, name: str) -> bool:
        return name in self.job.given or name in self.job.define or name in self.chosen

    def shape(self) -> Hashable:
        """All that a plan depends on."""
        job = self.job
        texts = [
            tuple((name, entry.content) for name, entry in each.items())
            for each in (job.define, job.check, job.choose, job.waive)
        ]
        given = tuple((name, self.given.get(name)) for name in job.given)
        find = tuple(wanted.name for wanted in job.find), job.also, tuple(shown_besides(job))
        units = tuple(map(job.asked_unit, (*find[0], *job.define)))
        return (
            tuple(entry.content for entry in job.methods),
            given,
            *texts,
            find,
            units,
            tuple(job.expect),
            job.language,
            tuple(job.spared.items()),
        )


def read_premises(
    job: Job, book: Rulebook, catalogue: Catalogue, problems: Problems, read: Reading = read_value
) -> tuple[Premises, dict[str, Value]]:
    """With the values of the inputs, which no plan sees. What is wrong goes to `problems`."""
    names = frozenset({*book.quantities, *job.given, *job.define})
    defined, mentioned = {}, {wanted.name for wanted in job.find} | {*job.expect, *job.also, *shown_besides(job)}
    for name, entry in job.define.items():
        mentioned.update(re.findall(r"[^\W²³]+", str(entry.content)))
        with problems.gather(entry.place, name):
            defined[name], reads = _own_formula(name, entry, names, book, job)
            mentioned.update(reads)

    checks = []
    for title, entry in job.check.items():
        mentioned.update(re.findall(r"[^\W²³]+", entry.content))
        with problems.gather(entry.place, title):
            terms = parse_checks(title, entry.content, names, job.language)
            checks += [_own_check(each, term, entry) for each, term in terms.items()]
    book = replace(book, attachments=(*book.attachments, *checks)) if checks else book

    given, foreign, borrowed = {}, {}, {}
    for name, stated in job.given.items():
        if name in book.quantities or name in mentioned:
            with problems.gather(stated.place, name):
                given[name] = read(stated, book.quantities.get(name), job)
        elif not (near := _slip(name, book, job)) and (owner := declaration_of(name, catalogue)):
            foreign[name] = owner.method.id
            if owner.quantity.demand:
                borrowed[name] = owner
                with Problems().gather():  # no step reads it; one that cannot be read is not known to be harmless
                    given[name] = read(stated, owner.quantity, job)
        else:
            mend = near or name_mend(name, book.quantities, "Use it in a formula under `define`, or remove it.")
            problems.add(f"{name} is not a quantity of the job's methods, and no formula uses it.", mend, stated.place)

    chosen = {}
    for name, entry in job.choose.items():
        with problems.gather(entry.place):
            chosen[name] = _choice(name, entry, book)
    asked = [(wanted.name, wanted.place) for wanted in job.find] + [(n, e.place) for n, e in job.expect.items()]
    asked += [(name, job.place) for name in job.also]
    for name, place in asked:
        if name not in names:
            owner = declaration_of(name, catalogue)
            mend = (
                f"Add {owner.method.id} to `methods`."
                if owner
                else warning_of(name, book.quantities) or did_you_mean(name, names, "`calctrace methods` lists them.")
            )
            problems.add(f"No method of the job knows {name}.", mend, place)
    faulty = frozenset({*job.given, *job.define, *job.choose} - {*given, *defined, *chosen, *foreign})
    written = [*(formula.expression for formula in defined.values()), *(check.condition for check in checks)]
    exponents = {name for each in written for name in exponent_names(each.term)}
    shapes = {name: _shape(each, is_exponent=name in exponents) for name, each in given.items()}
    problems += unclear_densities(given)
    return Premises(job, book, shapes, defined, chosen, faulty | _misspelt(faulty, book), foreign, borrowed), given


def _shape(given: Value, *, is_exponent: bool) -> Shape:
    if isinstance(given.value, str):
        return Shape(given.unit, given.value)
    is_number = is_exponent and isinstance(given.value, float) and not given.unit.dimension
    return Shape(given.unit, number=float(given.value) * given.unit.scale if is_number else None)


def own_quantity(name: str, unit: str = "", place: Place = NOWHERE, *, unlimited: bool = False) -> Quantity:
    """A quantity that only the job knows."""
    if not re.fullmatch(r"[^\W\d]\w*", name):
        raise CalctraceError("This cannot name a quantity.", "Use letters, digits and _.", place)
    return Quantity(name, name, unit, "", unlimited=unlimited)


def _own_formula(name: str, entry: Entry, names: frozenset[str], book: Rulebook, job: Job) -> _Read:
    if name in job.given:
        raise CalctraceError("It is both given and defined.", "Keep one of the two.")
    quantity = book.quantities.get(name)
    if quantity is not None and quantity.words:
        raise CalctraceError("It is a word, which no formula can give.", "Put it under `given`.")
    return _formula(name, str(entry.content), names, job.language, quantity, entry.place)


@lru_cache(maxsize=256)  # the cases of a package share their formulas
def _formula(name: str, text: str, names: frozenset[str], language: str, quantity: Quantity | None, at: Place) -> _Read:
    term = parse_formula(text, names, language)
    gives = own_quantity(name, place=at) if quantity is None else quantity
    return Formula(method=None, gives=(gives,), place=at, expression=Written.of_term(term, at)), free_names(term)


def _own_check(title: str, term: Term, entry: Entry) -> Guard:
    condition = Written.of_term(in_kelvin(term), entry.place)
    return Guard(
        method=THE_JOB,
        place=entry.place,
        text=title,
        kind="check",
        condition=condition,
        in_functions=False,
        essential=True,
        deciding=True,
    )


def shown_besides(job: Job) -> list[str]:
    """What a note shows though no result needs it: the formulas that the job presents, and the values in its texts."""
    names = [name for name in job.define if name in job.about]
    if job.markup == "yes":
        said = (each.text for each in (*job.about.values(), *job.about_checks.values()))
        names += re.findall(
            r"\{(\w+)(?: in [^{}]+)?\}", " ".join([job.purpose, job.conclusion, *job.assumptions, *said])
        )
    return names


def _choice(name: str, entry: Entry, book: Rulebook) -> list[Rule]:
    rules = [rule for rule in book.rules.get(name, ()) if not rule.conversion]
    if not rules:
        mend = did_you_mean(name, book.rules, "Add the method that gives it to `methods`, or remove the choice.")
        raise CalctraceError(f"No method of the job has a rule for {name}.", mend)
    method, _, variant = str(entry.content).partition("/")
    wanted = _plain(f"{method.partition('@')[0]}/{variant}" if variant else method.partition("@")[0])
    named = [rule for rule in rules if _plain(rule.route if variant else rule.route.partition("/")[0]) == wanted]
    if not named:
        routes = " or ".join(dict.fromkeys(rule.route for rule in rules))
        raise CalctraceError(f"{entry.content} is not a route to {name} in this job.", f"Write {routes}.")
    # A rule that waits to be chosen is named by its variant, unless its method has no other.
    return named if variant else [rule for rule in named if not rule.only_if_chosen] or named


def _plain(route: str) -> str:
    return re.sub(r"[\s_-]+", "", route.casefold())


def _slip(name: str, book: Rulebook, job: Job) -> str:
    """The mend for a name that differs from a known one only in case or in its underscores."""
    same = [known for known in book.quantities if _plain(known) == _plain(name) and known not in job.given]
    return f"Did you mean {same[0]}?" if same else ""


def _misspelt(faulty: Iterable[str], book: Rulebook) -> frozenset[str]:
    """The known names that unknown ones were probably meant to be, which need not be reported as missing too."""
    return frozenset(filter(None, (nearest(name, book.quantities) for name in faulty if name not in book.quantities)))


def demand_named(name: str, catalogue: Catalogue) -> Quantity | None:
    """The demand of this name that an installed method declares. Most names need no search of all their formulas."""
    catalogue.methods()
    found = declaration_of(name, catalogue) if name in DEMANDED else None
    return found.quantity if found and found.quantity.demand else None


def declaration_of(name: str, catalogue: Catalogue) -> Declaration | None:
    """An installed method that gives a quantity, or else one that uses it."""
    methods = catalogue.methods()
    for method in methods:
        for quantity in (quantity for rule in method.rules if not rule.conversion for quantity in rule.gives):
            if quantity.name == name:
                return Declaration(method, quantity)
    for method in methods:
        with Problems().gather():  # a broken plug-in is reported to those who list it
            for quantity in quantities_of(method):
                if quantity.name == name:
                    return Declaration(method, quantity)
    return None
