"""Made-up tables, with rows and cells that are easily misread."""

import pytest
import xlsxwriter

import soilrules


@pytest.fixture
def frame(write):
    def of(*texts, systems="uscs", **options):
        paths = [write(f"{k}.csv", text) for k, text in enumerate(texts)]
        return soilrules.classify(paths, systems, **options).to_polars()

    return of


@pytest.mark.parametrize(
    "between",
    ["Mean,,", "Pit A average,,", "A,Average,", "Mittelwert,,", "Max,,", "Min,,,90,40,20\nSD,,"],
)
def test_a_summary_inside_a_table_is_no_sample(frame, between):
    text = f"Hole,Sample,Depth,Fines,LL,PL\nA,1,1,90,40,20\nA,2,2,90,60,20\n{between},90,50,20\n"
    assert frame(text + "B,1,1,90,30,28\n")["uscs_symbol"].to_list() == ["CL", "CH", "ML"]


def test_a_summary_may_have_been_dragged_across_the_depths(frame):
    text = "Sample,Depth,Fines\nA,1,90\nB,2,80\nAverage,1.5,85\nC,3,70\nTotal,6,240\n"
    assert frame(text)["Sample"].to_list() == ["A", "B", "C"]


@pytest.mark.parametrize("header", ["Trial,1,2,3", ",Trial 1,Trial 2,Trial 3"])
def test_trials_across_are_not_samples(frame, header):
    with pytest.raises(soilrules.SoilrulesError, match="looks like a form"):
        frame(f"{header}\nLL,41,42,40\nPL,20,21,20\n")


def test_a_row_that_may_be_a_summary_or_a_sample_is_kept_with_a_warning(frame):
    found = frame("Sample,Fines,LL,PL\nA,90,40,20\nMax,90,60,20\nB,90,40,20\n")
    assert found["uscs_symbol"].to_list() == ["CL", "CH", "CL"]
    assert "named like a summary" in found["warnings"][1]


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [("Test", "Trial 1", "Trial No. 2"), ("Sample,Determination", "A,1", "A,2")],
)
def test_rows_numbered_as_trials_are_kept_with_a_warning(frame, header, first, second):
    found = frame(f"{header},Fines,LL,PL\n{first},90,49,20\n{second},90,51,20\n")
    assert found["uscs_symbol"].to_list() == ["CL", "CH"]
    assert all("one trial of a test" in warning for warning in found["warnings"])


def test_a_trial_pit_is_no_trial(frame):
    assert frame("Trial pit,Fines,LL,PL\nTrial pit 1,90,40,20\n")["warnings"].to_list() == [None]


def test_a_place_named_like_a_summary_is_kept_if_it_has_a_sample(frame):
    assert len(frame("Hole,Sample,Fines\nND,1,90\nND,2,90\nSD,1,90\nSD,2,90\n")) == 4


@pytest.mark.parametrize("units", ["–,м,%,проц.,проц.", ",m,,ποσοστό,ποσοστό"])
def test_a_row_of_units_in_any_language_is_no_sample(frame, units):
    found = frame(f"Sample,Depth,Fines,LL,PL\n{units}\n1,2.5,90,40,20\n")
    assert found["uscs_symbol"].to_list() == ["CL"]


def test_a_first_sample_with_words_for_values_is_no_row_of_units(frame):
    found = frame("Sample,Fines,LL,PL\nTop soil,pending,pending,pending\nB,90,40,20\n")
    assert found["uscs_status"].to_list() == ["invalid", "classified"]


def test_sieve_numbers_under_a_long_heading_are_part_of_the_header(frame):
    found = frame("Sample,Wet sieve analysis of the soil,,,LL,PI\n,10,40,200,,\nA,98,80,60,38,16\n")
    assert found["uscs_symbol"].to_list() == ["CL"]


def test_an_empty_column_does_not_decide_the_scale(frame):
    found = frame("sand,silt,clay,gravel,LL\n45,28,27,,-\n", systems="usda")
    assert found["usda_symbol"].to_list() == ["clay loam"]


def test_fractions_among_percentages_are_warned_of_row_by_row(frame):
    found = frame("gravel,fines,cu,cc,ll,pl\n0,0.85,7,2,45,20\n0,70,,,40,20\n30,0.5,7,2,,\n")
    assert [bool(text) for text in found["warnings"]] == [True, False, False]


