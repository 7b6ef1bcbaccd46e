from itertools import combinations

import numpy as np
import pytest

import soilrules


def facts(**values):
    return soilrules.facts([values]).to_polars().row(0, named=True)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"unit_weight": 19.2, "gs": 2.69, "w": 9.8},
         {"dry_unit_weight": "17.49", "e": "0.509", "porosity": "33.7", "saturation": "51.8"}),
        ({"bulk_density": 2.06, "w": 11.6, "gs": 2.69}, {"e": "0.457"}),
        ({"unit_weight": 20.45, "w": 18, "gs": 2.65, "e_min": 0.42, "e_max": 0.85, "gamma_w": 10},
         {"relative_density": "74.6"}),
        ({"dry_unit_weight": 17.3, "relative_density": 82, "e_min": 0.44, "gs": 2.65,
          "gamma_w": 10},
         {"e_max": "0.95"}),
        ({"dry_unit_weight": 16, "dry_unit_weight_min": 14, "dry_unit_weight_max": 18},
         {"relative_density": "56.25"}),
        ({"e_dry": 0.53, "gs": 2.7}, {"sl": "19.6"}),
        ({"pat_w": 50, "pat_wet_volume_cm3": 20, "pat_dry_volume_cm3": 13, "pat_dry_mass_g": 20},
         {"sl": "15.0"}),
        ({"w": 30, "ll": 50, "pl": 25, "clay": 20},
         {"liquidity_index": "0.20", "consistency_index": "0.80", "activity": "1.25",
          "compression_index_estimate": "0.36"}),
    ],
)  # fmt: skip
def test_worked_cases(given, expected):
    row = facts(**given)
    assert {n: f"{row[n]:.{len(text.split('.')[1])}f}" for n, text in expected.items()} == expected


def test_a_non_plastic_soil_has_no_indices_and_an_ungraded_one_no_cobbles():
    row = facts(w=20, ll=25, pl="NP")
    assert [row[name] for name in ("liquidity_index", "consistency_index", "cobbles")] == [None] * 3


def phases(gs, e, s):
    n, bulk, full = e / (1 + e), 9.81 * (gs + s * e) / (1 + e), 9.81 * (gs + e) / (1 + e)
    return {
        "gs": gs, "e": e, "saturation": 100 * s, "w": 100 * s * e / gs, "porosity": 100 * n,
        "unit_weight": bulk, "dry_unit_weight": 9.81 * gs / (1 + e), "bulk_density": bulk / 9.81,
        "saturated_unit_weight": full, "submerged_unit_weight": full - 9.81,
        "air_voids": 100 * n * (1 - s), "dry_density": gs / (1 + e),
    }  # fmt: skip


def test_every_sufficient_set_of_knowns_gives_every_phase_quantity():
    point = np.array([2.7, 0.6, 0.7])
    true, nudged = phases(*point), [phases(*(point + step)) for step in 1e-6 * np.eye(3)]
    slopes = {name: [(near[name] / true[name] - 1) * 1e6 for near in nudged] for name in true}
    enough = [s for s in combinations(true, 3) if abs(np.linalg.det([slopes[n] for n in s])) > 1e-3]
    assert len(enough) > 100
    rows = soilrules.facts([{name: true[name] for name in some} for some in enough]).to_polars()
    for some, row in zip(enough, rows.to_dicts(), strict=True):
        assert {name: row[name] for name in true} == pytest.approx(true), some


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"w": 30, "gs": 2.7, "e": 0.5}, "make saturation 162%"),
        ({"e": 0.5, "porosity": 45}, "porosity is 45% by some and 33.333% by others"),
        ({"unit_weight": 20, "dry_unit_weight": 15, "w": 10}, "contradict one another"),
        ({"e": 0.6, "e_min": 0.8, "e_max": 0.4}, "not swapped"),
    ],
)
def test_contradictions_are_reported(given, message):
    assert message in facts(**given)["errors"]


def test_rounded_values_are_no_contradiction():
    assert (
        facts(unit_weight=19.2, gs=2.69, w=10, e=0.51, porosity=34, saturation=52)["errors"] is None
    )
