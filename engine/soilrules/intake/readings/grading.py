"""Points of the grading curve, from sieve masses and from a hydrometer."""

import numpy as np
import polars as pl

from soilrules.intake.long_form import sieve_sizes
from soilrules.intake.readings.sheet import Sheet, phrase
from soilrules.intake.table import LabTable
from soilrules.soil.ranges import Floats, Mask
from soilrules.wording import plain

_MASSES = ("total_dry_mass_g", "washed_mass_g", "split_size_mm", "split_mass_g")
_CORRECTIONS = ("meniscus_correction", "temperature_correction", "zero_correction")
_INSTRUMENT = ("specimen_mass_g", "specimen_size_mm", "depth_at_zero_cm", "depth_per_division_cm")


def reduce_sieving(sheet: Sheet) -> LabTable:
    sheet.read(*_MASSES)
    total, washed, split, subsample = map(sheet.constant, _MASSES)
    typed, size = sieve_sizes(sheet.table, sheet.interpreter)
    mass, sample = sheet.column("retained_g"), sheet.sample
    weighed = ~np.isnan(mass) & (size != -1)
    sheet.fail_rows(
        weighed & np.isnan(size), "cannot read the sieve '" + typed + "'. Give its size in mm."
    )
    rows = pl.DataFrame(
        {"sample": sample, "size": np.where(weighed, size, -np.arange(2, sheet.rows + 2))}
    )
    sheet.fail_rows(
        rows.is_duplicated().to_numpy(), "the sieve '" + typed + "' is there twice. Keep one."
    )

    is_split, pan = ~np.isnan(split), sheet.total(1, weighed & (size == 0)) > 0
    fine = weighed & (size < split[sample])
    coarse, on_split = weighed & ~fine, weighed & (size == split[sample])
    sheet.fail(
        is_split != ~np.isnan(subsample), "a split needs both split_size_mm and split_mass_g."
    )
    sheet.fail(
        is_split & (sheet.total(1, on_split) == 0), "the split sieve has no row. Add its mass."
    )
    sheet.fail(
        np.isnan(total) & (is_split | ~np.isnan(washed) | ~pan) & (sheet.total(1, weighed) > 0),
        "the whole mass is not known. Give total_dry_mass_g, or for a dry sieving, the pan.",
    )
    summed = np.isnan(total)
    total = np.where(summed, sheet.total(mass, coarse), total)

    rows = rows.with_columns(fine=fine, mass=np.where(weighed, mass, 0))
    cumulative = pl.col("mass").cum_sum().over("sample", "fine", order_by=-pl.col("size"))
    passed_split = 100 * (1 - sheet.total(mass, coarse) / total)
    sheet.put("cumulative_g", rows.select(cumulative).to_series().to_numpy())
    sheet.put("portion_g", np.where(fine, subsample[sample], total[sample]))
    sheet.put("portion_passing", np.where(fine, passed_split[sample], 100))

    # What went on the last stack of sieves, and what came off it.
    loaded = np.where(np.isnan(washed), np.where(is_split, subsample, total), washed)
    recovered = np.where(is_split, sheet.total(mass, fine), sheet.total(mass, coarse))
    loss, allowed = 100 * (1 - recovered / loaded), sheet.settings["sieving_loss"]
    sheet.fail(
        (loss < -allowed - 1e-9) | (passed_split < -allowed),
        "the sieves hold more than was put on them. Check the masses, and that they are "
        "not cumulative.",
    )
    sheet.warn(
        pan & (loss > allowed + 1e-9),
        phrase(
            f"sieving lost {{}}% of the mass, more than {plain(allowed)}% (after washing, "
            "give washed_mass_g)",
            np.round(loss, 2),
        ),
    )
    sheet.put("cumulative_g", np.minimum(sheet.column("cumulative_g"), sheet.column("portion_g")))
    sheet.deduce(weighed)

    sieves = weighed & (size > 0)
    held = sheet.listed(
        phrase("{} mm holds {} g and passes {}%", size, mass, sheet.column("passing")),
        sieves,
        order=-size,
    )
    whole = phrase("{} g", total).fill_null("") + pl.Series(
        np.where(summed, " (sieves and pan)", "")
    )
    parted = phrase(", split at {} mm to {} g", split, subsample).fill_null("")
    working = phrase("Percent passing is from sieving {}{}:\n{}", whole, parted, held)
    return sheet.reduced(
        "sieve masses",
        {"grading": _curve(sheet, size, sieves)},
        {"working:grading:sieves": working},
    )


