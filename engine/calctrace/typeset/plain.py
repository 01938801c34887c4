"""Mathematics as plain Unicode text."""

from __future__ import annotations

from calctrace.typeset import tree
from calctrace.typeset.tree import Math

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SPACED = {"relation": " {} ", "sum": " {} ", "product": " {} ", "word": " {} ", "separator": "{} "}


def to_text(math: Math) -> str:
    """One line of plain Unicode text."""
    match math:
        case tree.Digits() | tree.Text() | tree.Letter():
            return math.text
        case tree.Sign(text, role):
            return _SPACED.get(role, "{}").format(text)
        case tree.Row(items):
            return "".join(
                to_text(tree.in_one_row(items, index) if isinstance(item, tree.Fraction) else item)
                for index, item in enumerate(items)
            )
        case tree.Space():
            return "\N{NO-BREAK SPACE}" if math == tree.THIN else " "
        case tree.Link(body) | tree.Fraction(linear=body):
            return to_text(body)
        case tree.Scripts(base, below, above):
            return to_text(base) + ("" if below is None else "_" + to_text(below)) + _exponent(above)
        case tree.Radical(body):
            return "√" + _grouped(body)
        case tree.Fence(body, left, right):
            return left + to_text(body) + right
        case tree.Large(sign, body, below, above):
            limits = f"[{to_text(below)} … {to_text(above)}]" if below and above else ""
            return f"{sign}{limits} {to_text(body)}"
        case tree.Cases(rows):
            return "{" + "; ".join(f"{to_text(value)} {to_text(condition)}" for value, condition in rows) + "}"


def _grouped(math: Math) -> str:
    single = isinstance(math.body if isinstance(math, tree.Link) else math, tree.Letter | tree.Text | tree.Digits)
    return to_text(math) if single else f"({to_text(math)})"


def _exponent(math: Math | None) -> str:
    if math is None:
        return ""
    text = to_text(math)
    return text.translate(_RAISED) if text.removeprefix("−").isdecimal() else "^" + _grouped(math)
