"""Evaluates a plan: for one part, or for many samples of its inputs at once."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast
from weakref import WeakKeyDictionary

import numpy as np

from calctrace.arrays import Truths, Value
from calctrace.declare.rules import Procedure
from calctrace.errors import CalctraceError
from calctrace.evaluate.arithmetic import COMPARE, utilisation
from calctrace.evaluate.interpreter import Interpreter
from calctrace.evaluate.padding import Padding
from calctrace.evaluate.trace import Reason, Trace
from calctrace.evaluate.values import (
    NAN,
    UnequalColumnsError,
    anywhere,
    as_value,
    per_sample,
    unfit,
    why_unfit,
    within_domain,
)
from calctrace.job.model import Job
from calctrace.plan.inputs import Planned
from calctrace.plan.model import Plan, Reader, Step, Watch
from calctrace.plan.premises import THE_JOB
from calctrace.terms.code import Comparison
from calctrace.terms.tree import OPAQUE, head, walk

Result = TypeVar("Result")

_LAST: WeakKeyDictionary[Reader, tuple[list[Value], Trace, object]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Fault:
    """Why a value is NaN through no fault of its operands. `where` is one truth, or one for each sample."""

    where: Truths
    reason: Reason
    step: Step | None


@dataclass(frozen=True)
class Outcome:
    """How a guard came out, row by row. A check also has its two sides and its utilisation."""

    holds: Any
    undefined: Truths
    left: Any = None
    right: Any = None
    utilisation: Any = None

    def where(self, holding: bool) -> Truths:
        """The rows in which it is defined, and holds or does not."""
        rows: Truths = self.holds if holding else ~self.holds
        return rows & ~self.undefined if anywhere(self.undefined) else rows


@dataclass(eq=False)
class Evaluation:
    """`undefined` says where each value that has NaN has it: one truth, or one for each sample."""

    planned: Planned
    values: dict[str, Any] = field(default_factory=dict)
    undefined: dict[str, Truths] = field(default_factory=dict)
    faults: dict[str, Fault] = field(default_factory=dict)
    traces: dict[Reader, Trace] = field(default_factory=dict)
    outcomes: dict[Watch, Outcome] = field(default_factory=dict)
    tripped: dict[Watch, Truths] | None = None  # kept once `objections` has worked it out
    padding: Padding | None = None

    @property
    def plan(self) -> Plan:
        return self.planned.plan

    @property
    def job(self) -> Job:
        return self.planned.job

    @property
    def sampled(self) -> frozenset[str]:
        return frozenset(self.planned.inputs.varied)

    def interpreter(self, reader: Reader, trace: Trace | None = None) -> Interpreter:
        sound = frozenset(reader.operands).difference(self.undefined)
        return Interpreter(
            self.plan.quantities, reader, self.values, trace or Trace(), sound=sound, padding=self.padding
        )


def evaluate(planned: Planned, base: Evaluation | None = None, padding: Padding | None = None) -> Evaluation:
    """Every value of the plan. Only columns that do not fit together raise; `objections` reports the rest.

    With `base`, an earlier evaluation, the steps that the varied inputs cannot reach are not run again.
    With `padding`, the samples' columns may differ in length.
    """
    inputs = {name: as_value(given.value) for name, given in planned.used.items()}
    for name, value in planned.inputs.varied.items():
        inputs[name] = as_value(value)[:, None] if np.ndim(value) == 1 else as_value(value)
    if padding:
        for value in (*inputs.values(), *(base.values.values() if base else ())):
            padding.admit(value)
    lengths: dict[str, tuple[int, str]] = {}
    with np.errstate(all="ignore"):
        while True:
            # A single value is repeated down its table, so a table whose length shows only later needs another pass.
            run = _Run(planned, lengths, base)
            run.evaluation.padding = padding
            if run.complete(inputs):
                return run.evaluation
            if padding:
                padding.restart()


class _Run:
    def __init__(self, planned: Planned, lengths: dict[str, tuple[int, str]], base: Evaluation | None) -> None:
        self.plan, self.lengths, self.base = planned.plan, lengths, base
        self.evaluation = Evaluation(planned)
        self.changed = set(self.evaluation.sampled) | (base.sampled if base else set())
        self.single: dict[str, list[str]] = {}
        self.read: set[str] = set()
        procedures = (step.rule for step in self.plan.steps if isinstance(step.rule, Procedure))
        self.made = {quantity.rows for rule in procedures for quantity in rule.gives if quantity.rows}

    def complete(self, inputs: Mapping[str, Value]) -> bool:
        for name, value in inputs.items():
            self.keep(name, value, None, is_checked=name not in self.evaluation.sampled)
        for step in self.plan.steps:
            self.step(step)
            if any(table in self.lengths and self.read.intersection(names) for table, names in self.single.items()):
                return False
        for watch in self.plan.watches:
            if not watch.missing:
                self.evaluation.outcomes[watch] = self.worked(watch, _outcome)
        return True

    def step(self, step: Step) -> None:
        evaluation, base = self.evaluation, self.base
        self.read.update(name for name in step.operands if self.plan.quantities[name].rows not in self.lengths)
        if base and not self.changed.intersection(step.operands) and not self.is_resized(step, base):
            evaluation.traces[step] = base.traces[step]
            for name in step.gives:
                self.keep(name, base.values[name], step, is_checked=name not in base.undefined)
                if name in base.faults:
                    evaluation.faults[name] = base.faults[name]
            return
        self.changed.update(step.gives)
        for name, value in self.worked(step, Interpreter.step).items():
            self.keep(name, value, step)

    def is_resized(self, step: Step, base: Evaluation) -> bool:
        """Whether a value of the step was repeated down a procedure's table, whose length differs among samples."""
        names = (name for name in (*step.operands, *step.gives) if self.plan.quantities[name].rows in self.made)
        values = (base.values[name] for name in names)
        return any(isinstance(value, np.ndarray) and value.ndim and not value.strides[-1] for value in values)

    def keep(self, name: str, value: Any, step: Step | None, *, is_checked: bool = False) -> None:
        evaluation, quantity = self.evaluation, self.plan.quantities[name]
        mask = None if is_checked else unfit(quantity, value)
        if mask is not None and step:
            value = within_domain(quantity, value)
            mask = unfit(quantity, value)
        if mask is not None:
            where = evaluation.undefined[name] = per_sample(mask)
            for operand in step.operands if step else ():
                where = where & ~evaluation.undefined.get(operand, np.False_)
            if np.any(where):
                reasons = evaluation.traces[step].reasons if step else []
                own = mask & where[:, None] if isinstance(where, np.ndarray) and where.ndim and mask.ndim == 2 else mask
                if reasons:
                    reason = Reason(f"{name} cannot be computed: {reasons[0].cause}", reasons[0].mend)
                else:
                    reason = Reason(why_unfit(quantity, value, own))
                evaluation.faults[name] = Fault(where, reason, step)
            value = np.where(mask, NAN, value)[()]
        evaluation.values[name] = self.in_table(name, quantity.rows, value) if quantity.rows else value

    def in_table(self, name: str, table: str, value: Value) -> Value:
        shape: tuple[int, ...] = getattr(value, "shape", ())
        if len(shape) == 1 or (shape and shape[1] != 1):
            length, first = self.lengths.setdefault(table, (shape[-1], name))
            if length != shape[-1]:
                raise self.unequal({first: length, name: shape[-1]})
            for other in self.single.get(table, []):
                self.evaluation.values[other] = _repeated(self.evaluation.values[other], length)
            if not self.read.intersection(self.single.get(table, [])):
                self.single.pop(table, None)
            return value
        if table in self.lengths:
            return _repeated(value, self.lengths[table][0])
        self.single.setdefault(table, []).append(name)
        return value

    def worked(self, reader: Reader, work: Callable[[Interpreter], Result]) -> Result:
        """A formula of single values gives what it gave last time, if they are the same, as in a part's load cases."""
        evaluation = self.evaluation
        operands = [evaluation.values[name] for name in reader.operands]
        # A zero is left out, since its sign may matter.
        is_plain = all(isinstance(each, (float, str)) and each for each in operands)
        if not is_plain or reader.term is None or reader.functions or evaluation.padding:
            return self.with_matching_columns(reader, work)
        if (last := _LAST.get(reader)) is None or last[0] != operands:
            result = self.with_matching_columns(reader, work)
            last = _LAST[reader] = operands, evaluation.traces[reader], result
        evaluation.traces[reader] = last[1]
        return cast(Result, last[2])

    def with_matching_columns(self, reader: Reader, work: Callable[[Interpreter], Result]) -> Result:
        values = self.evaluation.values
        lengths = {name: len(values[name]) for name in reader.operands if getattr(values[name], "ndim", 0) == 1}
        differ = len(set(lengths.values())) > 1
        if differ and reader.term is not None and not any(head(term) in OPAQUE for term in walk(reader.term)):
            raise self.unequal(lengths)
        try:
            return work(self.evaluation.interpreter(reader, self.evaluation.traces.setdefault(reader, Trace())))
        except UnequalColumnsError as error:
            raise self.unequal(lengths) from error

    def unequal(self, lengths: Mapping[str, int]) -> CalctraceError:
        counts = ", ".join(f"{name} has {length}" for name, length in lengths.items())
        place = self.evaluation.job.place_of(list(lengths)[-1] if lengths else "")
        return CalctraceError(f"The columns differ in their number of rows: {counts}.", "Make them alike.", place)


def _outcome(interpreter: Interpreter) -> Outcome:
    watch = cast(Watch, interpreter.reader)
    assert watch.code is not None
    if watch.guard.kind != "check":
        return Outcome(*interpreter.condition(watch.code))
    relation, demand, capacity = cast(Comparison, watch.code)
    left, right = interpreter.number(demand), interpreter.number(capacity)
    holds, undefined = COMPARE[relation](left, right), np.isnan(left) | np.isnan(right)
    share = utilisation(relation, left, right, holds, signed=watch.guard.method is THE_JOB)
    return Outcome(holds, undefined, left, right, share)


def _repeated(value: Value, length: int) -> Value:
    return np.broadcast_to(value, (*np.shape(value)[:-1], length))
