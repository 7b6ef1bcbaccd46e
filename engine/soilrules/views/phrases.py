"""Expressions in an engineer's notation: by their names, or with one sample's numbers."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import assert_never

from soilrules.algebra.columns import decided
from soilrules.caching import cached_method
from soilrules.evaluate.contrast import deciding
from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import GUARDED, MIRRORED, NEGATED, SIGNS, YES, Node, Op, reachable
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.templates import spell
from soilrules.soil.ranges import Row
from soilrules.views.figures import Figures
from soilrules.wording import english_list, plain

_SIGNS: dict[Op, str] = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×", "-": "−"}
_BINDING: dict[Op, int] = {"+": 1, "-": 1, "*": 2, "/": 2, "neg": 3}
_STEPS: tuple[Op, ...] = ("+", "-", "*", "/")
_LEAVES: tuple[Op, ...] = (
    "number",
    "parameter",
    "fact",
    "input",
    "result",
    "passing",
    "oversize",
    "d",
    "used",
)


def arithmetic(node: Node, leaf: Callable[[Node], str], around: int = 0) -> str:
    """A number's formula. `around` is how tightly the operator outside it binds."""
    match node.op:
        case (
            "number"
            | "parameter"
            | "fact"
            | "input"
            | "result"
            | "passing"
            | "oversize"
            | "d"
            | "used"
        ):
            text = leaf(node)
            return f"({text})" if around and re.search(r"^-|\d (to|or) ", text) else text
        case "none":
            return "none"
        case "abs" | "min" | "max" | "round" | "log10" | "sqrt" | "power":
            operands = [arithmetic(arg, leaf) for arg in node.args]
            decimals = [str(node.value)] if node.value else []
            return f"{node.op}({', '.join([*operands, *decimals])})"
        case "neg":
            text = f"−{arithmetic(node.args[0], leaf, _BINDING[node.op])}"
        case "+" | "-" | "*" | "/":
            left = arithmetic(node.args[0], leaf, _BINDING[node.op])
            right = arithmetic(node.args[1], leaf, _BINDING[node.op] + 1)
            text = f"{left} {_SIGNS.get(node.op, node.op)} {right}"
        case "<" | "<=" | "==" | "!=" | ">=" | ">" | "in" | "and" | "or" | "not":
            raise TypeError(f"'{node.op}' gives a condition, not a number")
        case "text" | "given" | "template" | "join" | "spelled" | "meets" | "fails":
            raise TypeError(f"'{node.op}' gives a text, not a number")
        case _:
            assert_never(node.op)
    return f"({text})" if _BINDING[node.op] < around else text


def name_of(rules: RuleSet, node: Node) -> str:
    """A parameter is shown as its value, as a standard prints it."""
    match node.op:
        case "number":
            return plain(node.value)
        case "parameter":
            return plain(node.args[0].value)
    return rules.describe(node)[0]


@lru_cache(maxsize=4096)
def formula(rules: RuleSet, node: Node) -> str:
    """Any expression or result, by its names."""
    if node.op == "template":
        return "".join(f"{{{p}}}" if k % 2 else p for k, p in enumerate(node.value)) or "–"
    if node.op == "join":
        names = ((arg.args[0] if arg.op == "spelled" else arg).value for arg in node.args)
        return spell(node, [f"{{{name}}}" for name in names])
    if node.kind == "truth":
        return _condition(rules, node)
    return arithmetic(node, lambda leaf: name_of(rules, leaf))


def _condition(rules: RuleSet, node: Node, is_nested: bool = False) -> str:
    match node.op:
        case "fact":
            return _lowered(name_of(rules, node))
        case sign if sign in SIGNS:
            return _comparisons(rules, [node])
        case "in":
            return _statement(rules, node.args[0], node.value)
        case "not":
            return _denial(rules, node.args[0])
        case "and" if node.value == GUARDED:
            return _condition(rules, node.args[1], is_nested)
    if node.value == "chain" and all(arg.op in SIGNS for arg in node.args):
        return _comparisons(rules, node.args)
    parts = (_condition(rules, arg, is_nested=True) for arg in node.args)
    text = f" {node.op} ".join(parts) or "otherwise"
    return f"({text})" if is_nested else text


def _comparisons(rules: RuleSet, links: Sequence[Node]) -> str:
    """One, or a chain such as `4 ≤ PI ≤ 7`, in which each starts where the last ended."""
    words = [formula(rules, links[0].args[0])]
    for link in links:
        words += [_SIGNS.get(link.op, link.op), formula(rules, link.args[1])]
    return " ".join(words)


def _denial(rules: RuleSet, denied: Node) -> str:
    if denied.op == "in":
        return _statement(rules, denied.args[0], denied.value, holds=False)
    return f"not ({_condition(rules, denied)})"


