"""One sample's trace under one rule set, in words. Text, JSON and pages all show this."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from soilrules.audit.nearest import nearest
from soilrules.formats.text import as_text
from soilrules.intake.headers import FROM_READINGS, IDENTITY
from soilrules.rulebook.lineage import lineage
from soilrules.run.block import Verdicts
from soilrules.run.messages import bare_names, messages, sentences, split
from soilrules.run.recorded import RecordedRows
from soilrules.soil.fractions import FRACTIONS
from soilrules.views.open_answers import tests_for
from soilrules.views.phrases import Voice
from soilrules.views.reasoning import Note, reasonings
from soilrules.views.recorded_reasons import recorded_decisions
from soilrules.views.why_not import why_not
from soilrules.wording import plain

Explanation = dict[str, Any]


class Explainer:
    """Explains any row of a block under one rule set."""

    def __init__(self, verdicts: Verdicts, with_nearest: bool = True) -> None:
        self.verdicts = verdicts
        self.evaluation, self.table = verdicts.evaluation, verdicts.table
        self.rules, self.vocabulary = self.evaluation.rules, self.evaluation.samples.vocabulary
        self.columns = {name: column.to_list() for name, column in verdicts.columns().items()}
        self.said = {
            level: messages(verdicts.findings, self.table, level).to_list()
            for level in ("error", "warning", "note")
        }
        self.reasonings, self._standing = reasonings(verdicts), lineage(self.rules).standing()
        self.nearest = nearest(self.evaluation) if with_nearest else [None] * self.evaluation.count
        self.names = bare_names(self.table).to_list()
        self.depth_unit = self.table.depth_unit(self.vocabulary)
        self.groups = self.vocabulary.groups_read(self.rules.measured)
        self.cells = {
            header: as_text(self.table.frame[header]).to_list()
            for header, meaning in self.table.meanings.items()
            if self._is_shown(meaning.input)
        }

    def _is_shown(self, name: str) -> bool:
        if name in IDENTITY:
            return name == "depth" and bool(self.depth_unit)
        return name == "description" or self.vocabulary.group(name) in self.groups

    def explain(self, row: int, instead: str | None = None) -> Explanation:
        """`instead` is a class that the sample did not get, and is to be told why."""
        explanation = self.without_measurements(row)
        explanation["measurements"] = list(self._measurements(row))
        if instead and self._has_reasons(explanation):
            reasons = why_not(Voice(self.evaluation, row), instead)
            explanation["why_not"] = {"class": instead, "reasons": reasons}
        return explanation

    def without_measurements(self, row: int) -> Explanation:
        """For a view that shows the sample's cells elsewhere."""
        explanation = self._answer(row)
        if self.verdicts.recorded:
            explanation |= self._from_record(self.verdicts.recorded, row, explanation["trace"])
        if self._has_reasons(explanation):
            explanation |= self._reasons(row)
        return explanation

    @staticmethod
    def _has_reasons(explanation: Explanation) -> bool:
        return explanation["status"] != "invalid" and not explanation.get("as_recorded")

    def _answer(self, row: int) -> Explanation:
        """With every key in its place, though some are still empty."""
        rules, spec = self.rules, self.rules.spec
        cells = {name: column[row] for name, column in self.columns.items()}
        outputs = {name: cells[name] for name in rules.outputs}
        return {
            "sample": self.names[row] if self.table.source else "",
            "system": rules.id,
            "title": spec.title,
            "version": spec.version,
            "source": spec.source,
            "sha256": rules.sha256,
            "standing": self._standing,
            "status": cells["status"],
            "class": rules.shown(outputs),
            "outputs": outputs,
            "measurements": [],
            "readings": list(self._readings(row)),
            "facts": [],
            "decisions": [],
            "notes": [],
            "warnings": sentences(self.said["warning"][row]),
            "errors": sentences(self.said["error"][row]),
            "possible": split(cells["possible"]),
            "needs": self._needs(split(cells["needs"])),
            "known": "" if "known" in outputs else cells["known"] or "",
            "rests_on": [] if "rests_on" in outputs else split(cells["rests_on"]),
            "trace": split(cells["trace"]),
            "nearest": self.nearest[row] if cells["status"] == "classified" else None,
        }

    def _needs(self, inputs: list[str]) -> list[dict[str, str]]:
        tests = tests_for(inputs, self.rules, self.vocabulary) if inputs else {}
        return [{"input": name, "test": test} for name, test in tests.items()]

    def _reasons(self, row: int) -> Explanation:
        reasoning = self.reasonings[row]
        noted = [("note", text) for text in sentences(self.said["note"][row])]
        notes = dict.fromkeys([*reasoning.notes, *noted, *self._standing_notes])
        return {
            "facts": reasoning.facts,
            "decisions": reasoning.steps,
            "notes": [{"kind": k, "text": text, "system": self.rules.id} for k, text in notes],
        }

    def _from_record(self, recorded: RecordedRows, row: int, trace: list[str]) -> Explanation:
        """This release's reasons stand for the record's only where both took the same way."""
        rules, ours, theirs = self.rules, self.verdicts.evaluated, self.columns
        departure = recorded.departures[rules.id][row]
        told: Explanation = {"record": [departure] if departure else []}
        if all(
            ours[name][row] == theirs[name][row] for name in (*rules.outputs, "status", "trace")
        ):
            return told
        return told | {
            "as_recorded": True,
            "decisions": recorded_decisions(rules, trace),
            "readings": [],
            "nearest": None,
            "warnings": sentences(recorded.results["warnings"][row]),
            "errors": sentences(recorded.results["errors"][row]),
        }

    def _readings(self, row: int) -> Iterator[str]:
        for working in self.table.workings_of(row):
            if working.summary and working.group in self.groups:
                yield "\n".join([f"{working.summary}:", *working.lines])

    def _measurements(self, row: int) -> Iterator[dict[str, str]]:
        for header, column in self.cells.items():
            lent = self.table.paired.lent(header, row) if self.table.paired else None
            cell, lender = lent or (column[row], "")
            if cell and cell.strip():
                name, label, unit = self._described[header]
                if FROM_READINGS in header:
                    cell = re.sub(r"\d+\.\d{5,}", lambda n: f"{float(n[0]):.5g}", cell)
                if lender:
                    label = f"{label}, borrowed from {lender}"
                yield {
                    "input": name,
                    "label": label,
                    "value": cell.strip(),
                    "unit": unit,
                    "column": header,
                }

    @cached_property
    def _described(self) -> dict[str, tuple[str, str, str]]:
        """Each column's input, label and unit."""
        found = {}
        for header in self.cells:
            meaning = self.table.meanings[header]
            spec = self.rules.scope.inputs.get(meaning.input)
            label, unit = (spec.label or meaning.input, spec.unit) if spec else ("", "%")
            if meaning.size:
                sense = {"": "Passing", "retained": "Retained on"}.get(
                    meaning.sense, "Coarser than"
                )
                label = f"{sense} {plain(meaning.size)} mm"
            if meaning.input == "depth":
                unit = self.depth_unit
            elif meaning.factor != 1:
                unit = f"× {meaning.factor:g} {unit}"
            found[header] = meaning.input, label, unit
        return found

    @cached_property
    def _standing_notes(self) -> list[Note]:
        """Those that every sample has."""
        notes = []
        fractions = set(self.table.headers(*FRACTIONS)) & set(self.cells)
        if self.table.scale != self.vocabulary.default_scale and fractions:
            scale = self.vocabulary.scales[self.table.scale].title
            notes.append(("assumption", f"Named fractions are read on the {scale} scale."))
        return notes + [
            ("interpretation", " ".join(t.split())) for t in self.rules.spec.interpretations
        ]
