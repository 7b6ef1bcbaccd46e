"""Gradings down the rows: a line for each sample and sieve."""

from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.formats.text import as_text, coded
from soilrules.intake.cells import CellReader
from soilrules.intake.combine import merge_rows
from soilrules.intake.headers import IDENTITY, Meaning
from soilrules.intake.interpret import Interpreter
from soilrules.intake.table import LabTable
from soilrules.intake.transposed import SIZE_LABELS
from soilrules.wording import plain

_SHARES = ("passing", "cumulative_retained", "retained")


def sample_numbers(table: LabTable) -> pl.Series:
    """A number for each row's sample. A name written only on its first row holds for the rest."""
    names = [table.text(name) for name in IDENTITY]
    columns = [c.str.strip_chars().replace("", None) for c in names if c is not None]
    if not columns:
        return pl.zeros(table.frame.height, pl.UInt32, eager=True)
    frame = pl.DataFrame({str(k): column for k, column in enumerate(columns)})
    lead = pl.col("0").forward_fill()
    keys = frame.select(lead, *(pl.col(c).forward_fill().over(lead) for c in frame.columns[1:]))
    return keys.with_row_index().select(pl.col("index").first().over(keys.columns)).to_series()


def sieve_sizes(table: LabTable, interpreter: Interpreter) -> tuple[pl.Series, np.ndarray]:
    """Each row's size as typed, and in mm: NaN if unreadable, 0 for the pan, and -1 for a total."""
    found, shown = np.full(table.frame.height, np.nan), []
    for header in (header for name in SIZE_LABELS for header in table.headers(name)):
        shown.append(as_text(table.frame[header]).fill_null(""))
        if np.isnan(found).any():
            texts, codes = coded(shown[-1].set(pl.Series(~np.isnan(found)), ""))
            sizes = interpreter.headers.sieves.sizes(texts, header, table.source)
            found = np.fmax(found, np.array([np.nan if s is None else s for s in sizes])[codes])
    return shown[0], found


def gather_gradings(table: LabTable, interpreter: Interpreter) -> LabTable:
    """One row for each sample, with its curve in a `grading` cell. Other tables pass through."""
    share = next((name for name in _SHARES if table.headers(name)), None)
    if not (share and table.headers(*SIZE_LABELS)):
        return table
    header = table.headers(share)[0]
    meaning, samples = table.meanings[header], sample_numbers(table)
    typed, sizes = sieve_sizes(table, interpreter)
    points = pl.DataFrame(
        {"sample": samples, "mm": sizes, "size": typed, "passing": as_text(table.frame[header])}
    )
    if share != "passing" or meaning.factor != 1:
        cells = CellReader(interpreter.vocabulary, table.decimal_comma)
        read = cells.numbers(table.frame[header], share, interpreter.inputs[share], meaning.factor)
        value = pl.lit(
            pl.Series(np.where(read.values.known, read.values.lo, np.nan), nan_to_null=True)
        )
        points = points.with_columns(value=value)
        passing = pl.col("value")
        if share == "retained" and interpreter.retained(table.source, header) == "individual":
            passing = passing.cum_sum().over("sample", order_by=-pl.col("mm"))
        passing = passing if share == "passing" else 100 - passing
        # What is not a plain number cannot be converted, and must not pass for percent passing.
        unconverted = pl.col("passing") + pl.lit(f" {header}")
        tested = pl.col("passing").str.contains(r"\d")
        points = points.with_columns(
            passing=pl.coalesce(passing.round(9).cast(pl.String), pl.when(tested).then(unconverted))
        )
    spelled = {size: plain(size) for size in np.unique(sizes[sizes > 0]).tolist()}
    size = pl.coalesce(
        pl.col("mm").replace_strict(spelled, default=None, return_dtype=pl.String), "size"
    )
    point = pl.when(pl.col("mm") > 0).then(size + ": " + pl.col("passing"))
    used = [*table.headers(*SIZE_LABELS), header]
    name = "grading" + " " * ("grading" in table.frame.columns)
    frame = table.frame.drop(used).with_columns(points.select(point.alias(name)).to_series())
    meanings = {h: m for h, m in table.meanings.items() if h not in used} | {
        name: Meaning("grading")
    }
    note = f'The grading runs down the rows: "{header}" against "{used[0]}".'
    long = replace(table, frame=frame, meanings=meanings, notes=(*table.notes, note))
    return merge_rows(long, samples)
