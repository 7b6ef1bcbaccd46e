"""The lines of an AGS4 or AGS3 file, as groups of rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

START = re.compile(
    rb'^[ \t]*(?:"?GROUP"?\s*,\s*"?[A-Z0-9]{4}\b|"\*\*\??[A-Z0-9]{4}")', re.MULTILINE
)
SAMPLE_KEYS = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID")
_RECORD = re.compile(r'\s*"?(?:GROUP|HEADING|UNIT|TYPE|DATA)"?\s*,')
_FIELD = re.compile(r'[ \t]*(?:"((?:[^"]|"")*+)"[ \t]*|([^",]*+))(,|\Z)')


@dataclass(frozen=True)
class BrokenLine:
    number: int
    fault: str
    cells: dict[str, str]
    """As far as they go. They may be under the wrong headings."""


@dataclass
class Group:
    name: str
    first_line: int
    last_line: int
    headings: list[str] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    types: dict[str, str] = field(default_factory=dict)
    rows: list[dict[str, str]] = field(default_factory=list)
    lines: list[tuple[int, int]] = field(default_factory=list)
    """The first and last line of each row."""
    broken: list[BrokenLine] = field(default_factory=list)

    @property
    def hole(self) -> str:
        """The heading of a location's name."""
        return "HOLE_ID" if "HOLE_ID" in self.headings else "LOCA_ID"


@dataclass
class AgsFile:
    version: int
    groups: list[Group] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def named(self, *names: str) -> list[Group]:
        return [group for group in self.groups if group.name in names]


def split_lines(text: str) -> list[str]:
    """Each with its ending."""
    return re.findall(r"[^\r\n]*(?:\r*\n|\r)|[^\r\n]+", text)


def parse(text: str) -> AgsFile:
    """A broken line is noted, and kept apart in its group."""
    file = AgsFile(3 if re.search(r'^\s*"\*\*', text[:5000], re.MULTILINE) else 4)
    reader = None
    for first, last, record in _records(text, file.version):
        cells = _cells(record)
        kind, cells = _kind3(cells) if file.version == 3 else (cells[0].strip(), cells[1:])
        if kind == "GROUP" and cells:
            file.groups.append(Group(cells[0].strip(), first, last))
            reader = _GroupReader(file.groups[-1], file)
        elif reader is None:
            file.notes.append(f"Line {first} comes before any group, and was skipped.")
        else:
            reader.add(_Line(kind, cells, first, last, record))
    return file


def _records(text: str, version: int) -> Iterator[tuple[int, int, str]]:
    """A field may run over several lines."""
    held: list[str] = []
    first, quotes = 0, 0
    for number, line in enumerate(split_lines(text.rstrip("\x1a\0")), 1):
        if held and _ends_the_record(line, version, in_quotes=quotes % 2 == 1):
            yield first, number - 1, "".join(held).strip()
            held, quotes = [], 0
        if not held:
            first = number
        if held or line.strip(' ,\t\r\n"'):
            held.append(line)
            quotes += line.count('"')
    if held:
        yield first, first + len(held) - 1, "".join(held).strip()


def _ends_the_record(next_line: str, version: int, in_quotes: bool) -> bool:
    """A line that plainly starts a record does, even after a quote that was never closed."""
    if version == 4:
        return bool(_RECORD.match(next_line)) or not in_quotes
    starts_another = next_line.startswith('"') and next_line[1:2] != ","
    return starts_another or not (in_quotes or next_line.strip())


def _cells(record: str) -> list[str]:
    cells, at = [], 0
    while found := _FIELD.match(record, at):
        cells.append(found[2].strip() if found[1] is None else found[1].replace('""', '"'))
        if not found[3]:
            return cells
        at = found.end()
    # A quote inside a field was not doubled, as in 51°44'37.5".
    return record.removeprefix('"').removesuffix('"').split('","')


def _kind3(cells: list[str]) -> tuple[str, list[str]]:
    if cells[0].startswith("**"):
        return "GROUP", [cells[0].lstrip("*?")]
    if cells[0].startswith("*"):
        return "HEADING", [cell.lstrip("*?") for cell in cells if cell]
    return {"<UNITS>": "UNIT", "<CONT>": "CONT"}.get(cells[0], "DATA"), cells


@dataclass(frozen=True)
class _Line:
    kind: str
    cells: list[str]
    first: int
    last: int
    text: str

    @property
    def is_unclosed(self) -> bool:
        return self.text.count('"') % 2 == 1 and not self.text.endswith('"')

    @property
    def wraps(self) -> bool:
        return self.text.endswith(",")

    @property
    def stated(self) -> list[str]:
        """Its cells, less the empty one that the comma of a wrapped line seems to start."""
        return self.cells[:-1] if self.wraps else self.cells


class _GroupReader:
    def __init__(self, group: Group, file: AgsFile) -> None:
        self.group, self.file = group, file
        self._units: list[str] = []
        self._units_wrap = False
        self._after_broken = False

    def add(self, line: _Line) -> None:
        group = self.group
        group.last_line = line.last
        if line.kind == "HEADING":
            self._add_headings(line)
        elif line.kind == "TYPE":
            group.types = group.types or dict(zip(group.headings, line.cells, strict=False))
        elif (line.kind == "UNIT" and not self._units) or self._continues_units(line):
            self._units += line.stated
            self._units_wrap = line.wraps
            group.units = dict(zip(group.headings, self._units, strict=False))
        elif line.kind != "UNIT":
            self._add_data(line)

    def _add_headings(self, line: _Line) -> None:
        for heading in filter(None, map(str.strip, line.cells)):
            if heading in self.group.headings:
                self.file.notes.append(
                    f"Line {line.first} repeats the heading {heading}. Both cells are kept."
                )
            self.group.headings.append(heading)

    def _continues_units(self, line: _Line) -> bool:
        """AGS3 wraps a long line of units, and does not mark the rest of it."""
        group = self.group
        if self.file.version != 3 or not self._units or group.rows or group.broken:
            return False
        room = len(group.headings) - len(self._units)
        return len(line.stated) == room or (self._units_wrap and len(line.stated) < room)

    def _add_data(self, line: _Line) -> None:
        group, row = self.group, self._by_heading(line.cells)
        is_continuation = line.kind == "CONT"
        if is_continuation and self._after_broken:
            return
        if fault := self._fault(line):
            owner = group.rows[-1] if is_continuation and group.rows else row
            group.broken.append(BrokenLine(line.first, fault, owner))
            self.file.notes.append(
                f"Line {line.first}, in group {group.name}, was skipped: {fault}."
            )
        elif is_continuation and group.rows:
            for heading in list(row)[1:]:
                group.rows[-1][heading] += row[heading]
        else:
            group.rows.append(row)
            group.lines.append((line.first, line.last))
        self._after_broken = bool(fault)

    def _fault(self, line: _Line) -> str:
        width = len(self.group.headings)
        if line.is_unclosed:
            return "a quote is not closed"
        if line.kind not in ("DATA", "CONT"):
            return "it does not start with HEADING, UNIT, TYPE or DATA"
        if len(line.cells) < width or any(line.cells[width:]):
            return f"it has {len(line.cells)} fields under {width} headings"
        return ""

    def _by_heading(self, cells: list[str]) -> dict[str, str]:
        """Cells that differ under a repeated heading are joined, and so are no one number."""
        row: dict[str, str] = {}
        for heading, cell in zip(self.group.headings, cells, strict=False):
            earlier = row.get(heading)
            if not earlier:
                row[heading] = cell
            elif cell and cell != earlier:
                row[heading] = f"{earlier} | {cell}"
        return row
