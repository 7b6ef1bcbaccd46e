"""A chart's description, drawn as SVG with no browser. It knows what our own charts use."""

import json
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from soilrules.views.charts import pen
from soilrules.views.charts.frames import AxisScale, Rectangle, Triangle, Values, crowded, extent
from soilrules.views.charts.pen import Place
from soilrules.views.charts.style import Figure

Frame = Rectangle | Triangle

_FONTS = "Liberation Sans, DejaVu Sans, sans-serif"
_ROW = 10
"""The height of a line of the legend."""
_KEY = 20
"""The width of the sample of a trace in the legend."""


def svg(figure: Figure, width: float, height: float, title: bool = True) -> str:
    """Sizes are in points."""
    data, layout = figure["data"], figure["layout"]
    entries = list(_legend_places(data, width))
    legend_height = max((y + _ROW for _, (_, y) in entries), default=0)
    frame = _frame(figure, width, 13 if title else 0, height - legend_height)
    parts = [_backdrop(frame, json.dumps(layout))]
    if title:
        words = pen.shortened(layout["title"]["text"], 1.15 * width, pen.LARGE)
        parts.append(f'<g font-weight="bold">{pen.label((1, 6), words, "right", {"size": 13})}</g>')
    parts += [_faded(trace, "".join(_trace(trace, frame))) for trace in data]
    parts += _labels(data, frame)
    top = height - legend_height + _ROW / 2
    parts += [_entry(trace, (x, top + y), width) for trace, (x, y) in entries]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" stroke-linejoin="round">'
        f'<clipPath id="plot"><path d="{frame.outline}"/></clipPath>{"".join(parts)}</svg>'
    )


def _frame(figure: Figure, width: float, top: float, bottom: float) -> Frame:
    data, layout = figure["data"], figure["layout"]
    if "ternary" in layout:
        side = min(width - 30, (bottom - top - 26) / Triangle.HEIGHT)
        return Triangle((width - side) / 2, bottom - 22, side)

    def scale(key: str, start: float, end: float) -> AxisScale:
        axis = layout[f"{key}axis"]
        return AxisScale(*extent(axis, data, key), start, end, axis.get("type") == "log")

    x = scale("x", 30, width - 8)
    below = 50 if crowded(x.ticks(layout["xaxis"])) else 22
    return Rectangle(x, scale("y", bottom - below, top + _headroom(layout)))


def _headroom(layout: dict[str, Any]) -> float:
    """For the notes that stand on the top edge."""
    lifts = [
        note.get("yshift", 0) * pen.POINTS_PER_PIXEL + _ROW
        for note in layout.get("annotations", ())
        if note.get("yref") == "paper" and note.get("yanchor") == "bottom"
    ]
    return float(max(lifts, default=4))


@lru_cache(maxsize=32)
def _backdrop(frame: Frame, layout: str) -> str:
    return "".join(frame.drawn(json.loads(layout)))


@lru_cache(maxsize=64)
def _path(frame: Frame, *values: Values) -> str:
    """Remembered, since every sample's chart has the same long boundaries."""
    return pen.path(frame.places(*values))


def _faded(trace: Figure, drawn: str) -> str:
    return (
        f'<g opacity="{trace["opacity"]:.2f}">{drawn}</g>' if trace.get("opacity", 1) < 1 else drawn
    )


def _trace(trace: Figure, frame: Frame) -> Iterator[str]:
    mode, values = trace["mode"], [tuple(trace[key]) for key in frame.keys]
    if "lines" in mode:
        line = pen.stroke(_path(frame, *values), trace["line"], "fill" in trace)
        yield f'<g clip-path="url(#plot)">{line}</g>'
    if "markers" in mode:
        yield pen.markers(_shown(trace, frame).values(), trace["marker"])


def _shown(trace: Figure, frame: Frame) -> dict[int, Place]:
    places = frame.places(*(trace[key] for key in frame.keys))
    return {k: place for k, place in enumerate(places) if place and frame.holds(place)}


def _labels(data: list[Figure], frame: Frame) -> Iterator[str]:
    """A point's label is left out if it would print over another labelled point, or its label."""
    traces = [(trace, _shown(trace, frame)) for trace in data if "text" in trace["mode"]]
    taken = [
        (x - 1, y - 1, x + 1, y + 1)
        for trace, shown in traces
        if "markers" in trace["mode"]
        for x, y in shown.values()
    ]
    for trace, shown in traces:
        gap = pen.radius(trace["marker"]) + 1.5 if "markers" in trace["mode"] else 0
        for k, point in shown.items():
            words, side = _of_point(trace["text"], k), _of_point(trace.get("textposition", ""), k)
            place = _beside(point, side, gap)
            if gap and words:
                box = pen.box(place, words, side)
                if any(pen.overlap(box, other) for other in taken):
                    continue
                taken.append(box)
            yield pen.label(place, words, side, trace.get("textfont"))


def _of_point(given: str | list[str], index: int) -> str:
    return given if isinstance(given, str) else given[index]


def _beside(place: Place, side: str, gap: float) -> Place:
    dx = gap if "right" in side else -gap if "left" in side else 0
    dy = gap if "bottom" in side else -gap if "top" in side else 0
    return place[0] + dx, place[1] + dy


def _legend_places(data: list[Figure], width: float) -> Iterator[tuple[Figure, Place]]:
    x, y = 0.0, 0.0
    for trace in data:
        if trace.get("showlegend", True) and "name" in trace:
            needed = _KEY + pen.width_of(trace["name"]) + 6
            if x and x + needed > width:
                x, y = 0, y + _ROW
            yield trace, (x, y)
            x += needed


def _entry(trace: Figure, place: Place, width: float) -> str:
    x, y = place
    key = ""
    if "fill" in trace:
        key = pen.stroke(f"M{x + 2:.1f},{y - 3:.1f}h16v6h-16z", trace["line"], filled=True)
    elif "lines" in trace["mode"]:
        key = pen.stroke(f"M{x:.1f},{y:.1f}h{_KEY - 2}", trace["line"])
    if "markers" in trace["mode"]:
        key += pen.markers([(x + _KEY / 2 - 1, y)], trace["marker"])
    name = pen.shortened(trace["name"], width - _KEY)
    return _faded(trace, key) + pen.label((x + _KEY, y), name, "right")
