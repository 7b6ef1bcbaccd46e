"""The ways in which DIGGS states a grading, each as percent passing."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
import polars as pl

from soilrules.formats.diggs import GradingPoint
from soilrules.formats.specimens import SpecimenRecord, number
from soilrules.intake.cells import CellReader
from soilrules.intake.diggs_units import converted
from soilrules.intake.options import Intake
from soilrules.soil.curve import GradingCurve
from soilrules.soil.fractions import fraction_points
from soilrules.soil.ranges import Range, at
from soilrules.wording import plain

SCALE = "astm"
_FRACTIONS = {
    "percent_boulders": "boulders", "percent_cobbles": "cobbles", "percent_gravel": "gravel",
    "percent_sand": "sand", "percent_fines": "fines", "percent_silt": "silt",
}  # fmt: skip
_CLAYS = {"clay_percent_2_micron": 0.002, "clay_percent_5_micron": 0.005, "percent_clay": None}
"""The size in mm at which each ends, if it is not the scale's."""
SUMMARIES = (*_FRACTIONS, *_CLAYS)


@dataclass(frozen=True)
class _Sieve:
    size: float
    """Zero for the pan."""
    retained: float
    passing: float | None


def add_curve(record: SpecimenRecord, points: list[GradingPoint], intake: Intake) -> None:
    for point in points:
        size, passing = converted(point.size, "mm"), converted(point.passing, "%")
        if size and passing:
            record.points.append((size, passing))
        elif passing:
            record.values.append(("points_without_a_size", f"{passing}%"))
            record.warnings.append("a point of the grading has no size, and was left off the curve")
    unstated = [point for point in points if point.size.text and not point.passing.text]
    if any(point.retained.text for point in unstated):
        _add_retained(record, [point for point in points if point.retained.text], intake)
    if any(point.mass.text and not point.retained.text for point in unstated):
        record.warnings.append("a sieve gives only the mass retained, and was left off the curve")


def _add_retained(record: SpecimenRecord, points: list[GradingPoint], intake: Intake) -> None:
    sieves = []
    for point in points:
        size, retained = converted(point.size, "mm"), converted(point.retained, "%")
        opening, share = number(size or "0"), number(retained)
        if not (isinstance(opening, float) and isinstance(share, float) and 0 <= share <= 100):
            record.faults.append(
                f"cannot read '{retained}' as the percent retained on '{size}' mm. Correct it."
            )
            return
        passing = number(converted(point.passing, "%"))
        sieves.append(_Sieve(opening, share, passing if isinstance(passing, float) else None))
    sieves.sort(key=lambda sieve: -sieve.size)
    readings = _readings(sieves, intake)
    if len(readings) == 1:
        record.points += [
            (plain(sieve.size), plain(max(100 - total, 0)))
            for sieve, total in zip(sieves, readings[0], strict=True)
            if sieve.size and sieve.passing is None
        ]
    elif readings:
        record.faults.append(
            "the percents retained may be cumulative, or each sieve's own. Say which with "
            "--retained, or give the percent passing."
        )
    else:
        record.faults.append("the percents retained do not make a grading. Correct them.")


def _readings(sieves: list[_Sieve], intake: Intake) -> list[tuple[float, ...]]:
    """The cumulative percents retained, for each way of reading the sieves that makes a curve."""
    shares = [sieve.retained for sieve in sieves]
    ways = {"cumulative": tuple(shares), "individual": tuple(accumulate(shares))}
    if intake.options.retained:
        ways = {intake.options.retained: ways[intake.options.retained]}
    return [way for way in dict.fromkeys(ways.values()) if _is_curve(sieves, way, intake)]


def _is_curve(sieves: list[_Sieve], totals: tuple[float, ...], intake: Intake) -> bool:
    tolerances, before = intake.vocabulary.tolerances, 0.0
    for sieve, total in zip(sieves, totals, strict=True):
        if total < before - tolerances.curve_fall or total > 100 + tolerances.fractions_sum:
            return False
        passing = sieve.passing if sieve.size else 0
        if passing is not None and abs(100 - total - passing) > tolerances.fractions_sum:
            return False
        before = total
    return True


def add_summary(
    record: SpecimenRecord, summary: Mapping[str, str], curve: list[tuple[str, str]], intake: Intake
) -> None:
    """Named fractions become points, at sizes that the sample's own curve does not reach."""
    measured = {
        size: number(passing) for text, passing in curve if isinstance(size := number(text), float)
    }
    stated = SpecimenRecord(record.sample)
    points = _summary_points(stated, summary, intake)
    if curve:
        record.warnings += [f"the summary was not used: {fault}" for fault in stated.faults]
    else:
        record.faults += stated.faults
    if not (points or curve or stated.faults) and "percent_sand" in summary:
        record.values.append(("sand", summary["percent_sand"]))  # alone, it fixes no point
    for size, passing in sorted(points.items()):
        sieved = measured.get(size)
        if not measured or not min(measured) <= size <= max(measured):
            record.points.append((plain(size), plain(passing)))
        elif (
            isinstance(sieved, float)
            and abs(sieved - passing) > intake.vocabulary.tolerances.fractions_sum
        ):
            record.warnings.append(
                f"the summary has {plain(passing)}% passing {plain(size)} mm, but the curve, "
                f"which was used, has {plain(sieved)}%"
            )


def _summary_points(
    record: SpecimenRecord, summary: Mapping[str, str], intake: Intake
) -> dict[float, float]:
    percents = _percents(record, summary, intake)
    largest = intake.vocabulary.scales[intake.options.scale or SCALE].largest
    clays = {size or largest["clay"]: percents[c] for c, size in _CLAYS.items() if c in percents}
    given = {name: percents[code] for code, name in _FRACTIONS.items() if code in percents}
    # The file does not say where silt ends, so it counts only beside the one clay that it meets.
    if "silt" in given and len(clays) == 1 and "fines" not in given:
        given["clay"] = next(iter(clays.values()))
    else:
        given.pop("silt", None)
    ranges = {name: Range.exact(np.array([value])) for name, value in given.items()}
    tolerance = intake.vocabulary.tolerances.fractions_sum
    points, findings = fraction_points(ranges, GradingCurve([], 1), largest, False, tolerance)
    if any(finding.level == "error" and at(finding.rows, 0) for finding in findings):
        record.faults.append(
            "the fractions do not add up to 100%. Give each as a percent of the whole sample."
        )
    if record.faults:
        return {}
    return clays | {
        float(point.size): float(at(point.passing.lo, 0))
        for point in points
        if at(point.passing.known, 0) and point.size != largest["clay"]
    }


def _percents(
    record: SpecimenRecord, summary: Mapping[str, str], intake: Intake
) -> dict[str, float]:
    percents = {}
    for code, text in summary.items():
        value = number(text)
        if isinstance(value, float) and 0 <= value <= 100:
            percents[code] = value
        elif not _is_untested(text, intake):
            record.faults.append(f"cannot read {code} '{text}' as a percent. Give 0 to 100.")
    return percents


def _is_untested(text: str, intake: Intake) -> bool:
    cell = CellReader(intake.vocabulary).numbers(pl.Series([text]), "fines", intake.spec("fines"))
    return not at(cell.values.present, 0) and not any(at(rows, 0) for rows, _ in cell.faults)
