"""The typed tree that every expression and result becomes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any, Literal, TypeGuard

Kind = Literal["number", "text", "truth"]

Comparator = Literal["<", "<=", "==", "!=", ">=", ">"]
Calculation = Literal[
    "number", "none", "parameter", "fact", "text",
    "+", "-", "*", "/", "neg", "abs", "min", "max", "round", "log10", "sqrt", "power",
    Comparator, "in", "and", "or", "not",
]  # fmt: skip
"""The operators that need only the values of their operands."""
Op = Literal[
    Calculation,
    "input", "given", "passing", "oversize", "d", "result", "template", "join", "spelled",
    "used", "meets", "fails",
]  # fmt: skip
"""Every operator. A match on one ends in `assert_never`, so mypy finds each place to add a case."""

SIGNS: dict[Comparator, set[int]] = {
    "<": {-1}, "<=": {-1, 0}, "==": {0}, "!=": {-1, 1}, ">=": {0, 1}, ">": {1},
}  # fmt: skip
"""Each comparison, as the signs of left minus right for which it holds."""
MIRRORED: dict[Comparator, Comparator] = {
    "<": ">", "<=": ">=", "==": "==", "!=": "!=", ">=": "<=", ">": "<",
}  # fmt: skip
NEGATED: dict[Comparator, Comparator] = {
    "<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<=",
}  # fmt: skip
YES, NO = "yes", "no"
GUARDED = "guarded"
"""The value of an `and` whose first part, that no exception fits, is not the author's own."""

MAX_DEPTH = 100  # through facts and tables too


class ExpressionError(Exception):
    """A mistake in an expression. The loader adds the file, line and rule."""


@dataclass(frozen=True, eq=False)
class Node:
    """Equal expressions in one rule set are one node, so each is computed once.

    op                          args                    value
    number                                              the number
    none                                                (a number left empty)
    parameter, fact, text       its value or formula    its name
    input                       its formula, if any     its name
    result                      all its table reads     its name
    passing, oversize, d                                the size or percent
    given                       the input
    + - * / neg min max ...     operands                (round: decimals)
    < <= == != >= > and or not  operands
    in                          a text                  the words it may equal
    template, join              embedded texts          literal parts, or prefix and 'and'
    spelled                     a number, as text
    used                                                another set's output, by its column
    meets, fails                each specification      its name
    """

    op: Op
    kind: Kind
    args: tuple["Node", ...]
    value: Any
    order: int
    """A node comes after everything that it reads."""
    depth: int
    constant: bool

    @property
    def comparator(self) -> Comparator:
        """The operator of a node that is known to compare two numbers."""
        assert _compares(self.op), self.op
        return self.op


def _compares(op: Op) -> TypeGuard[Comparator]:
    return op in SIGNS


class Nodes:
    """Makes the nodes of one rule set."""

    _order = count()

    def __init__(self) -> None:
        self._made: dict[tuple[Any, ...], Node] = {}

    def make(self, op: Op, kind: Kind, args: Iterable[Node] = (), value: Any = None) -> Node:
        args = tuple(args)
        key = (op, args, value)
        if key not in self._made:
            depth = 1 + max((arg.depth for arg in args), default=0)
            if depth > MAX_DEPTH:
                raise ExpressionError(f"this is nested more than {MAX_DEPTH} deep. Simplify it.")
            varies = op in ("input", "result", "passing", "oversize", "d", "used")
            constant = not varies and all(arg.constant for arg in args)
            node = Node(op, kind, args, value, next(self._order), depth, constant)
            self._made.setdefault(key, node)
        return self._made[key]


def reachable(
    roots: Iterable[Node], enter: Callable[[Node], bool] = lambda node: True
) -> Iterator[Node]:
    """Each node once, after what it reads. `enter` says which nodes to look inside."""
    seen: set[Node] = set()

    def visit(node: Node) -> Iterator[Node]:
        if node not in seen:
            seen.add(node)
            for arg in node.args if enter(node) else ():
                yield from visit(arg)
            yield node

    for root in roots:
        yield from visit(root)


def tests(conditions: Iterable[Node]) -> list[Node]:
    """The comparisons that some conditions are made of."""
    inside = reachable(conditions, lambda node: node.kind == "truth")
    return [node for node in inside if node.op in SIGNS or node.op == "in"]
