"""What each operator does to columns."""

import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from soilrules.algebra.columns import Truth, compare
from soilrules.rulebook.nodes import SIGNS, Node
from soilrules.soil.ranges import ABSENT, Range

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "abs": abs,
    "log10": Range.log10,
    "sqrt": Range.sqrt,
    "power": Range.power,
    "min": lambda *values: reduce(lambda a, b: a.pair(b, np.minimum), values),
    "max": lambda *values: reduce(lambda a, b: a.pair(b, np.maximum), values),
    "none": lambda: ABSENT,
    "and": lambda *parts: reduce(operator.and_, parts) if parts else Truth(np.True_, np.True_),
    "or": lambda *parts: reduce(operator.or_, parts),
    "not": operator.invert,
    "fact": lambda value: value,
    "text": lambda value: value,
    "parameter": lambda value: value,
}


def operate(node: Node, args: Sequence[Any]) -> Any:
    match node.op:
        case "number":
            return Range.exact(node.value)
        case "round":
            return args[0].rounded(node.value)
        case "in":
            return args[0].among(node.value)
        case op if op in SIGNS:
            return compare(op, *args)
    return _OPERATIONS[node.op](*args)
