"""Whom a rule is credited to. An amended one is never credited to the standard."""

from collections.abc import Iterable
from dataclasses import dataclass

from soilrules.rulebook.amendments import Amendment, Change, shown
from soilrules.rulebook.lineage import Lineage
from soilrules.rulebook.ruleset import Rule


@dataclass(frozen=True)
class Credit:
    because: str
    clause: str
    amended: list[str]
    """A sentence for each amendment that the rule rests on."""


def credit(lineage: Lineage, rule: Rule, others: Iterable[Amendment] = ()) -> Credit:
    """`others` are amendments elsewhere in the rule's table that let it fire."""
    found = {amendment.subject: amendment for amendment in (*lineage.of_rule(rule), *others)}
    if not found:
        return Credit(" ".join(rule.spec.because.split()), rule.clause, [])
    # The standard's reason and clause are for a rule that is no longer this one.
    clauses = dict.fromkeys(amendment.own("clause") for amendment in found.values())
    marks = [mark(lineage, amendment) for amendment in found.values()]
    return Credit("", "; ".join(filter(None, clauses)), marks)


def mark(lineage: Lineage, amendment: Amendment) -> str:
    """What was amended, with the standard's value, and the variant's reason and clause."""
    standard = lineage.standard_name
    if amendment.change is Change.ADDED:
        sentence = f"Amended: {amendment.subject} is not in {standard}."
    elif amendment.change is Change.REMOVED:
        sentence = f"Amended: {amendment.subject} of {standard} is removed."
    else:
        changes = []
        for edit in amendment.substance:
            verb = "is" if edit.key in ("value", "formula") else f"has '{edit.key}'"
            changes.append(f"{verb} {shown(edit.now)}, where {standard} has {shown(edit.was)}")
        sentence = f"Amended: {amendment.subject} {'; and '.join(changes)}."
    if because := amendment.own("because"):
        sentence += f" {because.removesuffix('.')}."
    if clause := amendment.own("clause"):
        sentence += f" [{clause}]"
    return sentence
