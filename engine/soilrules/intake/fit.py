"""A saved layout, held against the files in hand and the options given beside it."""

from collections.abc import Sequence
from difflib import get_close_matches
from fnmatch import fnmatchcase

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import address, texts
from soilrules.intake.binding import bind
from soilrules.intake.columns import meaning_of
from soilrules.intake.documents import (
    Document,
    ExchangeDocument,
    GridDocument,
    TableDocument,
    sheet_of,
)
from soilrules.intake.headers import IDENTITY, Meaning
from soilrules.intake.heading import SEARCHED_ROWS
from soilrules.intake.layout import Column, Layout, TableLayout
from soilrules.intake.options import Intake
from soilrules.intake.rows import upright
from soilrules.intake.survey import Survey
from soilrules.intake.table_survey import judge_columns
from soilrules.wording import abridged, suggest

_ROW_KEYS = ("group_row", "header_row", "units_row", "first_row")


def matches(sheet: str, patterns: str | Sequence[str]) -> bool:
    """Only * and ? are special, as brackets are common in the names of sheets."""
    listed = [patterns] if isinstance(patterns, str) else patterns
    return any(fnmatchcase(sheet.casefold(), p.casefold().replace("[", "[[]")) for p in listed)


def fitted(saved: Layout, documents: Sequence[Document], intake: Intake) -> Survey:
    """A layout that names each of these files, sheets and columns exactly."""
    options = intake.options
    layout = saved.model_copy(
        update={
            "encoding": options.encoding or saved.encoding,
            "scale": options.scale or saved.scale,
            "join": options.join or saved.join,
            "map": {**saved.map, **options.mapping},
        }
    )
    tabular = [document for document in documents if not isinstance(document, ExchangeDocument)]
    if saved.is_form:
        return _fitted_form(layout, documents, intake)
    chosen, notes = _chosen(tabular, [table.sheet for table in saved.tables], intake)
    tables = [_fitted_table(document, saved, intake, notes) for document in chosen]
    for table in saved.tables if not options.sheet else ():
        _require_sheet(table, tabular)
    return Survey(layout.model_copy(update={"tables": tables}), notes)


def _require_sheet(table: TableLayout, documents: list[TableDocument]) -> None:
    """A sheet of readings that has gone missing must not look like tests that were not made."""
    sheets = list(filter(None, map(sheet_of, documents)))
    if table.sheet and sheets and not any(matches(sheet, table.sheet) for sheet in sheets):
        raise SoilrulesError(
            f"{documents[0].file} has no sheet '{table.sheet}', which the layout reads. "
            f"{suggest(table.sheet, sheets)}"
        )


def _chosen(
    documents: list[TableDocument], patterns: list[str], intake: Intake
) -> tuple[list[TableDocument], list[str]]:
    """Every file that has no sheets, and the sheets that the layout names."""
    if intake.options.sheet or not all(patterns) or not patterns:
        chosen = documents
    else:
        chosen = [d for d in documents if not sheet_of(d) or matches(sheet_of(d), patterns)]
    names = {document.name for document in chosen}
    notes = []
    for file in dict.fromkeys(document.file for document in documents):
        sheets = [document for document in documents if document.file == file]
        others = [sheet_of(document) for document in sheets if document.name not in names]
        if len(others) == len(sheets):
            raise SoilrulesError(
                f"{file}: none of its sheets ({abridged(others)}) is one that the layout reads "
                f"({abridged(patterns)}). Name it with --sheet, or in the layout."
            )
        if others:
            notes.append(f"{file}: not in the layout, and not read: sheet {abridged(others)}.")
    for document in chosen:
        if isinstance(document, GridDocument) and document.grid.fault:
            raise SoilrulesError(document.grid.fault)
    return chosen, notes


def _fitted_form(layout: Layout, documents: Sequence[Document], intake: Intake) -> Survey:
    if intake.options.mapping or intake.options.retained:
        raise SoilrulesError("a form's layout names cells, so --map and --retained do not apply.")
    grids: list[TableDocument] = []
    for document in documents:
        if not isinstance(document, GridDocument):
            raise SoilrulesError(f"{document.file}: it has no cells for a form's layout to name.")
        grids.append(document)
    patterns = [layout.sheets] if isinstance(layout.sheets, str) else layout.sheets
    chosen, notes = _chosen(grids, patterns, intake)
    if intake.options.sheet:
        layout = layout.model_copy(update={"sheets": list(map(sheet_of, chosen))})
    return Survey(layout, notes)


def _headers(document: TableDocument, table: TableLayout) -> dict[str, str]:
    """The document's headers as this table would have them, each with its place."""
    if not isinstance(document, GridDocument):
        return {header: f'column "{header}"' for header in document.frame.columns}
    binding = bind(upright(document.grid, table), table)
    row = table.header_row - 1
    return {header: f"cell {binding.address(row, k)}" for k, header in binding.headers.items()}


def _lacking(table: TableLayout, headers: dict[str, str]) -> list[str]:
    return [h for h, column in table.columns.items() if column.input and h not in headers]


def _moved(table: TableLayout, header_row: int) -> TableLayout | None:
    rows = {key: getattr(table, key) for key in _ROW_KEYS if getattr(table, key)}
    moved = {key: row + header_row - table.header_row for key, row in rows.items()}
    return table.model_copy(update=moved) if min(moved.values()) >= 1 else None