def test_a_percentage_in_a_column_of_fractions_is_an_error(frame, monkeypatch):
    monkeypatch.setattr("soilrules.intake.view.VALUES", 2)
    found = frame("fines,ll,pl\n90,0.4,0.2\n90,0.6,0.2\n90,18,0.12\n")
    assert found["uscs_symbol"].to_list() == ["CL", "CH", None]
    assert "too large" in found["errors"][2]


def test_a_fraction_may_be_a_little_under_zero(frame):
    found = frame("gravel,sand,fines,ll,pl\n-0.2,5,95.2,60,20\n-3,8,95,60,20\n")
    assert found["uscs_symbol"].to_list() == ["CH", None]


def test_non_plastic_may_be_a_column_which_must_agree_with_the_limits(frame):
    found = frame("fines,ll,pl,Non-plastic\n90,,,yes\n90,40,20,no\n90,40,20,x\n90,,NP,no\n90,,,\n")
    assert found["uscs_symbol"].to_list() == ["ML", "CL", None, None, None]
    assert found["uscs_status"].to_list()[2:] == ["invalid", "invalid", "incomplete"]


def test_names_that_recur_between_holes_are_joined_only_within_one(frame):
    grading = "hole,sample,fines\nA,1,90\nB,1,90\n,2,90\nC,7,90\n"
    limits = "hole,sample,ll,pl\nB,1,60,20\n,2,40,20\nC,7,40,20\n"
    found = frame(grading, limits, join=True)
    assert found["uscs_symbol"].to_list() == [None, "CH", None, "CL", None]


def test_a_hole_may_be_spelled_otherwise_in_another_file(frame):
    grading, limits = "hole,sample,fines\nBH-01,1,90\n", "hole,sample,ll,pl\nbh 1,1,60,20\n"
    assert frame(grading, limits, join=True)["uscs_symbol"].to_list() == ["CH"]


def test_each_file_keeps_its_own_decimal_mark(frame):
    commas = "gravel;fines;d10;d30;d60\n45;2,5;0,2;1,125;4,125\n"
    points = "gravel,fines,d10,d30,d60\n45,2.5,0.2,1.125,4.125\n"
    assert frame(commas, points)["uscs_symbol"].to_list() == ["SW", "SW"]


def test_given_percentages_win_over_masses_and_need_no_total(frame):
    text = "sieve,retained_g,passing,ll,pl\n4.75 mm,0,100,40,20\n0.075 mm,90,61,,\n"
    assert frame(text).select("uscs_symbol", "warnings").row(0) == ("CL", None)
    assert "the masses make it 10%" in frame(text + "pan,10,,,\n")["warnings"][0]


@pytest.mark.parametrize(
    "text",
    [
        "sample,w\nA,10\nB,20\n,30\n",
        "sample,w,dry_density\nA,10,1.6\nB,12,1.7\nA,11,1.5\nB,13,1.8\n",
    ],
)
def test_samples_are_not_taken_for_readings(write, text):
    assert len(soilrules.facts(write("a.csv", text))) == text.count("\n") - 1


def test_a_sheet_is_read_as_it_is_seen_and_a_message_names_its_cell(write):
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet("Results")
        sheet.write_row("B3", ["Hole", "Fines", "LL", "PL", "LL oven dried"])
        sheet.merge_range("B4:B6", "BH1")
        sheet.merge_range("F4:F5", 30)
        for row, ll in ((4, 60), (5, 60), (6, "4O")):
            sheet.write_row(f"C{row}", [90, ll, 25])
        odd = book.add_worksheet("Odd")
        odd.write_row("A1", ["sieve", "retained_g"])
        odd.write_row("A2", ["No. 4", 10])
    results = soilrules.classify("a.xlsx", "uscs")
    found = results.to_polars()
    assert found.select("Hole", "uscs_symbol").rows() == [("BH1", "OH")] * 2 + [("BH1", None)]
    assert "cell D6, column \"LL\" = '4O'" in found["errors"][2]
    assert any("'Odd' was not read" in note for note in results.notes)
