"""Grids to a layout. Every judgement about files as a whole is made here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid, filled
from soilrules.intake.documents import (
    Document,
    ExchangeDocument,
    GridDocument,
    TableDocument,
    sheet_of,
)
from soilrules.intake.forms.signs import form_sign
from soilrules.intake.kinds import MEASURES
from soilrules.intake.layout import Layout, TableKind
from soilrules.intake.options import Intake
from soilrules.intake.table_survey import TableSurvey, is_texture, survey_table
from soilrules.wording import abridged

SUMMARY_TITLE = "Summary of results (from the sheet Results)"
"""Heads the sheet of our own workbooks that only repeats another."""
EXPLANATION_HEADERS = ("sample", "rule set", "answer", "reasons", "working", "notes", "rules")


@dataclass(frozen=True)
class Survey:
    layout: Layout
    notes: list[str] = field(default_factory=list)
    """What was passed over, and what the user may wish to change."""
    forms: list[Grid] = field(default_factory=list)
    """The sheets that stop the run because they look like forms."""


@dataclass(frozen=True)
class _Odd:
    """A document that is not a table which can be read."""

    document: TableDocument
    reason: str
    form: Grid | None = None
    """Its cells, if it looks like a form."""


@dataclass
class _Choice:
    tables: list[TableSurvey] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    stopping: list[_Odd] = field(default_factory=list)


def survey(documents: Sequence[Document], intake: Intake) -> Survey:
    choices = [_choose(sheets, intake) for sheets in _sheets_by_file(documents)]
    tables = [table for choice in choices for table in choice.tables]
    stopping = [odd for choice in choices for odd in choice.stopping]
    options = intake.options
    has_exchange = any(isinstance(document, ExchangeDocument) for document in documents)
    layout = Layout.model_construct(
        encoding=options.encoding or "",
        scale=options.scale or "",
        join=options.join,
        map=dict(options.mapping) if has_exchange else {},  # a table's columns hold their own
        doubts=[odd.reason for odd in stopping],
        tables=[found.table for found in _on_one_scale(tables, intake)],
    )
    notes = [note for choice in choices for note in choice.notes]
    forms = [odd.form for odd in stopping if odd.form]
    return Survey(layout, [*notes, *_hints(tables)], forms)


def _sheets_by_file(documents: Sequence[Document]) -> list[list[TableDocument]]:
    by_file: dict[str, list[TableDocument]] = {}
    for document in documents:
        if not isinstance(document, ExchangeDocument):
            by_file.setdefault(document.file, []).append(document)
    return list(by_file.values())


def _hints(tables: list[TableSurvey]) -> Iterator[str]:
    """Where there are several tables, each hint names its own."""
    for found in tables:
        where = ", sheet ".join(filter(None, [found.table.file, found.table.sheet]))
        for hint in found.hints:
            yield f"{where}: {hint}" if len(tables) > 1 else hint


def _looked_at(document: TableDocument, intake: Intake) -> TableSurvey | _Odd:
    if isinstance(document, GridDocument):
        if document.grid.fault:
            return _Odd(document, document.grid.fault)
        if sign := form_sign(document.grid, intake.headers):
            reason = (
                f"{document.name}: this looks like a form, and not a table of samples: {sign}. "
                f"Run 'soilrules inspect \"{document.file}\" -o layout.yaml', check the layout "
                "that it drafts, and give that with --layout."
            )
            return _Odd(document, reason, form=document.grid)
    try:
        return survey_table(document, intake)
    except SoilrulesError as error:
        return _Odd(document, str(error))


def _adds_nothing(document: TableDocument) -> bool:
    if not (isinstance(document, GridDocument) and document.grid.sheet) or document.grid.fault:
        return False
    if not filled(document.grid.cells).any():
        return True
    first = document.grid.cells.row(0)
    return first[0] == SUMMARY_TITLE or first[: len(EXPLANATION_HEADERS)] == EXPLANATION_HEADERS


def _choose(documents: list[TableDocument], intake: Intake) -> _Choice:
    """Of one file: the sheets asked for, or those that hold what the run reads."""
    file = documents[0].file
    if not intake.options.sheet:
        documents = [document for document in documents if not _adds_nothing(document)]
    if not documents:
        raise SoilrulesError(f"{file}: every sheet is empty. Check the file.")
    found = [_looked_at(document, intake) for document in documents]
    tables = [item for item in found if isinstance(item, TableSurvey)]
    odd = [item for item in found if isinstance(item, _Odd)]
    if intake.options.sheet or len(found) == 1:
        return _Choice(tables, stopping=odd)
    return _choose_among_sheets(documents, tables, odd, intake)


def _choose_among_sheets(
    documents: list[TableDocument], tables: list[TableSurvey], odd: list[_Odd], intake: Intake
) -> _Choice:
    """The one sheet of results, with the sheets of readings that belong to it."""
    with_rows = [table for table in tables if table.rows]
    readings = [table for table in with_rows if table.table.kind is not TableKind.SAMPLES]
    results = [table for table in with_rows if _holds_results(table, intake)]
    if odd and not results:
        return _Choice(stopping=sorted(odd, key=lambda item: item.form is None))
    if readings and not results:
        results = list(filter(_only_lists_samples, tables))[:1]
    chosen = [*results, *readings]
    if not chosen:
        return _Choice(stopping=[_ask_for_sheets(documents, chosen, "no sheet has the headers of")])
    if len(results) > 1 and not intake.options.join:
        return _Choice(chosen, stopping=[_ask_for_sheets(documents, chosen, "several sheets hold")])

    notes = [f"Sheet '{sheet_of(item.document)}' was not read. {item.reason}" for item in odd]
    if not results:
        return _Choice(readings, notes)
    return _without_strays(results, readings, notes, intake)


def _without_strays(
    results: list[TableSurvey], readings: list[TableSurvey], notes: list[str], intake: Intake
) -> _Choice:
    """Sheets of readings that can belong to no sample are left out, with a note."""
    strays = [table for table in readings if _belongs_to_none(table, results[0], intake)]
    if strays:
        names = abridged(f"'{table.table.sheet}'" for table in strays)
        note = f"Sheet {names} was not read: its readings name no sample. Add a column of them."
        notes = [*notes, note]
    return _Choice([*results, *(table for table in readings if table not in strays)], notes)


def _ask_for_sheets(documents: list[TableDocument], likely: list[TableSurvey], fault: str) -> _Odd:
    sheets = [table.table.sheet for table in likely] or list(map(sheet_of, documents))
    flags = " ".join(f"--sheet '{sheet}'" for sheet in sheets)
    first = documents[0]
    return _Odd(first, f"{first.file}: {fault} test results. Give one or more of {flags}.")


def _holds_results(table: TableSurvey, intake: Intake) -> bool:
    return table.table.kind is TableKind.SAMPLES and intake.reads_any(table.inputs)


def _only_lists_samples(table: TableSurvey) -> bool:
    inputs = table.inputs
    return table.table.kind is TableKind.SAMPLES and "sample" in inputs and len(inputs) > 1


def _belongs_to_none(readings: TableSurvey, results: TableSurvey, intake: Intake) -> bool:
    """Readings without a name can only be of a single sample, which lacks that test."""
    if "sample" in readings.inputs:
        return False
    group = intake.vocabulary.group
    repeated = {group(name) for name in readings.tested} & {group(name) for name in results.tested}
    return results.rows > 1 or "grading" in repeated


def _on_one_scale(tables: list[TableSurvey], intake: Intake) -> list[TableSurvey]:
    """Joined to limits or sieves, a table of sand, silt and clay is no longer one of texture."""
    kinds = {found.table.kind for found in tables}
    if intake.options.scale or not (intake.options.join or kinds - {TableKind.SAMPLES}):
        return tables
    tested = {name for found in tables for name in found.tested}
    if kinds & {TableKind.GRADING, TableKind.SIEVING, TableKind.HYDROMETER}:
        tested.add("grading")
    if TableKind.LIMITS in kinds and not tested.isdisjoint([*MEASURES, "test"]):
        tested.add("ll")
    if is_texture(tested, intake):
        return tables
    rescaled = []
    for found in tables:
        if is_texture(found.tested, intake) and not found.states_scale:
            table = found.table.model_copy(update={"scale": intake.vocabulary.default_scale})
            found = replace(found, table=table)
        rescaled.append(found)
    return rescaled
