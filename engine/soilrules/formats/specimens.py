"""Test records, as AGS and DIGGS hold them, gathered into a row for each sample."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations

from soilrules.soil.findings import Level
from soilrules.soil.limits import LIMITS


@dataclass(frozen=True)
class Sample:
    name: str
    location: str
    depth: str
    key: tuple[str, ...] = ()
    """As the file identifies it."""
    depth_unit: str = ""


@dataclass(frozen=True)
class Remark:
    """Said only under the rule sets that read one of its inputs, or groups of inputs."""

    inputs: tuple[str, ...]
    text: str
    level: Level = "warning"


@dataclass
class SpecimenRecord:
    """What was reported of one specimen."""

    sample: Sample
    specimen: tuple[str, str] = ("", "")
    """Its reference and depth."""
    values: list[tuple[str, str]] = field(default_factory=list)
    """By column: an input's name, or the file's own for what is only carried along."""
    points: list[tuple[str, str]] = field(default_factory=list)
    """Size in mm, and percent passing."""
    compaction: list[tuple[str, str, str]] = field(default_factory=list)
    """The test, water content and dry density."""
    faults: list[str] = field(default_factory=list)
    """Errors that spoil this sample, and no other."""
    warnings: list[str] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    summary: list[tuple[float, float]] = field(default_factory=list)
    """Points that follow from named fractions."""
    figures: dict[str, int] = field(default_factory=dict)
    """The significant figures that an input is declared to have."""
    unnatural_water: list[tuple[str, str]] = field(default_factory=list)
    """Water contents, each with why it is not the natural one."""
    repeat: int = 0
    """How many tests of the same specimen came before it."""

    def has(self, column: str) -> bool:
        return any(name == column and text.strip() for name, text in self.values)

    def differs_from(self, limits: Mapping[str, str | float]) -> bool:
        return any(limits.get(name, value) != value for name, value in self.limits.items())

    @property
    def curve(self) -> list[tuple[str | float, str | float]]:
        return [*((number(size), number(share)) for size, share in self.points), *self.summary]

    @property
    def graded(self) -> bool:
        """Whether it has a grading, even one that cannot be read."""
        is_spoiled = any(r.level == "error" and "grading" in r.inputs for r in self.remarks)
        return bool(self.points or self.summary) or is_spoiled

    @property
    def limits(self) -> dict[str, str | float]:
        return {name: number(text) for name, text in self.values if name in LIMITS and text}


@dataclass
class Row:
    name: str
    records: list[SpecimenRecord]
    warnings: list[str] = field(default_factory=list)
    split: bool = False
    """Whether it is one specimen of several from a sample."""

    def add(
        self,
        values: Sequence[tuple[str, str]] = (),
        summary: Sequence[tuple[float, float]] = (),
        remarks: Sequence[Remark] = (),
    ) -> None:
        """To this row alone, though it may share its records with another."""
        last = self.records[-1]
        self.records[-1] = replace(
            last,
            values=[*last.values, *values],
            summary=[*last.summary, *summary],
            remarks=[*last.remarks, *remarks],
        )

    def place(self) -> tuple[str, float]:
        sample = self.records[0].sample
        return sample.location, depth if isinstance(depth := number(sample.depth), float) else 0

    @property
    def graded(self) -> bool:
        return any(record.graded for record in self.records)

    @property
    def has_limits(self) -> bool:
        return any(record.limits for record in self.records)


def number(text: str) -> str | float:
    """So that 1.2 and 1.20 are one depth."""
    try:
        value = float(text)
    except ValueError:
        return text.strip()
    return value if value == value else text


def _join_halves(here: list[Row]) -> None:
    """Of the rows at one place, one with only a grading takes the limits of one with only those."""
    halves = [row for row in here if row.graded != row.has_limits and not row.split]
    if len({row.graded for row in halves}) < 2:
        return
    graded = [row for row in here if row.graded]
    limited = [row for row in here if row.has_limits]
    if len(graded) == len(limited) == 1:
        graded[0].records += limited[0].records
        graded[0].warnings.append(
            f"the limits are of another sample, {limited[0].name}, joined because it has the "
            "same location and depth"
        )
        limited[0].records = []
    else:
        for row in halves:
            row.warnings.append("several samples share this location and depth, so none was joined")


def _number_namesakes(rows: list[Row]) -> None:
    seen = Counter[str]()
    for row in rows:
        seen[row.name] += 1
        if seen[row.name] > 1:
            row.name += f" ({seen[row.name]})"


def gather(records: Iterable[SpecimenRecord]) -> list[Row]:
    """Tests are joined on their sample, and then on their place where that leaves no doubt."""
    samples = _grouped(records, lambda record: record.sample)
    rows = [row for tests in samples for row in _rows_of_sample(tests)]
    places: dict[tuple[str, str | float], list[Row]] = defaultdict(list)
    for row in rows:
        places[row.records[0].sample.location, number(row.records[0].sample.depth)].append(row)
    for (_, depth), here in places.items():
        if depth != "":
            _join_halves(here)
    rows = [row for row in rows if row.records]
    _number_namesakes(rows)
    return rows


def _grouped(
    records: Iterable[SpecimenRecord], key: Callable[[SpecimenRecord], object]
) -> list[list[SpecimenRecord]]:
    groups: dict[object, list[SpecimenRecord]] = defaultdict(list)
    for record in records:
        groups[key(record)].append(record)
    return list(groups.values())


def _rows_of_sample(records: list[SpecimenRecord]) -> Iterator[Row]:
    name = records[0].sample.name
    parts = [records]
    if _repeat_a_test(records):
        parts = _grouped(records, lambda record: number(record.specimen[1]))
        if any(map(_repeat_a_test, parts)):
            parts = _grouped(records, lambda record: (record.specimen, record.repeat))
    if len(parts) == 1:
        yield Row(name, records)
        return
    levels: dict[str | float, list[Row]] = defaultdict(list)
    for part in parts:
        label = "@".join(filter(None, part[0].specimen))
        warning = "the sample's specimens gave different results, so each has a row"
        row = Row(f"{name}/{label}".rstrip("/"), part, [warning], split=True)
        levels[number(part[0].specimen[1] or part[0].sample.depth)].append(row)
    for rows in levels.values():
        yield from _sharing_other_tests(rows)


def _sharing_other_tests(rows: list[Row]) -> list[Row]:
    """Where one kind of test was repeated at one depth, each result goes with the other tests."""
    graded, limited = [r for r in rows if r.graded], [r for r in rows if r.has_limits]
    if (len(graded) > 1) == (len(limited) > 1):
        return rows
    rivals = max(graded, limited, key=len)
    common = [r for row in rows if all(row is not rival for rival in rivals) for r in row.records]
    whole = [r for row in rivals if row.graded and row.has_limits for r in row.records]
    for row in rivals:
        if not row.graded:
            row.records += [_grading_of(record) for record in whole]
        elif not row.has_limits:
            row.records += [_limits_of(record) for record in whole]
        row.records += common
    return rivals


def _grading_of(record: SpecimenRecord) -> SpecimenRecord:
    remarks = [remark for remark in record.remarks if "grading" in remark.inputs]
    return replace(record, values=[], compaction=[], unnatural_water=[], remarks=remarks)


def _limits_of(record: SpecimenRecord) -> SpecimenRecord:
    values = [(name, text) for name, text in record.values if name in LIMITS]
    remarks = [remark for remark in record.remarks if "grading" not in remark.inputs]
    rest = replace(record, points=[], summary=[], compaction=[], unnatural_water=[])
    return replace(rest, values=values, remarks=remarks)


def _repeat_a_test(records: list[SpecimenRecord]) -> bool:
    """Whether two specimens have different limits, or gradings that are not parts of one."""
    if len(records) > 100:
        return True
    for one, other in combinations(records, 2):
        sizes = dict(other.curve)
        depths = {number(r.specimen[1]) for r in (one, other) if r.curve and r.specimen[1]}
        shared = [sizes[size] != share for size, share in one.curve if size in sizes]
        if len(depths) > 1 or sum(shared) > 1 or (any(shared) and len(sizes) == 1):
            return True
        if one.differs_from(other.limits):
            return True
    return False
