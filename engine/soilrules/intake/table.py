"""A laboratory's table: its columns as typed, and what they were read as."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.headers import Meaning
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.samples.measurements import Measurements
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import abridged


@dataclass(frozen=True)
class LabTable:
    """One row to a sample."""

    source: str
    frame: pl.DataFrame
    meanings: Mapping[str, Meaning]
    scale: str = ""
    decimal_comma: bool = False
    notes: tuple[str, ...] = ()
    """What the reader wants the user to know of the whole table."""
    remarks: pl.DataFrame = field(default_factory=pl.DataFrame)
    """For each row, any of: `warning`, `error`, `working:<group>:...` and `chart:<kind>`."""
    first_row: int = 0
    combined: bool = False
    """Whether it is of several tables, so that its notes name theirs."""
    measured: Measurements | None = None
    """What its cells were read as, if that is on record."""

    def take(self, rows: pl.Series) -> "LabTable":
        remarks = self.remarks[rows] if self.remarks.width else self.remarks
        measured = self.measured and self.measured.take(rows.to_numpy())
        return replace(self, frame=self.frame[rows], remarks=remarks, measured=measured)

    def slice(self, start: int, length: int) -> "LabTable":
        frame, remarks = (rows.slice(start, length) for rows in (self.frame, self.remarks))
        measured = self.measured and self.measured.take(np.arange(start, start + frame.height))
        return replace(
            self, frame=frame, remarks=remarks, measured=measured, first_row=self.first_row + start
        )

    def warned(self, warnings: pl.Series) -> "LabTable":
        """With a warning added to each row for which one is given."""
        if not warnings.count():
            return self
        if "warning" in self.remarks.columns:
            both = pl.concat_str(
                self.remarks["warning"], warnings, separator="; ", ignore_nulls=True
            )
            warnings = pl.select(both.replace("", None)).to_series()
        others = [column for column in self.remarks if column.name != "warning"]
        return replace(self, remarks=pl.DataFrame([*others, warnings.rename("warning")]))

    def headers(self, *inputs: str) -> list[str]:
        return [header for header, meaning in self.meanings.items() if meaning.input in inputs]

    def text(self, name: str) -> pl.Series | None:
        """An input's cells, from the first of its columns that is filled."""
        columns = [as_text(self.frame[header]) for header in self.headers(name)]
        return pl.select(pl.coalesce(columns)).to_series() if columns else None

    def describe(self, vocabulary: Vocabulary) -> list[str]:
        """Which column was read as what."""
        read = [h if h == str(m) else f'"{h}" as {m}' for h, m in self.meanings.items()]
        carried = [f'"{header}"' for header in self.frame.columns if header not in self.meanings]
        lines = [*self.notes, f"Read: {', '.join(read)}."]
        if carried:
            lines.append(f"Carried along: {abridged(carried, 15)}.")
        if self.headers(*FRACTIONS):
            scale = vocabulary.scales[self.scale]
            sizes = ", ".join(f"{size:g}" for size in reversed(scale.largest.values()))
            lines.append(f"Fractions are on the {scale.title} scale ({sizes} mm).")
        return lines
