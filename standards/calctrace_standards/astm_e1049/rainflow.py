"""Exact rainflow counting in numpy.

A range closes where it is smaller than the range before it and no larger than the range after it. Taking a closed range
out never stops another from closing, so the order does not matter: many are taken at once, and a long history is
counted in pieces that fit the processor's cache. What never closes is the residue. This gives the same cycles and half
cycles as the standard's procedure, which reads one point at a time.

Reversals are held as their *reach*: the value of a peak, and minus the value of a valley. A range is then the sum of
two neighbours, and two adjacent ranges compare as their outer ends do, with no rounding.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]

PIECE = 1 << 18
SORTED_ROWS = 10_000


def count(history: Floats, *, repeating: bool = False) -> tuple[Floats, Floats, Floats]:
    """The range, the mean and the count (1 or ½) of each cycle. A short list has its largest range first.

    The residue is half cycles, or, with `repeating`, the cycles that it closes when the history follows itself.
    """
    ranges: list[Floats] = []
    means: list[Floats] = []
    residue = _residue(history, ranges, means)
    if repeating and len(residue) > 1:
        residue = _close(_from_the_top(residue), ranges, means)
        # Only falls from the highest peak are left, each with its rise back: together they are one cycle.
        starts, ends, halves = residue[:-1:2], residue[1::2], 0
    else:
        starts, ends, halves = residue[:-1], residue[1:], max(len(residue) - 1, 0)
    all_ranges = np.concatenate([*ranges, np.abs(starts - ends)])
    ranges.clear()
    all_means = np.concatenate([*means, (starts + ends) / 2])
    means.clear()
    counts = np.ones(len(all_ranges))
    counts[len(counts) - halves :] = 0.5
    if len(counts) > SORTED_ROWS:
        return all_ranges, all_means, counts
    order = np.lexsort((all_means, -all_ranges))
    return all_ranges[order], all_means[order], counts[order]


def residues(history: Floats) -> tuple[Floats, Floats]:
    """The reversals that never close, and the same from the highest peak round to that peak. Each is a history."""
    residue = _residue(history, [], [])
    return np.resize(residue, max(len(residue), 2)), _from_the_top(residue)


def _residue(history: Floats, ranges: list[Floats], means: list[Floats]) -> Floats:
    if len(history) > PIECE:
        pieces = (history[start : start + PIECE] for start in range(0, len(history), PIECE))
        history = np.concatenate([_close(piece, ranges, means, wholly=False) for piece in pieces])
    return _close(history, ranges, means)


def _from_the_top(residue: Floats) -> Floats:
    top = int(residue.argmax())
    return np.concatenate([residue[top:], residue[: top + 1]])


def _reversals(history: Floats) -> Floats:
    """A new array of the peaks and valleys, with the first and the last point. A plateau is one point."""
    turns = _turns(history)
    moves = turns[1:] != turns[:-1]
    return turns if moves.all() else _turns(turns.compress(np.concatenate([[True], moves])))


def _turns(history: Floats) -> Floats:
    """As `_reversals`, but a plateau counts as a fall, so it may leave two equal points."""
    rises = history[1:] > history[:-1]
    # numpy finds the set places of a mask much sooner where over a tenth are set, so a spare eighth is.
    spare = len(history) // 8
    turns = np.ones(len(history) + spare, bool)
    np.not_equal(rises[1:], rises[:-1], out=turns[1 : len(history) - 1])
    places = np.flatnonzero(turns)
    return history.take(places[: len(places) - spare])


def _close(history: Floats, ranges: list[Floats], means: list[Floats], *, wholly: bool = True) -> Floats:
    """Add the closed cycles to the lists, and return the reversals that are left.

    Unless `wholly`, it stops where so few points are left that they are better counted with those of other pieces.
    """
    reach = _reversals(history)
    first_valley = int(len(reach) > 1 and reach[0] > reach[1])
    reach[first_valley::2] *= -1
    half = np.array([0.5, -0.5] if first_valley else [-0.5, 0.5])
    while wholly or len(reach) > PIECE // 64:
        grows = reach[:-2] <= reach[2:]
        closed = np.zeros(len(reach), bool)
        np.greater(grows[1:], grows[:-1], out=closed[1:-2])
        if not len(first := np.flatnonzero(closed)):
            break
        if len(first) * 32 > len(reach):
            end = reach[1:].take(first)
            closed[1:] |= closed[:-1]
        else:
            first, second = _nested(reach, grows, first)
            end, closed[:] = reach.take(second), False
            closed[first] = closed[second] = True
        start = reach.take(first)
        ranges.append(start + end)
        means.append((start - end) * half.take(first & 1))
        reach = reach.compress(~closed)
    reach[first_valley::2] *= -1
    return reach


def _nested(reach: Floats, grows: NDArray[np.bool_], waists: Indices) -> tuple[Indices, Indices]:
    """The two ends of every cycle that closes where the ranges shrink to a waist and grow again, as in a beat.

    One by one these would take a pass each. But the shrinking side is a sorted stack, so a bisection finds how deep
    each point of the growing side cuts into it, and the depths tell which points pair up.
    """
    changes = np.concatenate([[0], np.flatnonzero(grows[1:] != grows[:-1]) + 1, [len(grows)]])
    run = np.searchsorted(changes, waists)
    lengths = changes[run + 1] - waists
    points = _runs(waists + 2, lengths, 1)
    bottom = np.repeat(changes[run - 1], lengths)
    # Once a point outreaches the bottom of the stack, what comes after it depends on the stretch before.
    acts = reach.take(points - 2 + ((points - bottom) & 1)) < reach.take(bottom)
    points, bottom, waist = points[acts], bottom[acts], np.repeat(waists, lengths)[acts]

    # The depth of a point is the first place in the stack that holds a reversal of its kind which it outreaches.
    own, depth, deepest = reach.take(points), waist + ((points - waist) & 1), bottom + 2 - ((points - bottom) & 1)
    for power in range(int((depth - deepest).max()).bit_length() - 1, 0, -1):
        trial = np.maximum(depth - (1 << power), deepest)
        depth = np.where(reach.take(trial) <= own, trial, depth)

    # Each point lands at a place in the stack. If that is below the top, it closes all that lies from there up.
    fresh = points == waist + 2
    place = np.minimum(depth, np.where(fresh, depth, np.roll(depth, 1) + 1))
    top = np.where(fresh, waist + 1, np.roll(place, 1))
    closes = place < top
    # Under the top lies the shrinking side if the point before closed something, and else the point before that.
    partners = np.where(fresh | np.roll(closes, 1), top - 1, points - 2)[closes]
    points, place, top = points[closes], place[closes], top[closes]
    buried = _runs(place, (top - place) // 2, 2)
    return np.concatenate([partners, buried]), np.concatenate([points - 1, buried + 1])


def _runs(starts: Indices, lengths: Indices, step: int) -> Indices:
    """For each start, so many indices from it, `step` apart."""
    offsets = np.cumsum(lengths) - lengths
    return np.repeat(starts - step * offsets, lengths) + np.arange(0, step * lengths.sum(), step)
