"""What makes a sample invalid under one rule set, and what the set warns of."""

from collections.abc import Iterator, Mapping
from functools import reduce

import numpy as np
import polars as pl

from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.quotation import quoted
from soilrules.rulebook.nodes import Node, reachable
from soilrules.rulebook.ruleset import Check, inputs_in
from soilrules.soil.findings import OWN_WORDS, Finding
from soilrules.soil.ranges import ABSENT, NOWHERE, Mask, Range
from soilrules.wording import english_list, plain


def reads(evaluation: Evaluation, finding: Finding) -> bool:
    """Whether the rule set reads any of the inputs that a finding is about, or it is of the row."""
    vocabulary = evaluation.samples.vocabulary
    return not finding.inputs or not vocabulary.groups_read(evaluation.rules.measured).isdisjoint(
        map(vocabulary.group, finding.inputs)
    )


def table_faults(evaluation: Evaluation) -> Iterator[Finding]:
    """The first gap or overlap that each sample fell into."""
    sound, size = np.ones(evaluation.count, bool), evaluation.basis.finer_than
    if size and np.any(nothing := evaluation.basis.share.hi <= 0):
        sound &= ~nothing
        yield Finding(
            nothing, (), f"nothing is finer than {plain(size)} mm, so there is no soil to classify."
        )
    for decision in evaluation.decisions.values():
        table = decision.table
        where = f"{table.place}: table {table.name}"
        for code, outcome in enumerate(decision.unsettled, len(table.rules)):
            if outcome.overlap:
                rules = [table.rules[index] for index in outcome.rules]
                both = english_list(f"{rule.name} (line {rule.place.line})" for rule in rules)
                cause = f"the rules {both} overlap here. Narrow one, or write 'hit: first'."
            elif not outcome.rules and not table.spec.partial:
                tried = english_list(rule.name for rule in table.rules)
                cause = f"no rule fits (tried {tried}). Add or widen a rule."
            else:
                continue
            rows = (decision.codes == code) & sound
            sound &= ~rows
            yield Finding(rows, (), f"{where}: {cause}")


def engine_faults(evaluation: Evaluation) -> Iterator[Finding]:
    """No class is given where the two engines disagree."""
    for disagreement in evaluation.disagreements:
        cause = f"{evaluation.rules.id}: {disagreement}. Report this as a bug."
        yield Finding(disagreement.rows, (), cause)


def warnings(evaluation: Evaluation, relevant: Mapping[str, Mask]) -> Iterator[Finding]:
    for check, rows in zip(evaluation.rules.checks, evaluation.warned, strict=True):
        if rows.any():
            yield _warning(evaluation, check, rows)
    yield from _oversize(evaluation)
    if not (inputs := _overriding(evaluation)):
        return
    # Reading the curve is dear, so given values are checked only where the outputs rest on them.
    rules, used = evaluation.rules, np.zeros(evaluation.count, bool)
    for table in rules.tables:
        if not table.inputs_read.isdisjoint(inputs):
            used |= relevant[table.name]
    used |= not inputs_in(list(rules.outputs.values())).isdisjoint(inputs)
    if len(rows := np.flatnonzero(used)):
        some = Evaluation(rules, evaluation.samples.take(rows))
        for node in inputs:
            for finding in _given_against_computed(some, node):
                yield finding.spread(rows, evaluation.count)


def _warning(evaluation: Evaluation, check: Check, rows: Mask) -> Finding:
    words = [part for part in check.says if isinstance(part, str)]
    if len(words) == len(check.says):
        return Finding(rows, (), "".join(words), level="warning")
    some = np.flatnonzero(rows)
    parts = [p if isinstance(p, str) else quoted(evaluation.value(p), some) for p in check.says]
    texts = np.full(evaluation.count, None, object)
    texts[some] = pl.select(pl.concat_str(map(pl.lit, parts))).to_series().to_numpy()
    return Finding(rows, (), OWN_WORDS, (texts,), "warning")


def _given_against_computed(evaluation: Evaluation, node: Node) -> Iterator[Finding]:
    given, label = evaluation.samples.numbers[node.value], evaluation.rules.describe(node)[0]
    if not given.present.any():
        return
    computed: Range = evaluation.value(node.args[0])
    tolerances, off_curve = evaluation.samples.vocabulary.tolerances, NOWHERE
    for part in reachable(node.args, lambda part: part.op != "input"):
        if part.op in ("input", "d"):
            off_curve = off_curve | ~evaluation.samples.numbers.get(part.value, ABSENT).present
    ratio = np.where(off_curve, tolerances.curve_ratio, tolerances.given_ratio)
    if (rows := (given.lo > computed.hi * ratio) | (given.hi * ratio < computed.lo)).any():
        cause = f"the given {label} was used, but the rest of the grading disagrees with it."
        yield Finding(rows, (node.value,), cause, level="warning")
        exact = f"The rest of the grading makes {label} {{}}."
        yield Finding(rows & computed.known, (), exact, (computed.lo,), "note")
        # The other bound is often only what any soil could be.
        bounded, is_too_low = rows & ~computed.known, given.hi < computed.lo
        least = f"The rest of the grading makes {label} at least {{}}."
        most = f"The rest of the grading makes {label} at most {{}}."
        yield Finding(bounded & is_too_low, (), least, (computed.lo,), "note")
        yield Finding(bounded & ~is_too_low, (), most, (computed.hi,), "note")


def _oversize(evaluation: Evaluation) -> Iterator[Finding]:
    size, numbers = evaluation.basis.finer_than, evaluation.samples.numbers
    given = [numbers[node.value].present for node in _overriding(evaluation)]
    if size and given and np.any(evaluation.basis.share.hi < 100):
        cause = (
            "there is oversize, and the given D-values, Cu and Cc were taken to be of the soil "
            f"under {plain(size)} mm."
        )
        rows = reduce(np.logical_or, given) & (evaluation.basis.share.hi < 100)
        yield Finding(rows, (), cause, level="warning")


def _overriding(evaluation: Evaluation) -> list[Node]:
    """Given inputs that could also have been computed."""
    inputs = [node for node in evaluation.rules.nodes if node.op == "input" and node.args]
    return [node for node in inputs if node.value in evaluation.samples.numbers]
