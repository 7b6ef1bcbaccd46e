"""Rows of a table that are not samples: summaries, and the notes that close it.

A row is judged by itself and its neighbours, so it fares alike in a whole file and in a part.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import polars as pl

from soilrules.formats.grid import texts
from soilrules.intake.headers import IDENTITY
from soilrules.intake.spelling import squash, tokens
from soilrules.rulebook.vocabulary import Vocabulary

ROW = "row"
"""The column that holds each row's place in its grid."""
CLOSING_ROWS = 30

_RESULT = re.compile(r"\W*\d[\d.,]*\W*$|N\W?P")
_NUMBERED_NAME = re.compile(r"\W*\w*\W*\d+")


@dataclass(frozen=True)
class RowJudge:
    vocabulary: Vocabulary
    columns: list[str]
    """Of the grid, that are in the table."""
    inputs: Mapping[str, str]
    """What some of those hold."""
    first_row: int
    keep: list[str]

    def _holding(self, *names: str) -> list[pl.Expr]:
        return [_text(column) for column, name in self.inputs.items() if name in names]

    @property
    def label(self) -> pl.Expr:
        """A row's first cell."""
        return pl.coalesce(self.columns).str.strip_chars()

    def summaries(self, body: pl.DataFrame) -> tuple[pl.Series, pl.Series]:
        """The rows that sum up others, and those that may do so or may be samples."""
        words = self.vocabulary.words
        labels = [pl.coalesce(self.columns), *map(pl.col, self._identity_columns)]
        exact = rf"(?i)^\W*(?:{_any_of(words['summary'])})\W*$"
        within = rf"(?i)(?:^|\W)(?:{_any_of(words['surely_summary'])})(?:\W|$)"
        worded = pl.any_horizontal(label.str.contains(f"{exact}|{within}") for label in labels)
        if not (worded_rows := body.select(worded.fill_null(False)).to_series()).any():
            return worded_rows, worded_rows
        candidate = pl.lit(worded_rows) & ~self._is_placed(exact, within) & ~self._is_kept
        candidate &= pl.col(ROW) > self.first_row
        sure = pl.any_horizontal(label.str.contains(within) for label in labels).fill_null(False)
        beside_another = pl.any_horizontal(
            candidate.shift(step) & (self.label.shift(step) != self.label) for step in (1, -1)
        )
        lacks_its_depth = pl.lit(bool(self._holding("depth")))
        shown = sure | beside_another.fill_null(False) | lacks_its_depth
        found = body.select(summary=candidate & shown, doubtful=candidate & ~shown)
        return found["summary"], found["doubtful"]

    def trials(self, body: pl.DataFrame, headers: Mapping[str, str]) -> pl.Series:
        """The rows that start with 'Trial 2', or have a number under a header such as 'Trial'."""
        words = self.vocabulary.words["trial"]
        signs = [pl.coalesce(self.columns).str.contains(rf"(?i)^\W*(?:{_any_of(words)})\W*\d+\W*$")]
        for column, header in headers.items():
            if column not in self.inputs and squash(header) in map(squash, words):
                signs.append(pl.col(column).str.contains(r"\d"))
        return body.select(pl.any_horizontal(signs).fill_null(False)).to_series()

    @property
    def _identity_columns(self) -> list[str]:
        return [column for column, name in self.inputs.items() if name in IDENTITY]

    @property
    def _is_kept(self) -> pl.Expr:
        cells = [self.label, *self._holding("sample")]
        return pl.any_horizontal(cell.is_in(self.keep) for cell in cells).fill_null(False)

    def _is_placed(self, exact: str, within: str) -> pl.Expr:
        """A summary has no depth and no sample's name of its own."""
        # An average may have been dragged across the depths too.
        bare = rf"(?i)^\W*(?:{_any_of(self.vocabulary.words['surely_summary'])})\W*$"
        has_depth = [depth.str.contains(r"\d") for depth in self._holding("depth")]
        signs = [sign & ~self.label.str.contains(bare) for sign in has_depth]
        for name in self._holding("sample"):
            signs.append(name.str.contains(r"\w") & ~name.str.contains(f"{exact}|{within}"))
        return pl.any_horizontal(pl.lit(False), *signs).fill_null(False)

    def closing(self, body: pl.DataFrame) -> list[int]:
        """The notes and summaries at the end. A sample with a name and no tests is neither."""
        tail = body.tail(CLOSING_ROWS + 1)
        places = tail[ROW].to_list()
        cells = texts(tail.drop(ROW))
        start = len(cells)
        while start > max(len(cells) - CLOSING_ROWS, 0):
            if self._is_tested(cells[start - 1], places[start - 1]):
                break
            start -= 1
        found, in_notes = [], False
        for k in range(start, len(cells)):
            first, *rest = [cell.strip() for cell in cells[k] if cell.strip()]
            above = places[k - 1] if k else self.first_row - 1
            labelled = self._starts_a_note(first, bool(rest))
            set_apart = places[k] - above > 1 and len(first.split()) > 2
            is_prose = not rest and (in_notes or set_apart or len(first.split()) > 3)
            if (labelled or is_prose or self._is_summary_word(first)) and first not in self.keep:
                found.append(places[k])
                in_notes = in_notes or labelled
        return found

    def _is_tested(self, cells: list[str], row: int) -> bool:
        held = {column: cells[int(column)] for column in self.inputs}
        measured = [held[column] for column, name in self.inputs.items() if name not in IDENTITY]
        if not any(map(_RESULT.match, measured)):
            return False
        first = next(cell.strip() for cell in cells if cell.strip())
        places = [held[c] for c, name in self.inputs.items() if name in ("depth", "sample")]
        if squash(first) in map(squash, self.vocabulary.words["total"]):
            places = [held[c] for c, name in self.inputs.items() if name == "sample"] or places
        has_place = any(cell.strip() not in ("", first) for cell in places)
        return not self._is_summary_word(first) or has_place or row < self.first_row + 2

    def _is_summary_word(self, text: str) -> bool:
        return squash(text) in map(squash, self.vocabulary.words["summary"])

    def _starts_a_note(self, first: str, has_more: bool) -> bool:
        if has_more and _NUMBERED_NAME.fullmatch(first):
            return False  # a sample such as #12
        words = map(tokens, self.vocabulary.words["footer"])
        return first[0] in "*#©`" or any(tokens(first)[: len(word)] == word for word in words)


def _text(column: str) -> pl.Expr:
    return pl.col(column).str.strip_chars()


def _any_of(words: Iterable[str]) -> str:
    return "|".join(r"\W*".join(map(pl.escape_regex, word.split())) for word in words)
