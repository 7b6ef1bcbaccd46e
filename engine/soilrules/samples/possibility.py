"""What a possible soil is. The reader refuses any other, and the prover covers all of these."""

from dataclasses import dataclass

import numpy as np

from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import Tolerances

ASCENDING_SIZES = ("d10", "d30", "d60")
"""Those that are stated never fall. A stated one overrides the curve, as do Cu and Cc."""
LEAST_AND_GREATEST = (("e_min", "e_max"), ("dry_unit_weight_min", "dry_unit_weight_max"))
"""The first of each pair is below the second."""
LIQUID_LIMITS = ("ll", "ll_oven_dried")


@dataclass(frozen=True)
class Slack:
    """The points by which a sample's measurements may disagree."""

    curve_fall: float
    """Of the whole sample, from any sieve to any coarser one."""
    limits: float
    """Between PI and LL - PL. PI is never above LL."""

    @classmethod
    def of(cls, tolerances: Tolerances) -> "Slack":
        return cls(tolerances.curve_fall, tolerances.limits)


def valid_range(spec: schema.Input) -> tuple[float, float]:
    return -np.inf if spec.min is None else spec.min, np.inf if spec.max is None else spec.max


def least_stated(name: str, spec: schema.Input) -> float | None:
    """A liquid limit under this is a fraction that was meant as a percent."""
    return getattr(spec, "fraction_up_to", None) if name in LIQUID_LIMITS else None


def zero_is_untested(spec: schema.Input) -> bool:
    return getattr(spec, "zero_is_unknown", False)
