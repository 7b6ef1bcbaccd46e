"""Which column of a grid each of a layout's columns is. Their order does not matter."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from soilrules.formats.grid import WIDTH, Grid, address, texts
from soilrules.intake.layout import TableLayout
from soilrules.intake.spelling import squash, tokens


def spanning(upper: Sequence[str]) -> list[str]:
    """A heading spans the empty cells to its right."""
    spans, span = [], ""
    for cell in upper:
        span = cell.strip() or span
        spans.append(span)
    return spans


def header_with_unit(header: str, unit: str) -> str:
    says_nothing_new = set(tokens(unit)) <= set(tokens(header)) or squash(unit).startswith("unit")
    return header if says_nothing_new else f"{header} ({unit.strip('()[] ')})".strip()


def unnamed(column: int) -> str:
    return f"column {column + 1}"


@dataclass(frozen=True)
class Binding:
    """Of a grid that has been turned, if its table lies across."""

    table: TableLayout
    headers: dict[int, str]
    """Each column that has a header or a value. Those that the layout lacks are as typed."""
    header_rows: list[list[str]]
    """As typed, the header's own row first."""
    width: int
    """The cells that the header was written with."""

    @property
    def first_row(self) -> int:
        return first_row(self.table)

    def address(self, row: int, column: int) -> str:
        """On the sheet as a person sees it."""
        return address(column, row) if self.table.across else address(row, column)


def first_row(table: TableLayout) -> int:
    """Counting from 0."""
    return table.first_row - 1 if table.first_row else max(table.header_row, table.units_row or 0)


def bind(grid: Grid, table: TableLayout) -> Binding:
    numbers = (table.header_row, table.group_row, table.units_row)
    lower, upper, units = (_row(grid, number) for number in numbers)
    body = grid.cells.slice(first_row(table))
    headers: dict[int, str] = {}
    taken: set[str] = set()
    for k, span in enumerate(spanning(upper)):
        spellings = list(_spellings(upper[k], span, lower[k], units[k]))
        if not (lower[k] or body[str(k)].count() or set(spellings) & set(table.columns)):
            continue
        free = [_apart(text, taken) for text in [*spellings, unnamed(k)]]
        plainest = _apart(header_with_unit(lower[k] or upper[k], units[k]) or unnamed(k), taken)
        headers[k] = next((text for text in free if text in table.columns), plainest)
        taken.add(headers[k])
    height = grid.cells.height
    widths = [
        grid.cells[WIDTH][number - 1] for number in numbers[:2] if number and number <= height
    ]
    return Binding(table, headers, [lower, upper, units], max(widths, default=0))


def _row(grid: Grid, number: int | None) -> list[str]:
    if number is None or number > grid.cells.height:
        return [""] * (grid.cells.width - 1)
    return [cell if cell.strip() else "" for cell in texts(grid.cells.slice(number - 1, 1))[0]]


def _spellings(own: str, span: str, cell: str, unit: str) -> Iterator[str]:
    """Each way that a header is put together from its rows, the fullest first.

    None of this depends on what a header means, so a saved layout outlives the vocabulary.
    """
    names = [cell or own]
    if cell and span:
        names = [f"{span} {cell}", f"cumulative retained {cell}", f"retained {cell}", cell]
    for name in names:
        if with_unit := header_with_unit(name, unit):
            yield with_unit


def _apart(header: str, taken: set[str]) -> str:
    """A repeated header gains trailing spaces."""
    while header in taken:
        header += " "
    return header
