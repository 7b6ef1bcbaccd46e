"""Numbers shown briefly, but never so that they seem to contradict a comparison."""

import math
from collections.abc import Callable, Mapping
from functools import cache, lru_cache, partial
from weakref import WeakKeyDictionary

import numpy as np

from soilrules.algebra.columns import Codes
from soilrules.caching import cached_method, cached_property
from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import SIGNS, Node, reachable
from soilrules.soil.ranges import TICKS, Mask, Range, Row, at
from soilrules.views.stencils import Stencil
from soilrules.wording import plain

_MOST = 9  # decimals
_ROUNDING = 0.0051  # the most by which showing a value can move it


Decimals = dict[float, int]
"""Of the values that need more than usual."""


class _Column:
    """What is asked of a column of numbers, found once for all its rows."""

    def __init__(self, value: Range, decimals: Mapping[int, Decimals]) -> None:
        self._values, self._decimals = value.ticks.lo / TICKS, decimals
        self.is_exact = value.ticks.lo == value.ticks.hi
        self.sign = np.where(self.is_exact & np.isfinite(self._values), np.sign(self._values), 0)

    def sizes(self, rows: Codes) -> list[str]:
        """As they are written, less the sign."""
        found: list[str] = self._sizes[rows].tolist()
        return found

    @cached_property
    def _sizes(self) -> np.ndarray:
        finite = np.where(np.isfinite(self._values), self._values, 0)
        values, codes = np.unique(finite, return_inverse=True)
        texts = np.array([_usual(value).lstrip("-") for value in values.tolist()], object)[codes]
        for row, decimals in self._decimals.items():
            texts[row] = _written(finite[row].item(), decimals).lstrip("-")
        return texts


class _Block:
    """What the figures of an evaluation's samples share."""

    def __init__(self, evaluation: Evaluation) -> None:
        close = np.flatnonzero(_close_calls(evaluation)).tolist()
        self.decimals = {row: more for row in close if (more := _more_decimals(evaluation, row))}
        self.unusual = np.full(evaluation.count, -1)
        """The row's own number, where it has such decimals."""
        self.unusual[list(self.decimals)] = list(self.decimals)
        self.column = cache(partial(_Column, decimals=self.decimals))


_BLOCKS: WeakKeyDictionary[Evaluation, _Block] = WeakKeyDictionary()


@np.errstate(all="ignore")
def _close_calls(evaluation: Evaluation) -> Mask:
    """The samples that may need more decimals than usual."""
    rows = np.zeros(evaluation.count, bool)
    for node in evaluation.rules.comparisons:
        sides = [evaluation.value(arg).ticks for arg in node.args]
        for a in (sides[0].lo / TICKS, sides[0].hi / TICKS):
            if node.op in SIGNS:
                for b in (sides[1].lo / TICKS, sides[1].hi / TICKS):
                    rows |= (a != b) & (np.abs(a - b) < 2 * _ROUNDING)
            else:
                from_half = np.abs(a * 10**node.value % 1 - 0.5)
                rows |= (from_half > 0) & (from_half < _ROUNDING * 10**node.value)
    return rows


def _more_decimals(evaluation: Evaluation, row: int) -> Decimals:
    decimals: Decimals = {}

    def places(value: float) -> int:
        return decimals.get(value) or _usual_places(value)

    def shown(value: float) -> float:
        return round(value, places(value))

    pairs, rounded = set(), set()
    for node in evaluation.rules.comparisons:
        ends = [_ends(evaluation.value(arg), row) for arg in node.args]
        if node.op in SIGNS:
            pairs |= {(a, b) for a in ends[0] for b in ends[1] if a != b and abs(a - b) < 1}
        else:
            rounded |= {(value, 10**node.value) for value in ends[0] if math.isfinite(value)}
    for _ in range(_MOST):
        unclear = {v for a, b in pairs if (shown(a) - shown(b)) * (a - b) <= 0 for v in (a, b)}
        unclear |= {v for v, by in rounded if _half_up(shown(v) * by) != _half_up(v * by)}
        if not unclear:
            break
        decimals |= {value: min(places(value) + 1, _MOST) for value in unclear}
    return decimals


def _ends(value: Range, row: Row) -> tuple[float, float]:
    lo, hi = value.ticks.at(row)
    return lo / TICKS, hi / TICKS


