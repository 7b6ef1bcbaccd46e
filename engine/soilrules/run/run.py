"""A run: rule sets, an engine, and a table to apply them to."""

import math
import os
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.evaluate.evaluation import Engine, Evaluation
from soilrules.formats.source import Source
from soilrules.intake.application import Plan, open_documents
from soilrules.intake.documents import Data
from soilrules.intake.layout import Layout
from soilrules.intake.options import Intake, ReadOptions
from soilrules.intake.table import LabTable
from soilrules.intake.table_survey import SCALE_COLUMN
from soilrules.intake.tabulation import one_sample
from soilrules.rulebook import schema
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.run import pairing
from soilrules.run.advice import Advice, advice_on
from soilrules.run.block import Block, Reviewer, Verdicts
from soilrules.run.messages import sample_names
from soilrules.run.project import Project, completed
from soilrules.run.recorded import Recorded
from soilrules.samples import borrowing
from soilrules.samples.measurements import Measurements
from soilrules.samples.samples import Samples, prepare
from soilrules.soil.findings import Finding
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import suggest

ENGINES = ("numpy", "durable")
# Longer blocks fall out of the processor's cache. With shorter ones, the threads spend their time
# waiting for the interpreter.
BLOCK_ROWS = 262_144
WORKERS = min(os.cpu_count() or 1, 4)  # more would only queue for the interpreter


@dataclass(frozen=True)
class Classifier:
    """All that a run needs but the data."""

    sets: Sequence[RuleSet]
    vocabulary: Vocabulary
    engine: str = "numpy"
    review: Reviewer | None = None
    pair_within: float | None = None

    def __post_init__(self) -> None:
        if self.pair_within is not None:
            pairing.check_distance(self.pair_within)
        if self.engine not in ENGINES:
            raise SoilrulesError(f"unknown engine '{self.engine}'. {suggest(self.engine, ENGINES)}")
        names = [f"{rules.id}_{name}" for rules in self.sets for name in rules.columns]
        if twice := [name for name in names if names.count(name) > 1]:
            raise SoilrulesError(f"two rule sets give a column '{twice[0]}'. Change the id of one.")

    @cached_property
    def _engine(self) -> Engine | None:
        if self.engine == "numpy":
            return None
        from soilrules.evaluate import durable

        durable.require()
        return durable.durable_engine

    @cached_property
    def inputs(self) -> dict[str, schema.Input]:
        own: dict[str, schema.Input] = {}
        for rules in self.sets:
            for name, spec in rules.own_inputs.items():
                if own.setdefault(name, spec) != spec:
                    raise SoilrulesError(
                        f"rule set {rules.id} declares the input '{name}' differently from "
                        "another set in this run. Rename one, or run them apart."
                    )
        return {**self.vocabulary.inputs, **own}

    @cached_property
    def groups(self) -> set[str]:
        read = {
            group for rules in self.sets for group in self.vocabulary.groups_read(rules.measured)
        }
        return read if self.pair_within is None else read | borrowing.GROUPS

    @property
    def identities(self) -> list[dict[str, str]]:
        return [{"id": r.id, "version": r.spec.version, "sha256": r.sha256} for r in self.sets]

    def run(self, data: Sequence[Data], options: ReadOptions, saved: Layout | None = None) -> "Run":
        intake = self.intake(options)
        plan = Plan.of(open_documents(data, intake, saved), intake, saved)
        table = self.paired(plan.read())
        return Run(self, table, self.results(table), data, options, plan.layout)

    def tested(self, table: LabTable) -> borrowing.Tested:
        return borrowing.Tested(table.measured, self.inputs, table.scale, self.vocabulary)

    def paired(self, table: LabTable) -> LabTable:
        """A whole table, with what its samples borrow if the run lets them."""
        if self.pair_within is None or not table.frame.height:
            return table
        paired = pairing.pair(table, self.tested(table), float(self.pair_within))
        return replace(table, paired=paired)

    def intake(self, options: ReadOptions) -> Intake:
        return Intake(self.vocabulary, self.inputs, self.groups, options)

    def given(self, values: Mapping[str, Any], scale: str | None = None) -> LabTable:
        """One sample, whose values are under the inputs' own names and in their own units."""
        values = dict(values)
        if self.inputs["scale"] is self.vocabulary.inputs["scale"]:
            scale = values.pop("scale", scale)
        return one_sample(values, self.intake(ReadOptions(scale=scale)))

    def block(self, table: LabTable) -> Block:
        samples = self._prepared((table.paired or table).measured, table.scale)
        loans = self._loans_used(table)
        verdicts = {
            rules.id: Verdicts(
                Evaluation(rules, samples, self._engine), table, loans=loans.get(rules.id, ())
            )
            for rules in self.sets
        }
        return Block(table, samples, verdicts)

    @np.errstate(all="ignore")
    def _prepared(self, measured: Measurements, scale: str) -> Samples:
        return prepare(measured, self.inputs, scale, self.vocabulary)

    @np.errstate(all="ignore")
    def _loans_used(self, table: LabTable) -> dict[str, list[Finding]]:
        if table.paired is None or not len(rows := pairing.borrowers(table.paired)):
            return {}
        alone = self._prepared(table.measured.take(rows), table.scale)
        together = self._prepared(table.paired.measured.take(rows), table.scale)
        return {
            rules.id: list(pairing.resting_on_loans(rules, table, alone, together))
            for rules in self.sets
        }

    def tabulate(self, block: Block) -> pl.DataFrame:
        return block.results(self.review)

    def results(self, table: LabTable, workers: Executor | None = None) -> pl.DataFrame:
        """The result columns, without the table's own."""
        if not table.frame.height:
            return self.results(
                replace(
                    table,
                    frame=table.frame.clear(1),
                    measured=Measurements(1),
                    places=pl.DataFrame(),
                )
            ).clear()

        count = table.frame.height
        rounds = math.ceil(count / (BLOCK_ROWS * WORKERS))
        size = math.ceil(count / (rounds * WORKERS)) if count > BLOCK_ROWS // 4 else count
        starts = range(0, count, size)

        def part(start: int) -> pl.DataFrame:
            with np.errstate(all="ignore"):
                return self.tabulate(self.block(table.slice(start, size)))

        if len(starts) == 1 or self.engine != "numpy":
            return pl.concat(map(part, starts))
        with nullcontext(workers) if workers else ThreadPoolExecutor(WORKERS) as pool:
            return pl.concat(list(pool.map(part, starts)))


