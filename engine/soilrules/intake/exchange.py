"""AGS and DIGGS files as tables. Their specifications say what each value is."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import to_frame
from soilrules.formats.specimens import Row, number
from soilrules.intake import ags, diggs
from soilrules.intake.cells import CellReader
from soilrules.intake.combination import merge_rows
from soilrules.intake.curves import curve_cells, read_points
from soilrules.intake.documents import ExchangeDocument, FrameDocument
from soilrules.intake.headers import IDENTITY, Meaning
from soilrules.intake.layout import TableKind
from soilrules.intake.options import Intake
from soilrules.intake.readings import Readings, attach
from soilrules.intake.rows import Rows
from soilrules.intake.table import LabTable, said_of_each
from soilrules.intake.table_survey import survey_table
from soilrules.intake.tabulation import tabulate


def exchange_table(document: ExchangeDocument, intake: Intake) -> LabTable:
    name = document.file
    if document.ags_text is None:
        rows, notes = diggs.read(document.source, intake)
        return _table(name, rows, intake).noting(*notes)
    file, rows = ags.read(document.ags_text, name, intake)
    table = _table(name, rows, intake).noting(*document.notes, *file.notes)
    table = replace(table, scale=intake.options.scale or ags.SCALE)
    points = ags.compaction_points(rows)
    if points.is_empty():
        return table
    curves = _read("group CMPT", points.drop("row"), intake.of_everything)
    readings = Readings(TableKind.COMPACTION, curves, points["row"].to_numpy())
    attached = attach(replace(table, combined=True), [readings], intake)
    return replace(attached, source=name, combined=False)


def _read(name: str, frame: pl.DataFrame, intake: Intake) -> LabTable:
    return tabulate(
        name, Rows(frame), survey_table(FrameDocument(name, frame), intake).table, intake
    )


def _table(name: str, rows: list[Row], intake: Intake) -> LabTable:
    if not rows:
        raise SoilrulesError(
            f"{name}: it holds no grading or limits. Ask for the laboratory's file."
        )
    lines = [(k, line) for k, row in enumerate(rows) for line in _lines(row)]
    frame = to_frame([line for _, line in lines]).cast(pl.String)
    leading = [column for column in (*IDENTITY, *intake.inputs) if column in frame.columns]
    frame = pl.DataFrame([frame[column] for column in dict.fromkeys([*leading, *frame.columns])])
    table = _read(name, frame, intake)
    if len(lines) > len(rows):
        table = merge_rows(table, np.array([k for k, _ in lines]), intake.vocabulary)
    warnings = [[*row.warnings, *(w for r in row.records for w in r.warnings)] for row in rows]
    faults = [[fault for record in row.records for fault in record.faults] for row in rows]
    table = _with_curves(table, rows, intake).finding(said_of_each(_joined(warnings), "warning"))
    return table.finding(said_of_each(_joined(faults), "error"))


def _joined(messages: list[list[str]]) -> pl.Series:
    return pl.Series(["; ".join(dict.fromkeys(some)) or None for some in messages], dtype=pl.String)


def _lines(row: Row) -> list[dict[str, str]]:
    """A line of cells, and more lines for any values that differ."""
    sample = row.records[0].sample
    values: dict[str, dict[str | float, str]] = defaultdict(dict)
    for column, text in (pair for record in row.records for pair in record.values):
        if text.strip():
            values[column].setdefault(number(text), text)
    lines = [{"sample": row.name, "location": sample.location, "depth": sample.depth}]
    for column, texts in values.items():
        lines += [{} for _ in range(len(texts) - len(lines))]
        for line, text in zip(lines, texts.values(), strict=False):
            line[column] = text
    return lines


def _with_curves(table: LabTable, rows: list[Row], intake: Intake) -> LabTable:
    listed = [
        (k, size, passing)
        for k, row in enumerate(rows)
        for size, passing in dict.fromkeys(p for record in row.records for p in record.points)
    ]
    schema = {"row": pl.Int64, "size": pl.String, "passing": pl.String}
    points = pl.DataFrame(listed, schema, orient="row").sort(
        "row", pl.col("size").cast(pl.Float64, strict=False).fill_null(0), maintain_order=True
    )
    cells = curve_cells(points, len(rows)).rename("grading")
    frame = table.frame.clone().insert_column(len(IDENTITY), cells)
    meanings = dict(table.meanings)
    if intake.headers.recognise("grading") is not None:
        meanings["grading"] = Meaning("grading")
        if "grading" in intake.groups:
            read_points(points, CellReader(intake.vocabulary), table.measured)
    in_order = {header: meanings[header] for header in frame.columns if header in meanings}
    return replace(table, frame=frame, meanings=in_order)
