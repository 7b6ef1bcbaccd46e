"""YAML read as text, lists and mappings that remember their lines.

Every scalar stays text until the schema says it is a number, so `NO` and `3.10` mean what they say.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from soilrules.errors import SoilrulesError

MAX_BYTES = 1_000_000
MAX_YAML_DEPTH = 20
MAX_VALUES = 100_000  # counted after aliases are expanded

Keys = Sequence[str | int]
Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True)
class Place:
    file: str
    line: int

    def error(self, message: str) -> SoilrulesError:
        return SoilrulesError(f"{self}: {message}")

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Section(dict[str, Any]):
    """A mapping, with the place where it starts and the place of each key."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key], self.places[key] = value, place

    def locate(self, keys: Keys) -> Place:
        """The place of the deepest of these nested keys that exists."""
        place = self.place
        value: Any = self
        for key in keys:
            if isinstance(value, Section) and key in value:
                place, value = value.places[str(key)], value[str(key)]
            elif isinstance(value, list) and isinstance(key, int) and key < len(value):
                value = value[key]
                place = getattr(value, "place", place)
        return place

    def error(self, keys: Keys, message: str) -> SoilrulesError:
        return self.locate(keys).error(f"{self._subject(keys)}{message}")

    def _subject(self, keys: Keys) -> str:
        match keys:
            case ["tables", str(table), "rules", int(index), *_]:
                return f"rule {table}.{_title(self['tables'][table]['rules'], index, 'id')}: "
            case ["tables", int(index), *_]:  # of a layout
                return f"table {index + 1}: "
            case ["checks", int(index), *_]:
                return f"check {_title(self['checks'], index, 'id')}: "
            case ["examples", int(index), *_]:
                return f"example '{_title(self['examples'], index, 'title')}': "
            case ["tables" | "facts" | "texts" | "parameters" | "inputs" as kind, name, *_]:
                return f"{kind[:-1]} {name}: "
        return ""

    def validate(self, model: type[Model]) -> Model:
        try:
            return model.model_validate(self)
        except ValidationError as failure:
            fault = failure.errors()[0]
        keys = [key for key in fault["loc"] if not str(key).startswith(("[", "<"))]
        context = fault.get("ctx", {})
        key = next((key for key in reversed(keys) if isinstance(key, str)), "")
        if "key" in context:
            raise self.error([*keys, context["key"]], fault["msg"])
        if fault["type"] == "missing":
            raise self.error(keys, f"'{key}' is missing. Add it.")
        if fault["type"] == "string_pattern_mismatch":
            message = f"'{fault['input']}' cannot be a name. Use {_spelling(context['pattern'])}."
            raise self.error(keys, message)
        wanted = _WANTED.get(fault["type"].split("_")[0])
        found = f", not '{fault['input']}'" if isinstance(fault["input"], str) else ""
        message = (
            f"should be {wanted}"
            if wanted
            else re.sub(r"^\w+ (?=should)| after validation", "", fault["msg"])
        )
        raise self.error(keys, f"'{key}' {message}{found}.")


_WANTED = {
    "float": "a number",
    "finite": "a finite number",
    "int": "a whole number",
    "bool": "true or false",
    "string": "text (put it in quotes if it starts with a bracket)",
    "dict": "indented 'key: value' lines",
    "model": "a mapping of keys to values, such as {value: 12}",
    "list": "a list",
}


def _spelling(pattern: str) -> str:
    if "A-Z" in pattern:
        return "letters, digits, '_' and '-'"
    return "lower-case letters, digits and '_', starting with a letter"


def _title(items: list[Any], index: int, key: str) -> str:
    item = items[index]
    return str(item.get(key, index + 1) if isinstance(item, dict) else index + 1)


def read_text(path: Path) -> str:
    try:
        if not path.is_file():
            raise SoilrulesError(f"{path}: no such file. Check the path.")
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise SoilrulesError(f"{path}: cannot read it: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise SoilrulesError(f"{path}: a rule file may hold {MAX_BYTES:,} bytes at most. Split it.")
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise Place(str(path), line).error("this is not UTF-8 text. Save it as UTF-8.") from None


def parse(text: str, file: str) -> Section:
    events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    try:
        documents = [
            _Builder(events, file).value(next(events), 0)
            for event in events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "")
        raise Place(file, mark.line + 1 if mark else 1).error(
            f"this is not valid YAML: {problem}. Indent with spaces, and put quotes around "
            "text that holds ': ' or starts with a sign."
        ) from None
    if len(documents) != 1 or not isinstance(documents[0], Section):
        raise Place(file, 1).error("expected one YAML document of 'key: value' lines.")
    return documents[0]


def dump(content: dict[str, Any]) -> str:
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=100)


class _Builder:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events, self.file = events, file
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0

    def value(self, event: Any, depth: int) -> Any:
        place, start = Place(self.file, event.start_mark.line + 1), self.values
        if depth > MAX_YAML_DEPTH:
            raise place.error(f"nested more than {MAX_YAML_DEPTH} deep. Flatten it.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise place.error(f"*{event.anchor} names no finished anchor above it.")
            value, size = self.anchors[event.anchor]
            self._count(size, place)
            return value
        if event.tag is not None:
            raise place.error("YAML tags are not used here. Put text that starts with ! in quotes.")
        self._count(1, place)
        if isinstance(event, yaml.ScalarEvent):
            value = event.value
            self._count(len(value) // 100, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(item, depth + 1) for item in self._children()]
        else:
            value = self._section(place, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - start
        return value

    def _section(self, place: Place, depth: int) -> Section:
        section = Section(place)
        for event in self._children():
            key, here = self.value(event, depth), Place(self.file, event.start_mark.line + 1)
            if not isinstance(key, str):
                raise here.error("a key must be plain text. Put text that starts with { in quotes.")
            if key in section:
                first = section.places[key].line
                raise here.error(f"'{key}' is already given on line {first}. Remove one.")
            section.put(key, self.value(next(self.events), depth), here)
        return section

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _count(self, values: int, place: Place) -> None:
        self.values += values
        if self.values > MAX_VALUES:
            raise place.error(f"expands to more than {MAX_VALUES:,} values. Use fewer aliases.")
