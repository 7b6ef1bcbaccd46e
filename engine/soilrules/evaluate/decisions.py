"""What a decision table decided for each sample, and the results that follow."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import numpy as np

from soilrules.algebra.columns import (
    Codes,
    Options,
    Truth,
    Words,
    distinct,
    recoded,
    rows_where,
    small,
)
from soilrules.caching import cached_property
from soilrules.evaluate.outcomes import Outcome, narrower
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import Rule, Table
from soilrules.rulebook.templates import spellings
from soilrules.soil.ranges import ABSENT, NOWHERE, Mask, Range, Row, at, everywhere

Value = Callable[[Node], Any]
_SIGN_SETS = [frozenset(s - 1 for s in range(3) if bits >> s & 1) for bits in range(8)]


@dataclass(frozen=True, eq=False)
class Decision:
    """The trace of one table. A code below the number of rules is the rule that fired."""

    table: Table
    codes: Codes
    outcomes: Sequence[Outcome]

    def at(self, row: Row) -> Outcome:
        code: int = at(self.codes, row)
        return self.outcomes[code]

    def rows(self, test: Callable[[Outcome], bool]) -> Mask:
        return rows_where(self.codes, map(test, self.outcomes))

    @cached_property
    def unsettled(self) -> Sequence[Outcome]:
        return self.outcomes[len(self.table.rules) :]

    def giving(self, name: str) -> dict[Node, Mask]:
        """Each value that a rule gives a result, and the rows where such a rule may fire."""
        rules: dict[Node, set[int]] = {}
        for index, rule in enumerate(self.table.rules):
            rules.setdefault(rule.then[name], set()).add(index)
        return {
            value: rows_where(self.codes, (not some.isdisjoint(o.rules) for o in self.outcomes))
            for value, some in rules.items()
        }

    @cached_property
    def _sole_rule(self) -> Rule | None:
        """The rule that fired for every sample, if there is one."""
        code = int(self.codes[0])
        if code < len(self.table.rules) and everywhere(self.codes == code):
            return self.table.rules[code]
        return None

    def numbers(self, name: str, value: Value) -> Range:
        if self._sole_rule:
            sole: Range = value(self._sole_rule.then[name])
            return sole
        result, taken = ABSENT, NOWHERE
        for formula, rows in self.giving(name).items():
            if rows.any():
                given: Range = value(formula)
                if (shared := rows & taken).any():
                    hull = Range(np.minimum(result.lo, given.lo), np.maximum(result.hi, given.hi))
                    given = hull.where(shared, given)
                result, taken = given.where(rows, result), taken | rows
        return ABSENT.where(self.rows(lambda outcome: outcome.gap or outcome.overlap), result)

    def words(self, name: str, value: Value) -> Words:
        if self._sole_rule:
            text = self._sole_rule.then[name]
            return compose(text, [value(arg) for arg in text.args], len(self.codes))
        values = [rule.then[name] for rule in self.table.rules]
        embedded: dict[Node, Words] = {arg: value(arg) for node in values for arg in node.args}
        codes, outcomes, seen = self._mixes(embedded)
        unmatched: Options = frozenset(["" if self.table.spec.partial else None])
        texts = []
        for mix, outcome in enumerate(outcomes):
            options = unmatched if outcome.gap else frozenset()
            for node in (values[index] for index in outcome.rules):
                options |= _texts(node, tuple(seen[arg][mix] for arg in node.args))
            texts.append(options)
        return _merged(codes, texts)

    def _mixes(
        self, embedded: dict[Node, Words]
    ) -> tuple[Codes, Sequence[Outcome], dict[Node, list[Options]]]:
        """Each row's mix of outcome and embedded texts, then the outcome and texts of each mix."""
        if not embedded:
            return self.codes, self.outcomes, {}
        columns = [(words.codes, len(words.options)) for words in embedded.values()]
        codes, rows = distinct([(self.codes, len(self.outcomes)), *columns], len(self.codes))
        outcomes = [self.outcomes[code] for code in self.codes[rows].tolist()]
        return codes, outcomes, {arg: _options(words, rows) for arg, words in embedded.items()}


