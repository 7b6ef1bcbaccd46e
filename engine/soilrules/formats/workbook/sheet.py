"""What the formats share: a sheet while it is read, and the text of a value."""

import datetime
import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Protocol

import polars as pl

from soilrules.formats.grid import WIDTH, Grid, Span, check_shape

# Quoted text, [colours and conditions], and a character that is escaped, a spacer or a filler.
_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')


@dataclass(frozen=True)
class Tab:
    name: str
    visible: bool


class Sheet:
    """Holds only the cells with something in them, so a far-off one is refused at no cost."""

    def __init__(self, file: str, name: str) -> None:
        self.file = file
        self.name = name
        self.place = f"{file}, sheet {name}"
        self.merges: list[Span] = []
        self._columns: defaultdict[int, dict[int, str]] = defaultdict(dict)

    def put(self, row: int, column: int, text: str) -> None:
        if text:
            self._columns[column][row] = text

    def grid(self) -> Grid:
        height = 1 + max((max(rows) for rows in self._columns.values()), default=-1)
        width = 1 + max(self._columns, default=0)
        check_shape(height, width, self.place)
        merges = self._merges_within(height, width)
        check_shape(sum(map(_area, merges)), 1, self.place)
        for merge in merges:
            self._clear_under(merge)
        cells = pl.DataFrame([self._series(column, height) for column in range(width)])
        widths = pl.repeat(width, height, dtype=pl.UInt16, eager=True).alias(WIDTH)
        return Grid(self.file, cells.with_columns(widths), self.name, merges)

    def _merges_within(self, height: int, width: int) -> tuple[Span, ...]:
        return tuple(
            Span(merge.top, merge.left, min(merge.bottom, height - 1), min(merge.right, width - 1))
            for merge in self.merges
            if merge.top < height and merge.left < width
        )

    def _clear_under(self, merge: Span) -> None:
        """A file may keep values under a merged cell, where nobody sees them."""
        for column in range(merge.left, merge.right + 1):
            first = merge.top + 1 if column == merge.left else merge.top
            for row in range(first, merge.bottom + 1):
                self._columns[column].pop(row, None)

    def _series(self, column: int, height: int) -> pl.Series:
        return pl.Series(
            str(column), list(map(self._columns[column].get, range(height))), pl.String
        )


class BookReader(Protocol):
    tabs: list[Tab]
    """Its worksheets. Charts, dialogs and macros are not among them."""

    def read(self, sheet: Sheet) -> None:
        """Fills `sheet` from the worksheet of that name."""


def _area(span: Span) -> int:
    return (span.bottom - span.top + 1) * (span.right - span.left + 1)


def is_percent_format(code: str) -> bool:
    """Whether a number format shows 0.35 as 35%."""
    return "%" in _LITERAL.sub("", code)


def number_text(number: float, percent: bool = False) -> str:
    """To the 15 digits that a spreadsheet keeps, however few its format shows."""
    return f"{100 * number:.15g}%" if percent else f"{number:.15g}"


def value_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return number_text(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return str(value.date())
    return str(value)
