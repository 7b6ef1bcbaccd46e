"""CSV and its kin, read as a grid of text."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice

import numpy as np
import numpy.typing as npt
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import WIDTH, check_width, grid_of
from soilrules.formats.source import without_padding

_SEPARATORS = "\t;,|"
_HEAD = 1 << 16  # bytes
_END_OF_FILE = b"\x1a"
_DECLARATION = re.compile(rb'"?sep=([!#-~ \t])"?[,;\t]*\r?\n', re.IGNORECASE)


@dataclass(frozen=True)
class Dialect:
    name: str
    separator: str
    width: int
    """Of most rows."""

    def parse(self, data: bytes, first_line: int = 1) -> pl.DataFrame:
        """A row for each record, blank lines included.

        Polars reads regular text. The standard library reads the rest, and can name a line.
        """
        check_width(self.width, self.name)
        data = _tidied(data)
        if len(data) > _HEAD and (grid := self._by_columns(data)) is not None:
            return grid
        return self._by_lines(data, first_line)

    def _by_lines(self, data: bytes, first_line: int) -> pl.DataFrame:
        text = io.StringIO(data.decode(), newline="")
        reader = csv.reader(text, delimiter=self.separator, strict=True)
        rows, line = [], 0
        try:
            for row in reader:
                rows.append(row)
                line = reader.line_num
        except csv.Error as error:
            fault = "a quote opens a cell and does not close it. Close it, and double any inside."
            if "limit" in str(error):
                fault = f"a cell is over {csv.field_size_limit():,} characters. Check its quotes."
            raise SoilrulesError(f"{self.name}, line {first_line + line}: {fault}") from None
        return grid_of(rows, self.name, self.width)

    def _by_columns(self, data: bytes) -> pl.DataFrame | None:
        """None for text that polars would read otherwise than the standard library does."""
        if _has_lone_return(data) or not self._quoted_by_the_book(data):
            return None
        # Polars takes the number of columns from the first line.
        names = list(map(str, range(self.width)))
        first = self.separator.join(["x"] * self.width).encode()
        data = b"".join([first, b"\n", data, b"" if data.endswith(b"\n") else b"\n"])
        widths = self._widths(data)
        if widths.max() > self.width:
            return None
        schema = dict.fromkeys(names, pl.String)
        try:
            grid = pl.read_csv(data, has_header=False, separator=self.separator, schema=schema)
        except pl.exceptions.PolarsError:
            return None
        if grid.height != len(widths):
            return None
        if b'""' in data:
            grid = grid.select(pl.all().replace("", None))
        return grid.with_columns(pl.Series(WIDTH, widths, pl.UInt16)).slice(1)

    def _widths(self, data: bytes) -> npt.NDArray[np.int64]:
        """How many cells each record was written with. A blank line has none."""
        text = np.frombuffer(data, np.uint8)
        marks = np.flatnonzero((text == ord(self.separator)) | (text == ord("\n")))
        if b'"' in data:
            quoted = np.logical_xor.accumulate(text == ord('"'))
            marks = marks[~quoted[marks]]
        last_marks = np.flatnonzero(text[marks] == ord("\n"))
        ends = marks[last_marks]
        lengths = np.diff(ends, prepend=-1) - 1
        blank = (lengths == 0) | ((lengths == 1) & (text[ends - 1] == ord("\r")))
        return np.where(blank, 0, np.diff(last_marks, prepend=-1))

    def _quoted_by_the_book(self, data: bytes) -> bool:
        """Whether every quote opens or closes a cell. Polars misreads others, such as 3/4"."""
        if b'"' not in data:
            return True
        text = np.frombuffer(b"\n" + data + b"\n", np.uint8)
        quotes = np.flatnonzero(text == ord('"'))
        outside = np.concatenate([text[quotes[::2] - 1], text[quotes[1::2] + 1]])
        allowed = list(f'{self.separator}"\r\n'.encode())
        return len(quotes) % 2 == 0 and bool(np.isin(outside, allowed).all())


def read_grid(data: bytes, name: str) -> tuple[pl.DataFrame, Dialect]:
    data = _tidied(data)
    if _ends_lines_with_returns(data[:_HEAD]):
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if declared := _DECLARATION.match(data):
        data = b"\n" + data[declared.end() :]
    head = data[:_HEAD].decode(errors="ignore")
    separator = declared[1].decode() if declared else max(_SEPARATORS, key=lambda s: _fit(head, s))
    dialect = Dialect(name, separator, _fit(head, separator)[-1])
    # The first lines are read apart, as titles and headers may be wider than the rest.
    cut = data.rfind(b"\n", 0, _HEAD // 8) + 1
    if len(data) <= _HEAD or not dialect._quoted_by_the_book(data[:cut]):
        return dialect.parse(data), dialect
    parts = dialect.parse(data[:cut]), dialect.parse(data[cut:], data.count(b"\n", 0, cut) + 1)
    grid = pl.concat(parts, how="diagonal")
    return grid.select(pl.exclude(WIDTH), WIDTH), dialect


def _tidied(data: bytes) -> bytes:
    """Without padding, DOS's end mark, or the second return of a line end converted twice."""
    data = without_padding(data).rstrip(_END_OF_FILE)
    return data.replace(b"\r\r\n", b"\n") if b"\r" in data else data


def _ends_lines_with_returns(head: bytes) -> bool:
    return b"\n" not in head or head.count(b"\r") > 2 * head.count(b"\n")


def _has_lone_return(data: bytes) -> bool:
    return b"\r" in data and data.count(b"\r") != data.count(b"\r\n")


def _fit(head: str, separator: str) -> tuple[int, int]:
    """How many rows a separator cuts to one width, and that width."""
    rows = csv.reader(io.StringIO(head, newline=""), delimiter=separator)
    widths = Counter(len(row) for row in islice(rows, 100) if len(row) > 1)
    width, count = max(widths.items(), key=lambda item: item[1], default=(1, 0))
    return count, width
