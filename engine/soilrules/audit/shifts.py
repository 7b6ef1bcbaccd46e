"""Samples as they would be had some tests come out a little differently."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from operator import itemgetter

import numpy as np

from soilrules.algebra.columns import Codes, Words
from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.possible import possible_classes
from soilrules.soil.curve import GradingCurve, Point
from soilrules.soil.ranges import ABSENT, Floats, Mask, Range
from soilrules.wording import plain

_LIMITS = {"ll", "pl"}


@dataclass(frozen=True, eq=False)
class Dial:
    """One test result that can be turned up or down."""

    label: str
    tolerance: float
    input: str = ""
    points: Mask = None
    """Otherwise, the points of each sample's curve that it moves."""

    @property
    def limit(self) -> bool:
        return self.input in _LIMITS

    @property
    def step(self) -> float:
        """A tenth of a point, or less for an input whose tests agree more closely than that."""
        if self.limit or not self.input:
            return 0.1
        return float(10 ** np.floor(np.log10(self.tolerance) - 1))


@dataclass(frozen=True)
class Shifter:
    evaluation: Evaluation

    @cached_property
    def dials(self) -> list[Dial]:
        evaluation = self.evaluation
        samples, measured = evaluation.samples, evaluation.rules.measured
        tolerance, curve = samples.vocabulary.repeatability, samples.curve
        dials = []
        if "limits" in samples.vocabulary.groups_read(measured):
            dials += [Dial("LL", tolerance.ll, "ll"), Dial("PL", tolerance.pl, "pl")]
        for name, spec in evaluation.rules.own_inputs.items():
            if spec.repeatability and name in samples.numbers:
                dials.append(Dial(spec.label or name, spec.repeatability, name))
        sizes = {node.value for node in measured if node.op == "passing"}
        for size in sorted(sizes | set(filter(None, [evaluation.basis.finer_than]))):
            if size < evaluation.basis.coarse_from:
                below, above = curve.neighbours(size)
                points = (curve.sizes == below.size) | (
                    (curve.sizes == above.size) & (below.size != size)
                )
                points = points & curve.read(size, evaluation.basis.widest_gap).known
                if near := evaluation.basis.stand_in(size):
                    points = points | (near.rows & (curve.sizes == near.sieve))
                dials.append(
                    Dial(f"the percent passing {plain(size)} mm", tolerance.passing, "", points)
                )
        for node in (node for node in measured if node.op == "d"):
            with np.errstate(all="ignore"):
                reading = evaluation.basis.reading(node.value)
            points = (curve.sizes == reading.first.size) | (curve.sizes == reading.second.size)
            given = samples.numbers.get(f"d{plain(node.value)}", ABSENT).present
            points = points & reading.size.known & ~given
            dials.append(
                Dial(f"the curve near D{plain(node.value)}", tolerance.passing, "", points)
            )
        return [dial for dial in dials if dial.input or dial.points.any()]

    def classes(self, rows: Codes, shifts: Mapping[Dial, Floats], most: float = 100) -> Words:
        """The classes of some samples, each shifted by its own amounts, but kept possible.

        No point of a curve moves by more than `most`.
        """
        samples = self.evaluation.samples.take(rows)
        by = {dial.input: Range.exact(amount) for dial, amount in shifts.items() if dial.input}
        numbers = dict(samples.numbers)
        for name in by.keys() - _LIMITS:
            bounds = samples.bounds(name, self.evaluation.rules.scope.inputs[name])
            numbers[name] = (numbers[name] + by[name]).clip(*bounds.at(0))
        if by.keys() & _LIMITS:
            numbers |= _limits(samples.numbers, by)
        shifted = replace(samples, numbers=numbers, curve=self._curve(rows, shifts, most))
        evaluation = Evaluation(self.evaluation.rules, shifted)
        return possible_classes(evaluation).unless(evaluation.faulty)

    @np.errstate(all="ignore")
    def widened(self) -> Words:
        """The classes that could follow were every test only known to within its repeatability."""
        evaluation, samples = self.evaluation, self.evaluation.samples
        by = {d.input: Range.between(-d.tolerance, d.tolerance) for d in self.dials if d.input}
        numbers = samples.numbers | {name: samples.numbers[name] + by[name] for name in by}
        if by.keys() & _LIMITS:
            pi = samples.numbers["pi"]
            wider = (pi + by["ll"] + by["pl"]).clip(0, np.inf)
            numbers["pi"] = wider.where((pi.hi > 0) | numbers["pl"].present, pi)
        if evaluation.used:  # their curves are read apart, so anything may follow
            return evaluation.classes.unless(np.True_)
        wide = Evaluation(evaluation.rules, replace(samples, numbers=numbers))
        most = samples.vocabulary.repeatability.passing
        if any(not dial.input for dial in self.dials):
            # Each reading is of the basis, whose own share may move too.
            share = evaluation.basis.share.lo
            slack = 2 * 100 * most / np.maximum(share - most, 1e-9)
            for node in evaluation.rules.measured:
                if node.op in ("passing", "oversize"):
                    near = evaluation.value(node) + Range(-slack, slack)
                    wide.suppose_value(node, near.clip(0, 100))
                elif node.op == "d":
                    wide.suppose_value(node, Range.between(1e-9, 1e4))
        return wide.classes

    def _curve(self, rows: Codes, shifts: Mapping[Dial, Floats], most: float) -> GradingCurve:
        curve = self.evaluation.samples.curve

        def moved(table: Floats) -> Floats:
            before = table.take(rows, axis=1)
            values = before.copy()
            for dial, amount in shifts.items():
                if not dial.input:
                    points = np.broadcast_to(dial.points, table.shape).take(rows, axis=1)
                    _push(values, points, amount)
            return values.clip(before - most, before + most).clip(0, 100)

        passing = curve.passing.map(moved)
        sizes = curve.sizes[:, 0] if curve.shared_sizes else curve.sizes[:, rows]
        points = [Point(sizes[k], passing.map(itemgetter(k))) for k in range(1, len(sizes))]
        return GradingCurve(points, len(rows))


def _push(passing: Floats, points: Mask, amount: Floats) -> None:
    """Move some points of each curve. Those that they would cross go along, so it never falls."""
    for moves, towards, order in ((amount > 0, np.fmax, 1), (amount < 0, np.fmin, -1)):
        front = np.full(len(amount), np.nan)
        for values, is_moved in zip(passing[::order], points[::order], strict=True):
            if (here := is_moved & moves).any():
                front = towards(front, np.where(here, values + amount, np.nan))
            towards(values, front, out=values)


def _limits(numbers: Mapping[str, Range], by: Mapping[str, Range]) -> dict[str, Range]:
    """A soil reported as NP stays so. No limit is taken below 1."""
    moves = {}
    for name in ("ll", "pl"):
        least = Range.exact(np.minimum(1 - numbers[name].lo, 0))
        moves[name] = by.get(name, Range.exact(0)).pair(least, np.fmax)
    ll, pl, pi = numbers["ll"] + moves["ll"], numbers["pl"] + moves["pl"], numbers["pi"]
    plastic = (pi + moves["ll"] - moves["pl"]).where(pi.lo > 0, (ll - pl).otherwise(pi))
    return {"ll": ll, "pl": pl, "pi": plastic.clip(0, np.inf).where(pi.present, ABSENT)}
