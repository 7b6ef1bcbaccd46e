"""The axes of a chart on paper: where a value lies, and the grid and ticks around it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from soilrules.views.charts import pen
from soilrules.views.charts.pen import Place
from soilrules.views.charts.style import FAINT, GRID, Figure

Values = Sequence[float | None]

_TITLE = {"size": 10.5}
_EDGE = {"color": FAINT, "width": 0.9}
_MAJOR, _MINOR = {"color": "#c9d0d6", "width": 0.6}, {"color": GRID, "width": 0.5}


@dataclass(frozen=True)
class AxisScale:
    first: float
    last: float
    """The range, as plotly gives it: in powers of ten on a log axis."""
    start: float
    end: float
    log: bool

    def along(self, value: float) -> float:
        return self.share((value - self.first) / (self.last - self.first))

    def share(self, share: float) -> float:
        return self.start + share * (self.end - self.start)

    def at(self, value: float) -> float:
        return self.along(math.log10(max(value, 1e-12)) if self.log else value)

    def holds(self, place: float) -> bool:
        return min(self.start, self.end) - 0.1 <= place <= max(self.start, self.end) + 0.1

    def round_values(self) -> list[float]:
        low, high = sorted((self.first, self.last))
        if self.log:
            return [10.0**power for power in range(math.floor(low), math.ceil(high) + 1)]
        least = (high - low) / max(min(abs(self.end - self.start) / 18, 11), 2)
        unit = 10.0 ** math.floor(math.log10(least))
        step = next(unit * k for k in (1, 2, 5, 10) if unit * k >= least)
        return [k * step for k in range(math.floor(low / step), math.ceil(high / step) + 1)]

    def minor_places(self) -> list[float]:
        decades = self.round_values() if self.log else []
        return list(filter(self.holds, (self.at(k * d) for d in decades for k in range(2, 10))))

    def ticks(self, axis: dict[str, Any]) -> list[tuple[float, str]]:
        values = axis.get("tickvals") or self.round_values()
        words = axis.get("ticktext") or [f"{value:g}" for value in values]
        ticks = zip(map(self.at, values), words, strict=True)
        return [tick for tick in ticks if self.holds(tick[0])]


def extent(axis: dict[str, Any], data: list[Figure], key: str) -> tuple[float, float]:
    """The axis's own range, or else one that holds the data."""
    if "range" in axis:
        return axis["range"][0], axis["range"][1]
    values = [value for trace in data for value in trace[key] if value is not None]
    if axis.get("type") == "log":
        values = [math.log10(value) for value in values if value > 0]
    if axis.get("rangemode") == "tozero":
        values.append(0)
    low, high = min(values, default=0), max(values, default=1)
    spare = 0.1 * (high - low or abs(high) or 1)
    ends = low - spare, high + spare
    return ends[::-1] if axis.get("autorange") == "reversed" else ends


