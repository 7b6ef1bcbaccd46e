"""Options that several commands share."""

import sys
from collections.abc import Callable
from functools import wraps
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from soilrules.api.reading import Reading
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
Files = Annotated[
    list[str],
    typer.Argument(
        metavar="FILE...", help="Laboratory files, a folder of them, or - for standard input."
    ),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="Save here, in the format of its ending.")
]
Format = Annotated[
    Literal["table", "csv", "json", "jsonl"] | None,
    typer.Option("--format", help="What to print.  [default: table]"),
]
Engine = Annotated[str, typer.Option(metavar="numpy|durable", help="The rule engine.")]
PairWithin = Annotated[
    float | None,
    typer.Option(
        metavar="METRES", help="Let a sample borrow its missing grading or limits from a near one."
    ),
]
Project = Annotated[
    Path | None,
    typer.Option(metavar="JOB.yaml", help="The client, project, logo and so on, for reports."),
]
AttachRecord = Annotated[
    bool,
    typer.Option(
        "--attach-record", help="Put the run record, with the whole input file, inside the PDF."
    ),
]


_READING: dict[str, tuple[Any, Any]] = {
    "layout": (
        str | None,
        typer.Option(
            metavar="LAYOUT.yaml", help="Read by a layout. The options below override it."
        ),
    ),
    "mapping": (
        list[str] | None,
        typer.Option(
            "--map",
            metavar="'HEADER=input'",
            help="Read a column as an input, or with no input, skip it.",
        ),
    ),
    "scale": (
        str | None,
        typer.Option(metavar="S", help="The size scale of named fractions: astm, iso, usda..."),
    ),
    "retained": (
        str | None,
        typer.Option(metavar="cumulative|individual", help="What 'percent retained' columns hold."),
    ),
    "sheet": (
        list[str] | None,
        typer.Option(metavar="S", help="The sheet of a workbook. May be repeated."),
    ),
    "join": (bool, typer.Option("--join", help="Join the files on the sample's name.")),
    "encoding": (str | None, typer.Option(metavar="E", help="A text's encoding, such as cp1250.")),
    "vocabulary": (
        str | None,
        typer.Option(metavar="FILE", help="A YAML file of further header spellings."),
    ),
}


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


def with_reading(command: Callable[..., None]) -> Callable[..., None]:
    """Gives a command the options that say how files are read, as its one `reading` argument."""

    @wraps(command)
    def run(**arguments: Any) -> None:
        given = {name: arguments.pop(name) for name in _READING}
        given["mapping"] = pairs(given["mapping"], "--map", "'HEADER=input'")
        command(reading=Reading(**given), **arguments)

    own = [p for p in signature(command).parameters.values() if p.name != "reading"]
    shared = [
        Parameter(
            name,
            Parameter.KEYWORD_ONLY,
            default=False if kind is bool else None,
            annotation=Annotated[kind, option],
        )
        for name, (kind, option) in _READING.items()
    ]
    run.__signature__ = Signature([*own, *shared])  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *shared)}
    return run


def note(*lines: str) -> None:
    for line in lines:
        print(printable(line), file=sys.stderr)
