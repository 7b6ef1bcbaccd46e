"""Classification tests in AGS4 and AGS3 files."""

from collections import defaultdict
from collections.abc import Iterator

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats import ags_syntax
from soilrules.formats.ags_syntax import SAMPLE_KEYS, AgsFile, BrokenLine, Group
from soilrules.formats.specimens import Remark, Row, Sample, SpecimenRecord, gather, number
from soilrules.intake import ags_summaries
from soilrules.intake.ags_strata import place_in_strata
from soilrules.intake.ags_values import CURVES, DENSITY_GROUPS, HEADINGS_READ, Line, LineReader
from soilrules.intake.options import Intake
from soilrules.soil.findings import Level
from soilrules.wording import counted

_GIVES = {
    "GRAT": ("grading",), "GRAD": ("grading",), "GRAG": ("grading",), "LLPL": ("limits",),
    "LNMC": ("state",), "CLSS": ("limits", "state"), "CMPG": ("compaction",),
    "CMPT": ("compaction",), "LDEN": ("state",), "LPDN": ("state",),
}  # fmt: skip
"""The groups of tests that are read, and the groups of inputs that each gives."""
_WITHOUT_TESTS = (
    "PROJ", "TRAN", "ABBR", "DICT", "TYPE", "UNIT", "CODE", "FILE", "LOCA", "HOLE", "SAMP", "GEOL",
    "SRCL",
)  # fmt: skip
_OF_THE_METHOD = ("TESN", "TEMP")
_MAX_NOTES = 5

Key = tuple[str, ...]


def read(text: str, name: str, intake: Intake) -> tuple[AgsFile, list[Row]]:
    file = ags_syntax.parse(text)
    specimens = _Specimens(name, intake)
    groups = sorted(file.named(*_GIVES), key=lambda group: group.name in DENSITY_GROUPS)
    for group in groups:
        specimens.add(group, file)
    specimens.spoil(groups)
    rows = specimens.rows()
    ags_summaries.extend_curves(rows, intake)
    _describe(rows, file)
    place_in_strata(rows, file, intake)
    for row in rows:
        _choose_water_content(row)
    if len(file.notes) > _MAX_NOTES:
        file.notes[_MAX_NOTES:] = [f"{len(file.notes) - _MAX_NOTES} more lines have faults."]
    tested = {record.sample for row in rows for record in row.records}
    file.notes.append(
        f"AGS{file.version}: {len(tested):,} samples have tests that are read, "
        f"and make {len(rows):,} rows."
    )
    file.notes += [*specimens.left_out(tested), *_unread(file)]
    return file, rows


def compaction_points(rows: list[Row]) -> pl.DataFrame:
    """CMPT as a table of readings, with the row of each one's sample."""
    points = [
        (k, *point, _compaction_gs(record, row))
        for k, row in enumerate(rows)
        for record in row.records
        for point in record.compaction
    ]
    columns = dict.fromkeys(("effort", "w", "dry_density", "gs"), pl.String)
    return pl.DataFrame(points, {"row": pl.Int64, **columns}, orient="row")


def _compaction_gs(record: SpecimenRecord, row: Row) -> str | None:
    """It is often assumed, so it gives way to the sample's own."""
    if any(other.has("gs") for other in row.records):
        return None
    return dict(record.values).get("CMPG_PDEN")


