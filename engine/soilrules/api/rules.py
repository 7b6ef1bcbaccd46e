"""Listing, showing and copying rule sets."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from soilrules.errors import SoilrulesError
from soilrules.formats.output import replacing
from soilrules.rulebook import library
from soilrules.rulebook.ruleset import RuleSet as RuleSet
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.wording import suggest

if TYPE_CHECKING:
    from soilrules.views.rule_tables import RuleListing


def rule_set(reference: str) -> RuleSet:
    """By a shipped set's id, or a file's path."""
    return library.load(reference)


def shipped_set(name: str) -> RuleSet:
    """By its id alone: no name opens a file."""
    if name not in library.shipped_ids():
        raise SoilrulesError(f"unknown rule set '{name}'. {suggest(name, library.shipped_ids())}")
    return library.load(name)


def typed_set(text: str, file_name: str) -> RuleSet:
    """From a rule file's text. Messages call it `file_name`."""
    return library.load_text(text, file_name)


def shipped_sets() -> list[RuleSet]:
    return [library.load(name) for name in library.shipped_ids()]


def default_ids() -> list[str]:
    return shipped_vocabulary().default_sets


def laid_out(rules: RuleSet) -> tuple[list[str], list["RuleListing"]]:
    """Some opening lines, and then its parameters, facts and tables."""
    from soilrules.views.rule_tables import listings, preamble

    return list(preamble(rules)), listings(rules)


def start_variant(reference: str, path: Path, full: bool) -> None:
    from soilrules.rulebook.starters import starting_text

    if path.suffix.lower() not in library.RULE_FILE_ENDINGS or path.exists():
        raise SoilrulesError(f"{path}: name a file that does not exist yet, ending in .yaml.")
    text = starting_text(reference, path, full)
    with replacing(path) as file:
        file.write(text.encode())


def rule_file_schema() -> dict[str, Any]:
    from soilrules.rulebook.starters import json_schema

    return json_schema()
