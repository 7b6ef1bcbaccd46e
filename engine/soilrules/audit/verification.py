"""Two answers about a run record: is it intact, and does this release reproduce it?"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib.metadata import version

import numpy as np
import polars as pl

from soilrules.audit import archive
from soilrules.audit.records import Record, as_recorded
from soilrules.audit.replay import Comparison
from soilrules.errors import SoilrulesError
from soilrules.formats.pdf_attachment import is_pdf
from soilrules.formats.source import Source
from soilrules.rulebook.lineage import lineage
from soilrules.run.messages import sample_names
from soilrules.run.run import Run
from soilrules.wording import abridged, counted

_NAMED_FOR_EACH_RULE = 20
_NOTE = "Note: "


@dataclass(frozen=True)
class Verification:
    """What checking a run record found."""

    digest: str
    problems: list[str]
    """Changed parts, and recorded classes that are not reproduced. Empty if the record holds."""
    notes: list[str] = field(default_factory=list)
    intact: bool = True
    """Whether every part is as it was recorded, and the digest is the one quoted."""
    reproduced: bool | None = None
    """Whether this release gives every recorded class. None if the record is damaged."""

    @property
    def ok(self) -> bool:
        return not self.problems

    def __bool__(self) -> bool:
        return self.ok


def answers(found: Verification) -> list[str]:
    """The two answers in words, and then the verdict."""
    said = {True: "yes", False: "NO", None: "not tried"}
    verdict = "Verified: every part is intact, and every recorded class is reproduced."
    if found.ok and not any(note.startswith(_NOTE) for note in found.notes):
        verdict = "Verified: every part is intact, and every sample comes out as recorded."
    return [
        f"Intact: {said[found.intact]}",
        f"Reproduced by soilrules {version('soilrules')}: {said[found.reproduced]}",
        verdict if found.ok else "NOT VERIFIED:",
    ]


@dataclass(frozen=True)
class Replay:
    """An intact record, run again by this release."""

    record: Record

    @cached_property
    def from_input(self) -> Run | SoilrulesError:
        record = self.record
        options = record.particulars.reading
        if record.layout is not None:
            options = replace(options, mapping={}, retained=None)  # the layout has taken them in
        try:
            return record.classifier.run(record.sources, options, record.layout)
        except SoilrulesError as refusal:
            return refusal

    @cached_property
    def run(self) -> Run | SoilrulesError:
        """From the recorded measurements, or for a record without them, from its input."""
        record, classifier = self.record, self.record.classifier
        if record.table is None:
            return self.from_input
        table = classifier.paired(record.table)
        return record.run_of(table, classifier.results(table))

    @cached_property
    def comparison(self) -> Comparison | None:
        return self._compared(self.run) if isinstance(self.run, Run) else None

    def _compared(self, run: Run) -> Comparison:
        recorded = self.record.frame
        if recorded is None:
            recorded = as_recorded(run.frame).clear()
        return Comparison(recorded, self.record.release, run)

    def problems(self) -> list[str]:
        record, found = self.record, []
        if record.classifier.identities != record.particulars.rule_sets:
            found.append("its rule sets are not those that run.json names")
        if self.comparison:
            return [*found, *self.comparison.problems()]
        return [
            *found,
            f"soilrules {record.release} read its input, and {version('soilrules')} does not: "
            f"{self.run}",
        ]

    def description(self) -> Iterator[str]:
        record = self.record
        inputs = ", ".join(source.name for source in record.sources)
        yield f"Recorded {record.particulars.time} by soilrules {record.release}, from {inputs}."
        for rules in record.classifier.sets:
            yield (
                f"Rule set {rules.id}, version {rules.spec.version or 'not stated'}, "
                f"sha256 {rules.sha256}, {lineage(rules).standing()}."
            )

    def differences(self) -> Iterator[str]:
        """Those that leave every recorded class standing."""
        for note in self.comparison.notes() if self.comparison else ():
            yield _NOTE + note

    def reading_again(self) -> Iterator[str]:
        """Whether the stored input still leads to the recorded classes. It is no part of `ok`."""
        if isinstance(self.from_input, SoilrulesError):
            yield f"Reading the input again: NOT CONFIRMED. It is refused: {self.from_input}"
            return
        comparison = self._compared(self.from_input)
        if problems := list(comparison.problems()):
            yield (
                f"Reading the input again: NOT CONFIRMED for {counted(len(problems), 'sample')}. "
                "Either the reader has changed, or the measurements are not those of the input."
            )
            yield from (f"  {problem}" for problem in problems[:_NAMED_FOR_EACH_RULE])
            return
        yield "Reading the input again gives every recorded class too."
        told = set(self.comparison.notes()) if self.comparison else set()
        yield from (f"  {note}" for note in comparison.notes() if note not in told)


def verify(source: Source, engine: str = "numpy", quoted: str | None = None) -> Verification:
    found = archive.unpack(source)
    faults = list(found.faults)
    if quoted is not None and quoted.strip().lower().removeprefix("sha256:") != found.digest:
        faults.append(f"its digest is not the one quoted, {quoted}")
    if found.faults:
        return Verification(found.digest, faults, intact=False)
    replay = Replay(Record(source.name, found.format, found.digest, found.parts))
    problems, notes = replay.problems(), list(replay.description())
    if isinstance(replay.run, Run):
        problems += _second_opinion(replay.run, engine)
        basis = "the input" if replay.record.table is None else "the recorded measurements"
        samples = f"{replay.run.results.height:,} samples"
        notes.append(f"Replayed {samples} on the {engine} engine, from {basis}.")
    notes += [f"Edited: {edit}" for edit in replay.record.particulars.reading.edits]
    notes += replay.differences()
    if replay.record.table is not None:
        notes += replay.reading_again()
    if is_pdf(source):
        notes.append(
            "This is of the record inside the PDF, and not of its printed pages. To see what was "
            "recorded, make a report from it."
        )
    return Verification(found.digest, faults + problems, notes, not faults, not problems)


def _second_opinion(run: Run, engine: str) -> Iterator[str]:
    """Each rule on which another engine disagrees, whether or not a class rests on it."""
    classifier = replace(run.classifier, engine=engine)
    if engine == run.classifier.engine or not run.results.height:
        return
    names = sample_names(run.table)
    for system, verdicts in classifier.block(run.table).verdicts.items():
        for disagreement in verdicts.evaluation.disagreements:
            who = names.gather(pl.Series(np.flatnonzero(disagreement.rows)))
            yield from (f"{name}, {system}: {disagreement}" for name in who[:_NAMED_FOR_EACH_RULE])
            if rest := who[_NAMED_FOR_EACH_RULE:].to_list():
                yield f"the same for {abridged(rest, 1)}"
