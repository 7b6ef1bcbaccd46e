"""Numbers in AGS and DIGGS files that are repeated, rounded, or of different specimens."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilrules.formats.specimens import Row
from soilrules.intake.options import Intake
from soilrules.samples.deduction import Deduction
from soilrules.samples.measurements import Measurements
from soilrules.samples.possibility import valid_range
from soilrules.samples.samples import in_range
from soilrules.soil.findings import Finding
from soilrules.soil.limits import LIMITS
from soilrules.soil.ranges import ABSENT, Floats, Mask, Range
from soilrules.soil.trials import Trials

_BULK = ("bulk_density", "unit_weight")
_DENSITIES = (*_BULK, "dry_density", "dry_unit_weight", "gs")


def spanning_repeats(lines: Measurements, samples: Trials, intake: Intake) -> Measurements:
    """A value that a sample has several of is anywhere between them."""
    spanned = replace(lines, numbers=dict(lines.numbers), findings=list(lines.findings))
    for name, value in lines.numbers.items():
        if intake.vocabulary.group(name) in ("limits", "grading", "sizes"):
            continue
        least, most = valid_range(intake.inputs[name])
        lo, hi = (
            samples.span(value.lo)[0][samples.sample],
            samples.span(value.hi)[1][samples.sample],
        )
        is_repeated = samples.number(value.present)[samples.sample] > 1
        rows = is_repeated & (lo < hi) & (lo >= least) & (hi <= most)
        spanned.numbers[name] = Range(lo, hi).where(rows, value)
        cause = f"{name} was measured more than once, and is taken as anywhere from {{}} to {{}}"
        spanned.note([Finding(rows, (name,), cause, (lo, hi), "warning")])
    return spanned


def to_their_figures(measured: Measurements, rows: Sequence[Row], intake: Intake) -> Measurements:
    """Limits that disagree only by their declared rounding: to two figures, 124 is written 120."""
    if not all(name in measured.numbers for name in LIMITS):
        return measured
    tolerance = intake.vocabulary.tolerances.limits
    ll, pl, pi = typed = [measured.numbers[name] for name in LIMITS]
    wide_ll, wide_pl, wide_pi = wide = [
        _before_rounding(measured.numbers[name], _figures(rows, name)) for name in LIMITS
    ]
    rounded = pi.differs(ll - pl, tolerance) & ~wide_pi.differs(wide_ll - wide_pl, tolerance)
    rounded = rounded & ll.known & pl.known & pi.known & (pl.lo > 0) & (pi.lo > 0)
    implied = [wide_pl + wide_pi, wide_ll - wide_pi, wide_ll - wide_pl]
    agreed = replace(measured, numbers=dict(measured.numbers), findings=list(measured.findings))
    for name, own, bounds, others in zip(LIMITS, typed, wide, implied, strict=True):
        value = Range(*(np.clip(end, bounds.lo, bounds.hi) for end in (others.lo, others.hi)))
        agreed.numbers[name] = value.where(rounded, own)
        one = f"{name.upper()} is given to few figures, and the other limits make it {{}}"
        changed = rounded & (bounds.lo < bounds.hi)
        agreed.note([
            Finding(changed & value.known, (name,), one, (value.lo,), "note"),
            Finding(changed & ~value.known, (name,), one + " to {}", (value.lo, value.hi), "note"),
        ])  # fmt: skip
    return agreed


def _figures(rows: Sequence[Row], name: str) -> Floats:
    declared = ([r.figures[name] for r in row.records if name in r.figures] for row in rows)
    return np.array([min(figures, default=np.nan) for figures in declared], float)


def _before_rounding(value: Range, figures: Floats) -> Range:
    """Rounding to whole numbers, or finer, is within the usual tolerance."""
    step = 10 ** (np.floor(np.log10(value.lo)) + 1 - figures)
    step_below = 10 ** (np.ceil(np.log10(value.lo)) - figures)  # finer under 100 than above it
    is_coarse = (step > 1) & (value.lo % step == 0)
    return Range(value.lo - step_below / 2, value.lo + step / 2).where(is_coarse, value)


def without_clashing_densities(measured: Measurements, intake: Intake) -> Measurements:
    """Densities are of other specimens than the water content, and must not spoil it."""
    for names, what in ((_BULK, "bulk density was"), (_DENSITIES, "densities were")):
        present = [name for name in names if name in measured.numbers]
        if not present:
            continue
        has_any = np.any([measured.numbers[name].present for name in present], axis=0)
        rows = has_any & _impossible_state(measured, intake)
        kept = {name: ABSENT.where(rows, measured.numbers[name]) for name in present}
        measured = replace(measured, numbers=measured.numbers | kept, findings=[*measured.findings])
        cause = (
            f"the {what} not used, as no one specimen could have this sample's densities and "
            "water content"
        )
        measured.note([Finding(rows, tuple(present), cause, level="warning")])
    return measured


def _impossible_state(measured: Measurements, intake: Intake) -> Mask:
    vocabulary, findings = intake.vocabulary, list[Finding]()
    state = measured.only(lambda name: vocabulary.group(name) == "state")
    numbers = in_range(state, intake.inputs, findings)
    deduced = Deduction(numbers, {}, vocabulary).by(vocabulary.state_methods)
    rows = np.zeros(measured.count, bool)
    for finding in (
        *findings,
        *deduced.findings,
        *deduced.contradictions(vocabulary.state_methods),
    ):
        if finding.level == "error":
            rows |= finding.rows
    return rows
