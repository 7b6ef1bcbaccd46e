"""A column of numbers, each known only to lie between a low and a high value."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from soilrules.caching import cached_property

# A column may be a single numpy value, standing for the same value in every row.
Floats: TypeAlias = NDArray[np.float64] | Any
Mask: TypeAlias = NDArray[np.bool_] | Any

TICKS = 1e9
"""Values are compared as whole numbers of billionths, so that 20.1 - 13.1 is 7."""


def ticks(values: Floats) -> Floats:
    scaled = values * TICKS
    return np.rint(scaled, out=scaled if isinstance(scaled, np.ndarray) else None)


LONG = 16_384
"""From this many rows, the work on a column costs more than the call that starts it."""


def few_of(rows: Mask) -> Any:
    """The numbers of some rows, if it is quicker to work on a copy of them alone. Else None."""
    if rows.size >= LONG and 0 < np.count_nonzero(rows) < rows.size / 3:
        return np.flatnonzero(rows)
    return None


def marked(rows: Any, count: int) -> Mask:
    """True in some rows, given by their numbers."""
    mask = np.zeros(count, bool)
    mask[rows] = True
    return mask


def anywhere(rows: Mask) -> bool:
    """As `rows.any()`, which for one sample takes longer than the logic that it would save."""
    return bool(rows if rows.size == 1 else rows.any())


def everywhere(rows: Mask) -> bool:
    return bool(rows if rows.size == 1 else rows.all())


def edge(value: float, upper: bool) -> float:
    """The greatest, or least, float that rounds to the same 9 decimals as a value."""
    way, same = math.inf if upper else -math.inf, ticks(value)
    if abs(same) > 2**52:
        return value
    end = float(same + math.copysign(0.5, way)) / TICKS
    while ticks(end) == same:
        end = math.nextafter(end, way)
    while ticks(end) != same:
        end = math.nextafter(end, -way)
    return end


@dataclass(frozen=True, eq=False)
class Range:
    """NaN means no value. A column of exact values has one array as both ends."""

    lo: Floats
    hi: Floats

    @staticmethod
    def exact(values: Floats) -> "Range":
        if isinstance(values, int | float):
            values = np.float64(values)
        return Range(values, values)

    @staticmethod
    def between(lo: float, hi: float) -> "Range":
        return Range(np.float64(lo), np.float64(hi))

    @property
    def all_exact(self) -> bool:
        return self.lo is self.hi

    @cached_property
    def present(self) -> Mask:
        return self.lo == self.lo

    @cached_property
    def ticks(self) -> "Range":
        return self.map(ticks)

    @cached_property
    def known(self) -> Mask:
        """Rows that hold one finite value."""
        if self.all_exact:
            return np.isfinite(self.lo)
        with np.errstate(invalid="ignore"):
            return self.hi - self.lo < 0.5 / TICKS

    @cached_property
    def all_known(self) -> bool:
        return self.all_exact and everywhere(self.known)

    @cached_property
    def is_one_number(self) -> bool:
        """Whether it is the same exact number for every sample, as a threshold is."""
        return np.ndim(self.lo) == 0 and self.all_known

    def map(self, rising: Callable[[Floats], Floats]) -> "Range":
        """Apply a function that never falls as its argument grows."""
        lo = rising(self.lo)
        return Range(lo, lo if self.all_exact else rising(self.hi))

    def pair(self, other: "Range", rising: Callable[[Floats, Floats], Floats]) -> "Range":
        """Apply a function that never falls as either argument grows."""
        lo = rising(self.lo, other.lo)
        return Range(lo, lo if self.all_exact and other.all_exact else rising(self.hi, other.hi))

    def corners(self, other: "Range", function: Callable[[Floats, Floats], Floats]) -> "Range":
        """Apply a function whose extremes lie at the ends of its arguments."""
        values = [function(a, b) for a in self._ends for b in other._ends]
        result = Range(reduce(np.minimum, values), reduce(np.maximum, values))
        if result.all_known:
            return result
        return result.where((result.lo < np.inf) & (result.hi > -np.inf), ABSENT)  # an overflow

    @property
    def _ends(self) -> tuple[Floats, ...]:
        return (self.lo,) if self.all_exact else (self.lo, self.hi)

    def where(self, rows: Mask, other: "Range") -> "Range":
        """This in the rows given, and the other elsewhere."""
        if everywhere(rows):
            return self
        if not anywhere(rows):
            return other
        return self.pair(other, lambda mine, theirs: np.where(rows, mine, theirs))

    def otherwise(self, other: "Range") -> "Range":
        return self.where(self.present, other)

    def tightened(self, other: "Range") -> "Range":
        """A bound such as `<5`, narrowed by what other measurements make of it."""
        if self.all_exact:
            return self
        both = Range(np.maximum(self.lo, other.lo), np.minimum(self.hi, other.hi))
        return both.where(both.lo <= both.hi, self)

    def clip(self, lo: float, hi: float) -> "Range":
        return self.map(lambda values: values.clip(lo, hi))

    def exceeds(self, other: "Range", by: float = 0) -> Mask:
        """Rows where this is surely more than `by` above the other."""
        if self is ABSENT or other is ABSENT:
            return NOWHERE
        return self.lo - other.hi > by + 0.5 / TICKS

    def differs(self, other: "Range", by: float) -> Mask:
        return self.exceeds(other, by) | other.exceeds(self, by)

    def rounded(self, decimals: int = 0) -> "Range":
        """Halves go up."""

        def half_up(values: Floats) -> Floats:
            whole = np.asarray(ticks(values))
            whole /= TICKS / 10**decimals
            whole += 0.5
            np.floor(whole, out=whole)
            return (whole / 10**decimals if decimals else whole)[()]

        return self.map(half_up)

    def take(self, rows: Any) -> "Range":
        return self.map(lambda column: taken(column, rows))

    def with_rows(self, rows: Any, values: "Range", count: int) -> "Range":
        """A copy in which some rows, given by their numbers, hold other values."""

        def filled(column: Floats, some: Floats) -> Floats:
            whole = np.full(count, column, float)
            whole[rows] = some
            return whole

        return self.pair(values, filled)

    def at(self, row: "Row") -> tuple[float, float]:
        return at(self.lo, row), at(self.hi, row)

    def __add__(self, other: "Range") -> "Range":
        if self is ZERO or other is ABSENT:
            return other
        return self if other is ZERO or self is ABSENT else self.pair(other, np.add)

    def __sub__(self, other: "Range") -> "Range":
        if other is ZERO or other is ABSENT or self is ABSENT:
            return self + other
        lo = self.lo - other.hi
        return Range(lo, lo if self.all_exact and other.all_exact else self.hi - other.lo)

    def __neg__(self) -> "Range":
        return ZERO - self

    def __mul__(self, other: "Range") -> "Range":
        return self.corners(other, np.multiply)

    def __truediv__(self, other: "Range") -> "Range":
        """No value where the divisor may be zero, so every comparison stays open."""
        return self.corners(other, np.divide).where((other.lo > 0) | (other.hi < 0), ABSENT)

    def __abs__(self) -> "Range":
        if self.all_exact:
            return Range.exact(np.abs(self.lo))
        nearest = np.maximum(np.maximum(self.lo, -self.hi), 0)
        return Range(nearest, np.maximum(-self.lo, self.hi))

    def log10(self) -> "Range":
        return self.map(np.log10).where(self.lo > 0, ABSENT)

    def sqrt(self) -> "Range":
        return self.map(np.sqrt).where(self.lo >= 0, ABSENT)

    def power(self, exponent: "Range") -> "Range":
        defined = (self.lo > 0) | ((self.lo == 0) & (exponent.lo > 0))
        return self.corners(exponent, np.power).where(defined, ABSENT)


def taken(column: Floats, rows: Any) -> Floats:
    """Some rows of a column, by their numbers or as a slice."""
    if np.size(column) == 1:
        return column
    return column[rows] if isinstance(rows, slice) else column.take(rows)


@dataclass(frozen=True, eq=False)
class WatchedRow:
    """A row that notes each column it is read from, so that rows which agree there can be found.

    It is not a number, so `at` is the only way to read it.
    """

    number: int
    columns: dict[int, Any] = field(default_factory=dict)
    """By their identity."""


Row: TypeAlias = int | WatchedRow


def at(column: Floats, row: Row) -> Any:
    """One row of a column, as a Python value."""
    if isinstance(column, np.ndarray):
        if column.size == 1:
            return column.item(0)
        if isinstance(row, WatchedRow):
            row.columns[id(column)] = column
            return column.item(row.number)
        return column.item(row)
    return column.item() if isinstance(column, np.generic) else column


ABSENT = Range.exact(np.nan)
ZERO = Range.exact(0)
HUNDRED = Range.exact(100)
NOWHERE: Mask = np.False_
