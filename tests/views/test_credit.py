from pathlib import Path

import openpyxl
import pytest

import soilrules
from soilrules.rulebook.library import load, shipped_ids
from soilrules.rulebook.lineage import lineage

LOWER = "parameters: {high_ll_min: {value: 40}}"
CLAY = {"fines": 90, "ll": 45, "pl": 20}


@pytest.fixture
def variant(write):
    def make(changes, name="agency", parent="uscs", file="v.yaml"):
        return write(file, f"format: 1\nid: {name}\nextends: {parent}\n{changes}")

    return make


def steps(rules, **values):
    [result] = soilrules.classify_sample(values, systems=rules).values()
    return {step["table"]: step for step in result.to_dict()["decisions"]}


def amended(found):
    return {table: step["amended"] for table, step in found.items() if step["amended"]}


def test_an_amended_threshold_loses_the_standards_clause_and_shows_its_value(variant):
    found = steps(variant(LOWER), **CLAY)
    [(table, marks)] = amended(found).items()
    assert marks == ["Amended: parameter high_ll_min is 40, where the shipped uscs has 50."]
    assert (found[table]["clause"], found[table]["because"]) == ("", "")
    assert found["grain"]["clause"] == "Table 1"


def test_the_variants_own_reason_and_clause_are_given(variant):
    changes = "parameters: {high_ll_min: {value: 40, because: Our clays swell, clause: Manual 4}}"
    [step] = [step for step in steps(variant(changes), **CLAY).values() if step["amended"]]
    assert step["clause"] == "Manual 4"
    assert step["amended"][0].endswith("has 50. Our clays swell. [Manual 4]")


@pytest.mark.parametrize(
    ("changes", "table", "mark"),
    [
        ("facts: {a_line: {formula: ll / 2}}", "fines_type", "fact a_line is 'll / 2', where"),
        ("parameters: {a_line_slope: {value: 0.7}}", "fines_type", "has 0.73"),
        ("tables: {grain: {rules: [{id: fine, when: fines > 35}]}}", "grain", "'fines > 35'"),
        ("tables: {grain: {rules: [{id: fine, before: peat}]}}", "grain", "has 'order'"),
    ],
)
def test_facts_and_rules_are_marked_where_they_are_used(variant, changes, table, mark):
    assert mark in " ".join(amended(steps(variant(changes), **CLAY))[table])


def test_a_catch_all_that_fires_because_of_an_amendment_above_it_is_marked(variant):
    rules = variant("parameters: {sand_cu_min: {value: 9}}")
    assert "has 6" in amended(steps(rules, gravel=0, fines=2, cu=7, cc=2))["gradation"][0]


def test_a_variant_of_a_variant_is_held_against_the_standard(variant):
    variant(LOWER, file="first.yaml")
    second = variant("parameters: {cc_max: {value: 4}}", "second", "first.yaml")
    assert "has 50" in str(amended(steps(second, **CLAY)))


@pytest.mark.parametrize("name", ["uscs", "mine"])
def test_an_edited_full_copy_is_not_credited_to_the_standard(cli, write, name):
    cli("rules", "copy", "uscs", "mine.yaml", "--full")
    text = Path("mine.yaml").read_text().replace("id: mine", f"id: {name}")
    write("mine.yaml", text.replace("high_ll_min:           {value: 50", "high_ll_min: {value: 40"))
    assert "has 50" in str(amended(steps("mine.yaml", **CLAY)))


def test_a_set_is_as_shipped_only_if_it_is(variant, fill):
    assert {lineage(load(name)).standing() for name in shipped_ids()} == {"as shipped"}
    assert lineage(load(fill)).standing() == "not a shipped set"
    assert "not the shipped uscs" in lineage(load(variant("", "uscs", "iscs"))).standing()


def test_every_view_says_how_a_namesake_differs(cli, variant, site):
    rules, said = variant(f'version: "1"\n{LOWER}', "uscs"), "high_ll_min: value 50 → 40"
    assert said in cli("classify", site, "-s", rules, "--record", "run.zip").out
    assert said in cli("verify", "run.zip").out
    assert said in cli("explain", "run.zip", "BH1-1").out
    assert said in cli("rules", "show", rules).out
    cli("report", "run.zip", "-o", "a.html")
    assert said in Path("a.html").read_text()
    cli("report", "run.zip", "-o", "a.xlsx")
    assert said in openpyxl.load_workbook("a.xlsx")["Rule sets"]["F2"].value


def test_a_record_keeps_the_parent_that_a_variant_is_held_against(cli, write, variant, fill, site):
    parent = write("fill.yaml", fill.read_text())
    rules = variant("parameters: {pi_max: {value: 20}}", parent=parent)
    soilrules.classify(site, rules).record("run.zip")
    Path(parent).unlink()
    assert "where its parent fill has" in cli("explain", "run.zip", "BH1-3").out
