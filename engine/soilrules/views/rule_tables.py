"""A rule set laid out for a person to hold against the standard."""

from collections.abc import Iterator
from dataclasses import dataclass

from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import Rule, RuleSet
from soilrules.views.credit import credit, mark
from soilrules.views.phrases import formula
from soilrules.wording import plain


@dataclass(frozen=True)
class RuleListing:
    title: str
    note: str
    headers: list[str]
    rows: list[list[str]]


def preamble(rules: RuleSet) -> Iterator[str]:
    spec = rules.spec
    edition = f"{rules.id}, version {spec.version}" if spec.version else rules.id
    yield f"{spec.title or rules.id} ({edition})"
    basis = spec.basis.finer_than if spec.basis else None
    details = {
        "": spec.description,
        "Standing: ": lineage(rules).standing(),
        "Source: ": spec.source,
        "Confidence: ": spec.confidence,
        "Extends: ": spec.extends,
        "Basis: ": f"the material finer than {plain(basis)} mm" if basis else "",
        "Outputs: ": ", ".join(rules.outputs),
        "SHA-256: ": rules.sha256,
    }
    yield from (label + " ".join(text.split()) for label, text in details.items() if text)
    yield from (f"Interpretation: {' '.join(text.split())}" for text in spec.interpretations)


def listings(rules: RuleSet) -> list[RuleListing]:
    spec = rules.spec
    named = {op: [n for n in rules.nodes if n.op == op] for op in ("fact", "text")}
    facts = [node for node in named["fact"] if node.value in spec.facts]
    parameters = [
        [name, f"{plain(p.value)} {p.unit}", _mark(rules, "parameter", name) or p.clause]
        for name, p in spec.parameters.items()
    ]
    inputs = [[name, ", ".join(i.words) or i.unit or i.kind] for name, i in spec.inputs.items()]
    checks = [[c.spec.id, formula(rules, c.when), c.spec.warn.strip()] for c in rules.checks]
    every = [
        RuleListing("Inputs of its own", "", ["name", "values"], inputs),
        RuleListing("Parameters", "", ["name", "value", "clause"], parameters),
        RuleListing("Facts", "", ["fact", "formula"], _definitions(rules, facts)),
        *(
            RuleListing(
                f"{table.name}: {table.spec.question}".removesuffix(": "),
                "The first rule that fits counts." if table.first else "",
                ["rule", "when", "then", "because"],
                [_row(rules, rule) for rule in table.rules],
            )
            for table in rules.tables
        ),
        *(
            RuleListing(
                f"{each.name}: {each.spec.title}".removesuffix(": "),
                each.spec.clause,
                ["requirement"],
                [[formula(rules, requirement.holds)] for requirement in each.requirements],
            )
            for each in rules.specifications
        ),
        RuleListing("Texts", "", ["text", "made of"], _definitions(rules, named["text"])),
        RuleListing("Warnings", "", ["check", "when", "warning"], checks),
    ]
    return [sheet for sheet in every if sheet.rows]


def _mark(rules: RuleSet, kind: str, name: str) -> str:
    amendment = lineage(rules).of(kind, name)
    return mark(lineage(rules), amendment) if amendment else ""


def _definitions(rules: RuleSet, nodes: list[Node]) -> list[list[str]]:
    rows = []
    for node in nodes:
        lines = [formula(rules, node.args[0]), _mark(rules, node.op, node.value)]
        rows.append([rules.describe(node)[0], "\n".join(filter(None, lines))])
    return rows


def _row(rules: RuleSet, rule: Rule) -> list[str]:
    results = {name: formula(rules, node) for name, node in rule.then.items()}
    then = [f"{name}: {text}" if len(results) > 1 else text for name, text in results.items()]
    credited = credit(lineage(rules), rule)
    tags = [tag for tag in ("interpretation", "assumption") if getattr(rule.spec, tag)]
    cited = "; ".join(filter(None, ["amended" if credited.amended else credited.clause, *tags]))
    because = " ".join([credited.because, *credited.amended])
    if cited:
        because += f" [{cited}]"
    return [rule.spec.id, formula(rules, rule.when), "\n".join(then), because.strip()]
