"""Whether a table's rows are samples, or readings of which several make a sample."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.text import as_text
from soilrules.intake.headers import IDENTITY, Meaning
from soilrules.intake.layout import TableKind
from soilrules.intake.table import sample_numbers
from soilrules.intake.transposed import SIZE_LABELS
from soilrules.rulebook.vocabulary import Vocabulary

SHARES = ("passing", "cumulative_retained", "retained")
TINS = ("w", "tare_g", "wet_mass_g", "dry_mass_g")
MEASURES = ("blows", "penetration_mm", "static_penetration_mm")
MOULD = ("mould_mass_g", "mould_volume_cm3")
DENSITIES = ("filled_mould_mass_g", "bulk_density", "dry_density", "unit_weight", "dry_unit_weight")
_OF_A_SOIL_IN_PLACE = (
    "e_min",
    "e_max",
    "relative_density",
    "dry_unit_weight_min",
    "dry_unit_weight_max",
)
_LEAST_IN_A_CURVE = 3


def kind_by_columns(names: Collection[str]) -> TableKind | None:
    """The kind of a table that is known to hold readings."""
    if _has(names, SIZE_LABELS, ["retained_g"]):
        return TableKind.SIEVING
    if _has(names, ["time_min"], ["hydrometer_reading"]):
        return TableKind.HYDROMETER
    if _has(names, SIZE_LABELS, SHARES):
        return TableKind.GRADING
    if not _has(names, ["w", "wet_mass_g"]):
        return None
    if _has(names, DENSITIES) and not _has(names, MEASURES):
        return TableKind.COMPACTION
    return TableKind.LIMITS


def kind_of(
    meanings: Mapping[str, Meaning], head: pl.DataFrame, source: str, vocabulary: Vocabulary
) -> TableKind:
    names = {meaning.input for meaning in meanings.values()}
    kind = kind_by_columns(names)
    if kind not in (TableKind.LIMITS, TableKind.COMPACTION):
        return kind or TableKind.SAMPLES
    # A water content is a result as often as it is a reading.
    graded = any(vocabulary.group(n) == "grading" and not vocabulary.is_reading(n) for n in names)
    if graded or "ll" in names:
        return TableKind.SAMPLES
    identity = [head[h] for name in IDENTITY for h, m in meanings.items() if m.input == name]
    if _has(names, MEASURES):
        _refuse_penetration_test(meanings, sample_numbers(identity, head.height), source)
        return kind
    if _has(names, ["pl", "pi"]):
        return TableKind.SAMPLES
    repeats = _Repeats.of(identity if "sample" in names else [], head.height)
    if kind is TableKind.COMPACTION:
        holds_readings = _is_compaction(names, repeats)
    else:
        holds_readings = _is_trials(names, repeats, vocabulary)
    return kind if holds_readings else TableKind.SAMPLES


@dataclass(frozen=True)
class _Repeats:
    """How the rows of a table fall to its samples."""

    rows_each: float = 1
    are_together: bool = True
    any_by_name: bool = False
    """Whether a name is itself written twice, and not only left blank below."""
    are_usual: bool = False

    @staticmethod
    def of(identity: list[pl.Series], height: int) -> "_Repeats":
        if not (identity and height):
            return _Repeats()
        samples = sample_numbers(identity, height)
        counts = samples.unique_counts()
        is_named = (as_text(identity[0]).str.strip_chars() != "").fill_null(False)
        return _Repeats(
            rows_each=height / len(counts),
            are_together=samples.is_sorted(),
            any_by_name=samples.filter(is_named).is_duplicated().any(),
            are_usual=2 * (counts > 1).sum() > len(counts),
        )


def _is_compaction(names: set[str], repeats: _Repeats) -> bool:
    is_single_test = "sample" not in names and "mould_volume_cm3" in names
    if "effort" in names or is_single_test:
        return True
    if _has(names, _OF_A_SOIL_IN_PLACE):
        return False
    return repeats.rows_each >= (2 if repeats.are_together else _LEAST_IN_A_CURVE)


def _is_trials(names: set[str], repeats: _Repeats, vocabulary: Vocabulary) -> bool:
    """Of a water content. A row without a name is a further trial only where that is the rule."""
    if "test" in names:
        return True
    has_other_results = any(vocabulary.group(n) == "state" for n in names - {*TINS, "gs"})
    return not has_other_results and (repeats.any_by_name or repeats.are_usual)


def _refuse_penetration_test(
    meanings: Mapping[str, Meaning], samples: pl.Series, source: str
) -> None:
    """A borehole log has blows and a water content too, once for each depth."""
    names = {meaning.input for meaning in meanings.values()}
    is_a_log = "depth" in names and not _has(names, ["wet_mass_g", "test"])
    for header, meaning in meanings.items():
        is_stated = header == "blows" or meaning.rank < 0
        if is_a_log and meaning.input == "blows" and not is_stated and samples.is_unique().all():
            raise SoilrulesError(
                f'{source}, column "{header}": these may be blows of the cup or of a penetration '
                f"test. Add --map '{header}=blows' for the cup, or --map '{header}=' for the other."
            )


def _has(names: Collection[str], *choices: Collection[str]) -> bool:
    """Whether there is one of each choice."""
    return all(any(name in names for name in choice) for choice in choices)
