"""Expression text to a type-checked tree. Python's parser finds the shape; nothing is run."""

import ast
import re
import warnings
from typing import Protocol

from soilrules.rulebook.nodes import YES, Comparator, ExpressionError, Kind, Node, Nodes, Op
from soilrules.wording import suggest

MAX_LENGTH = 2000
MAX_NESTING = 40
MAX_NUMBER = 1e9

_ARITHMETIC: dict[type, Op] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS: dict[type, Comparator] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.GtE: ">=",
    ast.Gt: ">",
}
_ARGUMENTS: dict[Op, tuple[int, int]] = {  # the least and the most of each function
    "passing": (1, 1),
    "oversize": (1, 1),
    "d": (1, 1),
    "given": (1, 1),
    "round": (1, 2),
    "min": (2, 20),
    "max": (2, 20),
    "abs": (1, 1),
    "log10": (1, 1),
    "sqrt": (1, 1),
    "power": (2, 2),
}
_FUNCTIONS: dict[str, Op] = {op: op for op in _ARGUMENTS}
_KINDS = {"number": "a number", "text": "text", "truth": "a condition"}
_SLIPS = {
    r"=[<>]": "Write <= or >=.",
    r"(?<![<>=!])=(?!=)": "Write == to compare.",
    r"<>": "Write != for 'is not equal to'.",
    r"[‘’“”]": "Use straight quotes.",
    r"\b(AND|OR|NOT|And|Or|Not)\b|[&|]": "Write and, or, not as lower-case words.",
    r"%": "Write percentages as plain numbers.",
    r"\^|\*\*": "Write a power as power(x, 2).",
    r"[\d)]\s*\(": "Write * to multiply.",
}
_QUOTED = re.compile(r"'[^']*'|\"[^\"]*\"")
_PRINTED_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "−": "-", "÷": "/"}
_QUOTED_OR_SIGN = re.compile(f"{_QUOTED.pattern}|[{''.join(_PRINTED_SIGNS)}]")


class Scope(Protocol):
    nodes: Nodes

    def lookup(self, name: str) -> Node: ...
    def lookup_input(self, name: str) -> Node: ...
    def size_passed_by(self, percent: float) -> Node: ...
    def words(self, node: Node) -> tuple[str, ...]: ...


