import pytest

import soilrules

WORKS = """format: 1
id: works
specifications:
  base: {title: Base, passing: {37.5: 100, 10: [40, 70]}, require: [PI ≤ 6]}
  capping: {passing: {10: [30, 90]}}
"""
SITE = """sample,passing_37.5mm,passing_10mm,pi
edge,100,70,6
one,100,70.1,6.5
neither,100,95,0
untested,100,55,
failed,100,75,
"""
SUBGRADE = """format: 1
id: subgrade
uses: [uscs, usda, aashto]
tables:
  use:
    hit: first
    rules:
      - id: good
        when: uscs_symbol in ['SC', 'GC'] and aashto_group_index <= 4
        then: {symbol: "OK {uscs_symbol}"}
      - {id: other, when: otherwise, then: {symbol: REJECT}}
outputs: [symbol]
"""
SOILS = "sample,gravel,fines,ll,pl\nA,0,30,33,21\nB,0,90,60,25\nC,0,30,,\n"


def column(results, name):
    return results.to_polars()[name].to_list()


def test_each_specification_is_met_failed_or_open(write):
    results = soilrules.classify(write("a.csv", SITE), systems=[write("w.yaml", WORKS)])
    assert column(results, "works_meets") == ["base; capping", "capping", "none", None, "capping"]
    assert column(results, "works_fails")[:2] == [
        None,
        "Base: passing 10 mm is 70.1% (wanted 40 to 70%), PI is 6.5% (wanted PI ≤ 6)",
    ]
    assert column(results, "works_needs") == [None, None, None, "ll; pl", None]
    assert column(results, "works_known")[3] == "Meets capping; may meet Base"


def test_a_hundred_envelopes(write):
    lines = [f"  e{k}: {{passing: {{10: [{k}, 100], 37.5: 100}}}}\n" for k in range(100)]
    rules = write("w.yaml", "format: 1\nid: works\nspecifications:\n" + "".join(lines))
    results = soilrules.classify(write("a.csv", SITE), systems=[rules])
    assert column(results, "works_meets")[0] == "; ".join(f"e{k}" for k in range(71))


@pytest.mark.parametrize(
    ("slip", "said"),
    [("10: [70, 40]", "Swap them"), ("ten: 5", "not a size"), ("10: 101", "100")],
)
def test_a_slip_in_an_envelope_is_refused_with_its_line(cli, write, slip, said):
    outcome = cli("rules", "check", write("w.yaml", WORKS.replace("10: [30, 90]", slip)))
    assert "w.yaml:5" in outcome.err
    assert said in outcome.err


def test_a_set_reads_the_results_of_others_and_needs_what_they_need(write):
    results = soilrules.classify(write("a.csv", SOILS), systems=[write("s.yaml", SUBGRADE)])
    assert column(results, "subgrade_symbol") == ["OK SC", "REJECT", None]
    assert column(results, "subgrade_needs") == [None, None, "ll; pl"]
    assert "Uscs symbol is SC" in results[0]["subgrade"].explain()


def test_a_record_holds_the_sets_that_are_used(cli, write, tmp_path):
    house = write("house.yaml", "format: 1\nid: house\nextends: uscs\n")
    text = SUBGRADE.replace("[uscs,", "[house.yaml,").replace("uscs_", "house_")
    record = tmp_path / "run.zip"
    cli("classify", write("a.csv", SOILS), "-s", write("s.yaml", text), "--record", record)
    (tmp_path / house).unlink()
    assert soilrules.verify(record).reproduced


def test_sets_cannot_use_each_other(write):
    write("a.yaml", SUBGRADE.replace("usda", "b.yaml"))
    with pytest.raises(soilrules.SoilrulesError, match="circle"):
        soilrules.classify_sample({}, systems=[write("b.yaml", SUBGRADE.replace("usda", "a.yaml"))])


SMALL = """format: 1
id: p
inputs:
  vbs: {min: 0, repeatability: 0.05}
facts:
  share: {formula: Fines × 0.5 − 1}
tables:
  t:
    partial: true
    rules:
      - {id: a, when: fines ≤ 15 and vbs < 0.2, then: {symbol: A, x: uno, y: dos, z: tres}}
texts:
  name: {join: [x, y, z], prefix: con, and: y}
checks:
  - {id: high, when: share ≥ 10, warn: "The share is {share} {sic}"}
outputs: [symbol, name]
"""


def test_the_smaller_parts_of_the_language(write):
    site = write("a.csv", "fines,vbs\n40,1\n5,0.23\n5,0.3\n5,0.1\n")
    results = soilrules.classify(site, systems=[write("p.yaml", SMALL)], margins=True)
    assert column(results, "p_status") == ["classified"] * 4
    assert column(results, "warnings") == ["The share is 19 {sic}", None, None, None]
    assert column(results, "p_borderline")[:3] == [None, "A", None]
    assert column(results, "p_name")[3] == "con uno, dos y tres"


def test_the_grading_chart_draws_each_envelope_and_the_report_is_written(write, tmp_path):
    results = soilrules.classify(write("a.csv", SITE), systems=[write("w.yaml", WORKS)])
    envelope = results.charts()["grading"].data[0]
    assert envelope.name == "Base"
    assert set(zip(envelope.x, envelope.y, strict=True)) == {(10, 40), (10, 70), (37.5, 100)}
    results.write(tmp_path / "report.html")


def test_a_specification_that_no_soil_can_meet_is_found(cli, write):
    assert cli("rules", "check", write("w.yaml", WORKS)).code == 0
    falling = WORKS.replace("10: [30, 90]", "20: [0, 100], 10: [30, 40], 2: [60, 90]")
    ran = cli("rules", "check", write("w.yaml", falling))
    assert ran.code == 1
    assert "none has 30 to 40% passing 10 mm and 60 to 90% passing 2 mm" in ran.out


def test_a_gap_in_what_another_set_gives_is_found(cli, write):
    text = SUBGRADE.replace("when: otherwise", "when: uscs_symbol != 'CH'").replace(" usda,", "")
    ran = cli("rules", "check", write("s.yaml", text))
    assert ran.code == 1
    assert "gap in table use" in ran.out
