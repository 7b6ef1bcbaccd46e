"""The worked cases are published ones. The other readings are made up."""

from pathlib import Path

import pytest

import soilrules

CUP = "sample,blows,w\nA,31,23.06\nA,29,24.43\nA,20,27.39\nA,14,30.69\n"
SIEVES = "sample,sieve,retained_g\n" + "".join(
    f"A,{sieve},{mass}\n"
    for sieve, mass in zip(
        ["3/4 in", "9.5 mm", "No. 4", "No. 10", "#40", "150 µm", "No. 200", "Pan"],
        [0, 158, 308, 608, 652, 224, 42, 8],
        strict=True,
    )
)
HYDROMETER = (
    "sample,time_min,reading,temperature_c,hydrometer,specimen_mass_g,gs,zero_correction\n"
    "A,2,33,23,152H,50,2.65,1.3\nA,60,20,,,,,\n"
)


@pytest.fixture
def facts(write):
    def of(*texts, **options):
        paths = [write(f"{k}.csv", text) for k, text in enumerate(texts)]
        return soilrules.facts(paths, **options).to_polars().row(0, named=True)

    return of


def curve(row):
    points = (point.split(": ") for point in row["grading (from readings)"].split("; "))
    return {float(size): float(passing) for size, passing in points}


def test_sieve_masses_give_the_curve_and_the_class(facts):
    row = facts(SIEVES)
    assert list(curve(row).values()) == pytest.approx([0.4, 2.5, 13.7, 46.3, 76.7, 92.1, 100])
    sizes = [row[name] for name in ("d10", "d30", "d60", "cc")]
    assert sizes == pytest.approx([0.301, 0.922, 2.953, 0.955], abs=5e-4)
    result = soilrules.classify("0.csv")["A"]["uscs"]
    assert result.symbol == "SP"
    assert "4.75 mm holds 308 g and passes 76.7%" in result.explain()


def test_a_washed_sample_is_held_against_its_mass_before_washing(facts):
    text = (
        "size_mm,retained_g,total_dry_mass_g,washed_mass_g\n2,50,500,200\n0.075,145,,\npan,{},,\n"
    )
    row = facts(text.format(3))
    assert (curve(row), row["warnings"]) == ({0.075: 61, 2: 90}, None)
    assert "sieving lost 1.5%" in facts(text.format(2))["warnings"]


def test_a_split_sample_is_scaled_by_what_passed_the_split(facts):
    samples = "sample,total_dry_mass_g,split_size_mm,split_mass_g\nA,5000,4.75,300\n"
    sieves = (
        "sample,size_mm,retained_g\nA,19,500\nA,4.75,1500\nA,0.425,150\nA,0.075,120\nA,pan,30\n"
    )
    assert curve(facts(samples, sieves)) == {0.075: 6, 0.425: 30, 4.75: 60, 19: 90}


def test_the_152h_hydrometer(facts):
    points = curve(facts(HYDROMETER))
    assert list(points) == pytest.approx([0.00613, 0.0307], rel=1e-3)
    assert list(points.values()) == pytest.approx([37.4, 63.4])


@pytest.mark.parametrize(
    ("kind", "reading", "meniscus", "calibration"),
    [
        ("151H", "1.020", "0.0005", ","),
        ("151H", "20", "0.5", ","),
        ("density", "20", "0.5", "16.295,0.2645"),
    ],
)
def test_hydrometers_that_read_density(facts, kind, reading, meniscus, calibration):
    text = (
        "time_min,reading,meniscus_correction,temperature_c,hydrometer,specimen_mass_g,gs,"
        f"depth_at_zero_cm,depth_per_division_cm\n2,{reading},{meniscus},23,{kind},50,2.65,{calibration}\n"
    )
    [(size, passing)] = curve(facts(text)).items()
    assert size == pytest.approx(0.01315 * ((16.295 - 0.2645 * 20.5) / 2) ** 0.5, rel=1e-3)
    assert passing == pytest.approx(100 * 2.65 * 20.5 / (50 * 1.65))


