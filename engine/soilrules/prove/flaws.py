"""Proving that each table has no gap, no overlap and no rule that can never fire."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import z3

from soilrules.evaluate.evaluation import Evaluation
from soilrules.prove.encoding import Encoding
from soilrules.prove.extents import extent, quantities
from soilrules.prove.search import Given, Search, Undecided
from soilrules.prove.soil import Soil, SolverTerm, holds
from soilrules.rulebook.nodes import tests
from soilrules.rulebook.ruleset import Rule, RuleSet, Table
from soilrules.rulebook.specifications import Requirement, Specification
from soilrules.wording import english_list

Evaluate = Callable[[Given], Evaluation | None]
"""Runs a soil through the evaluator. None if its measurements are impossible."""

_MAX_OVERLAPS = 10  # reported for one table


@dataclass(frozen=True)
class Flaw:
    kind: str
    """'gap', 'overlap', 'dead rule', 'contradiction' or 'not proved'."""
    subject: Table | Specification
    text: str
    soil: Given | None = None
    rules: Sequence[Rule] = ()
    """Those at fault. A gap is the fault of none."""

    def __str__(self) -> str:
        example = "" if self.soil is None else f" Example: {spelled(self.soil)}"
        noun = "table" if isinstance(self.subject, Table) else "specification"
        where = f"{self.subject.place}: {self.kind} in {noun} {self.subject.name}"
        return f"{where}: {self.text}.{example}"

    def without_places(self) -> str:
        """Its text, for a reader who has the table in view and no file."""
        text = self.text
        for rule in self.subject.rules if isinstance(self.subject, Table) else ():
            text = text.replace(_cited(rule), f"'{rule.spec.id}'")
        return text


def spelled(soil: Given) -> str:
    """As `soilrules explain` takes it."""
    pairs = [f"{name}={value}" for name, value in soil.items()]
    return " ".join(f"'{pair}'" if " " in pair else pair for pair in pairs) or "any soil"


def _cited(rule: Rule) -> str:
    return f"{rule.name} ({rule.place})"


def prove(rules: RuleSet, evaluate: Evaluate, fired: Collection[str], seconds: float) -> list[Flaw]:
    """`fired` are the rules that some example is already known to fire."""
    soil = Soil(rules.spec.basis.finer_than if rules.spec.basis else None)
    encoding = Encoding(rules, soil)
    search, flaws, before = Search(soil, encoding.inputs_read, seconds), [], list[SolverTerm]()
    for table in rules.tables:
        prover = _TableProver(table, encoding, search, evaluate, list(before))
        questions = {"no gap": prover.gaps(), "no overlap": prover.overlaps()}
        for index, rule in enumerate(table.rules):
            if rule.name not in fired:
                questions[f"that {rule.name} can fire"] = prover.dead(index)
        found: list[Flaw] = []
        for question, answers in questions.items():
            try:
                for flaw in answers:
                    found.append(flaw)
            except Undecided as reason:
                found.append(Flaw("not proved", table, f"{question} ({reason})"))
        # Later tables are judged on the soils that get this far, so that a flaw is told once.
        if found:
            before.append(encoding.sound(table))
        flaws += found
    for specification in rules.specifications:
        try:
            if text := _contradiction(specification, encoding, search):
                flaws.append(Flaw("contradiction", specification, text))
        except Undecided as reason:
            flaws.append(Flaw("not proved", specification, f"that it can be met ({reason})"))
    return flaws


def _contradiction(specification: Specification, encoding: Encoding, search: Search) -> str:
    """Empty if some soil meets it. Otherwise it names the fewest requirements that clash."""

    def can_be_met(requirements: list[Requirement]) -> bool:
        return search.find(*(encoding.term(each.holds) for each in requirements)) is not None

    clashing = specification.requirements
    if can_be_met(clashing):
        return ""
    for requirement in specification.requirements:
        rest = [other for other in clashing if other is not requirement]
        if not can_be_met(rest):
            clashing = rest
    return f"no soil can meet it, as none has {english_list(each.text for each in clashing)}"


@dataclass(frozen=True)
class _TableProver:
    table: Table
    encoding: Encoding
    search: Search
    evaluate: Evaluate
    before: list[SolverTerm]

    def gaps(self) -> Iterator[Flaw]:
        table, claims = self.table, list(self.before)

        def falls_through(given: Given) -> bool:
            evaluation = self.evaluate(given)
            return evaluation is not None and not evaluation.decisions[table.name].at(0).rules

        if table.spec.partial:
            return
        gap = self.encoding.gap(table)
        if (model := self.search.find_certain(gap, claims)) is not None:
            example = self.search.example(model, claims, falls_through)
            where = self._where(claims, example.model, table.rules)
            text = f"no rule fits{where}. The nearest: {self._nearest(example.given)}"
            yield Flaw("gap", table, text, example.given)

    def _where(self, claims: list[SolverTerm], model: SolverTerm, rules: Sequence[Rule]) -> str:
        compared = quantities((self.encoding, test) for test in tests(r.when for r in rules))
        reach = extent(self.search, claims, model, compared)
        return f" for {reach}" if reach else ""

    def _nearest(self, soil: Given) -> str:
        """The rules that the soil misses by the fewest comparisons."""
        evaluation = self.evaluate(soil)
        assert evaluation is not None
        missed = {
            rule: 1
            if rule.when.op == "or"
            else sum(evaluation.value(t).at(0) is False for t in tests([rule.when]))
            for rule in self.table.rules
        }
        fewest = min(missed.values())
        return english_list(
            [_cited(rule) for rule, count in missed.items() if count <= max(fewest, 1)][:6]
        )

    def overlaps(self) -> Iterator[Flaw]:
        table, fits = self.table, self.encoding.fits[self.table.name]
        told: list[SolverTerm] = []
        while not table.first and fits[1:] and len(told) < _MAX_OVERLAPS:
            claims = [*self.before, *told]
            model = self.search.find_certain(z3.AtLeast(*fits, 2), claims)
            if model is None:
                return
            held = [k for k, fit in enumerate(fits) if holds(model, fit)]
            pair = next(combinations(held, 2))

            def meets_both(given: Given, pair: tuple[int, int] = pair) -> bool:
                evaluation = self.evaluate(given)
                outcome = evaluation and evaluation.decisions[table.name].at(0)
                return bool(outcome and outcome.overlap and set(pair) <= set(outcome.rules))

            both = z3.And([fits[k] for k in pair])
            example = self.search.example(model, [*claims, both], meets_both)
            rules = [table.rules[k] for k in pair]
            where = self._where([*self.before, both], example.model, rules)
            text = f"{english_list(map(_cited, rules))} both fit{where}"
            yield Flaw("overlap", table, text, example.given, rules)
            told.append(z3.Not(both))

    def dead(self, index: int) -> Iterator[Flaw]:
        table, encoding = self.table, self.encoding
        if self.search.find(encoding.fires[table.name][index]) is None:
            shadowed = (
                table.first and self.search.find(encoding.fits[table.name][index]) is not None
            )
            why = (
                "the rules above it take every soil that fits"
                if shadowed
                else "no possible soil fits"
            )
            rule = table.rules[index]
            yield Flaw("dead rule", table, f"{_cited(rule)} can never fire: {why}", rules=[rule])
