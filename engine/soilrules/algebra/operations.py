"""What each operator does to columns."""

import operator
from collections.abc import Sequence
from functools import reduce
from typing import Any, assert_never

import numpy as np

from soilrules.algebra.columns import Truth, compare
from soilrules.rulebook.nodes import Calculation
from soilrules.soil.ranges import ABSENT, Range


def operate(op: Calculation, args: Sequence[Any], setting: Any) -> Any:
    """`setting` is the node's own value: its number, its decimals, or the words to look for."""
    match op:
        case "<" | "<=" | "==" | "!=" | ">=" | ">":
            return compare(op, *args)
        case "in":
            return args[0].among(setting)
        case "and":
            return reduce(operator.and_, args) if args else Truth(np.True_, np.True_)
        case "or":
            return reduce(operator.or_, args)
        case "not":
            return ~args[0]
        case "number":
            return Range.exact(setting)
        case "none":
            return ABSENT
        case "parameter" | "fact" | "text":
            return args[0]
        case "+":
            return args[0] + args[1]
        case "-":
            return args[0] - args[1]
        case "*":
            return args[0] * args[1]
        case "/":
            return args[0] / args[1]
        case "neg":
            return -args[0]
        case "abs":
            return abs(args[0])
        case "min":
            return reduce(lambda a, b: a.pair(b, np.minimum), args)
        case "max":
            return reduce(lambda a, b: a.pair(b, np.maximum), args)
        case "round":
            return args[0].rounded(setting)
        case "log10":
            return args[0].log10()
        case "sqrt":
            return args[0].sqrt()
        case "power":
            return args[0].power(args[1])
        case _:
            assert_never(op)
