"""The samples that need a reviewer's attention, grouped by why."""

from collections import defaultdict
from dataclasses import dataclass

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


@dataclass(frozen=True)
class Concern:
    kind: str
    text: str
    rows: list[int]


def concerns(run: Run, most: int) -> list[Concern]:
    classifier = run.classifier
    found: dict[tuple[str, str], dict[int, None]] = defaultdict(dict)
    labels = {
        rules.id: classifier.review.labels(rules.id, run.table)
        for rules in classifier.sets
        if classifier.review and f"{rules.id}_check" in run.results.columns
    }
    untested = only_water_content(run.table.slice(0, most), classifier.vocabulary)
    for row, cells in enumerate(run.results.head(most).iter_rows(named=True)):
        said = [("warning", capital(text)) for text in sentences(cells["warnings"])]
        if errors := cells["errors"]:
            said.append(("invalid", capital(errors.removeprefix(f"{run.name_of(row)}, ")) + "."))
        for rules in classifier.sets:
            own = {
                name: cells.get(f"{rules.id}_{name}")
                for name in ("status", "needs", "borderline", "check", "check_rule", "possible")
            }
            ours = cells[f"{rules.id}_{rules.first_output}"] or english_list(
                split(own["possible"]), "or"
            )
            if own["status"] == "incomplete" and not untested[row]:
                tests = tests_for(split(own["needs"]), rules, classifier.vocabulary).values()
                said += [("incomplete", test) for test in tests or ["no test would decide it"]]
            for basis in split(shared_cell(rules, cells, "rests_on")):
                said.append(("rests_on", capital(basis)))
            if own["borderline"]:
                said.append(
                    (
                        "borderline",
                        f"{rules.id}: {ours}, but could be "
                        f"{english_list(split(own['borderline']), 'or')}",
                    )
                )
            if own["check"] in ("differs", "borderline", "unreadable"):
                rule = f", by {own['check_rule']}" if own["check_rule"] else ""
                said.append(
                    (
                        "label",
                        f"{capital(own['check'])}: labelled {labels[rules.id][row]}, and "
                        f"{rules.id} gives {ours}{rule}",
                    )
                )
        for concern in said:
            found[concern][row] = None
    alike: dict[tuple[str, str, tuple[int, ...]], list[str]] = defaultdict(list)
    for (kind, text), rows in found.items():
        # Tests that the very same samples lack are one order.
        alike[kind, "" if kind == "incomplete" else text, tuple(rows)].append(text)
    listed = [
        Concern(kind, capital(english_list(t)) if kind == "incomplete" else t[0], list(rows))
        for (kind, _, rows), t in alike.items()
    ]
    return sorted(
        listed,
        key=lambda c: (list(TITLES).index(c.kind), not c.text.startswith("Differs"), -len(c.rows)),
    )
