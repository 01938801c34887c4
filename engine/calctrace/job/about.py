"""How a job presents its own quantities and checks: titles, symbols, headings, sources, text and pictures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calctrace.errors import CalctraceError, Problems
from calctrace.job.entries import items_of, keys_of, text_of
from calctrace.job.model import About, Entry, Job, Picture
from calctrace.job.pictures import read_picture
from calctrace.units import parse_unit

OF_AN_INPUT = ("title", "symbol", "names")
OF_A_CHECK = ("source", "heading", "text", "sketch")
OF_A_FORMULA = ("title", "symbol", "unit", *OF_A_CHECK)
_LASTING = ("title", "symbol")  # they hold whichever value or formula the name is given


def read_about(keys: Mapping[str, Entry], job: Job, problems: Problems) -> About:
    def text(key: str) -> str:
        return text_of(keys[key], f"`{key}`") if key in keys else ""

    return About(
        title=text("title"),
        symbol=text("symbol"),
        unit=parse_unit(text("unit"), job.language) if text("unit") else None,
        source=text("source"),
        heading=text("heading"),
        text=text("text"),
        sketches=read_sketches(keys["sketch"], job, problems) if "sketch" in keys else (),
        names=tuple(text_of(item, "The name of a row") for item in items_of(keys.get("names", Entry("")))),
        written=keys,
    )


def read_sketches(entry: Entry, job: Job, problems: Problems) -> tuple[Picture, ...]:
    """One picture or a list, each a file's name or {file: NAME, caption: TEXT}."""
    pictures = []
    for item in items_of(entry):
        with problems.gather(item.place, "sketch"):
            is_keyed = isinstance(item.content, dict)
            keys = keys_of(item, "a sketch", problems, ("file", "caption")) if is_keyed else {"file": item}
            if "file" not in keys:
                raise CalctraceError("It has no `file`.", "Write {file: shaft.svg, caption: The shaft}.")
            picture = read_picture(text_of(keys["file"], "The name of a picture"), job)
            pictures.append(replace(picture, caption=text_of(keys.get("caption", Entry("")), "`caption`")))
    return tuple(pictures)


def lasting(about: About) -> About:
    """What still holds of a name that is given another value or formula."""
    written = {key: entry for key, entry in about.written.items() if key in _LASTING}
    return About(about.title, about.symbol, written=written)


def over(below: About | None, above: About) -> About:
    if below is None or below is above:
        return above
    written = {**lasting(below).written, **above.written}
    return replace(above, title=above.title or below.title, symbol=above.symbol or below.symbol, written=written)
