"""A rule set as the workbench's tables show it, with what a variant changed and why."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from soilrules.rulebook import schema
from soilrules.rulebook.amendments import Amendment, Change, amendments, shown
from soilrules.rulebook.document import Section
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.specifications import Specification
from soilrules.rulebook.variant_text import result_text
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.views.charts import style
from soilrules.views.charts.backdrops import plasticity_chart, texture_triangle
from soilrules.views.charts.zones import texture_sizes
from soilrules.wording import plain

Shown = dict[str, Any]
_GROUNDS = ("because", "clause")
_LL_MAX = 100


class StandardSheet:
    def __init__(self, standard: RuleSet, rules: RuleSet, written: Section) -> None:
        """`written` is the variant's own file, which alone says why a rule was removed."""
        self.standard, self.rules, self.written = standard, rules, written
        self.amendments = {(a.kind, a.name): a for a in amendments(standard, rules)}

    def shown(self) -> Shown:
        spec = self.rules.spec
        return {
            "name": spec.id,
            "title": spec.title or spec.id,
            "base": self.standard.id,
            "parameters": [self._parameter(name, p) for name, p in spec.parameters.items()],
            "facts": [
                {"name": name, "formula": _one_line(fact.formula), "label": fact.label}
                | self._standing("fact", name, fact)
                for name, fact in spec.facts.items()
            ],
            "tables": [self._table(name, table) for name, table in spec.tables.items()],
            "envelopes": [self._envelope(each) for each in self.rules.specifications],
            "amendments": [self._amendment(each) for each in self.amendments.values()],
            "charts": list(_charts(self.rules)),
        }

    def _standing(self, kind: str, name: str, entry: Any) -> Shown:
        """`because` and `clause` are the change's own, and `standing` those that now apply."""
        amendment = self.amendments.get((kind, name))
        return {
            "change": amendment.change if amendment else "",
            "standing": {key: _one_line(getattr(entry, key)) for key in _GROUNDS},
            **(self._grounds(amendment) if amendment else dict.fromkeys(_GROUNDS, "")),
        }

    def _grounds(self, amendment: Amendment) -> Shown:
        if amendment.kind != "rule":
            return {key: amendment.own(key) for key in _GROUNDS}
        table, _, name = amendment.name.partition(".")
        written = (self.written.get("tables") or {}).get(table) or {}
        rule: Shown = next((r for r in written.get("rules") or [] if r["id"] == name), {})
        return {key: _one_line(rule.get(key, "")) for key in _GROUNDS}

    def _parameter(self, name: str, parameter: schema.Parameter) -> Shown:
        was = self.standard.spec.parameters.get(name)
        return {
            "name": name,
            "label": parameter.label,
            "unit": parameter.unit,
            "value": plain(parameter.value),
            "was": plain(was.value) if was else "",
        } | self._standing("parameter", name, parameter)

    def _table(self, name: str, table: schema.Table) -> Shown:
        was, kept = self.standard.spec.tables.get(name), {rule.id for rule in table.rules}
        removed = [rule for rule in was.rules if rule.id not in kept] if was else []
        rules = [
            {
                "id": rule.id,
                "when": _one_line(rule.when),
                "then": {key: result_text(result) for key, result in rule.then.items()},
                "exception": rule.exception,
            }
            | self._standing("rule", f"{name}.{rule.id}", rule)
            for rule in (*table.rules, *removed)
        ]
        return {
            "name": name,
            "question": table.question,
            "clause": table.clause,
            "first": table.hit == "first",
            "partial": table.partial,
            "results": list(table.rules[0].then),
            "rules": rules,
        }

    def _envelope(self, specification: Specification) -> Shown:
        bands = specification.envelope
        return {
            "name": specification.name,
            "title": specification.title,
            "sieves": [[plain(n) for n in (b.size, b.least, b.most)] for b in bands],
            "require": specification.spec.require,
        } | self._standing("specification", specification.name, specification.spec)

    def _amendment(self, amendment: Amendment) -> Shown:
        edits = tuple(edit for edit in amendment.edits if edit.key not in (*_GROUNDS, "id"))
        if amendment.change is Change.CHANGED:
            lines = Amendment(amendment.kind, amendment.name, amendment.change, edits).lines()
            details = [line.removeprefix(f"{amendment.subject}: ") for line in lines]
        else:
            details = [f"{e.key} {shown(e.was if e.now is None else e.now)}" for e in edits]
        head = {"subject": amendment.subject, "change": amendment.change, "details": details}
        return head | self._grounds(amendment)


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _charts(rules: RuleSet) -> Iterator[Shown]:
    vocabulary, no_samples = shipped_vocabulary(), np.empty((0, 2))
    if rules.specifications:
        yield _envelope_chart(rules.specifications)
    if sizes := texture_sizes(rules):
        yield texture_triangle(rules, vocabulary, sizes, no_samples)
    elif chart := plasticity_chart(rules, vocabulary, _LL_MAX, no_samples):
        yield chart


def _envelope_chart(specifications: tuple[Specification, ...]) -> Shown:
    traces = []
    for specification in specifications:
        bands = sorted(specification.envelope, key=lambda band: band.size)
        outline = [(b.size, b.least) for b in bands] + [(b.size, b.most) for b in reversed(bands)]
        traces.append(
            {
                "x": [size for size, _ in outline],
                "y": [percent for _, percent in outline],
                "name": style.text(specification.title),
                "mode": "lines+markers",
                "fill": "toself",
            }
        )
    layout = style.layout(
        "Grading envelopes",
        xaxis=style.axis("Size (mm)", type="log", dtick=1),
        yaxis=style.axis("Passing (%)", range=[-2, 102]),
        showlegend=True,
    )
    return {"data": traces, "layout": layout}
