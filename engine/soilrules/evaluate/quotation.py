"""Values as a message quotes them, a column at a time."""

from typing import Any

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes, Words
from soilrules.soil.ranges import Floats, Range
from soilrules.wording import english_list

_FIGURES = 5


def quoted(value: Range | Words, rows: Codes) -> pl.Series:
    """A text for each of some rows: '75', '0 to 5', 'clay or silt', or 'unknown'."""
    if isinstance(value, Words):
        texts = [english_list(sorted(filter(None, options)), "or") for options in value.options]
        return pl.Series(texts, dtype=pl.String)[pl.Series(value.codes[rows].astype(np.uint32))]
    some = value.take(rows)
    lo, hi = (np.broadcast_to(end, len(rows)) for end in (some.lo, some.hi))
    low, high = pl.lit(_figures(lo)), pl.lit(_figures(hi))
    text: Any = pl.when(pl.lit(pl.Series(np.isfinite(lo + hi)))).then(
        pl.when(low == high).then(low).otherwise(low + pl.lit(" to ") + high)
    )
    return pl.select(text.otherwise(pl.lit("unknown"))).to_series()


def _figures(values: Floats) -> pl.Series:
    rounded = pl.Series(np.round(values, 9) + 0.0).round_sig_figs(_FIGURES)
    return rounded.cast(pl.String).str.strip_suffix(".0")
