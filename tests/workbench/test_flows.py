import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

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


def test_one_sample_follows_what_is_typed(bench):
    bench.get_by_role("link", name="One sample").click()
    for name, value in (("gravel", "30"), ("fines", "30")):
        bench.locator(f"#values [name={name}]").fill(value)
    verdict = bench.locator("#one-view .verdicts tr").first
    expect(verdict).to_contain_text("may be SC, SC-SM, or SM")
    expect(verdict).to_contain_text("Test to run: the Atterberg limits")
    bench.locator("#values [name=ll]").fill("3x")
    expect(bench.locator("#one-view .notice")).to_contain_text("cannot read it as a number")
    bench.locator("#values [name=ll]").fill("33")
    bench.locator("#values [name=pi]").fill("12")
    expect(verdict).to_contain_text("SC · Clayey sand with gravel")
    expect(bench.locator("#one-view .gtitle").first).to_contain_text("Plasticity chart")


def test_a_record_is_verified(bench, site, tmp_path):
    digest = soilrules.classify(site).record(tmp_path / "run.zip")
    bench.get_by_role("link", name="Verify a record").click()
    drop(bench, "#record", "run.zip", (tmp_path / "run.zip").read_bytes())
    expect(bench.locator("#verification")).to_contain_text(f"Digest: {digest}")
    expect(bench.locator("#verification .good")).to_contain_text("Verified")
    bench.locator("#digest").fill("0" * 64)
    expect(bench.locator("#verification")).to_contain_text("not the one quoted")
    drop(bench, "#record", "cut.zip", b"PK")
    expect(bench.get_by_role("alert")).to_contain_text("cut short")


def test_one_sample_takes_any_sieve_and_a_name_and_gives_its_sheet(bench, tmp_path):
    bench.get_by_role("link", name="One sample").click()
    bench.get_by_label("Another sieve (mm)").fill("0,09")
    bench.keyboard.press("Enter")
    bench.keyboard.type("93")
    for name, value in (("sample", "TP9"), ("passing_0.075mm", "90"), ("ll", "60"), ("pl", "25")):
        bench.locator(f'#values [name="{name}"]').fill(value)
    expect(bench.locator("#one-view .verdicts tr").first).to_contain_text("Fat clay")
    [page] = PdfReader(saved(bench, "PDF sheet", tmp_path)).pages
    for words in ("TP9", "Fat clay", "0.09"):
        assert words in page.extract_text()


def test_a_pdf_is_verified_and_opened_and_a_damaged_one_is_not_left_green(bench, site, tmp_path):
    soilrules.classify(site).write(path := tmp_path / "report.pdf", attach_record=True)
    bench.get_by_role("link", name="Verify a record").click()
    bench.locator("#record").set_input_files(path)
    expect(bench.locator("#verification .good")).to_contain_text("Verified")
    with bench.expect_popup(timeout=60_000) as opened:
        bench.get_by_role("button", name="Open the recorded results").click()
    expect(opened.value.locator("#table")).to_contain_text("Sandy lean clay")
    path.write_bytes(path.read_bytes()[:2000])
    bench.locator("#record").set_input_files(path)
    expect(bench.get_by_role("alert")).to_contain_text("cannot be read")
    expect(bench.locator("#verification")).to_be_empty()
