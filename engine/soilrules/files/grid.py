"""A sheet's cells as text, before any row is known to be the header."""

from collections.abc import Sequence

import polars as pl

from soilrules.errors import SoilrulesError

MAX_COLUMNS = 2000
WIDTH = "width"
"""The column of a grid that says how many cells each row was written with."""


def grid_of(rows: Sequence[Sequence[str | None]], name: str, width: int = 1) -> pl.DataFrame:
    """Columns are named '0', '1'... and empty cells are null."""
    width = max([width, *map(len, rows)])
    check_width(width, name)
    padded = [[cell or None for cell in row] + [None] * (width - len(row)) for row in rows]
    grid = pl.DataFrame(padded, dict.fromkeys(map(str, range(width)), pl.String), orient="row")
    return grid.with_columns(pl.Series(WIDTH, list(map(len, rows)), pl.UInt16))


def check_width(width: int, name: str) -> None:
    if width > MAX_COLUMNS:
        raise SoilrulesError(f"{name}: it has over {MAX_COLUMNS:,} columns. Remove some.")


def filled(grid: pl.DataFrame) -> pl.Series:
    """Whether each row holds anything but spaces."""
    cells = grid.drop(WIDTH)
    rows = cells.select(pl.coalesce(pl.all()).str.contains(r"\S").fill_null(False)).to_series()
    if not (doubtful := (~rows).arg_true()).is_empty():
        texts = cells[doubtful].select(pl.concat_str(pl.all(), ignore_nulls=True)).to_series()
        rows = rows.scatter(doubtful, texts.str.contains(r"\S"))
    return rows


def texts(grid: pl.DataFrame) -> list[list[str]]:
    return [[cell or "" for cell in row] for row in grid.drop(WIDTH).iter_rows()]
