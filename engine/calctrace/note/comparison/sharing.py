"""Settles who prints each input, step and figure of a comparison, so that what variants share is printed once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calctrace.note.context import Context
from calctrace.record.schema import FigureRecord, InputRecord, MethodRecord, ProblemRecord, Record
from calctrace.record.tree import children, label_of, that_ran

_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
_UNPRINTED = {"number", "step", "used", "overrides", "chosen", "alternatives", "labels", "shown"}


class Part(Context):
    """A variant, or what all have in common. It prints the inputs and steps in `own`, and numbers those steps anew."""

    def __init__(
        self,
        record: Record,
        own: set[str],
        prefix: str,
        tag: str,
        others: Mapping[str, Context],
        methods: Sequence[MethodRecord],
    ) -> None:
        self.own = own
        self.numbers = [step["number"] for step in record["steps"] if step["gives"][0] in own]
        self._places = {number: place for place, number in enumerate(self.numbers, 1)}
        super().__init__(record, prefix, tag, others, methods)

    def number(self, name: str) -> str:
        if name in self.own and name in self.step_of:
            return self.lettered(self._places[self.step_of[name]["number"]])
        return super().number(name)


@dataclass(frozen=True)
class Variant:
    """One that cannot run has `problems` and no `note`. `borrowed` are its steps that an earlier variant prints."""

    name: str
    title: str
    letter: str
    anchor: str
    note: Part | None = None
    borrowed: tuple[str, ...] = ()
    problems: Sequence[ProblemRecord] = ()


def letter(index: int) -> str:
    """A, B, … Z, AA, AB, …"""
    return (letter(index // len(_LETTERS) - 1) if index >= len(_LETTERS) else "") + _LETTERS[index % len(_LETTERS)]


def share(record: Record) -> tuple[Part, list[Variant]]:
    """What is common to all the variants that ran, and each variant."""
    methods, ran = record["methods"], that_ran(children(record))
    known: dict[str, int] = {}
    marks = {name: marks_of(each, known) for name, each in ran.items()}
    first = next(iter(ran))
    common = {name for name, mark in marks[first].items() if all(each.get(name) == mark for each in marks.values())}
    figures = set.intersection(*({printed(figure) for figure in each["figures"]} for each in ran.values()))
    figures &= {printed(each) for each in ran[first]["figures"] if each["step"] in _numbers(ran[first], common)}
    shared: Record = {
        **ran[first],
        "job": record["job"],
        "files": record["files"],
        "units": record["units"],
        "inputs": [_merged(entry, ran) for entry in ran[first]["inputs"]],
        "figures": [figure for figure in ran[first]["figures"] if printed(figure) in figures],
    }
    whole = Part(shared, common, "", "", {}, methods)
    printers: dict[int, Context] = {marks[first][name]: whole for name in common}
    variants = []
    for index, case in enumerate(children(record)):
        name = case.name
        heading = name, label_of(record, name), letter(index), f"variant-{index + 1}"
        if name not in ran:
            variants.append(Variant(*heading, problems=case.problems))
            continue
        each = ran[name]
        others = {quantity: printers[mark] for quantity, mark in marks[name].items() if mark in printers}
        own = marks[name].keys() - others.keys()
        numbers = _numbers(each, own)
        drawn: list[FigureRecord] = [
            f if f["step"] in numbers else {**f, "step": None} for f in each["figures"] if printed(f) not in figures
        ]
        note = Part({**each, "figures": drawn}, own, f"v{index + 1}-", heading[2], others, methods)
        printers |= {marks[name][quantity]: note for quantity in own if quantity in note.step_of}
        borrowed = [step["gives"][0] for step in each["steps"] if others.get(step["gives"][0], whole) is not whole]
        variants.append(Variant(*heading, note, tuple(borrowed)))
    return whole, variants


def _numbers(record: Record, names: set[str]) -> set[int]:
    return {step["number"] for step in record["steps"] if step["gives"][0] in names}


def printed(entry: Mapping[str, object]) -> str:
    """The same for two entries only if they print the same."""
    return repr([(key, entry[key]) for key in sorted(entry.keys() - _UNPRINTED)])


def marks_of(record: Record, known: dict[str, int]) -> dict[str, int]:
    """A number for each quantity, the same in two variants only if all that leads to it prints the same."""
    marks: dict[str, int] = {}

    def mark(gives: Sequence[str], reads: Sequence[str], *entries: Mapping[str, object]) -> None:
        said = [printed(entry) for entry in (*entries, *(record["quantities"][name] for name in gives))]
        key = f"{[marks.get(name) for name in reads]}{said}"
        marks.update(dict.fromkeys(gives, known.setdefault(key, len(known))))

    for given in record["inputs"]:
        mark([given["name"]], [], given)
    for step in record["steps"]:
        notices = [each for each in record["notices"] if each.get("step") == step["number"]]
        mark(step["gives"], [*step["operands"], *step["when"]], step, *notices)
    return marks


def _merged(entry: InputRecord, ran: Mapping[str, Record]) -> InputRecord:
    """An input is used if any variant uses it."""
    twins = [twin for record in ran.values() for twin in record["inputs"] if twin["name"] == entry["name"]]
    overrides = list(dict.fromkeys(method for twin in twins for method in twin["overrides"]))
    return {**entry, "used": any(twin["used"] for twin in twins), "overrides": overrides}
