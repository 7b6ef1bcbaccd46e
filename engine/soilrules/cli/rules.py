"""soilrules rules ..."""

import json
from pathlib import Path
from typing import Annotated

import typer

from soilrules.api.runs import classify_under_each
from soilrules.cli import options
from soilrules.errors import SoilrulesError
from soilrules.formats.output import replacing
from soilrules.rulebook.library import ENDINGS, load, shipped_ids
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.wording import printable

app = typer.Typer(
    no_args_is_help=True, help="Read, vary and check rule sets.", rich_markup_mode=None
)

Set = Annotated[str, typer.Argument(metavar="SET", help="A shipped set's id, or a YAML file.")]
TimeLimit = Annotated[
    float, typer.Option(min=0.001, metavar="SECONDS", help="For each question put to the solver.")
]


@app.command("list")
def list_sets() -> None:
    """List the shipped rule sets, with their sources."""
    from soilrules.views.terminal import print_table

    specs = [load(name).spec for name in shipped_ids()]
    rows = [[spec.id, spec.title, spec.source, spec.confidence] for spec in specs]
    print_table(["id", "title", "source", "confidence"], rows)
    print(f"\nWithout -s, a run applies {', '.join(shipped_vocabulary().default_sets)}.")


@app.command()
def show(reference: Set) -> None:
    """Lay out a rule set's parameters, facts and tables."""
    from soilrules.views.rule_tables import preamble, sheets
    from soilrules.views.terminal import print_table

    rules = load(reference)
    print(*map(printable, preamble(rules)), sep="\n")
    for sheet in sheets(rules):
        print(f"\n{printable(sheet.title)}  {sheet.note}".rstrip() + "\n")
        print_table(sheet.headers, sheet.rows, lines="then" in sheet.headers, piped_width=140)


@app.command()
def copy(
    reference: Set,
    path: Annotated[Path, typer.Argument(help="The new file, ending in .yaml.")],
    full: Annotated[
        bool, typer.Option("--full", help="Copy every rule, and extend nothing.")
    ] = False,
) -> None:
    """Start a variant of a rule set."""
    from soilrules.rulebook.starters import starting_text

    if path.suffix.lower() not in ENDINGS or path.exists():
        raise SoilrulesError(f"{path}: name a file that does not exist yet, ending in .yaml.")
    text = starting_text(reference, path, full)
    with replacing(path) as file:
        file.write(text.encode())
    options.note(f"Wrote {path}. Edit it, then run: soilrules rules diff {reference} {path}")


@app.command()
def schema() -> None:
    """Print the JSON Schema of a rule file, for editors."""
    from soilrules.rulebook.starters import json_schema

    print(json.dumps(json_schema(), indent=2))


@app.command()
def check(
    references: Annotated[list[str], typer.Argument(metavar="SET...", help="Ids or YAML files.")],
    time_limit: TimeLimit = 10,
) -> None:
    """Run a set's examples, and prove that it has no gap, overlap or dead rule."""
    from soilrules.audit import soundness

    passed = True
    for rules in [load(reference) for reference in references]:
        found = soundness.check(rules, time_limit)
        _say(found.verdict(), *found.findings(), *(f"Note: {note}" for note in found.notes()))
        passed &= found.passed
    raise typer.Exit(int(not passed))


@app.command()
def diff(
    context: typer.Context,
    old: Annotated[str, typer.Argument(metavar="OLD")],
    new: Annotated[str, typer.Argument(metavar="NEW")],
    files: Annotated[
        list[str] | None, typer.Argument(metavar="[FILE...]", help="Samples to try both on.")
    ] = None,
    time_limit: TimeLimit = 10,
    mapping: options.Map = None,
    scale: options.Scale = None,
    retained: options.Retained = None,
    sheet: options.Sheet = None,
    join: options.Join = False,
    encoding: options.Encoding = None,
    vocabulary: options.Vocabulary = None,
) -> None:
    """Show what differs between two rule sets, and every change of class that it can cause."""
    from soilrules.audit import diff as comparing
    from soilrules.views.terminal import print_table

    sets = load(old), load(new)
    runs = classify_under_each(files, sets, **options.reading(context)) if files else None
    _say("Edits", *(comparing.edits(*sets) or ["None."]))
    print()
    _say(*comparing.told(*sets, comparing.class_changes(*sets, time_limit)))
    if runs:
        options.note(*runs[0].notes())
        changed = comparing.sample_changes(*runs)
        print(f"\n{len(changed):,} of {runs[0].results.height:,} samples change")
        if changed:
            print_table(["sample", "from", "to", "by"], changed)


def _say(title: str, *lines: str) -> None:
    print(printable(title), *(f"  {printable(line)}" for line in lines), sep="\n")