@dataclass(frozen=True)
class Rectangle:
    x: AxisScale
    y: AxisScale
    keys = ("x", "y")

    def places(self, *values: Values) -> list[Place | None]:
        return [
            None if x is None or y is None else (self.x.at(x), self.y.at(y))
            for x, y in zip(*values, strict=True)
        ]

    def holds(self, place: Place) -> bool:
        return self.x.holds(place[0]) and self.y.holds(place[1])

    @property
    def outline(self) -> str:
        x, y = self.x, self.y
        return f"M{x.start:.1f},{y.start:.1f}H{x.end:.1f}V{y.end:.1f}H{x.start:.1f}z"

    def drawn(self, layout: dict[str, Any]) -> Iterator[str]:
        x, y = self.x, self.y
        across, up = x.ticks(layout["xaxis"]), y.ticks(layout["yaxis"])
        yield pen.stroke(self._grid(x.minor_places(), y.minor_places()), _MINOR)
        yield pen.stroke(self._grid([at for at, _ in across], [at for at, _ in up]), _MAJOR)
        yield pen.stroke(self.outline, _EDGE)
        yield from self._labels_below(across)
        yield from (pen.label((x.start - 3, at), words, "left") for at, words in up)
        below, beside = (layout[name]["title"]["text"] for name in ("xaxis", "yaxis"))
        yield pen.label((x.share(0.5), y.start + 12), below, "bottom", _TITLE)
        yield pen.label((1, y.share(0.5)), beside, "bottom", _TITLE, -90)
        yield from map(self._shape, layout.get("shapes", ()))
        yield from map(self._note, layout.get("annotations", ()))

    def _grid(self, across: list[float], up: list[float]) -> str:
        x, y = self.x, self.y
        upright = [f"M{at:.1f},{y.start:.1f}V{y.end:.1f}" for at in across]
        return "".join([*upright, *(f"M{x.start:.1f},{at:.1f}H{x.end:.1f}" for at in up)])

    def _labels_below(self, ticks: list[tuple[float, str]]) -> Iterator[str]:
        """Upright where they would touch."""
        upright = crowded(ticks)
        for at, words in ticks:
            if upright:
                yield pen.label((at, self.y.start + 4), pen.shortened(words, 45), "left", angle=-90)
            else:
                yield pen.label((at, self.y.start + 3), words, "bottom")

    def _shape(self, shape: dict[str, Any]) -> str:
        """A straight line."""
        x = self.x.share if shape.get("xref") == "paper" else self.x.at
        y = self.y.share if shape.get("yref") == "paper" else self.y.at
        ends = [(x(shape[f"x{end}"]), y(shape[f"y{end}"])) for end in "01"]
        return pen.stroke(pen.path(ends), shape["line"])

    def _note(self, note: dict[str, Any]) -> str:
        x = (self.x.share if note.get("xref") == "paper" else self.x.along)(note["x"])
        y = (self.y.share if note.get("yref") == "paper" else self.y.along)(note["y"])
        side = {"left": "right", "right": "left"}.get(note.get("xanchor", ""), "")
        side += {"top": "bottom", "bottom": "top"}.get(note.get("yanchor", ""), "")
        y -= note.get("yshift", 0) * pen.POINTS_PER_PIXEL + (1 if "top" in side else 0)
        if angle := note.get("textangle"):
            return pen.label((x, y), note["text"], "right", note.get("font"), angle)
        return pen.label((x, y), note["text"], side, note.get("font"))


def crowded(ticks: list[tuple[float, str]]) -> bool:
    return any(
        abs(b - a) < (pen.width_of(left) + pen.width_of(right)) / 2
        for (a, left), (b, right) in pairwise(ticks)
    )


@dataclass(frozen=True)
class Triangle:
    """As in plotly, a is at the apex, b at the left and c at the right."""

    left: float
    base: float
    side: float
    keys = ("a", "b", "c")
    HEIGHT = math.sqrt(3) / 2

    def place(self, a: float, b: float, c: float) -> Place:
        unit = self.side / (a + b + c)
        return self.left + unit * (c + a / 2), self.base - unit * a * self.HEIGHT

    def places(self, *values: Values) -> list[Place | None]:
        return [None if None in abc else self.place(*abc) for abc in zip(*values, strict=True)]

    def holds(self, _: Place) -> bool:
        return True

    @property
    def outline(self) -> str:
        return pen.path([self.place(1, 0, 0), self.place(0, 1, 0), self.place(0, 0, 1)]) + "z"

    def drawn(self, layout: dict[str, Any]) -> Iterator[str]:
        for share in range(20, 100, 20):
            rest = 100 - share
            a, b, c = (
                self.place(share, rest, 0),
                self.place(0, share, rest),
                self.place(rest, 0, share),
            )
            far = self.place(share, 0, rest), self.place(rest, share, 0), self.place(0, rest, share)
            yield pen.stroke(pen.path([a, far[0], None, b, far[1], None, c, far[2]]), _MINOR)
            yield pen.label((a[0] - 3, a[1]), str(share), "left")
            yield pen.label((b[0], b[1] + 3), str(share), "bottom")
            yield pen.label((c[0] + 3, c[1]), str(share), "right")
        yield pen.stroke(self.outline, _EDGE)
        for key, halfway, dx, dy, angle in (
            ("a", (1, 1, 0), -18, -8, -60),
            ("b", (0, 1, 1), 0, 16, 0),
            ("c", (1, 0, 1), 18, -8, 60),
        ):
            x, y = self.place(*halfway)
            title = layout["ternary"][f"{key}axis"]["title"]["text"]
            yield pen.label((x + dx, y + dy), title, "", _TITLE, angle)
