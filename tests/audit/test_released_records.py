"""Records of made-up data, as releases wrote them. Never make one again: add another."""

import json
import shutil
import zipfile
from pathlib import Path

import polars as pl
import pytest

import soilrules
from soilrules.audit import archive
from soilrules.formats.source import Source
from soilrules.rulebook import vocabulary
from soilrules.run.block import Block

FOLDER = Path(__file__).parents[1] / "records"
TABLE = FOLDER / "format-1-csv.zip"
each_record = pytest.mark.parametrize("path", sorted(FOLDER.glob("*.zip")), ids=lambda p: p.stem)


def rows_of(path):
    with zipfile.ZipFile(path) as record:
        return [json.loads(line) for line in record.read("results.jsonl").splitlines()]


@pytest.fixture
def as_if_recorded(write):
    """An intact record that holds other rows or parts, as if its release had behaved otherwise."""

    def make(path, rows=None, parts=()):
        content = archive.unpack(Source.open(path)).parts | dict(parts)
        if rows is not None:
            content["results.jsonl"] = "".join(json.dumps(row) + "\n" for row in rows).encode()
        with Path("other.zip").open("wb") as file:
            archive.pack(content, file)
        return "other.zip"

    return make


@pytest.fixture
def later_release(tmp_path, monkeypatch):
    """One with another result column, vocabulary key and header spelling."""
    shutil.copytree(vocabulary.SHIPPED / "vocabulary", tmp_path / "rules" / "vocabulary")
    (tmp_path / "rules" / "vocabulary" / "zz.yaml").write_text(
        "novelty: 3\ninputs: {sample: {headers: [Kennung]}, gs: {headers: [Type]}}"
    )

    class Later(vocabulary.Vocabulary):
        novelty: int

    results = Block.results
    monkeypatch.setattr(Block, "results", lambda *a: results(*a).with_columns(novel=pl.lit("x")))
    monkeypatch.setattr(vocabulary, "Vocabulary", Later)
    monkeypatch.setattr(vocabulary, "SHIPPED", tmp_path / "rules")
    later = vocabulary.shipped_vocabulary.__wrapped__()
    monkeypatch.setattr(vocabulary, "shipped_vocabulary", lambda: later)


@each_record
def test_it_is_intact_and_reproduced(path):
    found = soilrules.verify(path)
    assert (found.intact, found.reproduced, found.problems) == (True, True, [])


@each_record
def test_it_verifies_under_a_release_that_adds_things(path, later_release):
    found = soilrules.verify(path)
    assert found.problems == []
    assert any("adds the columns" in note and "novel" in note for note in found.notes)


@each_record
def test_a_changed_class_does_not_verify(cli, path, as_if_recorded):
    rows = rows_of(path)
    column = next(name for name in rows[0] if name.endswith("_symbol"))
    ours, rows[0][column] = rows[0][column], "GP"
    ran = cli("verify", as_if_recorded(path, rows))
    assert ran.code == 1
    assert "Intact: yes" in ran.out
    assert f"{column} was 'GP' and is now '{ours}' (recorded by soilrules 0." in ran.out


@each_record
@pytest.mark.parametrize("ending", ["jsonl", "xlsx", "html"])
def test_it_is_reported_as_recorded(cli, write, path, ending):
    assert cli("report", path, "-o", f"out.{ending}").code == 0
    if ending == "jsonl":
        lines = Path("out.jsonl").read_text().splitlines()
        assert [list(json.loads(line).items()) for line in lines] == [
            list(row.items()) for row in rows_of(path)
        ]


def test_the_classes_of_a_recorded_ags_file_can_be_added_to_it(cli, write):
    assert cli("report", FOLDER / "format-1-ags4.zip", "-o", "out.ags").code == 0
    assert '"classified","CL"' in Path("out.ags").read_text()


def test_samples_are_matched_by_what_they_are_and_not_by_position(cli, as_if_recorded):
    record = as_if_recorded(TABLE, rows_of(TABLE)[::-1][:-1])
    ran = cli("verify", record)
    assert (ran.code, "not in the record: sample A" in ran.out) == (0, True)
    assert "MH · Elastic silt" in cli("explain", record, "row 1").out


