"""Inputs named in headers: a spelling, perhaps with a unit and words such as `No.` around it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product, takewhile

from soilrules.intake.spelling import squash, tokens
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import Term, Vocabulary

_MOST_WORDS = 16
_AFFIXED_RANK = 1000  # behind every spelling that is listed whole

Words = Sequence[str]


@dataclass(frozen=True)
class Spelling:
    input: str
    text: str
    """Squashed."""
    rank: int
    """Its place among the spellings of its input."""
    factor: float = 1
    """Of the unit that it implies."""
    scale: str | None = None
    """The scale that it implies."""


@dataclass(frozen=True)
class Match:
    spelling: Spelling
    factor: float


class InputNames:
    def __init__(self, vocabulary: Vocabulary, inputs: Mapping[str, schema.Input]) -> None:
        self.inputs = inputs
        self.units = {
            unit: {squash(text): factor for text, factor in spellings.items()}
            for unit, spellings in vocabulary.units.items()
        }
        self.exact: dict[str, str] = {}
        self._spellings: dict[str, Spelling] = {}
        self._needing_unit: dict[str, Spelling] = {}
        self._affixes: dict[str, set[str]] = defaultdict(set)
        self._scales = {
            squash(text): name
            for name, scale in vocabulary.scales.items()
            for text in scale.headers
        }
        for name, spec in inputs.items():
            if isinstance(spec, Term) and name != "scale":  # no column sets the scale
                self._add_term(name, spec)
        # A rule set's own inputs come last, so that no shipped spelling takes a column from them.
        for name, spec in inputs.items():
            if not isinstance(spec, Term):
                self.exact[name] = name
                for rank, text in enumerate(map(squash, [name, *spec.headers])):
                    self._spellings[text] = Spelling(name, text, rank)
        self._any_affix = {word for words in self._affixes.values() for word in words}

    def _add_term(self, name: str, term: Term) -> None:
        self.exact |= dict.fromkeys([name, *term.exact_headers], name)
        self._affixes[name] = set(map(squash, term.affixes))
        listed = [*term.headers, *term.doubtful_headers]
        if name not in term.exact_headers:
            listed.insert(0, name)
        factors = {
            squash(text): self.units[term.unit][squash(unit)]
            for text, unit in term.implied_units.items()
        }
        for rank, text in enumerate(map(squash, [*listed, *term.headers_with_unit])):
            spellings = self._spellings if rank < len(listed) else self._needing_unit
            spellings[text] = Spelling(
                name, text, rank, factors.get(text, 1), self._scales.get(text)
            )

    def read(self, header: str) -> Match | None:
        """Every word must be accounted for, so `Fine sand` is not sand."""
        words = tokens(header)
        if len(words) > _MOST_WORDS:
            return None
        for find in (self._whole, self._affixed):
            for before, middle, after in _unit_cuts(words):
                for spelling in find(middle, bool(before or after)):
                    factor = self._factor(spelling, before, after)
                    if factor is not None:
                        return Match(spelling, factor)
        return None

    def company_needed(self, header: str, name: str) -> list[str] | None:
        """If a header has another common meaning, the inputs beside which it means `name`."""
        term = self.inputs.get(name)
        if not isinstance(term, Term) or not term.doubtful_headers:
            return None
        forms = {squash(header), squash(header.split("(")[0])}
        if match := self.read(header):
            forms.add(match.spelling.text)
        if forms.isdisjoint(map(squash, term.doubtful_headers)):
            return None
        return term.beside

    def _factor(self, spelling: Spelling, before: str, after: str) -> float | None:
        """Of the unit around a spelling. None if what is around it is no unit of its input."""
        unit = self.inputs[spelling.input].unit
        known = {"": spelling.factor, squash(unit): 1.0} | self.units.get(unit, {})
        if before in known and after in known:
            return known[after or before]
        return None

    def _listed(self, words: Words, has_unit: bool) -> Iterator[Spelling]:
        text = "".join(words)
        if text and text in self._spellings:
            yield self._spellings[text]
        if has_unit and text in self._needing_unit:
            yield self._needing_unit[text]

    def _whole(self, words: Words, has_unit: bool) -> Iterator[Spelling]:
        """One spelling, or two of the same input, as in `LL (liquid limit)`."""
        yield from self._listed(words, has_unit)
        for cut in range(1, len(words)):
            first = self._spellings.get("".join(words[:cut]))
            second = first and self._spellings.get("".join(words[cut:]))
            if first and second and first.input == second.input and words[:cut] != words[cut:]:
                yield first if first.rank <= second.rank else second

    def _affixed(self, words: Words, has_unit: bool) -> Iterator[Spelling]:
        """A spelling among its input's affixes, as in `N° de muestra`."""
        leading = len(list(takewhile(self._any_affix.__contains__, words)))
        trailing = len(list(takewhile(self._any_affix.__contains__, reversed(words))))
        ends = range(len(words), len(words) - trailing - 1, -1)
        for start, end in product(range(leading + 1), ends):
            around = {*words[:start], *words[end:]}
            for spelling in self._listed(words[start:end], has_unit):
                if around <= self._affixes[spelling.input]:
                    yield replace(spelling, rank=spelling.rank + _AFFIXED_RANK)


def _unit_cuts(words: Words) -> Iterator[tuple[str, Words, str]]:
    """Each way to part a header into a unit before, a name, and a unit after."""
    count = len(words)
    cuts = [(0, end) for end in range(count, 0, -1)] + [(1, count), (2, count), (1, count - 1)]
    for start, end in cuts:
        if start < end:
            yield "".join(words[:start]), words[start:end], "".join(words[end:])
