"""GRAG's fractions as points of the curve, so that they carry their own sizes."""

from collections.abc import Sequence

import polars as pl

from soilrules.formats.specimens import Remark, Row, SpecimenRecord, number
from soilrules.intake.ags_values import FRACTION_HEADINGS
from soilrules.intake.cells import CellReader
from soilrules.intake.options import Intake
from soilrules.soil.curve import GradingCurve
from soilrules.soil.fractions import fraction_points
from soilrules.soil.ranges import at
from soilrules.wording import plain

SCALE = "iso"

Points = list[tuple[float, float]]

_UNSOUND = "GRAG's fractions are not numbers that add up to 100. Correct them"
_AT_ODDS = "GRAG's fractions disagree with the curve, and were not used where it does not reach"


def stand_for_curves(records: Sequence[SpecimenRecord], intake: Intake) -> None:
    """For specimens of samples that have no curve."""
    for record, points in zip(records, _points(records, intake), strict=True):
        if points is None:
            record.remarks.append(Remark(("grading",), _UNSOUND, "error"))
        else:
            record.summary = points


def extend_curves(rows: Sequence[Row], intake: Intake) -> None:
    """Where a curve stops short, the summary gives the sizes beyond it."""
    rows = [row for row in rows if any(record.points for record in row.records)]
    records = [record for row in rows for record in row.records]
    summaries = dict(zip(map(id, records), _points(records, intake), strict=True))
    tolerance = intake.vocabulary.tolerances.curve_fall
    for row in rows:
        stated = {tuple(points) for record in row.records if (points := summaries[id(record)])}
        curve = _numeric_curve(row)
        if len(stated) == 1 and curve:
            _extend(row, curve, list(stated.pop()), tolerance)


def _extend(row: Row, curve: Points, summary: Points, tolerance: float) -> None:
    (finest, least), (coarsest, most) = curve[0], curve[-1]
    # Laboratories write a clay fraction of 0 where they ran no sedimentation.
    below = [(size, share) for size, share in summary if size < finest and share > 0]
    above = [(size, share) for size, share in summary if size > coarsest and most < 100]
    too_high_below = any(share > least + tolerance for _, share in below)
    too_low_above = any(share < most - tolerance for _, share in above)
    if too_high_below or too_low_above:
        row.add(remarks=[Remark(("grading",), _AT_ODDS)])
    elif beyond := below + above:
        sizes = ", ".join(plain(size) for size, _ in beyond)
        note = Remark(("grading",), f"The curve at {sizes} mm is from GRAG's fractions", "note")
        row.add(summary=beyond, remarks=[note])


def _numeric_curve(row: Row) -> Points:
    points = [(number(size), number(share)) for r in row.records for size, share in r.points]
    return sorted((s, p) for s, p in points if isinstance(s, float) and isinstance(p, float))


def _points(records: Sequence[SpecimenRecord], intake: Intake) -> list[Points | None]:
    """None for a specimen whose fractions are unsound."""
    if not records:
        return []
    vocabulary = intake.vocabulary
    cells, typed = CellReader(vocabulary), [dict(record.values) for record in records]
    read = {
        name: cells.numbers(
            pl.Series([row.get(heading) for row in typed], dtype=pl.String),
            name,
            intake.inputs[name],
        )
        for heading, name in FRACTION_HEADINGS.items()
    }
    given = {name: column.values for name, column in read.items()}
    largest = vocabulary.scales[intake.options.scale or SCALE].largest
    points, findings = fraction_points(
        given, GradingCurve([], len(records)), largest, False, vocabulary.tolerances.fractions_sum
    )
    faults = [finding.rows for finding in findings if finding.level == "error"]
    faults += [rows for column in read.values() for rows, _ in column.faults]
    faults += [v.present & ~(v.known & (v.lo >= 0) & (v.lo <= 100)) for v in given.values()]

    def of_specimen(k: int) -> Points | None:
        if any(at(rows, k) for rows in faults):
            return None
        known = [point for point in points if at(point.passing.present, k)]
        return [(float(point.size), round(at(point.passing.lo, k), 9)) for point in known]

    return [of_specimen(k) for k in range(len(records))]
