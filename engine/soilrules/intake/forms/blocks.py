"""Blocks of readings on a form: labels side by side, with runs of values down or across."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from soilrules.intake.forms.page import DEVICES, SHARES, SIZES, TINS, Cell, Label, Page
from soilrules.intake.spelling import squash

DENSITIES = frozenset(["filled_mould_mass_g", "dry_density", "bulk_density"])
SETTLING = frozenset(["time_min", "hydrometer_reading", "temperature_c"])
_READINGS = SIZES | SHARES | TINS | DEVICES | DENSITIES | SETTLING | {"retained_g", "w", "test"}
_HEADING_ROWS = 3


@dataclass(frozen=True)
class ReadingBlock:
    labels: dict[str, Label]
    steps: list[int]
    """The rows of its readings, or their columns if they run across."""
    across: bool

    def cell(self, name: str, step: int) -> Cell:
        label = self.labels[name]
        return (label.row, step) if self.across else (step, label.column)

    def cells(self, name: str) -> list[Cell]:
        return [self.cell(name, step) for step in self.steps]


def blocks(page: Page) -> list[ReadingBlock]:
    labels = [label for label in page.labels.values() if label.input in _READINGS]
    across = [label for label in labels if page.values_beside(label)]
    down = [label for label in labels if label not in across]
    found = [*_down(page, down), *_across(page, across)]
    return [part for block in found for part in _split_by_device(page, block) if part.steps]


def _by_input(labels: list[Label]) -> dict[str, Label]:
    """An input that is named twice is in doubt."""
    counts = Counter(label.input for label in labels)
    return {label.input: label for label in labels if counts[label.input] == 1}


def _across(page: Page, labels: list[Label]) -> Iterator[ReadingBlock]:
    groups: list[list[Label]] = []
    for label in sorted(labels, key=lambda label: (label.column, label.row)):
        if groups and _continues(page, groups[-1], label):
            groups[-1].append(label)
        else:
            groups.append([label])
    for group in groups:
        named = _by_input(group)
        # A calculated row may show a value where nothing was weighed.
        raw = [label for label in group if label.input != "w"] or group
        columns = {column for label in raw for _, column in page.values_beside(label)}
        yield ReadingBlock(named, sorted(columns), across=True)


def _continues(page: Page, group: list[Label], label: Label) -> bool:
    """Whether only other rows of values lie between it and the labels above."""
    if label.column != group[-1].column or label.input in {other.input for other in group}:
        return False
    column = page.values_beside(label)[0][1]
    return all(
        page.text((row, column)) and (row, label.column) not in page.labels
        for row in range(group[-1].row + 1, label.row)
    )


def _down(page: Page, labels: list[Label]) -> Iterator[ReadingBlock]:
    for row, in_row in groupby(labels, lambda label: label.row):
        groups: list[list[Label]] = []
        for label in in_row:
            start = groups[-1][-1].column if groups else 0
            between = [(row, column) for column in range(start, label.column)]
            if groups and all(page.text(cell) or page.is_covered(cell) for cell in between):
                groups[-1].append(label)
            else:
                groups.append([label])
        for group in groups:
            named = _by_input(group)
            yield ReadingBlock(named, _rows_under(page, named), across=False)


def _rows_under(page: Page, labels: dict[str, Label]) -> list[int]:
    starts = [cell[0] for label in labels.values() if (cell := page.first_below(label))]
    if not starts:
        return []
    sizes = [label.column for name, label in labels.items() if name in SIZES]
    columns = [label.column for name, label in labels.items() if name != "test"]
    rows = []
    for row in range(min(starts), len(page.rows)):
        if page.is_covered((row, columns[0])):
            continue
        if sizes:
            is_reading = any(_is_sieve(page, (row, column)) for column in sizes)
        else:
            is_reading = _is_trial(page, row, columns, labels.get("test"))
        if not is_reading:
            break
        rows.append(row)
    return rows


def _is_sieve(page: Page, cell: Cell) -> bool:
    text = page.text(cell)
    return bool(page.headers.sieves.read(text)) or is_pan(page, cell)


def is_pan(page: Page, cell: Cell) -> bool:
    return squash(page.text(cell)) in map(squash, page.headers.vocabulary.words["pan"])


def _is_trial(page: Page, row: int, columns: list[int], test: Label | None) -> bool:
    """A row of values, and not a result or an average written under them."""
    summaries = set(map(squash, page.headers.vocabulary.words["summary"]))
    for column in range(max(min(columns) - 2, 0), max(columns) + 1):
        is_test = test is not None and column == test.column
        is_label = (row, column) in page.labels and not is_test
        if is_label or squash(page.text((row, column))) in summaries:
            return False
    return any(page.is_value((row, column)) for column in columns)


def _split_by_device(page: Page, block: ReadingBlock) -> list[ReadingBlock]:
    """Trials with blows apart from the tins after them, which are of some other test."""
    device = next((name for name in block.labels if name in DEVICES), None)
    if device is None or "test" in block.labels:
        return [block]
    tried = [step for step in block.steps if page.is_value(block.cell(device, step))]
    if not tried:
        return []
    tins = {name: label for name, label in block.labels.items() if name != device}
    return [
        replace(block, steps=[step for step in block.steps if step <= tried[-1]]),
        ReadingBlock(tins, [step for step in block.steps if step > tried[-1]], block.across),
    ]


def heading(page: Page, block: ReadingBlock) -> Cell | None:
    """The nearest words above a block that stand alone, and so are not a row of tins' names."""
    cells = [cell for name in block.labels for cell in block.cells(name)]
    top = min(label.row for label in block.labels.values())
    own = range(min(column for _, column in cells), max(column for _, column in cells) + 1)
    left = min(label.column for label in block.labels.values())
    wide = range(left if block.across else max(left - 1, 0), own.stop)
    for columns in (own, wide):
        for row in range(top - 1, top - 2 - _HEADING_ROWS, -1):
            filled = [(row, column) for column in columns if page.text((row, column))]
            if len(filled) == 1 and not page.is_value(filled[0]):
                return filled[0]
    return None
