"""The inputs that rule sets may read, and the words that laboratories use for them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from os import PathLike
from pathlib import Path
from typing import Any, Self

from pydantic import Field, field_validator, model_validator

from soilrules.rulebook import schema
from soilrules.rulebook.document import Section, parse, read_text
from soilrules.rulebook.nodes import ExpressionError, Node
from soilrules.rulebook.scope import InputScope, input_words
from soilrules.wording import plain, suggest

_PACKAGE = Path(__file__).parents[1]
SHIPPED = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parents[1] / "rules"
"""The wheel holds `rules/` inside the package; a checkout holds it at the top."""

FIXED_NAMES = frozenset([
    "sample", "location", "depth", "grading", "boulders", "cobbles", "gravel", "sand", "fines",
    "silt", "clay", "d10", "d30", "d60", "ll", "pl", "pi",
])  # fmt: skip
"""Inputs that a rule set cannot replace. It must never grow, or stored sets would stop opening."""

_SPELLINGS = "spellings.yaml"
_NOT_FILLED_IN: dict[str, Any] = {
    "inputs": {"__all__": {"headers_with_unit", "affixes"}},
    "sieves": {"headers", "top_sizes"},
    "words": {"peat"},
    "scales": {"__all__": {"headers"}},
}
"""What would make a run record from before these keys read its columns differently."""

_MOST_DECIMALS = 9
_FIRST_SETTINGS = {"limit_decimals": _MOST_DECIMALS, "oversize_beside_grading": 0}
"""How the product behaved before it had these settings, for the run records that lack them."""

_SIEVE_INPUT = re.compile(r"passing_([0-9]{1,4}(?:\.[0-9]{1,9})?)mm")


class Term(schema.Input):
    """A built-in input."""

    group: str = Field("", description="Inputs of one group are read and checked together.")
    formula: str = Field("", description="Its value when it is not given.")
    reading: bool = Field(False, description="It has several rows to a sample.")
    zero_is_unknown: bool = False
    fraction_up_to: float | None = Field(
        None, description="No real percentage is this small, so such values are fractions."
    )
    exact_headers: list[str] = Field([], description="Spellings that count only in this case.")
    doubtful_headers: list[str] = Field([], description="Spellings with another common meaning.")
    beside: list[str] = Field([], description="Inputs whose presence settles such a spelling.")
    headers_with_unit: list[str] = Field([], description="Spellings that count only with a unit.")
    affixes: list[str] = Field([], description="Words that may stand around a spelling.")
    implied_units: dict[str, str] = Field({}, description="The unit that a spelling implies.")
    loose_headers: list[str] = Field([], description="Spellings that are only ever suggested.")


class Scale(schema.Spec):
    title: str
    largest: dict[str, float]
    fine_earth: bool = False
    headers: list[str] = Field([], description="Spellings of fractions that are usually on it.")

    @field_validator("largest")
    @classmethod
    def _rising(cls, largest: dict[str, float]) -> dict[str, float]:
        sizes = [0, *(largest.get(name, 0) for name in ("clay", "silt", "sand", "gravel"))]
        if sizes != sorted(set(sizes)):
            raise ValueError("it needs rising sizes for clay, silt, sand and gravel")
        return largest


class Sieves(schema.Spec):
    mesh: dict[str, float]
    telling_mesh: list[str]
    british_mesh: dict[str, float]
    inches: dict[str, float]
    old_sizes: dict[float, float]
    top_sizes: dict[float, float] = Field({}, description="What a sieve that all passes counts as.")
    headers: dict[str, float] = Field({}, description="Whole headers of percent passing a size.")

    def coarsest_for(self, size: float) -> float:
        """The coarsest top sieve that counts as a size."""
        return max([size, *(sieve for sieve, same in self.top_sizes.items() if same == size)])


class Curve(schema.Spec):
    interpolate_within: float
    extrapolate_to: float
    extrapolate_from: float
    coarse_from: float
    stand_in_within: float = Field(ge=1)
    stand_in_spread: float = Field(gt=1)
    trusted_gap: float = Field(ge=1)


class Tolerances(schema.Spec):
    curve_fall: float
    fractions_sum: float
    limits: float
    given_ratio: float
    curve_ratio: float
    below_zero: float
    specimens_apart: float


class Repeatability(schema.Spec):
    ll: float = Field(ge=0, le=20)
    pl: float = Field(ge=0, le=20)
    passing: float = Field(ge=0, le=20)


class Relation(schema.Spec):
    gives: str
    formula: str
    when: str = ""
    agree_within: float | None = None


class Method(schema.Spec):
    source: str
    formulas: list[Relation]


class Vocabulary(schema.Spec):
    default_sets: list[str]
    whole_tests: dict[str, str]
    inputs: dict[schema.Name, Term]
    units: dict[str, dict[str, float]]
    words: dict[str, list[str]]
    sieves: Sieves
    scales: dict[str, Scale]
    default_scale: str
    texture_scale: str
    texture_set: str = ""
    curve: Curve
    tolerances: Tolerances
    repeatability: Repeatability
    settings: dict[str, float]
    state_methods: list[Method]
    reading_methods: list[Method]

    @field_validator("settings")
    @classmethod
    def _usable(cls, settings: dict[str, float]) -> dict[str, float]:
        if settings["limit_decimals"] not in range(_MOST_DECIMALS + 1):
            raise ValueError(f"limit_decimals must be a whole number from 0 to {_MOST_DECIMALS}")
        if settings["oversize_beside_grading"] not in (0, 1):
            raise ValueError("oversize_beside_grading must be 1 or 0")
        return settings

    @model_validator(mode="after")
    def _parse_formulas(self) -> Self:
        """Now, so that a run's threads only read the scope, and never race to fill it."""
        formulas = [term.formula for term in self.inputs.values()]
        for method in (*self.state_methods, *self.reading_methods):
            for relation in method.formulas:
                formulas += [relation.formula, relation.when]
        for formula in filter(None, formulas):
            try:
                self.scope.formula(formula)
            except ExpressionError as error:
                raise ValueError(f"the formula '{formula}': {error}") from None
        return self

    @cached_property
    def scope(self) -> InputScope:
        """For its own formulas."""
        return InputScope(self.inputs, self.settings, readings=True)

    def sieve_size(self, name: str) -> float | None:
        """The size in an input name such as passing_0.075mm."""
        found = _SIEVE_INPUT.fullmatch(name)
        return self.standard_size(float(found[1])) or None if found else None

    def group(self, name: str) -> str:
        """What an input is read and checked with. A fault in one of a group spoils them all."""
        if name in self.inputs:
            return self.inputs[name].group or name
        return "grading" if _SIEVE_INPUT.fullmatch(name) else name

    def is_reading(self, name: str) -> bool:
        return name in self.inputs and self.inputs[name].reading

    def groups_read(self, measured: Iterable[Node]) -> set[str]:
        return {self.group(node.value) if node.op == "input" else "grading" for node in measured}

    def standard_size(self, size: float) -> float:
        return self.sieves.old_sizes.get(size, size)

    def inputs_with(
        self, own: Mapping[str, schema.Input], document: Section
    ) -> dict[str, schema.Input]:
        """These inputs and a rule set's own, which win so that new built-in names break no set."""
        for name, spec in own.items():
            if name in FIXED_NAMES:
                raise document.error(("inputs", name), "this input is built in. Remove it here.")
            if spec.default and spec.default not in (words := input_words(spec)):
                message = f"the default must be one of its words. {suggest(spec.default, words)}"
                raise document.error(("inputs", name, "default"), message)
            if spec.min is not None and spec.max is not None and spec.min > spec.max:
                raise document.error(("inputs", name, "min"), "'min' is above 'max'. Swap them.")
        return {**self.inputs, **own}


