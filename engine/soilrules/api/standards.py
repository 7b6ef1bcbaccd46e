"""A standard or its variant, shown as tables and changed through them."""

import re
from dataclasses import dataclass
from typing import Any

from soilrules.api.rules import shipped_set, typed_set
from soilrules.errors import SoilrulesError
from soilrules.rulebook.document import parse
from soilrules.rulebook.variant_text import (
    EnvelopeChange,
    FactChange,
    ParameterChange,
    RuleChange,
    VariantText,
    unchanged_variant,
)
from soilrules.views.standard_sheet import StandardSheet


@dataclass(frozen=True)
class Changes:
    title: str | None = None
    parameter: ParameterChange | None = None
    fact: FactChange | None = None
    rule: RuleChange | None = None
    envelope: EnvelopeChange | None = None


def standard_sheet(
    base: str, text: str | None, file: str, change: Changes | None
) -> dict[str, Any]:
    """Without a text, it starts a variant. `base` counts only if the text extends nothing."""
    standard = shipped_set(base)
    if text is None:
        text = unchanged_variant(standard)
    rules = typed_set(text, file)
    if change:
        text = _changed(VariantText(text, rules), change)
        try:
            rules = typed_set(text, file)
        except SoilrulesError as error:
            # The line is one of a text that the user never sees.
            raise SoilrulesError(re.sub(r"^\S+:\d+: ", "", str(error))) from None
    if rules.parent:
        standard = shipped_set(rules.parent.id)
    return {"text": text} | StandardSheet(standard, rules, parse(text, file)).shown()


def _changed(variant: VariantText, change: Changes) -> str:
    if change.title is not None:
        variant.rename(change.title)
    if change.parameter:
        variant.change_parameter(change.parameter)
    if change.fact:
        variant.change_fact(change.fact)
    if change.rule:
        variant.change_rule(change.rule)
    if change.envelope:
        variant.change_envelope(change.envelope)
    return variant.text()
