"""published.csv holds worked examples from textbooks and courses. boundaries.csv holds ties,
missing tests and impossible values, model-labelled from the criteria."""

import csv
from pathlib import Path

import pytest

import soilrules
from soilrules.audit.examples import try_examples
from soilrules.rulebook.library import load, shipped_ids
from soilrules.rulebook.vocabulary import shipped_vocabulary

CASES = [
    row
    for path in sorted((Path(__file__).parents[1] / "cases").glob("*.csv"))
    for row in csv.DictReader(path.read_text().splitlines())
]


def given(case):
    return dict(pair.split("=") for pair in case["given"].split())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["case"])
def test_a_case_comes_out_right(case):
    result = soilrules.classify_sample(given(case), systems=case["system"])[case["system"]]
    assert result.status == (case["status"] or "classified")
    for output in ("symbol", "name", "group_index"):
        if case[output]:
            assert str(getattr(result, output)) == case[output]
    assert result.possible == sorted(filter(None, case["possible"].split("; ")))


def test_a_sample_is_not_affected_by_its_neighbours():
    systems = ["uscs", "iscs", "aashto", "hrb"]
    together = soilrules.classify([given(case) for case in CASES], systems).to_polars()
    for case, row in zip(CASES, together.iter_rows(named=True), strict=True):
        for system, alone in soilrules.classify_sample(given(case), systems=systems).items():
            assert alone.outputs == {name: row[f"{system}_{name}"] for name in alone.outputs}
            assert "; ".join(alone.trace) == (row[f"{system}_trace"] or "")
            assert "; ".join(alone.needs) == (row[f"{system}_needs"] or "")


@pytest.mark.parametrize("system", shipped_ids())
def test_a_shipped_set_meets_its_examples_and_they_fire_every_rule(system):
    rules = load(system)
    tried = list(try_examples(rules, shipped_vocabulary()))
    assert [
        (t.example.title, t.differences) for t in tried if t.differences and not t.inherited
    ] == []
    every = {rule.name for table in rules.tables for rule in table.rules}
    assert every - {name for t in tried for name in t.fired} == set()


@pytest.mark.parametrize("system", shipped_ids())
def test_every_shipped_rule_has_a_reason_and_a_clause(system):
    rules = [rule for table in load(system).tables for rule in table.rules]
    assert [rule.name for rule in rules if not (rule.spec.because and rule.clause)] == []
