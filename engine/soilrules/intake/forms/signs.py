"""What tells a form from a table."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import groupby, pairwise

from soilrules.formats.grid import Grid, address
from soilrules.intake.forms.page import DEVICES, SHARES, SIZES, TINS, Cell, Label, Page
from soilrules.intake.headers import IDENTITY, HeaderReader
from soilrules.intake.spelling import squash

_TRIAL_READINGS = DEVICES | TINS | {"hydrometer_reading", "filled_mould_mass_g"}
_LIMITS = ("ll", "pl")


@dataclass(frozen=True)
class _Header:
    """A row with labels that have values beneath them."""

    row: int
    labels: list[Label]
    body: list[int]
    """The rows that have such values, down to the next header."""
    of_readings: bool

    @property
    def inputs(self) -> set[str]:
        return {label.input for label in self.labels}


@dataclass(frozen=True)
class _Pair:
    """The label of a measurement, and the values to its right."""

    label: Label
    values: list[Cell]


def form_sign(grid: Grid, headers: HeaderReader) -> str:
    """A clause that says why a sheet is not a table. Empty if it is one."""
    page = Page(grid, headers)
    tables = _headers(page)
    if tables and _lists_samples(page, tables[0]):
        return ""
    if sign := _numbers_its_trials(page):
        return sign
    if _names_samples_across(page, tables):
        return ""
    pairs = _pairs(page, tables)
    return (
        _second_header(page, tables)
        or _label_outside_readings(tables, pairs)
        or _trials_across(pairs)
        or _repeats_only_limits(page, pairs)
        or _blocks_side_by_side(page, tables, pairs)
        or _values_with_units(page, pairs)
        or _label_and_value_in_one_cell(page, tables)
    )


def _headers(page: Page) -> list[_Header]:
    rows = []
    for _, group in groupby(page.labels.values(), lambda label: label.row):
        labels = list(group)
        if any(_heads_values(page, label) for label in labels):
            rows.append([label for label in labels if _may_head(page, label)])
        elif _weighs_sieves(page, labels):
            rows.append(labels)
    headers = []
    for k, labels in enumerate(rows):
        row = labels[0].row
        end = rows[k + 1][0].row if k + 1 < len(rows) else len(page.rows)
        columns = [label.column for label in labels if label.is_measurement] or range(page.width)
        body = [r for r in range(row + 1, end) if any(page.is_value((r, c)) for c in columns)]
        if body:
            headers.append(_Header(row, labels, body, _of_readings(page, labels)))
    return headers


def _heads_values(page: Page, label: Label) -> bool:
    if not label.is_measurement or page.values_beside(label) or not page.first_below(label):
        return False
    # Sieves are also listed down a column, where nothing stands over a value.
    return not (label.meaning.size and (label.row - 1, label.column) in page.labels)


def _may_head(page: Page, label: Label) -> bool:
    return not page.values_beside(label) or page.first_below(label) is not None


def _weighs_sieves(page: Page, labels: list[Label]) -> bool:
    """A column of sieves beside one of masses, in whatever words."""
    sieves = page.headers.sieves
    cells = page.rows[labels[0].row]
    return any(label.input in SIZES for label in labels) and any(
        sieves.mentions(cell, "mass") and not re.search(r"\d", cell) and len(cell) > 2
        for cell in cells
    )


def _of_readings(page: Page, labels: list[Label]) -> bool:
    counts = Counter(label.input for label in labels)
    if any(counts[share] > 1 for share in SHARES):  # a column for each sample
        return False
    if not SIZES.isdisjoint(counts):
        return (
            not SHARES.isdisjoint(counts) or "retained_g" in counts or _weighs_sieves(page, labels)
        )
    if "hydrometer_reading" in counts:
        return True
    vocabulary = page.headers.vocabulary
    results = [name for name in counts if not vocabulary.is_reading(name)]
    if any(name == "ll" or vocabulary.group(name) == "grading" for name in results):
        return False
    return not _TRIAL_READINGS.isdisjoint(counts) or set(counts) == {"w"}


def _lists_samples(page: Page, table: _Header) -> bool:
    """Whether its rows are of several samples, so that all round it is titles and notes."""
    if not table.of_readings:
        return len(table.body) > 1 and len(table.labels) > 1
    return any(
        len({page.text((row, label.column)) for row in table.body} - {""}) > 1
        for label in table.labels
        if label.input in IDENTITY
    )


def _names_samples_across(page: Page, tables: list[_Header]) -> bool:
    """Whether a row names a sample over each of several columns of values."""
    header_rows = {table.row for table in tables}
    for label in page.labels.values():
        if label.input in IDENTITY and label.row not in header_rows:
            names = list(page.beside(label))
            if any(cell in page.labels or page.text(cell).endswith(":") for cell in names):
                continue
            columns = [column for _, column in names]
            if len(columns) > 1 and any(
                [column for _, column in page.values_beside(other)] == columns
                for other in page.labels.values()
                if other.is_measurement and other.input not in _TRIAL_READINGS | {"w"}
            ):
                return True
    return False


def _pairs(page: Page, tables: list[_Header]) -> list[_Pair]:
    return [
        _Pair(label, values)
        for label in page.labels.values()
        if label.is_measurement and (values := page.values_beside(label))
        if not any(_is_in_table(page, label, table) for table in tables)
    ]


def _is_in_table(page: Page, label: Label, table: _Header) -> bool:
    """Whether it is only a cell of a table, as a test named LL or a soil named Sand is."""
    if label.row == table.row:
        return label in table.labels
    if label.row not in table.body:
        return False
    if not table.of_readings or label.meaning.size:
        return True
    above = page.labels.get((table.row, label.column))
    if above:
        return above.input == "test" or (above.input in IDENTITY and _is_full(page, label, table))
    left, right = sorted([label.column, table.labels[0].column])
    return all(page.rows[table.row][left + 1 : right + 1]) and _is_full(page, label, table)


def _is_full(page: Page, label: Label, table: _Header) -> bool:
    """Whether its row is like the table's first. A plastic limit's row is one cell short."""
    own, first = (sum(map(bool, page.rows[row])) for row in (label.row, table.body[0]))
    return own > 2 and own >= first - 1


def _second_header(page: Page, tables: list[_Header]) -> str:
    for first, second in pairwise(tables):
        if first.inputs == second.inputs:
            continue
        is_single_row = len(first.body) == 1 and first.inputs.isdisjoint(second.inputs)
        if first.of_readings or is_single_row:
            column = next(k for k, text in enumerate(page.rows[second.row]) if text)
            return f"it has a second header at {address(second.row, column)}"
    return ""


def _label_outside_readings(tables: list[_Header], pairs: list[_Pair]) -> str:
    table = next((table for table in tables if table.of_readings), None)
    label = next((pair.label for pair in pairs if not pair.label.meaning.size), None)
    if not (table and label):
        return ""
    if label.row < table.row:
        side = "above"
    elif label.column > table.labels[-1].column:
        side = "next to"
    else:
        side = "below"
    return f"{label} is a label with its value beside it, {side} a table"


def _numbers_its_trials(page: Page) -> str:
    """Columns headed 'Trial 1, 2, 3', over a measurement with a value in each, are one sample's."""
    words = _any_word(page, "trial")
    for row, cells in enumerate(page.rows):
        texts = {k: squash(text) for k, text in enumerate(cells) if text.strip()}
        columns = [k for k, text in texts.items() if re.fullmatch(rf"(?:{words})\d", text)]
        if any(re.fullmatch(words, text) for text in texts.values()):
            columns = [k for k, text in texts.items() if text.isdigit()]
        for label in page.labels.values() if len(columns) > 1 else ():
            beside = [column for _, column in page.values_beside(label)]
            if label.row > row and label.is_measurement and beside[:2] == columns[:2]:
                return f"{label} is a label with the results of several trials beside it"
    return ""


