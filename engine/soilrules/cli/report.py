"""soilrules report"""

from pathlib import Path
from typing import Annotated

import typer

from soilrules.cli import options


def command(
    record: Annotated[str, typer.Argument(metavar="RUN.zip", help="A record from --record.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="Save here, in the format of its ending.")
    ],
) -> None:
    """Save the results in a run record, as they were recorded."""
    from soilrules.api.records import recorded_results

    results = recorded_results(record)
    options.note(*results.notes)
    results.write(output)
    options.note(f"Wrote {output}")
