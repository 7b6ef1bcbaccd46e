"""soilrules explain"""

import json
import shutil
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from soilrules.api.runs import classify, classify_sample, opened, recorded
from soilrules.cli import options
from soilrules.errors import SoilrulesError
from soilrules.formats.source import Source


def command(
    context: typer.Context,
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
    mapping: options.Map = None,
    scale: options.Scale = None,
    retained: options.Retained = None,
    sheet: options.Sheet = None,
    join: options.Join = False,
    encoding: options.Encoding = None,
    vocabulary: options.Vocabulary = None,
    engine: options.Engine = "numpy",
) -> None:
    """Show how one sample got its class."""
    from soilrules.audit.archive import is_archive
    from soilrules.views.plain_text import explanation_text
    from soilrules.views.why_not import spelled_in

    if "=" in words[0] and not Path(words[0]).is_file():
        values = options.pairs(words, "", "NAME=VALUE", from_right=False)
        samples = [classify_sample(values, systems=systems, scale=scale, engine=engine)]
    elif len(words) < 2:
        raise SoilrulesError("name a file and a sample in it, or give values such as ll=33 pi=12.")
    else:
        sources, reading = opened(words[:-1]), options.reading(context)
        if isinstance(sources[0], Source) and is_archive(sources[0]):
            if sources[1:] or systems or any(reading.values()):
                raise SoilrulesError(
                    "a record holds its own files, rule sets and options. Give no others."
                )
            results = recorded(sources[0], engine)
        else:
            results = classify(sources, systems, engine=engine, **reading)
        options.note(*results.notes, "")
        samples = [results[row] for row in results._run.find(words[-1])]
    sets = [result._rules for result in samples[0].values()]
    instead = spelled_in(why_not, sets) if why_not else {}
    explanations = [
        result.to_dict(instead.get(system))
        for sample in samples
        for system, result in sample.items()
    ]
    if form == "json":
        print(json.dumps(explanations, indent=2, ensure_ascii=False))
    else:
        width = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
        print(f"\n\n{'─' * 60}\n".join(explanation_text(e, width) for e in explanations))
    raise typer.Exit(int(any(explanation["status"] == "invalid" for explanation in explanations)))
