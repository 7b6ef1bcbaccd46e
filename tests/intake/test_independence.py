"""What is judged of a whole table must never change one sample's class in silence."""

import random

import pytest

import soilrules

COLUMNS = ["sample", "gravel", "sand", "silt", "clay", "fines", "ll", "pl", "pi", "d10", "d60", "w"]


def made_up(rng, name):
    """A row in one of the manners that make a whole table be read differently."""
    gravel, fines = rng.randrange(20), rng.choice([3, 8, 30, 48, 52, 75])
    ll, pl, clay = rng.randrange(25, 70), rng.randrange(12, 24), rng.randrange(5, 45)
    values = rng.choice(
        [
            {"gravel": gravel, "fines": fines, "ll": ll, "pl": pl},
            {"gravel": gravel, "sand": 100 - gravel - fines, "fines": fines, "ll": ll, "pl": pl},
            {"fines": fines, "ll": ll, "pi": ll - pl},
            {"sand": 45, "silt": 55 - clay, "clay": clay},
            {"w": rng.randrange(10, 40)},
            {"gravel": 0, "fines": 3, "d10": "0.125", "d60": "1.125"},
        ]
    )
    as_fractions = rng.choice([(), (), ("ll", "pl", "pi"), tuple(COLUMNS[1:9])])
    cells = {k: str(v / 100 if k in as_fractions else v) for k, v in values.items()}
    mark = rng.choice("...,")
    return ";".join([name, *(cells.get(k, "").replace(".", mark) for k in COLUMNS[1:])])


def answers(write, rows):
    path = write("a.csv", "\n".join([";".join(COLUMNS), *rows]))
    try:
        frame = soilrules.classify(path, "uscs,usda").to_polars()
    except soilrules.SoilrulesError:
        return None  # a refusal is not silent
    assert frame.height == len(rows)
    return frame.select("uscs_symbol", "usda_symbol", "warnings", "errors").rows()


@pytest.mark.parametrize("seed", range(12))
def test_an_unrelated_row_never_silently_changes_or_removes_a_class(write, seed):
    rng, compared = random.Random(seed), 0
    for _ in range(8):
        rows = [made_up(rng, f"S{k}") for k in range(rng.randint(1, 2))]
        before = answers(write, rows)
        after = before and answers(write, [*rows, made_up(rng, rng.choice(["X", "S0", ""]))])
        for was, now in zip(before or (), after or (), strict=False):
            changed = any(old and old != new for old, new in zip(was[:2], now[:2], strict=True))
            assert not changed or (any(now[2:]) and now[2:] != was[2:]), rows
            compared += 1
    assert compared
