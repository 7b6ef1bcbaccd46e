"""Checking and reopening run records."""

from soilrules.api.results import Results
from soilrules.api.runs import recorded
from soilrules.audit import verification
from soilrules.audit.verification import Verification
from soilrules.formats.source import Source


def recorded_results(path: str) -> Results:
    return recorded(Source.open(path))


def verify_upload(record: Source, digest: str | None) -> Verification:
    return verification.verify(record, quoted=digest)


def verdict_lines(found: Verification) -> list[str]:
    """Whether it is intact, whether it is reproduced, and then the verdict."""
    return verification.answers(found)
