"""Finding a table's header in a grid: its row, the headings above it and the units below."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid, filled, texts
from soilrules.intake import transposed
from soilrules.intake.binding import header_with_unit, spanning
from soilrules.intake.cells import CellReader
from soilrules.intake.headers import IDENTITY, HeaderReader, Meaning
from soilrules.intake.kinds import SHARES
from soilrules.intake.sieves import Sieve
from soilrules.intake.spelling import squash, tokens

SEARCHED_ROWS = 50
_SOILS = frozenset(["gravel", "sand", "silt", "clay"])
_NUMBER = re.compile(r"[<>≤≥]?\s*[-+]?[.,]?\d")


@dataclass(frozen=True)
class Heading:
    """Rows count from 0. If the table lies `across`, they are the sheet's columns."""

    row: int
    typed: list[str]
    """Each column's header, put together from its rows."""
    names: list[str]
    """The same, with what a table that lies across leaves unsaid spelled out."""
    first_row: int
    across: bool = False
    group_row: int | None = None
    units_row: int | None = None
    leave_out: Sequence[str] = ()


def find_heading(grid: Grid, headers: HeaderReader) -> Heading:
    heading = _down(grid, headers)
    cells = grid.cells
    found = transposed.labels(grid, headers) if _may_lie_across(heading.names, headers) else None
    if found and not _describes_soils(found, heading, headers):
        heading = Heading(
            found.column, found.typed, found.names, found.column + 1, True, leave_out=found.others
        )
        cells = transposed.turned(grid).cells
    return _with_row_below(heading, cells, headers)


def _down(grid: Grid, headers: HeaderReader) -> Heading:
    """The row that names the most inputs, with the help of the row above it."""
    rows = _filled_rows(grid.cells, 0, SEARCHED_ROWS)
    if not rows:
        raise SoilrulesError(f"{grid.name}: it is empty. Check the export.")
    head = _above_the_data(texts(grid.cells[rows]))
    options = [_joined(head[k - 1], row, headers) if k else row for k, row in enumerate(head)]
    scores = [_score(names, headers) for names in options]
    for k in range(1, len(head)):
        scores[k] += 2 * _sieves_under_a_heading(head[k - 1], head[k], headers)
        if _is_data(head, k, headers):
            scores[k] = 0
    best = scores.index(max(scores))
    if not scores[best]:
        widths = [sum(map(bool, row)) for row in head]
        best = next(k for k, width in enumerate(widths) if 2 * width > max(widths))
    group_row = rows[best - 1] if options[best] != head[best] else None
    return Heading(rows[best], options[best], options[best], rows[best] + 1, group_row=group_row)


def _filled_rows(cells: pl.DataFrame, start: int, most: int) -> list[int]:
    for length in (20 * most, None):
        rows = (filled(cells.slice(start, length)).arg_true().head(most) + start).to_list()
        if len(rows) == most:
            break
    return rows


def _above_the_data(head: list[list[str]]) -> list[list[str]]:
    """Three rows of numbers running are data, so the header is not after them."""
    numeric = [2 * sum(cell[:1].isdigit() for cell in row) > sum(map(bool, row)) for row in head]
    for k in range(2, len(head)):
        if all(numeric[k - 2 : k + 1]):
            return head[:k]
    return head


def _score(names: list[str], headers: HeaderReader) -> int:
    """'Non-plastic' is a value far more often than a header, so it is no sign of one."""
    inputs = headers.named(names) - {"non_plastic"}
    return sum(1 if name in IDENTITY else 2 for name in inputs)


def _is_data(head: list[list[str]], k: int, headers: HeaderReader) -> bool:
    """A row under a row of words, whose 'Sand' or 'Clay' describes a soil and heads nothing."""
    row = head[k]
    named = [c for c, cell in enumerate(row) if headers.named([cell]) - {*IDENTITY, "non_plastic"}]
    below = [lower[c] for lower in head[k + 1 :] for c in named]
    if not named or any(map(_NUMBER.match, below)):
        return False
    if not (any(map(_NUMBER.match, row)) or headers.named(below) - {"non_plastic"}):
        return False
    return any(_could_head(upper, row) for upper in head[:k])


def _could_head(upper: list[str], row: list[str]) -> bool:
    over_values = [above for above, cell in zip(upper, row, strict=True) if cell.strip()]
    return all(above.strip() and not _NUMBER.match(above) for above in over_values)


def _sieves_under_a_heading(upper: list[str], lower: list[str], headers: HeaderReader) -> int:
    """How many plain numbers make a series of sieves, under a heading such as '% retained'."""
    numbers = []
    for own, span, cell in zip(upper, spanning(upper), lower, strict=True):
        if own.strip() and cell.strip() and headers.named([own]) - set(SHARES):
            return 0  # a value under its own header: this row is data
        found = headers.recognise(cell)
        is_heading = span and headers.named([span]) <= set(SHARES)
        if isinstance(found, Sieve) and found.bare and is_heading:
            numbers.append(found)
    sizes = headers.sieves.settle(numbers)
    in_order = sizes == sorted(filter(None, sizes), reverse=True)
    return len(numbers) if len(numbers) >= 3 and in_order and (sizes[-1] or 1) < 1 else 0


def _joined(upper: list[str], lower: list[str], headers: HeaderReader) -> list[str]:
    """A two-row header as one."""
    spans = spanning(upper)
    is_title = sum(map(bool, upper)) == 1
    names = []
    for own, span, cell in zip(upper, spans, lower, strict=True):
        if cell.strip():
            names.append(_under(span, cell, spans.count(span), headers))
        elif is_title and not headers.recognise(own):
            names.append(cell)
        else:
            names.append(own)
    return names


