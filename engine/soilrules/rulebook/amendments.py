"""How the text of one rule set differs from another's."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from soilrules.rulebook.ruleset import RuleSet
from soilrules.wording import plain

_ABOUT_THE_FILE = ("id", "title", "version", "source", "confidence", "description", "examples")
_NAMED_SECTIONS = ("parameters", "facts", "inputs", "texts", "specifications")
_ONLY_WORDS = ("because", "clause", "label", "unit", "question", "says", "interpretation", "test")

Written = dict[str, Any]


class Change(StrEnum):
    ADDED = "added"
    REMOVED = "removed"
    CHANGED = "changed"


@dataclass(frozen=True)
class KeyChange:
    key: str
    was: Any
    now: Any


@dataclass(frozen=True)
class Amendment:
    """One parameter, fact, rule, table or other entry that is not as in the older set."""

    kind: str
    name: str
    change: Change
    edits: tuple[KeyChange, ...]

    @property
    def subject(self) -> str:
        return f"{self.kind} {self.name}".strip()

    @property
    def substance(self) -> list[KeyChange]:
        """The edits that can change a result."""
        return [edit for edit in self.edits if edit.key not in _ONLY_WORDS]

    def own(self, key: str) -> str:
        """The newer set's `because` or `clause`, unless it merely inherits it."""
        texts = [edit.now for edit in self.edits if edit.key == key and edit.now]
        return " ".join(texts[0].split()) if texts else ""

    def lines(self) -> list[str]:
        if self.change is Change.CHANGED:
            return [
                f"{self.subject}: {edit.key} {shown(edit.was)} → {shown(edit.now)}"
                for edit in self.edits
            ]
        line = f"{self.subject}: {self.change}"
        for edit in self.edits:
            if edit.key in ("when", "formula", "value"):
                return [f"{line} {shown(edit.was if edit.now is None else edit.now)}"]
        return [line]


def amendments(old: RuleSet, new: RuleSet) -> list[Amendment]:
    before, after = dict(_entries(old)), dict(_entries(new))
    found = []
    for kind, name in {**before, **after}:
        was, now = before.get((kind, name)), after.get((kind, name))
        edits = tuple(_edits(was or {}, now or {}))
        if was is None:
            found.append(Amendment(kind, name, Change.ADDED, edits))
        elif now is None:
            found.append(Amendment(kind, name, Change.REMOVED, edits))
        elif edits:
            found.append(Amendment(kind, name, Change.CHANGED, edits))
    return found


def _edits(before: Written, after: Written) -> Iterator[KeyChange]:
    for key in {**before, **after}:
        was, now = before.get(key), after.get(key)
        if key == "order" and was and now:
            # A rule that comes or goes has an amendment of its own.
            was, now = [rule for rule in was if rule in now], [rule for rule in now if rule in was]
        if was != now:
            yield KeyChange(key, was, now)


def _entries(rules: RuleSet) -> Iterator[tuple[tuple[str, str], Written]]:
    settings = {}
    for section, content in rules.resolved.items():
        if section == "tables":
            for name, table in content.items():
                yield from _table_entries(name, table)
        elif section == "checks":
            for check in content:
                yield ("check", check["id"]), check
        elif section in _NAMED_SECTIONS:
            for name, entry in content.items():
                keyed = entry if isinstance(entry, dict) else {"value": entry}
                yield (section.removesuffix("s"), name), keyed
        elif section not in _ABOUT_THE_FILE:
            settings[section] = content
    yield ("settings", ""), settings


def _table_entries(name: str, table: Written) -> Iterator[tuple[tuple[str, str], Written]]:
    head = {key: value for key, value in table.items() if key != "rules"}
    yield ("table", name), head | {"order": [rule["id"] for rule in table["rules"]]}
    for rule in table["rules"]:
        cited = {"clause": table["clause"]} if "clause" in table else {}
        yield ("rule", f"{name}.{rule['id']}"), cited | rule


def shown(value: Any) -> str:
    """A value of a rule file, on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {shown(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(shown, value))}]"
    if isinstance(value, float):
        return plain(value)
    if value is None:
        return "none"
    return f"'{' '.join(str(value).split())}'"
