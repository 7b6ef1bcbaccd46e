"""Deciding, for a whole table, what its columns hold: inputs, units, decimal mark and scale."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import check_cells
from soilrules.formats.text import as_text
from soilrules.intake.cells import CellReader
from soilrules.intake.headers import IDENTITY, HeaderReader, Meaning
from soilrules.intake.spelling import squash
from soilrules.intake.table import LabTable
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.soil.fractions import FRACTIONS
from soilrules.soil.limits import LIMITS
from soilrules.wording import abridged, suggest

RETAINED = ("cumulative", "individual")
SCALE_COLUMN = "fraction_scale"
"""Our own output says here which scale its fractions are on, if not the usual one."""
_ONE = 1.02  # a whole, with rounding


@dataclass(frozen=True)
class ReadOptions:
    mapping: Mapping[str, str] = field(default_factory=dict)
    scale: str | None = None
    retained: str | None = None
    sheet: Sequence[str] = ()
    join: bool = False
    encoding: str | None = None


@dataclass(frozen=True)
class Interpreter:
    vocabulary: Vocabulary
    inputs: Mapping[str, schema.Input]
    groups: Collection[str]
    """The groups of inputs that the run reads. Doubts about others do not stop it."""
    options: ReadOptions

    def __post_init__(self) -> None:
        for flag, value, known in (
            ("scale", self.options.scale, self.vocabulary.scales),
            ("retained", self.options.retained, RETAINED),
        ):
            if value is not None and value not in known:
                raise SoilrulesError(f"--{flag}: unknown choice '{value}'. {suggest(value, known)}")

    @cached_property
    def headers(self) -> HeaderReader:
        return HeaderReader(self.vocabulary, self.inputs, self.options.mapping)

    def table(self, source: str, frame: pl.DataFrame, commas_likely: bool = False) -> LabTable:
        check_cells(frame, source)
        meanings = self._retained(
            self._beside_a_pan(self.headers.read(frame.columns, source), frame), source
        )
        doubts = self.headers.near_misses(h for h in frame.columns if h not in meanings)
        table = LabTable(source, frame, meanings, self.scale(meanings, frame), notes=tuple(doubts))
        return self.in_percent(replace(table, decimal_comma=_decimal_comma(table, commas_likely)))

    def preview(self, source: str, frame: pl.DataFrame) -> LabTable:
        """The plain meanings of a table that may not be wanted, so nothing in it stops the run."""
        found = {header: name for header in frame.columns for name in self.headers.named([header])}
        try:
            return LabTable(source, frame, self.headers.read(frame.columns, source))
        except SoilrulesError:
            return LabTable(
                source, frame, {header: Meaning(name) for header, name in found.items()}
            )

    def rescaled(self, table: LabTable) -> LabTable:
        """Joined to limits, a table of sand, silt and clay is no longer one of texture."""
        texture = table.scale == self.vocabulary.texture_scale
        return replace(table, scale=self.scale(table.meanings, table.frame)) if texture else table

    def reads_any(self, inputs: Iterable[str]) -> bool:
        return any(self.vocabulary.group(name) in self.groups for name in inputs)

    def retained(self, source: str, header: str) -> str:
        if not self.options.retained:
            raise SoilrulesError(
                f'{source}, column "{header}": percent retained may be cumulative, or on that '
                "sieve alone. Say which, with --retained cumulative or --retained individual."
            )
        return self.options.retained

    def require_measurements(self, table: LabTable) -> LabTable:
        """The table, less the meanings of columns that only make sense down the rows."""
        meanings = {
            h: m for h, m in table.meanings.items() if not self.vocabulary.is_reading(m.input)
        }
        if all(meaning.input in IDENTITY for meaning in meanings.values()):
            headers = abridged((f'"{header}"' for header in table.frame.columns), 12)
            raise SoilrulesError(
                f"{table.source}: no column was recognised as a measurement (it has {headers}). "
                "Name them with --map, as in --map 'Limit A=ll'."
            )
        return replace(table, meanings=meanings)

    def scale(self, meanings: Mapping[str, Meaning], frame: pl.DataFrame) -> str:
        if not self.options.scale and SCALE_COLUMN in frame.columns and frame.height:
            stated = as_text(frame[SCALE_COLUMN]).unique().to_list()
            if stated[1:] or stated[0] not in self.vocabulary.scales:
                raise SoilrulesError(
                    f'column "{SCALE_COLUMN}" must name one scale in every row. Give --scale.'
                )
            return str(stated[0])
        names = {meaning.input for meaning in meanings.values()}
        graded = any(meaning.size for meaning in meanings.values())
        others = names & {"gravel", "fines", "grading", *LIMITS}
        texture = len(names & {"sand", "silt", "clay"}) >= 2 and not (others or graded)
        return self.options.scale or (
            self.vocabulary.texture_scale if texture else self.vocabulary.default_scale
        )

    def _beside_a_pan(
        self, meanings: dict[str, Meaning], frame: pl.DataFrame
    ) -> dict[str, Meaning]:
        """Nothing passes a pan, so sieves beside a filled one are not percent passing."""
        words = set(map(squash, self.vocabulary.words["pan"])) - {"base", "0"}
        pans = [as_text(column.head(1000)) for column in frame if squash(column.name) in words]
        if not any(pan.str.contains("[1-9]").any() for pan in pans):
            return meanings
        unsaid = [
            header
            for header, meaning in meanings.items()
            if meaning.size and not meaning.sense and meaning.rank >= 0
            if not self.headers.sieves.mentions(header, "passing")
        ]
        return meanings | {header: replace(meanings[header], sense="retained") for header in unsaid}

    def _retained(self, meanings: dict[str, Meaning], source: str) -> dict[str, Meaning]:
        unsure = [header for header, meaning in meanings.items() if meaning.sense == "retained"]
        plain = any(meaning.size and meaning.sense != "retained" for meaning in meanings.values())
        if plain and not self.options.retained:
            return {header: m for header, m in meanings.items() if header not in unsure}
        if unsure and self.retained(source, unsure[0]) == "cumulative":
            return meanings | {h: replace(meanings[h], sense="cumulative") for h in unsure}
        return meanings

    def in_percent(self, table: LabTable) -> LabTable:
        """Find percent columns that hold 0.35 for 35%. Convert the certain, and query the rest."""
        cells = CellReader(self.vocabulary, table.decimal_comma)
        values: dict[str, np.ndarray] = {}
        small, large = [], set()
        for header, meaning in table.meanings.items():
            spec = self.inputs.get(meaning.input, self.inputs["fines"])
            group = self.vocabulary.group(meaning.input)
            if spec.unit != "%" or group not in self.groups:
                continue
            column = table.frame[header].drop_nulls().head(10_000)
            read = cells.numbers(column, meaning.input, spec, meaning.factor).values
            values[header] = known = read.lo[np.isfinite(read.lo)]
            signed = column.dtype == pl.String and column.str.contains("%").any()
            settled = meaning.unit_stated or meaning.factor != 1 or signed
            if settled or known.max(initial=0) > (getattr(spec, "fraction_up_to", None) or _ONE):
                large.add(group)
            elif known.any():
                small.append(header)

        def parts(header: str) -> int:
            return int(np.count_nonzero(values[header] % 1))

        names = {table.meanings[header].input for header in values if values[header].size}
        certain = [h for h in small if parts(h) and self._never_small(table.meanings[h].input)]
        if certain and "limits" not in large:
            certain += [h for h in table.headers("pi") if h in small]
        summed = {"gravel", "sand"} <= names and ("fines" in names or {"silt", "clay"} <= names)
        summed |= table.scale == self.vocabulary.texture_scale and {"sand", "silt", "clay"} <= names
        if summed and "grading" not in large:
            certain += [header for header in table.headers(*FRACTIONS) if header in small]
        doubted = []
        for header in (header for header in small if header not in certain):
            meaning = table.meanings[header]
            # A sum, a difference or the rest of the curve would show these up.
            checked = meaning.size or (summed and meaning.input in FRACTIONS)
            checked = checked or (meaning.input == "pi" and {"ll", "pl"} <= names)
            alone = self.vocabulary.group(meaning.input) not in large
            least = 1 if alone or (meaning.input == "fines" and "ll" in names) else 3
            least = min(least, 2) if meaning.input == "pi" else least
            if parts(header) >= least and (alone or not checked):
                doubted.append(header)
        if doubted:
            raise _fraction_query(table, doubted)
        scaled = {header: replace(table.meanings[header], factor=100) for header in certain}
        return replace(table, meanings={**table.meanings, **scaled})

    def _never_small(self, name: str) -> bool:
        return getattr(self.inputs.get(name), "fraction_up_to", None) is not None


def _fraction_query(table: LabTable, headers: list[str]) -> SoilrulesError:
    flags = " ".join(f"--map '{h}={table.meanings[h].input}:fraction'" for h in headers)
    columns = ", ".join(f'"{header}"' for header in headers)
    return SoilrulesError(
        f"{table.source}, column {columns}: no value is above 1, so these may be fractions (0.35 "
        f"for 35%). If they are, add {flags}. If they are percentages, write :percent instead."
    )


def _decimal_comma(table: LabTable, likely: bool) -> bool:
    """Whether some cell has a comma that can only be a decimal mark, and none such a point."""
    headers = [h for h in table.meanings if table.frame.schema[h] == pl.String]
    if not headers:
        return False
    cells = pl.concat([table.frame[header].head(1000).rename("") for header in headers])
    decimal = r"^\s*(0MARK\d+|\d+MARK(\d\d?|\d{4,}))\s*%?\s*$"
    commas, points = (cells.str.contains(decimal.replace("MARK", m)).any() for m in (",", r"\."))
    return bool((commas or (likely and cells.str.contains(",").any())) and not points)
