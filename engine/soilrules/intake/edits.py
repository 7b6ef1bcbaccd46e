"""Cells that a person changed after the file was made. The file itself is never altered."""

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import WIDTH, check_shape
from soilrules.formats.text import as_text
from soilrules.intake.documents import Document, ExchangeDocument, GridDocument, sheet_of
from soilrules.intake.options import Edit


def edited(documents: Sequence[Document], edits: Sequence[Edit]) -> list[Document]:
    by_sheet: dict[tuple[str, str], list[Edit]] = {}
    for edit in edits:
        by_sheet.setdefault((edit.file, edit.sheet), []).append(edit)
    found = [_with(each, by_sheet.pop((each.file, sheet_of(each)), [])) for each in documents]
    for [edit, *_] in by_sheet.values():
        raise SoilrulesError(
            f"{edit.place} was edited, but is not among those read. Undo the edit."
        )
    return found


def _with(document: Document, edits: list[Edit]) -> Document:
    if not edits:
        return document
    if isinstance(document, ExchangeDocument):
        raise SoilrulesError(f"{document.file}: AGS and DIGGS files have no cells to edit.")
    if isinstance(document, GridDocument):
        cells = _changed(_grown(document, edits), edits, first_row=0)
        return replace(document, grid=replace(document.grid, cells=cells))
    for edit in edits:
        if not (0 < edit.row <= document.frame.height and edit.column < document.frame.width):
            raise SoilrulesError(f"{edit.place}: only this file's values can be edited.")
    return replace(document, frame=_changed(document.frame, edits, first_row=1))


def _grown(document: GridDocument, edits: list[Edit]) -> pl.DataFrame:
    """With room for cells that were typed beyond its edges."""
    cells = document.grid.cells
    height = max(cells.height, *(edit.row + 1 for edit in edits))
    width = max(cells.width - 1, *(edit.column + 1 for edit in edits))
    check_shape(height, width, document.name)
    cells = pl.concat([cells, cells.clear(height - cells.height)])
    widths = cells[WIDTH].fill_null(0).to_list()
    for edit in edits:
        widths[edit.row] = max(widths[edit.row], edit.column + 1)
    nothing = pl.repeat(None, height, dtype=pl.String, eager=True)
    columns = [cells.get_column(str(k), default=nothing.alias(str(k))) for k in range(width)]
    return pl.DataFrame([*columns, pl.Series(WIDTH, widths, pl.UInt16)])


def _changed(cells: pl.DataFrame, edits: list[Edit], first_row: int) -> pl.DataFrame:
    columns = cells.get_columns()
    for index in {edit.column for edit in edits}:
        texts = as_text(columns[index]).to_list()
        for edit in (edit for edit in edits if edit.column == index):
            if (texts[edit.row - first_row] or "") != edit.was:
                raise SoilrulesError(
                    f"{edit.place} does not hold '{edit.was}', which was edited. The file has "
                    "changed: undo the edit."
                )
            texts[edit.row - first_row] = edit.text or None
        columns[index] = pl.Series(columns[index].name, texts, pl.String)
    return pl.DataFrame(columns)
