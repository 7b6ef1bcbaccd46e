"""Which rules of a table could still fire, once open conditions are taken together.

Rule by rule, `p40 <= 50` and `p40 > 50` are both open, so a catch-all below them looks possible.
Trying each way that the open comparisons can fall shows that it is not. It also shows whether
there is a way that no rule covers, and which comparisons the answer really waits on.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from typing import Any, TypeAlias

from soilrules.rulebook.nodes import MIRRORED, SIGNS, Node, tests
from soilrules.rulebook.ruleset import Table

Unknown: TypeAlias = tuple[Node, ...]
"""A text, or two numbers whose difference has a sign."""
States: TypeAlias = tuple[frozenset[Any], ...]
"""The words or signs that each unknown of a table may still take."""

_ANY_SIGN = frozenset({-1, 0, 1})
_MAX_STEPS = 20_000  # rule tests, after which every open rule is kept


@dataclass(frozen=True)
class Outcome:
    rules: tuple[int, ...]
    """The rules that may fire."""
    gap: bool = False
    """Whether it may be that none does."""
    overlap: bool = False
    """Whether they all fit at once."""
    waits_on: frozenset[Node] = frozenset()

    @property
    def fired(self) -> int:
        return self.rules[0] if len(self.rules) == 1 and not self.gap else -1


class _TooManyWays(Exception):
    pass


class Narrower:
    def __init__(self, table: Table) -> None:
        self.table = table
        self._indexes: dict[Unknown, int] = {}
        self.tests: dict[Node, tuple[int, frozenset[Any]]] = {}
        for test in tests(rule.when for rule in table.rules):
            self.tests[test] = self._question(test)
        # One quantity held against two others: where it lies against one bears on the other.
        self.links: dict[int, list[tuple[int, int, int]]] = {}
        pairs = [(i, pair) for i, pair in enumerate(self._indexes) if len(pair) == 2]
        for (i, this), (j, other) in combinations(pairs[:40], 2):
            if this[0] is other[0]:
                order = self._index((this[1], other[1]))
                self.links.setdefault(i, []).append((j, order, 1))
                self.links.setdefault(j, []).append((i, order, -1))
        self.unknowns = list(self._indexes)
        self.outcome = lru_cache(maxsize=20_000)(self._outcome)

    def _question(self, test: Node) -> tuple[int, frozenset[Any]]:
        """The unknown that a test asks about, and the words or signs for which it holds."""
        if test.op == "in":
            return self._index(test.args), frozenset(test.value)
        unknown, op = test.args, test.comparator
        if unknown[0].constant or unknown[::-1] in self._indexes:
            unknown, op = unknown[::-1], MIRRORED[op]
        return self._index(unknown), frozenset(SIGNS[op])

    def _index(self, unknown: Unknown) -> int:
        return self._indexes.setdefault(unknown, len(self._indexes))

    def _outcome(self, candidates: tuple[int, ...], states: States) -> Outcome:
        """`candidates` are the rules that the engine found true or open."""
        sure = tuple(k for k in candidates if self._holds(self.table.rules[k].when, states) is True)
        if len(sure) > 1 and not self.table.first:
            return Outcome(sure, overlap=True)
        try:
            _, ends, splits = self._explore(candidates, states, iter(range(_MAX_STEPS)))
        except (_TooManyWays, RecursionError):
            ends = {*candidates} if sure else {*candidates, -1}
            splits = {index for index, _ in self.tests.values() if len(states[index]) > 1}
        waits_on = frozenset(node for index in splits for node in self.unknowns[index])
        return Outcome(tuple(sorted(ends - {-1})), -1 in ends or not ends, waits_on=waits_on)

    def _explore(
        self, candidates: tuple[int, ...], states: States, steps: Iterator[int]
    ) -> tuple[Any, set[int], set[int]]:
        """The tree of choices, the rules at its ends (-1 for none), and the unknowns in it."""
        live, turn = [], None
        for k in candidates:
            if next(steps, None) is None:
                raise _TooManyWays
            holds = self._holds(self.table.rules[k].when, states)
            if holds is not False:
                live.append(k)
            if holds is True and self.table.first:
                break
            if turn is None and not isinstance(holds, bool):
                turn = holds
        if turn is None:
            return tuple(live), set(live or [-1]), set()
        branches = [
            self._explore(tuple(live), narrowed, steps)
            for value in sorted(states[turn], key=str)
            if all(narrowed := self._assume(states, turn, value))
        ]
        if not branches:
            return (), set(), set()
        if all(branch[0] == branches[0][0] for branch in branches):
            return branches[0]
        trees, ends, splits = zip(*branches, strict=True)
        return (turn, trees), set().union(*ends), {turn}.union(*splits)

    def _holds(self, node: Node, states: States, seen: Any = None) -> bool | int:
        """True, False, or the index of an unknown that keeps it open."""
        if node in self.tests:
            index, wanted = self.tests[node]
            state = states[index]
            return True if state <= wanted else False if state.isdisjoint(wanted) else index
        seen = {} if seen is None else seen
        if node.op == "fact":
            if node not in seen:
                seen[node] = self._holds(node.args[0], states, seen)
            return seen[node]  # type: ignore[no-any-return]
        if node.op == "not":
            inner = self._holds(node.args[0], states, seen)
            return not inner if isinstance(inner, bool) else inner
        decisive = node.op == "or"
        answer: bool | int = not decisive
        for arg in node.args:
            if (part := self._holds(arg, states, seen)) is decisive:
                return decisive
            if isinstance(answer, bool) and not isinstance(part, bool):
                answer = part
        return answer

    def _assume(self, states: States, index: int, value: Any) -> States:
        narrowed = list(states)
        narrowed[index] = frozenset([value])
        for other, order, way in self.links.get(index, ()):
            narrowed[other] &= {s for sign in states[order] for s in _through(value, sign * way)}
        return tuple(narrowed)


def _through(first: int, second: int) -> frozenset[int]:
    """The signs of x - b, given those of x - a and of a - b."""
    return _ANY_SIGN if first * second < 0 else frozenset([first or second])


@lru_cache(maxsize=256)
def narrower(table: Table) -> Narrower:
    return Narrower(table)
