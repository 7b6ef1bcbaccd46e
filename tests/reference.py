"""A slow, exact classifier of complete samples, written apart from the engine and its rule files.

A sample maps input names to text as typed. It has the 4.75, 2, 0.425 and 0.075 mm sieves; `cu` and
`cc` or the three D-values; and `ll` and `pl` (with `pl` "NP", `ll` may be absent or "NP"). It may
have `passing_75mm` with `passing_300mm`, `ll_oven_dried` and `peat`.
"""

from fractions import Fraction


def uscs(sample):
    """The ASTM D2487 group symbol and group name."""
    if _is_peat(sample):
        symbol, name, additions = "PT", "peat", []
    elif _passing(sample, "0.075") >= 50:
        symbol, name, additions = _uscs_fine(sample)
    else:
        symbol, name, additions = _uscs_coarse(sample)
    additions += _oversize(sample)
    if additions:
        name += " with " + _english_list(additions)
    return {"symbol": symbol, "name": name.capitalize()}


def iscs(sample):
    """The IS 1498 group symbol. Only the first boundary that a soil lies on doubles it."""
    if _is_peat(sample):
        return {"symbol": "Pt"}
    gravel, sand, fines = _fractions(sample)
    # The first entry of each list is the side taken when an earlier boundary doubled the symbol.
    coarse = ["S", "G"] if gravel == sand else ["G"] if gravel > sand else ["S"]
    plastic = _iscs_plasticity(sample)
    bands = _iscs_bands(sample)
    fine = ["O"] if _is_organic(sample) else plastic

    if fines == 50:
        symbols = [coarse[0] + plastic[0], fine[0] + bands[0]]
    elif fines < 5:
        symbols = [letter + _iscs_grading(sample, letter) for letter in reversed(coarse)]
    elif fines <= 12:
        symbols = [coarse[0] + _iscs_grading(sample, coarse[0]), coarse[0] + plastic[0]]
    elif fines < 50 and len(coarse) == 2:
        symbols = ["G" + plastic[0], "S" + plastic[0]]
    elif fines < 50:
        symbols = [coarse[0] + letter for letter in plastic]
    elif len(fine) == 2:
        symbols = {"L": ["ML", "CL"], "I": ["CI", "MI"], "H": ["MH", "CH"]}[bands[0]]
    else:
        symbols = [fine[0] + band for band in reversed(bands)]
    return {"symbol": "-".join(symbols)}


def aashto(sample):
    """The AASHTO M 145 group, group index and subgrade rating."""
    return _highway_class(sample, _aashto_index)


def hrb(sample):
    """The same groups, with the Highway Research Board's capped index."""
    return _highway_class(sample, _hrb_index)


def beyond_u_line(sample):
    """Whether a plastic soil plots where natural soils do not, and should be retested."""
    ll, pi = _limits(sample)
    return pi > 0 and (pi > Fraction("0.9") * (ll - 8) or ll < 16)


def _is_peat(sample):
    return sample.get("peat") == "yes"


def _passing(sample, size):
    """Percent passing a sieve, of the material finer than 75 mm."""
    return 100 * Fraction(sample[f"passing_{size}mm"]) / Fraction(sample.get("passing_75mm", 100))


def _fractions(sample):
    """Percent gravel, sand and fines."""
    no_4, fines = _passing(sample, "4.75"), _passing(sample, "0.075")
    return 100 - no_4, no_4 - fines, fines


def _oversize(sample):
    below_75 = Fraction(sample.get("passing_75mm", 100))
    below_300 = Fraction(sample.get("passing_300mm", 100))
    shares = {"cobbles": below_300 - below_75, "boulders": 100 - below_300}
    return [word for word, share in shares.items() if share > 0]


def _coefficients(sample):
    """Cu and Cc."""
    if "cu" in sample:
        return Fraction(sample["cu"]), Fraction(sample["cc"])
    d10, d30, d60 = (Fraction(sample[name]) for name in ("d10", "d30", "d60"))
    return d60 / d10, d30 * d30 / (d10 * d60)


def _limits(sample):
    """LL and PI. LL is None where a non-plastic soil has none."""
    ll = None if sample.get("ll", "NP") == "NP" else Fraction(sample["ll"])
    if sample["pl"] == "NP":
        return ll, 0
    return ll, max(ll - Fraction(sample["pl"]), 0)


def _a_line(ll):
    return Fraction("0.73") * (ll - 20)


def _fines_type(sample):
    ll, pi = _limits(sample)
    if pi < 4 or pi < _a_line(ll):
        return "silt"
    return "clay" if pi > 7 else "silty clay"


def _is_organic(sample):
    ll, _ = _limits(sample)
    if ll is None or "ll_oven_dried" not in sample:
        return False
    return Fraction(sample["ll_oven_dried"]) / ll < Fraction("0.75")


def _english_list(words):
    if len(words) <= 2:
        return " and ".join(words)
    return ", ".join(words[:-1]) + ", and " + words[-1]


