"""The explanation of a recorded sample whose reasons this release does not reproduce."""

from typing import Any

from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import RuleSet
from soilrules.views.credit import credit
from soilrules.views.phrases import capital, formula


def recorded_decisions(rules: RuleSet, trace: list[str]) -> list[dict[str, Any]]:
    """The rules that the record says fired. It has no values for them, so none is shown."""
    decisions = []
    for table in rules.tables:
        for rule in (rule for rule in table.rules if rule.name in trace):
            credited = credit(lineage(rules), rule)
            decisions.append(
                {
                    "table": table.name,
                    "question": table.spec.question or capital(table.name.replace("_", " ")),
                    "rule": rule.name,
                    "candidates": [rule.name],
                    "results": {name: formula(rules, node) for name, node in rule.then.items()},
                    "passed_over": [],
                    "silent": not any(map(_gives_something, rule.then.values())),
                    "says": "Recorded as meeting",
                    "saw": formula(rules, rule.when),
                    "because": credited.because,
                    "clause": credited.clause,
                    "amended": credited.amended,
                    "interpretation": rule.spec.interpretation,
                    "assumption": rule.spec.assumption,
                }
            )
    return decisions


def _gives_something(result: Node) -> bool:
    return result.op != "template" or any(result.value)
