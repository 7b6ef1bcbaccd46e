"""Starting a run."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any

from soilrules.api.results import Results
from soilrules.api.sample import SampleResult
from soilrules.files import reading
from soilrules.files.frames import to_frame
from soilrules.files.interpret import ReadOptions
from soilrules.files.source import Source
from soilrules.rulebook.library import Reference, load_all
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.run import Classifier, Run

Systems = Reference | Iterable[Reference] | None


def classify(
    data: Any,
    systems: Systems = None,
    *,
    mapping: Mapping[str, str] | None = None,
    scale: str | None = None,
    retained: str | None = None,
    engine: str = "numpy",
) -> Results:
    """Classify every sample of a table.

    `data` is a path, a pandas or polars frame, a dict of arrays or a list of dicts. `systems` are
    rule sets, by id or path. `mapping` names the input in a column, as `{"Cf": "fines"}`. The
    other arguments are the command line's options of the same names.
    """
    classifier = Classifier(load_all(systems), shipped_vocabulary(), engine)
    interpreter = classifier.interpreter(ReadOptions(mapping or {}, scale, retained))
    sources = [Source.open(data)] if isinstance(data, str | PathLike) else []
    if sources:
        table = reading.read(sources[0], interpreter)
    else:
        table = interpreter.table("the table", to_frame(data))
    interpreter.headers.check_used(table.frame.columns, table.source)
    interpreter.require_measurements(table)
    return Results(Run(classifier, table, classifier.results(table)), sources)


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
