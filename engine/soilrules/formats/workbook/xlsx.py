"""XLSX. lxml streams the cells, and openpyxl interprets formats, dates and shared formulas.

openpyxl's own loader gives a formula or its stored value but never both, and merged ranges only
with every cell in memory. It would take two passes, each slower than this one.
"""

import datetime
import posixpath
import zipfile
from dataclasses import dataclass
from functools import cached_property

from openpyxl.formula.translate import Translator
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601
from openpyxl.utils.escape import unescape

from soilrules.formats.grid import Span, address
from soilrules.formats.workbook.parts import Element, elements, local_name
from soilrules.formats.workbook.sheet import Sheet, Tab, is_percent_format, number_text, value_text

_TRUE = ("1", "true")


@dataclass(frozen=True)
class _Link:
    kind: str
    part: str


@dataclass(frozen=True)
class _Format:
    percent: bool = False
    date: bool = False
    duration: bool = False


_GENERAL = _Format()


class _Formulas:
    """A sheet's formulas. One that was filled down is written out only in its first cell."""

    def __init__(self) -> None:
        self._shared: dict[str | None, tuple[str, str]] = {}

    def note(self, formula: Element, row: int, column: int) -> None:
        if formula.text and formula.get("t") == "shared":
            self._shared[formula.get("si")] = (f"={formula.text}", address(row, column))

    def text(self, formula: Element, row: int, column: int) -> str:
        if formula.text or formula.get("si") not in self._shared:
            return f"={formula.text or ''}"
        first = Translator(*self._shared[formula.get("si")])
        return str(first.translate_formula(address(row, column)))


class XlsxBook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        main = _part_of("officeDocument", self._links_of("")) or "xl/workbook.xml"
        self._links = self._links_of(main)
        self._epoch = WINDOWS_EPOCH
        self._never_calculated = False
        self._parts: dict[str, str] = {}
        self.tabs: list[Tab] = []
        tags = ("{*}workbookPr", "{*}calcPr", "{*}sheet")
        for element in elements(archive, self._member(main), *tags):
            if local_name(element) == "sheet":
                self._add_tab(element)
            elif element.get("date1904") in _TRUE:
                self._epoch = MAC_EPOCH
            elif element.get("fullCalcOnLoad") in _TRUE:
                self._never_calculated = True

    def read(self, sheet: Sheet) -> None:
        part = self._member(self._parts[sheet.name])
        formulas = _Formulas()
        row = -1
        for element in elements(self._archive, part, "{*}row", "{*}mergeCell"):
            if local_name(element) == "row":
                row = int(element.get("r", row + 2)) - 1
                self._read_row(element, row, sheet, formulas)
            else:
                left, top, right, bottom = range_boundaries(element.get("ref"))
                sheet.merges.append(Span(top - 1, left - 1, bottom - 1, right - 1))

    def _read_row(self, cells: Element, row: int, sheet: Sheet, formulas: _Formulas) -> None:
        namespace = cells.tag.removesuffix("row")
        value_tag, formula_tag, inline_tag = (namespace + name for name in ("v", "f", "is"))
        column = -1
        for cell in cells:
            if reference := cell.get("r"):
                letters = reference.rstrip("0123456789")
                row = int(reference[len(letters) :]) - 1
                column = column_index_from_string(letters) - 1
            else:
                column += 1
            stored = formula = None
            for child in cell:
                tag = child.tag
                if tag == value_tag:
                    stored = child.text or ""
                elif tag == inline_tag:
                    stored = _string(child)
                elif tag == formula_tag:
                    formula = child
                    formulas.note(formula, row, column)
            if formula is not None and not self._is_result(cell, stored):
                sheet.put(row, column, formulas.text(formula, row, column))
            elif stored:
                sheet.put(row, column, self._text(cell, stored))

    def _is_result(self, cell: Element, stored: str | None) -> bool:
        """Programs that cannot calculate store nothing, or store 0 and ask for a calculation."""
        if stored == "":
            return cell.get("t") in ("str", "inlineStr")
        is_placeholder = self._never_calculated and stored == "0" and cell.get("t", "n") == "n"
        return stored is not None and not is_placeholder

    def _text(self, cell: Element, stored: str) -> str:
        match cell.get("t", "n"):
            case "n":
                return self._number(stored, self._formats.get(cell.get("s", "0"), _GENERAL))
            case "s":
                return self._strings[int(stored)]
            case "b":
                return value_text(stored in _TRUE)
            case "d":
                return value_text(from_ISO8601(stored))
            case _:
                return stored

    def _number(self, stored: str, shown: _Format) -> str:
        try:
            number = float(stored)
        except ValueError:
            return stored
        if not shown.date:
            return number_text(number, shown.percent)
        try:
            moment: datetime.datetime = from_excel(number, self._epoch, shown.duration)
        except (OverflowError, ValueError):
            return number_text(number)
        return value_text(moment)

    @cached_property
    def _strings(self) -> list[str]:
        part = _part_of("sharedStrings", self._links) or "xl/sharedStrings.xml"
        return [_string(item) for item in elements(self._archive, self._member(part), "{*}si")]

    @cached_property
    def _formats(self) -> dict[str, _Format]:
        """By the number of a cell's style."""
        part = _part_of("styles", self._links) or "xl/styles.xml"
        if part.lower() not in self._members:
            return {}
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        used = []
        for group in elements(self._archive, self._member(part), "{*}numFmts", "{*}cellXfs"):
            for form in group.iterchildren("{*}numFmt"):
                codes[form.get("numFmtId")] = form.get("formatCode", "")
            used += [style.get("numFmtId") for style in group.iterchildren("{*}xf")]
        return {str(style): _format(codes.get(number, "")) for style, number in enumerate(used)}

    def _add_tab(self, sheet: Element) -> None:
        link_id = next((value for key, value in sheet.items() if key.endswith("}id")), "")
        link = self._links.get(link_id)
        visible = sheet.get("state", "visible") == "visible"
        # A module is hidden and has no part. A visible sheet without one is a damaged worksheet.
        is_worksheet = link.kind == "worksheet" if link else visible
        if is_worksheet:
            self.tabs.append(Tab(sheet.get("name"), visible))
            self._parts[sheet.get("name")] = link.part if link else "its part"

    def _links_of(self, part: str) -> dict[str, _Link]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing.lower() not in self._members:
            return {}
        links = {}
        for link in elements(self._archive, self._member(listing), "{*}Relationship"):
            target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))
            kind = posixpath.basename(link.get("Type", ""))
            links[link.get("Id")] = _Link(kind, target.lstrip("/"))
        return links

    def _member(self, part: str) -> str:
        if part.lower() not in self._members:
            raise FileNotFoundError(f"{part} is missing")
        return self._members[part.lower()]


def _part_of(kind: str, links: dict[str, _Link]) -> str | None:
    return next((link.part for link in links.values() if link.kind == kind), None)


def _format(code: str) -> _Format:
    percent = is_percent_format(code)
    return _Format(percent, is_date_format(code) and not percent, is_timedelta_format(code))


def _string(item: Element) -> str:
    """Its runs of text, without the phonetic guide."""
    text = ""
    for child in item:
        if local_name(child) == "t":
            text += child.text or ""
        elif local_name(child) == "r":
            text += child.findtext("{*}t", "")
    return str(unescape(text))
