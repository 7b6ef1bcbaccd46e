"""One sample's trace under one rule set, in words. Text, JSON and pages all show this."""

import re
from collections.abc import Iterator
from typing import Any

from soilrules.audit.margins import nearest
from soilrules.evaluate.outcomes import Outcome
from soilrules.evaluate.trace import relevant_tables
from soilrules.formats.text import as_text
from soilrules.intake.headers import FROM_READINGS, IDENTITY
from soilrules.rulebook.amendments import Amendment, Change
from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.nodes import Node, tests
from soilrules.rulebook.ruleset import Table
from soilrules.rulebook.specifications import Specification
from soilrules.rulebook.templates import filled_in
from soilrules.run.block import Verdicts
from soilrules.run.messages import messages, sample_names, sentences, split
from soilrules.run.recorded import RecordedRows
from soilrules.run.run import Run
from soilrules.soil.fractions import FRACTIONS
from soilrules.views.credit import credit
from soilrules.views.open_answers import tests_for
from soilrules.views.phrases import Voice, capital, formula, joined
from soilrules.views.provenance import computed_facts, curve_notes, used_nodes
from soilrules.views.recorded_reasons import recorded_decisions
from soilrules.views.why_not import why_not
from soilrules.wording import english_list, plain

Explanation = dict[str, Any]


class Explainer:
    """Explains any row of a block under one rule set."""

    def __init__(self, verdicts: Verdicts) -> None:
        self.verdicts = verdicts
        self.evaluation, self.table = verdicts.evaluation, verdicts.table
        self.rules, self.vocabulary = self.evaluation.rules, self.evaluation.samples.vocabulary
        self.columns = {name: column.to_list() for name, column in verdicts.columns().items()}
        self.said = {
            level: messages(verdicts.findings, self.table, level).to_list()
            for level in ("error", "warning", "note")
        }
        self.relevant = verdicts.relevant
        self.nearest = nearest(self.evaluation)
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
        roots = [n for table, outcome in steps for n in _seen(voice, table, outcome)]
        nodes = used_nodes(voice, [*roots, *rules.outputs.values()])
        explanation["facts"] = list(computed_facts(voice, nodes))
        explanation["decisions"] = [
            *_used_decisions(voice),
            *(_decision(voice, *step) for step in steps),
            *(_conformity(voice, each) for each in rules.specifications),
        ]
        notes = [*self._assumed(voice, steps), *curve_notes(voice, nodes)]
        notes += [("note", text) for text in sentences(self.said["note"][row])]
        notes += [("interpretation", " ".join(text.split())) for text in spec.interpretations]
        explanation["notes"] = [{"kind": kind, "text": text} for kind, text in notes]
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
                        yield kind, f"{rule.spec.because} ({rule.name})".strip()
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


def explain_rows(run: Run, most: int) -> Iterator[Explanation]:
    """The first samples of a run, each under every rule set."""
    if count := min(run.results.height, most):
        explainers = list(map(Explainer, run.block(0, count).verdicts.values()))
        for row in range(count):
            yield from (explainer.explain(row) for explainer in explainers)


def _passed_over(voice: Voice, table: Table, outcome: Outcome) -> list[int]:
    """Earlier rules that were meant for this kind of soil, and failed on a number."""
    if not (tried := range(max(outcome.rules, default=0)) if table.first else ()):
        return []
    told = {r for index in outcome.rules for r in voice.reasons(table.rules[index].when)}
    return [
        index
        for index in tried
        if voice.holds(when := table.rules[index].when) is False and when.op != "fact"
        if all(test.op != "in" for test in voice.deciding(when))
        if not told.issuperset(voice.reasons(when))
    ]


def _seen(voice: Voice, table: Table, outcome: Outcome) -> Iterator[Node]:
    for index in (*_passed_over(voice, table, outcome), *outcome.rules):
        yield from voice.deciding(table.rules[index].when)
    for index in outcome.rules:
        yield from table.rules[index].then.values()


