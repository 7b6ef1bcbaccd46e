"""Measurements of several tables put end to end, and several rows of one sample made one."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from soilrules.algebra.columns import Words
from soilrules.samples.measurements import MAX_POINTS, Measurements
from soilrules.soil.curve import Point, points_by_sample
from soilrules.soil.findings import OWN_WORDS, Finding
from soilrules.soil.ranges import ABSENT, NOWHERE, TICKS, Mask, Range
from soilrules.soil.trials import Trials

CONFLICTING = "the sample has different values for it. Keep one."
CROWDED = f"a curve may have {MAX_POINTS} points at most. Thin it out."

Item = TypeVar("Item")


def end_to_end(parts: Sequence[Measurements]) -> Measurements:
    """What one part lacks is absent in its rows."""
    joiner = _Joiner([part.count for part in parts])
    whole = Measurements(sum(joiner.counts))
    for name in dict.fromkeys(name for part in parts for name in part.numbers):
        whole.numbers[name] = joiner.range([part.numbers.get(name, ABSENT) for part in parts])
        marks = [part.non_plastic.get(name, NOWHERE) for part in parts]
        whole.non_plastic[name] = joiner.column(marks)
    for name in dict.fromkeys(name for part in parts for name in part.words):
        whole.words[name] = joiner.words([part.words.get(name) for part in parts])
    for first, points in _alike([part.points for part in parts], _point_key):
        whole.points.append(joiner.point(first, points))
    for like, findings in _alike([part.findings for part in parts], _finding_key):
        whole.findings.append(joiner.finding(like, findings))
    return whole


@dataclass(frozen=True)
class _Joiner:
    """Each method takes a piece for each part. None is a part that has none."""

    counts: list[int]

    def column(self, pieces: list[Any]) -> Any:
        sized = zip(pieces, self.counts, strict=True)
        return np.concatenate([np.broadcast_to(piece, count) for piece, count in sized])

    def range(self, pieces: list[Range]) -> Range:
        lo = self.column([piece.lo for piece in pieces])
        if all(piece.all_exact for piece in pieces):
            return Range.exact(lo)
        return Range(lo, self.column([piece.hi for piece in pieces]))

    def words(self, pieces: list[Words | None]) -> Words:
        return Words.of(self.column([piece.texts() if piece else "" for piece in pieces]))

    def point(self, like: Point, pieces: list[Point | None]) -> Point:
        points = [piece or Point(np.nan, ABSENT) for piece in pieces]
        passing = self.range([point.passing for point in points])
        if np.ndim(like.size):
            return Point(self.column([point.size for point in points]), passing, like.inputs)
        return replace(like, passing=passing)

    def finding(self, like: Finding, pieces: list[Finding | None]) -> Finding:
        nowhere = replace(like, rows=NOWHERE, values=tuple(map(_filler, like.values)))
        findings = [piece or nowhere for piece in pieces]
        rows = self.column([finding.rows for finding in findings])
        values = [self.column([f.values[k] for f in findings]) for k in range(len(like.values))]
        return replace(like, rows=rows, values=tuple(values))


def _point_key(point: Point) -> Hashable:
    return None if np.ndim(point.size) else float(point.size), point.inputs


def _finding_key(finding: Finding) -> Hashable:
    return finding.inputs, finding.cause, finding.level


def _filler(like: Any) -> Any:
    return np.array(None if np.asarray(like).dtype == object else np.nan)


def _alike(
    lists: list[list[Item]], key: Callable[[Item], Hashable]
) -> Iterable[tuple[Item, list[Item | None]]]:
    """Each kind of item: one that is like it, and that of each list, if it has one."""
    kinds: dict[Hashable, tuple[Item, list[Item | None]]] = {}
    for index, items in enumerate(lists):
        seen: Counter[Hashable] = Counter()
        for item in items:
            seen[key(item)] += 1
            kind = kinds.setdefault((key(item), seen[key(item)]), (item, [None] * len(lists)))
            kind[1][index] = item
    return kinds.values()


def by_sample(
    measured: Measurements, rows: Trials, may_differ: Callable[[Point], float]
) -> Measurements:
    """Values that differ within a sample are a fault. A sieve's may, by `may_differ`."""
    merged = Measurements(rows.count)
    for name, value in measured.numbers.items():
        merged.numbers[name], differ = _one_value(value, rows)
        merged.non_plastic[name] = rows.any(measured.non_plastic.get(name, NOWHERE))
        differ |= merged.non_plastic[name] & (merged.numbers[name].lo > 0)
        merged.note([Finding(differ, (name,), CONFLICTING)])
    for name, words in measured.words.items():
        texts = words.texts()
        first = np.where(rows.any(texts != ""), rows.first(texts, texts != ""), "")
        merged.words[name] = Words.of(first)
        differ = rows.any((texts != "") & (texts != first[rows.sample]))
        merged.note([Finding(differ, (name,), CONFLICTING)])
    for point in (point for point in measured.points if not np.ndim(point.size)):
        passing, differ = _one_value(point.passing, rows, may_differ(point))
        merged.points.append(replace(point, passing=passing))
        merged.note([Finding(differ, point.inputs, CONFLICTING)])
    if curves := [point for point in measured.points if np.ndim(point.size)]:
        _add_curves(merged, curves, rows)
    merged.note(_one_finding(finding, rows) for finding in measured.findings)
    return merged


