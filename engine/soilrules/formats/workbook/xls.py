"""XLS, through xlrd."""

import io

import xlrd

from soilrules.formats.grid import Span
from soilrules.formats.workbook.sheet import Sheet, Tab, is_percent_format, number_text, value_text


class XlsBook:
    def __init__(self, data: bytes) -> None:
        self._book = book = xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),  # or its remarks go to standard output
        )
        # xlrd's public way to a sheet's visibility reads all its cells.
        states = zip(book.sheet_names(), book._sheet_visibility, strict=True)
        self.tabs = [Tab(name, visible=state == 0) for name, state in states]
        percent_formats = {
            key for key, form in book.format_map.items() if is_percent_format(form.format_str or "")
        }
        self._percent_styles = {
            style.xf_index for style in book.xf_list if style.format_key in percent_formats
        }

    def read(self, sheet: Sheet) -> None:
        cells = self._book.sheet_by_name(sheet.name)
        for row in range(cells.nrows):
            for column, cell in enumerate(cells.row(row)):
                sheet.put(row, column, self._text(cell))
        for top, below, left, beyond in cells.merged_cells:
            sheet.merges.append(Span(top, left, below - 1, beyond - 1))
        self._book.unload_sheet(sheet.name)

    def _text(self, cell: xlrd.sheet.Cell) -> str:
        match cell.ctype:
            case xlrd.XL_CELL_NUMBER:
                return number_text(float(cell.value), cell.xf_index in self._percent_styles)
            case xlrd.XL_CELL_DATE:
                return self._date(float(cell.value))
            case xlrd.XL_CELL_BOOLEAN:
                return value_text(bool(cell.value))
            case xlrd.XL_CELL_ERROR:
                return str(xlrd.error_text_from_code.get(int(cell.value), "#N/A"))
            case _:
                return str(cell.value)

    def _date(self, days: float) -> str:
        try:
            moment = xlrd.xldate_as_datetime(days, self._book.datemode)
        except (OverflowError, ValueError):
            return number_text(days)
        return value_text(moment.time() if 0 <= days < 1 else moment)
