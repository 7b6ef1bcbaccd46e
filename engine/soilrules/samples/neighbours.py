"""The nearest sample that can lend a test."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes
from soilrules.soil.ranges import TICKS, Floats, ticks

NOBODY = -1


@dataclass(frozen=True)
class Positions:
    beds: Codes
    """Samples may pair only if they have the same number here."""
    depths: Floats
    """In metres. NaN for a sample that cannot be placed."""

    def take(self, rows: Codes) -> "Positions":
        return Positions(self.beds[rows], self.depths[rows])


@dataclass(frozen=True)
class Neighbours:
    """For each borrower that has a lender in reach, by their places in the lists given."""

    borrowers: Codes
    nearest: Codes
    rivals: Codes
    """One that is as near and has other results, or NOBODY."""
    metres: Floats


def neighbours(
    borrowers: Positions, lenders: Positions, results: Codes, within: float
) -> Neighbours:
    """Lenders agree if they have the same number in `results`. Of such, the upper is named."""
    differs = pl.col("result") != pl.col("result").first().over("bed", "depth")
    levels = (
        _listed(lenders)
        .with_columns(result=results)
        .with_columns(rival=pl.when(differs).then("index"))
        .group_by("bed", "depth")
        .agg(pl.col("index", "result").first(), pl.col("rival").min())
        .sort("depth")
    )
    asking = _listed(borrowers).sort("depth")
    above, below = _next_level(asking, levels, True), _next_level(asking, levels, False)
    up, down = above["gap"].to_numpy(), below["gap"].to_numpy()

    def nearer(column: str) -> Codes:
        return np.where(up <= down, above[column].to_numpy(), below[column].to_numpy())

    other = np.where(above["result"] != below["result"], below["index"], below["rival"])
    rivals = nearer("rival")
    rivals = np.where((rivals == NOBODY) & (up == down), other, rivals)
    gap = np.minimum(up, down)
    near = np.isfinite(gap) & (gap <= ticks(within))
    found = asking["index"].to_numpy()
    return Neighbours(found[near], nearer("index")[near], rivals[near], gap[near] / TICKS)


def _listed(positions: Positions) -> pl.DataFrame:
    """Depths are whole ticks, so that distances are exact."""
    index = np.arange(len(positions.beds))
    return pl.DataFrame({"index": index, "bed": positions.beds, "depth": ticks(positions.depths)})


def _next_level(asking: pl.DataFrame, levels: pl.DataFrame, upwards: bool) -> pl.DataFrame:
    found = asking.drop("index").join_asof(
        levels.with_columns(level="depth"),
        on="depth",
        by="bed",
        strategy="backward" if upwards else "forward",
        check_sortedness=False,
    )
    return found.select(
        pl.col("index", "result", "rival").fill_null(NOBODY),
        gap=(pl.col("level") - pl.col("depth")).abs().fill_null(np.inf),
    )
