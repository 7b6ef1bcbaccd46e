"""Depths in AGS and DIGGS files, which declare their unit."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from soilrules.formats.specimens import Remark, Row, SpecimenRecord, number
from soilrules.intake.options import Intake
from soilrules.intake.spelling import squash
from soilrules.wording import plain


def metres_in(unit: str, intake: Intake) -> float | None:
    """None for a unit that the vocabulary lacks."""
    return intake.headers.units["m"].get(squash(unit)) if squash(unit) else 1


def in_metres(depth: str, unit: str, intake: Intake) -> float | None:
    value = number(depth)
    if not isinstance(value, float) or not math.isfinite(value):
        return None
    return round(value * (metres_in(unit, intake) or 1), 9)


@dataclass(frozen=True)
class DepthColumn:
    cells: list[dict[str, str]]
    """For each row, `depth`, and `depth_unit` unless that is the metre."""
    factor: float
    notes: list[str]


def depth_column(rows: Sequence[Row], intake: Intake) -> DepthColumn:
    """A column has one unit, so depths in several are all given in metres."""
    samples = [row.records[0].sample for row in rows]
    factors = {s.depth_unit: metres_in(s.depth_unit, intake) for s in samples if s.depth}
    known = {factor for factor in factors.values() if factor}
    notes = [
        f"Depths are in '{unit}', an unknown unit, and are compared as if in metres."
        for unit, factor in factors.items()
        if factor is None
    ]
    is_mixed = len(known) > 1 or bool(known and notes)
    if len(known) > 1:
        notes.append("Depths are in several units, and are shown in metres.")
    cells = []
    for sample in samples:
        factor = factors.get(sample.depth_unit)
        metres = in_metres(sample.depth, sample.depth_unit, intake)
        if factor == 1 or not sample.depth:
            cells.append({"depth": sample.depth})
        elif is_mixed and factor and metres is not None:
            cells.append({"depth": plain(metres)})
        else:
            cells.append({"depth": sample.depth, "depth_unit": sample.depth_unit})
    return DepthColumn(cells, known.pop() if known and not is_mixed else 1, notes)


def far_specimens(row: Row, intake: Intake) -> Iterator[Remark]:
    """Tests that one row joins, though they were made on soil from well apart."""
    unit = row.records[0].sample.depth_unit
    allowed = intake.vocabulary.tolerances.specimens_apart / (metres_in(unit, intake) or 1)
    limits = _depths(record for record in row.records if record.limits)
    others = {
        ("grading", "grading"): _depths(record for record in row.records if record.graded),
        ("w", "water content"): _depths(record for record in row.records if record.has("w")),
    }
    for (name, test), depths in others.items():
        apart = round(min((abs(a - b) for a in limits for b in depths), default=0), 3)
        if apart > allowed:
            distance = f"{plain(apart)} {unit or 'm'}"
            yield Remark((name,), f"the limits and the {test} are of specimens {distance} apart")


def _depths(records: Iterable[SpecimenRecord]) -> list[float]:
    depths = (number(record.specimen[1]) for record in records)
    return [depth for depth in depths if isinstance(depth, float) and math.isfinite(depth)]
