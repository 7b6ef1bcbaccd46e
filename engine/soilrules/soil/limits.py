"""Liquid limit, plastic limit and plasticity index, made to agree."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, NOWHERE, TICKS, ZERO, Mask, Range, anywhere

LIMITS = ("ll", "pl", "pi")


@dataclass(frozen=True)
class Limits:
    values: dict[str, Range]
    """Given, or found from the other two. A non-plastic soil has a PI of 0."""
    derived: dict[str, tuple[Mask, str]]
    """Where each was found from the other two, and how."""
    findings: list[Finding]


def reconcile(given: Mapping[str, Range], marked: Mapping[str, Mask], tolerance: float) -> Limits:
    """`marked` says which cells of each column read as non-plastic."""
    ll, pl, pi = (given.get(name, ABSENT) for name in LIMITS)
    zero_ll, zero_pl = ll.hi == 0, pl.hi == 0
    ll, pl = ll.where(~zero_ll, ABSENT), pl.where(~zero_pl, ABSENT)
    pi = ZERO.where(marked.get("pi", NOWHERE), pi)
    declared = marked.get("ll", NOWHERE) | marked.get("pl", NOWHERE) | zero_ll | zero_pl

    gap = ll - pl
    difference = gap.clip(0, np.inf)
    # A spreadsheet's own LL - PL comes out negative for a non-plastic soil.
    negative = (pi.hi < 0) & ~(gap.present & (gap.hi <= 0) & ~pi.differs(gap, tolerance))
    pi = pi.clip(0, np.inf).tightened(difference)
    contradicted = declared & (pi.lo > 0)
    disagree = pi.differs(difference, tolerance)
    findings = [
        Finding(negative, ("pi",), "PI cannot be negative. Write NP for a non-plastic soil."),
        Finding(
            contradicted,
            LIMITS,
            "a limit says non-plastic, but PI is {}. Correct one, or empty an untested cell.",
            (pi.lo,),
        ),
        Finding(
            disagree,
            LIMITS,
            "LL − PL is {}, but PI is {}. Correct one of the three.",
            (gap.lo, pi.lo),
        ),
        Finding(
            pi.exceeds(ll) & ~disagree & ~contradicted,
            ("ll", "pi"),
            "PI cannot be above LL. Check that the columns are not swapped.",
        ),
        Finding(
            (zero_ll | zero_pl) & ~contradicted,
            LIMITS,
            "an LL or PL of zero was read as non-plastic. If it means untested, empty the cell.",
            level="warning",
        ),
    ]

    subtracted = ~pi.present & gap.present & ~declared
    pi = ZERO.where(declared | (gap.hi < 0.5 / TICKS), pi.otherwise(difference))
    plastic = pi.lo > 0
    derived = {
        "ll": (plastic & ~ll.present & pl.present, "pl + pi"),
        "pl": (plastic & ~pl.present & ll.present, "ll - pi"),
        "pi": (subtracted & (pi.hi > 0), "ll - pl"),
    }
    if anywhere(rows := derived["ll"][0]):
        ll = (pl + pi).where(rows, ll)
    if anywhere(rows := derived["pl"][0]):
        pl = (ll - pi).where(rows, pl)
    return Limits({"ll": ll, "pl": pl, "pi": pi}, derived, findings)
