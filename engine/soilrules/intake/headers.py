"""Which column holds which input."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from soilrules.errors import SoilrulesError
from soilrules.intake.input_names import InputNames
from soilrules.intake.sieves import Sieve, SieveNames
from soilrules.intake.spelling import squash, tokens
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import Term, Vocabulary, sieve_input
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import suggest

IDENTITY = ("sample", "location", "depth")
WORDED = ("description", "stratum")
"""Free text about a sample. It is no sign of a header, a table or a result."""
UNMEASURED = (*IDENTITY, *WORDED)
FROM_READINGS = " (from readings)"

_MAPPED_RANK = -1  # ahead of every spelling
_SHORTEST_SERIES = 3
_LAST_BRACKET = re.compile(r"\s*[(\[][^()\[\]]*[)\]]\s*$")


@dataclass(frozen=True)
class Meaning:
    input: str
    factor: float = 1
    """What a value of 1 is in the input's own unit."""
    size: float | None = None
    """Of a sieve, in mm."""
    sense: str = ""
    """Of a sieve: 'retained' or 'cumulative' if it does not hold percent passing."""
    unit_stated: bool = False
    """Whether the user has settled its unit, so that small values are not to be doubted."""
    at_most: float | None = None
    """In a column that was found to hold fractions, a larger cell is not one."""
    rank: int = field(default=0, compare=False)

    def __str__(self) -> str:
        how = {"retained": " (from percent retained)", "cumulative": " (100 − cumulative retained)"}
        text = self.input + how.get(self.sense, "")
        if self.factor != 1:
            text += f" (×{self.factor:g})"
        return text


