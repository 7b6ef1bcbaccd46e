"""What the national sets must do beyond their own examples. The soils are made up."""

import numpy as np
import pytest

import soilrules
from soilrules.rulebook.library import load
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.views.charts.backdrops import plasticity_chart

CHART_CLASSES = {
    "din18196": {"TL", "TM", "TA", "UL", "UM", "UA", "UL/TL"},
    "as1726": {"CL", "CI", "CH", "ML", "MH", "CL-ML"},
    "iso14688": {"ClL", "ClM", "ClH", "ClV", "SiL", "SiM", "SiH", "SiV", "ClL-SiL"},
}


def chart(system):
    return plasticity_chart(load(system), shipped_vocabulary(), 100, np.empty((0, 2)))


@pytest.mark.parametrize("system", CHART_CLASSES)
def test_the_chart_has_the_standards_zones(system):
    (zones,) = (trace for trace in chart(system)["data"] if trace["name"] == "Zones")
    assert set(zones["text"]) == CHART_CLASSES[system]


def test_a_set_that_scales_pi_by_the_grading_has_no_chart():
    assert chart("nhbc") is None


@pytest.mark.parametrize("system", [*CHART_CLASSES, "gtr", "nhbc"])
@pytest.mark.parametrize(
    "soil", [{"ll": 40}, {"pl": 20}, {"pi": 25}, {"gravel": 10, "sand": 60, "fines": 30}]
)
def test_a_partly_tested_soil_is_told_something(system, soil):
    frame = soilrules.classify([soil], system).to_polars()
    assert frame[f"{system}_known"][0]


def test_a_blue_value_alone_describes_the_soil_and_not_its_fines():
    # With few fines, VBS 1 is B2 or B4, whose fines are clayey.
    frame = soilrules.classify([{"vbs": 1}], "gtr").to_polars()
    assert "soil with little clay" in frame["gtr_known"][0].lower()
