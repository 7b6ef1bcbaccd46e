"""Columns of any type as text."""

import numpy as np
import polars as pl


def as_text(column: pl.Series) -> pl.Series:
    """Any column as text, with whole numbers written without a decimal point."""
    if column.dtype == pl.String:
        return column
    if column.dtype.is_float():
        return column.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    if column.dtype.is_nested() or column.dtype in (pl.Object, pl.Binary, pl.Duration):
        texts = [None if value is None else str(value) for value in column.to_list()]
        return pl.Series(column.name, texts, pl.String)
    return column.cast(pl.String)


def coded(column: pl.Series) -> tuple[list[str], np.ndarray]:
    """The different texts in a column that has no nulls, and each row's place among them."""
    texts = column.unique(maintain_order=True)
    return texts.to_list(), column.cast(pl.Enum(texts)).to_physical().to_numpy().astype(np.intp)
