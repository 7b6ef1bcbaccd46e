"""The one view of a table's cells that every judgement about it is made from."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.documents import HEAD_ROWS
from soilrules.intake.rows import Rows

VALUES = 10_000
HAS_A_RESULT = r"^[^#]*\d|(?i)^\s*n\W?p"
"""A number or NP, and not a dash or #DIV/0!."""


@dataclass(frozen=True)
class View:
    """It is the same however the rows are dealt into parts."""

    head: pl.DataFrame
    """The first rows."""
    values: dict[str, pl.Series]
    """For some columns, their first results, however far down those are."""


def view_of(pieces: Iterable[Rows], headers: Collection[str]) -> View:
    """It reads no further than it must."""
    head: list[pl.DataFrame] = []
    values: dict[str, pl.Series] = {}
    for rows in pieces:
        head.append(rows.frame.head(max(HEAD_ROWS - sum(map(len, head)), 0)))
        for header in headers:
            if header not in values:
                values[header] = _results(rows.frame[header]).head(VALUES)
            elif len(values[header]) < VALUES:
                more = _results(rows.frame[header])
                values[header] = pl.concat([values[header], more]).head(VALUES)
        if sum(map(len, head)) == HEAD_ROWS and all(len(v) == VALUES for v in values.values()):
            break
    return View(pl.concat(head), values)


def has_result(column: pl.Series) -> pl.Series:
    if column.dtype.is_numeric():
        return (
            column.is_not_nan().fill_null(False)
            if column.dtype.is_float()
            else column.is_not_null()
        )
    return as_text(column).str.contains(HAS_A_RESULT).fill_null(False)


def _results(column: pl.Series) -> pl.Series:
    if not column.dtype.is_numeric():
        column = as_text(column).drop_nulls()
    start = column.head(2 * VALUES)
    found = start.filter(has_result(start))
    return found if len(found) >= VALUES else column.filter(has_result(column))
