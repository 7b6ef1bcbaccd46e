import ctypes

import numpy as np
import pytest

import soilrules
from soilrules.algebra.columns import Truth
from soilrules.evaluate import durable as second


@pytest.fixture
def record(write, site):
    soilrules.classify(site, "uscs").record("run.zip")
    return "run.zip"


@pytest.fixture
def stand_in(monkeypatch):
    def use(engine):
        monkeypatch.setattr(second, "require", lambda: None)
        monkeypatch.setattr(second, "durable_engine", engine)

    return use


def maybe_to_everything(evaluation, conditions):
    nowhere = np.zeros(evaluation.count, bool)
    return [Truth(nowhere, ~nowhere) for _ in conditions]


def wrong_about_the_clay_rule(evaluation, conditions):
    rules = {rule.name: rule for table in evaluation.rules.tables for rule in table.rules}
    wrong = rules["fines_type.clay"].when
    return [~evaluation.value(c) if c is wrong else evaluation.value(c) for c in conditions]


def test_an_engine_that_answers_maybe_to_everything_fails(cli, record, stand_in):
    stand_in(maybe_to_everything)
    ran = cli("verify", record, "--engine", "durable")
    assert ran.code == 1
    assert "sample BH1-1, uscs: the engines disagree on rule grain.fine" in ran.out


def test_an_engine_that_is_wrong_about_one_rule_fails_on_that_rule(record, stand_in):
    stand_in(wrong_about_the_clay_rule)
    found = soilrules.verify(record, engine="durable")
    assert not found.ok
    assert all("rule fines_type.clay" in problem for problem in found.problems)
    # A dune sand's class does not rest on the rule, and the disagreement still counts.
    assert any("sample BH2-3" in problem for problem in found.problems)


def test_no_class_is_given_where_the_engines_disagree(stand_in):
    stand_in(wrong_about_the_clay_rule)
    result = soilrules.classify_sample(fines=90, ll=40, pl=20, systems="uscs", engine="durable")
    assert (result["uscs"].status, result["uscs"].symbol) == ("invalid", None)
    assert "numpy says that it fits, and durable-rules that it does not" in result["uscs"].errors[0]


def test_durable_rules_is_refused_where_a_long_has_32_bits(monkeypatch):
    monkeypatch.setattr(ctypes, "c_long", ctypes.c_int32)
    with pytest.raises(soilrules.SoilrulesError, match="32 bits"):
        soilrules.classify_sample(fines=5, engine="durable")


@pytest.mark.parametrize(
    ("when", "message"),
    [(f"fines not in {list(range(13))}", "too many alternatives"), ("k == 'w1'", "255 properties")],
)
def test_what_durable_rules_cannot_hold_is_refused(write, durable, when, message):
    text = f"""
        format: 1
        id: x
        inputs: {{k: {{words: {[f"w{k}" for k in range(300)]}}}}}
        tables: {{t: {{partial: true, rules: [{{id: a, when: "{when}", then: {{symbol: A}}}}]}}}}
        outputs: [symbol]
        """
    with pytest.raises(soilrules.SoilrulesError, match=message):
        soilrules.classify({"fines": [5]}, write("x.yaml", text), engine=durable)
