"""Points of the grading curve, from sieve masses and from a hydrometer."""

import numpy as np
import polars as pl

from soilrules.intake.long_form import sieve_sizes
from soilrules.intake.readings.remarks import phrase
from soilrules.intake.readings.worksheet import Worksheet
from soilrules.intake.table import LabTable
from soilrules.soil.ranges import ABSENT, Floats, Mask
from soilrules.soil.sieving import Sieving
from soilrules.wording import plain

_MASSES = ("total_dry_mass_g", "washed_mass_g", "split_size_mm", "split_mass_g")
_CORRECTIONS = ("meniscus_correction", "temperature_correction", "zero_correction")
_INSTRUMENT = ("specimen_mass_g", "specimen_size_mm", "depth_at_zero_cm", "depth_per_division_cm")
_A_READING = (
    "hydrometer_reading",
    "time_min",
    "temperature_c",
    "corrected_divisions",
    "effective_depth_cm",
    "passing",
    "size_mm",
)


def reduce_sieving(sheet: Worksheet) -> LabTable:
    sheet.read(*_MASSES)
    total, washed, split_size, split_mass = map(sheet.constant, _MASSES)
    typed, size = sieve_sizes(sheet.table, sheet.intake)
    mass = sheet.column("retained_g")
    stated = np.broadcast_to(sheet.numbers.pop("passing", ABSENT).lo, sheet.rows)
    weighed = ~np.isnan(mass) & (size != -1)
    listed = weighed | (~np.isnan(stated) & (size != -1))
    sieves = listed & (size > 0)
    _check_sizes(sheet, typed, size, listed)

    stack = Sieving(sheet.trials, size, mass, weighed, total, washed, split_size, split_mass)
    # Percentages that are given win over the masses, and need none of them.
    needs_masses = sheet.trials.any(sieves & np.isnan(stated)) | ~sheet.trials.any(sieves)
    _check_masses(sheet, stack, needs_masses)
    sheet.put("cumulative_g", stack.cumulative_mass)
    sheet.put("portion_g", stack.portion_mass)
    sheet.put("portion_passing", stack.portion_passing)
    sheet.deduce(weighed & needs_masses[sheet.sample])
    computed = np.where(
        weighed & ~stack.total_is_unknown[sheet.sample], sheet.column("passing"), np.nan
    )
    _warn_of_contradiction(sheet, size, stated, computed, sieves)

    passing = np.where(np.isnan(stated), computed, stated)
    sheet.give_curve(size, passing, sieves, sheet.failures())
    lines = phrase("{} mm holds {} g and passes {}%", size, mass, computed)
    trials = {"size_mm": size, "retained_g": mass, "passing": computed}
    shown = sieves & ~np.isnan(computed)
    sheet.show_working(
        "grading", _sieving_summary(stack, needs_masses), lines, trials, shown, -size
    )
    return sheet.reduced("sieve masses")


def _check_sizes(sheet: Worksheet, typed: pl.Series, size: Floats, listed: Mask) -> None:
    unreadable = "cannot read the sieve '" + typed + "'. Give its size in mm."
    sheet.errors.of_rows(listed & np.isnan(size), unreadable)
    rows = pl.DataFrame({"sample": sheet.sample, "size": size, "listed": listed})
    twice = listed & rows.is_duplicated().to_numpy()
    sheet.errors.of_rows(twice, "the sieve '" + typed + "' is there twice. Keep one.")


def _check_masses(sheet: Worksheet, stack: Sieving, needed: Mask) -> None:
    allowed = sheet.settings["sieving_loss"]
    sheet.errors.of_samples(
        needed & (stack.is_split == np.isnan(stack.split_mass)),
        "a split needs both split_size_mm and split_mass_g.",
    )
    sheet.errors.of_samples(
        needed & stack.is_split & ~stack.has_split_sieve,
        "the split sieve has no row. Add its mass.",
    )
    sheet.errors.of_samples(
        needed & stack.total_is_unknown,
        "the whole mass is not known. Give total_dry_mass_g, or for a dry sieving, the pan.",
    )
    gained = ~stack.total_is_unknown & (
        (stack.loss < -allowed - 1e-9) | (stack.passed_split < -allowed)
    )
    too_much = (
        "the sieves hold more than was put on them. Check the masses, and that they are not "
        "cumulative."
    )
    sheet.errors.of_samples(needed & gained, too_much)
    sheet.warnings.of_samples(~needed & gained, too_much.removesuffix("."))
    lost = (
        f"sieving lost {{}}% of the mass, more than {plain(allowed)}% (after washing, "
        "give washed_mass_g)"
    )
    sheet.warnings.of_samples(
        stack.has_pan & (stack.loss > allowed + 1e-9), phrase(lost, np.round(stack.loss, 2))
    )


