import pytest

import soilrules
from soilrules.audit.examples import try_examples
from soilrules.rulebook.library import load
from soilrules.rulebook.vocabulary import shipped_vocabulary


@pytest.fixture
def variant(write):
    return lambda body, parent="uscs": write(
        "v.yaml", f"format: 1\nid: v\nextends: {parent}\n{body}"
    )


def test_a_variant_changes_a_parameter_and_leaves_its_parent_alone(variant):
    path = variant("parameters: {dual_symbol_fines_max: {value: 15}}")
    soil = {"gravel": 0, "fines": 14, "cu": 7, "cc": 2, "ll": 35, "pl": 15}
    result = soilrules.classify_sample(soil, systems=["uscs", path])
    assert (result["uscs"].symbol, result["v"].symbol) == ("SC", "SW-SC")
    assert load(path).spec.parameters["dual_symbol_fines_max"].unit == "%"


def test_a_parents_example_that_differs_is_marked_as_inherited(variant):
    rules = load(variant("parameters: {dual_symbol_fines_max: {value: 15}}"))
    differing = [t for t in try_examples(rules, shipped_vocabulary()) if t.differences]
    assert [(t.example.title, t.inherited) for t in differing] == [
        ("Just over 12% fines needs no grading curve", True)
    ]


def test_rules_are_added_changed_and_removed_by_id(variant):
    path = variant(
        """tables:
          group:
            rules:
              - {id: A-3, remove: true}
              - {id: A-6, then: {symbol: A-6a}}
              - id: A-6b
                before: A-6
                when: fines > 35 and liquid_limit == 'low' and whole_pi >= 16
                then: {symbol: A-6b, name: Silty clay}
          group_index:
            rules: [{id: granular, when: "symbol in ['A-1-a', 'A-1-b', 'A-2-4', 'A-2-5']"}]
        """,
        "aashto",
    )
    soils = {"fines": [60, 60, 5], "ll": [35, 35, None], "pi": [15, 16, "NP"]}
    results = soilrules.classify(soils | {"passing_0.425mm": [90] * 3}, path).to_polars()
    assert results["v_symbol"].to_list() == ["A-6a", "A-6b", "A-2-4"]
    assert results["v_name"][0] == "Clayey soils"


def test_a_parent_is_found_beside_the_variant(fill, write):
    write("sets/fill.yaml", fill.read_text())
    body = "format: 1\nid: strict\nextends: fill.yaml\nparameters: {fines_max: {value: 20}}"
    result = soilrules.classify_sample(fines=30, systems=write("sets/strict.yaml", body))
    assert result["strict"].symbol == "REJECT"


@pytest.mark.parametrize(
    ("body", "parent", "message"),
    [
        ("parameters: {dual_symbol_fine_max: {value: 15}}", "uscs", "'dual_symbol_fines_max'"),
        ("facts: {aline: {formula: ll}}", "uscs", "Did you mean 'a_line'"),
        ("tables: {group: {rules: [{id: GWW, remove: true}]}}", "uscs", "Did you mean 'GW'"),
        ("tables: {group: {rules: [{id: GW, when: x > 1}]}}", "uscs", "rule group.GW: unknown"),
        ("parameters: {cc_max: 4}", "uscs", "such as {value: 12}"),
        ("parameters: {ll: {value: 60}}", "uscs", "would replace a measurement"),
        ("parameters: {cc_min: {value: 1e-12}}", "uscs", "between 1e-9 and 1e9"),
        ("parameters: {fines_size: {value: 0}}", "uscs", "its changes break the parent"),
        ("tables: {grup: {rules: [{id: GW, remove: true}]}}", "uscs", "Did you mean 'group'"),
        ("", "usc", "Did you mean 'uscs'"),
        ("", "v.yaml", "goes in a circle"),
        ("", "gone.yaml", "no file 'gone.yaml'"),
    ],
)
def test_a_mistake_in_a_variant_is_placed_in_its_own_file(variant, body, parent, message):
    with pytest.raises(soilrules.SoilrulesError, match=r"^v\.yaml:[34]: ") as raised:
        load(variant(body, parent))
    assert message in str(raised.value)


def test_the_hash_follows_the_content_and_not_the_layout(fill, write):
    text = fill.read_text()
    assert load(write("a.yaml", f"# a comment\n{text}")).sha256 == load(fill).sha256
    assert load(write("b.yaml", text.replace("value: 12", "value: 13"))).sha256 != load(fill).sha256
