import pytest
from playwright.sync_api import expect

import soilrules

expect.set_options(timeout=60_000)
CRYPTIC = b"Sample,Cf,Upper,Lower\n<b>A,62,38,19\nB,30,33,21\n"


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


def test_a_file_is_corrected_classified_and_downloaded(bench, tmp_path):
    drop(bench, "#files", "lab.csv", CRYPTIC)
    expect(bench.get_by_role("alert")).to_contain_text("lab.csv: no column was recognised")
    for header, name in (("Cf", "fines"), ("Upper", "ll"), ("Lower", "pl")):
        bench.get_by_label(f"{header} is read as").select_option(name)
    bench.get_by_role("checkbox", name="hrb").check()
    report = bench.frame_locator("#report")
    expect(report.locator("#table thead")).to_contain_text("hrb")
    report.locator("#table a", has_text="<b>A").click()
    expect(report.locator("#sample")).to_contain_text("PI 19 ≥ A-line 13.14")
    assert ",CL," in saved(bench, "CSV", tmp_path).read_text()
    assert soilrules.classify(saved(bench, "XLSX", tmp_path), mapping={"Cf": "fines"})["B"]
    record = soilrules.verify(saved(bench, "Run record", tmp_path))
    assert record.ok
    assert record.digest in saved(bench, "Report", tmp_path).read_text()


def test_one_sample_follows_what_is_typed(bench):
    bench.get_by_role("link", name="One sample").click()
    for name, value in (("gravel", "30"), ("fines", "30")):
        bench.locator(f"#values [name={name}]").fill(value)
    verdict = bench.locator("#one-view .verdicts tr").first
    expect(verdict).to_contain_text("may be SC, SC-SM, or SM")
    expect(verdict).to_contain_text("Test to run: the liquid limit test")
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
    expect(bench.locator("#verification .notice")).to_contain_text("Verified")
    bench.locator("#digest").fill("0" * 64)
    expect(bench.locator("#verification")).to_contain_text("not the one quoted")
    drop(bench, "#record", "cut.zip", b"PK")
    expect(bench.get_by_role("alert")).to_contain_text("cut short")
