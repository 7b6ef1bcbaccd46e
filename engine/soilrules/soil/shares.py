"""What follows from a grading curve's never falling, where its points are known only in part."""

from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from soilrules.soil.ranges import ABSENT, Range


@dataclass(frozen=True)
class Band:
    """A fraction that was given alone, and so is no point on the curve."""

    smallest: float
    largest: float
    share: Range

    def take(self, rows: Any) -> "Band":
        return Band(self.smallest, self.largest, self.share.take(rows))

    def bounds(self, size: float, below: Range, above: Range) -> Range:
        """On the percent passing a size, given what passes the band's own two ends."""
        if size >= self.largest:
            most = below.hi + self.share.hi if size == self.largest else np.inf
            return Range(below.lo + self.share.lo, most)
        if size <= self.smallest:
            least = above.lo - self.share.hi if size == self.smallest else -np.inf
            return Range(least, above.hi - self.share.lo)
        return ABSENT


def narrowed(value: Range, bounds: Range) -> Range:
    """Values that are known stand as they are, and so do those that the bounds would rule out."""
    both = Range(np.fmax(value.lo, bounds.lo), np.fmin(value.hi, bounds.hi))
    return both.where(value.present & ~value.known & (both.lo <= both.hi), value)


def weighted_sum(
    weights: tuple[float, float], finer: Range, coarser: Range, between: Range
) -> Range:
    """The range of a weighted sum of two percentages passing, which are `between` apart.

    It lies at a corner of the polygon that the three ranges leave.
    """
    least = np.maximum(finer.lo, coarser.lo - between.hi)
    most = np.minimum(finer.hi, coarser.hi - between.lo)
    sums = []
    for corner in (least, most, coarser.lo - between.lo, coarser.hi - between.hi):
        x = np.clip(corner, least, most)
        for y in (np.maximum(coarser.lo, x + between.lo), np.minimum(coarser.hi, x + between.hi)):
            sums.append(weights[0] * x + weights[1] * y)
    found = Range(reduce(np.minimum, sums), reduce(np.maximum, sums))
    return found.where(np.asarray(least <= most), ABSENT)
