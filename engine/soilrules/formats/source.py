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
        encoding = encoding or next(
            (name for mark, name in _MARKS.items() if data.startswith(mark)), ""
        )
        head = data[:2000]
        if not encoding and head.count(0) > len(head) / 4:
            encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
        try:
            if encoding:
                data = data.decode(encoding).encode()
            if b"\0" in data[:2000].rstrip(b"\0"):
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
            return data.decode(encoding, "replace").encode(), encoding
        return data, ""


def _code_page(data: bytes) -> str:
    """Western European, unless another code page reads plainly better."""
    from charset_normalizer import from_bytes

    lines = b"\n".join([line for line in data[:1_000_000].splitlines() if not line.isascii()][:200])
    # Other scripts come as whole words of high bytes, which Western text never has.
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]", lines):
        return "cp1252"
    best = from_bytes(lines, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"
