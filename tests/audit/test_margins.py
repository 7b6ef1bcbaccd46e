import random
from fractions import Fraction
from itertools import product

import pytest

import reference
import soilrules


def borderline(system="uscs", vocabulary=None, **values):
    results = soilrules.classify([values], system, margins=True, vocabulary=vocabulary)
    return results.to_polars()[f"{system}_borderline"][0]


@pytest.mark.parametrize(
    ("system", "values", "others"),
    [
        ("uscs", {"fines": 90, "ll": 40, "pl": 15}, None),
        ("uscs", {"fines": 90, "ll": 48, "pl": 15}, "CH"),
        ("uscs", {"fines": 90, "ll": 47.9, "pl": 15}, None),
        ("uscs", {"fines": 90, "ll": 33, "pi": 12}, "ML"),  # only with LL down and PL up together
        ("uscs", {"gravel": 0, "fines": 49, "ll": 40, "pl": 15}, "CL"),
        ("uscs", {"gravel": 0, "fines": 48.9, "ll": 40, "pl": 15}, None),
        ("uscs", {"gravel": 38.5, "fines": 20, "pl": "NP"}, None),
        ("uscs", {"gravel": 38.6, "fines": 20, "pl": "NP"}, "GM"),
        ("uscs", {"fines": 90, "ll": 25, "pl": "NP"}, None),
        ("uscs", {"fines": 50.5, "ll": 40, "pl": 15}, "GC; SC"),  # the gravel would say which
        ("uscs", {"gravel": 0, "fines": 4.5, "cu": 2, "cc": 1}, "SP-SC; SP-SM"),
        ("iscs", {"fines": 90, "ll": 36.3, "pl": 15}, "CL; CL-CI"),
        ("aashto", {"fines": 36, "ll": 30, "pl": 10}, "A-2-6"),
    ],
)
def test_classes_within_repeatability_are_listed(system, values, others):
    assert borderline(system, **values) == others


def test_the_tolerances_are_data(write):
    path = write("lab.yaml", "repeatability: {ll: 5}")
    assert borderline(vocabulary=path, fines=90, ll=45, pl=15) == "CH"


def test_the_listed_classes_are_those_that_exact_fractions_reach():
    chance = random.Random(7)
    soils = [
        {"passing_4.75mm": chance.randint(55, 99),
         "passing_0.075mm": chance.choice([5, 12, 13, 30, 49, 51]),
         "ll": (ll := chance.randint(22, 55)), "pl": ll - chance.randint(2, 18), "cu": 8, "cc": 2}
        for _ in range(40)
    ]  # fmt: skip
    frame = soilrules.classify(soils, "uscs", margins=True).to_polars()
    moves = {
        "passing_4.75mm": (-1, 1),
        "passing_0.075mm": (-1, 0, 1),
        "ll": range(-2, 3),
        "pl": range(-2, 3),
    }
    for soil, symbol, listed in zip(
        soils, frame["uscs_symbol"], frame["uscs_borderline"], strict=True
    ):
        shifted = (
            soil | {n: soil[n] + by for n, by in zip(moves, m, strict=True)}
            for m in product(*moves.values())
        )
        reached = {
            reference.uscs({n: str(Fraction(v)) for n, v in s.items()})["symbol"] for s in shifted
        }
        assert (listed or "").split("; ") == (sorted(reached - {symbol}) or [""]), soil


def checked(system, label, **values):
    results = soilrules.classify(
        [values | {"Soil type": label}], system, against={system: "Soil type"}
    )
    return results.to_polars().select(f"{system}_check", f"{system}_check_rule").row(0)


@pytest.mark.parametrize(
    ("label", "fines", "verdict"),
    [
        ("SM-SC", 30, ("agrees", None)),
        ("Silty, clayey sand (sc/sm)", 30, ("agrees", None)),
        ("CL-ML", 49.5, ("borderline", "grain.coarse")),
        ("SP-SC", 12.5, ("borderline", "fines_band.with_fines")),
        ("CL-ML", 30, ("differs", "grain.coarse")),
        ("GC", 30, ("differs", "coarse_type.sand; fines_type.silty_clay")),
        ("SP-SC", 8, ("undecided", None)),
        ("sand", 30, ("unreadable", None)),
        ("-", 30, (None, None)),
    ],
)
def test_a_laboratorys_label_is_checked(label, fines, verdict):
    assert checked("uscs", label, gravel=0, fines=fines, ll=22, pl=16) == verdict


@pytest.mark.parametrize("label", ["A.7.6", "a-7-6 (13)", "A76", "A 7 6"])
def test_a_label_is_read_however_it_is_punctuated(label):
    assert checked("aashto", label, fines=60, ll=43, pi=28) == ("agrees", None)


def test_labels_that_differ_are_summarised_and_fail_the_run(cli, write):
    path = write("a.csv", "sample,fines,ll,pl,Soil type\nA,90,40,15,CL\nB,90,40,15,CH\n")
    ran = cli("classify", path, "--against", "uscs=Soil type")
    assert ran.code == 1
    assert "Labels against uscs: 1 agrees, 1 differs" in ran.out
    assert "sample B is labelled CH, but uscs gives CL, by plasticity.low" in ran.out
    assert "Did you mean 'Soil type'" in cli("classify", path, "--against", "uscs=Soil typ").err
    assert "not in this run" in cli("classify", path, "--against", "hrb=Soil type").err
