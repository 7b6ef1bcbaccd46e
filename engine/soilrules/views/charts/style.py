"""What all charts share."""

import html
import math
import zlib
from collections.abc import Iterable, Sequence
from typing import Any

Figure = dict[str, Any]

INK, FAINT, GRID = "#22303c", "#66737f", "#e6eaee"
_COLOURS = ["#1f5f8b", "#b3561b", "#3c7a4e", "#7a4e8c", "#8a6d1d", "#a23b52", "#2b7f86"]
_SHAPES = ["circle", "square", "diamond", "triangle-up", "cross", "triangle-down", "x", "star"]
_SHAPES += ["triangle-left", "pentagon", "triangle-right"]
_TOP_LEFT = {"x": 0, "xref": "paper", "y": 1, "yanchor": "top", "pad": {"t": 10}}
_DASHES = ["solid", "dash", "dashdot", "longdash", "longdashdot"]


def text(words: object) -> str:
    """Plotly reads tags in its texts, so a user's are escaped."""
    return html.escape(str(words), quote=False)


def numbers(values: Iterable[float], digits: int = 6) -> list[float | None]:
    return [float(f"{value:.{digits}g}") if math.isfinite(value) else None for value in values]


def class_style(classes: Sequence[str], name: str) -> int | None:
    """From a class's place among its rule set's, so that it is the same in every run."""
    if not name:
        return None
    return classes.index(name) if name in classes else zlib.crc32(name.encode())


def dash(index: int | None) -> str:
    """Never dotted, which is kept for a gap in a curve."""
    return _DASHES[(index or 0) % len(_DASHES)]


def note(words: str) -> dict[str, Any]:
    """An annotation in the top left corner."""
    place = {"x": 0.01, "y": 0.98, "xref": "paper", "yref": "paper"}
    anchors = {"xanchor": "left", "yanchor": "top", "showarrow": False}
    return {"text": words, "font": {"color": FAINT, "size": 10}, **place, **anchors}


def marker(index: int | None) -> dict[str, Any]:
    """A class has a shape as well as a colour. None is a sample with no class."""
    if index is None:
        return {"color": FAINT, "symbol": "circle-open", "size": 7}
    shape, colour = _SHAPES[index % len(_SHAPES)], _COLOURS[index % len(_COLOURS)]
    if index // (len(_SHAPES) * len(_COLOURS)) % 2:
        shape += "-open"
    return {"color": colour, "symbol": shape, "size": 8, "opacity": 0.85}


def line(dash: str = "solid", colour: str = INK, width: float = 1.2) -> dict[str, Any]:
    """The keys of a trace that is only a line."""
    style = {"color": colour, "width": width, "dash": dash}
    return {"mode": "lines", "line": style, "hoverinfo": "skip", "showlegend": False}


def axis(title: str, **more: Any) -> dict[str, Any]:
    return {
        "title": {"text": title, "standoff": 6},
        "gridcolor": GRID,
        "linecolor": FAINT,
        "showline": True,
        "mirror": True,
        "zeroline": False,
        "automargin": True,
        "ticks": "outside",
        "ticklen": 3,
        **more,
    }


def layout(title: str, **more: Any) -> dict[str, Any]:
    return {
        "title": {"text": text(title), "font": {"size": 13}, **_TOP_LEFT},
        "font": {
            "family": "system-ui, Segoe UI, Helvetica, Arial, sans-serif",
            "size": 11,
            "color": INK,
        },
        "margin": {"l": 48, "r": 14, "t": 34, "b": 40},
        "paper_bgcolor": "white",
        "plot_bgcolor": "white",
        "hovermode": "closest",
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom", "x": 0},
        **more,
    }
