"""Every change of class between two rule sets, or a proof that there is none."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import z3

from soilrules.prove.encoding import Cases, Encoding, Unprovable
from soilrules.prove.search import Given, Search, Undecided
from soilrules.prove.soil import Soil, SolverTerm
from soilrules.rulebook.ruleset import RuleSet

NO_CLASS = "no class"
Classify = Callable[[Given], tuple[dict[str, Any], dict[str, Any]]]
"""A soil's decided outputs under the old set and the new. A gap or overlap gives NO_CLASS."""


@dataclass(frozen=True)
class ClassChange:
    output: str
    old: Any
    new: Any
    soil: Given


@dataclass
class Differences:
    changes: list[ClassChange] = field(default_factory=list)
    unproved: list[str] = field(default_factory=list)


def differences(old: RuleSet, new: RuleSet, classify: Classify, seconds: float) -> Differences:
    """Each change of class, then one example for each other output that can change alone."""
    soil = Soil(old.spec.basis.finer_than if old.spec.basis else None)
    sides, found = (Encoding(old, soil), Encoding(new, soil)), Differences()
    shared = [name for name in list(old.outputs)[1:] if name in list(new.outputs)[1:]]
    try:
        before, after = map(_classes, sides)
    except Unprovable as reason:
        return Differences(unproved=[f"the classes ({reason})"])
    same = z3.Not(_differ(before, after))
    others = {}
    for name in shared:
        try:
            others[name] = _differ(*(side.term(side.rules.outputs[name]) for side in sides))
        except Unprovable as reason:
            found.unproved.append(f"{name} ({reason})")
    stated = list(dict.fromkeys(name for side in sides for name in side.inputs_read))
    search = Search(soil, stated, seconds)

    try:
        for model, was, now in _pairs(search, before, after):

            def changes(given: Given, pair: tuple[str, str] = (was, now)) -> bool:
                first, second = classify(given)
                return (first.get(old.first_output), second.get(new.first_output)) == pair

            try:
                example = search.example(model, [before[was], after[now]], changes)
                found.changes.append(ClassChange(new.first_output, was, now, example))
            except Undecided as reason:
                found.unproved.append(f"{was} → {now} ({reason})")
    except Undecided as reason:
        found.unproved.append(f"that no other class changes ({reason})")

    for name, differ in others.items():

        def moves(given: Given, name: str = name) -> bool:
            first, second = classify(given)
            return name in first and name in second and first[name] != second[name]

        claims = [same, z3.Not(before[NO_CLASS]), differ]
        try:
            if (model := search.find(*claims)) is not None:
                example = search.example(model, claims, moves)
                first, second = classify(example)
                found.changes.append(ClassChange(name, first[name], second[name], example))
        except Undecided as reason:
            found.unproved.append(f"that {name} stays the same ({reason})")
    return found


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
