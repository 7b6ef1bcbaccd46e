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
    frame = soilrules.classify(sorted(corpus.glob(pattern)), join=True).to_polars()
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
