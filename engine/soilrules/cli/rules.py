"""soilrules rules ..."""

import json
from pathlib import Path
from typing import Annotated

import typer

from soilrules.api import rules
from soilrules.api.reading import Reading
from soilrules.cli import options
from soilrules.cli.progress import progress
from soilrules.wording import printable

app = typer.Typer(
    no_args_is_help=True, help="Read, vary and check rule sets.", rich_markup_mode=None
)

Set = Annotated[str, typer.Argument(metavar="SET", help="A shipped set's id, or a YAML file.")]
TimeLimit = Annotated[
    float,
    typer.Option(
        min=0.001,
        metavar="SECONDS",
        help="For each question put to the solver, and for a long list of changes.",
    ),
]


@app.command("list")
def list_sets() -> None:
    """List the shipped rule sets, with their sources."""
    from soilrules.api.terminal import print_table

    specs = [shipped.spec for shipped in rules.shipped_sets()]
    rows = [[spec.id, spec.title, spec.source, spec.confidence] for spec in specs]
    print_table(["id", "title", "source", "confidence"], rows)
    print(f"\nWithout -s, a run applies {', '.join(rules.default_ids())}.")


@app.command()
def show(reference: Set) -> None:
    """Lay out a rule set's parameters, facts and tables."""
    from soilrules.api.terminal import print_table

    preamble, listings = rules.laid_out(rules.rule_set(reference))
    print(*map(printable, preamble), sep="\n")
    for listing in listings:
        print(f"\n{printable(listing.title)}  {listing.note}".rstrip() + "\n")
        print_table(listing.headers, listing.rows, lines="then" in listing.headers, piped_width=140)


@app.command()
def copy(
    reference: Set,
    path: Annotated[Path, typer.Argument(help="The new file, ending in .yaml.")],
    full: Annotated[
        bool, typer.Option("--full", help="Copy every rule, and extend nothing.")
    ] = False,
) -> None:
    """Start a variant of a rule set."""
    rules.start_variant(reference, path, full)
    options.note(f"Wrote {path}. Edit it, then run: soilrules rules diff {reference} {path}")


@app.command()
def schema() -> None:
    """Print the JSON Schema of a rule file, for editors."""
    print(json.dumps(rules.rule_file_schema(), indent=2))


@app.command("check")
def check_sets(
    references: Annotated[list[str], typer.Argument(metavar="SET...", help="Ids or YAML files.")],
    time_limit: TimeLimit = 10,
) -> None:
    """Run a set's examples, and prove that it has no gap, overlap or dead rule."""
    from soilrules.api.proofs import soundness_of

    passed = True
    for rule_set in [rules.rule_set(reference) for reference in references]:
        with progress(f"Proving {rule_set.id}"):
            found = soundness_of(rule_set, time_limit)
        _say(found.verdict(), *found.findings(), *(f"Note: {note}" for note in found.notes()))
        passed &= found.passed
    raise typer.Exit(int(not passed))


@app.command()
@options.with_reading
def diff(
    reading: Reading,
    old: Annotated[str, typer.Argument(metavar="OLD")],
    new: Annotated[str, typer.Argument(metavar="NEW")],
    files: Annotated[
        list[str] | None, typer.Argument(metavar="[FILE...]", help="Samples to try both on.")
    ] = None,
    time_limit: TimeLimit = 10,
) -> None:
    """Show what differs between two rule sets, and the changes of class that it can cause."""
    from soilrules.api.proofs import Revision
    from soilrules.api.terminal import print_table

    revision = Revision(rules.rule_set(old), rules.rule_set(new))
    with progress("Classifying"):
        changed = revision.on_files(files, reading) if files else None
    _say("Edits", *(revision.edits() or ["None."]))
    print()
    with progress("Finding every change of class"):
        changes = revision.class_changes(time_limit)
    _say(*changes)
    if changed:
        options.note(*changed.notes)
        print(f"\n{len(changed.rows):,} of {changed.total:,} samples change")
        if changed.rows:
            print_table(["sample", "from", "to", "by"], changed.rows)


def _say(title: str, *lines: str) -> None:
    print(printable(title), *(f"  {printable(line)}" for line in lines), sep="\n")
