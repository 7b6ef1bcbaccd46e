"""What is said of each sample of a table of readings."""

from typing import Any

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.soil.ranges import Floats, Mask
from soilrules.soil.trials import Trials

Text = str | pl.Series


def phrase(text: str, *columns: Any) -> pl.Series:
    """Text for each row, with each {} filled from a column. Null where a value is missing."""
    parts = []
    for column in columns:
        series = column if isinstance(column, pl.Series) else pl.Series(np.atleast_1d(column))
        parts.append(as_text(series.round_sig_figs(5) if series.dtype.is_float() else series))
    return pl.select(pl.format(text, *map(pl.lit, parts))).to_series()


def lists_by_sample(
    trials: Trials, items: pl.Series, among: Mask, order: Floats = None
) -> pl.Series:
    """For each sample, the items of some of its rows."""
    rank = trials.sample if order is None else order
    rows = pl.DataFrame({"sample": trials.sample, "item": items, "order": rank})
    rows = rows.filter(pl.Series(among)).drop_nulls("item").sort("order", maintain_order=True)
    lists = rows.group_by("sample").agg("item")
    every = pl.DataFrame({"sample": np.arange(trials.count)})
    return every.join(lists, "sample", "left", maintain_order="left")["item"]


class Remarks:
    def __init__(self, trials: Trials) -> None:
        self._trials = trials
        self._said = [pl.DataFrame(schema={"sample": pl.Int64, "text": pl.String})]

    def copy(self) -> "Remarks":
        other = Remarks(self._trials)
        other._said = list(self._said)
        return other

    def of_samples(self, samples: Mask, text: Text) -> None:
        self._add(np.arange(self._trials.count), samples, text)

    def of_rows(self, rows: Mask, text: Text) -> None:
        self._add(self._trials.sample, rows, text)

    def _add(self, samples: np.ndarray, among: Mask, text: Text) -> None:
        if not len(rows := np.flatnonzero(np.broadcast_to(among, len(samples)))):
            return
        texts = pl.repeat(text, len(rows), eager=True) if isinstance(text, str) else text[rows]
        self._said.append(pl.DataFrame({"sample": samples[rows].astype(np.int64), "text": texts}))

    def first(self) -> pl.Series:
        """For each sample, the first thing that was said of it."""
        return self._by_sample(pl.col("text").first())

    def all(self) -> pl.Series:
        return self._by_sample(pl.col("text").str.join("; "))

    def _by_sample(self, text: pl.Expr) -> pl.Series:
        said = pl.concat(self._said).drop_nulls().group_by("sample").agg(text)
        empty = pl.repeat(None, self._trials.count, dtype=pl.String, eager=True)
        return empty.scatter(said["sample"], said["text"])
