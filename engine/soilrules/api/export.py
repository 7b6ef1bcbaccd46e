"""Results to a file, in the format that its ending names."""

import io
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from soilrules.errors import SoilrulesError
from soilrules.formats import ags_syntax, output, workbook
from soilrules.run.facts import FactFinder
from soilrules.run.run import Run

ENDINGS = (*output.TEXT_FORMATS, "xlsx", "parquet", "ags", "html", "pdf")


def format_of(path: Path) -> str:
    if (ending := path.suffix.lower().removeprefix(".")) not in ENDINGS:
        raise SoilrulesError(f"{path}: the name must end in one of .{', .'.join(ENDINGS)}.")
    return ending


def record_path(path: Path) -> Path:
    if path.suffix.lower() != ".zip":
        raise SoilrulesError(f"{path}: a run record's name must end in .zip.")
    return path


def check_attachable(form: str | None) -> None:
    if form != "pdf":
        raise SoilrulesError("only a PDF can have the record attached. Write one, as report.pdf.")


@dataclass(frozen=True)
class Sealed:
    """A run record, as its file holds it."""

    digest: str
    data: bytes

    @staticmethod
    def of(run: Run) -> "Sealed":
        from soilrules.audit.records import record

        file = io.BytesIO()
        return Sealed(record(run, file), file.getvalue())


def _warn(message: str) -> None:
    warnings.warn(message, stacklevel=2)


def save(
    run: Run,
    form: str,
    file: IO[bytes],
    record: Sealed | None = None,
    *,
    attach: bool = False,
    progress: Callable[[float], None] = lambda _: None,
    warn: Callable[[str], None] = _warn,
) -> None:
    digest = record.digest if record else ""
    if isinstance(run.classifier, FactFinder) and form not in (
        *output.TEXT_FORMATS,
        "xlsx",
        "parquet",
    ):
        raise SoilrulesError(
            f"facts cannot be saved as {form}. Use csv, json, jsonl, xlsx or parquet."
        )
    if form == "xlsx":
        from soilrules.views.spreadsheet import write_workbook

        write_workbook(run, file, progress)
    elif form == "parquet":
        output.write_parquet([run.frame], file, run.classifier.identities)
    elif form == "html":
        from soilrules.views.report.page import report

        file.write(report(run, digest, progress).encode(errors="replace"))
    elif form == "pdf":
        from soilrules.views.pdf.report import laboratory_report

        attached = record.data if record and attach else b""
        file.write(laboratory_report(run, digest, attached, progress, warn))
    elif form == "ags":
        file.write(_ags(run))
    else:
        output.write_text([run.frame], form, file)


def _ags(run: Run) -> bytes:
    from soilrules.formats.ags_writer import with_classes
    from soilrules.intake import ags

    source = run.sources[0] if len(run.sources) == 1 else None
    if source and not source.data.startswith((*workbook.MARKS, b"PAR1")):
        data, guessed = source.utf8(run.options.encoding)
        if ags_syntax.START.search(data[:2000]):
            text, intake = data.decode(), run.classifier.intake(run.options)
            file, rows = ags.read(text, source.name, intake)
            if run.recorded and [row.name for row in rows] != run.frame["sample"].to_list():
                raise SoilrulesError(
                    f"{source.name}: this release reads other samples in it than were recorded, "
                    "so their classes cannot be added to it. Write CSV or XLSX instead."
                )
            if file.version == 4:
                text = with_classes(text, file, rows, run.results, run.classifier.sets)
                return text.encode(guessed or "utf-8", "replace")
    raise SoilrulesError(
        "AGS output is the input file with the classes added, so the input must be one AGS4 "
        "file. Write CSV or XLSX instead."
    )
