import pytest

import soilrules
from soilrules.intake.headers import HeaderReader
from soilrules.rulebook.vocabulary import shipped_vocabulary


def read(*headers):
    vocabulary = shipped_vocabulary()
    meanings = HeaderReader(vocabulary, vocabulary.inputs, {}).read(headers, "a.csv")
    return [meanings[header].input if header in meanings else None for header in headers]


SPELLINGS = {
    "ll": ["Liquid Limit (%)", "wL", "L.L.", "LL_%", "liquidLimit", "Liquid limit, LL [%]",
           "Límite líquido", "LIMITE DE LIQUIDEZ", "Limite de liquidité"],
    "pi": ["Ip", "Plasticity Index", "Índice de plasticidade"],
    "passing_0.075mm": ["% Passing #200", "75 µm", "75um", "passing200", "Pasa N°200", "P200",
                        "No. 200 (0.075 mm)", "0,074 mm", "Fines (<0.075 mm)",
                        "% finer than 75 micron",
                        "Passante #200", "Passant à 0,075 mm", "minus 200"],
    "passing_4.75mm": ["No. 4", "No.4", "#4", "4.76 mm", "Nº 4"],
    "passing_19mm": ['3/4"', "¾ in", "Passing 3/4 inch"],
    "passing_37.5mm": ['1 1/2"', "1½ in", "1-1/2 in."],
    "passing_0.425mm": ["BS 36", "BS No. 36"],
    None: ["PI = 0.73 (LL-20)", "Cc", "Cu", "Cu (kPa)", "LL-PL", "Fine sand", "E", "WL (m)", "2019",
           "Mass retained on No. 4 (g)", "2 mm - 0.075 mm", "Sand/clay", "P1", "No. 5"],
}  # fmt: skip


@pytest.mark.parametrize(
    ("header", "name"), [(header, name) for name, some in SPELLINGS.items() for header in some]
)
def test_a_header_is_read_strictly(header, name):
    assert read(header) == [name]


def test_doubtful_headers_take_their_meaning_from_their_company():
    assert read("Cu", "Cc") == ["cu", "cc"]
    assert read("LL", "Cc", "D10") == ["ll", None, "d10"]
    assert read("P10", "P200") == ["passing_2mm", "passing_0.075mm"]
    assert read("10", "2", "0.063") == ["passing_10mm", "passing_2mm", "passing_0.063mm"]
    assert read("No.", "Sample") == [None, "sample"]


def test_a_column_that_was_nearly_read_is_pointed_out():
    notes = soilrules.classify({"fines": [3], "Cc": [1], "D10 (kg)": [1]}).notes
    assert notes[0] == "\"Cc\" was not read. If it is cc, add --map 'Cc=cc'."
    assert "If it is d10" in notes[1]


def test_a_number_that_may_be_mesh_or_mm_is_queried():
    with pytest.raises(soilrules.SoilrulesError, match="'Passing 10=passing_2mm' or --map"):
        read("Passing 10")


def test_a_unit_in_the_header_is_applied():
    soil = {"gravel": [0], "fines": [2], "D10 (µm)": [100], "D30 (mm)": [0.3], "D60": [0.6]}
    assert soilrules.classify(soil)[0]["uscs"].symbol == "SW"


def test_percent_retained_is_not_percent_passing():
    soil = {"% Retained #4": [10], "% Retained #200": [45], "ll": [40], "pl": [20]}
    with pytest.raises(soilrules.SoilrulesError, match="--retained cumulative or"):
        soilrules.classify(soil)
    assert soilrules.classify(soil, retained="cumulative")[0]["uscs"].symbol == "CL"
    assert soilrules.classify(soil, retained="individual")[0]["uscs"].symbol == "SC"
    stated = {"Cumulative % retained #200": [10], "ll": [40], "pl": [20]}
    assert soilrules.classify(stated)[0]["uscs"].name == "Lean clay"


def test_two_columns_for_one_input_must_agree():
    soils = {"fines": [90] * 3, "LL": [40, None, 40], "Liquid limit": [40, 60, 60], "pl": [20] * 3}
    assert [s["uscs"].symbol for s in soilrules.classify(soils)] == ["CL", "CH", None]
    assert soilrules.classify(soils, mapping={"LL": ""})[2]["uscs"].symbol == "CH"


def test_a_user_can_add_spellings(write):
    path = write("words.yaml", "inputs: {ll: {headers: [Fließgrenze]}}\nwords: {untested: [k.A.]}")
    soil = {"fines": [90], "Fließgrenze (%)": [60], "pl": [20], "pi": ["k.A."]}
    assert soilrules.classify(soil, vocabulary=path)[0]["uscs"].symbol == "CH"
    with pytest.raises(soilrules.SoilrulesError, match=r"words\.yaml:1: .*Did you mean 'll'"):
        soilrules.classify(soil, vocabulary=write(path, "inputs: {lll: {headers: [x]}}"))
