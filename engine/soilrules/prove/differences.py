"""Every change of class between two rule sets, or a proof that there is none."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import z3

from soilrules.prove.encoding import Cases, Encoding, Unprovable
from soilrules.prove.extents import ComparedNumber, extent, quantities
from soilrules.prove.search import NOT_BORNE_OUT, Given, Search, Undecided
from soilrules.prove.soil import Soil, SolverTerm, holds
from soilrules.prove.specimens import describe, plain_grading
from soilrules.rulebook.nodes import SIGNS, Node
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.scope import input_words

NO_CLASS = "no class"
OPEN = "incomplete"
ALWAYS_LISTED = 100  # changes of class, however long they take
Classify = Callable[[Given], tuple[dict[str, Any], dict[str, Any]]]
"""A soil's decided outputs under the old set and the new. Its class may be NO_CLASS or OPEN."""


@dataclass(frozen=True)
class ClassChange:
    output: str
    old: Any
    new: Any
    soil: Given
    extent: str = ""
    """The range in which it happens, where the edit moved a threshold."""


@dataclass
class Differences:
    changes: list[ClassChange] = field(default_factory=list)
    unproved: list[str] = field(default_factory=list)


def differences(old: RuleSet, new: RuleSet, classify: Classify, seconds: float) -> Differences:
    """Each change of class, then one example for each other output that can change alone."""
    soil = Soil(old.spec.basis.finer_than if old.spec.basis else None)
    sides, found = (Encoding(old, soil), Encoding(new, soil)), Differences()
    shared = [name for name in _other_outputs(old) if name in _other_outputs(new)]
    found.unproved += [f"the effect of what {name} may be" for name in _redefined(old, new)]
    try:
        before, after = map(_classes, sides)
    except Unprovable as reason:
        return Differences(unproved=[f"the classes ({reason})"])
    same_class = z3.Not(_differ(before, after))
    others = {}
    for name in shared:
        try:
            others[name] = _differ(*(side.term(_other_outputs(side.rules)[name]) for side in sides))
        except Unprovable as reason:
            found.unproved.append(f"{name} ({reason})")
    stated = list(dict.fromkeys(name for side in sides for name in side.inputs_read))
    comparison = _Comparison(
        old=old,
        new=new,
        classify=classify,
        soil=soil,
        stated=stated,
        search=Search(soil, stated, seconds),
        before=before,
        after=after,
        same_class=same_class,
        moved=_moved_thresholds(*sides),
        found=found,
    )
    try:
        comparison.find_class_changes()
        comparison.find_change_without_pl()
    except Undecided as reason:
        found.unproved.append(f"that no other class changes ({reason})")
    for name, differ in others.items():
        try:
            comparison.find_output_change(name, differ)
        except Undecided as reason:
            found.unproved.append(f"that {name} stays the same ({reason})")
    return found


@dataclass
class _Comparison:
    """The solver proposes soils. One is added to `found` only if the evaluator bears it out."""

    old: RuleSet
    new: RuleSet
    classify: Classify
    soil: Soil
    stated: list[str]
    search: Search
    before: Cases
    after: Cases
    same_class: SolverTerm
    moved: list[ComparedNumber]
    found: Differences

    def find_class_changes(self) -> None:
        """A moved sieve can cause over a thousand, so a long list ends at the time limit."""
        deadline = time.monotonic() + self.search.seconds
        for model, was, now in _pairs(self.search, self.before, self.after):
            if len(self.found.changes) >= ALWAYS_LISTED and time.monotonic() > deadline:
                raise Undecided("there are more; a longer --time-limit lists them")
            if not self._note_if_borne_out(model, [self.before[was], self.after[now]]):
                self.found.unproved.append(f"{was} → {now} ({NOT_BORNE_OUT})")

    def find_change_without_pl(self) -> None:
        """A non-plastic soil has no PL, so a set that comes to read PL leaves it open."""
        if not any(node.value == "pl" for node in (*self.old.measured, *self.new.measured)):
            return
        soil = self.soil
        no_pl = [soil.tested["pi"], soil.numbers["pi"] == 0, z3.Not(soil.tested["pl"])]
        claims = [z3.Not(self.same_class), *no_pl]
        model = self.search.find(*claims)
        if model is not None:
            self._note_if_borne_out(model, claims)

    def find_output_change(self, name: str, differ: SolverTerm) -> None:
        """One soil whose class stays, while another output changes."""

        def changes(given: Given) -> bool:
            was, now = self.classify(given)
            return name in was and name in now and was[name] != now[name]

        claims = [self.same_class, z3.Not(self.before[NO_CLASS]), differ]
        model = self.search.find(*claims)
        if model is None:
            return
        example = self.search.example(model, claims, changes)
        was, now = self.classify(example.given)
        reach = extent(self.search, claims, example.model, self.moved)
        self.found.changes.append(ClassChange(name, was[name], now[name], example.given, reach))

    def _classes_of(self, given: Given) -> tuple[str, str] | None:
        was, now = self.classify(given)
        if not (was and now):
            return None
        return was[self.old.first_output], now[self.new.first_output]

    def _note_if_borne_out(self, model: SolverTerm, claims: list[SolverTerm]) -> bool:
        """Whether the evaluator changes this soil's class too. Each change is noted once."""
        model = self.search.ordinary(model, claims)
        given = describe(self.soil, model, self.stated)
        pair = self._classes_of(given)
        if pair is None or pair[0] == pair[1]:
            return False
        if all((change.old, change.new) != pair for change in self.found.changes):
            given = self.search.fewest(given, lambda fewer: self._classes_of(fewer) == pair)
            reach = "" if OPEN in pair else extent(self.search, claims, model, self.moved)
            self.found.changes.append(ClassChange(self.new.first_output, *pair, given, reach))
        return True


