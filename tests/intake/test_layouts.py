"""Every file here is made up."""

from pathlib import Path

import pytest
import xlsxwriter

import soilrules
from intake.test_tables import LAYOUTS

MARCH = """\
    Made-up Laboratory, March

    Hole,Depth,Cf,LL,PL,Remark
    BH1,1,0.9,40,20,soft
    ,2,0.8,60,20,
    BH2,1,0.7,30,28,
    Average,,0.8,43,23,
    """
FORM = """\
    format: 1
    sheets: "Pit*"
    cells: {sample: B1, pl: E5}
    readings:
      - {size_mm: {at: A4:A6, unit: um}, retained_g: B4:B6}
      - {blows: E2:G2, w: E3:G3}
    """


def symbols(*paths, **options):
    return soilrules.classify(list(paths), "uscs", **options).to_polars()["uscs_symbol"].to_list()


@pytest.fixture
def saved(cli, write):
    cli("inspect", write("march.csv", MARCH), "--map", "Cf=fines:fraction", "-o", "lab.yaml")
    return Path("lab.yaml")


def test_inspect_shows_what_is_read_left_out_and_in_doubt(cli, write):
    ran = cli("inspect", write("march.csv", MARCH), "--map", "Cf=fines")
    shown = " ".join(ran.out.split())
    assert ran.code == 0
    assert "header in row 3" in shown
    assert "D3 LL ll % 40 | 60 | 30" in shown
    assert "'Average' (row 7)" in shown
    assert 'In doubt "Cf": no value is above 1' in shown
    assert "fill_down: true" in shown


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_saved_layout_reads_its_file_as_the_survey_did(write, name):
    path = write("a.csv", LAYOUTS[name])
    soilrules.inspect(path).write("a.yaml")
    surveyed = soilrules.classify(path).to_polars()
    assert soilrules.classify(path, layout="a.yaml").to_polars().equals(surveyed)


def test_it_reads_more_rows_in_another_order_under_other_titles(write, saved):
    text = "PL,Operator,Cf,Depth,LL,Hole\n" + "20,,0.9,1,60,BH7\n" * 5 + "20,,0.3,2,40,BH7\n"
    assert symbols(write("april.csv", text), layout=saved) == ["CH"] * 5 + [None]


def test_a_location_is_filled_down_only_when_the_layout_says_so(saved):
    def holes():
        return soilrules.classify("march.csv", layout=saved).to_polars()["Hole"].to_list()

    assert holes() == ["BH1", None, "BH2"]
    filled = "Hole: {input: location, fill_down: true}"
    saved.write_text(saved.read_text().replace("Hole: location", filled))
    assert holes() == ["BH1", "BH1", "BH2"]


def test_other_options_override_it(write, saved):
    path = write("april.csv", MARCH.replace("LL", "Upper"))
    assert symbols(path, layout=saved, mapping={"Upper": "ll"}) == ["CL", "CH", "ML"]
    assert symbols("march.csv", layout=saved, mapping={"Cf": ""}) == [None] * 3


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",LL,", ",LL2,", "cell D3: the layout reads a column \"LL\".*--map 'LL2=ll'"),
        ("Remark", "LL oven dried", 'cell F3: "LL oven dried" is not in the layout'),
    ],
)
def test_a_file_that_does_not_fit_is_refused_with_the_cell(write, saved, old, new, message):
    with pytest.raises(soilrules.SoilrulesError, match=message):
        symbols(write("april.csv", MARCH.replace(old, new)), layout=saved)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("LL: ll", "LL: lll", "Did you mean 'll'"),
        ("unit: fraction}  #", "unit: furlong}  #", "no unit of fines"),
        ("header_row: 3", "header_rwo: 3", "Did you mean 'header_row'"),
        ("header_row: 3", "header_row: three", "whole number"),
        ("kind: samples", "kind: sieving", "not those of sieving"),
        ("scale: astm", "scale: asmt", "Did you mean 'astm'"),
    ],
)
def test_a_mistake_is_refused_at_its_line(saved, old, new, message):
    text = saved.read_text()
    saved.write_text(text.replace(old, new))
    line = text[: text.index(old)].count("\n") + 1
    with pytest.raises(soilrules.SoilrulesError, match=f"lab.yaml:{line}: .*{message}"):
        symbols("march.csv", layout=saved)


