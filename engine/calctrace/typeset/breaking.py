"""Line breaks. Typst and Word let an equation run off the page, so it is cut to the width here."""

from __future__ import annotations

import itertools
import json
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files

from calctrace.typeset import tree
from calctrace.typeset.tree import Math, Sign, items_of, row

Items = tuple[Math, ...]

INDENT = tree.Space(1.0)
# The widths are those of STIX Two Math. Word's Cambria Math and Typst's New Computer Modern run wider.
ALLOWANCE = 1.1
SCRIPT_SIZE = 0.75
_PHRASE = 12.0  # em; what is no wider reads best in one piece
_ROLES = ("word", "relation", "separator", "sum", "product", "slash")
_HALF = row(tree.Digits("1"), Sign("/"), tree.Digits("2"))


@cache
def _advances() -> dict[str, float]:
    table = json.loads(files(__package__).joinpath("widths.json").read_text(encoding="utf-8"))
    return {character: int(width) / 100 for width, characters in table.items() for character in characters}


@lru_cache(maxsize=4096)
def _text_width(text: str) -> float:
    advances = _advances()
    return ALLOWANCE * sum(advances.get(character, 1.0) for character in text)


def width_of(math: Math | None) -> float:
    """The width in em, erring on the wide side."""
    match math:
        case tree.Text(text) | tree.Digits(text):
            return _text_width(text)
        case tree.Letter(text):
            return _text_width(text) + 0.1
        case tree.Sign(_, "tall"):
            return 0.9
        case tree.Sign(text):
            return _text_width(text) + sum(tree.gaps(math))
        case tree.Row(items):
            return sum(map(width_of, items))
        case tree.Space(width):
            return width
        case tree.Link(body):
            return width_of(body)
        case tree.Fraction(top, bottom):
            return max(width_of(top), width_of(bottom)) + 0.3
        case tree.Scripts(base, below, above):
            return width_of(base) + SCRIPT_SIZE * max(width_of(below), width_of(above)) + 0.06
        case tree.Radical(body):
            return width_of(body) + 1.2
        case tree.Fence(body):
            return width_of(body) + (1.8 if tree.is_tall(body) else 0.95)
        case tree.Large(_, body, below, above):
            return 1.7 + SCRIPT_SIZE * max(width_of(below), width_of(above)) + width_of(body)
        case tree.Cases(rows):
            return 2.4 + sum(max(map(width_of, column)) for column in zip(*rows, strict=True))
    return 0.0


def break_lines(math: Math, width: float) -> tuple[Math, ...]:
    """The tree as lines no wider than `width` em. Lines after the first begin with their own indent."""
    if width_of(math) <= width:
        return (math,)
    lines: list[list[Math]] = [[]]
    used = 0.0
    for chunk, kept in _runs(math, width - INDENT.width):
        size = width_of(chunk)
        # What takes several lines starts its own, unless only a symbol stands before it.
        if lines[-1] and used + (kept if used > width / 4 else size) > width:
            lines.append([INDENT])
            used = INDENT.width
        lines[-1].append(chunk)
        used += size
    return tuple(row(*line) for line in lines)


def _runs(math: Math, width: float) -> Iterator[tuple[Math, float]]:
    """Each chunk, with the width of the clause or the stage that it starts, or else its own."""
    for index, clause in enumerate(split(items_of(math), "word")):
        for place, stage in enumerate(stages(row(*clause), width)):
            yield stage[0], sum(map(width_of, clause if index and not place else stage))
            yield from ((chunk, width_of(chunk)) for chunk in stage[1:])


def pieces(math: Math, width: float, everywhere: bool = False) -> list[Math]:
    """The tree in pieces no wider than `width` em, between which a line of text may break.

    One that fits stays whole, unless it is long and may be cut `everywhere`: at each of its relations.
    """
    if width_of(math) <= (min(width, _PHRASE) if everywhere else width):
        return [math]
    cut: list[Math] = []
    for chunk in itertools.chain(*stages(math, width)):
        if cut and items_of(chunk)[:1] == (tree.EQUALS,) and width_of(row(cut[-1], chunk)) <= min(width, _PHRASE):
            chunk = row(cut.pop(), chunk)
        cut.append(chunk)
    return cut


