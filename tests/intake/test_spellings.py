"""All values here are made up."""

import pytest

import soilrules
from soilrules.intake.headers import HeaderReader
from soilrules.intake.sieves import SieveNames
from soilrules.intake.spelling import squash
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import load_vocabulary, shipped_vocabulary, stored_vocabulary

SHIPPED = shipped_vocabulary()


def read(*headers, vocabulary=SHIPPED, **own):
    meanings = HeaderReader(vocabulary, vocabulary.inputs | own, {}).read(headers, "a.csv")
    return [meanings[header].input if header in meanings else None for header in headers]


SPELLINGS = {
    "sample": ["Proben-Nr.", "Échantillon", "N° de la muestra", "Nom de l'échantillon", "chkey"],
    "location": ["Boring Name", "Bohrung Nr.", "N° Calicata"],
    "depth": ["Layer_top_cm", "Tiefe [m]", "hzdept_r"],
    "ll": ["L. L.", "LL (Liquid Limit)", "Fliessgrenze wL [%]", "ll_r"],
    "clay": ["Clay, (%)", "Tonanteil [M.-%]", "Teor de argila (%)", "claytotal_r"],
    "sieve": ["N° Tamiz", "Tamiz Nº", "Peneira n.º", "Sieb-Nr.", "US Sieve #"],
    "passing_0.425mm": ["% passing 425 μ", "sieveno40_r"],
    "passing_0.063mm": ["Siebdurchgang bei 0,063 mm [Gew.-%]"],
    "passing_0.08mm": ["Passant 0.08 mm"],
    "retained": ["Rückstand [%]", "Retenido parcial (%)"],
    "retained_g": ["Peso retenido [grs]", "Rückstand [g]", "Retained (grams)", "Refus (g)"],
    "tare_g": ["Recipiente (g)", "Peso de la tara (gr)"],
    "wet_mass_g": ["Recipiente + Suelo H (g)", "Mass of can + wet soil", "Sol humide + tare (g)"],
    "dry_mass_g": ["Recipiente + Suelo s (g)", "Trockene Probe + Behälter [g]"],
    "total_dry_mass_g": ["Dry mass before washing (g)"],
    "blows": ["N° Golpes"],
    None: ["Recipiente", "Ton", "Top", "Molde + suelo húmedo (g)", "sieveno200_h", "ll_l", "R200",
           "Schlagzahl", "Feinsand", "Rückstand 2 mm [g]", "FC", "Sample type", "Project No."],
}  # fmt: skip


@pytest.mark.parametrize(
    ("header", "name"), [(header, name) for name, some in SPELLINGS.items() for header in some]
)
def test_a_laboratory_s_spelling(header, name):
    assert read(header) == [name]


def test_no_spelling_is_given_to_two_inputs():
    owners = {}
    for name, term in SHIPPED.inputs.items():
        for text in [*term.headers, *term.doubtful_headers]:
            assert owners.setdefault(squash(text), name) == name, text


def test_a_column_of_sieves_with_a_doubled_inch_mark_and_a_pan():
    cells = ['1""', "#4", "Receptáculo"]
    assert SieveNames(SHIPPED).sizes(cells, "Malla", "a.csv") == [25, 4.75, 0]


def test_the_soil_survey_s_depths_are_in_centimetres():
    assert HeaderReader(SHIPPED, SHIPPED.inputs, {}).recognise("hzdept_r").factor == 0.01


def test_shares_of_the_fine_earth_are_not_mixed_with_sieves():
    assert read("sandtotal_r", "claytotal_r") == ["sand", "clay"]
    assert read("sandtotal_r", "sieveno10_r") == [None, "passing_2mm"]


def test_a_user_s_spelling_wins(write):
    text = "inputs: {location: {headers: [PROBE]}, sample: {headers: [Kennung]}, clay: {headers: [Ton]}}"  # noqa: E501
    own = load_vocabulary(write("words.yaml", text))
    found = read("Probe", "Probennummer", "Kennung", "Ton", vocabulary=own)
    assert found == ["location", None, "sample", "clay"]


def test_a_rule_set_s_spelling_wins():
    assert read("Ton", "Kies", e=schema.Input(headers=["ton", "kies"])) == ["e", "e"]


def test_an_older_record_gains_no_spellings():
    stored = {"inputs": {"location": {"headers": ["boring"]}}}
    assert read("Boring Name", "sieveno4_r", vocabulary=stored_vocabulary(stored)) == [None, None]


def test_german_cells():
    soil = {"Kies": [0], "Feinkorn": [90], "Fließgrenze": ["k.A."], "Ip": ["nichtplastisch"]}
    assert soilrules.classify(soil)[0]["uscs"].symbol == "ML"
