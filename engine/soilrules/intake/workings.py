"""How readings became a result: kept for the explanation, the charts and the report."""

from dataclasses import dataclass, field

import numpy as np
import polars as pl

SCHEMA = pl.Schema(
    {
        "row": pl.Int64(),
        "group": pl.String(),
        "summary": pl.String(),
        "lines": pl.List(pl.String()),
        "inputs": pl.List(pl.String()),
        "trials": pl.List(pl.List(pl.Float64())),
        "chart": pl.String(),
        "fit": pl.List(pl.Float64()),
    }
)


@dataclass(frozen=True)
class Working:
    """Of one test on one sample."""

    group: str
    """Of the inputs that it gives."""
    summary: str
    lines: list[str]
    """Each trial in words."""
    inputs: list[str]
    trials: list[list[float | None]]
    """Each trial's values of those inputs."""
    chart: str | None
    """'flow', 'cone' or 'compaction', if the first two of each trial's values are drawn."""
    fit: list[float] | None
    """Where the result was read (x, y), and the line's slope or the parabola's curvature."""


_NO_WORKINGS = pl.DataFrame(schema=SCHEMA)


@dataclass(frozen=True)
class Workings:
    """Of all the samples of a table."""

    frame: pl.DataFrame = field(default_factory=lambda: _NO_WORKINGS)

    def renumbered(self, rows: np.ndarray) -> "Workings":
        """`rows` has the new number of each sample, or -1 for one that is left out."""
        if self.frame.is_empty():
            return self
        moved = self.frame.with_columns(row=pl.Series(rows, dtype=pl.Int64)[self.frame["row"]])
        return Workings(moved.filter(pl.col("row") >= 0))

    def slice(self, start: int, length: int) -> "Workings":
        if self.frame.is_empty():
            return self
        return Workings(self.moved(-start).filter(pl.col("row").is_between(0, length - 1)))

    def moved(self, by: int) -> pl.DataFrame:
        return self.frame.with_columns(pl.col("row") + by)

    def by_row(self) -> dict[int, list[Working]]:
        found: dict[int, list[Working]] = {}
        for row, *fields in self.frame.iter_rows():
            found.setdefault(row, []).append(Working(*fields))
        return found
