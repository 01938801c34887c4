"""Writes what pint says of each vetted unit, for the engine to read at its start."""

import json

from calctrace.units.names import UNIT_NAMES
from calctrace.units.registry import MEASURED, measure

lines = (f"{json.dumps(name)}: {json.dumps(measure(name))}" for name in UNIT_NAMES)
MEASURED.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf8")
