"""Made-up curves. The true class of each is that of its full stack of sieves."""

import numpy as np
import pytest

import soilrules

SPARSE = [0.075, 0.425, 2, 4.75, 9.5, 19, 37.5, 75]
FULL = sorted([*SPARSE, 0.15, 0.25, 0.85])


def uscs(**values):
    return soilrules.classify([values], "uscs").to_polars().row(0, named=True)


@pytest.mark.parametrize(
    ("grading", "symbol", "sieve"),
    [
        ("0.063: 20; 2: 100", "SC", "0.063"),  # 20 to 36% fines
        ("0.063: 37; 2: 100", "SC", "0.063"),  # a fifth of 63 is 12.5, so under 50%
        ("0.063: 38; 2: 100", None, None),
        ("0.063: 90; 2: 100", "CL", None),  # whatever lies between, it is a lean clay
        ("0.08: 55; 2: 100", "CL", "0.08"),
        ("0.08: 53; 2: 100", None, None),  # 7.4% of 53 takes it under 50
        ("0.1: 90; 2: 100", None, None),  # too far
    ],
)
def test_a_near_sieve_stands_in_where_its_allowance_cannot_change_the_class(grading, symbol, sieve):
    row = uscs(grading=grading, ll=40, pl=15)
    rests_on = sieve and f"the {sieve} mm sieve, standing in for 0.075 mm"
    assert (row["uscs_symbol"], row["uscs_rests_on"]) == (symbol, rests_on)


def test_the_allowance_is_a_setting(write):
    soil = [{"grading": "0.063: 37; 2: 100", "ll": 40, "pl": 15}]
    path = write("lab.yaml", "curve: {stand_in_spread: 1.5}")
    assert soilrules.classify(soil, "uscs", vocabulary=path)[0]["uscs"].symbol is None


def test_a_wide_gap_names_the_sieve_that_would_settle_it():
    row = uscs(grading="0.075: 3; 0.425: 20; 2: 55; 4.75: 80")
    assert row["uscs_symbol"] == "SW"
    assert "from 0.075 to 0.425 mm" in row["uscs_rests_on"]
    assert "the 0.85 and 0.18 mm sieves would settle" in row["uscs_rests_on"]
    assert uscs(grading="0.075: 3; 0.425: 20; 2: 55; 4.75: 80", cu=9, cc=2)["uscs_rests_on"] is None


@pytest.fixture(scope="module")
def curves():
    chance, count = np.random.default_rng(5), 3000
    shares = chance.dirichlet(np.full(len(FULL) - 1, 0.6), count).cumsum(axis=1)
    fines = chance.uniform(0, 9.9, (count, 1))
    passing = np.column_stack([fines, fines + shares * (100 - fines)]).round(1)

    def results(sieves):
        table = {f"passing_{size}mm": passing[:, FULL.index(size)] for size in sieves}
        return soilrules.classify(table | {"pl": ["NP"] * count}, "uscs").to_polars()

    return results(SPARSE), results(FULL)


def test_a_class_that_more_sieves_change_across_a_wide_gap_always_says_so(curves):
    sparse, full = curves
    changed = sparse.filter(sparse["uscs_symbol"] != full["uscs_symbol"])
    assert changed.height > 200
    assert changed["uscs_rests_on"].null_count() == 0


def test_a_full_stack_is_not_marked(curves):
    assert curves[1]["uscs_rests_on"].count() == 0
