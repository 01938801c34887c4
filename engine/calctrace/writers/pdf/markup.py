"""A document's text and mathematics as Typst code. Every character of a text stands in a string."""

from __future__ import annotations

import re
from collections.abc import Iterable

from markupsafe import Markup

from calctrace.note.document import Inline, Maths, Ref, Span, Text
from calctrace.note.sizes import LONG_WORD
from calctrace.typeset import Math, break_lines
from calctrace.typeset.breaking import pieces
from calctrace.typeset.typst import quoted, to_typst
from calctrace.writers.forms import Box, Form

_LONG_WORD = re.compile(rf"([^\s]{{{LONG_WORD + 1},}})")
_CUTS = re.compile(r"[^\W_]{1,8}[\W_]{0,4}|[\W_]{1,4}")


def string(words: str) -> Markup:
    """A string, for where Typst takes nothing else."""
    return Markup(quoted(words))


def words(plain: str) -> Markup:
    """Plain text. Typst lets a long word run off the page, so such a word is given places to break."""
    parts = _LONG_WORD.split(plain)
    if len(parts) == 1:
        return string(plain)
    coded = (
        f"cut({','.join(map(quoted, _CUTS.findall(part)))})" if index % 2 else quoted(part)
        for index, part in enumerate(parts)
    )
    return Markup(f"({'+'.join(coded)})")


def text(parts: Text, width: float) -> Markup:
    """A text for a place `width` em wide."""
    return Markup("{" + (";".join(_inline(part, width) for part in parts) or '""') + "}")


def _inline(part: Inline, width: float) -> str:
    match part:
        case Maths(math):
            return ";".join(f"box({to_typst(piece, part.long)})" for piece in pieces(math, width, everywhere=part.long))
        case Ref(target, label):
            return f"refer({quoted(target)},{words(label)})"
        case Span(style, content):
            return f"{style}({words(content)})"
    return words(str(part))


def lines(math: Math, width: float) -> Markup:
    """An array of the lines of an equation, none wider than `width` em."""
    return Markup("(" + "".join(f"{to_typst(line, display=True)}," for line in break_lines(math, width)) + ")")


def form(boxes: Form) -> Markup:
    """An array with an array for each box, as `form` in forms.typ takes it."""

    def array(items: Iterable[object]) -> str:
        return f"({''.join(f'{item},' for item in items)})"

    def written(box: Box) -> str:
        rules = array(map(quoted, box.light)), str(box.ruled).lower()
        content = quoted(box.holds), array(map(words, box.text.split("\n")))
        return array([box.left, box.top, box.width, box.height, box.size, quoted(box.align), *rules, *content])

    return Markup(array(map(written, boxes)))
