"""From a table's cells to measurements."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.intake.cells import CellReader, NumberCells
from soilrules.intake.curves import read_curve_cells
from soilrules.intake.descriptions import IF_PEAT, PeatSearch
from soilrules.intake.headers import Meaning
from soilrules.intake.options import Intake
from soilrules.intake.percentages import WHOLE
from soilrules.rulebook.scope import input_words
from soilrules.samples.measurements import Measurements
from soilrules.soil.curve import Point
from soilrules.soil.findings import Finding
from soilrules.soil.fractions import FRACTIONS
from soilrules.soil.ranges import ABSENT, HUNDRED, NOWHERE, ZERO, Mask, Range, everywhere

_TWO_COLUMNS = (
    "two columns give it, and they differ. Correct one, or drop one with --map 'HEADER='."
)
_NOT_A_FRACTION = (
    "the column holds fractions (0.35 for 35%), and this is too large for one. Correct it, or put "
    "a % after it."
)
_BROKEN = '"{header}" holds the error of a broken formula, and was taken as untested'
_MAY_BE_A_FRACTION = (
    '"{header}" is under 1 and was read as a percentage. If it is a fraction (0.35 for 35%), '
    "correct it"
)


def measure(
    frame: pl.DataFrame, meanings: Mapping[str, Meaning], decimal_comma: bool, intake: Intake
) -> Measurements:
    """Read the cells of the inputs that the run needs. Each row is read by itself."""
    reader = _Reader(frame, CellReader(intake.vocabulary, decimal_comma), intake)
    with np.errstate(all="ignore"):
        for header, meaning in meanings.items():
            if intake.vocabulary.group(meaning.input) in intake.groups:
                reader.column(header, meaning)
        reader.measured.note(reader.stray_fractions(meanings))
        reader.place_sieves()
        reader.measured.note(reader.described_as_peat(meanings))
    return reader.measured


class _Reader:
    def __init__(self, frame: pl.DataFrame, cells: CellReader, intake: Intake) -> None:
        self.frame, self.cells, self.intake = frame, cells, intake
        self.measured = Measurements(frame.height)
        self._sieves: list[tuple[Meaning, Range]] = []
        self._values: dict[str, Range] = {}

    def column(self, header: str, meaning: Meaning) -> None:
        spec = self.intake.spec(meaning.input)
        if meaning.input == "grading":
            read_curve_cells(self.frame[header], self.cells, self.measured)
        elif input_words(spec):
            self._words(self.frame[header], meaning.input)
        elif spec.kind == "number":
            read = self._numbers(header, meaning)
            if meaning.size:
                self._sieves.append((meaning, read.values))
            else:
                self._keep(meaning.input, read)

    def _numbers(self, header: str, meaning: Meaning) -> NumberCells:
        name, column = meaning.input, self.frame[header]
        read = self.cells.numbers(column, name, self.intake.spec(name), meaning.factor)
        self.measured.note(Finding(rows, (name,), cause) for rows, cause in read.faults)
        if column.dtype == pl.String and not everywhere(read.values.present):
            broken = column.is_in(self.intake.vocabulary.words["broken"])
            rows = broken.fill_null(False).to_numpy()
            self.measured.note(
                [Finding(rows, (name,), _BROKEN.format(header=header), level="warning")]
            )
        if meaning.at_most is not None:
            large = read.values.lo > meaning.at_most * meaning.factor
            self.measured.note([Finding(large, (name,), _NOT_A_FRACTION)])
            read = replace(read, values=read.values.where(~large, ABSENT))
        self._values[header] = read.values
        return read

    def _keep(self, name: str, read: NumberCells) -> None:
        measured = self.measured
        earlier, marked = measured.numbers.get(name), measured.non_plastic.get(name, NOWHERE)
        if earlier is None:
            measured.numbers[name], measured.non_plastic[name] = read.values, read.non_plastic
            return
        clash = earlier.differs(read.values, 0)
        clash = clash | marked & (read.values.lo > 0) | read.non_plastic & (earlier.lo > 0)
        measured.note([Finding(clash, (name,), _TWO_COLUMNS)])
        measured.numbers[name] = earlier.otherwise(read.values)
        measured.non_plastic[name] = marked | read.non_plastic

    def _words(self, column: pl.Series, name: str) -> None:
        words, unknown, cause = self.cells.text(column, name, self.intake.spec(name))
        self.measured.note([Finding(unknown, (name,), cause)])
        if (earlier := self.measured.words.get(name)) is None:
            self.measured.words[name] = words
            return
        for word in input_words(self.intake.spec(name)):
            clash = words.among([word]).sure & ~earlier.among([word, ""]).sure
            self.measured.note([Finding(clash, (name,), _TWO_COLUMNS)])
        later = words.codes + len(earlier.options)
        codes = np.where(earlier.among([""]).sure, later, earlier.codes)
        self.measured.words[name] = replace(
            words, codes=codes, options=[*earlier.options, *words.options]
        )

    def place_sieves(self) -> None:
        """As points of percent passing."""
        retained = ZERO
        for meaning, values in sorted(self._sieves, key=lambda sieve: -(sieve[0].size or 0)):
            if meaning.sense == "retained":
                self.measured.note(
                    [Finding(values.hi < 0, (meaning.input,), "it cannot be negative.")]
                )
                retained = retained + values.otherwise(ZERO)
                values = retained.where(values.present, ABSENT)
            passing = HUNDRED - values if meaning.sense else values
            self.measured.points.append(Point(meaning.size, passing, (meaning.input,)))

    def described_as_peat(self, meanings: Mapping[str, Meaning]) -> Iterator[Finding]:
        """Unless a column says outright whether it is."""
        if "peat" not in self.intake.groups:
            return
        stated = self.measured.words.get("peat")
        for header in (h for h, meaning in meanings.items() if meaning.input == "description"):
            rows = PeatSearch(self.intake.vocabulary).rows(self.frame[header])
            if stated is not None:
                rows = rows & stated.among([""]).sure
            yield Finding(rows, ("peat",), f"it is described as peat. {IF_PEAT}", level="warning")

    def stray_fractions(self, meanings: Mapping[str, Meaning]) -> Iterator[Finding]:
        """Rows that would have been queried alone, in a table whose other rows are in percent."""
        grading = {h: m for h, m in meanings.items() if m.size or m.input in FRACTIONS}
        told, has_a_percentage = np.zeros((2, self.frame.height), bool)
        for header in grading.keys() & self._values.keys():
            has_a_percentage |= self._values[header].hi > WHOLE
        for header, values in self._values.items():
            meaning = meanings[header]
            if header not in grading and meaning.input not in ("pl", "pi"):
                continue
            if not (rows := self._under_one(header, meaning, values)).any():
                continue
            if header in grading:
                rows = rows & self._grading_is_doubtful(meaning, has_a_percentage) & ~told
                told = told | rows
            elif meaning.input == "pi":
                rows = rows & ~(self._has("ll") & self._has("pl"))
            cause = _MAY_BE_A_FRACTION.format(header=header)
            yield Finding(rows, (meaning.input,), cause, level="warning")

    def _under_one(self, header: str, meaning: Meaning, values: Range) -> Mask:
        if meaning.unit_stated or meaning.factor != 1 or not (rows := values.hi < 1).any():
            return NOWHERE
        rows = rows & (values.lo > 0)
        if self.frame[header].dtype == pl.String and rows.any():
            rows &= ~self.frame[header].str.contains("%").fill_null(False).to_numpy()
        return rows

    def _has(self, name: str) -> Mask:
        return self.measured.numbers.get(name, ABSENT).present

    def _grading_is_doubtful(self, meaning: Meaning, has_a_percentage: Mask) -> Mask:
        if meaning.input != "fines":
            return ~has_a_percentage
        # Nobody tests the limits of so few fines, and without the sand no sum checks them.
        return ~has_a_percentage | (self._has("ll") & ~self._has("sand"))
