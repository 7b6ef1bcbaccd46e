"""All soils here are made up."""

from pathlib import Path

import pytest
from rich.console import Console

from soilrules.views import terminal

EARTHWORKS = Path(__file__).parents[2] / "examples" / "earthworks.yaml"
TABLE = "sample,location,depth,gravel,fines,ll,pl,d10\nS1,BH7,2.75,10,40,45,20,0.001\n"


@pytest.fixture(autouse=True)
def _eighty_columns(monkeypatch):
    monkeypatch.setattr(terminal, "console", lambda *_: Console(width=80, markup=False))


def test_location_and_depth_are_kept(cli, write):
    out = cli("classify", write("a.csv", TABLE), "-s", "uscs,aashto").out
    assert out.splitlines()[2].split()[:4] == ["S1", "BH7", "2.75", "SC"]


def test_they_are_not_dropped_in_silence(cli, write):
    out = cli("classify", write("a.csv", TABLE), "-s", "uscs,aashto,iscs,hrb,bscs,usda").out
    assert "No room for location and depth" in out


def test_long_failures_are_named_by_their_specifications(cli, write):
    out = cli("classify", write("a.csv", TABLE), "-s", EARTHWORKS).out
    assert "Sub-base, Capping (see explain)" in out


def test_facts_have_units(cli, write):
    out = cli("facts", write("a.csv", TABLE)).out
    assert all(header in out for header in ("fines (%)", "d10 (mm)", "ll (%)"))
