"""One state of a job and of the files that it names, which is calculated in a thread and can be stopped."""

from __future__ import annotations

import logging
import os
import secrets
import threading
from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import yaml

from calctrace.errors import CalctraceError, Place, Problem, Problems
from calctrace.job.model import Job
from calctrace.job.reader import read_job
from calctrace.job.sources import confined_to
from calctrace.note import compose
from calctrace.plan.inputs import Planned
from calctrace.plan.planner import Planner
from calctrace.progress import reported_to
from calctrace.record.schema import Record
from calctrace.running.recording import record_result
from calctrace.running.runner import run_tree
from calctrace.workbench.data import Data, Keys, keys_at, load
from calctrace.workbench.saving import text_in, version_of
from calctrace.writers.html import write_document

_NAMING_FILES = ("file", "sketch", "logo", "include", "load_table", "note")
_running: ContextVar[Run | None] = ContextVar("running", default=None)


class _Stopped(BaseException):
    """Not an Exception, which the engine would report as a plug-in's fault."""


class StoppablePlanner(Planner):
    """A search plans each point that it tries, so that is where one with no progress to tell is stopped."""

    def plan(self, job: Job, *, trial: bool = False) -> Planned:
        if run := _running.get():
            run.go_on()
        return super().plan(job, trial=trial)


@dataclass(frozen=True)
class Outcome:
    """A record, or the problems that keep the job from running. One that was stopped has neither."""

    record: Record | None = None
    problems: tuple[tuple[str, Problem], ...] = ()  # each with the name of its case


@dataclass(frozen=True)
class Progress:
    title: str = ""
    done: int = 0
    total: int = 0


class Run:
    """`job` is None where the file cannot be read as one. `outcome` is None until it has been calculated."""

    def __init__(self, path: Path, content: bytes, root: Path) -> None:
        self.path, self.content, self.root = path, content, root
        self.id, self.version, self.text = secrets.token_hex(8), version_of(content), text_in(content)
        self.job: Job | None = None
        self.data: Keys = {}
        self.outcome: Outcome | None = None
        self.progress = Progress()
        self.is_glance = True  # until a screen of the job asks for it
        self._stop, self._done = threading.Event(), threading.Event()
        self._stamps: dict[Path, object] = {}
        self.found = Problems()
        with confined_to(root), self.found.gather():
            job = read_job(path, self.found)
            self.data = _data(self.text)
            self.job = replace(job, found=tuple(self.found))
            self._watch([*files_named(self.data), *(source.path for source in job.sources)])

    def start(self, planner: Planner, turn: threading.Lock) -> None:
        """Runs of one job take turns, since they share a planner."""
        threading.Thread(target=self._calculate, args=(planner, turn), daemon=True).start()

    def stop(self) -> None:
        self._stop.set()

    def go_on(self) -> None:
        if self._stop.is_set():
            raise _Stopped

    def wait(self, seconds: float | None = None) -> Outcome | None:
        self._done.wait(seconds)
        return self.outcome

    def is_of(self, content: bytes) -> bool:
        """Whether the job and its files are still as they were."""
        return content == self.content and all(_stamp(path) == stamp for path, stamp in list(self._stamps.items()))

    @property
    def record(self) -> Record | None:
        return self.outcome.record if self.outcome else None

    @property
    def problems(self) -> tuple[tuple[str, Problem], ...]:
        return self.outcome.problems if self.outcome else tuple(("", problem) for problem in self.found)

    @cached_property
    def note(self) -> bytes:
        """Of a run that has a record. It does not carry the record, as one that is downloaded does."""
        assert self.record
        return write_document(compose(self.record))

    def _watch(self, names: Iterable[str | Path]) -> None:
        for name in names:
            path = Path(os.path.normpath(self.path.parent / str(name).replace("\\", "/")))
            if path.is_relative_to(self.root):
                self._stamps.setdefault(path, _stamp(path))

    def _told(self, title: str, done: int, total: int) -> None:
        self.progress = Progress(title, done, total)
        self.go_on()

    def _calculate(self, planner: Planner, turn: threading.Lock) -> None:
        _running.set(self)
        try:
            with turn, confined_to(self.root), reported_to(self._told):
                self.outcome = self._outcome(planner)
        except _Stopped:
            self.outcome = Outcome()
        except CalctraceError as error:
            self.outcome = Outcome(problems=tuple(("", problem) for problem in error.problems))
        except Exception as error:
            logging.getLogger("calctrace").exception("The calculation of %s broke down.", self.path.name)
            fault = Problem(f"The calculation broke down: {error!r:.300}.", "The console has the details.")
            self.outcome = Outcome(problems=(("", fault),))
        finally:
            self._done.set()

    def _outcome(self, planner: Planner) -> Outcome:
        if self.job is None:
            raise CalctraceError(self.found)
        result = run_tree(self.job, planner)
        record = record_result(result)
        self._watch(file["name"] for file in record["files"])
        return Outcome(record, tuple((leaf.case.name, each) for leaf in result.leaves() for each in leaf.problems))


def _data(text: str) -> Keys:
    try:
        return keys_at(load(text))
    except yaml.YAMLError as error:
        raise CalctraceError(
            "The form cannot read this file.", "Save it as UTF-8, or mend its text.", Place()
        ) from error


def files_named(data: Data, is_name: bool = False) -> Iterator[str]:
    if isinstance(data, dict):
        for key, value in data.items():
            yield from files_named(value, key in _NAMING_FILES)
    elif isinstance(data, list):
        for item in data:
            yield from files_named(item, is_name)
    elif is_name and data:
        yield data


def _stamp(path: Path) -> object:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
