"""The XML parts of a zipped workbook. No entity in them is expanded."""

import zipfile
from collections.abc import Iterator
from typing import Any, TypeAlias

from lxml import etree

Element: TypeAlias = Any


def elements(archive: zipfile.ZipFile, part: str, *tags: str) -> Iterator[Element]:
    """Each is discarded when the next is asked for, so a large part is never held whole."""
    with archive.open(part) as file:
        for _, element in etree.iterparse(
            file, tag=tags, resolve_entities=False, remove_comments=True, remove_pis=True
        ):
            yield element
            element.clear()
            while element.getprevious() is not None:
                del element.getparent()[0]


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]
