"""soilrules verify"""

from typing import Annotated

import typer

from soilrules.api.classifying import verify
from soilrules.cli import options
from soilrules.errors import printable


def command(
    record: Annotated[str, typer.Argument(metavar="RUN.zip", help="A record from --record.")],
    digest: Annotated[str | None, typer.Option(help="The digest that it must have.")] = None,
    engine: options.Engine = "numpy",
) -> None:
    """Check a run record's parts, and replay the run from it."""
    found = verify(record, digest=digest, engine=engine)
    verdict = "Verified: every part is intact, and every sample comes out as recorded."
    lines = [*found.notes, f"Digest: {found.digest}"]
    lines += [verdict] if found.ok else ["NOT VERIFIED:", *(f"  {p}" for p in found.problems)]
    print(*map(printable, lines), sep="\n")
    raise typer.Exit(int(not found.ok))