@dataclass(frozen=True)
class Run:
    classifier: Classifier
    table: LabTable
    results: pl.DataFrame
    data: Sequence[Data]
    options: ReadOptions
    layout: Layout
    recorded: Recorded | None = None
    """Set if the run was opened from a record. Its results are then the recorded ones."""
    is_part: bool = False
    """Whether its table is only one part of a long file."""
    project: Project | None = None

    @cached_property
    def heading(self) -> Project:
        """The particulars that head its reports."""
        return completed(self.project, self.sources, self.options.encoding)

    @property
    def sources(self) -> list[Source]:
        return [source for source in self.data if isinstance(source, Source)]

    @property
    def inputs(self) -> list[Path]:
        """The files that no output may replace."""
        paths = [source.path for source in self.sources]
        if self.recorded:
            paths.append(self.recorded.path)
        return [path for path in paths if path]

    @cached_property
    def renamed(self) -> dict[str, str]:
        """The table's own columns that have a result column's name, and what they become."""
        taken, names = {*self.table.frame.columns, *self.results.columns}, {}
        for header in self.table.frame.columns:
            if header in self.results.columns:
                names[header] = header
                while names[header] in taken:
                    names[header] = f"input_{names[header]}"
                taken.add(names[header])
        return names

    @cached_property
    def frame(self) -> pl.DataFrame:
        if self.recorded:
            return self.recorded.frame
        own = self.table.frame.rename(self.renamed)
        if self._states_scale:
            own = own.with_columns(pl.lit(self.table.scale).alias(SCALE_COLUMN))
        return own.hstack(self.results)

    @property
    def _states_scale(self) -> bool:
        """Whether its fractions would otherwise be misread, were the output read again."""
        vocabulary, scale = self.classifier.vocabulary, self.table.scale
        if scale == vocabulary.default_scale:
            return False
        is_chosen = bool(self.layout.scale) or scale != vocabulary.texture_scale
        return "fines" in self.results.columns or (
            is_chosen and bool(self.table.headers(*FRACTIONS))
        )

    @cached_property
    def advice(self) -> list[Advice]:
        return advice_on(self)

    def notes(self) -> list[str]:
        notes = self.table.describe(self.classifier.vocabulary)
        notes += [f"Edited: {edit}" for edit in self.options.edits]
        notes += [advice.text for advice in self.advice]
        if self.recorded:
            return [*self.recorded.notes, *notes]
        if self.renamed:
            notes.append("Columns that have a result's name are kept, with 'input_' in front.")
        return notes

    def name_of(self, row: int) -> str:
        return str(sample_names(self.table.slice(row, 1))[0])

    def find(self, sample: str) -> list[int]:
        """The rows of a sample, by name or as 'row 7'."""
        names = self.table.text("sample")
        if (
            names is not None
            and (rows := (names.str.strip_chars() == sample.strip()).arg_true()).len()
        ):
            return rows.to_list()
        number = sample.removeprefix("row").strip() if names is None or "row" in sample else ""
        if number.isdecimal() and 1 <= int(number) <= self.table.frame.height:
            return [int(number) - 1]
        hint = f"Give a row number from 1 to {self.table.frame.height}."
        if names is not None:
            hint = suggest(sample, names.drop_nulls().head(5000))
        raise SoilrulesError(f"{self.table.source} has no sample '{sample}'. {hint}")

    def block(self, start: int, length: int) -> Block:
        """Some samples evaluated again, by the same path, to be put into words."""
        block = self.classifier.block(self.table.slice(start, length))
        if self.recorded is None:
            return block
        rows = self.recorded.rows.slice(start, length)
        verdicts = {system: replace(v, recorded=rows) for system, v in block.verdicts.items()}
        return replace(block, verdicts=verdicts)
