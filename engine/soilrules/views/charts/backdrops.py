"""The plasticity chart and the texture triangle of a rule set, before any sample is on them."""

import numpy as np

from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.views.charts import zones
from soilrules.views.charts.style import FAINT, GRID, Figure, axis, layout, line, numbers, text

USUAL_LL = 100
"""Where the usual plasticity chart ends."""
HEIGHT = 0.6
"""Of the plasticity chart, as a share of its width."""
_ZONE_NAMES = {"mode": "text", "hoverinfo": "skip", "showlegend": False, "name": "Zones"}


def plasticity_chart(
    rules: RuleSet, vocabulary: Vocabulary, ll_max: float, taken: np.ndarray
) -> Figure | None:
    """None if the set does not part fine soils by their limits."""
    if "limits" not in vocabulary.groups_read(rules.measured):
        return None
    if any(node.value == "limits_passing_425" for node in rules.measured):
        return None  # Its zones would hold only for a soil that all passes that sieve.
    pi_max = HEIGHT * ll_max
    found = zones.plasticity_zones(rules, vocabulary, ll_max, pi_max, taken)
    if len(found.labels) < 2:
        return None
    wide = ll_max > USUAL_LL
    # On a wide chart, the zones near the origin are too small to hold their names.
    labels = [label for label in found.labels if not wide or label[1] > ll_max / 5]
    data = [
        {"x": numbers(found.x, 4), "y": numbers(found.y, 4), "name": "Boundaries", **line()},
        {
            "x": [x for _, x, _ in labels],
            "y": [y for _, _, y in labels],
            "text": [text(name) for name, _, _ in labels],
            "textfont": {"color": FAINT, "size": 9},
            **_ZONE_NAMES,
        },
    ]
    ll, notes = np.linspace(ll_max / 20, ll_max, 96), []
    with np.errstate(all="ignore"):
        evaluation = zones.fine_soils(rules, vocabulary, ll, np.ones_like(ll))
    for node in zones.named_lines(rules):
        pi, label = evaluation.value(node).lo, text(rules.describe(node)[0])
        data.append({"x": numbers(ll), "y": numbers(pi), "name": label, **line("dash", FAINT, 0.8)})
        if len(inside := np.flatnonzero((pi > 0) & (pi < 0.88 * pi_max) & (ll < 0.9 * ll_max))):
            place = {
                "x": float(ll[inside[-1]]),
                "y": float(pi[inside[-1]]),
                "xanchor": "right",
                "yanchor": "bottom",
            }
            notes.append(
                {"text": label, "showarrow": False, "font": {"color": FAINT, "size": 10}, **place}
            )
    across, up = (
        axis("Liquid limit (%)", range=[0, ll_max]),
        axis("Plasticity index (%)", range=[-pi_max / 50, pi_max]),
    )
    title = (
        f"Plasticity chart, wide range ({rules.id})" if wide else f"Plasticity chart ({rules.id})"
    )
    return {"data": data, "layout": layout(title, xaxis=across, yaxis=up, annotations=notes)}


def texture_triangle(
    rules: RuleSet, vocabulary: Vocabulary, sizes: tuple[float, float], taken: np.ndarray
) -> Figure:
    found = zones.texture_zones(rules, vocabulary, sizes, taken)

    def placed(silt: np.ndarray, clay: np.ndarray) -> Figure:
        sides = {"a": clay, "b": np.maximum(100 - silt - clay, 0), "c": silt}
        return {"type": "scatterternary", **{side: numbers(v, 4) for side, v in sides.items()}}

    words = [text(name).replace(" ", "<br>", 1) for name, _, _ in found.labels]
    centres = np.array([label[1:] for label in found.labels]).reshape(-1, 2).T
    data = [
        placed(found.x, found.y) | line(),
        placed(*centres) | _ZONE_NAMES | {"text": words, "textfont": {"color": FAINT, "size": 9}},
    ]
    sides = {
        f"{side}axis": {
            "title": {"text": f"{name} (%)"},
            "gridcolor": GRID,
            "linecolor": FAINT,
            "showline": True,
        }
        for side, name in zip("abc", ("Clay", "Sand", "Silt"), strict=True)
    }
    triangle = {"sum": 100, "bgcolor": "white", **sides}
    legend = {"orientation": "h", "x": 0, "y": -0.16, "yanchor": "top"}
    margin = {"l": 36, "r": 36, "t": 56, "b": 44}
    return {
        "data": data,
        "layout": layout(f"Texture ({rules.id})", ternary=triangle, margin=margin, legend=legend),
    }
