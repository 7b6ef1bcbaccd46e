"""The descriptions are made up, and model-labelled."""

import pytest

import soilrules

HEADER = "sample,Description,fines,sand,ll,pl"


def result(write, description, sets="uscs"):
    path = write("a.csv", f'{HEADER}\nA,"{description}",90,10,40,20\n')
    return soilrules.classify(path, sets).to_polars().row(0, named=True)


@pytest.mark.parametrize(
    "description",
    [
        "peat",
        "Spongy brown PEAT with pockets of clay",
        "Brown with black fibrous PEAT",
        "MADE GROUND: reworked peat",
        "Turba fibrosa",
        "Torf, stark zersetzt",
    ],
)
def test_peat_warns_and_changes_no_class(write, description):
    row = result(write, description)
    assert "described as peat" in row["warnings"]
    assert row["uscs_symbol"] == "CL"


@pytest.mark.parametrize(
    "description",
    [
        "Peaty CLAY",
        "Soft CLAY with pockets of dark brown fibrous PEAT",
        "CLAY with PEAT",
        "Soft clay. Occasional peat.",
        "Silt, peat lenses",
        "Repeat test",
        "Arcilla con turba",
    ],
)
def test_a_lesser_part_does_not_warn(write, description):
    assert result(write, description)["warnings"] is None


def test_a_set_that_does_not_read_peat_is_not_warned(write):
    assert result(write, "PEAT", "consistency")["warnings"] is None


def test_a_description_is_no_measurement(write):
    with pytest.raises(soilrules.SoilrulesError):
        soilrules.classify(write("a.csv", "sample,Description,Stratum\nA,Clay,2\n"))
