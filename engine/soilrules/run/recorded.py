"""What a run that was opened from its record shows, whatever this release would give."""

from dataclasses import dataclass
from pathlib import Path

import polars as pl


@dataclass(frozen=True)
class RecordedRows:
    results: pl.DataFrame
    """The result columns that the record has."""
    departures: dict[str, pl.Series]
    """By rule set, how this release's answer for each sample differs. Null where it does not."""

    def slice(self, start: int, length: int) -> "RecordedRows":
        departures = {name: texts.slice(start, length) for name, texts in self.departures.items()}
        return RecordedRows(self.results.slice(start, length), departures)


@dataclass(frozen=True)
class Recorded:
    frame: pl.DataFrame
    """The input's columns and the result columns."""
    rows: RecordedRows
    notes: list[str]
    """Who recorded it and when, and where this release differs."""
    path: Path | None
