"""What a record says of the job itself, and of how the job presents its own steps."""

from __future__ import annotations

import base64
import re
import unicodedata
from importlib.metadata import version
from pathlib import PurePath

import numpy as np
import sympy

from calctrace.errors import Place
from calctrace.job.entries import job_data
from calctrace.job.model import About, Job, Picture
from calctrace.record import FORMAT
from calctrace.record.schema import AboutRecord, HeadingRecord, JobRecord, PictureRecord, ReaderRecord
from calctrace.version import __version__

_SOFTWARE = {"calctrace": __version__, "sympy": sympy.__version__, "pint": version("pint"), "numpy": np.__version__}
_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"


def record_heading(job: Job, *, with_data: bool = True) -> HeadingRecord:
    """The keys `format`, `software` and `job`."""
    is_single = len(job.sketches) == 1 and not job.sketches[0].caption
    recorded: JobRecord = {
        "name": job.name or PurePath(job.place.file).name or None,
        "data": job_data(job) if with_data else {},
        "title": job.title,
        "language": job.language,
        "decimal": job.decimal,
        "digits": job.digits,
        "layout": job.layout,
        "purpose": job.purpose,
        "conclusion": job.conclusion,
        "document": dict(job.document),
        "assumptions": list(job.assumptions),
        "sketch": _picture(job.sketches[0]) if is_single else None,
        "logo": _picture(job.logo) if job.logo else None,
    }
    if job.sketches and not is_single:
        recorded["sketches"] = list(map(_picture, job.sketches))
    if job.unit_system != "SI" or job.preferred_units:
        recorded["units"] = {"system": job.unit_system, "preferred": [unit.text for unit in job.preferred_units]}
    if job.detail:
        recorded["detail"] = job.detail
    if job.markup == "yes":
        recorded["markup"] = True
    return {"format": FORMAT, "software": dict(_SOFTWARE), "job": recorded}


def present(reader: ReaderRecord, about: About | None, place: Place, job: Job) -> None:
    """Add to a step or a check of the job's own what the job says of it."""
    if about:
        said: AboutRecord = {
            "heading": about.heading,
            "text": about.text,
            "sketches": list(map(_picture, about.sketches)),
        }
        reader["clause"], reader["about"] = about.source, said
    if name := included_from(place, job):
        reader["included"] = name


def included_from(place: Place, job: Job) -> str:
    return next((source.name for source in job.sources if source.shown == place.file), "")


def own_symbol(name: str) -> str:
    """A name that starts by spelling a Greek letter is printed with the letter: gamma_M0 as γ_M0."""
    base, mark, script = name.partition("_")
    if (
        base.lower() not in _GREEK.split()
        or not re.fullmatch("[A-Za-z][a-z]+", base)
        or "_" in script
        or len(script) > 4
    ):
        return name
    letter = base.upper().replace("LAMBDA", "LAMDA")
    return unicodedata.lookup(f"GREEK {'CAPITAL' if base[0].isupper() else 'SMALL'} LETTER {letter}") + mark + script


def _picture(picture: Picture) -> PictureRecord:
    content = base64.b64encode(picture.content).decode()
    recorded: PictureRecord = {"name": picture.name, "media_type": picture.media_type, "base64": content}
    return {**recorded, "caption": picture.caption} if picture.caption else recorded
