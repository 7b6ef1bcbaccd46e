"""What the workbench's forms offer, all taken from the vocabulary and the rule sets."""

from typing import Any

from soilrules.rulebook.library import load, shipped_ids
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.scope import input_words
from soilrules.rulebook.vocabulary import shipped_vocabulary, sieve_input
from soilrules.run.project import LABELS
from soilrules.wording import plain

_MAX_SIEVES = 6
_ALSO = {
    "grading": ("gravel", "sand", "fines", "silt", "clay", "cobbles"),
    "limits": ("ll", "pl", "pi"),
    "state": ("w", "gs", "unit_weight", "e", "e_min", "e_max"),
}


def choices() -> dict[str, Any]:
    vocabulary, sets = shipped_vocabulary(), [load(name) for name in shipped_ids()]
    sieves = sorted(
        {
            *vocabulary.sieves.mesh.values(),
            *vocabulary.sieves.inches.values(),
            *(s for r in sets for s in _sizes(r)),
        }
    )
    inputs = {name: spec for rules in sets for name, spec in rules.scope.inputs.items()}
    fields = {
        name: {"label": spec.label, "unit": spec.unit, "words": input_words(spec)}
        for name, spec in inputs.items()
        if name != "scale"
    }
    fields |= {
        sieve_input(s): {"label": f"Passing {plain(s)} mm", "unit": "%", "words": []}
        for s in sieves[::-1]
    }
    return {
        "defaults": vocabulary.default_sets,
        "readings": [name for name in inputs if vocabulary.is_reading(name)],
        "project": LABELS,
        "scales": {name: scale.title for name, scale in vocabulary.scales.items()},
        "fields": [{"name": name, **field} for name, field in fields.items()],
        "sets": [
            {
                "id": rules.id,
                "title": rules.spec.title,
                "group": _group(rules),
                "source": rules.spec.source,
                "confidence": rules.spec.confidence,
                "asks": _asked_for(rules),
            }
            for rules in sets
        ],
    }


def _group(rules: RuleSet) -> str:
    """By the tests that it reads."""
    groups = shipped_vocabulary().groups_read(rules.measured)
    if {"grading", "limits"} <= groups and "state" not in groups:
        return "From grading and limits"
    if groups <= {"grading", shipped_vocabulary().group("scale")}:
        return "From the grading alone"
    return "From limits, state or hand tests"


def _sizes(rules: RuleSet) -> set[float]:
    return {node.value for node in rules.measured if node.op == "passing"}


def _asked_for(rules: RuleSet) -> list[str]:
    """The inputs that a sample's form shows for a rule set."""
    sizes, groups = _sizes(rules), shipped_vocabulary().groups_read(rules.measured)
    return [
        *(node.value for node in rules.measured if node.op == "input"),
        *map(sieve_input, sizes if len(sizes) <= _MAX_SIEVES else ()),
        *(name for group in groups for name in _ALSO.get(group, ())),
    ]
