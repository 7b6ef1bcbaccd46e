"""soilrules explain"""

import json
import shutil
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from soilrules.api.reading import Reading
from soilrules.api.runs import classify_sample
from soilrules.cli import options
from soilrules.cli.progress import progress
from soilrules.errors import SoilrulesError


@options.with_reading
def command(
    reading: Reading,
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="FILE... SAMPLE | NAME=VALUE...",
            help="A sample in a file or run record, or its values.",
        ),
    ],
    systems: options.Systems = None,
    why_not: Annotated[
        str | None, typer.Option(metavar="SYMBOL", help="Also say why it is not this class.")
    ] = None,
    form: Annotated[Literal["text", "json"], typer.Option("--format")] = "text",
    engine: options.Engine = "numpy",
    pair_within: options.PairWithin = None,
) -> None:
    """Show how one sample got its class."""
    from soilrules.api.explanations import explained, in_words, results_of, samples_named

    if "=" in words[0] and not Path(words[0]).is_file():
        if pair_within is not None:
            raise SoilrulesError(
                "--pair-within needs a file of samples. Name one, or leave it out."
            )
        values = options.pairs(words, "", "NAME=VALUE", from_right=False)
        scale, vocabulary = reading.scale, reading.vocabulary_file
        samples = [
            classify_sample(
                values, systems=systems, scale=scale, engine=engine, vocabulary=vocabulary
            )
        ]
    elif len(words) < 2:
        raise SoilrulesError("name a file and a sample in it, or give values such as ll=33 pi=12.")
    else:
        with progress("Classifying"):
            results = results_of(words[:-1], systems, engine, reading, pair_within)
        options.note(*results.notes, "")
        samples = samples_named(results, words[-1])
    explanations = explained(samples, why_not)
    if form == "json":
        print(json.dumps(explanations, indent=2, ensure_ascii=False))
    else:
        width = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
        print(in_words(explanations, width))
    raise typer.Exit(int(any(explanation["status"] == "invalid" for explanation in explanations)))