def _one_value(value: Range, rows: Trials, tolerance: float = 0) -> tuple[Range, Mask]:
    differ = NOWHERE
    for end in (value.lo,) if value.all_exact else (value.lo, value.hi):
        least, most = rows.span(end)
        differ = differ | (most > least + tolerance + 0.5 / TICKS)
    last = Trials(rows.sample[::-1], rows.count)
    present = np.broadcast_to(value.present, len(rows.sample))
    sound = rows.any(present) & ~differ

    def pick(column: Any) -> Any:
        cells = np.broadcast_to(column, len(present))
        return np.where(sound, last.first(cells[::-1], present[::-1]), np.nan)

    return value.map(pick), differ


def _add_curves(merged: Measurements, curves: list[Point], rows: Trials) -> None:
    def listed(columns: Iterable[Any]) -> Any:
        return np.column_stack([np.broadcast_to(c, len(rows.sample)) for c in columns]).ravel()

    sample = rows.sample.repeat(len(curves))
    lo, hi = listed(p.passing.lo for p in curves), listed(p.passing.hi for p in curves)
    passing = Range(lo, lo if all(point.passing.all_exact for point in curves) else hi)
    add_points(merged, sample, listed(point.size for point in curves), passing)


def add_points(measured: Measurements, sample: Any, sizes: Any, passing: Range) -> None:
    """Add a list of points, each with the row of its sample, to those samples' curves."""
    there = passing.present & ~np.isnan(sizes)
    crowded = np.bincount(sample[there], minlength=measured.count) > MAX_POINTS
    kept = np.flatnonzero(there & ~crowded[sample])
    shares = passing.map(lambda values: values[kept])
    measured.points += points_by_sample(
        sample[kept], sizes[kept], shares, measured.count, ("grading",)
    )
    measured.note([Finding(crowded, ("grading",), CROWDED)])


def _one_finding(finding: Finding, rows: Trials) -> Finding:
    found = rows.any(finding.rows)
    values = tuple(rows.first(column, finding.rows) for column in finding.values)
    if finding.cause == OWN_WORDS:
        repeated = finding.rows & (rows.number(finding.rows) > 1)[rows.sample]
        [texts], [joined] = finding.values, values
        for row in np.flatnonzero(repeated):  # the few samples that were warned of twice
            if texts[row] not in joined[rows.sample[row]]:
                joined[rows.sample[row]] += f"; {texts[row]}"
    return replace(finding, rows=found, values=values)
