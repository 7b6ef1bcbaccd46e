"""Changes to the groups of an AGS4 file that leave every other line as it is."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from soilrules.formats.ags_syntax import AgsFile, Group, split_lines

Cells = dict[str, str]


@dataclass(frozen=True)
class AgsHeading:
    type: str = "X"
    unit: str = ""
    description: str = ""
    key: bool = False


def headings_of(group: Group) -> dict[str, AgsHeading]:
    return {h: AgsHeading(group.types.get(h, "X"), group.units.get(h, "")) for h in group.headings}


class AgsEdit:
    """Each group may be changed once."""

    def __init__(self, text: str, file: AgsFile) -> None:
        self._file, self._lines = file, split_lines(text.rstrip("\x1a\0"))
        if not self._lines[-1].endswith(("\n", "\r")):
            self._lines[-1] += "\r\n"
        self._after: dict[int, str] = defaultdict(str)
        self._appended = ""

    def text(self) -> str:
        lines = (line + self._after[k] for k, line in enumerate(self._lines, 1))
        return "".join(lines) + self._appended

    def change(
        self,
        name: str,
        headings: Mapping[str, AgsHeading],
        added: Sequence[Cells] = (),
        revised: Callable[[Cells], Cells | None] = lambda row: row,
    ) -> None:
        """Give a group these headings and more rows. A row that is revised to None is taken out."""
        groups = self._file.named(name)
        if not groups:
            top = _line(["GROUP", name]) + _top(headings)
            self._appended += "\r\n" + top + _data(headings, added)
            return
        for group in groups:
            self._revise(group, headings, revised)
        self._after[groups[0].last_line] += _data(headings, added)

    def _revise(
        self,
        group: Group,
        headings: Mapping[str, AgsHeading],
        revised: Callable[[Cells], Cells | None],
    ) -> None:
        declared = {name: AgsHeading(h.type, h.unit) for name, h in headings.items()}
        reshaped = list(declared.items()) != list(headings_of(group).items())
        if reshaped:
            for k in range(group.first_line, group.last_line):
                if self._lines[k].lstrip(' \t"').startswith(("HEADING", "UNIT", "TYPE")):
                    self._lines[k] = ""
            self._after[group.first_line] += _top(headings)
        for row, (first, last) in zip(group.rows, group.lines, strict=True):
            new = revised(row)
            if reshaped or new != row:
                self._lines[first - 1 : last] = [""] * (last - first + 1)
                self._lines[first - 1] = "" if new is None else _data(headings, [new])


def _top(headings: Mapping[str, AgsHeading]) -> str:
    units = ["UNIT", *(heading.unit for heading in headings.values())]
    types = ["TYPE", *(heading.type for heading in headings.values())]
    return _line(["HEADING", *headings]) + _line(units) + _line(types)


def _data(headings: Iterable[str], rows: Sequence[Cells]) -> str:
    return "".join(_line(["DATA", *(row.get(heading, "") for heading in headings)]) for row in rows)


def _line(cells: list[str]) -> str:
    return ",".join('"' + cell.replace('"', '""') + '"' for cell in cells) + "\r\n"
