"""CSV and its kin, read as a grid of text."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import WIDTH, check_width, grid_of

_SEPARATORS = "\t;,|"
_HEAD = 1 << 16  # bytes


@dataclass(frozen=True)
class Dialect:
    name: str
    separator: str
    width: int
    """Of most rows."""

    def parse(self, data: bytes, first_line: int = 1) -> pl.DataFrame:
        """Polars reads regular text. The standard library reads the rest, and can name a line."""
        check_width(self.width, self.name)
        if len(data) > _HEAD and self._quoted_by_the_book(data):
            try:
                return self._regular(data)
            except pl.exceptions.PolarsError:
                pass  # some row is too wide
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

    def _regular(self, data: bytes) -> pl.DataFrame:
        schema = dict.fromkeys(map(str, range(self.width)), pl.String)
        first = (self.separator * (self.width - 1) + "\n").encode()  # polars counts line 1's cells
        grid = pl.read_csv(first + data, has_header=False, separator=self.separator, schema=schema)
        if b'""' in data:
            grid = grid.select(pl.all().replace("", None))
        return grid.slice(1).with_columns(pl.lit(self.width, pl.UInt16).alias(WIDTH))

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
    data = data.rstrip(b"\0\x1a")
    if b"\n" not in data[:_HEAD] or data[:_HEAD].count(b"\r") > 2 * data[:_HEAD].count(b"\n"):
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    elif b"\r\r\n" in data[:_HEAD]:
        data = data.replace(b"\r\r\n", b"\n")
    if declared := re.match(rb'"?sep=([!#-~ \t])"?[,;\t]*\r?\n', data, re.IGNORECASE):
        data = b"\n" + data[declared.end() :]
    head = data[:_HEAD].decode(errors="ignore")
    separator = declared[1].decode() if declared else max(_SEPARATORS, key=lambda s: _fit(head, s))
    dialect = Dialect(name, separator, _fit(head, separator)[-1])
    # The first lines are read one by one, as titles and headers have widths of their own.
    cut = data.rfind(b"\n", 0, _HEAD // 8) + 1
    if len(data) <= _HEAD or data.count(b'"', 0, cut) % 2:
        return dialect.parse(data), dialect
    parts = dialect.parse(data[:cut]), dialect.parse(data[cut:], data.count(b"\n", 0, cut) + 1)
    return pl.concat(parts, how="diagonal"), dialect


def _fit(head: str, separator: str) -> tuple[int, int]:
    """How many rows a separator cuts to one width, and that width."""
    rows = csv.reader(io.StringIO(head, newline=""), delimiter=separator)
    widths = Counter(len(row) for row in islice(rows, 100) if len(row) > 1)
    width, count = max(widths.items(), key=lambda item: item[1], default=(1, 0))
    return count, width
