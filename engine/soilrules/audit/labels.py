"""A laboratory's own labels, held against the classes."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from soilrules.algebra.columns import Options, Words, distinct
from soilrules.audit.label_reading import Classes, classes_labelled, index_output, stated_index
from soilrules.evaluate.contrast import misses
from soilrules.evaluate.evaluation import Evaluation
from soilrules.formats.text import as_text, coded
from soilrules.intake.cells import CellReader
from soilrules.run.block import Verdicts
from soilrules.run.messages import JOINER
from soilrules.soil.findings import Finding


def check_labels(verdicts: Verdicts, labels: pl.Series, nearby: Words) -> dict[str, pl.Series]:
    evaluation, classes = verdicts.evaluation, verdicts.possible
    texts, codes = coded(as_text(labels).fill_null(""))
    cells = CellReader(evaluation.samples.vocabulary)
    labelled = [classes_labelled(text, evaluation.rules) for text in texts]
    columns = [(codes, len(texts)), (nearby.codes, len(nearby.options))]
    columns += [(d.codes, len(d.outcomes)) for d in evaluation.decisions.values()]
    kinds, rows = distinct([*columns, (classes.codes, len(classes.options))], evaluation.count)
    checks, reasons = [], []
    for row in rows:
        theirs, ours, reason = labelled[codes[row]], classes.at(row), ""
        if not theirs:
            check = "" if cells.untested(texts[codes[row]]) else "unreadable"
        elif ours <= theirs:
            check = "agrees"
        elif ours & theirs:
            check = "undecided"
        else:
            near = nearby.at(row)
            check = "borderline" if near & theirs else "differs"
            reason = _reason(evaluation, row, theirs, near)
        checks.append(check)
        reasons.append(reason)
    return {"check": verdicts.texts(kinds, checks), "check_rule": verdicts.texts(kinds, reasons)}


def differing_indexes(verdicts: Verdicts, labels: pl.Series) -> Iterator[Finding]:
    """A warning where a label states an index, and the data give another."""
    rules = verdicts.rules
    if (output := index_output(rules)) is None:
        return
    texts, codes = coded(as_text(labels).fill_null(""))
    indexes = [stated_index(text) if classes_labelled(text, rules) else None for text in texts]
    stated = np.array(indexes, float)[codes]
    ours = verdicts.evaluated[output].cast(pl.Float64).to_numpy()
    rows = np.abs(stated - ours) > 0
    if rows.any():
        index = output.replace("_", " ")
        cause = f"the label's {index} is {{}}, but {rules.id} gives {{}}."
        yield Finding(rows, (), cause, (stated, ours), "warning")


def _reason(evaluation: Evaluation, row: int, labelled: Classes, near: Options) -> str:
    """The rules that led away from the nearest of a label's classes."""
    candidates = sorted(labelled.intersection(near) or labelled)
    ways = [dict.fromkeys(_deciding_rules(evaluation, row, name)) for name in candidates]
    shortest = min(ways, key=len)
    return JOINER.join(shortest)


def _deciding_rules(evaluation: Evaluation, row: int, label: str) -> Iterator[str]:
    """The rules that fired where the way to the label ends."""
    found = misses(evaluation, row, label)
    for miss, following in zip(found, [*found[1:], None], strict=False):
        if following is None or following.depth <= miss.depth:
            fired = evaluation.decisions[miss.table.name].at(row).fired
            yield miss.table.rules[fired].name if fired >= 0 else f"not {miss.rule.name}"
