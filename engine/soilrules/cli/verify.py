"""soilrules verify"""

from typing import Annotated

import typer

from soilrules.api.runs import verify
from soilrules.cli import options
from soilrules.cli.progress import progress
from soilrules.wording import printable


def command(
    record: Annotated[
        str, typer.Argument(metavar="RUN.zip", help="A record, or a PDF that holds one.")
    ],
    digest: Annotated[str | None, typer.Option(help="The digest that it must have.")] = None,
    engine: options.Engine = "numpy",
) -> None:
    """Check a run record's parts, and replay the run from it."""
    from soilrules.api.records import verdict_lines

    with progress("Replaying"):
        found = verify(record, digest=digest, engine=engine)
    lines = [*found.notes, f"Digest: {found.digest}", *verdict_lines(found)]
    lines += [f"  {problem}" for problem in found.problems]
    print(*map(printable, lines), sep="\n")
    raise typer.Exit(int(not found.ok))
