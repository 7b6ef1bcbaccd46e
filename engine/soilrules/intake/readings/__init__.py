"""Tables of raw readings, several rows to a sample, reduced to a row of inputs for each."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.intake import combine
from soilrules.intake.interpret import Interpreter
from soilrules.intake.long_form import gather_gradings, sample_numbers
from soilrules.intake.readings.compaction import reduce_compaction
from soilrules.intake.readings.grading import reduce_hydrometer, reduce_sieving
from soilrules.intake.readings.limits import reduce_limits
from soilrules.intake.readings.sheet import Sheet
from soilrules.intake.table import LabTable
from soilrules.intake.transposed import SIZE_LABELS

# In the order of reduction: a hydrometer's specimen is placed on the sieves' curve.
_REDUCERS: dict[str, Callable[[Sheet], LabTable] | None] = {
    "grading": None,
    "sieving": reduce_sieving,
    "hydrometer": reduce_hydrometer,
    "limits": reduce_limits,
    "compaction": reduce_compaction,
}
_TRIALS = {"blows", "penetration_mm", "static_penetration_mm", "test"}
_DENSITIES = {
    "dry_density",
    "bulk_density",
    "unit_weight",
    "dry_unit_weight",
    "filled_mould_mass_g",
}


def kind_of(table: LabTable, interpreter: Interpreter) -> str:
    """Which readings a table holds, if any. One with results of its own is of samples."""
    names = {meaning.input for meaning in table.meanings.values()}
    if _has(names, SIZE_LABELS, ["retained_g"]):
        return "sieving"
    if _has(names, ["time_min"], ["hydrometer_reading"]):
        return "hydrometer"
    if _has(names, SIZE_LABELS, ["passing", "retained", "cumulative_retained"]):
        return "grading"
    vocabulary = interpreter.vocabulary
    graded = any(vocabulary.group(n) == "grading" and not vocabulary.is_reading(n) for n in names)
    if graded or "ll" in names or not _has(names, ["w", "wet_mass_g"]):
        return ""
    if _has(names, _TRIALS - {"test"}):
        _refuse_penetration_test(table, names)
        return "limits"
    if _has(names, ["pl", "pi"]):
        return ""
    rows = table.frame.height / max(sample_numbers(table).n_unique(), 1) * ("sample" in names)
    if _has(names, _DENSITIES):
        one_test = "sample" not in names and "mould_volume_cm3" in names
        return "compaction" * (rows >= 2 or "effort" in names or one_test)
    return "limits" * (rows > 1 or "test" in names)


def _refuse_penetration_test(table: LabTable, names: set[str]) -> None:
    """A borehole log has blows and a water content too, once for each depth."""
    logged = "depth" in names and names.isdisjoint(["wet_mass_g", "test"])
    for header in table.headers("blows") if logged else ():
        stated = header == "blows" or table.meanings[header].rank < 0
        if not stated and sample_numbers(table).n_unique() == table.frame.height:
            raise SoilrulesError(
                f'{table.source}, column "{header}": these may be blows of the cup or of a '
                f"penetration test. Add --map '{header}=blows' for the cup, or "
                f"--map '{header}=' for the other."
            )


def _has(names: set[str], *choices: Collection[str]) -> bool:
    return not any(names.isdisjoint(some) for some in choices)


def attach(
    samples: LabTable | None, readings: Sequence[LabTable], interpreter: Interpreter
) -> LabTable:
    """Reduce each table of readings, and join it to the samples on their names."""
    for kind, reducer in _REDUCERS.items():
        for table in (table for table in readings if kind_of(table, interpreter) == kind):
            if not table.frame.height:
                raise SoilrulesError(
                    f"{table.source}: it has the headers of readings, but no rows. Leave it out."
                )
            with np.errstate(all="ignore"):
                if reducer is None:
                    reduced = gather_gradings(table, interpreter)
                else:
                    reduced = reducer(Sheet(table, samples, interpreter))
            samples = reduced if samples is None else _joined(samples, reduced)
    assert samples is not None
    return samples


def _joined(samples: LabTable, reduced: LabTable) -> LabTable:
    if samples.frame.height == reduced.frame.height == 1:
        unnamed = [table for table in (samples, reduced) if not table.headers("sample")]
        if unnamed:
            return combine.merge_rows(combine.stacked([samples, reduced])[0], pl.Series([0, 0]))
    # Under one header, the two tables' names become one column.
    ours, theirs = samples.headers("sample"), reduced.headers("sample")
    if ours and theirs and ours[0] not in reduced.frame.columns:
        meanings = {ours[0] if h == theirs[0] else h: m for h, m in reduced.meanings.items()}
        reduced = replace(
            reduced, frame=reduced.frame.rename({theirs[0]: ours[0]}), meanings=meanings
        )
    return combine.join([samples, reduced], attaching=True)
