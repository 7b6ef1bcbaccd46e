"""One table of readings while it is being reduced."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from soilrules.algebra.columns import Words
from soilrules.formats.text import as_text
from soilrules.intake.cells import FAILED, CellReader
from soilrules.intake.combine import merge_rows
from soilrules.intake.headers import FROM_READINGS, Meaning
from soilrules.intake.interpret import Interpreter
from soilrules.intake.long_form import sample_numbers
from soilrules.intake.measuring import measurements
from soilrules.intake.table import LabTable
from soilrules.intake.transposed import SIZE_LABELS
from soilrules.samples.deduction import Deduction
from soilrules.samples.samples import Samples, in_range, prepare
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, Floats, Mask, Range
from soilrules.wording import counted


def phrase(text: str, *columns: Any) -> pl.Series:
    """Text for each row, with each {} filled from a column. Null where a value is missing."""
    parts = []
    for column in columns:
        series = column if isinstance(column, pl.Series) else pl.Series(np.atleast_1d(column))
        parts.append(as_text(series.round_sig_figs(5) if series.dtype.is_float() else series))
    return pl.select(pl.format(text, *map(pl.lit, parts))).to_series()


class Sheet:
    """Arrays have a value for each row of readings, unless they are said to be for each sample."""

    def __init__(self, table: LabTable, samples: LabTable | None, interpreter: Interpreter) -> None:
        self.vocabulary, self.settings = interpreter.vocabulary, interpreter.vocabulary.settings
        self.groups = {self.vocabulary.group(name) for name in self.vocabulary.inputs} - {
            "identity"
        }
        self.table = table = replace(interpreter, groups=self.groups).in_percent(table)
        self.interpreter = interpreter
        self._samples, self.rows = samples, table.frame.height
        self.first, self.sample = np.unique(sample_numbers(table).to_numpy(), return_inverse=True)
        self.count = len(self.first)
        self._errors: list[pl.DataFrame] = []
        self._warnings: list[pl.DataFrame] = []
        self.used = {n for n in self.vocabulary.inputs if self.vocabulary.is_reading(n)}
        self.findings: list[Finding] = []

    def read(self, *names: str) -> None:
        """Read the readings, and the inputs named, which the reduced table then leaves out."""
        self.used |= set(names)
        wanted = self.used - set(SIZE_LABELS) | {"gs"}
        part = replace(
            self.table, meanings={h: m for h, m in self.table.meanings.items() if m.input in wanted}
        )
        read = measurements(part, self.groups, self.vocabulary.inputs, self.vocabulary)
        self.findings += read.findings
        self.numbers, self.words = in_range(read, self.vocabulary.inputs, self.findings), read.words
        for name, value in self.numbers.items():
            self.findings.append(
                Finding(value.present & ~value.known, (name,), "it needs a plain number.")
            )
        if "error" in self.table.remarks.columns:
            errors = self.table.remarks["error"]
            self.fail_rows(errors.is_not_null().to_numpy(), errors)

    def column(self, name: str) -> Floats:
        return np.broadcast_to(self.numbers.get(name, ABSENT).lo, self.rows)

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
    def known(self) -> tuple[Samples, Any] | None:
        """What the run has of its samples so far, and each of ours's row there, or -1."""
        table, names = self._samples, self.table.text("sample")
        if table is None or not table.frame.height:
            return None
        read = measurements(table, self.groups, self.vocabulary.inputs, self.vocabulary)
        samples = prepare(read, self.vocabulary.inputs, table.scale, self.vocabulary)
        if names is None or (theirs := table.text("sample")) is None:
            return samples, np.full(self.count, 0 if samples.count == 1 else -1)
        index = (
            theirs.str.strip_chars().to_frame("name").with_row_index().unique("name", keep="none")
        )
        ours = names[self.first].str.strip_chars().to_frame("name")
        rows = ours.join(index, "name", "left", maintain_order="left")["index"]
        return samples, rows.cast(pl.Int64).fill_null(-1).to_numpy()

    def from_samples(self, column: Any, missing: Any = np.nan) -> Any:
        """For each sample, its value in a column of the run's samples."""
        assert self.known
        samples, rows = self.known
        return np.where(rows >= 0, np.broadcast_to(column, samples.count)[rows], missing)

    def constant(self, name: str, default: float = np.nan) -> Floats:
        """For each sample, a value written once or on every row, here or among the samples."""
        values, (least, most) = self.column(name), np.full((2, self.count), np.nan)
        np.fmin.at(least, self.sample, values)
        np.fmax.at(most, self.sample, values)
        self.fail(least < most, f"its rows give different values of {name}. Give one.")
        if self.known and name in self.known[0].numbers:
            value = self.known[0].numbers[name]
            elsewhere = self.from_samples(np.where(value.known, value.lo, np.nan))
            least = np.where(np.isnan(least), elsewhere, least)
        least = np.where(np.isnan(least), default, least)
        self.put(name, least[self.sample])
        return least

    def carry_down(self, name: str, default: float = np.nan) -> None:
        """A value written on one of a sample's rows holds until the next."""
        values = pl.Series(self.column(name), nan_to_null=True)
        column = pl.DataFrame({"sample": self.sample, "value": values})
        filled = column.select(pl.col("value").forward_fill().over("sample").fill_null(default))
        self.put(name, filled.to_series().to_numpy())

    def constant_word(self, name: str) -> Words:
        """The same for an input that is a word."""
        spoken = np.full(self.count, "", object)
        if self.known and (words := self.known[0].words.get(name)):
            spoken = self.from_samples(_texts(words), "")
        if words := self.words.get(name):
            rows = (texts := _texts(words)) != ""
            spoken[self.sample[rows]] = texts[rows]
            self.fail_rows(
                rows & (spoken[self.sample] != texts), f"its rows differ in {name}. Give one."
            )
        options, codes = np.unique(spoken.astype(str), return_inverse=True)
        self.words[name] = Words(codes[self.sample], [frozenset([str(word)]) for word in options])
        return self.words[name]

    def total(self, values: Floats, among: Mask) -> Floats:
        """For each sample, a sum over some of its rows."""
        return np.bincount(self.sample, np.where(among, values, 0), self.count)

    def listed(
        self, texts: pl.Series, among: Mask, joiner: str = "\n", order: Floats = None
    ) -> pl.Series:
        """For each sample, the texts of some of its rows."""
        rows = pl.DataFrame(
            {"sample": self.sample, "text": texts, "order": self.sample if order is None else order}
        )
        rows = rows.filter(pl.Series(among)).drop_nulls("text").sort("order", maintain_order=True)
        return self._by_sample(rows, joiner)

    def _by_sample(self, rows: pl.DataFrame, joiner: str) -> pl.Series:
        lists = rows.group_by("sample").agg(pl.col("text").str.join(joiner))
        empty = pl.repeat(None, self.count, dtype=pl.String, eager=True)
        return empty.scatter(lists["sample"], lists["text"])

    def fail(self, samples: Mask, text: str | pl.Series) -> None:
        self._errors.append(_said(np.arange(self.count), samples, text))

    def fail_rows(self, rows: Mask, text: str | pl.Series) -> None:
        self._errors.append(_said(self.sample, rows, text))

    def warn(self, samples: Mask, text: str | pl.Series) -> None:
        self._warnings.append(_said(np.arange(self.count), samples, text))

    def errors(self, among: Mask = np.True_) -> pl.Series:
        """For each sample, its first fault, with those of cells in the rows marked first of all."""
        said = []
        for finding in self.findings:
            if (rows := finding.rows & among).any():
                typed = [
                    f'"{header}" = \'' + as_text(self.table.frame[header]).str.slice(0, 40) + "'"
                    for header in self.table.headers(*finding.inputs)
                ]
                cells = pl.select(
                    pl.concat_str(typed or [pl.lit("")], separator=", ", ignore_nulls=True)
                )
                cause = phrase(finding.cause, *finding.values) if finding.values else finding.cause
                said.append(_said(self.sample, rows, cells.to_series() + ": " + cause))
        first = pl.concat([*said, *self._errors, _said(self.sample, np.False_, "")])
        return f"{FAILED}{self.table.source}, " + self._by_sample(
            first.unique("sample", keep="first"), ""
        )

    def pending(self) -> int:
        return len(self._errors)

    def restart(self, pending: int) -> None:
        """Between tests that share a sheet, as the fault of one does not spoil another."""
        del self._errors[pending:]

    def value(self, name: str, values: Floats | pl.Series, among: Mask = np.True_) -> pl.Series:
        """For each sample, a result as text, or why there is none. A value given outright wins."""
        errors = self.errors(among)
        if isinstance(values, pl.Series):
            return errors.fill_null(values)
        texts = errors.fill_null(as_text(pl.Series(np.round(values, 9))))
        given = self._given(name)
        apart = np.abs(given - values) > (
            self.vocabulary.tolerances.limits
            if self.vocabulary.inputs[name].unit == "%"
            else self.settings["density_agreement"]
        )
        self.warn(
            apart,
            phrase(
                f"the given {name} of {{}} was used, but its readings make it {{}}", given, values
            ),
        )
        self.warn(
            ~np.isnan(given) & errors.is_not_null().to_numpy(), errors.str.strip_prefix(FAILED)
        )
        return texts.set(pl.Series(~np.isnan(given)), None)

    def _given(self, name: str) -> Floats:
        """For each sample, a result stated beside its readings or in the table of samples."""
        given, cells = (
            np.full(self.count, np.nan),
            CellReader(self.vocabulary, self.table.decimal_comma),
        )
        for header in self.table.headers(name) if name not in self.used else ():
            spec, factor = self.vocabulary.inputs[name], self.table.meanings[header].factor
            np.fmax.at(
                given,
                self.sample,
                cells.numbers(self.table.frame[header], name, spec, factor).values.lo,
            )
        if self.known and name in self.known[0].numbers:
            given = np.fmax(given, self.from_samples(self.known[0].numbers[name].lo))
        return given

    def reduced(
        self, kind: str, values: Mapping[str, pl.Series], remarks: Mapping[str, pl.Series]
    ) -> LabTable:
        """A row for each sample: the table's other columns, and the results."""
        table = self.table
        used = table.headers(*self.used)
        kept = replace(table, frame=table.frame.drop(used), remarks=pl.DataFrame())
        frame = (
            merge_rows(kept, pl.Series(self.sample)).frame if kept.frame.width else pl.DataFrame()
        )
        results = {
            name + FROM_READINGS: column for name, column in values.items() if column.count()
        }
        meanings = {h: m for h, m in table.meanings.items() if h not in used}
        meanings |= {
            header: Meaning(header.removesuffix(FROM_READINGS), unit_stated=True)
            for header in results
        }
        warnings = pl.concat([*self._warnings, _said(self.sample, np.False_, "")])
        read = ", ".join(
            f'"{h}" as {m}' if h != str(m) else h for h in used for m in [table.meanings[h]]
        )
        return replace(
            table,
            frame=pl.DataFrame([*frame, *(column.rename(h) for h, column in results.items())]),
            meanings=meanings,
            notes=(
                *table.notes,
                f"Readings of {kind}, for {counted(self.count, 'sample')}: {read}.",
            ),
            remarks=pl.DataFrame(dict(remarks)),
        ).warned(self._by_sample(warnings, "; "))


def _texts(words: Words) -> Any:
    return np.array([next(iter(options)) for options in words.options], object)[words.codes]


def _said(samples: Any, among: Mask, text: str | pl.Series) -> pl.DataFrame:
    rows = np.flatnonzero(np.broadcast_to(among, len(samples)))
    texts = (
        pl.repeat(text, len(rows), dtype=pl.String, eager=True)
        if isinstance(text, str)
        else text[rows]
    )
    return pl.DataFrame({"sample": pl.Series(samples[rows], dtype=pl.Int64), "text": texts})
