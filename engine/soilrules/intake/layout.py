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

    input: str = Field(default="", description="Empty if the column is only carried along.")
    unit: str = Field(default="", description="Empty for the input's own unit.")
    holds: Literal["", "cumulative retained", "individual retained"] = Field(
        default="", description="For a sieve that is not in percent passing."
    )
    at_most: float | None = Field(default=None, description="A larger cell is in some other unit.")
    fill_down: bool = Field(default=False, description="An empty cell takes the value above it.")
    name: str = Field(default="", description="Its header in the results, if not the one typed.")
    doubt: str = Field(
        default="", description="A run that needs the column stops until this is removed."
    )

    @model_validator(mode="before")
    @classmethod
    def _from_a_name(cls, data: Any) -> Any:
        return {"input": data} if isinstance(data, str) else data


class TableLayout(Spec):
    """One table. Rows count from 1; with `across`, they are the sheet's columns."""

    file: str = Field(default="", description="Preferred for a file of this name.")
    sheet: str = Field(default="", description="A name, or a pattern with *.")
    kind: TableKind = TableKind.SAMPLES
    across: bool = Field(default=False, description="It has a column for each sample.")
    group_row: int | None = Field(
        default=None, ge=1, description="Of headings over several columns."
    )
    header_row: int = Field(default=1, ge=1)
    units_row: int | None = Field(default=None, ge=1)
    first_row: int | None = Field(
        default=None, ge=1, description="Without it, the one below the header."
    )
    decimal_mark: Literal[".", ","] = "."
    scale: str = Field(default="", description="Of its named fractions.")
    leave_out: list[str] = Field(default=[], description="Rows that start with one of these texts.")
    keep: list[str] = Field(
        default=[], description="Samples whose names look like summaries or notes."
    )
    columns: dict[str, Column] = Field(min_length=1)


class Entry(Spec):
    """Where a form has one input. In a file, a cell or a range alone will do."""

    at: str = Field(default="", description="A cell such as C3, or a range such as A9:A15.")
    value: str = Field(
        default="", description="In place of `at`, for what the form does not state."
    )
    unit: str = Field(default="", description="Empty for the input's own unit.")

    @model_validator(mode="before")
    @classmethod
    def _from_an_address(cls, data: Any) -> Any:
        return {"at": data} if isinstance(data, str) else data


class Layout(Spec):
    """Of tables, or of a form, which has one sample on each sheet or file."""

    format: int = Field(default=FORMAT, ge=1, le=FORMAT)
    encoding: str = ""
    scale: str = Field(default="", description="Of named fractions, in every table.")
    join: bool = False
    vocabulary: str = Field(
        default="", description="A file of further spellings, from this one's folder."
    )
    map: dict[str, str] = Field(default={}, description="As --map, for AGS and DIGGS files.")
    doubts: list[str] = Field(default=[], description="A run stops until these are removed.")

    tables: list[TableLayout] = Field(default=[])

    sheets: Annotated[str | list[str], Field(union_mode="left_to_right")] = Field(
        default=[], description="The form's sheets: a name, a pattern with *, or a list."
    )
    cells: dict[str, Entry] = Field(default={})
    readings: list[dict[str, Entry]] = Field(default=[])

    @property
    def is_form(self) -> bool:
        return bool(self.cells or self.readings)
