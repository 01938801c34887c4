"""Runs the code of a step or a guard, and the functions that it calls."""

from __future__ import annotations

import math
import operator
from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any, cast

import numpy as np

from calctrace.arrays import Numbers, Truths, Value
from calctrace.declare.quantity import Quantity
from calctrace.declare.rules import Argument, AsFunction, Lookup, Procedure
from calctrace.errors import CalctraceError
from calctrace.evaluate import numerics
from calctrace.evaluate.arithmetic import COMPARE, OPERATIONS, over_rows
from calctrace.evaluate.blocks import compute
from calctrace.evaluate.interpolation import interpolate, segment
from calctrace.evaluate.padding import Padding
from calctrace.evaluate.piecewise import take_cases
from calctrace.evaluate.trace import Case, Part, Reason, Trace
from calctrace.evaluate.values import (
    NAN,
    RaggedError,
    UnequalColumnsError,
    anywhere,
    as_value,
    at_sample,
    is_word,
    meet,
    per_sample,
    require_alike,
    sample_count,
    stack_samples,
    unfit,
    why_unfit,
)
from calctrace.plan.model import Function, Reader, Step
from calctrace.progress import progress
from calctrace.terms.code import Cases, Code, Integral, Interpolation, Opaque, Root, Test


@dataclass(slots=True)
class Interpreter:
    """The values that one reader sees. `bound` are the variables of the integrals and roots that enclose the code.

    `sound` are names whose values are known to hold no NaN, which saves a pass over a long column.
    """

    quantities: Mapping[str, Quantity]
    reader: Reader
    values: Mapping[str, Any]
    trace: Trace
    bound: tuple[str, ...] = ()
    sound: frozenset[str] = frozenset()
    padding: Padding | None = None

    @property
    def longest(self) -> int:
        """The size of the longest array that it sees; -1 if it sees only single values."""
        values = map(self.values.get, (*self.reader.operands, *self.bound))
        return max((value.size for value in values if isinstance(value, np.ndarray)), default=-1)

    def step(self) -> dict[str, Value]:
        """What the reader, a step, gives, before it is held against its quantities' domains."""
        step = self.reader
        assert isinstance(step, Step)
        if isinstance(step.rule, Procedure):
            return self._procedure(step, step.rule)
        if step.reading and step.reading.word is not None:
            return {step.gives[0]: step.reading.word}
        assert step.code is not None
        code, factor = (step.code[2], step.code[1]) if step.code[0] == "scale" else (step.code, 1)
        if code[0] != "cases":
            return {step.gives[0]: compute(self, step.code)}
        value, self.trace.case = self._cases(code)
        return {step.gives[0]: value if factor == 1 else value * factor}

    def number(self, code: Code) -> Numbers:
        if code[0] == "name":
            return self.values[code[1]]
        if code[0] == "constant":
            return np.float64(code[1])
        if code[0] == "scale":
            return code[1] * self.number(code[2])
        if code[0] == "cases":
            return self._cases(code)[0]
        if code[0] == "part":
            value, details = self._opaque(code[3])
            self.trace.parts[code[1]] = Part(value, code[2], **details)
            return value
        if code[0] in ("sum", "largest", "smallest", "at", "root", "integral", "interpolate"):
            return self._opaque(code)[0]
        operands: Sequence[Any] = code[1:]
        if code[0] == "add" and len(operands) == 2 and operands[1][0] == "neg":  # one pass over a long column, not two
            return meet(operator.sub, self.number(operands[0]), self.number(operands[1][1]))
        return meet(OPERATIONS[code[0]], *map(self.number, operands))

    def condition(self, code: Test) -> tuple[Truths, Truths]:
        """Where a condition holds, and where it is undefined."""
        if code[0] in ("lt", "le", "gt", "ge", "eq", "ne"):
            left, right = self.number(code[1]), self.number(code[2])
            holds = meet(COMPARE[code[0]], left, right)
            return holds, _either(self._undefined(code[1], left), self._undefined(code[2], right))
        if code[0] == "true":
            return np.True_, np.False_
        if code[0] == "is":
            value = self.values[code[1][1]]
            return (np.isin(value, code[2:])[()], np.False_) if is_word(value) else (np.False_, np.True_)
        first, *others = code[1:]
        holds, undefined = self.condition(first)
        if code[0] == "not":
            return ~holds, undefined
        for part in others:
            # A side that is undefined does not matter where the other side decides.
            other, unknown = self.condition(part)
            if holds.ndim:
                require_alike(holds, other)
            deciding = code[0] == "or"
            if not (anywhere(undefined) or anywhere(unknown)):
                holds = holds | other if deciding else holds & other
                continue
            decided = ((holds == deciding) & ~undefined) | ((other == deciding) & ~unknown)
            holds, undefined = np.where(decided, deciding, not deciding)[()], (undefined | unknown) & ~decided
        return holds, undefined

    def _undefined(self, code: Code, value: Numbers) -> Truths:
        return np.False_ if code[0] == "name" and code[1] in self.sound else _where_nan(value)

    def seeing(self, values: Mapping[str, Value]) -> Interpreter:
        return Interpreter(self.quantities, self.reader, values, self.trace, self.bound, self.sound, self.padding)

    def arguments(self, arguments: Sequence[Argument]) -> list[object]:
        """What a procedure or a figure is called with."""
        return [self._argument(argument) for argument in arguments]

    def _argument(self, argument: Argument) -> object:
        if isinstance(argument, AsFunction):
            function = self.reader.functions[argument.quantity.name, tuple(p.name for p in argument.parameters)]
            return lambda *values: self._call_from_python(function, values)
        quantity = argument if isinstance(argument, Quantity) else argument.quantity
        if quantity.name not in self.reader.operands:
            return None
        value = self.values[quantity.name]
        if not (quantity.rows or np.ndim(value)):
            return str(value) if is_word(value) else float(value)
        column = np.atleast_1d(value).view()
        column.flags.writeable = False
        return column

    def _call_from_python(self, function: Function, given: Sequence[object]) -> Value:
        """A column passed for a parameter that is no column stands for so many separate points."""
        apart = [not self.quantities[name].rows for name in function.parameters]
        values = [as_value(value) for value in given]
        if not any(alone and np.ndim(value) for alone, value in zip(apart, values, strict=True)):
            return self._call(function, values)
        points = [value[:, None] if np.ndim(value) else value for value in values]
        count = max(np.size(value) for value in values)
        result = np.broadcast_arrays(self._call(function, points), np.empty((count, 1)))[0]
        return result[:, 0] if result.shape[1] == 1 else result

    def _cases(self, code: Cases) -> tuple[Numbers, Case]:
        value, index, unmatched = take_cases(self, code)
        if unmatched:
            is_table = isinstance(self.reader, Step) and isinstance(self.reader.rule, Lookup)
            cause = "its table has no row for these values" if is_table else "none of its cases holds"
            self.trace.reasons.append(Reason(cause))
        return value, index

    def _opaque(self, code: Opaque) -> tuple[Numbers, dict[str, Any]]:
        if code[0] in ("sum", "largest", "smallest"):
            terms = self.number(code[1])
            if code[0] == "sum" and self.padding and (rows := self.padding.rows_of(terms)) is not None:
                return self.padding.total(np.asarray(terms), rows), {}
            return over_rows(code[0], terms), {"terms": terms} if code[0] == "sum" else {}
        if code[0] == "at":
            return self._call(self.reader.functions[code[1]], [self.number(value) for value in code[2:]]), {}
        if code[0] == "interpolate":
            return self._interpolation(code)
        if code[0] == "root":
            estimate = self._root(code)
            return estimate.value, {"method": numerics.BISECTION, "error": estimate.error}
        value, error = self._each_sample(lambda one: one._integral(code), 2)
        return value, {"method": numerics.QUADRATURE, "error": error}

    def _interpolation(self, code: Interpolation) -> tuple[Numbers, dict[str, Any]]:
        x, xs, ys = (self.number(part) for part in code[1:4])
        if self.padding and any(self.padding.rows_of(points) is not None for points in (xs, ys)):
            raise RaggedError("The samples have charts of different lengths.", "Run them one by one.")
        value, reason = interpolate(x, xs, ys, code[4])
        self.trace.reasons += [reason] if reason else []
        if reason or not isinstance(xs, np.ndarray) or xs.ndim != 1:
            return value, {}
        starts = segment(np.ravel(x)[:1], xs).tolist()
        return value, {"points": tuple((len(xs), row) for start in starts for row in (start, start + 1))}

    def _with(self, variable: str, value: Numbers, trace: Trace) -> Interpreter:
        values = ChainMap({variable: value}, self.values)  # type: ignore[arg-type]
        return replace(self, values=values, trace=trace, bound=(*self.bound, variable), sound=self.sound - {variable})

    def _root(self, code: Root) -> numerics.Estimate:
        def sides(x: Numbers, trace: Trace | None = None) -> tuple[Numbers, Numbers]:
            inside = self._with(code[3], x, trace or Trace())
            left, right = inside.number(code[1]), inside.number(code[2])
            if isinstance(left, np.ndarray) or isinstance(right, np.ndarray):
                require_alike(left, right, x)
            return left, right

        estimate = numerics.find_root(sides, *self._bounds(code))
        self.trace.note(estimate)
        if not np.isnan(estimate.value).all():
            sides(estimate.value, self.trace)  # limits apply to the answer, not to the search
        return estimate

    def _integral(self, code: Integral) -> tuple[Numbers, Numbers]:
        inner = Trace()

        def body(x: Numbers) -> Numbers:
            values = self._with(code[2], x, inner).number(code[1])
            require_alike(values, x)
            return values

        estimate = numerics.integrate(body, *self._bounds(code))
        self._absorb(inner, estimate.failure != "")
        self.trace.note(estimate)
        return estimate.value, estimate.error

    def _bounds(self, code: Root | Integral) -> tuple[Numbers, Numbers]:
        low, high = self.number(code[-2]), self.number(code[-1])
        require_alike(low, high)
        return low, high

    def _absorb(self, inner: Trace, failed: bool) -> None:
        """Take over what happened at points or in calls that are not this reader's samples."""
        self.trace.reasons += inner.reasons[:1] if failed else []
        self.trace.jumped |= inner.jumped
        for watch, where in inner.tripped.items():
            self.trace.trip(watch, np.any(where))

    def _each_sample(self, compute: Callable[[Interpreter], Sequence[Value]], outputs: int) -> Sequence[Any]:
        """Run what cannot take samples all at once for each of them in turn."""
        names = (*self.reader.operands, *self.bound)
        count = sample_count(self.values, names)
        if count is None and self.padding:
            count = self.padding.count(self.values[name] for name in names)
        if count is None:
            # What it computes sees no sample, but may take a function of points that look like samples.
            whole = compute(replace(self, padding=None) if self.padding else self)
            for value in whole if self.padding else ():
                cast(Padding, self.padding).admit(value)
            return whole
        pick, stack = (self.padding.at_sample, self.padding.stacked) if self.padding else (at_sample, stack_samples)
        results = []
        with progress("Samples", count) as advance:
            for index in range(count):
                one = replace(self, values={n: pick(self.values[n], index) for n in names}, trace=Trace(), padding=None)
                results.append(compute(one))
                self.trace.reasons += one.trace.reasons[: not self.trace.reasons]
                self.trace.jumped |= one.trace.jumped
                for watch, tripped in one.trace.tripped.items():
                    self.trace.trip(watch, np.arange(count) == index if tripped else np.False_)
                advance(1)
        return [stack([result[i] for result in results]) for i in range(outputs)]

    def _procedure(self, step: Step, rule: Procedure) -> dict[str, Value]:
        results = self._at_once(rule) or self._each_sample(lambda one: one._run_procedure(rule), len(rule.gives))
        return {q.name: value for q, value in zip(rule.gives, results, strict=True) if q.name in step.gives}

    def _at_once(self, rule: Procedure) -> Sequence[Value] | None:
        """None unless every argument is sound and sampled alike. A fault is left for the samples to meet in turn."""
        if not (rule.at_once and self.padding and self.padding.at_once):
            return None
        values = [self.values[name] for name in self.reader.operands]
        count = sample_count(self.values, self.reader.operands)
        if count is None or any(isinstance(each, AsFunction) for each in rule.arguments):
            return None
        if any(is_word(each) or self.padding.rows_of(each) is not None or np.any(_where_nan(each)) for each in values):
            return None
        quantities = (each if isinstance(each, Quantity) else each.quantity for each in rule.arguments)
        given = (self.values[q.name] if q.name in self.reader.operands else None for q in quantities)
        arguments = [None if v is None else np.broadcast_to(v, (count, *(np.shape(v)[-1:] or (1,)))) for v in given]
        try:
            returned, rows = rule.at_once(*arguments)
            results = [as_value(value).reshape(count, -1) for value in returned]
        except MemoryError:
            raise
        except Exception:
            return None
        columns = [index for index, quantity in enumerate(rule.gives) if quantity.rows and rows is not None]
        for index in set(range(len(results))).difference(columns):
            self.padding.admit(results[index])
        padded = self.padding.padded([results[index] for index in columns], np.asarray(rows)) if columns else []
        return list((dict(enumerate(results)) | dict(zip(columns, padded, strict=True))).values())

    def _run_procedure(self, rule: Procedure) -> Sequence[Value]:
        operands = [self.values[name] for name in self.reader.operands if name not in self.sound]
        if any(not is_word(value) and np.any(_where_nan(value)) for value in operands):
            return [NAN] * len(rule.gives)
        inner = replace(self, trace=Trace())
        try:
            returned = rule.function(*inner.arguments(rule.arguments))
            results = [as_value(value) for value in (returned if len(rule.gives) > 1 else [returned])]
            if len(results) != len(rule.gives) or any(np.ndim(value) > 1 for value in results):
                raise TypeError(f"it must return {len(rule.gives)} numbers or columns")
        except CalctraceError as error:
            self.trace.reasons.append(Reason(error.problems[0].cause, error.problems[0].mend))
        except MemoryError:
            raise
        except Exception as error:
            self.trace.reasons.append(_failure_of(rule, error))
        else:
            self._absorb(inner.trace, False)
            return results
        return [NAN] * len(rule.gives)

    def _unrepeated(self, function: Function) -> dict[str, Value]:
        """The single values that were repeated down a table whose rows a procedure in the function makes anew."""
        made = (step.rule.gives for step in function.steps if isinstance(step.rule, Procedure))
        tables = {quantity.rows for gives in made for quantity in gives if quantity.rows}
        singles: dict[str, Value] = {}
        for name in self.reader.operands if tables else ():
            value = self.values[name]
            is_repeated = isinstance(value, np.ndarray) and value.ndim > 0 and value.size > 0 and not value.strides[-1]
            if is_repeated and self.quantities[name].rows in tables:
                singles[name] = value[0] if value.ndim == 1 else value[:, :1]
        return singles

    def _call(self, function: Function, arguments: Sequence[Value]) -> Any:
        local = self._unrepeated(function)
        values = ChainMap(local, self.values)  # type: ignore[arg-type]

        def keep(results: Mapping[str, Value]) -> None:
            for name, value in results.items():
                if (mask := unfit(self.quantities[name], value)) is not None:
                    if not self.trace.reasons:
                        self.trace.reasons.append(Reason(why_unfit(self.quantities[name], value, mask)))
                    value = np.where(mask, NAN, value)[()]
                local[name] = value

        def inside(reader: Reader) -> Interpreter:
            trace = Trace(reasons=self.trace.reasons, tripped=self.trace.tripped)
            return Interpreter(self.quantities, reader, values, trace, padding=self.padding)

        keep(dict(zip(function.parameters, arguments, strict=True)))
        for step in function.steps:
            keep((interpreter := inside(step)).step())
            self.trace.jumped |= interpreter.trace.jumped
        for watch in function.watches:
            assert watch.code is not None
            holds, undefined = inside(watch).condition(watch.code)
            self.trace.trip(watch, per_sample((holds if watch.guard.is_notice else ~holds) & ~undefined))
        return values[function.gives]


def _failure_of(rule: Procedure, error: Exception) -> Reason:
    """The first line of the error is the cause, and any further lines stand as the mend."""
    line = f"{PurePath(rule.place.file).name}:{rule.place.line}"  # a note may print it, so no folder
    kind = ValueError if isinstance(error, UnequalColumnsError) else type(error)  # as a plug-in knows it
    first, _, rest = str(error).partition("\n")
    return Reason(f"the plug-in's code at {line} failed: {kind.__name__}: {first}", rest)


def _where_nan(value: Numbers) -> Truths:
    """Where a value is NaN; one False, at the cost of one pass, for a long column that has none."""
    if isinstance(value, float):
        return np.True_ if math.isnan(value) else np.False_
    return np.False_ if np.size(value) > 1000 and not np.isnan(np.min(value)) else np.isnan(value)


def _either(one: Truths, other: Truths) -> Truths:
    """`one | other`, without a pass over a long column where the other side is a single False."""
    if one is np.False_:
        return other
    return one if other is np.False_ else one | other