def compose(node: Node, embedded: Sequence[Words], count: int) -> Words:
    """A template or list, spelled once for each mix of the texts that it embeds."""
    codes, rows = distinct(((words.codes, len(words.options)) for words in embedded), count)
    seen = [_options(words, rows) for words in embedded]
    return _merged(codes, [_texts(node, tuple(s[k] for s in seen)) for k in range(len(rows))])


def _options(words: Words, rows: list[int]) -> list[Options]:
    return [words.options[code] for code in words.codes[rows].tolist()]


def _merged(codes: Codes, options: list[Options]) -> Words:
    numbering: dict[Options, int] = {}
    numbers = [numbering.setdefault(texts, len(numbering)) for texts in options]
    if len(numbering) < len(numbers):
        codes = recoded(codes, numbers)
    return Words(codes, list(numbering))


@lru_cache(maxsize=50_000)
def _texts(node: Node, embedded: tuple[Options, ...]) -> Options:
    named = [[word for word in options if word is not None] for options in embedded]
    texts: Options = frozenset(spellings(node, dict(zip(node.args, named, strict=True))))
    return texts | {None} if any(None in options for options in embedded) else texts


def decide(table: Table, matches: Sequence[Truth], value: Value, count: int) -> Decision:
    """`matches` holds, for each rule, whether each sample meets its condition."""
    live = [(index, match) for index, match in enumerate(matches) if not match.never]
    if live and (table.first or len(live) == 1) and everywhere(live[0][1].sure):
        fired = np.full(count, live[0][0], np.min_scalar_type(len(matches)))
        return Decision(table, fired, _certain(len(matches)))
    fitting, fired = np.zeros((2, count), np.min_scalar_type(len(matches)))
    doubtful, unclaimed = np.zeros(count, bool), np.ones(count, bool)
    for index, match in live:
        fits = match.maybe & unclaimed if table.first else match.maybe
        if not match.settled:
            doubtful |= fits & ~match.sure
        if table.first:
            unclaimed &= ~match.sure
        fitting += fits.view(np.uint8)
        fired += fits.view(np.uint8) * fired.dtype.type(index)
    outcomes = {outcome: outcome.fired for outcome in _certain(len(matches))}
    if len(rows := np.flatnonzero(doubtful | (fitting != 1))):
        kinds, found = _narrow(table, matches, value, rows)
        numbers = [outcomes.setdefault(outcome, len(outcomes)) for outcome in found]
        fired = small(fired, len(outcomes))
        fired[rows] = recoded(kinds, numbers)
    return Decision(table, fired, list(outcomes))


@lru_cache(maxsize=256)
def _certain(rules: int) -> list[Outcome]:
    return [Outcome((index,)) for index in range(rules)]


def _narrow(
    table: Table, matches: Sequence[Truth], value: Value, rows: Codes
) -> tuple[Codes, list[Outcome]]:
    def pick(column: Any, chosen: Codes = rows) -> Any:
        return np.full(len(chosen), column) if np.size(column) == 1 else column.take(chosen)

    @cache
    def ticks_of(side: Node) -> Range:
        whole: Range = value(side)
        return whole.take(rows).ticks

    narrowing = narrower(table)
    columns: list[tuple[Any, Sequence[frozenset[Any]]]] = []
    for unknown in narrowing.unknowns:
        if len(unknown) == 1:
            words: Words = value(unknown[0])
            columns.append((pick(words.codes), words.options))
        else:
            a, b = map(ticks_of, unknown)
            below, above = ~(a.lo >= b.hi), ~(a.hi <= b.lo)
            level = ~((a.lo > b.hi) | (a.hi < b.lo))
            bits = [np.full(len(rows), sign).view(np.uint8) for sign in (below, level, above)]
            columns.append((bits[0] + bits[1] * 2 + bits[2] * 4, _SIGN_SETS))
    varying = [(codes, len(states)) for codes, states in columns if (codes != codes[0]).any()]
    kinds, examples = distinct(varying, len(rows))
    possible = np.array([pick(match.maybe, rows[examples]) for match in matches]).T.tolist()
    states = [[options[code] for code in codes[examples].tolist()] for codes, options in columns]
    return kinds, [
        narrowing.outcome(
            tuple(index for index, maybe in enumerate(fits) if maybe),
            tuple(column[k] for column in states),
        )
        for k, fits in enumerate(possible)
    ]
