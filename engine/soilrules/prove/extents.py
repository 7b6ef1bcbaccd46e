"""How far a finding reaches, between the thresholds that the rules name."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import z3

from soilrules.prove.encoding import Encoding
from soilrules.prove.search import Search, Undecided
from soilrules.prove.soil import SolverTerm, exact, holds
from soilrules.rulebook.nodes import SIGNS, Node
from soilrules.wording import plain

_MAX_QUANTITIES = 4  # in one finding


@dataclass(frozen=True, eq=False)
class ComparedNumber:
    name: str
    term: SolverTerm
    thresholds: list[Fraction]


@dataclass(frozen=True)
class _Stretch:
    """One threshold, or all that lies between two."""

    claim: SolverTerm
    as_start: str
    as_end: str
    only_value: str = ""


def quantities(comparisons: Iterable[tuple[Encoding, Node]]) -> list[ComparedNumber]:
    """The named numbers that some comparisons hold against constants."""
    terms: dict[tuple[str, int], SolverTerm] = {}
    thresholds = defaultdict(set)
    for encoding, comparison in comparisons:
        if comparison.op not in SIGNS:
            continue
        number, limit = sorted(comparison.args, key=lambda side: side.constant)
        if limit.constant and not number.constant and (name := _name(number)):
            term, value = encoding.term(number), z3.simplify(encoding.term(limit))
            if z3.is_rational_value(value):
                terms[name, term.get_id()] = term
                thresholds[name, term.get_id()].add(value.as_fraction())
    return [ComparedNumber(key[0], term, sorted(thresholds[key])) for key, term in terms.items()]


def _name(number: Node) -> str:
    if number.op in ("passing", "oversize", "d"):
        return f"{number.op}({plain(number.value)})"
    return number.value if number.op in ("input", "fact", "result") else ""


def extent(
    search: Search, claims: list[SolverTerm], model: SolverTerm, among: list[ComparedNumber]
) -> str:
    """As "fines above 12, up to 15": the unbroken range about a solution. Empty if unbounded."""
    try:
        ranges = [_range(search, claims, model, quantity) for quantity in among]
    except Undecided:
        return ""
    return " and ".join(list(filter(None, ranges))[:_MAX_QUANTITIES])


def _range(
    search: Search, claims: list[SolverTerm], model: SolverTerm, quantity: ComparedNumber
) -> str:
    stretches = list(_stretches(quantity))
    here = next(k for k, stretch in enumerate(stretches) if holds(model, stretch.claim))

    def last_reached(step: int) -> _Stretch | None:
        """None if the finding goes on for as long as there are soils."""
        k, last = here, stretches[here]
        while 0 <= k + step < len(stretches):
            beyond = stretches[k + step].claim
            if search.find(*claims, beyond) is None:
                if search.find(beyond) is not None:
                    return last
            else:
                last = stretches[k + step]
            k += step
        return None

    end, start = last_reached(1), last_reached(-1)
    if start and start is end and start.only_value:
        return f"{quantity.name} of exactly {start.only_value}"
    ends = [start.as_start if start else "", end.as_end if end else ""]
    bounds = ", ".join(filter(None, ends))
    return f"{quantity.name} {bounds}" if bounds else ""


def _stretches(quantity: ComparedNumber) -> Iterator[_Stretch]:
    term = quantity.term
    marks = [(exact(value), plain(float(value))) for value in quantity.thresholds]
    yield _Stretch(term < marks[0][0], "", f"below {marks[0][1]}")
    for (mark, text), following in pairwise([*marks, (None, "")]):
        yield _Stretch(term == mark, f"from {text}", f"up to {text}", text)
        if following[0] is None:
            yield _Stretch(term > mark, f"above {text}", "")
        else:
            between = z3.And(term > mark, term < following[0])
            yield _Stretch(between, f"above {text}", f"below {following[1]}")
