"""soilrules classify"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from soilrules.api.classifying import classify
from soilrules.audit.examples import failing_examples
from soilrules.cli import options
from soilrules.files.output import write_text
from soilrules.views.summary import Summary


def command(
    context: typer.Context,
    files: options.Files,
    systems: options.Systems = None,
    output: options.Output = None,
    form: options.Format = None,
    mapping: options.Map = None,
    scale: options.Scale = None,
    retained: options.Retained = None,
    sheet: options.Sheet = None,
    join: options.Join = False,
    encoding: options.Encoding = None,
    vocabulary: options.Vocabulary = None,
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
) -> None:
    """Classify every sample in a laboratory's table."""
    options.check_output(output, form)
    labels = options.pairs(against, "--against", "'ID=HEADER'", from_right=False)
    results = classify(
        files, systems, engine=engine, margins=margins, against=labels, **options.reading(context)
    )
    run = results._run
    options.note(*results.notes, *failing_examples(run.classifier))
    summary = Summary(run.classifier.sets)
    summary.add(run)
    if record:
        options.note(f"Recorded in {record}, with digest {results.record(record)}")
    if output:
        results.write(output)
        options.note(*summary.lines(), f"Wrote {output}")
    elif form in (None, "table"):
        from soilrules.views.terminal import print_results

        options.note("")
        print_results(run, summary)
    else:
        write_text([run.frame], str(form), sys.stdout.buffer)
        options.note(*summary.lines())
    raise typer.Exit(
        int(
            summary.any("invalid")
            or summary.any("differs")
            or (strict and summary.any("incomplete"))
        )
    )
