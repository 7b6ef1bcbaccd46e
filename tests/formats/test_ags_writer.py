"""Every file here is made up."""

from pathlib import Path

import pytest
from python_ags4 import AGS4

import soilrules

TRAN = "TRAN_ISNO:X,TRAN_DATE:DT:yyyy-mm-dd,TRAN_PROD:X,TRAN_STAT:X,TRAN_AGS:X,TRAN_RECV:X"
SHORT_DICT = "DICT_TYPE:PA,DICT_GRP:X,DICT_HDNG:X,DICT_DESC:X,DICT_REM:X"


def group(name, headings, *rows):
    names, types, units = zip(*((*h.split(":"), "")[:3] for h in headings.split(",")), strict=True)
    lines = [["GROUP", name], ["HEADING", *names], ["UNIT", *units], ["TYPE", *types]]
    lines += [["DATA", *row.split(",")] for row in rows]
    return "".join(",".join(f'"{cell}"' for cell in line) + "\r\n" for line in lines) + "\r\n"


def site(top="1.00", kind="2DP", unit="m"):
    """A lean clay with 90% fines, LL 40 and PI 20."""
    keys = f"LOCA_ID:ID,SAMP_TOP:{kind}:{unit},SAMP_REF:X,SAMP_TYPE:PA,SAMP_ID:ID"
    specimen, sample = f"{keys},SPEC_REF:X,SPEC_DPTH:{kind}:{unit}", f"BH1,{top},1,B,"
    return (
        group("PROJ", "PROJ_ID:ID", "1")
        + group("TRAN", TRAN, "1,2020-01-01,Nobody,Final,4.1.1,Nobody")
        + group("TYPE", "TYPE_TYPE:X,TYPE_DESC:X", *(f"{t},A" for t in ("X", "ID", "DT", kind)))
        + group("UNIT", "UNIT_UNIT:X,UNIT_DESC:X", *(f"{u},A" for u in (unit, "mm", "%")))
        + group("ABBR", "ABBR_HDNG:X,ABBR_CODE:X,ABBR_DESC:X", "SAMP_TYPE,B,Bulk")
        + group("LOCA", "LOCA_ID:ID", "BH1")
        + group("SAMP", keys, sample)
        + group("GRAT", f"{specimen},GRAT_SIZE:X:mm,GRAT_PERP:X:%", f"{sample},G,{top},0.075,90")
        + group("LLPL", f"{specimen},LLPL_LL:X:%,LLPL_PL:X:%", f"{sample},L,{top},40,20")
        + group("LNMC", f"{specimen},LNMC_MC:X:%", f"{sample},W,{top},25")
    )


def errors(path):
    return {
        (rule, error["group"], error["desc"])
        for rule, found in AGS4.check_file(str(path)).items()
        for error in found
        if rule.startswith("AGS Format")
    }


def table(path, name="SRCL"):
    """Its units, its types, and then its rows."""
    return AGS4.AGS4_to_dataframe(path)[0][name].to_dict("records")


@pytest.mark.parametrize(("top", "kind", "unit"), [("10.00", "2DP", "ft"), ("1.125", "3DP", "m")])
def test_depths_keep_their_unit_and_type_and_join_to_specimens(write, top, kind, unit):
    soilrules.classify(write("a.ags", site(top, kind, unit).encode()), "uscs").write("b.ags")
    units, types, row = table("b.ags")
    for heading in ("SAMP_TOP", "SPEC_DPTH", "SRCL_LDEP"):
        assert (units[heading], types[heading], row[heading]) == (unit, kind, top)
    assert (row["SPEC_REF"], row["SRCL_LREF"]) == ("G", "L")
    assert errors("b.ags") <= errors("a.ags")


