"""Typing what stands under `given` and `expect` by its quantity."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from calctrace.errors import NOWHERE, CalctraceError, Place, Problems
from calctrace.job.entries import is_number, is_pint, keys_of, plain, text_of
from calctrace.job.measures import agreed_unit, check_unit, fit
from calctrace.job.model import Entry, Expectation, Job, Joined, Known, Stated, Value
from calctrace.job.numbers import number_text, read_number
from calctrace.job.words import match_word
from calctrace.units import ONE, Unit, convert, from_pint, parse_unit

if TYPE_CHECKING:
    from calctrace.declare.quantity import Quantity

SCATTER_KEYS = ("distribution", "deviation", "variation", "from", "to")
_KEYS = ("value", "unit", "source", "file", "column", "sheet", *SCATTER_KEYS)
_TYPED_ROWS = 12
_PLUS_OR_MINUS = re.compile(r"±|\+/?[-−]")


def read_value(entry: Stated, quantity: Quantity | None, job: Job) -> Value:
    """An input in its quantity's unit, checked against its domain or words; with no quantity, in the unit typed."""
    if isinstance(entry, Known):
        return _known(entry, quantity)
    if isinstance(entry, Joined):
        is_words = entry.value.dtype.kind == "U"
        value, unit = (
            (entry.value, ONE) if is_words else fit(entry.value, entry.unit if entry.unit.text else None, quantity)
        )
        return Value(value, unit, place=entry.place, origin="joined")
    keys = _keys(entry, _KEYS)
    stated, source = _stated_unit(keys, job), text_of(keys["source"], "source") if "source" in keys else ""
    words = quantity.words if quantity is not None else {}
    if words and stated:
        raise CalctraceError("A word has no unit.", "Remove `unit`.")
    if "file" in keys:
        from calctrace.job.tables import open_column

        name, heading, sheet = (text_of(keys.get(key, Entry("")), key) for key in ("file", "column", "sheet"))
        column = open_column(name, heading, sheet, job)
        if words:
            cells, file = column.words(words)
            return Value(cells, ONE, "", source, file, entry.place)
        expected = parse_unit(quantity.unit) if quantity is not None else None
        numbers, typed_unit, file = column.numbers(stated, expected)
        value, unit = fit(numbers, typed_unit, quantity)
        return Value(value, unit, "", source, file, entry.place, (typed_unit or ONE).text)
    content = keys["value"].content
    if words:
        return Value(_words(content, words), ONE, _typed(keys), source, None, entry.place)
    numbers, typed_unit = _numbers(content, stated, quantity, job)
    value, unit = fit(numbers, typed_unit, quantity)
    return Value(value, unit, _typed(keys), source, None, entry.place, (typed_unit or ONE).text)


def read_expectation(entry: Entry, quantity: Quantity | None, job: Job) -> Expectation:
    """An expected value in the unit typed. With no tolerance, it is half a unit of the last digit typed."""
    keys = _keys(entry, ("value", "unit", "source"))
    stated, source = _stated_unit(keys, job), text_of(keys["source"], "source") if "source" in keys else ""
    if quantity is not None and quantity.words:
        word = _words(keys["value"].content, quantity.words)
        return Expectation(Value(word, ONE, _typed(keys), source, None, entry.place), 0.0)
    texts = plain(keys["value"], job.decimal)
    if not isinstance(texts, list):
        value, tolerance, unit = _expected(texts, stated, quantity, job)
        return Expectation(Value(value, unit, _typed(keys), source, None, entry.place), tolerance)
    rows = []
    for row, text in enumerate(_filled(texts), 1):
        with _in_row(row):
            rows.append(_expected(text, stated, quantity, job))
    unit = rows[0][2]
    values = np.array([convert(value, own, unit) for value, _, own in rows])
    tolerances = np.array([_step(tolerance, own, unit) for _, tolerance, own in rows])
    return Expectation(Value(values, unit, _typed(keys), source, None, entry.place), tolerances)


