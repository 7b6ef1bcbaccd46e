"""A layout beside the first values that it reads, for a person to check."""

from dataclasses import dataclass, field, replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.text import as_text
from soilrules.intake.application import Plan
from soilrules.intake.binding import bind
from soilrules.intake.columns import column_of
from soilrules.intake.documents import ExchangeDocument, GridDocument, TableDocument, sheet_of
from soilrules.intake.exchange import exchange_table
from soilrules.intake.forms.cells import form_tables
from soilrules.intake.forms.draft import draft
from soilrules.intake.layout import Column, Layout, TableLayout
from soilrules.intake.rows import above_the_table, rows_of, upright
from soilrules.intake.survey import Survey
from soilrules.wording import abridged

FIRST_VALUES = 3


@dataclass(frozen=True)
class ColumnPreview:
    place: str
    """Its header's cell, or a form's cell or range."""
    header: str
    column: Column
    unit: str
    values: list[str]


@dataclass(frozen=True)
class TablePreview:
    name: str
    table: TableLayout | None
    """None for a form, and for a format that has a layout of its own."""
    rows: int
    columns: list[ColumnPreview]
    notes: list[str]


@dataclass(frozen=True)
class Preview:
    layout: Layout
    tables: list[TablePreview]
    notes: list[str]
    doubts: list[str] = field(default_factory=list)


def preview(plan: Plan) -> Preview:
    plan, labels = with_draft(plan)
    notes = list(plan.survey.notes)
    tables = _form_previews(plan, labels) if plan.layout.is_form else table_previews(plan)
    doubts = list(plan.layout.doubts)
    for found in tables:
        doubts += [f'"{c.header}": {c.column.doubt}' for c in found.columns if c.column.doubt]
    if not doubts:
        try:
            plan.read()
        except SoilrulesError as refusal:
            doubts.append(str(refusal))
    return Preview(plan.layout, tables, notes, doubts)


def table_previews(plan: Plan) -> list[TablePreview]:
    tables = [_table_preview(document, table, plan) for document, table in plan.tables()]
    exchanges = [d for d in plan.documents if isinstance(d, ExchangeDocument)]
    return [*tables, *(_exchange_preview(document, plan) for document in exchanges)]


def with_draft(plan: Plan) -> tuple[Plan, dict[str, str]]:
    """Forms that have no layout get one, from their labels. Also those labels, by address."""
    if not (forms := plan.survey.forms):
        return plan, {}
    others = set(map(sheet_of, plan.documents)) - {form.sheet for form in forms}
    drafted = draft(forms, plan.asked.headers, others)
    if not drafted.layout.is_form:
        note = "No label was recognised, so no layout was drafted. Write one that names the cells."
        return replace(plan, survey=replace(plan.survey, notes=[note])), {}
    settings = {"encoding": plan.layout.encoding, "scale": plan.layout.scale}
    note = "This is a form, and its layout is a draft from its labels. Check every cell."
    survey = Survey(drafted.layout.model_copy(update=settings), [note])
    return replace(plan, survey=survey), drafted.labels


def _first_values(column: pl.Series) -> list[str]:
    return as_text(column.drop_nulls().head(FIRST_VALUES)).drop_nulls().to_list()


def _column(place: str, header: str, column: Column, cells: pl.Series, plan: Plan) -> ColumnPreview:
    unit = column.unit or (plan.asked.spec(column.input).unit if column.input else "")
    return ColumnPreview(place, header, column, unit, _first_values(cells))


def _table_preview(document: TableDocument, table: TableLayout, plan: Plan) -> TablePreview:
    [rows] = rows_of(document, table, plan.asked.vocabulary)
    places, notes = {}, list(document.notes)
    if isinstance(document, GridDocument):
        binding = bind(upright(document.grid, table), table)
        places = {h: binding.address(table.header_row - 1, k) for k, h in binding.headers.items()}
        notes += above_the_table(document.grid, table)
    columns = [
        _column(places.get(header, ""), header, column, rows.frame[column.name or header], plan)
        for header, column in table.columns.items()
    ]
    return TablePreview(document.name, table, rows.frame.height, columns, [*notes, *rows.notes])


def _exchange_preview(document: ExchangeDocument, plan: Plan) -> TablePreview:
    table = exchange_table(document, plan.intake)
    columns = [
        _column("", cells.name, column_of(table.meanings.get(cells.name), plan.intake), cells, plan)
        for cells in table.frame
    ]
    return TablePreview(document.file, None, table.frame.height, columns, list(table.notes))


def _form_previews(plan: Plan, labels: dict[str, str]) -> list[TablePreview]:
    grids, previews = plan.forms(), []
    for index, form in enumerate(form_tables(grids, plan.layout)):
        columns = [
            _column(
                entry.at,
                labels.get(entry.at, ""),
                Column(input=name, unit=entry.unit),
                form.frame[name],
                plan,
            )
            for name, entry in form.entries.items()
        ]
        name = f"Readings {index}" if index else abridged((grid.name for grid in grids), 3)
        previews.append(TablePreview(name, None, len(form.form), columns, []))
    return previews
