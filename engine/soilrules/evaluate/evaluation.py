"""One rule set on one block of samples. Every answer and every explanation is read from here."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, TypeVar, cast

import numpy as np

from soilrules.algebra.columns import Codes, Options, Truth, Words, rows_where
from soilrules.algebra.operations import operate
from soilrules.caching import cached_property
from soilrules.evaluate import conformity
from soilrules.evaluate.decisions import Decision, compose, decide
from soilrules.evaluate.opinions import Disagreement, disagreements
from soilrules.evaluate.sums import as_sum
from soilrules.rulebook.nodes import NO, YES, Calculation, Node, Op
from soilrules.rulebook.ruleset import RuleSet, Table
from soilrules.rulebook.scope import input_words
from soilrules.samples.samples import Samples
from soilrules.soil.basis import Basis
from soilrules.soil.curve import Point
from soilrules.soil.ranges import ABSENT, LONG, NOWHERE, Mask, Range, Row, at, everywhere, few_of
from soilrules.soil.shares import Band, narrowed, weighted_sum
from soilrules.soil.stand_ins import Allowance
from soilrules.wording import plain

Engine = Callable[["Evaluation", Sequence[Node]], list[Truth]]
"""Matches samples against the conditions of one table."""

Answer = TypeVar("Answer")

STEPS: tuple[Op, ...] = ("+", "-", "*", "/")


class Evaluation:
    def __init__(self, rules: RuleSet, samples: Samples, engine: Engine | None = None) -> None:
        """A second `engine` matches the rules too, and is held against the evaluator's own."""
        self.rules, self.samples, self.engine, self.count = rules, samples, engine, samples.count
        curve, basis = samples.vocabulary.curve, rules.spec.basis
        self.basis = Basis(
            samples.curve,
            basis.finer_than if basis else None,
            (basis.interpolate_within if basis else None) or curve.interpolate_within,
            curve.coarse_from,
            curve.extrapolate_to,
            curve.extrapolate_from,
            Allowance(curve.stand_in_within, curve.stand_in_spread),
            top_sizes=samples.vocabulary.sieves.top_sizes,
        )
        self.supposed: Point | None = None
        """A point that the curve is taken to go through, though no line is drawn to it."""
        self._has_supposed_values = False
        self._values: dict[Node, Any] = {}
        self._few: dict[bytes, Evaluation] = {}
        self._given: dict[Node, Mask] = {}
        self._decisions: dict[Table, Decision] = {}
        self._disagreements: list[Disagreement] = []
        self._is_quiet = False

    @cached_property
    def decisions(self) -> dict[str, Decision]:
        return self._quietly(lambda: {t.name: self._decide(t) for t in self.rules.tables})

    @cached_property
    def used(self) -> "dict[RuleSet, Evaluation]":
        """The sets whose outputs it reads, each on its own basis."""
        return {rules: Evaluation(rules, self.samples, self.engine) for rules in self.rules.used}

    @cached_property
    def warned(self) -> list[Mask]:
        """For each check, the samples that surely meet it."""
        conditions = {f"check {check.spec.id}": check.when for check in self.rules.checks}
        return [match.sure for match in self._match(conditions)]

    @cached_property
    def disagreements(self) -> list[Disagreement]:
        """Where the second engine answered otherwise, on any rule or check."""
        if self.engine is not None:
            _ = self.decisions, self.warned
        return self._disagreements

    def _decide(self, table: Table) -> Decision:
        if table not in self._decisions:
            matches = self._match(_conditions(table))
            self._decisions[table] = decide(table, matches, self.value, self.count)
        return self._decisions[table]

    def _match(self, conditions: Mapping[str, Node]) -> list[Truth]:
        ours: list[Truth] = [self.value(condition) for condition in conditions.values()]
        if self.engine is not None:
            theirs = self.engine(self, list(conditions.values()))
            for subject, first, second in zip(conditions, ours, theirs, strict=True):
                self._disagreements += disagreements(subject, first, second, self.count)
        return ours

    @property
    def classes(self) -> Words:
        """The first output."""
        classes: Words = self.value(self.rules.outputs[self.rules.first_output])
        return classes

    @property
    def faulty(self) -> Mask:
        """The samples that fell into a gap or an overlap."""
        rows = np.zeros(self.count, bool)
        for used in self.used.values():
            rows |= used.faulty
        for decision in self.decisions.values():
            is_partial = decision.table.spec.partial
            rows |= rows_where(
                decision.codes,
                (o.overlap or not (o.rules or is_partial) for o in decision.outcomes),
            )
        return rows

    def suppose_decision(self, decision: Decision) -> None:
        """Take a table's answers as given. Like `suppose_value`, it comes before any question."""
        self._decisions[decision.table] = decision

    def suppose_value(self, node: Node, value: Range) -> None:
        self._values[node] = value
        self._has_supposed_values = True

    def of_few(self, among: Mask) -> "tuple[Codes, Evaluation] | None":
        """A few rows of a long block, to find an input by its formula for them alone."""
        rows = few_of(among)
        if rows is None or self.supposed or self._has_supposed_values:
            return None
        key = np.packbits(among).tobytes()  # inputs of one test are lacking in the same rows
        if key not in self._few:
            some = self._few[key] = Evaluation(self.rules, self.samples.take(rows))
            some.basis = replace(self.basis, curve=some.samples.curve)
        return rows, self._few[key]

    def decision(self, result: Node) -> Decision:
        return self._decide(self.rules.table_giving[result.value])

    def value(self, node: Node) -> Any:
        """A Range, a Words or a Truth, by the node's kind."""
        if node in self._values:
            return self._values[node]
        value = (
            self._compute(node) if self._is_quiet else self._quietly(partial(self._compute, node))
        )
        # In a long block the steps of a formula are let go, so that their memory is used again.
        if self.count < LONG or node.op not in STEPS:
            self._values[node] = value
        return value

    @np.errstate(all="ignore")
    def _quietly(self, question: Callable[[], Answer]) -> Answer:
        """numpy's warnings are turned off once for a question, and not for each of its parts."""
        was_quiet, self._is_quiet = self._is_quiet, True
        try:
            return question()
        finally:
            self._is_quiet = was_quiet

    def _compute(self, node: Node) -> Any:
        if node.constant and node.kind == "number":
            return _constant(node)
        match node.op:
            case "and" if node.args:
                return self._all_of(node.args)
            case "passing":
                return self._passing(node.value)
            case "oversize":
                return self.basis.oversize(node.value)
            case "d":
                return self.basis.d(node.value)
            case "input":
                return self._number(node) if node.kind == "number" else self._word(node)
            case "given":
                codes = np.full(self.count, self.given(node.args[0]), np.uint8)
                return Words(codes, [frozenset([NO]), frozenset([YES])])
            case "result" if node.kind == "number":
                return self.decision(node).numbers(node.value, self.value)
            case "result":
                return self.decision(node).words(node.value, self.value)
            case "template" | "join":
                return compose(node, [self.value(arg) for arg in node.args], self.count)
            case "spelled":
                return self._spelled(node.args[0])
            case "used":
                rules, output = self.rules.used_outputs[node.value]
                return self.used[rules].value(output)
            case "meets":
                return conformity.met(self.rules, self.value, self.count)
            case "fails":
                return conformity.failures(self.rules, self.value, self.count)
            case calculation:
                return self._calculate(calculation, node)

    def _all_of(self, parts: Sequence[Node]) -> Truth:
        """Once no sample can meet it, the remaining parts are not looked at."""
        result: Truth = self.value(parts[0])
        for part in parts[1:]:
            if result.never:
                break
            result = result & self.value(part)
        return result

    def _calculate(self, op: Calculation, node: Node) -> Any:
        result = operate(op, [self.value(arg) for arg in node.args], node.value)
        if node.kind == "truth" and not (result.sure.ndim and result.maybe.ndim):
            # Logic between a column and a single value is ten times slower than between columns.
            sure = np.full(self.count, result.sure)
            return Truth(sure, sure if result.settled else np.full(self.count, result.maybe))
        if op in ("+", "-") and not result.all_exact and self._may_be_narrower(node):
            return narrowed(result, self._sum(node))
        return result

    def _passing(self, size: float) -> Range:
        """As the curve has it, narrowed by any fraction that was given alone."""
        value = self._on_the_curve(size)
        for band in self._bands:
            ends = self._on_the_curve(band.smallest), self._on_the_curve(band.largest)
            value = narrowed(value, band.bounds(size, *ends))
        return value

    def _on_the_curve(self, size: float) -> Range:
        value, point = self.basis.passing(size), self.supposed
        if point is None:
            return value
        if size == point.size:
            return point.passing
        if size > point.size:
            return narrowed(value, Range(point.passing.lo, np.inf))
        return narrowed(value, Range(-np.inf, point.passing.hi))

    @cached_property
    def _bands(self) -> list[Band]:
        """They are shares of the whole sample, so they count where that is the basis."""
        return [
            replace(band, share=band.share.where(self.basis.share.lo == 100, ABSENT))
            for band in self.samples.bands
        ]

    def _may_be_narrower(self, node: Node) -> bool:
        """Whether both sides of a sum or difference are open readings of the curve."""
        if as_sum(node) is None or any(arg.constant for arg in node.args):
            return False
        left, right = map(self.value, node.args)
        return bool(np.any(~left.known & ~right.known))

    def _sum(self, node: Node) -> Range:
        """Absent unless it is of one or two sizes."""
        terms = as_sum(node)
        if terms is None or len(terms.weights) > 2:
            return ABSENT
        nodes = sorted(terms.weights, key=lambda node: node.value)
        finer, coarser = nodes[0], nodes[-1]
        between = Range.between(0, 100)
        for band in self._bands:
            if (band.smallest, band.largest) == (finer.value, coarser.value):
                between = band.share.otherwise(between)
        weights = terms.weights[finer], terms.weights[coarser] if nodes[1:] else 0
        total = weighted_sum(weights, self.value(finer), self.value(coarser), between)
        return total + Range.exact(terms.constant)

    def _number(self, node: Node) -> Range:
        given = self.samples.numbers.get(node.value, ABSENT)
        if everywhere(given.present):
            return given
        bounds = self.samples.bounds(node.value, self.rules.scope.inputs[node.value])
        if not node.args:
            return given.otherwise(bounds)
        if few := self.of_few(~given.present):
            rows, some = few
            return given.with_rows(rows, some.value(node), self.count)
        if node.value in self.samples.fractions:
            unscaled = self.basis.share.lo == 100
            given = self.samples.fractions[node.value]
            given = given.where(unscaled & ~self.value(node.args[0]).known, ABSENT)
        return given.otherwise(
            self.value(node.args[0]).clip(bounds.lo, bounds.hi).otherwise(bounds)
        )

    def _word(self, node: Node) -> Words:
        spec = self.rules.scope.inputs[node.value]
        untested: Options = frozenset([spec.default] if spec.default else input_words(spec))
        if (read := self.samples.words.get(node.value)) is None:
            return Words(np.zeros(self.count, np.uint8), [untested])
        return Words(read.codes, [untested if "" in words else words for words in read.options])

    def given(self, node: Node) -> Mask:
        """Where the sample has a value of an input, and not a default or a bare range."""
        if node.kind == "text":
            read = self.samples.words.get(node.value)
            return NOWHERE if read is None else read.rows(lambda words: "" not in words)
        present = self.samples.numbers.get(node.value, ABSENT).present
        return present | self.value(node).known if node.args else present

    def given_at(self, node: Node, row: Row) -> bool:
        if node not in self._given:
            self._given[node] = self.given(node)
        return bool(at(self._given[node], row))

    def _spelled(self, node: Node) -> Words:
        number: Range = self.value(node)
        shown = np.broadcast_to(np.where(number.known, number.lo, np.nan), self.count)
        values, codes = np.unique(shown, return_inverse=True)
        return Words(codes, [frozenset([None if np.isnan(v) else plain(v)]) for v in values])


@lru_cache(maxsize=1024)
def _conditions(table: Table) -> dict[str, Node]:
    return {f"rule {rule.name}": rule.when for rule in table.rules}


@lru_cache(maxsize=4096)
def _constant(node: Node) -> Range:
    """A number that is the same for every sample, and so for every evaluation."""
    value: Range = operate(cast(Calculation, node.op), list(map(_constant, node.args)), node.value)
    return value
