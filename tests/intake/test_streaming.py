from pathlib import Path

import polars as pl
import pytest

import soilrules
from crowded import crowded_samples
from soilrules.run.run import Classifier


@pytest.fixture
def table(monkeypatch):
    """A table, with parts so small that it is many of them."""
    monkeypatch.setattr("soilrules.intake.streaming.PART_BYTES", 9000)
    monkeypatch.setattr("soilrules.intake.streaming.PART_ROWS", 150)
    monkeypatch.setattr("soilrules.cli.classify.SMALLEST", 0)
    frame = pl.DataFrame(crowded_samples(500, seed=8), infer_schema_length=None).with_row_index()
    late = pl.col("index") > 400
    return frame.with_columns(
        pl.when(pl.col("index") != 450).then("ll").otherwise(pl.lit("4O")).alias("ll"),
        ll_oven_dried=pl.when(late).then(pl.lit("0.35")),
        remark=pl.lit('two\n"lines"'),
    )


@pytest.mark.parametrize("source", ["a.csv", "a.parquet"])
@pytest.mark.parametrize("output", ["b.csv", "b.json", "b.parquet"])
def test_a_file_read_in_parts_gives_the_same_rows(cli, write, table, monkeypatch, source, output):
    write("a.csv", f"A title\n{table.write_csv()}\nNotes: all made up\n".encode())
    table.write_parquet("a.parquet")
    soilrules.classify(source).write(f"whole.{output}")
    monkeypatch.setattr(Classifier, "run", None)
    ran = cli("classify", source, "-o", output)
    assert (ran.code, "row 451, column" in ran.err, "500 samples" in ran.err) == (1, True, True)
    read = (
        pl.read_parquet
        if output.endswith("parquet")
        else lambda name: pl.Series([Path(name).read_text()])
    )
    assert read(output).equals(read(f"whole.{output}"))


@pytest.mark.parametrize("surprise", [b"," * 20 + b"late\n", b"500,\xe9\n"])
def test_a_late_surprise_has_the_file_read_whole(cli, write, table, surprise):
    write("a.csv", table.write_csv().encode() + surprise)
    soilrules.classify("a.csv").write("whole.csv")
    assert cli("classify", "a.csv", "--format", "csv").out == Path("whole.csv").read_text()
