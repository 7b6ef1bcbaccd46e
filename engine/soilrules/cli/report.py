"""soilrules report"""

from pathlib import Path
from typing import Annotated

import typer

from soilrules.api.commands import Output
from soilrules.cli import options
from soilrules.cli.progress import progress


def command(
    record: Annotated[
        str, typer.Argument(metavar="RUN.zip", help="A record, or a PDF that holds one.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="Save here, in the format of its ending.")
    ],
    project: options.Project = None,
    attach_record: options.AttachRecord = False,
) -> None:
    """Save the results in a run record, as they were recorded."""
    from soilrules.api.records import report_on

    report_on(record, Output(output, None, options.note, progress), project, attach_record)
