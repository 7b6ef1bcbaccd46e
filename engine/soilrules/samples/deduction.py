"""Measurements that follow from others, by the vocabulary's formulas."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from soilrules.algebra.columns import Words
from soilrules.algebra.operations import operate
from soilrules.errors import SoilrulesError
from soilrules.rulebook import schema
from soilrules.rulebook.nodes import Node, reachable
from soilrules.rulebook.vocabulary import Method, Relation, Vocabulary
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, NOWHERE, Mask, Range
from soilrules.wording import plain


@dataclass(frozen=True)
class Derivation:
    name: str
    rows: Mask
    formula: str


def valid_range(spec: schema.Input) -> tuple[float, float]:
    return -np.inf if spec.min is None else spec.min, np.inf if spec.max is None else spec.max


class Deduction:
    def __init__(
        self, given: Mapping[str, Range], words: Mapping[str, Words], vocabulary: Vocabulary
    ) -> None:
        self.vocabulary, self.words, self.numbers = vocabulary, words, dict(given)
        self.every = tuple(given)
        self.given = tuple(name for name in given if vocabulary.group(name) == "state")
        for name, value in vocabulary.settings.items():
            if name in vocabulary.inputs:
                self.numbers[name] = given.get(name, ABSENT).otherwise(Range.exact(value))
        self.steps: list[Derivation] = []
        self.findings: list[Finding] = []
        self._stopped: Mask = NOWHERE

    def by(self, methods: Sequence[Method]) -> "Deduction":
        """Fill in all that follows. A sample stops at its first impossible value."""
        relations = [relation for method in methods for relation in method.formulas]
        while any([self._apply(relation) for relation in relations]):  # noqa: C419
            pass
        return self

    def _apply(self, relation: Relation) -> bool:
        name, known = relation.gives, self.numbers.get(relation.gives, ABSENT)
        if known.present.all() or (value := self._value(relation)) is None:
            return False
        rows = np.isfinite(value.lo) & np.isfinite(value.hi) & ~known.present & ~self._stopped
        if not rows.any():
            return False
        spec = self.vocabulary.inputs[name]
        lo, hi = valid_range(spec)
        if (
            wrong := rows & (value.exceeds(Range.exact(hi)) | Range.exact(lo).exceeds(value))
        ).any():
            cause = f"these make {name} {{}}{_unit(spec)}, which no soil has. Check them."
            self.findings.append(
                Finding(wrong, self.every if spec.reading else self.given, cause, (value.lo,))
            )
            self._stopped, rows = self._stopped | wrong, rows & ~wrong
        self.numbers[name] = value.where(rows, known)
        self.steps.append(Derivation(name, rows, relation.formula))
        return True

    def contradictions(self, methods: Sequence[Method]) -> Iterator[Finding]:
        """The first disagreement in each sample."""
        told = self._stopped
        for relation in (relation for method in methods for relation in method.formulas):
            name, within = relation.gives, relation.agree_within
            if within and name in self.numbers and (value := self._value(relation)) is not None:
                known, unit = self.numbers[name], _unit(self.vocabulary.inputs[name])
                rows = known.differs(value, within) & ~told
                cause = (
                    f"these contradict one another: {name} is {{}}{unit} by some and {{}}{unit} by "
                    f"others, more than {plain(within)} apart. Correct or remove one."
                )
                yield Finding(rows, self.given, cause, (known.lo, value.lo))
                told = told | rows

    def _value(self, relation: Relation) -> Range | None:
        """None if something that it needs is unknown for every sample."""
        nodes = [self.vocabulary.scope.formula(t) for t in (relation.formula, relation.when) if t]
        if any(
            n not in self.numbers and n not in self.words for node in nodes for n in _needs(node)
        ):
            return None
        value: Range = self._calculate(nodes[0])
        if relation.when:
            stated = [
                self.words[n].rows(lambda w: "" not in w)
                for n in _needs(nodes[1])
                if n in self.words
            ]
            value = value.where(
                reduce(np.logical_and, stated, self._calculate(nodes[1]).sure), ABSENT
            )
        return value

    def _calculate(self, node: Node) -> Any:
        match node.op:
            case "input":
                return self.words[node.value] if node.kind == "text" else self.numbers[node.value]
            case (
                "given" | "passing" | "oversize" | "d" | "result" | "template" | "join" | "spelled"
            ):
                raise SoilrulesError(
                    f"a method's formula in the vocabulary cannot use {node.op}()."
                )
            case calculation:
                return operate(calculation, [self._calculate(arg) for arg in node.args], node.value)


@lru_cache(maxsize=1024)
def _needs(node: Node) -> list[str]:
    return [part.value for part in reachable([node]) if part.op == "input"]


def _unit(spec: schema.Input) -> str:
    return spec.unit if spec.unit in ("", "%") else f" {spec.unit}"
