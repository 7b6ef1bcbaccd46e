"""Writing a workbook. Text is always written as text, so no cell is ever a formula."""

import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import IO, Any

import xlsxwriter

_NUMBER = re.compile(r"[-+]?(?:0|[1-9][0-9]{0,14})?(?:\.([0-9]+))?(?<=[0-9])([eE][-+]?[0-9]{1,2})?")
_MOST_DECIMALS = 6  # shown. The cell keeps them all
_WIDEST = 40  # characters
MAX_IN_MEMORY = 5000
"""Rows. In memory a repeated text is written once, which is quicker and makes a smaller file."""


class Book:
    def __init__(self, file: IO[bytes], rows: int) -> None:
        """`rows` are those of its main table."""
        mode = "in_memory" if rows <= MAX_IN_MEMORY else "constant_memory"
        self._book = xlsxwriter.Workbook(file, {mode: True, "use_zip64": False})
        self.style, self.decimals = cache(self._style), cache(self._decimals)

    def _style(self, **keys: Any) -> Any:
        return self._book.add_format(keys)

    def _decimals(self, count: int, **keys: Any) -> Any:
        return self.style(num_format=f"0.{'0' * count}".rstrip("."), **keys)

    def add_sheet(self, name: str) -> Any:
        return self._book.add_worksheet(name)

    def write_text(self, sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
        if text.startswith("<r>"):
            # In one piece, XlsxWriter would take this for its own markup.
            sheet.write_rich_string(row, column, text[0], self.decimals(0), text[1:])
        elif text or style:
            sheet.write_string(row, column, text, style)

    def table(
        self,
        name: str,
        headers: Sequence[str],
        rows: Iterable[Sequence[Any]],
        measured: Collection[str] = (),
        widths: Sequence[int] = (),
        decimal_comma: bool = False,
    ) -> None:
        """In a `measured` column, digits become a number that shows the decimals typed."""
        sheet, heading = self.add_sheet(name), self.style(bold=True, bg_color="#E8ECEF", bottom=1)
        wrapped = self.style(text_wrap=True, valign="top") if widths else None
        columns = [
            _Column(self, sheet, index, header in measured, decimal_comma, wrapped, len(header) + 4)
            for index, header in enumerate(headers)
        ]
        for index, header in enumerate(headers):
            self.write_text(sheet, 0, index, header, heading)
        last = 0
        for last, cells in enumerate(rows, 1):
            for column, cell in zip(columns, cells, strict=True):
                if cell is not None:
                    column.write(last, cell)
        for index, width in enumerate(widths or [min(c.longest, _WIDEST) for c in columns]):
            sheet.set_column(index, index, width)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, last, len(headers) - 1)

    def close(self) -> None:
        try:
            self._book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None


@dataclass
class _Column:
    book: Book
    sheet: Any
    index: int
    is_measured: bool
    decimal_comma: bool
    text_style: Any
    longest: int
    """Of its texts so far, in characters."""

    def write(self, row: int, cell: str | float) -> None:
        if not isinstance(cell, str):
            if math.isfinite(cell):
                self.sheet.write_number(row, self.index, cell)
        elif self.is_measured and (typed := _number(cell, self.decimal_comma)):
            decimals, has_exponent = len(typed[1] or ""), bool(typed[2])
            style = None if has_exponent else self.book.decimals(min(decimals, _MOST_DECIMALS))
            self.sheet.write_number(row, self.index, float(typed[0]), style)
        elif cell:
            self.book.write_text(self.sheet, row, self.index, cell, self.text_style)
            self.longest = max(self.longest, len(cell) + 1)


def _number(cell: str, decimal_comma: bool) -> re.Match[str] | None:
    if decimal_comma and "." not in cell:
        cell = cell.replace(",", ".")
    return _NUMBER.fullmatch(cell.strip())
