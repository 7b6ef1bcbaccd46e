"""Asking the solver for a soil, in round numbers, that the evaluator agrees with."""

import math
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction

import z3

from soilrules.prove.soil import Soil, SolverTerm, exact, holds, value_of
from soilrules.prove.specimens import describe, preferences

Given = dict[str, str]
Confirm = Callable[[Given], bool]

TIME_LIMIT = 10.0  # seconds for each question
NOT_BORNE_OUT = "the solver's soil for it did not behave so when it was classified"
_QUICK = 0.25  # seconds for the solver that remembers, before a fresh one is asked
_MAX_COMPLETIONS = 40
_SHAPE = ("cu", "cc")  # one without the other makes a puzzling example
_STEPS = [
    Fraction(10),
    Fraction(5),
    Fraction(1),
    Fraction(1, 2),
    *(Fraction(1, 10**n) for n in range(1, 10)),
]


class Undecided(Exception):
    """The solver ran out of time, or found only soils that the evaluator does not bear out."""


@dataclass(frozen=True)
class Witness:
    given: Given
    model: SolverTerm


class Search:
    def __init__(self, soil: Soil, stated: list[str], seconds: float) -> None:
        self.soil, self.stated, self.seconds = soil, stated, seconds
        self.laws = z3.And(soil.laws())
        self._wishes = list(preferences(soil))
        self._sufficed: list[set[str]] = []
        self._solver = z3.Solver()
        self._solver.add(self.laws)
        self._switches: dict[int, tuple[SolverTerm, SolverTerm]] = {}

    def _switch(self, claim: SolverTerm) -> SolverTerm:
        """A flag that turns a claim on, so that the solver digests each claim only once."""
        if claim.get_id() not in self._switches:
            switch = z3.FreshBool()
            self._solver.add(z3.Implies(switch, claim))
            self._switches[claim.get_id()] = switch, claim
        return self._switches[claim.get_id()][0]

    def _solve(self, claims: list[SolverTerm], seconds: float) -> SolverTerm | None:
        switches = [self._switch(claim) for claim in claims]
        self._solver.push()
        self._solver.add(*switches)
        answer, model = _ask(self._solver, min(seconds, _QUICK))
        self._solver.pop()
        if answer == z3.unknown:
            # A fresh solver has stronger methods for products, and no hard claim left in it.
            self._solver, self._switches = z3.Solver(), {}
            self._solver.add(self.laws)
            fresh = z3.Solver()
            fresh.add(self.laws, *claims)
            answer, model = _ask(fresh, seconds)
        if answer == z3.unknown:
            raise Undecided(f"the solver could not settle it in {self.seconds:g} s")
        return model

    def find(self, *claims: SolverTerm) -> SolverTerm | None:
        """A solution, or None if no possible soil meets the claims."""
        return self._solve(list(claims), self.seconds)

    def find_certain(self, claim: SolverTerm, claims: list[SolverTerm]) -> SolverTerm | None:
        """A solution that meets `claim` whatever its missing tests would show.

        `claims` gains `claim`, and what was learnt of the samples that are merely incomplete.
        """
        claims.append(claim)
        if self.find(*claims) is None:
            return None
        if (model := self.find(*claims, *self.soil.tested.values())) is not None:
            return model
        for _ in range(_MAX_COMPLETIONS):
            model = self.find(*claims)
            if model is None or (lesson := self._completion(model, claim)) is None:
                return model
            claims.append(lesson)
        raise Undecided("it turns on too many values of a missing test")

    def _completion(self, model: SolverTerm, claim: SolverTerm) -> SolverTerm | None:
        """If some results of the missing tests escape the claim, a demand that they do not."""
        soil, untested = self.soil, self.soil.left_open(model)
        hidden = [term for terms in untested.values() for term in terms]
        words = [case for cases in soil.words.values() for case in cases.values()]
        unknowns = [*soil.points.values(), *soil.sizes.values(), *soil.numbers.values()]
        same = [
            term == model.eval(term, True)
            for term in (*unknowns, *words, *soil.tested.values())
            if not any(term.eq(other) for other in hidden)
        ]
        if not hidden or (escape := self.find(z3.And(same), z3.Not(claim))) is None:
            return None
        results = [(term, escape.eval(term, True)) for term in hidden]
        missing = z3.Not(z3.Or([soil.tested[name] for name in untested]))
        return z3.Implies(missing, z3.substitute(z3.Implies(self.laws, claim), *results))

    def example(self, model: SolverTerm, claims: list[SolverTerm], confirm: Confirm) -> Witness:
        """Make a solution ordinary and round, then leave out each input that it can do without."""
        model = self.ordinary(model, claims)
        given = describe(self.soil, model, self.stated)
        if not confirm(given):
            raise Undecided(NOT_BORNE_OUT)
        self._sufficed.clear()
        return Witness(self.fewest(given, confirm), model)

    def ordinary(self, model: SolverTerm, claims: list[SolverTerm]) -> SolverTerm:
        claims, deadline = list(claims), time.monotonic() + self.seconds

        def settle(wish: SolverTerm) -> bool:
            nonlocal model
            if not holds(model, wish):
                try:
                    left = min(deadline - time.monotonic(), self.seconds / 20)
                    better = self._solve([*claims, wish], left) if left > 0 else None
                except Undecided:
                    better = None
                if better is None:
                    return False
                model = better
            claims.append(wish)
            return True

        if not settle(z3.And(self._wishes)):
            for wish in self._wishes:
                settle(wish)
        soil = self.soil
        points = [soil.points[size] for size in sorted(soil.points)]
        numbers = [soil.numbers[name] for name in sorted(self.stated, key=lambda n: n == "pl")]
        for unknown in (*points, *numbers, *soil.sizes.values()):
            any(settle(unknown == exact(near)) for near in _round_numbers(value_of(model, unknown)))
        return model

    def fewest(self, given: Given, confirm: Confirm) -> Given:
        """Classifying is dear, so the inputs that sufficed for another example are tried first."""
        # PL goes first, so that a soil is told by the LL and PI of the plasticity chart.
        doubtful = ["pl", *reversed(given)]
        for names in sorted(self._sufficed, key=len):
            fewer = {name: value for name, value in given.items() if name in names}
            if confirm(fewer):
                given, doubtful = fewer, [_SHAPE[0]]
                break
        for name in doubtful:
            gone = _SHAPE if name in _SHAPE else (name,)
            fewer = {other: value for other, value in given.items() if other not in gone}
            if fewer != given and confirm(fewer):
                given = fewer
        if set(given) not in self._sufficed:
            self._sufficed.append(set(given))
        return given


def _ask(solver: z3.Solver, seconds: float) -> tuple[z3.CheckSatResult, SolverTerm | None]:
    solver.set("timeout", max(int(min(seconds, 1e6) * 1000), 1))
    answer = solver.check()
    return answer, solver.model() if answer == z3.sat else None


def _round_numbers(value: Fraction) -> Iterator[Fraction]:
    """From the roundest to the value itself."""
    seen = set()
    for step in _STEPS:
        below = math.floor(value / step) * step
        for near in sorted((below, below + step), key=lambda near: abs(near - value)):
            if near not in seen:
                seen.add(near)
                yield near
