"""CSV and its kin, read as a grid of text."""

import csv
import io
import re
from collections import Counter
from itertools import islice

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError

MAX_COLUMNS = 2000
MAX_CELL = 32_767  # characters: what a spreadsheet cell holds
_SEPARATORS = "\t;,|"
_HEAD = 200_000  # bytes


def read_grid(data: bytes, name: str) -> pl.DataFrame:
    """Every cell as text, or null if empty. No row is a header yet."""
    data = data.rstrip(b"\0\x1a")
    if b"\n" not in data[:_HEAD]:
        data = data.replace(b"\r", b"\n")
    elif b"\r\r\n" in data[:_HEAD]:
        data = data.replace(b"\r\r\n", b"\n")
    if declared := re.match(rb'"?sep=([ -~\t])"?[,;]*\r?\n', data, re.IGNORECASE):
        data = b"\n" + data[declared.end() :]
    if not data[:_HEAD].strip():
        raise SoilrulesError(f"{name}: the file is empty. Check the export.")
    head = data[:_HEAD].decode(errors="ignore")
    separator = declared[1].decode() if declared else max(_SEPARATORS, key=lambda s: _fit(head, s))
    return parse(data, separator, max(_widths(head, separator), default=1), name)


def _widths(head: str, separator: str) -> list[int]:
    rows = csv.reader(io.StringIO(head[: MAX_CELL * 3], newline=""), delimiter=separator)
    return [len(row) for row in islice(rows, 100) if row]


def _fit(head: str, separator: str) -> tuple[int, int]:
    """How many rows a separator cuts to one width, and that width."""
    widths = Counter(width for width in _widths(head, separator) if width > 1)
    return max(((rows, width) for width, rows in widths.items()), default=(0, 0))


def parse(data: bytes, separator: str, width: int, name: str, first_line: int = 1) -> pl.DataFrame:
    check_width(width, name)
    if _quoted_by_the_book(data, separator):
        try:
            schema = dict.fromkeys(map(str, range(width)), pl.String)
            first = (separator * (width - 1) + "\n").encode()  # polars counts fields on line 1
            grid = pl.read_csv(first + data, has_header=False, separator=separator, schema=schema)
            return grid.slice(1)
        except pl.exceptions.PolarsError:
            pass  # a row is wider than the first ones; the slower reader keeps its cells
    reader = csv.reader(io.StringIO(data.decode(), newline=""), delimiter=separator, strict=True)
    rows: list[list[str]] = []
    line = 0
    try:
        for row in reader:
            rows.append(row)
            line = reader.line_num
    except csv.Error:
        raise SoilrulesError(
            f"{name}, line {first_line + line}: a quote opens a cell and does not close it "
            'properly. Close it, and double any " inside.'
        ) from None
    return grid_of(rows, name, width)


def _quoted_by_the_book(data: bytes, separator: str) -> bool:
    """Whether every quote opens or closes a cell. Polars misreads others, such as 3/4"."""
    if b'"' not in data:
        return True
    text = np.frombuffer(b"\n" + data + b"\n", np.uint8)
    quotes = np.flatnonzero(text == ord('"'))
    outside = np.concatenate([text[quotes[::2] - 1], text[quotes[1::2] + 1]])
    return len(quotes) % 2 == 0 and bool(np.isin(outside, list(f'{separator}"\r\n'.encode())).all())


def grid_of(rows: list[list[str]], name: str, width: int = 1) -> pl.DataFrame:
    width = max([width, *map(len, rows)])
    check_width(width, name)
    padded = [[cell or None for cell in row] + [None] * (width - len(row)) for row in rows]
    return pl.DataFrame(padded, dict.fromkeys(map(str, range(width)), pl.String), orient="row")


def check_width(width: int, name: str) -> None:
    if width > MAX_COLUMNS:
        raise SoilrulesError(
            f"{name}: it has over {MAX_COLUMNS:,} columns. Remove those not needed."
        )