def _known(known: Known, quantity: Quantity | None) -> Value:
    if isinstance(known.value, str):
        return Value(known.value, ONE, known.value, place=known.place)
    value, unit = fit(float(known.value), known.unit if known.unit.text else None, quantity)
    typed = f"{number_text(float(known.value))} {known.unit.text}".strip()
    return Value(value, unit, typed, place=known.place, typed_unit=known.unit.text, origin=known.origin)


def _keys(entry: Entry, known: tuple[str, ...]) -> Mapping[str, Entry]:
    """Any form of a value, as the long form with keys."""
    if not isinstance(entry.content, dict):
        return {"value": entry}
    if "field" in entry.content:
        mend = "Run the job with `calctrace batch JOB FILE`, and name the file of the solver's results."
        raise CalctraceError("It is a `field`, which has a value for each node.", mend)
    problems = Problems()
    keys = keys_of(entry, "a value", problems, known)
    problems.raise_if_any()
    if ("value" in keys) == ("file" in keys):
        cause = "It has both `value` and `file`." if "value" in keys else "It has no `value`."
        raise CalctraceError(cause, "Write {value: 2, unit: mm} or {file: loads.csv, column: NAME}.")
    if "value" in keys and ("column" in keys or "sheet" in keys):
        raise CalctraceError("`column` and `sheet` go with `file`, not with `value`.")
    return keys


def _stated_unit(keys: Mapping[str, Entry], job: Job) -> Unit | None:
    if "unit" not in keys:
        return None
    content = keys["unit"].content
    if hasattr(type(content), "dimensionality") and not is_pint(content):
        size, unit = from_pint(1 * content)
        if size != 1:
            raise CalctraceError(f"'{content}' is not a known unit.", "Give the value as a pint quantity.")
        return unit
    return parse_unit(text_of(keys["unit"], "unit"), job.language)


def _typed(keys: Mapping[str, Entry]) -> str:
    """The value as the job spells it; nothing for a long column."""
    content = keys["value"].content
    if isinstance(content, list) and len(content) > _TYPED_ROWS:
        return ""
    texts = plain(keys["value"], None)
    if isinstance(texts, list) and len(texts) <= _TYPED_ROWS:
        texts = f"[{('; ' if any(',' in text for text in texts) else ', ').join(texts)}]"
    elif not isinstance(texts, str) or texts.endswith("from Python"):
        return ""
    unit = str(keys["unit"].content).strip() if "unit" in keys else ""
    text = texts.strip()
    return text if unit in ("", "1", "-") or text.rstrip("]").endswith(unit) else f"{text} {unit}"


@contextmanager
def _in_row(row: int, place: Place = NOWHERE) -> Iterator[None]:
    try:
        yield
    except CalctraceError as error:
        found = (replace(problem, cause=f"row {row}: {problem.cause}", place=place) for problem in error.problems)
        raise CalctraceError(found) from error


def _filled(items: Any) -> Any:
    if not len(items):
        raise CalctraceError("The list is empty.", "Give at least one value.")
    return items


def _array(content: Any) -> Any:
    """What came from Python, as an array of one dimension or none."""
    if not hasattr(content, "__array__"):
        what = "keys with values" if isinstance(content, dict) else f"a {type(content).__name__}"
        raise CalctraceError(f"A number, a word or a list of them is needed, not {what}.")
    if isinstance(content, np.ma.MaskedArray) and content.mask.any():
        raise CalctraceError(f"row {content.mask.argmax() + 1}: The value is masked.", "Fill the gap.")
    array = np.asarray(content)
    if array.ndim > 1:
        raise CalctraceError(f"The array has the shape {array.shape}, but a column has one dimension.")
    return _filled(array) if array.ndim else array


def _words(content: Any, words: Mapping[str, Any]) -> Any:
    if isinstance(content, str) or is_number(content):
        return match_word(str(content), words)
    if isinstance(content, list):
        texts = [text_of(item, "A word") for item in _filled(content)]
    elif (array := _array(content)).ndim:
        texts = list(map(str, array.tolist()))
    else:
        return match_word(str(array), words)
    found = {}
    for row, text in enumerate(texts, 1):
        if text not in found:
            with _in_row(row):
                found[text] = match_word(text, words)
    return np.array([found[text] for text in texts])


