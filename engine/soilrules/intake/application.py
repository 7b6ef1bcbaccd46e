"""Files and a layout to one table of measurements, whole or a part at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid
from soilrules.formats.parts import NeedsWholeFile
from soilrules.intake import combination
from soilrules.intake.documents import (
    Data,
    Document,
    ExchangeDocument,
    GridDocument,
    TableDocument,
    documents_in,
    named_apart,
    refuse_sheets_without_workbook,
    sheet_of,
)
from soilrules.intake.edits import edited
from soilrules.intake.fit import fitted, matches
from soilrules.intake.headers import UNMEASURED
from soilrules.intake.layout import Layout, TableKind, TableLayout
from soilrules.intake.options import Intake
from soilrules.intake.rows import above_the_table, rows_of
from soilrules.intake.survey import Survey, survey
from soilrules.intake.table import LabTable
from soilrules.intake.table_survey import NOT_TEXTURE, SCALE_COLUMN, TEXTURE
from soilrules.intake.tabulation import tabulate
from soilrules.intake.view import has_result
from soilrules.soil.findings import Finding
from soilrules.wording import abridged


def open_documents(data: Sequence[Data], intake: Intake, saved: Layout | None) -> list[Document]:
    options = intake.options
    refuse_sheets_without_workbook(data, options.sheet)
    encoding = options.encoding or (saved.encoding if saved else None)
    opened = [d for item in named_apart(data) for d in documents_in(item, options.sheet, encoding)]
    return edited(opened, options.edits)


@dataclass(frozen=True)
class Plan:
    """Some documents, and the layout that says exactly how each is read."""

    documents: Sequence[Document]
    survey: Survey
    asked: Intake

    @staticmethod
    def of(documents: Sequence[Document], intake: Intake, saved: Layout | None = None) -> "Plan":
        found = survey(documents, intake) if saved is None else fitted(saved, documents, intake)
        return Plan(documents, found, intake)

    @property
    def layout(self) -> Layout:
        return self.survey.layout

    @cached_property
    def intake(self) -> Intake:
        """With the layout's own settings. Readings may draw on inputs that no rule reads."""
        layout, intake = self.layout, self.asked
        if layout.scale != (intake.options.scale or "") or layout.map:
            options = replace(intake.options, scale=layout.scale or None, mapping=layout.map)
            intake = replace(intake, options=options)
        has_readings = layout.readings or any(
            t.kind is not TableKind.SAMPLES for t in layout.tables
        )
        return intake.of_everything if has_readings else intake

    def tables(self) -> Iterator[tuple[TableDocument, TableLayout]]:
        known = {
            (document.file, sheet_of(document)): document
            for document in self.documents
            if not isinstance(document, ExchangeDocument)
        }
        return ((known[table.file, table.sheet], table) for table in self.layout.tables)

    def forms(self) -> list[Grid]:
        sheets = self.layout.sheets
        grids = [d.grid for d in self.documents if isinstance(d, GridDocument)]
        return [
            grid for grid in grids if not (sheets and grid.sheet) or matches(grid.sheet, sheets)
        ]

    def read(self) -> LabTable:
        self._refuse_doubts()
        if self.layout.is_form:
            from soilrules.intake.forms.samples import read_forms

            return self._finished(read_forms(self.forms(), self.layout, self.intake))
        found = list(self._each_table())
        self._check_mapping([table for _, table in found])
        own = [table for kind, table in found if kind is TableKind.SAMPLES]
        readings = [(kind, table) for kind, table in found if kind is not TableKind.SAMPLES]
        whole = own[0] if own else None
        if own[1:] and self.layout.join:
            whole = combination.join(own, self.intake.vocabulary)
        elif own[1:]:
            whole = combination.stack(own if readings else list(map(_require_measurements, own)))
        if whole is not None and not readings:
            return self._finished(whole)
        from soilrules.intake.readings import Readings, attach

        return self._finished(attach(whole, [Readings(*each) for each in readings], self.intake))

    def read_in_parts(self) -> Iterator[tuple[LabTable, float]]:
        """The same rows as `read` gives, each part with the share of the file now read."""
        self._refuse_doubts()
        [(document, layout)] = self.tables()
        if layout.kind is not TableKind.SAMPLES or layout.across:
            raise NeedsWholeFile
        start = 0
        for index, rows in enumerate(rows_of(document, layout, self.intake.vocabulary)):
            table = replace(tabulate(document.name, rows, layout, self.intake), first_row=start)
            if index == 0:
                self._check_mapping([table])
                yield self._finished(self._introduced(table, document, layout)), rows.share
            else:
                yield self._with_scale_doubts(table), rows.share
            start += rows.frame.height

    def _refuse_doubts(self) -> None:
        if self.layout.doubts:
            raise SoilrulesError(self.layout.doubts[0])

    def _each_table(self) -> Iterator[tuple[TableKind, LabTable]]:
        """In the order of their files."""
        tables = list(self.tables())
        for file in {document.file: document for document in self.documents}.values():
            if isinstance(file, ExchangeDocument):
                from soilrules.intake.exchange import exchange_table

                yield TableKind.SAMPLES, exchange_table(file, self.intake)
            for document, layout in (pair for pair in tables if pair[0].file == file.file):
                [rows] = rows_of(document, layout, self.intake.vocabulary)
                table = tabulate(document.name, rows, layout, self.intake)
                yield layout.kind, self._introduced(table, document, layout)

    def _introduced(
        self, table: LabTable, document: TableDocument, layout: TableLayout
    ) -> LabTable:
        notes = list(document.notes)
        if layout.sheet and len(self.layout.tables) == 1:
            notes.append(f"Read from sheet '{layout.sheet}'.")
        if isinstance(document, GridDocument):
            notes += above_the_table(document.grid, layout)
        return replace(table, notes=(*notes, *table.notes))

    def _check_mapping(self, tables: list[LabTable]) -> None:
        typed = [header for table in self.layout.tables for header in table.columns]
        headers = [*typed, *(header for table in tables for header in table.frame.columns)]
        self.asked.headers.check_used(headers, abridged(table.source for table in tables))

    def _finished(self, table: LabTable) -> LabTable:
        vocabulary, groups = self.asked.vocabulary, self.asked.groups
        table = replace(
            table,
            meanings={
                h: m for h, m in table.meanings.items() if not vocabulary.is_reading(m.input)
            },
            measured=table.measured.only(
                lambda name: vocabulary.group(name) in groups and not vocabulary.is_reading(name)
            ),
        )
        return self._with_scale_doubts(_require_measurements(table)).noting(*self.survey.notes)

    def _with_scale_doubts(self, table: LabTable) -> LabTable:
        """Rows that alone would be read as textures, and are not because of the other rows."""
        vocabulary = self.intake.vocabulary
        is_stated = self.layout.scale or SCALE_COLUMN in table.frame.columns
        parts = table.headers(*TEXTURE)
        if is_stated or table.scale != vocabulary.default_scale or len(parts) < 2:
            return table
        others = [h for h, m in table.meanings.items() if m.size or m.input in NOT_TEXTURE]
        rows = np.sum([has_result(table.frame[header]).to_numpy() for header in parts], axis=0) >= 2
        for header in others:
            rows &= ~has_result(table.frame[header]).to_numpy()
        cause = (
            f"sand, silt and clay were read on the {vocabulary.scales[table.scale].title} scale, "
            "as other rows have gravel, fines, sieves or limits. Give --scale to settle it"
        )
        return table.finding(Finding(rows, TEXTURE, cause, level="warning"))


def _require_measurements(table: LabTable) -> LabTable:
    if all(meaning.input in UNMEASURED for meaning in table.meanings.values()):
        headers = abridged((f'"{header}"' for header in table.frame.columns), 12)
        raise SoilrulesError(
            f"{table.source}: no column was recognised as a measurement (it has {headers}). "
            "Name them with --map, as in --map 'Limit A=ll'. If it is a form, it needs a "
            "--layout: see 'soilrules inspect'."
        )
    return table
