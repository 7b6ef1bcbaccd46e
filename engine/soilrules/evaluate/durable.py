"""The second engine: decision tables compiled to durable-rules rulesets.

A sample is asserted as a fact that holds the two ends of each quantity, and which words each text
may be. Every YAML rule becomes two Rete rules, one for "surely fits" and one for "may fit", so
durable-rules makes every comparison itself. Numbers travel as whole billionths, which keeps
boundaries exact and avoids the exponents that its parser rejects.
"""

import ctypes
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice
from typing import Any

import numpy as np

from soilrules.algebra.columns import Truth, Words
from soilrules.errors import SoilrulesError
from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import MIRRORED, NEGATED, Comparator, Node

_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_LARGE = 4e18
_ALWAYS, _NEVER = {"$gte": {"row": 0}}, {"$lt": {"row": 0}}
# It walks a ruleset on a stack of 64 nodes, so a large table is dealt into several rulesets.
_MAX_BRANCHES = 48
_MAX_TERMS = 5000
_MAX_PROPERTIES = 253  # of its 255, as it adds two to each fact

Conjunction = list[dict[str, Any]]
"""Tests that must all hold. A condition is a list of terms, of which one must."""


def require() -> None:
    if ctypes.sizeof(ctypes.c_long) < 8:
        raise SoilrulesError(
            "durable-rules reads its constants into a C long, which has only 32 bits here, so it "
            "would compare with wrong thresholds. Use the default engine, or 64-bit Linux or macOS."
        )
    try:
        import durable.engine  # noqa: F401
    except ImportError as error:
        missing = isinstance(error, ModuleNotFoundError) and error.name == "durable"
        state = "is not installed" if missing else f"cannot load on this Python ({error})"
        raise SoilrulesError(
            f"durable-rules {state}. It needs Python 3.11 or 3.12 and a C compiler: there, run "
            "'pip install durable-rules==2.0.28'. The default engine gives the same results."
        ) from None


def durable_engine(evaluation: Evaluation, conditions: Sequence[Node]) -> list[Truth]:
    compiler = _Compiler(evaluation)
    terms = [
        (2 * index + surely, term)
        for index, condition in enumerate(conditions)
        for surely in (False, True)
        for term in compiler.terms(condition, surely, True)
    ]
    # Samples that look alike to this table are one fact.
    table = np.column_stack([np.zeros(evaluation.count, np.int64), *compiler.fields.values()])
    kinds, codes = np.unique(table, axis=0, return_inverse=True)
    kinds[:, 0] = np.arange(len(kinds))
    facts = [dict(zip(["row", *compiler.fields], row, strict=True)) for row in kinds.tolist()]
    hits = np.zeros((2 * len(conditions), len(facts)), bool)
    for start in range(0, len(terms), _MAX_BRANCHES):
        _match(terms[start : start + _MAX_BRANCHES], facts, hits)
    rows = hits[:, codes.ravel()]
    return [Truth(rows[k + 1], rows[k]) for k in range(0, len(rows), 2)]


def _match(terms: list[tuple[int, Conjunction]], facts: list[dict[str, int]], hits: Any) -> None:
    import durable_rules_engine
    from durable.engine import MessageNotHandledException, Ruleset

    def mark(target: int) -> Any:
        return lambda context: hits.__setitem__((target, context.m["row"]), True)

    def finished(error: BaseException | None, _state: Any) -> None:
        if error:
            raise SoilrulesError(f"durable-rules failed: {error}. Use the default engine.")

    definition = {
        f"rule{k}": {"all": [{"m": {"$and": term} if term[1:] else term[0]}], "run": mark(target)}
        for k, (target, term) in enumerate(terms)
    }
    fields = {"row"} | {name for _, term in terms for test in term for name in _fields(test)}
    if len(fields) > _MAX_PROPERTIES:
        raise SoilrulesError(
            "a table reads more quantities and words than the 255 properties that durable-rules "
            "holds. Split the table, or use the default engine."
        )
    # Without a Host there are no timer threads.
    ruleset = Ruleset("table", None, definition)
    try:
        for whole in facts:
            fact = {name: whole[name] for name in fields}
            with suppress(MessageNotHandledException):
                ruleset.do_actions(ruleset.assert_fact(fact), finished)
                ruleset.retract_fact(fact)
    except durable_rules_engine.error as error:
        finished(error, None)
    finally:
        durable_rules_engine.delete_ruleset(ruleset._handle)