def _numbers(content: Any, stated: Unit | None, quantity: Quantity | None, job: Job) -> tuple[Any, Unit | None]:
    """A float or an array of floats, and its unit, which is None where none was typed."""
    if isinstance(content, str):
        number = read_number(content, job.decimal)
        return number.value, agreed_unit(parse_unit(number.rest, job.language) if number.rest else None, stated)
    if is_number(content):
        try:
            return float(content), stated
        except (OverflowError, ValueError) as error:
            raise CalctraceError("The number cannot be calculated with.", "Give a finite number.") from error
    if is_pint(content):
        magnitude, own = from_pint(content)
        return _numbers(magnitude, agreed_unit(own, stated), quantity, job)
    if isinstance(content, list):
        return _rows(_filled(content), stated, quantity, job)
    array = _array(content)
    if array.dtype.kind in "fiu":
        return array.astype(float, copy=False) if array.ndim else float(array), stated
    if array.dtype.kind not in "OUT" or not array.ndim:
        raise CalctraceError(f"Real numbers are needed, not values of the type {array.dtype}.")
    return _rows([Entry(item) for item in array.tolist()], stated, quantity, job)


def _rows(items: list[Entry], stated: Unit | None, quantity: Quantity | None, job: Job) -> tuple[Any, Unit | None]:
    rows = []
    for row, item in enumerate(items, 1):
        with _in_row(row, item.place):
            if isinstance(item.content, list | np.ndarray):
                raise CalctraceError("A row holds one value, not a list.")
            rows.append(_numbers(item.content, stated, quantity, job))
            if isinstance(rows[-1][0], np.ndarray):
                raise CalctraceError("A row holds one value, not an array.")
    units = list(dict.fromkeys(unit for _, unit in rows))
    if len(units) == 1:
        return np.array([value for value, _ in rows]), units[0]
    first = next(unit for unit in units if unit is not None)
    target = parse_unit(quantity.unit) if quantity is not None else first
    bare_is_clear = all(unit is None or (unit.scale == 1 and not unit.dimension) for unit in units)
    values = []
    for row, (item, (value, unit)) in enumerate(zip(items, rows, strict=True), 1):
        with _in_row(row, item.place):
            if unit is None and not bare_is_clear:
                mend = f"Give each row its unit, or write {{value: [1, 2], unit: {first}}}."
                raise CalctraceError(f"{number_text(value)} has no unit, though other rows have one.", mend)
            values.append(convert(value, check_unit(unit, target), target))
    return np.array(values), target


def _expected(text: Any, stated: Unit | None, quantity: Quantity | None, job: Job) -> tuple[float, float, Unit]:
    """A value, its tolerance, and the unit of both."""
    if not isinstance(text, str):
        raise CalctraceError("An expected value is written like 426 MPa ± 0.5 %.")
    if bracketed := re.fullmatch(r"\s*\(([^()±]*)(±[^()]*)\)(.*)", _PLUS_OR_MINUS.sub("±", text)):
        text = f"{bracketed[1]} {bracketed[3]} {bracketed[2]}"
    main, *margin = _PLUS_OR_MINUS.split(text, maxsplit=1)
    number = read_number(main, job.decimal)
    unit = agreed_unit(parse_unit(number.rest, job.language) if number.rest else None, stated)
    tolerance = number.last_digit / 2
    if margin:
        tolerance, _, rest = read_number(margin[0], job.decimal)
        if not 0 <= tolerance < math.inf:
            raise CalctraceError("A tolerance must be finite and not negative.")
        if relative := re.fullmatch(r"%\s*(.*)", rest):
            if relative[1]:
                unit = agreed_unit(parse_unit(relative[1], job.language), unit)
            tolerance *= abs(number.value) / 100
        elif rest:
            own = parse_unit(rest, job.language)
            unit = unit or own
            tolerance = _step(tolerance, own, unit)
    unit = check_unit(unit, parse_unit(quantity.unit)) if quantity is not None else unit or ONE
    return number.value, tolerance if math.isfinite(number.value) else 0.0, unit


def _step(size: float, source: Unit, target: Unit) -> float:
    """A difference of two values, in another unit: no offset applies."""
    if source.is_temperature and target.is_temperature:
        return size * source.scale / target.scale
    return convert(size, source, target)
