"""The classes that some result of the missing tests would really give.

The evaluator takes each table by itself. So with a PI of 10 and no LL it allows both "a clay" and
"a high LL", though no one LL gives both. Here the missing value is tried at, and on each side of,
every place where a comparison that reads it could turn. Between those places nothing changes.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from soilrules.algebra.columns import Codes, Options, Words, distinct, flagged
from soilrules.algebra.operations import operate
from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.sweeps import Stretch, Sweep, limit_sweeps, passing_sweep
from soilrules.evaluate.tangles import BESIDE, Tangle, tangles
from soilrules.rulebook.nodes import Node, reachable, tests
from soilrules.rulebook.ruleset import RuleSet, Table
from soilrules.soil.ranges import ZERO, Floats, Range

_ROUNDINGS = np.arange(-4, 4) + 0.5  # the halves, around a turning point, at which to look too
_KINDS_AT_ONCE = 256

Copies = Callable[[Codes], Iterable[tuple[Codes, Evaluation]]]
"""Given some rows: evaluations of copies of them, each with whose each copy is."""


def possible_classes(evaluation: Evaluation) -> Words:
    classes = evaluation.classes
    several = classes.rows(lambda options: len(options - {None}) > 1)
    if not several.any():
        return classes
    rules = evaluation.rules
    sweeps = [passing_sweep(evaluation, node) for node in _shared_sizes(rules)]
    if "limits" in evaluation.samples.vocabulary.groups_read(rules.measured):
        sweeps += limit_sweeps(evaluation)
    for sweep in sweeps:
        if len(rows := np.flatnonzero(several & sweep.rows)):
            classes = _swept(classes, evaluation, sweep, rows)
    for tangle in tangles(rules):
        if len(rows := np.flatnonzero(several & tangle.rows(evaluation))):
            classes = _untangled(classes, evaluation, tangle, rows)
    return classes


@lru_cache(maxsize=256)
def _deciding(rules: RuleSet) -> dict[Table, list[Node]]:
    """The tables that the class comes from, with their comparisons."""
    read = reachable([rules.outputs[rules.first_output]])
    tables = dict.fromkeys(rules.table_giving[node.value] for node in read if node.op == "result")
    return {table: tests(rule.when for rule in table.rules) for table in tables}


@lru_cache(maxsize=4096)
def _leaves(node: Node) -> list[Node]:
    return [leaf for leaf in reachable([node]) if leaf.op in ("input", "passing", "oversize", "d")]


@lru_cache(maxsize=256)
def _shared_sizes(rules: RuleSet) -> list[Node]:
    """Those that reach the class by more than one quantity. The evaluator is exact for the rest."""
    quantities: dict[Node, set[frozenset[Node]]] = {}
    for test in (test for some in _deciding(rules).values() for test in some if test.op != "in"):
        for leaf in (leaf for leaf in _leaves(test) if leaf.op == "passing"):
            sides = frozenset(side for side in test.args if not side.constant)
            quantities.setdefault(leaf, set()).add(sides)
    return [node for node, found in quantities.items() if len(found) > 1]


def _moves(node: Node, sweep: Sweep) -> bool:
    return any(map(sweep.moves, _leaves(node)))


def _is_straight(node: Node, sweep: Sweep) -> bool:
    """Whether, but for rounding, it changes in a straight line with the missing value."""
    moving = [arg for arg in node.args if _moves(arg, sweep)]
    if not moving or sweep.moves(node):
        return True
    if node.op == "*":
        is_linear = len(moving) == 1 and node.args[0] is not node.args[1]
    elif node.op == "/":
        is_linear = not _moves(node.args[1], sweep)
    else:
        is_linear = node.op in ("fact", "input", "+", "-", "neg", "round")
    return is_linear and all(_is_straight(arg, sweep) for arg in moving)


def _swept(classes: Words, evaluation: Evaluation, sweep: Sweep, rows: Codes) -> Words:
    turning, steady = [], []
    for table, comparisons in _deciding(evaluation.rules).items():
        for test in comparisons:
            if test.op == "in" and test.args[0].op in ("result", "text"):
                continue
            if test.op == "in" or not _moves(test, sweep):
                steady.append(test)
            elif all(_is_straight(side, sweep) for side in test.args):
                turning.append(test)
            else:  # where it turns cannot be found, so samples that wait on it keep their list
                is_open = evaluation.decisions[table.name].rows(lambda outcome: outcome.fired < 0)
                rows = rows[~is_open[rows]]
                steady.append(test)
    if not (len(rows) and turning):
        return classes
    leaves = dict.fromkeys(leaf for test in turning for leaf in _leaves(test))
    values = [*sweep.given, *(evaluation.value(leaf) for leaf in leaves if leaf.kind == "number")]
    kinds = _kinds(classes, evaluation, rows, steady, values)

    def copies(some: Codes) -> Iterator[tuple[Codes, Evaluation]]:
        for stretch in sweep.stretches:
            with np.errstate(all="ignore"):
                which, x = _places(stretch, some, turning)
            yield which, stretch.suppose(some[which], x)

    return _narrowed(classes, rows, kinds, copies)


def _untangled(classes: Words, evaluation: Evaluation, tangle: Tangle, rows: Codes) -> Words:
    compared = [test for some in _deciding(evaluation.rules).values() for test in some]
    kinds = _kinds(classes, evaluation, rows, compared, [])
    return _narrowed(classes, rows, kinds, lambda some: [tangle.cases(evaluation, some)])


def _kinds(
    classes: Words, evaluation: Evaluation, rows: Codes, compared: list[Node], values: list[Range]
) -> tuple[Codes, list[int]]:
    """Samples that are alike in these comparisons and values are tried once."""

    def of_rows(column: Any) -> Any:
        return np.broadcast_to(column, evaluation.count)[rows]

    columns = [(classes.codes[rows], len(classes.options))]
    for truth in map(evaluation.value, compared):
        columns.append((of_rows(truth.sure).astype(np.uint8) + of_rows(truth.maybe), 3))
    for value in values:
        for end in (value.lo,) if value.all_exact else (value.lo, value.hi):
            found, codes = np.unique(of_rows(end), return_inverse=True)
            columns.append((codes, len(found)))
    return distinct(columns, len(rows))


def _narrowed(classes: Words, rows: Codes, kinds: tuple[Codes, list[int]], copies: Copies) -> Words:
    """Of the classes of some samples, keep those that a copy of one of their kind may have."""
    kind_of_row, examples = kinds
    options = list(classes.options)
    for start in range(0, len(examples), _KINDS_AT_ONCE):
        some = rows[examples[start : start + _KINDS_AT_ONCE]]
        for row, reached in zip(some, _reached(copies(some), len(some)), strict=True):
            both = classes.at(row) & (reached | {None})
            options.append(both if both - {None} else classes.at(row))
    codes = classes.codes.astype(np.intp)
    codes[rows] = len(classes.options) + kind_of_row.astype(np.intp)
    numbers = {texts: k for k, texts in enumerate(dict.fromkeys(options))}
    return Words(np.array([numbers[texts] for texts in options])[codes], list(numbers))


def _reached(copies: Iterable[tuple[Codes, Evaluation]], count: int) -> list[Options]:
    reached: dict[str, np.ndarray] = {}
    for which, evaluation in copies:
        classes = evaluation.classes
        for name in filter(None, frozenset().union(*classes.options)):
            found = reached.setdefault(name, np.zeros(count, bool))
            found[which[classes.among([name]).maybe]] = True
    codes, lists = flagged(list(reached.items()), count)
    options: list[Options] = list(map(frozenset, lists))
    return [options[code] for code in codes]


def _places(stretch: Stretch, rows: Codes, turning: list[Node]) -> tuple[Codes, Floats]:
    """The values to try, each with the index of its sample among `rows`."""
    span = stretch.span.take(rows)
    lo, hi = (np.broadcast_to(end, len(rows)).astype(float) for end in (span.lo, span.hi))
    ends = stretch.suppose(rows, lo), stretch.suppose(rows, hi)

    def lines(node: Node, less: Node | None = None) -> Iterator[tuple[Floats, Floats]]:
        """The value at `lo` and the slope, of each edge of a range."""
        first, last = (_unrounded(e, node) - (_unrounded(e, less) if less else ZERO) for e in ends)
        yield first.lo, (last.lo - first.lo) / (hi - lo)
        yield first.hi, (last.hi - first.hi) / (hi - lo)

    roots = [lo - start / slope for test in turning for start, slope in lines(*test.args)]
    cuts = _once_each(np.column_stack([lo, hi, *roots]), lo, hi)
    for node in (node for node in reachable(turning) if node.op == "round"):
        step, halves = 10.0**-node.value, []
        for start, slope in lines(node.args[0]):
            start, slope = (
                np.broadcast_to(column, len(rows))[:, None] for column in (start, slope)
            )
            near = np.round((start + slope * (cuts - lo[:, None])) / step)
            halves += [lo[:, None] + ((near + k) * step - start) / slope for k in _ROUNDINGS]
        roots += halves
    cuts = _once_each(np.column_stack([cuts, *roots]), lo, hi)
    places = np.column_stack([cuts - BESIDE, cuts, cuts + BESIDE])
    which, column = np.nonzero((places >= lo[:, None]) & (places <= hi[:, None]))
    return which, places[which, column]


def _once_each(places: Floats, lo: Floats, hi: Floats) -> Floats:
    """Each row's different values, in order, and then NaN. Those beyond an end move to it."""
    places = np.sort(np.clip(places, lo[:, None], hi[:, None]), axis=1)
    places[:, 1:][np.diff(places, axis=1) < 1e-10] = np.nan
    places = np.sort(places, axis=1)
    return places[:, : (~np.isnan(places)).sum(axis=1).max()]


def _unrounded(evaluation: Evaluation, node: Node) -> Range:
    if node.op in ("round", "fact"):
        return _unrounded(evaluation, node.args[0])
    value: Range = evaluation.value(node)
    if node.op in ("+", "-", "*", "/", "neg") and _has_rounding(node):
        value = operate(node.op, [_unrounded(evaluation, arg) for arg in node.args], None)
    return value


@lru_cache(maxsize=4096)
def _has_rounding(node: Node) -> bool:
    return any(part.op == "round" for part in reachable([node]))
