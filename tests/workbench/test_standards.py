"""The standards page. Its variants are made up."""

import json

import pytest
from playwright.sync_api import expect

import soilrules
from soilrules.api.rules import shipped_sets
from soilrules.workbench.standards import standard_answer

expect.set_options(timeout=60_000)


@pytest.fixture
def bench(page, address):
    page.goto(f"{address}#edit")
    expect(page.locator("[data-table=grain]")).to_be_visible()
    return page


def press(place, label):
    place.get_by_role("button", name=label, exact=True).click()


def apply(place, fields, button="Apply"):
    for label, text in fields.items():
        place.locator(".row-editor").get_by_label(label).fill(text)
    press(place, button)


def saved(page, folder):
    with page.expect_download(timeout=60_000) as download:
        press(page, "Download the variant")
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def answer(variant=None, base="uscs", **change):
    request = {"base": base, "variant": variant, "change": change or None}
    return standard_answer(json.dumps(request).encode())


def test_an_edit_that_changes_a_class(page, address, site, tmp_path):
    page.goto(address)
    page.locator("#files").set_input_files(site)
    page.wait_for_function("() => lab.files.length")
    page.goto(f"{address}#edit")
    page.locator("#parameters [name=fine_grained_min]").fill("65")
    expect(page.locator("#changed")).to_contain_text("1 of the 8 loaded samples change")
    expect(page.locator("#changed td")).to_have_text(
        ["BH1-1", "CL", "SC", "grain.fine → grain.coarse"]
    )
    expect(page.locator("#proof")).to_contain_text("my_uscs: proved")
    result = soilrules.classify(site, ["uscs", saved(page, tmp_path)])["BH1-1"]
    assert (result["uscs"].symbol, result["my_uscs"].symbol) == ("CL", "SC")


def test_a_mistake_in_the_yaml_outdates_the_tables(bench):
    text = "format: 1\nid: v\nextends: uscs\ntables:\n  fines_band:\n    rules:\n      - "
    bench.locator("#yaml").fill(typed := text + "{id: with_fines, when: fine > 15}")
    expect(bench.get_by_role("alert")).to_contain_text(
        "variant.yaml:7: rule fines_band.with_fines: unknown name"
    )
    expect(bench.get_by_role("button", name="Line 7")).to_be_visible()
    expect(bench.locator("#sheet-outdated")).to_be_visible()
    expect(bench.locator("#proof")).to_be_empty()
    bench.locator("#yaml").fill(typed.replace("fine >", "fines >"))
    expect(bench.locator("[data-table=fines_band]")).to_contain_text("fines > 15")


def test_a_rule_is_added_and_its_gap_is_found_and_closed(bench):
    table = bench.locator("[data-table=fines_band]")
    press(table, "fines > dual_symbol_fines_max")
    apply(table, {"When": "fines > 20"})
    expect(table.locator(".row-changed")).to_be_visible()
    press(table, "Add a rule")
    rule = {"Name of the rule": "some", "When": "15 < fine <= 20", "Then fines_band": "many"}
    apply(table, rule | {"Reason": "<b>Local practice", "Clause": "4.2"})
    expect(table.get_by_role("alert")).to_contain_text("unknown name 'fine'")
    apply(table, {"When": "15 < fines <= 20"})
    expect(table.locator(".row-added")).to_be_visible()
    expect(table).to_contain_text("Gap: no rule fits")
    press(table, "15 < fines <= 20")
    apply(table, {"When": "12 < fines <= 20"})
    expect(bench.locator("#proof")).to_contain_text("my_uscs: proved")
    expect(table).not_to_contain_text("Gap")
    expect(bench.locator("#print-amendments")).to_be_enabled()
    bench.emulate_media(media="print")
    expect(table).to_be_hidden()
    expect(bench.locator("#edits").get_by_text("<b>Local practice")).to_be_visible()


def test_a_variant_is_kept_saved_and_opened_again(bench, tmp_path):
    bench.get_by_label("Name of your variant").fill("County roads")
    press(bench, "Add a grading envelope")
    sieve = {"Sieve (mm), row 1": "4.75", "Least passing (%), row 1": "25"}
    apply(bench.locator("#envelopes"), {"Title": "Capping"} | sieve)
    expect(bench.locator("#envelopes td")).to_have_text(["4.75", "25", "100"])
    text = bench.locator("#yaml").input_value()

    bench.locator("#base").select_option("aashto")
    expect(bench.locator("#looking")).to_contain_text("County roads")
    assert bench.evaluate("currentVariant()") == {
        "text": text,
        "name": "county_roads",
        "base": "uscs",
    }
    leaving = "() => !dispatchEvent(new Event('beforeunload', {cancelable: true}))"
    assert bench.evaluate(leaving)
    press(bench, "Back to your variant")
    path = saved(bench, tmp_path)
    assert path.name == "county_roads.yaml"
    assert not bench.evaluate(leaving)

    bench.reload()
    bench.locator("#base").select_option("aashto")
    expect(bench.locator("#edits")).to_contain_text("my_aashto")
    bench.locator("#variant-file").set_input_files(path)
    expect(bench.get_by_label("Name of your variant")).to_have_value("County roads")
    expect(bench.locator("#base")).to_have_value("uscs")
    expect(bench.locator("#envelopes td")).to_have_text(["4.75", "25", "100"])


def test_a_removal_keeps_its_reason_and_the_comments_and_can_be_taken_back():
    text = "format: 1\nid: v  # ours\nextends: uscs\n"
    rule = {"table": "fines_type", "id": "estimated_silt"}
    sheet = answer(text, rule=rule | {"remove": True, "because": "We test.", "clause": "7"})[
        "sheet"
    ]
    [removal] = sheet["amendments"]
    assert [removal[key] for key in ("change", "because", "clause")] == ["removed", "We test.", "7"]
    assert answer(sheet["text"], rule=rule | {"restore": True})["sheet"]["text"] == text


@pytest.mark.parametrize("base", [rules.id for rules in shipped_sets()])
def test_a_rule_applied_as_it_is_shown_changes_nothing(base):
    sheet = answer(base=base)["sheet"]
    for table in sheet["tables"][-1:]:
        rule = {key: table["rules"][0][key] for key in ("id", "when", "then")}
        again = answer(sheet["text"], base, rule=rule | {"table": table["name"]})
        assert again["sheet"]["amendments"] == []


def test_a_decimal_comma_is_refused():
    assert "not a number" in answer(parameter={"name": "cc_min", "value": "1,500"})["refused"]
