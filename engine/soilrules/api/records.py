"""Checking and reopening run records."""

import io
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from soilrules.api.commands import Output
from soilrules.api.export import check_attachable, format_of, save
from soilrules.api.runs import reopened
from soilrules.audit import verification
from soilrules.audit.verification import Verification
from soilrules.formats.output import replacing
from soilrules.formats.source import Source
from soilrules.run.project import Project


def report_on(path: str, output: Output, project: Path | None, attach_record: bool) -> None:
    """Save what a record holds. `project` replaces the particulars that it has."""
    assert output.path
    form = format_of(output.path)
    if attach_record:
        check_attachable(form)
    with output.progress("Replaying"):
        run, sealed = reopened(Source.open(path))
    if project:
        run = replace(run, project=Project.load(project))
    for note in run.notes():
        output.note(note)
    with replacing(output.path, run.inputs) as file, output.progress(output.path.name) as advance:
        save(run, form, file, sealed, attach=attach_record, progress=advance, warn=output.note)
    output.note(f"Wrote {output.path}")


def verify_upload(record: Source, digest: str | None) -> Verification:
    return verification.verify(record, quoted=digest)


def verdict_lines(found: Verification) -> list[str]:
    """Whether it is intact, whether it is reproduced, and then the verdict."""
    return verification.answers(found)


def recorded_page(record: Source, progress: Callable[[float], None]) -> str:
    """The report of what a record holds."""
    (run, sealed), file = reopened(record), io.BytesIO()
    save(run, "html", file, sealed, progress=progress)
    return file.getvalue().decode()
