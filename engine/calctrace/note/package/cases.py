"""A package as its note sees it: parts, each with its cases, and which of those are printed in full."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from calctrace.judge.recorded import verdict_in
from calctrace.judge.verdict import Verdict
from calctrace.note.context import Context, Unlinked
from calctrace.note.package.symbols import with_one_notation
from calctrace.record.schema import CheckRecord, MethodRecord, ProblemRecord, Record
from calctrace.record.tree import Node, children, has_children, kinds_in

_ALL_IN_FULL = 6  # cases, beyond which only those that govern are printed in full by default
_WORST_FIRST = ("fail", "error", "none", "pass")


@dataclass(eq=False)
class Case:
    """One calculation. `name` is that of its load case, and is empty for a part that has none.

    `status` is how it counts for its part: a joined load case needs no deciding check of its own.
    """

    part: Part
    name: str
    record: Record | None
    problems: Sequence[ProblemRecord] = ()
    is_combined: bool = False
    is_joined: bool = False
    status: str = "error"

    @cached_property
    def verdict(self) -> Verdict:
        return verdict_in(self.record) if self.record else Verdict()

    @cached_property
    def note(self) -> Context:
        """To speak of it from elsewhere in the note."""
        assert self.record
        return Unlinked(self.record, methods=self.part.methods)

    @cached_property
    def check(self) -> CheckRecord | None:
        """The one with the greatest utilisation."""
        made = [each for each in self.record["checks"] if each.get("utilisation") is not None] if self.record else []
        return max(made, key=lambda each: (each["status"] == "fail", float(each["utilisation"] or 0)), default=None)

    @cached_property
    def is_whole(self) -> bool:
        return self.record is not None and not self.record.get("abridged")

    @property
    def severity(self) -> tuple[int, float]:
        """Least for the worst."""
        return _WORST_FIRST.index(self.status), -(self.verdict.utilisation or 0)


@dataclass(eq=False)
class Part:
    """`name` is empty where the job has load cases but no parts. `record` is None if the part cannot run."""

    name: str
    anchor: str
    record: Record | None
    methods: Sequence[MethodRecord]
    cases: list[Case] = field(default_factory=list)

    @cached_property
    def status(self) -> str:
        return self.record["verdict"] if self.record else "error"

    @cached_property
    def governing(self) -> Case:
        """Of cases that are level, the combined one."""
        named = self.record["comparison"]["governing"] if self.record and has_children(self.record) else []
        level = [case for case in self.cases if case.name in named]
        return max(level or [min(self.cases, key=lambda case: case.severity)], key=lambda case: case.is_combined)

    @property
    def severity(self) -> tuple[int, float]:
        return _WORST_FIRST.index(self.status), self.governing.severity[1]


@dataclass(frozen=True, eq=False)
class Package:
    record: Record
    parts: list[Part]
    prefix: str

    @cached_property
    def cases(self) -> list[Case]:
        return [case for part in self.parts for case in part.cases]

    @cached_property
    def load_cases(self) -> dict[str, list[Case]]:
        """The cases under each load case's name. The combined ones are not among them."""
        found: dict[str, list[Case]] = {}
        for case in self.cases:
            if case.name and not case.is_combined:
                found.setdefault(case.name, []).append(case)
        return found

    @cached_property
    def governing(self) -> Case:
        named = self.record["governing"]["part"] if "governing" in self.record else None
        ran = [part for part in self.parts if part.record]
        return next((part for part in ran if part.name == named), ran[0]).governing

    @cached_property
    def detail(self) -> str:
        return self.record["job"].get("detail") or ("full" if len(self.cases) <= _ALL_IN_FULL else "governing")

    @cached_property
    def in_order(self) -> list[Part]:
        """As the job lists them; but where later parts lean on the formulas of the first, the worst first."""
        return sorted(self.parts, key=lambda part: part.severity) if self.detail == "governing" else self.parts

    def is_in_full(self, case: Case) -> bool:
        """A combined case always has its sums shown, as no table of the load cases could give them."""
        if not case.is_whole or self.detail == "summary":
            return False
        return self.detail == "full" or case.is_combined or case is case.part.governing


def worst_having(cases: Sequence[Case], name: str) -> Context | None:
    """Of the cases that have a value of this name, the worst."""
    having = [case for case in cases if case.record and name in case.record["quantities"]]
    return min(having, key=lambda case: case.severity).note if having else None


def package_of(record: Record, methods: Sequence[MethodRecord], prefix: str = "") -> Package:
    """The record has parts, or load cases, or neither; but no variants."""
    nodes = list(children(record)) if "part" in kinds_in(record) else [Node((), record)]
    parts = [Part(node.name, f"{prefix}part-{index}", node.record, methods) for index, node in enumerate(nodes, 1)]
    for part, node in zip(parts, nodes, strict=True):
        if node.record and has_children(node.record):
            part.cases += [_load_case(part, node.record, each) for each in children(node.record)]
            for case in (each for each in part.cases if each.is_joined and each.status == "none"):
                if case.verdict.as_joined().can_pass:
                    case.status = "pass"
        else:
            part.cases.append(Case(part, "", node.record, node.problems, status=part.status))
    ran = [case for part in parts for case in part.cases if case.record]
    for case, renamed in zip(ran, with_one_notation([case.record for case in ran if case.record]), strict=True):
        case.record = renamed
    return Package(record, parts, prefix)


def _load_case(part: Part, parent: Record, node: Node) -> Case:
    is_combined, is_joined = node.path[-1].kind == "combined", node.name in parent.get("joined", ())
    case = Case(part, node.name, node.record, node.problems, is_combined, is_joined)
    case.status = case.verdict.status if node.record else "error"
    return case
