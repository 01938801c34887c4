"""Evaluates `cases`: each row takes the first branch whose condition holds. An undefined condition takes none."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from calctrace.arrays import Floats, Numbers, Truths
from calctrace.evaluate.blocks import Blocks, Machine, blocks_of, compute, is_light, only
from calctrace.evaluate.trace import Case
from calctrace.evaluate.values import NAN, anywhere, meet, require_alike
from calctrace.terms.code import Cases
from calctrace.terms.tree import OPAQUE


def take_cases(machine: Machine, code: Cases) -> tuple[Numbers, Case, bool]:
    """The value, the index of the case that held or -1, and whether some row found no case."""
    blocks = blocks_of(machine, code)
    value, index, unmatched = _at_once(machine, code) if blocks is None else _in_blocks(machine, code, blocks)
    if machine.longest >= 0 and np.shape(value)[-1:] in ((), (1,)):
        # A single value that is chosen in place of a column stands for each of its rows.
        shapes = {np.shape(machine.values.get(name, 0))[-1:] for name in _row_names(code)} - {(), (1,)}
        if shapes:
            value = meet(np.broadcast_arrays, value, *(np.broadcast_to(0.0, shape) for shape in shapes))[0]
    return value, index, unmatched


def _row_names(code: object) -> Iterator[str]:
    match code:
        case ("name", str(name)):
            yield name
        case ("interpolate", x, *_):
            yield from _row_names(x)
        case ("at", _, *parts):
            yield from _row_names(tuple(parts))
        case (first, *others) if not (isinstance(first, str) and first in OPAQUE):
            for part in (first, *others):
                yield from _row_names(part)


def _at_once(machine: Machine, code: Cases) -> tuple[Numbers, Case, bool]:
    """A branch is evaluated only where some row takes it."""
    result: Numbers = NAN
    index: Case = np.int16(-1)
    left: Truths = np.True_
    for number, (value, test) in enumerate(code[1:]):
        holds, undefined = machine.condition(test)
        if left.ndim:
            require_alike(left, holds)
        left = left & ~undefined if anywhere(undefined) else left
        taken = left & holds
        if taken.ndim == 0:
            if taken:
                return machine.number(value), number, False
            continue
        if taken.all() and taken.size:
            return meet(np.broadcast_arrays, machine.number(value), taken)[0], np.full(taken.shape, number), False
        branch = machine.number(value) if taken.any() else NAN
        require_alike(taken, branch, result)
        result = np.where(taken, branch, result)
        index, left = np.where(taken, np.int16(number), index), left & ~holds
    return result, index, anywhere(left)


def _in_blocks(machine: Machine, code: Cases, blocks: Blocks) -> tuple[Numbers, Case, bool]:
    """A branch is evaluated only on the rows that take it."""
    # Conditions on single values settle all rows alike.
    for number, (value, test) in enumerate(code[1:]):
        if blocks_of(machine, test):
            break
        holds, undefined = machine.condition(test)
        if holds or undefined:
            return (NAN, -1, False) if undefined else (compute(machine, value), number, False)

    result, index, unmatched = np.empty(blocks.size), np.empty(blocks.size, np.int16), False
    is_either = len(code) == 3 and code[2][1][0] == "true" and is_light(code[1][0]) and is_light(code[2][0])
    for block, part in blocks:
        if is_either and _either(part, code, result[block], index[block]):
            continue
        left = np.ones(len(result[block]), bool)
        result[block], index[block] = NAN, -1
        for number, (value, test) in enumerate(code[1:]):
            holds, undefined = part.condition(test)
            if undefined.any():
                left &= ~undefined
            if holds.any():
                taken = left & holds if np.ndim(holds) else left
                rows = slice(None) if taken.all() else np.flatnonzero(taken)
                result[block][rows], index[block][rows] = only(part, rows).number(value), number
                left[rows] = False
                if not left.any():
                    break
        unmatched = unmatched or bool(left.any())
    return result.reshape(blocks.shape), index.reshape(blocks.shape), unmatched


def _either(machine: Machine, code: Cases, result: Floats, index: NDArray[np.int16]) -> bool:
    """Fill a block from two light branches, unless the condition is undefined somewhere.

    Both are worked out for every row and mixed by their bits, since a processor guesses a mixed condition badly.
    """
    (_, test), _ = code[1:]
    holds, undefined = machine.condition(test)
    if undefined.any() or not np.ndim(holds):
        return False
    first, second = (np.asarray(machine.number(value)).view(np.int64) for value, _ in code[1:])
    bits = result.view(np.int64)
    np.bitwise_xor(first, second, out=bits)
    bits *= holds
    bits ^= second
    np.logical_not(holds, out=index)
    return True
