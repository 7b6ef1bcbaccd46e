"""Measurements that follow from others, by the vocabulary's formulas."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from soilrules.algebra.columns import Words
from soilrules.algebra.operations import operate
from soilrules.errors import SoilrulesError
from soilrules.rulebook import schema
from soilrules.rulebook.nodes import Node, reachable
from soilrules.rulebook.vocabulary import Method, Relation, Vocabulary
from soilrules.samples.possibility import valid_range
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, NOWHERE, Mask, Range
from soilrules.wording import plain


@dataclass(frozen=True)
class Derivation:
    name: str
    rows: Mask
    formula: str


class Deduction:
    """`numbers` starts as what was given, and grows as formulas fill it in."""

    def __init__(
        self, given: Mapping[str, Range], words: Mapping[str, Words], vocabulary: Vocabulary
    ) -> None:
        self.vocabulary, self.words, self.numbers = vocabulary, words, dict(given)
        self._all_given = tuple(given)
        self._state_given = tuple(name for name in given if vocabulary.group(name) == "state")
        for name, value in vocabulary.settings.items():
            if name in vocabulary.inputs:
                self.numbers[name] = given.get(name, ABSENT).otherwise(Range.exact(value))
        self.steps: list[Derivation] = []
        self.findings: list[Finding] = []
        self._stopped: Mask = NOWHERE

    def by(self, methods: Sequence[Method]) -> "Deduction":
        """Fill in all that follows. A sample stops at its first impossible value."""
        relations = _relations(methods)
        progressed = True
        while progressed:
            progressed = False
            for relation in relations:
                progressed |= self._apply(relation)
        return self

    def _apply(self, relation: Relation) -> bool:
        """Whether it gave a value to any sample that had none."""
        name = relation.gives
        known = self.numbers.get(name, ABSENT)
        if known.present.all():
            return False
        value = self._value(relation)
        if value is None:
            return False
        rows = np.isfinite(value.lo) & np.isfinite(value.hi) & ~known.present & ~self._stopped
        if not rows.any():
            return False
        rows = self._stop_impossible(name, value, rows)
        self.numbers[name] = value.where(rows, known)
        self.steps.append(Derivation(name, rows, relation.formula))
        return True

    def _stop_impossible(self, name: str, value: Range, rows: Mask) -> Mask:
        """Stop the samples whose value is out of range, and return the rest of `rows`."""
        spec = self.vocabulary.inputs[name]
        least, most = map(Range.exact, valid_range(spec))
        impossible = rows & (value.exceeds(most) | least.exceeds(value))
        if not impossible.any():
            return rows
        at_fault = self._all_given if spec.reading else self._state_given
        cause = f"these make {name} {{}}{_unit(spec)}, which no soil has. Check them."
        self.findings.append(Finding(impossible, at_fault, cause, (value.lo,)))
        self._stopped = self._stopped | impossible
        return rows & ~impossible

    def contradictions(self, methods: Sequence[Method]) -> Iterator[Finding]:
        """The first disagreement in each sample."""
        told = self._stopped
        for relation in _relations(methods):
            name, within = relation.gives, relation.agree_within
            if not within or name not in self.numbers:
                continue
            value = self._value(relation)
            if value is None:
                continue
            known, unit = self.numbers[name], _unit(self.vocabulary.inputs[name])
            rows = known.differs(value, within) & ~told
            cause = (
                f"these contradict one another: {name} is {{}}{unit} by some and {{}}{unit} by "
                f"others, more than {plain(within)} apart. Correct or remove one."
            )
            yield Finding(rows, self._state_given, cause, (known.lo, value.lo))
            told = told | rows

    def _value(self, relation: Relation) -> Range | None:
        """None if something that it needs is unknown for every sample."""
        formula = self.vocabulary.scope.formula(relation.formula)
        if not self._has_inputs_of(formula):
            return None
        condition = self.vocabulary.scope.formula(relation.when) if relation.when else None
        if condition and not self._has_inputs_of(condition):
            return None
        value: Range = self._calculate(formula)
        return value.where(self._meeting(condition), ABSENT) if condition else value

    def _has_inputs_of(self, node: Node) -> bool:
        return all(name in self.numbers or name in self.words for name in _needs(node))

    def _meeting(self, condition: Node) -> Mask:
        """The samples that surely meet it, and that state every word that it tests."""
        rows: Mask = self._calculate(condition).sure
        for name in _needs(condition):
            if name in self.words:
                rows = rows & self.words[name].rows(lambda words: "" not in words)
        return rows

    def _calculate(self, node: Node) -> Any:
        match node.op:
            case "input":
                return self.words[node.value] if node.kind == "text" else self.numbers[node.value]
            case (
                "given"
                | "passing"
                | "oversize"
                | "d"
                | "result"
                | "template"
                | "join"
                | "spelled"
                | "used"
                | "meets"
                | "fails"
            ):
                raise SoilrulesError(
                    f"a method's formula in the vocabulary cannot use {node.op}()."
                )
            case calculation:
                return operate(calculation, [self._calculate(arg) for arg in node.args], node.value)


def _relations(methods: Sequence[Method]) -> list[Relation]:
    return [relation for method in methods for relation in method.formulas]


@lru_cache(maxsize=1024)
def _needs(node: Node) -> list[str]:
    return [part.value for part in reachable([node]) if part.op == "input"]


def _unit(spec: schema.Input) -> str:
    return spec.unit if spec.unit in ("", "%") else f" {spec.unit}"