def sieve_input(size: float) -> str:
    return f"passing_{plain(size)}mm"


@cache
def shipped_vocabulary() -> Vocabulary:
    whole = _shipped_document()
    _extend(whole, _shipped_file(_SPELLINGS))
    return whole.validate(Vocabulary)


def load_vocabulary(path: str | PathLike[str] | None) -> Vocabulary:
    """The shipped vocabulary, with a user's own spellings added."""
    if path is None:
        return shipped_vocabulary()
    whole, more = _shipped_document(), parse(read_text(Path(path)), str(path))
    allowed: dict[tuple[str, ...], Iterable[str]] = {
        (): ("inputs", "words", "units", "sieves", "scales", "repeatability", "settings", "curve"),
        ("curve",): ("stand_in_within", "stand_in_spread", "trusted_gap"),
        ("words",): whole["words"],
        ("settings",): whole["settings"],
        ("inputs",): whole["inputs"],
        **{("inputs", name): ("headers", "exact_headers") for name in whole["inputs"]},
    }
    for keys, known in allowed.items():
        section: Any = more
        for key in keys:
            section = section.get(key) if isinstance(section, Section) else None
        for key in section if isinstance(section, Section) else ():
            if key not in known:
                raise more.error([*keys, key], f"cannot extend '{key}'. {suggest(key, known)}")
    spellings = _shipped_file(_SPELLINGS)
    _withdraw(spellings, {_letters(text) for texts in _lists(more) for text in texts})
    _extend(whole, more)
    _extend(whole, spellings)
    return whole.validate(Vocabulary)


