"""Asking the solver for a soil, in round numbers, that the evaluator agrees with."""

import math
import time
from collections.abc import Callable, Iterator
from fractions import Fraction

import z3

from soilrules.prove.soil import Soil, SolverTerm, exact, value_of

Given = dict[str, str]
Confirm = Callable[[Given], bool]

TIME_LIMIT = 10.0  # seconds for each question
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


class Search:
    def __init__(self, soil: Soil, stated: list[str], seconds: float) -> None:
        self.soil, self.stated, self.seconds = soil, stated, seconds
        self.laws = soil.laws()

    def _solve(self, claims: list[SolverTerm], seconds: float) -> SolverTerm | None:
        solver = z3.Solver()
        solver.set("timeout", max(int(min(seconds, 1e6) * 1000), 1))
        solver.add(*self.laws, *claims)
        answer = solver.check()
        if answer == z3.unknown:
            raise Undecided(f"the solver could not settle it in {self.seconds:g} s")
        return solver.model() if answer == z3.sat else None

    def find(self, *claims: SolverTerm) -> SolverTerm | None:
        """A solution, or None if no possible soil meets the claims."""
        return self._solve(list(claims), self.seconds)

    def example(self, model: SolverTerm, claims: list[SolverTerm], confirm: Confirm) -> Given:
        """Make a solution ordinary and round, then leave out each input that it can do without."""
        claims, deadline = list(claims), time.monotonic() + self.seconds

        def settle(wish: SolverTerm) -> bool:
            nonlocal model
            if not z3.is_true(model.eval(z3.And(wish), model_completion=True)):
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

        for wish in self.soil.preferences():
            settle(wish)
        points = [self.soil.points[size] for size in sorted(self.soil.points)]
        sizes = [d for p, d in self.soil.sizes.items() if f"d{p:g}" not in self.soil.numbers]
        for unknown in (*points, *(self.soil.numbers[name] for name in self.stated), *sizes):
            any(settle(unknown == exact(near)) for near in _round_numbers(value_of(model, unknown)))
        given = self.soil.describe(model, self.stated)
        if not confirm(given):
            raise Undecided("the solver's soil for it did not behave so when it was classified")
        for name in list(given)[::-1]:
            gone = _SHAPE if name in _SHAPE else (name,)
            fewer = {other: value for other, value in given.items() if other not in gone}
            given = fewer if confirm(fewer) else given
        return given


def _round_numbers(value: Fraction) -> Iterator[Fraction]:
    """From the roundest to the value itself."""
    seen = set()
    for step in _STEPS:
        below = math.floor(value / step) * step
        for near in sorted((below, below + step), key=lambda near: abs(near - value)):
            if near not in seen:
                seen.add(near)
                yield near
