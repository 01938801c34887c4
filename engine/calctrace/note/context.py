"""What every section needs to speak of one record: its words, symbols, values, links and citations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, TypeGuard

from calctrace.judge.recorded import verdict_in
from calctrace.judge.verdict import Verdict
from calctrace.note.confirmed import confirmer
from calctrace.note.document import Maths, Paragraph, Ref, Text
from calctrace.note.wording import joined, text, wording
from calctrace.record.schema import (
    Cell,
    CitationRecord,
    ColumnRecord,
    InputRecord,
    MethodRecord,
    QuantityRecord,
    ReaderRecord,
    Record,
    ResultValue,
    StepRecord,
)
from calctrace.typeset import Typesetter

if TYPE_CHECKING:
    from typing_extensions import TypeIs

Cited = ReaderRecord | InputRecord | CitationRecord

MARKS = {"secondary": "†", "unconfirmed": "‡"}
_NAMES = ("Euler", "Gauss", "Gaussian", "Poisson", "Rayleigh", "Reynolds", "Student", "Weibull", "Young")


class Context:
    """One record within a note.

    Where a note holds several records, each has its own `prefix` for anchors (such as "a-") and `tag` before its step
    numbers (such as "A"). `printed_by` maps a quantity to the context that prints its step or input, if another does.
    `methods` is the note's list of references, if it is not this record's own.
    """

    is_linked = True  # whether checks have numbers that a text can lead to
    is_pattern = False  # whether other cases will lean on its formulas, which must then show all their cases

    def __init__(
        self,
        record: Record,
        prefix: str = "",
        tag: str = "",
        printed_by: Mapping[str, Context] | None = None,
        methods: Sequence[MethodRecord] | None = None,
    ) -> None:
        self.record, self.prefix, self.tag = record, prefix, tag
        self.job = record["job"]
        self.quantities = record["quantities"]
        self.eskd: bool = self.job["layout"] == "eskd"
        in_effect = record["methods"] if methods is None else methods
        self.methods = {method["id"]: method for method in in_effect if not method.get("only_conversions")}
        self.step_of = {name: step for step in record["steps"] for name in step["gives"]}
        self._printed_by = printed_by or {}
        self._inputs = {entry["name"]: index for index, entry in enumerate(record["inputs"], 1)}
        self._typed = {entry["name"] for entry in record["inputs"] if entry["origin"] != "joined"}
        self._steps = {step["number"]: step for step in record["steps"]}
        self._cited: dict[tuple[str | None, str, str], Text] = {}
        words = wording(self.job["language"])
        self.say, self.phrase = words.say, words.phrase

    @cached_property
    def math(self) -> Typesetter:
        return Typesetter(self.record, self.anchor, wording(self.job["language"]).translate)

    @cached_property
    def verdict(self) -> Verdict:
        return verdict_in(self.record)

    def anchor(self, name: str) -> str | None:
        """The anchor of the step or input that gives a quantity."""
        if name in self._printed_by:
            return self._printed_by[name].anchor(name)
        if name in self.step_of:
            return f"{self.prefix}step-{self.step_of[name]['number']}"
        return f"{self.prefix}input-{self._inputs[name]}" if name in self._inputs else None

    def number(self, name: str) -> str:
        """The printed number of the step that gives a quantity; empty for an input."""
        if name in self._printed_by:
            return self._printed_by[name].number(name)
        return self.lettered(self.step_of[name]["number"]) if name in self.step_of else ""

    def lettered(self, number: int) -> str:
        """A step's number after the tag. The point keeps it from reading as a symbol with an index."""
        return f"{self.tag}.{number}" if self.tag else str(number)

    def is_new(self, said: object) -> bool:
        """Whether an explanation is yet to be given. Only a note of many like cases gives each but once."""
        return True

    def first_worked(self, step: StepRecord) -> Text:
        """Where another case has worked this step's formula, so that here a line will do; else nothing."""
        return ()

    def row_label(self, names: Sequence[str], row: int) -> str:
        """The name of a row of these columns, or the load case that it comes from; empty where it has neither."""
        tables = {(self.quantities[name]["rows"], _length(self.quantities[name])) for name in names}
        for entry in self.record["inputs"]:
            quantity = self.quantities[entry["name"]]
            if (quantity["rows"], _length(quantity)) not in tables or not (quantity["rows"] or entry["name"] in names):
                continue
            if row < len(entry.get("names", ())):
                return entry["names"][row]
            within = row
            for case, count in entry["joined"]["rows"].items() if "joined" in entry else ():
                if within < count:
                    own = self.row_name_in(case, entry["joined"]["source"], within)
                    return f"{case}, {own or self.count(within + 1)}" if own or count > 1 else case
                within -= count
        return ""

    def row_name_in(self, case: str, source: str, row: int) -> str:
        """The name that a joined row has in its own load case, where that is at hand."""
        return ""

    def tagged(self, index: int) -> str:
        """The number of a check, a limit or a function, to follow its letter."""
        return f"{index}-{self.tag}" if self.tag else str(index)

    def origin(self, name: str) -> Text:
        """A link to the step that gives a quantity, by its number, or to the input."""
        anchor, number = self.anchor(name), self.number(name)
        if not anchor:
            return ()
        if not number:
            return (Ref(anchor, self.say("input")),)
        return (Ref(anchor, f"({number})" if self.eskd else number),)

    def step_link(self, number: int) -> Text:
        return self.origin(self._steps[number]["gives"][0])

    def step_name(self, *numbers: int) -> Text:
        """Such as "step 5" or "steps 5, 7", with links."""
        links, phrase = joined(map(self.step_link, numbers)), self.phrase
        if len(numbers) > 1:
            return (
                phrase("formulas {numbers}", numbers=links) if self.eskd else phrase("steps {numbers}", numbers=links)
            )
        return phrase("formula {number}", number=links) if self.eskd else phrase("step {number}", number=links)

    def title(self, name: str) -> str:
        """A quantity's title. A name of the job's own stands for one, in words if it is made of them."""
        quantity = self.quantities.get(name)
        title = (quantity and quantity["title"]) or name
        if title == name and (quantity is None or quantity["own"]):
            return capital(name.replace("_", " ")) if re.fullmatch(r"[^\W\d_]{4,}(_[^\W_]+)*", name) else name
        return capital(title)

    def label(self, name: str) -> Text:
        """The title, or the symbol of a quantity that has no other."""
        return (self.title(name) == name and self.symbol(name)) or (self.title(name),)

    def mention(self, name: str, link: bool = False) -> Text:
        """The symbol, or for a choice, which has none, its title as it stands in a sentence."""
        if self.quantities[name]["symbol"]:
            return self.symbol(name, link)
        title, anchor = self.running(name), link and self.anchor(name)
        return (Ref(anchor, title) if anchor else title,)

    def running(self, name: str) -> str:
        """A quantity's title as it stands inside a sentence."""
        title = self.title(name)
        return title if re.split(r"\W", title)[0] in self._proper_names else running(title)

    @cached_property
    def _proper_names(self) -> set[str]:
        """The words that some title has with a capital in its middle."""
        titled: list[QuantityRecord | StepRecord | MethodRecord]
        titled = [*self.quantities.values(), *self.record["steps"], *self.methods.values()]
        texts = [*(entry["title"] for entry in titled), *(step["statement"] or "" for step in self.record["steps"])]
        return {*_NAMES, *(name for words in texts for name in re.findall(r"[a-z] ([A-Z][a-z]+)", words))}

    def own_symbol(self, name: str, link: bool = False) -> Text:
        """The symbol, for a table that gives the title beside it. A choice has none."""
        return self.symbol(name, link) if self.quantities[name]["symbol"] else ()

    def symbol(self, name: str, link: bool = False) -> Text:
        return (Maths(self.math.symbol(name, link)),) if name in self.quantities else ()

    def value(self, name: str) -> Text:
        """A quantity's value as its step prints it."""
        value = self.quantities[name]["value"]
        if value is None:
            return ()
        return (self.cell(name, value),) if is_word(value) else (Maths(self.math.value(name)),)

    def cell(self, name: str, value: Cell, unit: str = "", digits: int | None = None) -> str:
        """One number or word of a quantity, as text. An input keeps its digits."""
        if value is None:
            return "—"
        if is_word(value):
            return self.quantities[name].get("labels", {}).get(value, value) if name in self.quantities else value
        return self.math.text(value, unit, digits, exact=name in self._typed)

    def cells(self, name: str, values: Sequence[Cell]) -> list[str]:
        """The same for a column, whose numbers are written alike."""
        numbers = [value for value in values if value is not None and not is_word(value)]
        if len(numbers) < len(values):
            return [self.cell(name, value) for value in values]
        return self.math.column(numbers, exact=name in self._typed)

    def rows(self, count: int) -> str:
        """Such as "rows: 12", on one line."""
        return self.say("rows: {count}", count=self.count(count)).replace(" ", "\u00a0")

    def count(self, number: int) -> str:
        """A whole number with every digit."""
        return f"{number:,}".replace(",", "\u202f") if number >= 10_000 else str(number)

    def heading(self, label: Text, unit: str) -> Text:
        """A column's heading: its label, then its unit."""
        return joined([label, self.math.unit_text(unit) if unit else ""])

    def names(self, names: Iterable[str]) -> Text:
        """Quantities by title and symbol, or by name where the record does not describe them."""
        titles = {name: self.running(name) for name in names}
        between = "; " if any("," in title for title in titles.values()) else ", "
        return joined((self.named(name, title) for name, title in titles.items()), between)

    def named(self, name: str, title: str, link: bool = False) -> Text:
        """A title followed by the quantity's symbol, unless the symbol only says the same."""
        symbol = self.quantities[name]["symbol"] if name in self.quantities else title
        if symbol == title == name and name in self.quantities:
            return self.symbol(name, link)
        if not symbol or symbol.replace("_", " ").casefold() == title.replace("_", " ").casefold():
            return (title,)
        return text(title, "\u00a0", self.symbol(name, link))

    def reference(self, method: str | None) -> Text:
        """A link to a method among the references, or its id if it is not there."""
        if method not in self.methods:
            return text(method or "")
        return self._references[method]

    @cached_property
    def _references(self) -> dict[str, Text]:
        """Methods may share a source."""
        sources = {key: (each["source"], each["edition"]) for key, each in self.methods.items()}
        numbers = {source: number for number, source in enumerate(dict.fromkeys(sources.values()), 1)}
        return {key: (Ref(f"reference-{numbers[each]}", f"[{numbers[each]}]"),) for key, each in sources.items()}

    def cite(self, entry: Cited) -> Text:
        """The reference, clause and mark of confidence of a step, a check or anything else that has them."""
        clause = entry.get("clause") or ""
        if (key := (entry["method"], clause, mark_of(entry))) not in self._cited:
            clause = self.say("§") + "\u00a0" + clause if re.match(r"\d\d?\b", clause) else clause
            self._cited[key] = joined([self.reference(entry["method"]), clause, mark_of(entry)], "\u00a0")
        by = confirmer(entry, self.job["language"])
        return joined([self._cited[key], by], " ") if by else self._cited[key]

    def doubt(self, confidence: str | None) -> str:
        """A mark of confidence with its meaning; empty for a rule taken from its source."""
        if confidence == "secondary":
            return "†\u00a0" + self.say("Known from a secondary source, and not checked against the original.")
        if confidence == "unconfirmed":
            return "‡\u00a0" + self.say(
                "Not confirmed by a source: check it against the original before relying on it."
            )
        return ""


