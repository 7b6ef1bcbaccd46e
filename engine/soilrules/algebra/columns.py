"""Columns of truths and of texts, where either may be undecided."""

import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any, Literal, TypeAlias, TypeVar, assert_never

import numpy as np
from numpy.typing import NDArray

from soilrules.caching import cached_property
from soilrules.rulebook.nodes import Comparator
from soilrules.soil.ranges import Mask, Range, Row, anywhere, at, edge

Codes: TypeAlias = NDArray[Any]
"""Whole numbers, in the smallest type that holds them: most of the work is on these."""
Options: TypeAlias = frozenset[str | None]
"""The texts that a value may still be. None is a text that cannot be named: no rule may fit."""
Item = TypeVar("Item")

_FEW_CODES = 14  # up to this many comparisons are quicker than a look-up
_DENSE = 1 << 18  # keys below this are counted in an array, which is far quicker than sorting


@dataclass(frozen=True, eq=False)
class Truth:
    """True where `sure`, false where not `maybe`, and open between."""

    sure: Mask
    maybe: Mask

    @property
    def settled(self) -> bool:
        """Whether it is known, with no look at the rows, that none is open."""
        return self.sure is self.maybe

    @property
    def known(self) -> Mask:
        return self.sure | ~self.maybe

    @property
    def never(self) -> bool:
        """Whether it is false in every row."""
        return not anywhere(self.maybe)

    @staticmethod
    def certain(rows: Mask) -> "Truth":
        """True in some rows and false in the rest. Logic on it takes half the work."""
        return Truth(rows, rows)

    def at(self, row: Row) -> bool | None:
        if at(self.sure, row):
            return True
        return None if at(self.maybe, row) else False

    def __and__(self, other: "Truth") -> "Truth":
        if self.settled and other.settled:
            return Truth.certain(self.sure & other.sure)
        return Truth(self.sure & other.sure, self.maybe & other.maybe)

    def __or__(self, other: "Truth") -> "Truth":
        if self.settled and other.settled:
            return Truth.certain(self.sure | other.sure)
        return Truth(self.sure | other.sure, self.maybe | other.maybe)

    def __invert__(self) -> "Truth":
        if self.settled:
            return Truth.certain(~self.sure)
        return Truth(~self.maybe, ~self.sure)


def compare(op: Comparator, left: Range, right: Range) -> Truth:
    """Where a side has no value, as after a division by zero, the answer is open."""
    match op:
        case "<" | "<=":
            return _below(op, left, right)
        case ">":
            return _below("<", right, left)
        case ">=":
            return _below("<=", right, left)
        case "==":
            return _below("<=", left, right) & _below("<=", right, left)
        case "!=":
            return ~compare("==", left, right)
        case _:
            assert_never(op)


def _below(op: Literal["<", "<="], left: Range, right: Range) -> Truth:
    a, b = _comparable(op, left, right)
    sure = a.hi < b.lo if op == "<" else a.hi <= b.lo
    if left.all_known and right.all_known:
        return Truth.certain(sure)
    surely_not = a.lo >= b.hi if op == "<" else a.lo > b.hi
    return Truth(sure, ~surely_not)


def _comparable(op: Literal["<", "<="], left: Range, right: Range) -> tuple[Range, Range]:
    """Both sides rounded to 9 decimals. Against a threshold, it is enough to move the threshold."""
    if right.is_one_number:
        return left, _edge(float(right.lo), upper=op == "<=")
    if left.is_one_number:
        return _edge(float(left.lo), upper=op == "<"), right
    return left.ticks, right.ticks


@lru_cache(maxsize=4096)
def _edge(threshold: float, upper: bool) -> Range:
    return Range.exact(edge(threshold, upper))


@dataclass(frozen=True, eq=False)
class Words:
    """A text column: each row holds a code for the texts that it may be."""

    codes: Codes
    options: Sequence[Options]

    @staticmethod
    def of(texts: NDArray[Any]) -> "Words":
        """With one text in each row."""
        options, codes = np.unique(texts.astype(str), return_inverse=True)
        return Words(codes, [frozenset([str(text)]) for text in options])

    def texts(self) -> NDArray[Any]:
        """Each row's text. Empty where it is not decided."""
        return np.array([decided(options) or "" for options in self.options], object)[self.codes]

    def at(self, row: Row) -> Options:
        code: int = at(self.codes, row)
        return self.options[code]

    def rows(self, test: Callable[[Options], bool]) -> Mask:
        return rows_where(self.codes, map(test, self.options))

    def among(self, words: Iterable[str]) -> Truth:
        wanted = frozenset(words)
        if len(self.codes) == 1:
            return _one_truth(self.at(0) <= wanted, not self.at(0).isdisjoint(wanted))
        sure = [options <= wanted for options in self.options]
        maybe = [not options.isdisjoint(wanted) for options in self.options]
        if sure == maybe:
            return Truth.certain(rows_where(self.codes, sure))
        return Truth(rows_where(self.codes, sure), rows_where(self.codes, maybe))

    def unless(self, rows: Mask) -> "Words":
        """With no text that can be named in some rows."""
        unnamed = len(self.options)
        codes = np.maximum(small(self.codes, unnamed), rows * small(unnamed, unnamed))
        return Words(codes, [*self.options, frozenset([None])])

    @cached_property
    def known(self) -> Mask:
        return self.rows(lambda options: decided(options) is not None)