def test_a_hydrometers_specimen_is_placed_on_the_sieves_curve(facts):
    sieves = "sample,size_mm,retained_g\nA,2,20\nA,0.075,20\nA,pan,60\n"
    row = facts("sample,specimen_size_mm\nA,2\n", HYDROMETER, sieves)
    assert sorted(curve(row).values()) == pytest.approx([0.8 * 37.4, 0.8 * 63.4, 60, 80])


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        (CUP, "ll", 25.39),
        ("blows,w\n22,40\n", "ll", 40 * (22 / 25) ** 0.121),
        ("blows,w,one_point_exponent\n22,40,0.068\n", "ll", 40 * (22 / 25) ** 0.068),
        ("penetration_mm,w\n16.1,50.0\n17.6,52.1\n19.3,54.1\n21.3,57.0\n22.6,58.2\n", "ll", 55.07),
        ("static_penetration_mm,w\n22,40\n", "ll", 40 + 0.01 * 3 * 55),
        ("test,w\nPL,19\nPL,20\nw,30\n", "pl", 19.5),
        ("test,blows,w\nLiquid limit,25,40\nPL,,19\n,,20\n", "pi", 20.5),
        (
            "Sieve No,Opening (mm),Mass retained (g)\n200,0.075,90\nPan,-,10\nTotal,,100\n",
            "fines",
            10,
        ),
        ("test,w\nPL,NP\n", "pi", 0),
        ("sample,tare_g,wet_mass_g,dry_mass_g\nA,10,35,30\nA,10,36,30\n", "w", 27.5),
    ],
)
def test_limits_and_water_contents(facts, write, text, name, value):
    decimals = write("decimals.yaml", "settings: {limit_decimals: 4}")
    assert facts(text, vocabulary=decimals)[name] == pytest.approx(value, abs=0.005)


def test_a_compaction_peak_and_relative_compaction(facts):
    points = "".join(f"A,{w},{1.8 - 0.004 * (w - 14.5) ** 2}\n" for w in (16, 10, 13, 20))
    row = facts("sample,dry_density,gs\nA,1.71,2.5\n", f"sample,w,dry_density\n{points}")
    found = [
        row[name] for name in ("optimum_water_content", "max_dry_density", "relative_compaction")
    ]
    assert found == pytest.approx([14.5, 1.8, 95])
    assert (
        row["warnings"] == "compaction points at w = 16%, 20% lie above zero air voids (check Gs)"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("blows,w\n30,20\n20,25\n", "too few points: a flow curve needs 3"),
        ("blows,w\n35,30\n25,25\n15,20\n", "does not fall as the blows rise"),
        ("blows,w\n25,30\n25,25\n25,20\n", "does not fall as the blows rise"),
        ("blows,w\n35,30\n", "out of range for the one-point method, 20 to 30"),
        (CUP.replace("29,", "2g,"), "\"blows\" = '2g': cannot read it"),
        (CUP.replace("24.43", ""), "a trial has no water content"),
        ("penetration_mm,w\n18,50\n22,55\n", "a cone line needs 3"),
        ("test,tare_g,wet_mass_g,dry_mass_g\nPL,10,20,25\n", "which no soil has"),
        ("test,w\nPL,20\nPL,NP\n", "one trial is NP"),
        (
            HYDROMETER.replace(",33,", ",1.02,").replace(",20,", ",1.01,").replace(",1.3", ",0"),
            "read as densities",
        ),
        ("test,w\nPI,20\n", "it must be w, LL"),
        (SIEVES.replace("A,Pan,8\n", ""), "the whole mass is not known"),
        (SIEVES + "A,#4,1\n", "is there twice"),
        (SIEVES.replace("#40", "fine"), "cannot read the sieve 'fine'"),
        ("size_mm,retained_g,total_dry_mass_g\n2,60,100\n0.075,90,\n", "hold more than was put"),
        (HYDROMETER.replace("152H", ""), "give the hydrometer"),
        (HYDROMETER.replace("2.65", ""), "needs gs"),
        (HYDROMETER.replace("33,23,152H", "25,23,density"), "effective_depth_cm"),
        ("sample,w,dry_density\nA,10,1.6\nA,12,1.7\nA,14,1.8\n", "the peak is not bracketed"),
        ("sample,w,dry_density\nA,10,1.6\nA,12,1.7\n", "a compaction curve needs 3"),
    ],
)
def test_readings_that_give_no_value_say_why(facts, text, message):
    assert message in facts(text)["errors"]


