"""A record as plain lines and tables in the job's language, for a console, where nothing can be linked."""

from __future__ import annotations

from calctrace.judge.recorded import verdict_in
from calctrace.note.print_units import in_print_units
from calctrace.note.spoken.calculation import calculation_report, refusal_report, speaker
from calctrace.note.spoken.package import is_package, package_report
from calctrace.note.spoken.verdict import explanation, headline
from calctrace.note.studies.console import Caution, Report
from calctrace.note.wording import wording
from calctrace.record.schema import Record
from calctrace.record.tree import children, has_children, label_of

__all__ = ["explanation", "headline", "spoken", "written"]


def spoken(record: Record) -> Report:
    """The results, checks and warnings, and then the verdict with its reasons."""
    record = in_print_units(record)
    if record["job"]["title"]:
        yield record["job"]["title"]
    yield from _body(record)
    judged = verdict_in(record)
    said = headline(record, judged)
    yield said if judged.status == "none" else Caution(said, judged.status)
    yield from (f"  {line}" for line in explanation(record))


def written(record: Record, path: str) -> str:
    return wording(record["job"]["language"]).say("Wrote {path}", path=path)


def _body(record: Record) -> Report:
    if is_package(record):
        return package_report(record)
    return _variants(record) if has_children(record) else calculation_report(record)


def _variants(record: Record) -> Report:
    show = speaker(record)
    for case in children(record):
        if case.record is None:
            yield Caution(show.say("Variant {name} cannot run:", name=label_of(record, case.name)))
            yield from refusal_report(show, case.problems)
        else:
            yield show.say("Variant {name}:", name=label_of(record, case.name))
            yield from _body(case.record)
    if (governing := verdict_in(record).governing) and (basis := record["comparison"]["basis"]):
        names = ", ".join(label_of(record, name) for name in governing)
        yield show.say("Governing variant: {names} ({basis})", names=names, basis=show.basis(basis))
