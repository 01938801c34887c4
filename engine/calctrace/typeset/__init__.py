"""The mathematics of a note, made from the record alone.

A `Typesetter` turns a record's symbols, numbers, steps and conditions into `Math`, one layout tree for every format.
`break_lines` cuts a tree to a width, and each `to_…` function writes a tree in one format. Those for LaTeX, Word
and Typst are imported from their own modules, since most runs need none of them.
"""

from calctrace.typeset.breaking import break_lines
from calctrace.typeset.mathml import to_html
from calctrace.typeset.plain import to_text
from calctrace.typeset.tree import Line, Math
from calctrace.typeset.typesetter import WORDS, Typesetter

__all__ = [
    "WORDS",
    "Line",
    "Math",
    "Typesetter",
    "break_lines",
    "to_html",
    "to_text",
]
