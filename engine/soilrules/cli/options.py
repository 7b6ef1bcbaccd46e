"""Options that several commands share."""

import sys
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from soilrules.api.export import format_of
from soilrules.errors import SoilrulesError
from soilrules.wording import printable

Systems = Annotated[
    list[str] | None,
    typer.Option(
        "--systems",
        "-s",
        metavar="ID_OR_PATH,...",
        help="Rule sets to apply. Without it, the default sets of 'rules list'.",
    ),
]
Map = Annotated[
    list[str] | None,
    typer.Option(
        "--map",
        metavar="'HEADER=input'",
        help="Read a column as an input, or with no input, skip it.",
    ),
]
Scale = Annotated[
    str | None,
    typer.Option(metavar="S", help="The size scale of named fractions, such as astm, iso or usda."),
]
Retained = Annotated[
    str | None,
    typer.Option(metavar="cumulative|individual", help="What 'percent retained' columns hold."),
]
Files = Annotated[
    list[str], typer.Argument(metavar="FILE...", help="Laboratory files, or - for standard input.")
]
Sheet = Annotated[
    list[str] | None, typer.Option(metavar="S", help="The sheet of a workbook. May be repeated.")
]
Join = Annotated[bool, typer.Option("--join", help="Join the files on the sample's name.")]
Encoding = Annotated[
    str | None, typer.Option(metavar="E", help="A text's encoding, such as cp1250.")
]
Vocabulary = Annotated[
    str | None, typer.Option(metavar="FILE", help="A YAML file of further header spellings.")
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Save here, in the format of its ending.")
]
Format = Annotated[
    Literal["table", "csv", "json", "jsonl"] | None,
    typer.Option("--format", help="What to print.  [default: table]"),
]
Engine = Annotated[str, typer.Option(metavar="numpy|durable", help="The rule engine.")]


def pairs(
    items: list[str] | None, flag: str, shape: str, from_right: bool = True
) -> dict[str, str]:
    found: dict[str, str] = {}
    for item in items or ():
        name, sign, value = item.rpartition("=") if from_right else item.partition("=")
        if not sign or not name.strip():
            raise SoilrulesError(f"{flag} '{item}': write it as {shape}.".strip())
        if found.setdefault(name.strip(), value) != value:
            raise SoilrulesError(f"{flag} '{item}': '{name}' is given twice. Keep one.".strip())
    return found


def reading(context: typer.Context) -> dict[str, Any]:
    """The options that say how to read files, as keywords for `classify`."""
    names = ("scale", "retained", "sheet", "join", "encoding", "vocabulary")
    mapping = pairs(context.params["mapping"], "--map", "'HEADER=input'")
    return {"mapping": mapping, **{name: context.params[name] for name in names}}


def check_output(output: Path | None, form: str | None) -> None:
    if output and form not in (None, format_of(output)):
        raise SoilrulesError(f"-o {output} and --format {form} disagree. Give only one.")


def note(*lines: str) -> None:
    for line in lines:
        print(printable(line), file=sys.stderr)
