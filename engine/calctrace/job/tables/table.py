"""A table of rows of text, and the reading of one column of it."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from calctrace.arrays import Floats
from calctrace.errors import CalctraceError, Place
from calctrace.job.model import PassedOver
from calctrace.job.numbers import Number, read_number
from calctrace.job.tables.layout import Layout
from calctrace.job.tables.lines import SUMMARY, UNCALCULATED, Row, cell_at, filled_width, statistic_of
from calctrace.job.tables.sieve import Sieve
from calctrace.job.tables.snapshot import Snapshot

_SUMMED_BY_HAND = 10_000  # rows: a longer column is a record, under which nobody puts a sum


class Numbers(NamedTuple):
    """A column, the unit that its cells carry, if they do, and the lines that were passed over to read it."""

    values: Floats
    unit: str = ""
    passed_over: tuple[PassedOver, ...] = ()


class Table:
    """Rows under a layout. `kind` names the format, and `mark` is the decimal mark, if it is known."""

    def __init__(
        self, file: Snapshot, kind: str, layout: Layout, mark: str | None, rows: Iterable[Row] = (), sheet: str = ""
    ) -> None:
        self.file, self.kind, self.layout, self.mark, self.sheet, self._rows = file, kind, layout, mark, sheet, rows

    def rows(self) -> Iterator[Row]:
        """Every row from the first of the data, whatever it holds."""
        return (row for row in self._rows if row.line >= self.layout.start)

    def check(self, row: Row) -> None:
        """Refuse a row of data whose cells cannot be placed under the headings."""

    def numbers(self, index: int) -> Numbers:
        reading = Reading(self, index)
        reading.add_rows(self.rows())
        return reading.result()

    def texts(self, index: int) -> tuple[list[tuple[int, str]], tuple[PassedOver, ...]]:
        """The line and the text of each cell of a column, and the lines passed over."""
        reading = Reading(self, index)
        cells = [(row.line, text) for row, text in reading.cells(self.data(reading.sieve))]
        return cells, reading.sieve.passed_over(self.sheet)

    def data(self, sieve: Sieve) -> Iterator[Row]:
        yield from sieve.sift(self.rows())
        yield from sieve.finish()

    def error(self, cause: str, mend: str, line: int | None = None) -> CalctraceError:
        name = self.file.name
        return CalctraceError(cause, mend, Place(f"{name} [{self.sheet}]" if self.sheet else name, line))


class Reading:
    """One pass down a column. It may end before its neighbours do, but may have no gap, so rows stay aligned."""

    def __init__(self, table: Table, index: int) -> None:
        self.table, self.index = table, index
        self.sieve = Sieve(table.layout, table.error)
        self.count = self.blanks = 0
        self.gap: int | None = None
        self.unit: str | None = None
        self.values = array("d")

    def cells(self, data: Iterable[Row]) -> Iterator[tuple[Row, str]]:
        layout = self.table.layout
        for row in data:
            line, cells = row
            if not any(cells):
                self.blanks += 1
                # With no other column to tell, an empty line may be a lost value.
                if len(layout.used) == 1 and self.blanks > layout.double_spaced:
                    self.gap = self.gap or line
                continue
            self.blanks = 0
            if statistic_of(cells) == "total":
                raise self.table.error("This row is a total, not data.", "Delete it from the file.", line)
            if label := layout.stray_label(cells):
                cause = f"'{label}' stands among the numbers of this row, so it may be a statistic and no sample."
                raise self.table.error(cause, "Correct the cell, or put # before the row to pass it over.", line)
            self.table.check(row)
            text = cell_at(cells, self.index)
            if text == SUMMARY:
                self.sieve.pass_over(line, "statistics")
            if text in ("", SUMMARY):
                self.gap = self.gap or line
                continue
            if self.gap:
                cause = f"row {self.count + 1}: There is a gap in column {self.index + 1}."
                raise self.table.error(cause, "Fill the empty cell, or delete its row.", self.gap)
            self.count += 1
            check_calculated(self.table, text, line)
            yield row, text

    def add_rows(self, rows: Iterable[Row]) -> None:
        self.add_data(self.sieve.sift(rows))

    def add_plain(self, values: Floats) -> None:
        """Take numbers that were read in bulk."""
        self.values.frombytes(np.ascontiguousarray(values).view(np.uint8).data)
        self.count, self.unit, self.blanks = self.count + len(values), "", 0

    def result(self) -> Numbers:
        self.add_data(self.sieve.finish())
        values = np.frombuffer(self.values)
        self._check_bare_sum(values)
        for row in self.sieve.statistics if len(values) else ():
            self._check_extreme(row, values)
        return Numbers(values, self.unit or "", self.sieve.passed_over(self.table.sheet))

    def add_data(self, data: Iterable[Row]) -> None:
        for row, text in self.cells(data):
            try:
                number = read_number(text, self.table.mark)
            except CalctraceError as error:
                problem = error.problems[0]
                raise self.table.error(f"row {self.count}: {problem.cause}", problem.mend, row.line) from error
            if self.unit is not None and number.rest != self.unit:
                above = f"ends in '{self.unit}'" if self.unit else "is a plain number"
                cause = f"row {self.count}: '{text}' is unlike the row above it, which {above}."
                raise self.table.error(cause, "Keep only numbers in the cells, and the unit in the heading.", row.line)
            if self.table.layout.has_labels and len(self.values) > 1 and (statistic := statistic_of(row.cells)):
                self._check_label(row, statistic, number)
            self.unit = number.rest
            self.values.append(number.value)

    def _check_label(self, row: Row, statistic: str, number: Number) -> None:
        """Among labels, Max may name a load case. It is doubtful where it is the largest of the rows above it."""
        above = np.array(self.values)
        known = {"highest": [above.max()], "lowest": [above.min()], "middle": [above.mean(), np.median(above)]}
        agrees = any(abs(number.value - value) <= number.last_digit / 2 for value in known.get(statistic, ()))
        if statistic == "spread" or (agrees and above.min() < above.max()):
            cause = f"The row '{next(filter(None, row.cells))}' seems to be a statistic of the rows above it."
            raise self.table.error(cause, "If it is, put # and a space before it. If it is data, rename it.", row.line)

    def _check_extreme(self, row: Row, values: Floats) -> None:
        """A row labelled Max that exceeds every sample is a value of its own, which must not be lost."""
        statistic = statistic_of(row.cells)
        if statistic not in ("highest", "lowest") or filled_width(row.cells) != self.table.layout.width:
            return
        try:
            number = read_number(cell_at(row.cells, self.index), self.table.mark)
        except CalctraceError:
            return
        beyond = number.value - values.max() if statistic == "highest" else values.min() - number.value
        if beyond > max(number.last_digit, 1e-3 * abs(number.value)):
            cause = f"The row '{next(filter(None, row.cells))}' lies beyond every row of data, so it is no statistic."
            raise self.table.error(cause, "Give it a first cell like the others, or put # before it.", row.line)

    def _check_bare_sum(self, values: Floats) -> None:
        """A last row that is the sum of those above it is refused where something else sets it apart, too."""
        if not 2 < len(values) < _SUMMED_BY_HAND or not math.isclose(
            values[-1], values[:-1].sum(), rel_tol=0.01, abs_tol=0.5
        ):
            return
        layout = self.table.layout
        rows = [row for row in self.table.data(Sieve(layout, self.table.error)) if cell_at(row.cells, self.index)]
        *above, last = [row for row in rows if cell_at(row.cells, self.index) != SUMMARY]
        if not self._is_sum(last, above, self.index):
            return
        others = [index for index in layout.used if index != self.index]
        lacking = [index for index in others if not cell_at(last.cells, index)]
        is_heap = bool((values > 0).all())
        is_apart = 0 in lacking or (is_heap and any(cell_at(above[-1].cells, index) for index in lacking))
        if is_heap and len(above) > 2 and not is_apart:
            # Alone, 10, 20, 30 and 60 may be chance, but hardly a sum of three digits, or of five rows.
            is_unlikely = len(f"{values[-1]:.12g}".replace(".", "").strip("0")) > 2 or len(above) > 4
            is_apart = all(self._is_sum(last, above, index) for index in others) if others else is_unlikely
        if is_apart:
            cause = "The last row has no label, and is the sum of the rows above it."
            mend = "Delete it if it is a total. If it is data, fill its cells, or add a column of labels."
            raise self.table.error(cause, mend, last.line)

    def _is_sum(self, last: Row, above: list[Row], index: int) -> bool:
        try:
            total, *terms = (read_number(cell_at(row.cells, index), self.table.mark) for row in (last, *above))
        except CalctraceError:
            return False
        return math.isclose(total.value, sum(term.value for term in terms), abs_tol=total.last_digit / 2)


def check_calculated(table: Table, text: str, line: int) -> None:
    if text == UNCALCULATED:
        mend = "Open the workbook in a spreadsheet program, recalculate it and save it."
        raise table.error("A formula in this row was saved without its value.", mend, line)
