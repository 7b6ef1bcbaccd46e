"""Counts by class, and what needs attention. It is added to a part of a run at a time."""

from collections import Counter
from collections.abc import Iterator, Sequence

import polars as pl

from soilrules.errors import abridged
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.messages import sample_names
from soilrules.run.run import Run

MAX_MESSAGES = 10


class Summary:
    def __init__(self, sets: Sequence[RuleSet]) -> None:
        self.sets, self.samples = sets, 0
        self.classes: dict[str, Counter[str]] = {rules.id: Counter() for rules in sets}
        self.statuses: dict[str, Counter[str]] = {rules.id: Counter() for rules in sets}
        self.counts: Counter[str] = Counter()
        self.messages: dict[str, list[str]] = {"errors": [], "warnings": []}

    def add(self, run: Run) -> None:
        self.samples += run.results.height
        for rules in self.sets:
            classes = run.results[f"{rules.id}_{rules.first_output}"].drop_nulls()
            self.classes[rules.id].update(_counted(classes))
            self.statuses[rules.id].update(_counted(run.results[f"{rules.id}_status"]))
        for kind, kept in self.messages.items():
            column = run.results[kind]
            self.counts[kind] += len(column) - column.null_count()
            for row in column.is_not_null().arg_true().head(MAX_MESSAGES - len(kept)):
                name = f"{sample_names(run.table.slice(row, 1))[0]}: " * (kind == "warnings")
                kept.append(f"{run.table.source}, {name}{column[row]}")

    def any(self, status: str) -> bool:
        return any(statuses[status] for statuses in self.statuses.values())

    def lines(self) -> Iterator[str]:
        yield f"{self.samples:,} sample{'s' * (self.samples != 1)}"
        width = max(len(rules.id) for rules in self.sets)
        for system, statuses in self.statuses.items():
            counts = ", ".join(f"{n:,} {status}" for status, n in sorted(statuses.items()))
            ranked = sorted(self.classes[system].items(), key=lambda item: (-item[1], item[0]))
            classes = abridged((f"{name} ×{count:,}" for name, count in ranked), 8)
            yield f"  {system:{width}}  {counts}" + f": {classes}" * bool(classes)
        for kind, kept in self.messages.items():
            if count := self.counts[kind]:
                yield f"{kind.capitalize()} in {count:,} sample{'s' * (count != 1)}"
                yield from (f"  {message}" for message in kept)
                if count > len(kept):
                    yield f"  ... the '{kind}' column of -o or --format has them all."


def _counted(column: pl.Series) -> dict[str, int]:
    return dict(column.rename("value").value_counts().iter_rows())