def _trials_across(pairs: list[_Pair]) -> str:
    """Several values of a reading, though no result has several, as it would for samples."""
    several = [pair.label for pair in pairs if len(pair.values) > 1]
    inputs = {label.input for label in several}
    if inputs <= _TRIAL_READINGS | {"w"}:
        has_limit = any(pair.label.input in _LIMITS for pair in pairs)
        readings = _TRIAL_READINGS | {"w"} if has_limit else _TRIAL_READINGS
    elif "ll" in inputs and TINS.isdisjoint(inputs):
        return ""  # the blows are of a penetration test
    else:
        readings = _TRIAL_READINGS - TINS
    for label in several:
        if label.input in readings:
            return f"{label} is a label with the readings of several trials beside it"
    return ""


def _repeats_only_limits(page: Page, pairs: list[_Pair]) -> str:
    """Columns headed Test 1, Test 2, over nothing but limits and water contents."""
    several = [pair for pair in pairs if len(pair.values) > 1]
    repeatable = _TRIAL_READINGS | {"w", "pi", *_LIMITS}
    if not several or any(pair.label.input not in repeatable for pair in several):
        return ""
    first = several[0]
    for row in range(first.label.row):
        label = page.text((row, first.label.column))
        heads = [page.text((row, column)) for _, column in first.values[:2]]
        if all(_is_trial(page, head) or _is_trial(page, f"{label} {head}") for head in heads):
            return (
                f"{first.label} is a label with the results of several trials beside it (keep "
                "one result for each test, or if the columns are samples, write 'Sample' in "
                f"{address(row, first.label.column)})"
            )
    return ""


