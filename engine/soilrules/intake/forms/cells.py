"""The cells that a layout names, read from each form."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid, Span, address
from soilrules.intake.forms.page import SIZES, Cell
from soilrules.intake.layout import Entry, Layout

MAX_RANGE = 10_000  # cells
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?([1-9][0-9]{0,6})")

Keys = list[str | int]


@dataclass(frozen=True)
class FormTable:
    """A layout's `cells`, or one item of its `readings`, from all the forms."""

    frame: pl.DataFrame
    """The cells as typed, under the layout's keys. It has no rows if it has no columns."""
    places: pl.DataFrame
    """Where each cell of `frame` is. Null for a `value`."""
    form: np.ndarray
    """For each row, the index of its grid."""
    entries: dict[str, Entry]


@dataclass(frozen=True)
class _Reading:
    text: str | None
    place: str | None


_Row = dict[str, _Reading]


def parse_span(text: str) -> Span:
    """A cell such as C3, or a range along one row or column such as A9:A15."""
    ends = [_ADDRESS.fullmatch(end.strip()) for end in text.upper().split(":")]
    found = [end for end in ends if end]
    if len(found) != len(ends) or len(ends) > 2:
        raise ValueError(
            f"'{text}' is not an address. Write a cell such as C3, or a range such as A9:A15."
        )
    rows = [int(end[2]) - 1 for end in found]
    columns = [_column_number(end[1]) for end in found]
    span = Span(min(rows), min(columns), max(rows), max(columns))
    if span.top != span.bottom and span.left != span.right:
        raise ValueError(
            f"'{text}' is neither one row nor one column. Give each input a range of its own, "
            "such as A9:A15 or F8:H8."
        )
    if _length(span) > MAX_RANGE:
        raise ValueError(f"'{text}' has over {MAX_RANGE:,} cells. End it at the last reading.")
    return span


def _column_number(letters: str) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _length(span: Span) -> int:
    return (span.bottom - span.top + 1) * (span.right - span.left + 1)


def form_faults(layout: Layout) -> Iterator[tuple[Keys, str]]:
    """Each mistake that shows without a file: the keys that lead to it, and a message."""
    for name, entry in layout.cells.items():
        if fault := _entry_fault(entry):
            yield ["cells", name], fault
        elif _is_range(entry):
            message = f"'{entry.at}' is a range. Name one cell, or move it under 'readings'."
            yield ["cells", name], message
    for index, item in enumerate(layout.readings):
        if not any(entry.at for entry in item.values()):
            yield ["readings", index], "it names no cell. Give it a range, such as A9:A15."
        ranges = {}
        for name, entry in item.items():
            if fault := _entry_fault(entry):
                yield ["readings", index, name], fault
            elif _is_range(entry):
                ranges[name] = _length(parse_span(entry.at))
        first = next(iter(ranges), "")
        for name, length in ranges.items():
            if length != ranges[first]:
                message = (
                    f"'{item[name].at}' has {length} cells, but {first} has {ranges[first]}. "
                    "Make the ranges of one item the same length."
                )
                yield ["readings", index, name], message


def _entry_fault(entry: Entry) -> str:
    if entry.at and entry.value:
        return "it has both 'at' and 'value'. Remove one."
    if entry.value:
        return ""
    if not entry.at:
        return "it has neither 'at' nor 'value'. Name a cell, such as C3."
    try:
        parse_span(entry.at)
    except ValueError as error:
        return str(error)
    return ""


def _is_range(entry: Entry) -> bool:
    return bool(entry.at) and _length(parse_span(entry.at)) > 1


def form_tables(grids: Sequence[Grid], layout: Layout) -> list[FormTable]:
    """The table of `cells`, then one for each item of `readings`. The layout has no faults."""
    items = [layout.cells, *layout.readings]
    rows: list[list[tuple[int, _Row]]] = [[] for _ in items]
    for index, grid in enumerate(grids):
        own, *readings = (_rows(grid, item) for item in items)
        _refuse_blank(grid, items, [own, *readings])
        rows[0].append((index, own[0]))
        for k, item in enumerate(layout.readings):
            rows[k + 1] += [(index, row) for row in readings[k] if _holds_a_reading(row, item)]
    return [_table(item, found) for item, found in zip(items, rows, strict=True)]


def _rows(grid: Grid, item: dict[str, Entry]) -> list[_Row]:
    ranges = {name: _cells(grid, parse_span(e.at)) for name, e in item.items() if _is_range(e)}
    shared = {name: _single(grid, entry) for name, entry in item.items() if name not in ranges}
    if not ranges:
        return [shared]
    rows = []
    seen: set[tuple[str, Cell]] = set()
    for cells in zip(*ranges.values(), strict=True):
        row = dict(zip(ranges, cells, strict=True))
        # Further along a merged cell there is a new row only if another range has a new value,
        # as when one label spans several trials.
        if any(_text(grid, cell) for name, cell in row.items() if (name, cell) not in seen):
            rows.append(shared | {name: _reading(grid, cell) for name, cell in row.items()})
        seen.update(row.items())
    return rows


def _single(grid: Grid, entry: Entry) -> _Reading:
    if not entry.at:
        return _Reading(entry.value, None)
    return _reading(grid, _cells(grid, parse_span(entry.at))[0])


def _cells(grid: Grid, span: Span) -> list[Cell]:
    """For each cell of the span, the one that holds its value."""
    return [
        _holder(grid, row, column)
        for row in range(span.top, span.bottom + 1)
        for column in range(span.left, span.right + 1)
    ]


def _holder(grid: Grid, row: int, column: int) -> Cell:
    for merge in grid.merges:
        if merge.top <= row <= merge.bottom and merge.left <= column <= merge.right:
            return merge.top, merge.left
    return row, column


def _text(grid: Grid, cell: Cell) -> str | None:
    row, column = cell
    if row >= grid.cells.height or str(column) not in grid.cells:
        return None
    text: str | None = grid.cells[str(column)][row]
    return text if text and text.strip() else None


def _reading(grid: Grid, cell: Cell) -> _Reading:
    return _Reading(_text(grid, cell), f"{grid.name}, cell {address(*cell)}")


def _holds_a_reading(row: _Row, item: dict[str, Entry]) -> bool:
    """A sieve's name is printed on the form, so it does not show that the sieve was used."""
    names = [name for name, entry in item.items() if _is_range(entry)]
    names = names or [name for name, entry in item.items() if entry.at]
    measured = [name for name in names if name not in SIZES and name != "test"]
    if not measured:
        measured = [name for name, entry in item.items() if entry.at and name not in names]
    return any(row[name].text for name in measured or names)


def _refuse_blank(grid: Grid, items: list[dict[str, Entry]], rows: list[list[_Row]]) -> None:
    readings = [reading for some in rows for row in some for reading in row.values()]
    if any(reading.text and reading.place for reading in readings):
        return
    named = [entry.at for item in items for entry in item.values() if entry.at]
    if named:
        span = parse_span(named[0])
        raise SoilrulesError(
            f"{grid.name}: {address(span.top, span.left)} is blank, as is every other cell that "
            "the layout names. Leave this form out, or correct the layout's addresses."
        )


def _table(entries: dict[str, Entry], rows: list[tuple[int, _Row]]) -> FormTable:
    schema = dict.fromkeys(entries, pl.String)
    return FormTable(
        pl.DataFrame({name: [row[name].text for _, row in rows] for name in entries}, schema),
        pl.DataFrame({name: [row[name].place for _, row in rows] for name in entries}, schema),
        np.array([index for index, _ in rows], dtype=np.int64),
        dict(entries),
    )