@pytest.mark.parametrize(
    ("row", "cells", "note"),
    [
        (0, {"uscs_symbol": None, "uscs_status": "incomplete"}, "uscs_symbol is now decided"),
        (2, {"uscs_possible": "GC; SC; SC-SM; SM"}, "uscs_possible differs for sample C"),
        (3, {"errors": "other words"}, "errors are worded otherwise"),
    ],
)
def test_what_leaves_every_recorded_class_standing_is_a_note(cli, as_if_recorded, row, cells, note):
    rows = rows_of(TABLE)
    rows[row] |= cells
    ran = cli("verify", as_if_recorded(TABLE, rows))
    assert (ran.code, note in ran.out) == (0, True)


def test_a_classified_sample_that_is_no_longer_read_fails(cli, as_if_recorded):
    rows = rows_of(TABLE)
    record = as_if_recorded(TABLE, [*rows, rows[0] | {"Sample": "Z", "Depth": "9"}])
    assert "sample Z is no longer read" in soilrules.verify(record).problems[0]
    assert "the sample is no longer read" in cli("explain", record, "Z").out


def test_a_class_that_is_not_reproduced_is_explained_as_it_was_recorded(cli, as_if_recorded):
    rows = rows_of(TABLE)
    trace = rows[0]["uscs_trace"].replace("fines_type.clay", "fines_type.silt")
    rows[0] |= {"uscs_symbol": "SM", "uscs_name": "Silty sand", "uscs_trace": trace}
    record = as_if_recorded(TABLE, rows)
    told = cli("explain", record, "A").out.split("─")[0]
    assert "SM · Silty sand" in told
    assert "uscs_symbol was 'SM' and is now 'SC'" in told
    assert ("rule fines_type.silt]" in told, "rule fines_type.clay]" in told) == (True, False)
    assert cli("report", record, "-o", "out.html").code == 0
    assert "does not reproduce it" in Path("out.html").read_text()


def test_a_record_opens_though_its_input_is_now_refused(cli, as_if_recorded):
    record = as_if_recorded(TABLE, parts={"inputs/1.csv": b"nothing,known\n1,2\n"})
    found = soilrules.verify(record)
    assert (found.intact, found.reproduced) == (True, False)
    assert "CL · Lean clay" in cli("explain", record, "B").out
    assert cli("report", record, "-o", "out.xlsx").code == 0


def test_a_vocabulary_key_that_this_release_lacks_is_passed_over(as_if_recorded):
    stored = json.loads(archive.unpack(Source.open(TABLE)).parts["vocabulary.json"])
    stored["curve"]["novelty"] = 1
    record = as_if_recorded(TABLE, parts={"vocabulary.json": json.dumps(stored).encode()})
    assert soilrules.verify(record).ok


def test_a_record_from_before_a_setting_is_replayed_without_it(write):
    record = FOLDER / "format-1-settings.zip"
    parts = archive.unpack(Source.open(record)).parts
    files = [write(name, parts[name]) for name in sorted(parts) if name.startswith("inputs/")]
    today = soilrules.classify(files, ["uscs", "bscs"]).to_polars()
    corrected = [
        ("uscs_name", "Clayey gravel with sand and cobbles", "Clayey gravel with sand"),
        ("bscs_symbol", "GCI", None),
        ("uscs_symbol", "CL", "GC"),
        ("uscs_symbol", "CL", "CH"),
    ]
    rows = zip(corrected, rows_of(record), today.iter_rows(named=True), strict=True)
    for (column, before, now), recorded, fresh in rows:
        assert (recorded[column], fresh[column]) == (before, now)
    found = soilrules.verify(record)
    assert found.ok
    assert not any("uscs_name" in note for note in found.notes)


def test_a_variant_is_known_though_format_1_does_not_name_its_parent(cli):
    notes = " ".join(soilrules.verify(TABLE).notes)
    assert "as shipped" in notes
    assert (
        "amended from the shipped uscs of version 1 (parameter high_ll_min: value 50 → 40)" in notes
    )
    assert "where the shipped uscs of version 1 has 50" in cli("explain", TABLE, "B").out
