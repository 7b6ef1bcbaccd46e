"""Liquid limits, plastic limits and water contents from their trials."""

from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.cells import CellReader
from soilrules.intake.readings.sheet import Sheet, phrase
from soilrules.intake.table import LabTable
from soilrules.soil.fits import least_squares
from soilrules.soil.ranges import Floats, Mask
from soilrules.wording import plain

TINS = ("w", "tare_g", "wet_mass_g", "dry_mass_g")
_TESTS = {"LL": "ll", "LL oven-dried": "ll_oven_dried", "PL": "pl", "w": "w"}
_MEASURES = ("blows", "penetration_mm", "static_penetration_mm")


def reduce_limits(sheet: Sheet) -> LabTable:
    _name_tests(sheet)
    sheet.read(*TINS)
    sheet.constant("one_point_exponent", sheet.settings["one_point_exponent"])
    marked = _non_plastic(sheet)
    sheet.findings = [finding.among(finding.rows & ~marked) for finding in sheet.findings]
    tried = np.any(
        [~np.isnan(sheet.column(n)) for n in ("w", "wet_mass_g", "dry_mass_g", *_MEASURES)], axis=0
    )
    sheet.deduce(tried)
    faulty = np.any([np.broadcast_to(f.rows, sheet.rows) for f in sheet.findings], axis=0)

    # A row with no test named is a liquid limit trial, if the table has them.
    tests = sheet.words.get("test")
    unnamed = tests.among([""]).sure if tests else np.ones(sheet.rows, bool)
    default = "LL" if sheet.table.headers(*_MEASURES) else "w"
    values, remarks, shared = {}, dict[str, pl.Series](), sheet.pending()
    for test, name in _TESTS.items():
        rows = (tests.among([test]).sure if tests else ~unnamed) | (unnamed & (test == default))
        if not (rows := rows & (tried | faulty | marked)).any():
            continue
        sheet.restart(shared)
        trials = rows & ~marked
        w = sheet.column("w")
        sheet.fail_rows(
            trials & np.isnan(w), "a trial has no water content. Give w, or all three masses."
        )
        if name.startswith("ll"):
            result, working = _liquid_limit(sheet, trials & ~np.isnan(w), name, remarks)
        else:
            struck = np.any([~np.isnan(sheet.column(measure)) for measure in _MEASURES], axis=0)
            sheet.fail_rows(
                trials & struck, f"a {test} trial has blows or a penetration. Name each row's test."
            )
            result = sheet.total(w, trials) / sheet.total(1, trials)
            working = phrase("the mean of:\n{}", sheet.listed(_water(sheet), trials))
        repeated = trials & ~np.isnan(
            repeats := sheet.column("point_ll") if name.startswith("ll") else w
        )
        low, high = _span(sheet, repeats, repeated)
        averaged = (sheet.total(1, repeated) < sheet.settings["least_points"]) | (
            not name.startswith("ll")
        )
        apart = averaged & (high - low > sheet.settings["trials_apart"])
        sheet.warn(
            apart,
            phrase(f"the trials of {name} were averaged, but run from {{}} to {{}}", low, high),
        )
        mixed = (sheet.total(1, rows & marked) > 0) & (sheet.total(1, trials & ~np.isnan(w)) > 0)
        sheet.fail(mixed, "one trial is NP and another is not. Keep one kind.")
        values[name] = sheet.value(name, result, rows)
        if name != "w":
            plastic = sheet.total(1, rows & marked) == 0
            values[name] = values[name].set(pl.Series(~plastic & ~mixed), "NP")
        label, group = sheet.vocabulary.inputs[name].label, sheet.vocabulary.group(name)
        remarks[f"working:{group}:{name}"] = phrase(f"{label} {{}}% is {{}}", result, working)
    return sheet.reduced("limits", values, remarks)


def _name_tests(sheet: Sheet) -> None:
    """A test may go by any header of its result, and holds for the sample's rows below it."""
    table, headers = sheet.table, sheet.interpreter.headers
    words = {name: test for test, name in _TESTS.items()}
    for header in table.headers("test"):
        typed = as_text(table.frame[header])
        names = {
            text: next(iter(headers.named([text])), "") for text in typed.drop_nulls().unique()
        }
        rows = pl.DataFrame(
            {
                "sample": sheet.sample,
                "test": typed.replace({t: words.get(n, t) for t, n in names.items()}),
            }
        )
        tests = rows.select(pl.col("test").forward_fill().over("sample").alias(header))
        sheet.table = table = replace(table, frame=table.frame.with_columns(tests))


def _non_plastic(sheet: Sheet) -> Mask:
    """Rows with NP in place of a water content."""
    rows, cells = np.zeros(sheet.rows, bool), CellReader(sheet.vocabulary)
    for header in sheet.table.headers("w"):
        rows |= cells.numbers(
            sheet.table.frame[header], "ll", sheet.vocabulary.inputs["ll"]
        ).non_plastic
    return rows


