"""Complete samples crowded on, just under and just over the USCS, ISCS, AASHTO and HRB boundaries.

Each quantity is drawn on its own, so many samples lie on several boundaries at once. The sieves,
the limits and the D-values are each physically possible, but the D-values are not read off the
sieves.
"""

import random
from decimal import Decimal

MILLIONTH = Decimal("0.000001")
NUDGES = [Decimal(text) for text in ("0.000001", "0.0001", "0.01", "0.1", "0.5", "1")]


def crowded_samples(count, seed):
    """`count` dicts of input name to text as typed, the same for the same seed."""
    rng = random.Random(seed)
    return [_sample(rng) for _ in range(count)]


def _sample(rng):
    fines = _fines(rng)
    values = _sieves(rng, fines) | _grading(rng) | _limits(rng, fines)
    if rng.random() < 0.01:
        values["peat"] = "yes"
    return {name: _text(value) for name, value in values.items()}


def _text(value):
    if isinstance(value, str):
        return value
    return f"{Decimal(value).quantize(MILLIONTH).normalize():f}"


def _near(rng, *boundaries):
    """One of the boundaries: exactly on it more often than not, else just to one side."""
    boundary = Decimal(rng.choice(boundaries))
    if rng.random() < 0.6:
        return boundary
    return boundary + rng.choice((-1, 1)) * rng.choice(NUDGES)


def _tenths(rng, low, high):
    """Any value to one decimal. Few are exact as floats, so 20.1 - 13.1 and its like abound."""
    return Decimal(rng.randint(int(low * 10), int(high * 10))) / 10


def _within(value, low, high):
    return Decimal(min(max(value, low), high))


def _fines(rng):
    choices = [
        _tenths(rng, 0, 5),
        _near(rng, 5, 12),
        _near(rng, 0, 5, 10, "10.5", 12, 15, "15.5"),
        _near(rng, 25, "25.5", 35, "35.5"),
        Decimal(50),  # Weighted: 24 of the ISCS symbols exist only here.
        _near(rng, 50),
        _near(rng, 50, 55, 70, 75, 85, 100),
        _near(rng, 70, 85, rng.randint(36, 99) + Decimal("0.5")),
        _tenths(rng, 0, 100),
    ]
    return _within(rng.choice(choices), 0, 100)


def _sieves(rng, fines):
    equal_gravel_and_sand = (100 + fines) / 2
    no_4 = _near(rng, equal_gravel_and_sand, rng.choice((85, fines + 15)), _tenths(rng, fines, 100))
    no_4 = _within(no_4, fines, 100)
    no_40 = _within(_near(rng, 30, "30.5", 50, "50.5", 51, _tenths(rng, fines, no_4)), fines, no_4)
    no_10 = _within(_near(rng, 50, "50.5", _tenths(rng, no_40, no_4)), no_40, no_4)
    sieves = {
        "passing_4.75mm": no_4,
        "passing_2mm": no_10,
        "passing_0.425mm": no_40,
        "passing_0.075mm": fines,
    }
    if rng.random() < 0.8:
        return sieves
    # Scaled down to the whole sample, so that the boundaries are met on the 75 mm basis.
    below_75 = min(_near(rng, 100, 90, 80, 70, _tenths(rng, 30, 100)), Decimal(100))
    below_300 = _within(_near(rng, 100, below_75, _tenths(rng, below_75, 100)), below_75, 100)
    scaled = {name: passing * below_75 / 100 for name, passing in sieves.items()}
    return {"passing_300mm": below_300, "passing_75mm": below_75} | scaled


def _grading(rng):
    if rng.random() < 0.5:
        cu = _near(rng, 4, 6, _tenths(rng, 2, 6), _tenths(rng, 6, 60))
        cc = _near(rng, 1, 3, _tenths(rng, 1, 3), _tenths(rng, 0, 6))
        return {"cu": cu, "cc": _within(cc, min((1 / cu).quantize(MILLIONTH) + MILLIONTH, 1), cu)}
    # D30 and D60 as multiples of D10: Cu of 4, Cu of 6, Cc of 1, Cc of 3, then neither.
    ratios = [(2, 4), (3, 4), (3, 6), (4, 6), (3, 9), (5, 25), (6, 12), (9, 27), (4, 10), (1, 2)]
    d10 = Decimal(rng.choice(("0.07", "0.1", "0.1", "0.11", "0.15", "0.2", "0.35", "0.7", "1.1")))
    to_d30, to_d60 = rng.choice(ratios)
    d30, d60 = d10 * to_d30, d10 * to_d60
    if rng.random() < 0.5:
        d30 = _within(_near(rng, d30), d10, d60)
    else:
        d60 = max(_near(rng, d60), d30)
    return {"d10": d10, "d30": d30, "d60": d60}


def _limits(rng, fines):
    if rng.random() < 0.06:
        return rng.choice(({"pl": "NP"}, {"ll": "NP", "pl": "NP"}))
    choices = [
        _near(rng, 35, 50),
        _near(rng, 35, 40, "40.5", 41, 50),
        _near(rng, 16, 20, 60, rng.randint(20, 90) + Decimal("0.5")),
        _tenths(rng, 12, 35),
        _tenths(rng, 20, 50),
        _tenths(rng, 35, 130),
    ]
    ll = rng.choice(choices)
    limits = {"ll": ll, "pl": "NP" if rng.random() < 0.05 else ll - _pi(rng, fines, ll)}
    if rng.random() < 0.5:
        limits["ll_oven_dried"] = _near(rng, ll * Decimal("0.75"), ll * _tenths(rng, 0.4, 0.9))
    return limits


def _pi(rng, fines, ll):
    a_line = Decimal("0.73") * (ll - 20)
    u_line = Decimal("0.9") * (ll - 8)
    choices = [
        _near(rng, a_line),
        _near(rng, a_line, u_line, max(ll - 30, 4)),
        _near(rng, 4, 7),
        _near(rng, 0, "0.5", 6, "6.5", 10, "10.5", 11, 30),
        _tenths(rng, a_line, u_line),
        _tenths(rng, 0, ll),
    ]
    if rng.random() < 0.15:
        choices = _half_index_pis(fines, ll) or choices
    return _within(rng.choice(choices), 0, ll - 1)


def _half_index_pis(fines, ll):
    """The whole PIs that make the AASHTO or the HRB group index end in exactly one half."""
    fines, ll = int(fines + Decimal("0.5")), int(ll + Decimal("0.5"))
    a, b, c = min(max(fines - 35, 0), 40), min(max(fines - 15, 0), 40), min(max(ll - 40, 0), 20)
    pis = []
    for pi in range(1, ll - 1):
        # Both in two-hundredths.
        aashto = max(fines - 35, 0) * ll + 2 * (fines - 15) * (pi - 10)
        hrb = 40 * a + a * c + 2 * b * min(max(pi - 10, 0), 20)
        if any(index > 0 and index % 200 == 100 for index in (aashto, hrb)):
            pis.append(pi)
    return pis
