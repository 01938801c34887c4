"""A job as it was read, before any value is typed by its quantity."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, TypeAlias

from numpy.typing import NDArray

from calctrace.errors import NOWHERE, Place, Problem
from calctrace.job.approval import Approval
from calctrace.units import ONE, Unit, parse_unit


@dataclass(frozen=True)
class Entry:
    """What stands under a key or in a list, with its line.

    `content` is text, a list of entries, a dict of entries, or, in a job made in Python, a number, an array,
    a pandas column or a pint quantity.
    """

    content: Any
    place: Place = NOWHERE


@dataclass(frozen=True)
class Known:
    """An input that needs no reading: a word, or a number in `unit`, that a study tries."""

    value: float | str
    unit: Unit = ONE
    place: Place = NOWHERE
    origin: str = "given"


@dataclass(frozen=True, eq=False)
class Joined:
    """A column that `formula` gave in several load cases, as their `source`. `counts` says how many rows each gave."""

    value: NDArray[Any]
    unit: Unit
    formula: str
    source: str
    counts: Mapping[str, int]
    place: Place


Stated: TypeAlias = Entry | Known | Joined


@dataclass(frozen=True)
class Wanted:
    """An item of `find`."""

    name: str
    unit: Unit | None = None
    unit_text: str = ""
    place: Place = NOWHERE


@dataclass(frozen=True)
class Picture:
    """A logo or a sketch."""

    name: str
    media_type: str
    content: bytes
    caption: str = ""


@dataclass(frozen=True)
class About:
    """How a job presents a quantity or a check of its own. `names` are those of a column's rows."""

    title: str = ""
    symbol: str = ""
    unit: Unit | None = None
    source: str = ""
    heading: str = ""
    text: str = ""
    sketches: tuple[Picture, ...] = ()
    names: tuple[str, ...] = ()
    written: Mapping[str, Entry] = field(default_factory=dict)


Reason: TypeAlias = Literal["preamble", "settings", "headings", "comment", "rule", "statistics", "closing"]


@dataclass(frozen=True)
class PassedOver:
    """`count` lines of a data file that were not taken for data. `lines` has their first runs, each from and to."""

    why: Reason
    count: int
    lines: tuple[tuple[int, int], ...]
    sheet: str = ""


@dataclass(frozen=True)
class Source:
    """A file that a job is read from besides its own. `name` is its path from the job, and `shown` that in errors."""

    name: str
    path: Path
    sha256: str
    shown: str
    passed_over: tuple[PassedOver, ...] = ()


@dataclass(frozen=True)
class DataFile:
    """Where a column came from. `name` is the path as the job spells it, and `sha256` is of the bytes read."""

    name: str
    path: Path
    column: str
    sha256: str
    passed_over: tuple[PassedOver, ...] = ()


@dataclass(frozen=True)
class Value:
    """An input, typed: a float, a word, or a one-dimensional array of either, in `unit`."""

    value: Any
    unit: Unit
    typed: str = ""
    source: str = ""
    file: DataFile | None = None
    place: Place = NOWHERE
    typed_unit: str = ""
    origin: str = "given"

    @property
    def typed_in(self) -> Unit:
        """The unit in which it was typed."""
        if self.typed_unit:
            return parse_unit(self.typed_unit)
        return self.unit if self.unit.dimension else ONE


@dataclass(frozen=True)
class Expectation:
    """An item of `expect`: a value, and the largest difference from it that passes, both in the value's unit."""

    value: Value
    tolerance: Any


@dataclass(frozen=True)
class Overlay:
    """What a case, a setting or a row changes in a job. Sections merge, and the other keys replace."""

    methods: tuple[Entry, ...] | None = None
    given: Mapping[str, Stated] = field(default_factory=dict)
    define: Mapping[str, Entry] = field(default_factory=dict)
    choose: Mapping[str, Entry] = field(default_factory=dict)
    waive: Mapping[str, Entry] = field(default_factory=dict)
    expect: Mapping[str, Entry] = field(default_factory=dict)
    check: Mapping[str, Entry] = field(default_factory=dict)
    about: Mapping[str, About] = field(default_factory=dict)
    about_checks: Mapping[str, About] = field(default_factory=dict)
    find: tuple[Wanted, ...] | None = None
    solve: Entry | None = None
    purpose: str | None = None
    sketches: tuple[Picture, ...] | None = None
    written: Mapping[str, Entry] = field(default_factory=dict)  # the keys that replace


@dataclass(frozen=True)
class Job:
    """The keys of a job. `written` has them as a file would, and `found` are the problems met in reading them.

    `studies` and `branches` are typed later, against each case's methods, by `job/studies` and `job/cases`.
    """

    place: Place = NOWHERE
    folder: Path = Path()
    written: Mapping[str, Entry] = field(default_factory=dict)
    found: tuple[Problem, ...] = ()
    title: str = ""
    language: str = "en"
    decimal: str | None = None
    digits: int = 4
    layout: str = "standard"
    document: Mapping[str, str] = field(default_factory=dict)
    purpose: str = ""
    assumptions: tuple[str, ...] = ()
    conclusion: str = ""
    sketches: tuple[Picture, ...] = ()
    logo: Picture | None = None
    methods: tuple[Entry, ...] = ()
    given: Mapping[str, Stated] = field(default_factory=dict)
    define: Mapping[str, Entry] = field(default_factory=dict)
    find: tuple[Wanted, ...] = ()
    choose: Mapping[str, Entry] = field(default_factory=dict)
    waive: Mapping[str, Entry] = field(default_factory=dict)
    expect: Mapping[str, Entry] = field(default_factory=dict)
    check: Mapping[str, Entry] = field(default_factory=dict)
    about: Mapping[str, About] = field(default_factory=dict)
    about_checks: Mapping[str, About] = field(default_factory=dict)
    also: tuple[str, ...] = ()  # to compute as well, though they are no results
    sources: tuple[Source, ...] = ()
    unit_system: str = "SI"
    preferred_units: tuple[Unit, ...] = ()
    detail: str | None = None
    markup: str = "no"
    approval: Approval = field(default_factory=Approval)
    carried: Mapping[str, Picture] | None = None  # of a job that comes from a note: its pictures
    name: str | None = None  # the same: the file that the note was made from
    studies: Mapping[str, Entry] = field(default_factory=dict)
    branches: Mapping[str, Entry] = field(default_factory=dict)
    spared: Mapping[int, Problem] = field(default_factory=dict)  # checks that cannot be worked out, by their index

    def changed(self, **changes: object) -> Job:
        """As `dataclasses.replace`, which is ten times slower over so many fields. Each case takes several."""
        assert changes.keys() <= vars(self).keys()
        job = object.__new__(Job)
        vars(job).update(vars(self), **changes)
        return job

    def asked_unit(self, name: str) -> Unit | None:
        """The unit that `find`, or else the name's formula, asks for."""
        for wanted in self.find:
            if wanted.name == name and wanted.unit is not None:
                return wanted.unit
        return self.about[name].unit if name in self.about else None

    def place_of(self, name: str) -> Place:
        """The line that gives or defines a name, or else the job itself."""
        stated = self.given.get(name) or self.define.get(name)
        return stated.place if stated else self.place
