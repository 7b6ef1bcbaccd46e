"""soilrules rules ..."""

from typing import Annotated

import typer

from soilrules.errors import printable
from soilrules.rulebook.library import load, shipped_ids
from soilrules.rulebook.vocabulary import shipped_vocabulary

app = typer.Typer(no_args_is_help=True, help="Read the rule sets.", rich_markup_mode=None)

Set = Annotated[str, typer.Argument(metavar="SET", help="A shipped set's id, or a YAML file.")]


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
