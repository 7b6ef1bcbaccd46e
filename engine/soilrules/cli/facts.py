"""soilrules facts"""

import typer

from soilrules.api.commands import Output, facts_of_files
from soilrules.api.reading import Reading
from soilrules.cli import options
from soilrules.cli.progress import progress


@options.with_reading
def command(
    reading: Reading,
    files: options.Files,
    output: options.Output = None,
    form: options.Format = None,
) -> None:
    """Compute every index fact that the data allow."""
    raise typer.Exit(facts_of_files(files, reading, Output(output, form, options.note, progress)))
