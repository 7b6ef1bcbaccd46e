"""Sieves named in headers and cells: `% Passing #200`, `3/4"`, `75 µm`, `Pasa N°200`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from soilrules.errors import SoilrulesError
from soilrules.intake.spelling import squash, tokens
from soilrules.rulebook.vocabulary import Vocabulary

PAN = 0
TOTAL = -1

_NO_SUCH_SIEVE = 0
_LARGEST_MM = 10_000
_LARGEST_BARE_MM = 300  # a larger whole number with no unit is not taken for a size
_NUMBER = re.compile(r"[0-9]*[.,/]?[0-9]+")
_ROLES = ("filler", "passing", "retained", "cumulative", "mesh", "inch", "mass")
_SIGNS = {"#": "mesh", '"': "inch", "<": "passing", ">": "coarser", "%": "filler", "bs": "british"}


@dataclass(frozen=True)
class Sieve:
    size: float | None
    """In mm. None while a whole number could be either mm or a mesh number."""
    number: str
    sense: str = ""
    """'passing', 'retained', 'cumulative' (retained), or empty if the header does not say."""
    bare: bool = False
    """Whether it is only a number, with nothing to say that it is a sieve."""
    factor: float = 1


@dataclass
class _Number:
    text: str
    mark: str
    """The unit of length or the role that is written against it."""


@dataclass
class _Phrase:
    """What the words of a header or a cell say."""

    numbers: list[_Number] = field(default_factory=list)
    roles: set[str] = field(default_factory=set)
    length: str = ""
    """A unit of length that stands apart from any number."""
    factor: float = 1.0

    @property
    def may_be_a_sieve(self) -> bool:
        contradicts = "passing" in self.roles and bool(self.roles & {"retained", "coarser"})
        return len(self.numbers) in (1, 2) and "mass" not in self.roles and not contradicts

    @property
    def sense(self) -> str:
        if "coarser" in self.roles or {"retained", "cumulative"} <= self.roles:
            return "cumulative"
        return self.first_of("passing", "retained")

    def first_of(self, *roles: str) -> str:
        return next((role for role in roles if role in self.roles), "")


class SieveNames:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, self.sieves = vocabulary, vocabulary.sieves
        self.roles = {squash(w): role for role in _ROLES for w in vocabulary.words[role]} | _SIGNS
        self.lengths = {squash(unit): mm for unit, mm in vocabulary.units["mm"].items()}
        self.shares = {squash(unit): share for unit, share in vocabulary.units["%"].items()}
        self._listed = {squash(text): size for text, size in self.sieves.headers.items()}

    def mentions(self, text: str, role: str) -> bool:
        return any(self.roles.get(token) == role for token in tokens(text))

    def read(self, text: str) -> Sieve | None:
        """Every word must be accounted for, so `Mass retained on No. 4 (g)` is not a sieve."""
        if size := self._listed.get(squash(text)):
            return Sieve(size, f"{size:g}", "passing")
        phrase = self._phrase(text)
        if phrase is None or not phrase.may_be_a_sieve:
            return None
        sizes = [self._size(number.text, self._mark(number, phrase)) for number in phrase.numbers]
        # `No. 200 (0.075 mm)` names one sieve twice; `2 mm - 0.075 mm` is a band.
        is_band = len(sizes) == 2 and (None in sizes or sizes[0] != sizes[1])
        if is_band or _NO_SUCH_SIEVE in sizes:
            return None
        number = phrase.numbers[0]
        has_unit = phrase.length or number.mark in self.lengths or "/" in number.text
        bare = not has_unit and phrase.roles <= {"filler"}
        return Sieve(sizes[0], number.text, phrase.sense, bare, phrase.factor)

    def _words(self, text: str) -> Iterator[str]:
        """Its tokens, with those pairs joined that are one term, such as `finer than`."""
        words = list(tokens(text))
        while words:
            word = words.pop(0)
            if words and word + words[0] in self.roles:
                word += words.pop(0)
            yield word

    def _phrase(self, text: str) -> _Phrase | None:
        """None if it has a word that is not said of sieves."""
        phrase, previous = _Phrase(), ""
        for word in self._words(text):
            follows_number = _NUMBER.fullmatch(previous)
            if "/" in word and previous.isdigit() and follows_number:
                phrase.numbers[-1].text += f" {word}"
            elif _NUMBER.fullmatch(word):
                mark = self.roles.get(previous, "")
                phrase.numbers.append(_Number(word.replace(",", "."), mark))
            elif word in self.lengths and follows_number:
                phrase.numbers[-1].mark = word
            elif word in self.lengths:
                phrase.length = word
            elif word in self.roles or word in self.shares:
                role = self.roles.get(word, "filler")
                phrase.roles.add(role)
                phrase.factor *= self.shares.get(word, 1)
                if follows_number and role == "inch":
                    phrase.numbers[-1].mark = role
            else:
                return None
            previous = word
        return phrase

    def _mark(self, number: _Number, phrase: _Phrase) -> str:
        """What a number counts: its own mark if it has one, or else that of the whole phrase."""
        if number.mark == "mesh" and "british" in phrase.roles:
            return "british"
        if number.mark in ("mesh", "british", "inch") or number.mark in self.lengths:
            return number.mark
        return phrase.length or phrase.first_of("british", "mesh")

    def _size(self, number: str, mark: str) -> float | None:
        """None for a whole number that could be mm or a mesh number."""
        if mark == "inch" or "/" in number:
            return self.sieves.inches.get("1 1/2" if number == "1.5" else number, _NO_SUCH_SIEVE)
        if "." not in number and mark not in self.lengths:
            meshes = {"mesh": self.sieves.mesh, "british": self.sieves.british_mesh}
            return meshes[mark].get(number, _NO_SUCH_SIEVE) if mark in meshes else None
        size = round(float(number) * self.lengths.get(mark, 1), 9)
        if size >= _LARGEST_MM:
            return _NO_SUCH_SIEVE
        return self.vocabulary.standard_size(size)

    def sizes(self, cells: list[str], header: str, source: str) -> list[float | None]:
        """Sizes in mm for a column of sieves: `PAN`, `TOTAL`, or None for any other cell."""
        unit = self._unit_of_column(header)
        sieves = {cell: sieve for cell in cells if (sieve := self._read_under(cell, unit))}
        sizes = dict(zip(sieves, self.settle(list(sieves.values())), strict=True))
        if unsure := [cell for cell, size in sizes.items() if size is None]:
            raise SoilrulesError(
                f'{source}, under "{header}": {unsure[0]} could be a sieve number or a size in mm. '
                f"Write 'No. {unsure[0]}' or '{unsure[0]} mm', or put 'No.' or 'mm' in the header."
            )
        words = self.vocabulary.words
        others = dict.fromkeys(map(squash, words["pan"]), PAN)
        others |= dict.fromkeys(map(squash, words["summary"]), TOTAL)
        return [others.get(squash(cell), sizes.get(cell)) for cell in cells]

    def _unit_of_column(self, header: str) -> str:
        for token in tokens(header):
            if token in self.lengths:
                return token
        return "mesh" if self.mentions(header, "mesh") else ""

    def _read_under(self, cell: str, unit: str) -> Sieve | None:
        """A bare number takes the unit of its column."""
        sieve = self.read(cell)
        if sieve and sieve.bare and unit:
            return self.read(f"{cell} {unit}")
        return sieve

    def settle(self, sieves: list[Sieve]) -> list[float | None]:
        """Sizes for a set of sieves. Whole numbers take their meaning from their company."""
        whole = {sieve.number for sieve in sieves if sieve.size is None}
        has_decimals = any(sieve.size and "." in sieve.number for sieve in sieves)
        are_meshes = whole <= set(self.sieves.mesh) and not whole.isdisjoint(
            self.sieves.telling_mesh
        )
        sizes: dict[str, float] = {}
        if are_meshes and not has_decimals:
            sizes = self.sieves.mesh
        elif has_decimals and not are_meshes:
            sizes = {n: float(n) for n in whole if 0 < float(n) <= _LARGEST_BARE_MM}
        return [sieve.size or sizes.get(sieve.number) for sieve in sieves]
