"""A workbook of any format, and the choice of its sheets."""

import io
import zipfile
from collections.abc import Iterator, Sequence

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid, grid_of
from soilrules.formats.source import Source
from soilrules.formats.workbook.sheet import BookReader, Sheet
from soilrules.formats.zips import check_size
from soilrules.wording import suggest

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
MARKS = (_ZIP, _COMPOUND_FILE)


def sheet_names(source: Source) -> list[str]:
    """The visible worksheets, in order."""
    return _visible(_open(source))


def sheets(source: Source, wanted: Sequence[str]) -> Iterator[Grid]:
    """The sheets named, or else all that are visible. One that cannot be read has a `fault`."""
    book = _open(source)
    names = [tab.name for tab in book.tabs]
    known = {name.casefold(): name for name in names}
    for name in wanted:
        if name.casefold() not in known:
            raise SoilrulesError(f"{source.name} has no sheet '{name}'. {suggest(name, names)}")
    for name in [known[name.casefold()] for name in wanted] or _visible(book):
        yield _grid(book, source.name, name)


def _visible(book: BookReader) -> list[str]:
    return [tab.name for tab in book.tabs if tab.visible]


def _open(source: Source) -> BookReader:
    try:
        return _book(source)
    except SoilrulesError:
        raise
    except Exception as error:  # on a damaged file, the libraries raise errors of every kind
        raise SoilrulesError(
            f"{source.name}: cannot read it as a workbook ({error}). Save it again, unlocked."
        ) from None


def _book(source: Source) -> BookReader:
    """Each format's libraries are imported only when a file needs them."""
    if source.data.startswith(_COMPOUND_FILE):
        from soilrules.formats.workbook.xls import XlsBook

        return XlsBook(source.data)
    archive = zipfile.ZipFile(io.BytesIO(source.data))
    check_size(archive, source.name)
    if "content.xml" in archive.namelist():
        from soilrules.formats.workbook.ods import OdsBook

        return OdsBook(archive)
    if "xl/workbook.bin" in archive.namelist():
        from soilrules.formats.workbook.xlsb import XlsbBook

        return XlsbBook(source.data)
    from soilrules.formats.workbook.xlsx import XlsxBook

    return XlsxBook(archive)


def _grid(book: BookReader, file: str, name: str) -> Grid:
    sheet = Sheet(file, name)
    try:
        book.read(sheet)
        return sheet.grid()
    except SoilrulesError as error:
        fault = str(error)
    except Exception as error:  # as in _open
        fault = f"{sheet.place}: cannot read it ({error}). Save the workbook again."
    return Grid(file, grid_of([], sheet.place), name, fault=fault)
