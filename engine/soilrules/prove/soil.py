"""Any physically possible, fully tested soil, as unknowns for the solver."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

import z3

from soilrules.rulebook import schema
from soilrules.rulebook.scope import input_words
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.wording import plain

SolverTerm = Any


def exact(number: float | Fraction) -> SolverTerm:
    """The decimal that was written, and not the nearest binary fraction."""
    return z3.RealVal(str(Fraction(str(number))))


class Soil:
    """Unknowns are made as rules ask for them, and `laws` then ties them together.

    Percentages under the first basis asked for are unknowns themselves, so the usual rule set
    stays linear.
    """

    def __init__(self, basis: float | None) -> None:
        self.basis = basis or float("inf")
        self.points: dict[float, SolverTerm] = {}
        self.sizes: dict[float, SolverTerm] = {}
        self.numbers: dict[str, SolverTerm] = {}
        self.words: dict[str, dict[str, SolverTerm]] = {}
        self.tested: dict[str, SolverTerm] = {}
        self.facts: list[SolverTerm] = []
        """What holds of every soil."""
        self.usual: list[SolverTerm] = []
        """What an example soil is nicer for."""
        if basis:
            self._point(basis)

    def _point(self, size: float) -> SolverTerm:
        return self.points.setdefault(size, z3.Real(sieve_input(size)))

    def whole(self, size: float) -> SolverTerm:
        """Percent of the whole sample that passes."""
        if size >= self.basis or self.basis == float("inf"):
            return self._point(size)
        return self._point(size) * self._point(self.basis) / 100

    def passing(self, size: float, basis: float | None) -> SolverTerm:
        if basis and size >= basis:
            return exact(100)
        if basis == self.basis:
            return self._point(size)
        if basis is None:
            return self.whole(size)
        self.facts.append(self.whole(basis) > 0)
        return self.whole(size) * 100 / self.whole(basis)

    def d(self, percent: float) -> SolverTerm:
        return self.sizes.setdefault(percent, z3.Real(f"size at {percent}"))

    def number(self, name: str, inputs: Mapping[str, schema.Input]) -> SolverTerm:
        if name in self.numbers:
            return self.numbers[name]
        if name in ("pi", "pl"):
            self.number("ll" if name == "pi" else "pi", inputs)
        spec, value = inputs[name], z3.Real(name)
        self.numbers[name] = value
        least = getattr(spec, "fraction_up_to", None) if name != "pl" else None
        if least is not None or spec.min is not None:
            self.facts.append(value >= exact(least or spec.min or 0))
        if spec.max is not None:
            self.facts.append(value <= exact(spec.max))
        if name == "ll":
            self.number("pi", inputs)
        return value

    def word(self, name: str, spec: schema.Input) -> dict[str, SolverTerm]:
        if name not in self.words:
            cases = self.words[name] = {w: z3.Bool(f"{name} is {w}") for w in input_words(spec)}
            self.facts.append(z3.PbEq([(case, 1) for case in cases.values()], 1))
            if spec.default:
                self.facts.append(z3.Or(self.given(name), cases[spec.default]))
                self.usual.append(cases[spec.default])
        return self.words[name]

    def given(self, name: str) -> SolverTerm:
        return self.tested.setdefault(name, z3.Bool(f"{name} is given"))

    def laws(self) -> list[SolverTerm]:
        laws = list(self.facts)
        inside = sorted(size for size in self.points if size < self.basis)
        outside = sorted(size for size in self.points if size >= self.basis)
        for sizes in (inside, outside):
            chain = [exact(0), *(self.points[size] for size in sizes), exact(100)]
            laws += [finer <= coarser for finer, coarser in pairwise(chain)]
        if self.basis in self.points:
            laws.append(self.points[self.basis] > 0)
        chain = [self.sizes[percent] for percent in sorted(self.sizes)]
        laws += [finer <= coarser for finer, coarser in pairwise(chain)]
        for percent, d in self.sizes.items():
            laws += [d > 0, d <= exact(min(self.basis, 1e4))]
            laws += [(self.points[size] >= exact(percent)) == (d <= exact(size)) for size in inside]
        if "ll" in self.numbers:
            ll, pi = self.numbers["ll"], self.numbers["pi"]
            laws.append(pi < ll)
            if "ll" in self.tested:
                laws.append(z3.Or(self.tested["ll"], pi == 0))
            if (pl := self.numbers.get("pl")) is not None:
                laws.append(z3.If(pi > 0, pl == ll - pi, pl >= ll))
        return laws

    def preferences(self) -> list[SolverTerm]:
        """Tried in turn on an example: an ordinary soil is easier to think about."""
        wishes = [*self.usual, *(p == 100 for size, p in self.points.items() if size >= self.basis)]
        if "ll" in self.numbers:
            ll, pi = self.numbers["ll"], self.numbers["pi"]
            wishes += [
                self.tested.get("ll", True),
                ll >= 20,
                ll <= 100,
                ll - pi >= 10,
                3 * pi <= 2 * ll,
            ]
        return wishes

    def describe(self, model: SolverTerm, names: list[str]) -> dict[str, str]:
        """A solution as a sample's inputs. `names` are the numbers that rules read directly."""

        def text(term: SolverTerm) -> str:
            return plain(float(value_of(model, term)))

        def holds(term: SolverTerm) -> bool:
            return bool(z3.is_true(model.eval(term, model_completion=True)))

        given = {sieve_input(size): text(self.whole(size)) for size in sorted(self.points)[::-1]}
        for percent, d in self.sizes.items():
            if f"d{plain(percent)}" not in self.numbers:
                share = self.points.get(self.basis, 100)
                given[f"passing_{text(d)}mm"] = text(exact(percent) * share / 100)
        given |= {name: text(self.numbers[name]) for name in names}
        given |= {n: next(w for w, case in c.items() if holds(case)) for n, c in self.words.items()}
        if given.get("pi") == "0":
            given["pi"] = "NP"
        return {
            n: value for n, value in given.items() if holds(self.tested.get(n, z3.BoolVal(True)))
        }


def value_of(model: SolverTerm, term: SolverTerm) -> Fraction:
    value = model.eval(term, model_completion=True)
    rational = value.approx(12) if z3.is_algebraic_value(value) else value
    return Fraction(rational.numerator_as_long(), rational.denominator_as_long())