def _one_truth(sure: bool, maybe: bool) -> Truth:
    rows = np.array([sure])
    return Truth(rows, rows if sure == maybe else np.array([maybe]))


def decided(options: Options) -> str | None:
    return next(iter(options)) if len(options) == 1 else None


def small(codes: Any, bound: int) -> Codes:
    """In the smallest type that holds numbers up to `bound`."""
    return np.asarray(codes).astype(np.min_scalar_type(bound), copy=False)


def rows_where(codes: Codes, holds: Iterable[bool]) -> Mask:
    """The rows whose code has a property. Only the codes with the rarer answer are looked for."""
    answers = list(holds)
    if len(codes) == 1:
        return np.array([answers[codes[0]]])
    rarer_answer = 2 * sum(answers) <= len(answers)
    rarer_codes = [code for code, answer in enumerate(answers) if answer == rarer_answer]
    if not rarer_codes:
        return np.full(len(codes), answers[codes[0]])
    if len(rarer_codes) > _FEW_CODES:
        return np.array(answers).take(codes)
    rows = reduce(operator.or_, (codes == code for code in rarer_codes))
    return rows if rarer_answer else ~rows


def recoded(codes: Codes, numbers: Sequence[int]) -> Codes:
    return small(numbers, max(numbers)).take(codes)


def distinct(columns: Iterable[tuple[Any, int]], count: int) -> tuple[Codes, list[int]]:
    """Number the different rows of some columns, each given with a bound on its codes.

    Returns each row's number, and one row of each kind. Python then runs once for each kind of
    sample, however many samples there are.
    """
    # Each column adds a digit to a row's key, which stays below `size`.
    key, size = np.zeros(count, np.uint8), 1
    if count == 1:
        return key, [0]
    for codes, bound in columns:
        if size * bound > _DENSE:
            key, rows = _renumber(key, size)
            size = len(rows)
        if bound > 1:
            size *= bound
            key = small(key, size)
            key *= bound
            np.add(key, codes, out=key, casting="unsafe")
    return _renumber(key, size) if size > 1 else (key, [0])


def _renumber(key: Codes, size: int) -> tuple[Codes, list[int]]:
    """The keys that occur, numbered from 0, and one row that has each."""
    if size > min(_DENSE, 64 * len(key)):
        return _renumber_by_sorting(key)
    return _renumber_by_table(key.astype(np.intp), size)


def _renumber_by_sorting(key: Codes) -> tuple[Codes, list[int]]:
    _, rows, numbers = np.unique(key, return_index=True, return_inverse=True)
    return small(numbers, len(rows)), rows.tolist()


def _renumber_by_table(key: Codes, size: int) -> tuple[Codes, list[int]]:
    row_with_key = np.zeros(size, np.uint32)  # counted from 1, so that 0 is no row
    row_with_key[key] = _counting(len(key))
    occurring = (row_with_key > 0).nonzero()[0]
    numbers = np.empty(size, np.min_scalar_type(len(occurring)))
    numbers[occurring] = np.arange(len(occurring))
    return numbers.take(key), (row_with_key[occurring] - 1).tolist()


@lru_cache(maxsize=8)
def _counting(count: int) -> Codes:
    return np.arange(1, count + 1, dtype=np.uint32)


def flagged(masks: Sequence[tuple[Item, Mask]], count: int) -> tuple[Codes, list[list[Item]]]:
    """Code each row by the items whose masks hold for it."""
    live = [(item, np.broadcast_to(mask, count)) for item, mask in masks if mask.any()]
    codes, rows = distinct(((mask.view(np.uint8), 2) for _, mask in live), count)
    lists: list[list[Item]] = [[] for _ in rows]
    for item, mask in live:
        for code in mask[rows].nonzero()[0].tolist():
            lists[code].append(item)
    return codes, lists