def _warn_of_contradiction(
    sheet: Worksheet, size: Floats, stated: Floats, computed: Floats, sieves: Mask
) -> None:
    """At the sieve where the given percentage is furthest from that of the masses."""
    apart = np.abs(stated - computed)
    furthest = sheet.trials.span(apart, sieves)[1]
    worst = sieves & (apart == furthest[sheet.sample])
    values = (sheet.trials.first(column, worst) for column in (stated, size, computed))
    sheet.warnings.of_samples(
        furthest > sheet.vocabulary.tolerances.curve_fall,
        phrase("the given {}% passing {} mm was used, but the masses make it {}%", *values),
    )


def _sieving_summary(stack: Sieving, from_masses: Mask) -> pl.Series:
    opening = np.where(from_masses, "is from sieving", "is as given. The masses are from sieving")
    summed = np.where(np.isnan(stack.stated_total), " (sieves and pan)", "")
    split = phrase(", split at {} mm to {} g", stack.split_size, stack.split_mass).fill_null("")
    return phrase("Percent passing {} {} g{}{}", opening, stack.total, summed, split)


def reduce_hydrometer(sheet: Worksheet) -> LabTable:
    sheet.read(*_INSTRUMENT, "hydrometer")
    mass, sieved_on, *_ = map(sheet.constant, _INSTRUMENT)
    gs, rows = sheet.constant("gs"), sheet.has("hydrometer_reading")
    sheet.carry_down("temperature_c")
    for name in _CORRECTIONS:
        sheet.carry_down(name, 0)
    _check_readings(sheet, rows)
    share = _share_of_whole(sheet, sieved_on)
    sheet.put("portion_passing", share[sheet.sample])
    sheet.deduce(rows)
    sheet.errors.of_rows(
        rows & ~sheet.has("size_mm"),
        "give this instrument's effective_depth_cm, or depth_at_zero_cm and depth_per_division_cm.",
    )
    sheet.give_curve(sheet.column("size_mm"), sheet.column("passing"), rows, sheet.failures())
    trials = {name: sheet.column(name) for name in _A_READING}
    lines = phrase(
        "{} at {} min and {} °C (corrected {}, depth {} cm) is {}% at {} mm", *trials.values()
    )
    summary = phrase(
        "The hydrometer's specimen of {} g, Gs {}, stands for {}% of the sample", mass, gs, share
    )
    sheet.show_working("grading", summary, lines, trials, rows)
    return sheet.reduced("a hydrometer")


def _check_readings(sheet: Worksheet, rows: Mask) -> None:
    kind = sheet.constant_word("hydrometer")
    sheet.errors.of_rows(
        rows & kind.among([""]).sure, "give the hydrometer: 152H, 151H or density."
    )
    for name in ("gs", "specimen_mass_g", "time_min", "temperature_c"):
        sheet.errors.of_rows(rows & ~sheet.has(name), f"a hydrometer reading needs {name}. Add it.")
    dense = kind.among(["152H"]).sure & (np.abs(sheet.column("hydrometer_reading") - 1.025) < 0.035)
    count = sheet.trials.number(rows)
    sheet.errors.of_samples(
        (sheet.trials.number(dense) == count) & (count > 1),
        "these read as densities, which a 152H does not give. Check the hydrometer's type.",
    )


def _share_of_whole(sheet: Worksheet, sieved_on: Floats) -> Floats:
    """For each sample, the percent that passes the sieve which its specimen was taken through."""
    share = np.where(np.isnan(sieved_on), 100, np.nan)
    if sheet.known:
        curve, gap = sheet.known.curve, sheet.vocabulary.curve.interpolate_within
        for size in np.unique(sieved_on[~np.isnan(sieved_on)]).tolist():
            passing = curve.read(size, gap)
            known = sheet.from_samples(np.where(passing.known, passing.lo, np.nan))
            share = np.where(sieved_on == size, known, share)
        sieved = sheet.from_samples(curve.passing.present.any(axis=0), False)
        sheet.warnings.of_samples(
            sieved & np.isnan(sieved_on),
            "the hydrometer's specimen was taken to be of the whole sample (if it was "
            "sieved first, give specimen_size_mm)",
        )
    sheet.errors.of_samples(
        np.isnan(share), "the percent passing specimen_size_mm is not known. Add the sieving."
    )
    return share
