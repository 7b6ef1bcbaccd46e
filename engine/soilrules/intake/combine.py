"""Several tables made into one: stacked, or joined on the sample's name."""

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.text import as_text
from soilrules.intake.cells import CONFLICT, FAILED
from soilrules.intake.headers import IDENTITY, Meaning
from soilrules.intake.table import LabTable
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import abridged


def stack(tables: Sequence[LabTable]) -> LabTable:
    table, origin = stacked(tables)
    name = "source_file" + " " * ("source_file" in table.frame.columns)
    table = replace(table, frame=table.frame.with_columns(origin.alias(name)))
    keys = {key: column for key in IDENTITY if (column := table.text(key)) is not None}
    if "sample" not in keys:
        return table
    rows = pl.DataFrame({**keys, "origin": origin})
    twice = pl.col("sample").is_not_null() & (pl.col("origin").n_unique().over(list(keys)) > 1)
    warning = "this sample is in more than one file. If the rows are its tests, add --join"
    return table.warned(rows.select(pl.when(twice).then(pl.lit(warning))).to_series())


def join(tables: Sequence[LabTable], attaching: bool = False) -> LabTable:
    """When `attaching` readings, it is no news that a sample has none."""
    for part in tables:
        if not part.headers("sample"):
            raise SoilrulesError(
                f"{part.source}: joining needs a column of sample names. Give --map "
                "'HEADER=sample'."
            )
    table, origin = stacked(tables)
    names = table.text("sample")
    assert names is not None
    key, holes = pl.col("key"), table.text("location")
    if holes is not None and not holes.null_count() + names.null_count():
        # Samples are often numbered afresh in each hole.
        names = holes.str.strip_chars() + " " + names.str.strip_chars()
    rows = pl.DataFrame({"key": names.str.strip_chars().replace("", None), "origin": origin})
    rows = rows.with_row_index().with_columns(
        twice=key.is_not_null() & (pl.len().over("key") > pl.col("origin").n_unique().over("key")),
        alone=(pl.len().over("key") == 1)
        & (pl.col("origin") != tables[0].source if attaching else True),
    )
    apart = pl.col("twice") | key.is_null()
    reason = pl.when("twice").then(
        pl.lit("a file has this sample twice, so its rows were not joined")
    )
    reasons = reason.when(key.is_null()).then(pl.lit("the row has no sample name to be joined on"))
    table = table.warned(rows.select(reasons).to_series())
    samples = rows.select(
        pl.when(apart).then("index").otherwise(pl.col("index").first().over("key"))
    )
    joined = merge_rows(table, samples.to_series())
    notes = []
    for column, what in (
        ("twice", "Twice in one file, and left apart"),
        ("alone", f"Only in {tables[-1].source}" if attaching else "In one file only"),
    ):
        if found := rows.filter(column)["key"].drop_nulls().unique(maintain_order=True).to_list():
            notes.append(f"{what}: sample {abridged(found)}.")
    differ = [
        pl.when(pl.col(k).str.contains(CONFLICT, literal=True)).then(pl.lit(f'"{header}"'))
        for header in joined.frame.columns
        if sum(header in part.frame.columns for part in tables) > 1
        for k in [str(joined.frame.columns.index(header))]
    ]
    if differ:
        numbered = joined.frame.rename(lambda header: str(joined.frame.columns.index(header)))
        listed = numbered.select(
            pl.concat_str(differ, separator=", ", ignore_nulls=True)
        ).to_series()
        joined = joined.warned("the files differ in " + listed.replace("", None))
    return replace(joined, notes=(*joined.notes, *notes))


def stacked(tables: Sequence[LabTable]) -> tuple[LabTable, pl.Series]:
    """Columns are one if they have the same header and were read alike."""
    scales = {table.scale: table.source for table in tables if table.headers(*FRACTIONS)}
    if len(scales) > 1:
        said = " and ".join(f"{source} on the {scale} scale" for scale, source in scales.items())
        raise SoilrulesError(f"the fractions are read in {said}. Give --scale, or run them apart.")
    meanings: dict[str, Meaning | None] = {}
    frames = []
    for table in tables:
        columns: dict[str, pl.Series] = {}
        for column in table.frame:
            name, meaning = column.name, table.meanings.get(column.name)
            while meanings.setdefault(name, meaning) != meaning or name in columns:
                name += " "
            columns[name] = as_text(column)
        frames.append(pl.DataFrame(columns))
    remarks = [
        table.remarks.with_columns(row=pl.int_range(table.frame.height))
        if table.remarks.width
        else pl.select(row=pl.int_range(table.frame.height))
        for table in tables
    ]
    stacked = LabTable(
        abridged(dict.fromkeys(table.source.split(", sheet ")[0] for table in tables), 3),
        pl.concat(frames, how="diagonal"),
        {name: meaning for name, meaning in meanings.items() if meaning},
        next(iter(scales), tables[0].scale),
        all(table.decimal_comma for table in tables),
        tuple(f"{t.source}: " * (not t.combined) + note for t in tables for note in t.notes),
        pl.concat(remarks, how="diagonal").drop("row"),
        combined=True,
    )
    origins = [pl.repeat(t.source, t.frame.height, dtype=pl.String, eager=True) for t in tables]
    return stacked, pl.concat(origins)


def merge_rows(table: LabTable, samples: pl.Series) -> LabTable:
    """One row for each sample. Cells that differ are all kept, side by side."""

    def merged(frame: pl.DataFrame, joiners: list[str], numeric: list[bool]) -> pl.DataFrame:
        if not frame.width:
            return frame
        numbered = pl.DataFrame([as_text(c).rename(str(k)) for k, c in enumerate(frame)])
        cells = []
        for k, joiner in enumerate(joiners):
            cell = pl.col(str(k))
            same = cell.str.strip_chars()
            if numeric[k]:
                same = pl.coalesce(same.cast(pl.Float64, strict=False).cast(pl.String), same)
            cells.append(cell.filter(same.is_first_distinct() & (same != "")).str.join(joiner))
        rows = numbered.group_by(samples.alias("sample"), maintain_order=True).agg(cells)
        rows = rows.drop("sample").select(pl.all().replace("", None))
        return rows.rename(dict(zip(rows.columns, frame.columns, strict=True)))

    curves, names = table.headers("grading"), table.headers("sample")
    joiners = ["; " if header in curves else CONFLICT for header in table.frame.columns]
    frame = merged(table.frame, joiners, [header not in names for header in table.frame.columns])
    # A curve's parts follow one another, but the reason that one part failed stands for all.
    reasons = [frame[h].str.extract(f"({FAILED}[^;]*)").fill_null(frame[h]) for h in curves]
    return replace(
        table,
        frame=frame.with_columns(reasons),
        remarks=merged(table.remarks, ["; "] * table.remarks.width, [False] * table.remarks.width),
    )
