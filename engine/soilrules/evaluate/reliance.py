"""Classes that rest on how the curve was read: on a near sieve, or on a line across a wide gap.

Each is found by evaluating those samples again without the supposition.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from soilrules.algebra.columns import distinct
from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import RuleSet
from soilrules.soil.basis import Basis
from soilrules.soil.curve import Point, close
from soilrules.soil.findings import OWN_WORDS, Finding
from soilrules.soil.ranges import ABSENT, NOWHERE, Floats, Mask, Range, few_of, marked, taken
from soilrules.wording import english_list, plain


@dataclass(frozen=True)
class _Gap:
    """That one value was read across, in some rows."""

    node: Node
    rows: Mask
    finer: Floats
    """NaN where the line was drawn beyond the finest point."""
    coarser: Floats

    def spread(self, rows: Any, count: int) -> "_Gap":
        """One that was found among some rows of a block, for the whole block."""
        ends = ABSENT.with_rows(rows, Range(self.finer, self.coarser), count)
        return _Gap(self.node, marked(rows[self.rows], count), ends.lo, ends.hi)


def on_the_curve(evaluation: Evaluation, relevant: Mapping[str, Mask]) -> Iterator[Finding]:
    if not evaluation.samples.curve.points:
        return
    read = _rows_reading(evaluation, relevant)
    yield from _on_stand_ins(evaluation, read)
    yield from _on_wide_gaps(evaluation, read)


@lru_cache(maxsize=256)
def _towards_the_curve(rules: RuleSet) -> list[Node]:
    """The nodes that read it, without going through a table. Each comes before what it reads."""
    found: dict[Node, None] = {}
    for node in rules.nodes:
        if node.op in ("passing", "d") or (node.op != "result" and found.keys() & node.args):
            found[node] = None
    return list(reversed(found))


def _rows_reading(evaluation: Evaluation, relevant: Mapping[str, Mask]) -> dict[Node, Mask]:
    """For each question to the curve, the classified samples whose outputs rest on its answer."""
    wanted, numbers = _rows_using(evaluation, relevant), evaluation.samples.numbers
    for node in wanted:  # each hands its rows down to what it reads
        rows = wanted[node]
        if node.op == "input" and node.value in numbers:
            rows = rows & ~numbers[node.value].present  # a reported value is not from the curve
        if rows.any():
            for arg in wanted.keys() & node.args:
                wanted[arg] = _either(wanted[arg], rows)
    classified = evaluation.classes.known
    asked = (node for node in reversed(wanted) if node.op in ("passing", "d"))
    return {node: rows for node in asked if (rows := wanted[node] & classified).any()}


def _rows_using(evaluation: Evaluation, relevant: Mapping[str, Mask]) -> dict[Node, Mask]:
    """For each node towards the curve, the samples for which a rule or an output is that node."""
    rules = evaluation.rules
    using = dict.fromkeys(_towards_the_curve(rules), NOWHERE)
    for table in rules.tables:
        in_rules = (node for rule in table.rules for node in (rule.when, *rule.then.values()))
        for node in using.keys() & in_rules:
            using[node] = _either(using[node], relevant[table.name])
    for node in using.keys() & rules.outputs.values():
        using[node] = np.ones(evaluation.count, bool)
    return using


def _either(so_far: Mask, rows: Mask) -> Mask:
    return rows if so_far is NOWHERE else so_far | rows


def _open_under(
    evaluation: Evaluation, among: Mask, change: Callable[[Basis], Basis], outputs: list[Node]
) -> Mask:
    """Of some samples, those with an output that is decided only as the curve is read now."""
    rows, found = np.flatnonzero(among), np.zeros(evaluation.count, bool)
    if len(rows):
        strict = Evaluation(evaluation.rules, evaluation.samples.take(rows))
        strict.basis = change(strict.basis)
        for node in (node for node in outputs if node.kind != "truth"):
            decided = np.broadcast_to(evaluation.value(node).known, evaluation.count)[rows]
            found[rows] |= decided & ~strict.value(node).known
    return found


def _on_stand_ins(evaluation: Evaluation, read: Mapping[Node, Mask]) -> Iterator[Finding]:
    used, anywhere = [], NOWHERE
    for node, rows in read.items():
        if node.op == "passing" and (near := evaluation.basis.stand_in(node.value)):
            used.append((node, near.sieve, rows & near.rows))
            anywhere = anywhere | (rows & near.rows)
    outputs = list(evaluation.rules.outputs.values())
    resting = _open_under(evaluation, anywhere, lambda b: replace(b, allowance=None), outputs)
    for node, sieve, rows in used:
        cause = f"the {{}} mm sieve, standing in for {plain(node.value)} mm"
        yield Finding(rows & resting, (), cause, (sieve,), "basis")


def _on_wide_gaps(evaluation: Evaluation, read: Mapping[Node, Mask]) -> Iterator[Finding]:
    trusted = evaluation.samples.vocabulary.curve.trusted_gap
    gaps, anywhere = [], NOWHERE
    for node, rows in read.items():
        if gap := _wide_gap(evaluation.basis, node, rows, trusted):
            gaps.append(gap)
            anywhere = anywhere | gap.rows
    first = [evaluation.rules.outputs[evaluation.rules.first_output]]
    resting = _open_under(evaluation, anywhere, lambda b: replace(b, trusted_gap=trusted), first)
    if resting.any():
        yield Finding(resting, (), OWN_WORDS, (_told(evaluation, gaps, resting),), "basis")


def _wide_gap(basis: Basis, node: Node, rows: Mask, trusted: float) -> _Gap | None:
    def is_wide(below: Point, above: Point) -> Mask:
        return close(below, above, basis.widest_gap) & ~close(below, above, trusted)

    if node.op == "passing":
        rows = rows & ~basis.curve.measured(node.value).present
    if not rows.any():
        return None
    if (some := few_of(rows)) is not None:
        gap = _wide_gap(basis.take(some), node, rows[some], trusted)
        return gap.spread(some, len(rows)) if gap else None
    if node.op == "passing":
        below, above = basis.curve.neighbours(node.value)
        rows = rows & is_wide(below, above) & above.passing.differs(below.passing, 0)
        return _Gap(node, rows, below.size, above.size) if rows.any() else None
    reading = basis.reading(node.value)
    between = is_wide(reading.first, reading.second) & (reading.size.lo != reading.second.size)
    rows = rows & (between | reading.extrapolated)
    finer = np.where(reading.extrapolated, np.nan, reading.first.size)
    coarser = np.where(reading.extrapolated, reading.first.size, reading.second.size)
    return _Gap(node, rows, finer, coarser) if rows.any() else None


def _told(evaluation: Evaluation, gaps: list[_Gap], resting: Mask) -> Any:
    """A sentence for each sample, made once for each kind."""
    rows = np.flatnonzero(resting)
    sizes, columns = [], []
    for gap in gaps:
        ends = [
            np.where(gap.rows[rows], np.nan_to_num(taken(end, rows)), 0)
            for end in (gap.finer, gap.coarser)
        ]
        sizes.append(ends)
        for found, codes in (np.unique(end, return_inverse=True) for end in ends):
            columns.append((codes, len(found)))
    kinds, examples = distinct(columns, len(rows))
    vocabulary = evaluation.samples.vocabulary
    sieves = [*vocabulary.sieves.mesh.values(), *vocabulary.sieves.inches.values()]
    sentences = [
        _sentence(
            [
                (gap.node, finer[k], coarser[k])
                for gap, (finer, coarser) in zip(gaps, sizes, strict=True)
                if coarser[k]
            ],
            sieves,
        )
        for k in examples
    ]
    texts = np.full(evaluation.count, None, object)
    texts[rows] = np.array(sentences, object)[kinds]
    return texts


def _sentence(gaps: list[tuple[Node, float, float]], sieves: list[float]) -> str:
    lines: dict[str, None] = {}
    settling, needs_hydrometer = set[float](), False
    for node, finer, coarser in gaps:
        if finer:
            lines[f"from {finer:.3g} to {coarser:.3g} mm"] = None
        else:
            lines[f"below {coarser:.3g} mm"] = None
        inside = [size for size in sieves if finer < size < coarser]
        if node.op == "passing":
            settling.add(node.value)
        elif finer and inside:
            settling.add(min(inside, key=lambda size: abs(np.log(size**2 / finer / coarser))))
        else:
            needs_hydrometer = True
    tests = ["a hydrometer test"] if needs_hydrometer else []
    if settling:
        listed = english_list(map(plain, sorted(settling, reverse=True)))
        tests.insert(0, f"the {listed} mm {'sieves' if len(settling) > 1 else 'sieve'}")
    return f"a curve drawn {english_list(lines)}, which {english_list(tests)} would settle"
