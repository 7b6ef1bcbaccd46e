"""The summary of results: a row for each sample, as the PDF, the page and the workbook give it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.block import Block
from soilrules.run.messages import bare_names, sentences, split
from soilrules.run.run import Run
from soilrules.views.index_values import IndexValues
from soilrules.views.open_answers import in_brief, only_water_content, shared_cell, tests_for
from soilrules.views.phrases import capital
from soilrules.wording import english_list


@dataclass(frozen=True)
class ClassCell:
    text: str
    name: str
    status: str
    notes: tuple[str, ...]
    """What a footnote must say of it."""
    rests: bool = False
    """Whether it rests on more than the sample's own tests."""


class ResultsTable:
    def __init__(self, run: Run, block: Block) -> None:
        """`block` is of the run's first rows."""
        self.run, self.table, self.sets = run, block.table, run.classifier.sets
        self.values = IndexValues(block, run.classifier.intake(run.options))
        self.names = bare_names(self.table).to_list()
        self.rows = run.results.head(len(self.names)).to_dicts()
        self.water_only = only_water_content(self.table, run.classifier.vocabulary).to_list()

    @cached_property
    def identity(self) -> dict[str, list[str]]:
        """Location, depth and description, by heading, where some sample has them."""
        unit = self.table.depth_unit(self.run.classifier.vocabulary) or "m"
        headings = {
            "location": "Location",
            "depth": f"Depth ({unit})",
            "description": "Description",
        }
        columns = {heading: self.table.text(name) for name, heading in headings.items()}
        return {
            heading: column.fill_null("").to_list()
            for heading, column in columns.items()
            if column is not None and column.count()
        }

    @cached_property
    def classes(self) -> list[list[ClassCell]]:
        """For each sample, under each rule set."""
        return [
            [self._class(rules, row, is_water_only) for rules in self.sets]
            for row, is_water_only in zip(self.rows, self.water_only, strict=True)
        ]

    def remarks(self, row: int) -> list[str]:
        """A sample's errors and warnings."""
        cells = self.rows[row]
        errors = (cells["errors"] or "").removeprefix(f"sample {self.names[row]}, ")
        return [
            *(f"Invalid: {text}" for text in sentences(errors)),
            *(f"Warning: {text}" for text in sentences(cells["warnings"])),
        ]

    def _class(self, rules: RuleSet, row: Mapping[str, Any], is_water_only: bool) -> ClassCell:
        status = row[f"{rules.id}_status"]
        if is_water_only and status == "incomplete":
            return ClassCell("", "", status, ())
        name = row[f"{rules.id}_name"] if "name" in list(rules.outputs)[1:] else ""
        notes, rests = tuple(self._notes(rules, row)), bool(shared_cell(rules, row, "rests_on"))
        return ClassCell(in_brief(rules, row), str(name or ""), status, notes, rests)

    def _notes(self, rules: RuleSet, row: Mapping[str, Any]) -> Iterator[str]:
        if row[f"{rules.id}_status"] == "incomplete":
            needs = split(row[f"{rules.id}_needs"])
            tests = dict.fromkeys(tests_for(needs, rules, self.run.classifier.vocabulary).values())
            yield f"Incomplete: needs {english_list(tests)}." if tests else "Incomplete."
        for basis in split(shared_cell(rules, row, "rests_on")):
            yield f"Rests on {basis}."
        if near := split(row.get(f"{rules.id}_borderline")):
            yield f"Borderline: a repeated test could give {english_list(near, 'or')}."
        if (check := row.get(f"{rules.id}_check")) not in (None, "agrees"):
            yield f"{capital(check)}, against the laboratory's own label."


class Footnotes:
    """Numbers each different note, in the order in which they are met."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}

    def marks(self, notes: tuple[str, ...] | list[str]) -> str:
        numbers = {self.numbers.setdefault(note, len(self.numbers) + 1) for note in notes}
        return ",".join(map(str, sorted(numbers)))