class Unlinked(Context):
    """A calculation that is spoken of away from its steps, or whose steps are not printed."""

    is_linked = False

    def anchor(self, name: str) -> str | None:
        return None


def _length(quantity: QuantityRecord) -> int | None:
    return value["count"] if is_column(value := quantity["value"]) else None


def mark_of(entry: Cited) -> str:
    """The mark of confidence of a step or a check; empty for anything else."""
    return MARKS.get(str(entry.get("confidence")), "")


def is_word(value: ResultValue) -> TypeGuard[str]:
    return isinstance(value, str) and value not in ("inf", "-inf")


def is_column(value: ResultValue) -> TypeIs[ColumnRecord]:
    return isinstance(value, dict)


def as_number(value: ResultValue) -> float:
    """A value that must be one number, perhaps unlimited."""
    if not isinstance(value, int | float | str):
        raise TypeError(f"{value!r:.60} is not a number")
    return float(value)


def as_column(value: ResultValue) -> ColumnRecord:
    """A value that must be a column."""
    if not is_column(value):
        raise TypeError(f"{value!r:.60} is not a column")
    return value


def capital(words: str) -> str:
    """The words with a capital, unless they start with a symbol or a name, whose case has a meaning."""
    return words[0].upper() + words[1:] if re.match(r"[a-zа-яёєіїґ]{2,}(?![\w])", words) else words


def running(words: str) -> str:
    """A title as it stands inside a sentence."""
    return (
        words[0].lower() + words[1:]
        if re.match(r"[A-ZА-ЯЁЄІЇҐ][a-zа-яёєіїґ]+\b(?!['’]s|[–-][A-ZА-ЯЁЄІЇҐ])", words)
        else words
    )


def sentence(words: str) -> str:
    """The words with a full stop, unless they have one."""
    words = words.strip()
    return words if not words or words[-1] in ".!?…:" else f"{words}."


def paragraphs(prose: str | None) -> list[Paragraph]:
    """A user's free text. A line break starts a paragraph, unless it falls in the middle of a sentence."""
    pieces = re.split(r"\n\s*\n|(?<=[.:;!?])[ \t]*\n|\n(?=\s*(?:[-–•*]|\d+[.)])\s)", prose or "")
    return [Paragraph((" ".join(piece.split("\n")).strip(),)) for piece in pieces if piece.strip()]
