"""Several tables made into one: stacked, or joined on the sample's name."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.text import as_text
from soilrules.intake.cells import CONFLICT, FAILED
from soilrules.intake.headers import IDENTITY, Meaning
from soilrules.intake.table import LabTable, said_of_each
from soilrules.intake.workings import Workings
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.samples.merging import by_sample, end_to_end
from soilrules.soil.curve import Point
from soilrules.soil.findings import Finding
from soilrules.soil.fractions import FRACTIONS
from soilrules.soil.trials import Trials
from soilrules.wording import abridged

_IN_SEVERAL = "this sample is in more than one file. If the rows are its tests, add --join"
_ELSEWHERE = (
    "this name is also used at another location, and the two were not joined. If it is one place, "
    "spell it alike"
)
_NOT_JOINED = {
    "twice": "a file has this sample twice, so its rows were not joined",
    "unnamed": "the row has no sample name to be joined on",
    "unplaced": "the row has no location, and names recur between holes, so it was not joined",
}


def stack(tables: Sequence[LabTable]) -> LabTable:
    origin = _origins(tables)
    table = with_source_column(stacked(tables), pl.Series([t.source for t in tables])[origin])
    keys = {key: column for key in IDENTITY if (column := table.text(key)) is not None}
    if "sample" not in keys:
        return table
    twice = pl.col("sample").is_not_null() & (pl.col("origin").n_unique().over(list(keys)) > 1)
    rows = pl.DataFrame({**keys, "origin": origin}).select(twice).to_series()
    return table.finding(Finding(rows.to_numpy(), (), _IN_SEVERAL, level="warning"))


def with_source_column(table: LabTable, sources: pl.Series) -> LabTable:
    name = "source_file " if "source_file" in table.frame.columns else "source_file"
    return replace(table, frame=table.frame.with_columns(sources.alias(name)))


def _origins(tables: Sequence[LabTable]) -> np.ndarray:
    return np.arange(len(tables)).repeat([table.frame.height for table in tables])


def stacked(tables: Sequence[LabTable]) -> LabTable:
    """Columns are one if they have the same header and were read alike."""
    meanings: dict[str, Meaning | None] = {}
    frames, places = [], []
    for table in tables:
        names = _shared_names(table, meanings)
        frames.append(pl.DataFrame({names[c.name]: as_text(c) for c in table.frame}))
        where = {names[c.name]: _in_its_file(table, c) for c in table.places}
        places.append(pl.DataFrame({"": np.arange(table.frame.height), **where}))
    starts = accumulate((table.frame.height for table in tables), initial=0)
    return LabTable(
        abridged(dict.fromkeys(table.source.split(", sheet ")[0] for table in tables), 3),
        pl.concat(frames, how="diagonal"),
        {name: meaning for name, meaning in meanings.items() if meaning},
        end_to_end([table.measured for table in tables]),
        _one_scale(tables),
        all(table.decimal_comma for table in tables),
        tuple(n if t.combined else f"{t.source}: {n}" for t in tables for n in t.notes),
        pl.DataFrame([c for c in pl.concat(places, how="diagonal") if c.name]),
        Workings(pl.concat([t.workings.moved(k) for t, k in zip(tables, starts, strict=False)])),
        combined=True,
    )


def _in_its_file(table: LabTable, places: pl.Series) -> pl.Series:
    return places if table.combined else f"{table.source}, " + places


def _shared_names(table: LabTable, meanings: dict[str, Meaning | None]) -> dict[str, str]:
    """A header that another table read otherwise gains a trailing space."""
    names: dict[str, str] = {}
    for header in table.frame.columns:
        name, meaning = header, table.meanings.get(header)
        while meanings.setdefault(name, meaning) != meaning or name in names.values():
            name += " "
        names[header] = name
    return names


def _one_scale(tables: Sequence[LabTable]) -> str:
    scales = {
        table.scale: table.source
        for table in tables
        if any(table.frame[header].count() for header in table.headers(*FRACTIONS))
    }
    if len(scales) > 1:
        said = " and ".join(f"{source} on the {scale} scale" for scale, source in scales.items())
        raise SoilrulesError(f"the fractions are read in {said}. Give --scale, or run them apart.")
    return next(iter(scales), tables[0].scale)


def join(tables: Sequence[LabTable], vocabulary: Vocabulary, attaching: bool = False) -> LabTable:
    """When `attaching` readings, it is no news that a sample has none."""
    for part in tables:
        if not part.headers("sample"):
            raise SoilrulesError(
                f"{part.source}: joining needs a column of sample names. Give --map "
                "'HEADER=sample'."
            )
    table = stacked(tables)
    rows = _keyed(table, tables)
    for flag, cause in _NOT_JOINED.items():
        table = table.finding(Finding(rows[flag].to_numpy(), (), cause, level="warning"))
    in_other_files = pl.col("alone").all().over("name") & (
        pl.col("origin").n_unique().over("name") > 1
    )
    elsewhere = rows.select(in_other_files).to_series()
    table = table.finding(Finding(elsewhere.to_numpy(), (), _ELSEWHERE, level="warning"))
    first = pl.col("index").first().over("hole", "name")
    samples = rows.select(pl.when(pl.any_horizontal(*_NOT_JOINED)).then("index").otherwise(first))
    joined = merge_rows(table, samples.to_series().to_numpy(), vocabulary)
    alone = rows.filter("alone", (pl.col("origin") > 0) | (not attaching))
    lists = {
        "Twice in one file, and left apart": rows.filter("twice"),
        f"Only in {tables[-1].source}" if attaching else "In one file only": alone,
    }
    notes = [f"{what}: sample {_listed(some)}." for what, some in lists.items() if some.height]
    return joined.finding(*_differences(joined, tables)).noting(*notes)


def _listed(rows: pl.DataFrame) -> str:
    names = rows.select(pl.concat_str("hole", "name", separator=" ", ignore_nulls=True))
    return abridged(names.to_series().unique(maintain_order=True))


def _keyed(table: LabTable, tables: Sequence[LabTable]) -> pl.DataFrame:
    """Each row's name, its hole where that tells samples apart, and why it cannot be joined."""
    origin = _origins(tables)
    has_holes = np.array([bool(part.headers("location")) for part in tables])[origin]
    rows = pl.DataFrame(
        {
            "name": table.filled("sample"),
            "hole": hole_keys(table.filled("location")),
            "origin": origin,
        }
    )
    name, hole = pl.col("name"), pl.col("hole")
    in_several = name.is_not_null() & (hole.drop_nulls().n_unique().over("name") > 1)
    # Between files, a hole may only be spelled otherwise. Within one, the name has been used again.
    used_again = name.is_not_null() & (hole.drop_nulls().n_unique().over("name", "origin") > 1)
    named_afresh = used_again.any() & pl.lit(pl.Series(has_holes))
    rows = rows.with_row_index().with_columns(
        hole=pl.when(in_several).then(hole),
        unnamed=name.is_null(),
        unplaced=name.is_not_null() & hole.is_null() & (in_several | named_afresh),
    )
    size, files = pl.len().over("hole", "name"), pl.col("origin").n_unique().over("hole", "name")
    joinable = ~pl.col("unnamed") & ~pl.col("unplaced")
    return rows.with_columns(twice=joinable & (size > files), alone=joinable & (size == 1))


