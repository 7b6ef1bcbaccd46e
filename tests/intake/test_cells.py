import pytest

import soilrules


def uscs(**values):
    return soilrules.classify_sample(values, systems="uscs")["uscs"]


@pytest.mark.parametrize("cell", ["NP", "N.P.", "n/p", "Non-plastic", "No plástico", " np "])
def test_non_plastic(cell):
    assert uscs(fines=90, pl=cell).symbol == "ML"


@pytest.mark.parametrize("cell", ["", " ", "-", "–", "—", "--", "N/A", "n.a.", "#DIV/0!", "NaN"])
def test_untested_is_not_non_plastic(cell):
    assert uscs(fines=90, ll=40, pl=cell).needs == ["pl"]


@pytest.mark.parametrize(
    "cell", ["60", "60%", " 60 % ", "60,0", "6e1", "+60", "'60", ">50", "６０"]
)
def test_a_number_as_people_type_it(cell):
    assert uscs(fines=90, ll=cell, pi=2).symbol == "MH"


@pytest.mark.parametrize(
    "cell", ["6O", "60-65", "~60", "60 kPa", "6 0", "1,060", "inf", "60*", "=60", "№", "£", "六十"]
)
def test_anything_else_is_an_error(cell):
    assert uscs(fines=90, ll=cell, pi=2).status == "invalid"


def test_a_d_value_of_zero_is_unknown():
    assert uscs(gravel=0, fines=3, d10=0, d30=0.3, d60=0.9).needs == ["d10"]


def test_a_bound_gives_way_to_the_exact_value_that_others_give():
    assert uscs(fines=90, ll=40, pl=20, pi="<25").symbol == "CL"
    assert uscs(gravel=10, sand=45, fines="<50", ll=40, pl=20).symbol == "SC"


def test_fractions_that_can_be_nothing_else_are_converted():
    soil = {"gravel": [0.1], "sand": [0.3], "fines": [0.6], "ll": [0.55], "pl": [0.2], "pi": [0.35]}
    results = soilrules.classify(soil)
    assert results[0]["uscs"].name == "Sandy fat clay"
    assert '"ll" as ll (×100)' in results.notes[0]


@pytest.mark.parametrize("others", [{}, {"gravel": [10, 5]}])
def test_fractions_that_could_be_percentages_are_queried(others):
    soils = {"Fines (%)": [0.6, 0.35], "ll": [40, 40], "pl": [20, 20], **others}
    with pytest.raises(soilrules.SoilrulesError, match=r"--map 'Fines \(%\)=fines:fraction'"):
        soilrules.classify(soils)
    assert (
        soilrules.classify(soils, mapping={"Fines (%)": "fines:fraction"})[0]["uscs"].symbol == "CL"
    )
    assert (
        soilrules.classify(soils, mapping={"Fines (%)": "fines:percent"})[0]["uscs"].symbol is None
    )


def test_a_clean_sand_is_not_taken_for_fractions():
    soil = {"gravel": [0.5], "sand": [99.1], "fines": [0.4], "cu": [2], "cc": [1]}
    assert soilrules.classify(soil)[0]["uscs"].symbol == "SP"