@lru_cache(maxsize=4096)
def _statement(rules: RuleSet, subject: Node, words: tuple[str, ...], holds: bool = True) -> str:
    """That a text is one of some words, in its table's own sentence if it has one."""
    if subject.op == "given":
        was = "was" if holds == (YES in words) else "was not"
        return f"{_lowered(name_of(rules, subject.args[0]))} {was} given"
    if subject.op == "input" and rules.scope.inputs[subject.value].kind == "flag":
        marked = "marked" if holds == (YES in words) else "not marked"
        return f"{marked} as {_lowered(name_of(rules, subject))}"
    listed = ("" if holds else "not ") + english_list((word or "empty" for word in words), "or")
    table = rules.table_giving.get(subject.value) if subject.op == "result" else None
    if table and re.findall(r"\{(\w+)\}", table.spec.says) == [subject.value]:
        return _lowered(table.spec.says.replace(f"{{{subject.value}}}", listed))
    return f"{_lowered(name_of(rules, subject))} is {listed}"


def _lowered(text: str) -> str:
    return text[0].lower() + text[1:] if re.match(r"[A-Z]([a-z]| [a-z])", text) else text


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def joined(parts: list[str]) -> str:
    parts = list(dict.fromkeys(parts))
    return ", and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


class Voice:
    """Says what one sample's values were."""

    def __init__(self, evaluation: Evaluation, row: Row) -> None:
        self.evaluation, self.rules, self.row = evaluation, evaluation.rules, row
        self.figures = Figures(evaluation, row)

    @cached_method
    def holds(self, condition: Node) -> bool | None:
        return self.evaluation.value(condition).at(self.row)  # type: ignore[no-any-return]

    @cached_method
    def deciding(self, condition: Node) -> list[Node]:
        return deciding(self.evaluation, self.row, condition)

    def value(self, node: Node) -> str:
        """Its value, or the values that it may be."""
        if node.kind == "number":
            return self.figures.of(node)
        if node.kind == "truth":
            return {True: "yes", False: "no", None: "unknown"}[self.holds(node)]
        options = self.evaluation.value(node).at(self.row)
        return decided(options) or english_list(sorted(filter(None, options)), "or")

    def working(self, node: Node) -> str:
        return arithmetic(node, self.figures.of)

    def reasons(self, condition: Node) -> list[str]:
        """The comparisons that make a condition true, false or open, with the values they saw."""
        return [self.test(test) for test in self.deciding(condition)]

    @cached_method
    def test(self, node: Node) -> str:
        holds = self.holds(node)
        if node.op == "in":
            options = self.evaluation.value(node.args[0]).at(self.row)
            shown = node.value if holds is None else tuple(sorted(o or "" for o in options))
            statement = _statement(self.rules, node.args[0], shown)
            return f"whether {statement}" if holds is None else statement
        op = NEGATED[node.comparator] if holds is False else node.comparator
        left, right = node.args
        if left.constant and not right.constant:
            op, left, right = MIRRORED[op], right, left
        sign = _SIGNS.get(op, op)
        if holds is None:
            return f"whether {self.operand(left)} {sign} {self.operand(right)}"
        if op == "<=" and left.op == "fact" and self.value(left) == self.operand(right) == "0":
            return f"no {_lowered(name_of(self.rules, left))}"
        is_above = op in (">", ">=") or (
            op == "!=" and self.figures.ends(left)[0] >= self.figures.ends(right)[1]
        )
        text = f"{self._bounded(left, is_above)} {sign} {self._bounded(right, not is_above)}"
        if right.op == "fact" and self._is_line(right):
            return f"{text} = {self.working(right.args[0])}"
        return text

    def _bounded(self, node: Node, from_below: bool) -> str:
        """An unknown value may still have one bound that settles a comparison."""
        if not self.figures.is_unknown(node):
            return self.operand(node)
        lo, hi = self.figures.ends(node)
        bound = self.figures.span(lo, math.inf) if from_below else self.figures.span(-math.inf, hi)
        return f"{formula(self.rules, node)} ({bound})"

    def missing(self, node: Node) -> Iterator[str]:
        """The values that keep a comparison open. A fact is traced to the test that it lacks."""
        if node.kind == "number" and self.figures.is_exact(node):
            return
        if node.op not in _LEAVES:
            for arg in node.args:
                yield from self.missing(arg)
            return
        parts = reachable([node], lambda part: part.op not in ("input", "result"))
        untested = [part for part in parts if self.figures.is_untested(part)]
        yield from map(self.operand, untested or [node])

    def _is_line(self, fact: Node) -> bool:
        """A threshold worked out from measurements, such as the A-line."""
        parts = reachable(fact.args, lambda node: node.op not in _LEAVES)
        simple = all(part.op in ("number", "parameter", "input", *_STEPS) for part in parts)
        return simple and fact.args[0].op in _STEPS and self.figures.is_exact(fact)

    @cached_method
    def operand(self, node: Node) -> str:
        value = self.figures.of(node)
        if node.op in ("number", "parameter"):
            return value
        name = formula(self.rules, node)
        if self.figures.is_untested(node):
            return f"{name} (untested)"
        is_plain = self.figures.is_exact(node) and node.op in _LEAVES
        return f"{name} {value}" if is_plain else f"{name} ({value})"
