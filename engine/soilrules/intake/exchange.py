"""AGS and DIGGS files as tables. Their specifications say what each value is."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import to_frame
from soilrules.formats.specimens import Remark, Row, number
from soilrules.intake import ags, diggs
from soilrules.intake.ags_summaries import SCALE
from soilrules.intake.cells import CellReader
from soilrules.intake.combination import merge_rows
from soilrules.intake.curves import curve_cells, plain_texts, read_points
from soilrules.intake.documents import ExchangeDocument, FrameDocument
from soilrules.intake.exchange_depths import depth_column, far_specimens
from soilrules.intake.exchange_numbers import (
    spanning_repeats,
    to_their_figures,
    without_clashing_densities,
)
from soilrules.intake.headers import IDENTITY, WORDED, Meaning
from soilrules.intake.layout import TableKind
from soilrules.intake.options import Intake
from soilrules.intake.readings import Readings, attach
from soilrules.intake.rows import Rows
from soilrules.intake.table import LabTable, said_of_each
from soilrules.intake.table_survey import survey_table
from soilrules.intake.tabulation import tabulate
from soilrules.rulebook.vocabulary import Term
from soilrules.samples.merging import add_points
from soilrules.soil.findings import Finding, Level
from soilrules.soil.ranges import Range
from soilrules.soil.trials import Trials


def exchange_table(document: ExchangeDocument, intake: Intake) -> LabTable:
    name = document.file
    if document.ags_text is None:
        rows, notes = diggs.read(document.source, intake)
        return _table(name, rows, intake).noting(*notes)
    file, rows = ags.read(document.ags_text, name, intake)
    table = _table(name, rows, intake).noting(*document.notes, *file.notes)
    table = replace(table, scale=intake.options.scale or SCALE)
    points = ags.compaction_points(rows)
    if points.is_empty():
        return table
    if "gs" in table.frame.columns:  # it stands beside the compaction results
        table = replace(table, frame=table.frame.select(pl.exclude("gs"), "gs"))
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
    depths = depth_column(rows, intake)
    lines = [(k, line) for k, row in enumerate(rows) for line in _lines(row, depths.cells[k])]
    frame = to_frame([line for _, line in lines]).cast(pl.String)
    # A rule set's own input of such a name means something else.
    frame = frame.drop([n for n in WORDED if not isinstance(intake.inputs[n], Term)], strict=False)
    order = (*IDENTITY, "depth_unit", *intake.inputs)
    leading = [column for column in order if column in frame.columns]
    frame = pl.DataFrame([frame[column] for column in dict.fromkeys([*leading, *frame.columns])])
    table = _read(name, frame, intake).noting(*depths.notes)
    if depths.factor != 1 and "depth" in table.headers("depth"):
        depth = Meaning("depth", depths.factor, unit_stated=True)
        table = replace(table, meanings={**table.meanings, "depth": depth})
    table = _as_samples(table, np.array([k for k, _ in lines]), rows, intake)
    return _with_curves(table, rows, intake).finding(*_findings(rows, intake))


def _as_samples(table: LabTable, owners: np.ndarray, rows: list[Row], intake: Intake) -> LabTable:
    """`owners` has the row of each line."""
    with np.errstate(all="ignore"):
        if len(owners) > len(rows):
            lines = spanning_repeats(table.measured, Trials(owners, len(rows)), intake)
            table = merge_rows(replace(table, measured=lines), owners, intake.vocabulary)
        measured = to_their_figures(table.measured, rows, intake)
        return replace(table, measured=without_clashing_densities(measured, intake))


def _findings(rows: list[Row], intake: Intake) -> Iterator[Finding]:
    said: dict[tuple[tuple[str, ...], Level], dict[int, list[str]]] = defaultdict(dict)
    for k, row in enumerate(rows):
        for remark in dict.fromkeys(_remarks(row, intake)):
            said[remark.inputs, remark.level].setdefault(k, []).append(remark.text)
    for (inputs, level), texts in said.items():
        column = ["; ".join(texts.get(k, [])) or None for k in range(len(rows))]
        yield said_of_each(pl.Series(column, dtype=pl.String), level, inputs)


def _remarks(row: Row, intake: Intake) -> Iterator[Remark]:
    yield from (Remark((), text) for text in row.warnings)
    for record in row.records:
        yield from (Remark((), text) for text in record.warnings)
        yield from (Remark((), text, "error") for text in record.faults)
        yield from record.remarks
    yield from far_specimens(row, intake)


def _lines(row: Row, depth: dict[str, str]) -> list[dict[str, str]]:
    """A line of cells, and more lines for any values that differ."""
    sample = row.records[0].sample
    values: dict[str, dict[str | float, str]] = defaultdict(dict)
    for column, text in (pair for record in row.records for pair in record.values):
        if text.strip():
            values[column].setdefault(number(text), text)
    lines = [{"sample": row.name, "location": sample.location, **depth}]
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
    points = _in_order(pl.DataFrame(listed, schema, orient="row"))
    summaries = [(k, *p) for k, row in enumerate(rows) for p in _summary(row)]
    owners, sizes, shares = np.array(summaries, float).reshape(-1, 3).T
    owners = owners.astype(np.int64)
    shown = pl.DataFrame([owners, plain_texts(sizes), plain_texts(shares)], schema, orient="col")
    cells = curve_cells(_in_order(pl.concat([points, shown])), len(rows)).rename("grading")
    frame = table.frame.clone().insert_column(len(IDENTITY), cells)
    meanings = dict(table.meanings)
    if intake.headers.recognise("grading") is not None:
        meanings["grading"] = Meaning("grading")
        if "grading" in intake.groups:
            read_points(points, CellReader(intake.vocabulary), table.measured)
            if summaries:
                add_points(table.measured, owners, sizes, Range.exact(shares))
    in_order = {header: meanings[header] for header in frame.columns if header in meanings}
    return replace(table, frame=frame, meanings=in_order)


def _summary(row: Row) -> list[tuple[float, float]]:
    return list(dict.fromkeys(point for record in row.records for point in record.summary))


def _in_order(points: pl.DataFrame) -> pl.DataFrame:
    size = pl.col("size").cast(pl.Float64, strict=False).fill_null(0)
    return points.sort("row", size, maintain_order=True)
