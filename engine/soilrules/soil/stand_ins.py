"""A near sieve, standing in where the curve cannot be read at a size."""

from dataclasses import dataclass

import numpy as np

from soilrules.soil.curve import GradingCurve
from soilrules.soil.ranges import ABSENT, TICKS, Floats, Mask, Range


@dataclass(frozen=True)
class StandIn:
    rows: Mask
    sieve: Floats
    """Its size, in mm."""
    bounds: Range
    """On the percent of the whole sample that passes the size wanted."""


@dataclass(frozen=True)
class Allowance:
    within: float
    """The ratio of sizes up to which a sieve may stand in."""
    spread: float
    """All the soil up to the next point is supposed to lie within this ratio of the sieve."""

    def reaches(self, curve: GradingCurve, size: float) -> bool:
        """Whether any sample may have a sieve that is near enough."""
        return bool(np.any(self._is_near(size / curve.sizes) | self._is_near(curve.sizes / size)))

    def stand_in(self, curve: GradingCurve, size: float, unread: Mask) -> StandIn:
        below, above = curve.neighbours(size)
        up, down = size / below.size, above.size / size
        from_below = unread & self._is_near(up)
        from_above = unread & self._is_near(down)
        least, most = np.fmax(below.passing.lo, 0), np.fmin(above.passing.hi, 100)
        gap = np.fmin(above.size / below.size, self.spread)
        rise = np.log(up) / np.log(gap) * (most - below.passing.hi)
        fall = np.log(down) / np.log(gap) * (above.passing.lo - least)
        bounds = Range(
            np.where(from_above & ~from_below, above.passing.lo - fall, least),
            np.where(from_below, below.passing.hi + rise, most),
        )
        rows = from_below | from_above
        return StandIn(
            rows, np.where(from_below, below.size, above.size), bounds.where(rows, ABSENT)
        )

    def _is_near(self, ratio: Floats) -> Mask:
        return (ratio > 1) & (ratio <= self.within + 0.5 / TICKS)
