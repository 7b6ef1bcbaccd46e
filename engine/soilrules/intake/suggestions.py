"""What an unread column may hold, judged from its header and its values. Nothing is applied."""

from collections.abc import Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from enum import IntEnum

import polars as pl

from soilrules.formats.text import as_text
from soilrules.intake.sieves import SieveNames
from soilrules.intake.spelling import squash, tokens
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import Term, Vocabulary

_NEAR = 0.8  # of two spellings' letters in common
_SHORTEST_NEAR = 4  # letters: any two shorter words are near each other
_FITTING = 0.9  # of a column's values, which leaves room for a slip of the keyboard


class Likeness(IntEnum):
    """How a header resembles the name of an input, from least to most."""

    NONE = 0
    INITIALS = 1
    CUT_SHORT = 2
    CONTAINS = 3
    NEAR_SPELLING = 4
    KNOWN = 5


@dataclass(frozen=True)
class Suggestion:
    header: str
    input: str

    @property
    def flag(self) -> str:
        quoted = f"{self.header}={self.input}".replace("'", "'\\''")
        return f"--map '{quoted}'"


def numbers_in(column: pl.Series) -> pl.Series:
    """A column's plain numbers, with null for any other cell."""
    digits = as_text(column).str.strip_chars(" %<>").str.replace(",", ".", literal=True)
    return digits.cast(pl.Float64, strict=False).fill_nan(None)


def is_numeric(column: pl.Series) -> bool:
    """Whether most cells with a digit are numbers. Dashes and words such as NP do not count."""
    if column.dtype != pl.String and not column.dtype.is_numeric():
        return False
    with_digits = as_text(column).str.contains("[0-9]").sum()
    return numbers_in(column).count() > with_digits / 2


def likeliest(
    columns: pl.DataFrame, wanted: Mapping[str, schema.Input], vocabulary: Vocabulary
) -> list[Suggestion]:
    """At most one input for a column, and one column for an input. Earlier inputs win a tie."""
    sieves = SieveNames(vocabulary)
    ranked = []
    for column in columns:
        values = numbers_in(column).drop_nulls()
        for name, spec in wanted.items():
            if size := vocabulary.sieve_size(name):
                likeness = _likeness_to_sieve(column.name, size, sieves)
            else:
                likeness = _likeness(column.name, name, spec)
            if likeness and _fits(values, spec):
                ranked.append((likeness, Suggestion(column.name, name)))
    ranked.sort(key=lambda pair: -pair[0])
    chosen: list[Suggestion] = []
    for _, new in ranked:
        if all(new.header != old.header and new.input != old.input for old in chosen):
            chosen.append(new)
    return sorted(chosen, key=lambda suggestion: columns.columns.index(suggestion.header))


def _fits(values: pl.Series, spec: schema.Input) -> bool:
    if spec.min is not None and (values >= spec.min).sum() < _FITTING * len(values):
        return False
    return spec.max is None or (values <= spec.max).sum() >= _FITTING * len(values)


def _likeness_to_sieve(header: str, size: float, sieves: SieveNames) -> Likeness:
    if sieves.mentions(header, "retained") or sieves.mentions(header, "mass"):
        return Likeness.NONE
    names = {f"{size:g}", f"{size * 1000:g}"}
    names |= {mesh for mesh, mm in sieves.sieves.mesh.items() if mm == size}
    numbers = {token.replace(",", ".") for token in tokens(header)} & names
    says_sieve = sieves.mentions(header, "passing") or sieves.mentions(header, "mesh")
    is_telling = any("." in n or n in sieves.sieves.telling_mesh for n in numbers)
    return Likeness.CONTAINS if numbers and (says_sieve or is_telling) else Likeness.NONE


def _likeness(header: str, name: str, spec: schema.Input) -> Likeness:
    words = tuple(word for word in tokens(header.split("(")[0].split("[")[0]) if word != "%")
    if not words:
        return Likeness.NONE
    spellings = [name, *spec.headers]
    if isinstance(spec, Term):
        loose = [*spec.loose_headers, *spec.doubtful_headers, *spec.headers_with_unit]
        if "".join(words) in map(squash, loose):
            return Likeness.KNOWN
    return max(_resemblance(words, tokens(header), tokens(text)) for text in spellings)


def _resemblance(
    name: tuple[str, ...], header: tuple[str, ...], spelling: tuple[str, ...]
) -> Likeness:
    """`name` is the header without its brackets."""
    typed, known = "".join(name), "".join(spelling)
    if typed == known:
        return Likeness.KNOWN
    if _is_near(typed, known):
        return Likeness.NEAR_SPELLING
    if len(known) > 1 and set(spelling) <= set(header):
        return Likeness.CONTAINS
    if len(typed) > 2 and _is_cut_short(name, spelling):
        return Likeness.CUT_SHORT
    if len(spelling) > 1 and typed == "".join(word[0] for word in spelling):
        return Likeness.INITIALS
    return Likeness.NONE


def _is_near(typed: str, known: str) -> bool:
    if min(len(typed), len(known)) < _SHORTEST_NEAR or typed[0] != known[0]:
        return False
    matcher = SequenceMatcher(None, typed, known)
    return matcher.quick_ratio() >= _NEAR and matcher.ratio() >= _NEAR


def _is_cut_short(words: tuple[str, ...], spelling: tuple[str, ...]) -> bool:
    """As `Liq. lim.` is of `liquid limit`."""
    return len(words) == len(spelling) and all(map(str.startswith, spelling, words))
