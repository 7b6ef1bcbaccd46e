"""Tables that a program hands over: data frames, dicts of arrays, lists of dicts."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import check_shape


def to_frame(data: Any) -> pl.DataFrame:
    if isinstance(data, pl.LazyFrame):
        return data.collect()
    if isinstance(data, pl.DataFrame):
        return data
    if hasattr(data, "iloc") and hasattr(data, "columns"):
        named_index = any(name is not None for name in data.index.names)
        data = data.reset_index(allow_duplicates=True) if named_index else data
        return _frame((name, _from_pandas(column)) for name, column in data.items())
    if isinstance(data, Mapping):
        return _frame(data.items())
    if isinstance(data, list | tuple) and all(isinstance(row, Mapping) for row in data):
        names = dict.fromkeys(name for row in data for name in row)
        check_shape(len(data), len(names), "the table")
        return _frame((name, [row.get(name) for row in data]) for name in names)
    raise SoilrulesError(
        f"cannot classify a {type(data).__name__}. Give a path, a list of paths, a pandas or "
        "polars frame, a dict of arrays or a list of dicts."
    )


def _from_pandas(column: Any) -> Any:
    if isinstance(column.dtype, np.dtype) and column.dtype.kind != "O":
        return column.to_numpy()
    return column.astype(object).where(column.notna(), None).tolist()


def _frame(columns: Iterable[tuple[Any, Any]]) -> pl.DataFrame:
    listed = list(columns)
    names = unique_names([str(name) for name, _ in listed])
    series = [_series(name, values) for name, (_, values) in zip(names, listed, strict=True)]
    for column in series:
        if len(column) != len(series[0]):
            raise SoilrulesError(
                f'column "{column.name}" has {len(column)} values, but "{series[0].name}" has '
                f"{len(series[0])}. Give every column one value for each sample."
            )
    return pl.DataFrame(series)


def _series(name: str, values: Any) -> pl.Series:
    if isinstance(values, pl.Series):
        return values.rename(name)
    if hasattr(values, "iloc"):
        values = _from_pandas(values)
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise SoilrulesError(f'column "{name}" is one value. Give a list, or use classify_sample.')
    if isinstance(values, np.ma.MaskedArray):
        values = values.tolist()
    if isinstance(values, np.ndarray) and values.dtype.kind != "O":
        return pl.Series(name, values)
    values = list(values)
    typed = _of_one_type(name, values)
    return pl.Series(name, list(map(_text, values)), pl.String) if typed is None else typed


def _of_one_type(name: str, values: list[Any]) -> pl.Series | None:
    """None if no one type holds them all."""
    kinds = set(map(type, values)) - {type(None)}
    is_numbers = kinds == {int, float}
    if not is_numbers and (len(kinds) != 1 or kinds & {list, dict}):
        return None
    try:
        column = pl.Series(name, values, pl.Float64 if is_numbers else None)
    except (TypeError, OverflowError, ValueError, pl.exceptions.PolarsError):
        return None
    return None if column.dtype == pl.Object else column


def _text(value: Any) -> str | None:
    is_missing = value is None or (isinstance(value, float) and math.isnan(value))
    return None if is_missing else str(value)


def unique_names(headers: Iterable[str]) -> list[str]:
    """A repeated header gains trailing spaces: it stays apart, and still reads the same."""
    names: dict[str, None] = {}
    for header in headers:
        while header in names:
            header += " "
        names[header] = None
    return list(names)


def to_pandas(frame: pl.DataFrame) -> Any:
    try:
        import pandas
    except ImportError:
        raise SoilrulesError("to_pandas() needs pandas. Run 'pip install pandas'.") from None

    def column(values: pl.Series) -> Any:
        if values.dtype.is_integer() and values.null_count():
            return pandas.array(values.to_list(), dtype="Int64")
        return values.to_numpy(writable=True)

    return pandas.DataFrame({values.name: column(values) for values in frame})
