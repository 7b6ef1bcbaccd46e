"""What calamine does not tell of an XLSX file: how far a sheet reaches, and its percent cells."""

import re
import zipfile
from collections.abc import Iterator
from functools import reduce
from typing import Any

from soilrules.formats.grid import check_shape

_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})([0-9]{1,7})"([^<>/]{0,200})>')
_STYLE = re.compile(rb' s="([0-9]{1,6})"')
_BUILT_IN_PERCENT = {"9", "10"}
_MAX_PART = 20_000_000  # bytes of a part that is parsed whole


def percent_cells(archive: zipfile.ZipFile, name: str) -> dict[str, set[tuple[int, int]]]:
    """By sheet, the row and column of each cell that shows 0.35 as 35%.

    It also refuses a sheet with a far-off cell, as calamine would fill the whole rectangle.
    """
    styles, found = _percent_styles(archive), {}
    for member in archive.infolist():
        letters, last, marked = {b"A"}, 0, set[tuple[int, int]]()
        with archive.open(member) as part:
            while chunk := part.read(1 << 22):
                while (
                    not chunk.endswith(b">")
                    and len(chunk) < 300 + (1 << 22)
                    and (more := part.read(1))
                ):
                    chunk += more
                if cells := _CELL.findall(chunk):
                    columns, rows, kinds = zip(*cells, strict=True)
                    letters, last = letters.union(columns), max(last, *map(int, set(rows)))
                    shown = {
                        k for k in set(kinds) if (s := _STYLE.search(k)) and int(s[1]) in styles
                    }
                    marked |= {(int(r) - 1, _number(c) - 1) for c, r, k in cells if k in shown}
        check_shape(last, max(map(_number, letters)), name)
        found[member.filename.rpartition("/")[2]] = marked
    links = {
        e.get("Id"): e.get("Target", "")
        for e in _elements(archive, "_rels/workbook.xml.rels", "Relationship")
    }
    return {
        sheet.get("name"): found.get(links.get(link, "").rpartition("/")[2], set())
        for sheet in _elements(archive, "workbook.xml", "sheet")
        for key, link in sheet.items()
        if key.endswith("}id")
    }


def _number(letters: bytes) -> int:
    return reduce(lambda number, letter: 26 * number + letter - 64, letters, 0)


def _percent_styles(archive: zipfile.ZipFile) -> set[int]:
    # A sign in quotes, or after a backslash, is only shown, and does not scale the number.
    formats = _BUILT_IN_PERCENT | {
        form.get("numFmtId")
        for form in _elements(archive, "styles.xml", "numFmt")
        if "%" in re.sub(r'"[^"]*"|[\\_*].', "", form.get("formatCode", ""))
    }
    styles = (style for group in _elements(archive, "styles.xml", "cellXfs") for style in group)
    return {index for index, style in enumerate(styles) if style.get("numFmtId") in formats}


def _elements(archive: zipfile.ZipFile, part: str, tag: str) -> Iterator[Any]:
    from lxml import etree

    if f"xl/{part}" in archive.namelist():
        with archive.open(f"xl/{part}") as file:
            parser = etree.XMLParser(resolve_entities=False, recover=True, remove_comments=True)
            root = etree.fromstring(file.read(_MAX_PART) or b"<empty/>", parser)
        yield from () if root is None else root.iter(f"{{*}}{tag}")
