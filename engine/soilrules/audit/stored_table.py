"""A table and its measurements as parts of a run record, and back.

`measurements.parquet` has a row for each sample. `measurements.json` says what its columns are.
"""

import io
from collections.abc import Mapping
from typing import Any

import numpy as np
import polars as pl
from pydantic import BaseModel

from soilrules.algebra.columns import Words, decided
from soilrules.audit.archive import MEASUREMENTS
from soilrules.formats.text import as_text, coded
from soilrules.intake.headers import Meaning
from soilrules.intake.table import LabTable
from soilrules.intake.workings import Workings
from soilrules.samples.measurements import Measurements
from soilrules.soil.curve import Point
from soilrules.soil.findings import Finding, Level
from soilrules.soil.ranges import Floats, Range

KEY = "measurements.json"
WORKINGS = "readings.parquet"


class _Point(BaseModel):
    size: float | None
    """None if each sample has its own."""
    inputs: list[str]


class _Finding(BaseModel):
    inputs: list[str]
    cause: str
    level: Level
    values: int


class _Key(BaseModel):
    source: str
    headers: list[str]
    meanings: dict[str, Meaning]
    scale: str
    decimal_comma: bool
    notes: list[str]
    places: list[str]
    numbers: list[str]
    words: list[str]
    non_plastic: list[str]
    points: list[_Point]
    findings: list[_Finding]


class _Writer:
    def __init__(self, count: int) -> None:
        self.count = count
        self.columns: dict[str, pl.Series] = {":row": pl.int_range(1, count + 1, eager=True)}

    def column(self, name: str, values: Any) -> None:
        cells = np.broadcast_to(values, self.count).copy()
        are_texts = cells.dtype == object
        self.columns[name] = (
            pl.Series(cells.tolist(), dtype=pl.String) if are_texts else pl.Series(cells)
        )

    def range(self, name: str, value: Range) -> None:
        self.column(name, value.lo)
        if not value.all_exact:
            self.column(f"{name}:most", value.hi)


def table_parts(table: LabTable) -> dict[str, bytes]:
    measured = table.measured
    out = _Writer(measured.count)
    for name, value in measured.numbers.items():
        out.range(name, value)
    for name, words in measured.words.items():
        texts = pl.Series([decided(options) for options in words.options], dtype=pl.String)
        out.columns[name] = texts.gather(words.codes)
    for name, marked in measured.non_plastic.items():
        out.column(f"{name}:non_plastic", marked)
    points = []
    for k, point in enumerate(measured.points):
        out.range(f"point:{k}", point.passing)
        if np.ndim(point.size):
            out.column(f"point:{k}:size", point.size)
        size = None if np.ndim(point.size) else float(point.size)
        points.append(_Point(size=size, inputs=list(point.inputs)))
    findings = []
    for k, finding in enumerate(f for f in measured.findings if np.any(f.rows)):
        out.column(f"finding:{k}", finding.rows)
        for place, values in enumerate(finding.values):
            out.column(f"finding:{k}:{place}", values)
        findings.append(
            _Finding(
                inputs=list(finding.inputs),
                cause=finding.cause,
                level=finding.level,
                values=len(finding.values),
            )
        )
    for k, cells in enumerate(table.frame):
        out.columns[f"cell:{k}"] = as_text(cells) if cells.dtype == pl.Object else cells
    for k, places in enumerate(table.places):
        out.columns[f"place:{k}"] = places
    key = _Key(
        source=table.source,
        headers=table.frame.columns,
        meanings=dict(table.meanings),
        scale=table.scale,
        decimal_comma=table.decimal_comma,
        notes=list(table.notes),
        places=table.places.columns,
        numbers=list(measured.numbers),
        words=list(measured.words),
        non_plastic=list(measured.non_plastic),
        points=points,
        findings=findings,
    )
    return {
        KEY: key.model_dump_json(indent=1).encode(),
        MEASUREMENTS: _parquet(pl.DataFrame(out.columns)),
        WORKINGS: _parquet(table.workings.frame),
    }


def _parquet(frame: pl.DataFrame) -> bytes:
    data = io.BytesIO()
    frame.write_parquet(data)
    return data.getvalue()


def stored_table(parts: Mapping[str, bytes]) -> LabTable:
    key = _Key.model_validate_json(parts[KEY])
    stored = pl.read_parquet(io.BytesIO(parts[MEASUREMENTS]))
    return LabTable(
        key.source,
        pl.DataFrame({header: stored[f"cell:{k}"] for k, header in enumerate(key.headers)}),
        key.meanings,
        _measurements(key, stored),
        key.scale,
        key.decimal_comma,
        tuple(key.notes),
        pl.DataFrame({header: stored[f"place:{k}"] for k, header in enumerate(key.places)}),
        Workings(pl.read_parquet(io.BytesIO(parts[WORKINGS]))),
    )


def _measurements(key: _Key, stored: pl.DataFrame) -> Measurements:
    def column(name: str) -> Floats:
        return stored[name].to_numpy()

    def span(name: str) -> Range:
        if f"{name}:most" in stored.columns:
            return Range(column(name), column(f"{name}:most"))
        return Range.exact(column(name))

    read = Measurements(stored.height)
    read.numbers = {name: span(name) for name in key.numbers}
    read.non_plastic = {name: column(f"{name}:non_plastic") for name in key.non_plastic}
    for name in key.words:
        texts, codes = coded(stored[name])
        read.words[name] = Words(codes, [frozenset([text]) for text in texts])
    for k, point in enumerate(key.points):
        size = column(f"point:{k}:size") if point.size is None else point.size
        read.points.append(Point(size, span(f"point:{k}"), tuple(point.inputs)))
    for k, found in enumerate(key.findings):
        values = tuple(column(f"finding:{k}:{place}") for place in range(found.values))
        rows = column(f"finding:{k}")
        read.findings.append(Finding(rows, tuple(found.inputs), found.cause, values, found.level))
    return read
