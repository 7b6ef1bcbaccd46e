"""Every change of class between two rule sets, or a proof that there is none."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import z3

from soilrules.prove.encoding import Cases, Encoding, Unprovable
from soilrules.prove.extents import Quantity, extent, quantities
from soilrules.prove.search import NOT_BORNE_OUT, Given, Search, Undecided
from soilrules.prove.soil import Soil, SolverTerm
from soilrules.prove.specimens import describe
from soilrules.rulebook.nodes import SIGNS, Node
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.scope import input_words

NO_CLASS = "no class"
OPEN = "incomplete"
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
    same = z3.Not(_differ(before, after))
    others = {}
    for name in shared:
        try:
            others[name] = _differ(*(side.term(_other_outputs(side.rules)[name]) for side in sides))
        except Unprovable as reason:
            found.unproved.append(f"{name} ({reason})")
    stated = list(dict.fromkeys(name for side in sides for name in side.inputs_read))
    search = Search(soil, stated, seconds)

    moved = _moved_thresholds(*sides)

    def classes(given: Given) -> tuple[str, str] | None:
        first, second = classify(given)
        if not (first and second):
            return None
        return first[old.first_output], second[new.first_output]

    def report(model: SolverTerm, claims: list[SolverTerm]) -> tuple[str, str] | None:
        """What the evaluator makes of a solution, which is noted if it is a new change."""
        model = search.ordinary(model, claims)
        given = describe(soil, model, stated)
        pair = classes(given)
        if pair is None or pair[0] == pair[1]:
            return None
        if all((change.old, change.new) != pair for change in found.changes):
            given = search.fewest(given, lambda fewer: classes(fewer) == pair)
            reach = "" if OPEN in pair else extent(search, claims, model, moved)
            found.changes.append(ClassChange(new.first_output, *pair, given, reach))
        return pair

    try:
        for model, was, now in _pairs(search, before, after):
            if report(model, [before[was], after[now]]) is None:
                found.unproved.append(f"{was} → {now} ({NOT_BORNE_OUT})")
        if any(node.value == "pl" for side in sides for node in side.rules.measured):
            # A non-plastic soil has no PL, so a set that comes to read PL leaves it open.
            no_pl = [soil.tested["pi"], soil.numbers["pi"] == 0, z3.Not(soil.tested["pl"])]
            claims = [z3.Not(same), *no_pl]
            if (model := search.find(*claims)) is not None:
                report(model, claims)
    except Undecided as reason:
        found.unproved.append(f"that no other class changes ({reason})")

    for name, differ in others.items():

        def moves(given: Given, name: str = name) -> bool:
            first, second = classify(given)
            if not (first and second) or first.get(name) == second.get(name):
                return False
            return name in first and name in second

        claims = [same, z3.Not(before[NO_CLASS]), differ]
        try:
            if (model := search.find(*claims)) is not None:
                example = search.example(model, claims, moves)
                values = [side[name] for side in classify(example.given)]
                reach = extent(search, claims, example.model, moved)
                found.changes.append(ClassChange(name, values[0], values[1], example.given, reach))
        except Undecided as reason:
            found.unproved.append(f"that {name} stays the same ({reason})")
    return found


def _other_outputs(rules: RuleSet) -> dict[str, Node]:
    outputs = rules.decided_outputs | rules.further_outputs
    return {name: node for name, node in outputs.items() if name != rules.first_output}


def _redefined(old: RuleSet, new: RuleSet) -> Iterator[str]:
    """The inputs of which one set accepts values that the other refuses."""
    for name in sorted(old.scope.inputs.keys() & new.scope.inputs.keys()):
        was, now = old.scope.inputs[name], new.scope.inputs[name]
        if (was.min, was.max, set(input_words(was))) != (now.min, now.max, set(input_words(now))):
            yield name


def _moved_thresholds(old: Encoding, new: Encoding) -> list[Quantity]:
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
    claims = [_differ(before, after)]
    while (model := search.find(*claims)) is not None:
        was, now = (
            next(word for word, case in cases.items() if z3.is_true(model.eval(case, True)))
            for cases in (before, after)
        )
        yield model, was, now
        claims.append(z3.Not(z3.And(before[was], after[now])))
