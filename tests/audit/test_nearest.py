"""All soils here are made up."""

import random
import re

import pytest

import soilrules

FOLLOWER = re.compile(r"(the percent \w+|PI) ([\d.]+) (higher|lower)")


@pytest.mark.parametrize(
    ("values", "text"),
    [
        ({"fines": 90, "ll": 33, "pl": 21}, "ML if PL were 2.6 higher."),
        ({"fines": 90, "ll": 33, "pi": 12}, "ML if PI were 2.6 lower."),
        ({"fines": 90, "ll": 120, "pl": 20}, "MH if PL were 27.1 higher."),
        (
            {"gravel": 0, "passing_0.075mm": 49.6, "ll": 40, "pl": 15},
            "CL if the percent passing 0.075 mm were 0.4 higher.",
        ),
        (
            {"gravel": 0, "sand": 50.4, "fines": 49.6, "ll": 40, "pl": 15},
            "CL if the percent fines were 0.4 higher, with the percent sand 0.4 lower.",
        ),
        (
            {"cobbles": 10, "gravel": 0, "fines": 45, "ll": 35, "pl": 15},
            "SC if the percent fines were 0.1 lower.",
        ),
    ],
)
def test_explain_gives_the_nearest_other_class(values, text):
    assert text in soilrules.classify_sample(values)["uscs"].explain()


def made_up(chance):
    ll = chance.randint(20, 70)
    pi, fines = chance.randint(1, ll // 2), chance.randint(2, 80)
    gravel, clay = chance.randint(0, 90 - fines), chance.randint(0, fines)
    sand = 100 - gravel - fines
    sizes = (0.002, 0.063, 0.15, 0.425, 2, 5, 20)
    passing = sorted(chance.sample(range(1, 100), len(sizes)))
    gradings = [
        {"gravel": gravel, "fines": fines},
        {"gravel": gravel, "sand": sand, "fines": fines, "clay": clay},
        {"gravel": gravel, "sand": sand, "silt": fines - clay, "clay": clay},
        {"cobbles": 10, "gravel": gravel, "fines": fines},
        {f"passing_{size}mm": percent for size, percent in zip(sizes, passing, strict=True)},
    ]
    limits = [
        {"ll": ll, "pl": ll - pi},
        {"ll": ll, "pi": pi},
        {"ll": ll, "pl": ll - pi, "pi": pi},
        {"pl": "NP"},
    ]
    return chance.choice(gradings) | chance.choice(limits)


def input_called(label):
    return label.removeprefix("the percent ").replace(" mm", "mm").replace(" ", "_").lower()


def changed(soil, nearest):
    moves = {nearest["test"]: nearest["change"]}
    for label, amount, way in FOLLOWER.findall(nearest["text"]):
        moves[label] = float(amount) if way == "higher" else -float(amount)
    names = {input_called(label): by for label, by in moves.items()}
    return soil | {name: round(soil[name] + by, 6) for name, by in names.items()}


@pytest.mark.parametrize("system", ["uscs", "iscs", "aashto", "bscs", "din18196", "usda"])
def test_making_the_change_gives_the_class_that_is_named(system):
    chance = random.Random(15)
    soils = [made_up(chance) for _ in range(30)]
    told = [sample[system].to_dict() for sample in soilrules.classify(soils, system)]
    near = [(soil, e["nearest"]) for soil, e in zip(soils, told, strict=True) if e["nearest"]]
    assert len(near) >= 3
    again = soilrules.classify([changed(*pair) for pair in near], system)
    for (soil, nearest), sample in zip(near, again, strict=True):
        e = sample[system].to_dict()
        assert (e["possible"] or [*e["outputs"].values()][:1]) == nearest["classes"], soil
