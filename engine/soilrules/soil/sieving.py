"""Masses on a stack of sieves, as shares of the whole sample."""

from dataclasses import dataclass

import numpy as np

from soilrules.caching import cached_property
from soilrules.soil.ranges import Floats, Mask
from soilrules.soil.trials import Trials


@dataclass(frozen=True)
class Sieving:
    trials: Trials
    size: Floats
    """Of each row's sieve, in mm. The pan's is 0."""
    mass: Floats
    weighed: Mask
    # The rest are for each sample, and NaN where they were not given.
    stated_total: Floats
    washed: Floats
    split_size: Floats
    split_mass: Floats

    @cached_property
    def is_split(self) -> Mask:
        return ~np.isnan(self.split_size)

    @cached_property
    def has_pan(self) -> Mask:
        return self.trials.any(self.weighed & (self.size == 0))

    @cached_property
    def has_split_sieve(self) -> Mask:
        return self.trials.any(self.weighed & (self.size == self.split_size[self.trials.sample]))

    @cached_property
    def of_subsample(self) -> Mask:
        """The rows below the split."""
        return self.weighed & (self.size < self.split_size[self.trials.sample])

    @cached_property
    def _coarse_mass(self) -> Floats:
        return self.trials.total(self.mass, self.weighed & ~self.of_subsample)

    @cached_property
    def total_is_unknown(self) -> Mask:
        """The masses add up to the whole only in a dry sieving with a pan, and no split."""
        adds_up = self.has_pan & ~self.is_split & np.isnan(self.washed)
        return np.isnan(self.stated_total) & ~adds_up & self.trials.any(self.weighed)

    @cached_property
    def total(self) -> Floats:
        return np.where(np.isnan(self.stated_total), self._coarse_mass, self.stated_total)

    @cached_property
    def passed_split(self) -> Floats:
        return 100 * (1 - self._coarse_mass / self.total)

    @cached_property
    def loss(self) -> Floats:
        """The percent of what went on the last stack of sieves that did not come off it."""
        loaded = np.where(self.is_split, self.split_mass, self.total)
        loaded = np.where(np.isnan(self.washed), loaded, self.washed)
        fine_mass = self.trials.total(self.mass, self.of_subsample)
        return 100 * (1 - np.where(self.is_split, fine_mass, self._coarse_mass) / loaded)

    @cached_property
    def portion_mass(self) -> Floats:
        """For each row, the mass that its stack was a sieving of."""
        sample = self.trials.sample
        return np.where(self.of_subsample, self.split_mass[sample], self.total[sample])

    @cached_property
    def portion_passing(self) -> Floats:
        """For each row, the percent of the whole sample that this mass stands for."""
        return np.where(self.of_subsample, self.passed_split[self.trials.sample], 100)

    @cached_property
    def cumulative_mass(self) -> Floats:
        """For each row, the mass on its sieve and the coarser ones of its stack."""
        stack = 2 * self.trials.sample + self.of_subsample
        total = running_totals(stack, -self.size, np.where(self.weighed, self.mass, 0))
        return np.minimum(total, self.portion_mass)


def running_totals(group: Floats, order: Floats, values: Floats) -> Floats:
    """Within each group, in rising `order`. Each group is summed by itself, so none is rounded."""
    rows = np.lexsort((order, group))
    starts = np.flatnonzero(np.diff(group[rows], prepend=-1))
    rank = np.arange(len(rows)) - np.repeat(starts, np.diff(starts, append=len(rows)))
    running = np.asarray(values, float)[rows]
    by_rank = np.argsort(rank, kind="stable")
    for level in np.split(by_rank, np.cumsum(np.bincount(rank))[:-1])[1:]:
        running[level] += running[level - 1]
    totals = np.empty(len(rows))
    totals[rows] = running
    return totals
