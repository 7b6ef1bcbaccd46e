"""Columns that hold 0.35 for 35%. The certain are converted, and the rest are queried."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import polars as pl

from soilrules.intake.cells import CellReader
from soilrules.intake.headers import Meaning
from soilrules.intake.options import Intake
from soilrules.intake.view import View
from soilrules.soil.fractions import FRACTIONS

WHOLE = 1.02
"""One, with rounding."""
_ENOUGH_TO_DOUBT = 3  # values under 1, in a column whose fellows are in percent


@dataclass(frozen=True)
class _Evidence:
    """What one column of percentages shows."""

    input: str
    group: str
    is_sieve: bool
    is_empty: bool
    in_percent: bool
    """It has a large value, or its unit is stated."""
    is_small: bool
    """It has values above zero, and none is large."""
    decimals: int
    """How many of its values are not whole."""
    least_percent: float | None
    """No real percentage is smaller, if the input has such a bound."""


@dataclass(frozen=True)
class Percentages:
    meanings: Mapping[str, Meaning]
    view: View
    decimal_comma: bool
    is_texture: bool
    intake: Intake

    @cached_property
    def _columns(self) -> dict[str, _Evidence]:
        return {
            header: self._evidence(self.view.values[header], meaning)
            for header, meaning in self.meanings.items()
            if header in self.view.values and self.intake.spec(meaning.input).unit == "%"
        }

    def _evidence(self, column: pl.Series, meaning: Meaning) -> _Evidence:
        spec = self.intake.spec(meaning.input)
        cells = CellReader(self.intake.vocabulary, self.decimal_comma)
        values = cells.numbers(column, meaning.input, spec, meaning.factor).values.lo
        values = values[np.isfinite(values)]
        least = getattr(spec, "fraction_up_to", None)
        has_signs = column.dtype == pl.String and column.str.contains("%").any()
        stated = meaning.unit_stated or meaning.factor != 1 or has_signs
        in_percent = bool(stated or values.max(initial=0) > (least or WHOLE))
        return _Evidence(
            meaning.input,
            self.intake.vocabulary.group(meaning.input),
            is_sieve=meaning.size is not None,
            is_empty=not values.size,
            in_percent=in_percent,
            is_small=not in_percent and bool(values.any()),
            decimals=int(np.count_nonzero(values % 1)),
            least_percent=least,
        )

    @cached_property
    def _tested(self) -> set[str]:
        return {column.input for column in self._columns.values() if not column.is_empty}

    @cached_property
    def _groups_in_percent(self) -> set[str]:
        return {column.group for column in self._columns.values() if column.in_percent}

    @cached_property
    def _fractions_are_complete(self) -> bool:
        """Then their sum shows which unit they are in."""
        tested = self._tested
        if self.is_texture and {"sand", "silt", "clay"} <= tested:
            return True
        return {"gravel", "sand"} <= tested and ("fines" in tested or {"silt", "clay"} <= tested)

    def _can_be_nothing_else(self, column: _Evidence) -> bool:
        return column.is_small and column.decimals > 0 and column.least_percent is not None

    def _is_certain(self, column: _Evidence) -> bool:
        if self._can_be_nothing_else(column):
            return True
        if not column.is_small or column.group in self._groups_in_percent:
            return False
        if column.input == "pi":
            return any(map(self._can_be_nothing_else, self._columns.values()))
        return column.input in FRACTIONS and self._fractions_are_complete

    def _is_checked_by_others(self, column: _Evidence) -> bool:
        """A sum, a difference or the rest of the curve would show a wrong unit up."""
        if column.input == "pi":
            return {"ll", "pl"} <= self._tested
        return column.is_sieve or (column.input in FRACTIONS and self._fractions_are_complete)

    def _is_doubtful(self, column: _Evidence) -> bool:
        if not column.is_small or self._is_certain(column):
            return False
        if column.group not in self._groups_in_percent:
            return column.decimals > 0
        if self._is_checked_by_others(column):
            return False
        if column.input == "fines" and "ll" in self._tested:
            return column.decimals > 0  # nobody tests the limits of so few fines
        return column.decimals >= (2 if column.input == "pi" else _ENOUGH_TO_DOUBT)

    def converted(self) -> dict[str, Meaning]:
        return {
            header: replace(
                self.meanings[header], factor=100, at_most=column.least_percent or WHOLE
            )
            for header, column in self._columns.items()
            if self._is_certain(column)
        }

    def doubts(self) -> dict[str, str]:
        """By header. The columns of one group share one query, so that one answer settles it."""
        doubted = {h: column for h, column in self._columns.items() if self._is_doubtful(column)}
        found = {}
        for header, column in doubted.items():
            alike = {h: other.input for h, other in doubted.items() if other.group == column.group}
            flags = " ".join(f"--map '{h}={name}:fraction'" for h, name in alike.items())
            found[header] = (
                "no value is above 1, so these may be fractions (0.35 for 35%). If they are, "
                f"add {flags}. If they are percentages, write :percent instead."
            )
        return found
