"""Named fractions (gravel, sand, fines...) as points on the grading curve."""

from collections.abc import Iterator, Mapping

import numpy as np

from soilrules.soil.curve import GradingCurve, Point
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, HUNDRED, ZERO, Range, anywhere
from soilrules.soil.shares import Band

FRACTIONS = ("boulders", "cobbles", "gravel", "sand", "fines", "silt", "clay")


def fraction_points(
    given: Mapping[str, Range],
    sieves: GradingCurve,
    largest: Mapping[str, float],
    fine_earth: bool,
    tolerance: float,
) -> tuple[list[Point], list[Finding]]:
    """Turn percentages of the whole sample into points, filling one gap by difference.

    `largest` is the size at which each fraction ends. On a `fine_earth` scale, fractions given
    without gravel are the whole sample.
    """
    names = tuple(name for name in FRACTIONS if name in given)
    boulders, cobbles, gravel, sand, fines, silt, clay = (given.get(n, ABSENT) for n in FRACTIONS)
    if fine_earth:
        gravel = gravel.otherwise(ZERO.where(sand.present | silt.present | clay.present, ABSENT))

    oversized = boulders.present | cobbles.present
    to_cobbles = (HUNDRED - boulders.otherwise(ZERO)).where(oversized, ABSENT)
    sieved_gravel = sieves.measured(largest["gravel"])
    to_gravel = (to_cobbles - cobbles).otherwise(to_cobbles.where(~sieved_gravel.present, ABSENT))
    top = to_gravel.otherwise(sieved_gravel).otherwise(HUNDRED)

    stated_sand, stated_fines = top - gravel, fines.otherwise(silt + clay)
    sieved_sand, sieved_fines = sieves.measured(largest["sand"]), sieves.measured(largest["silt"])
    to_sand, to_fines = stated_sand.otherwise(sieved_sand), stated_fines.otherwise(sieved_fines)

    to_sand, to_fines = to_sand.tightened(to_fines + sand), to_fines.tightened(to_sand - sand)
    stated_sand, stated_fines = stated_sand.tightened(to_sand), stated_fines.tightened(to_fines)

    least_fines = to_fines.otherwise(silt).otherwise(clay).otherwise(ZERO)
    total = HUNDRED - to_sand.otherwise(top) + sand.otherwise(ZERO) + least_fines
    whole = to_sand.present & sand.present & to_fines.present
    any_given = gravel.present | sand.present | stated_fines.present | oversized
    parts = silt.otherwise(ZERO) + clay.otherwise(ZERO)
    findings = [
        Finding(
            any_given & total.exceeds(HUNDRED, tolerance)
            | whole & HUNDRED.exceeds(total, tolerance),
            names,
            "the fractions add up to {}%, not 100%. Give each as a percent of the whole sample.",
            (total.lo,),
        ),
        Finding(
            parts.exceeds(fines.otherwise(sieved_fines), tolerance)
            | fines.exceeds(silt + clay, tolerance),
            tuple(name for name in ("fines", "silt", "clay") if name in given),
            "silt and clay add up to {}%, but the fines are {}%. Correct one of them.",
            (parts.lo, fines.otherwise(sieved_fines).lo),
        ),
        Finding(
            whole & total.differs(HUNDRED, 0),
            names,
            "The fractions add up to {}%, and the sand takes the difference.",
            (total.lo,),
            level="note",
        ),
    ]

    # Within the tolerance the sand takes the difference, and never goes below nothing.
    stated_fines = stated_fines.otherwise((to_sand - sand).where(~sieved_fines.present, ABSENT))
    filled_sand = (to_fines + sand).pair(top, np.minimum).where(~sieved_sand.present, ABSENT)
    stated_sand = stated_sand.otherwise(filled_sand)
    stated_sand = stated_fines.where(stated_fines.exceeds(stated_sand), stated_sand)
    levels = {
        "clay": clay.otherwise(stated_fines.otherwise(sieved_fines) - silt),
        "silt": stated_fines,
        "sand": stated_sand,
        "gravel": to_gravel,
        "cobbles": to_cobbles,
    }
    points = [
        Point(largest[name], level.clip(0, 100), names)
        for name, level in levels.items()
        if name in largest and anywhere(level.present)
    ]
    return points, findings


def lone_fractions(given: Mapping[str, Range], largest: Mapping[str, float]) -> Iterator[Band]:
    """Sand or silt that is given without a neighbour to place it on the curve."""
    gravel, sand, fines, silt, clay = (given.get(name, ABSENT) for name in FRACTIONS[2:])
    if anywhere(alone := sand.present & ~(gravel.present | fines.present | (silt + clay).present)):
        yield Band(largest["silt"], largest["sand"], sand.where(alone, ABSENT))
    if anywhere(alone := silt.present & ~(fines.present | clay.present)):
        yield Band(largest["clay"], largest["silt"], silt.where(alone, ABSENT))
