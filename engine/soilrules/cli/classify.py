"""soilrules classify"""

from pathlib import Path
from typing import Annotated

import typer

from soilrules.api.commands import Output, classify_files
from soilrules.api.reading import Reading
from soilrules.cli import options
from soilrules.cli.progress import progress


@options.with_reading
def command(
    reading: Reading,
    files: options.Files,
    systems: options.Systems = None,
    output: options.Output = None,
    form: options.Format = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit 1 if any sample is incomplete.")
    ] = False,
    engine: options.Engine = "numpy",
    margins: Annotated[
        bool, typer.Option("--margins", help="Add the classes within test repeatability.")
    ] = False,
    against: Annotated[
        list[str] | None,
        typer.Option(metavar="'ID=HEADER'", help="Check the laboratory's own labels in a column."),
    ] = None,
    record: Annotated[
        Path | None, typer.Option(metavar="RUN.zip", help="Save a record that 'verify' replays.")
    ] = None,
    pair_within: options.PairWithin = None,
    project: options.Project = None,
    attach_record: options.AttachRecord = False,
) -> None:
    """Classify every sample in a laboratory's table."""
    destination = Output(output, form, options.note, progress)
    labels = options.pairs(against, "--against", "'ID=HEADER'", from_right=False)
    code = classify_files(
        files,
        systems,
        reading,
        destination,
        engine=engine,
        margins=margins,
        against=labels,
        record=record,
        strict=strict,
        pair_within=pair_within,
        project=project,
        attach_record=attach_record,
    )
    raise typer.Exit(code)
