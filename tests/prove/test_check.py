import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import soilrules
from soilrules.audit.soundness import check
from soilrules.rulebook.library import load, shipped_ids

ROOT = Path(__file__).parents[2]

EXAMPLE_SETS = [path for path in sorted(ROOT.glob("examples/*.yaml")) if path.name != "job.yaml"]


@pytest.fixture
def flaws(write):
    def of(conditions, table="", top=""):
        rules = "".join(
            f'\n      - {{id: {s}, when: "{w}", then: {{s: {s}}}}}' for s, w in conditions.items()
        )
        text = (
            f"format: 1\nid: x\ntables:\n  t:\n    rules:{rules}\n    {table}\noutputs: [s]\n{top}"
        )
        return check(load(write("x.yaml", text))).flaws

    return of


def variant(write, body):
    return write("v.yaml", f"format: 1\nid: v\nextends: uscs\n{body}")


@pytest.mark.parametrize("system", [*shipped_ids(), *EXAMPLE_SETS], ids=str)
def test_every_set_that_we_ship_is_proved(system):
    assert list(check(load(system)).findings()) == []


def test_a_gap_is_found_once_with_its_neighbours_and_a_round_soil(write):
    path = variant(write, "tables: {fines_band: {rules: [{id: with_fines, when: fines > 15}]}}")
    [flaw] = check(load(path)).flaws
    assert (flaw.kind, flaw.soil) == ("gap", {"passing_0.075mm": "15"})
    assert "no rule fits for fines above 12, up to 15." in flaw.text
    assert "fines_band.dual (uscs.yaml:" in flaw.text
    assert "fines_band.with_fines (v.yaml:4)" in flaw.text
    assert "no rule fits" in soilrules.classify_sample(flaw.soil, systems=path)["v"].errors[0]


def test_a_one_point_gap_on_a_sloping_line_is_found(write):
    path = variant(
        write, "tables: {fines_type: {rules: [{id: clay, when: pi > 7 and pi > a_line}]}}"
    )
    [flaw] = check(load(path)).flaws
    assert flaw.kind == "gap"
    assert float(flaw.soil["ll"]) % 10 == 0
    assert float(flaw.soil["pi"]) == pytest.approx(0.73 * (float(flaw.soil["ll"]) - 20))


def test_an_overlap_names_both_rules(flaws):
    [flaw] = flaws({"A": "fines <= 35.5", "B": "fines >= 35.5"})
    assert str(flaw) == (
        "x.yaml:4: overlap in table t: t.A (x.yaml:6) and t.B (x.yaml:7) both fit "
        "for fines of exactly 35.5. Example: passing_0.075mm=35.5"
    )


@pytest.mark.parametrize(
    "impossible",
    [
        "pi > ll",
        "passing(0.075) > passing(2) + 1",
        "d(15) > d(85)",
        "fines > 85 and d(85) > 1",
        "given(pl) and given(ll) and pi > 0 and abs(ll - pl - pi) > 1",
        "e_min > e_max",
        "10 < round(w) < 11",
        "gravel + sand + fines > 102",
        "w > 100 and log10(w) < 2",
    ],
)
def test_impossible_soils_make_a_rule_dead_and_never_a_gap(flaws, impossible):
    assert flaws({"A": f"not ({impossible})"}) == []
    [flaw] = flaws({"A": impossible, "B": "otherwise"}, "hit: first")
    assert "t.A (x.yaml:6) can never fire: no possible soil fits" in flaw.text


@pytest.mark.parametrize(
    "nearly_always",
    [
        "pi < ll",
        "cc <= cu",
        "passing(0.075) <= passing(2)",
        "pi == 0 or pi == ll - pl",
        "fines <= 60 or d60 <= 1",
        "relative_density >= 1",
    ],
)
def test_an_odd_sample_that_the_reader_accepts_is_a_gap(flaws, nearly_always):
    [flaw] = flaws({"A": nearly_always})
    assert flaw.kind == "gap"
    assert "no rule fits" in soilrules.classify_sample(flaw.soil, systems="x.yaml")["x"].errors[0]


@pytest.mark.parametrize("name", ["pi", "ll", "w", "cu", "fines"])
def test_an_untested_soil_that_no_rule_can_take_is_a_gap(flaws, name):
    tested = {"A": f"given({name}) and {name} < 10", "B": f"given({name}) and {name} >= 10"}
    [flaw] = flaws(tested)
    assert (flaw.kind, flaw.soil) == ("gap", {})
    assert flaws(tested | {"C": f"not given({name})"}) == []


def test_a_sample_that_is_merely_incomplete_is_no_gap(flaws):
    assert flaws({"A": "pi < 10", "B": "given(pi) and pi >= 10"}) == []


def test_a_rule_in_the_shadow_of_an_earlier_one_is_dead(flaws):
    [flaw] = flaws({"A": "w > 5", "B": "w > 10", "C": "otherwise"}, "hit: first")
    assert (flaw.kind, "the rules above it" in flaw.text) == ("dead rule", True)


def test_a_partial_table_has_no_gap(flaws):
    assert flaws({"A": "w < 5"}, "partial: true") == []


def test_a_gap_in_words_is_found(flaws):
    [flaw] = flaws({"A": "feel == 'soft'"}, top="inputs: {feel: {words: [soft, hard]}}")
    assert flaw.soil == {"feel": "hard"}


def test_what_cannot_be_confirmed_is_not_proved(flaws):
    [flaw] = flaws({"A": "log10(w) > 0.5", "B": "w <= 3.1623"}, "hit: first", "")
    assert flaw.kind == "not proved"


def test_running_out_of_time_is_not_a_proof(cli, monkeypatch):
    monkeypatch.setattr("z3.Solver.check", lambda self: __import__("z3").unknown)
    ran = cli("rules", "check", "aashto", "--time-limit", 1)
    assert (ran.code, "not proved in table group" in ran.out) == (1, True)


def test_check_reports_examples_and_sets_the_exit_code(cli, fill, write):
    assert cli("rules", "check", fill, "hrb").code == 0
    ran = cli("rules", "check", write("f.yaml", fill.read_text().replace("value: 35", "value: 30")))
    assert ran.code == 1
    assert (
        "f.yaml:35: example 'A soil on both limits passes' fails: expected symbol 'OK'" in ran.out
    )
    assert "No example fires acceptance.suitable" in ran.out


@pytest.mark.parametrize("source", ["hrb", "iscs", "sets/fill.yaml"])
@pytest.mark.parametrize("flags", [[], ["--full"]])
def test_a_copy_classifies_as_its_source_does(cli, fill, write, source, flags):
    write("sets/fill.yaml", fill.read_text())
    assert cli("rules", "copy", source, "sets/My Agency.yaml", *flags).code == 0
    assert load("sets/My Agency.yaml").id == "my_agency"
    assert "Proved:" in cli("rules", "diff", source, "sets/My Agency.yaml").out
    assert cli("rules", "copy", source, "sets/My Agency.yaml").code == 2


def test_the_schema_accepts_our_files_and_refuses_mistakes(cli, fill):
    validator = jsonschema.Draft202012Validator(json.loads(cli("rules", "schema").out))
    for path in (*ROOT.glob("rules/*.yaml"), *EXAMPLE_SETS):
        validator.validate(yaml.safe_load(path.read_text()))
    for right, wrong in (("because:", "becuase:"), ("value: 12, ", ""), ("value: 12", "value: x")):
        assert not validator.is_valid(yaml.safe_load(fill.read_text().replace(right, wrong)))
