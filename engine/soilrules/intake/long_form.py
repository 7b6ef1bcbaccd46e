"""Gradings down the rows: a line for each sample and sieve."""

from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.formats.text import as_text, coded
from soilrules.intake.combination import merge_rows
from soilrules.intake.curves import UNREADABLE_POINT, curve_cells, plain_texts
from soilrules.intake.headers import Meaning
from soilrules.intake.kinds import SHARES
from soilrules.intake.options import Intake
from soilrules.intake.table import LabTable
from soilrules.intake.transposed import SIZE_LABELS
from soilrules.samples.merging import add_points
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import HUNDRED, NOWHERE, Mask, Range
from soilrules.soil.sieving import running_totals
from soilrules.soil.trials import Trials


def sieve_sizes(table: LabTable, intake: Intake) -> tuple[pl.Series, np.ndarray]:
    """Each row's size as typed, and in mm: NaN if unreadable, 0 for the pan, and -1 for a total."""
    found = np.full(table.frame.height, np.nan)
    headers = [header for name in SIZE_LABELS for header in table.headers(name)]
    for header in headers:
        if np.isnan(found).any():
            cells = as_text(table.frame[header]).fill_null("")
            texts, codes = coded(cells.set(pl.Series(~np.isnan(found)), ""))
            heading = _with_its_unit(header, table.meanings[header], intake)
            sizes = intake.headers.sieves.sizes(texts, heading, table.source)
            found = np.fmax(found, np.array([np.nan if s is None else s for s in sizes])[codes])
    return as_text(table.frame[headers[0]]).fill_null(""), found


def _with_its_unit(header: str, meaning: Meaning, intake: Intake) -> str:
    """The unit that the layout states wins over the header's own."""
    if not meaning.unit_stated:
        return header
    return next(u for u, mm in intake.vocabulary.units["mm"].items() if mm == meaning.factor)


def without(table: LabTable, inputs: set[str]) -> LabTable:
    """Less the columns of some inputs, and what was read from them."""
    headers = table.headers(*inputs)
    return replace(
        table,
        frame=pl.DataFrame([column for column in table.frame if column.name not in headers]),
        meanings={h: meaning for h, meaning in table.meanings.items() if h not in headers},
        measured=table.measured.only(lambda name: name not in inputs),
        places=pl.DataFrame([column for column in table.places if column.name not in headers]),
    )


def gather_gradings(table: LabTable, samples: np.ndarray, intake: Intake) -> LabTable:
    """One row for each sample, with its curve."""
    share = next(name for name in SHARES if table.headers(name))
    header = table.headers(share)[0]
    numbers, codes = np.unique(samples, return_inverse=True)
    typed_sizes, sizes = sieve_sizes(table, intake)
    passing, unreadable = _passing(table, share, codes, sizes)
    is_sieve = ~(sizes <= 0)
    broken = is_sieve & (unreadable | (passing.present & np.isnan(sizes)))

    shown = as_text(table.frame[header])
    if share != "passing" or table.meanings[header].factor != 1:
        unconverted = (shown + f" {header}").set(pl.Series(~broken), None)
        shown = plain_texts(np.where(passing.known, passing.lo, np.nan)).fill_null(unconverted)
    points = pl.DataFrame({"row": codes, "size": plain_texts(sizes).fill_null(typed_sizes)})
    cells = curve_cells(points.with_columns(passing=shown).filter(is_sieve), len(numbers))

    gathered = merge_rows(without(table, {*SIZE_LABELS, share}), samples, intake.vocabulary)
    add_points(gathered.measured, codes, np.where(is_sieve, sizes, np.nan), passing)
    name = "grading " if "grading" in table.frame.columns else "grading"
    gathered = replace(
        gathered,
        frame=pl.DataFrame([*gathered.frame, cells.rename(name)]),
        meanings={**gathered.meanings, name: Meaning("grading")},
    )
    spoiled = Trials(codes, len(numbers)).any(broken)
    note = f'The grading runs down the rows: "{header}" against "{table.headers(*SIZE_LABELS)[0]}".'
    return gathered.finding(Finding(spoiled, ("grading",), UNREADABLE_POINT)).noting(note)


def _passing(
    table: LabTable, share: str, codes: np.ndarray, sizes: np.ndarray
) -> tuple[Range, Mask]:
    """Each row's percent passing, and the rows whose cell cannot give one."""
    values = table.measured.numbers[share]
    unreadable = np.broadcast_to(NOWHERE, len(codes))
    for finding in table.measured.findings:
        if finding.inputs == (share,) and finding.level == "error":
            unreadable = unreadable | finding.rows
    if share == "passing":
        return values, unreadable
    unreadable = unreadable | (values.present & ~values.known)
    retained = np.where(values.known, values.lo, np.nan)
    if share == "retained" and table.meanings[table.headers(share)[0]].sense != "cumulative":
        totals = running_totals(codes, -sizes, np.nan_to_num(retained))
        retained = np.where(np.isnan(retained), np.nan, totals)
    return (HUNDRED - Range.exact(retained)).map(lambda column: np.round(column, 9)), unreadable
