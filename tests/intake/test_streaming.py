import random
from pathlib import Path

import polars as pl
import pytest

import soilrules
from crowded import crowded_samples
from soilrules.run.run import Classifier


@pytest.fixture
def table(monkeypatch):
    """A table, with parts so small that it is many of them."""
    monkeypatch.setattr("soilrules.formats.parts.PART_BYTES", 9000)
    monkeypatch.setattr("soilrules.formats.parts.PART_ROWS", 150)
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


def messy_table(seed):
    """Made-up rows with sparse columns, stray fractions, dashes, repeated names and summaries."""
    rng = random.Random(seed)
    count, first_limit = rng.randrange(60, 260), rng.choice([0, 0, 50])
    as_fractions, density = rng.random() < 0.25, rng.choice([0.03, 0.5, 1])
    header = "Hole,Sample,Depth,Gravel,Fines,LL,PL,LL oven dried"
    lines = [*(["A title", ""] if rng.random() < 0.5 else []), header]

    def cell(value, share=1):
        chance = rng.random()
        if chance > share:
            return rng.choice(["", "", "-", "N/A"])
        return str(value / 100 if as_fractions != (chance < 0.02 * share) else value)

    for row in range(count):
        has_limits = row >= first_limit or row == 3
        limits = [cell(rng.randrange(30, 70), density), cell(rng.randrange(15, 28), density)]
        grading = [str(rng.randrange(20)), str(rng.choice([0.6, 8, 30, 65, 65, 80]))]
        dried = cell(rng.randrange(20, 60), 0.02)
        name = [f"BH{row // 20}", f"S{rng.randrange(40)}", str(row % 20)]
        lines.append(",".join([*name, *grading, *(limits if has_limits else ["", ""]), dried]))
        lines += rng.choices(
            [
                [],
                [""],
                [header],
                ["Average,,,5,50,40,20,"],
                ["Min,,,0,8,30,15,", "Max,,,9,80,70,27,"],
            ],
            [40, 1, 1, 1, 1],
        )[0]
    return "\n".join([*lines, *rng.choice([[], ["", "Notes: all made up"]])]) + "\n"


@pytest.mark.parametrize("seed", range(25))
def test_a_messy_file_is_read_alike_whole_in_tiny_parts_and_on_record(
    cli, write, monkeypatch, seed
):
    monkeypatch.setattr("soilrules.intake.view.VALUES", 20)
    monkeypatch.setattr("soilrules.intake.view.HEAD_ROWS", 10)
    command = ("classify", write("a.csv", messy_table(seed)), "-s", "uscs", "--format", "csv")
    whole = cli(*command, "--record", "run.zip")
    monkeypatch.setattr("soilrules.formats.parts.PART_BYTES", random.Random(seed).randint(150, 700))
    monkeypatch.setattr(Classifier, "run", None)
    in_parts = cli(*command)
    assert (in_parts.code, in_parts.out) == (whole.code, whole.out)
    assert whole.code == 2 or "Average" not in whole.out


def test_one_early_fraction_does_not_rescale_a_column_whose_values_come_late(write, monkeypatch):
    monkeypatch.setattr("soilrules.formats.parts.PART_BYTES", 300)
    monkeypatch.setattr(Classifier, "run", None)
    write("a.csv", "fines,ll,pi\n90,0.45,6\n" + "90,,\n" * 300 + "90,18,6\n" * 50)
    tally = soilrules.stream("a.csv", "b.csv", "uscs")
    assert tally.statuses == {"uscs": {"invalid": 1, "incomplete": 300, "classified": 50}}
    assert set(pl.read_csv("b.csv", infer_schema=False)["uscs_symbol"].drop_nulls()) == {"CL-ML"}
