"""Three made-up samples, saved and laid out in the ways that laboratories do."""

import io
import json
import sys

import pandas as pd
import polars as pl
import pytest
import xlsxwriter
import xlwt

import soilrules

ROWS = [
    ["Muestra", "No. 4", "No. 200", "Límite líquido", "PL"],
    ["007", "100", "62.5", "38", "19"],
    ["B", "70", "30", "33.5", "21"],
    ["C", "100", "80", "NP", "NP"],
]
CLEAN = "".join(",".join(row) + "\n" for row in ROWS)
HEADER, BODY = CLEAN.split("\n", 1)
NAMES = ["Sandy lean clay", "Clayey sand with gravel", "Silt with sand"]


def names(*paths, **options):
    return soilrules.classify(list(paths), "uscs", **options).to_polars()["uscs_name"].to_list()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(write, encoding, ending):
    assert names(write("a.csv", CLEAN.replace("\n", ending).encode(encoding))) == NAMES


LAYOUTS = {
    "tabs": CLEAN.replace(",", "\t"),
    "decimal commas": HEADER.replace(",", ";") + "\n" + BODY.replace(",", ";").replace(".", ","),
    "a declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "titles": f"Made-up Laboratory\nProject 12, phase 2\n\n{CLEAN}",
    "a units row": f"{HEADER}\n-,%,(%),[%],%\n{BODY}",
    "units given twice": f"{HEADER} (%)\n,,,,%\n{BODY}",
    "the header again": CLEAN.replace("\nB,", f"\n\n{HEADER}\nB,"),
    "sizes under the sieves": f"{HEADER}\nSize (mm),4.75,0.075,,\n{BODY}",
    "a units row in words": f"{HEADER}\n,% passing,% passing,%,%\n{BODY}",
    "two header rows": f"Sample,% Passing,,Atterberg limits,\n,4.75,0.075,LL,PL\n{BODY}",
    "blank rows and columns": ",,\n" + "".join(f",{r[0]},,{','.join(r[1:])}\n,,\n" for r in ROWS),
    "a footer": f"{CLEAN}Average,90,57.5,35,20\n\nNotes:\nNP: non-plastic\nJ. Doe\n",
    "a column for each sample": "".join(",".join(c) + "\n" for c in zip(*ROWS, strict=True)),
    "sizes down the side": "Sieve (mm),007,B,C\n4.75,100,70,100\n0.075,62.5,30,80\n"
    "LL,38,33.5,NP\nPL,19,21,NP\n",
    "gradings down the rows": "sample,sieve,% passing,LL,PL\n007,No. 4,100,38,19\n,No. 200,62.5,,\n"
    "B,4.75 mm,70,33.5,21\nB,75 µm,30,33.5,21\nC,#200,80,NP,NP\nC,#4,100,,\nC,Pan,0,,\n",
    "retained down the rows": "sample,size (mm),cumulative % retained,LL,PL\n007,4.75,0,38,19\n"
    "007,0.075,37.5,,\nB,4.75,30,33.5,21\nB,0.075,70,,\nC,4.75,0,NP,NP\nC,0.075,20,,\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_gives_the_same_as_the_clean_file(write, layout):
    results = soilrules.classify(write("a.csv", LAYOUTS[layout]))
    assert [results[name]["uscs"].name for name in ("007", "B", "C")] == NAMES
    assert len(results) == 3


def test_a_long_file_is_read_like_a_short_one(write):
    text = f"Title\n{HEADER},Remark\n" + BODY.replace("\n", ',"a, ""b""\nc"\n\n') * 2000
    frame = soilrules.classify(write("a.csv", text), "uscs").to_polars()
    assert frame["uscs_name"].to_list() == NAMES * 2000
    assert set(frame["Remark"]) == {'a, "b"\nc'}
    assert (
        names(write("b.csv", f"{HEADER},x\n" + BODY.replace("\n", ',2" stone\n') * 2000))
        == NAMES * 2000
    )


def test_a_last_sample_with_no_tests_is_not_a_footer(write):
    assert names(write("a.csv", f"{CLEAN}D,,,,\nBH 2,-,-,,\n")) == [*NAMES, None, None]


@pytest.mark.parametrize(
    "text",
    [
        f"Sample,Percent retained,,,\n,No. 4,No. 200,LL,PL\n{BODY}",
        f"Sample,Sieve analysis (% retained),,LL,PL\n,No. 4,No. 200,,\n{BODY}",
        f"{HEADER}\n,% retained,% retained,%,%\n{BODY}",
        "Sample,No. 4,No. 200,Pan\nA,50,40,10\n",
    ],
)
def test_any_sign_that_sieves_hold_what_was_retained_is_heeded(write, text):
    with pytest.raises(soilrules.SoilrulesError, match="--retained"):
        names(write("a.csv", text))


def test_a_sample_named_like_a_summary_is_kept_if_it_has_a_depth(write):
    text = "sample,depth,fines,pi\nA,1,90,NP\nB,2,90,NP\nMax,3,90,NP\n"
    assert names(write("a.csv", text)) == ["Silt"] * 3


def test_percent_cells_are_read_as_they_are_shown(write):
    with xlsxwriter.Workbook("a.xlsx") as book:
        book.add_worksheet("Cover")
        sheet = book.add_worksheet()
        sheet.write_row("B3", ["fines", "ll", "pi"])
        for cell, value, form in (("B4", 0.9, "0%"), ("C4", 40, '0"%"'), ("D4", 0.2, "0.0 %")):
            sheet.write(cell, value, book.add_format({"num_format": form}))
    assert soilrules.classify("a.xlsx").to_polars().row(0)[:4] == ("90%", "40", "20%", "CL")


def test_samples_of_one_name_in_two_holes_are_not_joined(write):
    grading = write("g.csv", "Borehole,Sample,fines\nBH1,1,90\nBH2,1,90\n")
    limits = write("l.csv", "Borehole,Sample,ll,pl\nBH2,1,40,20\n")
    assert names(grading, limits, join=True) == [None, "Lean clay"]


def test_a_row_with_too_many_cells_is_invalid_and_kept_whole(write):
    frame = soilrules.classify(write("a.csv", CLEAN.replace("33.5", "33,5"))).to_polars()
    assert frame["uscs_status"].to_list() == ["classified", "invalid", "classified"]
    assert "more cells than the header" in frame["errors"][1]
    assert frame["column 6"][1] == "21"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", CLEAN + "Muestra,No. 4,No. 200,PL,Límite líquido\nD,1,1,1,1", "a second header"),
        ("a.csv", "", "it is empty"),
        ("a.csv", CLEAN.replace("B,", '"B,'), "line 3: a quote opens a cell"),
        ("a.csv", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "Save it again as CSV"),
        ("a.xlsx", b"PK\x03\x04 cut short", "cannot read it as a workbook"),
        ("a.parquet", b"PAR1 cut short", "cannot read it as Parquet"),
        ("a.json", '[{"ll": 40},\n{"ll": }]', "line 2: this is not valid JSON"),
        ("a.jsonl", '// exported\n{"ll": 40, "pl": 20}', "line 1: this is not valid JSON"),
        ("a.json", "[1, 2]", "an object for each sample"),
    ],
)
def test_a_broken_file_is_refused_clearly(write, name, content, message):
    with pytest.raises(soilrules.SoilrulesError, match=message):
        names(write(name, content))