def test_saving_does_not_settle_a_doubt(write):
    soilrules.inspect(write("a.csv", "Fines,LL,PL\n0.9,40,20\n")).write("a.yaml")
    with pytest.raises(soilrules.SoilrulesError, match=r"may be fractions.*a\.yaml:\d+"):
        symbols("a.csv", layout="a.yaml")
    assert symbols("a.csv", layout="a.yaml", mapping={"Fines": "fines:fraction"}) == ["CL"]


def test_a_layout_keeps_its_vocabulary(write):
    path = write("a.csv", "fines,ll,pl,pi\n90,40,20,later\n")
    words = write("own/words.yaml", "words: {untested: [later]}")
    soilrules.inspect(path, vocabulary=words).write("own/a.yaml")
    assert symbols(path, layout="own/a.yaml") == ["CL"]


def write_forms(path, forms):
    Path(path).parent.mkdir(exist_ok=True)
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Cover").write("A1", "Made-up forms")
        for name, (fines, ll) in forms.items():
            sheet = book.add_worksheet(name)
            sheet.write_row("A1", ["Sample", "S1"])
            sheet.write_row("D2", ["Blows", 15, 25, 35])
            sheet.write_row("D3", ["Water content", ll + 2, ll, 38 if ll == 40 else 58])
            sheet.write_row("D5", ["Plastic limit", 20])
            sheet.write_column("A3", ["Size (µm)", 4750, 75, "Pan"])
            sheet.write_column("B3", ["Mass retained (g)", 0, 100 - fines, fines])
    return path


def test_a_folder_of_forms_is_one_run_though_their_samples_share_a_name(cli, write):
    write_forms("forms/a.xlsx", {"Pit 1": (90, 40), "Pit 2": (30, 40)})
    write_forms("forms/b.xlsx", {"Pit 3": (90, 60)})
    results = soilrules.classify("forms", "uscs", layout=write("form.yaml", FORM))
    assert results.to_polars().select("source_file", "uscs_symbol").rows() == [
        ("a.xlsx, sheet Pit 1", "CL"),
        ("a.xlsx, sheet Pit 2", "SC"),
        ("b.xlsx, sheet Pit 3", "CH"),
    ]
    results.record("run.zip")
    assert "Reading the input again gives every" in cli("verify", "run.zip").out


def test_a_form_stops_the_run_until_it_has_a_layout_which_inspect_drafts(cli, write):
    path = write_forms("a.xlsx", {"Pit 1": (90, 40), "Pit 2": (30, 40)})
    ran = cli("classify", path)
    assert (ran.code, ran.out, "soilrules inspect" in ran.err) == (2, "", True)
    assert "draft" in cli("inspect", path, "-o", "draft.yaml").out
    assert symbols(path, layout="draft.yaml") == ["CL", "SC"]


def test_a_bad_cell_of_a_form_is_named(write):
    path = write("a.csv", "Name,A\nLL,4O\nPL,20\n")
    layout = write("a.yaml", "format: 1\ncells: {sample: B1, ll: B2, pl: B3}")
    assert "a.csv, cell B2" in soilrules.classify(path, layout=layout).to_polars()["errors"][0]


def test_a_layout_reads_the_sieving_of_a_real_form(write, corpus):
    layout = """\
        format: 1
        sheets: Data Sheet
        cells: {sample: E5, total_dry_mass_g: E24}
        readings:
          - {size_mm: {at: C39:C41, unit: um}, retained_g: D39:D41}
        """
    facts = soilrules.facts(corpus / "forms/hydrometer.xlsx", layout=write("a.yaml", layout))
    [(size, passing), *_] = (
        p.split(": ") for p in facts.to_polars()["grading (from readings)"][0].split("; ")
    )
    assert (size, float(passing)) == ("0.053", pytest.approx(41.99, abs=0.005))  # the form's own
