"""The top of a sheet as labels, values and units."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from soilrules.formats.grid import Grid, address, texts
from soilrules.intake.headers import IDENTITY, HeaderReader, Meaning
from soilrules.intake.sieves import Sieve
from soilrules.intake.spelling import squash

MAX_ROWS = 200
SIZES = frozenset(["sieve", "size_mm"])
SHARES = frozenset(["passing", "retained", "cumulative_retained"])
TINS = frozenset(["tare_g", "wet_mass_g", "dry_mass_g"])
DEVICES = frozenset(["blows", "penetration_mm", "static_penetration_mm"])
"""What a liquid limit trial measures besides its water content."""

_MAX_GAP = 3  # blank cells between a label and its value
_NUMBER = re.compile(r"[-+<>]?\s*[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?\s*%?")

Cell = tuple[int, int]
"""A row and a column, from 0."""


@dataclass(frozen=True)
class Label:
    row: int
    column: int
    text: str
    meaning: Meaning

    @property
    def input(self) -> str:
        return self.meaning.input

    @property
    def is_measurement(self) -> bool:
        return self.input not in IDENTITY and self.input not in SIZES and self.input != "test"

    def __str__(self) -> str:
        return f"{self.text.rstrip(': ')} at {address(self.row, self.column)}"


class Page:
    def __init__(self, grid: Grid, headers: HeaderReader) -> None:
        self.headers = headers
        self.rows = [[cell.strip() for cell in row] for row in texts(grid.cells.head(MAX_ROWS))]
        self.width = len(self.rows[0]) if self.rows else 0
        self._covered = {
            (row, column)
            for merge in grid.merges
            for row in range(merge.top, min(merge.bottom + 1, len(self.rows)))
            for column in range(merge.left, min(merge.right + 1, self.width))
            if (row, column) != (merge.top, merge.left)
        }
        words = headers.vocabulary.words
        self._non_plastic = {squash(w) for w in (*words["non_plastic"], *words["no_liquid_limit"])}
        self._units = {unit for units in headers.units.values() for unit in units if unit}

    def text(self, cell: Cell) -> str:
        row, column = cell
        if 0 <= row < len(self.rows) and 0 <= column < self.width:
            return self.rows[row][column]
        return ""

    def is_value(self, cell: Cell) -> bool:
        return self.reads_as_value(self.text(cell))

    def reads_as_value(self, text: str) -> bool:
        return bool(_NUMBER.fullmatch(text)) or squash(text) in self._non_plastic

    def is_unit(self, cell: Cell) -> bool:
        return squash(self.text(cell)) in self._units

    def is_covered(self, cell: Cell) -> bool:
        """Whether it is merged into a cell above it or to its left."""
        return cell in self._covered

    @cached_property
    def labels(self) -> dict[Cell, Label]:
        """The cells that name an input, in reading order."""
        distinct = {text for row in self.rows for text in row if text}
        meanings = {text: self.meaning_of(text) for text in distinct}
        return {
            (row, column): Label(row, column, text, meaning)
            for row, cells in enumerate(self.rows)
            for column, text in enumerate(cells)
            if (meaning := meanings.get(text))
        }

    def meaning_of(self, text: str) -> Meaning | None:
        if self.reads_as_value(text):
            return None
        found = self.headers.recognise(text)
        if isinstance(found, Sieve):
            names = self.headers.named([text])
            return Meaning(names.pop(), found.factor, found.size, found.sense) if names else None
        return found

    def beside(self, label: Label) -> Iterator[Cell]:
        """The filled cells to its right, as far as a wide gap."""
        gap = 0
        for column in range(label.column + 1, self.width):
            cell = (label.row, column)
            if self.text(cell):
                gap = 0
                yield cell
            elif not self.is_covered(cell):
                gap += 1
                if gap > _MAX_GAP:
                    return

    def values_beside(self, label: Label) -> list[Cell]:
        """The values to its right, past any unit, as far as the next words."""
        values = []
        for cell in self.beside(label):
            if self.is_value(cell):
                values.append(cell)
            elif squash(self.text(cell)) and not self.is_unit(cell):
                break
        return values

    def first_below(self, label: Label) -> Cell | None:
        """The value that it heads, past a row or two of units or symbols."""
        for row in range(label.row + 1, label.row + _MAX_GAP + 2):
            cell = (row, label.column)
            if self.is_value(cell):
                return cell
            if cell in self.labels:
                return None
        return None
