"""The samples that need a reviewer's attention, grouped by why."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.run.messages import sentences, split
from soilrules.run.run import Run
from soilrules.views.open_answers import only_water_content, shared_cell, tests_for
from soilrules.views.phrases import capital
from soilrules.wording import english_list

TITLES = {
    "invalid": "Invalid",
    "warning": "Warnings",
    "incomplete": "Incomplete: tests to order",
    "rests_on": "Resting on more than their own tests",
    "borderline": "Borderline",
    "label": "Disagreements with the laboratory's labels",
}

Cells = dict[str, Any]
"""One sample's results, by column."""
Said = tuple[str, str]
"""A kind of concern, and its text."""


@dataclass(frozen=True)
class Concern:
    kind: str
    text: str
    rows: list[int]


def concerns(run: Run, most: int) -> list[Concern]:
    classifier = run.classifier
    labels = {
        rules.id: classifier.review.labels(rules.id, run.table)
        for rules in classifier.sets
        if classifier.review and f"{rules.id}_check" in run.results.columns
    }
    untested = only_water_content(run.table.slice(0, most), classifier.vocabulary)
    found: dict[Said, list[int]] = defaultdict(list)
    for row, cells in enumerate(run.results.head(most).iter_rows(named=True)):
        said = list(_faults(run, row, cells))
        for rules in classifier.sets:
            if not untested[row]:
                said += _tests_to_order(rules, cells, classifier.vocabulary)
            said += _reservations(rules, cells)
            if rules.id in labels:
                said += _disagreement(rules, cells, labels[rules.id][row])
        for concern in dict.fromkeys(said):
            found[concern].append(row)
    return sorted(_grouped(found), key=_urgency)


def _faults(run: Run, row: int, cells: Cells) -> Iterator[Said]:
    for text in sentences(cells["warnings"]):
        yield "warning", capital(text)
    if errors := cells["errors"]:
        yield "invalid", capital(errors.removeprefix(f"{run.name_of(row)}, ")) + "."


def _tests_to_order(rules: RuleSet, cells: Cells, vocabulary: Vocabulary) -> Iterator[Said]:
    if cells[f"{rules.id}_status"] == "incomplete":
        tests = tests_for(split(cells[f"{rules.id}_needs"]), rules, vocabulary).values()
        for test in tests or ["no test would decide it"]:
            yield "incomplete", test


def _reservations(rules: RuleSet, cells: Cells) -> Iterator[Said]:
    for basis in split(shared_cell(rules, cells, "rests_on")):
        yield "rests_on", capital(basis)
    if borderline := cells.get(f"{rules.id}_borderline"):
        others = english_list(split(borderline), "or")
        yield "borderline", f"{rules.id}: {_our_class(rules, cells)}, but could be {others}"


def _disagreement(rules: RuleSet, cells: Cells, label: str) -> Iterator[Said]:
    check = cells[f"{rules.id}_check"]
    if check in ("differs", "borderline", "unreadable"):
        ours = _our_class(rules, cells)
        text = f"{capital(check)}: labelled {label}, and {rules.id} gives {ours}"
        if rule := cells.get(f"{rules.id}_check_rule"):
            text += f", by {rule}"
        yield "label", text


def _our_class(rules: RuleSet, cells: Cells) -> str:
    decided = cells[f"{rules.id}_{rules.first_output}"]
    return decided or english_list(split(cells[f"{rules.id}_possible"]), "or")


def _grouped(found: dict[Said, list[int]]) -> Iterator[Concern]:
    """Tests that the very same samples lack are one order."""
    orders: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for (kind, text), rows in found.items():
        if kind == "incomplete":
            orders[tuple(rows)].append(text)
        else:
            yield Concern(kind, text, rows)
    for lacking, tests in orders.items():
        yield Concern("incomplete", capital(english_list(tests)), list(lacking))


def _urgency(concern: Concern) -> tuple[int, bool, int]:
    differs = concern.text.startswith("Differs")
    return list(TITLES).index(concern.kind), not differs, -len(concern.rows)
