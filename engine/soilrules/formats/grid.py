"""A sheet's cells as text, before any row is known to be the header."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from soilrules.errors import SoilrulesError

MAX_COLUMNS = 2000
MAX_CELL = 131_072  # bytes
MAX_CELLS = 50_000_000  # of a sheet, or of text that has to be read line by line
_INK = r"[^\s\x1c-\x1f]"  # what str.strip() leaves
WIDTH = "width"
"""The column of a grid that says how many cells each row was written with."""


@dataclass(frozen=True)
class Span:
    """A rectangle of cells. Rows and columns count from 0, and both ends are in it."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Grid:
    """One sheet, or one delimited file. Row 0 and column '0' of `cells` are its cell A1."""

    file: str
    cells: pl.DataFrame
    """As `grid_of` makes them. Of merged cells, only the first holds the value."""
    sheet: str | None = None
    merges: tuple[Span, ...] = ()
    fault: str = ""
    """Why the sheet could not be read, as a whole message. It then has no cells."""

    @property
    def name(self) -> str:
        return self.file if self.sheet is None else f"{self.file}, sheet {self.sheet}"


def column_letters(column: int) -> str:
    """'A' for 0, and 'AA' for 26."""
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def grid_of(rows: Sequence[Sequence[str | None]], name: str, width: int = 1) -> pl.DataFrame:
    """Columns are named '0', '1'... and empty cells are null."""
    width = max([width, *map(len, rows)])
    check_shape(len(rows), width, name)
    padded = [[cell or None for cell in row] + [None] * (width - len(row)) for row in rows]
    grid = pl.DataFrame(padded, dict.fromkeys(map(str, range(width)), pl.String), orient="row")
    return grid.with_columns(pl.Series(WIDTH, list(map(len, rows)), pl.UInt16))


def check_width(width: int, name: str) -> None:
    if width > MAX_COLUMNS:
        raise SoilrulesError(f"{name}: it has over {MAX_COLUMNS:,} columns. Remove some.")


def check_shape(rows: int, width: int, name: str) -> None:
    check_width(width, name)
    if rows * width > MAX_CELLS:
        raise SoilrulesError(
            f"{name}: it spans over {MAX_CELLS:,} cells. Remove any stray cell far from the table, "
            "or save it as a regular CSV."
        )


def check_cells(frame: pl.DataFrame, name: str) -> None:
    check_width(frame.width, name)
    texts = pl.DataFrame([c.rename(str(k)) for k, c in enumerate(frame) if c.dtype == pl.String])
    longest = (
        texts.select(pl.all().str.len_bytes().max().fill_null(0)).row(0) if texts.width else ()
    )
    if max((*longest, *map(len, frame.columns)), default=0) > MAX_CELL:
        raise SoilrulesError(f"{name}: a cell is over {MAX_CELL:,} bytes. Check its quotes.")


def filled(grid: pl.DataFrame) -> pl.Series:
    """Whether each row holds anything but spaces."""
    cells = grid.drop(WIDTH)
    rows = cells.select(pl.coalesce(pl.all()).str.contains(_INK).fill_null(False)).to_series()
    if not (doubtful := (~rows).arg_true()).is_empty():
        texts = cells[doubtful].select(pl.concat_str(pl.all(), ignore_nulls=True)).to_series()
        rows = rows.scatter(doubtful, texts.str.contains(_INK))
    return rows


def texts(grid: pl.DataFrame) -> list[list[str]]:
    return [[cell or "" for cell in row] for row in grid.drop(WIDTH).iter_rows()]
