"""The `soilrules` command."""

import io
import os
import signal
import sys
from typing import Annotated

import typer

from soilrules.cli import classify, explain, facts, inspection, report, rules, serve, verify
from soilrules.cli.options import note
from soilrules.errors import DamagedRecord, SoilrulesError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("classify")(classify.command)
app.command("explain")(explain.command)
app.command("facts")(facts.command)
app.command("inspect")(inspection.command)
app.command("verify")(verify.command)
app.command("report")(report.command)
app.command("serve")(serve.command)
app.add_typer(rules.app, name="rules")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"soilrules {version('soilrules')}")
        raise typer.Exit


@app.callback()
def _program(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Classify soils from YAML rule sets, with the reasons for every class."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # So that a run that is stopped still removes its half-written file.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(128 + signal.SIGTERM))
    try:
        try:
            app(prog_name="soilrules")
        finally:
            sys.stdout.flush()
    except SoilrulesError as error:
        note(f"Error: {error}")
        sys.exit(1 if isinstance(error, DamagedRecord) else 2)
    except MemoryError:
        note("Error: out of memory. Save long results with -o, as CSV or Parquet.")
        sys.exit(2)
    except OSError as error:
        # Nothing more can be written, and Python must not try again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if "Broken pipe" not in str(error):
            note(f"Error: cannot write the output: {error.strerror or error}.")
        sys.exit(2)
