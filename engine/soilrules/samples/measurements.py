"""What a laboratory measured, as typed values, before any of it is checked."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from soilrules.algebra.columns import Codes, Words
from soilrules.soil.curve import Point
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import Mask, Range, anywhere, taken

MAX_POINTS = 200


@dataclass
class Measurements:
    """Cells as they were read, by input name."""

    count: int
    numbers: dict[str, Range] = field(default_factory=dict)
    words: dict[str, Words] = field(default_factory=dict)
    """An empty cell holds the empty text."""
    non_plastic: dict[str, Mask] = field(default_factory=dict)
    points: list[Point] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def take(self, rows: Codes | slice) -> "Measurements":
        return Measurements(
            len(range(self.count)[rows] if isinstance(rows, slice) else rows),
            {name: value.take(rows) for name, value in self.numbers.items()},
            {name: Words(words.codes[rows], words.options) for name, words in self.words.items()},
            {name: taken(marked, rows) for name, marked in self.non_plastic.items()},
            [Point(taken(p.size, rows), p.passing.take(rows), p.inputs) for p in self.points],
            [finding.take(rows) for finding in self.findings],
        )

    def only(self, wanted: Callable[[str], bool]) -> "Measurements":
        """Those of some inputs, and what was found of whole rows."""

        def concerns(inputs: tuple[str, ...]) -> bool:
            return not inputs or any(map(wanted, inputs))

        return Measurements(
            self.count,
            {name: value for name, value in self.numbers.items() if wanted(name)},
            {name: words for name, words in self.words.items() if wanted(name)},
            {name: marked for name, marked in self.non_plastic.items() if wanted(name)},
            [point for point in self.points if concerns(point.inputs)],
            [finding for finding in self.findings if concerns(finding.inputs)],
        )

    def note(self, findings: Iterable[Finding]) -> None:
        self.findings += [finding for finding in findings if anywhere(finding.rows)]
