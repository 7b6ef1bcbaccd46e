"""Classification tests in AGS4 and AGS3 files."""

from collections.abc import Iterator

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats import ags_syntax
from soilrules.formats.ags_syntax import SAMPLE_KEYS, AgsFile, Group
from soilrules.formats.specimens import Record, Row, Sample, gather, number
from soilrules.intake.cells import CellReader
from soilrules.intake.options import Intake
from soilrules.intake.spelling import squash
from soilrules.soil.curve import GradingCurve
from soilrules.soil.fractions import fraction_points
from soilrules.soil.ranges import at
from soilrules.wording import plain

SCALE = "iso"
_CURVES = ("GRAT", "GRAD")
_INPUTS = {
    "LLPL_LL": "ll", "LLPL_PL": "pl", "LLPL_PI": "pi", "LNMC_MC": "w",
    "CLSS_LL": "ll", "CLSS_PL": "pl", "CLSS_PI": "pi", "CLSS_NMC": "w",
}  # fmt: skip
_FRACTIONS = {
    "GRAG_VCRE": "cobbles", "GRAG_GRAV": "gravel", "GRAG_SAND": "sand",
    "GRAG_SILT": "silt", "GRAG_CLAY": "clay", "GRAG_FINE": "fines",
}  # fmt: skip
_CARRIED = (
    "SPEC_DESC",
    "LLPL_425",
    "LLPL_REM",
    "CLSS_425",
    "CLSS_REM",
    "CMPG_MAXD",
    "CMPG_MCOP",
    *_FRACTIONS,
)
GROUPS = (*_CURVES, "GRAG", "LLPL", "LNMC", "CLSS", "CMPG", "CMPT")


def read(text: str, name: str, intake: Intake) -> tuple[AgsFile, list[Row]]:
    file = ags_syntax.parse(text, name, GROUPS)
    samples: dict[tuple[str | float, ...], Sample] = {}
    records: dict[tuple[object, ...], Record] = {}
    for group in file.named(*GROUPS):
        for row, key in zip(group.rows, _keys(group, name), strict=True):
            sample = samples.setdefault((key[0], number(key[1]), *key[2:]), _sample(key))
            specimen = row.get("SPEC_REF", "").strip(), row.get("SPEC_DPTH", "").strip()
            record = Record(sample, specimen)
            record = records.setdefault((sample, specimen[0], number(specimen[1])), record)
            if group.name in _CURVES:
                record.points += _point(group, row, intake, name)
            if group.name == "CMPT":
                test = "/".join([*specimen, row.get("CMPG_TESN", "")])
                record.compaction.append((test, row.get("CMPT_MC", ""), row.get("CMPT_DDEN", "")))
            if gs := row.get("CMPG_PDEN", "").lstrip("#"):  # the sign marks an assumed value
                record.values.append(("CMPG_PDEN", gs))
            record.values += [(_INPUTS[h], cell) for h, cell in row.items() if h in _INPUTS]
            record.values += [(h, row[h]) for h in _CARRIED if h in row]
            record.values += zip(SAMPLE_KEYS[2:], key[2:], strict=True)
    curves = {record.sample for record in records.values() if record.points}
    _summaries_as_points([r for r in records.values() if r.sample not in curves], intake)
    tested = {
        record.sample
        for record in records.values()
        if record.points
        or any(c in _INPUTS.values() and t.strip() for c, t in record.values)
        or (record.compaction and "compaction" in intake.groups)
    }
    rows = gather(record for record in records.values() if record.sample in tested)
    rows.sort(key=Row.place)
    file.notes[5:] = [f"{len(file.notes) - 5} more lines were skipped."] * (len(file.notes) > 5)
    file.notes.append(
        f"AGS{file.version}: {len(tested):,} samples have tests that are read, "
        f"and make {len(rows):,} rows."
    )
    return file, rows


def compaction_points(rows: list[Row]) -> pl.DataFrame:
    """CMPT as a table of readings, with the row of each one's sample."""
    points = [
        (k, *point, dict(record.values).get("CMPG_PDEN"))
        for k, row in enumerate(rows)
        for record in row.records
        for point in record.compaction
    ]
    columns = dict.fromkeys(("effort", "w", "dry_density", "gs"), pl.String)
    return pl.DataFrame(points, {"row": pl.Int64, **columns}, orient="row")


def _keys(group: Group, name: str) -> Iterator[tuple[str, ...]]:
    hole = "HOLE_ID" if "HOLE_ID" in group.headings else "LOCA_ID"
    wanted = [hole, "SAMP_TOP"] + [
        f"{group.name}_{h}" for h in ("SIZE", "PERP") if group.name in _CURVES
    ]
    for heading in wanted:
        if group.rows and heading not in group.headings:
            raise SoilrulesError(
                f"{name}, line {group.first_line}: group {group.name} has no {heading}. Add it."
            )
    return (tuple(row.get(h, "").strip() for h in (hole, *SAMPLE_KEYS[1:])) for row in group.rows)


def _sample(key: tuple[str, ...]) -> Sample:
    location, top, reference, kind, own = key
    return Sample(
        own or "/".join(filter(None, [location, top, kind + reference])), location, top, key
    )


def _point(group: Group, row: dict[str, str], intake: Intake, name: str) -> list[tuple[str, str]]:
    size, passing = (row[f"{group.name}_{heading}"].strip() for heading in ("SIZE", "PERP"))
    unit = group.units.get(f"{group.name}_SIZE") or "mm"
    if (factor := intake.headers.sieves.lengths.get(squash(unit))) is None:
        raise SoilrulesError(f"{name}, line {group.first_line}: give sizes in mm, not '{unit}'.")
    if factor != 1 and isinstance(value := number(size), float):
        size = plain(value * factor)
    return [(size, passing)] if passing else []


def _summaries_as_points(records: list[Record], intake: Intake) -> None:
    """Where a sample has only GRAG's fractions, they become its curve, and so carry their sizes."""
    vocabulary, count = intake.vocabulary, len(records)
    if not records:
        return
    cells, typed = CellReader(vocabulary), [dict(record.values) for record in records]
    read = {
        name: cells.numbers(
            pl.Series([row.get(heading) for row in typed], dtype=pl.String),
            name,
            intake.inputs[name],
        )
        for heading, name in _FRACTIONS.items()
    }
    given = {name: column.values for name, column in read.items()}
    scale = vocabulary.scales[intake.options.scale or SCALE]
    points, findings = fraction_points(
        given, GradingCurve([], count), scale.largest, False, vocabulary.tolerances.fractions_sum
    )
    faults = [finding.rows for finding in findings]
    faults += [rows for column in read.values() for rows, _ in column.faults]
    faults += [v.present & ~(v.known & (v.lo >= 0) & (v.lo <= 100)) for v in given.values()]
    for k, record in enumerate(records):
        if any(at(rows, k) for rows in faults):
            record.points = [("GRAG", "its fractions are not numbers that add up to 100")]
        else:
            known = [point for point in points if at(point.passing.present, k)]
            record.points = [(plain(float(p.size)), plain(at(p.passing.lo, k))) for p in known]
