"""The lines of an AGS4 or AGS3 file, as groups of rows."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from soilrules.errors import SoilrulesError

START = re.compile(
    rb'^[ \t]*(?:"?GROUP"?\s*,\s*"?[A-Z0-9]{4}\b|"\*\*\??[A-Z0-9]{4}")', re.MULTILINE
)
SAMPLE_KEYS = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID")
_KINDS = ("GROUP", "HEADING", "UNIT", "TYPE", "DATA")
_RECORD = re.compile(r'\s*"?(?:GROUP|HEADING|UNIT|TYPE|DATA)"?\s*,')
_FIELD = re.compile(r'[ \t]*(?:"((?:[^"]|"")*+)"[ \t]*|([^",]*+))(,|\Z)')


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


def parse(text: str, name: str, needed: Collection[str]) -> AgsFile:
    """A broken line stops the run in a group that is needed, and is noted in any other."""
    file = AgsFile(3 if re.search(r'^\s*"\*\*', text[:5000], re.MULTILINE) else 4)
    for first, last, record in _records(text, file.version):
        cells = _cells(record)
        kind, cells = _kind3(cells) if file.version == 3 else (cells[0].strip(), cells[1:])
        if kind == "GROUP" and cells:
            file.groups.append(Group(cells[0].strip(), first, last))
            continue
        group = file.groups[-1] if file.groups else None
        if group is None:
            file.notes.append(f"Line {first} comes before any group, and was skipped.")
        elif fault := _unclosed(record) or _add(group, kind, cells, (first, last), file.version):
            if group.name in needed:
                raise SoilrulesError(
                    f"{name}, line {first}, group {group.name}: {fault}. Correct it."
                )
            file.notes.append(
                f"Line {first} was skipped, in the unused group {group.name}: {fault}."
            )
    return file


def _records(text: str, version: int) -> Iterator[tuple[int, int, str]]:
    """A field may run over several lines."""
    held: list[str] = []
    first = quotes = 0
    for number, line in enumerate(split_lines(text.rstrip("\x1a\0")), 1):
        starts = _RECORD.match(line) if version == 4 else line.startswith('"') and line[1:2] != ","
        if held and (starts or not quotes % 2) and (starts or not line.strip() or version == 4):
            yield first, first + len(held) - 1, "".join(held).strip()
            held = []
        if held or line.strip(' ,\t\r\n"'):
            first, quotes = (first, quotes) if held else (number, 0)
            held.append(line)
            quotes += line.count('"')
    if held:
        yield first, first + len(held) - 1, "".join(held).strip()


def _cells(record: str) -> list[str]:
    cells, at = [], 0
    while found := _FIELD.match(record, at):
        cells.append(found[2].strip() if found[1] is None else found[1].replace('""', '"'))
        if not found[3]:
            return cells
        at = found.end()
    # A quote inside a field was not doubled, as in 51°44'37.5".
    return record.removeprefix('"').removesuffix('"').split('","')


def _unclosed(record: str) -> str:
    return "a quote is not closed" * (record.count('"') % 2 == 1 and not record.endswith('"'))


def _kind3(cells: list[str]) -> tuple[str, list[str]]:
    if cells[0].startswith("**"):
        return "GROUP", [cells[0].lstrip("*?")]
    if cells[0].startswith("*"):
        return "HEADING", [cell.lstrip("*?") for cell in cells if cell]
    return {"<UNITS>": "UNIT", "<CONT>": "CONT"}.get(cells[0], "DATA"), cells


def _add(group: Group, kind: str, cells: list[str], lines: tuple[int, int], version: int) -> str:
    """Add a line to its group, or say what is wrong with it."""
    group.last_line, width = lines[1], len(group.headings)
    if kind == "HEADING":
        group.headings += [cell.strip() for cell in cells if cell.strip()]
        return "a heading is repeated" * (len(set(group.headings)) < len(group.headings))
    if kind == "UNIT":
        group.units = group.units or dict(zip(group.headings, cells, strict=False))
    if kind == "TYPE":
        group.types = group.types or dict(zip(group.headings, cells, strict=False))
    if kind in ("UNIT", "TYPE"):
        return ""
    if kind not in (*_KINDS, "CONT"):
        return "it does not start with HEADING, UNIT, TYPE or DATA"
    if len(cells) < width or any(cells[width:]):
        return f"it has {len(cells)} fields under {width} headings"
    if kind == "CONT" and group.rows:
        for heading, cell in zip(group.headings[1:], cells[1:], strict=False):
            group.rows[-1][heading] += cell
    else:
        group.rows.append(dict(zip(group.headings, cells, strict=False)))
        group.lines.append(lines)
    return ""
