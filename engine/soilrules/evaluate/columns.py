"""Columns of truths and of texts, where either may be undecided."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from soilrules.soil.ranges import Mask, Range, at

Codes: TypeAlias = NDArray[np.intp]
Options: TypeAlias = frozenset[str | None]
"""The texts that a value may still be. None is a text that cannot be named: no rule may fit."""
Item = TypeVar("Item")

_DENSE = 1 << 17  # keys below this are counted in an array, which is far quicker than sorting


@dataclass(frozen=True, eq=False)
class Truth:
    """True where `sure`, false where not `maybe`, and open between."""

    sure: Mask
    maybe: Mask

    @property
    def settled(self) -> bool:
        return self.sure is self.maybe

    def at(self, row: int) -> bool | None:
        return True if at(self.sure, row) else None if at(self.maybe, row) else False

    def __and__(self, other: "Truth") -> "Truth":
        sure = self.sure & other.sure
        return Truth(sure, sure if self.settled and other.settled else self.maybe & other.maybe)

    def __or__(self, other: "Truth") -> "Truth":
        sure = self.sure | other.sure
        return Truth(sure, sure if self.settled and other.settled else self.maybe | other.maybe)

    def __invert__(self) -> "Truth":
        sure = ~self.maybe
        return Truth(sure, sure if self.settled else ~self.sure)


def compare(op: str, left: Range, right: Range) -> Truth:
    """Where a side has no value, as after a division by zero, the answer is open."""
    if op in (">", ">="):
        return ~compare("<=" if op == ">" else "<", left, right)
    if op == "!=":
        return ~compare("==", left, right)
    if op == "==":
        return compare("<=", left, right) & compare("<=", right, left)
    a, b = left.ticks, right.ticks
    sure = a.hi < b.lo if op == "<" else a.hi <= b.lo
    if left.all_known and right.all_known:
        return Truth(sure, sure)
    return Truth(sure, ~(a.lo >= b.hi if op == "<" else a.lo > b.hi))


@dataclass(frozen=True, eq=False)
class Words:
    """A text column: each row holds a code for the texts that it may be."""

    codes: Codes
    options: Sequence[Options]

    def at(self, row: int) -> Options:
        return self.options[int(self.codes[row])]

    def rows(self, test: Callable[[Options], bool]) -> Mask:
        return rows_where(self.codes, map(test, self.options))

    def among(self, words: Iterable[str]) -> Truth:
        wanted = frozenset(words)
        sure = [options <= wanted for options in self.options]
        maybe = [not options.isdisjoint(wanted) for options in self.options]
        rows = rows_where(self.codes, sure)
        return Truth(rows, rows if sure == maybe else rows_where(self.codes, maybe))

    def unless(self, rows: Mask) -> "Words":
        """With no text that can be named in some rows."""
        return Words(
            np.where(rows, len(self.options), self.codes), [*self.options, frozenset([None])]
        )

    @property
    def known(self) -> Mask:
        return self.rows(lambda options: decided(options) is not None)


def decided(options: Options) -> str | None:
    return next(iter(options)) if len(options) == 1 else None


def rows_where(codes: Codes, holds: Iterable[bool]) -> Mask:
    """The rows whose code has a property."""
    table = np.fromiter(holds, bool)
    count = np.count_nonzero(table)
    if count in (0, len(table)):
        return np.full(len(codes), count > 0)
    return codes == table.argmax() if count == 1 else table.take(codes)


def distinct(columns: Iterable[tuple[Any, int]], count: int) -> tuple[Codes, list[int]]:
    """Number the different rows of some columns, each given with a bound on its codes.

    Returns each row's number, and one row of each kind. Python then runs once for each kind of
    sample, however many samples there are.
    """
    key, size = np.zeros(count, np.intp), 1
    if count == 1:
        return key, [0]
    for codes, bound in columns:
        if size * bound > _DENSE:
            key, rows = _renumber(key, size)
            size = len(rows)
        key *= bound
        key += codes
        size *= bound
    return _renumber(key, size)


def _renumber(key: Codes, size: int) -> tuple[Codes, list[int]]:
    if size > min(_DENSE, 64 * len(key)):
        _, rows, numbers = np.unique(key, return_index=True, return_inverse=True)
        return numbers, rows.tolist()
    example = np.full(size, -1, np.intp)
    example[key] = np.arange(len(key))
    present = np.flatnonzero(example >= 0)
    examples = example[present].tolist()
    example[present] = np.arange(len(present))
    return example.take(key), examples


def flagged(masks: Sequence[tuple[Item, Mask]], count: int) -> tuple[Codes, list[list[Item]]]:
    """Code each row by the items whose masks hold for it."""
    live = [(item, np.broadcast_to(mask, count)) for item, mask in masks if mask.any()]
    codes, rows = distinct(((mask, 2) for _, mask in live), count)
    held = [mask[rows].tolist() for _, mask in live]
    lists = [
        [item for (item, _), h in zip(live, held, strict=True) if h[k]] for k in range(len(rows))
    ]
    return codes, lists
