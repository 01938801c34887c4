"""Interleaved measurement, so that a change in the machine's load falls on both sides alike."""

import statistics
import subprocess
import time
import tracemalloc
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Work = Callable[[], object]
ROUNDS = 7


@dataclass(frozen=True)
class Figure:
    """Ours beside a peer's, in seconds or in megabytes."""

    work: str
    ours: float
    theirs: float
    goal: float | None = None
    unit: str = "s"

    def __str__(self) -> str:
        ratio = self.ours / self.theirs
        goal = "" if self.goal is None else f"{self.goal:g}" + ("" if ratio <= self.goal else ", missed")
        ours, theirs = (f"{float(f'{each:.3g}'):g} {self.unit}" for each in (self.ours, self.theirs))
        return f"| {self.work} | {ours} | {theirs} | {ratio:.2f} | {goal} |"


def seconds(*works: Work, rounds: int = ROUNDS) -> list[float]:
    """The median wall time of each, run in turn, after one run of each to warm up."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, taken in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in times]


def megabytes(*works: Work) -> list[float]:
    """The peak of what each allocates, numpy's arrays included."""
    peaks = []
    for work in works:
        tracemalloc.start()
        work()
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
    return peaks


def process(command: Sequence[object], folder: Path, environment: Mapping[str, str]) -> Work:
    arguments = list(map(str, command))
    return lambda: subprocess.run(arguments, cwd=folder, env=environment, check=True, capture_output=True)
