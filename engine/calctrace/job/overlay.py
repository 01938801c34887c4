"""Laying one job over another: a case, a setting, a row of a table, or the values that a study tries."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from calctrace.errors import CalctraceError, Place, Problems
from calctrace.job.about import lasting, over
from calctrace.job.model import Entry, Job, Overlay, Stated, Wanted
from calctrace.job.sections import SECTIONS
from calctrace.job.syntax import parse
from calctrace.job.values import SCATTER_KEYS

_Item = TypeVar("_Item")

Item = TypeVar("Item")


def lay_over(job: Job, overlay: Overlay) -> Job:
    """The job as it would be written with the overlay. A name's value, formula or route replaces any other."""
    laid = merged(job, overlay)
    written = {**job.written, **overlay.written}
    for key in SECTIONS:
        if getattr(laid, key) or key in written:
            written[key] = _as_written(laid, key)
    if overlay.methods is not None:
        written["methods"] = Entry(list(overlay.methods))
    return laid.changed(written=written)


def trying(job: Job, given: Mapping[str, Stated]) -> Job:
    """The job with the inputs that a study tries. It is still written as it was."""
    return merged(job, Overlay(given=given))


def with_inputs(job: Job, given: Mapping[str, Mapping[str, Entry]], place: Place, source: str = "") -> Job:
    """The job with these inputs, each given by its keys. Their scatter is kept."""
    entries, cited = {}, {"source": Entry(source, place)} if source else {}
    for name, keys in given.items():
        earlier = keys_given(job, name)
        scatter = {key: earlier[key] for key in SCATTER_KEYS if key in earlier}
        entries[name] = Entry(cited | scatter | dict(keys), place)
    return lay_over(job, Overlay(given=entries))


def with_settings(job: Job, settings: Iterable[str]) -> Job:
    """The job with each NAME=VALUE as an input."""
    problems, place = Problems(), Place("--set")
    given: dict[str, dict[str, Entry]] = {}
    for setting in settings:
        name, _, text = (part.strip() for part in setting.partition("="))
        with problems.gather(place):
            if not name or not text:
                raise CalctraceError(f"'{setting}' is not NAME=VALUE.", 'Write it like --set "diameter=20 mm".')
            if name in given:
                raise CalctraceError(f"{name} is set twice.", "Keep one of them.")
            content: object = text
            if text.startswith(("[", "{")):
                content = parse(text, place.file, problems, decimal_commas=job.decimal == ",").content
            keys = content if isinstance(content, dict) else {"value": Entry(content, place)}
            given[name] = keys
    problems.raise_if_any()
    return with_inputs(job, given, place, source="--set") if given else job


def with_results(job: Job, names: Iterable[str], place: Place) -> Job:
    """The job with these names to find as well."""
    asked = {wanted.name for wanted in job.find}
    return replace(job, find=(*job.find, *(Wanted(name, place=place) for name in names if name not in asked)))


def without(job: Job, names: Collection[str]) -> Job:
    """The job with no value, formula or route for these names."""
    left = job.changed(
        given={name: stated for name, stated in job.given.items() if name not in names},
        define={name: entry for name, entry in job.define.items() if name not in names},
        choose={name: entry for name, entry in job.choose.items() if name not in names},
    )
    return lay_over(left, Overlay())


def without_expectations(job: Job) -> Job:
    return replace(job, expect={}, written={key: entry for key, entry in job.written.items() if key != "expect"})


def keys_given(job: Job, name: str) -> Mapping[str, Entry]:
    """The keys under an input, whichever form it is written in."""
    stated = job.given.get(name)
    if not isinstance(stated, Entry):
        return {}
    return stated.content if isinstance(stated.content, dict) else {"value": stated}


def merged(job: Job, overlay: Overlay) -> Job:
    """The job with the overlay, still written as it was."""
    rerouted = {*overlay.given, *overlay.define, *overlay.choose}

    def routes(below: Mapping[str, Item], above: Mapping[str, Item]) -> dict[str, Item]:
        return {name: item for name, item in below.items() if name in above or name not in rerouted} | dict(above)

    about = {name: lasting(each) if name in rerouted else each for name, each in job.about.items()}
    about_checks = {title: each for title, each in job.about_checks.items() if title not in overlay.check}
    return job.changed(
        methods=job.methods if overlay.methods is None else overlay.methods,
        given=routes(job.given, overlay.given),
        define=routes(job.define, overlay.define),
        choose=routes(job.choose, overlay.choose),
        check={**job.check, **overlay.check},
        waive={**job.waive, **overlay.waive},
        expect={**job.expect, **overlay.expect},
        about=about | {name: over(about.get(name), each) for name, each in overlay.about.items()},
        about_checks=about_checks | dict(overlay.about_checks),
        find=job.find if overlay.find is None else overlay.find,
        studies={**job.studies, "solve": overlay.solve} if overlay.solve else job.studies,
        purpose=job.purpose if overlay.purpose is None else overlay.purpose,
        sketches=job.sketches if overlay.sketches is None else overlay.sketches,
    )


def _as_written(job: Job, key: str) -> Entry:
    about = {"given": job.about, "define": job.about, "check": job.about_checks}.get(key, {})
    entries = {name: stated for name, stated in getattr(job, key).items() if isinstance(stated, Entry)}
    for name in (name for name in about if name in entries):
        own = keys_given(job, name) if key == "given" else {"formula": entries[name]}
        entries[name] = Entry({**own, **about[name].written}, entries[name].place)
    return Entry(entries)