def _under(span: str, cell: str, columns: int, headers: HeaderReader) -> str:
    """A header takes on the heading above it only if that changes what it means."""
    alone, both = headers.recognise(cell), headers.recognise(f"{span} {cell}")
    if isinstance(alone, Sieve) and headers.sieves.mentions(span, "retained"):
        if both or headers.sieves.mentions(span, "mass"):
            return f"{span} {cell}"
        if headers.sieves.mentions(span, "cumulative"):
            return f"cumulative retained {cell}"
        return f"retained {cell}"
    if isinstance(alone, Sieve) and alone.bare and columns < 2:
        return cell
    return f"{span} {cell}" if span and both and both != alone else cell


def _may_lie_across(names: list[str], headers: HeaderReader) -> bool:
    found = [meaning.input for n in names if isinstance(meaning := headers.recognise(n), Meaning)]
    if set(found).isdisjoint(transposed.SIZE_LABELS):
        return len(headers.named(names) - set(IDENTITY)) <= 1
    # Sizes run down the side. Beside one column of each reading, they are a single table's.
    others = [name for name in found if name not in transposed.SIZE_LABELS]
    readings = [name for name in others if headers.vocabulary.is_reading(name)]
    return not readings or len(readings) > len(set(readings))


def _describes_soils(labels: transposed.Labels, down: Heading, headers: HeaderReader) -> bool:
    """Sand and Clay down a column are no labels if they recur, or if a test heads a column."""
    named = [name for cell in labels.names for name in headers.named([cell]) - set(IDENTITY)]
    if not _SOILS.issuperset(named):
        return False
    tests = headers.named(down.names[labels.column + 1 :]) - {*IDENTITY, *_SOILS}
    has_test = any(not headers.vocabulary.is_reading(name) for name in tests)
    return has_test or len(named) > len(set(named))


def _with_row_below(heading: Heading, cells: pl.DataFrame, headers: HeaderReader) -> Heading:
    """The row below the header may be part of it."""
    if not (below := _filled_rows(cells, heading.row + 1, 1)):
        return heading
    [row] = texts(cells[below])
    if _restates_sieves(row, heading.names, headers):
        # Its own label, such as 'mm', would make it look like a sample to a saved layout.
        label = next(cell.strip() for cell in row if cell.strip())
        listed = [] if _NUMBER.match(label) else [label]
        return replace(heading, first_row=below[0] + 1, leave_out=[*heading.leave_out, *listed])
    if _has_known_units(row, heading.names, headers):
        units = row
    elif _is_all_words(row, heading.names, headers):
        units = [
            _unit_that_matters(*pair, headers) for pair in zip(heading.names, row, strict=True)
        ]
    else:
        return heading
    return replace(
        heading,
        typed=list(map(header_with_unit, heading.typed, row)),
        names=list(map(header_with_unit, heading.names, units)),
        units_row=below[0],
        first_row=below[0] + 1,
    )


def _is_unit(cell: str, headers: HeaderReader) -> bool:
    if squash(cell) and any(squash(cell) in units for units in headers.units.values()):
        return True
    return "%" in cell and set(tokens(cell)) <= set(headers.sieves.roles)


def _has_known_units(row: list[str], names: list[str], headers: HeaderReader) -> bool:
    cells = [c for c, name in zip(row, names, strict=True) if headers.recognise(name) and squash(c)]
    units = [cell for cell in cells if _is_unit(cell, headers)]
    others = [cell for cell in cells if cell not in units and not squash(cell).startswith("unit")]
    has_numbers = any(_NUMBER.match(cell.strip()) for cell in others)
    return bool(units) and not has_numbers and 2 * len(others) < len(cells)


def _is_all_words(row: list[str], names: list[str], headers: HeaderReader) -> bool:
    """Units in a language that the vocabulary lacks: no name, no number, and several words."""
    cells, words = CellReader(headers.vocabulary), 0
    for cell, name in zip(map(str.strip, row), names, strict=True):
        inputs = headers.named([name])
        if cells.untested(cell) or not inputs:
            continue
        if _NUMBER.match(cell) or squash(cell) in cells.words["non_plastic"]:
            return False
        if inputs & {"sample", "location"} and any(map(str.isdigit, cell)):
            return False
        if inputs == {"sample"} and len(cell) < 3:
            return False
        words += not inputs & {"sample", "location"}
    named = [c for c, name in zip(row, names, strict=True) if headers.named([name]) == {"sample"}]
    has_name = any(not cells.untested(cell) for cell in named)
    return words >= 2 and (not has_name or any(_is_unit(cell, headers) for cell in row))


def _unit_that_matters(name: str, unit: str, headers: HeaderReader) -> str:
    """A percentage shows by its values whether it is one. Any other unknown unit is kept."""
    found = headers.recognise(name)
    if _is_unit(unit, headers) or found is None:
        return unit
    if isinstance(found, Sieve) or found.size or found.input in IDENTITY:
        return ""
    return "" if headers.inputs[found.input].unit in ("%", "") else unit


def _restates_sieves(row: list[str], names: list[str], headers: HeaderReader) -> bool:
    """A row of sizes in mm, under sieves that are named by number."""
    matches = []
    for name, cell in zip(names, row, strict=True):
        found = headers.recognise(name)
        if found and found.size:
            restated = headers.sieves.read(f"{cell} mm")
            matches.append(restated is not None and restated.size == found.size)
    return len(matches) > 1 and all(matches)
