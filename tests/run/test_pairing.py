"""Borrowing a test from a near sample. All values are made up."""

import io
import random
import zipfile
from fractions import Fraction

import polars as pl
import pytest

import soilrules
from soilrules.formats import parts
from soilrules.run import pairing_hint

HEAD = "sample,location,depth,gravel,fines,ll,pl\n"
PAIR = HEAD + "A,BH1,0.8,0,30,,\nB,BH1,1.3,,,35,15\n"


@pytest.fixture
def run(write):
    def rows(text, within=0.5, systems="uscs", **options):
        results = soilrules.classify(write("in.csv", text), systems, pair_within=within, **options)
        return results.to_polars().to_dict(as_series=False)

    return rows


def test_both_halves_get_the_class_and_keep_their_cells(run):
    rows = run(PAIR)
    assert rows["uscs_symbol"] == ["SC", "SC"]
    assert rows["uscs_rests_on"] == [
        "the limits of sample B, 0.5 m away",
        "the grading of sample A, 0.5 m away",
    ]
    assert rows["ll"][0] is None
    assert rows["fines"][1] is None
    assert run(PAIR, 0.499)["uscs_symbol"] == [None, None]


@pytest.mark.parametrize(
    ("header", "one", "other", "metres"),
    [
        ("depth (ft)", "10", "11.5", "0.4572"),
        ("depth (ft)", "10", "11.7", None),
        ("depth (cm)", "100", "130", "0.3"),
        ("depth", "1.0-1.5", "0.6", "0.4"),
        ("depth", "1.0 - 1.5", "1.6", None),
        ("depth", "1.0 to 1.5 m", '"1,2"', "0.2"),
        ("depth", "10-12 ft", "11'", "0.3048"),
        ("depth", "1 ft 6", "1", None),
        ("depth", "1 fathom", "1", None),
        ("depth", "nan", "inf", None),
    ],
)
def test_depths_keep_their_unit_and_a_range_is_its_top(run, header, one, other, metres):
    rows = run(HEAD.replace("depth", header) + f"A,BH1,{one},0,30,,\nB,BH1,{other},,,35,15\n")
    assert rows["uscs_rests_on"][0] == (metres and f"the limits of sample B, {metres} m away")


def test_equally_near_samples_must_agree(run):
    text = "sample,location,depth,gravel,fines,ll,pl,pi\nA,H,1,0,30,,,\nB,H,0.8,,,35,15,\n"
    assert run(text + "C,H,1.2,,,35,,20\n")["uscs_symbol"][0] == "SC"
    rows = run(text + "C,H,1.2,,,35,30,\n")
    assert rows["uscs_symbol"][0] is None
    assert "sample B and sample C are both 0.2 m away and disagree" in rows["warnings"][0]


def test_a_test_is_borrowed_whole(run):
    rows = run(
        "location,depth,gravel,fines,cu,cc,ll,pl,ll_oven_dried\n"
        "1,1,0,30,,,,,\n1,1,,,,,,NP,\n2,1,0,90,,,,,\n2,1,,,,,60,25,30\n"
        "3,1,,,,,35,15,\n3,1,0,8,8,2,,,\n"
    )
    assert rows["uscs_symbol"] == ["SM", "SM", "OH", "OH", "SW-SC", "SW-SC"]


def test_a_curve_with_its_own_sizes_is_borrowed(run):
    rows = run("location,depth,grading,ll,pl\nH,1,0.075:30; 4.75:100,,\nH,1.1,,35,15\n")
    assert rows["uscs_symbol"] == ["SC", "SC"]


@pytest.mark.parametrize("own", ["0,30,4O,,", "0,30,35,,", ",,,,20"])
def test_a_bad_cell_half_a_test_or_a_water_content_borrows_nothing(run, own):
    rows = run(f"location,depth,gravel,fines,ll,pl,w\nH,1,{own}\nH,1.1,0,30,35,15,\n")
    assert rows["uscs_symbol"] == [None, "SC"]
    assert rows["uscs_rests_on"] == [None, None]


def test_peat_lends_nothing(run):
    rows = run("location,depth,gravel,fines,ll,pl,peat\nH,1,0,30,,,\nH,1.1,,,300,150,yes\n")
    assert rows["uscs_symbol"][0] is None


def test_only_a_set_that_used_the_test_rests_on_it(run):
    text = "location,depth,sand,silt,clay,ll,pl\nH,1,40,40,20,,\nH,1.1,,,,35,15\n"
    for systems in ("usda", "usda,aashto"):
        rows = run(text, systems=systems, scale="usda")
        assert rows["usda_rests_on"] == [None, "the grading of row 1, 0.1 m away"]


def test_a_chart_class_from_borrowed_limits_rests_on_them(run):
    rows = run("location,depth,gravel,fines,cu,cc,ll,pl\nH,1,0,2,2,1,,\nH,1.1,,,,,35,15\n")
    assert (rows["uscs_symbol"][0], rows["uscs_chart_class"][0]) == ("SP", "CL")
    assert rows["uscs_rests_on"][0] == "the limits of row 2, 0.1 m away"


def test_stacked_files_keep_their_holes_apart(write):
    files = [write("a.csv", HEAD + "A,BH1,1,0,30,,\n"), write("b.csv", HEAD + "B,BH1,1,,,35,15\n")]
    results = soilrules.classify(files, "uscs", pair_within=0.5).to_polars()
    assert results["uscs_symbol"].to_list() == [None, None]


