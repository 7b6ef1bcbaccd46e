"""Whether a rule set is as shipped, and if not, which standard it amends and how.

A set is known by its content. Its id, title and version are only what its author says of it.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from soilrules.rulebook import library
from soilrules.rulebook.amendments import Amendment, Change, amendments
from soilrules.rulebook.nodes import Node, Op, reachable
from soilrules.rulebook.ruleset import Rule, RuleSet, Table
from soilrules.wording import abridged, english_list

_NAMED_NODES: tuple[Op, ...] = ("parameter", "fact", "text", "input")


@dataclass(frozen=True)
class Lineage:
    rules: RuleSet
    standard: RuleSet | None
    """The set that it is held against: itself if it is as shipped, and None if it is original."""

    @property
    def as_shipped(self) -> bool:
        return self.standard is self.rules

    @cached_property
    def amendments(self) -> list[Amendment]:
        if self.standard is None or self.as_shipped:
            return []
        return amendments(self.standard, self.rules)

    @property
    def standard_name(self) -> str:
        if self.standard is None:
            return ""
        if is_as_shipped(self.standard):
            is_current = library.load(self.standard.id).sha256 == self.standard.sha256
            version = "" if is_current else f" of version {self.standard.spec.version}"
            return f"the shipped {self.standard.id}{version}"
        return f"its parent {self.standard.id}"

    def standing(self, most: int = 1000) -> str:
        """What is said of the set wherever it is named."""
        used = [f"{s.id} ({lineage(s).standing(most)})" for s in self.rules.used]
        own = self._own_standing(most)
        return f"{own}, and uses {english_list(used)}" if used else own

    def _own_standing(self, most: int) -> str:
        if self.as_shipped:
            return "as shipped"
        if self.standard is None:
            return "not a shipped set"
        namesake = ""
        if self.rules.id != self.standard.id and self.rules.id in library.shipped_ids():
            namesake = f"not the shipped {self.rules.id}, but "
        lines = [line for amendment in self.amendments for line in amendment.lines()]
        if not lines:
            return f"{namesake}a copy of {self.standard_name}, with the same rules"
        return f"{namesake}amended from {self.standard_name} ({abridged(lines, most)})"

    @cached_property
    def _in_force(self) -> dict[tuple[str, str], Amendment]:
        return {(a.kind, a.name): a for a in self.amendments if a.substance}

    def of(self, kind: str, name: str) -> Amendment | None:
        """The amendment of one entry, if it is more than a change of words."""
        return self._in_force.get((kind, name))

    def read_by(self, nodes: Iterable[Node]) -> list[Amendment]:
        """The amended names in some expressions. Another table's results answer for themselves."""
        if not self._in_force:
            return []
        inside = reachable(nodes, lambda node: node.op != "result")
        found = (self.of(node.op, node.value) for node in inside if node.op in _NAMED_NODES)
        return [amendment for amendment in found if amendment]

    def of_rule(self, rule: Rule) -> list[Amendment]:
        """The rule's own amendment, and those of what it reads."""
        own = self.of("rule", rule.name)
        read = self.read_by([rule.when, *rule.then.values()])
        return [own, *read] if own else read

    def of_table(self, table: Table) -> list[Amendment]:
        """What lets a rule fire that was itself left alone: a new order, or a rule taken away."""
        own = self.of("table", table.name)
        found = [own] if own and own.change is Change.CHANGED else []
        for amendment in self._in_force.values():
            removed = amendment.kind == "rule" and amendment.change is Change.REMOVED
            if removed and table.first and amendment.name.startswith(f"{table.name}."):
                found.append(amendment)
        return found


@lru_cache(maxsize=256)
def lineage(rules: RuleSet) -> Lineage:
    eldest = rules
    for ancestor in _ancestry(rules):
        if is_as_shipped(ancestor):
            return Lineage(rules, ancestor)
        eldest = ancestor
    original = _copied_from(eldest)
    if original is None and eldest is not rules:
        original = eldest
    return Lineage(rules, original)


def is_as_shipped(rules: RuleSet) -> bool:
    """By this release or by an earlier one."""
    return any(edition.sha256 == rules.sha256 for edition in library.editions(rules.id))


def _ancestry(rules: RuleSet | None) -> Iterator[RuleSet]:
    while rules is not None:
        yield rules
        rules = rules.parent


def _copied_from(rules: RuleSet) -> RuleSet | None:
    """The shipped set that one without a parent takes its id or most of its rules from."""
    candidates = list(library.editions(rules.id))
    if not candidates:
        own = _rule_names(rules)
        for name in library.shipped_with_tables(rules.spec.tables):
            for edition in library.editions(name):
                theirs = _rule_names(edition)
                if 2 * len(own & theirs) > len(theirs):
                    candidates.append(edition)
    return min(candidates, key=lambda edition: len(amendments(edition, rules)), default=None)


def _rule_names(rules: RuleSet) -> set[str]:
    return {rule.name for table in rules.tables for rule in table.rules}
