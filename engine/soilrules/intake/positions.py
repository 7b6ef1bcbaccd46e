"""Where in the ground each sample of a table lies."""

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.table import LabTable
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.samples.neighbours import Positions
from soilrules.soil.ranges import TICKS

_NUMBER = r"(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)"
_UNIT = r"[\p{L}'][\p{L}'. ]*?"
_DEPTH = (
    rf"^(?<top>-?{_NUMBER})\s*(?<unit>{_UNIT})??"
    rf"(?:(?:\s*[-–—~]|\s(?<word>\p{{L}}+)\s)\s*(?<base>{_NUMBER})\s*(?<base_unit>{_UNIT})?)?$"
)
_MAY_BE_THOUSANDS = r"^-?[1-9][0-9]*,[0-9]{3}$"
_DEEPEST = 1e6  # metres; ticks are exact up to here


def positions(table: LabTable, vocabulary: Vocabulary) -> Positions:
    """For a table that has a location and a depth column."""
    rows = pl.DataFrame(
        {
            "hole": _first_alike(holes(table)),
            "stratum": table.filled("stratum"),
            "depth": depths_in_metres(table, vocabulary),
        }
    )
    depth = pl.when(table.filled("location").is_not_null()).then("depth")
    rows = rows.with_columns(depth=(depth * TICKS).round() / TICKS)
    beds = rows["hole"]
    if rows["stratum"].count():
        beds = _first_alike(_with_strata_above(rows).select("hole", "stratum", "others_above"))
    return Positions(beds.to_numpy().astype(np.intp), rows["depth"].to_numpy())


def holes(table: LabTable) -> pl.DataFrame:
    """What tells holes apart: their name, and their file if files were stacked."""
    files = [
        as_text(column).str.replace(", sheet .*", "").alias(f"file {k}")
        for k, column in enumerate(table.frame)
        if column.name.strip() == "source_file"
    ]
    return pl.DataFrame([table.filled("location").alias("location"), *files])


def _first_alike(keys: pl.DataFrame) -> pl.Series:
    return keys.with_row_index().select(pl.col("index").first().over(keys.columns)).to_series()


def _with_strata_above(rows: pl.DataFrame) -> pl.DataFrame:
    """Count the samples of other strata above each, so that a name which recurs is two beds."""
    logged = pl.col("stratum").is_not_null().cast(pl.Int64)
    before = logged.cum_sum() - logged
    counted = (
        rows.with_row_index()
        .sort("depth", nulls_last=True)
        .with_columns(every=before.over("hole"), own=before.over("hole", "stratum"))
    )
    every = pl.col("every").min().over("hole", "depth")
    own = pl.col("own").min().over("hole", "stratum", "depth")
    return counted.with_columns(others_above=every - own).sort("index")


def depths_in_metres(table: LabTable, vocabulary: Vocabulary) -> pl.Series:
    """The top of each sample. Null where a cell cannot be read."""
    columns = []
    for header in table.headers("depth"):
        cells = as_text(table.frame[header]).str.strip_chars()
        factor = table.meanings[header].factor
        depths = cells.cast(pl.Float64, strict=False) * factor
        if len(worded := cells.filter(depths.is_null()).drop_nulls().unique()):
            tops = _tops(worded, factor, table.decimal_comma, vocabulary)
            depths = depths.fill_null(cells.replace_strict(worded, tops, default=None))
        columns.append(depths)
    depth = pl.coalesce(columns)
    return pl.select(pl.when(depth.abs() < _DEEPEST).then(depth)).to_series()


def _tops(
    cells: pl.Series, factor: float, decimal_comma: bool, vocabulary: Vocabulary
) -> pl.Series:
    """Of cells such as '1,5', '5 ft' and '1.0-1.5'. A cell's own unit wins over its column's."""
    units = {unit.lower(): float(metres) for unit, metres in vocabulary.units["m"].items()}
    units["'"] = units["ft"]

    def metres(end: str, *unit_columns: str) -> pl.Expr:
        number = pl.col(end).str.replace(",", ".").cast(pl.Float64, strict=False)
        if not decimal_comma:
            number = pl.when(~pl.col(end).str.contains(_MAY_BE_THOUSANDS)).then(number)
        unit = pl.coalesce(unit_columns)
        stated = unit.replace_strict(units, default=None, return_dtype=pl.Float64)
        return number * pl.when(unit.is_null()).then(factor).otherwise(stated)

    parts = cells.str.to_lowercase().str.extract_groups(_DEPTH).struct.unnest()
    top, base = metres("top", "unit", "base_unit"), metres("base", "base_unit", "unit")
    is_range = base.is_not_null() & ~pl.col("word").is_in(list(units)).fill_null(False)
    readable = top.is_not_null() & (pl.col("base").is_null() | is_range)
    return parts.select(pl.when(readable).then(pl.min_horizontal(top, base))).to_series()
