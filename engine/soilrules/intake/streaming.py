"""One long CSV or Parquet file, read a part at a time so that memory stays level."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats import delimited, structured
from soilrules.formats.grid import WIDTH, check_cells, filled
from soilrules.intake import readings
from soilrules.intake.heading import lay_out, without_footer
from soilrules.intake.interpret import Interpreter
from soilrules.intake.table import LabTable

SMALLEST = 1 << 20  # bytes: no smaller file is worth reading in parts
PART_BYTES = 6_000_000
PART_ROWS = 131_072

Part = tuple[LabTable, float]
"""Some rows, and the share of the file that has now been read."""


class NeedsWholeFile(Exception):
    """The file cannot be read in parts after all. Start again, and read it whole."""


def parts(path: Path, interpreter: Interpreter) -> Iterator[Part]:
    """The same rows as reading it whole would give."""
    options, ending = interpreter.options, path.suffix.lower()
    if options.sheet or options.encoding or not path.is_file():
        raise NeedsWholeFile
    if ending == ".parquet":
        pieces = _parquet(path, interpreter)
    elif ending in (".csv", ".tsv") and path.stat().st_size > 2 * PART_BYTES:
        pieces = _text(path, interpreter)
    else:
        raise NeedsWholeFile
    first, rows, unseen = None, 0, set[str]()
    for piece, share in pieces:
        if first is None:
            if readings.kind_of(piece, interpreter):
                raise NeedsWholeFile
            interpreter.headers.check_used(piece.frame.columns, piece.source)
            first = interpreter.require_measurements(piece)
            unseen = {header for header in first.meanings if not piece.frame[header].count()}
        elif found := {header for header in unseen if piece.frame[header].count()}:
            # Whether a column holds fractions is judged where its values begin.
            judged = interpreter.table(piece.source, piece.frame).meanings
            first = replace(first, meanings={**first.meanings, **{h: judged[h] for h in found}})
            unseen -= found
        check_cells(piece.frame, piece.source)
        table = replace(first, frame=piece.frame, remarks=piece.remarks, first_row=rows)
        for start in range(0, piece.frame.height or 1, PART_ROWS):
            yield replace(table.slice(start, PART_ROWS), notes=() if start else piece.notes), share
        rows += piece.frame.height


def _parquet(path: Path, interpreter: Interpreter) -> Iterator[Part]:
    with structured.parquet_errors(path.name):
        scan = pl.scan_parquet(path, glob=False, hive_partitioning=False)
        count = scan.select(pl.len()).collect().item()
        if count <= 2 * PART_ROWS:
            raise NeedsWholeFile
        for start in range(0, count, PART_ROWS):
            frame = scan.slice(start, PART_ROWS).collect()
            table = LabTable(path.name, frame, {}) if start else interpreter.table(path.name, frame)
            yield table, (start + frame.height) / count


def _text(path: Path, interpreter: Interpreter) -> Iterator[Part]:
    name, headers, chunks = path.name, interpreter.headers, _chunks(path)
    head, share = next(chunks)
    try:
        grid, dialect = delimited.read_grid(head, name)
    except SoilrulesError:
        raise NeedsWholeFile from None
    layout, body = lay_out(grid, headers, name)
    frame, errors = layout.frame(body.filter(filled(body)))
    table = interpreter.table(name, frame, dialect.separator == ";")
    yield replace(table, notes=(*layout.notes, *table.notes), remarks=errors), share
    for chunk, share in chunks:
        try:
            body = dialect.parse(chunk.rstrip(b"\0\x1a"))
        except SoilrulesError:
            raise NeedsWholeFile from None  # read whole, it can name the line
        if any(body[c].count() for c in body.columns if c != WIDTH and c not in layout.names):
            raise NeedsWholeFile  # a column has turned up that the output lacks
        body = body.with_columns(
            pl.lit(None, pl.String).alias(c) for c in layout.names if c not in body.columns
        )
        body, notes = (
            without_footer(body, layout, headers) if share == 1 else (body.filter(filled(body)), [])
        )
        frame, errors = layout.frame(body)
        yield LabTable(name, frame, {}, notes=tuple(notes), remarks=errors), share


def _chunks(path: Path) -> Iterator[tuple[bytes, float]]:
    """Whole lines of plain UTF-8. The last chunk is never short, so it holds any footer."""
    size = path.stat().st_size
    with path.open("rb") as file:
        if file.read(3) != b"\xef\xbb\xbf":
            file.seek(0)
        while file.tell() < size:
            chunk = file.read(PART_BYTES if size - file.tell() > 1.5 * PART_BYTES else -1)
            lines, quotes = [chunk], chunk.count(b'"') if b'"' in chunk else 0
            while (quotes % 2 or not lines[-1].endswith(b"\n")) and (
                line := file.readline(1 << 20)
            ):
                lines.append(line)
                quotes += line.count(b'"')
                if len(lines) > 100:
                    raise NeedsWholeFile
            chunk = b"".join(lines)
            try:
                chunk.isascii() or chunk.decode()
            except UnicodeDecodeError:
                raise NeedsWholeFile from None
            if not chunk or b"\0" in chunk[:2000] or b"\r\r\n" in chunk[:2000]:
                raise NeedsWholeFile
            yield chunk, min(file.tell() / size, 1)
