"""Jinja2 for every writer that uses a template: the sandbox, a company's overrides, and errors with their line."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

from jinja2 import BytecodeCache, FunctionLoader, StrictUndefined, TemplateError, TemplateNotFound, TemplateSyntaxError
from jinja2.bccache import Bucket
from jinja2.loaders import split_template_path
from jinja2.sandbox import ImmutableSandboxedEnvironment

import calctrace_templates
from calctrace.errors import CalctraceError, Place
from calctrace.note.wording import wording

BUILT_IN = Path(calctrace_templates.__file__).parent
_OURS = "calctrace/"


class _Compiled(BytecodeCache):
    """Keeps compiled templates for the next note. Jinja2 compiles one again if its text has changed."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._code:
            bucket.bytecode_from_string(self._code[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


@cache
def _compiled(name: str) -> _Compiled:
    """One store for each main template, since its writer sets how it and those that it includes are escaped."""
    return _Compiled()


def fill(
    name: str,
    templates: Path | None,
    language: str,
    values: Mapping[str, object],
    filters: Mapping[str, Callable[..., object]] | None = None,
    **options: Any,
) -> list[str]:
    """The template `name`, filled with `values`, in pieces. `options` go to Jinja2, such as `autoescape`.

    A file in `templates` stands in for ours of the same name, and reaches ours as "calctrace/NAME". Every template has
    `say`, which translates, `source(name)`, the text of a file as it is, and the filter `kind`, the name of a class of
    the document in lower case.
    """
    if templates is not None and not templates.is_dir():
        raise CalctraceError("There is no such folder of templates.", "Name a folder.", Place(str(templates)))
    loaded: set[str] = set()

    def load(wanted: str) -> tuple[str, str, None]:
        path = find(wanted, templates)
        loaded.add(str(path))
        return _read(path), str(path), None

    environment = ImmutableSandboxedEnvironment(
        loader=FunctionLoader(load),
        undefined=StrictUndefined,
        optimized=False,  # most runs fill a template once
        bytecode_cache=_compiled(name),
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **options,
    )
    environment.filters.update(filters or {}, kind=lambda part: type(part).__name__.lower())
    environment.globals.update(values, say=wording(language).say, source=partial(_source, templates))
    try:
        return list(environment.get_template(name).generate())
    except TemplateSyntaxError as error:
        raise _fault(error, Place(error.filename or name, error.lineno)) from error
    except CalctraceError:
        raise
    except Exception as error:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in loaded]
        theirs = [frame for frame in frames if not Path(frame.filename).is_relative_to(BUILT_IN)]
        if not frames or not (theirs or isinstance(error, TemplateError)):
            raise
        last = (theirs or frames)[-1]
        raise _fault(error, Place(last.filename, last.lineno)) from error


def find(name: str, templates: Path | None) -> Path:
    """The company's file of this name, or else ours."""
    folders = [BUILT_IN] if templates is None or name.startswith(_OURS) else [templates, BUILT_IN]
    for folder in folders:
        if (path := folder.joinpath(*split_template_path(name.removeprefix(_OURS)))).is_file():
            return path
    raise TemplateNotFound(name)


def _source(templates: Path | None, name: str) -> str:
    return _read(find(name, templates))


def _read(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        raise CalctraceError("The template is not in UTF-8.", "Save it as UTF-8.", Place(str(path))) from error
    except OSError as error:
        raise CalctraceError(f"Cannot read the template: {error.strerror}.", "", Place(str(path))) from error


def _fault(error: Exception, place: Place) -> CalctraceError:
    if isinstance(error, RecursionError):
        return CalctraceError("The template uses itself.", f'To extend the built-in one, name it "{_OURS}NAME".', place)
    if isinstance(error, TemplateNotFound):
        return CalctraceError(f"There is no template '{error.name}'.", "Put it in the folder of templates.", place)
    cause = error.message if isinstance(error, TemplateError) else str(error)
    return CalctraceError(f"The template cannot be filled: {(cause or type(error).__name__).rstrip('.')}.", "", place)
