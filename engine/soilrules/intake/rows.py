"""A document's rows under their headers, as typed: whole, or a part at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import WIDTH, Grid, check_cells, column_letters, filled, texts
from soilrules.formats.output import GUARDED
from soilrules.formats.parts import NeedsWholeFile, Part, slices
from soilrules.intake import transposed
from soilrules.intake.binding import bind
from soilrules.intake.documents import FrameDocument, GridDocument, TableDocument
from soilrules.intake.headers import WORDED
from soilrules.intake.layout import TableKind, TableLayout
from soilrules.intake.non_samples import CLOSING_ROWS, ROW, RowJudge
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.soil.findings import Finding
from soilrules.wording import abridged, counted

_SUMMARY, _DOUBTFUL = "summary", "doubtful"
_TOO_WIDE = (
    "the row has more cells than the header, so its values may be in the wrong columns. "
    "Put quotes round any cell that holds the separator"
)
_MAY_BE_A_SUMMARY = (
    "this row is named like a summary of others, and was taken for a sample. If it is a summary, "
    "list it under leave_out in a layout"
)
_MAY_BE_A_TRIAL = (
    "this row is numbered like one trial of a test, and was taken for a sample. If it is a trial, "
    "give the sample one row, with its reported results"
)


@dataclass(frozen=True)
class Rows:
    frame: pl.DataFrame
    places: pl.DataFrame = field(default_factory=pl.DataFrame)
    """For a sheet, where each cell that is read lies."""
    findings: list[Finding] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was left out."""
    share: float = 1
    lines: pl.Series | None = None
    """For a grid, the row of it that each comes from."""


def rows_of(
    document: TableDocument, table: TableLayout, vocabulary: Vocabulary, most: int | None = None
) -> Iterator[Rows]:
    """A document that is in memory comes in one piece, unless `most` limits the rows of each."""
    if isinstance(document, FrameDocument):
        pieces = _frame_rows(document, table, most)
    else:
        pieces = _GridRows(document, table, vocabulary).pieces(most)
    filling = [c.name or header for header, c in table.columns.items() if c.fill_down]
    above = None
    for rows in pieces:
        check_cells(rows.frame, document.name)
        if filling and rows.frame.height:
            rows = replace(rows, frame=_filled_down(rows.frame, filling, above))
            above = rows.frame.tail(1)
        yield rows


def upright(grid: Grid, table: TableLayout) -> Grid:
    return transposed.turned(grid) if table.across else grid


def above_the_table(grid: Grid, table: TableLayout) -> list[str]:
    """Notes on how the table lies, and on the titles that are left out."""
    if table.across:
        return ["The table has a column for each sample."]
    above = grid.cells.head((table.group_row or table.header_row) - 1)
    if not (titles := texts(above.filter(filled(above)))):
        return []
    first = next(cell for cell in titles[0] if cell.strip())
    return [f"Left out above the header: {counted(len(titles), 'title row')}, from '{first[:60]}'."]


def _filled_down(frame: pl.DataFrame, names: list[str], above: pl.DataFrame | None) -> pl.DataFrame:
    columns = []
    for column in (frame[name] for name in names if name in frame.columns):
        if column.dtype == pl.String:
            column = column.set((column.str.strip_chars() == "").fill_null(False), None)
        if above is not None:
            columns.append(pl.concat([above[column.name], column]).forward_fill().slice(1))
        else:
            columns.append(column.forward_fill())
    return frame.with_columns(columns)


def _parts(document: TableDocument, whole: pl.DataFrame, most: int | None) -> Iterator[Part]:
    if document.parts:
        return document.parts()
    return slices(whole, most or whole.height or 1)


def _frame_rows(document: FrameDocument, table: TableLayout, most: int | None) -> Iterator[Rows]:
    names = {header: column.name for header, column in table.columns.items() if column.name}
    for part in _parts(document, document.frame, most):
        yield Rows(part.frame.rename(names, strict=False), share=part.share)


