"""A run whose results are the computed index facts, under the inputs' own names."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from soilrules.rulebook.nodes import reachable
from soilrules.run.block import Block
from soilrules.run.messages import messages
from soilrules.run.run import Classifier
from soilrules.soil.fractions import FRACTIONS


@dataclass(frozen=True)
class FactFinder(Classifier):
    def tabulate(self, block: Block) -> pl.DataFrame:
        """A bad value empties only the facts that rest on it."""
        [verdicts] = block.verdicts.values()
        evaluation, group = verdicts.evaluation, self.vocabulary.group
        errors = [finding for finding in verdicts.findings if finding.level == "error"]
        columns = {}
        for name, node in evaluation.rules.outputs.items():
            measured = set(reachable([node])).intersection(evaluation.rules.measured)
            read, spoiled = self.vocabulary.groups_read(measured), verdicts.faulty([])
            for finding in errors:
                if not (finding.inputs and read.isdisjoint(map(group, finding.inputs))):
                    spoiled = spoiled | finding.rows
            if name in FRACTIONS:  # no sign of cobbles means none only if something was sieved
                spoiled = spoiled | ~block.samples.curve.top.passing.present
            value = evaluation.value(node.args[0] if node.op == "spelled" else node)
            shown = np.where(value.known & ~spoiled, np.round(value.lo, 9) + 0.0, np.nan)
            columns[name] = pl.Series(shown, nan_to_null=True)
        of_the_data = block.samples.findings
        found = [f for f in verdicts.findings if f.inputs or f.level == "error" or f in of_the_data]
        said = {f"{level}s": messages(found, block.table, level) for level in ("warning", "error")}
        return pl.DataFrame(columns | said)
