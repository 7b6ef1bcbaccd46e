"""`extends`: a variant's file laid over its parent's."""

from typing import Any

from soilrules.rulebook.document import Keys, Section
from soilrules.rulebook.nodes import Node, Op, reachable
from soilrules.rulebook.ruleset import RuleSet
from soilrules.wording import suggest

_NAMED: tuple[Op, ...] = ("parameter", "fact", "text", "result")
_OF_A_REMOVAL = {"id", "remove", "because", "clause"}
_NOT_INHERITED = ("format", "id", "title", "version", "description", "confidence", "examples")


def merge(parent: Section, variant: Section) -> Section:
    inherited = _without(parent, *_NOT_INHERITED)
    inherited.place = variant.place
    return _Merger(variant).overlay(inherited, variant, ())


def _without(section: Section, *keys: str) -> Section:
    copy = Section(section.place)
    for key, value in section.items():
        if key not in keys:
            copy.put(key, value, section.places[key])
    return copy


def _edits_rules(table: Any) -> bool:
    rules = table.get("rules", [{}]) if isinstance(table, Section) else []
    return any(isinstance(rule, dict) and not {"when", "then"} <= set(rule) for rule in rules)


class _Merger:
    def __init__(self, variant: Section) -> None:
        self.variant = variant

    def overlay(self, old: Section, new: Section, keys: Keys) -> Section:
        merged = _without(old)
        for key, value in new.items():
            here, before = (*keys, key), old.get(key)
            match here:
                case ["checks"] | ["tables", _, "rules"] if isinstance(value, list):
                    value = self.by_id(before or [], value, here)
                case ["tables", _] if before is None and _edits_rules(value):
                    raise self.variant.error(
                        here, f"the parent has no such table. {suggest(key, old)}"
                    )
                case [*_, "then", _] | ["texts", _]:
                    pass  # a result is replaced whole
                case _ if isinstance(before, Section) and isinstance(value, Section):
                    value = self.overlay(before, value, here)
            merged.put(key, value, new.places[key])
        return merged

    def by_id(self, old: list[Section], new: list[Any], keys: Keys) -> list[Any]:
        """Change, add or remove rules. A new one goes last, or `before` another."""
        items, seen = list(old), set()
        for index, item in enumerate(new):
            here = (*keys, index)
            if not isinstance(item, Section) or not isinstance(item.get("id"), str):
                raise self.variant.error(here, "it needs an 'id'. Add one.")
            if item["id"] in seen:
                raise self.variant.error(here, "this id is given twice. Remove one.")
            seen.add(item["id"])
            ids = [other["id"] for other in items]
            if "remove" in item:
                if str(item["remove"]).lower() != "true" or set(item) - _OF_A_REMOVAL:
                    raise self.variant.error(here, "to remove it, give only 'remove: true'.")
                del items[self.find(item["id"], ids, here)]
                continue
            last = len(items) - (bool(items) and items[-1].get("when") == "otherwise")
            changed, position = _without(item, "before"), last
            if item["id"] in ids or "when" not in item:
                position = self.find(item["id"], ids, here)
                changed = self.overlay(items.pop(position), changed, here)
                changed.place = item.place
            if "before" in item:
                position = self.find(str(item["before"]), [other["id"] for other in items], here)
            items.insert(position, changed)
        return items

    def find(self, wanted: str, ids: list[str], keys: Keys) -> int:
        if wanted not in ids:
            raise self.variant.error(keys, f"the parent has no '{wanted}'. {suggest(wanted, ids)}")
        return ids.index(wanted)


def refuse_unused(rules: RuleSet, variant: Section, parent: Section) -> None:
    """A misspelt name would otherwise add something new and leave the parent's unchanged."""
    roots = [*rules.outputs.values(), *rules.further_outputs.values()]
    roots += [check.when for check in rules.checks]
    roots += [part for check in rules.checks for part in check.says if isinstance(part, Node)]
    roots += [node for part in rules.known for statement in part for node in statement]
    used = {node.value for node in reachable(roots) if node.op in _NAMED}
    used |= {table.name for result, table in rules.table_giving.items() if result in used}
    for section in ("parameters", "facts", "texts", "tables"):
        known = parent.get(section, {})
        for name in variant.get(section, {}):
            if name not in known and name not in used:
                message = f"the parent has no '{name}', and no output uses it."
                raise variant.error((section, name), f"{message} {suggest(name, known)}")