def test_a_code_page_is_named_and_can_be_set(write):
    path = write("a.csv", "sample,fines\nŁąka,60\n".encode("cp1250"))
    assert "read as cp1252" in soilrules.classify(path).notes[0]
    assert soilrules.classify(path, encoding="cp1250").to_polars()["sample"][0] == "Łąka"


def workbook(path, sheets):
    if path.endswith(".xls"):
        book = xlwt.Workbook()
        for name, rows in sheets.items():
            sheet = book.add_sheet(name)
            for r, row in enumerate(rows):
                for c, cell in enumerate(row):
                    sheet.write(r, c, cell)
        book.save(path)
    else:
        with pd.ExcelWriter(path, engine="odf" if path.endswith("ods") else "openpyxl") as book:
            for name, rows in sheets.items():
                pd.DataFrame(rows).to_excel(book, sheet_name=name, header=False, index=False)
    return path


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_the_sheet_with_the_data_is_found(write, ending):
    typed = [ROWS[0], ["007", 100, 62.5, 38, 19], *ROWS[2:]]
    sheets = {"Holes": [["Hole", "Depth"], ["P-101", 4], ["P-102", 6]], "Lab": typed}
    frame = soilrules.classify(workbook(f"a.{ending}", sheets)).to_polars()
    assert frame["uscs_name"].to_list() == NAMES
    assert frame.row(0)[:3] == ("007", "100", "62.5")


def test_several_sheets_of_data_are_not_chosen_between(write):
    path = workbook("a.xlsx", {"BH1": ROWS[:2], "BH2": [ROWS[0], *ROWS[2:]]})
    with pytest.raises(soilrules.SoilrulesError, match="--sheet 'BH1' --sheet 'BH2'"):
        names(path)
    assert names(path, sheet="bh2") == NAMES[1:]
    assert names(path, sheet=["BH1", "BH2"]) == NAMES


def test_json_parquet_and_standard_input(write, monkeypatch):
    records = [dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]]
    records[0]["PL"] = 19
    pl.DataFrame(ROWS[1:], ROWS[0], orient="row").write_parquet("a.parquet")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(CLEAN.encode())))
    for path in (
        write("a.json", json.dumps(records)),
        write("b.json", json.dumps({"project": "x", "samples": records})),
        write("a.jsonl", "\n".join(map(json.dumps, records))),
        "a.parquet",
        "-",
    ):
        assert names(path) == NAMES


def test_stacked_files_keep_their_own_columns_and_report_repeats(write):
    other = write("b.csv", "Sample,fines,LL,PL\nB,90,0.6,0.2\n")
    frame = soilrules.classify([write("a.csv", CLEAN), other]).to_polars()
    assert frame["uscs_name"].to_list() == [*NAMES, "Fat clay"]
    assert frame["source_file"].to_list() == ["a.csv"] * 3 + ["b.csv"]
    assert ["--join" in (text or "") for text in frame["warnings"]] == [False, True, False, True]


def test_joined_files_report_duplicates_and_conflicts(write):
    grading = write("g.csv", "sample,depth,fines,ll\nA,1,90,\nB,2,90,40\nC,3,90,40\nD,4,90,\n")
    limits = "sample,depth,ll,pl\nA,1.0,60,20\nB,2.5,40.0,20\nC,3,45,20\nD,4,40,20\nD,4,60,20\n"
    results = soilrules.classify([grading, write("l.csv", limits)], "uscs", join=True)
    frame = results.to_polars()
    assert frame["sample"].to_list() == list("ABCDDD")
    assert frame["uscs_symbol"].to_list() == ["CH", "CL", None, None, None, None]
    assert frame["warnings"][:2].to_list() == [None, 'the files differ in "depth"']
    assert "'40 | 45': the sample has different values" in frame["errors"][2]
    assert "Twice in one file, and left apart: sample D." in results.notes
