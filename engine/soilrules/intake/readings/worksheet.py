"""One table of readings while it is being reduced."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from soilrules.algebra.columns import Words
from soilrules.formats.text import as_text
from soilrules.intake.cells import FAILED
from soilrules.intake.combination import merge_rows
from soilrules.intake.curves import curve_cells, plain_texts
from soilrules.intake.headers import FROM_READINGS, Meaning
from soilrules.intake.long_form import without
from soilrules.intake.options import Intake
from soilrules.intake.readings.remarks import Remarks, lists_by_sample, phrase
from soilrules.intake.table import LabTable, said_of_each
from soilrules.intake.transposed import SIZE_LABELS
from soilrules.intake.workings import SCHEMA, Workings
from soilrules.samples.deduction import Deduction
from soilrules.samples.measurements import Measurements
from soilrules.samples.merging import add_points
from soilrules.samples.samples import Samples, in_range, prepare
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, NOWHERE, Floats, Mask, Range
from soilrules.soil.trials import Trials
from soilrules.wording import counted

_ROUNDED = ("ll", "ll_oven_dried", "pl")


class Worksheet:
    """Arrays have a value for each row of readings, unless they are said to be for each sample."""

    def __init__(
        self,
        table: LabTable,
        numbers: np.ndarray,
        samples: LabTable | None,
        rows_there: np.ndarray,
        intake: Intake,
    ) -> None:
        """`numbers` tell its samples apart, and `rows_there` are theirs in `samples`, or -1."""
        self.table, self.intake, self.rows = table, intake, table.frame.height
        self.vocabulary, self.settings = intake.vocabulary, intake.vocabulary.settings
        self._samples, self._rows_there = samples, rows_there
        self.sample = np.unique(numbers, return_inverse=True)[1]
        self.trials = Trials(self.sample, len(rows_there))
        self.errors, self.warnings = Remarks(self.trials), Remarks(self.trials)
        self.findings: list[Finding] = []
        self._used = {name for name in self.vocabulary.inputs if self.vocabulary.is_reading(name)}
        self._results = Measurements(self.trials.count)
        self._shown: dict[str, pl.Series] = {}
        self._workings = [Workings().frame]

    def read(self, *names: str) -> None:
        """Take up the readings, and the inputs named, which the reduced table then leaves out."""
        self._used |= set(names)
        wanted = (self._used - set(SIZE_LABELS)) | {"gs"}
        measured = self.table.measured.only(wanted.__contains__)
        self.findings += [finding for finding in measured.findings if finding.level == "error"]
        self.numbers = in_range(measured, self.vocabulary.inputs, self.findings)
        self.words = dict(measured.words)
        for name, value in self.numbers.items():
            bounded = value.present & ~value.known
            self.findings.append(Finding(bounded, (name,), "it needs a plain number."))

    def column(self, name: str) -> Floats:
        return np.broadcast_to(self.numbers.get(name, ABSENT).lo, self.rows)

    def has(self, *names: str) -> Mask:
        """The rows with a value of any of some inputs."""
        return np.any([~np.isnan(self.column(name)) for name in names], axis=0)

    def put(self, name: str, values: Floats) -> None:
        self.numbers[name] = Range.exact(values)

    def deduce(self, among: Mask) -> None:
        """Apply the formulas. What is wrong in the rows marked fails their samples."""
        methods = [*self.vocabulary.state_methods, *self.vocabulary.reading_methods]
        deduction = Deduction(self.numbers, self.words, self.vocabulary).by(methods)
        self.numbers = deduction.numbers
        found = [*deduction.findings, *deduction.contradictions(methods)]
        self.findings += [finding.among(finding.rows & among) for finding in found]

    @cached_property
    def known(self) -> Samples | None:
        """What the run has of its samples so far."""
        table = self._samples
        if table is None or (self._rows_there < 0).all():
            return None
        return prepare(table.measured, self.intake.inputs, table.scale, self.vocabulary)

    def from_samples(self, column: Any, missing: Any = np.nan) -> Any:
        """For each sample, its value in a column of the run's samples."""
        assert self.known
        rows = self._rows_there
        return np.where(rows >= 0, np.broadcast_to(column, self.known.count)[rows], missing)

    def constant(self, name: str, default: float = np.nan) -> Floats:
        """For each sample, a value written once or on every row, here or among the samples."""
        least, most = self.trials.span(self.column(name))
        self.errors.of_samples(least < most, f"its rows give different values of {name}. Give one.")
        if self.known and name in self.known.numbers:
            value = self.known.numbers[name]
            elsewhere = self.from_samples(np.where(value.known, value.lo, np.nan))
            least = np.where(np.isnan(least), elsewhere, least)
        least = np.where(np.isnan(least), default, least)
        self.put(name, least[self.sample])
        return least

    def constant_word(self, name: str) -> Words:
        """The same for an input that is a word."""
        spoken = np.full(self.trials.count, "", object)
        if self.known and (words := self.known.words.get(name)):
            spoken = self.from_samples(words.texts(), "")
        if words := self.words.get(name):
            texts = words.texts()
            stated = texts != ""
            spoken[self.sample[stated]] = texts[stated]
            differ = stated & (spoken[self.sample] != texts)
            self.errors.of_rows(differ, f"its rows differ in {name}. Give one.")
        self.words[name] = Words.of(spoken[self.sample])
        return self.words[name]

    def carry_down(self, name: str, default: float = np.nan) -> None:
        """A value written on one of a sample's rows holds until the next."""
        values = pl.Series(self.column(name), nan_to_null=True)
        column = pl.DataFrame({"sample": self.sample, "value": values})
        filled = column.select(pl.col("value").forward_fill().over("sample").fill_null(default))
        self.put(name, filled.to_series().to_numpy())

    def failures(self, among: Mask = np.True_) -> pl.Series:
        """For each sample, its first fault, with those of cells in the rows marked first of all."""
        in_cells = Remarks(self.trials)
        for finding in self.findings:
            if (rows := finding.rows & among).any():
                cause = phrase(finding.cause, *finding.values) if finding.values else finding.cause
                in_cells.of_rows(rows, self._quoted(finding) + cause)
        first = in_cells.first().fill_null(self.errors.first())
        return f"{self.table.source}, " + first.str.replace_all("; ", ", ", literal=True)

    def _quoted(self, finding: Finding) -> pl.Series:
        """For each row, the cells that a finding is about."""
        nothing = pl.repeat(None, self.rows, dtype=pl.String, eager=True)
        headers, places = self.table.headers(*finding.inputs), self.table.places
        cells = [
            f'"{header}" = \'' + as_text(self.table.frame[header]).str.slice(0, 40) + "'"
            for header in headers
        ]
        place = pl.coalesce(nothing, *(places[h] for h in headers if h in places.columns))
        quoted = pl.concat_str(place, *cells, separator=", ", ignore_nulls=True).replace("", None)
        return pl.select((quoted + ": ").fill_null("")).to_series()

    def give(
        self, name: str, values: Floats, among: Mask = np.True_, non_plastic: Mask = NOWHERE
    ) -> None:
        """A result for each sample, unless its readings failed. A value given outright wins."""
        failures, given = self.failures(among), self._given(name)
        failed = failures.is_not_null().to_numpy() & ~non_plastic
        is_given = ~np.isnan(given)
        in_percent = self.vocabulary.inputs[name].unit == "%"
        agreement = (
            self.vocabulary.tolerances.limits if in_percent else self.settings["density_agreement"]
        )
        self.warnings.of_samples(
            np.abs(given - values) > agreement,
            phrase(
                f"the given {name} of {{}} was used, but its readings make it {{}}", given, values
            ),
        )
        self.warnings.of_samples(is_given & failed, failures)
        values = np.where(failed | is_given | non_plastic, np.nan, self.reported(name, values))
        self._results.numbers[name] = Range.exact(values)
        self._results.non_plastic[name] = non_plastic
        shown = plain_texts(values).set(pl.Series(np.broadcast_to(non_plastic, len(values))), "NP")
        self._show(name, shown, failures.set(pl.Series(is_given | ~failed), None))

    def reported(self, name: str, values: Floats) -> Floats:
        """Limits are rounded, halves up. Other results keep their decimals."""
        values = np.round(values, 9)
        if name in _ROUNDED:
            return Range.exact(values).rounded(int(self.settings["limit_decimals"])).lo
        return values

    def give_curve(self, size: Floats, passing: Floats, among: Mask, failures: pl.Series) -> None:
        rows = np.flatnonzero(among & failures.is_null().to_numpy()[self.sample])
        rows = rows[np.argsort(size[rows], kind="stable")]
        sample, size, passing = self.sample[rows], size[rows].round(9), passing[rows].round(9)
        add_points(self._results, sample, size, Range.exact(passing))
        points = {"row": sample, "size": plain_texts(size), "passing": plain_texts(passing)}
        self._show("grading", curve_cells(pl.DataFrame(points), self.trials.count), failures)

    def _show(self, name: str, cells: pl.Series, failures: pl.Series) -> None:
        self._results.note([said_of_each(failures, "error", (name,))])
        if (shown := (FAILED + failures).fill_null(cells)).count():
            self._shown[name] = shown.rename(name + FROM_READINGS)

    def _given(self, name: str) -> Floats:
        """For each sample, a result stated beside its readings or in the table of samples."""
        given = np.full(self.trials.count, np.nan)
        if name not in self._used and name in self.table.measured.numbers:
            given = self.trials.span(self.table.measured.numbers[name].lo)[1]
        if self.known and name in self.known.numbers:
            given = np.fmax(given, self.from_samples(self.known.numbers[name].lo))
        return given

    def show_working(
        self,
        name: str,
        summary: pl.Series,
        lines: pl.Series,
        trials: Mapping[str, Floats],
        among: Mask,
        order: Floats = None,
        chart: str | None = None,
        fit: tuple[Floats, Floats, Floats] | None = None,
    ) -> None:
        """Of the input named. `summary` and `fit` are for each sample, and the rest each row."""
        working = pl.DataFrame(
            {
                "row": np.arange(self.trials.count),
                "summary": summary,
                "lines": lists_by_sample(self.trials, lines, among, order),
                "trials": lists_by_sample(
                    self.trials, _side_by_side(*trials.values()), among, order
                ),
                "fit": _side_by_side(*fit) if fit else None,
            }
        ).with_columns(
            group=pl.lit(self.vocabulary.group(name)), inputs=list(trials), chart=pl.lit(chart)
        )
        working = working.select(SCHEMA.names()).cast(SCHEMA).drop_nulls("trials")
        fitted = pl.when(pl.col("fit").list.drop_nulls().list.len() == 3).then("fit")
        self._workings.append(working.with_columns(fitted))

    def reduced(self, kind: str) -> LabTable:
        """A row for each sample: the table's other columns, and the results."""
        table, results = self.table, self._results
        rest = without(table, self._used)
        rest.measured.findings = [
            f for f in rest.measured.findings if f.inputs or f.level != "error"
        ]
        merged = merge_rows(rest, self.sample, self.vocabulary)
        measured = merged.measured
        for name in self._shown.keys() & results.numbers.keys():
            measured.numbers[name] = measured.numbers.get(name, ABSENT).otherwise(
                results.numbers[name]
            )
            measured.non_plastic[name] = (
                measured.non_plastic.get(name, NOWHERE) | results.non_plastic[name]
            )
        measured.points += results.points
        measured.note([*results.findings, said_of_each(self.warnings.all(), "warning")])
        meanings = {c.name: Meaning(name, unit_stated=True) for name, c in self._shown.items()}
        used = {header: str(table.meanings[header]) for header in table.headers(*self._used)}
        read = ", ".join(h if h == name else f'"{h}" as {name}' for h, name in used.items())
        return replace(
            merged,
            frame=pl.DataFrame([*merged.frame, *self._shown.values()] or self._nothing()),
            meanings={**merged.meanings, **meanings},
            workings=Workings(pl.concat(self._workings)),
        ).noting(f"Readings of {kind}, for {counted(self.trials.count, 'sample')}: {read}.")

    def _nothing(self) -> list[pl.Series]:
        """Readings that are all blank still keep their samples' rows."""
        return [pl.Series("readings", [None] * self.trials.count, pl.String)]


def _side_by_side(*columns: Floats) -> pl.Series:
    table = np.column_stack(np.broadcast_arrays(*columns)).astype(float)
    return pl.Series(table).arr.to_list().list.eval(pl.element().fill_nan(None))
