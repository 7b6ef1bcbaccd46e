"""The peak of a compaction curve."""

import numpy as np
import polars as pl

from soilrules.intake.readings.limits import TINS
from soilrules.intake.readings.sheet import Sheet, phrase
from soilrules.intake.table import LabTable
from soilrules.soil.fits import peaks
from soilrules.wording import plain

_MOULD = ("mould_mass_g", "mould_volume_cm3")
_DENSITIES = (
    "filled_mould_mass_g",
    "bulk_density",
    "dry_density",
    "unit_weight",
    "dry_unit_weight",
)


def reduce_compaction(sheet: Sheet) -> LabTable:
    sheet.read(*TINS, *_MOULD, *_DENSITIES)
    tried = np.any([~np.isnan(sheet.column(n)) for n in ("w", "wet_mass_g", *_DENSITIES)], axis=0)
    for name in _MOULD:
        sheet.carry_down(name)
    # Gs comes in afterwards: a point past saturation is to be warned of, and not refused.
    gs = sheet.constant("gs")
    del sheet.numbers["gs"]
    sheet.deduce(tried)
    w, density = sheet.column("w"), sheet.column("dry_density")
    sheet.numbers = {"w": sheet.numbers["w"]} if "w" in sheet.numbers else {}
    sheet.put("gs", gs[sheet.sample])
    sheet.deduce(np.False_)

    rows = tried & ~np.isnan(w + density)
    sheet.fail_rows(tried & ~rows, "a compaction point needs a water content and a density.")
    if (efforts := sheet.table.text("effort")) is not None:
        counts = pl.DataFrame({"sample": sheet.sample, "effort": efforts})
        several = counts.select(pl.col("effort").drop_nulls().n_unique().over("sample") > 1)
        sheet.fail_rows(
            several.to_series().to_numpy(),
            "it has several compaction tests. Give each its own sample name.",
        )
    count, least = sheet.total(1, rows), sheet.settings["least_points"]
    sheet.fail(
        (count > 0) & (count < least), f"too few points: a compaction curve needs {plain(least)}."
    )
    top = peaks(sheet.sample[rows], w[rows], density[rows], sheet.count)
    sheet.fail(
        (count > 0) & np.isnan(top.x),
        "the densest point is the driest or the wettest, so the peak is not "
        "bracketed. Add a point.",
    )
    above = rows & (
        density > sheet.column("zero_air_voids_density") + sheet.settings["density_rounding"]
    )
    listed = sheet.listed(phrase("{}%", w), above, ", ")
    sheet.warn(
        sheet.total(1, above) > 0,
        phrase("compaction points at w = {} lie above zero air voids (check Gs)", listed),
    )

    pairs = sheet.listed(phrase("[{},{}]", w, density), rows, ",", w)
    fit = phrase("{},{},{}", top.x, top.y, top.curvature).fill_null("")
    values = {"optimum_water_content": top.x, "max_dry_density": top.y}
    remarks = {
        "working:compaction:peak": phrase(
            "The peak of {} Mg/m³ at {}% is that of a parabola through the densest point "
            "and its neighbours, among:\n{}",
            top.y,
            top.x,
            sheet.listed(phrase("{} Mg/m³ at {}%", density, w), rows, order=w),
        ),
        "chart:compaction": phrase("[[{}],[{}]]", pairs, fit),
    }
    return sheet.reduced("compaction", {n: sheet.value(n, v) for n, v in values.items()}, remarks)
