"""Files, opened as far as they can be without knowing their layout."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats import ags_syntax, delimited, parts, structured, workbook
from soilrules.formats.grid import MAX_COLUMNS, Grid
from soilrules.formats.parts import Part
from soilrules.formats.source import Source

HEAD_ROWS = MAX_COLUMNS + 1
"""The rows that a table's shape is judged from. A longer table cannot lie across its sheet."""

_TEXT_TABLES = (".csv", ".tsv")
_JSON = (".json", ".jsonl")

Parts = Callable[[], Iterator[Part]]


@dataclass(frozen=True)
class GridDocument:
    """A sheet or a delimited file, whose header has yet to be found."""

    grid: Grid
    dialect: delimited.Dialect | None = None
    notes: tuple[str, ...] = ()
    parts: Parts | None = None
    """Of a long file, whose grid then holds only its first rows."""

    @property
    def name(self) -> str:
        return self.grid.name

    @property
    def file(self) -> str:
        return self.grid.file


@dataclass(frozen=True)
class FrameDocument:
    """A table that names its own columns."""

    file: str
    frame: pl.DataFrame
    notes: tuple[str, ...] = ()
    parts: Parts | None = None

    @property
    def name(self) -> str:
        return self.file


@dataclass(frozen=True)
class ExchangeDocument:
    """AGS or DIGGS, whose specification is its layout."""

    source: Source
    ags_text: str | None = None
    notes: tuple[str, ...] = ()

    @property
    def file(self) -> str:
        return self.source.name


TableDocument = GridDocument | FrameDocument
Document = TableDocument | ExchangeDocument
Data = Source | pl.DataFrame


def sheet_of(document: Document) -> str:
    return (document.grid.sheet or "") if isinstance(document, GridDocument) else ""


def is_workbook(data: Data) -> bool:
    return isinstance(data, Source) and data.data.startswith(workbook.MARKS)


def named_apart(data: Sequence[Data]) -> list[Data]:
    """Files of one name, from different folders, are numbered."""
    seen: Counter[str] = Counter()
    named: list[Data] = []
    for item in data:
        if isinstance(item, Source):
            seen[item.name] += 1
            if seen[item.name] > 1:
                item = replace(item, name=f"{item.name} ({seen[item.name]})")
        named.append(item)
    return named


def documents_in(data: Data, sheets: Sequence[str], encoding: str | None) -> list[Document]:
    """The format is told from the content, as a name's ending may be wrong or absent."""
    if isinstance(data, pl.DataFrame):
        return [FrameDocument("the table", data)]
    if is_workbook(data):
        return [GridDocument(grid) for grid in workbook.sheets(data, sheets)]
    if data.data.startswith(b"PAR1"):
        return [FrameDocument(data.name, structured.read_parquet(data.data, data.name))]
    return [_text_document(data, encoding)]


def _text_document(source: Source, encoding: str | None) -> Document:
    name = source.name
    text, guessed = source.utf8(encoding)
    notes: tuple[str, ...] = ()
    if guessed:
        advice = "If letters look wrong, give --encoding."
        notes = (f"It is not UTF-8, and was read as {guessed}. {advice}",)
    start = b"" if name.lower().endswith(_TEXT_TABLES) else text[:1000].lstrip()[:1]
    if start == b"<":
        return ExchangeDocument(source)
    if start in (b"[", b"{") or (name.lower().endswith(_JSON) and b"{" in text[:1000]):
        return FrameDocument(name, structured.read_json(text.decode(), name), notes)
    if ags_syntax.START.search(text[:2000]):
        return ExchangeDocument(source, text.decode(), notes)
    cells, dialect = delimited.read_grid(text, name)
    return GridDocument(Grid(name, cells), dialect, notes)


def long_document(path: Path) -> TableDocument:
    """A CSV or Parquet file that is never in memory whole."""
    if path.suffix.lower() == ".parquet":
        head = next(parts.parquet_parts(path)).frame
        return FrameDocument(path.name, head, parts=lambda: parts.parquet_parts(path))
    with path.open("rb") as file:
        start = file.read(2000)
    if ags_syntax.START.search(start) or start.startswith((*workbook.MARKS, b"PAR1")):
        raise parts.NeedsWholeFile
    cells, dialect = parts.text_head(path, HEAD_ROWS)
    grid = Grid(path.name, cells)
    return GridDocument(grid, dialect, parts=lambda: parts.text_parts(path, dialect))


def refuse_sheets_without_workbook(data: Sequence[Data], sheets: Sequence[str]) -> None:
    if sheets and not any(map(is_workbook, data)):
        raise SoilrulesError("--sheet is for a workbook, and no file here is one. Leave it out.")
