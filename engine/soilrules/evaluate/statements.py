"""What a rule file says of a sample: what is known of an open class, and what a class rests on."""

from collections.abc import Iterator, Mapping

import numpy as np

from soilrules.algebra.columns import Codes, Words, decided, distinct
from soilrules.evaluate.conformity import progress
from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import Node
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import Mask


def known(evaluation: Evaluation) -> tuple[Codes, list[str]]:
    """For each sample, a code for a few words. They are empty where the class is decided."""
    is_open = ~evaluation.classes.known
    rules = evaluation.rules
    if rules.specifications and not rules.known and is_open.any():
        return progress(rules, evaluation.value, evaluation.count)
    if not (rules.known and is_open.any()):
        return np.zeros(evaluation.count, np.uint8), [""]
    parts = [_first_that_holds(evaluation, part, is_open) for part in evaluation.rules.known]
    codes, rows = distinct([(codes, len(texts)) for codes, texts in parts], evaluation.count)
    said = ("; ".join(filter(None, (texts[own[row]] for own, texts in parts))) for row in rows)
    return codes, [text[:1].upper() + text[1:] for text in said]


def _first_that_holds(
    evaluation: Evaluation, statements: list[tuple[Node, Node]], among: Mask
) -> tuple[Codes, list[str]]:
    left = np.flatnonzero(among)
    codes, texts = np.zeros(evaluation.count, np.uint32), [""]
    for condition, says in statements:
        if not len(left):
            break
        holds = evaluation.value(condition).sure[left]
        if holds.any():
            words: Words = evaluation.value(says)
            holds &= words.known[left]
            codes[left[holds]] = words.codes[left[holds]].astype(np.uint32) + len(texts)
            texts += [decided(options) or "" for options in words.options]
            left = left[~holds]
    return codes, texts


def on_rules(evaluation: Evaluation, relevant: Mapping[str, Mask]) -> Iterator[Finding]:
    """The rules that stand in for a test, where the outputs rest on them."""
    for table in evaluation.rules.tables:
        for index, rule in enumerate(table.rules):
            if (
                rule.spec.rests_on
                and (fired := evaluation.decisions[table.name].codes == index).any()
            ):
                cause = " ".join(rule.spec.rests_on.split())
                yield Finding(fired & relevant[table.name], (), cause, level="basis")
