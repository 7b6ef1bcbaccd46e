"""The two tests that a sample may borrow: who has them, and moving one between rows."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes, Words
from soilrules.rulebook import schema
from soilrules.rulebook.nodes import YES
from soilrules.rulebook.vocabulary import Term, Vocabulary
from soilrules.samples.measurements import Measurements
from soilrules.samples.samples import prepare
from soilrules.soil.curve import Point
from soilrules.soil.limits import LIMITS, reconcile
from soilrules.soil.ranges import ABSENT, NOWHERE, Mask, ticks

GROUPS = frozenset(["grading", "sizes", "cu", "cc", "limits", "ll_oven_dried", "peat"])
"""The groups of inputs that pairing looks at, whichever the rule sets read."""


class LabTest(Enum):
    GRADING = "grading"
    LIMITS = "limits"

    @property
    def other(self) -> "LabTest":
        return LabTest.LIMITS if self is LabTest.GRADING else LabTest.GRADING

    @property
    def inputs(self) -> tuple[str, ...]:
        """For a finding about it."""
        return ("grading",) if self is LabTest.GRADING else LIMITS


@dataclass(frozen=True)
class Tested:
    """A table's measurements, seen as gradings and limits."""

    measured: Measurements
    inputs: Mapping[str, schema.Input]
    scale: str
    vocabulary: Vocabulary

    def take(self, rows: Codes) -> "Tested":
        return replace(self, measured=self.measured.take(rows))

    def test_of(self, name: str) -> LabTest | None:
        if name in self.inputs and not isinstance(self.inputs[name], Term):
            return None  # a rule set's own input
        if name in (*LIMITS, "ll_oven_dried", "non_plastic"):
            return LabTest.LIMITS
        if self.vocabulary.group(name) in ("grading", "sizes", "cu", "cc"):
            return LabTest.GRADING
        return None

    @cached_property
    def _parts(self) -> dict[LabTest, Measurements]:
        return {test: self._part(test) for test in LabTest}

    def _part(self, test: LabTest) -> Measurements:
        part = self.measured.only(lambda name: self.test_of(name) is test)
        points = self.measured.points if test is LabTest.GRADING else []
        return replace(part, points=points, findings=[f for f in part.findings if f.inputs])

    def has(self, test: LabTest) -> Mask:
        part = self._parts[test]
        rows = np.zeros(part.count, bool)
        for name in part.numbers.keys() - {"ll_oven_dried"}:
            rows |= self._given(name) | part.non_plastic.get(name, NOWHERE)
        for point in part.points:
            rows |= point.passing.present
        for words in part.words.values():
            rows |= words.among([YES]).sure
        return rows

    def _given(self, name: str) -> Mask:
        value = self.measured.numbers[name]
        if getattr(self.inputs[name], "zero_is_unknown", False):
            return value.present & (value.hi != 0)
        return value.present

    def wants(self, test: LabTest) -> Mask:
        """The samples that have the other test, and no trace of this one, not even a bad cell."""
        part, rows = self._parts[test], ~self.has(test)
        if not rows.any():
            return rows
        for name in part.numbers:
            rows &= ~(self._given(name) | part.non_plastic.get(name, NOWHERE))
        for words in part.words.values():
            rows &= words.among([""]).sure
        for finding in part.findings:
            if finding.level == "error":
                rows &= ~finding.rows
        return rows & self.has(test.other)

    def sound(self) -> Mask:
        """The samples that are not peat, and have no error in either test or in the whole row."""
        tests = self.measured.only(lambda name: self.test_of(name) is not None)
        rows = np.ones(tests.count, bool)
        for finding in prepare(tests, self.inputs, self.scale, self.vocabulary).findings:
            if finding.level == "error":
                rows &= ~finding.rows
        if "peat" in self.measured.words:
            rows &= ~self.measured.words["peat"].among([YES]).sure
        return rows

    def results(self, test: LabTest) -> Codes:
        """A number for each sample, which is the same where the test came out the same."""
        part = self._parts[test]
        values, marked = dict(part.numbers), dict(part.non_plastic)
        if test is LabTest.LIMITS:  # LL and PL say what LL and PI do
            for words in part.words.values():
                marked["pl"] = marked.get("pl", NOWHERE) | words.among([YES]).sure
            values |= reconcile(values, marked, self.vocabulary.tolerances.limits).values
        ranges = [*values.values(), *(point.passing for point in part.points)]
        columns = [end for value in ranges for end in (value.lo, value.hi)]
        columns += [np.where(p.passing.present, p.size, np.nan) for p in part.points]
        frame = pl.DataFrame(
            {str(k): ticks(np.broadcast_to(c, part.count)) for k, c in enumerate(columns)}
        ).fill_nan(None)
        first = frame.with_row_index().select(pl.col("index").first().over(frame.columns))
        return first.to_series().to_numpy().astype(np.intp)

    def lend(self, test: LabTest, lenders: Codes, rows: Mask, to: Measurements) -> Measurements:
        """`to`, with the whole test of its lender in each of the rows. Doubts about it go along."""
        lent = self._parts[test].take(lenders)
        numbers = {n: v.where(rows, to.numbers.get(n, ABSENT)) for n, v in lent.numbers.items()}
        marked = {n: np.where(rows, m, to.non_plastic[n]) for n, m in lent.non_plastic.items()}
        words = {
            name: Words(np.where(rows, said.codes, to.words[name].codes), said.options)
            for name, said in lent.words.items()
        }
        points = to.points
        if lent.points:
            points = [_point(*pair, rows) for pair in zip(lent.points, to.points, strict=True)]
        whole = Measurements(
            to.count,
            to.numbers | numbers,
            to.words | words,
            to.non_plastic | marked,
            points,
            list(to.findings),
        )
        whole.note(finding.among(finding.rows & rows) for finding in lent.findings)
        return whole


def _point(lent: Point, own: Point, rows: Mask) -> Point:
    size = np.where(rows, lent.size, own.size) if np.ndim(own.size) else own.size
    return Point(size, lent.passing.where(rows, own.passing), own.inputs)
