"""The charts of a whole run. A point's `customdata` is its sample's row."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
import polars as pl

from soilrules.intake.cells import CellReader
from soilrules.run.block import Block, Verdicts
from soilrules.run.messages import sample_names
from soilrules.soil.ranges import Floats, Mask, Range
from soilrules.views.charts import zones
from soilrules.views.charts.backdrops import HEIGHT, plasticity_chart, texture_triangle
from soilrules.views.charts.style import (
    FAINT,
    Figure,
    axis,
    layout,
    line,
    marker,
    numbers,
    text,
)
from soilrules.wording import plain

MAX_CURVES = 400
MAX_HOLES = 80


class Charts:
    def __init__(self, block: Block) -> None:
        self.block, self.samples, self.vocabulary = block, block.samples, block.samples.vocabulary
        self.names = [text(name.removeprefix("sample ")) for name in sample_names(block.table)]
        self.sets = list(block.verdicts.values())

    def figures(self) -> dict[str, Figure]:
        """By name: `plasticity_<id>`, `texture_<id>`, `grading` and `depth_<id>`."""
        found = {}
        for name, (backdrop, verdicts, place, rows) in self.zoned.items():
            if rows.any():
                points = self._by_class(verdicts, rows, place)
                found[name] = backdrop | {"data": [*backdrop["data"], *points]}
        if curves := self.curves(np.arange(self.samples.count)):
            found["grading"] = curves
        for system, verdicts in self.block.verdicts.items():
            if logs := self._depths(verdicts):
                found[f"depth_{system}"] = logs
        return found

    def exact(self, value: Range) -> Floats:
        return np.broadcast_to(np.where(value.known, value.lo, np.nan), self.samples.count)

    @cached_property
    def zoned(self) -> dict[str, tuple[Figure, Verdicts, dict[str, Floats], Mask]]:
        """Each chart with zones: its backdrop and rule set, the samples' places, and which."""
        charts = {}
        ll, pi = (self.exact(self.samples.numbers[name]) for name in ("ll", "pi"))
        plotted = ~np.isnan(ll + pi) & ~np.all([v.invalid for v in self.sets], axis=0)
        reach = max(100, ll[plotted].max(initial=0) + 2, pi[plotted].max(initial=0) / HEIGHT + 2)
        for system, verdicts in self.block.verdicts.items():
            rules, basis = verdicts.evaluation.rules, verdicts.evaluation.basis
            if sizes := zones.texture_sizes(rules):
                clay, fines = (self.exact(basis.passing(size)) for size in sizes)
                place = {"a": clay, "b": 100 - fines, "c": fines - clay}
                backdrop = texture_triangle(rules, self.vocabulary, sizes)
                charts[f"texture_{system}"] = (
                    backdrop,
                    verdicts,
                    place,
                    ~np.isnan(clay + fines) & ~verdicts.invalid,
                )
            elif chart := plasticity_chart(
                rules,
                self.vocabulary,
                20 * math.ceil(reach / 20),
                np.column_stack([ll, pi])[plotted],
            ):
                charts[f"plasticity_{system}"] = (
                    chart,
                    verdicts,
                    {"x": ll, "y": pi},
                    plotted & ~verdicts.invalid,
                )
        return charts

    def _by_class(
        self, verdicts: Verdicts, rows: Mask, place: dict[str, Any], labelled: bool = False
    ) -> Iterator[Figure]:
        """A trace for each class, in a style that the class keeps from chart to chart."""
        classes = verdicts.classes
        named = sorted(set(classes) - {""})
        for name in ("", *named):
            if len(some := np.flatnonzero(rows & (classes == name))):
                shown = text(name or "not classified")
                yield {
                    "type": "scatterternary" if "a" in place else "scatter",
                    **{key: numbers(values[some]) for key, values in place.items()},
                    "mode": "markers+text" if labelled and name else "markers",
                    **(
                        {"text": shown, "textposition": "middle right", "textfont": {"size": 9}}
                        if labelled
                        else {}
                    ),
                    "name": shown,
                    "marker": marker(named.index(name) if name else None)
                    | ({"size": 4} if labelled and not name else {}),
                    "hovertext": [f"{self.names[row]}<br>{shown}" for row in some],
                    "hoverinfo": "text",
                    "customdata": some.tolist(),
                }

    @cached_property
    def grading_layout(self) -> dict[str, Any]:
        """Under the bands of the scale that the first rule set to read a grading works on."""
        asked = [
            {n.value for n in v.evaluation.rules.measured if n.op == "passing"} for v in self.sets
        ]
        sizes, scales = next(filter(None, asked), set[float]()), self.vocabulary.scales
        own = scales[self.block.table.scale]
        scale = max([own, *scales.values()], key=lambda s: len(sizes & set(s.largest.values())))
        edges = [0.001, *scale.largest.values()]
        bands = [
            {"text": name.capitalize(), "x": math.log10(low * high) / 2, "y": 1, "yref": "paper",
             "yanchor": "bottom", "showarrow": False, "font": {"size": 10, "color": FAINT}}
            for name, low, high in zip(scale.largest, edges, edges[1:], strict=False)
        ]  # fmt: skip
        rules = [
            {"type": "line", "x0": size, "x1": size, "y0": 0, "y1": 1, "yref": "paper",
             "layer": "below",
             "line": {"color": FAINT, "width": 1, "dash": "solid" if size in edges else "dot"}}
            for size in sorted({*edges[1:], *(sizes if len(sizes) < 6 else ())})
        ]  # fmt: skip
        ticks = [10.0**power for power in range(-3, 3)]
        return layout(
            f"Grading ({scale.title} size bands)",
            xaxis=axis(
                "Particle size (mm)",
                type="log",
                range=[-3, math.log10(max(edges[-1], 100))],
                tickvals=ticks,
                ticktext=list(map(plain, ticks)),
            ),
            yaxis=axis("Percent passing", range=[-2, 102]),
            annotations=bands,
            shapes=rules,
        )

    def curves(self, rows: Any) -> Figure | None:
        """A line is dotted where its points are too far apart to be read between."""
        curve = self.samples.curve
        passing = curve.passing.map(lambda table: table[:, rows])
        drawn = np.flatnonzero(passing.known.any(axis=0))
        paths: dict[str, list[tuple[float, float]]] = {"solid": [], "dot": []}
        points = []
        for k in drawn[:MAX_CURVES]:
            sizes = curve.sizes[:, 0 if curve.shared_sizes else rows[k]][passing.known[:, k]]
            own = list(
                zip(sizes.tolist(), passing.lo[passing.known[:, k], k].tolist(), strict=True)
            )
            points += [(*point, int(rows[k])) for point in own]
            for a, b in pairwise(own):
                path = paths[
                    "solid" if b[0] / a[0] <= self.sets[0].evaluation.basis.widest_gap else "dot"
                ]
                path += [b] if path and path[-1] == a else [(np.nan, np.nan), a, b]
        if not points:
            return None
        colour, faded = marker(0)["color"], {"opacity": max(0.3, min(1, 5 / len(drawn) ** 0.5))}
        x, y, owners = zip(*points, strict=True)
        data = [
            {
                "x": numbers(p[0] for p in path),
                "y": numbers(p[1] for p in path),
                **line(dash, colour, 1),
                **faded,
            }
            for dash, path in paths.items()
        ]
        dots = {
            "x": numbers(x),
            "y": numbers(y),
            "mode": "markers",
            "showlegend": False,
            "marker": {"color": colour, "size": 5 if len(drawn) < 30 else 3},
        }
        data.append(
            dots
            | faded
            | {
                "hovertext": [self.names[row] for row in owners],
                "hoverinfo": "text+x+y",
                "customdata": owners,
            }
        )
        title = self.grading_layout["title"]
        if len(drawn) > MAX_CURVES:
            title = title | {"text": f"{title['text']}: the first {MAX_CURVES} of {len(drawn):,}"}
        return {
            "data": [*self._envelopes(), *data],
            "layout": self.grading_layout | {"title": title},
        }

    def _envelopes(self) -> Iterator[Figure]:
        every = [each for v in self.sets for each in v.evaluation.rules.specifications]
        for index, each in enumerate(each for each in every if each.envelope):
            edge = [(band.size, band.least) for band in each.envelope]
            edge += [(band.size, band.most) for band in reversed(each.envelope)]
            x, y = zip(*edge, edge[0], strict=True)
            yield line("dash", marker(index + 1)["color"], 1) | {
                "x": x,
                "y": y,
                "fill": "toself",
                "opacity": 0.35,
                "name": text(each.title),
                "showlegend": True,
            }

    def _depths(self, verdicts: Verdicts) -> Figure | None:
        table = self.block.table
        if (typed := table.text("depth")) is None:
            return None
        tops = typed.str.replace(r"\s*(?:[-–]\s*[\d.,]+\s*)?(?:m|ft)?\s*$", "")
        with np.errstate(all="ignore"):
            depths = self.exact(
                CellReader(self.vocabulary, table.decimal_comma)
                .numbers(tops, "depth", self.vocabulary.inputs["depth"])
                .values
            )
        holes = table.text("location")
        holes = (
            pl.repeat("", len(typed), eager=True)
            if holes is None
            else holes.fill_null("not stated")
        )
        named = holes.filter(pl.Series(~np.isnan(depths))).unique(maintain_order=True).to_list()
        if not named:
            return None
        shown = named[:MAX_HOLES]
        x = holes.replace_strict(
            shown, range(len(shown)), default=np.nan, return_dtype=pl.Float64
        ).to_numpy()
        label = table.headers("depth")[0].capitalize()
        if label == "Depth" and (unit := table.depth_unit(self.vocabulary)):
            label += f" ({unit})"
        title = f"Classes with depth ({verdicts.evaluation.rules.id})"
        title += f": the first {MAX_HOLES} of {len(named):,} locations" * (len(named) > MAX_HOLES)
        across = axis(
            "",
            tickvals=list(range(len(shown))),
            ticktext=list(map(text, shown)),
            range=[-0.4, len(shown) - 0.1],
        )
        return {
            "data": list(
                self._by_class(
                    verdicts, ~np.isnan(depths + x), {"x": x, "y": depths}, labelled=True
                )
            ),
            "layout": layout(
                title,
                xaxis=across,
                yaxis=axis(
                    text(label),
                    autorange="reversed",
                    rangemode="tozero",
                ),
            ),
        }
