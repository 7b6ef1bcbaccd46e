"""Which column holds which input."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from soilrules.errors import SoilrulesError
from soilrules.intake.sieves import Sieve, SieveNames
from soilrules.intake.spelling import squash, tokens
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import Term, Vocabulary, sieve_input
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import suggest

IDENTITY = ("sample", "location", "depth")
FROM_READINGS = " (from readings)"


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
    rank: int = field(default=0, compare=False)

    def __str__(self) -> str:
        how = {"retained": " (from percent retained)", "cumulative": " (100 − cumulative retained)"}
        return self.input + how.get(self.sense, "") + f" (×{self.factor:g})" * (self.factor != 1)


class HeaderReader:
    def __init__(
        self,
        vocabulary: Vocabulary,
        inputs: Mapping[str, schema.Input],
        mapping: Mapping[str, str],
    ) -> None:
        self.vocabulary, self.inputs = vocabulary, inputs
        self.sieves = SieveNames(vocabulary)
        self.spellings: dict[str, tuple[str, int]] = {}
        self.exact: dict[str, str] = {}
        self.doubtful: dict[str, Term] = {}
        for name, spec in inputs.items():
            if name == "scale" and isinstance(spec, Term):
                continue
            exact = getattr(spec, "exact_headers", [])
            self.exact |= dict.fromkeys([name, *exact], name)
            doubtful = getattr(spec, "doubtful_headers", [])
            spellings = [*([] if name in exact else [name]), *spec.headers, *doubtful]
            self.spellings |= {squash(text): (name, rank) for rank, text in enumerate(spellings)}
            if isinstance(spec, Term):
                self.doubtful |= {squash(text): spec for text in doubtful}
        self.units = {
            unit: {squash(text): factor for text, factor in spellings.items()}
            for unit, spellings in vocabulary.units.items()
        }
        self.mapped = {_key(header): self._target(header, to) for header, to in mapping.items()}
        self.mapping = mapping

    def _target(self, header: str, target: str) -> Meaning | None:
        if target.strip() in ("", "ignore"):
            return None
        name, _, unit = target.partition(":")
        found = self.recognise(name.strip(), use_mapping=False)
        if isinstance(found, Sieve) and found.size:
            found = _of_sieve(found, found.size)
        if not isinstance(found, Meaning):
            hint = suggest(target, [*self.inputs, "passing_0.075mm"])
            raise SoilrulesError(f"--map '{header}={target}': unknown input '{target}'. {hint}")
        if not unit:
            return replace(found, rank=-1)
        own = "%" if found.size else self.inputs[found.input].unit
        if (factor := self.units.get(own, {}).get(squash(unit))) is None:
            hint = suggest(unit, self.vocabulary.units.get(own, ()))
            raise SoilrulesError(f"--map '{header}={target}': unknown unit '{unit}'. {hint}")
        return replace(found, factor=factor, unit_stated=True, rank=-1)

    def recognise(self, header: str, use_mapping: bool = True) -> Meaning | Sieve | None:
        """What one header says, without regard to the others."""
        if use_mapping and _key(header) in self.mapped:
            return self.mapped[_key(header)]
        if not re.search(r"\w", header):
            return None
        header = header.replace(FROM_READINGS, "")
        if name := self.exact.get(header.strip()):
            return Meaning(name)
        if size := self.vocabulary.sieve_size(header):
            return Meaning(sieve_input(size), size=size)
        return self._named(tokens(header)) or self.sieves.read(header)

    def named(self, headers: Iterable[str]) -> set[str]:
        """The inputs that some headers plainly name."""
        names = set()
        for found in map(self.recognise, headers):
            if isinstance(found, Meaning):
                names.add(found.input)
            elif found and not found.bare:
                size = self.sieves.settle([found])[0]
                names |= {sieve_input(size)} if size else set()
        return names

    def _named(self, words: Sequence[str]) -> Meaning | None:
        """A spelling, or two of the same input, with a unit before or after."""
        count = len(words)
        if count > 16:
            return None
        cuts = [(0, end) for end in range(count, 0, -1)] + [(1, count), (2, count), (1, count - 1)]
        for start, end in cuts:
            name, rank = self._spelled(words[start:end])
            if name:
                unit = self.inputs[name].unit
                units = {"": 1.0, squash(unit): 1.0} | self.units.get(unit, {})
                before, after = "".join(words[:start]), "".join(words[end:])
                if before in units and after in units:
                    return Meaning(name, units[after or before], rank=rank)
        return None

    def _spelled(self, words: Sequence[str]) -> tuple[str, int]:
        if found := self.spellings.get("".join(words)):
            return found if words else ("", 0)
        for cut in range(1, len(words)):
            first, second = (self.spellings.get("".join(w)) for w in (words[:cut], words[cut:]))
            if first and second and first[0] == second[0] and words[:cut] != words[cut:]:
                return min(first, second)
        return "", 0

    def read(self, headers: Sequence[str], source: str) -> dict[str, Meaning]:
        """The meaning of each header that has one, now that they can be seen together."""
        found = {header: self.recognise(header) for header in headers}
        meanings = {h: meaning for h, meaning in found.items() if isinstance(meaning, Meaning)}
        sieves = {h: sieve for h, sieve in found.items() if isinstance(sieve, Sieve)}
        meanings |= self._sized(sieves, any(m.size for m in meanings.values()), source)
        present = {meaning.input for meaning in meanings.values()}
        for header, meaning in list(meanings.items()):
            term = self.doubtful.get(squash(header)) or self.doubtful.get(
                squash(header.split("(")[0])
            )
            sure = header == meaning.input or _key(header) in self.mapped
            if term and not sure and present.isdisjoint(term.beside):
                del meanings[header]
        for name in IDENTITY:
            rivals = [header for header, meaning in meanings.items() if meaning.input == name]
            for header in sorted(rivals, key=lambda header: meanings[header].rank)[1:]:
                del meanings[header]
        return {header: meanings[header] for header in headers if header in meanings}

    def _sized(self, sieves: dict[str, Sieve], others: bool, source: str) -> dict[str, Meaning]:
        named = {header: sieve for header, sieve in sieves.items() if not sieve.bare}
        # Plain numbers are sieves only as a series that reaches into the sands.
        series = self.sieves.settle(list(sieves.values()))
        if others or len(sieves) < 3 or not any(size and size < 1 for size in series):
            sieves = named
        meanings = {}
        for (header, sieve), size in zip(
            sieves.items(), self.sieves.settle(list(sieves.values())), strict=True
        ):
            if size:
                meanings[header] = _of_sieve(sieve, size)
            elif len(tokens(header)[0]) > 2 and not sieve.bare:
                sizes = [self.vocabulary.sieves.mesh.get(sieve.number), float(sieve.number)]
                flags = [f"--map '{header}={sieve_input(size)}'" for size in sizes if size]
                raise SoilrulesError(
                    f'{source}, column "{header}": {sieve.number} could be a sieve number or a '
                    f"size in mm. Say which, with {' or '.join(flags)}."
                )
        return meanings

    def near_misses(self, carried: Iterable[str]) -> Iterator[str]:
        """Notes on columns that were left unread for their unit, or for a second meaning."""
        for header in carried:
            found = self.recognise(re.sub(r"\s*[(\[][^()\[\]]*[)\]]\s*$", "", header[:200]))
            name = found.input if isinstance(found, Meaning) else IDENTITY[0]
            wanted = name not in IDENTITY and not self.vocabulary.is_reading(name)
            scale = ", and the --scale that its sizes are of" * (name in FRACTIONS)
            if wanted and _key(header) not in self.mapped:
                yield (
                    f'"{header}" was not read. If it is {name}, add --map '
                    f"'{header}={name}'{scale}."
                )

    def check_used(self, headers: Sequence[str], source: str) -> None:
        known = {_key(header) for header in headers}
        for header, target in self.mapping.items():
            if _key(header) not in known:
                raise SoilrulesError(
                    f"--map '{header}={target}': {source} has no column \"{header}\". "
                    f"{suggest(header, headers)}"
                )


def _of_sieve(sieve: Sieve, size: float) -> Meaning:
    return Meaning(sieve_input(size), sieve.factor, size, sieve.sense.replace("passing", ""))


def _key(header: str) -> str:
    return " ".join(header.split())
