"""Made-up forms and tables."""

import csv
import io

import pytest

from soilrules.formats.grid import Grid, grid_of
from soilrules.intake.forms.signs import form_sign
from soilrules.intake.headers import HeaderReader
from soilrules.rulebook.vocabulary import shipped_vocabulary

SIEVES = "Sieve,Mass retained (g)\nNo. 4,12\nNo. 40,80\nNo. 200,95\n"
CUP = "Tin no,Blows,tare_g,wet_mass_g,dry_mass_g\na,31,10,38,30\nb,24,10,39,30\nc,18,10,40,30\n"
SAMPLES = "Sample,Fines,LL,PL\nA,60,40,20\nB,70,50,25\n"


def sign(text):
    vocabulary = shipped_vocabulary()
    grid = Grid("a.csv", grid_of(list(csv.reader(io.StringIO(text))), "a.csv"))
    return form_sign(grid, HeaderReader(vocabulary, vocabulary.inputs, {}))


FORMS = {
    "limits under sieves": (SIEVES + "LL,41\nPL,19\n", "LL at A5"),
    "limits under percentages": ("Sieve,% passing\n#4,90\n#200,40\nLL,41\nPL,19\n", "LL at A4"),
    "masses in other words": ("Sieve,Soil caught (g),Share\n#4,9,3\n#200,40,13\nLL,41\n", "A4"),
    "a total above sieves": ("Total dry mass (g):,300\n\n" + SIEVES, "A1"),
    "a total in its label's cell": ("Total dry mass (g): 300\n" + SIEVES, "A1"),
    "limits beside sieves": ("Sieve,% passing,,Results\n#4,90,,LL,41\n#200,40,,PL,19\n", "D2"),
    "two blocks": (CUP + "\nTin no,tare_g,wet_mass_g,dry_mass_g\nd,10,16,15\n", "header at A6"),
    "a result under trials": (CUP + "Liquid limit,44\n", "A5"),
    "results over sieves": ("LL,PL\n41,19\n\n" + SIEVES, "header at A4"),
    "trials across": (",Trial 1,Trial 2,Trial 3\nBlows,31,24,18\nMoisture,40,42,45\n", "A2"),
    "limits of trials": (",Trial 1,Trial 2,Trial 3\nLL,41,42,43\nPL,20,21,20\n", "LL at A2"),
    "numbered trials": ("Ensayo N°,1,2,3\nHumedad,41,42,43\nLP,20,21,20\n", "A2"),
    "tins across": ("Tin no,a,b\ntare_g,10,10\nwet_mass_g,16,17\ndry_mass_g,15,16\n", "A2"),
    "labels in two columns": ("Sample:,A,,Fines:,60\nLL:,40,,PL:,20\n", "D1"),
    "particulars in two columns": ("Sample:,A,Depth:,2\nLL:,40\nPL:,20\n", "C1"),
    "a column of units": ("Sample,A\nLL,40,%\nPL,20,%\n", "A2"),
    "a hydrometer over sieves": (
        "Time,Reading,Effective depth\n2,30,11\n5,26,12\n\n" + SIEVES,
        "header at A5",
    ),
    "lines of text": ("Sample: A\nLL: 40\nPL: 20\n", "A2"),
}
TABLES = {
    "nothing": "",
    "samples": SAMPLES,
    "particulars above": "Project:,Dam,Location:,North\nGs:,2.7\n\n" + SAMPLES,
    "notes below": SAMPLES + "Average,65,45,22\n\nGs,2.7\n",
    "a header that differs": SAMPLES + "Sample,Fines,PL,LL\nC,60,20,40\n",
    "samples named as soils": "Sample,Fines,LL,PL\nClay,90,60,20\nSand,4,,NP\n",
    "one sample named as a soil": "Soil,Fines,Kind,LL,PL\nClay,90,Silt,60,20\n",
    "one sieving": "Sample:,A\n" + SIEVES + "Pan,4\nTotal,191\n",
    "the header again": SIEVES + SIEVES,
    "a column of tests": "test,blows,w\nLL,30,40\nLL,20,44\nPL,,20\n",
    "one sample down": "Sample,A\nDepth,2\nNo. 200,60\nLL,40\nPL,20\n",
    "samples across": "Sieve,A,B\nNo. 4,100,90\nNo. 200,60,40\nLL,40,\nPL,20,\n",
    "samples called tests": ",Test 1,Test 2\nFines,80,70\nLL,41,62\nPL,20,21\n",
    "trials said to be samples": "Sample,Test 1,Test 2\nLL,41,62\nPL,20,21\n",
    "limits of samples": ",Pit 1,Pit 2\nLL,41,62\nPL,20,21\n",
    "shares across": "Sieve,% passing,% passing\nNo. 4,100,90\nNo. 200,60,40\nLL,40,30\n",
    "tins of samples": "Sample,A,B\ntare_g,9,9\nwet_mass_g,16,17\ndry_mass_g,15,16\nLL,40,30\n",
    "masses of samples": "Size (mm),A,B\n2,100,90\ndry_mass_g,200,100\nD10,0.1,0.2\n",
    "statistics below": "Size (mm),A,B\n2,100,90\n0.063,60,40\n\n,D10,D60\nA,0.1,1\nB,0.2,2\n",
}


@pytest.mark.parametrize("name", FORMS)
def test_a_form_is_told_by_a_cell(name):
    text, place = FORMS[name]
    assert place in sign(text)


@pytest.mark.parametrize("name", TABLES)
def test_a_table_shows_no_sign(name):
    assert sign(TABLES[name]) == ""