def test_a_note_says_why_nothing_pairs(cli, write):
    name = write("in.csv", "depth,gravel,fines,ll,pl\n1,0,30,,\n1,,,35,15\n")
    assert "no column gives the location" in cli("classify", name, "--pair-within", 1).err
    name = write("in.csv", HEAD + "A,,1,0,30,,\nB,,1,,,35,15\n")
    assert "can be read: 2 samples" in cli("classify", name, "--pair-within", 1).err


@pytest.mark.parametrize("distance", [-0.1, float("nan"), float("inf"), "near", True])
def test_what_is_no_distance_is_refused(run, distance):
    with pytest.raises(soilrules.SoilrulesError, match="not a distance"):
        run(PAIR, distance)


def test_margins_move_the_borrowed_values(run):
    rows = run(HEAD + "A,BH1,1,0,90,,\nB,BH1,1.1,,,49,20\n", margins=True)
    assert rows["uscs_borderline"] == ["CH", "CH"]


def test_a_record_holds_what_was_read_and_replays_the_pairing(cli, write):
    cli("classify", write("in.csv", PAIR), "-s", "uscs", "--pair-within", 0.5, "--record", "r.zip")
    stored = pl.read_parquet(io.BytesIO(zipfile.ZipFile("r.zip").read("measurements.parquet")))
    assert stored["ll"].is_nan().to_list() == [True, False]
    assert "every sample comes out as recorded" in cli("verify", "r.zip").out
    for source in (["r.zip"], ["in.csv", "--pair-within", 0.5]):
        told = cli("explain", *source, "A").out
        assert "LL, borrowed from sample B" in told
        assert "Nearest other class" in told
    assert cli("report", "r.zip", "-o", "out.html").code == 0
    assert cli("explain", "r.zip", "A", "--pair-within", 1).code == 2


def test_the_summary_counts_what_pairing_would_decide(cli, write):
    name = write("in.csv", PAIR + "C,BH1,9,0,30,,\n")
    assert "--pair-within 0.5 would decide 2 more samples" in cli("classify", name).out
    assert "would decide" not in cli("classify", name, "--pair-within", 0.1).out
    assert "would decide" not in cli("classify", write("in.csv", PAIR.replace("1.3", "2"))).out


def test_a_long_table_is_counted_in_some_whole_holes(cli, write, monkeypatch):
    monkeypatch.setattr(pairing_hint, "MOST_ROWS", 3)
    name = write("in.csv", PAIR + "C,BH2,1,0,30,,\nD,BH2,1,,,35,15\n")
    assert "would decide at least 2 more samples" in cli("classify", name).out


def test_a_long_file_is_paired_whole_and_gets_no_hint_in_parts(cli, write, monkeypatch):
    monkeypatch.setattr(parts, "is_long", lambda path: True)
    tally = soilrules.stream(write("in.csv", PAIR), "out.csv", "uscs", pair_within=0.5)
    assert tally.statuses == {"uscs": {"classified": 2}}
    assert "would decide" not in cli("classify", "in.csv", "-o", "out.csv").err


def lender_by_brute_force(own, samples, within):
    if (own["fines"] is None) == (own["ll"] is None):
        return None
    test = "ll" if own["ll"] is None else "fines"
    hole = [s for s in samples if s["location"] == own["location"]]

    def gap(other):
        return abs(Fraction(other["depth"]) - Fraction(own["depth"]))

    def is_parted(other):
        top, base = sorted(Fraction(s["depth"]) for s in (own, other))
        between = (s for s in hole if top <= Fraction(s["depth"]) < base)
        return any(s["stratum"] not in (None, own["stratum"]) for s in between)

    able = [
        s
        for s in hole
        if s[test] is not None and s["fines"] != 130 and gap(s) <= within
        if s["stratum"] == own["stratum"] and not is_parted(s)
    ]
    nearest = [s for s in able if gap(s) == min(map(gap, able))]
    if len({s[test] for s in nearest}) != 1:
        return None
    return min(nearest, key=lambda s: Fraction(s["depth"]))


@pytest.mark.parametrize("seed", range(4))
def test_pairing_agrees_with_a_search_of_every_pair(seed, monkeypatch):
    monkeypatch.setattr("soilrules.run.run.BLOCK_ROWS", 128)
    pick, samples = random.Random(seed).choice, []
    for k in range(400):
        fines, ll = pick([None, None, None, 30, 30, 90, 130]), pick([None, None, 35, 60])
        samples.append(
            {
                "sample": f"S{k}",
                "location": f"BH{pick(range(25))}",
                "depth": str(pick(range(30)) / 10),
                "stratum": pick([None, "upper", "upper", "upper", "lower"]) if seed % 2 else None,
                "gravel": fines and 0,
                "fines": fines,
                "ll": ll,
                "pl": ll and 15,
            }
        )
    results = soilrules.classify(samples, "uscs", pair_within=0.3).to_polars()
    classes = {(30, 35): "SC", (30, 60): "SC", (90, 35): "CL", (90, 60): "CH"}
    assert results["uscs_rests_on"].count() > 20
    for own, row in zip(samples, results.to_dicts(), strict=True):
        lender = lender_by_brute_force(own, samples, Fraction("0.3"))
        if lender is None or own["fines"] == 130:
            assert row["uscs_rests_on"] is None
        else:
            assert f"of sample {lender['sample']}," in row["uscs_rests_on"]
            soil = own["fines"] or lender["fines"], own["ll"] or lender["ll"]
            assert row["uscs_symbol"] == classes[soil]
