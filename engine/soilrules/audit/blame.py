"""Which edited rule made a sample change."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from soilrules.rulebook.nodes import GUARDED, Node
from soilrules.rulebook.ruleset import Rule, RuleSet
from soilrules.run.messages import split


@dataclass(frozen=True)
class EditedRules:
    """By name. An edit to a parameter or a fact is an edit to each rule that reads it."""

    conditions: set[str]
    results: set[str]

    @classmethod
    def between(cls, old: RuleSet, new: RuleSet) -> "EditedRules":
        was, now, meaning = _rules(old), _rules(new), _Meanings()
        conditions, results = was.keys() ^ now.keys(), set()
        for name in was.keys() & now.keys():
            if meaning.of(was[name].when) != meaning.of(now[name].when):
                conditions.add(name)
            if meaning.of_results(was[name]) != meaning.of_results(now[name]):
                results.add(name)
        return cls(conditions, results)

    def blame(self, old_trace: str | None, new_trace: str | None) -> str:
        """The first turn that an edited rule took, or else the first turn of any."""
        turns = list(self._turns(_by_table(old_trace), _by_table(new_trace)))
        at_an_edit = [text for text, edited in turns if edited]
        others = [text for text, _ in turns]
        return next(iter([*at_an_edit, *others]), "the same rules, with changed results")

    def _turns(self, was: dict[str, str], now: dict[str, str]) -> Iterator[tuple[str, bool]]:
        for table, step in now.items():
            if was.get(table, step) != step:
                yield f"{was[table]} → {step}", not self.conditions.isdisjoint([was[table], step])
            elif table in was and step in self.results:
                yield f"{step} gives another result", True
        for table, step in now.items():
            if table not in was:
                yield f"{step} now fires", step in self.conditions or step in self.results
        for table, step in was.items():
            if table not in now:
                yield f"{step} no longer fires", step in self.conditions or step in self.results


class _Meanings:
    """Numbers expressions, so that those of two sets that say the same are equal."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[Any, ...], int] = {}
        self._known: dict[Node, int] = {}

    def of(self, node: Node) -> int:
        if node.op == "and" and node.value == GUARDED:
            own = node.args[1:]
            return self.of(own[0]) if len(own) == 1 else self._number("and", None, own)
        if node not in self._known:
            args = () if node.op == "result" else node.args
            self._known[node] = self._number(node.op, node.value, args)
        return self._known[node]

    def of_results(self, rule: Rule) -> dict[str, int]:
        return {name: self.of(node) for name, node in rule.then.items()}

    def _number(self, op: str, value: Any, args: tuple[Node, ...]) -> int:
        key = (op, value, *map(self.of, args))
        return self._numbers.setdefault(key, len(self._numbers))


def _rules(rules: RuleSet) -> dict[str, Rule]:
    return {rule.name: rule for table in rules.tables for rule in table.rules}


def _by_table(trace: str | None) -> dict[str, str]:
    return {step.split(".")[0]: step for step in split(trace)}
