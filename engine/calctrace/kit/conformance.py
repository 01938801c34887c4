"""Holds a method to what every method must be. Each problem points to the author's line."""

from __future__ import annotations

import itertools
import json
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from calctrace.calculation import run_job
from calctrace.catalogue.catalogue import Catalogue
from calctrace.catalogue.rulebook import Rulebook, check_agreement, make_rulebook, quantities_of
from calctrace.declare.guards import Guard
from calctrace.declare.method import Method
from calctrace.declare.rules import Formula, Lookup, Procedure, Rule
from calctrace.declare.table import Reading
from calctrace.errors import CalctraceError, Place, Problem, Problems
from calctrace.job.reader import read_job
from calctrace.kit.examples import catalogue_with, example_files, plain_jobs
from calctrace.kit.formulas import Formulas
from calctrace.kit.gaps import gap_in
from calctrace.kit.properties import verdict_problems
from calctrace.kit.texts import placed_texts
from calctrace.plan.attach import INEQUALITIES
from calctrace.record.context import Translator
from calctrace.record.tree import calculations
from calctrace.terms.dimensions import lower, lower_condition
from calctrace.terms.tree import TRUE, Term, arg, args, free_names, head, rebuild, walk
from calctrace.typeset import Math, to_html, to_text
from calctrace.typeset.latex import to_latex
from calctrace.typeset.omml import to_omml
from calctrace.typeset.typst import to_typst
from calctrace.wording import LANGUAGES
from calctrace.writers import SUFFIXES, render

VARIANTS_TRIED = 2


def check_method(method: Method, *, languages: Iterable[str] | None = None) -> None:
    """Raise CalctraceError with everything that is wrong with a method.

    It checks titles and citations, dimensions, cases that leave a gap, names that clash with installed methods, that
    every rule prints in every format, the worked examples, the properties of their verdicts, and the translations into
    `languages` (by default, those for which the plug-in has a catalogue).
    """
    __tracebackhide__ = True
    catalogue = catalogue_with(method)
    book = make_rulebook([method], catalogue)
    problems = Problems(_labels(method))
    _clashes(method, catalogue, problems)
    for rule in method.rules:
        with problems.gather(rule.place, rule.gives[0].name):
            _rule(rule, method, book)
    for guard in (attachment for attachment in method.attachments if isinstance(attachment, Guard)):
        with problems.gather(guard.place):
            lower_condition(_settled(guard.condition.term), book.units)
    problems.raise_if_any()  # what follows would only say the same again
    _printing(method, problems)
    _examples(method, catalogue, problems)
    shipped = [language for language in LANGUAGES if (method.folder / "locale" / f"{language}.yaml").is_file()]
    problems += _untranslated(method, book, shipped if languages is None else list(languages))
    problems.raise_if_any()


def _labels(method: Method) -> Iterator[Problem]:
    if not (method.title.strip() and method.source.strip()):
        yield Problem("The method lacks its title or its source.", "Give both.", method.place)
    for quantity in dict.fromkeys(quantities_of(method)):
        if not quantity.title.strip() or not (quantity.symbol.strip() or quantity.words):
            yield Problem(f"{quantity.name} lacks its title or its symbol.", "Give both.", quantity.place)
    guards = [attachment for attachment in method.attachments if isinstance(attachment, Guard)]
    cited: list[Rule | Guard] = [rule for rule in method.rules if not rule.conversion]
    cited += [guard for guard in guards if not guard.is_notice]
    for declaration in (declaration for declaration in cited if not declaration.clause.strip()):
        yield Problem("It cites no clause.", "Name the clause, equation or table of the source.", declaration.place)
    for rule in method.rules:
        if isinstance(rule, Procedure) and not rule.statement.strip():
            yield Problem("The procedure does not say what it solves.", "Give its `statement`.", rule.place)
    for guard in guards:
        if guard.kind != "limit" and not guard.text.strip():
            yield Problem(f"The {guard.kind} has no text.", "Give it one.", guard.place)
        if guard.kind == "check" and head(guard.condition.term) not in INEQUALITIES:
            yield Problem("A check is one inequality.", "Write it as demand <= capacity.", guard.place)
    defaults = [(default.quantity, default.value) for default in method.defaults]
    for quantity, value in (*defaults, *((q, q.default) for q in dict.fromkeys(quantities_of(method)))):
        if value is None:
            continue
        if not (value in quantity.words if isinstance(value, str) else quantity.domain.holds(value)):
            yield Problem(f"{value!r} cannot be the default of {quantity.name}.", "Keep to its domain.", quantity.place)


def _clashes(method: Method, catalogue: Catalogue, problems: Problems) -> None:
    own = {quantity.name: quantity for quantity in quantities_of(method)}
    for other in catalogue.methods():
        theirs = []
        with Problems().gather():  # another plug-in's fault is not this one's
            theirs = list(dict.fromkeys(quantities_of(other))) if other.id != method.id else []
        for quantity in (each for each in theirs if each.name in own and _is_taken(each.name, other, method)):
            with problems.gather():
                check_agreement(quantity, own[quantity.name])


def _is_taken(name: str, owner: Method, method: Method) -> bool:
    """A name that a catalogue took after its first release is no fault of an outside plug-in, which may be older."""
    if (method.folder.parent / "released").is_dir():
        return True
    first = min((owner.folder.parent / "released").glob("*.jsonl"), default=None)
    return first is None or name in _names_in(first)


@cache
def _names_in(release: Path) -> set[str]:
    lines = map(json.loads, release.read_text("utf-8").splitlines())
    return {line["key"] for line in lines if line["is"] == "Quantity"}