def hole_keys(holes: pl.Series) -> pl.Series:
    """Each location as its first spelling. Capitals, punctuation and word order do not count."""
    text = pl.col("hole").str.to_lowercase()
    words = text.str.extract_all(r"\p{L}+").list.sort().list.join("")
    numbers = text.str.extract_all(r"\d+").list.eval(pl.element().str.strip_chars_start("0"))
    first = pl.col("hole").first().over(words + " " + numbers.list.join(" "))
    return holes.to_frame("hole").select(first).to_series()


def _differences(joined: LabTable, tables: Sequence[LabTable]) -> Iterator[Finding]:
    shared = [h for h in joined.frame.columns if sum(h in t.frame.columns for t in tables) > 1]
    differing = [
        pl.when(joined.frame[header].str.contains(CONFLICT, literal=True)).then(
            pl.lit(f'"{header}"')
        )
        for header in shared
    ]
    if differing:
        listed = pl.select(pl.concat_str(differing, separator=", ", ignore_nulls=True)).to_series()
        yield said_of_each("the files differ in " + listed.replace("", None), "warning")


def merge_rows(table: LabTable, samples: np.ndarray, vocabulary: Vocabulary) -> LabTable:
    """One row for each number in `samples`, in their order. Cells that differ are all shown."""
    numbers, codes = np.unique(samples, return_inverse=True)

    def may_differ(point: Point) -> float:
        """Two columns for one sieve may be a little apart, as they may in one table."""
        return vocabulary.tolerances.curve_fall if table.headers(*point.inputs)[1:] else 0

    with np.errstate(all="ignore"):
        measured = by_sample(table.measured, Trials(codes, len(numbers)), may_differ)
    places = [pl.col(str(k)).drop_nulls().first() for k in range(table.places.width)]
    return replace(
        table,
        frame=_merged_cells(table, codes),
        measured=measured,
        places=_aggregated(table.places, codes, places),
        workings=table.workings.renumbered(codes),
    )


def _aggregated(frame: pl.DataFrame, codes: np.ndarray, columns: list[pl.Expr]) -> pl.DataFrame:
    """The expressions know the columns by number, as a header may look like a pattern."""
    if not frame.width:
        return frame
    numbered = pl.DataFrame({str(k): as_text(column) for k, column in enumerate(frame)})
    rows = numbered.group_by(pl.Series("sample", codes)).agg(columns).sort("sample").drop("sample")
    return rows.rename(dict(zip(rows.columns, frame.columns, strict=True)))


def _merged_cells(table: LabTable, codes: np.ndarray) -> pl.DataFrame:
    curves, names = table.headers("grading"), table.headers("sample")
    columns = []
    for k, header in enumerate(table.frame.columns):
        cell = pl.col(str(k))
        same = cell.str.strip_chars()
        if header not in names:
            same = pl.coalesce(same.cast(pl.Float64, strict=False).cast(pl.String), same)
        shown = cell.filter(same.is_first_distinct() & (same != ""))
        shown = shown.str.join("; " if header in curves else CONFLICT).replace("", None)
        if header in curves:  # the reason that one part of a curve failed stands for it all
            shown = pl.coalesce(cell.filter(cell.str.starts_with(FAILED)).first(), shown)
        columns.append(shown)
    return _aggregated(table.frame, codes, columns)
