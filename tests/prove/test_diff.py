from functools import partial
from itertools import count
from types import SimpleNamespace

from soilrules.audit.diff import class_changes
from soilrules.rulebook.library import load


def variant(write, body, parent="uscs"):
    return write("v.yaml", f"format: 1\nid: v\nextends: {parent}\n{body}")


def test_every_change_of_class_is_found_with_a_soil_between_the_thresholds(site):
    found = class_changes(load("uscs"), load(site.with_name("course.yaml")))
    fines = {"M": "M", "C": "C", "C-{0}M": "C"}
    assert {(change.old, change.new) for change in found.changes} == {
        (f"{major}{old.format(major)}", f"{major}{grade}-{major}{new}")
        for major in "GS"
        for grade in "WP"
        for old, new in fines.items()
    }
    assert all(12 < float(change.soil["passing_0.075mm"]) <= 15 for change in found.changes)
    assert found.unproved == []


def test_a_long_list_starts_with_plain_gradings_and_says_that_it_was_cut(write, monkeypatch):
    monkeypatch.setattr("soilrules.prove.differences.ALWAYS_LISTED", 5)
    clock = SimpleNamespace(monotonic=partial(next, count(step=100)))
    monkeypatch.setattr("soilrules.prove.differences.time", clock)
    finer = variant(write, "parameters: {fines_size: {value: 0.063}}")
    found = class_changes(load("uscs"), load(finer))
    soils = [change.soil for change in found.changes if change.output == "symbol"]
    assert len(soils) == 5
    assert all(float(s["passing_0.063mm"]) < float(s["passing_0.075mm"]) for s in soils)
    assert "there are more" in found.unproved[0]


def test_a_rewording_is_proved_to_change_nothing(cli, write):
    path = variant(
        write, "tables: {coarse_type: {rules: [{id: gravel, when: 2 * gravel > coarse}]}}"
    )
    out = cli("rules", "diff", "uscs", path).out
    assert "rule coarse_type.gravel: when 'gravel > sand' → '2 * gravel > coarse'" in out
    assert "Proved: uscs and v classify every possible soil alike." in out


def test_a_change_to_another_output_alone_is_not_called_alike(write):
    [change] = class_changes(load("aashto"), load("hrb")).changes
    assert change.output == "group_index"
    path = variant(write, "parameters: {sandy_or_gravelly_min: {value: 35}}")
    [change] = class_changes(load("uscs"), load(path)).changes
    assert change.output == "name"
    assert 65 < float(change.soil["passing_0.075mm"]) <= 70


def test_a_new_gap_shows_as_no_class(write, fill):
    body = "tables: {acceptance: {rules: [{id: suitable, when: fines < 35 and pi <= 12}]}}"
    [change] = class_changes(load(fill), load(variant(write, body, fill))).changes
    assert (change.old, change.new, change.soil["passing_0.075mm"]) == ("OK", "no class", "35")


def test_samples_that_change_are_listed_with_the_rule(cli, site, write):
    path = variant(write, "parameters: {fine_grained_min: {value: 65}}")
    out = cli("rules", "diff", "uscs", path, site).out
    assert "1 of 8 samples change" in out
    assert out.split()[-6:] == ["BH1-1", "CL", "SC", "grain.fine", "→", "grain.coarse"]


def test_a_change_has_its_range_and_a_believable_soil(write):
    path = variant(write, "parameters: {sand_cu_min: {value: 8}}")
    changes = class_changes(load("uscs"), load(path)).changes
    assert {change.extent for change in changes} == {"cu from 6, below 8"}
    assert all(1 <= float(change.soil["cc"]) <= 3 for change in changes)


def test_an_edit_that_leaves_non_plastic_soils_open_is_a_change(write):
    path = variant(write, 'facts: {whole_pi: {formula: "round(max(ll - pl, 0))"}}', "aashto")
    changes = class_changes(load("aashto"), load(path)).changes
    assert "NP" in [change.soil.get("pi") for change in changes if change.new == "incomplete"]


def test_a_changed_default_is_a_change(write):
    text = """format: 1
id: x
inputs: {feel: {words: [soft, hard], default: DEFAULT}}
tables:
  t:
    rules:
      - {id: a, when: "feel == 'soft'", then: {s: A}}
      - {id: b, when: "feel == 'hard'", then: {s: B}}
outputs: [s]
"""
    old, new = (load(write(f"{w}.yaml", text.replace("DEFAULT", w))) for w in ("soft", "hard"))
    [change] = class_changes(old, new).changes
    assert (change.old, change.new, change.soil) == ("A", "B", {})


def test_a_changed_sample_is_blamed_on_the_edited_rule_and_not_on_those_that_follow(cli, write):
    body = "tables: {fines_type: {rules: [{id: clay, then: {fines_type: silt}}]}}"
    samples = write("made_up.csv", "sample,fines,ll,pl\nA,90,40,20\n")
    out = cli("rules", "diff", "uscs", variant(write, body), samples).out
    assert out.rstrip().endswith("fines_type.clay gives another result")
