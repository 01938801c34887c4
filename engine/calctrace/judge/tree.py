"""The verdict of several cases together: a tree is as good as its worst leaf."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from calctrace.judge.verdict import Kind, Reason, Verdict

_ROWS: Mapping[str, Kind] = {"fail": "rows fail", "none": "rows are open", "error": "rows cannot run"}


def of_cases(
    cases: Mapping[str, Verdict | None],
    governing: Iterable[str] = (),
    expecting: Collection[str] = (),
    joined: Collection[str] = (),
    uncombined: Iterable[str] = (),
) -> Verdict:
    """None stands for a case that cannot run. It fails the whole if it is among those `expecting` a value.

    A load case that is `joined` needs no deciding check of its own. `uncombined` are cumulative quantities that several
    load cases compute, though the job does not say whether they share a life.
    """
    reasons = [Reason("not combined", name) for name in uncombined]
    for name, verdict in cases.items():
        if verdict is None:
            reasons.append(Reason("case fails" if name in expecting else "case cannot run", name))
            continue
        if verdict.status == "fail":
            reasons.append(Reason("case fails", name))
        if not (verdict.as_joined() if name in joined else verdict).can_pass:
            reasons.append(Reason("case is open", name))
    utilisations = (each.utilisation for each in cases.values() if each and each.utilisation is not None)
    return Verdict(tuple(reasons), utilisation=max(utilisations, default=None), governing=tuple(governing))


def with_rows(shown: Verdict, counts: Mapping[str, int]) -> Verdict:
    """The verdict of a table, from that of the row which is shown and the count of each status."""
    return replace(shown, reasons=(*shown.reasons, *(Reason(kind) for word, kind in _ROWS.items() if counts[word])))
