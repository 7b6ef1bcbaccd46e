"""JSON, JSON Lines and Parquet, which name their own columns."""

import io
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import to_frame, unique_names


@contextmanager
def parquet_errors(name: str) -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
        fault = str(error).partition("\n")[0]
        raise SoilrulesError(
            f"{name}: cannot read it as Parquet ({fault}). Export it again."
        ) from None


def read_parquet(data: bytes, name: str) -> pl.DataFrame:
    with parquet_errors(name):
        return pl.read_parquet(io.BytesIO(data))


def read_json(text: str, name: str) -> pl.DataFrame:
    """A list of objects, an object of lists, an object holding one list, or an object a line."""
    values = _json_values(text, name)
    data = values if len(values) > 1 else values[0]
    if isinstance(data, dict):
        data = _samples_in(data)
    if isinstance(data, list) and not all(isinstance(row, dict) for row in data):
        raise SoilrulesError(f'{name}: give an object for each sample, as in [{{"ll": 40}}].')
    try:
        return to_frame(data)
    except UnicodeError:
        raise SoilrulesError(
            f"{name}: a \\u escape is not a whole character. Correct it."
        ) from None


def _json_values(text: str, name: str) -> list[Any]:
    decoder = json.JSONDecoder(object_pairs_hook=_keeping_repeats)
    values, at = [], len(text) - len(text.lstrip())
    try:
        while at < len(text):
            value, at = decoder.raw_decode(text, at)
            values.append(value)
            while at < len(text) and text[at].isspace():
                at += 1
    except (ValueError, RecursionError) as error:
        place = f", line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
        fault = getattr(error, "msg", "it is nested too deep, or a number is too long")
        raise SoilrulesError(
            f"{name}{place}: this is not valid JSON: {fault}. Correct it."
        ) from None
    return values


def _samples_in(whole: dict[str, Any]) -> list[Any] | dict[str, Any]:
    """An object holds one list of samples, or is itself a sample, or is a set of columns."""
    lists = [value for value in whole.values() if isinstance(value, list)]
    tables = [rows for rows in lists if rows and isinstance(rows[0], dict)]
    if len(tables) == 1:
        return tables[0]
    if len(lists) < len(whole):
        return [whole]
    return whole


def _keeping_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(plain := dict(pairs)) == len(pairs):
        return plain
    return dict(zip(unique_names(key for key, _ in pairs), (v for _, v in pairs), strict=True))
