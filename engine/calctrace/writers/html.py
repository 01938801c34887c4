"""The note as one HTML file that needs no network and no script, and carries its own record."""

from __future__ import annotations

import base64
import json
import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from itertools import count
from pathlib import Path

from markupsafe import Markup

from calctrace.note import compose, drawing, sizes
from calctrace.note.document import Document, Graph, Inline, Maths, Picture, Plot, Ref, Row, Span, Table, Text
from calctrace.record.schema import Record
from calctrace.typeset import Math, to_html
from calctrace.version import __version__
from calctrace.writers.templates import fill, find

# The widest piece of mathematics, in em, that a phone can show on a line of its own and inside a table or a sentence.
_EQUATION_WIDTH = 20
_INLINE_WIDTH = 11
_PAPER_WIDTH = 50  # em of a table's type
_LONG_WORD = re.compile(rf"\S{{{sizes.LONG_WORD + 1}}}")
_SCRIPT_ESCAPES = "<>&\u2028\u2029"


def write(record: Record, templates: Path | None = None) -> bytes:
    return write_document(compose(record), record, templates)


def write_document(document: Document, record: Record | None = None, templates: Path | None = None) -> bytes:
    drawings = count(1)

    def svg(content: Plot | Graph) -> Markup:
        return Markup(drawing.svg(content, f"drawing-{next(drawings)}"))

    embedded = json.dumps(record, ensure_ascii=False, allow_nan=False, check_circular=False, separators=(",", ":"))
    for sign in _SCRIPT_ESCAPES:
        embedded = embedded.replace(sign, f"\\u{ord(sign):04x}")
    values = {
        "document": document,
        "record": record,
        "version": record["software"]["calctrace"] if record else __version__,
        "record_json": Markup(embedded),
        "math_font": _data_uri(Picture("font/woff2", find("fonts/math.woff2", templates).read_bytes())),
    }
    filters = {
        "text": _text,
        "rows": _rows,
        "equation": _equation,
        "svg": svg,
        "data_uri": _data_uri,
        "css_string": _css_string,
        "scale": _scale,
    }
    page = fill("note.html", templates, document.language, values, filters, autoescape=True)  # type: ignore[arg-type]
    return b"".join(piece.encode(errors="backslashreplace") for piece in page)


def _text(text: Text) -> Markup:
    return Markup("".join(map(_inline, text)))


def _rows(table: Table) -> Markup:
    """In a template, the thousands of rows of a large package would take most of its time."""
    kinds = [column.kind for column in table.columns]
    return Markup("".join(_row(row, kinds) for row in table.rows))


def _row(row: Row, kinds: Sequence[str]) -> str:
    contents = ["".join(map(_inline, cell)) for cell in row.cells]
    if row.mark:
        contents[0] = f'<span class="revision">{escape(row.mark)}</span> {contents[0]}'
    anchor = f' id="{escape(row.anchor)}"' if row.anchor else ""
    style = f' class="{"total" if row.total else "revised"}"' if row.total or row.mark else ""
    cells = "".join(f'<td class="{kind}">{each}</td>' for kind, each in zip(kinds, contents, strict=False))
    return f"<tr{anchor}{style}>{cells}</tr>\n"


def _inline(part: Inline) -> str:
    match part:
        case str():
            return _words(part)
        case Maths(math, long):
            return to_html(math, _INLINE_WIDTH if long else None)
        case Ref(target, words):
            return f'<a href="#{escape(target)}">{escape(words)}</a>'
        case Span("code", words):
            return f"<code>{escape(words)}</code>"
        case Span("quiet", words):
            return f'<span class="quiet">{_words(words)}</span>'
        case Span(style, words):
            return f'<strong class="{style}">{escape(words)}</strong>'


@lru_cache(maxsize=1024)
def _words(words: str) -> str:
    """A browser makes a table's column as wide as its longest word, unless it is told that the word may be cut."""
    return f'<span class="long">{escape(words)}</span>' if _LONG_WORD.search(words) else escape(words)


def _scale(table: Table) -> float:
    """The share of the usual size of type at which a table of many columns fits on paper."""
    return round(sizes.fitted(table, _PAPER_WIDTH, 1.0, False).scale, 2) if len(table.columns) > 5 else 1


def _equation(math: Math) -> Markup:
    return Markup(to_html(math, _EQUATION_WIDTH))


def _data_uri(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.content).decode()}"


def _css_string(words: str) -> Markup:
    """A quoted CSS string in which nothing but letters and digits stands as itself."""
    return Markup('"{}"'.format("".join(each if each.isalnum() else f"\\{ord(each):x} " for each in words)))
