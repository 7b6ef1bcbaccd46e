"""soilrules inspect"""

from pathlib import Path
from typing import Annotated

import typer

from soilrules.api.reading import Reading
from soilrules.cli import options
from soilrules.cli.progress import progress


@options.with_reading
def command(
    reading: Reading,
    files: options.Files,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="LAYOUT.yaml", help="Save the layout.")
    ] = None,
    systems: options.Systems = None,
) -> None:
    """Show how files are read, and save that as a layout. For a form, draft one."""
    from soilrules.api.inspection import inspect_files

    with progress("Reading"):
        found = inspect_files(files, systems, reading)
    print(found)
    if output:
        found.write(output)
        options.note(f"Wrote {output}. Check it, then give it with --layout.")
