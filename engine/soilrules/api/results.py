"""A whole table's results."""

from collections.abc import Iterator
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import polars as pl

from soilrules.api.export import Sealed, check_attachable, format_of, record_path, save
from soilrules.api.sample import RowOfRun, SampleResult, as_figures
from soilrules.errors import SoilrulesError
from soilrules.formats import frames, output
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.run import Run
from soilrules.wording import abridged


class _Lists(dict[str, list[Any]]):
    """A frame's columns, each made into a list when it is first read."""

    def __init__(self, frame: pl.DataFrame) -> None:
        self._series = frame.to_dict()

    def __missing__(self, name: str) -> list[Any]:
        return self.setdefault(name, self._series[name].to_list())


class Table:
    """A row for each sample: the input's own columns, then the result columns."""

    def __init__(self, run: Run, record: Sealed | None = None) -> None:
        self._run, self._record = run, record

    @property
    def notes(self) -> list[str]:
        """How the table was read: which column as what, and on which scale."""
        return self._run.notes()

    def to_polars(self) -> pl.DataFrame:
        return self._run.frame.clone()

    def to_pandas(self) -> Any:
        return frames.to_pandas(self._run.frame)

    def write(self, path: str | PathLike[str]) -> None:
        """Save the results in the format that the file's ending names."""
        form = format_of(Path(path))
        with output.replacing(Path(path), self._run.inputs) as file:
            save(self._run, form, file)

    def __len__(self) -> int:
        return self._run.results.height

    def _repr_html_(self) -> str:
        return self._run.frame._repr_html_()


class Results(Table):
    """A table whose samples can be explained, and whose run can be recorded."""

    def write(self, path: str | PathLike[str], *, attach_record: bool = False) -> None:
        """Save the results in the format that the file's ending names.

        `attach_record` puts the run record, which holds the whole input file, inside a PDF.
        """
        form = format_of(Path(path))
        if attach_record:
            check_attachable(form)
            self._record = self._record or Sealed.of(self._run)
        with output.replacing(Path(path), self._run.inputs) as file:
            save(self._run, form, file, self._record, attach=attach_record)

    def record(self, path: str | PathLike[str]) -> str:
        """Save a run record that `verify` can replay, and return its digest."""
        with output.replacing(record_path(Path(path)), self._run.inputs) as file:
            self._record = self._record or Sealed.of(self._run)
            file.write(self._record.data)
        return self._record.digest

    def charts(self) -> dict[str, Any]:
        """The report's charts, as plotly figures by name."""
        from soilrules.views.charts.overview import Charts
        from soilrules.views.report.page import MAX_SAMPLES

        if not len(self):
            return {}
        return as_figures(Charts(self._run.block(0, MAX_SAMPLES)).figures())

    def _repr_html_(self) -> str:
        from soilrules.views.notebook import results_html

        return results_html(self._run)

    def __iter__(self) -> Iterator[SampleResult]:
        return map(self._sample, range(len(self)))

    def __getitem__(self, sample: str | int) -> SampleResult:
        """One sample, by name or by position."""
        rows = self._run.find(sample) if isinstance(sample, str) else [range(len(self))[sample]]
        if len(rows) > 1:
            places = abridged(f"'row {row + 1}'" for row in rows)
            raise SoilrulesError(f"several samples are named '{sample}'. Ask for one of {places}.")
        return self._sample(rows[0])

    def _sample(self, row: int) -> SampleResult:
        return SampleResult(RowOfRun(self._sets, self._columns, row, self._run))

    @cached_property
    def _sets(self) -> dict[str, RuleSet]:
        return {rules.id: rules for rules in self._run.classifier.sets}

    @cached_property
    def _columns(self) -> "_Lists":
        return _Lists(self._run.results)

    def __repr__(self) -> str:
        systems = ", ".join(rules.id for rules in self._run.classifier.sets)
        return f"<Results: {len(self):,} samples under {systems}>"