class _Specimens:
    """The lines of a file's groups, sorted into a record for each specimen."""

    def __init__(self, name: str, intake: Intake) -> None:
        self.name, self.intake = name, intake
        self._samples: dict[tuple[object, ...], Sample] = {}
        self._specimens: dict[tuple[object, ...], list[SpecimenRecord]] = defaultdict(list)
        self._records: list[SpecimenRecord] = []
        self._only_densities: set[int] = set()

    def add(self, group: Group, file: AgsFile) -> None:
        if lacking := _lacking(group):
            cause = f"line {group.first_line}: group {group.name} has no {lacking}"
            if self._depends_on(group):
                raise SoilrulesError(f"{self.name}, {cause}. Add it.")
            file.notes.append(f"At {cause}, and was skipped.")
            return
        reader = LineReader(group, self.name, self.intake)
        for line in group.rows:
            record = self._record(group, line, reader.limits(line))
            reader.read(line, record)
            record.values += zip(SAMPLE_KEYS[2:], _key(group, line)[2:], strict=True)

    def _depends_on(self, group: Group) -> bool:
        return group.name not in DENSITY_GROUPS and self.intake.reads_any(_GIVES[group.name])

    def _record(self, group: Group, line: Line, limits: dict[str, str | float]) -> SpecimenRecord:
        """Limits that differ from the specimen's earlier ones are a test of their own."""
        key = _key(group, line)
        sample = self._samples.setdefault(_identity(key), _sample(key, group))
        specimen = line.get("SPEC_REF", "").strip(), line.get("SPEC_DPTH", "").strip()
        tests = self._specimens[sample, specimen[0], number(specimen[1])]
        for record in tests:
            if not limits or not record.differs_from(limits):
                return record
        record = SpecimenRecord(sample, specimen, repeat=len(tests))
        tests.append(record)
        self._records.append(record)
        if group.name in DENSITY_GROUPS:
            self._only_densities.add(id(record))
        return record

    def spoil(self, groups: list[Group]) -> None:
        """A broken line spoils what its group gives, in the samples that it may be of."""
        curves = {record.sample for record in self._records if record.points}
        for group in groups:
            for broken in group.broken:
                text = f"line {broken.number}, group {group.name}: {broken.fault}. Correct it"
                records = self._owners(group, broken)
                if not records and self._depends_on(group):
                    raise SoilrulesError(f"{self.name}, {text}.")
                for record in records:
                    has_curve = group.name == "GRAG" and record.sample in curves
                    is_spare = has_curve or group.name in DENSITY_GROUPS
                    level: Level = "warning" if is_spare else "error"
                    record.remarks.append(Remark(_GIVES[group.name], text, level))

    def _owners(self, group: Group, broken: BrokenLine) -> list[SpecimenRecord]:
        """Its fields may have slipped, so a key that fits no sample gives only its place."""
        key = _key(group, broken.cells)
        if not key[0] or not isinstance(number(key[1]), float):
            return []
        identity = _identity(key)
        here = [r for r in self._records if _identity(r.sample.key)[:2] == identity[:2]]
        is_whole = all(h in broken.cells for h in SAMPLE_KEYS[1:] if h in group.headings)
        own = [r for r in here if is_whole and _identity(r.sample.key) == identity]
        return own or here or [self._record(group, broken.cells, {})]

    def rows(self) -> list[Row]:
        curves = {record.sample for record in self._records if record.points}
        without = [record for record in self._records if record.sample not in curves]
        ags_summaries.stand_for_curves(without, self.intake)
        tested = {record.sample for record in self._records if self._counts(record)}
        rows = gather(record for record in self._records if record.sample in tested)
        if "state" not in self.intake.groups:
            rows = [row for row in rows if not self._only_densities >= set(map(id, row.records))]
        return sorted(rows, key=Row.place)

    def _counts(self, record: SpecimenRecord) -> bool:
        """Whether it earns its sample a row."""
        if record.graded or record.limits or record.has("w") or record.unnatural_water:
            return True
        if any(r.level == "error" and self.intake.reads_any(r.inputs) for r in record.remarks):
            return True
        if record.compaction and "compaction" in self.intake.groups:
            return True
        return any(self._is_density_read(name) for name, cell in record.values if cell)

    def _is_density_read(self, name: str) -> bool:
        return self.intake.vocabulary.group(name) == "state" and "state" in self.intake.groups

    def left_out(self, tested: set[Sample]) -> Iterator[str]:
        if others := set(self._samples.values()) - tested:
            yield f"No row, as this run uses none of their tests: {counted(len(others), 'sample')}."


def _lacking(group: Group) -> str | None:
    """A heading without which its lines cannot be read."""
    wanted = [group.hole, "SAMP_TOP"]
    if group.name in CURVES:
        wanted += [f"{group.name}_SIZE", f"{group.name}_PERP"]
    return next((h for h in wanted if group.rows and h not in group.headings), None)


def _key(group: Group, line: Line) -> Key:
    return tuple(line.get(heading, "").strip() for heading in (group.hole, *SAMPLE_KEYS[1:]))


def _identity(key: Key) -> tuple[object, ...]:
    return key[0], number(key[1]), *key[2:]


def _sample(key: Key, group: Group) -> Sample:
    location, top, reference, kind, own = key
    name = own or "/".join(filter(None, [location, top, kind + reference]))
    return Sample(name, location, top, key, group.units.get("SAMP_TOP", "").strip())


def _describe(rows: list[Row], file: AgsFile) -> None:
    """Add what SAMP says of each sample. AGS3's tests do not repeat a sample's SAMP_ID."""
    width = len(SAMPLE_KEYS) if file.version == 4 else len(SAMPLE_KEYS) - 1
    descriptions = {
        _identity(_key(group, line))[:width]: line.get("SAMP_DESC", "")
        for group in file.named("SAMP")
        for line in group.rows
    }
    for row in rows:
        keys = dict.fromkeys(_identity(record.sample.key)[:width] for record in row.records)
        if said := [("description", descriptions[key]) for key in keys if descriptions.get(key)]:
            row.add(values=said)


def _choose_water_content(row: Row) -> None:
    """The natural one, or else a density test's, or else any other with a warning."""
    others = [pair for record in row.records for pair in record.unnatural_water]
    in_density_tests = [c for r in row.records for name, c in r.values if name == "LDEN_MC" and c]
    has_natural = any(record.has("w") for record in row.records)
    if in_density_tests and not has_natural:
        row.add(values=[("w", cell) for cell in in_density_tests])
    for cell, why in others:
        if has_natural or in_density_tests:
            remark = Remark(("w",), f"the water content of {cell} was left out, as it {why}")
            row.add(values=[("LNMC_MC", cell)], remarks=[remark])
        else:
            row.add(values=[("w", cell)], remarks=[Remark(("w",), f"the water content {why}")])


def _unread(file: AgsFile) -> Iterator[str]:
    others = {g.name for g in file.groups if g.rows} - {*_GIVES, *_WITHOUT_TESTS}
    if others:
        yield f"Groups that are not read: {', '.join(sorted(others))}."
    if headings := sorted({h for group in file.named(*_GIVES) for h in _unread_results(group)}):
        yield f"Results that are not read: {', '.join(headings)}."


def _unread_results(group: Group) -> Iterator[str]:
    for heading in set(group.headings) - HEADINGS_READ:
        is_result = heading.startswith(group.name) and not heading.endswith(_OF_THE_METHOD)
        if is_result and any(isinstance(number(line[heading]), float) for line in group.rows):
            yield heading
