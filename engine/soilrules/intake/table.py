"""A laboratory's table: its cells as typed, and the measurements that they were read as."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.headers import IDENTITY, Meaning
from soilrules.intake.loans import Paired
from soilrules.intake.workings import Working, Workings
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.samples.measurements import Measurements
from soilrules.soil.findings import OWN_WORDS, Finding, Level
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import abridged


@dataclass(frozen=True)
class LabTable:
    """The cells are only shown. Every later stage reads the measurements."""

    source: str
    frame: pl.DataFrame
    meanings: Mapping[str, Meaning]
    measured: Measurements
    scale: str = ""
    decimal_comma: bool = False
    notes: tuple[str, ...] = ()
    """What the reader wants the user to know of the whole table."""
    places: pl.DataFrame = field(default_factory=pl.DataFrame)
    """For columns that come from a sheet, where each cell lies."""
    workings: Workings = field(default_factory=Workings)
    first_row: int = 0
    combined: bool = False
    """Whether it is of several tables, so that its notes name theirs."""
    paired: Paired | None = None
    """Set if its samples may borrow tests. `measured` stays as it was read."""

    def slice(self, start: int, length: int) -> "LabTable":
        if start == 0 and length >= self.frame.height:
            return self
        return replace(
            self,
            frame=self.frame.slice(start, length),
            measured=self.measured.take(slice(start, start + length)),
            places=self.places.slice(start, length),
            workings=self.workings.slice(start, length),
            first_row=self.first_row + start,
            paired=self.paired and self.paired.take(slice(start, start + length)),
        )

    def take(self, rows: np.ndarray) -> "LabTable":
        """Some rows, each at most once, in a new order."""
        moved = np.full(self.frame.height, -1)
        moved[rows] = np.arange(len(rows))
        return replace(
            self,
            frame=self.frame[rows],
            measured=self.measured.take(rows),
            places=self.places[rows] if self.places.width else self.places,
            workings=self.workings.renumbered(moved),
            paired=self.paired and self.paired.take(rows),
        )

    def finding(self, *findings: Finding) -> "LabTable":
        """With more that was found in it."""
        found = [*self.measured.findings, *(f for f in findings if f.rows.any())]
        return replace(self, measured=replace(self.measured, findings=found))

    def noting(self, *notes: str) -> "LabTable":
        return replace(self, notes=(*self.notes, *notes))

    def headers(self, *inputs: str) -> list[str]:
        return [header for header, meaning in self.meanings.items() if meaning.input in inputs]

    def text(self, name: str) -> pl.Series | None:
        """An input's cells, from the first of its columns that is filled."""
        columns = [as_text(self.frame[header]) for header in self.headers(name)]
        return pl.select(pl.coalesce(columns)).to_series() if columns else None

    def filled(self, name: str) -> pl.Series:
        """An input's cells without spaces around them. Null where blank, or with no such column."""
        column = self.text(name)
        if column is None:
            return pl.repeat(None, self.frame.height, dtype=pl.String, eager=True)
        return column.str.strip_chars().replace("", None)

    def depth_unit(self, vocabulary: Vocabulary) -> str:
        """Empty for metres, which depths are in unless they say otherwise."""
        factors = {self.meanings[header].factor for header in self.headers("depth")}
        if len(factors) != 1 or factors == {1}:
            return ""
        return next((u for u, factor in vocabulary.units["m"].items() if factor in factors), "")

    @cached_property
    def _workings_by_row(self) -> dict[int, list[Working]]:
        return self.workings.by_row()

    def workings_of(self, row: int) -> list[Working]:
        return self._workings_by_row.get(row, [])

    @property
    def samples(self) -> pl.Series:
        """For a table of readings, a number for each row's sample."""
        identity = [column for name in IDENTITY if (column := self.text(name)) is not None]
        return sample_numbers(identity, self.frame.height)

    def describe(self, vocabulary: Vocabulary) -> list[str]:
        """Which column was read as what."""
        read = [h if h == str(m) else f'"{h}" as {m}' for h, m in self.meanings.items()]
        carried = [f'"{header}"' for header in self.frame.columns if header not in self.meanings]
        lines = [*self.notes, f"Read: {', '.join(read)}."]
        if self.paired:
            lines += self.paired.notes
        if carried:
            lines.append(f"Carried along: {abridged(carried, 15)}.")
        if self.headers(*FRACTIONS):
            scale = vocabulary.scales[self.scale]
            sizes = ", ".join(f"{size:g}" for size in reversed(scale.largest.values()))
            lines.append(f"Fractions are on the {scale.title} scale ({sizes} mm).")
        return lines


def sample_numbers(identity: Sequence[pl.Series], height: int) -> pl.Series:
    """The first row of each row's sample. A name written only once holds for the rows below."""
    if not identity:
        return pl.zeros(height, pl.UInt32, eager=True)
    cells = [as_text(column).str.strip_chars().replace("", None) for column in identity]
    frame = pl.DataFrame({str(k): column for k, column in enumerate(cells)})
    lead = pl.col("0").forward_fill()
    keys = frame.select(lead, *(pl.col(c).forward_fill().over(lead) for c in frame.columns[1:]))
    return keys.with_row_index().select(pl.col("index").first().over(keys.columns)).to_series()


def said_of_each(texts: pl.Series, level: Level, inputs: tuple[str, ...] = ()) -> Finding:
    """A finding for each row that has a text."""
    return Finding(texts.is_not_null().to_numpy(), inputs, OWN_WORDS, (texts.to_numpy(),), level)
