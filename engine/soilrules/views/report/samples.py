"""What a page needs to show one sample."""

from collections.abc import Iterator
from typing import Any

from soilrules.rulebook.ruleset import Table
from soilrules.run.block import Block
from soilrules.views.charts.overview import Charts
from soilrules.views.charts.sample import backdrops, overlays
from soilrules.views.explanation import Explainer
from soilrules.views.phrases import Voice, formula, joined
from soilrules.views.plain_text import headline, measurement, resting_on, undecided


class SampleViews:
    def __init__(self, block: Block) -> None:
        self.charts = Charts(block)
        self.explainers = [Explainer(verdicts) for verdicts in block.verdicts.values()]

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
            "sets": [_under(e, row) for e in self.explainers],
            "charts": overlays(self.charts, row),
        }


def _under(explainer: Explainer, row: int) -> dict[str, Any]:
    voice = Voice(explainer.evaluation, row)
    told, tables = explainer.explain(row, voice=voice), {t.name: t for t in explainer.rules.tables}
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
            | {"rows": list(_rows(voice, tables[step["table"]])) if _has_table(told, step) else []}
            for step in told["decisions"]
            if not step["silent"]
        ],
        "nearest": told["nearest"] and told["nearest"]["text"],
        "needs": [need["input"] for need in told["needs"]],
        "undecided": list(undecided(told)),
    }


def _has_table(told: dict[str, Any], step: dict[str, Any]) -> bool:
    return bool(step["results"]) and not told.get("as_recorded")


def _rows(voice: Voice, table: Table) -> Iterator[list[str]]:
    """What became of each rule, and the sample's values that made it so."""
    outcome = voice.evaluation.decisions[table.name].at(voice.row)
    for index, rule in enumerate(table.rules):
        if index in outcome.rules:
            state = "fired" if index == outcome.fired else "open"
        else:
            state = "fails" if voice.holds(rule.when) is False else "not reached"
        yield [state, joined(voice.reasons(rule.when))]
