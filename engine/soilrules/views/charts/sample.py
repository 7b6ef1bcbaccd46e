"""The charts of one sample."""

from collections.abc import Iterator

import numpy as np

from soilrules.soil.ranges import at
from soilrules.views.charts.overview import Charts
from soilrules.views.charts.style import (
    FAINT,
    INK,
    Figure,
    axis,
    layout,
    line,
    marker,
    note,
    numbers,
)
from soilrules.wording import plain

_MARKED = {
    "mode": "markers",
    "marker": marker(1) | {"symbol": "diamond", "size": 11, "opacity": 1},
    "showlegend": False,
}
_TRIALS = {"mode": "markers", "marker": marker(0), "name": "Trials", "showlegend": False}
_AIR_VOIDS = {0: "solid", 5: "dash", 10: "dot"}
"""The percents that have a line, and its style."""
_LABELS_APART = 6
"""In percent passing."""


def backdrops(charts: Charts) -> dict[str, Figure]:
    """What many samples' charts share."""
    shared = {
        f"{name} {index}": backdrop
        for name, chart in charts.zoned.items()
        for index, backdrop in enumerate(chart.backdrops)
    }
    return shared | {"grading": {"data": charts.grading.envelopes, "layout": charts.grading.layout}}


def overlays(charts: Charts, row: int) -> dict[str, Figure]:
    """By name: traces to lay over the `backdrop` that they name, or else a whole figure."""
    found: dict[str, Figure] = {}
    for name, chart in charts.zoned.items():
        if chart.fits[row] >= 0:
            point = {key: numbers([values[row]]) for key, values in chart.place.items()}
            kind = {
                "type": "scatterternary" if "a" in point else "scatter",
                "name": charts.names[row],
            }
            found[name] = {
                "backdrop": f"{name} {chart.fits[row]}",
                "data": [point | kind | _MARKED],
            }
    if curve := charts.grading.curves([row], 0, charts.names[row]):
        unlisted = [trace | {"showlegend": False} for trace in curve]
        found["grading"] = {"backdrop": "grading", "data": [*unlisted, *_d_values(charts, row)]}
    for working in charts.block.table.workings_of(row):
        if working.chart == "compaction":
            w, density, gs = np.array(working.trials, float).T
            found[working.chart] = _compaction(w, density, gs[0], working.fit or [])
        elif working.chart:
            x, w = np.array(working.trials, float).T[:2]
            found[working.chart] = _liquid_limit(working.chart, x, w, working.fit or [])
    return found


def whole_figures(charts: Charts, row: int) -> dict[str, Figure]:
    shared, figures = backdrops(charts), overlays(charts, row)
    for name, own in figures.items():
        if backdrop := shared.get(own.get("backdrop", "")):
            figures[name] = backdrop | {"data": [*backdrop["data"], *own["data"]]}
    return figures


def _d_values(charts: Charts, row: int) -> Iterator[Figure]:
    """Those of the first rule set that reads them. With oversize they lie lower on the curve."""
    for verdicts in charts.sets:
        evaluation = verdicts.evaluation
        nodes = [
            n
            for n in evaluation.rules.measured
            if n.op == "input" and n.args and n.args[0].op == "d"
        ]
        known = [node for node in nodes if at(evaluation.value(node).known, row)]
        if known:
            known.sort(key=lambda node: node.args[0].value)
            sizes = [evaluation.value(node).at(row)[0] for node in known]
            percents = [node.args[0].value for node in known]
            heights = [percent * evaluation.basis.share.at(row)[1] / 100 for percent in percents]
            yield _MARKED | {
                "x": numbers(sizes),
                "y": numbers(heights),
                "text": [
                    f"D{plain(p)} = {size:.3g} mm" for p, size in zip(percents, sizes, strict=True)
                ],
                "mode": "markers+text",
                "textposition": _sides(sizes, heights),
                "textfont": {"size": 10},
                "marker": _MARKED["marker"] | {"size": 8},  # type: ignore[operator]
                "hoverinfo": "text",
            }
            return


def _sides(sizes: list[float], heights: list[float]) -> list[str]:
    """Off a rising curve: below it, or above where the edge or the last label is too near."""
    sides, last_below = [], -np.inf
    for size, height in zip(sizes, heights, strict=True):
        if size < 20 and height - last_below >= _LABELS_APART:
            sides.append("bottom right")
            last_below = height
        else:
            sides.append("top left")
    return sides


def _marked(x: float, y: float, label: str, side: str) -> Figure:
    return _MARKED | {
        "x": [x],
        "y": [y],
        "text": [label],
        "mode": "markers+text",
        "textposition": side,
        "cliponaxis": False,
    }


def _liquid_limit(kind: str, x: np.ndarray, w: np.ndarray, fit: list[float]) -> Figure:
    flow, data = kind == "flow", [_TRIALS | {"x": numbers(x), "y": numbers(w)}]
    if fit:
        mark, ll, slope = fit
        ends = np.array([min(*x, mark), max(*x, mark)])
        away = np.log10(ends / mark) if flow else ends - mark
        data += [
            {"x": numbers(ends), "y": numbers(ll + slope * away), **line()},
            _marked(mark, ll, f"LL {ll:.1f}", "top right" if flow else "top left"),
        ]
    across = (
        axis("Blows", type="log", tickvals=[*range(5, 60, 5)]) if flow else axis("Penetration (mm)")
    )
    return {
        "data": data,
        "layout": layout(
            "Flow curve" if flow else "Fall cone", xaxis=across, yaxis=axis("Water content (%)")
        ),
    }


def _air_voids(w: np.ndarray, gs: float) -> Iterator[Figure]:
    """The dry densities at which solids and water leave each share of the volume to air."""
    for percent, style in _AIR_VOIDS.items():
        yield line(style, FAINT, 1) | {
            "x": numbers(w),
            "y": numbers((1 - percent / 100) / (1 / gs + w / 100)),
            "name": f"{percent}%" if percent else f"0% air voids (Gs {gs:.3g})",
            "showlegend": True,
        }


def _compaction(w: np.ndarray, density: np.ndarray, gs: float, fit: list[float]) -> Figure:
    data = [_TRIALS | {"x": numbers(w), "y": numbers(density)}]
    if fit:
        optimum, peak, curvature = fit
        nearest = np.sort(w[np.argsort(np.abs(w - optimum))[:3]])
        x = np.linspace(nearest[0], nearest[-1], 25)
        data.append(
            {
                "x": numbers(x),
                "y": numbers(peak + curvature * (x - optimum) ** 2),
                **line(colour=INK),
            }
        )
        data.append(_marked(optimum, peak, f"{peak:.3f} at {optimum:.1f}%", "top center"))
    driest, wettest = max(w.min() - 1, 0), w.max() + 2
    low, high = density.min(), max([density.max(), *fit[1:2]])
    spare, notes = max(high - low, 0.05) / 5, []
    if np.isnan(gs):
        notes.append(note("No air-voids lines: Gs is not given"))
    else:
        data += _air_voids(np.linspace(driest, wettest, 15), gs)
    across = axis("Water content (%)", range=numbers([driest, wettest]))
    up = axis("Dry density (Mg/m³)", range=numbers([low - spare, high + 2 * spare]))
    return {"data": data, "layout": layout("Compaction", xaxis=across, yaxis=up, annotations=notes)}
