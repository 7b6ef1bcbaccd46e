import pytest
from playwright.sync_api import expect

import soilrules

expect.set_options(timeout=60_000)


@pytest.fixture
def bench(page, address):
    page.goto(address)
    return page


def drop(page, target, name, data):
    page.locator(target).set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def saved(page, label, folder):
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("button", name=label, exact=True).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_an_edit_that_changes_a_class(bench, site, tmp_path):
    drop(bench, "#files", "site.csv", site.read_bytes())
    expect(bench.locator("#columns")).to_be_visible()
    bench.get_by_role("link", name="Edit a standard").click()
    bench.locator("#parameters [name=fine_grained_min]").fill("65")
    expect(bench.locator("#changed")).to_contain_text("1 of the 8 loaded samples change")
    expect(bench.locator("#changed td")).to_have_text(
        ["BH1-1", "CL", "SC", "grain.fine → grain.coarse"]
    )
    expect(bench.locator("#proof")).to_contain_text("my_uscs: proved")
    variant = saved(bench, "Download the variant", tmp_path)
    result = soilrules.classify(site, ["uscs", variant])["BH1-1"]
    assert (result["uscs"].symbol, result["my_uscs"].symbol) == ("CL", "SC")


def test_an_edit_with_a_mistake_and_one_that_leaves_a_gap(bench):
    bench.get_by_role("link", name="Edit a standard").click()
    text = "format: 1\nid: v\nextends: uscs\ntables:\n  fines_band:\n    rules:\n      - "
    bench.locator("#yaml").fill(typed := text + "{id: with_fines, when: fine > 15}")
    expect(bench.get_by_role("alert")).to_contain_text(
        "variant.yaml:7: rule fines_band.with_fines: unknown name"
    )
    expect(bench.get_by_role("button", name="Line 7")).to_be_visible()
    expect(bench.locator("#yaml")).to_have_value(typed)
    bench.locator("#yaml").fill(typed.replace("fine >", "fines >"))
    expect(bench.locator("#proof")).to_contain_text("gap in table fines_band")
