"""The run record that a PDF may hold."""

import io
import logging

from soilrules.errors import SoilrulesError
from soilrules.formats.source import Source

NAME = "run-record.zip"


def is_pdf(source: Source) -> bool:
    return source.data.startswith(b"%PDF-")


def record_in(source: Source) -> Source:
    """A file that is not a PDF is taken to be the record itself."""
    if not is_pdf(source):
        return source
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        found = PdfReader(io.BytesIO(source.data)).attachments.get(NAME, [])
    except Exception:  # a damaged PDF raises errors of many kinds
        raise SoilrulesError(
            f"{source.name}: this PDF cannot be read. It may be cut short or locked: get another "
            "copy."
        ) from None
    if len(set(found)) != 1:
        holds = "several run records" if found else "no run record"
        raise SoilrulesError(
            f"{source.name}: this PDF holds {holds}. Write it with --attach-record, or use the "
            "record's own .zip."
        )
    return Source(source.name, found[0], source.path)
