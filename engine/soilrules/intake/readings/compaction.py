"""The peak of a compaction curve."""

import numpy as np
import polars as pl

from soilrules.intake.kinds import DENSITIES, MOULD, TINS
from soilrules.intake.readings.remarks import lists_by_sample, phrase
from soilrules.intake.readings.worksheet import Worksheet
from soilrules.intake.table import LabTable
from soilrules.soil.fits import peaks
from soilrules.soil.ranges import NOWHERE, Floats, Mask, Range
from soilrules.wording import plain


def reduce_compaction(sheet: Worksheet) -> LabTable:
    sheet.read(*TINS, *MOULD, *DENSITIES)
    tried = sheet.has("w", "wet_mass_g", *DENSITIES)
    for name in MOULD:
        sheet.carry_down(name)
    # Gs comes in afterwards: a point past saturation is to be warned of, and not refused.
    gs = sheet.constant("gs")[sheet.sample]
    del sheet.numbers["gs"]
    sheet.deduce(tried)
    w, density = sheet.column("w"), sheet.column("dry_density")
    rows = tried & ~np.isnan(w + density)
    sheet.errors.of_rows(tried & ~rows, "a compaction point needs a water content and a density.")
    _refuse_several_tests(sheet)

    count, least = sheet.trials.number(rows), sheet.settings["least_points"]
    sheet.errors.of_samples(
        (count > 0) & (count < least), f"too few points: a compaction curve needs {plain(least)}."
    )
    top = peaks(sheet.sample[rows], w[rows], density[rows], sheet.trials.count)
    sheet.errors.of_samples(
        (count > 0) & np.isnan(top.x),
        "the densest point is the driest or the wettest, so the peak is not bracketed. "
        "Add a point.",
    )
    _warn_past_saturation(sheet, rows, w, density, gs)
    sheet.give("optimum_water_content", top.x)
    sheet.give("max_dry_density", top.y)
    summary = phrase(
        "The peak of {} Mg/m³ at {}% is that of a parabola through the densest point and its "
        "neighbours, among",
        top.y,
        top.x,
    )
    sheet.show_working(
        "max_dry_density",
        summary,
        phrase("{} Mg/m³ at {}%", density, w),
        {"w": w, "dry_density": density, "gs": gs},
        rows,
        order=w,
        chart="compaction",
        fit=(top.x, top.y, top.curvature),
    )
    return sheet.reduced("compaction")


def _refuse_several_tests(sheet: Worksheet) -> None:
    if (efforts := sheet.table.text("effort")) is None:
        return
    rows = pl.DataFrame({"sample": sheet.sample, "effort": efforts})
    several = rows.select(pl.col("effort").drop_nulls().n_unique().over("sample") > 1)
    sheet.errors.of_rows(
        several.to_series().to_numpy(),
        "it has several compaction tests. Give each its own sample name.",
    )


def _warn_past_saturation(
    sheet: Worksheet, rows: Mask, w: Floats, density: Floats, gs: Floats
) -> None:
    sheet.numbers = {"w": Range.exact(w), "gs": Range.exact(gs)}
    sheet.deduce(NOWHERE)
    most = sheet.column("zero_air_voids_density") + sheet.settings["density_rounding"]
    above = rows & (density > most)
    listed = lists_by_sample(sheet.trials, phrase("{}%", w), above).list.join(", ")
    sheet.warnings.of_samples(
        sheet.trials.any(above),
        phrase("compaction points at w = {} lie above zero air voids (check Gs)", listed),
    )
