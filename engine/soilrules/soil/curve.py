"""The grading of each sample as one curve: percent passing against size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

import numpy as np

from soilrules.caching import cached_property
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import (
    ABSENT,
    HUNDRED,
    NOWHERE,
    TICKS,
    Floats,
    Mask,
    Range,
    anywhere,
    everywhere,
    few_of,
)


@dataclass(frozen=True)
class Point:
    """A size in mm and the percent passing it. The size may differ from sample to sample."""

    size: Floats
    passing: Range
    inputs: tuple[str, ...] = ()


class GradingCurve:
    """Points in order of size, a row to a point and a column to a sample.

    Row 0 is empty, and stands for "no such point". Of two points at one size, the later counts.
    """

    def __init__(self, points: Sequence[Point], count: int) -> None:
        self.count = count
        self._neighbours: dict[float, tuple[Point, Point]] = {}
        self._readings: dict[tuple[float, float], Range] = {}
        self.points = [point for point in points if anywhere(point.passing.present)]
        self.shared_sizes = all(np.ndim(point.size) == 0 for point in self.points)
        if self.shared_sizes:
            self.points.sort(key=lambda point: float(point.size))
        rows = [Point(np.nan, ABSENT), *self.points]
        self.sizes = _stack([point.size for point in rows], 1 if self.shared_sizes else count)
        if not self.shared_sizes:
            self._sort_each_sample()

    @cached_property
    def passing(self) -> Range:
        rows = [ABSENT, *(point.passing for point in self.points)]
        lo, exact = _stack([row.lo for row in rows], self.count), all(r.all_exact for r in rows)
        return Range(lo, lo if exact else _stack([row.hi for row in rows], self.count))

    def _sort_each_sample(self) -> None:
        order = np.argsort(np.nan_to_num(self.sizes), axis=0, kind="stable")
        self.sizes = np.take_along_axis(self.sizes, order, axis=0)
        self.passing = self.passing.map(lambda rows: np.take_along_axis(rows, order, axis=0))
        inputs = tuple(dict.fromkeys(name for point in self.points for name in point.inputs))
        self.points = [
            Point(self.sizes[k], self._row(k), inputs) for k in range(1, len(self.sizes))
        ]

    def take(self, rows: Any) -> "GradingCurve":
        points = [
            Point(p.size if self.shared_sizes else p.size[rows], p.passing.take(rows))
            for p in self.points
        ]
        return GradingCurve(points, len(rows))

    def _row(self, k: int) -> Range:
        lo = self.passing.lo[k]
        return Range(lo, lo if self.passing.all_exact else self.passing.hi[k])

    def coarsest(self, among: Mask) -> Point:
        """For each sample, its last point of those marked."""
        return self._pick(self._highest(among & self.passing.present, self._ranks))

    def finest(self, among: Mask) -> Point:
        """For each sample, its first point of those marked."""
        rank = self._highest(among & self.passing.present, self._ranks[::-1] + 1)
        return self._pick((len(self.sizes) - rank) * (rank > 0))

    @cached_property
    def _ranks(self) -> Any:
        count = len(self.sizes)
        return np.arange(count, dtype=np.min_scalar_type(count + 1))[:, None]

    @cached_property
    def _columns(self) -> Any:
        return np.arange(self.count)

    @staticmethod
    def _highest(marked: Mask, ranks: Any) -> Any:
        return (marked * ranks).max(axis=0)

    def _pick(self, rank: Any) -> Point:
        if len(rank) and (rank == rank[0]).all():
            return Point(self.sizes[rank[0]], self._row(rank[0]))
        rows = rank.astype(np.intp)
        cells = rows * self.count
        cells += self._columns
        size = self.sizes.take(rows if self.shared_sizes else cells)
        return Point(size, self.passing.map(lambda values: values.take(cells)))

    def measured(self, size: float) -> Range:
        """The percent passing, where the sample has a point at this very size."""
        if not self.shared_sizes:
            return self.coarsest(self.sizes == size).passing
        passing = ABSENT
        for point in self.points:
            if point.size == size:
                passing = point.passing.otherwise(passing)
        return passing

    def neighbours(self, size: float) -> tuple[Point, Point]:
        """The nearest point at or below a size, and the nearest above it."""
        if size not in self._neighbours:
            self._neighbours[size] = (
                self.coarsest(self.sizes <= size),
                self.finest(self.sizes > size),
            )
        return self._neighbours[size]

    @cached_property
    def top(self) -> Point:
        return self.coarsest(np.True_)

    def read(self, size: float, widest_gap: float) -> Range:
        """Percent passing: measured, else interpolated in log size, else bounded by neighbours."""
        if (size, widest_gap) not in self._readings:
            self._readings[size, widest_gap] = self._read(size, widest_gap)
        return self._readings[size, widest_gap]

    def _read(self, size: float, widest_gap: float) -> Range:
        measured = self.measured(size)
        if everywhere(measured.present):
            return measured
        if (rows := few_of(~measured.present)) is not None:
            return measured.with_rows(rows, self.take(rows).read(size, widest_gap), self.count)
        below, above = self.neighbours(size)
        lo, hi = np.fmax(below.passing.lo, 0), np.fmin(above.passing.hi, 100)
        estimate = Range(np.minimum(lo, hi), np.maximum(lo, hi))
        if anywhere(near := close(below, above, widest_gap)):
            share = np.log(size / below.size) / np.log(above.size / below.size)
            line = below.passing.pair(above.passing, lambda a, b: a + share * (b - a))
            estimate = line.where(near, estimate)
        return measured.otherwise(estimate)

    def faults(self, tolerance: float) -> Iterator[Finding]:
        """Where the curve falls as size grows, or has two values at one size."""
        peak, fallen = ABSENT.lo, NOWHERE
        for k, point in enumerate(self.points):
            falls = (peak - point.passing.hi > tolerance + 0.5 / TICKS) & ~fallen
            if anywhere(falls):
                top = self.finest(self.passing.lo == peak)
                cause = (
                    "the grading falls from {}% at {} mm to {}% at {} mm, but a coarser sieve "
                    "cannot pass less. Check that the values are percent passing."
                )
                values = (peak, top.size, point.passing.hi, point.size)
                yield Finding(falls, point.inputs, cause, values)
                fallen = fallen | falls
            if k and np.any(twice := point.size == self.points[k - 1].size):
                other = self.points[k - 1]
                yield Finding(
                    twice & point.passing.exceeds(other.passing, tolerance),
                    other.inputs + point.inputs,
                    "both {}% and {}% are said to pass {} mm. Correct or remove one.",
                    (other.passing.hi, point.passing.lo, point.size),
                )
            peak = np.fmax(peak, point.passing.lo) if k else point.passing.lo

    def oversize(self, size: float, widest_gap: float, coarse_from: float) -> Range:
        """Percent of the whole sample coarser than a size.

        From `coarse_from` up, laboratories stop sieving when nothing is left, so no sign of such
        material means none.
        """
        if size < coarse_from:
            return HUNDRED - self.read(size, widest_gap)
        if not np.any(coarse := self.sizes >= coarse_from):
            return Range.exact(0)
        retains = (coarse & (self.passing.lo < 100)).any(axis=0)
        retains |= close(*self.neighbours(size), widest_gap)
        reaches = ((self.sizes >= size) & self.passing.present).any(axis=0)
        return (HUNDRED - self.read(size, widest_gap)).where(retains & reaches, Range.exact(0))


def points_by_sample(
    sample: Any, sizes: Floats, passing: Range, count: int, inputs: tuple[str, ...]
) -> list[Point]:
    """From a list of all the samples' points: each sample's first, then its second, and so on."""
    order = np.argsort(sample, kind="stable")
    rank = np.empty(len(sample), np.intp)
    rank[order] = np.arange(len(sample)) - np.searchsorted(sample[order], sample[order])

    def spread(values: Floats) -> Floats:
        table = np.full((rank.max(initial=-1) + 1, count), np.nan)
        table[rank, sample] = values
        return table

    shares = passing.map(spread)
    return [Point(size, shares.map(itemgetter(k)), inputs) for k, size in enumerate(spread(sizes))]


def close(below: Point, above: Point, widest_gap: float) -> Mask:
    """Whether two points are near enough in size to draw a line between."""
    return above.size / below.size <= widest_gap + 0.5 / TICKS


def _stack(rows: list[Floats], width: int) -> Floats:
    table = np.empty((len(rows), width))
    for k, row in enumerate(rows):
        table[k] = row
    return table