def reduce_hydrometer(sheet: Sheet) -> LabTable:
    sheet.read(*_INSTRUMENT, "hydrometer")
    mass, sieved_on, *_ = map(sheet.constant, _INSTRUMENT)
    gs, kind = sheet.constant("gs"), sheet.constant_word("hydrometer")
    rows = ~np.isnan(sheet.column("hydrometer_reading"))
    for name in (*_CORRECTIONS, "temperature_c"):
        sheet.carry_down(name, 0 if name in _CORRECTIONS else np.nan)
    sheet.fail_rows(rows & kind.among([""]).sure, "give the hydrometer: 152H, 151H or density.")
    for name in ("gs", "specimen_mass_g", "time_min", "temperature_c"):
        sheet.fail_rows(
            rows & np.isnan(sheet.column(name)), f"a hydrometer reading needs {name}. Add it."
        )
    dense = kind.among(["152H"]).sure & (np.abs(sheet.column("hydrometer_reading") - 1.025) < 0.035)
    sheet.fail(
        (sheet.total(1, dense) == sheet.total(1, rows)) & (sheet.total(1, rows) > 1),
        "these read as densities, which a 152H does not give. Check the hydrometer's type.",
    )
    share = _share_of_whole(sheet, sieved_on)
    sheet.put("portion_passing", share[sheet.sample])
    sheet.deduce(rows)
    size = sheet.column("size_mm")
    sheet.fail_rows(
        rows & np.isnan(size),
        "give this instrument's effective_depth_cm, or depth_at_zero_cm and depth_per_division_cm.",
    )
    columns = (
        "hydrometer_reading",
        "time_min",
        "temperature_c",
        "corrected_divisions",
        "effective_depth_cm",
        "passing",
    )
    each = phrase(
        "{} at {} min and {} °C (corrected {}, depth {} cm) is {}% at {} mm",
        *map(sheet.column, columns),
        size,
    )
    working = phrase(
        "The hydrometer's specimen of {} g, Gs {}, stands for {}% of the sample:\n{}",
        mass,
        gs,
        share,
        sheet.listed(each, rows),
    )
    return sheet.reduced(
        "a hydrometer",
        {"grading": _curve(sheet, size, rows)},
        {"working:grading:hydrometer": working},
    )


def _share_of_whole(sheet: Sheet, sieved_on: Floats) -> Floats:
    """For each sample, the percent that passes the sieve which its specimen was taken through."""
    share = np.where(np.isnan(sieved_on), 100, np.nan)
    if sheet.known:
        curve, gap = sheet.known[0].curve, sheet.vocabulary.curve.interpolate_within
        for size in np.unique(sieved_on[~np.isnan(sieved_on)]).tolist():
            passing = curve.read(size, gap)
            known = sheet.from_samples(np.where(passing.known, passing.lo, np.nan))
            share = np.where(sieved_on == size, known, share)
        sieved = sheet.from_samples(curve.passing.present.any(axis=0), False)
        sheet.warn(
            sieved & np.isnan(sieved_on),
            "the hydrometer's specimen was taken to be of the whole sample (if it was "
            "sieved first, give specimen_size_mm)",
        )
    sheet.fail(
        np.isnan(share), "the percent passing specimen_size_mm is not known. Add the sieving."
    )
    return share


def _curve(sheet: Sheet, size: Floats, rows: Mask) -> pl.Series:
    ends = (pl.Series(np.round(values, 9)) for values in (size, sheet.column("passing")))
    points = phrase("{}: {}", *(end.cast(pl.String).str.strip_suffix(".0") for end in ends))
    return sheet.value("grading", sheet.listed(points, rows, "; ", size))
