"""Some rows and their table's layout, made into measurements. Nothing is judged here."""

from collections.abc import Iterator, Mapping
from typing import Any

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import to_frame
from soilrules.formats.text import as_text
from soilrules.intake.columns import meaning_of
from soilrules.intake.headers import Meaning
from soilrules.intake.layout import TableLayout
from soilrules.intake.measurement import measure
from soilrules.intake.options import Intake
from soilrules.intake.rows import Rows
from soilrules.intake.table import LabTable
from soilrules.intake.table_survey import SCALE_COLUMN, is_texture
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.soil.findings import Finding
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import suggest


def tabulate(source: str, rows: Rows, layout: TableLayout, intake: Intake) -> LabTable:
    _refuse_doubts(source, layout, intake)
    read = {column.name or header: column for header, column in layout.columns.items()}
    meanings = {
        name: meaning_of(read[name], intake)
        for name in rows.frame.columns
        if name in read and read[name].input
    }
    decimal_comma = layout.decimal_mark == ","
    measured = measure(rows.frame, meanings, decimal_comma, intake)
    scale = intake.options.scale or layout.scale or intake.vocabulary.default_scale
    measured.note([*rows.findings, *_on_another_scale(rows, scale, intake)])
    notes = tuple(rows.notes)
    return LabTable(
        source, rows.frame, meanings, measured, scale, decimal_comma, notes, rows.places
    )


def _refuse_doubts(source: str, layout: TableLayout, intake: Intake) -> None:
    doubted = {
        header: column.doubt
        for header, column in layout.columns.items()
        if column.doubt and intake.reads_any([column.input])
    }
    for doubt in doubted.values():
        columns = ", ".join(f'"{header}"' for header, other in doubted.items() if other == doubt)
        raise SoilrulesError(f"{source}, column {columns}: {doubt}")


def _on_another_scale(rows: Rows, scale: str, intake: Intake) -> Iterator[Finding]:
    if SCALE_COLUMN in rows.frame.columns and not intake.options.scale:
        other = as_text(rows.frame[SCALE_COLUMN]).ne_missing(scale).to_numpy()
        cause = f'its "{SCALE_COLUMN}" is not {scale}, as the table is. Run it apart.'
        yield Finding(other, FRACTIONS, cause)


def one_sample(values: Mapping[str, Any], intake: Intake) -> LabTable:
    """Its values are under the inputs' own names, and in their own units."""
    vocabulary, meanings = intake.vocabulary, {}
    for name in values:
        size = vocabulary.sieve_size(name)
        if not size and (name not in intake.inputs or vocabulary.is_reading(name)):
            hint = suggest(name, [*intake.inputs, "passing_0.075mm"])
            raise SoilrulesError(f"unknown input '{name}'. {hint}")
        meanings[name] = Meaning(sieve_input(size) if size else name, size=size, unit_stated=True)
    frame = to_frame({name: [value] for name, value in values.items()} or {"sample": [None]})
    given = {name for name, value in values.items() if value is not None and str(value).strip()}
    usual = vocabulary.texture_scale if is_texture(given, intake) else vocabulary.default_scale
    measured = measure(frame, meanings, False, intake)
    return LabTable("", frame, meanings, measured, intake.options.scale or usual)
