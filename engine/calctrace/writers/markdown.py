"""The note as one Markdown file with LaTeX mathematics, in what GitHub and pandoc read alike.

Pictures are data URIs at the end of the file, so that it stays one file and its text stays readable.
"""

from __future__ import annotations

import base64
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from calctrace.note import compose, drawing
from calctrace.note import document as doc
from calctrace.note.wording import wording
from calctrace.record.schema import Record
from calctrace.typeset import Math, break_lines, to_text, tree
from calctrace.typeset.latex import NEW_LINE, to_latex

_WIDTH = 46  # em
_DPI = 130
_MARKUP = re.compile(r"[\\`*{}\[\]<>#|~^&@$]|(?<![^\W_])_|_(?![^\W_])|(?<=-)-|:(?=[\w+-]+:)|!$")
_LIST_MARK = re.compile(r"^(?:[-+=:%]|(\(?(?:\d+|[A-Za-z]|[ivxlcIVXLC]+))[.)](?=\s|$))")
# GitHub reads Markdown's escapes inside dollar signs too, but not inside its own quoted forms.
_FRAGILE = re.compile(r"\\(?:[#$%&_]|\\ )")


def write(record: Record, templates: Path | None = None) -> bytes:
    return write_document(compose(record))


def write_document(document: doc.Document, record: Record | None = None, templates: Path | None = None) -> bytes:
    pictures: list[str] = []
    words = wording(document.language)
    contents = [f"- {_text([doc.Ref(each.anchor, f'{each.number} {each.title}')])}" for each in document.sections]
    parts = [*_title(document.head, pictures), f"**{words.say('Contents')}**", "\n".join(contents)]
    parts += _blocks(document.sections, 2, pictures, words.say("embedded; GitHub does not show it"))
    parts += [f"[picture-{number}]: {address}" for number, address in enumerate(pictures, 1)]
    return ("\n\n".join(filter(None, parts)) + "\n").encode(errors="backslashreplace")


def _title(head: doc.TitleBlock, pictures: list[str]) -> Iterator[str]:
    yield f"# {_text([head.title])}"
    if head.logo:
        yield _picture(head.logo, "", pictures)
    yield _paragraph([doc.Span("strong", head.company), " · ", head.kind] if head.company else [head.kind])
    if head.facts:
        yield _grid([[_text([cell]) for cell in line] for line in zip(*head.facts, strict=True)])
    signatures = [head.signature_headings, *((role, name, "", "") for role, name in head.signatures)]
    yield _grid([[_text([cell]) for cell in line] for line in signatures])


def _blocks(blocks: Iterable[doc.Block], level: int, pictures: list[str], embedded: str) -> Iterator[str]:
    for block in blocks:
        match block:
            case doc.Section():
                yield f"{'#' * level} {_anchor(block.anchor)}{_text([block.number, ' ', block.title])}"
                yield from _blocks(block.blocks, level + 1, pictures, embedded)
            case doc.Step():
                title = _text([_mark(block.mark), block.number, " ", *block.title])
                yield f"{'#' * max(level, 4)} {_anchor(block.anchor)}{title}"
                yield _paragraph(block.source)
                yield from _blocks(block.blocks, level, pictures, embedded)
            case doc.Paragraph(text, role):
                yield f"**{_text(text)}**" if role == "label" else _paragraph(text)
            case doc.Verdict():
                lines = [f"**{_text([block.word])}**", *map(_paragraph, block.lines)]
                yield "\n>\n".join(f"> {line}" for line in lines)
            case doc.Items(items):
                yield "\n".join(f"- {_paragraph(item)}" for item in items)
            case doc.Table():
                yield from _table(block)
            case doc.Equation(math, tag):
                yield _equation(math, tag)
            case doc.Figure():
                yield _picture(block.content, _text([f"{block.label} ({embedded})"]), pictures)
                yield _text([doc.Span("strong", f"{block.label}."), " ", block.caption])
                yield _paragraph([block.legend])


def _table(table: doc.Table) -> Iterator[str]:
    if table.caption:
        yield _text([doc.Span("strong", f"{table.label}."), " ", *table.caption])
    if table.plain:
        # Markdown has no table without headings. Two spaces end a line.
        yield "  \n".join(
            _anchor(row.anchor) + _paragraph([_mark(row.mark), *(part for cell in row.cells for part in (*cell, " "))])
            for row in table.rows
        )
        return
    lines = [[_text(column.heading) for column in table.columns]]
    for row in table.rows:
        first, *others = map(_text, row.cells)
        lines.append(
            [
                _anchor(row.anchor) + _escaped(_mark(row.mark)) + (f"**{first}**" if row.total and first else first),
                *others,
            ]
        )
    yield _grid(lines, [column.kind == "number" for column in table.columns])


