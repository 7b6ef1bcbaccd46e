"""One long CSV or Parquet file, a part at a time, so that memory stays level."""

import codecs
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats import delimited, structured

PART_BYTES = 6_000_000
PART_ROWS = 131_072
_FIRST_BYTES = 1 << 17  # more than the separator is judged from
_MAX_LINES_IN_A_CELL = 100


class NeedsWholeFile(Exception):
    """The file cannot be read in parts after all. Start again, and read it whole."""


@dataclass(frozen=True)
class Part:
    frame: pl.DataFrame
    share: float
    """Of the file, that has now been read. It is 1 only for the last part."""


def is_long(path: Path) -> bool:
    """Whether it is of a kind, and a length, that is worth reading in parts."""
    if not path.is_file():
        return False
    if path.suffix.lower() == ".parquet":
        with structured.parquet_errors(path.name):
            return _count(_scan(path)) > 2 * PART_ROWS
    return path.suffix.lower() in (".csv", ".tsv") and path.stat().st_size > 2 * PART_BYTES


def slices(frame: pl.DataFrame, rows: int) -> Iterator[Part]:
    for start in range(0, frame.height or 1, rows):
        yield Part(frame.slice(start, rows), min((start + rows) / (frame.height or 1), 1))


def _scan(path: Path) -> pl.LazyFrame:
    return pl.scan_parquet(path, glob=False, hive_partitioning=False)


def _count(scan: pl.LazyFrame) -> int:
    return int(scan.select(pl.len()).collect().item())


def parquet_parts(path: Path) -> Iterator[Part]:
    with structured.parquet_errors(path.name):
        scan = _scan(path)
        count = _count(scan)
        for start in range(0, count, PART_ROWS):
            frame = scan.slice(start, PART_ROWS).collect()
            yield Part(frame, (start + frame.height) / count)


def text_head(path: Path, rows: int) -> tuple[pl.DataFrame, delimited.Dialect]:
    """At least so many of the first rows, as a grid's cells."""
    head = b""
    for chunk, _ in _chunks(path):
        head += chunk
        if len(head) > _FIRST_BYTES and head.count(b"\n") > rows:
            cells, dialect = _first(head, path)
            if cells.height > rows:
                return cells, dialect
    return _first(head, path)


def _first(data: bytes, path: Path) -> tuple[pl.DataFrame, delimited.Dialect]:
    try:
        return delimited.read_grid(data, path.name)
    except SoilrulesError:
        raise NeedsWholeFile from None


def text_parts(path: Path, dialect: delimited.Dialect) -> Iterator[Part]:
    """Every row of the file, as a grid's cells."""
    for index, (chunk, share) in enumerate(_chunks(path)):
        if index == 0 and chunk.lstrip(b'"')[:4].lower() == b"sep=":
            chunk = chunk[chunk.index(b"\n") :]
        try:
            cells = dialect.parse(chunk.rstrip(b"\0\x1a"))
        except SoilrulesError:
            raise NeedsWholeFile from None  # read whole, it can name the line
        yield Part(cells, share)


def _chunks(path: Path) -> Iterator[tuple[bytes, float]]:
    """Whole records of plain UTF-8."""
    size = path.stat().st_size
    with path.open("rb") as file:
        if file.read(3) != codecs.BOM_UTF8:
            file.seek(0)
        while file.tell() < size:
            pieces = [file.read(PART_BYTES)]
            quotes = pieces[0].count(b'"') if b'"' in pieces[0] else 0
            while quotes % 2 or not pieces[-1].endswith(b"\n"):
                if not (line := file.readline(1 << 20)):
                    break
                pieces.append(line)
                quotes += line.count(b'"')
                if len(pieces) > _MAX_LINES_IN_A_CELL:
                    raise NeedsWholeFile
            chunk = b"".join(pieces)
            if not _is_plain(chunk):
                raise NeedsWholeFile
            yield chunk, min(file.tell() / size, 1)


def _is_plain(chunk: bytes) -> bool:
    try:
        chunk.isascii() or chunk.decode()
    except UnicodeDecodeError:
        return False
    start = chunk[:2000]
    return bool(chunk) and b"\0" not in start and b"\r" not in start[:-1].replace(b"\r\n", b"")