def _decision(voice: Voice, table: Table, outcome: Outcome) -> dict[str, Any]:
    rules = [table.rules[index] for index in outcome.rules]
    results = table.results
    values = {name: voice.value(node) for name, node in results.items()}
    for name, node in results.items():
        if node.kind == "number" and all(rule.then[name].op == "none" for rule in rules):
            values[name] = "none"
    listed = ", ".join(f"{n.replace('_', ' ')} is '{v}'" for n, v in values.items() if v)
    says = filled_in(table.spec.says, values) if table.spec.says and any(values.values()) else ""
    decision = {
        "table": table.name,
        "question": table.spec.question or capital(table.name.replace("_", " ")),
        "rule": None,
        "candidates": [rule.name for rule in rules],
        "results": values,
        "passed_over": [
            {"rule": (rule := table.rules[index]).name, "saw": joined(voice.reasons(rule.when))}
            for index in _passed_over(voice, table, outcome)
        ],
    }
    if outcome.fired < 0:
        conditions = [rule.when for rule in rules]
        open_tests = [t for t in tests(conditions) if voice.holds(t) is None and t.op != "in"]
        waiting = [t for t in open_tests if not outcome.waits_on.isdisjoint(t.args)]
        asked = dict.fromkeys(_question(voice, test) for test in waiting)
        saw = f"it turns on {english_list(asked)}" if asked else "it turns on an open answer above"
        says = f"Open, between {english_list(rule.spec.id for rule in rules)}"
        descent = lineage(voice.rules)
        marks = (text for rule in rules for text in credit(descent, rule).amended)
        decision["amended"] = list(dict.fromkeys(marks))
        return decision | (
            {"says": says, "saw": saw} if rules else {"says": "No rule applies", "saw": ""}
        )
    rule = rules[0]
    worked = [
        f"{formula(voice.rules, node)} = {voice.working(node)}"
        for node in rule.then.values()
        if node.kind == "number" and not node.constant and node.args
    ]
    saw = joined([*voice.reasons(rule.when), *worked]) if voice.holds(rule.when) else ""
    credited = credit(lineage(voice.rules), rule, _amended_above(voice, table, outcome.fired))
    return decision | {
        "rule": rule.name,
        "says": says or capital(listed) or "Nothing to add",
        "saw": saw or ("no rule above fits" if len(table.rules) > 1 else ""),
        "because": credited.because,
        "clause": credited.clause,
        "amended": credited.amended,
        "interpretation": rule.spec.interpretation,
        "assumption": rule.spec.assumption,
    }


def _plain_step(name: str, question: str, says: str, saw: str) -> dict[str, Any]:
    """A step that no rule of a table took."""
    return {
        "table": name,
        "question": question,
        "rule": None,
        "candidates": [],
        "results": {},
        "passed_over": [],
        "amended": [],
        "says": says,
        "saw": saw,
    }


def _used_decisions(voice: Voice) -> Iterator[dict[str, Any]]:
    for used, evaluation in voice.evaluation.used.items():
        theirs = Voice(evaluation, voice.row)
        read = [n for n in voice.rules.nodes if n.op == "used"]
        says = [
            f"{voice.rules.describe(node)[0]} is {voice.value(node) or 'empty'}"
            for node in read
            if voice.rules.used_outputs[node.value][0] is used
        ]
        steps = (
            _decision(theirs, table, evaluation.decisions[table.name].at(voice.row))
            for table in used.tables
            if relevant_tables(evaluation)[table.name][voice.row]
        )
        saw = "; ".join(step["saw"] for step in steps if step["rule"] and step["saw"])
        question = f"What does {used.spec.title or used.id} give?"
        yield _plain_step(used.id, question, capital(english_list(says)), saw)


def _conformity(voice: Voice, specification: Specification) -> dict[str, Any]:
    says = {True: "Yes", False: "No", None: "Open"}[voice.holds(specification.holds)]
    clause = f" ({specification.spec.clause})" if specification.spec.clause else ""
    question = f"Does it meet {specification.title}{clause}?"
    return _plain_step(
        specification.name, question, says, joined(voice.reasons(specification.holds))
    )


def _amended_above(voice: Voice, table: Table, fired: int) -> list[Amendment]:
    """The amendments by which a sample got past the earlier rules of a table."""
    descent = lineage(voice.rules)
    if not descent.amendments:
        return []
    found = descent.of_table(table)
    for rule in table.rules[:fired] if table.first else ():
        own = descent.of("rule", rule.name)
        if own and own.change is Change.CHANGED:
            found.append(own)
        found += descent.read_by([rule.when] if own else _failing_parts(voice, rule.when))
    return found


def _failing_parts(voice: Voice, condition: Node) -> list[Node]:
    parts = condition.args if condition.op == "and" else (condition,)
    return [part for part in parts if voice.holds(part) is False]


def _question(voice: Voice, test: Node) -> str:
    return voice.operand(test.args[test.args[0].constant])
