"""Help for those who edit rule sets: a file to start from, and a schema for their editor."""

import copy
import json
import os
import re
from pathlib import Path
from typing import Any

from soilrules.rulebook import schema
from soilrules.rulebook.document import dump, read_text
from soilrules.rulebook.library import is_shipped, load, shipped_ids
from soilrules.rulebook.vocabulary import SHIPPED
from soilrules.wording import plain


def starting_text(reference: str, target: Path, full: bool) -> str:
    """A variant that changes nothing yet, or the whole set, under an id from the file's name."""
    rules = load(reference)
    name = re.sub(r"[^a-z0-9]+", "_", target.stem.lower()).strip("_")
    if not name[:1].isalpha() or name in (rules.id, *shipped_ids()):
        name = f"my_{name}"
    if full and rules.parent:
        return dump(rules.resolved | {"id": name})
    if full:
        text = read_text(SHIPPED / f"{rules.id}.yaml" if is_shipped(rules) else Path(reference))
        renamed, count = re.subn(r"(?m)^id:.*$", f"id: {name}", text)
        return renamed if count == 1 else dump(rules.resolved | {"id": name})
    parent = (
        rules.id
        if is_shipped(rules)
        else Path(os.path.relpath(reference, target.parent)).as_posix()
    )
    title = f"A variant of {rules.spec.title or rules.id}"
    lines = [
        dump(
            {"format": schema.FORMAT, "id": name, "extends": parent, "title": title, "version": "1"}
        ),
        "# To change a parameter, take the # from its line and edit the value.",
        "parameters:",
        *(_commented_out(key, parameter) for key, parameter in rules.spec.parameters.items()),
        "",
        "# A soil on each threshold that you change, with its right answer.",
        "examples:",
        "  # - title: What this soil shows",
        "  #   given: {fines: 15, ll: 35, pl: 15}",
        f"  #   expect: {{{rules.first_output}: ...}}",
    ]
    return "\n".join(lines) + "\n"


def _commented_out(key: str, parameter: schema.Parameter) -> str:
    line = f"  # {key}: {{value: {plain(parameter.value)}}}"
    if parameter.unit:
        line += f"  # {json.dumps(parameter.unit)[1:-1]}"
    return line


def json_schema() -> dict[str, Any]:
    """A whole set must be complete. A variant need give only what differs."""
    whole = _as_editors_read(schema.RuleFile.model_json_schema())
    definitions = whole.pop("$defs")
    variant = json.loads(json.dumps([whole, definitions]).replace("#/$defs/", "#/$defs/Variant"))
    variant[0]["required"] = ["format", "id", "extends"]
    for name, definition in variant[1].items():
        if name in ("Parameter", "Fact", "Table", "Rule", "Check"):
            definition["required"] = [key for key in definition["required"] if key == "id"]
        if name in ("Rule", "Check"):
            definition["properties"] |= {
                "remove": {"const": True, "description": "Take the parent's away."},
                "before": {"type": "string", "description": "The id that it goes above."},
            }
        definitions[f"Variant{name}"] = definition
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **copy.deepcopy(variant[0]),
        "required": ["format", "id"],
        "if": {"not": {"required": ["extends"]}},
        "then": whole,
        "$defs": definitions,
    }


def _as_editors_read(part: Any) -> Any:
    """An editor's YAML takes `3.10` for a number and an empty section for null. We accept both."""
    if isinstance(part, list):
        return list(map(_as_editors_read, part))
    if not isinstance(part, dict):
        return part
    part = {key: _as_editors_read(value) for key, value in part.items()}
    if part.get("type") == "string" and not {"pattern", "enum"} & set(part):
        part["type"] = ["string", "number", "boolean"]
    elif part.get("default") in ([], {}):
        part["type"] = [part["type"], "null"]
    return part
