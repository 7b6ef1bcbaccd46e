"""Real laboratory files. Their labels are the work of their laboratories and authors."""

import polars as pl
import pytest

import soilrules


def agreeing(frame, system, header):
    rows = frame.select(header, f"{system}_symbol", f"{system}_possible").rows()
    return sum(
        label in [symbol, *(possible or "").split("; ")]
        for label, symbol, possible in rows
        if label
    )


def test_a_compiled_table_of_226_soils(corpus):
    mapping = {"Cg": "gravel", "Cs": "sand", "Cf": "fines"}
    frame = soilrules.classify(corpus / "tables/Soil_dataset.csv", mapping=mapping).to_polars()
    assert (frame.height, agreeing(frame, "uscs", "Type")) == (226, 210)


@pytest.mark.parametrize(
    ("pattern", "rows", "labelled", "agree"),
    [
        ("tables/Geotechnical*", 1533, "USCS", 181),
        ("tables/[CU]*.csv", 225, "Soil Classification", 79),
    ],
)
def test_labelled_tables(corpus, pattern, rows, labelled, agree):
    files = sorted(corpus.glob(pattern))
    # The two files that are joined spell some sites differently, and their boreholes alike.
    mapping = {"Location": ""} if files[1:] else {}
    frame = soilrules.classify(files, join=True, mapping=mapping).to_polars()
    assert frame.height == rows
    if "passing200" in frame.columns:
        frame = frame.drop_nulls("passing200")
    # Labels are not held against values that are impossible.
    invalid = frame.filter(uscs_status="invalid")[labelled].count()
    assert agree - invalid <= agreeing(frame, "uscs", labelled) <= agree


def test_workbooks_without_uscs_labels(corpus):
    assert len(soilrules.classify(corpus / "tables/LabResults.xlsx")) == 10
    assert len(soilrules.classify(corpus / "tables/mesonet_QC_data.xlsx")) == 320


@pytest.mark.parametrize(
    ("pattern", "gradings", "limits"),
    [
        ("19-0217*", 141, 166),
        ("541241b*", 47, 49),
        ("Dock*", 64, 42),
        ("Hind*", 4, 11),
        ("Wigan*", 62, 35),
    ],
)
def test_every_test_in_an_ags4_file_comes_out(corpus, pattern, gradings, limits):
    """The counts are of samples in GRAG and LLPL, as python-ags4 reads them."""
    frame = soilrules.classify(list(corpus.glob(f"ags4/{pattern}"))).to_polars()
    assert (frame["grading"].count(), frame.select(pl.coalesce("ll", "pl")).count().item()) == (
        gradings,
        limits,
    )


def test_hrb_gives_ohios_own_groups_and_indexes(corpus):
    frame = soilrules.classify(sorted(corpus.glob("diggs/6003*")), "hrb").to_polars()
    assert frame.height == 22
    assert frame["hrb_symbol"].equals(frame["lab_classification"].str.strip_chars_end("ab"))
    assert frame["hrb_group_index"].equals(frame["lab_group_index"].cast(int))


def test_the_ohio_variant_gives_the_laboratorys_own_labels(corpus, site):
    files, ohio = sorted(corpus.glob("diggs/6003*")), site.with_name("ohio.yaml")
    frame = soilrules.classify(files, ohio).to_polars()
    assert frame["ohio_symbol"].equals(frame["lab_classification"])
    assert frame["ohio_group_index"].equals(frame["lab_group_index"].cast(int))


def test_cup_readings_give_their_authors_liquid_limits(corpus, write):
    cup = corpus / "raw/experiment-1-liquid_limit_raw_data.csv"
    unrounded = write("unrounded.yaml", "settings: {limit_decimals: 9}")
    ours = soilrules.facts(
        cup, mapping={"expt_mix_num": "sample"}, vocabulary=unrounded
    ).to_polars()
    theirs = pl.read_csv(corpus / "raw/part_I_atterberg_limits.csv", infer_schema=False)
    theirs = theirs.filter(pl.col("test_type") == "LL", pl.col("water_content") != "-")
    pairs = ours.join(theirs, left_on="expt_mix_num", right_on="sample_name")
    pairs = pairs.unique("expt_mix_num")
    assert pairs.height == 33
    assert pairs["ll"].to_list() == pytest.approx(
        (100 * pairs["water_content"].cast(float)).to_list()
    )


def test_usda_against_the_kansas_labels(corpus):
    results = soilrules.classify(corpus / "tables/mesonet_QC_data.xlsx", "usda")
    frame = results.to_polars().drop_nulls("sand")
    assert (frame.height, (frame["usda_symbol"] == frame["textural_class"]).sum()) == (160, 158)


def test_bscs_against_a_laboratorys_chart_classes(corpus):
    frame = soilrules.classify(corpus / "ags4/541241b_v2.ags", "bscs").to_polars()
    words = (
        frame["LLPL_REM"]
        .str.to_lowercase()
        .str.extract_groups(r"^(clay|silt) with (\w)")
        .struct.unnest()
    )
    theirs = words["1"].replace({"clay": "C", "silt": "M"}) + words["2"].str.to_uppercase()
    assert (theirs.count(), (theirs == frame["bscs_chart_class"]).sum()) == (34, 32)


def test_compaction_peaks_are_near_the_laboratories_own(corpus):
    frame = (
        soilrules.facts(sorted(corpus.glob("ags4/[5D]*"))).to_polars().drop_nulls("max_dry_density")
    )
    assert frame.height == 8
    assert (frame["max_dry_density"] - frame["CMPG_MAXD"].cast(float)).abs().le(0.01).sum() == 7
