"""Evaluates a formula on long arrays a block at a time, so that its working stays in the processor's cache."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from calctrace.arrays import Floats, Indices, Numbers, Truths, Value
from calctrace.terms.code import Code, Test
from calctrace.terms.tree import OPAQUE

BLOCK = 1 << 16
_SHORT = 1 << 8  # so many samples of so many rows fill one block
_LAST: Mapping[str, np.ufunc] = {"add": np.add, "mul": np.multiply, "div": np.divide, "sqrt": np.sqrt}


class Machine(Protocol):
    @property
    def values(self) -> Mapping[str, Any]: ...

    @property
    def longest(self) -> int: ...

    def number(self, code: Code) -> Numbers: ...

    def condition(self, code: Test) -> tuple[Truths, Truths]: ...

    def seeing(self, values: Mapping[str, Value]) -> Machine: ...


@dataclass(frozen=True)
class Blocks:
    """`flat` sees just the operands, each array as one line."""

    flat: Machine
    shape: tuple[int, ...]

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    def __iter__(self) -> Iterator[tuple[slice, Machine]]:
        for start in range(0, self.size, BLOCK):
            block = slice(start, start + BLOCK)
            yield block, only(self.flat, block)


def blocks_of(machine: Machine, code: Code | Test) -> Blocks | None:
    """None unless the code works element by element, on long arrays of one shape."""
    if machine.longest <= _SHORT:
        return None
    operands = _operands(machine, code) or {}
    shapes = {value.shape for value in operands.values() if isinstance(value, np.ndarray) and value.ndim}
    if len(shapes) != 1 or math.prod(shape := shapes.pop()) <= BLOCK:
        return None
    return Blocks(machine.seeing({n: v.reshape(-1) if np.ndim(v) else v for n, v in operands.items()}), shape)


def only(machine: Machine, rows: slice | Indices) -> Machine:
    return machine.seeing({n: v[rows] if getattr(v, "ndim", 0) else v for n, v in machine.values.items()})


def compute(machine: Machine, code: Code) -> Numbers:
    """The value of some code. A single operation has no working to keep."""
    parts = (part for part in code[1:] if isinstance(part, tuple) and part)
    if machine.longest <= _SHORT or all(part[0] in ("name", "constant") for part in parts):
        return machine.number(code)
    if (blocks := blocks_of(machine, code)) is None:
        return _by_samples(machine, code)
    result = np.empty(blocks.size)
    for block, part in blocks:
        _into(result[block], part, code)
    return result.reshape(blocks.shape)


def _by_samples(machine: Machine, code: Code) -> Numbers:
    """Where a number of each sample meets a long column, a block is a few whole samples."""
    operands = _operands(machine, code) or {}
    shapes = {np.shape(value) for value in operands.values()}
    counts = {shape[0] for shape in shapes if len(shape) == 2}
    lengths = {shape[-1] for shape in shapes if shape} - {1}
    if len(counts) != 1 or len(lengths) != 1 or math.prod(shape := (*counts, *lengths)) <= BLOCK:
        return machine.number(code)
    result, step = np.empty(shape), max(BLOCK // shape[1], 1)
    for start in range(0, len(result), step):
        own = {name: value[start : start + step] if np.ndim(value) == 2 else value for name, value in operands.items()}
        _into(result[start : start + step], machine.seeing(own), code)
    return result


def _into(result: Floats, machine: Machine, code: Code) -> None:
    """The last operation writes straight into the result, where it can."""
    operands: Sequence[Any] = code[1:]
    if (last := _LAST.get(code[0])) and last.nin == len(operands):
        last(*map(machine.number, operands), out=result)
    else:
        result[...] = machine.number(code)


def _operands(machine: Machine, code: Code | Test) -> dict[str, Any] | None:
    """None unless the code works element by element."""
    parts = list(_parts(code))
    if any(part[0] in OPAQUE for part in parts):
        return None
    return {part[1]: machine.values[part[1]] for part in parts if part[0] == "name"}


def is_light(code: Code) -> bool:
    """Whether the code costs less on every row than picking some rows out would."""
    return all(part[0] in ("name", "constant", "scale", "neg", "add", "mul") for part in _parts(code))


def _parts(code: object) -> Iterator[tuple[Any, ...]]:
    if isinstance(code, tuple) and code:
        yield code
        for part in code if isinstance(code[0], tuple) else code[1:]:
            yield from _parts(part)