def stored_vocabulary(stored: Any) -> Vocabulary:
    """A run record's vocabulary, laid over the shipped one, which fills in what came later."""
    shipped = shipped_vocabulary().model_dump(mode="json", exclude=_NOT_FILLED_IN)
    shipped["settings"] |= _FIRST_SETTINGS
    whole = _overlaid(shipped, stored)
    return Vocabulary.model_validate(whole, context=schema.SKIP_UNKNOWN_KEYS)


def _overlaid(shipped: Any, stored: Any) -> Any:
    """Mappings merge. A stored list stands whole, so the run reads the spellings that it had."""
    if not (isinstance(shipped, dict) and isinstance(stored, dict)):
        return stored
    later = {key: value for key, value in shipped.items() if key not in stored}
    return {key: _overlaid(shipped.get(key), value) for key, value in stored.items()} | later


def _shipped_document() -> Section:
    """All but the further spellings, which come after a user's own."""
    names = sorted(path.name for path in (SHIPPED / "vocabulary").glob("*.yaml"))
    whole, *others = (_shipped_file(name) for name in names if name != _SPELLINGS)
    for document in others:
        _extend(whole, document)
    return whole


def _shipped_file(name: str) -> Section:
    return parse(read_text(SHIPPED / "vocabulary" / name), f"vocabulary/{name}")


def _withdraw(spellings: Section, taken: set[str]) -> None:
    """Remove the spellings to which a user has given a meaning."""
    for texts in _lists(spellings):
        texts[:] = [text for text in texts if _letters(text) not in taken]


def _lists(section: Section) -> Iterator[list[Any]]:
    """Its lists of spellings and of words, at any depth."""
    for key, value in section.items():
        if isinstance(value, Section):
            yield from _lists(value)
        elif isinstance(value, list) and key not in ("beside", "affixes"):
            yield value


def _letters(text: object) -> str:
    return re.sub(r"[^\w%#+]|_", "", unicodedata.normalize("NFKD", str(text)).casefold())


def _extend(section: Section, more: Section) -> None:
    """Lists grow, mappings merge, and anything else is replaced."""
    for key, value in more.items():
        before = section.get(key)
        if isinstance(before, Section) and isinstance(value, Section):
            _extend(before, value)
        elif isinstance(before, list) and isinstance(value, list):
            before.extend(value)
        else:
            section.put(key, value, more.places[key])
