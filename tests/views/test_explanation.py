import json

import pytest

import soilrules
from crowded import crowded_samples


def explain(system="uscs", why_not=None, **values):
    return soilrules.classify_sample(values, systems=system)[system].explain(why_not)


def test_an_explanation_runs_from_measurements_to_assumptions():
    text = explain(gravel=30, fines=30, ll=33, pi=12)
    parts = [
        "SC · Clayey sand with gravel",
        "Measurements",
        "A-line = 0.73 × (LL − 20) = 0.73 × (33 − 20) = 9.49",
        "Fines plot as clay: PI 12 > 7, and PI 12 ≥ A-line 9.49 = 0.73 × (33 − 20).",
        "[Table 1; rule fines_type.clay]",
        "Assumption: With no oven-dried liquid limit",
        "Interpretation: Values are compared as they are given",
    ]
    places = [text.index(part) for part in parts]
    assert places == sorted(places)


def test_an_undecided_sample_ends_with_what_is_possible_and_the_test_to_run():
    text = explain("aashto", gravel=10, fines=20, ll=25, pl=21)
    assert text.splitlines()[-2:] == [
        "  Possible: A-1-b, A-2-4",
        "  Test to run: the 0.425 mm sieve (No. 40), for passing_0.425mm",
    ]


@pytest.mark.parametrize(
    ("system", "values", "shown"),
    [
        ("uscs", {"fines": 49.996}, "Fines 49.996 < 50"),
        ("uscs", {"fines": 49.99999987}, "Fines 49.9999999 < 50"),
        ("uscs", {"fines": 2, "gravel": 0, "d10": 0.3, "d60": 1.7999}, "Cu 5.9997 < 6"),
        ("aashto", {"cobbles": 10, "fines": 31.9499}, "round(35.4999) = 35"),
        ("uscs", {"fines": "<5", "gravel": 0}, "Fines (0 to under 5) < 5"),
    ],
)
def test_a_value_never_seems_to_contradict_its_comparison(system, values, shown):
    assert shown in explain(system, **values)


def test_readings_of_the_curve_are_declared():
    text = explain(grading="0.063: 48; 0.15: 60", ll=40, pl=20)
    assert "50.41% passing 0.075 mm is interpolated in log size between 48% at 0.063 mm" in text
    text = explain(grading="0.075: 11; 0.15: 21; 0.6: 70; 2: 100", pl="NP")
    assert "D10 0.07 mm is extrapolated" in text


def test_an_interpretation_is_marked():
    assert "rule plasticity.non_plastic; interpretation]" in explain(fines=80, pl="NP")


@pytest.mark.parametrize(
    ("system", "wanted", "reason"),
    [
        ("uscs", "CL", "grain.fine does not fit: Fines 30 < 50."),
        ("uscs", "sm", "fines_type.silt does not fit: PI 12 ≥ 4, and PI 12 ≥ A-line 9.49"),
        ("uscs", "SC", "It is SC."),
        ("iscs", "GC", "coarse_type.gravel does not fit: Gravel 30 ≤ Sand 40."),
        ("iscs", "CL", "grain.fine does not fit: Fines 30 ≤ 50."),
        ("aashto", "A-6", "group.A-6 does not fit: Fines 30 ≤ 35."),
    ],
)
def test_why_not_names_the_conditions_that_failed(system, wanted, reason):
    assert reason in explain(system, wanted, gravel=30, fines=30, ll=33, pi=12).split("Why not")[1]


def test_why_not_refuses_a_class_that_the_set_lacks():
    with pytest.raises(soilrules.SoilrulesError, match="'CX' is not a class of uscs"):
        explain(why_not="CX", fines=30)


def test_the_explanation_shows_exactly_the_trace():
    samples = crowded_samples(90, seed=5)
    thinned = [dict(list(sample.items())[k % 5 :: 1 + k % 2]) for k, sample in enumerate(samples)]
    for sample in soilrules.classify(thinned, "uscs,iscs,aashto,hrb"):
        for result in sample.values():
            told = json.loads(json.dumps(result.to_dict(), allow_nan=False))
            assert [step["rule"] for step in told["decisions"] if step["rule"]] == result.trace
            assert "nan" not in result.explain()
