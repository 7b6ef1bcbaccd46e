"""ODS, streamed with lxml. odfpy would hold every cell as objects, and passes over broken XML."""

import re
import zipfile
from collections.abc import Iterator
from itertools import product

from soilrules.formats.grid import Span, check_shape
from soilrules.formats.workbook.parts import Element, elements
from soilrules.formats.workbook.sheet import Sheet, Tab, number_text

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_SHEET = f"{_TABLE}table"
_ROW = f"{_TABLE}table-row"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_ERROR = re.compile(r"#[A-Z][A-Z/0]*[!?]?|Err:\d+")
_BREAKS = {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_MAX_SPACES = 100  # in a row, as a file can ask for any number in a few bytes


class OdsBook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._hidden_styles: set[str] = set()
        self._percent_formats: set[str] = set()
        self._format_of_style: dict[str, str | None] = {}
        if "styles.xml" in archive.namelist():
            for styles in elements(archive, "styles.xml", f"{_OFFICE}styles"):
                self._add_styles(styles)
        self.tabs: list[Tab] = []
        # Rows are asked for only so that they are discarded.
        for element in elements(archive, "content.xml", f"{_OFFICE}automatic-styles", _SHEET, _ROW):
            if element.tag == _SHEET:
                self._add_tab(element)
            elif element.tag != _ROW:
                self._add_styles(element)
        self._unread: set[str] = set()
        self._stream: Iterator[Element] = iter(())

    def read(self, sheet: Sheet) -> None:
        row = 0
        for cells in self._rows(sheet.name):
            count = int(cells.get(f"{_TABLE}number-rows-repeated", 1))
            self._read_rows(cells, range(row, row + count), sheet)
            row += count

    def _rows(self, name: str) -> Iterator[Element]:
        """All sheets are in one part. Taken in order, they need only one pass over it."""
        if name not in self._unread:
            self._unread = {tab.name for tab in self.tabs}
            self._stream = elements(self._archive, "content.xml", _SHEET, _ROW)
        for element in self._stream:
            table = element if element.tag == _SHEET else next(element.iterancestors(_SHEET))
            if not _is_sheet(table):
                continue
            self._unread.discard(_name(table))
            if _name(table) == name:
                if element is table:
                    return
                yield element

    def _read_rows(self, cells: Element, rows: range, sheet: Sheet) -> None:
        end = 0
        for cell in cells.iterchildren(*_CELLS):
            columns = range(end, end + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
            end = columns.stop
            if not (text := self._text(cell)):
                continue
            check_shape(rows.stop, columns.stop, sheet.place)
            down = int(cell.get(f"{_TABLE}number-rows-spanned", 1)) - 1
            across = int(cell.get(f"{_TABLE}number-columns-spanned", 1)) - 1
            for row, column in product(rows, columns):
                sheet.put(row, column, text)
                if down or across:
                    sheet.merges.append(Span(row, column, row + down, column + across))

    def _text(self, cell: Element) -> str:
        kind = cell.get(f"{_OFFICE}value-type")
        if formula := cell.get(f"{_TABLE}formula"):
            if _ERROR.fullmatch(shown := _shown(cell)):
                return shown
            if not _has_result(cell):
                return f"={formula.split('=', 1)[-1]}"  # without its dialect, as in of:=
        if kind in ("float", "percentage", "currency") and (value := cell.get(f"{_OFFICE}value")):
            return self._number(cell, value)
        if kind == "date" and (value := cell.get(f"{_OFFICE}date-value")):
            return str(value).removesuffix("T00:00:00").replace("T", " ")
        if kind == "boolean" and (value := cell.get(f"{_OFFICE}boolean-value")):
            return str(value).upper()
        return str(cell.get(f"{_OFFICE}string-value") or _shown(cell))

    def _number(self, cell: Element, stored: str) -> str:
        form = self._format_of_style.get(cell.get(f"{_TABLE}style-name"))
        percent = cell.get(f"{_OFFICE}value-type") == "percentage" or form in self._percent_formats
        try:
            return number_text(float(stored), percent)
        except ValueError:
            return stored

    def _add_tab(self, table: Element) -> None:
        if _is_sheet(table):
            hidden = table.get(f"{_TABLE}style-name") in self._hidden_styles
            self.tabs.append(Tab(_name(table), visible=not hidden))

    def _add_styles(self, styles: Element) -> None:
        for form in styles.iterchildren(f"{_NUMBER}percentage-style"):
            self._percent_formats.add(form.get(f"{_STYLE}name"))
        for style in styles.iterchildren(f"{_STYLE}style"):
            name = style.get(f"{_STYLE}name")
            inherited = self._format_of_style.get(style.get(f"{_STYLE}parent-style-name"))
            self._format_of_style[name] = style.get(f"{_STYLE}data-style-name", inherited)
            for properties in style.iterchildren(f"{_STYLE}table-properties"):
                if properties.get(f"{_TABLE}display") == "false":
                    self._hidden_styles.add(name)


def _is_sheet(table: Element) -> bool:
    """Links and drawings have tables too."""
    return bool(table.getparent().tag == f"{_OFFICE}spreadsheet")


def _name(table: Element) -> str:
    return str(table.get(f"{_TABLE}name", ""))


def _has_result(cell: Element) -> bool:
    """Whatever calculates a formula also writes it out as a paragraph, be it an empty one."""
    has_paragraph = cell.find(f"{_TEXT}p") is not None
    if has_paragraph or cell.get(f"{_OFFICE}string-value") is not None:
        return True
    stored = (cell.get(f"{_OFFICE}{name}") for name in ("value", "date-value", "boolean-value"))
    return any(value not in (None, "", "0") for value in stored)


def _shown(cell: Element) -> str:
    return "\n".join(map(_words, cell.iterchildren(f"{_TEXT}p")))


def _words(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), _MAX_SPACES)
    if element.tag in _BREAKS:
        return _BREAKS[element.tag]
    return (element.text or "") + "".join(_words(child) + (child.tail or "") for child in element)
