"""Readings that have several rows to a sample, summed up for each sample."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from soilrules.soil.ranges import Floats, Mask


@dataclass(frozen=True)
class Trials:
    sample: Any
    """The number of each row's sample."""
    count: int
    """Of samples."""

    def total(self, values: Floats, among: Mask) -> Floats:
        return np.bincount(self.sample, np.where(self._rows(among), values, 0), self.count)

    def number(self, among: Mask) -> Floats:
        return self.total(1, among)

    def any(self, among: Mask) -> Mask:
        return self.number(among) > 0

    def mean(self, values: Floats, among: Mask) -> Floats:
        return self.total(values, among) / self.number(among)

    def span(self, values: Floats, among: Mask = np.True_) -> tuple[Floats, Floats]:
        """The least and the greatest. Absent values do not count."""
        low, high = np.full((2, self.count), np.nan)
        values = np.where(self._rows(among), values, np.nan)
        np.fmin.at(low, self.sample, values)
        np.fmax.at(high, self.sample, values)
        return low, high

    def first(self, values: Any, among: Mask) -> Any:
        """The value in the first row that is marked, or in any row where none is."""
        rows = np.zeros(self.count, np.intp)
        marked = np.flatnonzero(self._rows(among))[::-1]
        rows[self.sample[marked]] = marked
        return np.broadcast_to(values, len(self.sample))[rows]

    def _rows(self, among: Mask) -> Mask:
        return np.broadcast_to(among, len(self.sample))
