"""Made-up gradings with, and without, cobbles."""

import pytest

import soilrules

CLAY = {"ll": 38, "pl": 16}


def uscs(values, **options):
    return soilrules.classify_sample(values, systems="uscs", **CLAY, **options)["uscs"]


def sieves(curve):
    return {f"passing_{size}mm": passing for size, passing in curve.items()}


@pytest.mark.parametrize(
    "grading",
    [
        {"gravel": 30, "sand": 20, "fines": 50},
        {"gravel": 30, "sand": 20, "silt": 35, "clay": 15},
        {"gravel": 30.5, "sand": 20, "fines": 50},
        sieves({75: 100, 4.75: 70, 0.075: 50}),
        sieves({80: 100, 4.75: 70, 0.075: 50}),
        sieves({37.5: 100, 4.75: 70, 0.075: 50}),
    ],
)
@pytest.mark.parametrize("cobbles", [1, 7, 40])
def test_cobbles_beside_a_whole_grading_leave_its_percentages_alone(grading, cobbles):
    result = uscs(grading | {"cobbles": cobbles})
    assert result.name == "Gravelly lean clay with sand and cobbles"
    assert "of the finer material alone" in result.explain()


def test_cobbles_that_are_part_of_the_hundred_are_taken_out_of_it():
    result = uscs({"cobbles": 20, "gravel": 24, "sand": 16, "fines": 40})
    assert result.name == "Gravelly lean clay with sand and cobbles"
    assert "of the finer material alone" not in result.explain()


def test_fractions_that_make_a_hundred_neither_way_are_refused():
    assert uscs({"cobbles": 20, "gravel": 30, "sand": 20, "fines": 40}).status == "invalid"


def test_a_setting_refuses_cobbles_beside_a_whole_grading(write):
    strict = write("strict.yaml", "settings: {oversize_beside_grading: 0}")
    values = {"cobbles": 20, "gravel": 30, "sand": 20, "fines": 50}
    assert uscs(values, vocabulary=strict).status == "invalid"


@pytest.mark.parametrize(
    ("top", "name"),
    [
        ({80: 100, 40: 80}, "Clayey gravel with sand"),
        ({80: 100}, "Clayey gravel with sand"),
        ({80: 100, 75: 96}, "Clayey gravel with sand and cobbles"),
        ({100: 100, 80: 96, 40: 80}, "Clayey gravel with sand and cobbles"),
    ],
)
def test_there_are_no_cobbles_where_all_passes_80_mm(top, name):
    result = uscs(sieves(top | {4.75: 45, 0.075: 25}))
    assert result.name == name
    if "cobbles" not in name:
        assert "passing 75 mm is interpolated" not in result.explain()


def test_a_60_mm_basis_is_the_whole_of_a_sample_that_passes_63_mm():
    values = sieves({63: 100, 28: 60, 2: 35, 0.063: 14.9}) | CLAY | {"cu": 30, "cc": 2}
    assert soilrules.classify_sample(values, systems="bscs")["bscs"].symbol == "GWC"


def test_typed_values_are_explained_with_the_vocabulary_that_is_named(cli, write):
    ran = cli("explain", "fines=80", "pl=NP", "--vocabulary", "nowhere.yaml")
    assert (ran.code, "nowhere.yaml" in ran.err) == (2, True)
