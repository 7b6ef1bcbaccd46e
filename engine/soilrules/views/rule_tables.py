"""A rule set laid out for a person to hold against the standard."""

from collections.abc import Iterator
from dataclasses import dataclass

from soilrules.errors import plain
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import Rule, RuleSet
from soilrules.views.phrases import formula


@dataclass(frozen=True)
class Sheet:
    title: str
    note: str
    headers: list[str]
    rows: list[list[str]]


def preamble(rules: RuleSet) -> Iterator[str]:
    spec = rules.spec
    yield f"{spec.title or rules.id} ({rules.id}{f', version {spec.version}' * bool(spec.version)})"
    basis = spec.basis.finer_than if spec.basis else None
    details = {
        "": spec.description,
        "Source: ": spec.source,
        "Confidence: ": spec.confidence,
        "Extends: ": spec.extends,
        "Basis: ": f"the material finer than {plain(basis)} mm" if basis else "",
        "Outputs: ": ", ".join(spec.outputs),
        "SHA-256: ": rules.sha256,
    }
    yield from (label + " ".join(text.split()) for label, text in details.items() if text)
    yield from (f"Interpretation: {' '.join(text.split())}" for text in spec.interpretations)


def sheets(rules: RuleSet) -> list[Sheet]:
    spec = rules.spec
    named = {op: [n for n in rules.nodes if n.op == op] for op in ("fact", "text")}
    parameters = [[n, f"{plain(p.value)} {p.unit}", p.clause] for n, p in spec.parameters.items()]
    inputs = [[name, ", ".join(i.words) or i.unit or i.kind] for name, i in spec.inputs.items()]
    checks = [[c.spec.id, formula(rules, c.when), c.spec.warn.strip()] for c in rules.checks]
    every = [
        Sheet("Inputs of its own", "", ["name", "values"], inputs),
        Sheet("Parameters", "", ["name", "value", "clause"], parameters),
        Sheet("Facts", "", ["fact", "formula"], _definitions(rules, named["fact"])),
        *(
            Sheet(
                f"{table.name}: {table.spec.question}".removesuffix(": "),
                "The first rule that fits counts." if table.first else "",
                ["rule", "when", "then", "because"],
                [_row(rules, rule) for rule in table.rules],
            )
            for table in rules.tables
        ),
        Sheet("Texts", "", ["text", "made of"], _definitions(rules, named["text"])),
        Sheet("Warnings", "", ["check", "when", "warning"], checks),
    ]
    return [sheet for sheet in every if sheet.rows]


def _definitions(rules: RuleSet, nodes: list[Node]) -> list[list[str]]:
    return [[rules.describe(node)[0], formula(rules, node.args[0])] for node in nodes]


def _row(rules: RuleSet, rule: Rule) -> list[str]:
    results = {name: formula(rules, node) for name, node in rule.then.items()}
    then = [f"{name}: {text}" if len(results) > 1 else text for name, text in results.items()]
    marks = [mark for mark in ("interpretation", "assumption") if getattr(rule.spec, mark)]
    cited = "; ".join(filter(None, [rule.clause, *marks]))
    because = " ".join(rule.spec.because.split()) + f" [{cited}]" * bool(cited)
    return [rule.spec.id, formula(rules, rule.when), "\n".join(then), because.strip()]
