"""Writing a workbook. Text is always written as text, so no cell is ever a formula."""

import math
import re
from collections.abc import Collection, Iterable, Sequence
from functools import cache
from typing import IO, Any

import xlsxwriter

_NUMBER = re.compile(r"[-+]?(?:0|[1-9][0-9]{0,14})?(?:\.([0-9]+))?(?<=[0-9])([eE][-+]?[0-9]{1,2})?")
_MOST_DECIMALS = 6  # shown. The cell keeps them all
_WIDEST = 40  # characters


class Book:
    def __init__(self, file: IO[bytes]) -> None:
        self._book = xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": False})
        self.style = cache(self._style)

    def _style(self, **keys: Any) -> Any:
        return self._book.add_format(keys)

    def decimals(self, count: int, **keys: Any) -> Any:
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
        sheet, numeric = self.add_sheet(name), [header in measured for header in headers]
        heading = self.style(bold=True, bg_color="#E8ECEF", bottom=1)
        wrapped = self.style(text_wrap=True, valign="top") if widths else None
        formats = [self.decimals(count) for count in range(_MOST_DECIMALS + 1)]
        longest, last = [len(header) + 4 for header in headers], 0
        for column, header in enumerate(headers):
            self.write_text(sheet, 0, column, header, heading)
        for last, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells):
                if not isinstance(cell, str):
                    if cell is not None and math.isfinite(cell):
                        sheet.write_number(last, column, cell)
                elif numeric[column] and (found := _number(cell, decimal_comma)):
                    shown = None if found[2] else formats[min(len(found[1] or ""), _MOST_DECIMALS)]
                    sheet.write_number(last, column, float(found[0]), shown)
                elif cell:
                    self.write_text(sheet, last, column, cell, wrapped)
                    longest[column] = max(longest[column], len(cell) + 1)
        for column, width in enumerate(widths or [min(length, _WIDEST) for length in longest]):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, last, len(headers) - 1)

    def close(self) -> None:
        try:
            self._book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None


def _number(cell: str, decimal_comma: bool) -> re.Match[str] | None:
    if decimal_comma and "." not in cell:
        cell = cell.replace(",", ".")
    return _NUMBER.fullmatch(cell.strip())
