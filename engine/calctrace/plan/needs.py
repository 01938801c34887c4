"""Finds what a condition, an expression or a rule needs in a scope, and settles what the job's words already decide."""

from __future__ import annotations

from calctrace.declare.quantity import Quantity
from calctrace.declare.rules import Argument, AsFunction, Formula, Lookup, Procedure, Rule
from calctrace.declare.written import Written
from calctrace.errors import CalctraceError, Problem
from calctrace.plan.graph import Lack, Needs, Node, Scope, in_order
from calctrace.plan.premises import Premises
from calctrace.plan.search import Task
from calctrace.terms.tree import (
    FALSE,
    TRUE,
    Call,
    Term,
    arg,
    args,
    binder,
    call_of,
    either,
    every,
    free_names,
    head,
    word_at,
)


class Gatherer:
    """Fills one `Needs`."""

    def __init__(self, premises: Premises, scope: Scope) -> None:
        self.premises, self.scope, self.needs = premises, scope, Needs()

    def rule(self, rule: Rule, name: str) -> Task[bool]:
        """Gather a rule's needs; False where its conditions do not hold."""
        if not (yield from self.applies(rule.when)):
            return False
        if not self.needs.is_met:
            return True
        if isinstance(rule, Formula):
            yield from self.expression(rule.expression.term)
        elif isinstance(rule, Procedure):
            yield from self.arguments(rule.arguments)
        elif isinstance(rule, Lookup):
            return (yield from self._lookup(rule, next(given for given in rule.gives if given.name == name)))
        return True

    def applies(self, when: Written | None) -> Task[bool]:
        """Whether a `when` holds, or may hold once a missing word is given."""
        left = TRUE if when is None else (yield from self.settle(when.term))
        if when is not None and left not in (TRUE, FALSE):
            for name in free_names(left):
                yield from self.operand(name)
            if self.needs.is_met and not self.premises.faulty:  # a faulty word may lie behind a looked-up one
                raise CalctraceError(
                    f"This `when` depends on {', '.join(free_names(left))}, which is not a single word.",
                    "Give one word. To branch on a number or a column, use cases() in the formula.",
                    when.place,
                )
        return left != FALSE

    def settle(self, condition: Term) -> Task[Term]:
        """A condition without the parts that words and the job's own statements decide."""
        operator = head(condition)
        if operator in ("and", "or"):
            join, parts = every if operator == "and" else either, []
            # What the job states comes first, so that a word which decides nothing is not taken for an input.
            for part in sorted(args(condition), key=_asks):
                parts.append((yield from self.settle(part)))
                if parts[-1] == (FALSE if operator == "and" else TRUE):
                    break
            return join(parts)
        if operator == "not":
            inner = yield from self.settle(arg(condition, 1))
            return TRUE if inner == FALSE else ("not", inner)
        if operator not in ("is", "known", "stated"):
            return condition
        name = word_at(condition, 1, 1)
        if operator == "is":
            word = yield from self._word(name)
            if word is None:
                return condition
            return TRUE if word in args(condition)[1:] else FALSE
        if bound := [scope.depth for scope in self.scope.outward() if name in scope.parameters]:
            self.needs.depth = max(self.needs.depth, bound[0])
            return TRUE
        if operator == "stated":
            return TRUE if self.premises.states(name) else FALSE
        return FALSE if (yield from self._known(name)) is None else TRUE

    def expression(self, term: Term) -> Task[None]:
        """Gather the needs of a formula or a condition, and keep it with its functions made plain."""
        if head(term) == "cases":
            branches = []
            for value, condition in map(args, args(term)):
                if (left := (yield from self.settle(condition))) != FALSE:
                    branches.append(("case", value, left))
                if left == TRUE:
                    break
            if not branches:
                self.needs.refusal = Problem(f"None of its cases is for {self.words()}.", "Give its value.")
                return
            term = branches[0][1] if branches[0][2] == TRUE else ("cases", *branches)
        self.needs.term = yield from self._bind(term, ())

    def arguments(self, arguments: tuple[Argument, ...]) -> Task[None]:
        for argument in arguments:
            if isinstance(argument, Quantity):
                yield from self.operand(argument.name)
            elif isinstance(argument, AsFunction):
                call = (argument.quantity.name, tuple(p.name for p in argument.parameters))
                self.needs.unguarded.update([] if argument.guarded else [call])
                yield from self._call(call)
            elif (yield from self._known(argument.quantity.name)) is not None:
                yield from self.operand(argument.quantity.name)

    def operand(self, name: str) -> Task[None]:
        found = yield name, self.scope
        if isinstance(found, Lack):
            self.needs.lacks[name] = found
        else:
            self.needs.operands[name] = found
            self._depend(found)

    def words(self) -> str:
        return ", ".join(f"{name}: {node.value}" for name, node in self.needs.selectors.items()) or "this job"

    def _depend(self, node: Node) -> None:
        self.needs.depth = max(self.needs.depth, node.scope.depth)

    def _known(self, name: str) -> Task[Node | None]:
        found = yield name, self.scope
        if isinstance(found, Lack) or found.is_default:
            return None
        self._depend(found)
        return found

    def _word(self, name: str) -> Task[str | None]:
        found = yield name, self.scope
        if isinstance(found, Lack) or not isinstance(found.value, str):
            return None
        self.needs.selectors[name] = found
        self._depend(found)
        return found.value

    def _bind(self, term: Term, variables: tuple[str, ...]) -> Task[Term]:
        """Ask for each name. Inside an integral or a root, one that depends on its variable becomes a call."""
        operator = head(term)
        if operator in ("known", "stated"):
            return (yield from self.settle(term))
        if operator == "name":
            if (own := word_at(term, 1)) in variables:
                return term
            if variables and (yield from self._varies(own, variables)):
                yield from self._call((own, variables))
                return ("at", term, *(("bind", ("name", name), ("name", name)) for name in variables))
            yield from self.operand(own)
            return term
        if not operator:
            return term
        if operator == "at":
            binds = []
            for parameter, value in map(args, args(term)[1:]):
                binds.append(("bind", parameter, (yield from self._bind(value, variables))))
            passed = tuple(name for name in variables if name not in call_of(term)[1])
            if passed and (yield from self._varies(word_at(term, 1, 1), (*call_of(term)[1], *passed), passed)):
                binds += [("bind", ("name", name), ("name", name)) for name in passed]
            term = ("at", arg(term, 1), *binds)
            yield from self._call(call_of(term))
            return term
        variable, count = binder(term) if operator in ("integral", "root") else ("", -2)
        parts = []
        for index, part in enumerate(args(term)):
            inside = (*(name for name in variables if name != variable), variable) if index < count else variables
            parts.append(part if index == count else (yield from self._bind(part, inside)))
        return (operator, *parts)

    def _varies(self, name: str, parameters: tuple[str, ...], among: tuple[str, ...] = ()) -> Task[bool]:
        """Whether a quantity, as a function of `parameters`, depends on one of them (or of `among`)."""
        inner = self.scope.within(parameters)
        found = yield name, inner
        if isinstance(found, Lack):
            return not among
        if among:
            return any(n.scope is inner and n.name in among and n.rule is None for n in in_order([found]))
        return found.scope is inner

    def _call(self, call: Call) -> Task[None]:
        inner = self.scope.within(call[1])
        found = yield call[0], inner
        if isinstance(found, Lack):
            self.needs.lacks[call[0]] = found
            return
        self.needs.calls[call] = found
        if self.scope.depth:
            for node in in_order([found]):
                if node.scope in self.scope.outward():
                    self._depend(node)

    def _lookup(self, rule: Lookup, output: Quantity) -> Task[bool]:
        table = rule.table
        rows = table.rows
        for key in table.keys:
            if key.words and any(row.cells[table.keys[key]] for row in rows):
                word = yield from self._word(key.name)
                if word is None:
                    for other in table.keys:  # whatever this word is, these will be needed too
                        if other is key or (other.words and all(row.cells[table.keys[other]] for row in rows)):
                            yield from self.operand(other.name)
                    if self.needs.is_met and not self.premises.faulty:
                        self.needs.refusal = Problem(f"Its table takes one word for {key.name}.", "Give one word.")
                    return True
                rows = table.matching(rows, key, word)
        if not rows:
            self.needs.refusal = Problem(f"Its table has no row for {self.words()}.", "Give its value.")
            return True
        self.needs.reading = table.read(rows, output)
        if self.needs.reading is None:
            return False
        if self.needs.reading.term is not None:
            self.needs.term = yield from self._bind(self.needs.reading.term, ())
        return True


def _asks(condition: Term) -> bool:
    """Whether it takes a search to settle a condition."""
    operator = head(condition)
    return operator in ("is", "known") or (operator != "stated" and any(map(_asks, args(condition))))
