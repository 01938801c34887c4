"""The cases in a record: the one way to reach its calculations, whatever the tree."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from calctrace.record.schema import ProblemRecord, Record, RefusalRecord, StudiesRecord

CaseKind: TypeAlias = Literal["variant", "part", "load case", "combined"]
# The key under which a record holds its cases of each kind, by name. Kinds nest in this order.
BRANCH_KEYS: Mapping[CaseKind, Literal["variants", "parts", "load_cases"]] = {
    "variant": "variants",
    "part": "parts",
    "load case": "load_cases",
}
COMBINED = "combined"  # the name of the one case of that kind, which stands beside the load cases
# The key under which the job states them.
_JOB_KEYS: Mapping[CaseKind, str] = {"variant": "compare", "part": "parts", "load case": "load_cases"}


class Branch(NamedTuple):
    kind: CaseKind
    name: str


@dataclass(frozen=True)
class Node:
    """A case, with the branches that lead to it. One that could not run has `problems`, and no `record`."""

    path: tuple[Branch, ...]
    record: Record | None
    problems: Sequence[ProblemRecord] = ()

    @property
    def name(self) -> str:
        """The names along its path; empty for the root."""
        return ", ".join(branch.name for branch in self.path)


def label_of(record: Record, name: str) -> str:
    """How a note in the record's language names one of its variants."""
    return record.get("labels", {}).get(name, name)


def has_children(record: Record) -> bool:
    """Whether it holds cases, and so has no calculation of its own."""
    return bool(kinds_in(record))


def kinds_in(record: Record) -> list[CaseKind]:
    """The kinds of the cases directly under a record."""
    return [kind for kind, key in BRANCH_KEYS.items() if key in record]


def stated_cases(record: Record) -> dict[Branch, Mapping[str, object]]:
    """What its job says of each case directly under a record, as it was typed."""
    data, stated = record["job"]["data"], {}
    for [branch] in (child.path for child in children(record)):
        cases = data if branch.kind == "combined" else data.get(_JOB_KEYS[branch.kind], {})
        stated[branch] = cases.get(branch.name) or {}
    return stated


def children(record: Record, path: tuple[Branch, ...] = ()) -> Iterator[Node]:
    """The cases directly under a record, which itself stands at `path`."""
    cases = [
        (Branch(kind, name), case) for kind, key in BRANCH_KEYS.items() for name, case in record.get(key, {}).items()
    ]
    if "combined" in record:
        cases.append((Branch("combined", COMBINED), record["combined"]))
    for branch, case in cases:
        yield Node((*path, branch), None, case["problems"]) if "problems" in case else Node((*path, branch), case)


def nodes(record: Record, path: tuple[Branch, ...] = ()) -> Iterator[Node]:
    """The record and every case under it, each before its children."""
    yield Node(path, record)
    for child in children(record, path):
        if child.record is None:
            yield child
        else:
            yield from nodes(child.record, child.path)


def calculations(record: Record) -> Iterator[Node]:
    """The leaves, in order: each calculation, and each case that could not run. A plain record is its own."""
    return (node for node in nodes(record) if node.record is None or not has_children(node.record))


def that_ran(cases: Iterable[Node]) -> dict[str, Record]:
    """The record of each case that has one, by name."""
    return {case.name: case.record for case in cases if case.record is not None}


def studies_in(record: Record) -> list[str]:
    """The keys of the studies that a record has, in the schema's order."""
    return [key for key in StudiesRecord.__annotations__ if key in record]


def inputs_studied(record: StudiesRecord) -> list[str]:
    """The inputs whose scatter or influence a record gives. Those of a combined case may be its load cases'."""
    names = [each["name"] for each in record["uncertainty"]["inputs"]] if "uncertainty" in record else []
    ranked = record["sensitivity"]["results"].values() if "sensitivity" in record else ()
    return [*names, *(each["name"] for entries in ranked for each in entries or ())]


def with_children(record: Record, cases: Mapping[Branch, Record | RefusalRecord]) -> Record:
    """The record with these cases under it."""
    whole = record.copy()
    for (kind, name), case in cases.items():
        if kind == "combined":
            whole["combined"] = case
        else:
            whole.setdefault(BRANCH_KEYS[kind], {})[name] = case
    return whole
