"""Sieves named in headers and cells: `% Passing #200`, `3/4"`, `75 µm`, `Pasa N°200`."""

import re
from dataclasses import dataclass

from soilrules.errors import SoilrulesError
from soilrules.intake.spelling import squash, tokens
from soilrules.rulebook.vocabulary import Vocabulary

_NUMBER = re.compile(r"[0-9]*[.,/]?[0-9]+")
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


class SieveNames:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, self.sieves = vocabulary, vocabulary.sieves
        roles = ("filler", "passing", "retained", "cumulative", "mesh", "inch", "mass")
        self.roles = {squash(w): role for role in roles for w in vocabulary.words[role]} | _SIGNS
        self.lengths = {squash(unit): mm for unit, mm in vocabulary.units["mm"].items()}
        self.shares = {squash(unit): share for unit, share in vocabulary.units["%"].items()}

    def mentions(self, text: str, role: str) -> bool:
        return any(self.roles.get(token) == role for token in tokens(text))

    def read(self, text: str) -> Sieve | None:
        """Every word must be accounted for, so `Mass retained on No. 4 (g)` is not a sieve."""
        numbers: list[list[str]] = []
        roles, metric, factor, previous = set(), None, 1.0, ""
        words = list(tokens(text))
        while words:
            word = words.pop(0)
            if words and word + words[0] in self.roles:
                word += words.pop(0)
            if _NUMBER.fullmatch(word):
                if "/" in word and previous.isdigit():
                    numbers[-1][0] += f" {word}"
                else:
                    numbers.append([word.replace(",", "."), self.roles.get(previous, "")])
            elif word in self.lengths:
                if _NUMBER.fullmatch(previous):
                    numbers[-1][1] = word
                else:
                    metric = word
            elif word in self.roles or word in self.shares:
                role = self.roles.get(word, "filler")
                roles.add(role)
                factor *= self.shares.get(word, 1)
                if _NUMBER.fullmatch(previous) and role == "inch":
                    numbers[-1][1] = role
            else:
                return None
            previous = word
        if "mass" in roles or not 1 <= len(numbers) <= 2:
            return None
        if "passing" in roles and roles & {"retained", "coarser"}:
            return None
        if "british" in roles and "mesh" in roles:
            roles.discard("mesh")
            numbers = [[n, "british" if mark == "mesh" else mark] for n, mark in numbers]
        default = metric or next((role for role in ("british", "mesh") if role in roles), "")
        sizes = [self._size(number, mark, default) for number, mark in numbers]
        # `No. 200 (0.075 mm)` names one sieve twice; `2 mm - 0.075 mm` is a band.
        if 0 in sizes or (sizes[1:] and (None in sizes or sizes[0] != sizes[1])):
            return None
        sense = next((role for role in ("passing", "retained") if role in roles), "")
        if "coarser" in roles or (sense == "retained" and "cumulative" in roles):
            sense = "cumulative"
        bare = not (roles - {"filler"} or metric or numbers[0][1] in self.lengths)
        return Sieve(sizes[0], numbers[0][0], sense, bare and "/" not in numbers[0][0], factor)

    def _size(self, number: str, mark: str, default: str) -> float | None:
        """0 for a size that no sieve has."""
        if mark not in ("mesh", "british", "inch") and mark not in self.lengths:
            mark = default
        if mark == "inch" or "/" in number:
            return self.sieves.inches.get("1 1/2" if number == "1.5" else number, 0)
        if mark in ("mesh", "british") and "." not in number:
            meshes = self.sieves.mesh if mark == "mesh" else self.sieves.british_mesh
            return meshes.get(number, 0)
        if mark not in self.lengths and "." not in number:
            return None
        size = round(float(number) * self.lengths.get(mark, 1), 9)
        return self.vocabulary.standard_size(size) if size < 1e4 else 0

    def sizes(self, cells: list[str], header: str, source: str) -> list[float | None]:
        """Sizes in mm for a column of sieves: 0 for the pan, -1 for a total, or None."""
        unit = next((token for token in tokens(header) if token in self.lengths), "")
        unit = unit or "mesh" * self.mentions(header, "mesh")
        sieves = {cell: self.read(cell) for cell in cells}
        if unit:
            bare = [cell for cell, sieve in sieves.items() if sieve and sieve.bare]
            sieves |= {cell: self.read(f"{cell} {unit}") for cell in bare}
        named = {cell: sieve for cell, sieve in sieves.items() if sieve}
        sizes = dict(zip(named, self.settle(list(named.values())), strict=True))
        if unsure := [cell for cell, size in sizes.items() if size is None]:
            raise SoilrulesError(
                f'{source}, under "{header}": {unsure[0]} could be a sieve number or a size in mm. '
                f"Write 'No. {unsure[0]}' or '{unsure[0]} mm', or put 'No.' or 'mm' in the header."
            )
        words = self.vocabulary.words
        others = {
            squash(word): size
            for role, size in (("pan", 0), ("summary", -1))
            for word in words[role]
        }
        return [others.get(squash(cell), sizes.get(cell)) for cell in cells]

    def settle(self, sieves: list[Sieve]) -> list[float | None]:
        """Sizes for a set of sieves. Whole numbers take their meaning from their company."""
        whole = [sieve.number for sieve in sieves if sieve.size is None]
        decimal = any(sieve.size and "." in sieve.number for sieve in sieves)
        as_mesh = all(number in self.sieves.mesh for number in whole)
        as_mesh &= not set(whole).isdisjoint(self.sieves.telling_mesh)
        meaning: dict[str, float] = {}
        if as_mesh and not decimal:
            meaning = self.sieves.mesh
        elif decimal and not as_mesh:
            meaning = {number: float(number) for number in whole if 0 < float(number) <= 300}
        return [sieve.size or meaning.get(sieve.number) for sieve in sieves]
