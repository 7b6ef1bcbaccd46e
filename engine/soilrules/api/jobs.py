"""Classifying files straight to an output. A long one is never in memory whole."""

import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import IO, Any

import polars as pl

from soilrules.api.export import Sealed, format_of, record_path, save
from soilrules.api.reading import Reading
from soilrules.api.runs import Systems, classifier_for
from soilrules.formats import output, parts
from soilrules.intake.application import Plan
from soilrules.intake.documents import long_document
from soilrules.run.facts import FactFinder
from soilrules.run.project import Project
from soilrules.run.run import WORKERS, Classifier, Run
from soilrules.views.summary import Summary

FORMATS = (*output.TEXT_FORMATS, "parquet")
_MOST_NOTES = 100

Progress = Callable[[str], AbstractContextManager[Callable[[float], None]]]
"""Given a name, it gives a function to call with the share that is done."""


def _unseen(name: str) -> AbstractContextManager[Callable[[float], None]]:
    return nullcontext(lambda share: None)


@dataclass(frozen=True)
class Tally:
    """What a run that was written to a file came to."""

    samples: int
    statuses: dict[str, dict[str, int]]
    """By rule set, how many samples are classified, incomplete and invalid."""
    notes: list[str]
    """How the input was read."""


def stream(
    path: str | PathLike[str],
    output: str | PathLike[str],
    systems: Systems = None,
    *,
    margins: bool = False,
    against: Mapping[str, str] | None = None,
    engine: str = "numpy",
    pair_within: float | None = None,
    **reading: Any,
) -> Tally:
    """Classify a file into another, a part at a time if it is long.

    The rows are those of `classify(path).write(output)`, and so are the other arguments.
    """
    how, notes = Reading(**reading), list[str]()
    classifier = classifier_for(systems, how, engine, margins, against, pair_within)
    job = Job(classifier, how, notes.append)
    summary = job.to_file([path], Path(output))
    statuses = {system: dict(counts) for system, counts in summary.statuses.items()}
    return Tally(summary.samples, statuses, notes)


@dataclass(frozen=True)
class Job:
    """A run from files to an output, as the commands make it."""

    classifier: Classifier
    reading: Reading
    note: Callable[[str], None]
    record: Path | None = None
    progress: Progress = field(default=_unseen)
    project: Project | None = None
    attach_record: bool = False

    def to_file(self, files: Sequence[str | PathLike[str]], path: Path) -> Summary:
        form = format_of(path)
        summary = self._in_parts(files, form, lambda: output.replacing(path, [Path(files[0])]))
        if summary is not None:
            return summary
        run, sealed, summary = self._whole(files)
        with output.replacing(path, run.inputs) as file, self.progress(path.name) as advance:
            attach = self.attach_record
            save(run, form, file, sealed, attach=attach, progress=advance, warn=self.note)
        return summary

    def to_stream(self, files: Sequence[str], form: str, out: IO[bytes]) -> Summary:
        """`out` gets nothing until the run has ended."""
        summary = self._in_parts(files, form, lambda: _held_back(out))
        if summary is None:
            run, _, summary = self._whole(files)
            output.write_text([run.frame], form, out)
        return summary

    def to_terminal(self, files: Sequence[str]) -> Summary:
        from soilrules.views.terminal import print_facts, print_results

        run, _, summary = self._whole(files)
        if isinstance(self.classifier, FactFinder):
            print_facts(run)
        else:
            self.note("")
            print_results(run, summary)
        return summary

    def _summary(self) -> Summary:
        return Summary([] if isinstance(self.classifier, FactFinder) else self.classifier.sets)

    def _whole(self, files: Sequence[str | PathLike[str]]) -> tuple[Run, Sealed | None, Summary]:
        """The run, its record if one is wanted, and its summary."""
        summary = self._summary()
        with self.progress("Classifying"):
            run = replace(self.reading.run(self.classifier, files), project=self.project)
            summary.add(run)
            sealed = Sealed.of(run) if self.record or self.attach_record else None
        for note in run.notes():
            self.note(note)
        if sealed and self.record:
            with output.replacing(record_path(self.record), run.inputs) as file:
                file.write(sealed.data)
            self.note(f"Recorded in {self.record}, with digest {sealed.digest}")
        if sealed and self.attach_record:
            self.note(f"The PDF's record has digest {sealed.digest}, and holds the whole input.")
        return run, sealed, summary

    def _in_parts(
        self,
        files: Sequence[str | PathLike[str]],
        form: str,
        target: Callable[[], AbstractContextManager[IO[bytes]]],
    ) -> Summary | None:
        """None if the file is short, or has to be read whole."""
        options, saved = self.reading.options, self.reading.saved_layout(self.classifier)
        path = Path(files[0])
        needs_all = bool(self.record or options.sheet or options.encoding)
        needs_all = needs_all or self.classifier.pair_within is not None
        if saved is not None:
            needs_all = needs_all or bool(saved.encoding) or saved.is_form
        if needs_all or files[1:] or form not in FORMATS or not parts.is_long(path):
            return None
        notes: list[str] = []
        summary = self._summary()
        try:
            plan = Plan.of([long_document(path)], self.classifier.intake(options), saved)
            with target() as file, self.progress(path.name) as advance:
                frames = self._frames(plan, summary, notes, advance)
                if form == "parquet":
                    output.write_parquet(frames, file, self.classifier.identities)
                else:
                    output.write_text(frames, form, file)
        except parts.NeedsWholeFile:
            return None
        for note in notes[:_MOST_NOTES]:
            self.note(note)
        if notes[_MOST_NOTES:]:
            self.note("More rows were left out, for the same reasons.")
        return summary

    def _frames(
        self, plan: Plan, summary: Summary, notes: list[str], advance: Callable[[float], None]
    ) -> Iterator[pl.DataFrame]:
        options, layout = plan.asked.options, plan.layout
        # The same threads throughout: the allocator keeps freed memory for each that it has seen.
        with ThreadPoolExecutor(WORKERS) as workers:
            for index, (part, share) in enumerate(plan.read_in_parts()):
                for start in range(0, part.frame.height or 1, parts.PART_ROWS):
                    table = part.slice(start, parts.PART_ROWS)
                    results = self.classifier.results(table, workers)
                    run = Run(self.classifier, table, results, [], options, layout, is_part=True)
                    if start == 0:
                        notes.extend(table.notes if index else run.notes())
                    summary.add(run)
                    yield run.frame
                advance(share)


@contextmanager
def _held_back(out: IO[bytes]) -> Iterator[IO[bytes]]:
    with tempfile.TemporaryFile() as file:
        yield file
        file.seek(0)
        shutil.copyfileobj(file, out)
