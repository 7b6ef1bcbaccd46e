"""A solution as a sample, and what makes that sample one that an engineer would believe."""

from collections.abc import Iterator
from itertools import combinations

import z3

from soilrules.prove.soil import Soil, SolverTerm, exact, holds, value_of
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.soil.limits import LIMITS
from soilrules.wording import plain

_SHRINKINGS = (1, 2, 5, 10, 20, 100)  # whole sample over basis


def preferences(soil: Soil) -> Iterator[SolverTerm]:
    """Tried in turn on an example. They bear on no proof."""
    yield from soil.tested.values()
    yield soil.dip == 0
    yield _tolerated_dip(soil)
    yield from _no_oversize(soil)
    yield from map(z3.Not, soil.off_curve.values())
    yield from soil.usual
    if "ll" in soil.numbers:
        ll, pl, pi = (soil.numbers[name] for name in LIMITS)
        yield pl == ll - pi
        yield from (ll >= 20, ll <= 100, pl >= 10, pl <= 50, 3 * pi <= 2 * ll, ll <= 200)
        if (dried := soil.numbers.get("ll_oven_dried")) is not None:
            yield from (dried <= ll, 2 * dried >= ll)
    yield from _usual_shape(soil)
    yield from (point > 0 for point in soil.points.values())


def plain_grading(soil: Soil) -> SolverTerm:
    """A curve that never dips, with no oversize."""
    return z3.And(soil.dip == 0, *_no_oversize(soil))


def _no_oversize(soil: Soil) -> list[SolverTerm]:
    return [point == 100 for size, point in soil.points.items() if size >= soil.basis]


def _tolerated_dip(soil: Soil) -> SolverTerm:
    """The laws allow a little more dip than the reader does. This allows no more."""
    share: SolverTerm = soil.points.get(soil.basis, exact(100))
    fall = exact(soil.slack.curve_fall)
    return z3.Or([z3.And(share * times == 100, soil.dip <= fall * times) for times in _SHRINKINGS])


def _usual_shape(soil: Soil) -> Iterator[SolverTerm]:
    cu, cc = soil.numbers.get("cu"), soil.numbers.get("cc")
    if cu is not None:
        for finer, coarser in combinations(sorted(s for s in soil.points if s < soil.basis), 2):
            low, high, ratio = soil.points[finer], soil.points[coarser], exact(coarser / finer)
            yield z3.Implies(z3.And(low >= 10, high < 60), cu > ratio)
            yield z3.Implies(z3.And(low < 10, high >= 60), cu < ratio)
        yield from (cu >= 2, cu <= 200, cu <= 80, cu <= 20)
    if cc is not None:
        yield from (2 * cc >= 1, cc <= 5)
    if cu is not None and cc is not None:
        yield cc <= cu


def describe(soil: Soil, model: SolverTerm, names: list[str]) -> dict[str, str]:
    """`names` are the numbers that rules read directly."""

    def text(term: SolverTerm) -> str:
        return plain(float(value_of(model, term)))

    untested = {name for name in soil.tested if not holds(model, soil.tested[name])}
    unsieved = {size for name in untested for size in soil.sieves_of.get(name, ())}
    sieved = sorted(soil.points.keys() - unsieved, reverse=True)
    given = {sieve_input(size): text(soil.whole(size)) for size in sieved}
    off_curve = {name for name, read in soil.off_curve.items() if holds(model, read)}
    for percent, d in soil.sizes.items():
        name = f"d{plain(percent)}"
        if name not in untested and (name in off_curve or name not in names):
            share: SolverTerm = soil.points.get(soil.basis, 100)
            given[f"passing_{text(d)}mm"] = text(exact(percent) * share / 100)
    for name in names:
        if name not in off_curve and holds(model, soil.stateable(name)):
            given[name] = text(soil.numbers[name])
    for name, cases in soil.words.items():
        given[name] = next(word for word, case in cases.items() if holds(model, case))
    if given.get("pi") == "0":
        given["pi"] = "NP"
    return {name: value for name, value in given.items() if name not in untested}
