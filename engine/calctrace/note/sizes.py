"""Estimates of size, in em, that err on the large side. They keep a table or a step within a page."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from calctrace.note.document import (
    Block,
    Document,
    Equation,
    Figure,
    Items,
    Maths,
    Paragraph,
    Span,
    Step,
    Table,
    Text,
    Verdict,
    walk,
)
from calctrace.typeset import Math, tree
from calctrace.typeset.breaking import ALLOWANCE, pieces, width_of

LONG_WORD = 24
"""The characters past which a word, such as a digest or a file's name, may be cut at the end of a line."""

_CODE = 0.48  # one letter of the typewriter face, at its size in the template
_EM = 1 / ALLOWANCE  # the widths are those of the PDF's own mathematics, and its text is a little narrower
_INLINE = 11.0  # the widest piece of mathematics for which a column makes room
_SHORT = 22  # lines that may be kept together without leaving much of a page empty


@dataclass(frozen=True)
class Fit:
    """How a table is set: at what share of the usual size of type, and each column's width in em of that size."""

    scale: float
    widths: tuple[float, ...]
    full: bool


def fitted(table: Table, room: float, padding: float, stretch: bool) -> Fit:
    """Columns that share `room` as a browser's do. They fill it if they need it, or if told to `stretch`."""
    least, most = [], []
    for index, column in enumerate(table.columns):
        cells = [_extent(row.cells[index]) for row in table.rows]
        if column.kind != "text":
            cells = [(max(narrow, min(wide, _INLINE)), wide) for narrow, wide in cells]
        cells.append(_extent(column.heading))
        least.append(max(narrow for narrow, _ in cells) + padding)
        most.append(max(wide for _, wide in cells) + padding)
    if sum(least) >= room:
        return Fit(room / sum(least), tuple(least), True)
    if sum(most) <= room:
        return Fit(1, tuple(width * room / sum(most) if stretch else width for width in most), stretch)
    # By the root of what it lacks, so that one column of prose does not squeeze the rest to a word a line.
    widths = least
    while (spare := room - sum(widths)) > 0.01:
        wants = [(wide - narrow) ** 0.5 * (now < wide) for narrow, wide, now in zip(least, most, widths, strict=True)]
        shares = (spare * want / sum(wants) for want in wants)
        widths = [min(now + share, wide) for now, share, wide in zip(widths, shares, most, strict=True)]
    return Fit(1, tuple(widths), True)


def text_width(text: Text | str) -> float:
    """The width of a text on one line."""
    return _extent((text,) if isinstance(text, str) else text)[1]


def clipped(words: str, room: float) -> str:
    """The words, cut short with an ellipsis if they are wider than `room`."""
    widths = accumulate(_EM * width_of(tree.Text(letter)) for letter in words)
    count = sum(width <= room for width in widths)
    return words if count == len(words) else words[: count - 1].rstrip() + "…"


def _extent(text: Text) -> tuple[float, float]:
    """The width of the widest stretch that cannot be broken, and of the whole."""
    if len(text) == 1 and isinstance(word := text[0], str) and " " not in word and len(word) <= LONG_WORD:
        return (_EM * width_of(tree.Text(word)),) * 2  # as most cells are
    stretches = [0.0]
    for part in text:
        if isinstance(part, Maths):
            first, *others = (_EM * width_of(piece) for piece in pieces(part.math, _INLINE, everywhere=part.long))
            stretches[-1] += first
            stretches += others
            continue
        style = part.style if isinstance(part, Span) else ""
        for word in re.findall(r"[^ ]+| ", part if isinstance(part, str) else part.text):
            width = _CODE * len(word) if style == "code" else _EM * width_of(tree.Text(word))
            width *= 1.12 if style in ("strong", "good", "bad") else 1
            if word == " " or len(word) > LONG_WORD:
                cuts = len(word) // 12 + 1
                stretches += [*[width / cuts] * cuts, 0.0]
            else:
                stretches[-1] += width
    return max(stretches), sum(stretches)


def is_short(block: Step | Table | Verdict, room: float) -> bool:
    """Whether it should stay on one page. One that is taller than a page could not."""

    def lines(*texts: Text) -> float:
        return 1 + sum(map(text_width, texts)) / room

    height = 0.0
    for part in walk([block]):
        match part:
            case Step():
                height += lines(part.title, part.source)
            case Paragraph():
                height += lines(part.text)
            case Verdict():
                height += 1.5 * sum(map(lines, part.lines))
            case Items():
                height += sum(map(lines, part.items))
            case Table():
                height += 2 + sum(lines(*row.cells) for row in part.rows)
            case Equation():
                height += _rows(part.math) * (1 + 1.5 * width_of(part.math) / room)
            case Figure():
                height += _SHORT
    return height <= (_SHORT if isinstance(block, Step) else 0.75 * _SHORT)


def _rows(math: Math) -> float:
    cases = [len(item.rows) for item in tree.items_of(math) if isinstance(item, tree.Cases)]
    if cases:
        return 1.5 * max(cases)
    return 2 if tree.is_tall(math) else 1


def leads(blocks: Sequence[Block], index: int) -> bool:
    """Whether a block introduces the next one, and so must not end a page."""
    match blocks[index : index + 2]:
        case [Paragraph(), Equation() | Table() | Items() | Figure()] | [Equation(), Table(plain=True)]:
            return True
        case [Table(plain=False, caption=()), Equation()] | [Paragraph(role="label"), _]:
            return True
        case [Paragraph(), Step()] | [Paragraph(role="aside"), _]:
            return index == 0
    return False


def has_late_contents(document: Document, room: int) -> bool:
    """Whether the contents follow the summary: more than `room` entries would push it off the first page."""
    return len(document.sections) > room and document.sections[0].anchor == "summary"
