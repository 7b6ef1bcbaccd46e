"""Gradings in which each sample has sizes of its own."""

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.cells import FAILED, CellReader
from soilrules.samples.measurements import Measurements
from soilrules.samples.merging import add_points
from soilrules.soil.findings import Finding

UNREADABLE_POINT = "cannot read every point. Write each as 'mm: percent passing', then a semicolon."


def read_curve_cells(column: pl.Series, cells: CellReader, measured: Measurements) -> None:
    """Cells that a user typed as `0.063: 48; 0.15: 60`."""
    column = as_text(column)
    if (failed := column.str.starts_with(FAILED).fill_null(False)).any():
        percent = cells.vocabulary.inputs["fines"]
        reasons = cells.numbers(column.set(~failed, None), "fines", percent).faults
        measured.note(Finding(rows, ("grading",), cause) for rows, cause in reasons)
        column = column.set(failed, None)
    points = (
        pl.DataFrame({"point": column.str.split(";")})
        .with_row_index("row")
        .explode("point")
        .filter(pl.col("point").str.contains(r"[\p{L}\d]"))
        .with_columns(pl.col("point").str.splitn(":", 2).struct.rename_fields(["size", "passing"]))
        .unnest("point")
    )
    read_points(points, cells, measured)


def read_points(points: pl.DataFrame, cells: CellReader, measured: Measurements) -> None:
    """`points` has the `row` of each point's sample, and its `size` and `passing` as typed."""
    if points.is_empty():
        return
    inputs, rows = cells.vocabulary.inputs, points["row"].to_numpy().astype(np.intp)
    sizes = cells.numbers(points["size"].str.strip_chars(), "d10", inputs["d10"])
    passing = cells.numbers(points["passing"].str.strip_chars(), "fines", inputs["fines"])
    sized = sizes.values.known & (sizes.values.lo > 0)
    broken = (passing.values.present & ~sized) | (sized & points["passing"].is_null().to_numpy())
    for faulty, _ in (*sizes.faults, *passing.faults):
        broken |= faulty
    spoiled = np.bincount(rows[broken], minlength=measured.count) > 0
    measured.note([Finding(spoiled, ("grading",), UNREADABLE_POINT)])
    standard = pl.Series(sizes.values.lo).replace(cells.vocabulary.sieves.old_sizes).to_numpy()
    add_points(measured, rows, np.where(sized, standard, np.nan), passing.values)


def curve_cells(points: pl.DataFrame, count: int) -> pl.Series:
    """The same points as a cell for each sample, to be shown."""
    shown = points.select("row", point=pl.format("{}: {}", "size", "passing")).drop_nulls()
    curves = shown.group_by("row").agg(pl.col("point").str.join("; "))
    empty = pl.repeat(None, count, dtype=pl.String, eager=True)
    return empty.scatter(curves["row"], curves["point"])


def plain_texts(values: np.ndarray) -> pl.Series:
    """Numbers without binary noise or an exponent."""
    exact = pl.Series(np.round(values, 9), nan_to_null=True).cast(pl.Decimal(38, 9), strict=False)
    return exact.cast(pl.String).str.strip_chars_end("0").str.strip_suffix(".")