def _rule(rule: Rule, method: Method, book: Rulebook) -> None:
    if rule.when and not all(head(term) in _DECIDED for term in walk(rule.when.term)):
        raise CalctraceError("Its `when` compares numbers.", "To branch on a number, use cases() in the formula.")
    if isinstance(rule, Formula) and rule.gives[0].words:
        raise CalctraceError("A formula cannot give a word.", "Use a table.")
    limits = [g.condition.term for g in method.attachments if isinstance(g, Guard) and g.kind == "limit"]
    for term in _terms(rule):
        lower(_settled(term), book.units, book.units[rule.gives[0].name])
        for cases in (part for part in walk(term) if head(part) == "cases"):
            conditions = [arg(case, 2) for case in args(cases)]
            ends = isinstance(rule, Lookup)
            if gap := TRUE not in conditions and gap_in(
                conditions, limits, book.quantities, book.units, open_ends=ends
            ):
                mend = "Close the gap, end with `otherwise`, or exclude it by a limit."
                raise CalctraceError(f"Its cases leave a gap: none holds where {gap}.", mend)
    if isinstance(rule, Formula):
        names = dict.fromkeys([rule.gives[0].name, *free_names(rule.expression.term)])
        symbols = [book.symbols[name] for name in names if not book.quantities[name].words]
        if twice := next((symbol for symbol in symbols if symbols.count(symbol) > 1), None):
            raise CalctraceError(f"Two quantities in its formula print as {twice}.", "Give one another symbol.")


_DECIDED = ("true", "and", "or", "not", "is", "known", "stated", "name")


def _terms(rule: Rule) -> list[Term]:
    """A formula's term, or a table's for each set of words that has a row."""
    if isinstance(rule, Formula):
        return [rule.expression.term]
    if not isinstance(rule, Lookup):
        return []
    table, readings = rule.table, dict[object, Reading | None]()
    for row in table.rows:
        rows = table.rows
        for key in (key for key in table.keys if key.words):
            words = table.words(row, key)
            rows = table.matching(rows, key, words[0] if words else "")
        if (places := tuple(other.place for other in rows)) not in readings:
            readings[places] = table.read(rows, rule.gives[0])
    return [reading.term for reading in readings.values() if reading and reading.term is not None]


def _settled(term: Term) -> Term:
    return TRUE if head(term) in ("known", "stated") else rebuild(term, _settled)


def _printing(method: Method, problems: Problems) -> None:
    import typst

    formulas, lines = Formulas(method), list[tuple[str, Place]]()
    items = [(rule.gives[0].name, term, rule.place) for rule in method.rules for term in _terms(rule)]
    items += [("", guard.condition.term, guard.place) for guard in method.attachments if isinstance(guard, Guard)]
    items += [(q.name, 0, q.place) for q in dict.fromkeys(quantities_of(method)) if not q.words]
    for name, term, place in (item for item in items if item[1] != TRUE):
        try:
            lines.append((_printed(formulas.definition(name, term) if name else formulas.expression(term)), place))
        except Exception as error:
            problems.add(f"It cannot be printed: {type(error).__name__}: {error}", "Simplify it.", place)

    def compiles(chosen: Sequence[tuple[str, Place]]) -> bool:
        try:
            typst.compile("\n\n".join(f"$ {line} $" for line, _ in chosen).encode(), ignore_system_fonts=True)
        except RuntimeError:
            return False
        return True

    for _, place in () if compiles(lines) else (line for line in lines if not compiles([line])):
        problems.add("It cannot be printed in PDF.", "Simplify it, or its symbols.", place)


def _printed(math: Math) -> str:
    """The Typst form, once each other form has been made."""
    ElementTree.fromstring(f'<any xmlns:m="m" xmlns:w="w">{to_html(math)}{to_omml(math)}</any>')
    to_latex(math)
    to_text(math)
    return to_typst(math, display=True)


def _examples(method: Method, catalogue: Catalogue, problems: Problems) -> None:
    paths = example_files(method)
    if not paths:
        mend = f"Put a job that lists {method.id} and has `expect` into the folder `examples` beside this file."
        problems.add("The method has no worked example.", mend, method.place)
    for path in paths:
        with problems.gather(Place(str(path))):
            if not any(job.expect for job in plain_jobs(path)):
                raise CalctraceError("The example expects nothing.", "Add `expect`, with values from elsewhere.")
            job = read_job(path, Problems())
            record = run_job(job, catalogue).record
            for case in calculations(record):
                if case.record is None:
                    problems.add(f"A variant does not run: {case.problems}", "", job.place)
                    continue
                for entry in (entry for entry in case.record["expectations"] if not entry["holds"]):
                    cause = f"{entry['name']} is {entry['actual']} {entry['unit']}".strip()
                    place = job.expect[entry["name"]].place if entry["name"] in job.expect else job.place
                    problems.add(f"{cause}, not {entry['typed']}.", "Mend the rule, or the example.", place)
            for suffix in SUFFIXES if path == paths[0] else ():
                render(record, suffix)
            for plain in itertools.islice(plain_jobs(path), VARIANTS_TRIED):
                problems += verdict_problems(plain, catalogue)


def _untranslated(method: Method, book: Rulebook, languages: Sequence[str]) -> Iterator[Problem]:
    texts = placed_texts(method) if languages else {}
    for language in (language for language in languages if language != "en"):
        translator = Translator(book.methods, language)
        for text, place in texts.items():
            if not translator.knows(text):
                yield Problem(f"There is no translation of: {text}", f"Add it to locale/{language}.yaml.", place)
