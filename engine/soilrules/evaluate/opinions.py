"""Two engines' answers to one condition, held against each other."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from soilrules.algebra.columns import Truth
from soilrules.soil.ranges import Mask

_ANSWERS = ("does not fit", "may fit", "surely fits, and yet cannot", "fits")


@dataclass(frozen=True)
class Disagreement:
    subject: str
    """The rule or check."""
    rows: Mask
    first: str
    second: str

    def __str__(self) -> str:
        return (
            f"the engines disagree on {self.subject}: numpy says that it {self.first}, "
            f"and durable-rules that it {self.second}"
        )


def disagreements(subject: str, first: Truth, second: Truth, count: int) -> Iterator[Disagreement]:
    """One for each pair of answers that differ."""
    ours, theirs = _answers(first, count), _answers(second, count)
    differ = ours != theirs
    for our, their in np.unique(np.column_stack([ours, theirs])[differ], axis=0).tolist():
        rows = (ours == our) & (theirs == their)
        yield Disagreement(subject, rows, _ANSWERS[our], _ANSWERS[their])


def _answers(truth: Truth, count: int) -> np.ndarray:
    """Each sample's place in `_ANSWERS`."""
    return np.broadcast_to(2 * truth.sure + truth.maybe, count)
