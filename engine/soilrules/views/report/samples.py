"""What a page needs to show one sample."""

from collections import defaultdict
from functools import partial
from typing import Any

import numpy as np

from soilrules.rulebook.ruleset import Table
from soilrules.run.block import Block
from soilrules.soil.ranges import at
from soilrules.views.charts.overview import Charts
from soilrules.views.charts.sample import backdrops, overlays
from soilrules.views.explanation import Explainer, Explanation
from soilrules.views.phrases import Voice, formula, joined
from soilrules.views.plain_text import headline, measurement, resting_on, undecided
from soilrules.views.reasoning import in_words


class SampleViews:
    def __init__(self, block: Block) -> None:
        self.charts = Charts(block)
        self.explainers = [Explainer(verdicts) for verdicts in block.verdicts.values()]
        self._tables = [_tables(explainer) for explainer in self.explainers]

    def shared(self) -> dict[str, Any]:
        """What is the same for every sample: the tables' rows, and the charts' backdrops."""
        tables = {
            rules.id: {
                table.name: [
                    [
                        rule.spec.id,
                        formula(rules, rule.when),
                        formula(rules, next(iter(rule.then.values()))),
                    ]
                    for rule in table.rules
                ]
                for table in rules.tables
            }
            for rules in (explainer.rules for explainer in self.explainers)
        }
        return {"tables": tables, "backdrops": backdrops(self.charts)}

    def view(self, row: int) -> dict[str, Any]:
        return {
            "sets": [
                _under(explainer.explain(row), tables[row])
                for explainer, tables in zip(self.explainers, self._tables, strict=True)
            ],
            "charts": overlays(self.charts, row),
        }


def _tables(explainer: Explainer) -> list[dict[str, list[list[str]]]]:
    """For each sample, the rows of each table that its explanation tells of."""
    told_of: dict[str, list[int]] = defaultdict(list)
    for row, reasoning in enumerate(explainer.reasonings):
        for step in reasoning.steps:
            if step["results"] and not step["silent"]:
                told_of[step["table"]].append(row)
    found: list[dict[str, list[list[str]]]] = [{} for _ in explainer.reasonings]
    for table in explainer.rules.tables:
        rows = told_of[table.name]
        by_rule = [
            dict(in_words(explainer.evaluation, np.array(rows), partial(_row, table, index)))
            for index in range(len(table.rules))
        ]
        for row in rows:
            found[row][table.name] = [words[row] for words in by_rule]
    return found


def _under(told: Explanation, tables: dict[str, list[list[str]]]) -> dict[str, Any]:
    kept = (
        "system",
        "title",
        "standing",
        "status",
        "class",
        "readings",
        "notes",
        "warnings",
        "errors",
    )
    steps = (
        "table",
        "question",
        "says",
        "saw",
        "rule",
        "because",
        "clause",
        "interpretation",
        "assumption",
        "amended",
    )
    return {name: told[name] for name in kept} | {
        "headline": headline(told),
        "record": told.get("record", []),
        "rests_on": resting_on(told),
        "measurements": [[item["label"], measurement(item)] for item in told["measurements"]],
        "facts": [fact["text"] for fact in told["facts"]],
        "decisions": [
            {name: step[name] for name in steps if step.get(name)}
            | {"rows": tables[step["table"]] if _has_table(told, step) else []}
            for step in told["decisions"]
            if not step["silent"]
        ],
        "nearest": told["nearest"] and told["nearest"]["text"],
        "needs": [need["input"] for need in told["needs"]],
        "undecided": list(undecided(told)),
    }


def _has_table(told: dict[str, Any], step: dict[str, Any]) -> bool:
    return bool(step["results"]) and not told.get("as_recorded")


def _row(table: Table, index: int, voice: Voice) -> list[str]:
    """What became of a rule, and the sample's values that made it so."""
    when, decision = table.rules[index].when, voice.evaluation.decisions[table.name]
    if at(decision.codes == index, voice.row):
        state = "fired"
    elif at(decision.rows(lambda outcome: index in outcome.rules), voice.row):
        state = "open"
    else:
        state = "fails" if voice.holds(when) is False else "not reached"
    return [state, joined(voice.reasons(when))]
