"""Forms, read by the cells that their layout names: one sample from each sheet or file."""

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid
from soilrules.intake.columns import meaning_of
from soilrules.intake.combination import with_source_column
from soilrules.intake.documents import FrameDocument
from soilrules.intake.forms.cells import FormTable, form_tables
from soilrules.intake.kinds import kind_by_columns
from soilrules.intake.layout import Column, Layout, TableKind, TableLayout
from soilrules.intake.options import Intake
from soilrules.intake.readings import Readings, attach
from soilrules.intake.rows import Rows
from soilrules.intake.table import LabTable
from soilrules.intake.table_survey import judge_columns
from soilrules.intake.tabulation import tabulate
from soilrules.wording import abridged, counted


def read_forms(grids: Sequence[Grid], layout: Layout, intake: Intake) -> LabTable:
    source = abridged(dict.fromkeys(grid.file for grid in grids), 3)
    cells, *blocks = form_tables(grids, layout)
    samples = _table(source, _named(cells, grids), TableKind.SAMPLES, intake)
    samples = with_source_column(samples, pl.Series([grid.name for grid in grids]))
    readings = []
    for block in blocks:
        if block.frame.height and (kind := kind_by_columns(block.entries)):
            readings.append(Readings(kind, _table(source, block, kind, intake), block.form))
    samples = attach(samples.noting(f"Read {counted(len(grids), 'form')}."), readings, intake)
    return replace(samples, source=source)


def _named(cells: FormTable, grids: Sequence[Grid]) -> FormTable:
    """A form that names no sample goes by its sheet, or its file."""
    files = len({grid.file for grid in grids})
    names = pl.Series("sample", [g.sheet if files == 1 and g.sheet else g.name for g in grids])
    if "sample" in cells.frame.columns:
        return replace(cells, frame=cells.frame.with_columns(pl.col("sample").fill_null(names)))
    return replace(cells, frame=pl.DataFrame([names, *cells.frame]))


def _table(source: str, form: FormTable, kind: TableKind, intake: Intake) -> LabTable:
    """A unit that the layout does not state is judged from all the forms together."""
    units = {name: entry.unit for name, entry in form.entries.items()}
    columns = {name: Column(input=name, unit=units.get(name, "")) for name in form.frame.columns}
    meanings = {name: meaning_of(column, intake) for name, column in columns.items()}
    stated = TableLayout(columns=columns)
    judged = judge_columns(FrameDocument(source, form.frame), stated, meanings, intake, kind).table
    for name, column in judged.columns.items():
        if column.doubt and name in form.entries and intake.reads_any([name]):
            remedy = f"{name}: {{at: {form.entries[name].at}, unit: fraction}}, or unit: percent"
            if column.holds:
                remedy = "it as cumulative_retained if it is, or else name the masses or passing"
            cause = column.doubt.split(". ")[0]
            raise SoilrulesError(f"{source}, {name}: {cause}. In the layout, write {remedy}.")
    return replace(tabulate(source, Rows(form.frame, form.places), judged, intake), combined=True)
