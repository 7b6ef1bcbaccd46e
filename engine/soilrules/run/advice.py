"""What to try before ordering a test: an unread column, another rule set, another scale."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import polars as pl

from soilrules.intake.headers import IDENTITY, HeaderReader
from soilrules.intake.suggestions import Suggestion, is_numeric, likeliest, numbers_in
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.run.messages import split
from soilrules.soil.fractions import FRACTIONS
from soilrules.wording import abridged

if TYPE_CHECKING:
    from soilrules.run.run import Run

ROWS_LOOKED_AT = 2000
_COLUMNS_LOOKED_AT = 200
_MOST_ROWS = 0.9


@dataclass(frozen=True)
class Advice:
    text: str
    brief: str
    """For a summary, which is read after the text or instead of it."""


def advice_on(run: "Run") -> list[Advice]:
    """It is judged from the first rows, so a long table costs no more than a short one."""
    if not run.classifier.sets:
        return []
    adviser = _Adviser(run)
    return [
        *adviser.unread_columns(),
        *adviser.texture_set(),
        *adviser.clay_as_fines(),
        *adviser.other_scale(),
    ]


class _Adviser:
    def __init__(self, run: "Run") -> None:
        self.run, self.table, self.vocabulary = run, run.table, run.classifier.vocabulary
        self.rows = run.table.frame.head(ROWS_LOOKED_AT)

    @cached_property
    def headers(self) -> HeaderReader:
        return self.run.classifier.intake(self.run.options).headers

    @cached_property
    def needs(self) -> list[str]:
        results = self.run.results.head(ROWS_LOOKED_AT)
        names: dict[str, None] = {}
        for rules in self.run.classifier.sets:
            column = results.get_column(f"{rules.id}_needs", default=pl.Series())
            for cell in column.unique(maintain_order=True):
                names |= dict.fromkeys(split(cell))
        return list(names)

    def values(self, name: str) -> pl.Series | None:
        """An input's numbers, if it has any."""
        for header in self.table.headers(name):
            numbers = numbers_in(self.rows[header])
            if numbers.count():
                return numbers * self.table.meanings[header].factor
        return None

    def unread_columns(self) -> Iterator[Advice]:
        is_exchange = not (self.run.layout.tables or self.run.layout.is_form)
        unread = self._unread_numbers() if self.needs and not is_exchange else []
        if not unread:
            return
        suggestions = likeliest(self.rows.select(unread), self._wanted(), self.vocabulary)
        suggested = [suggestion.header for suggestion in suggestions]
        names = abridged(f'"{header}"' for header in dict.fromkeys([*suggested, *unread]))
        flags = " ".join(suggestion.flag for suggestion in suggestions)
        if flags:
            remedy = f"The likeliest reading is {flags}. Check it before you add it."
            brief = f"Perhaps {flags}"
        else:
            remedy = f"If one holds it, name it with --map 'HEADER={self.needs[0]}' or the like."
            brief = "--map reads one"
        yield Advice(
            f"Some samples lack a test ({abridged(self.needs)}), and these columns of numbers "
            f"were not read: {names}. {remedy}",
            f"Before ordering a test, look at what was not read: {names}. {brief}.",
        )

    def _unread_numbers(self) -> list[str]:
        """Not those that the user set aside, a second name, or the results of an earlier run."""
        carried = [
            header
            for header in self.rows.columns
            if header not in self.table.meanings and header not in self.run.results.columns
        ]
        return [
            header
            for header in carried[:_COLUMNS_LOOKED_AT]
            if is_numeric(self.rows[header])
            and not self.headers.is_mapped(header)
            and self.headers.named([header]).isdisjoint(IDENTITY)
            and not self.headers.usual_scale(header)  # it has a note of its own
        ]

    def _wanted(self) -> dict[str, schema.Input]:
        """The inputs that are needed, and then those that could stand in for them."""
        inputs, vocabulary = self.run.classifier.inputs, self.vocabulary
        groups = {vocabulary.group(name) for name in self.needs}
        tests = {inputs[name].test for name in self.needs if name in inputs} - {""}
        sieves = map(sieve_input, vocabulary.sieves.mesh.values())
        specs = dict(inputs)
        for name in [*self.needs, *sieves]:
            specs.setdefault(name, inputs["fines"])  # any sieve has the range of the fines
        akin = [
            name
            for name, spec in specs.items()
            if vocabulary.group(name) in groups or spec.test in tests
        ]
        return {
            name: specs[name]
            for name in [*self.needs, *akin]
            if specs[name].kind == "number" and not specs[name].words
            if not vocabulary.is_reading(name)
            if self.values(name) is None
        }

    def texture_set(self) -> Iterator[Advice]:
        system = self.vocabulary.texture_set
        if not system or any(rules.id == system for rules in self.run.classifier.sets):
            return
        if not self.needs or self.table.scale != self.vocabulary.texture_scale:
            return
        given = [name for name in ("sand", "silt", "clay") if self.values(name) is not None]
        if len(given) >= 2:
            yield Advice(
                "Sand, silt and clay alone leave these rule sets open. They are enough for a "
                f"texture class: run with -s {system}.",
                f"For a texture class, which needs no further test, use -s {system}.",
            )

    def clay_as_fines(self) -> Iterator[Advice]:
        gravel, sand, clay = map(self.values, ("gravel", "sand", "clay"))
        if sand is None or clay is None:
            return
        if self.values("silt") is not None or self.values("fines") is not None:
            return
        header = self.table.headers("clay")[0]
        totals = sand + clay
        if gravel is not None:
            totals += gravel.fill_null(0)
        misses = (totals.filter(clay > 0).drop_nulls() - 100).abs()
        whole = (misses <= self.vocabulary.tolerances.fractions_sum).sum()
        if whole and whole >= _MOST_ROWS * len(misses) and not self.headers.is_mapped(header):
            flag = Suggestion(header, "fines").flag
            yield Advice(
                f'"{header}" makes up 100% with the coarser fractions, which leaves no silt. It '
                f"was read as clay alone. If it is silt and clay together, add {flag}.",
                f'"{header}" may be all the fines. If so, add {flag}.',
            )

    def other_scale(self) -> Iterator[Advice]:
        if self.run.layout.scale or self.table.scale != self.vocabulary.default_scale:
            return
        for header in self.table.headers(*FRACTIONS):
            scale = self.headers.usual_scale(header)
            if scale and scale != self.table.scale:
                usual, used = (self.vocabulary.scales[s].title for s in (scale, self.table.scale))
                yield Advice(
                    f'A column named "{header}" is usually on the {usual} scale, but it was read '
                    f"on the {used} scale, which may change a class. If so, add --scale {scale}.",
                    f'"{header}" is usually on the {usual} scale. If so, add --scale {scale}.',
                )
                return