def test_numbers_have_typed_headings_that_survive_another_run(write):
    soilrules.classify(write("a.ags", site().encode()), "aashto,consistency").write("b.ags")
    soilrules.classify("b.ags", "consistency,uscs").write("c.ags")
    _, types, aashto, consistency, _ = table("c.ags")
    # 55 x 0.2 + 0.01 x 75 x 10 = 18.5, and (40 - 25) / 20 = 0.75.
    assert (types["SRCL_GI"], aashto["SRCL_GI"]) == ("0DP", "19")
    assert (types["SRCL_V1"], consistency["SRCL_V1"]) == ("3DP", "0.750")
    assert "SRCL_V2" not in types
    assert errors("c.ags") <= errors("a.ags")


def test_a_short_dictionary_is_widened_and_keeps_its_rows(write):
    text = site() + group("DICT", SHORT_DICT, "HEADING,LOCA,LOCA_ZZ,Made up,Kept")
    soilrules.classify(write("a.ags", text.encode()), "uscs").write("b.ags")
    own, ours = table("b.ags", "DICT")[2:4]
    assert (own["DICT_HDNG"], own["DICT_REM"], ours["DICT_PGRP"]) == ("LOCA_ZZ", "Kept", "SAMP")
    assert errors("b.ags") <= errors("a.ags")


def test_the_file_says_once_that_it_was_added_to_and_by_which_rules(write):
    amended = write("mine.yaml", "format: 1\nid: mine\nextends: uscs\ntitle: Mine\n")
    soilrules.classify(write("a.ags", site().encode()), ["uscs", str(amended)]).write("b.ags")
    soilrules.classify("b.ags", "uscs").write("c.ags")
    transmission = table("c.ags", "TRAN")[2]
    assert transmission["TRAN_REM"].count("after this file was issued") == 1
    assert transmission["TRAN_PROD"] == "Nobody"
    standings = {row["SRCL_SET"]: row["SRCL_STND"] for row in table("c.ags")[2:]}
    assert standings["uscs"] == "as shipped"
    assert "the shipped uscs" in standings["mine"]


def test_classes_under_fewer_headings_are_kept(write):
    headings = "LOCA_ID:ID,SAMP_TOP:2DP:m,SAMP_REF:X,SAMP_TYPE:PA,SAMP_ID:ID,SRCL_SET:X,SRCL_SYMB:X"
    text = site(unit="ft") + group("SRCL", headings, "BH1,1.00,1,B,,hrb,A-6")
    soilrules.classify(write("a.ags", text.encode()), "uscs").write("b.ags")
    units, _, *rows = table("b.ags")
    assert [row["SRCL_SYMB"] for row in rows] == ["A-6", "CL"]
    assert units["SAMP_TOP"] == "ft"
    assert errors("b.ags") <= errors(write("plain.ags", site(unit="ft").encode()))


def test_the_input_stands_but_for_the_remark(write):
    soilrules.classify(write("a.ags", site().encode()), "uscs,hrb").write("b.ags")
    written = iter(Path("b.ags").read_text().splitlines())
    others = site().replace(group("TRAN", TRAN, "1,2020-01-01,Nobody,Final,4.1.1,Nobody"), "")
    assert all(line in written for line in others.splitlines())


def test_samples_that_were_joined_each_get_the_class(write):
    text = site().replace('"1","B","","L"', '"2","B","","L"')
    soilrules.classify(write("a.ags", text.encode()), "uscs,hrb").write("b.ags")
    soilrules.classify("b.ags", "uscs").write("c.ags")
    rows = [(row["SRCL_SET"], row["SAMP_REF"], row["SRCL_SYMB"]) for row in table("c.ags")[2:]]
    assert rows == [
        ("hrb", "1", "A-6"),
        ("hrb", "2", "A-6"),
        ("uscs", "1", "CL"),
        ("uscs", "2", "CL"),
    ]


def test_real_files_gain_no_error(corpus, tmp_path):
    for path in (p for p in (corpus / "ags4").iterdir() if p.name[0] in "5H"):
        soilrules.classify(path).write(tmp_path / "out.ags")
        assert errors(tmp_path / "out.ags") <= errors(path)
