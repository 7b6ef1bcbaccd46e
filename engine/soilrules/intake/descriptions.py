"""Descriptions of soil, searched for peat. They never change a class."""

import re
from collections.abc import Iterator

import numpy as np
import polars as pl

from soilrules.formats.text import as_text, coded
from soilrules.intake.spelling import squash
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.soil.ranges import NOWHERE, Mask

IF_PEAT = "If it is peat, a class for mineral soil does not apply"

_SENTENCE_END = re.compile(r"[.;:|](?!\d)")
_WORD = re.compile(r"[^\W\d_]+")
_SCARCE_WITHIN = 3
_LONGEST = 2000  # characters that are searched


class PeatSearch:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._spellings = vocabulary.words.get("peat", [])
        self._peat = set(map(squash, self._spellings))
        self._holding, self._lesser, self._scarce = (
            set(map(squash, vocabulary.words[role]))
            for role in ("holding", "lesser_part", "scarce")
        )

    def rows(self, column: pl.Series) -> Mask:
        """Polars finds the word, and Python reads each different text that has it."""
        if not self._spellings:
            return NOWHERE
        column = as_text(column)
        mentions = column.str.contains_any(self._spellings, ascii_case_insensitive=True)
        found = mentions.fill_null(False).to_numpy().copy()
        if found.any():
            texts, codes = coded(column.filter(found))
            found[np.flatnonzero(found)] = np.array([self.says_peat(t) for t in texts])[codes]
        return found

    def says_peat(self, description: str) -> bool:
        sentences = _SENTENCE_END.split(description[:_LONGEST])
        return any(any(self._mentions(_WORD.findall(sentence))) for sentence in sentences)

    def _mentions(self, typed: list[str]) -> Iterator[bool]:
        """For each time that a sentence names peat, whether that is the soil itself."""
        words = [squash(word) for word in typed]
        for k in (k for k, word in enumerate(words) if word in self._peat):
            is_lesser = not self._lesser.isdisjoint(words[: k + 2])
            is_scarce = not self._scarce.isdisjoint(words[:k][-_SCARCE_WITHIN:])
            is_held = not self._holding.isdisjoint(words[:k]) and not _is_principal(typed, k)
            yield not (is_lesser or is_scarce or is_held)


def _is_principal(words: list[str], k: int) -> bool:
    """Logs write the principal soil, and nothing before it, in capitals."""
    return words[k].isupper() and not any(word.isupper() for word in words[:k])
