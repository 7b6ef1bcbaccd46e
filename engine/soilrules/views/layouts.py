"""A layout in words, as a person would check it."""

from collections.abc import Iterator

from soilrules.formats.grid import column_letters
from soilrules.intake.layout import TableKind, TableLayout
from soilrules.intake.preview import ColumnPreview, Preview, TablePreview
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import counted, printable

_WIDEST = 36
_LONGEST_VALUE = 16


def preview_text(preview: Preview) -> str:
    lines = [line for table in preview.tables for line in (*_table_lines(table), "")]
    for title, items in (("Notes", preview.notes), ("In doubt", preview.doubts)):
        if items:
            lines += [title, *(f"  {item}" for item in items), ""]
    if not preview.doubts:
        lines.append("Nothing is in doubt.")
    return "\n".join(map(printable, lines)).strip()


def remarks(preview: Preview) -> dict[str, str]:
    """For a layout's comments: by header, or a form's address, what was found there."""
    found: dict[str, str] = {}
    for column in (column for table in preview.tables for column in table.columns):
        if preview.layout.is_form:
            found[column.place] = ": ".join(filter(None, [column.header, _values(column)]))
        else:
            found.setdefault(column.header, _values(column))
    return found


def _table_lines(found: TablePreview) -> Iterator[str]:
    yield f"{found.name}: {counted(found.rows, 'row')}"
    if found.table:
        yield f"  {_description(found.table)}"
    yield from (f"  {note}" for note in found.notes)
    rows = [["Cell", "Header", "Read as", "Unit", "First values"]]
    rows += [
        [c.place, _cut(c.header, _WIDEST), _meaning(c), c.unit, _values(c)] for c in found.columns
    ]
    widths = [max(len(row[k]) for row in rows) for k in range(len(rows[0]))]
    yield ""
    for row in rows:
        cells = (cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        yield f"  {'  '.join(cells)}".rstrip()


def _description(table: TableLayout) -> str:
    what = "Samples" if table.kind is TableKind.SAMPLES else f"Readings ({table.kind})"
    parts = []
    for name, row in (
        ("headings", table.group_row),
        ("header", table.header_row),
        ("units", table.units_row),
    ):
        if row and table.first_row:
            where = f"column {column_letters(row - 1)}" if table.across else f"row {row}"
            parts.append(f"{name} in {where}")
    parts.append("decimal commas" if table.decimal_mark == "," else "decimal points")
    if table.scale and any(column.input in FRACTIONS for column in table.columns.values()):
        parts.append(f"fractions on the {table.scale} scale")
    return f"{what}: {', '.join(parts)}."


def _meaning(found: ColumnPreview) -> str:
    column = found.column
    details = [column.holds, "filled down" if column.fill_down else ""]
    meaning = ", ".join(filter(None, [column.input or "(carried along)", *details]))
    return f"{meaning} ?" if column.doubt else meaning


def _values(column: ColumnPreview) -> str:
    return " | ".join(_cut(value, _LONGEST_VALUE) for value in column.values)


def _cut(text: str, most: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else f"{text[: most - 1]}…"
