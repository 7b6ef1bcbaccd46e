"""From a table's cells to measurements."""

from collections.abc import Collection, Mapping

import numpy as np
import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.cells import FAILED, CellReader
from soilrules.intake.headers import Meaning
from soilrules.intake.table import LabTable
from soilrules.rulebook import schema
from soilrules.rulebook.scope import input_words
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.samples.measurements import Measurements
from soilrules.soil.curve import Point
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import ABSENT, HUNDRED, NOWHERE, ZERO, Range

MAX_POINTS = 200
_TWO_COLUMNS = (
    "two columns give it, and they differ. Correct one, or drop one with --map 'HEADER='."
)


def measurements(
    table: LabTable,
    groups: Collection[str],
    inputs: Mapping[str, schema.Input],
    vocabulary: Vocabulary,
) -> Measurements:
    """Read the cells of the inputs in some groups."""
    read, cells = Measurements(table.frame.height), CellReader(vocabulary, table.decimal_comma)
    sieves: list[tuple[Meaning, Range]] = []
    for header, meaning in table.meanings.items():
        name, column = meaning.input, table.frame[header]
        if vocabulary.group(name) not in groups:
            continue
        spec = inputs.get(name, inputs["fines"])
        if name == "grading":
            _read_curves(column, cells, inputs, read)
        elif input_words(spec):
            _read_words(table, name, cells, spec, read)
        elif spec.kind == "number":
            numbers = cells.numbers(column, name, spec, meaning.factor)
            read.findings += [Finding(rows, (name,), cause) for rows, cause in numbers.faults]
            if meaning.size:
                sieves.append((meaning, numbers.values))
                continue
            earlier = read.numbers.get(name, ABSENT)
            if name in read.numbers:
                marked = read.non_plastic[name], numbers.non_plastic
                clash = earlier.differs(numbers.values, 0)
                clash |= marked[0] & (numbers.values.lo > 0) | marked[1] & (earlier.lo > 0)
                read.findings.append(Finding(clash, (name,), _TWO_COLUMNS))
            read.numbers[name] = earlier.otherwise(numbers.values)
            read.non_plastic[name] = read.non_plastic.get(name, NOWHERE) | numbers.non_plastic
    retained = ZERO
    for meaning, values in sorted(sieves, key=lambda sieve: -(sieve[0].size or 0)):
        if meaning.sense == "retained":
            retained = retained + values.otherwise(ZERO)
            read.findings.append(Finding(values.hi < 0, (meaning.input,), "it cannot be negative."))
            values = retained.where(values.present, ABSENT)
        passing = HUNDRED - values if meaning.sense else values
        read.points.append(Point(meaning.size, passing, (meaning.input,)))
    return read


def _read_words(
    table: LabTable, name: str, cells: CellReader, spec: schema.Input, read: Measurements
) -> None:
    if name in read.words or (column := table.text(name)) is None:
        return
    read.words[name], unknown, cause = cells.text(column, spec)
    read.findings.append(Finding(unknown, (name,), cause))
    for header in table.headers(name)[1:]:
        other = cells.text(table.frame[header], spec)[0]
        for word in input_words(spec):
            clash = other.among([word]).sure & ~read.words[name].among([word]).sure
            read.findings.append(Finding(clash, (name,), _TWO_COLUMNS))


def _read_curves(
    column: pl.Series, cells: CellReader, inputs: Mapping[str, schema.Input], read: Measurements
) -> None:
    """Cells such as `0.063: 48; 0.15: 60`, where each sample has sizes of its own."""
    column = as_text(column)
    if (failed := column.str.starts_with(FAILED).fill_null(False)).any():
        reasons = cells.numbers(column.set(~failed, None), "fines", inputs["fines"]).faults
        read.findings += [Finding(rows, ("grading",), cause) for rows, cause in reasons]
        column = column.set(failed, None)
    pairs = (
        pl.DataFrame({"pair": column.str.split(";")})
        .with_row_index("row")
        .explode("pair")
        .filter(pl.col("pair").str.contains(r"[\p{L}\d]"))
        .with_columns(
            pl.col("pair").str.splitn(":", 2).struct.rename_fields(["size", "passing"]),
            rank=pl.int_range(pl.len()).over("row"),
        )
        .unnest("pair")
    )
    if pairs.is_empty():
        return
    rows, ranks = pairs["row"].to_numpy(), pairs["rank"].to_numpy()
    sizes = cells.numbers(pairs["size"].str.strip_chars(), "d10", inputs["d10"])
    passing = cells.numbers(pairs["passing"].str.strip_chars(), "fines", inputs["fines"])
    sized = sizes.values.known & (sizes.values.lo > 0)
    broken = (passing.values.present & ~sized) | (sized & pairs["passing"].is_null().to_numpy())
    for faulty, _ in (*sizes.faults, *passing.faults):
        broken |= faulty
    crowded = ranks >= MAX_POINTS
    for among, cause in (
        (
            broken,
            "cannot read every point. Write each as 'mm: percent passing', then a semicolon.",
        ),
        (crowded, f"a curve may have {MAX_POINTS} points at most. Thin it out."),
    ):
        faulty = np.bincount(rows[among], minlength=read.count) > 0
        read.findings.append(Finding(faulty, ("grading",), cause))

    keep = sized & ~crowded

    def spread(values: np.ndarray) -> np.ndarray:
        grid = np.full((min(ranks.max() + 1, MAX_POINTS), read.count), np.nan)
        grid[ranks[keep], rows[keep]] = values[keep]
        return grid

    standard = pl.Series(sizes.values.lo).replace(cells.vocabulary.sieves.old_sizes).to_numpy()
    grid = passing.values.map(spread)
    for k, size in enumerate(spread(standard)):
        lo = grid.lo[k]
        read.points.append(
            Point(size, Range(lo, lo if grid.all_exact else grid.hi[k]), ("grading",))
        )
