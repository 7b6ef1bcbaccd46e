"""The other classes that lie near a sample. Each is found by classifying a shifted copy of it."""

from itertools import product

import numpy as np

from soilrules.algebra.columns import Codes, Words, flagged
from soilrules.audit.shifts import Dial, Shifter
from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.possible import possible_classes

_COPIES = 65_536  # evaluated at once


def nearby(evaluation: Evaluation) -> Words:
    """For each sample, the other classes within the tests' repeatability.

    One counts though a missing test would still have to settle it.
    """
    shifter, count = Shifter(evaluation), evaluation.count
    reached: dict[str, np.ndarray] = {}
    own = possible_classes(evaluation)
    if dials := shifter.dials:
        plan = np.array([[shifts.get(dial, 0.0) for shifts in _plan(dials)] for dial in dials])
        most = evaluation.samples.vocabulary.repeatability.passing
        step = _COPIES // plan.shape[1] + 1
        doubtful = _may_change(shifter.widened(), own)
        for start in range(0, len(doubtful), step):
            some = doubtful[start : start + step]
            rows, amounts = some.repeat(plan.shape[1]), np.tile(plan, len(some))
            classes = shifter.classes(rows, dict(zip(dials, amounts, strict=True)), most)
            for name in filter(None, frozenset().union(*classes.options)):
                found = reached.setdefault(name, np.zeros(count, bool))
                found[rows[classes.among([name]).maybe]] = True
    others = [(name, rows & ~own.among([name]).maybe) for name, rows in reached.items()]
    codes, lists = flagged(others, count)
    return Words(codes, list(map(frozenset, lists)))


def _may_change(widened: Words, own: Words) -> Codes:
    """The rows that might take another class. Most are far from any, and need no copies."""
    rows = np.zeros(len(own.codes), bool)
    for name in filter(None, frozenset().union(*widened.options)):
        rows |= widened.among([name]).maybe & ~own.among([name]).maybe
    return np.flatnonzero(rows | widened.rows(lambda options: None in options))


def _plan(dials: list[Dial]) -> list[dict[Dial, float]]:
    """Each dial alone, tenth by tenth; then the ends of the limits with the ends of the sieves."""
    limits, sieves = [d for d in dials if d.limit], [d for d in dials if not d.limit]
    plan = [
        {dial: sign * min(steps * dial.step, dial.tolerance)}
        for dial in dials
        for steps in range(1, min(int(np.ceil(dial.tolerance / dial.step)), 100) + 1)
        for sign in (-1, 1)
    ]

    def corners(some: list[Dial], parts: tuple[float, ...]) -> list[dict[Dial, float]]:
        return [
            {dial: part * dial.tolerance for dial, part in zip(some, choice, strict=True)}
            for choice in product(parts, repeat=len(some))
        ]

    gradings = [shifts for dial in sieves for shifts in corners([dial], (-1, 1))]
    gradings += corners(sieves[:5], (-1, 1)) if sieves[1:] else []
    # Opposite moves of the two limits sweep PI through its whole range.
    swept = [
        {dial: way * part * dial.tolerance for dial, way in zip(limits, (1, -1), strict=False)}
        for part in np.linspace(-1, 1, 9 if limits else 1)
    ]
    swept += corners(limits, (-1, 1))
    return plan + corners(limits, (-1, -0.5, 0, 0.5, 1)) + [a | b for a in swept for b in gradings]