def _water(sheet: Sheet) -> pl.Series:
    """Each trial's water content, with its masses if it was weighed here."""
    w, tare, wet, dry = map(sheet.column, TINS)
    weighed = phrase("{}% (wet {} g, dry {} g, tin {} g)", w, wet, dry, tare)
    return weighed.fill_null(phrase("{}%", w))


def _liquid_limit(
    sheet: Sheet, trials: Mask, name: str, remarks: dict[str, pl.Series]
) -> tuple[Floats, pl.Series]:
    settings, w = sheet.settings, sheet.column("w")
    blows, fall, static = map(sheet.column, _MEASURES)
    cup, cone, pressed = (trials & ~np.isnan(measure) for measure in (blows, fall, static))
    counts = [sheet.total(1, rows) for rows in (cup, cone, pressed)]
    sheet.fail_rows(
        trials & ~(cup | cone | pressed),
        "a liquid limit trial has no blows or penetration. Add it, or name its test.",
    )
    sheet.fail(
        np.count_nonzero(counts, axis=0) > 1, "it has trials by two methods. Keep one method."
    )

    least, enough = plain(settings["least_points"]), np.array(counts) >= settings["least_points"]
    fewest, most = (plain(settings[f"one_point_blows_{end}"]) for end in ("min", "max"))
    low, high = _span(sheet, blows, cup)
    one_point = (counts[0] > 0) & ~enough[0]
    sheet.fail(
        one_point & (high - low > settings["one_point_blows_apart"]),
        f"too few points: a flow curve needs {least}. Add a trial, or keep one for the "
        "one-point method.",
    )
    sheet.fail(
        one_point & ((low < float(fewest)) | (high > float(most))),
        f"the blows are out of range for the one-point method, {fewest} to {most}. "
        "Repeat the trial.",
    )
    sheet.fail(
        (counts[1] > 0) & ~enough[1], f"too few points: a cone line needs {least}. Add a trial."
    )
    usual = [settings[f"flow_blows_{end}"] for end in ("min", "max")]
    sheet.warn(
        enough[0] & ((low < usual[0]) | (high > usual[1])),
        f"a trial's blows are outside the usual range of {plain(usual[0])} to {plain(usual[1])}",
    )

    single = cup | pressed
    result = sheet.total(sheet.column("point_ll"), single) / sheet.total(1, single)
    points = sheet.listed(
        phrase("{} blows at {}", blows, _water(sheet)).fill_null(
            phrase("{} mm at {}", np.fmax(fall, static), _water(sheet))
        ),
        trials,
    )
    exponents = sheet.column("one_point_exponent")[sheet.first]
    working = phrase(
        f"from the one-point formula w × (N / {plain(settings['liquid_limit_blows'])})^{{}}:\n{{}}",
        exponents,
        points,
    )
    working = phrase("from the static cone formula:\n{}", points).zip_with(
        pl.Series(counts[2] > 0), working
    )
    for rows, fitted, x, mark, scale, unit, chart in (
        (cup, enough[0], blows, settings["liquid_limit_blows"], np.log10, "blows", "flow"),
        (cone, enough[1], fall, settings["fall_cone_mm"], np.asarray, "mm", "cone"),
    ):
        lines = least_squares(sheet.sample[rows], scale(x[rows]), w[rows], sheet.count)
        right_way = lines.slope < 0 if chart == "flow" else lines.slope > 0
        fault = (
            "the flow curve does not fall as the blows rise"
            if chart == "flow"
            else "the water content does not rise with penetration"
        )
        sheet.fail(fitted & ~right_way, f"{fault}. Check the trials.")
        low, high = _span(sheet, x, rows)
        sheet.warn(
            fitted & right_way & ((low > mark) | (high < mark)),
            f"no trials lie on both sides of {plain(mark)} {unit}, so the liquid limit "
            "is extrapolated",
        )
        result = np.where(fitted, lines.at(float(scale(mark))), result)
        axis = "log blows" if chart == "flow" else "penetration"
        told = phrase(
            f"read at {plain(mark)} {unit} from the least-squares line of w on {axis}:\n{{}}",
            points,
        )
        working = told.zip_with(pl.Series(fitted), working)
        if name == "ll" and rows.any():
            pairs = sheet.listed(phrase("[{},{}]", x, w), rows, ",")
            fit = phrase("{},{},{}", np.full(sheet.count, mark), result, lines.slope).set(
                pl.Series(~fitted), None
            )
            remarks[f"chart:{chart}"] = phrase("[[{}],[{}]]", pairs, fit.fill_null(""))
    return result, working


def _span(sheet: Sheet, values: Floats, rows: Mask) -> tuple[Floats, Floats]:
    low, high = np.full((2, sheet.count), np.nan)
    np.fmin.at(low, sheet.sample[rows], values[rows])
    np.fmax.at(high, sheet.sample[rows], values[rows])
    return low, high
