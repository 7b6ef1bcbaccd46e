"""Which specifications each sample meets, and how it fails the others."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes, Options, Truth, Words, flagged
from soilrules.evaluate.quotation import quoted
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.specifications import NONE_MET, Requirement, Specification
from soilrules.wording import english_list

Value = Callable[[Node], Any]
_JOINER = "; "


def met(rules: RuleSet, value: Value, count: int) -> Words:
    """Undecided while any specification is open."""
    truths: dict[str, Truth] = {each.name: value(each.holds) for each in rules.specifications}
    codes, lists = flagged([(name, truth.sure) for name, truth in truths.items()], count)
    options: list[Options] = [frozenset([_JOINER.join(names) or NONE_MET]) for names in lists]
    is_open = reduce(np.logical_or, (~truth.known for truth in truths.values()))
    return Words(codes, options).unless(is_open)


def progress(rules: RuleSet, value: Value, count: int) -> tuple[Codes, list[str]]:
    """For each sample, a code for what is met and what is still open."""
    flags = []
    for each in rules.specifications:
        truth: Truth = value(each.holds)
        flags += [((True, each.title), truth.sure), ((False, each.title), ~truth.known)]
    codes, lists = flagged(flags, count)
    return codes, [_so_far(some) for some in lists]


def _so_far(flags: list[tuple[bool, str]]) -> str:
    meets = english_list(title for is_met, title in flags if is_met)
    may_meet = english_list(title for is_met, title in flags if not is_met)
    if not may_meet:
        return ""
    return f"Meets {meets}; may meet {may_meet}" if meets else f"May meet {may_meet}"


def failures(rules: RuleSet, value: Value, count: int) -> Words:
    """What surely fails, whatever the missing tests show."""
    parts = [_failed(rules, each, value) for each in rules.specifications]
    texts = pl.concat(parts).group_by("row").agg(pl.col("text").str.join(_JOINER))
    distinct = texts["text"].unique().sort()
    codes = np.zeros(count, np.uint32)
    codes[texts["row"].to_numpy()] = texts["text"].rank("dense").to_numpy()
    return Words(codes, [frozenset([text]) for text in ("", *distinct)])


def _failed(rules: RuleSet, specification: Specification, value: Value) -> pl.DataFrame:
    parts = [_missed(rules, requirement, value) for requirement in specification.requirements]
    listed = pl.lit(f"{specification.title}: ") + pl.col("text").str.join(", ")
    return pl.concat(parts).group_by("row").agg(text=listed)


def _missed(rules: RuleSet, requirement: Requirement, value: Value) -> pl.DataFrame:
    """As in 'passing 10 mm is 75% (wanted 40 to 70%)'."""
    rows = np.flatnonzero(~value(requirement.holds).maybe)
    if not len(rows):
        return pl.DataFrame(schema={"row": pl.Int64, "text": pl.String})
    seen = []
    for node in requirement.quantities:
        label, unit = rules.describe(node)
        after = unit if unit in ("", "%") else f" {unit}"
        seen.append(pl.lit(f"{label} is ") + pl.lit(quoted(value(node), rows)) + pl.lit(after))
    text = pl.lit(f"wanted {requirement.wanted}")
    if seen:
        text = pl.concat_str(seen, separator=" and ") + pl.lit(" (") + text + pl.lit(")")
    return pl.DataFrame({"row": rows}, schema={"row": pl.Int64}).with_columns(text=text)
