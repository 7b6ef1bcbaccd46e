"""What `classify` and `facts` do on the command line, and the exit code that they come to."""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from soilrules.api.export import check_attachable, format_of
from soilrules.api.jobs import Job, Progress
from soilrules.api.reading import Reading
from soilrules.api.runs import Systems, classifier_for
from soilrules.audit.examples import failing_examples
from soilrules.errors import SoilrulesError
from soilrules.rulebook.library import index_facts
from soilrules.run.facts import FactFinder
from soilrules.run.project import Project
from soilrules.views.summary import Summary


@dataclass(frozen=True)
class Output:
    """A file, or else standard output in some format."""

    path: Path | None
    form: str | None
    note: Callable[[str], None]
    progress: Progress

    def __post_init__(self) -> None:
        if self.path and self.form not in (None, format_of(self.path)):
            raise SoilrulesError(
                f"-o {self.path} and --format {self.form} disagree. Give only one."
            )

    def take(self, job: Job, files: Sequence[str]) -> Summary:
        if self.path:
            summary = job.to_file(files, self.path)
        elif self.form and self.form != "table":
            summary = job.to_stream(files, self.form, sys.stdout.buffer)
        else:
            summary = job.to_terminal(files)
            if summary.sets:
                return summary  # it was printed under the table
        for line in summary.lines():
            self.note(line)
        if self.path:
            self.note(f"Wrote {self.path}")
        return summary


def classify_files(
    files: Sequence[str],
    systems: Systems,
    reading: Reading,
    output: Output,
    *,
    engine: str,
    margins: bool,
    against: Mapping[str, str],
    record: Path | None,
    strict: bool,
    pair_within: float | None,
    project: Path | None,
    attach_record: bool,
) -> int:
    if attach_record:
        check_attachable(format_of(output.path) if output.path else None)
    particulars = Project.load(project) if project else None
    classifier = classifier_for(systems, reading, engine, margins, against, pair_within)
    for warning in failing_examples(classifier):
        output.note(warning)
    job = Job(classifier, reading, output.note, record, output.progress, particulars, attach_record)
    summary = output.take(job, files)
    failed = summary.any("invalid") or summary.any("differs")
    return int(failed or (strict and summary.any("incomplete")))


def facts_of_files(files: Sequence[str], reading: Reading, output: Output) -> int:
    finder = FactFinder([index_facts()], reading.words)
    summary = output.take(Job(finder, reading, output.note, progress=output.progress), files)
    return int(summary.counts["errors"] > 0)
