"""A file's name and bytes, and its text in whatever encoding it was saved."""

import codecs
import re
import sys
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from soilrules.errors import SoilrulesError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CODE_PAGES = [f"cp{page}" for page in (*range(1250, 1258), 874, 932, 949, 950)] + ["gbk"]
_HEAD = 2000  # bytes
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x1a]")
_NULS_IN_NUMBER = re.compile(rb"(?<=[0-9.])\0+(?=[0-9.])")


@dataclass(frozen=True)
class Source:
    name: str
    data: bytes
    path: Path | None = None

    @staticmethod
    def open(path: str | PathLike[str]) -> "Source":
        """`-` is standard input."""
        if str(path) == "-":
            return Source("standard input", sys.stdin.buffer.read())
        try:
            return Source(Path(path).name, Path(path).read_bytes(), Path(path))
        except OSError as error:
            raise SoilrulesError(
                f"{path}: cannot read it: {error.strerror}. Check the path."
            ) from None

    def utf8(self, encoding: str | None = None) -> tuple[bytes, str]:
        """The text as UTF-8, and the encoding that had to be guessed, if any."""
        data = self.data.removeprefix(codecs.BOM_UTF8)
        encoding = encoding or _marked_encoding(data) or _unmarked_utf16(data[:_HEAD])
        try:
            if encoding:
                data = data.decode(encoding).encode()
            if _is_binary(data[:_HEAD]):
                raise UnicodeError
        except LookupError:
            raise SoilrulesError(
                f"--encoding: unknown '{encoding}'. Try one like cp1250."
            ) from None
        except UnicodeError:
            raise SoilrulesError(
                f"{self.name}: this is not {encoding or 'plain'} text. Save it again as CSV."
            ) from None
        try:
            data.isascii() or data.decode()
        except UnicodeDecodeError:
            encoding = _code_page(data)
            return without_padding(data.decode(encoding, "replace").encode()), encoding
        return without_padding(data), ""


def without_padding(text: bytes) -> bytes:
    """UTF-8 text without the NULs that a fixed-width export leaves.

    NULs between digits are damage, not padding. They are marked, so that no number is made up.
    """
    if b"\0" not in text:
        return text
    return _NULS_IN_NUMBER.sub("\N{REPLACEMENT CHARACTER}".encode(), text).replace(b"\0", b"")


def _marked_encoding(data: bytes) -> str:
    return next((name for mark, name in _MARKS.items() if data.startswith(mark)), "")


def _unmarked_utf16(head: bytes) -> str:
    """In UTF-16 every other byte of Latin text is NUL. Padding comes in runs, or anywhere."""
    pairs = [pair for pair in zip(head[::2], head[1::2], strict=False) if any(pair)]
    first_is_nul = sum(first == 0 for first, _ in pairs)
    second_is_nul = sum(second == 0 for _, second in pairs)
    if abs(first_is_nul - second_is_nul) <= len(pairs) / 2:
        return ""
    return "utf-16-le" if second_is_nul > first_is_nul else "utf-16-be"


def _is_binary(head: bytes) -> bool:
    """Padded text has NULs too, but no other control characters."""
    head = head.rstrip(b"\0\x1a\r\n")  # DOS ends a text with a mark
    return b"\0" in head and _CONTROL.search(head) is not None


def _code_page(data: bytes) -> str:
    """Western European, unless another code page reads plainly better."""
    from charset_normalizer import from_bytes

    lines = b"\n".join([line for line in data[:1_000_000].splitlines() if not line.isascii()][:200])
    # Other scripts come as whole words of high bytes, which Western text never has.
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", lines):
        return "cp1252"
    best = from_bytes(lines, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"
