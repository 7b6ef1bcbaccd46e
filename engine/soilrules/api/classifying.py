"""Starting a run."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any

from soilrules.api.results import Results
from soilrules.api.sample import SampleResult
from soilrules.files.frames import to_frame
from soilrules.files.interpret import ReadOptions
from soilrules.files.source import Source
from soilrules.rulebook.library import Reference, load_all
from soilrules.rulebook.vocabulary import load_vocabulary, shipped_vocabulary
from soilrules.run.run import Classifier

Systems = Reference | Iterable[Reference] | None


def classify(
    data: Any,
    systems: Systems = None,
    *,
    mapping: Mapping[str, str] | None = None,
    scale: str | None = None,
    retained: str | None = None,
    sheet: str | Iterable[str] | None = None,
    join: bool = False,
    encoding: str | None = None,
    vocabulary: Reference | None = None,
    engine: str = "numpy",
) -> Results:
    """Classify every sample of a table.

    `data` is a path, a list of paths, a pandas or polars frame, a dict of arrays or a list of
    dicts. `systems` are rule sets, by id or path. `mapping` names the input in a column, as
    `{"Cf": "fines"}`. The other arguments are named for the command line's options.
    """
    classifier = Classifier(load_all(systems), load_vocabulary(vocabulary), engine)
    sheets = [sheet] if isinstance(sheet, str) else list(sheet or ())
    options = ReadOptions(dict(mapping or {}), scale, retained, sheets, join, encoding)
    paths = data if isinstance(data, list | tuple) else [data]
    if paths and all(isinstance(path, str | PathLike) for path in paths):
        return Results(classifier.run([Source.open(path) for path in paths], options))
    return Results(classifier.run([to_frame(data)], options))


def classify_sample(
    values: Mapping[str, Any] | None = None,
    /,
    *,
    systems: Systems = None,
    scale: str | None = None,
    engine: str = "numpy",
    **inputs: Any,
) -> SampleResult:
    """Classify one sample, given as keywords or as a dict (for names like `passing_0.075mm`)."""
    classifier = Classifier(load_all(systems), shipped_vocabulary(), engine)
    return SampleResult(classifier.block(classifier.given({**(values or {}), **inputs}, scale)))
