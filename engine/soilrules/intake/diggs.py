"""Classification tests in DIGGS files: what each property is."""

from collections import defaultdict

from soilrules.formats import diggs
from soilrules.formats.diggs import DiggsFile, Property, Specimen
from soilrules.formats.source import Source
from soilrules.formats.specimens import Row, Sample, SpecimenRecord, gather
from soilrules.intake.diggs_grading import SUMMARIES, add_curve, add_summary
from soilrules.intake.diggs_units import converted, is_weight
from soilrules.intake.options import Intake
from soilrules.wording import abridged

_INPUTS = {
    "liquid_limit": "ll", "plastic_limit": "pl", "plasticity_index": "pi", "non_plastic": "pi",
    "liquid_limit_oven_dried": "ll_oven_dried", "water_content": "w", "water_content_natural": "w",
    "coef_uniformity": "cu", "coef_curvature": "cc", "d10": "d10", "d30": "d30", "d60": "d60",
    "specific_gravity_solids": "gs", "bulk_density": "bulk_density", "dry_density": "dry_density",
}  # fmt: skip
_AS_WEIGHTS = {"bulk_density": "unit_weight", "dry_density": "dry_unit_weight"}
_LABELS = {
    "lab_classification": "lab_classification", "group_index": "lab_group_index",
    "visual_classification": "lab_visual_classification", "uscs_symbol": "lab_uscs_symbol",
    "uscs_group_name": "lab_uscs_name", "aashto_symbol": "lab_aashto_symbol",
    "aashto_group_index": "lab_aashto_group_index",
}  # fmt: skip
_USED = {*_INPUTS, *_LABELS, *SUMMARIES}
_TRUE, _FALSE = ("true", "1", "yes", "y", "np"), ("false", "0", "no", "n")
_MOST_NAMED = 30


def read(source: Source, intake: Intake) -> tuple[list[Row], list[str]]:
    """A row for each sample with a grading or limits, and notes of what was left."""
    file = diggs.parse(source)
    records = _records(file, intake)
    tested = {record.sample for record in records if _is_tested(record)}
    others = {record.sample for record in records} - tested
    rows = gather(record for record in records if record.sample in tested)
    rows.sort(key=Row.place)
    for row in rows:
        _describe(row.records[0], file)
    note = f"DIGGS: {len(tested):,} samples have a grading or limits."
    if others:
        note += f" {len(others):,} with only other tests were left out."
    notes = [note]
    if unused := _unused(file):
        notes.append(f"DIGGS properties that are not used: {abridged(unused, _MOST_NAMED)}.")
    return rows, notes


def _code(stated: Property) -> str:
    if stated.code not in _USED and stated.name in _USED:
        return stated.name
    return stated.code or stated.name


def _unused(file: DiggsFile) -> list[str]:
    codes = {_code(stated) for specimen in file.specimens for stated in specimen.properties}
    return sorted(codes - _USED - {""})


def _is_tested(record: SpecimenRecord) -> bool:
    return bool(record.points or record.limits or record.faults or "sand" in dict(record.values))


def _records(file: DiggsFile, intake: Intake) -> list[SpecimenRecord]:
    records = [_record(specimen, intake) for specimen in file.specimens]
    curves: dict[Sample, list[SpecimenRecord]] = defaultdict(list)
    for record in records:
        if record.points:
            curves[record.sample].append(record)
    for specimen, record in zip(file.specimens, records, strict=True):
        if summary := _summary(specimen):
            record.values += [(f"lab_{code}", text) for code, text in summary.items()]
            same = [other for other in curves[record.sample] if other.specimen == record.specimen]
            curve = [point for other in same or curves[record.sample] for point in other.points]
            add_summary(record, summary, curve, intake)
    return [r for r in records if r.values or r.points or r.faults or r.warnings]


def _summary(specimen: Specimen) -> dict[str, str]:
    return {
        _code(stated): converted(stated.value, "%")
        for stated in specimen.properties
        if _code(stated) in SUMMARIES and stated.value.text
    }


def _record(specimen: Specimen, intake: Intake) -> SpecimenRecord:
    record = SpecimenRecord(specimen.sample, ("", specimen.depth))
    if specimen.fault:
        _add_fault(record, specimen, intake)
        return record
    for stated in specimen.properties:
        _add_value(record, stated, intake)
    add_curve(record, specimen.points, intake)
    return record


def _add_fault(record: SpecimenRecord, specimen: Specimen, intake: Intake) -> None:
    """A result that cannot be read spoils its sample only if the rules could have needed it."""
    codes = set(map(_code, specimen.properties))
    inputs = [_INPUTS[code] for code in codes if code in _INPUTS]
    if specimen.points or codes.intersection(SUMMARIES) or intake.reads_any(inputs):
        record.faults.append(specimen.fault)
    elif codes & _USED:
        record.warnings.append(specimen.fault)


def _add_value(record: SpecimenRecord, stated: Property, intake: Intake) -> None:
    code, text = _code(stated), stated.value.text
    if code == "non_plastic":
        if text.lower() in _TRUE:
            record.values.append(("pi", "NP"))
        elif text.lower() not in _FALSE:
            record.warnings.append(f"non_plastic is '{text}', not true or false, and was not used")
    elif code in _INPUTS:
        name = _INPUTS[code]
        if is_weight(stated.value):
            name = _AS_WEIGHTS.get(name, name)
        record.values.append((name, converted(stated.value, intake.spec(name).unit)))
    elif code in _LABELS:
        record.values.append((_LABELS[code], text))


def _describe(record: SpecimenRecord, file: DiggsFile) -> None:
    descriptions = [file.descriptions.get(record.sample, "")]
    if stratum := file.strata.get(record.sample):
        record.values.append(("stratum", f"{stratum.place.top}-{stratum.place.base}"))
        descriptions.append(stratum.description)
    record.values.append(("description", "; ".join(dict.fromkeys(filter(None, descriptions)))))