def _fields(test: dict[str, Any]) -> Iterator[str]:
    for name, other in next(iter(test.values())).items():
        yield name
        if isinstance(other, dict):
            yield other["$m"]


class _Compiler:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.fields: dict[str, Any] = {}
        self.terms = cache(self._terms)

    def _terms(self, node: Node, surely: bool, holds: bool) -> list[Conjunction]:
        """The ways in which a condition surely (or possibly) holds (or fails)."""
        match node.op:
            case "fact" | "not":
                return self.terms(node.args[0], surely, holds == (node.op == "fact"))
            case "and" | "or":
                parts = (self.terms(arg, surely, holds) for arg in node.args)
                return _all(parts) if (node.op == "and") == holds else _any(parts)
            case "in":
                return self.word_terms(node, surely, holds)
        op, (left, right) = node.comparator if holds else NEGATED[node.comparator], node.args
        if op == "==":
            both: tuple[Comparator, ...] = ("<=", ">=")
            return _all([[self.test(way, left, right, surely)]] for way in both)
        ways: tuple[Comparator, ...] = ("<", ">") if op == "!=" else (op,)
        return [[self.test(way, left, right, surely)] for way in ways]

    def test(self, op: Comparator, left: Node, right: Node, surely: bool) -> dict[str, Any]:
        if left.constant and not right.constant:
            return self.test(MIRRORED[op], right, left, surely)
        high = op.startswith("<") == surely
        values = self.end(left, high), self.end(right, not high)
        name = self.field(f"n{left.order}_{high}", values[0])
        if right.constant:
            return {_OPERATORS[op]: {name: int(values[1])}}
        return {_OPERATORS[op]: {name: {"$m": self.field(f"n{right.order}_{not high}", values[1])}}}

    def end(self, node: Node, high: bool) -> Any:
        ends = self.evaluation.value(node).ticks
        values = ends.hi if high else ends.lo
        # Past what its integers hold, values are squeezed together, but keep their order.
        sizes = np.minimum(np.abs(values), 1e300)
        squeezed = np.sign(values) * (_LARGE + 1e15 * np.log(np.maximum(sizes / _LARGE, 1)))
        values = np.where(sizes > _LARGE, squeezed, values)
        return np.nan_to_num(values, nan=(2 if high else -2) * _LARGE).astype(np.int64)

    def word_terms(self, node: Node, surely: bool, holds: bool) -> list[Conjunction]:
        subject = node.args[0]
        words: Words = self.evaluation.value(subject)
        every = sorted(frozenset().union(*words.options), key=str)
        wanted = [word for word in every if (word in node.value) == holds]

        def may_be(word: str | None) -> str:
            rows = np.array([word in options for options in words.options]).take(words.codes)
            return self.field(f"w{subject.order}_{every.index(word)}", rows)

        if surely:
            return [
                [{"$lt": {may_be(word): 1}} for word in every if word not in wanted] or [_ALWAYS]
            ]
        return [[{"$gt": {may_be(word): 0}}] for word in wanted] or [[_NEVER]]

    def field(self, name: str, values: Any) -> str:
        self.fields[name] = np.broadcast_to(values, self.evaluation.count)
        return name


def _any(parts: Iterator[list[Conjunction]]) -> list[Conjunction]:
    return _limited(term for terms in parts for term in terms)


def _all(parts: Iterator[list[Conjunction]]) -> list[Conjunction]:
    product: list[Conjunction] = [[]]
    for terms in parts:
        product = _limited(a + [t for t in b if t not in a] for a in product for b in terms)
    return [term or [_ALWAYS] for term in product]


def _limited(found: Iterator[Conjunction]) -> list[Conjunction]:
    if len(terms := list(islice(found, _MAX_TERMS + 1))) > _MAX_TERMS:
        raise SoilrulesError(
            "a condition has too many alternatives for durable-rules. Split it between tables, "
            "or use the default engine."
        )
    return terms
