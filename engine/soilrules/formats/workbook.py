"""XLSX, XLS and ODS workbooks, each sheet as a grid of text."""

import datetime
import io
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from typing import Any

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid, grid_of
from soilrules.formats.source import Source
from soilrules.formats.xlsx import percent_cells
from soilrules.formats.zips import check_size
from soilrules.wording import suggest

MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def sheet_names(source: Source) -> list[str]:
    """The visible worksheets, in order."""
    import python_calamine as calamine

    try:
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(source.data))
    except calamine.CalamineError as error:
        raise SoilrulesError(
            f"{source.name}: cannot read it as a workbook ({error}). Save it again, unlocked."
        ) from None
    return [
        sheet.name
        for sheet in book.sheets_metadata
        if sheet.visible == calamine.SheetVisibleEnum.Visible
        and sheet.typ == calamine.SheetTypeEnum.WorkSheet
    ]


def sheets(source: Source, wanted: Sequence[str]) -> Iterator[Grid]:
    """The sheets named, or else all that are visible."""
    import python_calamine as calamine

    percents: dict[str, set[tuple[int, int]]] = {}
    try:
        if source.data.startswith(MARKS[0]):
            with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
                check_size(archive, source.name)
                percents = percent_cells(archive, source.name)
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(source.data))
        known = {name.casefold(): name for name in book.sheet_names}
        for name in wanted:
            if name.casefold() not in known:
                hint = suggest(name, book.sheet_names)
                raise SoilrulesError(f"{source.name} has no sheet '{name}'. {hint}")
        names = [known[name.casefold()] for name in wanted] or [
            sheet.name
            for sheet in book.sheets_metadata
            if sheet.visible == calamine.SheetVisibleEnum.Visible
            and sheet.typ == calamine.SheetTypeEnum.WorkSheet
        ]
        for name in names:
            rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for r, c in percents.get(name, ()):
                if r < len(rows) and c < len(rows[r]) and isinstance(value := rows[r][c], float):
                    rows[r][c] = f"{100 * value:.15g}%"
            texts = [list(map(_text, row)) for row in rows]
            yield Grid(source.name, grid_of(texts, f"{source.name}, sheet {name}"), name)
    except (
        calamine.CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        RuntimeError,
        OSError,
    ) as error:
        raise SoilrulesError(
            f"{source.name}: cannot read it as a workbook ({error}). Save it again, unlocked."
        ) from None


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # the digits that a spreadsheet keeps
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ")
    return str(cell).upper() if isinstance(cell, bool) else str(cell)
