"""Charts, and their drawing for paper. All the soils are made up."""

from xml.etree import ElementTree

import pytest

import soilrules
from soilrules.views.charts.style import axis, layout, line, marker, text
from soilrules.views.charts.svg import svg


def elements(drawing, tag):
    return list(ElementTree.fromstring(drawing).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def words(drawing):
    return {each.text: each for each in elements(drawing, "text")}


def test_a_users_text_is_drawn_as_typed():
    name = '<b>&amp; "Ж"</b><br>'
    point = {"x": [1], "y": [1], "mode": "markers", "marker": marker(0), "name": text(name + "\0")}
    figure = {"data": [point], "layout": layout("T", xaxis=axis("x"), yaxis=axis("y"))}
    assert {name, "T"} <= set(words(svg(figure, 250, 175)))
    assert "T" not in words(svg(figure, 250, 175, title=False))


def test_decades_are_evenly_spaced_and_depth_runs_down():
    axes = {"xaxis": axis("x", type="log"), "yaxis": axis("y", autorange="reversed")}
    figure = {"data": [{"x": [1, 100], "y": [2, 8], **line()}], "layout": layout("T", **axes)}
    found = words(svg(figure, 250, 175))
    one, ten, hundred = (float(found[tick].get("x")) for tick in ("1", "10", "100"))
    assert ten - one == pytest.approx(hundred - ten, abs=0.2)
    assert float(found["2"].get("y")) < float(found["8"].get("y"))


def test_every_chart_of_a_run_is_drawn_and_is_small(site):
    for figure in soilrules.classify(site, ["uscs", "usda"]).charts().values():
        drawing = svg(figure.to_dict(), 515, 300)
        assert figure.layout.title.text in words(drawing)
        assert len(drawing) < 20_000
