"""Numbers shown briefly, but never so that they seem to contradict a comparison."""

import math
from collections.abc import Callable
from functools import cache

from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import SIGNS, Node, reachable
from soilrules.soil.ranges import TICKS, at
from soilrules.wording import plain

_MOST = 9  # decimals


class Figures:
    """How one sample's numbers are written. A value looks the same wherever it appears."""

    def __init__(self, evaluation: Evaluation, row: int) -> None:
        self.evaluation, self.row = evaluation, row
        self._decimals: dict[float, int] = {}
        self.ends, self.of = cache(self._ends), cache(self._of)
        self.is_unknown = cache(self._is_unknown)
        pairs, rounded = set(), set()
        for node in evaluation.rules.comparisons:
            ends = [self.ends(arg) for arg in node.args]
            if node.op in SIGNS:
                pairs |= {(a, b) for a in ends[0] for b in ends[1] if a != b and abs(a - b) < 1}
            else:
                rounded |= {(value, 10**node.value) for value in ends[0] if math.isfinite(value)}
        for _ in range(_MOST):
            unclear = {
                v
                for a, b in pairs
                if (self._shown(a) - self._shown(b)) * (a - b) <= 0
                for v in (a, b)
            }
            unclear |= {v for v, by in rounded if _half_up(self._shown(v) * by) != _half_up(v * by)}
            if not unclear:
                break
            self._decimals |= {value: min(self._places(value) + 1, _MOST) for value in unclear}

    def _ends(self, node: Node) -> tuple[float, float]:
        lo, hi = self.evaluation.value(node).ticks.at(self.row)
        return lo / TICKS, hi / TICKS

    def _places(self, value: float) -> int:
        if value in self._decimals:
            return self._decimals[value]
        if value == 0 or float(f"{value:.6g}") == value:
            return _MOST  # as it was typed
        return max(2, 2 - math.floor(math.log10(abs(value))))

    def _shown(self, value: float) -> float:
        return round(value, self._places(value))

    def number(self, value: float) -> str:
        return plain(self._shown(round(value, _MOST))) if math.isfinite(value) else "unknown"

    def _of(self, node: Node) -> str:
        return "unknown" if self.is_unknown(node) else self.span(*self.ends(node))

    def is_exact(self, node: Node) -> bool:
        lo, hi = self.ends(node)
        return round(lo, _MOST) == round(hi, _MOST)

    def is_untested(self, node: Node) -> bool:
        if node.op != "input" or node.args or node.kind != "number":
            return False
        return not self.evaluation.given_at(node, self.row)

    def _is_unknown(self, node: Node) -> bool:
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
