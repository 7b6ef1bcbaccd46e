"""A first layout for a form, from the labels that are recognised, for the user to check."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, replace

from soilrules.formats.grid import Grid, address, grid_of
from soilrules.intake.forms.blocks import DENSITIES, SETTLING, ReadingBlock, blocks, heading, is_pan
from soilrules.intake.forms.page import DEVICES, SIZES, TINS, Cell, Label, Page
from soilrules.intake.headers import IDENTITY, HeaderReader
from soilrules.intake.layout import Entry, Layout
from soilrules.intake.spelling import squash

_TESTS = {"pl": "PL", "w": "w"}
"""What the `test` column calls the trials that give an input."""
_HYDROMETER_NEEDS = ("gs", "specimen_mass_g", "hydrometer")
_CORRECTIONS = ("meniscus_correction", "temperature_correction", "zero_correction")
_TRIALS_FOR_A_LINE = 3
_WORDED = (*IDENTITY, "hydrometer")


@dataclass(frozen=True)
class Draft:
    layout: Layout
    labels: dict[str, str]
    """For each address or range, the label that it was taken from."""


@dataclass(frozen=True)
class _Found:
    label: Label
    cells: list[Cell]


@dataclass(frozen=True)
class _Item:
    ranges: dict[str, _Found]
    gives: str = ""
    """The input that it is reduced to, which is then not also read from a cell."""


def draft(grids: Sequence[Grid], headers: HeaderReader, other_sheets: Iterable[str] = ()) -> Draft:
    """`other_sheets` are the names of the sheets that are not forms, for a pattern to avoid."""
    pages = [Page(grid, headers) for grid in grids]
    cells, items = _contents(pages[0])
    used = [found.label for some in (cells, *(i.ranges for i in items)) for found in some.values()]
    alike = [k for k, page in enumerate(pages) if _has_labels(page, used)]
    page = _overlaid(grids[0], [pages[k] for k in alike])
    cells, items = _contents(page)

    readings = [_entries(page, item.ranges) for item in items]
    for entries, item in zip(readings, items, strict=True):
        if item.gives in _TESTS:
            entries["test"] = Entry(at="", value=_TESTS[item.gives], unit="")
    chosen = [grids[k].sheet for k in alike]
    others = {*other_sheets, *(grid.sheet for grid in grids)} - set(chosen)
    sheets = _sheets(list(dict.fromkeys(filter(None, chosen))), list(filter(None, others)))
    layout = Layout.model_validate(
        {"sheets": sheets, "cells": _entries(page, cells), "readings": readings}
    )
    everything = [found for some in (cells, *(i.ranges for i in items)) for found in some.values()]
    return Draft(layout, {_at(found.cells): found.label.text for found in everything})


def _has_labels(page: Page, labels: list[Label]) -> bool:
    return all(squash(page.text((k.row, k.column))) == squash(k.text) for k in labels)


def _overlaid(first: Grid, pages: list[Page]) -> Page:
    """The first form with its blanks filled from the rest, which may have more tests or trials."""
    rows = [
        [
            next(filter(None, (page.text((row, column)) for page in pages)), "")
            for column in range(max(page.width for page in pages))
        ]
        for row in range(max(len(page.rows) for page in pages))
    ]
    return Page(replace(first, cells=grid_of(rows, first.name)), pages[0].headers)


def _sheets(names: list[str], others: list[str]) -> str | list[str]:
    if not names:
        return []
    if len(names) == 1:
        return names[0]
    stem = re.split(r"[\d*?\[]", names[0])[0]
    while not all(name.startswith(stem) for name in names):
        stem = stem[:-1]
    stem = stem.rstrip(" -_.(")
    if stem and not any(other.casefold().startswith(stem.casefold()) for other in others):
        return f"{stem}*"
    return names


def _contents(page: Page) -> tuple[dict[str, _Found], list[_Item]]:
    found = blocks(page)
    runs = [block for block in found if len(block.labels) > 1]
    cells = _single_cells(page, runs)
    has_cup = any(not DEVICES.isdisjoint(block.labels) for block in runs)
    by_result = defaultdict(list)
    for block in found:
        if item := _item(page, block, cells, has_cup):
            by_result[item.gives].append(item)
    # Of two blocks for one result, one is of something else, such as the oven-dried soil.
    items = [some[0] for some in by_result.values() if len(some) == 1]
    given = {item.gives for item in items}
    if "max_dry_density" not in given:
        cells.pop("mould_volume_cm3", None)  # it is of some other cylinder
    if not given.isdisjoint(["ll", "pl"]) and {"ll", "pl"} <= given | set(cells):
        given.add("pi")
    vocabulary = page.headers.vocabulary
    cells = {
        name: cell
        for name, cell in cells.items()
        if name not in given and not vocabulary.is_reading(name)
        if not (cell.label.meaning.size and "grading" in given)
    }
    return cells, items


def _single_cells(page: Page, runs: list[ReadingBlock]) -> dict[str, _Found]:
    taken = {cell for block in runs for name in block.labels for cell in block.cells(name)}
    in_runs = [label for block in runs for label in block.labels.values()]
    found = defaultdict(list)
    for place, label in page.labels.items():
        if place in taken or label in in_runs or _is_doubtful(page, label):
            continue
        cell = _value_of(page, label)
        if cell and cell not in taken:
            found[label.input].append(_Found(label, [cell]))
    return {
        name: some[0]
        for name, some in found.items()
        if len({page.text(one.cells[0]) for one in some}) == 1
    }


def _is_doubtful(page: Page, label: Label) -> bool:
    if label.meaning.size:
        return not page.headers.sieves.mentions(label.text, "passing")
    term = page.headers.vocabulary.inputs.get(label.input)
    spellings = term.doubtful_headers if term else []
    return label.input in TINS or squash(label.text) in map(squash, spellings)


def _value_of(page: Page, label: Label) -> Cell | None:
    """Beside the label, or else beneath it."""
    is_worded = label.input in _WORDED
    heads_words = is_worded and _is_in_a_header(page, label)
    if is_worded and not heads_words and (words := _words_beside(page, label)):
        return words
    if values := page.values_beside(label):
        return values[0] if len(values) == 1 else None
    cell = _lone_cell_beneath(page, label)
    if cell and (page.is_value(cell) or (heads_words and _holds_words(page, cell))):
        return cell
    return None


def _words_beside(page: Page, label: Label) -> Cell | None:
    cell = next((cell for cell in page.beside(label) if not page.is_unit(cell)), None)
    return cell if cell and not _is_caption(page, cell) else None


def _lone_cell_beneath(page: Page, label: Label) -> Cell | None:
    """None if it starts a column of values, or belongs to another label."""
    row, column = label.row + 1, label.column
    while page.is_covered((row, column)) or page.is_unit((row, column)):
        row += 1
    if page.is_value((row + 1, column)) or _is_claimed(page, (row, column)):
        return None
    return row, column


def _holds_words(page: Page, cell: Cell) -> bool:
    return bool(page.text(cell)) and not _is_caption(page, cell)


def _is_caption(page: Page, cell: Cell) -> bool:
    label = page.labels.get(cell)
    return page.text(cell).endswith(":") or (label is not None and not label.meaning.size)


def _is_claimed(page: Page, cell: Cell) -> bool:
    """Whether it is the value of a label to its left."""
    return _is_caption(page, (cell[0], cell[1] - 1))


def _is_in_a_header(page: Page, label: Label) -> bool:
    """Whether the labels of its row have their values beneath them."""
    in_row = [other for other in page.labels.values() if other.row == label.row]
    return not any(map(page.values_beside, in_row)) and any(
        page.is_value((other.row + 1, other.column)) for other in in_row
    )


def _item(page: Page, block: ReadingBlock, cells: dict[str, _Found], has_cup: bool) -> _Item | None:
    """The test that a block of readings is, going by its labels."""
    names = set(block.labels)
    if not SIZES.isdisjoint(names):
        return _grading(page, block, cells)
    if names >= SETTLING and all(name in cells for name in _HYDROMETER_NEEDS):
        return _hydrometer(block, cells)
    water = TINS if names >= TINS else names & {"w"}
    if not water:
        return None
    if not DENSITIES.isdisjoint(names):
        return _compaction(block, water)
    if "test" in names or not DEVICES.isdisjoint(names):
        return _limit_trials(block, water, cells)
    return _water_contents(page, block, water, has_cup)


def _hydrometer(block: ReadingBlock, cells: dict[str, _Found]) -> _Item:
    corrections = {name: cells[name] for name in _CORRECTIONS if name in cells}
    return _Item(_ranges(block, SETTLING) | corrections, "hydrometer_reading")


def _compaction(block: ReadingBlock, water: Set[str]) -> _Item:
    densities = {"dry_density"} if "dry_density" in block.labels else DENSITIES
    return _Item(_ranges(block, {*water, *densities}), "max_dry_density")


def _limit_trials(block: ReadingBlock, water: Set[str], cells: dict[str, _Found]) -> _Item | None:
    """None where the form reports LL, and has too few trials to draw its line."""
    if "ll" in cells and len(block.steps) < _TRIALS_FOR_A_LINE:
        return None
    gives = "test" if DEVICES.isdisjoint(block.labels) else "ll"
    return _Item(_ranges(block, {*water, *DEVICES, "test"}), gives)


def _water_contents(
    page: Page, block: ReadingBlock, water: Set[str], has_cup: bool
) -> _Item | None:
    """None for a single water content, which is a result and no reading."""
    if water != TINS and len(block.steps) == 1:
        return None
    gives = _purpose(page, block, has_cup)
    return _Item(_ranges(block, water), gives) if gives else None


def _purpose(page: Page, block: ReadingBlock, has_cup: bool) -> str:
    """The input that a block of tins is for. Empty if that is not plain."""
    above = heading(page, block)
    label = page.labels.get(above) if above else None
    if label and label.input in _TESTS:
        return label.input
    is_untitled = above is None or (label is not None and label.input == "ll")
    return "pl" if has_cup and is_untitled else ""


def _grading(page: Page, block: ReadingBlock, cells: dict[str, _Found]) -> _Item | None:
    sizes = [name for name in ("sieve", "size_mm") if name in block.labels]
    size = sizes[0]
    if any(map(page.is_value, block.cells(size))):  # a plain number may be a mesh or a size
        size = sizes[-1]
    has_total = "total_dry_mass_g" in cells or any(is_pan(page, c) for c in block.cells(size))
    choices = ["passing", "cumulative_retained", "retained_g", "retained"]
    if has_total:
        choices.insert(0, "retained_g")
    for name in choices:
        if name in block.labels and any(map(page.is_value, block.cells(name))):
            return _Item(_ranges(block, {size, name}), "grading")
    return None


def _ranges(block: ReadingBlock, names: Iterable[str]) -> dict[str, _Found]:
    wanted = set(names)
    return {
        name: _Found(label, block.cells(name))
        for name, label in block.labels.items()
        if name in wanted
    }


def _entries(page: Page, found: dict[str, _Found]) -> dict[str, Entry]:
    return {
        name: Entry(at=_at(one.cells), value="", unit=_unit(page, one))
        for name, one in found.items()
    }


def _at(cells: list[Cell]) -> str:
    return ":".join(dict.fromkeys([address(*cells[0]), address(*cells[-1])]))


def _unit(page: Page, found: _Found) -> str:
    """What the label or a unit cell states. Empty for the input's own unit."""
    label, headers = found.label, page.headers
    own = headers.inputs[label.input].unit if label.input in headers.inputs else "%"
    row, column = found.cells[0]
    if row == label.row:
        nearby = [(row, k) for k in range(label.column + 1, found.cells[-1][1] + 2)]
    else:
        nearby = [(k, column) for k in range(label.row + 1, row)]
    stated = [
        headers.units.get(own, {}).get(squash(page.text(c))) for c in nearby if page.is_unit(c)
    ]
    factor = next(filter(None, stated), label.meaning.factor)
    if factor == 1:
        return ""
    return next(unit for unit, size in headers.vocabulary.units[own].items() if size == factor)
