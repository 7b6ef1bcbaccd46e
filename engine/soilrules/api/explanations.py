"""Finding the samples that someone asks about, and explaining them."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from soilrules.api.reading import Reading, opened
from soilrules.api.results import Results
from soilrules.api.runs import Systems, classifier_for, recorded
from soilrules.api.sample import SampleResult
from soilrules.audit.archive import is_archive
from soilrules.errors import SoilrulesError
from soilrules.formats.source import Source
from soilrules.views.plain_text import explanation_text
from soilrules.views.why_not import spelled_in


def results_of(
    files: Sequence[str],
    systems: Systems,
    engine: str,
    reading: Reading,
    pair_within: float | None = None,
) -> Results:
    """Of laboratory files, or of a run record."""
    sources = opened(files)
    if not (isinstance(sources[0], Source) and is_archive(sources[0])):
        classifier = classifier_for(systems, reading, engine, False, None, pair_within)
        return Results(reading.run(classifier, sources))
    if sources[1:] or systems or pair_within is not None or any(asdict(reading).values()):
        raise SoilrulesError("a record holds its own files, rule sets and options. Give no others.")
    return recorded(sources[0], engine)


def samples_named(results: Results, name: str) -> list[SampleResult]:
    return [results[row] for row in results._run.find(name)]


def explained(samples: Sequence[SampleResult], why_not: str | None) -> list[dict[str, Any]]:
    """Each sample under each rule set. `why_not` goes to the sets that have such a class."""
    sets = [result._rules for result in samples[0].values()]
    instead = spelled_in(why_not, sets) if why_not else {}
    return [
        result.to_dict(instead.get(system))
        for sample in samples
        for system, result in sample.items()
    ]


def in_words(explanations: Sequence[dict[str, Any]], width: int | None) -> str:
    texts = (explanation_text(explanation, width) for explanation in explanations)
    return f"\n\n{'─' * 60}\n".join(texts)
