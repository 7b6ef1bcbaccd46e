"""Changes written into a variant's text. Its other lines and its comments stay."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError

from soilrules.errors import SoilrulesError
from soilrules.rulebook import schema
from soilrules.rulebook.document import dump, parse
from soilrules.rulebook.library import shipped_ids
from soilrules.rulebook.ruleset import RuleSet
from soilrules.wording import plain


@dataclass(frozen=True, kw_only=True)
class Grounds:
    because: str = ""
    clause: str = ""


@dataclass(frozen=True)
class ParameterChange(Grounds):
    name: str
    value: str


@dataclass(frozen=True)
class FactChange(Grounds):
    name: str
    formula: str


@dataclass(frozen=True)
class RuleChange(Grounds):
    table: str
    id: str
    when: str = ""
    then: dict[str, str] = field(default_factory=dict)
    before: str = ""
    new: bool = False
    remove: bool = False
    restore: bool = False


@dataclass(frozen=True)
class EnvelopeChange(Grounds):
    name: str
    """Empty for a new one, which is named after its title."""
    title: str = ""
    sieves: list[tuple[str, str, str]] = field(default_factory=list)
    """Each is a size, and the least and the most that may pass it."""
    require: list[str] = field(default_factory=list)
    remove: bool = False


def unchanged_variant(rules: RuleSet) -> str:
    title = f"A variant of {rules.spec.title or rules.id}"
    head = {"format": schema.FORMAT, "id": f"my_{rules.id}", "extends": rules.id}
    return dump(head | {"title": title, "version": "1"})


def result_text(result: Any) -> str:
    """A result as it is typed in a table's cell."""
    if isinstance(result, str):
        return result
    keys = result.model_dump(by_alias=True, exclude_defaults=True)
    return _written(_on_one_line(keys), width=100_000).strip()


class VariantText:
    def __init__(self, text: str, rules: RuleSet) -> None:
        """`rules` is what the text loads as."""
        try:
            self.document = _yaml().load(text)
        except (YAMLError, ValueError):
            raise SoilrulesError("this text cannot be changed from here. Edit the YAML.") from None
        self.spec = rules.spec
        self.inherited = rules.parent.spec if rules.parent else _empty_set()

    def text(self) -> str:
        for key in ("parameters", "facts", "tables", "specifications"):
            if key in self.document and not self.document[key]:
                del self.document[key]
        return _written(self.document, width=100)

    def rename(self, title: str) -> None:
        if not title.strip():
            raise SoilrulesError("a variant needs a name. Type one.")
        name = _name_from(title, "variant")
        self.document["id"] = f"my_{name}" if name in shipped_ids() else name
        self.document["title"] = title.strip()

    def change_parameter(self, change: ParameterChange) -> None:
        was, value = self.inherited.parameters.get(change.name), _number(change.value)
        self._amend("parameters", change.name, was, {"value": value} | _grounds(change))

    def change_fact(self, change: FactChange) -> None:
        was = self.inherited.facts.get(change.name)
        self._amend("facts", change.name, was, {"formula": change.formula} | _grounds(change))

    def _amend(self, section: str, name: str, was: Any, typed: dict[str, Any]) -> None:
        entries = _within(self.document, section)
        entry = _within(entries, name)
        _put_differences(entry, typed, was.model_dump() if was else {})
        if not entry:
            del entries[name]

    def change_rule(self, change: RuleChange) -> None:
        if change.table not in self.spec.tables:
            raise SoilrulesError(f"there is no table '{change.table}'.")
        was = _rule_of(self.inherited, change.table, change.id)
        now = _rule_of(self.spec, change.table, change.id)
        if change.new and (was or now):
            raise SoilrulesError(f"this table has a rule '{change.id}'. Give another name.")
        with self._entry_of(change.table, change.id) as entry:
            if not (change.remove or change.restore):
                _write_rule(entry, change, was)
                return
            for key in set(entry) - {"id"}:
                del entry[key]
            if change.remove and was:
                entry["remove"] = True
                _put_differences(entry, _grounds(change), {})

    @contextmanager
    def _entry_of(self, table_name: str, rule_id: str) -> Iterator[Any]:
        """What the variant says of a rule. Whatever then says nothing is taken out of the text."""
        tables = _within(self.document, "tables")
        table = _within(tables, table_name)
        rules = table["rules"] = table.get("rules") or []
        entry = next((rule for rule in rules if str(rule["id"]) == rule_id), None)
        if entry is None:
            entry = CommentedMap(id=rule_id)
            rules.append(entry)
        yield entry
        if list(entry) == ["id"]:
            rules.remove(entry)
        if not rules:
            del table["rules"]
        if not table:
            del tables[table_name]

    def change_envelope(self, change: EnvelopeChange) -> None:
        name = change.name or _name_from(change.title, "envelope")
        entries, was = _within(self.document, "specifications"), self.inherited.specifications
        if not change.name and name in self.spec.specifications:
            raise SoilrulesError(f"there is an envelope '{name}' already. Give another title.")
        if change.remove:
            entries.pop(name, None)
            return
        passing = _passing(change.sieves)
        if name in was and (lost := set(was[name].passing) - set(map(str, passing))):
            raise SoilrulesError(f"the standard's {min(lost)} mm sieve stays. Give it 0 to 100.")
        require = [condition.strip() for condition in change.require if condition.strip()]
        if not passing and not require:
            raise SoilrulesError("the envelope is empty. Type a sieve's size and its limits.")
        typed = {"title": change.title, "passing": _on_one_line(passing), "require": require}
        self._amend("specifications", name, was.get(name), typed | _grounds(change))


