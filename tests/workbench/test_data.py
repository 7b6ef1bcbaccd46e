import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import soilrules
from conftest import ROOT

expect.set_options(timeout=30_000)
SITE = "Sample\tGravel\tFines\tLL\tPL\n<b>A\t0\t90\t4O\t20\nB\t0\t30\t33\t21\n"
PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
}"""


@pytest.fixture
def bench(page, address):
    page.goto(address)
    return page


def cell(page, address):
    return page.locator(f"#grid [data-at={address}]")


def class_in(page, row):
    return cell(page, f"class{row}").first


def press(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def saved(page, label, folder):
    with page.expect_download(timeout=60_000) as download:
        press(page, label)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_a_pasted_cell_is_mended_and_the_edit_is_reported_and_recorded(bench, tmp_path):
    bench.evaluate(PASTE, SITE)
    expect(class_in(bench, 2)).to_have_text("invalid")
    expect(cell(bench, "A2")).to_have_text("<b>A")
    expect(bench.locator("#grid .error")).to_have_text(["4O"])
    press(bench, "Go to the next invalid sample")
    bench.keyboard.type("60\n")
    expect(class_in(bench, 2)).to_have_text("CH")
    bench.keyboard.press("Control+z")
    expect(class_in(bench, 2)).to_have_text("invalid")
    bench.keyboard.press("ArrowUp")
    bench.keyboard.type("40\n")
    expect(class_in(bench, 2)).to_have_text("CL")
    class_in(bench, 2).click()
    expect(bench.locator("#row-view")).to_contain_text("PI 20 ≥ A-line 14.6")

    press(bench, "Project")
    bench.get_by_label("Client").fill("Made-up Ltd")
    press(bench, "Download")
    record = saved(bench, "Run record", tmp_path)
    assert zipfile.ZipFile(record).read("inputs/1.tsv").decode() == SITE
    verified = soilrules.verify(record)
    assert verified.ok
    assert "Reading the input again gives every recorded class too." in verified.notes
    assert verified.digest in saved(bench, "Report page", tmp_path).read_text()
    pages = PdfReader(saved(bench, "PDF report", tmp_path)).pages
    assert "Made-up Ltd" in pages[0].extract_text()
    assert "cell D2 was '4O', and was changed to '40'" in pages[1].extract_text()


def test_a_corrected_file_replaces_its_classes_and_keeps_its_mapping(bench, tmp_path):
    path = tmp_path / "lab.csv"
    path.write_text("Sample,Cf,Upper,Lower\nA,90,38,19\n")
    bench.locator("#files").set_input_files(path)
    expect(bench.get_by_role("alert")).to_contain_text("in the menu at its head")
    for header, name in (("Cf", "fines"), ("Upper", "ll"), ("Lower", "pl")):
        bench.get_by_label(f"{header} is read as").select_option(name)
    expect(class_in(bench, 2)).to_have_text("CL")
    for limit, symbol in (("60", "CH"), ("38", "CL")):
        path.write_text(f"Sample,Cf,Upper,Lower\nA,90,{limit},19\n")
        bench.locator("#more-files").set_input_files(path)
        expect(class_in(bench, 2)).to_have_text(symbol)
    press(bench, "Layout")
    layout = saved(bench, "Save the layout", tmp_path)
    assert soilrules.classify(path, layout=layout)["A"]["uscs"].symbol == "CL"

    (second := tmp_path / "more.csv").write_text("Sample,Fines,LL,PL\nB,90,70,25\n")
    bench.locator("#more-files").set_input_files(second)
    expect(bench.locator("#tally")).to_contain_text("2 classified")
    expect(class_in(bench, 2)).to_have_text("CH")


def test_classes_are_marked_while_they_are_out_of_date(bench):
    press(bench, "Try the made-up example")
    expect(class_in(bench, 2)).to_have_text("CL")
    bench.route("**/api/grid", lambda route: None)
    cell(bench, "K2").click()
    bench.keyboard.type("70\n")
    expect(bench.locator("#tally")).to_contain_text("Out of date")
    expect(class_in(bench, 2)).to_have_css("opacity", "0.35")
    expect(bench.locator("[data-download=pdf]")).to_be_disabled()


def test_an_empty_grid_is_typed_and_pasted_into(bench):
    press(bench, "Type into an empty grid")
    expect(cell(bench, "F1")).to_have_text("LL")
    bench.keyboard.type("TP1\t\t")
    cell(bench, "F2").click()
    bench.evaluate(PASTE, "60\t25\t100\t\t\t90\r\n")
    expect(class_in(bench, 2)).to_have_text("CH")
    expect(cell(bench, "A2")).to_have_text("TP1")


def test_pairing_estimates_and_labels(bench):
    rows = ["Sample\tLocation\tDepth\tGravel\tFines\tLL\tPL\tLab", "A\tBH1\t1.0\t0\t30\t\t\tSM"]
    bench.evaluate(PASTE, "\n".join([*rows, "B\tBH1\t1.2\t\t\t40\t20\t"]))
    expect(bench.locator("#tally")).to_contain_text("Pairing within 0.5 m (under Options)")
    press(bench, "Options")
    press(bench, "Add a column for estimated fines")
    expect(bench.get_by_label("Estimated fines is read as")).to_have_value("estimated_fines")
    bench.keyboard.type("silty\n")
    expect(class_in(bench, 2)).to_have_text("SM")
    press(bench, "Options")
    bench.get_by_label("Pairing").fill("0.5")
    bench.get_by_label("own uscs classes").select_option("Lab")
    bench.get_by_label("Pairing").blur()
    expect(class_in(bench, 2)).to_have_text("SC")
    expect(bench.locator("#grid")).to_contain_text("uscs label: differs")


def test_a_form_is_mapped_by_clicking_and_its_layout_serves_the_command_line(bench, cli, write):
    form = "Sieve test,,,\nSample:,{},LL:,{}\n,,PL:,20\nSieve,Passing,,\n4.75,100,,\n0.075,{},,\n"
    first, second = (
        write("a.csv", form.format("T1", 60, 90)),
        write("b.csv", form.format("T2", 35, 30)),
    )
    bench.locator("#files").set_input_files(Path(first).resolve())
    expect(cell(bench, "B2")).to_have_text("T1")
    if not bench.locator("#is-form").is_visible():
        press(bench, "Layout")
    bench.locator("#is-form").check()
    for name, at in {
        "sample": "B2",
        "ll": "D2",
        "pl": "D3",
        "sieve": "A5:A6",
        "passing": "B5:B6",
    }.items():
        bench.locator("#form-input").select_option(name)
        cell(bench, at[:2]).hover()
        bench.mouse.down()
        cell(bench, at[-2:]).hover()
        bench.mouse.up()
        expect(bench.locator("#form-entries")).to_contain_text(at)
        expect(bench.locator("#tally")).not_to_contain_text("Out of date")
    bench.get_by_label("Sheet shown").select_option("All samples")
    expect(class_in(bench, 2)).to_have_text("CH")
    layout = saved(bench, "Save the layout", Path.cwd())
    assert "Clayey sand" in cli("classify", second, "--layout", layout).out


def test_a_long_table_keeps_few_rows_in_the_page_and_fits_a_phone(bench):
    bench.set_viewport_size({"width": 390, "height": 800})
    rows = (f"S{k}\t90\t{60 if k == 4999 else 40}\t20" for k in range(5000))
    bench.evaluate(PASTE, "\n".join(["Sample\tFines\tLL\tPL", *rows]))
    expect(class_in(bench, 2)).to_have_text("CL")
    bench.locator("#grid").press("Control+End")
    expect(class_in(bench, 5001)).to_have_text("CH")
    assert bench.locator("#grid tr").count() < 100
    size = bench.evaluate("[document.documentElement.scrollWidth, document.body.scrollHeight]")
    assert size == [390, 800]


def test_a_workbook_of_readings_shows_each_samples_class_on_its_rows(bench):
    bench.locator("#files").set_input_files(ROOT / "examples" / "readings.xlsx")
    bench.get_by_label("Sheet shown").select_option("readings.xlsx: Sieves")
    expect(class_in(bench, 2)).to_have_text("CL")
