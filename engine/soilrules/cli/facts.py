"""soilrules facts"""

import sys

import typer

from soilrules.api.runs import facts
from soilrules.cli import options
from soilrules.formats.output import write_text
from soilrules.views.summary import Summary


def command(
    context: typer.Context,
    files: options.Files,
    output: options.Output = None,
    form: options.Format = None,
    mapping: options.Map = None,
    scale: options.Scale = None,
    retained: options.Retained = None,
    sheet: options.Sheet = None,
    join: options.Join = False,
    encoding: options.Encoding = None,
    vocabulary: options.Vocabulary = None,
) -> None:
    """Compute every index fact that the data allow."""
    options.check_output(output, form)
    results = facts(files, **options.reading(context))
    run, summary = results._run, Summary([])
    summary.add(run)
    options.note(*results.notes)
    if output:
        results.write(output)
    elif form in (None, "table"):
        from soilrules.views.terminal import print_facts

        print_facts(run)
    else:
        write_text([run.frame], str(form), sys.stdout.buffer)
    options.note(*summary.lines())
    raise typer.Exit(int(summary.counts["errors"] > 0))
