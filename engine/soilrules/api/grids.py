"""Uploaded sheets as the workbench shows them: cells, what each column means, and classes."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from soilrules.api.bench import BenchRun
from soilrules.api.controls import on_the_page
from soilrules.errors import SoilrulesError
from soilrules.formats.grid import texts
from soilrules.formats.text import as_text
from soilrules.intake.binding import bind
from soilrules.intake.columns import column_of
from soilrules.intake.documents import (
    Document,
    ExchangeDocument,
    FrameDocument,
    GridDocument,
    TableDocument,
    sheet_of,
)
from soilrules.intake.exchange import exchange_table
from soilrules.intake.layout import Column, TableKind, TableLayout
from soilrules.intake.layout_file import layout_text
from soilrules.intake.preview import with_draft
from soilrules.intake.rows import rows_of, upright
from soilrules.run.messages import split
from soilrules.run.run import Run
from soilrules.views.open_answers import in_brief, shared_cell, tests_for
from soilrules.views.summary import Summary
from soilrules.wording import english_list

MAX_ROWS = 20_000
Shown = dict[str, Any]


def grids(bench: BenchRun) -> Shown:
    """As far as the files can be read. What stops them is under 'error'."""
    shown: Shown = {"sheets": []}
    try:
        shown["sheets"] = sheets = [_sheet(document, bench) for document in bench.documents]
        if bench.saved and bench.saved.layout.is_form:
            shown["form"] = bench.saved.layout.model_dump(exclude_defaults=True)
        bench = _without_absent_headers(bench)
        shown |= _layout(bench)
        tables = {(d.file, sheet_of(d)): (d, table) for d, table in bench.plan.tables()}
        for sheet in sheets:
            if found := tables.get((sheet["file"], sheet["sheet"])):
                sheet |= _table(*found, bench)
        shown |= _results(bench.run)
        _match_samples(sheets, bench)
    except SoilrulesError as error:
        shown["error"] = on_the_page(str(error))
    return shown


def _without_absent_headers(bench: BenchRun) -> BenchRun:
    """The page keeps its choices from file to file, and the next may lack a column."""
    if not bench.options.mapping or any(isinstance(d, ExchangeDocument) for d in bench.documents):
        return bench
    headers = {header for table in bench.plan.layout.tables for header in table.columns}
    kept = {header: name for header, name in bench.options.mapping.items() if header in headers}
    if len(kept) == len(bench.options.mapping):
        return bench
    return replace(bench, options=replace(bench.options, mapping=kept))


def _layout(bench: BenchRun) -> Shown:
    shown: Shown = {"mapping": bench.options.mapping}
    if bench.plan.survey.forms:
        draft = with_draft(bench.plan)[0].layout.model_dump(exclude_defaults=True)
        return shown | {"draft": {key: draft.get(key) for key in ("sheets", "cells", "readings")}}
    return shown | {"layout": layout_text(bench.plan.layout)}


def _sheet(document: Document, bench: BenchRun) -> Shown:
    sheet: Shown = {"file": document.file, "sheet": sheet_of(document), "columns": {}}
    if isinstance(document, GridDocument):
        cells = document.grid.cells
        return sheet | {"cells": texts(cells.head(MAX_ROWS)), "height": cells.height}
    if isinstance(document, FrameDocument):
        return sheet | _frame(document.frame)
    table = exchange_table(document, bench.intake)
    columns = {
        index: _column(header, column_of(table.meanings.get(header), bench.intake))
        for index, header in enumerate(table.frame.columns)
    }
    lines = list(range(1, table.frame.height + 1))
    names = table.text("sample")
    found = {"columns": columns, "fixed": True, "lines": lines, "of_samples": True}
    return sheet | _frame(table.frame) | found | {"names": [] if names is None else names.to_list()}


def _frame(frame: pl.DataFrame) -> Shown:
    cells = pl.DataFrame([as_text(column).fill_null("") for column in frame.head(MAX_ROWS)])
    return {"cells": [frame.columns, *cells.rows()], "height": frame.height + 1, "header_row": 0}


def _column(header: str, column: Column) -> Shown:
    return {
        "header": header,
        "name": column.name or header,
        "input": column.input,
        "unit": column.unit,
        "holds": column.holds,
        "doubt": bool(column.doubt),
    }


def _table(document: TableDocument, table: TableLayout, bench: BenchRun) -> Shown:
    """With `across`, its columns are the sheet's rows, and its lines the sheet's columns."""
    [rows] = rows_of(document, table, bench.intake.vocabulary)
    if isinstance(document, GridDocument):
        headers = bind(upright(document.grid, table), table).headers
    else:
        headers = dict(enumerate(document.frame.columns))
    columns = {k: _column(h, table.columns.get(h, Column())) for k, h in headers.items()}
    named = [column["name"] for column in columns.values() if column["input"] == "sample"]
    lines = range(1, rows.frame.height + 1) if rows.lines is None else rows.lines
    return {
        "columns": columns,
        "across": table.across,
        "header_row": table.header_row - 1,
        "lines": list(lines),
        "of_samples": table.kind is TableKind.SAMPLES,
        "names": as_text(rows.frame[named[0]]).to_list() if named else [],
    }


def _match_samples(sheets: list[Shown], bench: BenchRun) -> None:
    """Each line gets its row of the results: by order, or else by a name that only one has."""
    table, layout = bench.run.table, bench.plan.layout
    if layout.is_form:
        return
    own = [sheet for sheet in sheets if sheet.get("of_samples")]
    in_order = not layout.join and sum(len(sheet["lines"]) for sheet in own) == table.frame.height
    by_name: dict[str, int | None] = {}
    if (names := table.text("sample")) is not None:
        for row, name in enumerate(names.str.strip_chars().fill_null("")):
            by_name[name] = None if name in by_name or not name else row
    start = 0
    for sheet in (sheet for sheet in sheets if "lines" in sheet):
        if in_order and sheet["of_samples"]:
            rows: list[int | None] = list(range(start, start + len(sheet["lines"])))
            start += len(rows)
        else:
            rows = [by_name.get((name or "").strip()) for name in sheet["names"]]
        sheet["samples"] = dict(zip(sheet["lines"], rows, strict=False))


def _results(run: Run) -> Shown:
    summary, sets = Summary(run.classifier.sets), run.classifier.sets
    summary.add(run)
    shown = run.results.head(MAX_ROWS)
    names = run.table.text("sample")
    samples: list[Shown] = [
        {
            "name": (names is not None and names[row]) or f"row {row + 1}",
            "classes": [in_brief(rules, cells) for rules in sets],
            "statuses": [cells[f"{rules.id}_status"] for rules in sets],
            "remark": on_the_page("; ".join(dict.fromkeys(_remarks(run, cells)))),
            "marks": {},
        }
        for row, cells in enumerate(shown.iter_rows(named=True))
    ]
    for row, header, level in (*_differing_labels(run), *_marks(run)):
        if samples[row]["marks"].get(header) != "error":
            samples[row]["marks"][header] = level
    left_out = [note for note in run.table.notes if "Left out" in note][:3]
    return {
        "sets": [rules.id for rules in sets],
        "samples": samples,
        "tally": summary.tally(sets[0].id) | _attention(summary),
        "advice": [on_the_page(text) for text in (*summary.advice, *left_out)],
        "summary": list(map(on_the_page, summary.lines())),
        "notes": list(map(on_the_page, run.notes())),
    }


def _attention(summary: Summary) -> dict[str, int]:
    differing = sum(counts["differs"] for counts in summary.checks.values())
    return {"with warnings": summary.counts["warnings"], "against their labels": differing}


def _remarks(run: Run, cells: dict[str, Any]) -> Iterator[str]:
    yield from filter(None, (cells["errors"], cells["warnings"]))
    tests: dict[str, None] = {}
    for rules in run.classifier.sets:
        needs = split(cells[f"{rules.id}_needs"])
        tests |= dict.fromkeys(tests_for(needs, rules, run.classifier.vocabulary).values())
        yield from (f"rests on {basis}" for basis in split(shared_cell(rules, cells, "rests_on")))
        if near := split(cells.get(f"{rules.id}_borderline")):
            yield f"{rules.id} is near {english_list(near)}"
        if check := cells.get(f"{rules.id}_check"):
            yield f"{rules.id} label: {check}"
    if tests:
        yield f"needs {english_list(tests)}"


def _differing_labels(run: Run) -> Iterator[tuple[int, str, str]]:
    review = run.classifier.review
    for rules in run.classifier.sets:
        if review and f"{rules.id}_check" in run.results.columns:
            header = review.labels(rules.id, run.table).name
            rows = (run.results[f"{rules.id}_check"].head(MAX_ROWS) == "differs").arg_true()
            yield from ((row, header, "warning") for row in rows)


def _marks(run: Run) -> Iterator[tuple[int, str, str]]:
    """The cells that an error or a warning is about."""
    if not (run.results["errors"].count() or run.results["warnings"].count()):
        return
    block = run.block(0, MAX_ROWS)
    for finding in dict.fromkeys(f for each in block.verdicts.values() for f in each.findings):
        if finding.level in ("error", "warning"):
            rows = np.flatnonzero(np.broadcast_to(finding.rows, block.samples.count)).tolist()
            for header in block.table.headers(*finding.inputs):
                yield from ((row, header, finding.level) for row in rows)
