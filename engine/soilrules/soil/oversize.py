"""Cobbles and boulders that are stated beside a grading of the finer material alone."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from soilrules.soil.curve import GradingCurve, Point
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, HUNDRED, ZERO, Floats, Mask, Range, anywhere, ticks

OVERSIZE = ("boulders", "cobbles")


@dataclass(frozen=True)
class Grading:
    fractions: dict[str, Range]
    sieves: list[Point]
    findings: list[Finding]


def of_whole_sample(
    fractions: Mapping[str, Range], sieves: GradingCurve, top_size: float, tolerance: float
) -> Grading:
    """Scale down a grading that makes 100% by itself, to leave room for the stated oversize.

    `top_size` is the coarsest sieve that such a grading can have.
    """
    boulders, cobbles = (fractions.get(name, ABSENT).otherwise(ZERO) for name in OVERSIZE)
    oversize = boulders + cobbles
    rows = (oversize.lo > 0) & (oversize.hi < 100)
    if anywhere(rows):
        rows = rows & _stands_alone(fractions, oversize, sieves, top_size, tolerance)
    if not anywhere(rows):
        return Grading(dict(fractions), sieves.points, [])
    share = (HUNDRED - oversize) / HUNDRED

    def scaled(percent: Range) -> Range:
        return (percent * share).where(rows & percent.present, percent)

    cause = (
        "The grading makes 100% without the {}% of cobbles and boulders, so it is taken to be of "
        "the finer material alone."
    )
    stated = tuple(name for name in OVERSIZE if name in fractions)
    return Grading(
        {name: value if name in OVERSIZE else scaled(value) for name, value in fractions.items()},
        [replace(point, passing=scaled(point.passing)) for point in sieves.points],
        [Finding(rows, stated, cause, (oversize.lo,), "note")],
    )


def _stands_alone(
    fractions: Mapping[str, Range],
    oversize: Range,
    sieves: GradingCurve,
    top_size: float,
    tolerance: float,
) -> Mask:
    """The fractions tell, if they are all given. Otherwise the top sieve does."""
    gravel, sand, fines, silt, clay = (
        fractions.get(name, ABSENT) for name in ("gravel", "sand", "fines", "silt", "clay")
    )
    total = gravel + sand + fines.otherwise(silt + clay)
    alone, together = _miss(total), _miss(total + oversize)
    adds_up = (alone <= ticks(tolerance)) & (alone < together)
    top = sieves.top
    all_passes = (top.size <= top_size) & (top.passing.lo >= 100)
    sieved_oversize = top.size > top_size
    stands_alone: Mask = np.where(total.present, adds_up & ~sieved_oversize, all_passes)
    return stands_alone


def _miss(total: Range) -> Floats:
    """How far a sum is from 100%, in ticks."""
    return ticks(np.maximum(np.maximum(total.lo - 100, 100 - total.hi), 0))
