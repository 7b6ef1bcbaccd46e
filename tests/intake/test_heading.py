"""Made-up tables whose header is easily mistaken."""

import pytest

import soilrules


def classified(tmp_path, text, **options):
    path = tmp_path / "a.csv"
    path.write_text(text, encoding="utf-8")
    return soilrules.classify(path, "uscs", **options).to_polars()


def test_soil_names_in_a_row_do_not_make_it_the_header(tmp_path):
    text = "Ref,Main,Minor,FC,LL\nA,Sand,Gravel,20,30\nB,Clay,Silt,80,NP\nC,Silt,Clay,70,30\n"
    assert classified(tmp_path, text)["Ref"].to_list() == ["A", "B", "C"]


def test_sieve_numbers_under_percent_retained_are_no_sample(tmp_path):
    text = "Sample,% Retained,,,,LL,PI\n,4,10,40,200,,\nA,0,2,20,70,25,8\n"
    assert classified(tmp_path, text, retained="cumulative")["uscs_symbol"].to_list() == ["SC"]


def test_a_standard_deviation_cut_short_is_no_sample(tmp_path):
    text = "Sondeo,Finos,LL,LP\nS1,90,31,18\nS2,92,57,25\nDesv. Est.,1.4,18,5\n"
    assert classified(tmp_path, text)["uscs_symbol"].to_list() == ["CL", "CH"]


def test_a_column_of_soil_names_does_not_turn_the_table(tmp_path):
    text = "Ref,Kind,FC\nA,Sand,20\nB,Clay,80\nC,Sand,30\n"
    assert classified(tmp_path, text, mapping={"FC": "fines"})["Ref"].to_list() == ["A", "B", "C"]


def test_non_plastic_may_be_asked_as_a_question(tmp_path):
    text = "Sample,Gravel,Fines,LL,PL,Non-plastic?\nA,5,19,,,x\n"
    assert classified(tmp_path, text)["uscs_symbol"].to_list() == ["SM"]


def layout(tmp_path, table):
    path = tmp_path / "layout.yaml"
    path.write_text(f"format: 1\ntables:\n  - {table}\n", encoding="utf-8")
    return path


def test_a_layout_does_not_pass_over_a_sample(tmp_path):
    saved = layout(tmp_path, "{header_row: 1, first_row: 3, columns: {Sample: sample, LL: ll}}")
    with pytest.raises(soilrules.SoilrulesError, match="cell A2: 'A' looks like a sample"):
        classified(tmp_path, "Sample,LL\nA,40\nB,50\n", layout=saved)


def test_a_new_sieve_number_does_not_fit_a_layout(tmp_path):
    columns = "{Sieve: sample, '4': passing_4.75mm, '200': passing_0.075mm}"
    saved = layout(tmp_path, f"{{across: true, header_row: 1, columns: {columns}}}")
    with pytest.raises(soilrules.SoilrulesError, match='cell A3: "40" is not in the layout'):
        classified(tmp_path, "Sieve,A,B\n4,96,100\n40,30,50\n200,12,31\n", layout=saved)
