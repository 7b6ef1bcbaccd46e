"""A rule set's zones on a chart, found by classifying a grid of made-up soils.

Nothing here knows a line's equation, so whatever an owner edits moves on the chart.
"""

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
def _traced(
    classes: Callable[[Floats, Floats], Floats], width: float, height: float, taken: Floats
) -> Zones:
    """Marching squares, with each crossing narrowed down. Labels avoid edges and `taken`."""
    # The odd offsets keep the grid off lines where a tie has a class of its own.
    xs, ys = np.linspace(0.0137, width, _STEPS), np.linspace(0.0071, height, _STEPS)
    grid = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1)
    names = classes(*grid.reshape(-1, 2).T.copy()).reshape(_STEPS, _STEPS)
    cells: dict[tuple[int, int], list[Floats]] = {}
    edges = []
    for di, dj in ((1, 0), (0, 1)):
        here, there = names[: _STEPS - di, : _STEPS - dj], names[di:, dj:]
        edges.append(grid[np.nonzero(here != there)])
        i, j = np.nonzero((here != there) & (here != "") & (there != ""))
        near, far = grid[i, j], grid[i + di, j + dj]
        for _ in range(2 if len(i) else 0):
            step = (far - near) / _PARTS
            tried = near[:, None] + step[:, None] * np.arange(1, _PARTS)[:, None]
            same = classes(*tried.reshape(-1, 2).T.copy()).reshape(len(i), -1) == names[i, j, None]
            near = near + step * same.cumprod(axis=1).sum(axis=1, keepdims=True)
            far = near + step
        for a, b, point in zip(i.tolist(), j.tolist(), (near + far) / 2, strict=True):
            for cell in ((a, b), (a - dj, b - di)):
                cells.setdefault(cell, []).append(point)
    path = _joined(
        ends
        for crossings in cells.values()
        for ends in (
            [crossings]
            if len(crossings) == 2
            else ([c, np.mean(crossings, axis=0)] for c in crossings)
        )
    )
    labels = []
    for name in sorted(set(names.ravel()) - {""}):
        inside = grid[names == name]
        central = inside[np.argsort(((inside - inside.mean(axis=0)) ** 2).sum(axis=1))]
        central = central[: len(central) // 3 + 1 : len(central) // 300 + 1]
        to_point, to_edge = (
            np.hypot(*(central[:, None] - others).T).min(axis=0, initial=width / 20)
            for others in (taken[:1000], np.vstack(edges))
        )
        x, y = central[(to_point + to_edge).argmax()]
        labels.append((str(name), round(float(x), 1), round(float(y), 1)))
    x, y = np.array(path).reshape(-1, 2).T
    return Zones(x, y, labels)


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
