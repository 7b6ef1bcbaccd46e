"""The charts of a whole run. A point's `customdata` is its sample's row."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from soilrules.intake.positions import depths_in_metres
from soilrules.run.block import Block, Verdicts
from soilrules.run.messages import bare_names
from soilrules.soil.ranges import Floats, Mask, Range
from soilrules.views.charts import zones
from soilrules.views.charts.backdrops import HEIGHT, USUAL_LL, plasticity_chart, texture_triangle
from soilrules.views.charts.grading import GradingChart
from soilrules.views.charts.style import (
    Figure,
    axis,
    class_style,
    layout,
    marker,
    note,
    numbers,
    text,
)

MAX_HOLES = 80
_LABELS_DOWN, _LETTERS_ACROSS, _LEAST_LETTERS = 28, 70, 8
"""What a depth chart has room for: labels in a column, and letters in all and in a column."""


@dataclass(frozen=True)
class Zoned:
    """A chart with zones, and the samples that belong on it."""

    verdicts: Verdicts
    place: dict[str, Floats]
    backdrops: list[Figure]
    """The usual one, and then ever wider ones."""
    fits: np.ndarray
    """For each sample, the first of the backdrops that holds it, or -1 if it is not drawn."""


class Charts:
    def __init__(self, block: Block) -> None:
        self.block, self.samples, self.vocabulary = block, block.samples, block.samples.vocabulary
        self.names = list(map(text, bare_names(block.table)))
        self.sets = list(block.verdicts.values())
        self.grading = GradingChart(block, self.names)

    def figures(self) -> dict[str, Figure]:
        """By name: `plasticity_<id>`, `wide_<id>`, `texture_<id>`, `grading` and `depth_<id>`."""
        found = {}
        for name, chart in self.zoned.items():
            if (chart.fits >= 0).any():
                found[name] = self._with_points(chart, chart.backdrops[0], chart.fits == 0)
            if beyond := np.count_nonzero(chart.fits > 0):
                usual = found[name]["layout"]
                notes = [*usual["annotations"], note(f"{beyond:,} more on the wide chart")]
                found[name]["layout"] = usual | {"annotations": notes}
                wide = self._with_points(chart, chart.backdrops[-1], chart.fits > 0)
                found[f"wide_{name.partition('_')[2]}"] = wide
        if curves := self.grading.of_run():
            found["grading"] = curves
        for system, verdicts in self.block.verdicts.items():
            if logs := self._depth_chart(verdicts):
                found[f"depth_{system}"] = logs
        return found

    def exact(self, value: Range) -> Floats:
        return np.broadcast_to(np.where(value.known, value.lo, np.nan), self.samples.count)

    @cached_property
    def zoned(self) -> dict[str, Zoned]:
        charts = {}
        for system, verdicts in self.block.verdicts.items():
            if sizes := zones.texture_sizes(verdicts.rules):
                charts[f"texture_{system}"] = self._texture(verdicts, sizes)
            elif chart := self._plasticity(verdicts):
                charts[f"plasticity_{system}"] = chart
        return charts

    def _texture(self, verdicts: Verdicts, sizes: tuple[float, float]) -> Zoned:
        clay, fines = (self.exact(verdicts.evaluation.basis.passing(size)) for size in sizes)
        place = {"a": clay, "b": 100 - fines, "c": fines - clay}
        fits = np.where(np.isnan(clay + fines) | verdicts.invalid, -1, 0)
        taken = np.column_stack([fines - clay, clay])[fits == 0]
        backdrop = texture_triangle(verdicts.rules, self.vocabulary, sizes, taken)
        return Zoned(verdicts, place, [backdrop], fits)

    def _plasticity(self, verdicts: Verdicts) -> Zoned | None:
        """A soil beyond the usual range goes on one of a few wider charts, which samples share."""
        ll, pi = (self.exact(self.samples.numbers[name]) for name in ("ll", "pi"))
        drawn = np.isfinite(ll + pi) & ~verdicts.invalid
        reach = np.maximum(np.maximum(ll, pi / HEIGHT)[drawn] / USUAL_LL, 1)
        widest = np.ceil(2.1 * reach.max(initial=1)) / 2
        widths = USUAL_LL * np.minimum(2 ** np.ceil(np.log2(reach)), widest)
        needed, fits = np.union1d([USUAL_LL], widths), np.full(len(ll), -1)
        fits[drawn] = np.searchsorted(needed, widths)
        rules, taken, backdrops = verdicts.rules, np.column_stack([ll, pi])[drawn], []
        for width in needed.tolist():
            if not (backdrop := plasticity_chart(rules, self.vocabulary, width, taken)):
                return None
            backdrops.append(backdrop)
        return Zoned(verdicts, {"x": ll, "y": pi}, backdrops, fits)

    def _with_points(self, chart: Zoned, backdrop: Figure, rows: Mask) -> Figure:
        points = self._by_class(chart.verdicts, rows, chart.place)
        return backdrop | {"data": [*backdrop["data"], *points]}

    def _by_class(
        self, verdicts: Verdicts, rows: Mask, place: dict[str, Any], labelled: Mask | None = None
    ) -> Iterator[Figure]:
        """A trace for each class, in a style that the class keeps from run to run."""
        classes, many = verdicts.classes, np.count_nonzero(rows) > 100
        for name in sorted(set(classes[rows])):
            some, shown = np.flatnonzero(rows & (classes == name)), text(name or "not classified")
            style = marker(class_style(verdicts.rules.classes, name))
            trace = {
                "type": "scatterternary" if "a" in place else "scatter",
                **{key: numbers(values[some]) for key, values in place.items()},
                "mode": "markers",
                "name": shown,
                "showlegend": True,
                "marker": style | {"size": 7 if name else 4} if many else style,
                "hovertext": [f"{self.names[row]}<br>{shown}" for row in some],
                "hoverinfo": "text",
                "customdata": some.tolist(),
            }
            if labelled is not None:
                trace |= {
                    "mode": "markers+text",
                    "text": [shown if labelled[row] else "" for row in some],
                    "textposition": "middle right",
                    "textfont": {"size": 9},
                }
            yield trace

    @cached_property
    def _depths(self) -> Floats:
        """In the unit of their column. NaN where a sample has none."""
        table = self.block.table
        headers = table.headers("depth")
        if not headers:
            return np.full(self.samples.count, np.nan)
        metres = depths_in_metres(table, self.vocabulary).to_numpy()
        return np.round(metres / table.meanings[headers[0]].factor, 9)

    @cached_property
    def _holes(self) -> pl.Series:
        table = self.block.table
        return table.filled("location").fill_null("not stated" if table.headers("location") else "")

    def _depth_chart(self, verdicts: Verdicts) -> Figure | None:
        depths = self._depths
        holes = self._holes.filter(pl.Series(~np.isnan(depths))).unique(maintain_order=True)
        if holes.is_empty():
            return None
        title = f"Classes with depth ({verdicts.rules.id})"
        if len(holes) > MAX_HOLES:
            title += f": the first {MAX_HOLES} of {len(holes):,} locations"
        shown = holes.head(MAX_HOLES).to_list()
        places = list(range(len(shown)))
        x = self._holes.replace_strict(shown, places, default=np.nan, return_dtype=pl.Float64)
        place = {"x": x.to_numpy(), "y": depths}
        labelled = _with_room(verdicts.classes, place["x"], depths)
        points = self._by_class(verdicts, ~np.isnan(place["x"] + depths), place, labelled)
        names = list(map(text, shown))
        across = axis("", tickvals=places, ticktext=names, range=[-0.4, len(shown) - 0.1])
        down = axis(text(self._depth_label), autorange="reversed", rangemode="tozero")
        return {"data": list(points), "layout": layout(title, xaxis=across, yaxis=down)}

    @property
    def _depth_label(self) -> str:
        table = self.block.table
        label, unit = table.headers("depth")[0].capitalize(), table.depth_unit(self.vocabulary)
        return f"{label} ({unit})" if unit and label == "Depth" else label


def _with_room(classes: np.ndarray, holes: Floats, depths: Floats) -> Mask:
    """The samples whose class can be written beside them. The legend tells the others."""
    rows = np.flatnonzero(~np.isnan(holes + depths) & (classes != ""))
    letters = max(_LETTERS_ACROSS / (np.nanmax(holes) + 1), _LEAST_LETTERS)
    apart = np.nanmax(np.abs(depths[~np.isnan(holes)])) / _LABELS_DOWN
    labelled, last = np.zeros(len(depths), bool), None
    for row in rows[np.lexsort((depths[rows], holes[rows]))]:
        clear = last is None or holes[row] != holes[last] or depths[row] - depths[last] > apart
        if clear and len(classes[row]) <= letters:
            labelled[row], last = True, row
    return labelled
