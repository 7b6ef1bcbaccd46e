"""The other classes that lie near a sample. Each is found by classifying a shifted copy of it."""

from itertools import product

import numpy as np

from soilrules.algebra.columns import Codes, Words, decided, flagged
from soilrules.audit.shifts import Dial, Shifter
from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.possible import possible_classes
from soilrules.soil.ranges import Floats
from soilrules.wording import plain

_COPIES = 65_536  # evaluated at once
_RUNGS = (3, 10, 20, 40, 70, 110, 160, 240, 360, 600, 1000)  # tenths of a point


def nearby(evaluation: Evaluation) -> Words:
    """For each sample, the other classes within the tests' repeatability.

    One counts though a missing test would still have to settle it.
    """
    shifter, count = Shifter(evaluation), evaluation.count
    reached: dict[str, np.ndarray] = {}
    if dials := shifter.dials:
        plan = np.array([[shifts.get(dial, 0.0) for shifts in _plan(dials)] for dial in dials])
        most = evaluation.samples.vocabulary.repeatability.passing
        step = _COPIES // plan.shape[1] + 1
        for start in range(0, count, step):
            some = np.arange(start, min(start + step, count))
            rows, amounts = some.repeat(plan.shape[1]), np.tile(plan, len(some))
            classes = shifter.classes(rows, dict(zip(dials, amounts, strict=True)), most)
            for name in filter(None, frozenset().union(*classes.options)):
                found = reached.setdefault(name, np.zeros(count, bool))
                found[rows[classes.among([name]).maybe]] = True
    own = possible_classes(evaluation)
    others = [(name, rows & ~own.among([name]).maybe) for name, rows in reached.items()]
    codes, lists = flagged(others, count)
    return Words(codes, list(map(frozenset, lists)))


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


def nearest(evaluation: Evaluation) -> list[dict[str, object] | None]:
    """For each classified sample, the least change to one test that gives another class.

    Changes go in tenths of a point, and are weighed by each test's repeatability.
    """
    shifter = Shifter(evaluation)
    ways = list(product(shifter.dials, (1, -1)))
    best: list[dict[str, object] | None] = [None] * evaluation.count
    classified = np.flatnonzero(evaluation.classes.known)
    step = _COPIES // (len(ways) * len(_RUNGS) + 1) + 1
    for start in range(0, len(classified) * bool(ways), step):
        some = classified[start : start + step]
        rows, way = some.repeat(len(ways)), np.tile(np.arange(len(ways)), len(some))
        found = _first_change(shifter, ways, rows, way)
        for row, k, tenths, names in sorted(
            found, key=lambda f: -f[2] * ways[f[1]][0].step / (ways[f[1]][0].tolerance or 1e-9)
        ):
            dial, sign = ways[k]
            change = f"{plain(tenths * dial.step)} {'higher' if sign > 0 else 'lower'}"
            text = f"{' or '.join(names)} if {dial.label} were {change}"
            best[row] = {
                "classes": names,
                "test": dial.label,
                "change": round(sign * tenths * dial.step, 9),
                "text": text,
            }
    return best


def _first_change(
    shifter: Shifter, ways: list[tuple[Dial, int]], rows: Codes, way: Codes
) -> list[tuple[int, int, int, list[str]]]:
    """Climb the rungs until the class changes, then halve the last step down to a tenth."""
    own = np.array([decided(options) for options in shifter.evaluation.classes.options], object)
    own = own[shifter.evaluation.classes.codes]

    def trial(rows: Codes, way: Codes, tenths: Floats) -> tuple[Words, np.ndarray]:
        shifts = {dial: np.zeros(len(rows)) for dial, _ in ways}
        for k, (dial, sign) in enumerate(ways):
            shifts[dial] += (way == k) * sign * tenths * dial.step
        classes, changed = shifter.classes(rows, shifts), np.zeros(len(rows), bool)
        for name in set(own[rows]):
            changed |= (own[rows] == name) & ~classes.among([name]).maybe
        return classes, changed

    rungs = np.array([0, *_RUNGS])
    _, changed = trial(
        rows.repeat(len(_RUNGS)), way.repeat(len(_RUNGS)), np.tile(rungs[1:], len(rows))
    )
    changed = changed.reshape(len(rows), -1)
    keep, first = changed.any(axis=1), changed.argmax(axis=1)
    rows, way, low, high = rows[keep], way[keep], rungs[first[keep]], rungs[first[keep] + 1]
    if not len(rows):
        return []
    while (high - low > 1).any():
        middle = (low + high + 1) // 2
        _, changed = trial(rows, way, middle)
        low, high = np.where(changed, low, middle), np.where(changed, middle, high)
    classes, _ = trial(rows, way, high)
    names = [sorted(filter(None, classes.at(k))) for k in range(len(rows))]
    found = zip(rows.tolist(), way.tolist(), high.tolist(), names, strict=True)
    return [change for change in found if change[3]]
