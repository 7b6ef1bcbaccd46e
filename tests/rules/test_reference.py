import random

import pytest
from polars.testing import assert_frame_equal

import reference
import soilrules
from crowded import crowded_samples

SYSTEMS = ["uscs", "iscs", "aashto", "hrb"]
SANDS = ["passing_4.75mm", "passing_2mm", "passing_0.425mm"]
SAMPLES = [
    sample
    for sample in crowded_samples(6000, seed=1)
    # Without a liquid limit to hold it against, an oven-dried one leaves the class open.
    if "ll_oven_dried" not in sample or sample.get("ll", "NP") != "NP"
]


def hidden(samples, seed):
    """Each sample with some tests left out.

    What the standards assume of an absent test (not peat, not organic, no oversize, a low liquid
    limit if non-plastic) is not hidden, nor is a sieve that its neighbours would be read across.
    """
    chance = random.Random(seed)
    for sample in samples:
        names = [
            name for name in ("ll", "pl", "passing_4.75mm", "passing_0.075mm") if name in sample
        ]
        if sample["pl"] == "NP" and "ll" in names:
            names.remove("ll")
        gone = {name for name in names if chance.random() < 0.3}
        gone |= chance.choice([set(), {"passing_2mm", "passing_0.425mm"}])
        if chance.random() < 0.4:
            gone |= {"cu", "cc", "d10", "d30", "d60", *SANDS}
        yield {name: value for name, value in sample.items() if name not in gone}


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_engine_agrees_with_exact_fractions(system):
    rows = soilrules.classify(SAMPLES, system).to_polars().to_dicts()
    for sample, row in zip(SAMPLES, rows, strict=True):
        expected = getattr(reference, system)(sample)
        assert {name: row[f"{system}_{name}"] for name in expected} == expected, sample


def test_the_u_line_warning_agrees_with_exact_fractions():
    warnings = soilrules.classify(SAMPLES, "uscs").to_polars()["warnings"].fill_null("")
    assert warnings.str.contains("U-line").to_list() == list(map(reference.beyond_u_line, SAMPLES))


@pytest.mark.parametrize("system", SYSTEMS)
def test_hiding_tests_never_changes_a_class_and_the_true_one_stays_possible(system):
    partial = list(hidden(SAMPLES, seed=2))
    results = soilrules.classify(partial, system).to_polars()
    assert 500 < results[f"{system}_symbol"].null_count() < len(partial) - 500
    for sample, shown, row in zip(SAMPLES, partial, results.to_dicts(), strict=True):
        truth = getattr(reference, system)(sample)
        for name, value in truth.items():
            assert row[f"{system}_{name}"] in (None, value), shown
        if row[f"{system}_symbol"] is None:
            assert truth["symbol"] in row[f"{system}_possible"].split("; "), shown
            assert row[f"{system}_needs"], shown


@pytest.mark.parametrize("system", SYSTEMS)
def test_supplying_what_is_needed_decides_the_class(system):
    partial = list(hidden(SAMPLES, seed=3))
    needs = soilrules.classify(partial, system).to_polars()[f"{system}_needs"].fill_null("")
    completed = []
    for sample, shown, lacking in zip(SAMPLES, partial, needs, strict=True):
        names = lacking.split("; ") + (["cu", "cc"] if "d" in lacking else [])
        completed.append(shown | {name: sample[name] for name in names if name in sample})
    symbols = soilrules.classify(completed, system).to_polars()[f"{system}_symbol"]
    assert [sample for sample, symbol in zip(completed, symbols, strict=True) if not symbol] == []


def test_hiding_a_run_of_sieves_never_changes_a_class():
    chance = random.Random(6)
    sieves = [f"passing_{size}mm" for size in (0.075, 0.15, 0.425, 0.85, 2, 4.75, 9.5, 19, 37.5)]
    whole, partial = [], []
    for _ in range(3000):
        curve = sorted([chance.randint(0, 12), *(chance.randint(0, 100) for _ in range(7)), 100])
        whole.append(dict(zip(sieves, curve, strict=True)) | {"pl": "NP"})
        start = chance.randint(2, 7)
        gone = sieves[start : start + chance.randint(2, 7)]
        partial.append({name: value for name, value in whole[-1].items() if name not in gone})
    truths, results = (soilrules.classify(data, SYSTEMS).to_polars() for data in (whole, partial))
    for system in SYSTEMS:
        answers = results[f"{system}_symbol"].fill_null(results[f"{system}_possible"])
        for truth, answer, shown in zip(truths[f"{system}_symbol"], answers, partial, strict=True):
            assert truth is None or truth in answer.split("; "), shown


def test_the_two_engines_give_the_same_rows(durable):
    samples = [*SAMPLES[:400], *hidden(SAMPLES[400:800], seed=4)]
    first, second = (
        soilrules.classify(samples, SYSTEMS, engine=engine).to_polars()
        for engine in ("numpy", durable)
    )
    assert_frame_equal(first, second)
