"""`calctrace batch` as a whole process: a field beside a loop on pyLife, and a long table beside pandas."""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from measure import Figure, process, seconds
from processes import HERE, PROGRAM, environment

CURVE = "reference_stress_range: 100 MPa, reference_cycles: 1e6, sn_slope: 3"
PARTS = [f"{part}_{case}" for case in "ab" for part in ("xx", "yy", "xy")]
FIELD = f"""
methods: [astm-e1049, sn-curve, linear-damage]
given: {{a: {{file: loads.csv, column: a}}, b: {{file: loads.csv, column: b}}, {CURVE}}}
define:
  xx: xx_a*a + xx_b*b
  yy: yy_a*a + yy_b*b
  xy: xy_a*a + xy_b*b
  centre: (xx + yy)/2
  radius: sqrt(((xx - yy)/2)^2 + xy^2)
  stress_history: if(centre >= 0 MPa, centre + radius, centre - radius)
find: [damage]
"""
TENSORS = f"""
methods: [stress-tensor, astm-e1049, sn-curve, linear-damage]
given: {{load_channel_1: {{file: loads.csv, column: a}}, load_channel_2: {{file: loads.csv, column: b}}, {CURVE},
  unit_stress_xx: {{field: xx, unit: MPa}}, unit_stress_yy: {{field: yy, unit: MPa}},
  unit_stress_xy: {{field: xy, unit: MPa}}, stress_reduction: absolute principal}}
waive: {{stress_history: The peer also counts the nodes at which this reduction hides a cycle.}}
find: [damage]
"""
ROWS = f"methods: [sn-curve, linear-damage]\ngiven: {{cycles: 1e5, {CURVE}}}\nfind: [damage]\n"
BATCH = [PROGRAM, "batch", "job.yaml", "cases.csv", "-o", "ours.csv"]


def save_cases(folder: Path, names: Sequence[str], values: np.ndarray) -> None:
    headings = ",".join(["node", *(f"{name} [MPa]" for name in names)])
    table = np.column_stack([np.arange(len(values)), values])
    np.savetxt(folder / "cases.csv", table, ["%d", *["%.4f"] * len(names)], ",", header=headings, comments="")


def field(nodes: int, folder: Path) -> None:
    random = np.random.default_rng(1)
    np.savetxt(folder / "loads.csv", random.normal(0, 8, (5000, 2)), "%.4f", ",", header="a,b", comments="")
    save_cases(folder, PARTS, random.normal(0, 1, (nodes, 6)))
    (folder / "job.yaml").write_text(FIELD)


def rows(count: int, folder: Path) -> None:
    save_cases(folder, ["stress_range"], np.random.default_rng(1).uniform(10, 150, count))
    (folder / "job.yaml").write_text(ROWS)


WORKS: list[tuple[str, Callable[[int, Path], None], int, str, float]] = [
    ("Field of 20 000 nodes with 5000 samples each, beside a loop on pyLife", field, 20_000, "field_pylife.py", 0.7),
    ("Batch of 10⁶ rows, beside pandas", rows, 10**6, "rows_pandas.py", 1.2),
]


def largest_process(folder: Path) -> tuple[float, float]:
    """The seconds of one batch, and the resident megabytes of its largest process."""
    watch = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True); "
    watch += "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    start = time.perf_counter()
    peak = subprocess.check_output([sys.executable, "-c", watch, *map(str, BATCH)], cwd=folder, env=environment(folder))
    return time.perf_counter() - start, int(peak) / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def batches(folder: Path) -> Iterator[Figure]:
    for title, prepare, size, peer, goal in WORKS:
        prepare(size, folder)
        commands = BATCH, [sys.executable, HERE / "peers" / peer]
        ours, theirs = seconds(*(process(command, folder, environment(folder)) for command in commands))
        column = len((folder / "cases.csv").read_text().partition("\n")[0].split(","))
        found = (
            np.loadtxt(folder / name, delimiter=",", skiprows=1, usecols=column) for name in ("ours.csv", "peer.csv")
        )
        np.testing.assert_allclose(next(found), next(found), rtol=1e-6)
        yield Figure(title, ours, theirs, goal)
        prepare(10 * size, folder)
        taken, peak = largest_process(folder)
        yield Figure("Ten times as many, beside that", taken, ours, 11)
        yield Figure("The same, resident memory of the largest process, beside 1 GB", peak, 1000, 1, "MB")


def tensors(folder: Path) -> Iterator[Figure]:
    """The same field through `stress-tensor`, which also searches each node's planes for a hidden cycle."""
    field(20_000, folder)
    (folder / "job.yaml").write_text(TENSORS)
    cases = np.loadtxt(folder / "cases.csv", delimiter=",", skiprows=1)
    for name, columns in (("a.csv", [0, 1, 2, 3]), ("b.csv", [0, 4, 5, 6])):
        np.savetxt(folder / name, cases[:, columns], ["%d", *["%.4f"] * 3], ",", header="node,xx,yy,xy", comments="")
    commands = [*BATCH[:3], "a.csv", "b.csv", *BATCH[4:]], [sys.executable, HERE / "peers" / "field_pylife.py"]
    times = seconds(*(process(command, folder, environment(folder)) for command in commands), rounds=3)
    found = (pd.read_csv(folder / name)["damage"] for name in ("ours.csv", "peer.csv"))
    np.testing.assert_allclose(next(found), next(found), rtol=1e-6)
    yield Figure("The field through `stress-tensor`, with its guards, beside the same loop", *times)
