"""Reads a formula of `define` into a term. The grammar is a whitelist: nothing in a job is ever run as code."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection
from functools import lru_cache

from calctrace import limits
from calctrace.errors import CalctraceError, did_you_mean
from calctrace.terms.functions import FUNCTIONS
from calctrace.terms.tree import REDUCTIONS, TRUE, Term, amount, arg, args, head, joined, number_at
from calctrace.units import parse_unit

_NAME = r"[^\W\d²³][^\W²³]*"
_DECIMAL = r"[-+]?[0-9]+(?:\.[0-9]+)?"
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_POWER = rf" ?(?:\^|\*\*) ?(?:{_DECIMAL}(?![\w.])|\( ?{_DECIMAL}(?:/[0-9]+)? ?\))|⁻?[{_RAISED}]+"
_UNIT_PART = rf"(?:√?°?[^\W\d{_RAISED}][^\W{_RAISED}]*|%)(?:{_POWER})?"
_TEN_TO = re.compile(rf"\s*(?:\^|\*\*)\s*(?:({_DECIMAL})|\(({_DECIMAL})\))(?![\d.eE])")
_JOINING = re.compile(r"\s*(?:and|or)\b")
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{_NAME})"
    r"|(?P<sign>\*\*|<=|>=|[-+*/^(),;<>²³])|(?P<other>\S))"
)
_UNIT = re.compile(
    rf"\s*(?:\[(?P<bracketed>[^\]]*)\]|(?P<first>{_UNIT_PART})(?P<rest>(?:(?:[*/]|(?=√)){_UNIT_PART})*))"
)
_SPELLINGS = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "≤": "<=", "≥": ">="})
_COMPARISONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge"}
_SYNONYMS = {"log10": "lg"}
_CALLS = (*FUNCTIONS, *REDUCTIONS, *_SYNONYMS, "min", "max", "if", "interpolate")
_FORMS = {"if": "if(a < b, value, otherwise)", "interpolate": "interpolate(x, xs, ys)"}


def parse_formula(text: str, names: Collection[str], language: str = "en") -> Term:
    """The term that `text` spells, in which only `names` may stand for quantities."""
    return _parse(text, frozenset(names), language, _Parser.sum)


def parse_inequality(text: str, names: Collection[str], language: str = "en") -> Term:
    """The term of a check. One that joins several conditions counts 0 where they hold, and 1 where not."""
    return _as_inequality(_parse_check(text, names, language))


def parse_checks(title: str, text: str, names: Collection[str], language: str = "en") -> dict[str, Term]:
    """By title. Conditions that must all hold are checks of their own, so that each has its utilisation."""
    parts = _conjuncts(_parse_check(text, names, language))
    if len(parts) == 1:
        return {title: _as_inequality(parts[0])}
    return {f"{title} ({number})": _as_inequality(part) for number, part in enumerate(parts, 1)}


def typed_title(title: str, typed: Collection[str]) -> str:
    """The title under which the job states a check of `parse_checks`."""
    return title if title in typed else title.rpartition(" (")[0]


def _parse_check(text: str, names: Collection[str], language: str) -> Term:
    if not re.search("[<>≤≥]", text):
        raise CalctraceError("A check is an inequality.", "Write it like M_Ed <= M_Rd.")
    term = _parse(text, frozenset(names), language, _Parser.condition)
    if head(term) not in ("and", "or", "not", *_COMPARISONS.values()):
        raise CalctraceError("A check is an inequality.", "Write it like M_Ed <= M_Rd.")
    return term


def _conjuncts(term: Term) -> list[Term]:
    return [each for part in args(term) for each in _conjuncts(part)] if head(term) == "and" else [term]


def _as_inequality(term: Term) -> Term:
    if head(term) in _COMPARISONS.values():
        return term
    return ("le", ("cases", ("case", 0, term), ("case", 1, TRUE)), 0)


@lru_cache(maxsize=256)  # the cases of a package share their formulas
def _parse(text: str, names: frozenset[str], language: str, read: Callable[[_Parser], Term]) -> Term:
    if len(text) > limits.FORMULA_CHARACTERS:
        raise CalctraceError(
            f"The formula is longer than {limits.FORMULA_CHARACTERS} characters.", "Split it into named steps."
        )
    if comma := re.search(r"(?<!\w)\d+,\d+", text):
        raise CalctraceError(
            f"The comma in {comma[0]} may be a decimal mark or part two arguments.",
            "In a formula, write a decimal point, and put a space after a comma.",
        )
    parser = _Parser(text.translate(_SPELLINGS), names, language)
    term = read(parser)
    if parser.kind:
        raise parser.unexpected()
    if _depth(term) > limits.FORMULA_DEPTH:
        raise _too_deep()
    return term


def _depth(term: Term) -> int:
    depth, level = 0, [term]
    while level := [part for item in level for part in args(item)]:
        depth += 1
    return depth


def _too_deep() -> CalctraceError:
    return CalctraceError(f"The formula is nested more than {limits.FORMULA_DEPTH} deep.", "Split it into named steps.")


def _is_unit(text: str, language: str) -> bool:
    try:
        parse_unit(text, language)
    except CalctraceError:
        return False
    return True


class _Parser:
    def __init__(self, text: str, names: Collection[str], language: str) -> None:
        self.text, self.names, self.language = text, names, language
        self.position = self.depth = 0
        self.kind = self.token = ""
        self.advance()

    def advance(self) -> str:
        taken, match = self.token, _TOKEN.match(self.text, self.position)
        self.kind = (match.lastgroup or "") if match else ""
        self.token, self.position = (match[self.kind], match.end()) if match else ("", len(self.text))
        return taken

    def unexpected(self) -> CalctraceError:
        cause = (
            f"'{self.token}' does not belong at this place in the formula." if self.kind else "The formula stops short."
        )
        if self.token == "[":
            return CalctraceError(cause, "Put a list under `given`, and use its name here.")
        return CalctraceError(cause, "A formula has names, numbers with units, + - * / ^, brackets and functions.")

    def expect(self, *signs: str) -> str:
        if self.token not in signs:
            raise self.unexpected()
        return self.advance()

    def nested(self, read: Callable[[], Term]) -> Term:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise _too_deep()
        term = read()
        self.depth -= 1
        return term

    def sum(self) -> Term:
        terms = [self.product()]
        while self.token in ("+", "-"):
            terms.append(self.product() if self.advance() == "+" else ("neg", self.product()))
        return joined("add", terms)

    def product(self) -> Term:
        factors = [self.signed()]
        while self.token in ("*", "/"):
            if self.advance() == "*":
                factors.append(self.signed())
            else:
                factors = [("div", joined("mul", factors), self.signed())]
        return joined("mul", factors)

    def signed(self) -> Term:
        if self.token not in ("+", "-"):
            return self.power()
        negative, term = self.advance() == "-", self.nested(self.signed)
        if negative and head(term) == "mul" and len(args(term)) == 2 and head(arg(term, 2)) == "unit":
            return ("mul", -number_at(term, 1), arg(term, 2))
        return ("neg", term) if negative else term

    def power(self) -> Term:
        base = self.atom()
        if self.token in ("²", "³"):
            return ("pow", base, 2 if self.advance() == "²" else 3)
        if self.token in ("^", "**"):
            self.advance()
            return ("pow", base, self.nested(self.signed))
        return base

    def atom(self) -> Term:
        if self.kind == "number":
            return self.number()
        if self.kind == "name":
            name = self.advance()
            return self.call(name) if self.token == "(" else self.name(name)
        self.expect("(")
        term = self.nested(self.condition)
        self.expect(")")
        return term

    def number(self) -> Term:
        value = float(self.token)
        ten_to = _TEN_TO.match(self.text, self.position) if self.token == "10" else None
        if ten_to and self.unit_at(ten_to.end()):  # 10^5 MPa, as under `given`
            exponent = float(ten_to[1] or ten_to[2])
            value, self.position = 10**exponent if exponent < 308 else math.inf, ten_to.end()
        if not math.isfinite(value):
            raise CalctraceError(f"{self.token[:30]} is too large a number.", "Check the formula.")
        start, unit = self.position, self.unit()
        typed, digits = self.text[start : self.position].strip(), self.advance()
        if typed and self.token in ("^", "**", "²", "³"):
            raise CalctraceError(
                f"The power after {digits} {typed} may be that of the unit or of the whole value.",
                f"Write ({digits} {typed})^n for the whole, or {digits} * (1 {typed})^n for the unit.",
            )
        return amount(int(value) if digits.isdigit() and value < 1e15 and value.is_integer() else value, unit)

    def unit_at(self, position: int) -> re.Match[str] | None:
        return None if _JOINING.match(self.text, position) else _UNIT.match(self.text, position)

    def unit(self) -> str:
        """The unit after a number, if there is one."""
        match = self.unit_at(self.position)
        if not match:
            return ""
        text, self.position = match["bracketed"], match.end()
        if text is None:
            text = match["first"] + match["rest"]
            if not _is_unit(text, self.language):
                text, self.position = match["first"], match.end("first")
            if clash := [word for word in re.findall(_NAME, text) if word in self.names]:
                raise CalctraceError(
                    f"In '{self.token} {text}', {clash[0]} is a name of this job and stands where a unit would.",
                    f"Write a product with spaces round *, or put a unit in square brackets: {self.token} [{text}].",
                )
        return parse_unit(text, self.language).text

    def name(self, name: str) -> Term:
        if name in self.names:
            return ("name", name)
        if name in ("pi", "π"):
            return ("pi",)
        mend = f"Give {name} under `given`, or define it."
        if _is_unit(name, self.language):
            mend += f" For the unit, write (1 {name})."
        raise CalctraceError(f"The formula uses {name}, which is not known.", did_you_mean(name, self.names, mend))

    def call(self, name: str) -> Term:
        if name not in _CALLS:
            listed = f"The functions are {', '.join(sorted(_CALLS))}. For a product, write *."
            mend = "Write ln, or lg for base 10." if name == "log" else did_you_mean(name, _CALLS, listed)
            raise CalctraceError(f"There is no function {name}.", mend)
        self.advance()
        arguments = [self.nested(self.condition if name == "if" else self.sum)]
        while self.expect(",", ";", ")") != ")":
            arguments.append(self.nested(self.sum))
        if name == "if" and len(arguments) == 3:
            return ("cases", ("case", arguments[1], arguments[0]), ("case", arguments[2], TRUE))
        if name in ("min", "max"):
            return (name if len(arguments) > 1 else {"min": "smallest", "max": "largest"}[name], *arguments)
        operator = _SYNONYMS.get(name, name)
        arity = FUNCTIONS[operator].arity if operator in FUNCTIONS else 1
        if len(arguments) != (3 if name in _FORMS else arity):
            form = _FORMS.get(name) or f"{name}({', '.join('xyzuvw'[:arity])})"
            raise CalctraceError(f"{name} is given {len(arguments)} arguments.", f"Write {form}.")
        return (operator, *arguments)

    def condition(self) -> Term:
        """A condition; or a number, as what stands in brackets may be either."""
        return self.series("or", lambda: self.series("and", self.comparison))

    def series(self, word: str, read: Callable[[], Term]) -> Term:
        terms = [read()]
        while self.token == word:
            self.advance()
            terms.append(read())
        return joined(word, terms)

    def comparison(self) -> Term:
        if self.token == "not" and "not" not in self.names:
            self.advance()
            return ("not", self.nested(self.comparison))
        left = self.sum()
        tests: list[Term] = []
        while self.token in _COMPARISONS:
            relation, right = _COMPARISONS[self.advance()], self.sum()
            tests.append((relation, left, right))
            left = right
        return joined("and", tests) if tests else left
