"""Long blocks and single samples take short cuts, which must change no result."""

import numpy as np
import polars as pl
from polars.testing import assert_frame_equal

import soilrules
from soilrules.soil.ranges import LONG

SYSTEMS = "uscs,aashto"


def made_up_soils(count):
    """A tenth of each test is missing, and some values are impossible."""
    chance = np.random.default_rng(0)
    median, spread = chance.uniform(-5, 2, count), chance.uniform(0.4, 1.6, count)
    tests = {
        f"passing_{size}mm": 100 / (1 + np.exp((median - np.log(size)) / spread))
        for size in (0.075, 0.4, 0.425, 2, 4.75, 19)
    }
    ranges = {"ll": (20, 80), "pl": (-1, 30), "cu": (1, 12), "cc": (0.5, 4)}
    tests |= {name: chance.uniform(*ends, count) for name, ends in ranges.items()}
    return pl.DataFrame(
        {
            name: np.where(chance.random(count) < 0.1, np.nan, values.round(1))
            for name, values in tests.items()
        },
        nan_to_null=True,
    )


def test_a_long_block_gives_what_its_halves_give():
    soils, half = made_up_soils(LONG), LONG // 2
    halves = [soilrules.classify(part, SYSTEMS).to_polars() for part in soils.iter_slices(half)]
    whole = soilrules.classify(soils, SYSTEMS).to_polars()
    # An error names its row, which is counted from the top of each table.
    assert_frame_equal(whole.drop("errors"), pl.concat(halves).drop("errors"))


def test_one_sample_gives_the_class_of_its_row():
    soils = made_up_soils(100)
    alone = [soilrules.classify_sample(row, systems=SYSTEMS) for row in soils.to_dicts()]
    together = soilrules.classify(soils, SYSTEMS).to_polars()
    for system in SYSTEMS.split(","):
        assert [s[system].symbol for s in alone] == together[f"{system}_symbol"].to_list()