class _GridRows:
    def __init__(self, document: GridDocument, table: TableLayout, vocabulary: Vocabulary) -> None:
        self.document, self.table = document, table
        self.grid = upright(document.grid, table)
        self.binding = binding = bind(self.grid, table)
        self.columns = [str(k) for k in binding.headers]
        known = {str(k): table.columns.get(header) for k, header in binding.headers.items()}
        self.inputs = {
            k: column.input
            for k, column in known.items()
            if column and column.input not in ("", *WORDED)
        }
        self.names = {
            k: (column and column.name) or binding.headers[int(k)] for k, column in known.items()
        }
        self.judge = RowJudge(vocabulary, self.columns, self.inputs, binding.first_row, table.keep)

    def pieces(self, most: int | None) -> Iterator[Rows]:
        """The last rows of a part wait for the next, as only then is it known what they are."""
        cells = self.grid.cells
        if self.table.kind is TableKind.SAMPLES:
            cells = _with_merged_values(self.grid, self.binding.first_row)
        start, held = 0, None
        for part in _parts(self.document, cells, most):
            body = self._body(part.frame, start)
            start += part.frame.height
            if held is not None:
                body = pl.concat([held, body], how="diagonal")
            body = self._marked(body)
            if part.share < 1:
                held = body.tail(CLOSING_ROWS + 1)
                yield self._rows(body.head(body.height - held.height), [], part.share)
            else:
                closing = self.judge.closing(body.drop(_SUMMARY, _DOUBTFUL))
                yield self._rows(body, closing, 1)

    def _body(self, cells: pl.DataFrame, start: int) -> pl.DataFrame:
        """The filled rows below the header, with the grid's own columns."""
        numbered = cells.with_row_index(ROW, start).slice(max(self.binding.first_row - start, 0))
        if self.document.parts:
            others = [c for c in cells.columns if c != WIDTH and c not in self.columns]
            if any(numbered[column].count() for column in others):
                raise NeedsWholeFile  # a column has turned up that the output lacks
        own = [c for c in self.grid.cells.columns if c != WIDTH]
        numbered = numbered.select(
            *(pl.col(c) if c in cells.columns else pl.lit(None, pl.String).alias(c) for c in own),
            WIDTH,
            ROW,
        )
        is_filled = filled(numbered.drop(ROW))
        body = self._without_repeats(numbered if is_filled.all() else numbered.filter(is_filled))
        return body.with_columns(pl.lit(False).alias(_SUMMARY), pl.lit(False).alias(_DOUBTFUL))

    def _without_repeats(self, body: pl.DataFrame) -> pl.DataFrame:
        """The header again, as on each printed page, is skipped. Another header is refused."""
        lower, upper, units = (
            [row[int(c)].strip() for c in self.columns] for row in self.binding.header_rows
        )
        worded = [text for text in (*lower, *upper) if text and not text.replace(".", "").isdigit()]
        headed = pl.sum_horizontal(pl.col(c).is_in(worded) for c in self.columns[:4]) >= 2
        repeats = body.filter(headed)
        if repeats.is_empty():
            return body
        for place, *cells in (
            repeats.select(ROW, *self.columns).unique(self.columns).sort(ROW).rows()
        ):
            if not any(_says_no_more(cells, row) for row in (lower, upper)):
                raise SoilrulesError(
                    f"{self.grid.name}, cell {self.binding.address(place, int(self.columns[0]))}: "
                    f"a second header ({abridged(filter(None, cells))}) differs from the first. "
                    "Put each table in a file of its own."
                )
        again = [
            pl.all_horizontal(
                pl.col(c).str.strip_chars().fill_null("") == text
                for c, text in zip(self.columns, row, strict=True)
            )
            for row in (lower, upper, units)
        ]
        return body.filter(~pl.any_horizontal(headed, *again))

    def _marked(self, body: pl.DataFrame) -> pl.DataFrame:
        summary, doubtful = self.judge.summaries(body)
        if self.table.leave_out:
            listed = self.judge.label.is_in([text.strip() for text in self.table.leave_out])
            summary = summary | body.select(listed.fill_null(False)).to_series()
        return body.with_columns(
            (body[_SUMMARY] | summary).alias(_SUMMARY), doubtful.alias(_DOUBTFUL)
        )

    def _rows(self, body: pl.DataFrame, closing: list[int], share: float) -> Rows:
        is_closing = body[ROW].is_in(closing)
        is_summary = body[_SUMMARY] & ~is_closing
        notes = [
            f"Left out {where}: {abridged(self._labels(body.filter(rows)), 5)}."
            for where, rows in (("as no samples", is_summary), ("below the table", is_closing))
            if rows.any()
        ]
        if notes:
            body = body.filter(~(is_summary | is_closing))
        frame = pl.DataFrame({name: body[column] for column, name in self.names.items()})
        if {"warnings", "errors"} <= set(frame.columns):  # our own output, with its formula guards
            frame = pl.DataFrame([column.str.replace(GUARDED, "$1") for column in frame])
        findings = [
            Finding(self._too_wide(body).to_numpy(), (), _TOO_WIDE),
            Finding(body[_DOUBTFUL].to_numpy(), (), _MAY_BE_A_SUMMARY, level="warning"),
        ]
        if self.table.kind is TableKind.SAMPLES:
            trials = self.judge.trials(body, self.names).to_numpy()
            findings.append(Finding(trials, (), _MAY_BE_A_TRIAL, level="warning"))
        return Rows(frame, self._places(body), findings, notes, share, body[ROW])

    def _labels(self, rows: pl.DataFrame) -> Iterator[str]:
        for place, label in rows.select(ROW, self.judge.label.alias("label")).iter_rows():
            where = f"column {column_letters(place)}" if self.table.across else f"row {place + 1}"
            yield f"'{label[:40]}' ({where})"

    def _too_wide(self, body: pl.DataFrame) -> pl.Series:
        """Only delimited text can shift its cells."""
        dialect, width = self.document.dialect, self.binding.width
        if dialect is None or self.table.across:
            return pl.zeros(body.height, pl.Boolean, eager=True)
        is_short = self.grid.cells.height - self.binding.first_row <= 2
        usual = width if is_short else max(width, dialect.width)
        beyond = [pl.col(column).is_not_null() for column in self.columns if int(column) >= width]
        return body.select(pl.any_horizontal(pl.col(WIDTH) > usual, *beyond)).to_series()

    def _places(self, body: pl.DataFrame) -> pl.DataFrame:
        if self.grid.sheet is None:
            return pl.DataFrame()
        if self.table.across:
            letters = pl.Series([column_letters(place) for place in body[ROW]], dtype=pl.String)
            places = {column: "cell " + letters + str(int(column) + 1) for column in self.inputs}
        else:
            numbers = (body[ROW] + 1).cast(pl.String)
            places = {c: f"cell {column_letters(int(c))}" + numbers for c in self.inputs}
        return pl.DataFrame({self.names[column]: cells for column, cells in places.items()})


def _says_no_more(cells: list[str | None], header: list[str]) -> bool:
    return all(not cell or cell.strip() == text for cell, text in zip(cells, header, strict=True))


def _with_merged_values(grid: Grid, first_row: int) -> pl.DataFrame:
    """A cell that is merged down several rows holds for them all."""
    below: dict[str, dict[int, int]] = {}
    for span in grid.merges:
        if span.top >= first_row and str(span.left) in grid.cells.columns:
            rows = range(span.top + 1, min(span.bottom + 1, grid.cells.height))
            below.setdefault(str(span.left), {}).update(dict.fromkeys(rows, span.top))
    columns = [
        grid.cells[column].clone().scatter(list(tops), grid.cells[column][list(tops.values())])
        for column, tops in below.items()
        if tops
    ]
    return grid.cells.with_columns(columns)
