"""Proving a rule set sound, and comparing two. Import it where it is used: it loads the solver."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from soilrules.api.bench import BenchRun
from soilrules.api.reading import Reading, opened
from soilrules.audit import diff, soundness
from soilrules.prove.search import TIME_LIMIT, Given
from soilrules.rulebook.ruleset import RuleSet, Table
from soilrules.run.run import Classifier, Run


def soundness_of(rules: RuleSet, seconds: float = TIME_LIMIT) -> soundness.Soundness:
    return soundness.check(rules, seconds)


def placed_findings(found: soundness.Soundness) -> list[dict[str, Any]]:
    """Each finding in words, with the table and rules, or the envelope, that it is about."""
    placed: list[dict[str, Any]] = []
    for flaw in found.flaws:
        text = f"{flaw.kind.capitalize()}: {flaw.without_places()}."
        if flaw.soil:
            text += f" For example, a soil with {_in_words(found.rules, flaw.soil)}."
        kind = "table" if isinstance(flaw.subject, Table) else "envelope"
        rules = [rule.spec.id for rule in flaw.rules]
        placed.append({"kind": kind, "name": flaw.subject.name, "rules": rules, "text": text})
    for tried in found.failed:
        text = f"It fails: {'; '.join(tried.differences)}."
        placed.append({"kind": "example", "name": tried.example.title, "rules": [], "text": text})
    return placed


def _in_words(rules: RuleSet, soil: Given) -> str:
    parts = []
    for name, value in soil.items():
        if name.startswith("passing_"):
            parts.append(f"{value}% passing {name.removeprefix('passing_').removesuffix('mm')} mm")
        elif spec := rules.scope.inputs.get(name):
            parts.append(f"{spec.label or name} {value} {spec.unit}".strip().replace(" %", "%"))
        else:
            parts.append(f"{name} {value}")
    return ", ".join(parts)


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
