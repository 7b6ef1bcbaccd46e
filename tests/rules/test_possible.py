"""`possible`, against a search over the missing values by the exact reference classifier."""

import random
from fractions import Fraction
from itertools import product

import pytest

import reference
import soilrules

SLOPE, HAIR = Fraction("0.73"), Fraction(1, 1000)
SIEVES = ["passing_0.075mm", "passing_0.425mm", "passing_2mm", "passing_4.75mm"]
LIQUID_LIMITS = [Fraction(k, 2) for k in range(6, 150)] + [100, 200, 400, 2000]
FEW_LIQUID_LIMITS = [10, 22, 25, 30, 35, 38, 45, 50, 70]
PERCENTAGES = [0, 5, 8, 12, 14, 20, 24, 30, 33, 40, 45, 49, 50, 55, 75, 100]
SHAPES = [(2, 1), (5, 2), (8, 2)]


def around(*values):
    return [value + step for value in values for step in (-HAIR, 0, HAIR)]


def indexes(ll):
    return [
        pi for pi in (0, 2, *around(4, 7, SLOPE * (ll - 20)), 8, 11, 12, ll - 9) if 0 <= pi < ll
    ]


def limits(soil):
    """Pairs of LL and PL that agree with what is given."""
    ll, pl, pi = (Fraction(soil[name]) if name in soil else None for name in ("ll", "pl", "pi"))
    if ll and pl:
        return [(ll, pl)]
    if pl:
        crossing = (pl - 20 * SLOPE) / (1 - SLOPE)
        tried = [*LIQUID_LIMITS, *around(pl + 4, pl + 7, crossing, 35, 50)]
        tried += [pl + Fraction(k, 10) for k in range(60, 115)]
        return [(x, pl) for x in tried if x >= 3]
    if pi:
        return [(x, x - pi) for x in (*LIQUID_LIMITS, *around(20 + pi / SLOPE)) if x > pi]
    if ll:
        return [(ll, ll - x) for x in (*indexes(ll), *range(int(ll)))]
    return [(x, x - index) for x in FEW_LIQUID_LIMITS for index in indexes(Fraction(x))]


def curves(soil, system):
    """Rising percentages, with those that make gravel and sand equal."""
    fines, _, _, no_4 = (soil.get(name) for name in SIEVES)
    if system == "aashto":
        choices = [[soil[name]] if name in soil else PERCENTAGES for name in SIEVES[:3]]
        choices.append([no_4 or 100])
        return [curve for curve in product(*choices) if list(curve) == sorted(curve)]
    found = []
    for f in [fines] if fines else [*PERCENTAGES, *around(2 * (no_4 or 50) - 100)]:
        for p in [no_4] if no_4 else [f, 100, Fraction(100 + f, 2)]:
            found += [(f, f, f, p)] if 0 <= f <= p else []
    return found


def searched(soil, system):
    shapes = [(soil["cu"], soil["cc"])] if "cu" in soil else SHAPES
    reached = set()
    for (ll, pl), curve, (cu, cc) in product(limits(soil), curves(soil, system), shapes):
        whole = {"ll": ll, "pl": pl, "cu": cu, "cc": cc, **dict(zip(SIEVES, curve, strict=True))}
        reached.add(getattr(reference, system)(whole)["symbol"])
    return reached


def made_up(chance):
    fines = chance.choice([3, 8, 12, 20, 30, 50, 60, 90])
    no_4 = chance.randint(max(fines, 62), 100)
    no_40, no_10 = sorted(chance.randint(fines, no_4) for _ in range(2))
    ll = chance.choice([35, 50, chance.randint(18, 70)])
    pl = Fraction(chance.randint(80, 10 * min(ll, 45) - 10), 10)
    curve = dict(zip(SIEVES, (fines, no_40, no_10, no_4), strict=True))
    return curve | {"ll": ll, "pl": pl, "pi": ll - pl, "cu": chance.choice([3, 8]), "cc": 2}


PATTERNS = {
    "no limits": ["ll", "pl", "pi"],
    "LL alone": ["pl", "pi"],
    "PL alone": ["ll", "pi"],
    "PI alone": ["ll", "pl"],
    "no grading": [*SIEVES, "cu", "cc", "pi"],
    "fines alone": [*SIEVES[1:], "cu", "cc", "pi"],
    "gravel alone": [*SIEVES[:3], "pi"],
    "fines and PL alone": [*SIEVES[1:], "ll", "pi"],
}


@pytest.mark.parametrize("system", ["uscs", "iscs", "aashto"])
@pytest.mark.parametrize("pattern", PATTERNS)
def test_possible_is_what_a_search_reaches(system, pattern):
    chance = random.Random(pattern)
    count = 4 if system == "aashto" and SIEVES[1] in PATTERNS[pattern] else 25
    soils = [
        {name: value for name, value in made_up(chance).items() if name not in PATTERNS[pattern]}
        for _ in range(count)
    ]
    typed = [{name: float(value) for name, value in soil.items()} for soil in soils]
    frame = soilrules.classify(typed, system).to_polars()
    answers = frame.select(f"{system}_symbol", f"{system}_possible").rows()
    for soil, shown, (symbol, possible) in zip(soils, typed, answers, strict=True):
        assert set((symbol or possible).split("; ")) == searched(soil, system), shown


@pytest.mark.parametrize(
    ("system", "values", "symbol", "possible"),
    [
        ("uscs", {"sand": 97, "cu": 2, "cc": 1}, "SP", []),
        ("uscs", {"sand": 60, "ll": 40, "pl": 15, "cu": 2, "cc": 1}, None, ["SC", "SP", "SP-SC"]),
        ("uscs", {"silt": 60, "ll": 40, "pl": 15}, "CL", []),
        ("usda", {"sand": 92, "scale": "usda"}, "sand", []),
        ("usda", {"silt": 90, "scale": "usda"}, "silt", []),
        ("usda", {"sand": 88, "scale": "usda"}, None, ["loamy sand", "sand"]),
    ],
)
def test_a_lone_fraction_counts(system, values, symbol, possible):
    result = soilrules.classify_sample(values, systems=system)[system]
    assert (result.symbol, result.possible) == (symbol, possible)
