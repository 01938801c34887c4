"""A large package to HTML, beside one of its cases, each as a whole process."""

from collections.abc import Iterator
from pathlib import Path

import yaml
from measure import Figure, Work, process, seconds
from processes import PROGRAM, environment

LIMIT = 10.0  # MB


def job(parts: int, load_cases: int) -> dict[str, object]:
    """Welds on a girder under load cases that share one life. Every case has its own numbers, and holds."""
    common = {"strength_partial_factor": 1.35, "yield_strength": "355 MPa", "design_life": "25 years"}
    details = {
        f"Weld {n + 1}": {"given": {"detail_category": f"{(71, 80, 90)[n % 3]} MPa", "modulus": f"{8000 + 40 * n} cm³"}}
        for n in range(parts)
    }
    loads = {
        f"Load {n + 1}": {"given": {"moment": f"{300 + 20 * n} kNm", "cycles": 900 - 10 * n}} for n in range(load_cases)
    }
    given = common | {"spectrum_duration": "1 year"}
    whole = {
        "methods": ["en-1993-1-9", "linear-damage"],
        "define": {"stress_range": "moment / modulus"},
        "find": ["damage"],
    }
    if parts == load_cases == 1:
        return {**whole, "given": given | details["Weld 1"]["given"] | loads["Load 1"]["given"]}
    combined = {"join": ["stress_range", "cycles"]}
    return {**whole, "given": given, "parts": details, "load_cases": loads, "combined": combined}


def run(parts: int, load_cases: int, folder: Path) -> Work:
    path = folder / f"{parts}x{load_cases}.yaml"
    path.write_text(yaml.safe_dump(job(parts, load_cases), sort_keys=False), "utf-8")
    return process([PROGRAM, "run", path], folder, environment(folder))


def packages(folder: Path) -> Iterator[Figure]:
    one, large, larger = seconds(run(1, 1, folder), run(50, 20, folder), run(200, 20, folder))
    yield Figure("50 parts by 20 load cases to HTML, beside one case", large, one, 4)
    yield Figure(
        "The size of that note, beside the limit", (folder / "50x20.html").stat().st_size / 1e6, LIMIT, 1, "MB"
    )
    yield Figure("200 parts, beside 50", larger, large, 4)
