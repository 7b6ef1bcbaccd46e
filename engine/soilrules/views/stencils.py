"""Words that are made once for all the samples that took the same path.

They are made for one sample, with blanks for its numbers. Every other sample that agrees in all
else that was read of the first gets the same words, with its own numbers in the blanks.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

import numpy as np

from soilrules.algebra.columns import Codes
from soilrules.soil.ranges import WatchedRow

_MARK = "\ud800"  # no text that can be written holds it
_BLANK = re.compile(f"{_MARK}([0-9]+){_MARK}")

Texts = Callable[[Codes], list[str]]
"""Gives what goes in one blank, for some rows."""


@dataclass(frozen=True, eq=False)
class Stencil(WatchedRow):
    blanks: dict[Texts, int] = field(default_factory=dict)

    def blank(self, texts: Texts) -> str:
        return f"{_MARK}{self.blanks.setdefault(texts, len(self.blanks))}{_MARK}"


def for_each(rows: Codes, make: Callable[[Stencil], Any]) -> Iterator[tuple[int, Any]]:
    """Each of some rising rows with its words: texts, or lists, tuples and dicts of them.

    Rows share the parts that have no blank, so do not alter those.
    """
    while len(rows):
        stencil = Stencil(int(rows[0]))
        words = make(stencil)
        alike, rows = _parted(rows, stencil)
        numbers = [texts(alike) for texts in stencil.blanks]
        filled = _filled(words, numbers) or repeat(words)
        yield from zip(alike.tolist(), filled, strict=False)


def _parted(rows: Codes, stencil: Stencil) -> tuple[Codes, Codes]:
    """The rows that agree with a stencil's in all that was read of it, and the others."""
    agrees = np.ones(len(rows), bool)
    for column in stencil.columns.values() if len(rows) > 1 else ():
        value, values = column[stencil.number], column.take(rows)
        is_absent = value != value
        agrees &= values != values if is_absent else values == value
    return rows[agrees], rows[~agrees]


def _filled(words: Any, numbers: list[list[str]]) -> Iterable[Any] | None:
    """None if there is no blank in them."""
    if isinstance(words, str):
        if _MARK not in words:
            return None
        parts = _BLANK.split(words)
        pieces = (numbers[int(part)] if k % 2 else repeat(part) for k, part in enumerate(parts))
        return map("".join, zip(*pieces, strict=False))
    if not isinstance(words, dict | list | tuple):
        return None
    items = words.items() if isinstance(words, dict) else enumerate(words)
    varying = {key: some for key, item in items if (some := _filled(item, numbers)) is not None}
    if not varying:
        return None
    if isinstance(words, dict):
        each = zip(*varying.values(), strict=True)
        return (words | dict(zip(varying, values, strict=True)) for values in each)
    columns = (varying.get(k) or repeat(item) for k, item in enumerate(words))
    return map(type(words), zip(*columns, strict=False))
