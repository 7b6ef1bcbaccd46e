"""From files of any format to one table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats import ags, ags_syntax, delimited, diggs, specimens, structured, workbook
from soilrules.formats.grid import filled
from soilrules.formats.source import Source
from soilrules.intake import combine, readings
from soilrules.intake.heading import lay_out, without_footer
from soilrules.intake.interpret import Interpreter
from soilrules.intake.table import LabTable
from soilrules.wording import abridged

_TEXT_TABLES = (".csv", ".tsv")
_JSON = (".json", ".jsonl")


def read(sources: Sequence[Source | pl.DataFrame], interpreter: Interpreter) -> LabTable:
    tables = [table for source in sources for table in _tables(source, interpreter)]
    headers = [header for table in tables for header in table.frame.columns]
    interpreter.headers.check_used(headers, abridged(table.source for table in tables))
    if interpreter.options.sheet and not any(map(_is_workbook, sources)):
        raise SoilrulesError("--sheet is for a workbook, and no file here is one. Leave it out.")
    seen: Counter[str] = Counter()
    for k, table in enumerate(tables):
        seen[table.source] += 1
        if seen[table.source] > 1:
            tables[k] = replace(table, source=f"{table.source} ({seen[table.source]})")
    kinds = [readings.kind_of(table, interpreter) for table in tables]
    own = [table for table, kind in zip(tables, kinds, strict=True) if not kind]
    raw = [table for table, kind in zip(tables, kinds, strict=True) if kind]
    for table in () if interpreter.options.join or raw else own:
        interpreter.require_measurements(table)
    whole = own[0] if own else None
    if own[1:]:
        whole = combine.join(own) if interpreter.options.join else combine.stack(own)
    whole = readings.attach(whole, raw, interpreter)
    if whole.combined and (interpreter.options.join or raw):
        whole = interpreter.rescaled(whole)
    return interpreter.require_measurements(whole)


def _is_workbook(source: Source | pl.DataFrame) -> bool:
    return isinstance(source, Source) and source.data.startswith(workbook.MARKS)


def _tables(source: Source | pl.DataFrame, interpreter: Interpreter) -> list[LabTable]:
    """The format is told from the content, as a name's ending may be wrong or absent."""
    if isinstance(source, pl.DataFrame):
        return [interpreter.table("the table", source)]
    name = source.name
    if _is_workbook(source):
        return _sheets(source, interpreter)
    if source.data.startswith(b"PAR1"):
        return [interpreter.table(name, structured.read_parquet(source.data, name))]
    data, guessed = source.utf8(interpreter.options.encoding)
    start = b"" if name.lower().endswith(_TEXT_TABLES) else data[:1000].lstrip()[:1]
    if start == b"<":
        rows, notes = diggs.read(source)
        return [_from_rows(name, rows, notes, interpreter)]
    if start in (b"[", b"{") or (name.lower().endswith(_JSON) and b"{" in data[:1000]):
        table = interpreter.table(name, structured.read_json(data.decode(), name))
    elif ags_syntax.START.search(data[:2000]):
        file, rows = ags.read(data.decode(), name, interpreter)
        table = _from_rows(name, rows, file.notes, interpreter)
        table = replace(table, scale=interpreter.options.scale or ags.SCALE)
        if (points := ags.compaction_points(rows)).height:
            curves = replace(interpreter.table("group CMPT", points), notes=())
            table = replace(
                readings.attach(replace(table, combined=True), [curves], interpreter),
                source=name,
                combined=False,
            )
    else:
        grid, dialect = delimited.read_grid(data, name)
        table = _from_grid(grid, name, interpreter, dialect.separator == ";")
    guess = f"It is not UTF-8, and was read as {guessed}. If letters look wrong, give --encoding."
    return [replace(table, notes=(guess, *table.notes)) if guessed else table]


def _from_grid(
    grid: pl.DataFrame, name: str, interpreter: Interpreter, commas_likely: bool = False
) -> LabTable:
    layout, body = lay_out(grid, interpreter.headers, name)
    body, notes = without_footer(body, layout, interpreter.headers)
    frame, errors = layout.frame(body)
    table = interpreter.table(name, frame, commas_likely)
    return replace(table, notes=(*layout.notes, *notes, *table.notes), remarks=errors)


def _from_rows(
    name: str, rows: list[specimens.Row], notes: list[str], interpreter: Interpreter
) -> LabTable:
    if not rows:
        raise SoilrulesError(
            f"{name}: it holds no grading or limits. Ask for the laboratory's file."
        )
    frame, warnings = specimens.to_table(rows, list(interpreter.inputs))
    return replace(interpreter.table(name, frame), notes=tuple(notes)).warned(warnings)


def _sheets(source: Source, interpreter: Interpreter) -> list[LabTable]:
    """The sheets asked for, or the one whose headers name what the run reads."""
    wanted, headers = interpreter.options.sheet, interpreter.headers
    found_sheets = list(workbook.sheets(source, wanted))
    grids = {str(g.sheet): g.cells for g in found_sheets if wanted or filled(g.cells).any()}
    for sheet_read in found_sheets:
        if sheet_read.fault and (wanted or not grids):
            raise SoilrulesError(sheet_read.fault)
    if not grids:
        raise SoilrulesError(f"{source.name}: every sheet is empty. Check the file.")
    names = {sheet: f"{source.name}, sheet {sheet}" for sheet in grids}
    chosen = list(grids)
    if not wanted and len(grids) > 1:
        laid = {sheet: lay_out(grid, headers, names[sheet]) for sheet, grid in grids.items()}
        found = {
            sheet: interpreter.preview(names[sheet], layout.frame(rows.head(200))[0])
            for sheet, (layout, rows) in laid.items()
            if filled(rows).any()
        }
        raw = [sheet for sheet, table in found.items() if readings.kind_of(table, interpreter)]
        others = {
            sheet: {m.input for m in t.meanings.values()}
            for sheet, t in found.items()
            if sheet not in raw
        }
        chosen = [sheet for sheet, inputs in others.items() if interpreter.reads_any(inputs)]
        if raw and not chosen:
            chosen = [
                sheet for sheet, inputs in others.items() if "sample" in inputs and len(inputs) > 1
            ][:1]
        if not (chosen or raw) or (chosen[1:] and not interpreter.options.join):
            flags = " ".join(f"--sheet '{sheet}'" for sheet in [*chosen, *raw] or grids)
            fault = "several sheets hold" if chosen else "no sheet has the headers of"
            raise SoilrulesError(
                f"{source.name}: {fault} test results. Give one or more of {flags}."
            )
        chosen += raw
    tables = {sheet: _from_grid(grids[sheet], names[sheet], interpreter) for sheet in chosen}
    if len(tables) > 1:
        return list(tables.values())
    return [replace(t, notes=(f"Read from sheet '{s}'.", *t.notes)) for s, t in tables.items()]
