"""Any sample that the reader accepts, as unknowns for the solver.

An untested input has a value too: any that the evaluator would leave open.
"""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import combinations, pairwise
from typing import Any

import z3

from soilrules.rulebook import schema
from soilrules.rulebook.scope import input_words
from soilrules.rulebook.vocabulary import shipped_vocabulary, sieve_input
from soilrules.samples import possibility
from soilrules.soil.limits import LIMITS

SolverTerm = Any

_MAGNIFICATIONS = (1, 1.25, 2, 4, 10, 100)


def exact(number: float | Fraction) -> SolverTerm:
    """The decimal that was written, and not the nearest binary fraction."""
    return z3.RealVal(str(Fraction(str(number))))


def within(value: SolverTerm, least: float, most: float) -> SolverTerm:
    return z3.And(
        value >= exact(least) if math.isfinite(least) else True,
        value <= exact(most) if math.isfinite(most) else True,
    )


class Soil:
    """Unknowns are made as rules ask for them, and `laws` then ties them together.

    Percentages under the first basis asked for are unknowns themselves, so the usual rule set
    stays linear.
    """

    def __init__(self, basis: float | None) -> None:
        self.basis = basis or float("inf")
        self.slack = possibility.Slack.of(shipped_vocabulary().tolerances)
        self.points: dict[float, SolverTerm] = {}
        self.sizes: dict[float, SolverTerm] = {}
        self.numbers: dict[str, SolverTerm] = {}
        self.specs: dict[str, schema.Input] = {}
        self.words: dict[str, dict[str, SolverTerm]] = {}
        self.tested: dict[str, SolverTerm] = {}
        self.sieves_of: dict[str, list[float]] = {}
        """The sizes that give a named fraction."""
        self.off_curve: dict[str, SolverTerm] = {}
        """Whether a D-value is read from the curve, and not stated."""
        self.dip = z3.Real("dip of the curve")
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
        part, share = self.whole(size), self.whole(basis)
        return z3.If(part > share, exact(100), part * 100 / share)

    def d(self, percent: float) -> SolverTerm:
        return self.sizes.setdefault(percent, z3.Real(f"size at {percent}"))

    def number(self, name: str, inputs: Mapping[str, schema.Input]) -> SolverTerm:
        for one in LIMITS if name in LIMITS else (name,):
            if one not in self.numbers:
                self.numbers[one], self.specs[one] = z3.Real(one), inputs[one]
                if one in LIMITS:
                    self.given(one)
        return self.numbers[name]

    def word(self, name: str, spec: schema.Input) -> dict[str, SolverTerm]:
        """The default is applied for each caller, as two sets may differ in it."""
        if name not in self.words:
            cases = self.words[name] = {w: z3.Bool(f"{name} is {w}") for w in input_words(spec)}
            self.facts.append(z3.PbEq([(case, 1) for case in cases.values()], 1))
            if spec.default:
                self.usual.append(cases[spec.default])
        if not spec.default:
            return self.words[name]
        return {
            word: z3.If(self.given(name), case, word == spec.default)
            for word, case in self.words[name].items()
        }

    def given(self, name: str) -> SolverTerm:
        return self.tested.setdefault(name, z3.Bool(f"{name} is given"))

    def is_tested(self, name: str) -> SolverTerm:
        """An input counts as tested unless some rule can tell that it was not."""
        return self.tested.get(name, z3.BoolVal(True))

    def laws(self) -> list[SolverTerm]:
        laws = [*self.facts, *self._range_laws(), *self._order_laws(), *self._curve_laws()]
        if "ll" in self.numbers:
            laws += self._limit_laws()
        return laws

    def stateable(self, name: str) -> SolverTerm:
        """Whether the reader takes the input's value from a cell."""
        value, spec = self.numbers[name], self.specs[name]
        least, most = possibility.valid_range(spec)
        allowed = within(value, possibility.least_stated(name, spec) or least, most)
        if possibility.zero_is_untested(spec) or name == "pl":
            return z3.And(allowed, value != 0)
        return allowed

    def _range_laws(self) -> Iterator[SolverTerm]:
        for name, value in self.numbers.items():
            possible = within(value, *possibility.valid_range(self.specs[name]))
            tested = self.stateable(name)
            if name in ("ll", "pl"):
                tested = z3.Or(tested, self._follows_from_the_others(name))
            yield z3.If(self.is_tested(name), tested, possible)

    def _follows_from_the_others(self, limit: str) -> SolverTerm:
        ll, pl, pi = (self.numbers[name] for name in LIMITS)
        other = self.stateable("pl" if limit == "ll" else "ll")
        return z3.And(self.tested["pi"], pi > 0, ll == pl + pi, other)

    def _order_laws(self) -> Iterator[SolverTerm]:
        for finer, coarser in combinations(possibility.ASCENDING_SIZES, 2):
            if finer in self.off_curve and coarser in self.off_curve:
                stated = z3.Not(z3.Or(self.off_curve[finer], self.off_curve[coarser]))
                yield z3.Implies(stated, self.numbers[finer] <= self.numbers[coarser])
        for least, greatest in possibility.LEAST_AND_GREATEST:
            if least in self.numbers and greatest in self.numbers:
                both = z3.And(self.is_tested(least), self.is_tested(greatest))
                yield z3.Implies(both, self.numbers[least] < self.numbers[greatest])

    def _limit_laws(self) -> list[SolverTerm]:
        ll, pl, pi = (self.numbers[name] for name in LIMITS)
        has_ll, has_pl, has_pi = (self.tested[name] for name in LIMITS)
        miss = exact(self.slack.limits)
        plastic = z3.And(ll > pl, pi - (ll - pl) <= miss)
        agree = z3.And(has_pi, (ll - pl) - pi <= miss, z3.Or(pi == 0, plastic))
        return [
            pi <= ll,
            z3.Implies(z3.And(has_ll, has_pl), agree),
            z3.Implies(z3.And(has_pi, pi > 0), has_ll == has_pl),
        ]

    def _curve_laws(self) -> Iterator[SolverTerm]:
        inside = sorted(size for size in self.points if size < self.basis)
        outside = sorted(size for size in self.points if size >= self.basis)
        peaks = {size: z3.Real(f"most passing up to {size}") for size in self.points}
        fall = exact(self.slack.curve_fall)
        for sizes, dip in ((inside, self.dip), (outside, fall)):
            chain = [*(peaks[size] for size in sizes), exact(100)]
            yield from (finer <= coarser for finer, coarser in pairwise(chain))
            for size in sizes:
                point = self.points[size]
                yield z3.And(point >= 0, point <= peaks[size], peaks[size] - point <= dip)
        # Leaving out oversize magnifies a dip. Steps that err on the wide side keep it linear.
        share: SolverTerm = self.points.get(self.basis, exact(100))
        yield z3.And(share > 0, self.dip >= 0)
        for times in map(exact, _MAGNIFICATIONS):
            yield z3.Implies(self.dip > fall * times, share * times < 100)
        chain = [self.sizes[percent] for percent in sorted(self.sizes)]
        yield from (finer <= coarser for finer, coarser in pairwise(chain))
        for percent, d in self.sizes.items():
            yield z3.And(d > 0, d <= exact(min(self.basis, 1e4)))
            yield from ((peaks[size] >= exact(percent)) == (d <= exact(size)) for size in inside)

    def left_open(self, model: SolverTerm) -> dict[str, list[SolverTerm]]:
        """The unknowns of each input that a solution leaves untested, and so wholly open."""
        unknowns = {name: list(cases.values()) for name, cases in self.words.items()}
        for name, value in self.numbers.items():
            if not getattr(self.specs[name], "formula", ""):
                unknowns[name] = [value]
        return {n: terms for n, terms in unknowns.items() if not holds(model, self.is_tested(n))}


def holds(model: SolverTerm, claim: SolverTerm) -> bool:
    return bool(z3.is_true(model.eval(claim, model_completion=True)))


def value_of(model: SolverTerm, term: SolverTerm) -> Fraction:
    value = model.eval(term, model_completion=True)
    rational = value.approx(12) if z3.is_algebraic_value(value) else value
    return Fraction(rational.numerator_as_long(), rational.denominator_as_long())
