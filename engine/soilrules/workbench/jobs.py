"""Long work, each piece in a process of its own: `python -m` this, with the request on stdin.

That keeps the server answering, lets a job be stopped, and keeps Z3 to one thread. A job writes
what it has found so far as lines of JSON.
"""

import base64
import json
import sys
from collections.abc import Callable
from typing import Any

from soilrules.api.controls import on_the_page
from soilrules.api.records import recorded_page, verdict_lines, verify_upload
from soilrules.errors import SoilrulesError
from soilrules.workbench.requests import Request

MAX_LISTED = 500


def tell(**event: Any) -> None:
    print(json.dumps(event), flush=True)


def _encoded(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _explaining(share: float) -> None:
    tell(progress=0.1 + 0.9 * share, doing="Explaining")


def _warn(message: str) -> None:
    tell(warning=message)


def classify(request: Request) -> None:
    run = request.bench
    tell(progress=0, doing="Reading")
    tell(columns=run.columns())
    tell(progress=0.05, doing="Classifying")
    if request.download:
        tell(progress=None, doing="Writing")
        file = run.file(request.download, request.attach_record, _explaining, _warn)
        tell(file=_encoded(file))
        return
    record, page = run.record_and_report(_explaining)
    tell(report=page, record=_encoded(record), notes=run.notes())


def check_variant(request: Request) -> None:
    """A variant against the shipped set that it started from."""
    from soilrules.api.proofs import Revision, placed_findings, soundness_of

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
        placed=placed_findings(found),
    )
    if request.files:
        tell(progress=0.3, doing="Classifying the loaded samples")
        changed = revision.on_uploads(request.bench)
        tell(samples=changed.rows[:MAX_LISTED], changed=len(changed.rows), total=changed.total)
    tell(progress=0.5, doing="Finding every change of class")
    tell(changes=list(map(on_the_page, revision.class_changes())))


def verify_record(request: Request) -> None:
    tell(progress=None, doing="Replaying")
    if request.download == "html":
        tell(report=recorded_page(request.sources[0], _explaining))
        return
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
        tell(error=on_the_page(str(error)))
    except KeyboardInterrupt:
        sys.exit(130)
