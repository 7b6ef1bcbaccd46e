"""A layout as commented YAML, and back."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

from soilrules.intake.columns import column_fault
from soilrules.intake.forms.cells import form_faults
from soilrules.intake.kinds import kind_by_columns
from soilrules.intake.layout import FORMAT, Column, Entry, Layout, TableKind, TableLayout
from soilrules.intake.options import Intake
from soilrules.rulebook import document
from soilrules.rulebook.document import Keys, Section
from soilrules.wording import printable, suggest

_BARE = re.compile(r"[A-Za-z_][\w.]*( [\w.]+)*(:[A-Z]+\d+)?")
_NOT_TEXT = ("true", "false", "yes", "no", "on", "off", "null", "y", "n")
_SETTINGS = ("encoding", "scale", "join", "vocabulary", "map")
_TABLE_KEYS = {
    "file": "this table is preferred for a file of that name",
    "sheet": "a name, or a pattern with *",
    "kind": "samples, or readings: grading, sieving, hydrometer, limits or compaction",
    "across": "a column for each sample, so the rows below are the sheet's columns",
    "group_row": "headings over several columns",
    "header_row": "",
    "units_row": "",
    "first_row": "",
    "decimal_mark": "",
    "scale": "of gravel, sand, silt and clay",
    "leave_out": "rows that start with one of these",
    "keep": "samples that are named like a summary",
}
_ALWAYS_SHOWN = ("kind", "header_row", "decimal_mark")

Fault = tuple[Keys, str]


@dataclass(frozen=True)
class SavedLayout:
    layout: Layout
    text: Section
    folder: Path | None = None

    @staticmethod
    def load(path: Path) -> "SavedLayout":
        return SavedLayout.parse(document.read_text(path), str(path), path.parent)

    @staticmethod
    def parse(text: str, name: str, folder: Path | None = None) -> "SavedLayout":
        section = document.parse(text, name)
        if section.get("format") != str(FORMAT):
            message = f"a layout starts with 'format: {FORMAT}'. Add it, or upgrade soilrules."
            raise section.error(["format"], message)
        return SavedLayout(section.validate(Layout), section, folder)

    @property
    def vocabulary(self) -> Path | None:
        if not self.layout.vocabulary:
            return None
        if self.folder is None:
            raise self.text.error(["vocabulary"], "here a layout cannot name a file. Remove it.")
        return self.folder / self.layout.vocabulary

    def checked(self, intake: Intake) -> Layout:
        """Refused at the line of its first mistake. Each doubt comes to name its line."""
        for keys, message in _faults(self.layout, intake):
            raise self.text.error(keys, message)
        tables = []
        for index, table in enumerate(self.layout.tables):
            columns = dict(table.columns)
            for header, column in table.columns.items():
                if column.doubt:
                    place = self.text.locate(["tables", index, "columns", header, "doubt"])
                    doubt = f"{column.doubt} Or settle it at {place}, and remove its 'doubt'."
                    columns[header] = column.model_copy(update={"doubt": doubt})
            tables.append(table.model_copy(update={"columns": columns}))
        place = self.text.locate(["doubts"])
        doubts = [f"{place}: settle this, and remove it: {doubt}" for doubt in self.layout.doubts]
        return self.layout.model_copy(update={"tables": tables, "doubts": doubts})


def _faults(layout: Layout, intake: Intake) -> Iterator[Fault]:
    if layout.is_form and layout.tables:
        yield ["tables"], "a layout is of tables or of a form. Remove 'tables', or the form's keys."
    if layout.sheets and not layout.is_form:
        yield ["sheets"], "'sheets' is for a form. Add its 'cells', or give a table its 'sheet'."
    yield from _scale_faults([], layout.scale, intake)
    for index, table in enumerate(layout.tables):
        yield from _table_faults(["tables", index], table, intake)
    yield from _entry_faults(["cells"], layout.cells, intake)
    for name in filter(intake.vocabulary.is_reading, layout.cells):
        yield ["cells", name], f"'{name}' has several values to a sample. Move it to 'readings'."
    for index, entries in enumerate(layout.readings):
        yield from _entry_faults(["readings", index], entries, intake)
        if kind_by_columns(entries) is None:
            message = (
                "these are not the readings of any test. Give sieve with retained_g or passing, "
                "time_min with hydrometer_reading, or w or wet_mass_g."
            )
            yield ["readings", index], message
    yield from form_faults(layout)


def _scale_faults(keys: Keys, scale: str, intake: Intake) -> Iterator[Fault]:
    if scale and scale not in (scales := intake.vocabulary.scales):
        yield [*keys, "scale"], f"unknown scale '{scale}'. {suggest(scale, scales)}"


def _table_faults(keys: Keys, table: TableLayout, intake: Intake) -> Iterator[Fault]:
    yield from _scale_faults(keys, table.scale, intake)
    rows = {key: getattr(table, key) for key in _TABLE_KEYS if key.endswith("_row")}
    given = [(key, row) for key, row in rows.items() if row]
    for (above, upper), (key, lower) in pairwise(given):
        if lower <= upper:
            yield [*keys, key], f"'{key}' must be after '{above}'. Correct one."
    names: set[str] = set()
    for header, column in table.columns.items():
        if fault := column_fault(column, intake):
            yield [*keys, "columns", header, fault[0]], fault[1]
        if (name := column.name or header) in names:
            yield [*keys, "columns", header], f"two columns are named '{name}'. Rename one."
        names.add(name)
        if table.kind is TableKind.SAMPLES and intake.vocabulary.is_reading(column.input):
            message = f"'{column.input}' is a reading. Give the table's 'kind', or another input."
            yield [*keys, "columns", header], message
    inputs = [column.input for column in table.columns.values()]
    if table.kind not in (TableKind.SAMPLES, kind_by_columns(inputs)):
        yield [*keys, "kind"], f"its columns are not those of {table.kind}. Correct one of them."


def _entry_faults(keys: Keys, entries: Mapping[str, Entry], intake: Intake) -> Iterator[Fault]:
    for name, entry in entries.items():
        if fault := column_fault(Column(input=name, unit=entry.unit), intake):
            yield [*keys, name, fault[0]], fault[1]


def layout_text(layout: Layout, remarks: Mapping[str, str] | None = None) -> str:
    """`remarks` are comments, by a column's header or a form's address."""
    remarks = remarks or {}
    lines = ["# How to read a laboratory's files. Give it with --layout.", f"format: {FORMAT}"]
    lines += [f"{key}: {_yaml(value)}" for key in _SETTINGS if (value := getattr(layout, key))]
    if layout.doubts:
        lines += ["# Settle each of these, and then remove it.", "doubts:"]
        lines += [f"  - {_yaml(doubt)}" for doubt in layout.doubts]
    if layout.tables:
        lines.append("tables:")
    for table in layout.tables:
        lines += _item(list(_table_lines(table, remarks)))
    if layout.is_form:
        lines += _form_lines(layout, remarks)
    return "\n".join(lines) + "\n"


def _table_lines(table: TableLayout, remarks: Mapping[str, str]) -> Iterator[str]:
    for key, comment in _TABLE_KEYS.items():
        value = getattr(table, key)
        is_implied = key == "first_row" and value == max(table.header_row, table.units_row or 0) + 1
        if key in _ALWAYS_SHOWN or (value and not is_implied):
            yield _commented(f"{key}: {_yaml(value)}", comment)
    yield '# Each header, and its input. "" only carries a column along. For more, write'
    yield "# {input: fines, unit: fraction} or {input: location, fill_down: true}."
    yield "columns:"
    for header, column in table.columns.items():
        stated = column.model_dump(exclude_defaults=True)
        value = column.input if set(stated) <= {"input"} else stated
        key = _yaml(header)
        if len(key) > 1000:  # YAML's limit on a key that is not marked as one
            key = f"? {key}\n      "
        yield _commented(f"  {key}: {_yaml(value)}", remarks.get(header, ""))


def _form_lines(layout: Layout, remarks: Mapping[str, str]) -> Iterator[str]:
    def entries(named: Mapping[str, Entry]) -> Iterator[str]:
        for name, entry in named.items():
            stated = entry.model_dump(exclude_defaults=True)
            value = entry.at if set(stated) == {"at"} else stated
            yield _commented(f"{name}: {_yaml(value)}", remarks.get(entry.at, ""))

    yield "# A form, with one sample on each sheet or file. Check every cell against the form."
    if layout.sheets:
        yield f"sheets: {_yaml(layout.sheets)}"
    if layout.cells:
        yield "cells:"
        yield from (f"  {line}" for line in entries(layout.cells))
    if layout.readings:
        yield "readings:"
    for item in layout.readings:
        yield from _item(list(entries(item)))


def _item(lines: list[str]) -> list[str]:
    return [f"  - {lines[0]}", *(f"    {line}" for line in lines[1:])]


def _commented(line: str, comment: str) -> str:
    return f"{line}  # {printable(' '.join(comment.split()))}" if comment else line


def _yaml(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_yaml(k)}: {_yaml(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_yaml, value))}]"
    if isinstance(value, str) and _BARE.fullmatch(value) and value.lower() not in _NOT_TEXT:
        return str(value)
    return json.dumps(value, ensure_ascii=isinstance(value, str) and not value.isprintable())
