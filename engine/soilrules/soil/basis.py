"""The grading curve as a rule set reads it: of the material finer than some size."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from soilrules.caching import cached_property
from soilrules.soil.curve import GradingCurve, Point, close
from soilrules.soil.ranges import (
    HUNDRED,
    NOWHERE,
    TICKS,
    ZERO,
    Floats,
    Mask,
    Range,
    anywhere,
    everywhere,
)
from soilrules.soil.shares import narrowed
from soilrules.soil.stand_ins import Allowance, StandIn

_SMALLEST, _LARGEST = 1e-6, 1e4  # mm: the bounds of a size beyond the ends of a curve


@dataclass(frozen=True)
class SizeReading:
    """A D-value, and the two points that it was read from."""

    size: Range
    target: Floats
    """The percent of the whole sample at which it was read."""
    first: Point
    second: Point
    extrapolated: Mask


@dataclass(frozen=True)
class Basis:
    curve: GradingCurve
    finer_than: float | None
    widest_gap: float
    coarse_from: float
    extrapolate_to: float
    extrapolate_from: float
    allowance: Allowance | None = None
    trusted_gap: float | None = None
    """If set, no line is drawn across a wider gap than this, nor beyond the finest point."""
    top_sizes: Mapping[float, float] = field(default_factory=dict)
    """The size that each of some sieves counts as, where the whole sample passes it."""
    _readings: dict[float, SizeReading] = field(default_factory=dict, init=False)
    _stand_ins: dict[float, StandIn | None] = field(default_factory=dict, init=False)

    @property
    def _gap(self) -> float:
        return min(self.widest_gap, self.trusted_gap or np.inf)

    def take(self, rows: Any) -> "Basis":
        return replace(self, curve=self.curve.take(rows))

    def stand_in(self, size: float) -> StandIn | None:
        """Where the curve cannot be read at a size, and a near sieve bounds it."""
        if size not in self._stand_ins:
            self._stand_ins[size] = None
            read = self.curve.read(size, self.widest_gap)
            if self.allowance and not read.all_known and self.allowance.reaches(self.curve, size):
                unread = ~read.known & ~close(*self.curve.neighbours(size), self.widest_gap)
                unread = unread & ~self.passes_top_sieve(size)
                found = self.allowance.stand_in(self.curve, size, unread)
                self._stand_ins[size] = found if anywhere(found.rows) else None
        return self._stand_ins[size]

    @cached_property
    def share(self) -> Range:
        """The percent of the whole sample that the basis takes in."""
        return HUNDRED - self.oversize(self.finer_than) if self.finer_than else HUNDRED

    def oversize(self, size: float) -> Range:
        coarser = self.curve.oversize(size, self.widest_gap, self.coarse_from)
        return ZERO.where(self.passes_top_sieve(size), coarser)

    def passes_top_sieve(self, size: float) -> Mask:
        """Where all passes a sieve that counts as this size, and no sieve between holds any."""
        curve, rows = self.curve, NOWHERE
        for sieve, counts_as in self.top_sizes.items():
            if counts_as <= size < sieve and (clear := curve.measured(sieve).lo >= 100).any():
                held = ((curve.sizes >= counts_as) & (curve.passing.lo < 100)).any(axis=0)
                rows = rows | (clear & ~held)
        return rows

    def passing(self, size: float) -> Range:
        if self.finer_than and size >= self.finer_than:
            return HUNDRED
        whole, share = self.curve.read(size, self._gap), self.share
        if near := self.stand_in(size):
            whole = narrowed(whole, near.bounds)
        whole = HUNDRED.where(self.passes_top_sieve(size), whole)
        if everywhere(share.lo == 100):
            return whole
        lo = np.minimum(whole.lo * 100 / share.hi, 100)
        if whole.all_exact and share.all_exact:
            return Range.exact(lo)
        return Range(lo, np.fmin(whole.hi * 100 / share.lo, 100))

    def d(self, percent: float) -> Range:
        """The size that this percent of the material passes."""
        least = self.reading(percent).size
        if self.share.all_exact and self.curve.passing.all_exact:
            return least
        most = self._read_size(percent, self.share.hi, self.curve.passing.lo).size
        return Range(least.lo, most.hi)

    def reading(self, percent: float) -> SizeReading:
        if percent not in self._readings:
            self._readings[percent] = self._read_size(percent, self.share.lo, self.curve.passing.hi)
        return self._readings[percent]

    def _read_size(self, percent: float, share: Floats, passing: Floats) -> SizeReading:
        """Where one edge of the curve (its `passing` table) first reaches a percent."""
        curve = self.curve

        def height(point: Point) -> Floats:
            return point.passing.hi if passing is curve.passing.hi else point.passing.lo

        def along(first: Point, second: Point) -> Range:
            part = (target - height(first)) / (height(second) - height(first))
            return Range.exact(first.size * np.exp(part * np.log(second.size / first.size)))

        target = percent * share / 100
        above = curve.finest(passing >= target - 0.5 / TICKS)
        below = curve.coarsest(~(curve.sizes >= above.size))
        largest = self.finer_than or _LARGEST
        size = Range(np.fmax(below.size, _SMALLEST), np.fmin(above.size, largest))
        if anywhere(near := close(below, above, self._gap)):
            size = along(below, above).where(near, size)
        on_point = height(above) <= target + 0.5 / TICKS
        size = Range.exact(above.size).where(on_point, size)

        beyond = NOWHERE
        if percent == self.extrapolate_to and self.trusted_gap is None:
            most = self.extrapolate_from * share / 100 + 0.5 / TICKS
            beyond = ~below.passing.present & ~on_point & (height(above) <= most)
        if anywhere(beyond):
            second = curve.finest(curve.sizes > above.size)
            beyond = (
                beyond & close(above, second, self.widest_gap) & (height(second) > height(above))
            )
            size = along(above, second).clip(_SMALLEST, largest).where(beyond, size)
            below, above = _either(beyond, above, below), _either(beyond, second, above)
        return SizeReading(size, target, below, above, beyond)


def _either(rows: Mask, this: Point, other: Point) -> Point:
    return Point(np.where(rows, this.size, other.size), this.passing.where(rows, other.passing))
