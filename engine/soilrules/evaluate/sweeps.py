"""One missing value, which is to be taken through all that it could be."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from soilrules.algebra.columns import Codes
from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import Node
from soilrules.soil.curve import Point
from soilrules.soil.limits import LIMITS
from soilrules.soil.ranges import ZERO, Floats, Mask, Range

Suppose = Callable[[Codes, Floats], Evaluation]
"""Evaluates copies of some samples, each with its own value of what is missing."""


@dataclass(frozen=True)
class Stretch:
    """Of the missing value, along which every measurement changes in a straight line."""

    span: Range
    suppose: Suppose


@dataclass(frozen=True)
class Sweep:
    rows: Mask
    """The samples that lack it."""
    moves: Callable[[Node], bool]
    """Whether an input, or a reading of the curve, moves with it."""
    given: list[Range]
    """What the stretches depend on."""
    stretches: list[Stretch]


def limit_sweeps(evaluation: Evaluation) -> Iterator[Sweep]:
    """For samples with one limit of the three. The other two then move together."""
    samples = evaluation.samples
    ll, pl, pi = (samples.numbers[name] for name in LIMITS)
    spec = samples.vocabulary.inputs["ll"]
    least, most = spec.fraction_up_to or 0, spec.max or 0

    def stretch(
        lo: Floats,
        hi: Floats,
        ll_and_pi: Callable[[Range, Range], tuple[Range, Range]],
        given: Range,
    ) -> Stretch:
        def suppose(rows: Codes, x: Floats) -> Evaluation:
            liquid, index = ll_and_pi(given.take(rows), Range.exact(x))
            some = samples.take(rows)
            limits = {"ll": liquid, "pl": liquid - index, "pi": index}
            return Evaluation(evaluation.rules, replace(some, numbers=some.numbers | limits))

        return Stretch(Range(lo, hi), suppose)

    def moves(node: Node) -> bool:
        return node.op == "input" and node.value in LIMITS

    if (rows := ll.known & ~pi.present).any():
        yield Sweep(rows, moves, [ll], [stretch(0, ll.lo, lambda own, x: (own, x), ll)])
    if (rows := pi.known & (pi.lo > 0) & ~ll.present).any():
        from_pi = stretch(np.fmax(pi.lo, least), most, lambda own, x: (x, own), pi)
        yield Sweep(rows, moves, [pi], [from_pi])
    if (rows := pl.known & ~pi.present).any():
        plastic = stretch(0, most - pl.lo, lambda own, x: (own + x, x), pl)
        not_plastic = stretch(np.fmin(pl.lo, least), pl.lo, lambda own, x: (x, ZERO), pl)
        yield Sweep(rows, moves, [pl], [plastic, not_plastic])


def passing_sweep(evaluation: Evaluation, node: Node) -> Sweep:
    """For samples whose percent passing some size is not known."""

    def suppose(rows: Codes, x: Floats) -> Evaluation:
        copies = Evaluation(evaluation.rules, evaluation.samples.take(rows))
        copies.supposed = Point(node.value, Range.exact(x))
        return copies

    value = evaluation.value(node)
    given = [value, *(band.share for band in evaluation.samples.bands)]
    return Sweep(~value.known, lambda n: n.op == "passing", given, [Stretch(value, suppose)])
