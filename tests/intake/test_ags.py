"""Every file here is made up, but for those of the corpus."""

import polars as pl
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
def test_a_broken_line_of_results_spoils_only_its_sample(write, broken):
    line = SITE[: SITE.index('"40","20"')].count("\n") + 1
    path = write("a.ags", SITE.replace('"40","20"', broken).encode())
    first, second = rows(path, "uscs_status", "errors")
    assert first[0] == "invalid"
    assert f"line {line}, group LLPL" in first[1]
    assert second == ("classified", None)


def test_a_broken_line_of_no_known_sample_stops_the_run(write):
    with pytest.raises(soilrules.SoilrulesError, match="line 5, group LLPL"):
        soilrules.classify(write("a.ags", llpl("A", "A,1,1,B,,,,40,20")))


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


GRADING = grat(*curve("A,1,1,B,,1,", FINE))
LIMITS = llpl("A,1,1,B,,1,,40,20")
GRAG = f"{SPECIMEN},GRAG_GRAV:X,GRAG_SAND:X,GRAG_FINE:X"


@pytest.fixture
def run(write):
    return lambda text, sets="uscs": soilrules.classify(write("a.ags", text), sets)


@pytest.fixture
def one(run):
    def only_row(text, sets="uscs"):
        [row] = run(text, sets).to_polars().to_dicts()
        return row

    return only_row


def lnmc(*rows):
    return group("LNMC", f"{SPECIMEN},LNMC_MC:X:%,LNMC_ISNT:YN", *rows)


def test_ags3_units_may_wrap(one):
    text = """\
        "**GRAD"
        "*HOLE_ID","*SAMP_TOP",
        "*GRAD_SIZE","*GRAD_PERP"
        "<UNITS>","m",
        "um","%"
        "BH1","1.2","75","90"
        """
    assert one(text)["grading"] == "0.075: 90"


@pytest.mark.parametrize(
    ("kind", "limits", "status"),
    [
        ("2SF", "130,44,82", "classified"),
        ("2SF", "250,44,210", "classified"),
        ("2SF", "130,44,70", "invalid"),
        ("2SF", "100,44,52", "invalid"),  # 96 has two figures already
        ("0DP", "130,44,82", "invalid"),
    ],
)
def test_limits_agree_to_their_declared_figures(one, kind, limits, status):
    headings = f"{SPECIMEN},LLPL_LL:{kind}:%,LLPL_PL:X:%,LLPL_PI:{kind}"
    row = one(GRADING + group("LLPL", headings, f"A,1,1,B,,1,,{limits}"))
    assert (row["uscs_status"], row["ll"]) == (status, limits.split(",")[0])


def test_a_summary_may_miss_100_by_its_rounding(one):
    assert one(group("GRAG", GRAG, "A,1,1,B,,1,,2.1,20.2,77.6") + LIMITS)["uscs_symbol"] == "CL"


@pytest.mark.parametrize(("finer", "symbol"), [(40, "CL"), (85, None)])
def test_a_summary_extends_a_curve_that_it_agrees_with(one, finer, symbol):
    text = grat(f"A,1,1,B,,1,,0.02,{finer}") + group("GRAG", GRAG, "A,1,1,B,,1,,0,30,70")
    row = one(text + LIMITS)
    assert ("0.063: 70" in row["grading"]) == bool(symbol)
    assert ("disagree with the curve" in (row["warnings"] or "")) != bool(symbol)


@pytest.mark.parametrize("second", ["2", "3"])
def test_each_of_two_limits_tests_goes_with_the_one_grading(run, second):
    text = GRADING + llpl("A,1,1,B,,2,,40,20", f"A,1,1,B,,{second},,60,20")
    assert run(text).to_polars()["uscs_symbol"].to_list() == ["CL", "CH"]


@pytest.mark.parametrize(("second", "status"), [(24, "classified"), (45, "incomplete")])
def test_two_water_contents_give_a_class_only_if_they_agree_on_it(one, second, status):
    row = one(LIMITS + lnmc("A,1,1,B,,1,,23,", f"A,1,1,B,,2,,{second},"), "consistency")
    assert row["consistency_status"] == status
    assert f"from 23 to {second}" in row["warnings"]


def test_the_natural_water_content_wins(one):
    row = one(LIMITS + lnmc("A,1,1,B,,1,,3,N", "A,1,1,B,,2,,23,Y"), "consistency")
    assert (row["w"], row["LNMC_MC"]) == ("23", "3")


def test_an_unnatural_water_content_warns_only_where_it_is_read(one):
    text = GRADING + LIMITS + lnmc("A,1,1,B,,1,,3,N")
    assert "not natural" in one(text, "consistency")["warnings"]
    assert one(text)["warnings"] is None


@pytest.mark.parametrize(("treatment", "warns"), [("3,Cement", True), ("0,", False), (",", False)])
def test_limits_of_stabilised_soil_warn(one, treatment, warns):
    headings = f"{SPECIMEN},LLPL_LL:X,LLPL_PL:X,LLPL_STAB:X,LLPL_STYP:X"
    row = one(GRADING + group("LLPL", headings, f"A,1,1,B,,1,,40,20,{treatment}"))
    assert ("stabilised" in (row["warnings"] or "")) == warns


def test_specimens_far_apart_warn(one):
    text = grat(*curve("A,1,1,C,,1,1.1", FINE))
    assert "1.4 m apart" in one(text + llpl("A,1,1,C,,2,2.5,40,20"))["warnings"]
    assert one(text + llpl("A,1,1,C,,2,1.4,40,20"))["warnings"] is None