class HeaderReader:
    """Reads headers by a vocabulary's spellings and the user's `--map`."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        inputs: Mapping[str, schema.Input],
        mapping: Mapping[str, str],
    ) -> None:
        self.vocabulary, self.inputs, self.mapping = vocabulary, inputs, mapping
        self.sieves = SieveNames(vocabulary)
        self.names = InputNames(vocabulary, inputs)
        self.units = self.names.units
        self.mapped = {_key(header): self._target(header, to) for header, to in mapping.items()}

    def _target(self, header: str, target: str) -> Meaning | None:
        """What `--map 'header=target'` asks for. None if the column is only to be carried."""
        if target.strip() in ("", "ignore"):
            return None
        flag = f"--map '{header}={target}'"
        name, _, unit = target.partition(":")
        found = self._spelled(name.strip())
        if isinstance(found, Sieve) and found.size:
            found = _of_sieve(found, found.size)
        if not isinstance(found, Meaning):
            hint = suggest(target, [*self.inputs, "passing_0.075mm"])
            raise SoilrulesError(f"{flag}: unknown input '{target}'. {hint}")
        if not unit:
            return replace(found, rank=_MAPPED_RANK)
        own_unit = "%" if found.size else self.inputs[found.input].unit
        factor = self.units.get(own_unit, {}).get(squash(unit))
        if factor is None:
            hint = suggest(unit, self.vocabulary.units.get(own_unit, ()))
            raise SoilrulesError(f"{flag}: unknown unit '{unit}'. {hint}")
        return replace(found, factor=factor, unit_stated=True, rank=_MAPPED_RANK)

    def is_mapped(self, header: str) -> bool:
        return _key(header) in self.mapped

    def recognise(self, header: str) -> Meaning | Sieve | None:
        """What one header says, without regard to the others. Free text says nothing."""
        found = self._mapped_or_spelled(header)
        if isinstance(found, Meaning) and self.is_worded(found.input):
            return self.mapped.get(_key(header))
        return found

    def is_worded(self, name: str) -> bool:
        """A rule set's own input of such a name is not."""
        return name in WORDED and isinstance(self.inputs[name], Term)

    def _mapped_or_spelled(self, header: str) -> Meaning | Sieve | None:
        return self.mapped[_key(header)] if self.is_mapped(header) else self._spelled(header)

    def _spelled(self, header: str) -> Meaning | Sieve | None:
        if not re.search(r"\w", header):
            return None
        header = header.replace(FROM_READINGS, "")
        if name := self.names.exact.get(header.strip()):
            return Meaning(name)
        if size := self.vocabulary.sieve_size(header):
            return Meaning(sieve_input(size), size=size)
        if match := self.names.read(header):
            return Meaning(match.spelling.input, match.factor, rank=match.spelling.rank)
        return self.sieves.read(header)

    def named(self, headers: Iterable[str]) -> set[str]:
        """The inputs that some headers plainly name."""
        names = set()
        for found in map(self.recognise, headers):
            if isinstance(found, Meaning):
                names.add(found.input)
            elif found and not found.bare and (size := self.sieves.settle([found])[0]):
                names.add(sieve_input(size))
        return names

    def read(self, headers: Sequence[str], source: str) -> dict[str, Meaning]:
        """The meaning of each header that has one, now that they can be seen together."""
        found = {header: self._mapped_or_spelled(header) for header in headers}
        meanings = {h: meaning for h, meaning in found.items() if isinstance(meaning, Meaning)}
        sieves = {h: sieve for h, sieve in found.items() if isinstance(sieve, Sieve)}
        if _has_sieves(meanings) or not self._is_series(list(sieves.values())):
            sieves = {header: sieve for header, sieve in sieves.items() if not sieve.bare}
        meanings |= self._sized(sieves, source)

        unread = self._in_doubt(meanings)
        if _has_sieves(meanings):
            unread |= set(filter(self._is_of_fine_earth, meanings))
        meanings = {h: meanings[h] for h in headers if h in meanings and h not in unread}
        outranked = _outranked(meanings)
        return {header: meaning for header, meaning in meanings.items() if header not in outranked}

    def _is_series(self, sieves: list[Sieve]) -> bool:
        """Plain numbers are sieves only as a series that reaches into the sands."""
        sizes = self.sieves.settle(sieves)
        return len(sizes) >= _SHORTEST_SERIES and any(size and size < 1 for size in sizes)

    def _sized(self, sieves: Mapping[str, Sieve], source: str) -> dict[str, Meaning]:
        meanings = {}
        sizes = self.sieves.settle(list(sieves.values()))
        for (header, sieve), size in zip(sieves.items(), sizes, strict=True):
            is_code = len(tokens(header)[0]) <= 2  # P1 is more likely a name than a sieve
            if size:
                meanings[header] = _of_sieve(sieve, size)
            elif not sieve.bare and not is_code:
                raise self._mesh_or_mm(header, sieve, source)
        return meanings

    def _mesh_or_mm(self, header: str, sieve: Sieve, source: str) -> SoilrulesError:
        sizes = [self.vocabulary.sieves.mesh.get(sieve.number), float(sieve.number)]
        flags = [f"--map '{header}={sieve_input(size)}'" for size in sizes if size]
        return SoilrulesError(
            f'{source}, column "{header}": {sieve.number} could be a sieve number or a '
            f"size in mm. Say which, with {' or '.join(flags)}."
        )

    def _in_doubt(self, meanings: Mapping[str, Meaning]) -> set[str]:
        """Headers with a second common meaning, and none of the company that would settle it."""
        present = {meaning.input for meaning in meanings.values()}
        doubted = set()
        for header, meaning in meanings.items():
            if header == meaning.input or self.is_mapped(header):
                continue
            company = self.names.company_needed(header, meaning.input)
            if company is not None and present.isdisjoint(company):
                doubted.add(header)
        return doubted

    def usual_scale(self, header: str) -> str | None:
        """The scale that a fraction spelled like this is usually on, if the spelling tells."""
        match = None if self.is_mapped(header) else self.names.read(header)
        return match.spelling.scale if match else None

    def _is_of_fine_earth(self, header: str) -> bool:
        """Shares of the fine earth cannot go on one curve with sieves of the whole sample."""
        scale = self.usual_scale(header)
        return scale is not None and self.vocabulary.scales[scale].fine_earth

    def near_misses(self, carried: Iterable[str]) -> Iterator[str]:
        """Notes on columns that were left unread for their unit, or for a second meaning."""
        for header in carried:
            if self.is_mapped(header):
                continue
            if self._is_of_fine_earth(header):
                yield (
                    f'"{header}" was not read: it is a share of the fine earth, and the sieves are '
                    f"of the whole sample. To read it, add --scale {self.usual_scale(header)} and "
                    "leave out each sieve with --map 'HEADER='."
                )
                continue
            found = self.recognise(_LAST_BRACKET.sub("", header[:200]))
            if not isinstance(found, Meaning):
                continue
            name = found.input
            if name in IDENTITY or self.vocabulary.is_reading(name):
                continue
            remedy = f"--map '{header}={name}'"
            if name in FRACTIONS:
                remedy += ", and the --scale that its sizes are of"
            yield f'"{header}" was not read. If it is {name}, add {remedy}.'

    def check_used(self, headers: Sequence[str], source: str) -> None:
        """Refuse a `--map` of a column that is not there."""
        known = {_key(header) for header in headers}
        for header, target in self.mapping.items():
            if _key(header) not in known:
                raise SoilrulesError(
                    f"--map '{header}={target}': {source} has no column \"{header}\". "
                    f"{suggest(header, headers)}"
                )


def _has_sieves(meanings: Mapping[str, Meaning]) -> bool:
    return any(meaning.size for meaning in meanings.values())


def _outranked(meanings: Mapping[str, Meaning]) -> set[str]:
    """A sample has one name, location and depth: the column with the best spelling of each."""
    losers: set[str] = set()
    for name in IDENTITY:
        rivals = [header for header, meaning in meanings.items() if meaning.input == name]
        rivals.sort(key=lambda header: meanings[header].rank)
        losers.update(rivals[1:])
    return losers


def _of_sieve(sieve: Sieve, size: float) -> Meaning:
    sense = "" if sieve.sense == "passing" else sieve.sense
    return Meaning(sieve_input(size), sieve.factor, size, sense)


def _key(header: str) -> str:
    return " ".join(header.split())
