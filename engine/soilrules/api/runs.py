"""Starting a run."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import TYPE_CHECKING, Any

import polars as pl

from soilrules.api.results import Results, Table
from soilrules.api.sample import SampleResult
from soilrules.formats.frames import to_frame
from soilrules.formats.source import Source
from soilrules.intake.interpret import ReadOptions
from soilrules.rulebook.library import Reference, index_facts, load_all
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import load_vocabulary, shipped_vocabulary
from soilrules.run.facts import FactFinder
from soilrules.run.run import Classifier, Run

if TYPE_CHECKING:
    from soilrules.audit.verification import Verification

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
    margins: bool = False,
    against: Mapping[str, str] | None = None,
    engine: str = "numpy",
) -> Results:
    """Classify every sample of a table.

    `data` is a path, a list of paths, a pandas or polars frame, a dict of arrays or a list of
    dicts. `systems` are rule sets, by id or path. `mapping` names the input in a column, as
    `{"Cf": "fines"}`. The other arguments are named for the command line's options.
    """
    classifier = classifier_for(systems, vocabulary, engine, margins, against)
    options = read_options(mapping, scale, retained, sheet, join, encoding)
    return Results(classifier.run(opened(data), options))


def classifier_for(
    systems: Systems,
    vocabulary: Reference | None,
    engine: str,
    margins: bool,
    against: Mapping[str, str] | None,
) -> Classifier:
    sets, review = load_all(systems), None
    if margins or against:
        from soilrules.audit.review import Review

        review = Review(margins, dict(against or {})).for_sets(sets)
    return Classifier(sets, load_vocabulary(vocabulary), engine, review)


def facts(
    data: Any,
    *,
    mapping: Mapping[str, str] | None = None,
    scale: str | None = None,
    retained: str | None = None,
    sheet: str | Iterable[str] | None = None,
    join: bool = False,
    encoding: str | None = None,
    vocabulary: Reference | None = None,
) -> Table:
    """Compute every index fact that the data allow. The arguments are those of `classify`."""
    finder = FactFinder([index_facts()], load_vocabulary(vocabulary))
    options = read_options(mapping, scale, retained, sheet, join, encoding)
    return Table(finder.run(opened(data), options))


def classify_under_each(
    data: Any, sets: Iterable[RuleSet], vocabulary: Reference | None, **reading: Any
) -> list[Run]:
    """A run for each rule set, as two that are being compared may share an id."""
    sources, words = opened(data), load_vocabulary(vocabulary)
    return [Classifier([rules], words).run(sources, read_options(**reading)) for rules in sets]


def read_options(
    mapping: Mapping[str, str] | None,
    scale: str | None,
    retained: str | None,
    sheet: str | Iterable[str] | None,
    join: bool,
    encoding: str | None,
) -> ReadOptions:
    sheets = [sheet] if isinstance(sheet, str) else list(sheet or ())
    return ReadOptions(dict(mapping or {}), scale, retained, sheets, join, encoding)


def opened(data: Any) -> list[Source | pl.DataFrame]:
    paths = data if isinstance(data, list | tuple) else [data]
    if paths and all(isinstance(path, str | PathLike | Source) for path in paths):
        return [path if isinstance(path, Source) else Source.open(path) for path in paths]
    return [to_frame(data)]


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


def verify(
    record: str | PathLike[str], *, digest: str | None = None, engine: str = "numpy"
) -> "Verification":
    """Check a run record's parts, replay it, and if a `digest` is quoted, check that too."""
    from soilrules.audit import verification

    return verification.verify(Source.open(record), engine, digest)


def recorded(record: Source, engine: str = "numpy") -> Results:
    """The results in an intact record, as they were recorded."""
    from soilrules.audit.recorded_run import reopen

    return Results(*reopen(record, engine))
