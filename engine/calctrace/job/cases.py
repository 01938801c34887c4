"""A job as a tree of cases: variants, then parts, then load cases. A plain job is a tree of one."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal, TypeAlias

from calctrace import limits
from calctrace.declare.quantity import Quantity
from calctrace.errors import CalctraceError, Place, Problems, nearest
from calctrace.job.combining import Combining, read_combining
from calctrace.job.entries import keys_of
from calctrace.job.model import Entry, Job, Overlay
from calctrace.job.overlay import lay_over, without_expectations
from calctrace.job.sections import OVERLAY_KEYS, SECTIONS, names_in, names_in_formulas, read_overlay

if TYPE_CHECKING:
    from calctrace.job.load_table import LoadTable

Kind: TypeAlias = Literal["variant", "part", "load case", "combined"]
Quantities: TypeAlias = Callable[[Job], Mapping[str, Quantity]]  # those of a job's methods

_KEYS: Mapping[Kind, str] = {"variant": "compare", "part": "parts", "load case": "load_cases"}
_OF_THE_WHOLE = ("purpose", "sketch", "conclusion", "assumptions", "document", "include", "revisions")


@dataclass(frozen=True)
class Case:
    """`job` has its overlay and those above it laid on. The root has no kind.

    `spare` names inputs that only the formulas of other cases may mention. Load cases may have a `combining`, or be
    `exclusive` of each other.
    """

    job: Job
    kind: Kind | None = None
    name: str = ""
    children: tuple[Case, ...] = ()
    spare: frozenset[str] = frozenset()
    combining: Combining | None = None
    exclusive: bool = False

    def leaves(self) -> Iterator[Case]:
        """The cases that are calculated, but for the combined ones, which follow from their results."""
        if not self.children:
            yield self
        for child in self.children:
            yield from child.leaves()

    def changed(self, change: Callable[[Job], Job]) -> Case:
        """With a change made to its job, and to each under it."""
        return replace(self, job=change(self.job), children=tuple(child.changed(change) for child in self.children))


def case_tree(job: Job, quantities: Quantities = lambda _: {}) -> Case:
    """What is wrong with the tree itself raises; what is wrong with a case's values stays that case's own."""
    if not job.branches:
        return Case(job)
    problems = Problems(job.found)
    variants = _read_cases("variant", job.branches.get("compare"), job, problems)
    if len(variants) > limits.VARIANTS:
        cause = f"There are more than {limits.VARIANTS} variants, the limit."
        raise CalctraceError(cause, "Use `calctrace batch`.", job.branches["compare"].place)
    package = _Package(job, problems)
    jobs = {name: lay_over(_without(job, ["compare"]), overlay) for name, overlay in variants.items()}
    problems.raise_if_any()
    mentioned = package.mentioned().union(*map(names_in_formulas, (job, *jobs.values())))
    if "load_table" in job.branches:
        package.add_table(list(jobs.values()) or [job], quantities, mentioned)
    package.finish(max(len(variants), 1))
    if not variants:
        return package.tree(job, mentioned)
    spare = mentioned if package.parts or package.load_cases else mentioned.intersection(job.given)
    children = (replace(package.tree(each, spare), kind="variant", name=name) for name, each in jobs.items())
    return Case(job, children=tuple(children))


def _read_cases(kind: Kind, entry: Entry | None, job: Job, problems: Problems) -> dict[str, Overlay]:
    if entry is None:
        return {}
    before, key = len(problems), _KEYS[kind]
    if len(entries := keys_of(entry, key, problems)) > limits.CASES:
        raise _too_many(len(entries), entry.place)
    if not entries and len(problems) == before:
        problems.add(f"`{key}` has no {kind}.", "Name each, with what it changes under the name.", entry.place)
    known = (*OVERLAY_KEYS, "load_cases") if kind == "part" else OVERLAY_KEYS
    return {
        name: read_overlay(keys_of(each, f"a {kind}", problems, known), job, problems) for name, each in entries.items()
    }


@dataclass
class _Package:
    """The parts and the load cases of a job. `own` has the load cases that a part adds or changes."""

    job: Job
    problems: Problems
    table: LoadTable | None = None
    own: dict[str, dict[str, Overlay]] = field(default_factory=dict)
    combining: Combining | None = None

    def __post_init__(self) -> None:
        job, problems, parts = self.job, self.problems, self.job.branches.get("parts")
        self.parts = _read_cases("part", parts, job, problems)
        self.load_cases = _read_cases("load case", job.branches.get("load_cases"), job, problems)
        for name in self.parts if parts else ():
            if parts and isinstance(keys := parts.content[name].content, dict):
                self.own[name] = _read_cases("load case", keys.get("load_cases"), job, problems)

    def overlays(self) -> list[Overlay]:
        own = (overlay for cases in self.own.values() for overlay in cases.values())
        return [*self.parts.values(), *self.load_cases.values(), *own]

    def mentioned(self) -> set[str]:
        """The names in the formulas of its cases."""
        entries = [entry for each in self.overlays() for entry in (*each.define.values(), *each.check.values())]
        if isinstance(combined := self.job.branches.get("combined", Entry("")).content, dict):
            for section in (combined[key].content for key in ("join", "define", "check") if key in combined):
                entries += section.values() if isinstance(section, dict) else []
        return names_in(entry.content for entry in entries if isinstance(entry.content, str))

    def add_table(self, jobs: Collection[Job], quantities: Quantities, mentioned: Collection[str]) -> None:
        from calctrace.job.load_table import read_load_table

        known: dict[str, Quantity] = {}
        for job in (*jobs, *(replace(self.job, methods=each.methods) for each in self.overlays() if each.methods)):
            known |= quantities(job)
        entry = self.job.branches["load_table"]
        with self.problems.gather(entry.place, "load_table"):
            self.table = read_load_table(entry, self.job, known, mentioned)
            self._add_names("part", self.parts, self.table.names(0))
            self._add_names("load case", self.load_cases, self.table.names(1))

    def _add_names(self, kind: Kind, cases: dict[str, Overlay], names: Mapping[str, Place]) -> None:
        unnamed = [name for name in cases if name not in names]
        for name in (name for name in names if name not in cases):
            if near := nearest(name, unnamed):
                self.problems.add(f"The job has no {kind} '{name}'.", f"Did you mean {near}?", names[name])
            cases[name] = Overlay()

    def finish(self, variants: int) -> None:
        job, problems = self.job, self.problems
        count = variants * sum(len(self._cases_of(part)) or 1 for part in self.parts or [""])
        if count > limits.CASES:
            raise _too_many(count, next(iter(job.branches.values())).place)
        names = dict.fromkeys(name for part in self.parts or [""] for name in self._cases_of(part))
        if "combined" in names:
            problems.add("A load case cannot be named combined.", "Put `combined` beside `load_cases`.", job.place)
        if "combined" in job.branches and not problems:
            self.combining = read_combining(job.branches["combined"], names, job, problems)
        problems.raise_if_any()

    def tree(self, job: Job, spare: Collection[str]) -> Case:
        if self.table:
            job = replace(job, sources=(*job.sources, self.table.source))
        if not self.parts and not self.load_cases:
            return Case(job, spare=frozenset(spare))
        if not self.parts:
            return self._part(job, "", frozenset(spare))
        below, shared = inherited(job), frozenset(spare)
        parts = (self._part(lay_over(below, overlay), name, shared) for name, overlay in self.parts.items())
        return Case(job, children=tuple(parts))

    def _cases_of(self, part: str) -> list[str]:
        return list(dict.fromkeys([*self.load_cases, *self.own.get(part, ())]))

    def _part(self, job: Job, part: str, spare: frozenset[str]) -> Case:
        kind: Kind | None = "part" if part else None
        below, children = inherited(job), []
        for name in self._cases_of(part):
            each = below
            for overlay in filter(None, (self.load_cases.get(name), self.own.get(part, {}).get(name))):
                each = lay_over(each, overlay)
            each = self.table.laid_over(each, part, name) if self.table else each
            if self.combining and self.combining.takes(name):
                each = self.combining.preparing(each)
            children.append(Case(each, "load case", name, spare=spare))
        if not children:
            return Case(self.table.laid_over(job, part, "") if self.table else job, kind, part, spare=spare)
        is_exclusive = "combined" in self.job.branches and not self.combining
        return Case(job, kind, part, tuple(children), spare, self.combining, is_exclusive)


def inherited(job: Job) -> Job:
    """What a part or a load case takes from the job above it: not what is said of the whole."""
    bare = replace(job, purpose="", sketches=(), conclusion="", assumptions=(), document={}, logo=None)
    return _without(bare, [*job.branches, *_OF_THE_WHOLE])


def _without(job: Job, keys: Collection[str]) -> Job:
    branches = {key: entry for key, entry in job.branches.items() if key not in keys}
    return replace(job, branches=branches, written={key: each for key, each in job.written.items() if key not in keys})


def _too_many(count: int, place: Place) -> CalctraceError:
    cause = f"The job has {count} cases, and the limit is {limits.CASES}."
    return CalctraceError(cause, "Split it into several jobs, or use `calctrace batch`.", place)


def with_variants(job: Job, variants: Mapping[str, Overlay]) -> Job:
    """The job as it would be written with these variants and its present `find`, and with no `expect`."""
    entries = {
        name: Entry({key: Entry(dict(getattr(overlay, key))) for key in SECTIONS if getattr(overlay, key)}, job.place)
        for name, overlay in variants.items()
    }
    find = [Entry(f"{wanted.name} in {wanted.unit_text}" if wanted.unit_text else wanted.name) for wanted in job.find]
    job, compare = without_expectations(job), Entry(entries, job.place)
    return replace(
        job,
        branches={**job.branches, "compare": compare},
        written={**job.written, "find": Entry(find), "compare": compare},
    )