def _any_word(page: Page, role: str) -> str:
    """A pattern for the vocabulary's words of one role, in squashed text."""
    return "|".join(re.escape(squash(word)) for word in page.headers.vocabulary.words[role])


def _is_trial(page: Page, text: str) -> bool:
    trial, number = _any_word(page, "doubtful_trial"), _any_word(page, "mesh")
    return bool(re.fullmatch(rf"(?:{number})?(?:{trial})(?:{number})?\d", squash(text)))


def _blocks_side_by_side(page: Page, tables: list[_Header], pairs: list[_Pair]) -> str:
    if not pairs:
        return ""
    labels = [pair.label for pair in pairs]
    if not tables and all(len(pair.values) == 1 for pair in pairs):
        labels += [
            label
            for label in page.labels.values()
            if label.input in IDENTITY and next(page.beside(label), None)
        ]
    # A word that comes again and again down a column is a value, such as a soil's name.
    repeats = Counter((label.column, label.input) for label in labels)
    first_values = min(pair.values[0][1] for pair in pairs)
    for label in labels:
        if label.column > first_values and repeats[label.column, label.input] == 1:
            return f"{label} is a label with its value beside it, in a second block of labels"
    return ""


def _values_with_units(page: Page, pairs: list[_Pair]) -> str:
    """One sample's values and a column of their units, which would pass for a second sample."""
    if any(len(pair.values) > 1 for pair in pairs):
        return ""
    labels = [pair.label for pair in pairs if any(map(page.is_unit, page.beside(pair.label)))]
    if len(labels) < 2:
        return ""
    return f"{labels[0]} is a label with its value and its unit beside it"


def _label_and_value_in_one_cell(page: Page, tables: list[_Header]) -> str:
    if tables and not tables[0].of_readings:
        return ""
    if any(len(page.values_beside(label)) > 1 for label in page.labels.values()) and not tables:
        return ""
    in_tables = {row for table in tables for row in table.body}
    for row, cells in enumerate(page.rows):
        for column, text in enumerate(cells):
            name, _, value = text.replace("=", ":").partition(":")
            if row in in_tables or not re.match(r"\s*\d", value):
                continue
            meaning = page.meaning_of(name)
            if meaning and Label(row, column, name, meaning).is_measurement:
                return f"{address(row, column)} holds both a label and its value, '{text[:40]}'"
    return ""
