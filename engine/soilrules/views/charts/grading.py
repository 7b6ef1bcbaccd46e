"""Grading charts: the sheet, with its size bands, sieves and envelopes, and the curves on it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from soilrules.run.block import Block
from soilrules.views.charts.style import (
    FAINT,
    GRID,
    Figure,
    axis,
    class_style,
    dash,
    layout,
    line,
    marker,
    numbers,
    text,
)
from soilrules.wording import plain

MAX_CURVES = 400
MAX_NAMED = 10
"""More curves than this are told apart by class, and not by name."""
_SIEVES_APART = 0.14
"""In powers of ten: the room that a sieve's name needs."""
_ABOVE = {"y": 1, "yref": "paper", "yanchor": "bottom", "showarrow": False}

Point = tuple[float, float, int | None]
"""A size, the percent passing it, and the sample's row."""
_BREAK: Point = (math.nan, math.nan, None)


@dataclass
class GradingChart:
    block: Block
    names: list[str]

    def of_run(self) -> Figure | None:
        rows = np.flatnonzero(self.block.samples.curve.passing.known.any(axis=0))
        if not len(rows):
            return None
        drawn, title = rows[:MAX_CURVES], self.layout["title"]["text"]
        if len(rows) <= MAX_NAMED:
            data = [t for k, row in enumerate(rows) for t in self.curves([row], k, self.names[row])]
        else:
            verdicts = max(
                self.block.verdicts.values(), key=lambda v: np.count_nonzero(v.classes[drawn] != "")
            )
            rules, classes, data = verdicts.rules, verdicts.classes[drawn], []
            for name in sorted(set(classes)):
                style, shown = class_style(rules.classes, name), text(name or "not classified")
                data += map(_lightened, self.curves(drawn[classes == name], style, shown))
            title += f", by {text(rules.id)} class"
        if len(rows) > MAX_CURVES:
            title += f": the first {MAX_CURVES} of {len(rows):,}"
        return {
            "data": [*self.envelopes, *data],
            "layout": self.layout | {"title": self.layout["title"] | {"text": title}},
        }

    def curves(self, rows: Any, style: int | None, name: str) -> list[Figure]:
        """A line is dotted where its points are too far apart to be read between."""
        widest = next(iter(self.block.verdicts.values())).evaluation.basis.widest_gap
        points: list[Point] = []
        gaps: list[Point] = []
        for row in rows:
            last = _BREAK
            points += [_BREAK] if points else []
            for point in self._points(int(row)):
                if point[0] / last[0] > widest:
                    gaps += [last, point, _BREAK]
                    points.append(_BREAK)
                points.append(last := point)
        if not points:
            return []
        colour, owners = marker(style)["color"], [point[2] for point in points]
        measured = {
            **_placed(points),
            **line(dash(style), colour),
            "mode": "lines+markers",
            "marker": marker(style) | {"size": 6},
            "name": name,
            "showlegend": True,
            "legendgroup": name,
            "hovertext": ["" if row is None else self.names[row] for row in owners],
            "hoverinfo": "text+x+y",
            "customdata": owners,
        }
        dotted = {**_placed(gaps), **line("dot", colour), "legendgroup": name}
        return [dotted, measured] if gaps else [measured]

    def _points(self, row: int) -> list[Point]:
        sizes, passing, known = (table[:, row] for table in self._tables)
        own = zip(sizes[known].tolist(), passing[known].tolist(), strict=True)
        return [(size, percent, row) for size, percent in own]

    @cached_property
    def _tables(self) -> Sequence[np.ndarray]:
        """The sizes, the percents passing, and which are known: a column for each sample."""
        curve = self.block.samples.curve
        return np.broadcast_arrays(curve.sizes, curve.passing.lo, curve.passing.known)

    @cached_property
    def layout(self) -> dict[str, Any]:
        """Under the bands of the scale that the first rule set to read a grading works on."""
        asked = [
            {n.value for n in v.evaluation.rules.measured if n.op == "passing"}
            for v in self.block.verdicts.values()
        ]
        sizes, scales = (
            next(filter(None, asked), set[float]()),
            self.block.samples.vocabulary.scales,
        )
        own = scales[self.block.table.scale]
        scale = max([own, *scales.values()], key=lambda s: len(sizes & set(s.largest.values())))
        edges = [0.001, *scale.largest.values()]
        largest = max(edges[-1], 100)
        sieves = self._sieves(min(each.largest["silt"] for each in scales.values()), largest)
        lift = 6 + 5 * max(map(len, sieves.values()), default=-1)
        notes = [
            {"text": name.capitalize(), "x": math.log10(low * high) / 2, "yshift": lift,
             "font": {"size": 11}, **_ABOVE}
            for name, low, high in zip(scale.largest, edges, edges[1:], strict=False)
        ]  # fmt: skip
        notes += [
            {"text": name, "x": math.log10(size), "textangle": -90, "yshift": 2,
             "font": {"size": 9, "color": FAINT}, **_ABOVE}
            for size, name in sieves.items()
        ]  # fmt: skip
        shapes = [_upright(size, 0.98, "solid") for size in sieves]
        shapes += [
            _upright(size, 0, "solid" if size in edges else "dot")
            for size in sorted({*edges[1:], *(sizes if len(sizes) < 6 else ())})
        ]
        ticks = [10.0**power for power in range(-3, 3)]
        return layout(
            f"Grading ({scale.title} size bands)",
            xaxis=axis(
                "Particle size (mm)",
                type="log",
                range=[-3, math.log10(largest)],
                tickvals=ticks,
                ticktext=list(map(plain, ticks)),
                gridcolor="#c9d0d6",
                minor={"dtick": "D1", "showgrid": True, "gridcolor": GRID},
            ),
            yaxis=axis("Percent passing", range=[-2, 102], tickvals=[*range(0, 101, 10)]),
            annotations=notes,
            shapes=shapes,
            margin={"l": 48, "r": 14, "t": 48 + lift, "b": 40},
        )

    def _sieves(self, finest: float, largest: float) -> dict[float, str]:
        """The run's most used sieves that there is room for, by US names if most have one."""
        sizes, _, known = self._tables
        used, counts = np.unique(
            sizes[known & (sizes >= finest) & (sizes <= largest)], return_counts=True
        )
        series = self.block.samples.vocabulary.sieves
        names = {size: f"#{mesh}" for mesh, size in series.mesh.items()}
        names |= {size: f'{inches}"' for inches, size in series.inches.items()}
        american = counts[np.isin(used, list(names))].sum() > 0.8 * counts.sum()
        shown: dict[float, str] = {}
        for size in used[np.argsort(-counts, kind="stable")].tolist():
            apart = all(abs(math.log10(size / other)) >= _SIEVES_APART for other in shown)
            if apart and (size in names or not american):
                shown[size] = text(names[size]) if american else f"{size:.3g}"
        return shown

    @cached_property
    def envelopes(self) -> list[Figure]:
        return list(self._envelopes())

    def _envelopes(self) -> Iterator[Figure]:
        sets = self.block.verdicts.values()
        every = [each for v in sets for each in v.evaluation.rules.specifications]
        for index, each in enumerate(each for each in every if each.envelope):
            edge = [(band.size, band.least) for band in each.envelope]
            edge += [(band.size, band.most) for band in reversed(each.envelope)]
            x, y = zip(*edge, edge[0], strict=True)
            yield line(dash(index + 1), marker(index + 1)["color"], 1) | {
                "x": x,
                "y": y,
                "fill": "toself",
                "opacity": 0.35,
                "name": text(each.title),
                "showlegend": True,
            }


def _placed(points: list[Point]) -> Figure:
    return {"x": numbers(p[0] for p in points), "y": numbers(p[1] for p in points)}


def _lightened(trace: Figure) -> Figure:
    """For one of many curves."""
    lighter = trace | {"line": trace["line"] | {"width": 0.8}, "opacity": 0.75}
    return lighter | {"marker": trace["marker"] | {"size": 4}} if "marker" in trace else lighter


def _upright(size: float, foot: float, style: str) -> dict[str, Any]:
    ends = {"x0": size, "x1": size, "y0": foot, "y1": 1, "yref": "paper"}
    pen = {"color": FAINT, "width": 1, "dash": style}
    return {"type": "line", "layer": "below", "line": pen, **ends}
