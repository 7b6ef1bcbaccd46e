"""Some rows of a table under every rule set of a run, and their result columns."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, Protocol

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes, Words, decided, flagged
from soilrules.caching import cached_property
from soilrules.evaluate import faults, trace
from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.possible import possible_classes
from soilrules.evaluate.reliance import on_the_curve
from soilrules.evaluate.statements import known, on_rules
from soilrules.intake.table import LabTable
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.messages import JOINER, messages, text_column
from soilrules.run.recorded import RecordedRows
from soilrules.samples.samples import Samples
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import Mask

STATUSES = ("classified", "incomplete", "invalid")


@dataclass(frozen=True)
class Verdicts:
    """What one rule set made of a block."""

    evaluation: Evaluation
    table: LabTable
    recorded: RecordedRows | None = None
    loans: Sequence[Finding] = ()
    """The borrowed tests that its results used."""

    @property
    def rules(self) -> RuleSet:
        return self.evaluation.rules

    @cached_property
    @np.errstate(all="ignore")
    def findings(self) -> list[Finding]:
        """All that is wrong or doubtful for this set. Bad data silence the rules' own remarks."""
        evaluation = self.evaluation
        found = list(self._of_the_data)
        found += [finding for used in self._used for finding in used.findings]
        sound = ~self.faulty(found)
        for finding in (*self._of_the_rules, *faults.warnings(evaluation, self.relevant)):
            if finding.rows.any() and (rows := finding.rows & sound).any():
                found.append(finding.among(rows))
        stuck = ~evaluation.classes.known
        if stuck.any():
            stuck &= ~reduce(np.logical_or, self.lacking.values(), self.faulty(found))
            cause = (
                f"no test would decide {evaluation.rules.id}: a formula has no value for this "
                "sample, as when it divides by zero."
            )
            found.append(Finding(stuck, (), cause, level="warning"))
        return found

    @cached_property
    def _of_the_data(self) -> list[Finding]:
        found = self.evaluation.samples.findings
        return [*(f for f in found if faults.reads(self.evaluation, f)), *self.loans]

    @cached_property
    @np.errstate(all="ignore")
    def _of_the_rules(self) -> list[Finding]:
        return [*faults.engine_faults(self.evaluation), *faults.table_faults(self.evaluation)]

    @cached_property
    def _used(self) -> "list[Verdicts]":
        return [Verdicts(evaluation, self.table) for evaluation in self.evaluation.used.values()]

    @cached_property
    def relevant(self) -> dict[str, Mask]:
        return trace.relevant_tables(self.evaluation)

    @cached_property
    def lacking(self) -> dict[str, Mask]:
        return trace.needs(self.evaluation, self.rules.outputs.values())

    def faulty(self, findings: Iterable[Finding]) -> Mask:
        rows = np.zeros(self.evaluation.count, bool)
        return reduce(np.logical_or, (f.rows for f in findings if f.level == "error"), rows)

    @cached_property
    def invalid(self) -> Mask:
        own = self.faulty([*self._of_the_data, *self._of_the_rules])
        return reduce(np.logical_or, (used.invalid for used in self._used), own)

    def cell(self, name: str, row: int) -> Any:
        """One result. An output that is a text is read without making any column."""
        node = self.rules.outputs.get(name) or self.rules.further_outputs.get(name)
        if self.recorded is not None or node is None or node.kind != "text":
            return self.columns()[name][row]
        if self.invalid[row]:
            return None
        return decided(self.evaluation.value(node).at(row)) or None

    @property
    def classes(self) -> np.ndarray:
        """Each sample's class as it is reported, or else empty text."""
        return self.columns()[self.rules.first_output].fill_null("").to_numpy()

    def columns(self) -> dict[str, pl.Series]:
        """The result columns, less the set's id. Those of a record stand as they were recorded."""
        if self.recorded is None:
            return self.evaluated
        system, kept = self.rules.id, self.recorded.results
        return {
            name: kept.get_column(f"{system}_{name}", default=column)
            for name, column in self.evaluated.items()
        }

    @cached_property
    def evaluated(self) -> dict[str, pl.Series]:
        evaluation = self.evaluation
        outputs = evaluation.rules.outputs | evaluation.rules.further_outputs
        first = evaluation.classes
        classes = [decided(options) for options in first.options]
        return {
            **{name: self._output(node) for name, node in outputs.items()},
            "status": self.texts(first.codes, [STATUSES[c is None] for c in classes], STATUSES[2]),
            "possible": self._possible(),
            "needs": self._lists(*flagged(list(self.lacking.items()), evaluation.count)),
            "trace": self.texts(*trace.traces(evaluation, self.relevant)),
        } | {name: column() for name, column in self._later_columns.items() if name not in outputs}

    @property
    def _later_columns(self) -> dict[str, Callable[[], pl.Series]]:
        """A set's own output of one of these names stands in its place."""
        return {"known": lambda: self.texts(*known(self.evaluation)), "rests_on": self._rests_on}

    @np.errstate(all="ignore")
    def _bases(self) -> list[Finding]:
        found = [*on_rules(self.evaluation, self.relevant)]
        found += on_the_curve(self.evaluation, self.relevant)
        return found + [finding for used in self._used for finding in used._bases()]

    def _rests_on(self) -> pl.Series:
        found = [*self.findings, *self._bases()]
        sound = [
            finding.among(finding.rows & ~self.invalid)
            for finding in found
            if finding.level == "basis"
        ]
        return messages(sound, self.table, "basis")

    @cached_property
    def possible(self) -> Words:
        """The class, or those that the missing tests could give."""
        with np.errstate(all="ignore"):
            return possible_classes(self.evaluation)

    def _possible(self) -> pl.Series:
        words = self.possible.unless(self.evaluation.classes.known)
        lists = [JOINER.join(sorted(filter(None, options))) for options in words.options]
        return self.texts(words.codes, lists)

    def _output(self, node: Node) -> pl.Series:
        value = self.evaluation.value(node)
        if node.kind == "text":
            return self.texts(value.codes, [decided(options) for options in value.options])
        if node.kind == "truth":
            codes = np.broadcast_to(value.sure * 1 + value.maybe, self.evaluation.count)
            return self.texts(codes, ["no", None, "yes"])
        given = np.broadcast_to(value.known, len(self.invalid)) & ~self.invalid
        shown = np.round(value.lo, 9) + 0.0
        numbers = pl.Series(
            shown
            if given.all() and np.shape(shown) == given.shape
            else np.where(given, shown, np.nan),
            nan_to_null=not given.all(),
        )
        return numbers.cast(pl.Int64, strict=False) if node in self.rules.whole_numbers else numbers

    def _lists(self, codes: Codes, lists: Sequence[Sequence[str]]) -> pl.Series:
        return self.texts(codes, [JOINER.join(items) for items in lists])

    def texts(
        self, codes: Codes, texts: Sequence[str | None], if_invalid: str | None = None
    ) -> pl.Series:
        """A result column from codes. An invalid sample has no results."""
        if not self.invalid.any():
            return text_column(codes, texts)
        codes = np.where(self.invalid, np.uint32(len(texts)), codes)
        return text_column(codes, [*texts, if_invalid])


class Reviewer(Protocol):
    """Gives further columns for a rule set, some from the laboratory's own labels."""

    def __call__(self, verdicts: Verdicts) -> dict[str, pl.Series]: ...
    def findings(self, verdicts: Verdicts) -> list[Finding]: ...
    def labels(self, system: str, table: LabTable) -> pl.Series: ...


@dataclass(frozen=True)
class Block:
    table: LabTable
    samples: Samples
    verdicts: dict[str, Verdicts]

    def results(self, review: Reviewer | None = None) -> pl.DataFrame:
        columns = {
            f"{system}_{name}": column
            for system, verdicts in self.verdicts.items()
            for name, column in (verdicts.columns() | (review(verdicts) if review else {})).items()
        }
        findings = [finding for v in self.verdicts.values() for finding in v.findings]
        if review:
            findings += [f for v in self.verdicts.values() for f in review.findings(v)]
        columns["warnings"] = messages(findings, self.table, "warning")
        columns["errors"] = messages(findings, self.table, "error")
        return pl.DataFrame(columns)
