"""Writing results, so that a failure leaves nothing half-written and text stays text."""

import json
import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import polars as pl
from polars.io.plugins import register_io_source

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import unique_names
from soilrules.formats.text import as_text

TEXT_FORMATS = ("csv", "json", "jsonl")
_RUNS = r"^([ \n]*[=+\-@]|[\t\r])"
GUARDED = f"^'{_RUNS[1:]}"
_HARMLESS = r"^\s*(-+|[+-]?[\d.,]+([eE][+-]?\d+)?\s*%?)\s*$"


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[IO[bytes]]:
    """Write under a temporary name, and take the real one only when all is well."""
    refuse_overwrite(path, inputs)
    target = path.resolve()
    temporary = target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.tmp")
    try:
        try:
            with temporary.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                temporary.chmod(target.stat().st_mode)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except (OSError, pl.exceptions.ComputeError) as error:
        fault = getattr(error, "strerror", None) or error
        raise SoilrulesError(
            f"{path}: cannot write it: {fault}. Check the folder and the free "
            "space, and close the file if another program has it open."
        ) from None


def refuse_overwrite(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
        raise SoilrulesError(f"{path}: this is an input, and is never overwritten. Name another.")
    if path.exists() and not path.is_file():
        raise SoilrulesError(f"{path}: this is not an ordinary file. Name another.")


def write_text(frames: Iterable[pl.DataFrame], form: str, file: IO[bytes]) -> None:
    """Frames with the same columns, as one CSV, JSON or JSON Lines document."""
    opened = False
    for index, frame in enumerate(frames):
        if form == "csv":
            _guarded(frame).write_csv(file, include_header=index == 0)
        elif form == "jsonl":
            frame.write_ndjson(file)
        elif frame.height:
            rows = frame.write_ndjson().rstrip("\n").replace("\n", ",\n")
            file.write((",\n" if opened else "[\n").encode() + rows.encode())
            opened = True
    if form == "json":
        file.write(b"\n]\n" if opened else b"[]\n")


def write_parquet(frames: Iterable[pl.DataFrame], file: IO[bytes], rule_sets: object) -> None:
    """Frames with the same columns, as one Parquet file that names the rule sets."""
    rest, stopped = iter(frames), list[BaseException]()
    first = [next(rest)]

    def parts(*_: object) -> Iterator[pl.DataFrame]:
        yield first.pop()
        try:
            yield from rest
        except Exception as error:  # polars would turn it into one of its own
            stopped.append(error)

    source = register_io_source(parts, schema=first[0].schema)
    source.sink_parquet(file, metadata={"soilrules": json.dumps(rule_sets)}, row_group_size=1 << 15)
    if stopped:
        raise stopped[0]


def _guarded(frame: pl.DataFrame) -> pl.DataFrame:
    """An apostrophe stops a spreadsheet from running a cell as a formula."""
    columns = [c if c.dtype.is_numeric() else _guard(as_text(c)) for c in frame]
    names = unique_names(_guard(pl.Series(frame.columns, dtype=pl.String)))
    return pl.DataFrame([c.rename(name) for c, name in zip(columns, names, strict=True)])


def _guard(cells: pl.Series) -> pl.Series:
    least = str(cells.min()) if cells.count() else "A"
    # Every sign that starts a formula sorts below the digits, or between them and the letters.
    if least >= "A" or (least >= "." and str(cells.max()) < "="):
        return cells
    if not (runs := cells.str.contains(_RUNS)).any():
        return cells
    return ("'" + cells).zip_with((runs & ~cells.str.contains(_HARMLESS)).fill_null(False), cells)
