"""The figures of a record: each declared figure is called, and what it returns becomes plain data of bounded size."""

from __future__ import annotations

from collections.abc import Iterator
from typing import SupportsFloat, TypeVar, cast

import numpy as np

from calctrace.arrays import Floats, Indices, Mask
from calctrace.declare.quantity import Quantity
from calctrace.errors import CalctraceError
from calctrace.figures import Axis, Column, Label, Listing, Plot, Series, Sketch
from calctrace.plan.model import Drawing
from calctrace.record.context import Context
from calctrace.record.schema import AxisRecord, Cell, ContentRecord, FigureRecord, ListingColumnRecord, SeriesRecord
from calctrace.record.values import plain
from calctrace.units import convert, parse_unit

POINTS = 1200

_Numbers = TypeVar("_Numbers", float, Floats)


def record_figures(context: Context) -> Iterator[FigureRecord]:
    for drawing in context.plan.drawings:
        if context.extent == "no figures" or (context.extent == "no pictures" and drawing in context.shared.pictures):
            continue
        if (content := draw(drawing, context)) is not None:
            yield {
                **content,
                "title": context.translate(drawing.figure.text),
                "caption": context.translate(drawing.figure.caption),
                "method": drawing.figure.method.id,
                "step": _place(drawing, context),
            }


def _place(drawing: Drawing, context: Context) -> int | None:
    """After the step that brought it in, and after every step that it cannot do without."""
    if drawing.after not in context.numbers:
        return None
    needed = [argument.name for argument in drawing.figure.arguments if isinstance(argument, Quantity)]
    return max(context.numbers.get(name, 0) for name in (drawing.after, *needed))


def draw(drawing: Drawing, context: Context) -> ContentRecord | None:
    """What a figure's function gives for this calculation, as it stands in a record; None for no figure."""
    if any(map(context.is_void, drawing.operands)):
        return None
    figure = drawing.figure
    try:
        with np.errstate(all="ignore"):
            return _drawn(drawing, context)
    except Exception as error:
        cause = f"The figure '{figure.text}' of {figure.method.id} failed: {type(error).__name__}: {error}"
        raise CalctraceError(cause, "This is a fault of the plug-in.", figure.place) from error


def record_content(content: Plot | Listing | Sketch, context: Context) -> ContentRecord:
    """A figure as it stands in a record, without its title."""
    if isinstance(content, Sketch):
        return {"kind": "sketch", "svg": content.svg}
    if isinstance(content, Listing):
        columns = [_column(column, context) for column in content.columns]
        totals = [_cell(column.total, column, context) for column in content.columns]
        has_totals = any(total is not None for total in totals)
        return {"kind": "listing", "columns": columns, "totals": totals if has_totals else None}
    plot: ContentRecord = {"kind": "plot", "x": _axis(content.x, context), "y": _axis(content.y, context)}
    if content.y2:
        plot["y2"] = _axis(content.y2, context)
    plot["series"] = [_series(series, content, context) for series in content.series]
    return plot


def _drawn(drawing: Drawing, context: Context) -> ContentRecord | None:
    arguments = context.evaluation.interpreter(drawing).arguments(drawing.figure.arguments)
    # A figure shows one part: it has no meaning where a column stands for many parts.
    for declared, value in zip(drawing.figure.arguments, arguments, strict=True):
        quantity = declared if isinstance(declared, Quantity) else declared.quantity
        if isinstance(value, np.ndarray) and not quantity.rows:
            return None
    content = drawing.figure.function(*arguments)
    if context.extent == "no pictures" and isinstance(content, Plot | Sketch):
        context.shared.pictures.add(drawing)
        return None
    return None if content is None else record_content(content, context)


def _text(label: Quantity | str | Label, context: Context) -> str:
    if isinstance(label, Quantity):
        return context.translate(label.title) or label.name
    if isinstance(label, str):
        return context.translate(label)
    job = context.job
    mark = job.decimal or ("." if job.language == "en" else ",")
    values = {
        name: context.translate(value) if isinstance(value, str) else f"{value:.4g}".replace(".", mark)
        for name, value in label.values.items()
    }
    return context.translate(label.text, **values)


def _unit(heading: Axis | Column) -> str:
    return heading.unit or (heading.label.unit if isinstance(heading.label, Quantity) else "")


def _converted(values: _Numbers, heading: Axis | Column) -> _Numbers:
    if isinstance(heading.label, Quantity) and heading.unit:
        return convert(values, parse_unit(heading.label.unit), parse_unit(heading.unit))
    return values


def _axis(axis: Axis, context: Context) -> AxisRecord:
    return {
        "label": _text(axis.label, context),
        "unit": context.unit(_unit(axis)),
        "scale": axis.scale,
        "limits": [float(_converted(float(end), axis)) for end in axis.limits] if axis.limits else None,
        "ticks": [[float(_converted(float(at), axis)), _text(text, context)] for at, text in axis.ticks]
        if axis.ticks
        else None,
    }


def _series(series: Series, plot: Plot, context: Context) -> SeriesRecord:
    axes = (plot.x, plot.y2 if series.right and plot.y2 else plot.y)
    x, y = (np.atleast_1d(np.asarray(values, float)) for values in (series.x, series.y))
    if series.style in ("vertical", "horizontal"):
        x, y = x[_drawable(x, axes[0])], y[_drawable(y, axes[1])]
    else:
        x, y = np.broadcast_arrays(x, y)
        if not (kept := _drawable(x, axes[0]) & _drawable(y, axes[1])).all():
            x, y = x[kept], y[kept]
        if len(x) > POINTS:
            extremes = _extremes(y)
            x, y = x[extremes], y[extremes]
    xs, ys = ([float(f"{v:.7g}") for v in _converted(values, axis)] for values, axis in zip((x, y), axes, strict=True))
    drawn = SeriesRecord(style=series.style, label=_text(series.label, context), x=xs, y=ys, right=series.right)
    return {**drawn, "compared": True} if series.compared else drawn


def _drawable(values: Floats, axis: Axis) -> Mask:
    return np.isfinite(values) & (values > 0) if axis.scale == "log" else np.isfinite(values)


def _extremes(values: Floats) -> Indices:
    """The ends, and the least and the greatest point of each stretch, so that thinning loses no peak."""
    edges = np.linspace(0, len(values), POINTS // 2).astype(int)
    stretches = zip(edges, np.split(values, edges[1:-1]), strict=False)
    picked = [start + pick(stretch) for start, stretch in stretches for pick in (np.argmin, np.argmax)]
    return np.unique([0, *picked, len(values) - 1])


def _column(column: Column, context: Context) -> ListingColumnRecord:
    own = context.plan.symbols.get(column.label.name, column.label.symbol) if isinstance(column.label, Quantity) else ""
    return {
        "label": _text(column.label, context),
        "symbol": column.symbol or own,
        "unit": context.unit(_unit(column)),
        "values": [_cell(value, column, context) for value in column.values],
    }


def _cell(value: object, column: Column, context: Context) -> Cell:
    if value is None or isinstance(value, str | Label):
        return None if value is None else _text(value, context)
    return plain(_converted(float(cast(SupportsFloat, value)), column))
