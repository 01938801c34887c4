"""Reads `combined`: how the load cases of a part make one more case."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from calctrace.errors import CalctraceError, Place, Problems, did_you_mean
from calctrace.job.entries import keys_of, text_of
from calctrace.job.model import Entry, Job, Overlay
from calctrace.job.overlay import lay_over
from calctrace.job.sections import OVERLAY_KEYS, read_names, read_overlay
from calctrace.job.settings import is_on

_EXAMPLE = "Write combined: {join: [NAME, NAME]}, or combined: no for cases that exclude each other."


@dataclass(frozen=True)
class Combining:
    """`join` has the formula of each column. `of` names the load cases; with none, it is all of them."""

    join: Mapping[str, Entry]
    of: tuple[str, ...]
    overlay: Overlay
    place: Place

    def takes(self, load_case: str) -> bool:
        return not self.of or load_case in self.of

    def source_of(self, name: str) -> str:
        """The quantity of a load case that gives a column its rows."""
        formula = self.join[name].content
        return formula if re.fullmatch(r"[^\W\d]\w*", formula) else f"{name}_joined"

    @property
    def sources(self) -> list[str]:
        return [self.source_of(name) for name in self.join]

    def preparing(self, job: Job) -> Job:
        """A load case that also works out its rows."""
        sources = {self.source_of(name): entry for name, entry in self.join.items()}
        define = {source: entry for source, entry in sources.items() if source != entry.content}
        return (lay_over(job, Overlay(define=define)) if define else job).changed(also=tuple(sources))


def read_combining(entry: Entry, load_cases: Collection[str], job: Job, problems: Problems) -> Combining | None:
    """None for `combined: no`."""
    with problems.gather(entry.place, "combined"):
        if not load_cases:
            raise CalctraceError("The job has no load cases to combine.", "Add `load_cases`, or remove `combined`.")
        if not isinstance(entry.content, dict) and not is_on(entry, _EXAMPLE):
            return None
        keys = (
            keys_of(entry, "combined", problems, ("join", "of", *OVERLAY_KEYS))
            if isinstance(entry.content, dict)
            else {}
        )
        if not (join := _join(keys.get("join", Entry("")), problems)):
            raise CalctraceError("It does not say what to `join`.", _EXAMPLE)
        of = read_names(keys.get("of", Entry("")), "of", problems)
        for name in (name for name in of if name.content not in load_cases):
            mend = did_you_mean(name.content, load_cases, f"They are: {', '.join(load_cases)}.")
            problems.add(f"There is no load case '{name.content}' to combine.", mend, name.place)
        overlay = read_overlay(keys, job, problems)
        for column in (each for each in join if each in overlay.given or each in overlay.define):
            cause = f"{column} is joined, and its value under `combined` would replace the load cases' rows."
            problems.add(cause, "Keep one of the two.", join[column].place)
        return Combining(join, tuple(name.content for name in of), overlay, entry.place)
    return None


def _join(entry: Entry, problems: Problems) -> dict[str, Entry]:
    if not isinstance(entry.content, dict):
        return {name.content: name for name in read_names(entry, "join", problems)}
    return {name: Entry(text_of(item, "A formula") or name, item.place) for name, item in entry.content.items()}
