"""A laboratory's own labels, held against the classes."""

import re
from collections.abc import Iterator
from functools import lru_cache

import polars as pl

from soilrules.algebra.columns import distinct
from soilrules.audit.margins import Nearby
from soilrules.evaluate.contrast import misses
from soilrules.evaluate.evaluation import Evaluation
from soilrules.formats.text import as_text, coded
from soilrules.intake.cells import CellReader
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.block import Verdicts
from soilrules.run.messages import JOINER


def _parts(label: str) -> list[str]:
    return re.findall(r"[^\W_]+", label.casefold())


@lru_cache(maxsize=64)
def _spellings(rules: RuleSet) -> dict[str, str]:
    known = {"".join(_parts(name)): name for name in rules.classes}
    duals = {name: parts for name in rules.classes if len(parts := name.split("-")) == 2}
    turned = {"".join(_parts(b + a)): name for name, (a, b) in duals.items() if b.isalpha()}
    return turned | known


def class_named(label: str, rules: RuleSet) -> str | None:
    """Whatever its capitals, punctuation and order, and with an index or a name in brackets."""
    if label in rules.classes:
        return label
    pieces = re.split(r"[()\[\]]", label[:200])
    found = {_spellings(rules).get("".join(_parts(piece))) for piece in pieces} - {None}
    return found.pop() if len(found) == 1 else None


def check_labels(verdicts: Verdicts, labels: pl.Series, nearby: Nearby) -> dict[str, pl.Series]:
    evaluation, classes = verdicts.evaluation, verdicts.evaluation.classes
    texts, codes = coded(as_text(labels).fill_null(""))
    cells = CellReader(evaluation.samples.vocabulary)
    named = [class_named(text, evaluation.rules) for text in texts]
    columns = [(codes, len(texts)), (nearby.possible.codes, len(nearby.possible.options))]
    columns += [(d.codes, len(d.outcomes)) for d in evaluation.decisions.values()]
    kinds, rows = distinct([*columns, (classes.codes, len(classes.options))], evaluation.count)
    checks, reasons = [], []
    for row in rows:
        label, ours, reason = named[codes[row]], classes.at(row), ""
        if label is None:
            check = "" if cells.untested(texts[codes[row]]) else "unreadable"
        elif label in ours:
            check = "agrees" if len(ours) == 1 else "undecided"
        else:
            check = "borderline" if label in nearby.possible.at(row) else "differs"
            reason = JOINER.join(dict.fromkeys(_deciding_rules(evaluation, row, label)))
        checks.append(check)
        reasons.append(reason)
    return {"check": verdicts.texts(kinds, checks), "check_rule": verdicts.texts(kinds, reasons)}


def _deciding_rules(evaluation: Evaluation, row: int, label: str) -> Iterator[str]:
    """The rules that fired where the way to the label ends."""
    found = misses(evaluation, row, label)
    for miss, following in zip(found, [*found[1:], None], strict=False):
        if following is None or following.depth <= miss.depth:
            fired = evaluation.decisions[miss.table.name].at(row).fired
            yield miss.table.rules[fired].name if fired >= 0 else f"not {miss.rule.name}"