def test_readings_attach_to_their_samples_and_a_fault_spoils_only_what_reads_it(cli, write):
    paths = [
        write("cup.csv", CUP + "B,35,30\nZ,25,40\n"),
        write("samples.csv", "Sample,fines,PL\nA,90,15\nB,90,15\nC,90,NP\n"),
    ]
    results = soilrules.classify(paths, "uscs,particle_size")
    assert results.to_polars().select("Sample", "uscs_symbol", "uscs_status").rows() == [
        ("A", "CL", "classified"),
        ("B", None, "invalid"),
        ("C", "ML", "classified"),
        ("Z", None, "incomplete"),
    ]
    assert results["B"]["particle_size"].errors == []
    assert "Only in cup.csv: sample Z." in results.notes
    assert "31 blows at 23.06%" in results["A"]["uscs"].explain()
    results.write("out.csv")
    assert [s["uscs"].status for s in soilrules.classify("out.csv")][:2] == [
        "classified",
        "invalid",
    ]


def test_a_given_limit_wins_over_its_readings_with_a_warning(facts):
    row = facts("sample,ll\nA,30\n", CUP)
    assert (row["ll"], "its readings make it 25.3" in row["warnings"]) == (30, True)


def test_the_blows_of_a_penetration_test_are_not_cup_readings(facts):
    assert facts("sample,Blow count,w,fines\nA,25,30,60\n")["ll"] is None
    with pytest.raises(soilrules.SoilrulesError, match="--map 'Blows=blows' for the cup"):
        facts("sample,depth,Blows,w\nA,1.5,25,30\n")


def test_trials_far_apart_draw_a_warning(facts):
    assert "run from 20 to 35" in facts("test,w\nPL,20\nPL,35\n")["warnings"]


def test_the_example_workbook_is_reduced_and_printed(cli, site):
    book = site.with_name("readings.xlsx")
    assert soilrules.classify(book).to_polars()["uscs_symbol"].to_list() == ["CL", "SW", "CH"]
    assert "relative_compaction" in cli("facts", book).out


def test_facts_are_saved_and_a_bad_value_empties_only_its_own(cli, write):
    ran = cli("facts", write("a.csv", "ll,pl,gravel,fines\n4O,20,10,30\n"), "-o", "b.xlsx")
    assert (ran.code, Path("b.xlsx").exists()) == (1, True)
    assert soilrules.facts("a.csv").to_polars().select("sand", "pi").row(0) == (60, None)


def test_limits_are_reported_whole_and_the_working_keeps_the_decimals(facts):
    trials = "sample,test,blows,w\nA,LL,25,49.5\nA,PL,,22.4\nA,w,,30.4\n"
    row = facts("sample,fines\nA,90\n", trials)
    assert [row[name] for name in ("ll", "pl", "pi", "w")] == [50, 22, 28, 30.4]
    result = soilrules.classify(["0.csv", "1.csv"])["A"]["uscs"]
    assert result.symbol == "CH"
    assert "LL 49.5%, reported as 50, is" in result.explain()


def test_a_typed_limit_beside_readings_is_not_rounded(facts):
    row = facts("sample,pl\nA,12.4\n", CUP)
    assert (row["ll"], row["pl"]) == (25, 12.4)


def test_limits_cannot_be_reported_to_half_a_decimal(facts, write):
    with pytest.raises(soilrules.SoilrulesError, match="limit_decimals must be a whole number"):
        facts(CUP, vocabulary=write("half.yaml", "settings: {limit_decimals: 0.5}"))
