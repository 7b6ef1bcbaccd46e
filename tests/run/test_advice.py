"""All values here are made up."""

import pytest

import soilrules
from soilrules.views.report.page import report
from soilrules.views.summary import Summary

LIMITS = {"LL": [44], "PL": [20]}


def notes(table, *systems, **options):
    return "\n".join(soilrules.classify(table, *systems, **options).notes)


@pytest.mark.parametrize(
    ("header", "name"),
    [("FC", "fines"), ("Finnes (%)", "fines"), ("Fines by wash", "fines"),
     ("Wash No. 200 result", "passing_0.075mm")],
)  # fmt: skip
def test_an_unread_column_is_suggested_and_not_applied(header, name):
    results = soilrules.classify({header: [91], **LIMITS}, "uscs")
    assert f"--map '{header}={name}'" in "\n".join(results.notes)
    assert results[0]["uscs"].symbol is None


def test_each_column_is_offered_for_one_input():
    table = {"fines": [91], "Liq. lim.": [44], "Plast. lim.": [20]}
    assert "--map 'Liq. lim.=ll' --map 'Plast. lim.=pl'" in notes(table, "uscs")


def test_a_column_whose_values_do_not_fit_is_only_named():
    said = notes({"FC": [640], **LIMITS}, "uscs")
    assert 'were not read: "FC"' in said
    assert "FC=" not in said


def test_nothing_is_said_when_no_test_is_lacking_or_the_column_was_set_aside():
    assert "not read" not in notes({"fines": [91], "FC": [30], **LIMITS}, "uscs")
    assert "not read" not in notes({"FC": [91], **LIMITS}, "uscs", mapping={"FC": ""})


def test_a_texture_table_is_pointed_to_the_texture_set():
    table = {"sand": [40], "silt": [40], "clay": [20]}
    assert "-s usda" in notes(table)
    assert "-s usda" not in notes(table, "uscs,usda")


def test_clay_that_leaves_no_silt_may_be_the_fines():
    assert "--map 'Clay=fines'" in notes({"gravel": [2], "sand": [28], "Clay": [70]})
    assert "Clay=fines" not in notes({"gravel": [2], "sand": [28], "Clay": [30]})


def test_german_fractions_are_pointed_to_their_scale():
    table = {"Kies": [40], "Sand": [35], "Feinkorn": [25], **LIMITS}
    assert "--scale iso" in notes(table)
    assert "--scale iso" not in notes(table, scale="iso")


def test_the_summary_and_the_report_give_it_before_the_tests_to_order():
    run = soilrules.classify({"FC": [91], **LIMITS}, "uscs")._run
    summary = Summary(run.classifier.sets)
    summary.add(run)
    assert any("FC=fines" in line for line in summary.lines())
    attention = report(run).split("<h2>Needs attention</h2>")[1]
    assert attention.index("FC=fines") < attention.index("tests to order")