def _written(value: float, decimals: Decimals | None) -> str:
    if decimals and value in decimals:
        return plain(round(value, decimals[value]))
    return _usual(value)


@lru_cache(maxsize=1 << 16)
def _usual(value: float) -> str:
    return plain(round(value, _usual_places(value)))


def _usual_places(value: float) -> int:
    if value == 0 or float(f"{value:.6g}") == value:
        return _MOST  # as it was typed
    return max(2, 2 - math.floor(math.log10(abs(value))))


class Figures:
    """How one sample's numbers are written. A value looks the same wherever it appears."""

    def __init__(self, evaluation: Evaluation, row: Row) -> None:
        self.evaluation, self.row = evaluation, row
        if evaluation not in _BLOCKS:
            _BLOCKS[evaluation] = _Block(evaluation)
        self._block = _BLOCKS[evaluation]

    def ends(self, node: Node) -> tuple[float, float]:
        return _ends(self.evaluation.value(node), self.row)

    def number(self, value: float) -> str:
        if not math.isfinite(value):
            return "unknown"
        if value == round(value, 2):  # it needs no more, so a stencil need not depend on the row
            return plain(value)
        decimals = self._block.decimals.get(at(self._block.unusual, self.row))
        return _written(round(value, _MOST), decimals)

    def shown(self, value: Range) -> str:
        """On a stencil, a blank stands for any number of the same sign."""
        column, row = self._block.column(value), self.row
        if isinstance(row, Stencil) and np.size(column.sign) > 1 and (sign := at(column.sign, row)):
            return ("-" if sign < 0 else "") + row.blank(column.sizes)
        return self.span(*_ends(value, row))

    @cached_method
    def of(self, node: Node) -> str:
        return "unknown" if self.is_unknown(node) else self.shown(self.evaluation.value(node))

    def is_exact(self, node: Node) -> bool:
        return bool(at(self._block.column(self.evaluation.value(node)).is_exact, self.row))

    def are_equal(self, first: Node, second: Node) -> bool:
        a, b = (self.evaluation.value(node).ticks for node in (first, second))
        return bool(at((a.lo == b.lo) & (a.hi == b.hi), self.row))

    def is_untested(self, node: Node) -> bool:
        if node.op != "input" or node.args or node.kind != "number":
            return False
        return not self.evaluation.given_at(node, self.row)

    @cached_method
    def is_unknown(self, node: Node) -> bool:
        """Its bounds come from what any soil could be, so they would tell a reader nothing."""
        if self.is_exact(node):
            return False
        return any(map(self._is_blank, reachable([node], self._is_worked_out_loosely)))

    def _is_worked_out_loosely(self, node: Node) -> bool:
        if node.kind != "number" or self.is_exact(node):
            return False
        given = self.evaluation.samples.numbers.get(node.value) if node.op == "input" else None
        return given is None or not at(given.present, self.row)

    def _is_blank(self, node: Node) -> bool:
        if not self._is_worked_out_loosely(node):
            return False
        if node.op in ("passing", "oversize"):
            return self.ends(node) == (0, 100)
        if node.op == "result":
            rules = self.evaluation.decision(node).table.rules
            fitting = self.evaluation.decision(node).at(self.row).rules
            return any(self.is_unknown(rules[index].then[node.value]) for index in fitting)
        return node.op == "d" or self.is_untested(node)

    def span(self, lo: float, hi: float) -> str:
        if math.isnan(lo) or math.isnan(hi) or (math.isinf(lo) and math.isinf(hi)):
            return "unknown"
        if round(lo, _MOST) == round(hi, _MOST):
            return self.number(lo)
        low = _open_end(lo, -1, "over", self.number)
        high = _open_end(hi, 1, "under", self.number)
        if math.isinf(hi) or math.isinf(lo):
            return f"{low} or more" if math.isinf(hi) else f"{high} or less"
        return f"{low} to {high}"


def _half_up(value: float) -> int:
    return math.floor(round(value, _MOST) + 0.5)


def _open_end(value: float, way: int, word: str, number: Callable[[float], str]) -> str:
    """`<5` is held as ending a billionth short of 5."""
    beyond = round(value + way * 1e-9, _MOST)
    if math.isfinite(value) and beyond == round(beyond, 4):
        return f"{word} {plain(beyond)}"
    return number(value)
