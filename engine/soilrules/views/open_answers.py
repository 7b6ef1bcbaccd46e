"""An open class as people are told it: what is known, the candidates if few, and the tests."""

from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from soilrules.intake.table import LabTable
from soilrules.intake.view import has_result
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.run.messages import split
from soilrules.wording import plain

FEW_IN_A_CELL = 3
NO_CLASS = "No class applies"


def shared_cell(rules: RuleSet, row: Mapping[str, Any], name: str) -> str:
    """`known` or `rests_on`. An old record lacks them, and a set's own output may have the name."""
    return "" if name in rules.outputs else row.get(f"{rules.id}_{name}") or ""


def in_brief(rules: RuleSet, row: Mapping[str, Any]) -> str:
    """A row of results as one cell: its class, what it may be, or its status."""
    possible, known = split(row[f"{rules.id}_possible"]), shared_cell(rules, row, "known")
    few = " / ".join(possible) if len(possible) <= FEW_IN_A_CELL else ""
    if known or few:
        return "? " + ": ".join(filter(None, [known, few]))
    if possible:
        return f"? {len(possible)} possible"
    outputs = {name: row[f"{rules.id}_{name}"] for name in rules.outputs}
    status = str(row[f"{rules.id}_status"])
    return rules.shown(outputs) or (NO_CLASS if status == "classified" else status)


def tests_for(needs: Sequence[str], rules: RuleSet, vocabulary: Vocabulary) -> dict[str, str]:
    """The test to order for each input. Several inputs of one test make an order for all of it."""
    groups = {name: vocabulary.group(name) for name in needs}
    for name in needs:
        if (
            name in vocabulary.inputs
            and vocabulary.inputs[name].test == vocabulary.inputs["grading"].test
        ):
            groups[name] = "grading"
    has_sieves = any(map(vocabulary.sieve_size, needs))
    tests = {}
    for name, group in groups.items():
        several = list(groups.values()).count(group) > 1 and (has_sieves or group != "grading")
        own = _test_for(name, rules, vocabulary)
        is_below_the_sieves = (
            0 < (vocabulary.sieve_size(name) or 0) < min(vocabulary.sieves.mesh.values())
        )
        tests[name] = (
            vocabulary.whole_tests.get(group, own) if several and not is_below_the_sieves else own
        )
    return tests


def _test_for(name: str, rules: RuleSet, vocabulary: Vocabulary) -> str:
    if size := vocabulary.sieve_size(name):
        meshes = {mm: f" (No. {mesh})" for mesh, mm in vocabulary.sieves.mesh.items()}
        if size < min(meshes):
            return f"a grading down to {plain(size)} mm"
        return f"the {plain(size)} mm sieve{meshes.get(size, '')}"
    spec = rules.scope.inputs.get(name) or vocabulary.inputs.get(name)
    return (spec and (spec.test or spec.label)) or name


def only_water_content(table: LabTable, vocabulary: Vocabulary) -> pl.Series:
    """Samples that were never meant to be classified: no grading and no limits were asked for."""
    rows = pl.zeros(table.frame.height, pl.Boolean, eager=True)
    for header in table.headers("w"):
        rows |= has_result(table.frame[header])
    for header, meaning in table.meanings.items():
        if rows.any() and vocabulary.group(meaning.input) not in ("state", "identity"):
            rows &= ~has_result(table.frame[header])
    return rows
