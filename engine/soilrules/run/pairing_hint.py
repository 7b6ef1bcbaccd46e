"""How many samples pairing would decide, in a run that did not ask for it."""

from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes
from soilrules.intake.positions import holes
from soilrules.intake.table import LabTable
from soilrules.run.pairing import borrowers, half_tested, lacking_columns
from soilrules.run.run import Run
from soilrules.soil.ranges import Mask
from soilrules.wording import counted, plain

MOST_ROWS = 50_000


def pairing_hint(run: Run) -> list[str]:
    """One line, or none. A part of a file gives none, as a neighbour may be in another part."""
    classifier, table = run.classifier, run.table
    if classifier.pair_within is not None or run.is_part or run.recorded or lacking_columns(table):
        return []
    statuses = [f"{rules.id}_status" for rules in classifier.sets]
    if not all(name in run.results.columns for name in statuses):
        return []
    is_open = run.results.select(pl.any_horizontal(pl.col(statuses) == "incomplete")).to_series()
    if not is_open.any():
        return []
    asking = is_open.to_numpy() & half_tested(classifier.tested(table))
    if not asking.any() or not len(rows := _whole_holes(table, asking)):
        return []
    within = classifier.vocabulary.settings["suggested_pairing_m"]
    if not (count := _decided(run, rows, within, statuses)):
        return []
    samples = counted(count, "more sample")
    if asking[rows].sum() < asking.sum():
        samples = f"at least {samples}"
    return [
        f"--pair-within {plain(within)} would decide {samples}, by borrowing the grading or the "
        f"limits of a sample within {plain(within)} m."
    ]


def _whole_holes(table: LabTable, asking: Mask) -> Codes:
    """The rows of the holes where a sample lacks a test, for as many holes as MOST_ROWS allows."""
    if table.frame.height <= MOST_ROWS:
        return np.arange(table.frame.height)
    keys = holes(table)
    rows = keys.with_row_index().with_columns(asking=asking).drop_nulls("location")
    chosen = (
        rows.group_by(keys.columns)
        .agg(pl.len(), pl.col("index").min(), pl.col("asking").any())
        .filter("asking", pl.col("len") <= MOST_ROWS)
        .sort("index")
        .filter(pl.col("len").cum_sum() <= MOST_ROWS)
    )
    kept = rows.join(chosen, on=keys.columns, how="semi", nulls_equal=True)
    return kept["index"].sort().to_numpy().astype(np.intp)


def _decided(run: Run, rows: Codes, within: float, statuses: list[str]) -> int:
    """The samples that some rule set leaves open now, and would classify."""
    classifier = replace(run.classifier, engine="numpy", review=None, pair_within=within)
    table = classifier.paired(run.table.take(rows))
    if table.paired is None or not table.paired.loans:
        return 0
    some = borrowers(table.paired)
    together = replace(table, measured=table.paired.measured, paired=None).take(some)
    before, decided = run.results.select(statuses)[rows[some]], np.zeros(len(some), bool)
    with np.errstate(all="ignore"):
        for system, verdicts in classifier.block(together).verdicts.items():
            was_open = (before[f"{system}_status"] == "incomplete").to_numpy()
            decided |= was_open & verdicts.evaluation.classes.known & ~verdicts.invalid
    return int(decided.sum())
