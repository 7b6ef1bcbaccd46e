"""soilrules classify"""

import shutil
import sys
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from soilrules.api import stream as streaming
from soilrules.api.export import format_of, save
from soilrules.api.results import Results
from soilrules.api.runs import classifier_for, opened, read_options
from soilrules.audit.examples import failing_examples
from soilrules.cli import options
from soilrules.cli.progress import progress
from soilrules.formats.output import replacing, write_text
from soilrules.intake.interpret import ReadOptions
from soilrules.intake.streaming import SMALLEST, NeedsWholeFile
from soilrules.run.run import Classifier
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
    reading = options.reading(context)
    classifier = classifier_for(systems, reading.pop("vocabulary"), engine, margins, labels)
    how, form_ = read_options(**reading), format_of(output) if output else form or "table"
    options.note(*failing_examples(classifier))
    summary = None
    if len(files) == 1 and form_ in streaming.FORMATS and not record:
        summary = _streamed(Path(files[0]), classifier, how, form_, output)
    if summary is None:
        summary = _whole(Results(classifier.run(opened(files), how)), form_, output, record)
    if form_ != "table":
        options.note(*summary.lines(), *[f"Wrote {output}"] * bool(output))
    failed = summary.any("invalid") or summary.any("differs")
    raise typer.Exit(int(failed or (strict and summary.any("incomplete"))))


def _whole(results: Results, form: str, output: Path | None, record: Path | None) -> Summary:
    run, summary = results._run, Summary(results._run.classifier.sets)
    summary.add(run)
    options.note(*results.notes)
    if record:
        options.note(f"Recorded in {record}, with digest {results.record(record)}")
    if output:
        with (
            replacing(output, run.inputs) as file,
            progress(output.name, form == "html") as advance,
        ):
            save(run, form, file, results._digest, advance)
    elif form == "table":
        from soilrules.views.terminal import print_results

        options.note("")
        print_results(run, summary)
    else:
        write_text([run.frame], form, sys.stdout.buffer)
    return summary


def _streamed(
    path: Path, classifier: Classifier, how: ReadOptions, form: str, output: Path | None
) -> Summary | None:
    """None if the file is short, or has to be read whole."""
    if not path.is_file() or path.stat().st_size < SMALLEST:
        return None
    target = replacing(output, [path]) if output else tempfile.TemporaryFile()  # noqa: SIM115
    try:
        with target as file, progress(path.name) as advance:
            notes, summary = streaming.stream(path, classifier, how, form, file, advance)
            if not output:
                file.seek(0)
                shutil.copyfileobj(file, sys.stdout.buffer)
    except NeedsWholeFile:
        return None
    options.note(*notes)
    return summary
