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

    @property
    def case_count(self) -> int:
        """Each table may fire any rule. An input may lie on a threshold, or on either side."""
        answers = prod(len(table.rules) for table in self.tables)
        return answers * prod(3 * len(set(some)) for some in self.thresholds.values())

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
    table = rules.table_giving[first.value]
    compared = tests(rule.when for other in rules.tables for rule in other.rules)
    found = []
    for index, rule in enumerate(table.rules):
        letters = set(rule.then[first.value].args)
        uses = Counter(node for letter in letters for node in reachable([letter]))
        tables = _shared_tables(rules, letters)
        inputs = [node for node, count in uses.items() if count > 1 and _is_apart(node, tables)]
        thresholds = {node: some for node in inputs if (some := _thresholds(node, compared))}
        tangle = Tangle(table, index, tables, thresholds)
        if 1 < tangle.case_count <= _MOST_CASES:
            found.append(tangle)
    return found


def _shared_tables(rules: RuleSet, letters: set[Node]) -> list[Table]:
    """Those that more than one of the letters rests on."""
    uses: Counter[Table] = Counter()
    for letter in letters:
        results = (node for node in reachable([letter]) if node.op == "result")
        uses.update({rules.table_giving[node.value] for node in results})
    return [table for table in rules.tables if uses[table] > 1]


def _is_apart(node: Node, tables: list[Table]) -> bool:
    """Whether it is a measured number that none of the tables reads."""
    is_measured = node.op == "input" and node.kind == "number"
    return is_measured and not any(node in table.inputs_read for table in tables)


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
