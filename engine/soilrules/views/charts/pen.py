"""SVG elements for plotly's lines, markers and texts. Places are in points, with y downward."""

import html
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from soilrules.views.charts.style import INK

Place = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""

POINTS_PER_PIXEL = 0.7
SMALL, LARGE = 6.5, 8.0
"""The sizes of text."""
_UNSEEN = 0.12
"""How far a line may be moved to save a corner."""
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_DASHES = {
    "dot": "1 2",
    "dash": "4 2.5",
    "longdash": "8 3",
    "dashdot": "5 2 1 2",
    "longdashdot": "9 2 1 2",
}


def _ring(radii: Sequence[float], turn: float = 0) -> list[Place]:
    angles = (math.radians(turn + 360 * k / len(radii)) for k in range(len(radii)))
    return [(r * math.sin(a), -r * math.cos(a)) for r, a in zip(radii, angles, strict=True)]


_OUTLINES = {
    "square": _ring([1.3] * 4, 45),
    "diamond": _ring([1.3] * 4),
    "triangle-up": _ring([1.3] * 3),
    "triangle-down": _ring([1.3] * 3, 180),
    "triangle-left": _ring([1.3] * 3, -90),
    "triangle-right": _ring([1.3] * 3, 90),
    "pentagon": _ring([1.15] * 5),
    "cross": _ring([1.25, 1.25, 0.5] * 4, -15),
    "x": _ring([1.25, 1.25, 0.5] * 4, 30),
    "star": _ring([1.4, 0.55] * 5),
}


def lines_of(words: str) -> list[str]:
    """The lines of one of plotly's texts, as they are read."""
    return [_UNPRINTABLE.sub("", html.unescape(line)) for line in words.split("<br>")]


def width_of(words: str, size: float = SMALL) -> float:
    """A generous estimate."""
    return 0.58 * size * max(map(len, lines_of(words)))


def shortened(words: str, room: float, size: float = SMALL) -> str:
    if width_of(words, size) <= room:
        return words
    kept = max(int(room / width_of("n", size)) - 1, 1)
    return html.escape(" ".join(lines_of(words))[:kept]) + "…"


def box(place: Place, words: str, side: str) -> Box:
    width = width_of(words)
    left = place[0] - (0 if "right" in side else width if "left" in side else width / 2)
    top = place[1] - (0 if "bottom" in side else SMALL if "top" in side else SMALL / 2)
    return left, top, left + width, top + SMALL


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def label(
    place: Place, words: str, side: str = "", font: dict[str, Any] | None = None, angle: float = 0
) -> str:
    """`side` is where the text lies from the place, in plotly's words, such as "top right"."""
    font, lines, (x, y) = font or {}, lines_of(words), place
    size = min(max(font.get("size", 0) * POINTS_PER_PIXEL, SMALL), LARGE)
    anchor = "start" if "right" in side else "end" if "left" in side else "middle"
    above = 1 if "top" in side else 0 if "bottom" in side else 0.5
    baseline = y - above * len(lines) * size + 0.85 * size
    style = f'font-size="{size:.1f}" text-anchor="{anchor}" fill="{font.get("color", INK)}"'
    if angle:
        style += f' transform="rotate({angle} {x:.1f} {y:.1f})"'
    return "".join(
        f'<text x="{x:.1f}" y="{baseline + k * size:.1f}" {style}>{html.escape(line)}</text>'
        for k, line in enumerate(lines)
        if line
    )


def path(places: Iterable[Place | None]) -> str:
    """The `d` of a line, which breaks at each None."""
    runs: list[list[Place]] = [[]]
    for place in places:
        if place is None:
            runs.append([])
        else:
            runs[-1].append(place)
    return "".join(
        "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in _corners(run)) for run in runs if len(run) > 1
    )


def _corners(run: list[Place]) -> list[Place]:
    """Douglas and Peucker's thinning, for runs long enough to gain by it."""
    if len(run) < 16:
        return run
    (x0, y0), (x1, y1) = run[0], run[-1]
    length = math.hypot(x1 - x0, y1 - y0)
    if length:
        away = [abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length for x, y in run]
    else:
        away = [math.dist(place, run[0]) for place in run]
    if max(away) < _UNSEEN:
        return [run[0], run[-1]]
    farthest = away.index(max(away))
    return _corners(run[: farthest + 1])[:-1] + _corners(run[farthest:])


def stroke(d: str, style: dict[str, Any], filled: bool = False) -> str:
    if not d:
        return ""
    colour, width = style.get("color", INK), style.get("width", 1) * POINTS_PER_PIXEL
    more = f'fill="{colour}" fill-opacity="0.5"' if filled else 'fill="none"'
    if dashes := _DASHES.get(style.get("dash", "solid")):
        more += f' stroke-dasharray="{dashes}"'
    return f'<path d="{d}" stroke="{colour}" stroke-width="{width:.2f}" {more}/>'


def radius(marker: dict[str, Any]) -> float:
    return float(marker.get("size", 6)) * POINTS_PER_PIXEL / 2


def markers(places: Iterable[Place], marker: dict[str, Any]) -> str:
    symbol, colour, r = marker.get("symbol", "circle"), marker.get("color", INK), radius(marker)
    if outline := _OUTLINES.get(symbol.removesuffix("-open")):
        shapes = (path((x + r * dx, y + r * dy) for dx, dy in outline) for x, y in places)
    else:
        arc = f"a{r:.1f},{r:.1f} 0 1 0 "
        circle = f"{arc}{2 * round(r, 1)},0{arc}{-2 * round(r, 1)},0"
        shapes = (f"M{x - r:.1f},{y:.1f}{circle}" for x, y in places)
    paint = f'fill="{colour}" fill-opacity="{marker.get("opacity", 1)}"'
    if symbol.endswith("-open"):
        paint = f'fill="none" stroke="{colour}" stroke-width="0.7"'
    d = "z".join(shapes)
    return f'<path d="{d}z" {paint}/>' if d else ""
