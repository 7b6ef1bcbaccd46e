"""Formulas that are weighted sums of percentages passing, such as silt + 1.5 × clay.

Taken term by term, their ranges are too wide: silt and clay cannot both be all of the fines.
"""

from dataclasses import dataclass
from functools import lru_cache

from soilrules.rulebook.nodes import Node


@dataclass(frozen=True)
class Sum:
    weights: dict[Node, float]
    """Of each `passing` node."""
    constant: float

    @property
    def is_fraction(self) -> bool:
        """Whether it is what lies between two sizes."""
        by_size = sorted(self.weights, key=lambda node: node.value)
        return [self.weights[node] for node in by_size] == [-1, 1] and not self.constant

    def times(self, factor: float) -> "Sum":
        weights = {node: weight * factor for node, weight in self.weights.items()}
        return Sum(weights, self.constant * factor)

    def plus(self, other: "Sum") -> "Sum":
        nodes = {**self.weights, **other.weights}
        weights = {n: self.weights.get(n, 0) + other.weights.get(n, 0) for n in nodes}
        return Sum(weights, self.constant + other.constant)


@lru_cache(maxsize=4096)
def as_sum(node: Node) -> Sum | None:
    if node.op == "passing":
        return Sum({node: 1}, 0)
    if node.op == "number":
        return Sum({}, node.value)
    if (
        node.op not in ("fact", "parameter", "neg", "+", "-", "*", "/", "max")
        or node.kind != "number"
    ):
        return None
    terms = [term for arg in node.args if (term := as_sum(arg))]
    if len(terms) < len(node.args):
        return None
    first, last = terms[0], terms[-1]
    match node.op:
        case "max":  # a fraction that is held at zero, against a dip in the curve
            return first if len(terms) == 2 and first.is_fraction and last == Sum({}, 0) else None
        case "+":
            return first.plus(last)
        case "-":
            return first.plus(last.times(-1))
        case "neg":
            return first.times(-1)
        case "*" if not first.weights:
            return last.times(first.constant)
        case "*":
            return None if last.weights else first.times(last.constant)
        case "/":
            return None if last.weights or not last.constant else first.times(1 / last.constant)
    return first
