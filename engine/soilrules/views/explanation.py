"""One sample's trace under one rule set, in words. Text, JSON and pages all show this."""

import re
from collections.abc import Iterator
from typing import Any

from soilrules.audit.nearest import nearest
from soilrules.evaluate.outcomes import Outcome
from soilrules.formats.text import as_text
from soilrules.intake.headers import FROM_READINGS, IDENTITY
from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import Table
from soilrules.run.block import Verdicts
from soilrules.run.messages import messages, sample_names, sentences, split
from soilrules.run.recorded import RecordedRows
from soilrules.soil.fractions import FRACTIONS
from soilrules.views.open_answers import tests_for
from soilrules.views.phrases import Voice, capital
from soilrules.views.provenance import computed_facts, curve_notes, used_nodes
from soilrules.views.recorded_reasons import recorded_decisions
from soilrules.views.steps import read_by, specification_step, table_step, used_steps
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
        self.relevant = verdicts.relevant
        self.nearest = nearest(self.evaluation) if with_nearest else [None] * self.evaluation.count
        self.names = sample_names(self.table).to_list()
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

    def explain(
        self, row: int, instead: str | None = None, voice: Voice | None = None
    ) -> Explanation:
        rules, spec = self.rules, self.rules.spec
        cells = {name: column[row] for name, column in self.columns.items()}
        outputs = {name: cells[name] for name in rules.outputs}
        explanation = {
            "sample": self.names[row].removeprefix("sample ") if self.table.source else "",
            "system": rules.id,
            "title": spec.title,
            "version": spec.version,
            "source": spec.source,
            "sha256": rules.sha256,
            "standing": lineage(rules).standing(),
            "status": cells["status"],
            "class": rules.shown(outputs),
            "outputs": outputs,
            "measurements": list(self._measurements(row)),
            "readings": list(self._readings(row)),
            "facts": [],
            "decisions": [],
            "notes": [],
            "warnings": sentences(self.said["warning"][row]),
            "errors": sentences(self.said["error"][row]),
            "possible": split(cells["possible"]),
            "needs": [
                {"input": name, "test": test}
                for name, test in tests_for(split(cells["needs"]), rules, self.vocabulary).items()
            ],
            "known": "" if "known" in outputs else cells["known"] or "",
            "rests_on": [] if "rests_on" in outputs else split(cells["rests_on"]),
            "trace": split(cells["trace"]),
            "nearest": self.nearest[row] if cells["status"] == "classified" else None,
        }
        if self.verdicts.recorded:
            explanation |= self._from_record(self.verdicts.recorded, row, split(cells["trace"]))
        if cells["status"] == "invalid" or explanation.get("as_recorded"):
            return explanation
        voice = voice or Voice(self.evaluation, row)
        steps = [
            (table, self.evaluation.decisions[table.name].at(row))
            for table in rules.tables
            if self.relevant[table.name][row]
        ]
        told = [table_step(voice, *step) for step in steps]
        aloud = [step for step, words in zip(steps, told, strict=True) if not words["silent"]]
        explanation["facts"] = list(computed_facts(voice, _nodes_read(voice, aloud)))
        explanation["decisions"] = [
            *used_steps(voice),
            *told,
            *(specification_step(voice, each) for each in rules.specifications),
        ]
        notes = [*self._assumed(voice, steps), *curve_notes(voice, _nodes_read(voice, steps))]
        notes += [("note", text) for text in sentences(self.said["note"][row])]
        notes += [("interpretation", " ".join(text.split())) for text in spec.interpretations]
        explanation["notes"] = [
            {"kind": kind, "text": text, "system": rules.id} for kind, text in dict.fromkeys(notes)
        ]
        if instead:
            explanation["why_not"] = {"class": instead, "reasons": why_not(voice, instead)}
        return explanation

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
            meaning, cell = self.table.meanings[header], column[row]
            lent = self.table.paired.lent(header, row) if self.table.paired else None
            cell, lender = lent or (cell, "")
            if cell and cell.strip():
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
                if FROM_READINGS in header:
                    cell = re.sub(r"\d+\.\d{5,}", lambda n: f"{float(n[0]):.5g}", cell)
                if lender:
                    label = f"{label}, borrowed from {lender}"
                typed = {"value": cell.strip(), "unit": unit, "column": header}
                yield {"input": meaning.input, "label": label, **typed}

    def _assumed(
        self, voice: Voice, steps: list[tuple[Table, Outcome]]
    ) -> Iterator[tuple[str, str]]:
        for table, outcome in steps:
            if outcome.fired >= 0:
                rule = table.rules[outcome.fired]
                for kind in ("assumption", "interpretation"):
                    if getattr(rule.spec, kind):
                        yield (
                            kind,
                            rule.spec.because or f"{table_step(voice, table, outcome)['says']}.",
                        )
        for node in self.rules.measured:
            spec = self.rules.scope.inputs[node.value] if node.op == "input" else None
            if spec and spec.default and not self.evaluation.given_at(node, voice.row):
                label = self.rules.describe(node)[0]
                yield (
                    "assumption",
                    f"{capital(label)} is not stated, and is taken as '{spec.default}'.",
                )
        fractions = set(self.table.headers(*FRACTIONS)) & set(self.cells)
        if self.table.scale != self.vocabulary.default_scale and fractions:
            scale = self.vocabulary.scales[self.table.scale].title
            yield "assumption", f"Named fractions are read on the {scale} scale."


def _nodes_read(voice: Voice, steps: list[tuple[Table, Outcome]]) -> list[Node]:
    roots = [node for step in steps for node in read_by(voice, *step)]
    return used_nodes(voice, [*roots, *voice.rules.outputs.values()])
