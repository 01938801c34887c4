"""Mathematics as MathML Core, for an HTML page."""

from __future__ import annotations

from functools import lru_cache
from html import escape

from calctrace.typeset import tree
from calctrace.typeset.breaking import split, stages, width_of
from calctrace.typeset.tree import Math

STRETCH = 2.0
# One em on a phone, in hundredths of its width.
PHONE_EM = 4.2


def to_html(math: Math, width: float | None = None) -> str:
    """Safe HTML. With no width, it is one inline <math>.

    With the `width` in em that a phone has for it, it is in display style, and a browser can wrap it at each outer
    operator; put it in a block of your own. A fraction, root or bracket up to twice as wide keeps its shape, and
    is set smaller on a narrow screen; a wider one is rewritten so that it can wrap too.
    The page sets the font of `math`. An operand's link is an ordinary <a href="#target">.
    """
    if width is None:
        return f"<math>{_element(math, False)}</math>"
    blocks = []
    for stage in stages(math, width * STRETCH):
        terms = [term for chunk in stage for term in split(tree.items_of(chunk), "sum")]
        factors = [tree.row(*factor) for term in terms for factor in split(term, "product")]
        written = [_chunk(factor, width) for factor in factors]
        # As a block, a stage moves to the next line whole before it wraps inside.
        block = f'<span style="display:inline-block">{"<wbr>".join(written)}</span>'
        blocks.append(written[0] if len(written) == 1 else block)
    return "<wbr>".join(blocks)


def _chunk(math: Math, width: float) -> str:
    share = width / max(width_of(math), width)
    styles = [f"font-size:min(1em,{share * PHONE_EM:.2f}vw)"] * (share < 1) + ["margin:.2em 0"] * tree.is_tall(math)
    style = f' style="{";".join(styles)}"' if styles else ""
    return f'<math displaystyle="true"{style}>{_element(math, True)}</math>'


def _text(text: str) -> str:
    # MathML drops the spaces at the ends of a token.
    return escape(tree.printable(text)).replace(" ", "\N{NO-BREAK SPACE}")


@lru_cache(maxsize=4096)  # a long note repeats its symbols, units and signs many times
def _element(math: Math, display: bool, script: bool = False) -> str:
    def inner(part: Math) -> str:
        return _element(part, display, script)

    def small(*parts: Math | None) -> str:
        return "".join(_element(part, False, True) for part in parts if part is not None)

    match math:
        case tree.Letter(text):
            return f"<mi>{_text(text)}</mi>" if len(text) == 1 else f"<mi>{tree.italic(text[0])}{_text(text[1:])}</mi>"
        case tree.Text(text):
            # An <mtext> counts as a space, and an operator between two spaces loses its own.
            return f'<mi mathvariant="normal">{_text(text)}</mi>' if len(text) == 1 else f"<mi>{_text(text)}</mi>"
        case tree.Digits(text):
            return f"<mn>{_text(text)}</mn>"
        case tree.Sign(text, "tall"):
            size = 'minsize="2.3em" maxsize="2.3em"'
            return f'<mo lspace="0" rspace="0" stretchy="true" symmetric="true" {size}>{text}</mo>'
        case tree.Sign(text):
            before, after = (gap / 4 if script else gap for gap in tree.gaps(math))
            if not before and not after:
                return f"<mtext>{_text(text)}</mtext>"
            return f'<mo lspace="{before:g}em" rspace="{after:g}em">{_text(text)}</mo>'
        case tree.Space(width):
            return f'<mspace width="{width:g}em"></mspace>'
        case tree.Row(items):
            return f"<mrow>{''.join(map(inner, items))}</mrow>"
        case tree.Fraction(top, bottom):
            # Left alone, each fraction within a fraction would be smaller than the last.
            style = ' displaystyle="true"' if display else ""
            return f"<mfrac{style}>{inner(top)}{inner(bottom)}</mfrac>"
        case tree.Scripts(base, below, above):
            tag = "msub" if below else "msup"
            if below and above:
                tag = "msubsup"
            return f"<{tag}>{inner(base)}{small(below, above)}</{tag}>"
        case tree.Radical(body):
            return f"<msqrt>{inner(body)}</msqrt>"
        case tree.Fence(body, left, right):
            grow = ' stretchy="true" symmetric="true"' if tree.is_tall(body) else ' stretchy="false"'
            opening, closing = (f'<mo lspace="0" rspace="0"{grow}>{side}</mo>' for side in (left, right))
            return f"<mrow>{opening}{inner(body)}{closing}</mrow>"
        case tree.Large(sign, body, below, above):
            operator = f'<mo lspace="0" rspace="0.17em">{sign}</mo>'
            if below and above:
                operator = f"<msubsup>{operator}{small(below, above)}</msubsup>"
            style = ' displaystyle="true"' if display else ""
            return f"<mrow{style}>{operator}{inner(body)}</mrow>"
        case tree.Cases(rows):
            cell = '<mtd style="text-align:left;text-align:-webkit-left;padding:.25em .8em .25em .1em">{}</mtd>'
            table = "".join(f"<mtr>{cell.format(inner(value))}{cell.format(inner(test))}</mtr>" for value, test in rows)
            return f"<mrow><mo>{{</mo><mtable>{table}</mtable></mrow>"
        case tree.Link(body, target):
            # Chromium ignores href on MathML, but a token may hold HTML, and that may hold MathML again.
            return f'<mn><a href="#{escape(target)}"><math>{inner(body)}</math></a></mn>'
