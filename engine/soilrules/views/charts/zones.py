"""A rule set's zones on a chart, found by classifying a grid of made-up soils.

Nothing here knows a line's equation, so whatever an owner edits moves on the chart.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import Node, reachable, tests
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.samples.measurements import Measurements
from soilrules.samples.samples import prepare
from soilrules.soil.curve import Point
from soilrules.soil.ranges import HUNDRED, Floats, Mask, Range

_STEPS = 150
_PARTS = 12  # into which a step across a boundary is cut, twice over
_MOST_AVOIDED = 1000  # samples that a label keeps clear of

Classes = Callable[[Floats, Floats], Floats]
"""The class at each x and y, or else empty text."""


@dataclass(frozen=True)
class Zones:
    x: Floats
    y: Floats
    """The boundaries, as lines with NaN between."""
    labels: list[tuple[str, float, float]]


def _evaluated(rules: RuleSet, vocabulary: Vocabulary, read: Measurements) -> Evaluation:
    inputs = rules.scope.inputs
    return Evaluation(rules, prepare(read, inputs, vocabulary.default_scale, vocabulary))


def fine_soils(rules: RuleSet, vocabulary: Vocabulary, ll: Floats, pi: Floats) -> Evaluation:
    """Soils that are all fines on any scale, so that only their limits tell them apart."""
    finest = min(scale.largest["silt"] for scale in vocabulary.scales.values())
    limits = {"ll": Range.exact(ll), "pi": Range.exact(pi)}
    return _evaluated(
        rules, vocabulary, Measurements(len(ll), limits, points=[Point(finest, HUNDRED)])
    )


def plasticity_zones(
    rules: RuleSet, vocabulary: Vocabulary, ll_max: float, pi_max: float, taken: Floats
) -> Zones:
    def classes(ll: Floats, pi: Floats) -> Floats:
        evaluation = fine_soils(rules, vocabulary, ll, pi)
        return _names(evaluation, np.any([pi > ll, *evaluation.warned], axis=0))

    return _traced(classes, ll_max, pi_max, taken)


def named_lines(rules: RuleSet) -> list[Node]:
    """The facts that PI is held against and that follow from LL alone, such as the A-line."""
    conditions = [rule.when for table in rules.tables for rule in table.rules]
    lines = []
    for test in tests([*conditions, *(check.when for check in rules.checks)]):
        reads = [
            {node.value for node in reachable([arg]) if node in rules.measured} for arg in test.args
        ]
        if {"pi"} in reads and {"ll"} in reads:
            lines.append(test.args[reads.index({"ll"})])
    return [node for node in dict.fromkeys(lines) if node.op == "fact"]


def texture_sizes(rules: RuleSet) -> tuple[float, float] | None:
    """Where clay and silt end, if the set reads those two sizes of the fine earth and no more."""
    sizes = sorted({node.value for node in rules.measured if node.op == "passing"})
    basis = rules.spec.basis and rules.spec.basis.finer_than
    others = [node for node in rules.measured if node.op != "passing" and not node.args]
    return (sizes[0], sizes[1]) if basis and len(sizes) == 2 and not others else None


def texture_zones(
    rules: RuleSet, vocabulary: Vocabulary, sizes: tuple[float, float], taken: Floats
) -> Zones:
    """x is silt, and y is clay."""

    def classes(silt: Floats, clay: Floats) -> Floats:
        passing = clay, np.minimum(clay + silt, 100), np.full(len(clay), 100.0)
        ends = (*sizes, rules.spec.basis.finer_than if rules.spec.basis else None)
        points = [Point(size, Range.exact(p)) for size, p in zip(ends, passing, strict=True)]
        return _names(
            _evaluated(rules, vocabulary, Measurements(len(clay), points=points)), silt + clay > 100
        )

    return _traced(classes, 100, 100, taken)


def _names(evaluation: Evaluation, outside: Mask) -> Floats:
    return evaluation.classes.unless(evaluation.faulty | outside).texts()


@np.errstate(all="ignore")
def _traced(classes: Classes, width: float, height: float, taken: Floats) -> Zones:
    """Marching squares, with each crossing narrowed down. Labels avoid edges and `taken`."""
    # The odd offsets keep the grid off lines where a tie has a class of its own.
    xs, ys = np.linspace(0.0137, width, _STEPS), np.linspace(0.0071, height, _STEPS)
    grid = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1)
    names = _classes_at(classes, grid)
    squares: dict[tuple[int, int], list[Floats]] = defaultdict(list)
    avoided = []
    for di, dj in ((1, 0), (0, 1)):
        here, there = names[: _STEPS - di, : _STEPS - dj], names[di:, dj:]
        avoided.append(grid[np.nonzero(here != there)])
        i, j = np.nonzero((here != there) & (here != "") & (there != ""))
        crossings = _crossings(classes, names[i, j], grid[i, j], grid[i + di, j + dj])
        for a, b, point in zip(i.tolist(), j.tolist(), crossings, strict=True):
            squares[a, b].append(point)
            squares[a - dj, b - di].append(point)
    path = _joined(segment for points in squares.values() for segment in _segments(points))
    x, y = np.array(path).reshape(-1, 2).T
    obstacles = [taken[:_MOST_AVOIDED], np.vstack(avoided)]
    labels = [
        (str(name), *_clearest(grid[names == name], obstacles, width / 20))
        for name in sorted(set(names.ravel()) - {""})
    ]
    return Zones(x, y, labels)


def _classes_at(classes: Classes, points: Floats) -> Floats:
    """`points` has x and y along its last axis."""
    x, y = points.reshape(-1, 2).T.copy()
    return classes(x, y).reshape(points.shape[:-1])


def _crossings(classes: Classes, names: Floats, near: Floats, far: Floats) -> Floats:
    """Between each pair of points, where the class of the `near` one ends."""
    for _ in range(2 if len(names) else 0):
        step = (far - near) / _PARTS
        tried = near[:, None] + step[:, None] * np.arange(1, _PARTS)[:, None]
        is_same = _classes_at(classes, tried) == names[:, None]
        near = near + step * is_same.cumprod(axis=1).sum(axis=1, keepdims=True)
        far = near + step
    return (near + far) / 2


def _segments(crossings: list[Floats]) -> list[list[Floats]]:
    """Within one square. Where three zones meet, their boundaries meet in the middle."""
    if len(crossings) == 2:
        return [crossings]
    middle = np.mean(crossings, axis=0)
    return [[crossing, middle] for crossing in crossings]


def _clearest(inside: Floats, obstacles: list[Floats], enough: float) -> tuple[float, float]:
    """Of the central third of a zone's points, the one furthest from each kind of obstacle."""
    central = inside[np.argsort(((inside - inside.mean(axis=0)) ** 2).sum(axis=1))]
    central = central[: len(central) // 3 + 1 : len(central) // 300 + 1]
    room = np.zeros(len(central))
    for others in obstacles:
        dx, dy = (central[:, axis, None] - others[:, axis] for axis in (0, 1))
        room += np.sqrt((dx * dx + dy * dy).min(axis=1, initial=enough**2))
    x, y = central[room.argmax()].tolist()
    return round(x, 1), round(y, 1)


def _joined(segments: Iterable[list[Floats]]) -> list[tuple[float, ...]]:
    """Segments that share an end, as long lines with NaN between."""
    neighbours: dict[tuple[float, ...], list[tuple[float, ...]]] = {}
    for ends in segments:
        a, b = (tuple(end.tolist()) for end in ends)
        neighbours.setdefault(a, []).append(b)
        neighbours.setdefault(b, []).append(a)
    path = []
    for start in sorted(neighbours, key=lambda point: len(neighbours[point]) == 2):
        while neighbours[start]:
            path.append(here := start)
            while neighbours[here]:
                there = neighbours[here].pop()
                neighbours[there].remove(here)
                path.append(here := there)
            path.append((np.nan, np.nan))
    return path
