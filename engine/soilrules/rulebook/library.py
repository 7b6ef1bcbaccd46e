"""Finding and loading rule sets, by id or by path."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from os import PathLike
from pathlib import Path

from soilrules.errors import SoilrulesError
from soilrules.rulebook import schema, variants
from soilrules.rulebook.compiler import compile_rules
from soilrules.rulebook.document import MAX_BYTES, Section, parse, read_text
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import SHIPPED, Vocabulary, shipped_vocabulary
from soilrules.wording import suggest

MAX_EXTENDS = 10
RULE_FILE_ENDINGS = (".yaml", ".yml")

Reference = str | PathLike[str]


@cache
def shipped_ids() -> list[str]:
    return sorted(path.stem for path in SHIPPED.glob("*.yaml"))


def is_shipped(rules: RuleSet) -> bool:
    return rules.id in shipped_ids() and load(rules.id) is rules


def editions(name: str) -> Iterator[RuleSet]:
    """The shipped set of an id, and then each version of it that an earlier release shipped."""
    if name in shipped_ids():
        yield load(name)
        yield from (_earlier(path)[0] for path in _earlier_files(name))


def _earlier_files(name: str) -> list[Path]:
    if name not in shipped_ids():
        return []
    return sorted((SHIPPED / "earlier").glob(f"{name}-*.yaml"), reverse=True)


@cache
def _earlier(path: Path) -> tuple[RuleSet, Section]:
    return _load(str(path), Path(), ())


def shipped_with_tables(tables: Collection[str]) -> list[str]:
    """The ids whose files have a table of one of these names. It loads none of them."""
    keys = [f"\n  {table}:" for table in tables]
    texts = {name: read_text(SHIPPED / f"{name}.yaml") for name in shipped_ids()}
    return [name for name, text in texts.items() if any(key in text for key in keys)]


def load_all(systems: Reference | Iterable[Reference] | None) -> list[RuleSet]:
    """Rule sets from a list, or from text with commas. None means the default sets."""
    if systems is None:
        systems = shipped_vocabulary().default_sets
    if isinstance(systems, str | PathLike):
        systems = [systems]
    references = [part for system in systems for part in _split(system)]
    if not references:
        raise SoilrulesError(f"no rule set is named. Choose from: {', '.join(shipped_ids())}.")
    sets: dict[str, RuleSet] = {}
    for reference in dict.fromkeys(references):
        rules = load(reference)
        if sets.setdefault(rules.id, rules) is not rules:
            raise SoilrulesError(
                f"{reference}: another rule set in this run has the id '{rules.id}', so their "
                "result columns would collide. Change the id of one."
            )
    return list(sets.values())


def _split(system: Reference) -> list[Reference]:
    if not isinstance(system, str) or "," not in system:
        return [system]
    if _is_file_name(system) and Path(system).is_file():
        return [system]
    return [part.strip() for part in system.split(",") if part.strip()]


def load(reference: Reference) -> RuleSet:
    return _load(str(reference), Path(), ())[0]


def index_facts() -> RuleSet:
    """The set behind `soilrules facts`."""
    return load(SHIPPED / "facts" / "index.yaml")


def load_text(text: str, name: str) -> RuleSet:
    """A set that came without a folder, so it can extend only a shipped one."""
    if len(text) > MAX_BYTES:
        raise SoilrulesError(f"{name}: a rule file may hold {MAX_BYTES:,} bytes at most. Split it.")
    document = parse(text, name)
    if _is_file_name(str(document.get("extends", ""))):
        raise document.error(["extends"], "here it can extend only a shipped set. Give its id.")
    if any(_is_file_name(reference) for reference in uses_of(document)):
        raise document.error(["uses"], "here it can use only shipped sets. Give their ids.")
    return _compile(document, SHIPPED, ())[0]


def load_stored(
    document: Section, vocabulary: Vocabulary, parent: RuleSet | None, used: Sequence[RuleSet]
) -> RuleSet:
    """A resolved set from a run record. No other file is opened."""
    _check_format(document)
    return compile_rules(document, vocabulary, parent, used)


def uses_of(document: Section) -> list[str]:
    references = document.get("uses") or []
    if not isinstance(references, list):
        raise document.error(["uses"], "write it as a list, such as [uscs, aashto].")
    return [str(reference) for reference in references]


def _is_file_name(reference: str) -> bool:
    return reference.lower().endswith(RULE_FILE_ENDINGS)


def _load(reference: str, folder: Path, chain: tuple[Path, ...]) -> tuple[RuleSet, Section]:
    if not _is_file_name(reference):
        return _shipped(reference.lower())
    path = folder / reference
    text = read_text(path)
    if chain and not re.search(r"(?m)(^|[{,])\s*[\"']?format[\"']?\s*:", text):
        # A variant may name any file, so nothing of one that is not a rule set is ever quoted.
        raise SoilrulesError(f"{path}: this is not a rule set, so it cannot be extended or used.")
    return _compile(parse(text, str(path)), path.parent, (*chain, path.resolve()))


@cache
def _shipped(name: str) -> tuple[RuleSet, Section]:
    if name not in shipped_ids():
        hint = suggest(name, shipped_ids())
        raise SoilrulesError(f"unknown rule set '{name}'. {hint} A file's name must end in .yaml.")
    file = f"{name}.yaml"
    return _compile(parse(read_text(SHIPPED / file), file), SHIPPED, ())


def _compile(document: Section, folder: Path, chain: tuple[Path, ...]) -> tuple[RuleSet, Section]:
    vocabulary = shipped_vocabulary()
    _check_format(document)
    for key in [key for key, value in document.items() if value == ""]:
        if key in ("inputs", "parameters", "facts", "tables", "texts", "checks", "examples"):
            del document[key]
    used = _used(document, folder, chain)
    if "extends" not in document:
        return _checked(document, vocabulary, None, used), document
    reference = str(document["extends"])
    _check_reference(document, "extends", reference, folder, chain)
    try:
        return _varied(document, used, *_load(reference, folder, chain))
    except SoilrulesError:
        # It may have been written for an earlier version of its parent, and must still open.
        for path in _earlier_files(reference.lower()):
            with suppress(SoilrulesError):
                return _varied(document, used, *_earlier(path))
        raise


def _used(document: Section, folder: Path, chain: tuple[Path, ...]) -> list[RuleSet]:
    used = []
    for reference in dict.fromkeys(uses_of(document)):
        _check_reference(document, "uses", reference, folder, chain)
        used.append(_load(reference, folder, chain)[0])
    hashes: dict[str, str] = {str(document.get("id")): ""}
    for rules in (each for direct in used for each in (*direct.all_used, direct)):
        if hashes.setdefault(rules.id, rules.sha256) != rules.sha256:
            raise document.error(["uses"], f"two sets here have the id '{rules.id}'. Change one.")
    return used


def _check_reference(
    document: Section, key: str, reference: str, folder: Path, chain: tuple[Path, ...]
) -> None:
    if _is_file_name(reference):
        if not (folder / reference).is_file():
            raise document.error([key], f"no file '{reference}' beside this one.")
        if (folder / reference).resolve() in chain or len(chain) > MAX_EXTENDS:
            message = f"'{key}' goes in a circle, or through more than {MAX_EXTENDS} files."
            raise document.error([key], message)
    elif reference.lower() not in shipped_ids():
        hint = suggest(reference, shipped_ids())
        raise document.error([key], f"unknown rule set '{reference}'. {hint}")


def _varied(
    document: Section, used: Sequence[RuleSet], parent: RuleSet, parent_document: Section
) -> tuple[RuleSet, Section]:
    merged = variants.merge(parent_document, document)
    try:
        rules = _checked(
            merged, shipped_vocabulary(), parent, used if "uses" in document else parent.used
        )
    except SoilrulesError as error:
        if str(error).startswith(f"{document.place.file}:"):
            raise
        raise document.error(["extends"], f"its changes break the parent: {error}") from None
    variants.refuse_unused(rules, document, parent_document)
    return rules, merged


def _check_format(document: Section) -> None:
    # Checked first, so that nothing is quoted from a file that is not a rule set.
    if "format" not in document:
        raise document.error([], f"this is not a rule set: it lacks 'format: {schema.FORMAT}'.")
    if document["format"] != str(schema.FORMAT):
        message = f"this release reads 'format: {schema.FORMAT}'. Upgrade soilrules, or correct it."
        raise document.error(["format"], message)


def _checked(
    document: Section, vocabulary: Vocabulary, parent: RuleSet | None, used: Sequence[RuleSet]
) -> RuleSet:
    rules = compile_rules(document, vocabulary, parent, used)
    expectable = [*(name for name in rules.columns if name != "trace"), "warnings"]
    for index, example in enumerate(rules.spec.examples):
        for name in example.given:
            if name not in rules.scope.inputs and vocabulary.sieve_size(name) is None:
                message = f"unknown input '{name}'. {suggest(name, rules.scope.inputs)}"
                raise document.error(["examples", index, "given", name], message)
        for name in example.expect:
            if name not in expectable:
                message = f"cannot expect '{name}'. {suggest(name, expectable)}"
                raise document.error(["examples", index, "expect", name], message)
    return rules
