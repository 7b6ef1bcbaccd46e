"""A rule set as terms over one soil."""

import math
import operator
from collections import defaultdict
from collections.abc import Callable
from functools import cached_property, reduce
from itertools import compress, product
from typing import Any, assert_never

import z3

from soilrules.prove.soil import Soil, SolverTerm, exact
from soilrules.rulebook.nodes import NO, YES, Calculation, Comparator, Node, reachable
from soilrules.rulebook.ruleset import RuleSet, Table
from soilrules.rulebook.specifications import NONE_MET
from soilrules.rulebook.templates import spell
from soilrules.samples.possibility import valid_range
from soilrules.soil.limits import LIMITS

Cases = dict[str, SolverTerm]
"""A text, as the condition under which it is each word."""

_COMPARISONS: dict[Comparator, Callable[[SolverTerm, SolverTerm], SolverTerm]] = {
    "<": operator.lt, "<=": operator.le, "==": operator.eq,
    "!=": operator.ne, ">=": operator.ge, ">": operator.gt,
}  # fmt: skip
_MAX_SPECIFICATIONS = 8  # whose every combination is spelled out


class Unprovable(Exception):
    """The rule set says something that the solver has no terms for."""


class Encoding:
    def __init__(self, rules: RuleSet, soil: Soil) -> None:
        self.rules, self.soil = rules, soil
        self.basis = rules.spec.basis.finer_than if rules.spec.basis else None
        self._terms: dict[Node, Any] = {}
        self.used = {used: Encoding(used, soil) for used in rules.used}
        self.fits: dict[str, list[SolverTerm]] = {}
        self.fires: dict[str, list[SolverTerm]] = {}
        for table in rules.tables:
            fits = self.fits[table.name] = [self.term(rule.when) for rule in table.rules]
            self.fires[table.name] = [
                z3.And(fit, z3.Not(z3.Or(fits[:k]))) if table.first and k else fit
                for k, fit in enumerate(fits)
            ]
        for node in (*self._measured, *(each.holds for each in rules.specifications)):
            self.term(node)

    @cached_property
    def _measured(self) -> list[Node]:
        """What rules read of a sample, less what only the formula of an input reads."""
        rules = self.rules
        in_formulas = set(reachable(a for n in rules.measured if n.op == "input" for a in n.args))
        read = {a for n in rules.nodes if n.op != "input" and n not in in_formulas for a in n.args}
        read |= {*rules.outputs.values(), *rules.further_outputs.values()}
        own = set(rules.nodes).intersection(rules.measured)
        return [n for n in rules.measured if n in own and (n in read or n not in in_formulas)]

    def gap(self, table: Table) -> SolverTerm:
        return z3.Not(z3.Or(self.fits[table.name]))

    def sound(self, table: Table) -> SolverTerm:
        covered = True if table.spec.partial else z3.Not(self.gap(table))
        return z3.And(covered, True if table.first else z3.AtMost(*self.fits[table.name], 1))

    @cached_property
    def inputs_read(self) -> list[str]:
        """The numbers that an example must state, as rules read them directly."""
        names = {node.value for node in self._measured if node.op == "input"}
        return [name for name in self.soil.numbers if name in names or name in LIMITS]

    def encoded(self) -> list[Node]:
        return list(self._terms)

    def term(self, node: Node) -> Any:
        if node not in self._terms:
            self._terms[node] = self._encode(node)
        return self._terms[node]

    def _encode(self, node: Node) -> Any:
        soil = self.soil
        match node.op:
            case "passing":
                return soil.passing(node.value, self.basis)
            case "oversize":
                return 100 - soil.whole(node.value)
            case "d":
                return soil.d(node.value)
            case "input":
                return self._input(node)
            case "given":
                given = soil.given(node.args[0].value)
                return {YES: given, NO: z3.Not(given)}
            case "result":
                return self._result(node)
            case "spelled":
                raise Unprovable("it puts a number into a text")
            case "template" | "join":
                return self._spelled(node)
            case "used":
                rules, output = self.rules.used_outputs[node.value]
                return self.used[rules].term(output)
            case "meets":
                return self._met()
            case "fails":
                raise Unprovable("it quotes the values that fail a specification")
            case calculation:
                return self._calculate(calculation, [self.term(a) for a in node.args], node.value)

    def _calculate(self, op: Calculation, args: list[Any], setting: Any) -> Any:
        match op:
            case "<" | "<=" | "==" | "!=" | ">=" | ">":
                return _COMPARISONS[op](*args)
            case "in":
                return z3.Or([args[0][word] for word in setting if word in args[0]])
            case "and":
                return z3.And(*args)
            case "or":
                return z3.Or(*args)
            case "not":
                return z3.Not(args[0])
            case "number":
                return exact(setting)
            case "none":
                return z3.Real("no value")
            case "parameter" | "fact" | "text":
                return args[0]
            case "+":
                return args[0] + args[1]
            case "-":
                return args[0] - args[1]
            case "*":
                return args[0] * args[1]
            case "/":
                self.soil.usual.append(args[1] != 0)
                return args[0] / args[1]
            case "neg":
                return -args[0]
            case "abs":
                return z3.If(args[0] < 0, -args[0], args[0])
            case "min":
                return reduce(lambda a, b: z3.If(a <= b, a, b), args)
            case "max":
                return reduce(lambda a, b: z3.If(a >= b, a, b), args)
            case "round":
                scale = 10**setting
                return z3.ToReal(z3.ToInt(args[0] * scale + exact(0.5))) / scale
            case "log10":
                return self._logarithm(args[0])
            case "sqrt":
                return self._root(args[0])
            case "power":
                return z3.Function("power", *[z3.RealSort()] * 3)(*args)
            case _:
                assert_never(op)

    def _root(self, x: SolverTerm) -> SolverTerm:
        root = z3.Function("sqrt", z3.RealSort(), z3.RealSort())(x)
        self.soil.facts.append(z3.Or(x < 0, z3.And(root >= 0, root * root == x)))
        return root

    def _input(self, node: Node) -> Any:
        inputs = self.rules.scope.inputs
        if node.kind == "text":
            return self.soil.word(node.value, inputs[node.value])
        spec = inputs[node.value]
        if getattr(spec, "group", "") == "grading":
            sieves = [n.value for n in reachable(node.args) if n.op in ("passing", "oversize")]
            self.soil.sieves_of[node.value] = sieves
            return _clipped(self.term(node.args[0]), *valid_range(spec))
        # A stated value overrides its formula, so the formula binds only where none is stated.
        value = self.soil.number(node.value, inputs)
        if node.args and node.args[0].op == "d":
            read = z3.Bool(f"{node.value} is read from the curve")
            self.soil.off_curve[node.value] = read
            size = self.term(node.args[0])
            self.soil.facts.append(z3.Implies(read, value == _clipped(size, *valid_range(spec))))
            self.soil.usual.append(value == size)
        return value

    def _logarithm(self, x: SolverTerm) -> SolverTerm:
        """The solver has none, so it is pinned only at powers of ten. Proofs stay sound."""
        y = z3.Function("log10", z3.RealSort(), z3.RealSort())(x)
        for power in range(-9, 10):
            mark = exact(float(f"1e{power}"))
            self.soil.facts.append(
                z3.Or(x <= 0, z3.And((x < mark) == (y < power), (x > mark) == (y > power)))
            )
        return y

    def _result(self, node: Node) -> Any:
        table = self.rules.table_giving[node.value]
        rows = [
            (fires, self.term(rule.then[node.value]))
            for fires, rule in zip(self.fires[table.name], table.rules, strict=True)
        ]
        if node.kind == "number":
            return reduce(lambda rest, row: z3.If(*row, rest), rows[::-1], z3.Real("no value"))
        ways = [
            (word, z3.And(fires, case)) for fires, cases in rows for word, case in cases.items()
        ]
        if table.spec.partial:
            ways.append(("", self.gap(table)))
        return _merged(ways)

    def _met(self) -> Cases:
        every = self.rules.specifications
        if len(every) > _MAX_SPECIFICATIONS:
            raise Unprovable(f"it has more than {_MAX_SPECIFICATIONS} specifications")
        cases = {}
        for choice in product((True, False), repeat=len(every)):
            names = "; ".join(each.name for each in compress(every, choice))
            held = (self.term(s.holds) == is_met for s, is_met in zip(every, choice, strict=True))
            cases[names or NONE_MET] = z3.And(*held)
        return cases

    def _spelled(self, node: Node) -> Cases:
        embedded = list(dict.fromkeys(node.args))
        ways = []
        for choice in product(*(self.term(arg).items() for arg in embedded)):
            words = {arg: word for arg, (word, _) in zip(embedded, choice, strict=True)}
            ways.append(
                (spell(node, [words[a] for a in node.args]), z3.And([c for _, c in choice]))
            )
        return _merged(ways)


def _clipped(value: SolverTerm, least: float, most: float) -> SolverTerm:
    if math.isfinite(least):
        value = z3.If(value < exact(least), exact(least), value)
    if math.isfinite(most):
        value = z3.If(value > exact(most), exact(most), value)
    return value


def _merged(ways: list[tuple[str, SolverTerm]]) -> Cases:
    grouped = defaultdict(list)
    for word, case in ways:
        grouped[word].append(case)
    return {word: z3.Or(cases) if cases[1:] else cases[0] for word, cases in grouped.items()}
