"""Every file here is made up."""

import pytest

import soilrules

KEYS = "LOCA_ID:ID,SAMP_TOP:2DP:m,SAMP_REF:X,SAMP_TYPE:PA,SAMP_ID:ID"
SPECIMEN = f"{KEYS},SPEC_REF:X,SPEC_DPTH:2DP:m"


def group(name, headings, *rows):
    names, types, units = zip(*((*h.split(":"), "")[:3] for h in headings.split(",")), strict=True)
    lines = [["GROUP", name], ["HEADING", *names], ["UNIT", *units], ["TYPE", *types]]
    lines += [["DATA", *row.split(",")] for row in rows]
    return "".join(",".join(f'"{cell}"' for cell in line) + "\r\n" for line in lines) + "\r\n"


def curve(specimen, points):
    return [f"{specimen},{point}" for point in points.split()]


def grat(*rows):
    return group("GRAT", f"{SPECIMEN},GRAT_SIZE:X:mm,GRAT_PERP:X:%", *rows)


def llpl(*rows):
    return group("LLPL", f"{SPECIMEN},LLPL_LL:X:%,LLPL_PL:X:%", *rows)


FINE = "0.063,48 0.15,60 2,100"
SITE = (
    group("PROJ", "PROJ_ID:ID,PROJ_NAME:X", "1,Made-up site")
    + group("TYPE", "TYPE_TYPE:X,TYPE_DESC:X", "X,Text", "ID,Identifier", "2DP,Value", "PA,Code")
    + group("UNIT", "UNIT_UNIT:X,UNIT_DESC:X", "m,metre", "mm,millimetre", "%,percent")
    + group("ABBR", "ABBR_HDNG:X,ABBR_CODE:X,ABBR_DESC:X", "SAMP_TYPE,B,Bulk", "SAMP_TYPE,D,Small")
    + group("LOCA", "LOCA_ID:ID", "BH1")
    + group("SAMP", KEYS, "BH1,1.00,1,B,", "BH1,2.00,2,B,", "BH1,2.00,3,D,")
    + grat(*curve("BH1,1.00,1,B,,1,", FINE), *curve("BH1,2.00,2,B,,1,", "0.063,20 0.15,30 2,100"))
    + llpl("BH1,1.00,1,B,,2,,40,20", "BH1,2.00,3,D,,1,,30,NP")
)


def rows(path, *columns):
    return soilrules.classify(path, "uscs").to_polars().select(columns).rows()


def test_tests_join_on_the_sample_and_then_on_the_place_with_a_warning(write):
    first, second = rows(write("a.ags", SITE), "location", "depth", "uscs_symbol", "warnings")
    assert first == ("BH1", "1.00", "CL", None)
    assert second[:3] == ("BH1", "2.00", "SM")
    assert "BH1/2.00/D3, joined because it has the same location and depth" in second[3]


def test_an_ambiguous_place_is_not_joined(write):
    text = grat(*curve("A,1.0,1,B,,,", FINE)) + llpl("A,1,2,D,,,,40,20", "A,1.00,3,D,,,,60,20")
    found = rows(write("a.ags", text), "uscs_symbol", "warnings")
    assert [symbol for symbol, _ in found] == [None] * 3
    assert all("none was joined" in warning for _, warning in found)


def test_parts_of_one_grading_merge_and_rival_specimens_get_a_row_each(write):
    text = grat(*curve("A,1,1,B,,1,", "0.063,48"), *curve("A,1,1,B,,2,", "0.15,60 2,100"))
    text += llpl("A,1,1,B,,3,,40,20", "A,5,2,U,,1,5.1,40,20", "A,5,2,U,,2,5.9,60,20")
    assert rows(write("a.ags", text), "sample", "ll", "uscs_symbol") == [
        ("A/1/B1", "40", "CL"),
        ("A/5/U2/1@5.1", "40", None),
        ("A/5/U2/2@5.9", "60", None),
    ]


def test_summary_fractions_keep_their_own_sizes(write):
    headings = f"{SPECIMEN},GRAG_GRAV:X,GRAG_SAND:X,GRAG_FINE:X"
    text = group("GRAG", headings, "A,1,1,B,,,,10,30,60", "A,2,2,B,,,,10,30,90")
    assert rows(write("a.ags", text), "grading", "uscs_status")[0][0] == "0.063: 60; 2: 90"
    assert rows("a.ags", "uscs_status")[1] == ("invalid",)


@pytest.mark.parametrize(
    ("right", "loose"),
    [
        ("Made-up site", "two\r\n\r\nlines"),
        ("Made-up site", "51°44'37.5\""),
        ('"Made-up site"', '"a","b"'),
        ('"40","20"', '40,20,"",'),
        ('"NP"', '"NP\n"'),
        ("\r\n", "\n"),
    ],
)
def test_small_departures_from_the_format_are_forgiven(write, right, loose):
    path = write("a.txt", SITE.replace(right, loose).encode("cp1252"))
    assert rows(path, "uscs_symbol") == [("CL",), ("SM",)]


@pytest.mark.parametrize("broken", ['"40"', '"40","20', '"40","20","9"'])
def test_a_broken_line_of_results_is_named(write, broken):
    line = SITE[: SITE.index('"40","20"')].count("\n") + 1
    with pytest.raises(soilrules.SoilrulesError, match=f"line {line}, group LLPL"):
        soilrules.classify(write("a.ags", SITE.replace('"40","20"', broken).encode()))


def test_ags3_with_continued_headings_and_rows(write):
    text = """\
        "**GRAD"
        "*HOLE_ID","*SAMP_TOP","*SAMP_REF","*SAMP_TYPE",
        "*GRAD_SIZE","*GRAD_PERP"
        "<UNITS>","m","","","um","%"
        "BH1","1.2","1","B","75","90"

        "**CLSS"
        "*HOLE_ID","*SAMP_TOP","*SAMP_REF","*SAMP_TYPE","*?CLSS_REM","*CLSS_LL","*CLSS_PL"
        "BH1","1.20","1","B","Made","",""
        "<CONT>","","",""," up","60","20"
        """
    assert rows(write("a.ags", text), "CLSS_REM", "uscs_symbol") == [("Made up", "CH")]
    with pytest.raises(soilrules.SoilrulesError, match="must be one AGS4"):
        soilrules.classify("a.ags").write("b.ags")
