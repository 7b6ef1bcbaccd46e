"""A released rule set is kept in rules/earlier when it changes, and its successor is renumbered."""

import pytest

from soilrules.rulebook.library import editions

RELEASED = {
    "aashto": "67b9504d48b7a8a7",
    "activity": "25590d0e776b0629",
    "bscs": "6ee56b83f521b14f",
    "casagrande": "341e9c05ed65e42d",
    "consistency": "f63d6ca0d33516a9",
    "engineering_use": "bde7b80d011dfe4d",
    "field": "4d33d871ecd164a0",
    "hrb": "db9ff159b86defcc",
    "iscs": "c58c00580cb07a47",
    "particle_size": "fb9effc3f764f276",
    "plasticity": "a23d57d4dfa17bc0",
    "pra": "4d1f4ec69421e0a6",
    "relative_density": "9123e83c9f62ec2d",
    "relative_density_50_70": "0646d5984b739259",
    "relative_density_thirds": "6c7764af2804d452",
    "state": "ff35105ee0b9bb21",
    "uscs": "3d38fccf18495ed2",
    "usda": "9f14f64416ab0f78",
}


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_set_is_still_known_and_no_version_is_used_twice(name):
    found = list(editions(name))
    assert RELEASED[name] in [rules.sha256[:16] for rules in found]
    assert len({rules.spec.version for rules in found}) == len(found)
