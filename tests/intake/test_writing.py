import csv
import json
from pathlib import Path

import openpyxl
import polars as pl
import pytest

import soilrules

TEXTS = ["=1+1", "+SUM(A1)", "@x", "-2+3", "\tx", "007", "-", "--", "-3.5", "<r><t>x</t></r>"]
SOILS = {"sample": TEXTS, "=note": TEXTS, "fines": ["90.0"] * 10, "ll": [40] * 10, "pl": [20] * 10}


def test_csv_guards_what_a_spreadsheet_would_run(write):
    soilrules.classify(SOILS).write("a.csv")
    header, *rows = csv.reader(Path("a.csv").read_text().splitlines())
    assert header[1] == "'=note"
    assert [row[0] for row in rows] == [f"'{text}" for text in TEXTS[:5]] + TEXTS[5:]


@pytest.mark.parametrize("most_in_memory", [0, 100])
def test_a_workbook_has_results_explanations_and_rule_sets_but_no_formula(
    write, monkeypatch, most_in_memory
):
    monkeypatch.setattr("soilrules.formats.book.MAX_IN_MEMORY", most_in_memory)
    soilrules.classify(SOILS, "uscs").write("a.xlsx")
    book = openpyxl.load_workbook("a.xlsx")
    assert book.sheetnames == ["Results", "Summary", "Explanations", "Rule sets"]
    results = book["Results"]
    assert (results.freeze_panes, results.auto_filter.ref) == ("B2", "A1:P11")
    assert [cell.value for cell in results["A"][1:]] == TEXTS
    assert (results["C2"].value, results["C2"].number_format) == (90, "0.0")
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)
    assert any("PI 20 ≥ A-line 14.6" in (cell.value or "") for cell in book["Explanations"]["D"])
    assert len(book["Rule sets"]["E2"].value) == 64


def test_a_workbook_keeps_numbers_as_numbers_and_identifiers_as_text(write):
    long_name = 12345678901234567
    rows = [{"sample": long_name, "batch": long_name, "ll": "38.13968941", "pl": "20", "fines": 90}]
    soilrules.classify(rows, "uscs,aashto").write("a.xlsx")
    book = openpyxl.load_workbook("a.xlsx")
    typed = [cell.value for cell in book["Results"][2][:4]]
    assert typed == [str(long_name), str(long_name), 38.13968941, 20]
    assert book["Explanations"].max_row == 1 + 2
    summary = book["Summary"]
    assert (summary.page_setup.orientation, summary.print_title_rows) == ("landscape", "$5:$5")
    assert [cell.value for cell in summary[6][2:5]] == [38.1, 20, 18.1]


def test_parquet_names_the_rule_sets(write):
    soilrules.classify(SOILS, "hrb").write("a.parquet")
    assert json.loads(pl.read_parquet_metadata("a.parquet")["soilrules"])[0]["id"] == "hrb"


@pytest.mark.parametrize("ending", ["csv", "json", "jsonl", "xlsx", "parquet"])
def test_our_own_output_is_classified_again_and_loses_nothing(write, site, ending):
    first = soilrules.classify(site)
    first.write(f"a.{ending}")
    before, after = first.to_polars(), soilrules.classify(f"a.{ending}").to_polars()
    assert after.select(before.columns[13:]).equals(before[:, 13:])
    assert after["input_uscs_name"].equals(before["uscs_name"])
    assert after["Description"].equals(before["Description"])


def test_guarded_text_and_the_scale_survive_being_read_again(write):
    soil = {"sample": "+A", "gravel": 45, "sand": 35, "fines": 20, "ll": 40, "pl": 20}
    soilrules.classify([soil], "bscs", scale="iso").write("a.csv")
    assert soilrules.classify("a.csv", "bscs")["+A"]["bscs"].symbol == "GCI"


def test_a_link_to_an_input_is_not_overwritten(write, site):
    Path("link.csv").symlink_to(write("a.csv", site.read_text()))
    with pytest.raises(soilrules.SoilrulesError, match="never overwritten"):
        soilrules.classify("a.csv").write("link.csv")