def stages(math: Math, width: float) -> list[list[Math]]:
    """The stretches between the relations of a line, each in the fewest chunks no wider than `width` em."""
    return [
        [row(*chunk) for chunk in _chunks(stage, (), (), width)]
        for clause in split(items_of(math), "word")
        for stage in split(clause, "relation")
    ]


def split(items: Items, role: str) -> list[Items]:
    """The items, cut before each operator of that role, or after each separator."""
    shift = role == "separator"
    cuts = [index + shift for index, item in enumerate(items) if isinstance(item, Sign) and item.role == role]
    ends = [0, *(cut for cut in cuts if 0 < cut < len(items)), len(items)]
    return [items[start:end] for start, end in itertools.pairwise(ends)]


def _chunks(items: Items, lead: Items, trail: Items, width: float) -> list[Items]:
    """`lead` stays with the first chunk and `trail` with the last: they are the brackets that were opened up."""
    whole = (*lead, *items, *trail)
    if sum(map(width_of, whole)) <= width or not items:
        return [whole]
    for role in _ROLES:
        if len(groups := split(items, role)) > 1:
            return _each(groups, lead, trail, width)
    index = max(range(len(items)), key=lambda index: width_of(items[index]))
    before, after = items[:index], items[index + 1 :]
    match items[index]:
        case tree.Fraction():
            return _chunks((*before, *items_of(tree.in_one_row(items, index)), *after), lead, trail, width)
        case tree.Link(body):
            return _chunks((*before, *items_of(body), *after), lead, trail, width)
        case tree.Cases(rows):
            cases = [row(value, tree.Space(0.6), condition) for value, condition in rows]
            groups = [(*items_of(case), Sign(";", "separator")) for case in cases[:-1]] + [items_of(cases[-1])]
            return _each(groups, (*lead, *before, Sign("{")), (Sign("}"), *after, *trail), width)
        case tree.Text(text) if width_of(items[index]) > width / 2 and len(text) > 1:
            words = re.findall(r"[^ _]+[ _]*|[ _]+", text)
            words = words if len(words) > 1 else [text[: len(text) // 2], text[len(text) // 2 :]]
            return _each([(tree.Text(word),) for word in words], (*lead, *before), (*after, *trail), width)
    if opened := _opened(items[index], width):
        head, body, tail = opened
        return _chunks(items_of(body), (*lead, *before, *head), (*tail, *after, *trail), width)
    if len(whole) == 1:
        return [whole]
    # Only brackets and a short operand are left, and they are still too wide together.
    singles = [(item,) for item in (*lead, *trail)]
    middle = _chunks(items, (), (), width) if singles else _each([(item,) for item in items], (), (), width)
    return [*singles[: len(lead)], *middle, *singles[len(lead) :]]


def _each(groups: list[Items], lead: Items, trail: Items, width: float) -> list[Items]:
    return [
        chunk
        for index, group in enumerate(groups)
        for chunk in _chunks(group, lead if index == 0 else (), trail if index == len(groups) - 1 else (), width)
    ]


def _opened(math: Math, width: float) -> tuple[Items, Math, Items] | None:
    """The same value as a head, a body that may break, and a tail."""

    def bracket(text: str) -> Sign:
        return Sign(text, "tall" if tree.is_tall(math) else "tight")

    match math:
        case tree.Fence(body, left, right):
            return (bracket(left),), body, (bracket(right),)
        case tree.Radical(body):
            return (bracket("("),), body, (tree.Scripts(bracket(")"), above=_HALF),)
        case tree.Scripts(base, below, above) if above and SCRIPT_SIZE * width_of(above) > width / 2:
            raised = tree.Scripts(base, below) if below else base
            return (), row(raised, Sign("^", "slash"), tree.Fence(above)), ()
        case tree.Scripts(tree.Fence(body, left, right), below, above):
            return (bracket(left),), body, (tree.Scripts(bracket(right), below, above),)
        case tree.Scripts(tree.Text(text), below, above) if len(text) > 8:
            return (), tree.Text(text[:-2]), (tree.Scripts(tree.Text(text[-2:]), below, above),)
        case tree.Large(sign, body, below, above) if (
            below and above and width_of(tree.Large(sign, row(), below, above)) > width
        ):
            limits = tree.Fence(row(below, Sign("…", "relation"), above), "[", "]")
            return (tree.Large(sign, row()),), row(limits, Sign("", "product"), body), ()
        case tree.Large(sign, body, below, above) if items_of(body):
            return (tree.Large(sign, row(), below, above),), body, ()
    return None
