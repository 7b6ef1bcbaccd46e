"""Symbols that are put together from letters which rest on one and the same open answer.

Spelled letter by letter, they would pair a letter for one answer with a letter for another.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import prod

import numpy as np

from soilrules.algebra.columns import Codes
from soilrules.evaluate.decisions import Decision
from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.outcomes import Outcome
from soilrules.rulebook.nodes import Node, reachable, tests
from soilrules.rulebook.ruleset import RuleSet, Table
from soilrules.soil.ranges import Mask, Range

BESIDE = 1e-6
_MOST_CASES = 2000


@dataclass(frozen=True)
class Tangle:
    """Of one rule that gives the class."""

    table: Table
    rule: int
    tables: list[Table]
    """That two of its letters rest on."""
    thresholds: dict[Node, list[Node]]
    """Inputs that two of its letters rest on, each with all that it is compared with."""

    def rows(self, evaluation: Evaluation) -> Mask:
        return evaluation.decisions[self.table.name].rows(lambda o: self.rule in o.rules)

    def cases(self, evaluation: Evaluation, rows: Codes) -> tuple[Codes, Evaluation]:
        """A copy of each sample for each way that the shared answers can fall, and whose it is."""
        choices = [range(len(table.rules)) for table in self.tables]
        places = [list(_places(evaluation, some)) for some in self.thresholds.values()]
        ways = np.array(list(product(*choices, *places))).T
        which, ways = np.arange(len(rows)).repeat(ways.shape[1]), np.tile(ways, len(rows))
        copies = Evaluation(evaluation.rules, evaluation.samples.take(rows[which]))
        for table, rule in zip(self.tables, ways.astype(np.intp), strict=False):
            copies.suppose_decision(_forced(evaluation.decisions[table.name], rows[which], rule))
        for node, x in zip(self.thresholds, ways[len(self.tables) :], strict=True):
            span = evaluation.value(node).take(rows[which])
            copies.suppose_value(node, Range.exact(np.clip(x, span.lo, span.hi)))
        return which, copies


def _places(evaluation: Evaluation, thresholds: list[Node]) -> Iterator[float]:
    for threshold in sorted({float(evaluation.value(node).lo) for node in thresholds}):
        yield from (threshold - BESIDE, threshold, threshold + BESIDE)


def _forced(decision: Decision, rows: Codes, rule: Codes) -> Decision:
    """Each copy fires its rule, or where that is not open to it, one that is."""
    count = len(decision.table.rules)
    stuck = [code for code, o in enumerate(decision.outcomes) if o.gap or o.overlap]
    chosen = np.array(
        [
            [code if code in stuck else _nearest(outcome, k) for k in range(count)]
            for code, outcome in enumerate(decision.outcomes)
        ]
    )
    return Decision(decision.table, chosen[decision.codes[rows], rule], decision.outcomes)


def _nearest(outcome: Outcome, rule: int) -> int:
    return rule if rule in outcome.rules else outcome.rules[0]


@lru_cache(maxsize=256)
def tangles(rules: RuleSet) -> list[Tangle]:
    first = rules.outputs[rules.first_output]
    if first.op != "result":
        return []
    table, found = rules.table_giving[first.value], []
    compared = tests(rule.when for other in rules.tables for rule in other.rules)
    for index, rule in enumerate(table.rules):
        letters = [list(reachable([letter])) for letter in set(rule.then[first.value].args)]
        results = [
            {rules.table_giving[n.value] for n in nodes if n.op == "result"} for nodes in letters
        ]
        inputs = [{n for n in nodes if n.op == "input" and n.kind == "number"} for nodes in letters]
        shared = [other for other in rules.tables if sum(other in some for some in results) > 1]
        uses = Counter(node for some in inputs for node in some)
        thresholds = {
            node: against
            for node, count in uses.items()
            if count > 1 and not any(node in other.inputs_read for other in shared)
            if (against := _thresholds(node, compared))
        }
        cases = prod(len(other.rules) for other in shared)
        cases *= prod(3 * len(set(some)) for some in thresholds.values())
        if 1 < cases <= _MOST_CASES:
            found.append(Tangle(table, index, shared, thresholds))
    return found


def _thresholds(node: Node, compared: list[Node]) -> list[Node]:
    """Empty unless the input is only ever held, as it is, against constants."""
    found = []
    for test in (test for test in compared if test.op != "in"):
        if node in reachable([test], lambda part: part.op != "input"):
            others = [side for side in test.args if side is not node]
            if len(others) != 1 or not others[0].constant:
                return []
            found += others
    return found
