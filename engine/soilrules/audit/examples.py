"""Running the examples in a rule file."""

from collections.abc import Iterator
from dataclasses import dataclass

from soilrules.rulebook import schema
from soilrules.rulebook.document import Place
from soilrules.rulebook.library import is_shipped
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.run.messages import JOINER
from soilrules.run.run import Classifier
from soilrules.wording import plain


@dataclass(frozen=True)
class Tried:
    example: schema.Example
    place: Place
    inherited: bool
    """A parent's example. That it comes out differently is a note, not a failure."""
    differences: list[str]
    fired: set[str]


def try_examples(rules: RuleSet, vocabulary: Vocabulary, inherited: bool = True) -> Iterator[Tried]:
    classifier = Classifier([rules], vocabulary)
    for example, place in zip(rules.spec.examples, rules.example_places, strict=True):
        yield Tried(example, place, False, *_try(classifier, example))
    for tried in try_examples(rules.parent, vocabulary) if inherited and rules.parent else ():
        if not tried.differences:
            yield Tried(tried.example, tried.place, True, *_try(classifier, tried.example))


def failing_examples(classifier: Classifier) -> Iterator[str]:
    """A note for each example that a user's own rule set no longer meets."""
    for rules in classifier.sets:
        if not is_shipped(rules):
            for tried in try_examples(rules, classifier.vocabulary, inherited=False):
                failed = f"Warning: {rules.id} fails its example '{tried.example.title}'"
                yield from (f"{failed}: {difference}." for difference in tried.differences)


def _try(classifier: Classifier, example: schema.Example) -> tuple[list[str], set[str]]:
    rules = classifier.sets[0]
    block = classifier.block(classifier.given(example.given))
    row, evaluation = block.results().row(0, named=True), block.verdicts[rules.id].evaluation
    got = {name: row[f"{rules.id}_{name}"] for name in rules.columns}
    warned = zip(rules.checks, evaluation.warned, strict=True)
    got["warnings"] = JOINER.join(check.spec.id for check, rows in warned if rows.any())
    differences = []
    for name, expected in example.expect.items():
        wanted = expected if isinstance(expected, str) else JOINER.join(expected)
        if name in got and not _same(name, wanted, got[name]):
            found = row["errors"] or (f"'{got[name]}'" if got[name] is not None else "nothing")
            differences.append(f"expected {name} '{wanted}', but got {found}")
    outcomes = [(d.table, d.at(0).fired) for d in evaluation.decisions.values()]
    fired = {table.rules[index].name for table, index in outcomes if index >= 0}
    return differences, fired


def _same(name: str, wanted: str, got: str | float | None) -> bool:
    if isinstance(got, int | float):
        try:
            return plain(float(wanted)) == plain(got)
        except ValueError:
            return False
    if name in ("possible", "needs", "warnings"):
        return sorted(wanted.split(JOINER)) == sorted((got or "").split(JOINER))
    return wanted == (got or "")
