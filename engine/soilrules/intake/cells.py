"""Cells as people type them: `35%`, `35,5`, `<5`, `NP`, a dash."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import polars as pl

from soilrules.algebra.columns import Words
from soilrules.formats.text import as_text, coded
from soilrules.intake.spelling import squash
from soilrules.rulebook import schema
from soilrules.rulebook.nodes import YES
from soilrules.rulebook.scope import input_words
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.samples.merging import CONFLICTING
from soilrules.soil.ranges import NOWHERE, TICKS, Floats, Mask, Range, anywhere
from soilrules.wording import english_list

CONFLICT = " | "
"""In our own output, joins values that were reported for one sample and differ."""

FAILED = "error: "
"""In our own output, starts a cell that holds the reason why readings gave no value."""

_NUMBER = re.compile(
    r"(?P<bound><=|>=|[<>≤≥]|)\s*"
    r"(?P<digits>[-+]?(?:[0-9][0-9.,' ]{0,30}|[.,][0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?)\s*"
    r"(?P<unit>[^0-9]{0,12}[0-9]?)"
)
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_DASHES = re.compile(r"[-‐‑‒–—―−_─━╌╍┄┅⁃⎯⏤⸺⸻﹘﹣－ーｰㅡ־ـ\s]*|\.")
_UNREADABLE = "cannot read it as a number. Correct it, or empty the cell if it was not tested."
_UNCALCULATED = (
    "it is a formula with no stored value. Open the file in a spreadsheet program, and save it."
)
_AMBIGUOUS = "its separator could mark decimals or thousands. Write it without a thousands mark."
_MAX_REASONS = 50  # each costs a pass over the column
_NON_PLASTIC = "non-plastic"


@dataclass(frozen=True)
class NumberCells:
    values: Range
    non_plastic: Mask
    faults: list[tuple[Mask, str]]


def _ends(bound: str, value: float) -> tuple[float, float]:
    match bound:
        case "<":
            return -np.inf, value - 1 / TICKS
        case "<=" | "≤":
            return -np.inf, value
        case ">":
            return value + 1 / TICKS, np.inf
        case ">=" | "≥":
            return value, np.inf
    return value, value


def _floats(column: pl.Series) -> Floats:
    """NaN where a cell is empty or no number. Polars fills these in quicker than `to_numpy`."""
    if column.dtype != pl.Float64:
        column = column.cast(pl.Float64, strict=False)
    if column.null_count():
        column = column.zip_with(column.is_not_null(), pl.Series([np.nan]))
    return column.to_numpy()


def _few_reasons(remarks: tuple[str, ...]) -> tuple[str, ...]:
    """Past the first of many different remarks, the rest share one."""
    reasons = list(dict.fromkeys(remarks))
    told = {"", _NON_PLASTIC, *reasons[:_MAX_REASONS]}
    return tuple(remark if remark in told else "the cell gives the reason." for remark in remarks)


@lru_cache(maxsize=256)
def _squashed(words: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(squash, words))


class CellReader:
    def __init__(self, vocabulary: Vocabulary, decimal_comma: bool = False) -> None:
        self.vocabulary, self.decimal_comma = vocabulary, decimal_comma
        self.words = {role: _squashed(tuple(words)) for role, words in vocabulary.words.items()}

    def untested(self, text: str) -> bool:
        return bool(_DASHES.fullmatch(text)) or squash(text) in self.words["untested"]

    def numbers(
        self, column: pl.Series, name: str, spec: schema.Input, factor: float = 1
    ) -> NumberCells:
        """Polars reads the plain numbers, and Python each different text that is left."""
        values, odd = self._plain_numbers(column)
        if factor != 1:
            values = values * factor
        if not anywhere(odd):
            return NumberCells(Range.exact(values), NOWHERE, [])
        rows = np.flatnonzero(odd)
        texts, codes = coded(as_text(column.gather(rows)))
        lo, hi, remarks = zip(*(self.number(t, name, spec, factor) for t in texts), strict=True)

        def spread(by_text: Sequence[Any], elsewhere: np.ndarray) -> np.ndarray:
            whole = elsewhere.copy()
            whole[rows] = np.array(by_text)[codes]
            return whole

        lows = spread(lo, values)
        highs = lows if np.array_equal(lo, hi, equal_nan=True) else spread(hi, values)
        remarks, unmarked = _few_reasons(remarks), np.zeros(len(values), bool)
        marked = {
            remark: spread([other == remark for other in remarks], unmarked)
            for remark in dict.fromkeys(filter(None, remarks))
        }
        non_plastic = marked.pop(_NON_PLASTIC, NOWHERE)
        return NumberCells(Range(lows, highs), non_plastic, [(m, r) for r, m in marked.items()])

    def _plain_numbers(self, column: pl.Series) -> tuple[Floats, Mask]:
        """The numbers, and the rows that hold something else."""
        if column.dtype == pl.Float64 or column.dtype.is_integer():
            values = _floats(column)
            return values, np.isinf(values)
        column = as_text(column)
        digits = column.str.replace(",", ".", literal=True) if self.decimal_comma else column
        values = _floats(digits)
        odd = ~np.isfinite(values)
        if self.decimal_comma:
            odd |= column.str.contains(".", literal=True).fill_null(False).to_numpy()
        if column.null_count():
            odd &= column.is_not_null().to_numpy()
        return values, odd

    def number(
        self, text: str, name: str, spec: schema.Input, factor: float = 1
    ) -> tuple[float, float, str]:
        """The two ends of one cell's value, and what is the matter with it."""
        if text.startswith(FAILED):
            return np.nan, np.nan, text.removeprefix(FAILED)
        if CONFLICT in text:
            parts = [part for part in text.split(CONFLICT) if not self.untested(part)] or [""]
            read = [self.number(part, name, spec, factor) for part in parts]
            return read[0] if len(set(map(str, read))) == 1 else (np.nan, np.nan, CONFLICTING)
        if text.startswith("="):
            return np.nan, np.nan, _UNCALCULATED
        if len(text := text.strip()) > 100:
            return np.nan, np.nan, _UNREADABLE
        text = unicodedata.normalize("NFKC", text).removeprefix("'")
        if self.untested(text):
            return np.nan, np.nan, ""
        if self._says_non_plastic(text, name):
            return np.nan, np.nan, _NON_PLASTIC
        return self._quantity(text, spec, factor)

    def _says_non_plastic(self, text: str, name: str) -> bool:
        word = squash(text)
        if name in ("ll", "ll_oven_dried"):
            return word in self.words["non_plastic"] or word in self.words["no_liquid_limit"]
        return name in ("pl", "pi") and word in self.words["non_plastic"]

    def _quantity(self, text: str, spec: schema.Input, factor: float) -> tuple[float, float, str]:
        """A number, perhaps with a bound before it and a unit after it."""
        found = _NUMBER.fullmatch(text.replace("−", "-"))
        units = {
            squash(u): f for u, f in self.vocabulary.units.get(spec.unit, {}).items() if squash(u)
        }
        if not found or (found["unit"] and squash(found["unit"]) not in units):
            return np.nan, np.nan, _UNREADABLE
        value = self._digits(found["digits"].strip(), spec)
        if isinstance(value, str):
            return np.nan, np.nan, value
        value *= units[squash(found["unit"])] if found["unit"] else factor
        low, high = _ends(found["bound"], value)
        return low, high, ""

    def _digits(self, digits: str, spec: schema.Input) -> float | str:
        if grouped := _GROUPED.fullmatch(digits):
            whole = digits.replace(grouped[1], "").replace(",", ".")
            decimal_mark = "," if self.decimal_comma else "."
            if len(re.findall(r"[.,' ]", digits)) > 1 or grouped[1] in "' ":
                digits = whole
            elif grouped[1] != decimal_mark and (spec.max is None or float(whole) <= spec.max):
                return _AMBIGUOUS
        try:
            return float(digits.replace(",", "."))
        except ValueError:
            return _UNREADABLE

    def text(self, column: pl.Series, name: str, spec: schema.Input) -> tuple[Words, Mask, str]:
        """A column of an input's words, the rows that hold something else, and the remedy."""
        allowed = input_words(spec)
        known = {squash(word): word for word in allowed}
        if spec.kind == "flag":
            known = {spelling: word for word in allowed for spelling in self.words[word]}
        if spec.kind == "flag" and name == "non_plastic":
            known |= dict.fromkeys(self.words["non_plastic"], YES)
        texts, codes = coded(as_text(column).fill_null(""))
        read = [known.get(squash(text), "" if self.untested(text) else None) for text in texts]
        words = Words(codes, [frozenset([word or ""]) for word in read])
        unknown = np.array([word is None for word in read], bool)[codes]
        return words, unknown, f"it must be {english_list(allowed, 'or')}, or empty. Correct it."
