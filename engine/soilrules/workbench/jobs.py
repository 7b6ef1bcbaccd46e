"""Long work, each piece in a process of its own: `python -m` this, with the request on stdin.

That keeps the server answering, lets a job be stopped, and keeps Z3 to one thread. A job writes
what it has found so far as lines of JSON.
"""

import base64
import io
import json
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from soilrules.api.export import save
from soilrules.api.records import verdict_lines, verify_upload
from soilrules.audit import records
from soilrules.audit.review import Review
from soilrules.errors import SoilrulesError
from soilrules.formats.text import as_text
from soilrules.intake import reading
from soilrules.intake.interpret import Interpreter
from soilrules.intake.table import LabTable
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.run import Classifier, Run
from soilrules.views.report.page import report
from soilrules.workbench.requests import Request

MAX_LISTED = 500


def tell(**event: Any) -> None:
    print(json.dumps(event), flush=True)


@dataclass(frozen=True)
class _Watched(Interpreter):
    """Keeps the columns that it meets, so that they can be corrected even if the reading stops."""

    columns: dict[str, dict[str, Any]] = field(default_factory=dict)

    def table(self, source: str, frame: pl.DataFrame, commas_likely: bool = False) -> LabTable:
        table = self.preview(source, frame)
        try:
            table = super().table(source, frame, commas_likely)
        finally:
            for column in frame:
                meaning, cells = (
                    table.meanings.get(column.name),
                    as_text(column.drop_nulls().head(3)),
                )
                self.columns[column.name] = {
                    "header": column.name,
                    "input": meaning.input if meaning else "",
                    "read": str(meaning or ""),
                    "cells": cells.str.slice(0, 30).to_list(),
                }
        return table


def classify(request: Request) -> None:
    review = Review(request.margins, {})
    classifier = Classifier(request.sets, shipped_vocabulary(), review=review)
    tell(progress=0, doing="Reading")
    watched = _Watched(classifier.vocabulary, classifier.inputs, classifier.groups, request.reading)
    try:
        table = reading.read(request.sources, watched)
    finally:
        tell(columns=list(watched.columns.values()))
    tell(progress=0.05, doing="Classifying")
    run, file = (
        Run(classifier, table, classifier.results(table), request.sources, request.reading),
        io.BytesIO(),
    )
    if request.download:
        tell(progress=None, doing="Writing")
        save(run, request.download, file)
        tell(file=base64.b64encode(file.getvalue()).decode())
        return
    digest = records.record(run, file)
    page = report(run, digest, lambda share: tell(progress=0.1 + 0.9 * share, doing="Explaining"))
    tell(report=page, record=base64.b64encode(file.getvalue()).decode(), notes=run.notes())


def check_variant(request: Request) -> None:
    """A variant against the shipped set that it started from."""
    from soilrules.api.proofs import Revision, soundness_of

    if len(sets := request.sets) != 2:
        raise SoilrulesError("give one shipped rule set, and the text of its variant.")
    old, new = sets
    revision = Revision(old, new)
    values = {name: parameter.value for name, parameter in new.spec.parameters.items()}
    tell(id=new.id, parameters=values, edits=revision.edits(), progress=0.1, doing="Proving")
    found = soundness_of(new)
    tell(
        passed=found.passed,
        verdict=found.verdict(),
        findings=list(found.findings()),
        notes=list(found.notes()),
    )
    if request.files:
        tell(progress=0.3, doing="Classifying the loaded samples")
        changed = revision.on_uploads(request.sources, request.reading)
        tell(samples=changed.rows[:MAX_LISTED], changed=len(changed.rows), total=changed.total)
    tell(progress=0.5, doing="Finding every change of class")
    tell(changes=revision.class_changes())


def verify_record(request: Request) -> None:
    tell(progress=None, doing="Replaying")
    found = verify_upload(request.sources[0], request.digest or None)
    tell(
        ok=found.ok,
        digest=found.digest,
        problems=found.problems[:MAX_LISTED],
        notes=found.notes,
        answers=verdict_lines(found),
    )


JOBS: dict[str, Callable[[Request], None]] = {
    "classify": classify,
    "check": check_variant,
    "verify": verify_record,
}

if __name__ == "__main__":
    try:
        JOBS[sys.argv[1]](Request.parse(sys.stdin.buffer.read()))
    except SoilrulesError as error:
        tell(error=str(error))
    except KeyboardInterrupt:
        sys.exit(130)
