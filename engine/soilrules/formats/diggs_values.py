"""The dataValues of a DIGGS result: a tuple for each depth, with a cell for each property."""

import re
from dataclasses import dataclass, field

from soilrules.wording import counted

_UNSPACED = re.compile(r'(?:"[^"]*"|\S)+')
_QUOTED = re.compile(r'\s*"[^"]*"\s*')


@dataclass(frozen=True)
class ValueTuple:
    cells: list[str] = field(default_factory=list)
    fault: str = ""


@dataclass(frozen=True)
class DataValues:
    text: str
    cell_mark: str | None
    tuple_mark: str | None
    decimal_mark: str | None

    def tuples(self, depths: int, properties: int) -> list[ValueTuple]:
        """One for each depth. A bad tuple spoils only itself, if the others keep their places."""
        texts = self._split(depths)
        if len(texts) != depths:
            fault = (
                f"the result has {counted(len(texts), 'tuple')} for {depths} depths, so it is not "
                "clear which is which. Give one for each."
            )
            return [ValueTuple(fault=fault)] * depths
        return [self._tuple(text, properties) for text in texts]

    def _split(self, depths: int) -> list[str]:
        text, mark = self.text.strip(), (self.tuple_mark or "").strip()
        if depths == 1:
            return [text.removesuffix(mark)]
        if mark:
            return text.removesuffix(mark).split(mark)
        lines = [line for line in text.splitlines() if line.strip()]
        return lines if len(lines) == depths else _UNSPACED.findall(text)

    def _tuple(self, text: str, properties: int) -> ValueTuple:
        cells = self._cells(text)
        if len(cells) == 1 < properties:
            cells = _UNSPACED.findall(text)  # some exports use spaces, whatever they declare
        if len(cells) != properties:
            return ValueTuple(
                fault=f"{len(cells)} values are given for {properties} properties, so it is not "
                "clear which is which. Give one for each."
            )
        return ValueTuple([self._with_point(cell.strip().strip('"')) for cell in cells])

    def _cells(self, text: str) -> list[str]:
        """A mark inside quotes parts nothing."""
        mark = self.cell_mark or ","
        cells: list[str] = []
        start = 0
        while True:
            quoted = _QUOTED.match(text, start)
            end = text.find(mark, quoted.end() if quoted else start)
            if end < 0:
                return [*cells, text[start:]]
            cells.append(text[start:end])
            start = end + len(mark)

    def _with_point(self, cell: str) -> str:
        whole, mark, part = cell.partition(self.decimal_mark or ".")
        if mark and whole.lstrip("-").isdecimal() and part.isdecimal():
            return f"{whole}.{part}"
        return cell
