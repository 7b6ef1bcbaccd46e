"""Counts by class, and what needs attention. It is added to a part of a run at a time."""

from collections import Counter
from collections.abc import Iterator, Sequence

import polars as pl

from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.messages import sample_names
from soilrules.run.pairing_hint import pairing_hint
from soilrules.run.run import Run
from soilrules.views.open_answers import only_water_content
from soilrules.wording import abridged, counted

MAX_MESSAGES = 10
_LOOKED_AT = 500


class Summary:
    def __init__(self, sets: Sequence[RuleSet]) -> None:
        self.sets, self.samples, self.source = sets, 0, ""
        self.classes: dict[str, Counter[str]] = {rules.id: Counter() for rules in sets}
        self.statuses: dict[str, Counter[str]] = {rules.id: Counter() for rules in sets}
        self.water_only: Counter[str] = Counter()
        """Of the incomplete samples, by rule set."""
        self.resting: Counter[str] = Counter()
        self.borderline: Counter[str] = Counter()
        self.checks: dict[str, Counter[str]] = {}
        self.differing: list[str] = []
        self.unreadable: dict[str, str] = {}
        """A label that could not be read, by rule set."""
        self.advice: list[str] = []
        self.counts: Counter[str] = Counter()
        self.messages: dict[str, dict[str, list[str]]] = {"errors": {}, "warnings": {}}

    def add(self, run: Run) -> None:
        if not self.samples:
            self.advice = [advice.brief for advice in run.advice] + pairing_hint(run)
        self.samples += run.results.height
        for rules in self.sets:
            classes = run.results[f"{rules.id}_{rules.first_output}"].drop_nulls()
            self.classes[rules.id].update(_counted(classes))
            statuses = run.results[f"{rules.id}_status"]
            self.statuses[rules.id].update(counts := _counted(statuses))
            if counts.get("incomplete") and run.table.headers("w"):
                untested = only_water_content(run.table, run.classifier.vocabulary)
                self.water_only[rules.id] += int((untested & (statuses == "incomplete")).sum())
            rests_on = run.results.get_column(f"{rules.id}_rests_on", default=None)
            if rests_on is not None and "rests_on" not in rules.outputs:
                self.resting[rules.id] += rests_on.count()
            if (
                column := run.results.get_column(f"{rules.id}_borderline", default=None)
            ) is not None:
                self.borderline[rules.id] += column.count()
            if (column := run.results.get_column(f"{rules.id}_check", default=None)) is not None:
                self.checks.setdefault(rules.id, Counter()).update(_counted(column.drop_nulls()))
                self._keep_differing(run, rules, column)
                self._keep_unreadable(run, rules, column)
        for kind, kept in self.messages.items():
            column = run.results[kind]
            self.counts[kind] += len(column) - column.null_count()
            rows = (
                column.is_not_null()
                .arg_true()
                .head(max(_LOOKED_AT - sum(map(len, kept.values())), 0))
            )
            names = sample_names(run.table.slice(0, (rows[-1] + 1) if len(rows) else 0))[rows]
            for name, message in zip(names, column[rows], strict=True):
                kept.setdefault(message, []).append(name)
            self.source = run.table.source

    def _keep_differing(self, run: Run, rules: RuleSet, checks: pl.Series) -> None:
        for row in (checks == "differs").arg_true().head(MAX_MESSAGES - len(self.differing)):
            name, cells = run.name_of(row), run.results.row(row, named=True)
            ours = cells[f"{rules.id}_{rules.first_output}"] or cells[f"{rules.id}_possible"]
            label = run.classifier.review and run.classifier.review.labels(rules.id, run.table)[row]
            rule = cells[f"{rules.id}_check_rule"]
            self.differing.append(
                f"{name} is labelled {label}, but {rules.id} gives {ours}, by {rule}"
            )

    def _keep_unreadable(self, run: Run, rules: RuleSet, checks: pl.Series) -> None:
        if run.classifier.review and rules.id not in self.unreadable:
            labels = run.classifier.review.labels(rules.id, run.table)
            for label in labels.filter(checks == "unreadable").head(1):
                self.unreadable[rules.id] = str(label)[:60]

    def _nothing_checked(self, system: str) -> str:
        cause = "no valid sample has a label"
        if system in self.unreadable:
            cause = (
                f"none of the labels, such as '{self.unreadable[system]}', could be read as a "
                f"class of {system}"
            )
        return f"WARNING: nothing was checked: {cause}. Check the column in --against."

    def any(self, status: str) -> bool:
        """Whether some sample has a status, or a verdict on its label."""
        return any(counts[status] for counts in (*self.statuses.values(), *self.checks.values()))

    def tally(self, system: str) -> dict[str, int]:
        statuses, apart = self.statuses[system], self.water_only[system]
        return {
            "classified": statuses["classified"],
            "incomplete": statuses["incomplete"] - apart,
            "invalid": statuses["invalid"],
            "with only a water content": apart,
        }

    def ranked(self, system: str) -> list[tuple[str, int]]:
        return sorted(self.classes[system].items(), key=lambda item: (-item[1], item[0]))

    def lines(self) -> Iterator[str]:
        yield counted(self.samples, "sample")
        width = max(len(rules.id) for rules in self.sets) if self.sets else 0
        for system in self.statuses if self.samples else ():
            counts = ", ".join(f"{n:,} {status}" for status, n in self.tally(system).items() if n)
            classes = abridged((f"{name} ×{count:,}" for name, count in self.ranked(system)), 8)
            yield f"  {system:{width}}  {counts}" + f": {classes}" * bool(classes)
        yield from self.advice
        for system, count in (+self.resting).items():
            yield f"Resting on more than their own tests under {system}: {count:,}"
        for system, count in self.borderline.items():
            yield f"Borderline under {system}: {count:,}"
        for system, checks in self.checks.items():
            counts = ", ".join(f"{n:,} {verdict}" for verdict, n in sorted(checks.items()))
            yield f"Labels against {system}: {counts or 'none given'}"
            if set(checks) <= {"unreadable"}:
                yield self._nothing_checked(system)
        yield from (f"  {line}" for line in self.differing)
        for kind, kept in self.messages.items():
            if count := self.counts[kind]:
                yield f"{kind.capitalize()} in {counted(count, 'sample')}"
                shown = list(kept.items())[:MAX_MESSAGES]
                for message, names in shown:
                    which = f"{abridged(names, 3)}: " * (kind == "warnings")
                    yield f"  {self.source}, {which}{message}"
                if count > sum(len(names) for _, names in shown):
                    yield f"  ... the '{kind}' column of -o or --format has them all."
        if self.sets:
            yield self.stamp

    @property
    def stamp(self) -> str:
        each = (
            f"{r.id} version {r.spec.version or '?'} ({r.sha256[:12]}), {lineage(r).standing(8)}"
            for r in self.sets
        )
        return f"Rule sets: {'; '.join(each)}"


def _counted(column: pl.Series) -> dict[str, int]:
    return dict(column.rename("value").value_counts().iter_rows())
