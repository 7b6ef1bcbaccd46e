import io
import re
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import soilrules
from crowded import crowded_samples

HOSTILE = "</script><b>x"


@pytest.fixture
def show(page, tmp_path):
    """Open a report from disk, with no network."""

    def opened(results, fragment=""):
        results.write(tmp_path / "report.html")
        page.context.set_offline(True)
        page.goto((tmp_path / "report.html").as_uri() + fragment)
        return page

    return opened


def names(page):
    return page.locator("#table tbody a")


def test_the_table_is_searched_filtered_and_sorted(show, site):
    page = show(soilrules.classify(site, margins=True))
    page.get_by_label("Search").fill("sand")
    expect(names(page)).to_have_count(7)
    page.get_by_label("Search").fill("")
    page.locator("#kind").select_option("incomplete")
    expect(names(page)).to_have_text(["BH2-2"])
    page.locator("#kind").select_option("")
    page.locator("#class").select_option("A-7-6")
    expect(names(page)).to_have_text(["BH1-2"])
    page.locator("#class").select_option("")
    page.get_by_role("button", name="Depth").press("Enter")
    page.keyboard.press("Enter")
    expect(names(page).first).to_have_text("BH2-4")
    expect(page.locator("#attention")).to_contain_text("The Atterberg limits")


def test_a_point_leads_to_its_explanation_and_its_tables(show, site):
    page = show(soilrules.classify(site))
    point = page.locator("#chart-list .chart").first.locator(".scatterlayer .point").last
    point.scroll_into_view_if_needed()
    point.hover(force=True)
    point.click(force=True)
    expect(page).to_have_url(re.compile("#sample-3$"))
    expect(page.locator("#sample")).to_contain_text("PI 12 ≥ A-line 9.49 = 0.73 × (33 − 20)")
    expect(page.locator("#sample")).to_contain_text("SM if PL were 2.6 higher")
    step = page.locator(".steps > li", has_text="Where do the fines plot").first
    step.locator("summary").press("Enter")
    expect(step.locator("tr.fired")).to_contain_text("PI > 7 and PI ≥ A-line")
    expect(step.locator("tr.fails").first).to_contain_text("PI 12 > 7")
    page.go_back()
    expect(names(page)).to_have_count(8)


def test_a_users_text_stays_text(show):
    soil = {"sample": HOSTILE, "location": HOSTILE, "depth": 1, "fines": 90, "ll": 40, "pl": 2}
    results = soilrules.classify([soil])
    page = show(results)
    expect(names(page)).to_have_text([HOSTILE])
    expect(page.locator("#attention a")).to_have_text([HOSTILE])
    expect(page.locator("#chart-list .xtick").last).to_have_text(HOSTILE)
    names(page).press("Enter")
    expect(page.locator("#sample h2").first).to_have_text(HOSTILE)
    assert HOSTILE not in results._repr_html_() + results[0]._repr_html_()


def test_printing_gives_every_sample_though_a_filter_is_on(show, site):
    page = show(soilrules.classify(site, project={"client": "Made-up <b>Ltd"}))
    page.get_by_label("Search").fill("BH2-4")
    text = " ".join(each.extract_text() for each in PdfReader(io.BytesIO(page.pdf())).pages)
    for words in ("Made-up <b>Ltd", "ASTM D2487", "dune sand", "BH1-2 BH1 2.5"):
        assert words in " ".join(text.split())


def test_a_sample_with_readings_has_their_curves_and_fits_a_narrow_screen(show, page, site):
    page.set_viewport_size({"width": 380, "height": 700})
    show(soilrules.classify(site.with_name("readings.xlsx"), "uscs,usda"), "#sample-1")
    titles = ["Plasticity", "Texture", "Grading", "Flow curve", "Compaction"]
    expect(page.locator("#sample .gtitle")).to_contain_text(titles)
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_a_long_run_is_summarised_and_says_so(show, monkeypatch):
    monkeypatch.setattr("soilrules.views.report.page.MAX_SAMPLES", 510)
    page = show(soilrules.classify(crowded_samples(550, seed=9), "uscs"))
    expect(page.locator("#summary .notice")).to_contain_text("leaves out 40")
    page.locator("#chart-list").scroll_into_view_if_needed()
    expect(page.get_by_role("img", name="Plasticity chart (uscs)")).to_be_visible()
    page.goto(page.url + "#sample-510")
    expect(page.locator("#sample h2").first).to_have_text("row 510")


def test_an_empty_run_has_a_report(show):
    expect(show(soilrules.classify({"fines": []})).locator("#showing")).to_contain_text("0 shown")


def test_the_head_names_the_rule_sets_and_the_digest(cli, write, site):
    digest = cli("classify", site, "-o", "r.html", "--record", "r.zip").err.split("digest ")[1][:64]
    sha256 = soilrules.classify(site)[0]["iscs"].to_dict()["sha256"]
    assert all(f"<code>{text}</code>" in Path("r.html").read_text() for text in (digest, sha256))


@pytest.mark.parametrize("slope", [0.73, 0.5])
def test_the_zones_follow_the_rule_set(write, site, slope):
    variant = f"format: 1\nid: v\nextends: uscs\nparameters: {{a_line_slope: {{value: {slope}}}}}"
    figure = soilrules.classify(site, write("v.yaml", variant)).charts()["plasticity_v"]
    traces = {trace.name: trace for trace in figure.data}
    assert traces["Zones"].text == ("CH", "CL", "CL-ML", "MH", "ML")
    for name in ("Boundaries", "A-line"):
        ll, pi = (np.array(values, float) for values in (traces[name].x, traces[name].y))
        assert pi[ll > 55] == pytest.approx(slope * (ll[ll > 55] - 20), abs=0.05)
        assert (ll > 55).sum() > 20


def test_a_sample_has_figures_of_its_own():
    charts = soilrules.classify_sample(sand=40, silt=40, clay=20, systems="usda").charts()
    assert len(charts["texture_usda"].data[1].text) == 12
    assert charts["texture_usda"].data[-1].a == (20,)
