"""Tables of raw readings, several rows to a sample, reduced to a row of inputs for each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.intake import combination
from soilrules.intake.layout import TableKind
from soilrules.intake.long_form import gather_gradings
from soilrules.intake.options import Intake
from soilrules.intake.readings.compaction import reduce_compaction
from soilrules.intake.readings.grading import reduce_hydrometer, reduce_sieving
from soilrules.intake.readings.limits import reduce_limits
from soilrules.intake.readings.worksheet import Worksheet
from soilrules.intake.table import LabTable

_REDUCERS = {
    TableKind.SIEVING: reduce_sieving,
    TableKind.HYDROMETER: reduce_hydrometer,
    TableKind.LIMITS: reduce_limits,
    TableKind.COMPACTION: reduce_compaction,
}


@dataclass(frozen=True)
class Readings:
    kind: TableKind
    table: LabTable
    owners: np.ndarray | None = None
    """The row of each reading's sample, where that is known without its name."""


def attach(samples: LabTable | None, readings: Sequence[Readings], intake: Intake) -> LabTable:
    """In the order of their kinds, as a hydrometer's specimen is placed on the sieves' curve."""
    for item in sorted(readings, key=lambda item: list(TableKind).index(item.kind)):
        if not item.table.frame.height:
            raise SoilrulesError(
                f"{item.table.source}: it has the headers of readings, but no rows. Leave it out."
            )
        with np.errstate(all="ignore"):
            samples = _attached(samples, item, intake)
    assert samples is not None
    return samples


def _attached(samples: LabTable | None, readings: Readings, intake: Intake) -> LabTable:
    table, owners = readings.table, readings.owners
    numbers = table.samples.to_numpy() if owners is None else owners
    if owners is None and samples is not None and _are_of_one_unnamed_sample(samples, table):
        owners = numbers
    rows = _rows_by_name(samples, table, numbers) if owners is None else np.unique(owners)
    if readings.kind is TableKind.GRADING:
        reduced = gather_gradings(table, numbers, intake)
    else:
        reduced = _REDUCERS[readings.kind](Worksheet(table, numbers, samples, rows, intake))
    if samples is None:
        return reduced
    if owners is None:
        named_alike = _under_the_same_header(reduced, samples)
        return combination.join([samples, named_alike], intake.vocabulary, attaching=True)
    both = combination.stacked([samples, reduced])
    whose = np.concatenate([np.arange(samples.frame.height), rows])
    return combination.merge_rows(both, whose, intake.vocabulary)


def _are_of_one_unnamed_sample(samples: LabTable, readings: LabTable) -> bool:
    both_named = bool(samples.headers("sample") and readings.headers("sample"))
    return not both_named and samples.frame.height == readings.samples.n_unique() == 1


def _rows_by_name(samples: LabTable | None, readings: LabTable, numbers: np.ndarray) -> np.ndarray:
    """For each sample of the readings, its one row among the samples, or -1."""
    first = np.unique(numbers, return_index=True)[1]
    if samples is None or not (samples.headers("sample") and readings.headers("sample")):
        return np.full(len(first), -1)
    ours, theirs = _names(readings)[first].with_row_index(), _names(samples).with_row_index("row")
    holes = combination.hole_keys(pl.concat([ours["hole"], theirs["hole"]]))
    ours, theirs = ours.with_columns(holes[: len(ours)]), theirs.with_columns(holes[len(ours) :])
    elsewhere = (pl.col("hole") != pl.col("hole_right")).fill_null(False)
    pairs = ours.join(theirs, "name").filter(~elsewhere).unique("index", keep="none")
    rows = np.full(len(first), -1)
    rows[pairs["index"].to_numpy()] = pairs["row"].to_numpy()
    return rows


def _names(table: LabTable) -> pl.DataFrame:
    return pl.DataFrame({"name": table.filled("sample"), "hole": table.filled("location")})


def _under_the_same_header(reduced: LabTable, samples: LabTable) -> LabTable:
    """So that the two tables' names become one column."""
    ours, theirs = samples.headers("sample"), reduced.headers("sample")
    if not (ours and theirs) or ours[0] in reduced.frame.columns:
        return reduced
    renamed = {theirs[0]: ours[0]}
    return replace(
        reduced,
        frame=reduced.frame.rename(renamed),
        meanings={renamed.get(header, header): m for header, m in reduced.meanings.items()},
        places=reduced.places.rename(renamed, strict=False),
    )
