"""Finding the table in a grid: its header, units and footer, and which way round it lies."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import unique_names
from soilrules.formats.grid import WIDTH, filled, grid_of, texts
from soilrules.formats.output import GUARDED
from soilrules.intake.headers import IDENTITY, HeaderReader, Meaning
from soilrules.intake.sieves import Sieve
from soilrules.intake.spelling import squash, tokens
from soilrules.intake.transposed import SIZE_LABELS, turned
from soilrules.wording import abridged, counted

_HEAD_ROWS = 50
_MAX_FOOTER = 30
_TOO_WIDE = (
    "the row has more cells than the header, so its values may be in the wrong columns. "
    "Put quotes round any cell that holds the separator"
)


@dataclass(frozen=True)
class Layout:
    """Where a grid's columns go. A long file's later rows are laid out by the same."""

    source: str
    names: dict[str, str]
    header_width: int
    usual_width: int
    notes: list[str] = field(default_factory=list)

    def frame(self, body: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
        """The rows under their headers, and any errors in them."""
        body = self._without_repeats(body)
        beyond = [
            pl.col(c).is_not_null()
            for c in body.columns
            if c != WIDTH and int(c) >= self.header_width
        ]
        wide = pl.any_horizontal(pl.col(WIDTH) > max(self.header_width, self.usual_width), *beyond)
        errors = body.select(error=pl.when(wide).then(pl.lit(_TOO_WIDE)))
        frame = body.select(pl.col(column).alias(name) for column, name in self.names.items())
        if {"warnings", "errors"} <= set(frame.columns):  # our own output, with its formula guards
            frame = pl.DataFrame([column.str.replace(GUARDED, "$1") for column in frame])
        return frame, errors if errors["error"].count() else pl.DataFrame()

    def _without_repeats(self, body: pl.DataFrame) -> pl.DataFrame:
        """The header again, as on each printed page, is skipped. Another header is refused."""
        typed = [name.strip() for name in self.names.values()]
        worded = [name for name in typed if not name.replace(".", "").isdigit()]
        headed = (
            pl.sum_horizontal(pl.col(column).is_in(worded) for column in list(self.names)[:4]) >= 2
        )
        rows = (
            body.select(headed.fill_null(False)).to_series()
            if self.names
            else pl.Series(dtype=pl.Boolean)
        )
        if not rows.any():
            return body
        for cells in body.filter(rows).select(list(self.names)).unique().iter_rows():
            if any(cell and cell.strip() != name for cell, name in zip(cells, typed, strict=True)):
                raise SoilrulesError(
                    f"{self.source}: a second header ({abridged(filter(None, cells))}) "
                    "differs from "
                    "the first. Put each table in a file of its own."
                )
        return body.filter(~rows)


def lay_out(grid: pl.DataFrame, headers: HeaderReader, name: str) -> tuple[Layout, pl.DataFrame]:
    """The layout, and the rows below the header. A footer is still among them."""
    kept = filled(grid).arg_true()
    if kept.is_empty():
        raise SoilrulesError(f"{name}: it is empty. Check the export.")
    head, notes = texts(grid[kept.head(_HEAD_ROWS)]), []
    row, names = _header(head, headers)
    if _lies_sideways(names, headers) and (rows := turned(grid[kept], headers, name)):
        grid, notes = grid_of(rows, name), ["The table has a column for each sample."]
        kept, head, row, names = filled(grid).arg_true(), rows[:_HEAD_ROWS], 0, rows[0]
    titles = row - (names != head[row])
    header_width = max(grid[WIDTH][kept[k]] for k in range(max(titles, 0), row + 1))
    if row + 1 < len(head) and _is_units(head[row + 1], names, headers):
        row += 1
        names = [_with_unit(text, unit) for text, unit in zip(names, head[row], strict=True)]
    elif row + 1 < len(head) and _restates_sieves(head[row + 1], names, headers):
        row += 1
    if titles > 0:
        first = next(cell for cell in head[0] if cell.strip())
        above = counted(titles, "title row")
        notes.append(f"Left out above the header: {above}, from '{first[:60]}'.")
    body = grid.slice(kept[row] + 1)
    columns = [c for c in body.columns if c != WIDTH]
    used = [c for c in columns if names[int(c)].strip() or body[c].count()]
    unique = unique_names(
        names[int(c)] if names[int(c)].strip() else f"column {int(c) + 1}" for c in used
    )
    usual = min(body[WIDTH].head(100).mode().to_list()) if body.height > 2 else 0
    return Layout(name, dict(zip(used, unique, strict=True)), header_width, usual, notes), body


def _header(head: list[list[str]], headers: HeaderReader) -> tuple[int, list[str]]:
    """The row that names the most inputs, with the help of a row above it."""
    numeric = [2 * sum(cell[:1].isdigit() for cell in row) > sum(map(bool, row)) for row in head]
    # Three rows of numbers running are data, so the header is not among or after them.
    runs = (k for k in range(2, len(head)) if all(numeric[k - 2 : k + 1]))
    head = head[: next(runs, len(head))]
    options = [_joined(head[k - 1], row, headers) if k else row for k, row in enumerate(head)]
    scores = [sum(1 if n in IDENTITY else 2 for n in headers.named(row)) for row in options]
    best = scores.index(max(scores))
    if not scores[best]:
        widths = [sum(map(bool, row)) for row in head]
        best = next(k for k, width in enumerate(widths) if 2 * width > max(widths))
    return best, options[best]


def _joined(upper: Sequence[str], lower: list[str], headers: HeaderReader) -> list[str]:
    """A two-row header as one. An upper cell spans the empty cells to its right."""
    spans, span = [], ""
    for cell in upper:
        spans.append(span := cell.strip() or span)
    names = []
    for own, span, cell in zip(upper, spans, lower, strict=True):
        alone, both = headers.recognise(cell), headers.recognise(f"{span} {cell}")
        if not cell.strip():
            names.append(own if sum(map(bool, upper)) > 1 or headers.recognise(own) else cell)
        elif isinstance(alone, Sieve) and headers.sieves.mentions(span, "retained"):
            sense = (
                "cumulative retained" if headers.sieves.mentions(span, "cumulative") else "retained"
            )
            weighed = headers.sieves.mentions(span, "mass")
            names.append(f"{span if both or weighed else sense} {cell}")
        elif isinstance(alone, Sieve) and alone.bare and spans.count(span) < 2:
            names.append(cell)
        else:
            names.append(f"{span} {cell}" if span and both and both != alone else cell)
    return names


def _lies_sideways(names: list[str], headers: HeaderReader) -> bool:
    found = [meaning.input for n in names if isinstance(meaning := headers.recognise(n), Meaning)]
    if not set(found).isdisjoint(SIZE_LABELS):
        shares = [name for name in found if name not in SIZE_LABELS]
        shares = [name for name in shares if headers.vocabulary.is_reading(name)]
        return not shares or len(shares) > len(set(shares))
    return len(headers.named(names) - set(IDENTITY)) <= 1


def _is_units(row: list[str], names: list[str], headers: HeaderReader) -> bool:
    known = {unit for units in headers.units.values() for unit in units if unit}
    cells = [c for c, name in zip(row, names, strict=True) if headers.recognise(name) and squash(c)]
    units = [
        c
        for c in cells
        if squash(c) in known or (c.count("%") and set(tokens(c)) <= set(headers.sieves.roles))
    ]
    others = [
        squash(cell) for cell in cells if cell not in units and not squash(cell).startswith("unit")
    ]
    return (
        bool(units)
        and not any(re.match(r"[<>]?\d", c) for c in others)
        and 2 * len(others) < len(cells)
    )


def _restates_sieves(row: list[str], names: list[str], headers: HeaderReader) -> bool:
    """A row of sizes in mm, under sieves that are named by number."""
    sieves = [
        (found.size, cell)
        for name, cell in zip(names, row, strict=True)
        if isinstance(found := headers.recognise(name), Sieve)
    ]
    sizes = [headers.sieves.read(f"{cell} mm") for _, cell in sieves]
    return len(sieves) > 1 and all(
        s and s.size == size for s, (size, _) in zip(sizes, sieves, strict=True)
    )


def _with_unit(header: str, unit: str) -> str:
    said = not squash(unit).startswith("unit") and not set(tokens(unit)) <= set(tokens(header))
    return f"{header} ({unit.strip('()[] ')})".strip() if said else header


def without_footer(
    body: pl.DataFrame, layout: Layout, headers: HeaderReader
) -> tuple[pl.DataFrame, list[str]]:
    """The rows that are samples. A sample with a name and no tests is one."""
    kept = filled(body)
    rows = kept.arg_true().tail(_MAX_FOOTER).to_list()
    measured = [
        int(column)
        for column, name in layout.names.items()
        if headers.named([name]) - set(IDENTITY) or isinstance(headers.recognise(name), Sieve)
    ]
    placed = [int(c) for c, name in layout.names.items() if headers.named([name]) == {"depth"}]
    words = {tokens(word) for word in headers.vocabulary.words["footer"]}
    summaries = {squash(word) for word in headers.vocabulary.words["summary"]}
    tail = []
    for row, cells in zip(reversed(rows), reversed(texts(body[rows])), strict=True):
        first, *rest = [cell.strip() for cell in cells if cell.strip()]
        tested = any(re.match(r"\W*\d[\d.,]*\W*$|N\W?P", cells[column]) for column in measured)
        # A summary has no place of its own, and sums up two rows or more.
        if tested and (squash(first) not in summaries or any(cells[k] for k in placed) or row < 2):
            break
        tail.append((row, first, bool(rest)))
    left_out, in_notes = {}, False
    for row, first, more in reversed(tail):
        labelled = any(tokens(first)[: len(word)] == word for word in words) or first[0] in "*#©`"
        labelled &= not re.fullmatch(r"\W*\w*\W*\d+", first) or not more  # a sample such as #12
        apart = row > 0 and not kept[row - 1] and len(first.split()) > 2
        prose = not more and (in_notes or apart or len(first.split()) > 3)
        if labelled or prose or squash(first) in summaries:
            left_out[row], in_notes = f"'{first[:40]}'", in_notes or labelled
    if not left_out:
        return body if kept.all() else body.filter(kept), []
    note = f"Left out below the table: {abridged(left_out.values(), 5)}."
    return body.filter(kept.scatter(list(left_out), False)), [note]