def _other_outputs(rules: RuleSet) -> dict[str, Node]:
    outputs = rules.decided_outputs | rules.further_outputs
    return {name: node for name, node in outputs.items() if name != rules.first_output}


def _redefined(old: RuleSet, new: RuleSet) -> Iterator[str]:
    """The inputs of which one set accepts values that the other refuses."""
    for name in sorted(old.scope.inputs.keys() & new.scope.inputs.keys()):
        was, now = old.scope.inputs[name], new.scope.inputs[name]
        if (was.min, was.max, set(input_words(was))) != (now.min, now.max, set(input_words(now))):
            yield name


def _moved_thresholds(old: Encoding, new: Encoding) -> list[ComparedNumber]:
    """The numbers that both sets work out alike, and hold against different constants."""

    def compared(side: Encoding) -> list[tuple[Encoding, Node]]:
        return [(side, node) for node in side.encoded() if node.op in SIGNS]

    def ids(side: Encoding) -> set[int]:
        return {side.term(node).get_id() for node in side.encoded() if node.kind != "text"}

    common = ids(old) & ids(new)
    edited = [
        (side, node)
        for side, node in compared(old) + compared(new)
        if side.term(node).get_id() not in common
    ]
    return [quantity for quantity in quantities(edited) if quantity.term.get_id() in common]


def _classes(side: Encoding) -> Cases:
    sound = z3.And([side.sound(table) for table in side.rules.tables])
    cases = side.term(side.rules.outputs[side.rules.first_output])
    classes = {word: z3.And(sound, case) for word, case in cases.items() if word}
    return classes | {NO_CLASS: z3.Not(z3.Or(list(classes.values())))}


def _differ(one: Cases | SolverTerm, other: Cases | SolverTerm) -> SolverTerm:
    if isinstance(one, dict) != isinstance(other, dict):
        raise Unprovable("it is text in one set only")
    if not isinstance(one, dict):
        return z3.BoolVal(False) if one.eq(other) else one != other
    never = z3.BoolVal(False)
    pairs = ((case, other.get(word, never)) for word, case in one.items())
    return z3.Or([z3.And(a, z3.Not(b)) for a, b in pairs if not a.eq(b)])


def _pairs(search: Search, before: Cases, after: Cases) -> Iterator[tuple[SolverTerm, str, str]]:
    """Each change of class, with a solution. Those that a plain grading can have come first."""
    claims = [_differ(before, after)]
    for among in (plain_grading(search.soil), z3.BoolVal(True)):
        while (model := search.find(among, *claims)) is not None:
            was, now = (_class_in(model, cases) for cases in (before, after))
            yield model, was, now
            claims.append(z3.Not(z3.And(before[was], after[now])))


def _class_in(model: SolverTerm, cases: Cases) -> str:
    return next(word for word, case in cases.items() if holds(model, case))
