"""The rules that would have given a sample another class, followed back through the tables."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import GUARDED, SIGNS, Node
from soilrules.rulebook.ruleset import Rule, Table
from soilrules.rulebook.templates import Texts, spellings
from soilrules.soil.ranges import Row

_MOST = 60


@dataclass(frozen=True)
class Miss:
    table: Table
    rule: Rule
    fits: bool
    """If so, an earlier rule took the sample."""
    depth: int


def deciding(evaluation: Evaluation, row: Row, condition: Node) -> list[Node]:
    """The comparisons that make a condition true, false or open for one sample."""
    found, seen, queue = [], set(), [condition]
    while queue:
        if (node := queue.pop()) in seen:
            continue
        seen.add(node)
        if node.op in SIGNS or node.op == "in":
            found.append(node)
        elif node.value == GUARDED and node.op == "and" and evaluation.value(node.args[0]).at(row):
            queue.append(node.args[1])
        elif node.op in ("and", "or"):
            holds = evaluation.value(node).at(row)
            queue += [arg for arg in reversed(node.args) if evaluation.value(arg).at(row) == holds]
        else:
            queue += node.args
    return found


def misses(evaluation: Evaluation, row: Row, wanted: str) -> list[Miss]:
    first = evaluation.rules.outputs[evaluation.rules.first_output]
    found: dict[Rule, Miss] = {}
    for miss in islice(_missed(evaluation, row, first, (wanted,), 0), _MOST):
        found.setdefault(miss.rule, miss)
    return list(found.values())


def _missed(
    evaluation: Evaluation, row: Row, subject: Node, wanted: tuple[str, ...], depth: int
) -> Iterator[Miss]:
    def embedded(value: Node) -> Iterator[Miss]:
        for way in _ways(evaluation.rules.texts, value, wanted):
            for arg, word in way.items():
                if word not in evaluation.value(arg).at(row):
                    yield from _missed(evaluation, row, arg, (word,), depth)

    if subject.op == "text":
        yield from embedded(subject.args[0])
    if subject.op != "result":
        return
    decision = evaluation.decision(subject)
    for index, rule in enumerate(decision.table.rules):
        if not _ways(evaluation.rules.texts, rule.then[subject.value], wanted):
            continue
        if evaluation.value(rule.when).at(row) is False:
            yield Miss(decision.table, rule, False, depth)
            for test in deciding(evaluation, row, rule.when):
                if test.op == "in" and evaluation.value(test).at(row) is False:
                    yield from _missed(evaluation, row, test.args[0], test.value, depth + 1)
        elif index not in decision.at(row).rules:
            yield Miss(decision.table, rule, True, depth)
        yield from embedded(rule.then[subject.value])


@lru_cache(maxsize=4096)
def _ways(texts: Texts, value: Node, wanted: tuple[str, ...]) -> list[dict[Node, str]]:
    """What the embedded texts would have to be, for a result to be one of those wanted."""
    spelled = spellings(value, {arg: texts.of(arg) for arg in value.args})
    return [spelled[word] for word in wanted if word in spelled]
