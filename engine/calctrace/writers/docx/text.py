"""A line of text as Word's runs, links and equations, and how wide it is."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import groupby

from calctrace.note.document import Inline, Maths, Ref, Span, Text
from calctrace.typeset import Math, break_lines, tree
from calctrace.typeset.breaking import width_of
from calctrace.typeset.omml import to_omml
from calctrace.writers.docx.look import Look
from calctrace.writers.docx.markup import TWIPS, run, tag
from calctrace.writers.pieces import pieces_of

# LibreOffice sets every equation in 12 points, whatever the size of the text around it, and spaces it widely.
EQUATION_EM = 13.2 * TWIPS
_SHIFTS = {"": "", "_": tag("vertAlign", val="subscript"), "^": tag("vertAlign", val="superscript")}
# Word centres an equation that is alone in its paragraph.
_ANCHOR = run("\N{ZERO WIDTH SPACE}")


@dataclass
class Lettering:
    """Writes the texts of one document, and keeps its bookmarks."""

    look: Look
    _bookmarks: dict[str, int] = field(default_factory=dict)

    def runs(self, text: Text, width: float, style: str = "") -> str:
        """The text, with its equations broken to `width` twips. `style` is that of what has none of its own."""
        return "".join(self._inline(part, width, style) for part in text)

    def styled(self, words: str, style: str) -> str:
        return run(words, self.property(style))

    def mark(self, revision: str) -> str:
        """The bar and the letter that stand in the margin beside what a revision changed."""
        return self.styled(revision and f"{revision}▐", "Revision Mark")

    def property(self, style: str) -> str:
        return tag("rStyle", val=self.look[style]) if style else ""

    def name(self, anchor: str) -> str:
        """An anchor as Word allows it: letters, digits and underscores, and at most 40 of them."""
        number = self._bookmarks.setdefault(anchor, len(self._bookmarks))
        name = "n_" + anchor.replace("-", "_")
        return name if len(name) <= 40 and name.islower() else f"n{number}"

    def marked(self, anchor: str, content: str) -> str:
        """The content as the place that links to `anchor` lead to."""
        if not anchor:
            return content
        name, number = self.name(anchor), self._bookmarks[anchor]
        return tag("bookmarkStart", id=number, name=name) + content + tag("bookmarkEnd", id=number)

    def link(self, anchor: str, content: str) -> str:
        return tag("hyperlink", content, anchor=self.name(anchor))

    def _inline(self, part: Inline, width: float, style: str) -> str:
        match part:
            case Ref(target, words):
                return self.link(target, self.styled(words, "Hyperlink"))
            case Span(kind, words):
                return self.styled(words, kind)
            case Maths(math):
                return self._maths(math, width, style)
        return self.styled(str(part), style)

    def _maths(self, math: Math, width: float, style: str) -> str:
        pieces = pieces_of(math)
        if pieces is None:
            lines = break_lines(math, max(4.0, width / max(EQUATION_EM, self.look.em("Body Text"))))
            return _ANCHOR + tag("r", tag("br")).join(map(to_omml, lines))
        written = "".join(
            run("".join(piece[0] for piece in group), self.property(style) + tag("i") * italic + _SHIFTS[shift])
            for (italic, shift), group in groupby(pieces, key=lambda piece: piece[1:])
        )
        return self.link(math.target, written) if isinstance(math, tree.Link) else written


def widths(text: Text, em: float) -> tuple[float, float]:
    """The least width that the text can wrap to, and its width on one line, in twips."""
    least = whole = word = 0.0
    for part in text:
        if isinstance(part, Maths):
            size = width_of(part.math) * (EQUATION_EM if pieces_of(part.math) is None else em)
            sizes = [(min(size, 11 * em) if part.long else size, size, False)]
        else:
            code = isinstance(part, Span) and part.style == "code"
            words = re.findall(r"[^ ]+ *| +", part if isinstance(part, str) else part.text)
            measures = [em * (0.52 * len(each) if code else width_of(tree.Text(each))) for each in words]
            sizes = [(min(size, 12 * em), size, each[-1] == " ") for size, each in zip(measures, words, strict=True)]
        for firm, size, ends in sizes:
            word, whole = word + firm, whole + size
            least, word = max(least, word), 0 if ends else word
    return least, whole
