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
            self._count_classes(run, rules)
            self._count_reviews(run, rules)
        for kind in self.messages:
            self._keep_messages(run, kind)
        self.source = run.table.source

    def _count_classes(self, run: Run, rules: RuleSet) -> None:
        classes = run.results[f"{rules.id}_{rules.first_output}"].drop_nulls()
        self.classes[rules.id].update(_counted(classes))
        statuses = run.results[f"{rules.id}_status"]
        counts = _counted(statuses)
        self.statuses[rules.id].update(counts)
        if counts.get("incomplete") and run.table.headers("w"):
            untested = only_water_content(run.table, run.classifier.vocabulary)
            self.water_only[rules.id] += int((untested & (statuses == "incomplete")).sum())
        rests_on = run.results.get_column(f"{rules.id}_rests_on", default=None)
        if rests_on is not None and "rests_on" not in rules.outputs:
            self.resting[rules.id] += rests_on.count()

    def _count_reviews(self, run: Run, rules: RuleSet) -> None:
        borderline = run.results.get_column(f"{rules.id}_borderline", default=None)
        if borderline is not None:
            self.borderline[rules.id] += borderline.count()
        checks = run.results.get_column(f"{rules.id}_check", default=None)
        if checks is not None:
            self.checks.setdefault(rules.id, Counter()).update(_counted(checks.drop_nulls()))
            self._keep_differing(run, rules, checks)
            self._keep_unreadable(run, rules, checks)

    def _keep_messages(self, run: Run, kind: str) -> None:
        column, kept = run.results[kind], self.messages[kind]
        self.counts[kind] += column.count()
        room = max(_LOOKED_AT - sum(map(len, kept.values())), 0)
        rows = column.is_not_null().arg_true().head(room)
        if rows.is_empty():
            return
        names = sample_names(run.table.slice(0, rows[-1] + 1))[rows]
        for name, message in zip(names, column[rows], strict=True):
            kept.setdefault(message, []).append(name)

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
        if self.samples:
            yield from self._class_lines()
        yield from self.advice
        for system, count in (+self.resting).items():
            yield f"Resting on more than their own tests under {system}: {count:,}"
        for system, count in self.borderline.items():
            yield f"Borderline under {system}: {count:,}"
        yield from self._label_lines()
        for kind in self.messages:
            yield from self._message_lines(kind)
        if self.sets:
            yield self.stamp

    def _class_lines(self) -> Iterator[str]:
        width = max(map(len, self.statuses), default=0)
        for system in self.statuses:
            counts = ", ".join(f"{n:,} {status}" for status, n in self.tally(system).items() if n)
            classes = abridged((f"{name} ×{count:,}" for name, count in self.ranked(system)), 8)
            line = f"  {system:{width}}  {counts}"
            yield f"{line}: {classes}" if classes else line

    def _label_lines(self) -> Iterator[str]:
        for system, checks in self.checks.items():
            counts = ", ".join(f"{n:,} {verdict}" for verdict, n in sorted(checks.items()))
            yield f"Labels against {system}: {counts or 'none given'}"
            if set(checks) <= {"unreadable"}:
                yield self._nothing_checked(system)
        for line in self.differing:
            yield f"  {line}"

    def _message_lines(self, kind: str) -> Iterator[str]:
        count = self.counts[kind]
        if not count:
            return
        yield f"{kind.capitalize()} in {counted(count, 'sample')}"
        shown = list(self.messages[kind].items())[:MAX_MESSAGES]
        for message, names in shown:
            if kind == "warnings":
                yield f"  {self.source}, {abridged(names, 3)}: {message}"
            else:  # an error names its own sample
                yield f"  {self.source}, {message}"
        if count > sum(len(names) for _, names in shown):
            yield f"  ... the '{kind}' column of -o or --format has them all."

    @property
    def stamp(self) -> str:
        each = (
            f"{r.id} version {r.spec.version or '?'} ({r.sha256[:12]}), {lineage(r).standing(8)}"
            for r in self.sets
        )
        return f"Rule sets: {'; '.join(each)}"


def _counted(column: pl.Series) -> dict[str, int]:
    return dict(column.rename("value").value_counts().iter_rows())
