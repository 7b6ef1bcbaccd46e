"""The columns that --margins and --against add."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from soilrules.audit.labels import check_labels, differing_indexes
from soilrules.audit.margins import nearby
from soilrules.errors import SoilrulesError
from soilrules.intake.table import LabTable
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.block import Verdicts
from soilrules.run.messages import JOINER
from soilrules.soil.findings import Finding
from soilrules.wording import suggest


@dataclass(frozen=True)
class Review:
    margins: bool
    against: Mapping[str, str]
    """The header of the laboratory's own labels, by rule set."""

    def for_sets(self, sets: Sequence[RuleSet]) -> "Review":
        for system in self.against:
            if system not in (ids := [rules.id for rules in sets]):
                raise SoilrulesError(
                    f"--against: '{system}' is not in this run's -s. {suggest(system, ids)}"
                )
        return self

    def __call__(self, verdicts: Verdicts) -> dict[str, pl.Series]:
        header = self.against.get(system := verdicts.rules.id)
        if not self.margins and header is None:
            return {}
        near, columns = nearby(verdicts.evaluation), {}
        if self.margins:
            lists = [JOINER.join(sorted(map(str, names))) for names in near.options]
            columns["borderline"] = verdicts.texts(near.codes, lists)
        if header is not None:
            columns |= check_labels(verdicts, self.labels(system, verdicts.table), near)
        return columns

    def findings(self, verdicts: Verdicts) -> list[Finding]:
        system = verdicts.rules.id
        if system not in self.against:
            return []
        return list(differing_indexes(verdicts, self.labels(system, verdicts.table)))

    def labels(self, system: str, table: LabTable) -> pl.Series:
        header, known = self.against[system], {n.strip(): n for n in reversed(table.frame.columns)}
        if header.strip() not in known:
            hint = suggest(header, known)
            raise SoilrulesError(f'--against: {table.source} has no column "{header}". {hint}')
        return table.frame[known[header.strip()]]
