"""Whether a rule set is sound: its examples, and a proof of its tables."""

from collections.abc import Iterator
from dataclasses import dataclass

from soilrules.audit.examples import Tried, try_examples
from soilrules.evaluate.evaluation import Evaluation
from soilrules.prove.flaws import Flaw, prove
from soilrules.prove.search import TIME_LIMIT, Given
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.run import Classifier
from soilrules.wording import abridged, counted


@dataclass(frozen=True)
class Soundness:
    rules: RuleSet
    tried: list[Tried]
    unfired: list[str]
    flaws: list[Flaw]

    @property
    def failed(self) -> list[Tried]:
        return [tried for tried in self.tried if tried.differences and not tried.inherited]

    @property
    def passed(self) -> bool:
        return not (self.flaws or self.failed)

    def findings(self) -> Iterator[str]:
        for tried in self.failed:
            yield (
                f"{tried.place}: example '{tried.example.title}' fails: "
                f"{'; '.join(tried.differences)}."
            )
        yield from map(str, self.flaws)

    def notes(self) -> Iterator[str]:
        for tried in self.tried:
            if tried.differences and tried.inherited:
                yield (
                    f"The parent's example '{tried.example.title}' now differs: "
                    f"{tried.differences[0]}."
                )
        if self.unfired:
            yield f"No example fires {abridged(self.unfired, 30)}."

    def verdict(self) -> str:
        count = len(self.flaws) + len(self.failed)
        if count:
            return f"{self.rules.id}: {counted(count, 'finding')}."
        own = sum(not tried.inherited for tried in self.tried)
        tables, specifications, proved = self.rules.tables, self.rules.specifications, []
        if tables or not specifications:
            proved.append(f"No gap, overlap or dead rule in {counted(len(tables), 'table')}")
        if specifications:
            proved.append(f"{counted(len(specifications), 'specification')} can be met")
        return (
            f"{self.rules.id}: proved. {', '.join(proved)}, and {counted(own, 'example')} passed."
        )


def check(rules: RuleSet, seconds: float = TIME_LIMIT) -> Soundness:
    classifier = Classifier([rules], shipped_vocabulary())

    def evaluate(given: Given) -> Evaluation | None:
        block = classifier.block(classifier.given(given))
        impossible = any(finding.level == "error" for finding in block.samples.findings)
        return None if impossible else block.verdicts[rules.id].evaluation

    tried = list(try_examples(rules, classifier.vocabulary))
    fired = {name for example in tried for name in example.fired}
    unfired = [
        rule.name for table in rules.tables for rule in table.rules if rule.name not in fired
    ]
    return Soundness(rules, tried, unfired, prove(rules, evaluate, fired, seconds))
