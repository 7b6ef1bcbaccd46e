"""The layout: every judgement about how some files are read, as one value that a user can save."""

from enum import StrEnum
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from soilrules.rulebook.schema import Spec

FORMAT = 1


class TableKind(StrEnum):
    """What a row of a table is. Readings are reduced in this order."""

    SAMPLES = "samples"
    GRADING = "grading"
    SIEVING = "sieving"
    HYDROMETER = "hydrometer"
    LIMITS = "limits"
    COMPACTION = "compaction"


class Column(Spec):
    """What one column holds. In a file, an input's name alone will do."""

    input: str = Field("", description="Empty if the column is only carried along.")
    unit: str = Field("", description="Empty for the input's own unit.")
    holds: Literal["", "cumulative retained", "individual retained"] = Field(
        "", description="For a sieve that is not in percent passing."
    )
    at_most: float | None = Field(None, description="A larger cell is in some other unit.")
    fill_down: bool = Field(False, description="An empty cell takes the value above it.")
    name: str = Field("", description="Its header in the results, if not the one typed.")
    doubt: str = Field("", description="A run that needs the column stops until this is removed.")

    @model_validator(mode="before")
    @classmethod
    def _from_a_name(cls, data: Any) -> Any:
        return {"input": data} if isinstance(data, str) else data


class TableLayout(Spec):
    """One table. Rows count from 1; with `across`, they are the sheet's columns."""

    file: str = Field("", description="Preferred for a file of this name.")
    sheet: str = Field("", description="A name, or a pattern with *.")
    kind: TableKind = TableKind.SAMPLES
    across: bool = Field(False, description="It has a column for each sample.")
    group_row: int | None = Field(None, ge=1, description="Of headings over several columns.")
    header_row: int = Field(1, ge=1)
    units_row: int | None = Field(None, ge=1)
    first_row: int | None = Field(None, ge=1, description="Without it, the one below the header.")
    decimal_mark: Literal[".", ","] = "."
    scale: str = Field("", description="Of its named fractions.")
    leave_out: list[str] = Field([], description="Rows that start with one of these texts.")
    keep: list[str] = Field([], description="Samples whose names look like summaries or notes.")
    columns: dict[str, Column] = Field(min_length=1)


class Entry(Spec):
    """Where a form has one input. In a file, a cell or a range alone will do."""

    at: str = Field("", description="A cell such as C3, or a range such as A9:A15.")
    value: str = Field("", description="In place of `at`, for what the form does not state.")
    unit: str = Field("", description="Empty for the input's own unit.")

    @model_validator(mode="before")
    @classmethod
    def _from_an_address(cls, data: Any) -> Any:
        return {"at": data} if isinstance(data, str) else data


class Layout(Spec):
    """Of tables, or of a form, which has one sample on each sheet or file."""

    format: int = Field(FORMAT, ge=1, le=FORMAT)
    encoding: str = ""
    scale: str = Field("", description="Of named fractions, in every table.")
    join: bool = False
    vocabulary: str = Field("", description="A file of further spellings, from this one's folder.")
    map: dict[str, str] = Field({}, description="As --map, for AGS and DIGGS files.")
    doubts: list[str] = Field([], description="A run stops until these are removed.")

    tables: list[TableLayout] = []

    sheets: Annotated[str | list[str], Field(union_mode="left_to_right")] = Field(
        [], description="The form's sheets: a name, a pattern with *, or a list."
    )
    cells: dict[str, Entry] = {}
    readings: list[dict[str, Entry]] = []

    @property
    def is_form(self) -> bool:
        return bool(self.cells or self.readings)
