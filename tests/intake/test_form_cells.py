"""Made-up forms, read by their layouts."""

import pytest

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import Grid, Span, grid_of
from soilrules.intake.forms.cells import form_faults, form_tables, parse_span
from soilrules.intake.layout import Layout


def form(text, sheet="S1", merges=()):
    rows = [line.split(",") for line in text.splitlines()]
    return Grid("a.xlsx", grid_of(rows, "a.xlsx"), sheet, merges)


def test_addresses_are_read_as_a_spreadsheet_writes_them():
    assert parse_span("$c$3") == Span(2, 2, 2, 2)
    assert parse_span("AB2:Z2") == Span(1, 25, 1, 27)


@pytest.mark.parametrize(
    ("entries", "keys", "words"),
    [
        ({"cells": {"ll": "C0"}}, ["cells", "ll"], "not an address"),
        ({"cells": {"ll": "C1:C2"}}, ["cells", "ll"], "is a range"),
        ({"cells": {"ll": {"unit": "%"}}}, ["cells", "ll"], "neither 'at'"),
        ({"cells": {"ll": {"at": "A1", "value": "4"}}}, ["cells", "ll"], "both"),
        ({"readings": [{"w": "A1:B2"}]}, ["readings", 0, "w"], "neither one row"),
        ({"readings": [{"w": "A1:A99999"}]}, ["readings", 0, "w"], "over 10,000"),
        ({"readings": [{"test": {"value": "PL"}}]}, ["readings", 0], "names no cell"),
        (
            {"readings": [{"w": "A1:A3", "tare_g": "D1", "blows": "B1:C1"}]},
            ["readings", 0, "blows"],
            "2 cells, but w has 3",
        ),
    ],
)
def test_a_mistake_is_reported_at_its_key(entries, keys, words):
    [(found, message)] = form_faults(Layout.model_validate(entries))
    assert found == keys
    assert words in message


def test_each_form_gives_a_row_of_cells_and_its_own_readings():
    layout = Layout.model_validate(
        {
            "cells": {"sample": "A1", "ll": "Z90"},
            "readings": [{"sieve": "A2:A5", "retained_g": "B2:B5", "gs": {"value": "2.7"}}],
        }
    )
    grids = [form("007\n#4,\n#200,50"), form("B\n#4,0\n#200,9.0", "S2")]
    cells, sieving = form_tables(grids, layout)
    assert cells.frame.rows() == [("007", None), ("B", None)]
    assert sieving.frame.rows() == [
        ("#200", "50", "2.7"),
        ("#4", "0", "2.7"),
        ("#200", "9.0", "2.7"),
    ]
    assert sieving.form.tolist() == [0, 1, 1]
    assert sieving.places.row(0)[1:] == ("a.xlsx, sheet S1, cell B3", None)


def test_a_merged_reading_is_taken_once_and_a_merged_label_holds_for_its_trials():
    merges = (Span(0, 0, 0, 3), Span(1, 0, 1, 1), Span(1, 2, 1, 3))
    layout = Layout.model_validate({"readings": [{"test": "A1:D1", "w": "A2:D2"}]})
    cells, trials = form_tables([form("PL\n20,,21,", merges=merges)], layout)
    assert cells.form.tolist() == [0]
    assert trials.frame.rows() == [("PL", "20"), ("PL", "21")]


def test_a_blank_form_is_refused():
    layout = Layout.model_validate({"cells": {"gs": {"value": "2.7"}, "ll": "B1"}})
    with pytest.raises(SoilrulesError, match="sheet S2: B1 is blank"):
        form_tables([form("LL,40"), form("LL, ", "S2")], layout)
