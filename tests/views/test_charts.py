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


def clays(*limits, **more):
    soils = [{"fines": 100, "ll": ll, "pl": pl, **more} for ll, pl in limits]
    return soilrules.classify(soils, "uscs")


def points(figure):
    return {trace.name: trace for trace in figure.data if trace.customdata}


def test_a_bentonite_is_shown_apart():
    results = clays((40, 20), (450, 40))
    usual, wide = (results.charts()[name] for name in ("plasticity_uscs", "wide_uscs"))
    assert usual.layout.xaxis.range == (0, 100)
    assert [trace.x for trace in points(usual).values()] == [(40,)]
    assert [trace.x for trace in points(wide).values()] == [(450,)]
    lean, bentonite = (results[k].charts()["plasticity_uscs"].layout for k in (0, 1))
    assert lean.xaxis.range == (0, 100)
    assert bentonite.xaxis.range[1] > 450
    assert bentonite.yaxis.range[1] > 410


def test_a_class_keeps_its_style_between_runs():
    alone = points(clays((40, 20)).charts()["plasticity_uscs"])
    among = points(clays((70, 25), (40, 20)).charts()["plasticity_uscs"])
    assert alone["CL"].marker == among["CL"].marker != among["CH"].marker


def test_few_curves_differ_without_colour_and_many_go_by_class():
    soil = {"passing_4.75mm": 100, "passing_0.075mm": 80, "ll": 40, "pl": 20}
    few = soilrules.classify([soil] * 10, "uscs").charts()["grading"]
    assert len({(t.line.dash, t.marker.symbol) for t in points(few).values()}) == 10
    assert {"#4", "#200"} <= {note.text for note in few.layout.annotations}
    assert list(points(soilrules.classify([soil] * 11, "uscs").charts()["grading"])) == ["CL"]


def test_close_samples_in_a_hole_share_a_label():
    soils = [{"fines": 100, "ll": 40, "pl": 20, "depth": depth} for depth in (1, 1.05, 20)]
    figure = soilrules.classify(soils, "uscs").charts()["depth_uscs"]
    assert points(figure)["CL"].text == ("CL", "", "CL")


@pytest.mark.parametrize(("gs", "lines"), [("2.5", 3), ("", 0)])
def test_compaction_has_air_voids_lines_if_gs_is_given(write, gs, lines):
    trials = "".join(f"A,compaction,{trial},{gs}\n" for trial in ("11,1.6", "14,1.7", "18,1.6"))
    results = soilrules.classify(write("c.csv", "sample,test,w,dry_density,gs\n" + trials), "uscs")
    drawn = [trace for trace in results[0].charts()["compaction"].data if trace.showlegend]
    # At w = 10%, 1 Mg of solids and its water fill 0.4 + 0.1 m³.
    assert [trace.x[0] for trace in drawn] == [10] * lines
    assert [trace.y[0] for trace in drawn] == pytest.approx([2, 1.9, 1.8][:lines])
