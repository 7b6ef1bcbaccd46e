"""Liquid limits, plastic limits and water contents from their trials."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.cells import CellReader
from soilrules.intake.kinds import MEASURES, TINS
from soilrules.intake.readings.remarks import Text, phrase
from soilrules.intake.readings.worksheet import Worksheet
from soilrules.intake.table import LabTable
from soilrules.soil.findings import Finding
from soilrules.soil.fits import least_squares
from soilrules.soil.ranges import NOWHERE, Floats, Mask
from soilrules.wording import plain

_TESTS = {"LL": "ll", "LL oven-dried": "ll_oven_dried", "PL": "pl", "w": "w"}


@dataclass(frozen=True)
class _Line:
    """A way to read the liquid limit from a straight line through trials."""

    measure: str
    setting: str
    """That holds where the line is read."""
    unit: str
    axis: str
    scale: Callable[[Floats], Floats]
    slope: int
    wrong_way: str
    chart: str


_CUP = _Line(
    "blows",
    "liquid_limit_blows",
    "blows",
    "log blows",
    np.log10,
    -1,
    "the flow curve does not fall as the blows rise",
    "flow",
)
_CONE = _Line(
    "penetration_mm",
    "fall_cone_mm",
    "mm",
    "penetration",
    np.asarray,
    1,
    "the water content does not rise with penetration",
    "cone",
)


def reduce_limits(sheet: Worksheet) -> LabTable:
    sheet.read(*TINS)
    _name_tests(sheet)
    sheet.constant("one_point_exponent", sheet.settings["one_point_exponent"])
    marked = _non_plastic(sheet)
    sheet.findings = [finding.among(finding.rows & ~marked) for finding in sheet.findings]
    tried = sheet.has("w", "wet_mass_g", "dry_mass_g", *MEASURES)
    sheet.deduce(tried)
    faulty = np.any([np.broadcast_to(f.rows, sheet.rows) for f in sheet.findings], axis=0)
    shared = sheet.errors
    for test in _TESTS:
        if (rows := _rows_of(sheet, test) & (tried | faulty | marked)).any():
            sheet.errors = shared.copy()  # the fault of one test does not spoil another
            _reduce_test(sheet, test, rows, marked)
    return sheet.reduced("limits")


def _rows_of(sheet: Worksheet, test: str) -> Mask:
    """A row with no test named is a liquid limit trial, if the table has them."""
    is_default = test == ("LL" if sheet.table.headers(*MEASURES) else "w")
    if (tests := sheet.words.get("test")) is None:
        return np.full(sheet.rows, is_default)
    return tests.among([test, ""] if is_default else [test]).sure


def _reduce_test(sheet: Worksheet, test: str, rows: Mask, marked: Mask) -> None:
    name, trials = _TESTS[test], rows & ~marked
    sheet.errors.of_rows(
        trials & ~sheet.has("w"), "a trial has no water content. Give w, or all three masses."
    )
    weighed = trials & sheet.has("w")
    if name in ("ll", "ll_oven_dried"):
        result = _liquid_limit(sheet, name, weighed)
    else:
        struck = f"a {test} trial has blows or a penetration. Name each row's test."
        sheet.errors.of_rows(trials & sheet.has(*MEASURES), struck)
        result = sheet.trials.mean(sheet.column("w"), trials)
        _warn_if_far_apart(sheet, name, sheet.column("w"), trials)
        _show(sheet, name, result, "the mean of", trials)
    any_marked = sheet.trials.any(rows & marked)
    mixed = any_marked & sheet.trials.any(weighed)
    sheet.errors.of_samples(mixed, "one trial is NP and another is not. Keep one kind.")
    sheet.give(name, result, rows, NOWHERE if name == "w" else any_marked & ~mixed)


def _warn_if_far_apart(sheet: Worksheet, name: str, values: Floats, averaged: Mask) -> None:
    low, high = sheet.trials.span(values, averaged)
    sheet.warnings.of_samples(
        high - low > sheet.settings["trials_apart"],
        phrase(f"the trials of {name} were averaged, but run from {{}} to {{}}", low, high),
    )


def _name_tests(sheet: Worksheet) -> None:
    """A test may go by any header of its result, and holds for the sample's rows below it."""
    if (typed := sheet.table.text("test")) is None:
        return
    words = {name: test for test, name in _TESTS.items()}
    spelled = {}
    for text in typed.drop_nulls().unique():
        name = next(iter(sheet.intake.headers.named([text])), "")
        spelled[text] = words.get(name, text)
    rows = pl.DataFrame({"sample": sheet.sample, "test": typed.replace(spelled)})
    tests = rows.select(pl.col("test").forward_fill().over("sample")).to_series()
    read = CellReader(sheet.vocabulary).text(tests, "test", sheet.vocabulary.inputs["test"])
    sheet.words["test"], unknown, cause = read
    sheet.findings = [finding for finding in sheet.findings if finding.inputs != ("test",)]
    sheet.findings.append(Finding(unknown, ("test",), cause))
    # A trial of no known test may be of any, so it spoils them all.
    sheet.errors.of_rows(unknown, "the test '" + as_text(tests) + f"' is unknown: {cause}")


def _non_plastic(sheet: Worksheet) -> Mask:
    """Rows with NP in place of a water content."""
    rows, cells = np.zeros(sheet.rows, bool), CellReader(sheet.vocabulary)
    for header in sheet.table.headers("w"):
        read = cells.numbers(sheet.table.frame[header], "ll", sheet.vocabulary.inputs["ll"])
        rows |= read.non_plastic
    return rows


