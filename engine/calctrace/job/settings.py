"""Reading the settings of a study: a single number, a count or a switch, and the input that it varies."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from calctrace.declare.quantity import YES_OR_NO, Quantity
from calctrace.errors import CalctraceError
from calctrace.job.entries import text_of
from calctrace.job.model import Entry, Job, Value
from calctrace.job.numbers import read_number
from calctrace.job.overlay import keys_given
from calctrace.job.values import read_value
from calctrace.job.words import match_word


def unbounded(quantity: Quantity | None, *, unlimited: bool = False) -> Quantity | None:
    """The quantity without its domain, to read a value that need not be a possible one."""
    if quantity is None or quantity.words:
        return quantity
    return Quantity(quantity.name, quantity.symbol, quantity.unit, quantity.title, unlimited=unlimited)


def read_single(entry: Entry, quantity: Quantity | None, job: Job) -> Value:
    """One number, in its quantity's unit."""
    value = read_value(entry, quantity, job)
    if np.ndim(value.value) or isinstance(value.value, str):
        raise CalctraceError("One number is needed here.", "Write it with its unit, such as 2.5 mm.", entry.place)
    return value


def read_count(entry: Entry, what: str, least: int, most: int, job: Job) -> int:
    text = text_of(entry, what)
    value, _, rest = read_number(text, job.decimal)
    if value > most:
        raise CalctraceError(f"{what} is more than {most}, the limit.", "Use fewer.", entry.place)
    if rest or value < least or value % 1:
        raise CalctraceError(f"{what} is '{text}'.", f"Give a whole number from {least} to {most}.", entry.place)
    return int(value)


def is_on(entry: Entry, mend: str) -> bool:
    """Whether a study that needs no settings is asked for."""
    try:
        return match_word(text_of(entry, "It"), {**YES_OR_NO, "yes": (*YES_OR_NO["yes"], "on", "all")}) == "yes"
    except CalctraceError as error:
        raise CalctraceError("It cannot be read.", mend, entry.place) from error


def check_single(job: Job, name: str, verb: str) -> None:
    """Refuse to put one number in the place of a column that the job gives."""
    keys = keys_given(job, name)
    value = keys["value"].content if "value" in keys else None
    if "file" in keys or isinstance(value, list) or getattr(value, "ndim", None):
        mend = f"Multiply it by a factor under `define`, and {verb} the factor."
        raise CalctraceError(f"{name} is given as a column, and one number cannot take its place.", mend)


def check_not_sought(job: Job, name: str) -> None:
    """Refuse to give values to the input that `solve` seeks."""
    keys = job.studies["solve"].content if "solve" in job.studies else None
    if isinstance(keys, dict) and "for" in keys and str(keys["for"].content).strip() == name:
        raise CalctraceError(f"`solve` seeks {name}, so it cannot be given values too.", "Vary another input.")


def named_by(job: Job, study: str) -> list[str]:
    """The inputs that a study lists, or has as its keys."""
    content = job.studies[study].content if study in job.studies else ""
    if isinstance(content, list):
        return [str(item.content) for item in content]
    return list(content) if isinstance(content, dict) else []


def narrowed(study: Entry, names: Sequence[str]) -> Entry | None:
    """A study that lists these inputs, or keeps these of its keys. None for no input."""
    if isinstance(study.content, list):
        return Entry([Entry(name, study.place) for name in names], study.place) if names else None
    return Entry({name: study.content[name] for name in names}, study.place) if names else None
