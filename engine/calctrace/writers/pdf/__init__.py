"""The note as PDF/A-3, set by Typst, with its record attached as `record.json`."""

from __future__ import annotations

import datetime
import re
from functools import partial
from pathlib import Path

from jinja2 import Undefined
from markupsafe import Markup

from calctrace.errors import CalctraceError
from calctrace.note import compose, drawing, sizes
from calctrace.note.document import Document, Graph, Picture, Plot
from calctrace.note.drawing.layers import BOX_HEIGHT, lay_out
from calctrace.note.wording import wording
from calctrace.record.schema import Record
from calctrace.writers import json
from calctrace.writers.forms import continuation, forms_of
from calctrace.writers.pdf import markup
from calctrace.writers.pdf.compiler import compile_pdf
from calctrace.writers.templates import fill, find

_SUFFIXES = {"image/png": "png", "image/jpeg": "jpg", "image/svg+xml": "svg"}
# In characters of Typst, of which a page has about 10 000.
_LONGEST_LINKED, _LONGEST, _PICTURE = 1_000_000, 2_200_000, 1_000
_LINKED = "#let linked = true"
_DATES = (r"(?P<year>\d{4})-(?P<month>\d\d?)-(?P<day>\d\d?)", r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})")


def write(record: Record, templates: Path | None = None) -> bytes:
    return write_document(compose(record), record, templates)


def write_document(document: Document, record: Record | None = None, templates: Path | None = None) -> bytes:
    files = {"record.json": json.write(record)} if record else {}
    given = record["job"]["document"] if record else {}

    def added(content: bytes, suffix: str) -> Markup:
        name = f"file-{len(files)}.{suffix}"
        files[name] = content
        return markup.string(name)

    def image(content: Picture | Plot | Graph) -> Markup:
        if isinstance(content, Picture):
            return added(content.content, _SUFFIXES[content.media_type])
        return added(drawing.svg(content, "drawing").encode(errors="replace"), "svg")

    def file(name: str) -> Markup:
        path = find(name, templates)
        return added(path.read_bytes(), path.suffix[1:])

    values = {
        "document": document,
        "record": record,
        "late_contents": sizes.has_late_contents(document, 20),
        "forms": forms_of(document, record),
        "author": given.get("author"),
        "date": _date(given.get("date", "")),
    }
    filters = {
        "text": markup.text,
        "string": markup.string,
        "lines": markup.lines,
        "fitted": sizes.fitted,
        "width": sizes.text_width,
        "clipped": sizes.clipped,
        "is_short": sizes.is_short,
        "leads": sizes.leads,
        "continuation": partial(continuation, words=wording(document.language)),
        "form": markup.form,
        "image": image,
        "file": file,
        "links": _links,
    }
    pieces = fill("note.typ", templates, document.language, values, filters, autoescape=True, finalize=_as_code)  # type: ignore[arg-type]
    source = "".join(pieces)
    return compile_pdf(_within_memory(source, len(files)), files, templates)


def _within_memory(source: str, pictures: int) -> str:
    """Typst holds every page at once, and aborts if it cannot. Links take two fifths of what it needs."""
    length = len(source) + _PICTURE * pictures
    if length > _LONGEST:
        raise CalctraceError(
            "The note is too long for a PDF, which would need more than 1 GB of memory.",
            "Write it as .html or .docx, or print fewer cases in full: split the job, or set `detail: governing`.",
        )
    return source.replace(_LINKED, "#let linked = false", 1) if length > _LONGEST_LINKED else source


def _as_code(value: object) -> Markup | Undefined:
    """What a template prints is a value in Typst's code, so that no text can be taken for markup."""
    if isinstance(value, Markup | Undefined):
        return value
    if isinstance(value, bool):
        return Markup(str(value).lower())
    return Markup(f"{value:g}") if isinstance(value, int | float) else markup.words(str(value))


def _date(typed: str) -> datetime.date:
    """PDF/A must have a date, and the day's own would change the bytes: the job's, or else the start of 1970."""
    for pattern in _DATES:
        if found := re.match(pattern, typed):
            try:
                return datetime.date(**{key: int(number) for key, number in found.groupdict().items()})
            except ValueError:
                break
    return datetime.date(1970, 1, 1)


def _links(graph: Graph) -> Markup:
    """The graph's size, and each node's box with its target, in pixels. Typst drops the links inside a picture."""
    layout = lay_out(graph)
    boxes = "".join(
        f"({markup.string(box.node.target)},{box.left:.1f},{box.top:.1f},{box.width:.1f},{BOX_HEIGHT}),"
        for box in layout.boxes
        if box.node.target
    )
    return Markup(f"{layout.width:.0f}, {layout.height:.0f}, ({boxes})")
