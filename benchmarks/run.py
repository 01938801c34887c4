"""Prints each figure as a ratio beside its peer: `make bench`, or `python benchmarks/run.py [GROUP]…`."""

import os
import platform
import sys
import tempfile
from pathlib import Path

import arrays
import batches
import growth
import package
import processes

import workbench

GROUPS = {
    "start": processes.start_up,
    "plugins": processes.many_plugins,
    "counting": arrays.counting,
    "samples": arrays.samples,
    "csv": arrays.reading,
    "batch": batches.batches,
    "tensors": batches.tensors,
    "package": package.packages,
    "workbench": workbench.edits,
    "growth": growth.tenfold,
}

if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | calctrace | Beside | Ratio | Goal |\n|---|---|---|---|---|")
    for name in sys.argv[1:] or GROUPS:
        with tempfile.TemporaryDirectory() as folder:
            for figure in GROUPS[name](Path(folder)):
                print(figure, flush=True)