def _show(
    sheet: Worksheet,
    name: str,
    result: Floats,
    method: Text,
    rows: Mask,
    measure: str = "",
    chart: str | None = None,
    fit: tuple[Floats, Floats, Floats] | None = None,
) -> None:
    if not rows.any():
        return
    w, tare, wet, dry = map(sheet.column, TINS)
    lines = phrase("{}% (wet {} g, dry {} g, tin {} g)", w, wet, dry, tare)
    lines = lines.fill_null(phrase("{}%", w))
    if measure:
        unit = "blows" if measure == "blows" else "mm"
        lines = phrase(f"{{}} {unit} at {{}}", sheet.column(measure), lines)
    label, reported = sheet.vocabulary.inputs[name].label, sheet.reported(name, result)
    as_found = phrase(f"{label} {{}}% is {{}}", result, method)
    rounded = phrase(f"{label} {{}}%, reported as {{}}, is {{}}", result, reported, method)
    summary = as_found.zip_with(pl.Series(np.isclose(reported, result)), rounded)
    trials = {input: sheet.column(input) for input in (measure, *TINS) if input}
    sheet.show_working(name, summary, lines, trials, rows, chart=chart, fit=fit)


def _liquid_limit(sheet: Worksheet, name: str, trials: Mask) -> Floats:
    cup, cone, pressed = (trials & sheet.has(measure) for measure in MEASURES)
    sheet.errors.of_rows(
        trials & ~(cup | cone | pressed),
        "a liquid limit trial has no blows or penetration. Add it, or name its test.",
    )
    methods = np.count_nonzero([sheet.trials.any(rows) for rows in (cup, cone, pressed)], axis=0)
    sheet.errors.of_samples(methods > 1, "it has trials by two methods. Keep one method.")

    least = sheet.settings["least_points"]
    on_a_curve = cup & (sheet.trials.number(cup) >= least)[sheet.sample]
    cones = sheet.trials.number(cone)
    result = _from_single_points(sheet, name, cup & ~on_a_curve, pressed)
    sheet.errors.of_samples(
        (cones > 0) & (cones < least),
        f"too few points: a cone line needs {plain(least)}. Add a trial.",
    )
    low, high = sheet.trials.span(sheet.column("blows"), on_a_curve)
    fewest, most = sheet.settings["flow_blows_min"], sheet.settings["flow_blows_max"]
    sheet.warnings.of_samples(
        (low < fewest) | (high > most),
        f"a trial's blows are outside the usual range of {plain(fewest)} to {plain(most)}",
    )
    for line, rows in ((_CUP, on_a_curve), (_CONE, cone & (cones >= least)[sheet.sample])):
        if rows.any():
            result = np.where(sheet.trials.any(rows), _from_a_line(sheet, name, line, rows), result)
    return result


def _from_single_points(sheet: Worksheet, name: str, cup: Mask, pressed: Mask) -> Floats:
    settings = sheet.settings
    low, high = sheet.trials.span(sheet.column("blows"), cup)
    sheet.errors.of_samples(
        high - low > settings["one_point_blows_apart"],
        f"too few points: a flow curve needs {plain(settings['least_points'])}. Add a trial, or "
        "keep one for the one-point method.",
    )
    fewest, most = settings["one_point_blows_min"], settings["one_point_blows_max"]
    sheet.errors.of_samples(
        (low < fewest) | (high > most),
        f"the blows are out of range for the one-point method, {plain(fewest)} to {plain(most)}. "
        "Repeat the trial.",
    )
    result = sheet.trials.mean(sheet.column("point_ll"), cup | pressed)
    _warn_if_far_apart(sheet, name, sheet.column("point_ll"), cup | pressed)
    exponents = sheet.trials.first(sheet.column("one_point_exponent"), cup)
    formula = f"from the one-point formula w × (N / {plain(settings['liquid_limit_blows'])})^{{}}"
    chart = _CUP.chart if name == "ll" else None
    _show(sheet, name, result, phrase(formula, exponents), cup, "blows", chart)
    static = "from the static cone formula"
    _show(sheet, name, result, static, pressed, "static_penetration_mm")
    return result


def _from_a_line(sheet: Worksheet, name: str, line: _Line, rows: Mask) -> Floats:
    x, w, mark = sheet.column(line.measure), sheet.column("w"), sheet.settings[line.setting]
    fits = least_squares(sheet.sample[rows], line.scale(x[rows]), w[rows], sheet.trials.count)
    right_way = fits.slope * line.slope > 0
    sheet.errors.of_samples(
        sheet.trials.any(rows) & ~right_way, f"{line.wrong_way}. Check the trials."
    )
    low, high = sheet.trials.span(x, rows)
    where = f"{plain(mark)} {line.unit}"
    sheet.warnings.of_samples(
        right_way & ((low > mark) | (high < mark)),
        f"no trials lie on both sides of {where}, so the liquid limit is extrapolated",
    )
    result = fits.at(float(line.scale(mark)))
    method = f"read at {where} from the least-squares line of w on {line.axis}"
    chart = line.chart if name == "ll" else None
    _show(sheet, name, result, method, rows, line.measure, chart, (mark, result, fits.slope))
    return result
