"""The charts of one sample."""

from collections.abc import Iterator

import numpy as np

from soilrules.soil.ranges import at
from soilrules.views.charts.overview import Charts
from soilrules.views.charts.style import INK, Figure, axis, layout, line, marker, numbers
from soilrules.wording import plain

_MARKED = {
    "mode": "markers",
    "marker": marker(1) | {"symbol": "diamond", "size": 11, "opacity": 1},
    "showlegend": False,
}
_TRIALS = {"mode": "markers", "marker": marker(0), "name": "Trials", "showlegend": False}


def backdrops(charts: Charts) -> dict[str, Figure]:
    """What many samples' charts share."""
    shared = {name: backdrop for name, (backdrop, *_) in charts.zoned.items()}
    return shared | {"grading": {"data": [], "layout": charts.grading_layout}}


def overlays(charts: Charts, row: int) -> dict[str, Figure]:
    """By name: traces to lay over the backdrop of that name, or else a whole figure."""
    found = {}
    for name, (_, _, place, rows) in charts.zoned.items():
        if rows[row]:
            point = {key: numbers([values[row]]) for key, values in place.items()}
            kind = {
                "type": "scatterternary" if "a" in place else "scatter",
                "name": charts.names[row],
            }
            found[name] = {"data": [point | kind | _MARKED]}
    if curve := charts.curves(np.array([row])):
        found["grading"] = {"data": [*curve["data"], *_d_values(charts, row)]}
    for working in charts.block.table.workings_of(row):
        if working.chart:
            draw = _compaction if working.chart == "compaction" else _liquid_limit
            x, y = np.array(working.trials, float).T[:2]
            found[working.chart] = draw(working.chart, x, y, working.fit or [])
    return found


def whole_figures(charts: Charts, row: int) -> dict[str, Figure]:
    shared = backdrops(charts)
    return {
        name: shared[name] | {"data": [*shared[name]["data"], *own["data"]]}
        if name in shared
        else own
        for name, own in overlays(charts, row).items()
    }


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
            sizes, percents = (
                [evaluation.value(n).at(row)[0] for n in known],
                [n.args[0].value for n in known],
            )
            yield _MARKED | {
                "x": numbers(sizes),
                "y": numbers(
                    percent * evaluation.basis.share.at(row)[1] / 100 for percent in percents
                ),
                "text": [
                    f" D{plain(p)} {size:.3g}" for p, size in zip(percents, sizes, strict=True)
                ],
                "mode": "markers+text",
                "textposition": "middle right",
                "marker": _MARKED["marker"] | {"size": 8},  # type: ignore[operator]
                "hoverinfo": "text",
            }
            return


def _marked(x: float, y: float, label: str) -> Figure:
    return _MARKED | {
        "x": [x],
        "y": [y],
        "text": [label],
        "mode": "markers+text",
        "textposition": "top right",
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
            _marked(mark, ll, f"LL {ll:.1f}"),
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


def _compaction(_: str, w: np.ndarray, density: np.ndarray, fit: list[float]) -> Figure:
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
        data.append(_marked(optimum, peak, f"{peak:.3f} at {optimum:.1f}%"))
    return {
        "data": data,
        "layout": layout(
            "Compaction", xaxis=axis("Water content (%)"), yaxis=axis("Dry density (Mg/m³)")
        ),
    }
