"""Curves fitted through many samples' points at once. `sample` numbers each point's sample."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from soilrules.soil.ranges import Floats


def totals(sample: Any, values: Floats, count: int) -> Floats:
    return np.bincount(sample, np.broadcast_to(values, len(sample)), count)


def means(sample: Any, values: Floats, count: int) -> Floats:
    return totals(sample, values, count) / totals(sample, 1.0, count)


@dataclass(frozen=True)
class Lines:
    slope: Floats
    intercept: Floats

    def at(self, x: float) -> Floats:
        return self.intercept + self.slope * x


def least_squares(sample: Any, x: Floats, y: Floats, count: int) -> Lines:
    """No slope where a sample's points all have one x."""
    mean_x, mean_y = means(sample, x, count), means(sample, y, count)
    dx, dy = x - mean_x[sample], y - mean_y[sample]
    spread = totals(sample, dx * dx, count)
    slope = np.where(spread > 1e-12, totals(sample, dx * dy, count) / spread, np.nan)
    return Lines(slope, mean_y - slope * mean_x)


@dataclass(frozen=True)
class Peaks:
    x: Floats
    y: Floats
    curvature: Floats
    """The parabola is y + curvature × (x − x of the peak)²."""


def peaks(sample: Any, x: Floats, y: Floats, count: int) -> Peaks:
    """The top of the parabola through each sample's highest point and its two neighbours.

    Points at one x are averaged. There is no peak if the highest point is only at an end.
    """
    found = Peaks(*np.full((3, count), np.nan))
    places, codes = np.unique(np.column_stack([sample, x]), axis=0, return_inverse=True)
    sample, x, y = places[:, 0].astype(np.intp), places[:, 1], means(codes.ravel(), y, len(places))
    highest = np.full(count, -np.inf)
    np.maximum.at(highest, sample, y)
    inner = np.flatnonzero((sample[:-2] == sample[2:]) & (y[1:-1] == highest[sample[1:-1]])) + 1
    k = inner[np.unique(sample[inner], return_index=True)[1]]
    before, after = (y[k] - y[k - 1]) / (x[k] - x[k - 1]), (y[k + 1] - y[k]) / (x[k + 1] - x[k])
    curvature = (after - before) / (x[k + 1] - x[k - 1])
    top = (x[k - 1] + x[k]) / 2 - before / (2 * curvature)
    found.x[sample[k]], found.curvature[sample[k]] = top, curvature
    found.y[sample[k]] = y[k] - curvature * (x[k] - top) ** 2
    return found
