"""Layouts drafted from made-up forms."""

from soilrules.formats.grid import Grid, grid_of
from soilrules.intake.forms.draft import draft
from soilrules.intake.headers import HeaderReader
from soilrules.intake.layout import Entry, Layout
from soilrules.rulebook.vocabulary import shipped_vocabulary

CUP = "Blows,31,24,18\ntare_g,10,10,10\nwet_mass_g,38,39,40\ndry_mass_g,30,30,30\n"
TINS = "tare_g,10,10\nwet_mass_g,16,17\ndry_mass_g,15,16\n"


def drafted(*other_sheets, **sheets):
    vocabulary = shipped_vocabulary()
    grids = [
        Grid("a.xlsx", grid_of([line.split(",") for line in text.splitlines()], "a.xlsx"), name)
        for name, text in sheets.items()
    ]
    return draft(grids, HeaderReader(vocabulary, vocabulary.inputs, {}), other_sheets)


def test_values_are_found_beside_and_below_their_labels_with_their_units():
    found = drafted(
        A="Sample:,,X1,Depth (ft):,4\nTotal dry mass,kg,0.3\n\nLL,PL\n40,20\n\n"
        "Sieve,Mass retained (g),% passing\nNo. 4,30,90\nNo. 200,90,60\nTotal,120\n"
    )
    cells = {
        "sample": "C1",
        "depth": {"at": "E1", "unit": "ft"},
        "total_dry_mass_g": {"at": "C2", "unit": "kg"},
        "ll": "A5",
        "pl": "B5",
    }
    readings = [{"sieve": "A8:A9", "retained_g": "B8:B9"}]
    assert found.layout == Layout(sheets="A", cells=cells, readings=readings)
    assert found.labels["B8:B9"] == "Mass retained (g)"


def test_percentages_are_read_when_the_masses_lack_a_total():
    layout = drafted(A="Sieve,Mass retained (g),% passing\nNo. 4,30,90\nNo. 200,90,60\n").layout
    assert list(layout.readings[0]) == ["sieve", "passing"]


def test_tins_are_a_plastic_limit_only_where_that_is_plain():
    def tests(text):
        return [item.get("test", Entry()).value for item in drafted(A=text).layout.readings]

    assert tests(f"Plastic limit\n{TINS}") == ["PL"]
    assert tests(f"{CUP}\n{TINS}") == ["", "PL"]
    assert tests(f"{CUP}\nNatural water content\n{TINS}") == ["", "w"]
    assert tests(f"{CUP}\nAs received\n{TINS}") == [""]
    assert tests(TINS) == []


def test_a_result_is_left_out_if_its_readings_are_read_or_it_is_given_twice():
    layout = drafted(A=f"{CUP}\nLL,44\nPL,20\nGs,2.7\nGs,2.6\n").layout
    assert list(layout.cells) == ["pl"]


def test_the_ranges_hold_the_longest_run_of_the_sheets_that_are_alike():
    sheets = {"BH1": "Blows,31,24\nw,40,42", "BH2": "Blows,31,24,18\nw,40,42,44", "X": "LL,40"}
    layout = drafted(**sheets).layout
    assert layout.sheets == "BH*"
    assert layout.readings[0]["blows"].at == "B1:D1"
    assert drafted("BH list", **sheets).layout.sheets == ["BH1", "BH2"]


def test_a_stated_liquid_limit_is_preferred_to_too_few_trials():
    layout = drafted(A="Blows,31,18\nw,40,44\n\nLL,42\n").layout
    assert (list(layout.cells), layout.readings) == (["ll"], [])


def test_a_form_in_a_text_file_names_no_sheets():
    vocabulary = shipped_vocabulary()
    grid = Grid("a.csv", grid_of([["LL", "40"], ["Mould volume (cm3)", "1000"]], "a.csv"))
    found = draft([grid], HeaderReader(vocabulary, vocabulary.inputs, {}))
    assert found.layout == Layout(cells={"ll": "B1"})