def _uscs_coarse(sample):
    gravel, sand, fines = _fractions(sample)
    letter, noun, lesser = ("G", "gravel", "sand") if gravel > sand else ("S", "sand", "gravel")
    fines_type = _fines_type(sample)
    additions = [lesser] if min(gravel, sand) >= 15 else []

    if fines > 12:
        symbol, adjective = {
            "silt": (f"{letter}M", "silty"),
            "clay": (f"{letter}C", "clayey"),
            "silty clay": (f"{letter}C-{letter}M", "silty, clayey"),
        }[fines_type]
        if _is_organic(sample):
            additions.append("organic fines")
        return symbol, f"{adjective} {noun}", additions

    cu, cc = _coefficients(sample)
    if cu >= (4 if letter == "G" else 6) and 1 <= cc <= 3:
        symbol, name = f"{letter}W", f"well-graded {noun}"
    else:
        symbol, name = f"{letter}P", f"poorly graded {noun}"
    if fines >= 5:
        symbol += f"-{letter}M" if fines_type == "silt" else f"-{letter}C"
        additions.insert(0, fines_type)
    return symbol, name, additions


def _uscs_fine(sample):
    gravel, sand, fines = _fractions(sample)
    ll, _ = _limits(sample)
    high = ll is not None and ll >= 50
    fines_type = _fines_type(sample)

    if _is_organic(sample):
        symbol = "OH" if high else "OL"
        name = "organic silt" if fines_type == "silt" else "organic clay"
    else:
        symbol, name = {
            ("silt", False): ("ML", "silt"),
            ("silt", True): ("MH", "elastic silt"),
            ("clay", False): ("CL", "lean clay"),
            ("clay", True): ("CH", "fat clay"),
            ("silty clay", False): ("CL-ML", "silty clay"),
        }[fines_type, high]

    if 100 - fines < 15:
        return symbol, name, []
    if 100 - fines < 30:
        return symbol, name, ["sand" if sand >= gravel else "gravel"]
    if sand >= gravel:
        return symbol, f"sandy {name}", ["gravel"] if gravel >= 15 else []
    return symbol, f"gravelly {name}", ["sand"] if sand >= 15 else []


def _iscs_grading(sample, letter):
    cu, cc = _coefficients(sample)
    return "W" if cu > (4 if letter == "G" else 6) and 1 <= cc <= 3 else "P"


def _iscs_plasticity(sample):
    """M, C or both, the non-plastic side first."""
    ll, pi = _limits(sample)
    fines_type = _fines_type(sample)
    if fines_type == "silt":
        return ["M"]
    return ["M", "C"] if fines_type == "silty clay" or pi == _a_line(ll) else ["C"]


def _iscs_bands(sample):
    """The compressibility bands that LL touches, the higher first."""
    ll, _ = _limits(sample)
    if ll is None:
        return ["L"]
    touches = {"H": ll >= 50, "I": 35 <= ll <= 50, "L": ll <= 35}
    return [band for band, touched in touches.items() if touched]


def _round_half_up(value):
    return (value + Fraction(1, 2)) // 1


def _highway_class(sample, index):
    if _is_peat(sample):
        return {"symbol": "A-8", "group_index": None, "rating": "Unsuitable"}
    no_10, no_40, fines = (_round_half_up(_passing(sample, s)) for s in ("2", "0.425", "0.075"))
    ll, pi = (None if value is None else _round_half_up(value) for value in _limits(sample))
    symbol = _highway_group(no_10, no_40, fines, ll, pi)
    return {
        "symbol": symbol,
        "group_index": max(_round_half_up(index(symbol, fines, ll, pi)), 0),
        "rating": "Excellent to good" if fines <= 35 else "Fair to poor",
    }


def _highway_group(no_10, no_40, fines, ll, pi):
    low = ll is None or ll <= 40
    if no_10 <= 50 and no_40 <= 30 and fines <= 15 and pi <= 6:
        return "A-1-a"
    if no_40 <= 50 and fines <= 25 and pi <= 6:
        return "A-1-b"
    if no_40 >= 51 and fines <= 10 and pi == 0:
        return "A-3"
    if fines <= 35 and pi <= 10:
        return "A-2-4" if low else "A-2-5"
    if fines <= 35:
        return "A-2-6" if low else "A-2-7"
    if pi <= 10:
        return "A-4" if low else "A-5"
    if low:
        return "A-6"
    return "A-7-5" if pi <= ll - 30 else "A-7-6"


def _aashto_index(symbol, fines, ll, pi):
    if ll is None or symbol in ("A-1-a", "A-1-b", "A-3", "A-2-4", "A-2-5"):
        return 0
    first = (fines - 35) * (Fraction("0.2") + Fraction("0.005") * (ll - 40))
    second = Fraction("0.01") * (fines - 15) * (pi - 10)
    return second if symbol in ("A-2-6", "A-2-7") else first + second


def _hrb_index(_symbol, fines, ll, pi):
    a = min(max(fines - 35, 0), 40)
    b = min(max(fines - 15, 0), 40)
    c = 0 if ll is None else min(max(ll - 40, 0), 20)
    d = min(max(pi - 10, 0), 20)
    return Fraction("0.2") * a + Fraction("0.005") * a * c + Fraction("0.01") * b * d