def _empty_set() -> schema.RuleFile:
    return schema.RuleFile.model_validate({"format": schema.FORMAT, "id": "empty"})


def _write_rule(entry: Any, change: RuleChange, was: schema.Rule | None) -> None:
    if not change.when.strip():
        raise SoilrulesError("a rule needs a condition. Type one under 'When'.")
    results = {name: result_text(result) for name, result in was.then.items()} if was else {}
    then = {name: _result(text) for name, text in change.then.items() if text != results.get(name)}
    typed = {"when": change.when.strip(), "then": _on_one_line(then)} | _grounds(change)
    _put_differences(entry, typed, was.model_dump(exclude={"then"}) if was else {})
    if change.before:
        entry["before"] = change.before


def _rule_of(spec: schema.RuleFile, table: str, name: str) -> schema.Rule | None:
    rules = spec.tables[table].rules if table in spec.tables else []
    return next((rule for rule in rules if rule.id == name), None)


def _result(text: str) -> Any:
    if re.match(r"\s*\{\s*(formula|join)\s*:", text):
        parse(text, "the result")  # for its limits and its messages
        return YAML(typ="base").load(text)
    return text


def _passing(sieves: list[tuple[str, str, str]]) -> dict[Any, Any]:
    passing = {}
    for sieve in sieves:
        size, least, most = (cell.strip() for cell in sieve)
        if not (size or least or most):
            continue
        if not size or not (least or most):
            raise SoilrulesError("each sieve needs a size and a limit. Fill in its row.")
        if _number(size) in passing:
            raise SoilrulesError(f"the {size} mm sieve is given twice. Empty one row.")
        passing[_number(size)] = [_number(least or "0"), _number(most or "100")]
    return passing


def _grounds(change: Grounds) -> dict[str, Any]:
    return {"because": change.because.strip(), "clause": change.clause.strip()}


def _put_differences(entry: Any, typed: dict[str, Any], inherited: dict[str, Any]) -> None:
    for key, value in typed.items():
        was = inherited.get(key)
        if isinstance(was, str):
            was = " ".join(was.split())
        is_empty = value in ("", [], {})
        if value == was or (is_empty and (key in ("because", "clause") or not was)):
            entry.pop(key, None)
        else:
            entry[key] = value


def _number(typed: str) -> float:
    if not re.fullmatch(r"[-+]?(\d{1,15}\.?\d*|\.\d+)([eE][-+]?\d)?", typed.strip()):
        raise SoilrulesError(f"'{typed}' is not a number. Type one such as {plain(12.5)}.")
    number = float(typed)
    return int(number) if number.is_integer() else number


def _name_from(title: str, kind: str) -> str:
    name = re.sub(r"[^a-z0-9]+", "_", title.lower()).strip("_")
    return name if name[:1].isalpha() else f"{kind}_{name}".rstrip("_")


def _within(mapping: Any, key: str) -> Any:
    if not mapping.get(key):
        mapping[key] = CommentedMap()
    return mapping[key]


def _on_one_line(content: dict[Any, Any]) -> CommentedMap:
    mapping = CommentedMap(content)
    mapping.fa.set_flow_style()
    return mapping


def _yaml() -> YAML:
    yaml = YAML()
    yaml.preserve_quotes = True
    return yaml


def _written(content: Any, width: int) -> str:
    yaml, stream = _yaml(), io.StringIO()
    yaml.width = width
    if "format" in content:
        yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump(content, stream)
    return stream.getvalue()
