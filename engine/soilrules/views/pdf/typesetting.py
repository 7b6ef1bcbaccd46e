"""Data to a PDF. Users' text reaches the template as JSON, and never as markup."""

import json
import re
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from soilrules.errors import SoilrulesError

MOST_MISSING = 10  # characters, named in a warning
_TEMPLATES = ("report.typ", "parts.typ", "front.typ", "sheet.typ")
_IN_TYPSTS_OWN_FONTS = re.compile(r"[ -~\xa0-\u017f\s]")
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts()


def as_json(data: Any) -> str:
    return _CONTROLS.sub("\N{REPLACEMENT CHARACTER}", json.dumps(data, ensure_ascii=False))


def typeset(data: str, attachments: Mapping[str, bytes]) -> bytes:
    """The template can open nothing but these."""
    assets = files("soilrules.views.pdf") / "assets"
    content = {name: (assets / name).read_bytes() for name in _TEMPLATES}
    content |= {"data.json": data.encode(), **attachments}
    with TemporaryDirectory() as folder:
        for name, each in content.items():
            Path(folder, name).write_bytes(each)
        try:
            pdf = typst.compile(
                str(Path(folder, _TEMPLATES[0])), root=folder, font_paths=_fonts(), pdf_tags=False
            )
        except typst.TypstError as error:
            raise SoilrulesError(
                f"the PDF could not be set: {error.message}. If there is a logo, try another."
            ) from None
    assert isinstance(pdf, bytes)
    return pdf


def undrawable(text: str) -> list[str]:
    """The first few characters that no font here has."""
    rare = sorted(set(_IN_TYPSTS_OWN_FONTS.sub("", "".join(set(text)))))
    return list(islice(_missing(rare), MOST_MISSING))


def _missing(characters: list[str]) -> Iterator[str]:
    if not characters or _can_draw(" ".join(characters)):
        return
    if len(characters) == 1:
        yield characters[0]
        return
    half = len(characters) // 2
    yield from _missing(characters[:half])
    yield from _missing(characters[half:])


def _can_draw(text: str) -> bool:
    """PDF/A forbids a missing glyph, so Typst itself is asked."""
    try:
        typst.compile(
            b"#sys.inputs.text",
            font_paths=_fonts(),
            sys_inputs={"text": text},
            pdf_standards="a-2b",
            timestamp=0,
        )
    except typst.TypstError:
        return False
    return True
