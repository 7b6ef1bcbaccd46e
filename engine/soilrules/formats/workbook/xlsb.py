"""XLSB, through calamine, which gives values but no formats, errors or merged cells."""

import io

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from soilrules.formats.workbook.sheet import Sheet, Tab, value_text


class XlsbBook:
    def __init__(self, data: bytes) -> None:
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.tabs = [
            Tab(sheet.name, sheet.visible == SheetVisibleEnum.Visible)
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        ]

    def read(self, sheet: Sheet) -> None:
        rows = self._book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                sheet.put(row, column, value_text(value))