def parse_expression(text: str, scope: Scope, *wanted: Kind) -> Node:
    """The tree of an expression, which must be of one of the kinds wanted."""
    text = " ".join(text.split())
    text = _QUOTED_OR_SIGN.sub(lambda found: _PRINTED_SIGNS.get(found[0], found[0]), text)
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"longer than {MAX_LENGTH:,} characters. Move parts of it to facts.")
    if "#" in _QUOTED.sub("", text):
        raise ExpressionError("an expression cannot hold a # comment. Move it to its own line.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise _unreadable(text, text) from None
    return _Reader(scope, text).typed(tree, 0, *wanted)


def comparable(number: float) -> float:
    if number and not 1 / MAX_NUMBER <= abs(number) <= MAX_NUMBER:
        raise ExpressionError(
            "a number must lie between 1e-9 and 1e9 in size, as values are compared to 9 "
            "decimals. Use another unit."
        )
    return float(number)


def _unreadable(part: str, text: str) -> ExpressionError:
    bare = _QUOTED.sub("''", text)
    hints = (hint for slip, hint in _SLIPS.items() if re.search(slip, bare))
    hint = next(hints, "Check its brackets, quotes and operators.")
    return ExpressionError(f"cannot read '{part[:200]}'. {hint}")


class _Reader:
    def __init__(self, scope: Scope, text: str) -> None:
        self.scope, self.text, self.make = scope, text, scope.nodes.make

    def source(self, tree: ast.expr) -> str:
        return ast.get_source_segment(self.text, tree) or self.text

    def typed(self, tree: ast.expr, depth: int, *wanted: Kind) -> Node:
        if depth > MAX_NESTING:
            raise ExpressionError(f"nested more than {MAX_NESTING} deep. Move parts to facts.")
        node = self.read(tree, depth + 1)
        if node.kind not in wanted:
            hint = "Compare it with something." if "truth" in wanted else "Check the name."
            if node.op == "result" and "number" in wanted:
                hint = "Give a numeric result as {formula: ...}, or compare it with quoted text."
            raise ExpressionError(
                f"'{self.source(tree)}' is {_KINDS[node.kind]}, where "
                f"{' or '.join(_KINDS[kind] for kind in wanted)} is needed. {hint}"
            )
        return node

    def read(self, tree: ast.expr, depth: int) -> Node:
        match tree:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                return self.make("number", "number", value=comparable(number))
            case ast.Constant(value=str(word)):
                raise ExpressionError(f"the text '{word}' can only follow ==, != or in.")
            case ast.Name(id="otherwise") if depth == 1:
                return self.make("and", "truth")
            case ast.Name(id=name):
                return self.scope.lookup(name.lower())
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                sides = [self.typed(side, depth, "number") for side in (left, right)]
                return self.make(_ARITHMETIC[type(op)], "number", sides)
            case ast.UnaryOp(ast.USub(), operand):
                return self.make("neg", "number", [self.typed(operand, depth, "number")])
            case ast.UnaryOp(ast.Not(), operand):
                return self.make("not", "truth", [self.typed(operand, depth, "truth")])
            case ast.BoolOp(joiner, operands):
                parts = [self.typed(operand, depth, "truth") for operand in operands]
                return self.make("and" if isinstance(joiner, ast.And) else "or", "truth", parts)
            case ast.Compare(left, ops, others):
                links = zip([left, *others], ops, others, strict=False)
                parts = [self.compare(a, op, b, depth) for a, op, b in links]
                return parts[0] if len(parts) == 1 else self.make("and", "truth", parts, "chain")
            case ast.Call(ast.Name(id=name), arguments, []):
                return self.call(name, arguments, depth)
        raise _unreadable(self.source(tree), self.text)

    def compare(self, left: ast.expr, op: ast.cmpop, right: ast.expr, depth: int) -> Node:
        listed = isinstance(op, ast.In | ast.NotIn)
        if not listed and type(op) not in _COMPARISONS:
            raise ExpressionError("write == or != in place of 'is'.")
        if not listed and not isinstance(op, ast.Eq | ast.NotEq):
            sides = [self.typed(side, depth, "number") for side in (left, right)]
            return self.make(_COMPARISONS[type(op)], "truth", sides)
        if _word(left) is not None and not listed:
            left, right = right, left
        subject = self.typed(left, depth, "number", "text")
        options = right.elts if listed and isinstance(right, ast.List | ast.Tuple) else [right]
        if not options:
            raise ExpressionError("the list after 'in' is empty. Add to it.")
        if subject.kind == "text":
            test = self.make("in", "truth", [subject], self.known_words(subject, options))
        else:
            others = [self.typed(option, depth, "number") for option in options]
            if not listed:
                return self.make(_COMPARISONS[type(op)], "truth", [subject, *others])
            test = self.make(
                "or", "truth", [self.make("==", "truth", [subject, o]) for o in others]
            )
        return self.make("not", "truth", [test]) if isinstance(op, ast.NotEq | ast.NotIn) else test

    def known_words(self, subject: Node, options: list[ast.expr]) -> tuple[str, ...]:
        known, words = self.scope.words(subject), []
        for option in options:
            if (word := _word(option)) is None:
                shown = self.source(option)
                raise ExpressionError(
                    f"'{subject.value}' is text, so compare it with quoted text: '{shown}'."
                )
            if word not in known:
                raise ExpressionError(
                    f"'{subject.value}' is never '{word}'. {suggest(word, known)}"
                )
            words.append(word)
        return tuple(words)

    def call(self, written: str, arguments: list[ast.expr], depth: int) -> Node:
        if written not in _FUNCTIONS:
            raise ExpressionError(f"unknown function '{written}'. {suggest(written, _FUNCTIONS)}")
        name = _FUNCTIONS[written]
        least, most = _ARGUMENTS[name]
        if not least <= len(arguments) <= most:
            takes = f"{least} value" if least == most else f"{least} to {most} values"
            raise ExpressionError(f"{name}() takes {takes}, not {len(arguments)}.")
        if name == "given":
            measured = self.scope.lookup_input(self.source(arguments[0]).lower())
            return self.make("in", "truth", [self.make("given", "text", [measured])], (YES,))
        args = [self.typed(argument, depth, "number") for argument in arguments]
        if name in ("passing", "oversize"):
            return self.make(name, "number", args, _setting(name, args[0], 1e4))
        if name == "d":
            return self.scope.size_passed_by(_setting(name, args[0], 100))
        if name == "round":
            decimals = args[1].value if args[1:] else 0
            if decimals not in range(10):
                raise ExpressionError("round() keeps 0 to 9 decimals, written as a plain number.")
            return self.make(name, "number", args[:1], int(decimals))
        return self.make(name, "number", args)


def _word(tree: ast.expr) -> str | None:
    return tree.value if isinstance(tree, ast.Constant) and isinstance(tree.value, str) else None


def _setting(function: str, node: Node, most: float) -> float:
    number = node.args[0] if node.op == "parameter" else node
    if number.op != "number" or not 0 < number.value <= most:
        raise ExpressionError(f"{function}() takes a number or parameter above 0, up to {most:g}.")
    return float(number.value)
