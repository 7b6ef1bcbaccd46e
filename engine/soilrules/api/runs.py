"""Starting a run."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from os import PathLike
from typing import TYPE_CHECKING, Any

from soilrules.api.export import Sealed
from soilrules.api.reading import Reading
from soilrules.api.results import Results, Table
from soilrules.api.sample import SampleResult
from soilrules.formats.pdf_attachment import record_in
from soilrules.formats.source import Source
from soilrules.rulebook.library import Reference, index_facts, load_all
from soilrules.rulebook.vocabulary import load_vocabulary
from soilrules.run.facts import FactFinder
from soilrules.run.project import Given, Project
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
    layout: Reference | None = None,
    pair_within: float | None = None,
    project: Given | None = None,
) -> Results:
    """Classify every sample of a table.

    `data` is a path, a list of paths, a pandas or polars frame, a dict of arrays or a list of
    dicts. `systems` are rule sets, by id or path. `mapping` names the input in a column, as
    `{"Cf": "fines"}`. `project` is a YAML file of the job's particulars, or a dict of its keys.
    The other arguments are named for the command line's options.
    """
    reading = Reading(mapping, scale, retained, sheet, join, encoding, vocabulary, layout)
    classifier = classifier_for(systems, reading, engine, margins, against, pair_within)
    particulars = None if project is None else Project.load(project)
    return Results(replace(reading.run(classifier, data), project=particulars))


def classifier_for(
    systems: Systems,
    reading: Reading,
    engine: str,
    margins: bool,
    against: Mapping[str, str] | None,
    pair_within: float | None = None,
) -> Classifier:
    sets, review = load_all(systems), None
    if margins or against:
        from soilrules.audit.review import Review

        review = Review(margins, dict(against or {})).for_sets(sets)
    return Classifier(sets, reading.words, engine, review, pair_within)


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
    layout: Reference | None = None,
) -> Table:
    """Compute every index fact that the data allow. The arguments are those of `classify`."""
    reading = Reading(mapping, scale, retained, sheet, join, encoding, vocabulary, layout)
    return Table(reading.run(FactFinder([index_facts()], reading.words), data))


def classify_sample(
    values: Mapping[str, Any] | None = None,
    /,
    *,
    systems: Systems = None,
    scale: str | None = None,
    engine: str = "numpy",
    vocabulary: Reference | None = None,
    **inputs: Any,
) -> SampleResult:
    """Classify one sample, given as keywords or as a dict (for names like `passing_0.075mm`)."""
    classifier = Classifier(load_all(systems), load_vocabulary(vocabulary), engine)
    return SampleResult(classifier.block(classifier.given({**(values or {}), **inputs}, scale)))


def verify(
    record: str | PathLike[str], *, digest: str | None = None, engine: str = "numpy"
) -> "Verification":
    """Check a run record's parts, replay it, and if a `digest` is quoted, check that too."""
    from soilrules.audit import verification

    return verification.verify(Source.open(record), engine, digest)


def recorded(record: Source, engine: str = "numpy") -> Results:
    """The results in an intact record, as they were recorded."""
    return Results(*reopened(record, engine))


def reopened(record: Source, engine: str = "numpy") -> tuple[Run, Sealed]:
    from soilrules.audit.recorded_run import reopen

    record = record_in(record)
    run, digest = reopen(record, engine)
    return run, Sealed(digest, record.data)