def _closest(document: TableDocument, saved: Layout, notes: list[str]) -> TableLayout:
    """The table that lacks the fewest of its columns. Titles may have come or gone above it."""
    sheet = sheet_of(document)
    tables = [t for t in saved.tables if sheet and matches(sheet, t.sheet)] or saved.tables
    if not tables:
        raise SoilrulesError(f"{document.name}: the layout has no table. Make one with inspect.")
    tables = [table for table in tables if table.file == document.file] or tables
    best = min(tables, key=lambda t: (len(_lacking(t, _headers(document, t))), -len(t.columns)))
    if _lacking(best, _headers(document, best)) and isinstance(document, GridDocument):
        for moved in (_moved(t, row) for row in range(1, SEARCHED_ROWS + 1) for t in tables):
            if moved and not _lacking(moved, _headers(document, moved)):
                notes.append(f"{document.name}: the header was found in row {moved.header_row}.")
                return moved
    return best


def _fitted_table(
    document: TableDocument, saved: Layout, intake: Intake, notes: list[str]
) -> TableLayout:
    table = _closest(document, saved, notes)
    headers = _headers(document, table)
    new = {header: place for header, place in headers.items() if header not in table.columns}
    mapped = {header for header in headers if intake.headers.is_mapped(header)}
    given = {m.input for h in mapped if isinstance(m := intake.headers.recognise(h), Meaning)}
    for header in _lacking(table, headers):
        if table.columns[header].input not in given and not intake.headers.is_mapped(header):
            raise _misfit(document, table, header, new)
    for header in (header for header in new if header not in mapped):
        if names := _measurements(header, table, intake):
            raise SoilrulesError(
                f'{document.name}, {new[header]}: "{header}" is not in the layout, and looks like '
                f"{names.pop()}. Add it to the layout, or say what it is with --map "
                f"'{header}=...', where nothing after the = leaves it unread."
            )
    columns = {header: table.columns.get(header, Column()) for header in headers}
    here = {"file": document.file, "sheet": sheet_of(document), "columns": columns}
    table = table.model_copy(update=here)
    if isinstance(document, GridDocument):
        _refuse_skipped_samples(document, table)
    return _overridden(document, table, mapped, intake)


def _measurements(header: str, table: TableLayout, intake: Intake) -> set[str]:
    """A plain number is a sieve only among other sieves that are named so."""
    is_among_sieves = any(
        column.input and _is_plain_sieve(other, intake) for other, column in table.columns.items()
    )
    if is_among_sieves and _is_plain_sieve(header, intake):
        return {"a sieve"}
    return intake.headers.named([header]) - set(IDENTITY)


def _is_plain_sieve(header: str, intake: Intake) -> bool:
    found = intake.headers.sieves.read(header)
    return found is not None and found.bare


def _refuse_skipped_samples(document: GridDocument, table: TableLayout) -> None:
    """The row that first_row passed over in one file may be a sample in the next."""
    grid = upright(document.grid, table)
    binding = bind(grid, table)
    inputs = {k: table.columns[h].input for k, h in binding.headers.items() if h in table.columns}
    start = max(table.header_row, table.units_row or 0)
    skipped = texts(grid.cells.slice(start, max(binding.first_row - start, 0)))
    for row, cells in enumerate(skipped, start):
        held = {k: name for k, name in inputs.items() if name and cells[k].strip()}
        names = [k for k, name in held.items() if name in IDENTITY]
        results = [k for k in held if k not in names and cells[k].strip()[0].isdigit()]
        first = next((cell.strip() for cell in cells if cell.strip()), "")
        if names and results and first not in table.leave_out:
            raise SoilrulesError(
                f"{document.name}, cell {binding.address(row, names[0])}: '{first}' looks like a "
                f"sample, but the layout's first_row is {table.first_row}. Lower first_row, or "
                "list it under leave_out."
            )


def _misfit(
    document: TableDocument, table: TableLayout, header: str, new: dict[str, str]
) -> SoilrulesError:
    row, column = table.header_row - 1, list(table.columns).index(header)
    place = f"cell {address(column, row) if table.across else address(row, column)}"
    remedy = "Put the column back, or take it out of the layout."
    if new:
        likeliest = get_close_matches(header, new, n=1, cutoff=0)[0]
        name = table.columns[header].input
        place = new[likeliest]
        remedy = (
            f"If it is now \"{likeliest}\", add --map '{likeliest}={name}', or edit the layout."
        )
    elif not isinstance(document, GridDocument):
        place = "its header"
    return SoilrulesError(
        f'{document.name}, {place}: the layout reads a column "{header}", which is not there. '
        f"{remedy}"
    )


def _overridden(
    document: TableDocument, table: TableLayout, mapped: set[str], intake: Intake
) -> TableLayout:
    """With --map and --retained. A column that is mapped has its unit judged afresh."""
    columns = dict(table.columns)
    if answer := intake.options.retained:
        settled = {"holds": f"{answer} retained", "doubt": ""}
        columns |= {h: c.model_copy(update=settled) for h, c in columns.items() if c.holds}
    if mapped:
        meanings = {c.name or h: meaning_of(c, intake) for h, c in columns.items() if c.input}
        for header in mapped:
            name, meaning = columns[header].name or header, intake.headers.recognise(header)
            meanings.pop(name, None)
            if isinstance(meaning, Meaning):
                meanings[name] = meaning
        judged = judge_columns(document, table, meanings, intake, table.kind).table
        columns |= {header: judged.columns[header] for header in mapped}
    return table.model_copy(update={"columns": columns})
