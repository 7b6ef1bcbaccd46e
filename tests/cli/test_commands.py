import csv
import io
import json
from pathlib import Path

import pytest

SITE = ["CL", "CH", "SC", "SW-SM", "CL-ML", None, "SP", "GW"]


def test_the_table_shows_classes_needs_and_a_summary(cli, site):
    ran = cli("classify", site)
    assert ran.code == 0
    for text in (
        "A-7-6(39)",
        "SC / SC-SM / SM",
        "needs the Atterberg limits",
        "7 classified, 1 incomplete",
    ):
        assert text in ran.out
    assert '"Liquid Limit (%)" as ll' in ran.err


@pytest.mark.parametrize(
    ("form", "parse"),
    [
        ("csv", lambda text: csv.DictReader(io.StringIO(text))),
        ("json", json.loads),
        ("jsonl", lambda text: map(json.loads, text.splitlines())),
    ],
)
def test_each_format_is_printed_and_saved_alike(cli, site, tmp_path, form, parse):
    printed = cli("classify", site, "--format", form).out
    assert [row["uscs_symbol"] or None for row in parse(printed)] == SITE
    assert cli("classify", site, "-o", tmp_path / f"out.{form}").out == ""
    assert (tmp_path / f"out.{form}").read_text() == printed


def test_exit_codes(cli, site, write):
    assert cli("classify", site, "--strict").code == 1
    ran = cli("classify", write("bad.csv", "sample,fines,LL (%),PL\nBH1-3,60,4O,20\nB,90,40,20\n"))
    assert ran.code == 1
    assert "bad.csv, sample BH1-3, column \"LL (%)\" = '4O': cannot read it" in ran.out
    assert "Lean clay" in ran.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["classify", "gone.csv"], "gone.csv: cannot read it"),
        (["classify", "a.csv", "-s", "usc"], "Did you mean 'uscs'"),
        (["classify", "a.csv", "--map", "Cff=fines"], "has no column \"Cff\". Did you mean 'Cf'"),
        (["classify", "a.csv", "--map", "Cf=finse"], "Did you mean 'fines'"),
        (["classify", "a.csv", "--map", "Cf"], "write it as 'HEADER=input'"),
        (["classify", "a.csv", "-o", "a.csv"], "never overwritten"),
        (["classify", "a.csv", "-o", "a.doc"], "must end in one of"),
        (["classify", "a.csv", "-o", "no/such/out.csv"], "cannot write it"),
        (["explain", "a.csv", "Z9"], "has no sample 'Z9'"),
        (["explain", "a.csv"], "name a file and a sample"),
        (["rules", "show", "gone.yaml"], "no such file"),
    ],
)
def test_what_cannot_run_exits_2_with_a_message(cli, write, arguments, message):
    write("a.csv", "sample,Cf,ll\nA,60,40\n")
    ran = cli(*arguments)
    assert (ran.code, ran.out) == (2, "")
    assert message in ran.err
    assert Path("a.csv").read_text() == "sample,Cf,ll\nA,60,40\n"


def test_a_users_text_cannot_style_or_steer_the_terminal(cli, write):
    path = write("a.csv", "sample,fines,pi\n[red]x\x1b[2J:smile:,60,200%%\n")
    for ran in (cli("classify", path), cli("explain", path, "row 1")):
        assert "[red]x\\x1b[2J:smile:" in ran.out
        assert "\x1b" not in ran.out + ran.err


def test_a_users_rule_set_runs_and_its_failing_example_is_reported(cli, site, fill, write):
    ran = cli("classify", site, "-s", fill, "--format", "json")
    assert [row["fill_symbol"] for row in json.loads(ran.out)][1:3] == ["REJECT", "OK"]
    edited = write("fill.yaml", fill.read_text().replace("value: 35", "value: 30"))
    assert "fails its example 'A soil on both limits" in cli("classify", site, "-s", edited).err


def test_explain_takes_a_sample_or_values(cli, site):
    assert "Why not CL?" in cli("explain", site, "BH1-3", "--why-not", "CL").out
    ran = cli("explain", "fines=86", "ll=70", "pi=32", "-s", "aashto,hrb", "--format", "json")
    assert [told["class"] for told in json.loads(ran.out)] == ["A-7-5(33)", "A-7-5(20)"]


def test_rules_are_listed_and_laid_out(cli):
    assert "Unified Soil Classification System" in cli("rules", "list").out
    shown = cli("rules", "show", "uscs").out
    assert "Where do the fines plot on the plasticity chart?" in shown
    assert "4 ≤ PI ≤ 7 and PI ≥ A-line" in shown
