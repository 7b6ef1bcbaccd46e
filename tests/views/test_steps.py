"""All soils here are made up."""

import re
from pathlib import Path

import pytest

import soilrules
from crowded import crowded_samples

EARTHWORKS = Path(__file__).parents[2] / "examples" / "earthworks.yaml"


def result(system="uscs", **values):
    [only] = soilrules.classify_sample(values, systems=system).values()
    return only


@pytest.mark.parametrize(
    ("system", "values", "said"),
    [
        ("uscs", {"gravel": 0, "fines": 2, "cu": 20, "cc": 5}, "poorly graded: Cc 5 > 3."),
        ("uscs", {"gravel": 80, "fines": 2, "cu": 3, "cc": 1}, "poorly graded: Cu 3 < 4."),
        ("uscs", {"gravel": 0, "fines": 8}, "it turns on Cu (unknown) and Cc (unknown)."),
        ("uscs", {"gravel": 0, "fines": 8}, "Open, between well graded and poorly graded"),
        ("aashto", {"fines": 60, "pi": 25}, "A-7-6: it turns on LL (untested)."),
        (
            "aashto",
            {"fines": 60, "pi": 25},
            "The group index is unknown: it turns on LL (untested).",
        ),
        ("uscs", {"fines": 70, "ll": 30, "pl": 35}, "PI = 0: PL 35 is at or above LL 30"),
        ("uscs", {"fines": 70, "pl": "NP"}, "PI = 0: the soil is reported as non-plastic"),
        ("uscs", {"gravel": 0, "fines": 60, "pl": "NP"}, "It adds 'sandy': "),
        (EARTHWORKS, {"gravel": 10, "fines": 40}, "No: passing 0.075 mm is 40% (wanted 0 to 15%)."),
        (
            "din18196",
            {"passing_2mm": 60, "passing_0.063mm": 15, "cu": 6, "ll": 30, "pi": 7},
            "makes Cu at least 31.746.",  # D60 is 2 mm, and D10 is under 0.063 mm
        ),
    ],
)
def test_a_step_gives_its_reason_in_words(system, values, said):
    assert said in result(system, **values).explain()


def test_a_step_that_adds_nothing_is_only_in_the_trace():
    peat = result(peat="yes")
    silent = [step["rule"] for step in peat.to_dict()["decisions"] if step["silent"]]
    assert "oversize.none" in silent
    assert set(silent) < set(peat.trace)
    assert "obbles" not in peat.explain()


def test_no_prose_has_a_rule_id_or_a_bound_that_means_nothing():
    samples = crowded_samples(15, seed=15)
    thinned = [dict(list(sample.items())[k % 5 :: 1 + k % 2]) for k, sample in enumerate(samples)]
    for sample in soilrules.classify(thinned, "uscs,iscs,aashto,bscs,usda,din18196"):
        for system, each in sample.items():
            told = each.to_dict()
            prose = [f"{step['says']} {step['saw']}" for step in told["decisions"]]
            prose += [item["text"] for item in (*told["facts"], *told["notes"])]
            assert not re.findall(
                r".*(?:[a-z]_[a-z]|to \d{4}|unknown\) [<>≤≥]).*", "\n".join(prose)
            )
            assert all(note["system"] == system for note in told["notes"])
