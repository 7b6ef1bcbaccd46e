"""Made-up samples that are partly tested."""

from pathlib import Path

import pytest

import soilrules

SITE = """\
sample,gravel,fines,ll,pl,w,estimated_fines
A,5,27,,,,
B,,,60,25,,
C,,,,,18,
D,0,30,,,,silty
"""


def test_the_terminal_leads_with_what_is_known_and_names_the_tests(cli, write):
    lines = [
        " ".join(line.split())
        for line in cli("classify", write("a.csv", SITE), "-s", "uscs").out.split("\n")
    ]
    assert "A ? Sand with many fines: SC / SC-SM / SM needs the Atterberg limits" in lines
    assert "B ? Plots as CH needs a sieve analysis" in lines
    assert "C – water content only" in lines
    assert "D SM Silty sand rests on an estimate that the fines are silty" in lines
    assert "uscs 1 classified, 2 incomplete, 1 with only a water content: SM ×1" in lines


def test_the_report_orders_no_tests_for_a_water_content_and_lists_what_classes_rest_on(write):
    soilrules.classify(write("a.csv", SITE), "uscs").write("a.html")
    attention = Path("a.html").read_text().split('id="attention"')[1].split("</section>")[0]
    assert "An estimate that the fines are silty" in attention
    assert (">B<" in attention, ">C<" in attention) == (True, False)


def test_an_explanation_tells_of_an_estimate_only_where_there_is_one():
    estimated = soilrules.classify_sample(gravel=0, fines=30, estimated_fines="clayey")["uscs"]
    assert estimated.rests_on == ["an estimate that the fines are clayey"]
    assert "It rests on an estimate" in estimated.explain()
    assert "estimate" not in soilrules.classify_sample(fines=90, ll=40, pl=20)["uscs"].explain()


def test_the_chart_class_is_never_needed_and_never_traced():
    sand = soilrules.classify_sample(gravel=0, fines=2, cu=3, cc=1)["uscs"]
    assert (sand.chart_class, sand.needs, sand.known) == (None, [], None)
    clay = soilrules.classify_sample(fines=90, ll=40, pl=20)["uscs"]
    assert (clay.chart_class, list(clay.outputs)) == ("CL", ["symbol", "name"])
    assert not any(step.startswith("chart_zone") for step in clay.trace)


@pytest.mark.parametrize(
    "changes",
    [
        'texts: {chart_class: "{fines_type}!"}\noutputs: [symbol, chart_class]',
        'texts: {known: "{fines_type}!"}\noutputs: [symbol, known]',
    ],
)
def test_a_variant_that_used_a_name_before_its_parent_did_still_opens(write, changes):
    path = write("v.yaml", f"format: 1\nid: v\nextends: uscs\n{changes}")
    result = soilrules.classify_sample(fines=90, ll=40, pl=20, systems=path)["v"]
    assert list(result.outputs.values()) == ["CL", "clay!"]


def test_a_class_decided_by_one_fraction_can_be_explained():
    result = soilrules.classify_sample({"sand": 92}, systems=["usda"], scale="usda")["usda"]
    assert result.symbol == "sand"
    assert "Sand line" in result.explain()