@pytest.mark.parametrize(("unit", "dry"), [("Mg/m3", 1.5), ("kg/m3", 1500), ("kN/m3", 14.715)])
def test_densities_are_read_in_their_units(write, unit, dry):
    text = group("LDEN", f"{SPECIMEN},LDEN_DDEN:X:{unit}", f"A,1,1,B,,1,,{dry}")
    text += group("LPDN", f"{SPECIMEN},LPDN_PDEN:X:Mg/m3", "A,1,1,B,,2,,2.7")
    assert soilrules.facts(write("a.ags", text)).to_polars()["e"][0] == pytest.approx(0.8, abs=0.01)


def test_a_density_that_cannot_be_does_not_spoil_the_water_content(one):
    text = group("LDEN", f"{SPECIMEN},LDEN_DDEN:X:Mg/m3", "A,1,1,B,,2,,1.5")
    text += group("LPDN", f"{SPECIMEN},LPDN_PDEN:X", "A,1,1,B,,2,,1")
    row = one(LIMITS + lnmc("A,1,1,B,,1,,23,") + text, "consistency")
    assert row["consistency_status"] == "classified"
    assert "densities were not used" in row["warnings"]


def test_a_broken_line_spoils_only_the_sets_that_need_it(one):
    text = GRADING + LIMITS + lnmc("A,1,1,B,,1,")
    assert one(text)["uscs_symbol"] == "CL"
    assert one(text, "consistency")["consistency_status"] == "invalid"


def test_a_point_whose_key_has_slipped_spoils_the_sample_at_its_place(one):
    text = grat(*curve("A,1,1,B,,1,", FINE), "A,1,B,,1,,0.3,70") + LIMITS
    assert one(text)["uscs_status"] == "invalid"


@pytest.mark.parametrize(("again", "status"), [("20", "classified"), ("25", "invalid")])
def test_a_repeated_heading_spoils_a_sample_whose_cells_differ(one, again, status):
    limits = group(
        "LLPL", f"{SPECIMEN},LLPL_LL:X,LLPL_PL:X,LLPL_PL:X", f"A,1,1,B,,1,,40,20,{again}"
    )
    assert one(GRADING + limits)["uscs_status"] == status


def test_tests_that_are_not_read_are_noted(run):
    text = LIMITS + group("LSLT", f"{SPECIMEN},LSLT_SLIM:X", "A,1,1,B,,1,,12")
    text += group("GRAG", f"{SPECIMEN},GRAG_UC:X", "A,1,1,B,,1,,4")
    notes = " ".join(run(text).notes)
    assert "not read: LSLT" in notes
    assert "not read: GRAG_UC" in notes


def test_a_sample_has_the_stratum_that_holds_it_and_warns_if_that_is_peat(run):
    headings = "LOCA_ID:ID,GEOL_TOP:2DP:m,GEOL_BASE:2DP:m,GEOL_DESC:X"
    log = group("GEOL", headings, "A,0.00,1.00,Fibrous PEAT", "A,1.00,3.00,Peaty CLAY")
    text = log + llpl("A,0.5,1,B,,,,40,20", "A,1,2,B,,,,40,20", "A,4,3,B,,,,40,20")
    found = run(text).to_polars()
    assert found["stratum"].to_list() == ["0.00-1.00", "1.00-3.00", None]
    assert found["warnings"].str.contains("logged as peat").to_list() == [True, None, None]


def test_a_samples_description_is_read(one):
    text = group("SAMP", f"{KEYS},SAMP_DESC:X", "A,1.00,1,B,,Black PEAT") + GRADING + LIMITS
    assert "described as peat" in one(text)["warnings"]


def test_passing_425_is_an_input_and_is_not_on_the_curve(one):
    row = one(GRADING + group("LLPL", f"{SPECIMEN},LLPL_425:X:%", "A,1,1,B,,1,,77"))
    assert (row["limits_passing_425"], row["LLPL_425"]) == ("77", "77")
    assert "77" not in row["grading"]


def test_depth_keeps_its_unit(run):
    found = run(LIMITS.replace('"m"', '"ft"'))
    assert found.to_polars().select("depth", "depth_unit").row(0) == ("1", "ft")
    assert '"depth" as depth (×0.3048)' in " ".join(found.notes)


def test_real_files_are_read(corpus):
    paths = [*(corpus / "ags3").iterdir(), *(corpus / "ags4").iterdir()]
    found = {path.name[:5]: soilrules.classify(path, "uscs").to_polars() for path in paths}
    high = found["19-02"].filter(pl.col("ll").cast(pl.Float64, strict=False) >= 100)
    assert high.height >= 4
    assert "invalid" not in high["uscs_status"]
    peat = found["FINAL"].filter(location="TP10", depth="0.400")
    assert "peat" in peat["warnings"].item()


def test_a_compaction_tests_own_particle_density_is_no_conflict(write):
    points = curve("A,1,1,B,,3,", "10,1.70 12,1.78 14,1.82 16,1.78 18,1.70")
    text = group("CMPG", f"{SPECIMEN},CMPG_PDEN:X", "A,1,1,B,,3,,#2.65")
    text += group("CMPT", f"{SPECIMEN},CMPT_MC:X:%,CMPT_DDEN:X:Mg/m3", *points)
    text += group("LPDN", f"{SPECIMEN},LPDN_PDEN:X:Mg/m3", "A,1,1,B,,2,,2.72")
    assert soilrules.facts(write("a.ags", text)).to_polars()["errors"].to_list() == [None]
