"""A quantity: a named sympy symbol with a unit and a title."""

from __future__ import annotations

import inspect
import itertools
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal, TypeAlias

import sympy

from calctrace.declare.domain import ANY, Domain
from calctrace.declare.symbolic import DECIDED, At, Is, Word
from calctrace.errors import NOWHERE, CalctraceError, Place, did_you_mean, is_slip
from calctrace.wording import Words

YES_OR_NO = {"yes": ("true", "1", "y", "так", "да"), "no": ("false", "0", "n", "ні", "нет")}

DemandKind: TypeAlias = Literal["load", "requirement", "peak", "circumstance"]
DEMANDS: tuple[DemandKind, ...] = ("load", "requirement", "peak", "circumstance")

_serial = itertools.count()
DEMANDED: set[str] = set()  # the name of every demand that has been declared


def author_place() -> Place:
    """The line outside the engine from which a declaration was made."""
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == "calctrace":
        frame = frame.f_back
    return Place(frame.f_code.co_filename, frame.f_lineno) if frame else NOWHERE


class Quantity(sympy.Symbol):
    """Something that a job gives or finds. It is a sympy symbol, so formulas are written with it.

    `symbol` is how it prints: `σ_B`, `Δσ_E,2`, `T_a^h`. `unit` is the unit in which it is held and printed; `K` is a
    temperature and `delta_degC` a difference of temperatures. `words` makes it a choice among words, each perhaps with
    other spellings. `rows` names the table of which it is a column: the columns of one table have one length, and a
    single value is repeated down it. `unlimited` admits infinity. `default` is a number in `unit`, or a word.
    `adverse` is the unsafe end of its values, by which a comparison tells the variant that governs.

    `demand` says that a job which states it cannot pass until it is answered; False says that it is none. A `load` or a
    `requirement` must reach a deciding check, a `peak` any check, and a `circumstance` a check or a limit. Values or
    words that are `harmless` need no answer. For a load or a peak, zero is, unless another domain is given.
    `mistaken_for` maps each like name that means another number to what a job that uses it is told.
    Load cases that each compute a `cumulative` quantity must be combined, or said to exclude each other.
    """

    name: str
    symbol: str
    unit: str
    title: str
    domain: Domain
    words: Mapping[str, Sequence[str]]
    default: float | str | None
    rows: str
    unlimited: bool
    adverse: Literal["low", "high"] | None
    description: str
    demand: DemandKind | Literal[False] | None
    harmless: Domain | tuple[str, ...] | None
    cumulative: bool
    mistaken_for: Mapping[str, str]
    place: Place
    _serial: int

    def __new__(
        cls,
        name: str,
        symbol: str,
        unit: str,
        title: str,
        domain: Domain = ANY,
        *,
        words: Sequence[str] | Mapping[str, Sequence[str]] = (),
        default: float | str | None = None,
        rows: str = "",
        unlimited: bool = False,
        adverse: Literal["low", "high"] | None = None,
        description: str = "",
        demand: DemandKind | Literal[False] | None = None,
        harmless: Domain | Sequence[str] | None = None,
        cumulative: bool = False,
        mistaken_for: Mapping[str, str] | None = None,
    ) -> Quantity:
        self = sympy.Symbol.__xnew__(cls, name)
        self.symbol, self.unit, self.title, self.domain = symbol, unit, title, domain
        self.words = choices = Words(words if isinstance(words, Mapping) else dict.fromkeys(words, ()))
        self.default, self.rows, self.unlimited, self.description = default, rows, unlimited, description
        self.adverse, self.place, self._serial = adverse, author_place(), next(_serial)
        self.cumulative, choices.folder = cumulative, Path(self.place.file).parent
        self.mistaken_for = dict(mistaken_for or {})
        self.demand, self.harmless = demand, _harmless(self, demand, harmless)
        DEMANDED.update([name] if demand else [])
        if not re.fullmatch(r"[^\W\d]\w*", name):
            raise CalctraceError(f"'{name}' cannot name a quantity.", "Use letters, digits and _.", self.place)
        if isinstance(default, str) and not self.words:
            mend = "Give a plain number, in the quantity's own unit."
            raise CalctraceError(f"'{default}' cannot be the default of {name}.", mend, self.place)
        return self

    def _hashable_content(self) -> tuple[str, int]:
        # sympy's cache must not swap two plug-ins' quantities of one name.
        return (self.name, self._serial)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, str) and self.words:
            raise CalctraceError(*DECIDED, author_place())
        return super().__eq__(other)

    __hash__ = sympy.Symbol.__hash__

    def is_(self, *words: str) -> Is:
        """The condition that this quantity is one of `words`."""
        for word in words:
            if word not in self.words:
                mend = did_you_mean(word, self.words, f"Its words are: {', '.join(self.words)}.")
                raise CalctraceError(f"'{word}' is not a word of {self.name}.", mend, author_place())
        return Is(self, *map(Word, words))

    def at(self, arguments: Mapping[Quantity, sympy.Expr | float]) -> At:
        """This quantity as a function: what it would be, by whichever rules the job brings, at other values."""
        return At(self, *itertools.chain.from_iterable(arguments.items()))


def warning_of(name: str, known: Mapping[str, Quantity]) -> str:
    """What the quantities that are mistaken for an unknown name, or for a slip of it, say of the difference."""
    if any(is_slip(name, other) for other in known) and not any(name in q.mistaken_for for q in known.values()):
        return ""
    return " ".join(
        f"It is not {quantity.name}. {why}"
        for quantity in known.values()
        for other, why in quantity.mistaken_for.items()
        if is_slip(name, other)
    )


def name_mend(name: str, known: Mapping[str, Quantity], otherwise: str = "") -> str:
    """The mend for a name that is no quantity."""
    return warning_of(name, known) or did_you_mean(name, known, otherwise)


def _harmless(
    quantity: Quantity, demand: object, harmless: Domain | Sequence[str] | None
) -> Domain | tuple[str, ...] | None:
    if demand and demand not in DEMANDS:
        raise CalctraceError(f"{demand!r} is no kind of demand.", f"Write one of {', '.join(DEMANDS)}.", quantity.place)
    if harmless is None:
        return Domain(0, 0) if demand in ("load", "peak") and not quantity.words else None
    if isinstance(harmless, Domain) and not quantity.words:
        return harmless
    words = () if isinstance(harmless, Domain) else tuple([harmless] if isinstance(harmless, str) else harmless)
    if not words or not set(words) <= set(quantity.words):
        mend = "Give a Domain for a number, or some of its words for a choice."
        raise CalctraceError(f"`harmless` does not suit {quantity.name}.", mend, quantity.place)
    return words
