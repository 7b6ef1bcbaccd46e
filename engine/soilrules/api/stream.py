"""Classifying a long file straight to its output, without holding either in memory."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import IO

import polars as pl

from soilrules.formats import output
from soilrules.intake import streaming
from soilrules.intake.interpret import ReadOptions
from soilrules.run.run import WORKERS, Classifier, Run
from soilrules.views.summary import Summary

FORMATS = (*output.TEXT_FORMATS, "parquet")


def stream(
    path: Path,
    classifier: Classifier,
    options: ReadOptions,
    form: str,
    file: IO[bytes],
    progress: Callable[[float], None],
) -> tuple[list[str], Summary]:
    """Returns the run's notes and summary, or raises `NeedsWholeFile`."""
    notes: list[str] = []
    summary = Summary(classifier.sets)

    def frames() -> Iterator[pl.DataFrame]:
        for table, share in streaming.parts(path, classifier.interpreter(options)):
            run = Run(classifier, table, classifier.results(table, workers), [], options)
            notes.extend(table.notes if table.first_row else run.notes())
            summary.add(run)
            yield run.frame
            progress(share)

    # The same threads throughout: the allocator keeps freed memory for each one that it has seen.
    with ThreadPoolExecutor(WORKERS) as workers:
        if form == "parquet":
            output.write_parquet(frames(), file, classifier.identities)
        else:
            output.write_text(frames(), form, file)
    return notes, summary
