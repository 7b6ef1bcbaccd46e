"""A rule set that has been checked and is ready to run."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from soilrules.rulebook import schema
from soilrules.rulebook.document import Place
from soilrules.rulebook.nodes import SIGNS, Node, reachable
from soilrules.rulebook.scope import InputScope
from soilrules.rulebook.specifications import Specification
from soilrules.rulebook.templates import Texts, filled_in
from soilrules.wording import plain


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    """As the trace has it: table.rule."""
    spec: schema.Rule
    when: Node
    then: dict[str, Node]
    clause: str
    place: Place


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    spec: schema.Table
    rules: tuple[Rule, ...]
    results: dict[str, Node]
    place: Place

    @property
    def first(self) -> bool:
        return self.spec.hit == "first"

    @cached_property
    def results_read(self) -> list[set[str]]:
        """For each rule, the results of other tables that it reads."""
        return [results_in([rule.when, *rule.then.values()]) for rule in self.rules]

    @cached_property
    def inputs_read(self) -> set[Node]:
        return inputs_in([node for rule in self.rules for node in (rule.when, *rule.then.values())])

    @cached_property
    def clauses(self) -> list[list[tuple[Node, set[str]]]]:
        """For each rule, the parts that `and` joins, each with the results that it reads."""
        parts = [rule.when.args if rule.when.op == "and" else (rule.when,) for rule in self.rules]
        return [[(part, results_in([part])) for part in some] for some in parts]


@dataclass(frozen=True, eq=False)
class Check:
    spec: schema.Check
    when: Node
    says: list[str | Node]
    """Its words, and the values among them."""


@dataclass(frozen=True, eq=False)
class RuleSet:
    spec: schema.RuleFile
    """With `extends` resolved."""
    scope: InputScope
    texts: Texts
    tables: tuple[Table, ...]
    """Each after those that it reads."""
    checks: tuple[Check, ...]
    outputs: dict[str, Node]
    example_places: list[Place]
    parent: "RuleSet | None" = None
    further_outputs: dict[str, Node] = field(default_factory=dict)
    known: list[list[tuple[Node, Node]]] = field(default_factory=list)
    """For each part, its conditions and their texts."""
    specifications: tuple[Specification, ...] = ()
    used: "tuple[RuleSet, ...]" = ()

    @property
    def id(self) -> str:
        return self.spec.id

    @property
    def first_output(self) -> str:
        return next(iter(self.outputs))

    @cached_property
    def decided_outputs(self) -> dict[str, Node]:
        """All but the list of failures, which only quotes the rules."""
        return {name: node for name, node in self.outputs.items() if node.op != "fails"}

    @cached_property
    def used_outputs(self) -> "dict[str, tuple[RuleSet, Node]]":
        return outputs_by_column(self.used)

    @cached_property
    def all_used(self) -> "list[RuleSet]":
        """The sets that it uses, directly or not, each after those that it uses in turn."""
        return list(dict.fromkeys(s for used in self.used for s in (*used.all_used, used)))

    @cached_property
    def own_inputs(self) -> dict[str, schema.Input]:
        """Those that are not built in, with those of the sets that it uses."""
        return {name: i for s in (*self.all_used, self) for name, i in s.spec.inputs.items()}

    @cached_property
    def classes(self) -> tuple[str, ...]:
        first = self.outputs[self.first_output]
        return tuple(filter(None, self.texts.of(first))) if self.texts.listable(first) else ()

    @cached_property
    def columns(self) -> list[str]:
        """Its result columns, less the id in front."""
        shared = ["status", "possible", "needs", "trace", "known", "rests_on"]
        return list(dict.fromkeys([*self.outputs, *self.further_outputs, *shared]))

    def shown(self, outputs: Mapping[str, Any]) -> str:
        """The class as people write it, with its index in brackets if the set says so."""
        given = {name: value for name, value in outputs.items() if value is not None}
        texts = {name: v if isinstance(v, str) else plain(v) for name, v in given.items()}
        return filled_in(self.spec.display, texts) or texts.get(self.first_output, "")

    @cached_property
    def whole_numbers(self) -> set[Node]:
        """The nodes that are sure to be whole."""
        whole: set[Node] = set()
        for node in self.nodes:
            parts: Iterable[Node] = node.args
            if node.op == "result":
                parts = (rule.then[node.value] for rule in self.table_giving[node.value].rules)
            if (
                (node.op == "number" and node.value % 1 == 0)
                or (node.op in ("round", "none") and not node.value)
                or (node.op in ("fact", "result", "min", "max") and whole.issuperset(parts))
            ):
                whole.add(node)
        return whole

    @cached_property
    def table_giving(self) -> dict[str, Table]:
        return {name: table for table in self.tables for name in table.results}

    @cached_property
    def nodes(self) -> list[Node]:
        rules = [rule for table in self.tables for rule in table.rules]
        roots = [node for rule in rules for node in (rule.when, *rule.then.values())]
        roots += [*self.outputs.values(), *self.further_outputs.values()]
        roots += [specification.holds for specification in self.specifications]
        for check in self.checks:
            roots += [check.when, *(part for part in check.says if isinstance(part, Node))]
        return list(reachable(roots))

    @cached_property
    def comparisons(self) -> list[Node]:
        """Where a number meets a boundary: comparisons and roundings."""
        return [node for node in self.nodes if node.op in SIGNS or node.op == "round"]

    @cached_property
    def measured(self) -> list[Node]:
        """The inputs that it or a set that it uses reads, and their questions to the curve."""
        own = [node for node in self.nodes if node.op in ("input", "passing", "oversize", "d")]
        return own + [node for used in self.used for node in used.measured]

    @cached_property
    def resolved(self) -> dict[str, Any]:
        """The whole set as one document. Defaults are left out, so a new key changes no hash."""
        whole = self.spec.model_dump(
            mode="json", by_alias=True, exclude_defaults=True, exclude={"extends"}
        )
        return whole | {"uses": [used.id for used in self.used]} if self.used else whole

    @cached_property
    def sha256(self) -> str:
        content = json.dumps(self.resolved, sort_keys=True) + "".join(s.sha256 for s in self.used)
        return hashlib.sha256(content.encode()).hexdigest()

    def describe(self, node: Node) -> tuple[str, str]:
        """The label and unit of a named node."""
        if node.op in ("passing", "oversize", "d"):
            size = plain(node.value)
            return {
                "passing": (f"passing {size} mm", "%"),
                "oversize": (f"coarser than {size} mm", "%"),
                "d": (f"size at {size}% passing", "mm"),
            }[node.op]
        described: dict[str, dict[str, Any]] = {
            "fact": self.spec.facts,
            "parameter": self.spec.parameters,
            "input": self.scope.inputs,
        }
        spec = described.get(node.op, {}).get(node.value)
        label = (spec and spec.label) or node.value.replace("_", " ")
        return label, spec.unit if spec else ""


def outputs_by_column(sets: Iterable[RuleSet]) -> dict[str, tuple[RuleSet, Node]]:
    """A class that is a number is read as a number."""
    return {
        f"{rules.id}_{name}": (rules, node.args[0] if node.op == "spelled" else node)
        for rules in sets
        for name, node in (rules.outputs | rules.further_outputs).items()
    }


def results_in(roots: list[Node]) -> set[str]:
    found = reachable(roots, lambda node: node.op != "result")
    return {node.value for node in found if node.op == "result"}


def inputs_in(roots: list[Node]) -> set[Node]:
    """Those read directly or through facts, and not through another table."""
    return {node for node in reachable(roots, lambda n: n.op != "result") if node.op == "input"}