def _grid(lines: Sequence[Sequence[str]], right: Sequence[bool] = ()) -> str:
    """pandoc shares the page among the columns by their dashes."""
    sizes = (
        max(len(re.sub(r"<.*?>|\(#.*?\)|\\\w+", "", cell)) for cell in column) for column in zip(*lines, strict=True)
    )
    dashes = ["-" * min(max(size, 8), 30) for size in sizes]
    rule = [f"{each}:" if right and right[index] else f":{each}" for index, each in enumerate(dashes)]
    return "\n".join(f"| {' | '.join(line)} |" for line in (lines[0], rule, *lines[1:]))


def _equation(math: Math, tag: str) -> str:
    lines = [to_latex(line) for line in break_lines(math, _WIDTH - len(tag) / 2)]
    latex = lines[0] if len(lines) == 1 else r"\begin{aligned} & " + f"{NEW_LINE}& ".join(lines) + r" \end{aligned}"
    latex = (latex + (rf" \qquad {to_latex(tree.Text(tag))}" if tag else "")).strip()
    return f"```math\n{latex}\n```" if _FRAGILE.search(latex) else f"$$\n{latex}\n$$"


def _picture(content: doc.Picture | doc.Plot | doc.Graph, description: str, pictures: list[str]) -> str:
    picture = (
        content if isinstance(content, doc.Picture) else doc.Picture("image/png", _small(drawing.png(content, _DPI)))
    )
    pictures.append(f"data:{picture.media_type};base64,{base64.b64encode(picture.content).decode()}")
    # Alone in a paragraph, pandoc would print the description as a second caption.
    return f"![{description}][picture-{len(pictures)}]&nbsp;"


def _small(png: bytes) -> bytes:
    """A drawing has few colours, and a palette makes it a third of the size."""
    from PIL import Image

    stream = io.BytesIO()
    Image.open(io.BytesIO(png)).convert("RGB").quantize(128).save(stream, "PNG", dpi=(_DPI, _DPI))
    return stream.getvalue()


def _mark(revision: str) -> str:
    """Markdown has no margin, so the bar stands in the line."""
    return f"▌{revision} " if revision else ""


def _anchor(name: str) -> str:
    return f'<a id="{name}"></a>' if name else ""


def _paragraph(text: Iterable[doc.Inline]) -> str:
    """A text that starts a line, where more can be taken for markup."""
    return _LIST_MARK.sub(lambda found: f"{found[0][:-1]}\\{found[0][-1]}", _text(text))


def _text(text: Iterable[doc.Inline]) -> str:
    written = ""
    for part in text:
        piece = _inline(part)
        if piece.startswith("$") and written and written[-1] not in " (":
            written = written.rstrip() + " "  # GitHub sees no mathematics after anything else
        written += piece
    return written.strip()


def _inline(part: doc.Inline) -> str:
    match part:
        case doc.Maths(math) if _is_amount(math):
            return _escaped(to_text(math))
        case doc.Maths(math):
            latex = to_latex(math).replace("\n", " ").strip()
            return f"$`{latex}`$" if _FRAGILE.search(latex) else f"${latex}$"
        case doc.Ref(target, words):
            return f"[{_escaped(words)}](#{target})"
        case doc.Span("code", words) if words.strip() and not re.search(r"[`|\\]", words):
            return f"`{tree.printable(words).strip()}`"
        case doc.Span(style, words):
            words = _escaped(words)
            return f"**{words.strip()}**" if style in ("strong", "good", "bad") and words.strip() else words
    return _escaped(str(part))


def _is_amount(math: Math) -> bool:
    """Whether it is only numbers, units and names, which plain text shows as well."""
    match math:
        case tree.Row(items):
            return all(map(_is_amount, items))
        case tree.Link(body) | tree.Fence(body):
            return _is_amount(body)
        case tree.Scripts(base, None, above) if above:
            return _is_amount(base) and to_text(above).removeprefix("−").isdecimal()
    return isinstance(math, tree.Text | tree.Digits | tree.Sign | tree.Space)


def _escaped(words: str) -> str:
    # GitHub looks for mathematics after it has undone the escapes, but not across an element.
    return _MARKUP.sub(r"\\\g<0>", tree.printable(words)).replace("\\$", "<span>\\$</span>")
