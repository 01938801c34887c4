"""Values as strict JSON. A long column becomes a digest, a summary and a few telling rows."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterable
from functools import cached_property
from typing import SupportsFloat

import numpy as np

from calctrace.arrays import Floats, Value, Words
from calctrace.declare.domain import Domain
from calctrace.evaluate.values import is_word
from calctrace.record.schema import Amount, Cell, ColumnRecord, DomainRecord, RecordedValue, ResultValue, UnitRecord
from calctrace.terms.tree import Term
from calctrace.units import Unit

WHOLE_ROWS = 60
KEPT_ROWS = 8


def plain(value: SupportsFloat | None) -> Amount:
    """A single number as JSON: itself, "inf", or None where it is undefined."""
    if value is None or math.isnan(number := float(value)):
        return None
    if math.isinf(number):
        return "inf" if number > 0 else "-inf"
    return number + 0.0


def plain_cell(value: SupportsFloat | str | None) -> Cell:
    """A single number or word as JSON."""
    return str(value) if isinstance(value, str) else plain(value)


def unit_entry(unit: Unit) -> UnitRecord:
    """A unit as it stands in a record's table of units."""
    factors: list[list[str | float]] = [[name, int(n) if n.denominator == 1 else float(n)] for name, n in unit.factors]
    return {"scale": unit.scale, "offset": unit.offset, "factors": factors}


def as_lists(term: Term) -> Term:
    """A term as JSON."""
    return [as_lists(part) for part in term] if isinstance(term, (tuple, list)) else term


class Columns:
    """Writes values, keeping the same rows of all long columns of one length, so that a row can be followed through."""

    def __init__(self, telling: Iterable[tuple[int, int]]) -> None:
        """`telling` are (length, row) pairs, the most telling first. They are read only for a long column."""
        self._telling = telling

    @cached_property
    def _kept(self) -> dict[int, list[int]]:
        kept: dict[int, dict[int, None]] = {}
        for length, row in self._telling:
            if len(rows := kept.setdefault(length, {})) < KEPT_ROWS:
                rows[row] = None
        return {length: sorted(rows) for length, rows in kept.items()}

    def rows(self, length: int) -> list[int]:
        return list(range(length)) if length <= WHOLE_ROWS else self._kept.get(length, [0])

    def value(self, value: Value | None) -> RecordedValue:
        if isinstance(value, np.ndarray) and value.ndim:
            return self.column(value)
        return plain_cell(value)

    def column(self, value: Floats | Words) -> ColumnRecord:
        rows = self.rows(len(value))
        cells = [plain_cell(value[row]) for row in rows]
        if is_word(value):
            digest = hashlib.sha256("\n".join(value).encode()).hexdigest()
            return {"count": len(value), "rows": rows, "values": cells, "sha256": digest}
        return {
            "count": len(value),
            "rows": rows,
            "values": cells,
            "min": plain(np.fmin.reduce(value)) if len(value) else None,
            "max": plain(np.fmax.reduce(value)) if len(value) else None,
            "sha256": hashlib.sha256(np.ascontiguousarray(value, "<f8").data).hexdigest(),
        }

    def result(self, value: Value) -> ResultValue:
        """As `value`, but a whole column is a plain list."""
        recorded = self.value(value)
        return recorded["values"] if isinstance(recorded, dict) and recorded["count"] <= WHOLE_ROWS else recorded


def record_domain(domain: Domain) -> DomainRecord:
    return {"low": plain(domain.low), "high": plain(domain.high), "strict": domain.strict, "whole": domain.whole}
