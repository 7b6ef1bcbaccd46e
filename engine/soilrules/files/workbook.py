"""XLSX, XLS and ODS workbooks, each sheet as a grid of text."""

import datetime
import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import polars as pl

from soilrules.errors import SoilrulesError, suggest
from soilrules.files.grid import check_shape, grid_of
from soilrules.files.source import Source
from soilrules.files.zips import check_size

MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})([0-9]{1,7})"[^<>/]{0,200}>')


def sheets(source: Source, wanted: Sequence[str]) -> Iterator[tuple[str, pl.DataFrame]]:
    """The sheets named, or else all that are visible."""
    import python_calamine as calamine

    try:
        if source.data.startswith(MARKS[0]):
            with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
                check_size(archive, source.name)
                _check_extents(archive, source.name)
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
            rows = [list(map(_text, row)) for row in book.get_sheet_by_name(name).to_python()]
            yield name, grid_of(rows, f"{source.name}, sheet {name}")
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


def _check_extents(archive: zipfile.ZipFile, name: str) -> None:
    """Calamine fills the rectangle round a sheet's cells, however few they are."""
    for member in archive.infolist():
        letters, last = {b"A"}, 0
        with archive.open(member) as part:
            while chunk := part.read(1 << 22):
                if cells := _CELL.findall(chunk):
                    columns, rows = zip(*cells, strict=True)
                    letters, last = letters.union(columns), max(last, *map(int, set(rows)))
        widest = max(letters, key=lambda column: (len(column), column))
        check_shape(last, reduce(lambda number, letter: 26 * number + letter - 64, widest, 0), name)


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # the digits that a spreadsheet keeps
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ")
    return str(cell).upper() if isinstance(cell, bool) else str(cell)
