"""The sections of a note, block by block."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calctrace.note.document import Block, Equation, Figure, Items, Paragraph, Picture, Section, Step, Table, Verdict
from calctrace.note.sizes import leads
from calctrace.note.wording import Wording
from calctrace.typeset import break_lines
from calctrace.typeset.omml import to_omml
from calctrace.writers.docx import markup
from calctrace.writers.docx.look import Look
from calctrace.writers.docx.markup import TAB, paragraph, run, tag
from calctrace.writers.docx.pictures import Gallery
from calctrace.writers.docx.styles import BAD, BULLETS, GOOD, GUTTER, HEADINGS, LEVELS, MARGIN_MARK, QUIET, numbered
from calctrace.writers.docx.tables import table_parts
from calctrace.writers.docx.text import EQUATION_EM, Lettering, widths
from calctrace.writers.forms import continuation

_TONES = {"pass": GOOD, "fail": BAD, "none": QUIET}
_STYLES = {"body": ("Body Text", "Step Text"), "aside": ("Aside", "Step Aside"), "label": ("Label", "Label")}
_SKETCH_HEIGHT = 5600  # twips
_KEPT_BLOCKS = 8  # of a step; a longer one may go on over the page
_KEPT_LINES = 4  # of an equation


@dataclass(frozen=True)
class Body:
    look: Look
    lettering: Lettering
    gallery: Gallery
    eskd: bool
    words: Wording

    @property
    def width(self) -> int:
        return self.look.page.text_width

    def sections(self, sections: Sequence[Section]) -> Iterator[str]:
        """The provenance does not stand on a page alone."""
        for section, following in zip(sections, [*sections[1:], None], strict=False):
            yield from self.blocks([section], holds=following is not None and following.anchor == "provenance")

    def blocks(self, blocks: Sequence[Block], level: int = 0, indent: int = 0, holds: bool = False) -> Iterator[str]:
        """`level` is that of the next heading, and `indent` is not 0 inside a step.

        With `holds`, the last block stays on a page with what follows.
        """
        for index, block in enumerate(blocks):
            held = holds and index == len(blocks) - 1
            keep = held or leads(blocks, index) or (bool(indent) and index < min(len(blocks) - 1, _KEPT_BLOCKS))
            match block:
                case Section(anchor, title, inner, number):
                    content, rank = self.lettering.marked(anchor, run(title)), min(level, LEVELS - 1)
                    numbering = numbered(HEADINGS if number else 0, rank)
                    yield paragraph(content, self.look[f"heading {rank + 1}"], True, numbering)
                    yield from self.blocks(inner, level + 1, holds=held)
                case Step():
                    yield self._step_heading(block)
                    yield from self.blocks(block.blocks, level, GUTTER, held)
                case Paragraph(text, role):
                    style = self.look[_STYLES[role][bool(indent)]]
                    yield paragraph(self.lettering.runs(text, self.width - indent), style, keep)
                case Items(items):
                    for item in items:
                        content = self.lettering.runs(item, self.width - GUTTER)
                        yield paragraph(content, self.look["List Bullet"], more=numbered(BULLETS))
                case Equation():
                    yield self._equation(block, indent, keep)
                case Table():
                    yield self._table(block, indent, keep)
                case Figure():
                    yield self._figure(block)
                case Verdict():
                    yield self._verdict(block)

    def table_end(self, keep: bool = False) -> str:
        """Word joins two tables that have no paragraph between them."""
        return paragraph("", self.look["Table End"], keep)

    def right_tab(self) -> str:
        return tag("tabs", tag("tab", val="right", pos=self.width))

    def _step_heading(self, step: Step) -> str:
        lettering, em, room = self.lettering, self.look.measure("Step Heading"), self.width - GUTTER
        number = lettering.marked(step.anchor, lettering.styled(step.number, "Step Number"))
        title, source = lettering.runs(step.title, room), lettering.runs(step.source, room, "Quiet")
        style, keep, tabs = self.look["Step Heading"], bool(step.blocks), self.right_tab()
        if step.mark:
            stops = (
                tag("tab", val="left", pos=0)
                + tag("tab", val="left", pos=GUTTER)
                + tag("tab", val="right", pos=self.width)
            )
            tabs = tag("tabs", stops) + tag("ind", left=GUTTER, hanging=GUTTER + MARGIN_MARK)
            number = lettering.mark(step.mark) + TAB + number
        if widths(step.title, em)[1] + widths(step.source, em)[1] <= room or not source:
            return paragraph(number + TAB + title + (source and TAB + source), style, keep, tabs)
        return paragraph(number + TAB + title, style, True, tabs) + paragraph(source, self.look["Step Source"], keep)

    def _equation(self, equation: Equation, indent: int, keep: bool) -> str:
        look = self.look
        margin = int(widths((equation.tag,), look.measure("Equation Number"))[1]) + 200 if equation.tag else 0
        # A centred formula has as much room at its left as its number takes at its right.
        left = min(margin, 2 * GUTTER) if self.eskd else indent + 240
        room = self.width - left - margin
        lines = break_lines(equation.math, room / max(EQUATION_EM, look.em("Equation")))
        side = f'<m:oMathParaPr><m:jc m:val="{"center" if self.eskd else "left"}"/></m:oMathParaPr>'
        written = "".join(
            paragraph(
                f"<m:oMathPara>{side}{to_omml(line)}</m:oMathPara>",
                look["Equation"],
                keep if number == len(lines) else number % _KEPT_LINES > 0,
                tag("ind", left=left),
            )
            for number, line in enumerate(lines, 1)
        )
        if not equation.tag:
            return written
        # Text beside an equation would make Word shrink its fractions, so the number has a cell of its own.
        label = paragraph(run(equation.tag), look["Equation Number"], keep)
        cells = markup.cell(written, left + room) + markup.cell(label, margin, more=tag("vAlign", val="center"))
        row = markup.row(cells, tall=len(lines) > _KEPT_LINES)
        return markup.table(row, [left + room, margin], look["Equation Layout"]) + self.table_end(keep)

    def _label(self, label: str, sequence: str) -> str:
        """Such as "Table 3", whose number is a field that Word can refer to and count on from."""
        if not label:
            return ""
        look = self.lettering.property("Caption Label")
        before, number, after = (*re.split(r"(\d+)", label, maxsplit=1), "", "")[:3]
        counted = markup.field(rf"SEQ {sequence} \* ARABIC", number, look) if number else ""
        return run(before, look) + counted + run(after, look) + run(" — " if self.eskd else "\u2002")

    def _table(self, table: Table, indent: int, keep: bool) -> str:
        caption = ""
        if table.caption:
            content = self._label(table.label, "Table") + self.lettering.runs(table.caption, self.width - indent)
            caption = paragraph(content, self.look["caption"], True, tag("ind", left=indent) if indent else "")
        if table.plain and not table.rows:
            return caption
        first, *others = table_parts(table, self.lettering, indent, self.eskd, keep)
        placing = tag("pageBreakBefore") + tag("ind", left=indent)
        continued = paragraph(run(continuation(table, self.words)), self.look["caption"], True, placing)
        return caption + continued.join([first, *others]) + self.table_end(keep)

    def _figure(self, figure: Figure) -> str:
        height = _SKETCH_HEIGHT if isinstance(figure.content, Picture) else 0.8 * self.look.page.text_height
        picture = self.gallery.run(figure.content, figure.caption, self.width, height)
        caption = self._label(figure.label, "Figure") + run(figure.caption)
        parts = [
            paragraph(picture, self.look["Figure"], True),
            paragraph(caption, self.look["Figure Caption"], bool(figure.legend)),
            paragraph(run(figure.legend), self.look["Legend"]) if figure.legend else "",
        ]
        return "".join(parts)

    def _verdict(self, verdict: Verdict) -> str:
        colour = _TONES[verdict.status]
        content = paragraph(run(verdict.word, tag("color", val=colour)), self.look["Verdict"])
        for line in verdict.lines:
            content += paragraph(self.lettering.runs(line, self.width - GUTTER), self.look["Body Text"])
        cell = markup.cell(content, self.width, more=markup.borders("tcBorders", "top left bottom right", 10, colour))
        return (
            markup.table(
                markup.row(cell, tall=len(verdict.lines) > _KEPT_LINES), [self.width], self.look["Plain Layout"]
            )
            + self.table_end()
        )
