"""Proving a rule set sound, and comparing two. Import it where it is used: it loads the solver."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from soilrules.api.bench import BenchRun
from soilrules.api.reading import Reading, opened
from soilrules.audit import diff, soundness
from soilrules.prove.search import TIME_LIMIT
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.run import Classifier, Run


def soundness_of(rules: RuleSet, seconds: float = TIME_LIMIT) -> soundness.Soundness:
    return soundness.check(rules, seconds)


@dataclass(frozen=True)
class ChangedSamples:
    rows: list[list[str]]
    """For each: its name, from what, to what, and by which rule."""
    total: int
    notes: list[str]
    """How the samples were read."""


@dataclass(frozen=True)
class Revision:
    """One rule set in place of another. The questions are apart, as some take a while."""

    old: RuleSet
    new: RuleSet

    def edits(self) -> list[str]:
        return diff.edits(self.old, self.new)

    def class_changes(self, seconds: float = TIME_LIMIT) -> list[str]:
        """A heading, then each change of class that it can cause."""
        return list(diff.told(self.old, self.new, diff.class_changes(self.old, self.new, seconds)))

    def on_files(self, files: Sequence[str], reading: Reading) -> ChangedSamples:
        """Each set has a run of its own, as the two may share an id."""
        sources = opened(files)
        classifiers = [Classifier([rules], reading.words) for rules in (self.old, self.new)]
        return _changed(*(reading.run(classifier, sources) for classifier in classifiers))

    def on_uploads(self, bench: BenchRun) -> ChangedSamples:
        return _changed(*(replace(bench, sets=[rules]).run for rules in (self.old, self.new)))


def _changed(old: Run, new: Run) -> ChangedSamples:
    return ChangedSamples(diff.sample_changes(old, new), old.results.height, old.notes())
