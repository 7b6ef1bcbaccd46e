"""What a laboratory's label says: its classes, and the index that it states."""

import re
from collections import defaultdict
from functools import lru_cache

from soilrules.rulebook.class_names import classes_by_name
from soilrules.rulebook.ruleset import RuleSet

Classes = frozenset[str]
"""The classes that a label allows. None at all means that it cannot be read."""

_LONGEST = 200
_BRACKETS = re.compile(r"[()\[\]]")
_GAP = re.compile(r"[\s:,;=/–—-]+")
_PUNCTUATION = re.compile(r"[:,;=–—]|\s-")
_INDEX = re.compile(r"[(\[]\s*(?:[^\W\d_]+[\s=:]+)?(\d{1,9}(?:[.,]\d+)?)\s*[)\]]")


def class_named(label: str, rules: RuleSet) -> str | None:
    """Whatever its capitals, punctuation and order, and with an index or a name in brackets."""
    if label in rules.classes:
        return label
    found = {_spellings(rules).get(_key(piece)) for piece in _pieces(label)} - {None}
    return found.pop() if len(found) == 1 else None


def classes_labelled(label: str, rules: RuleSet) -> Classes:
    """A symbol outranks the words beside it. Two that conflict make the label unreadable."""
    if label in rules.classes:
        return frozenset([label])
    for read in (_symbols, _opening_symbols, _closing_symbols, _name):
        found = {classes for piece in _pieces(label) if (classes := read(piece, rules))}
        if found:
            narrowest = min(found, key=len)
            return narrowest if all(narrowest <= other for other in found) else frozenset()
    return frozenset()


def index_output(rules: RuleSet) -> str | None:
    """The number that the set's `display` shows with the class."""
    shown = re.findall(r"\{(\w+)\}", rules.spec.display)
    numbers = [n for n in shown if n in rules.outputs and rules.outputs[n].kind == "number"]
    return numbers[0] if len(numbers) == 1 else None


def stated_index(label: str) -> float | None:
    found = _INDEX.search(label[:_LONGEST])
    return float(found[1].replace(",", ".")) if found else None


def _pieces(label: str) -> list[str]:
    return [piece.strip() for piece in _BRACKETS.split(label[:_LONGEST]) if _key(piece)]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _key(text: str) -> str:
    return "".join(_words(text))


def _symbols(text: str, rules: RuleSet) -> Classes:
    """A class, a family, or several of them with strokes between."""
    if whole := _class_or_family(text, rules):
        return whole
    choices = [_class_or_family(choice, rules) for choice in text.split("/")]
    return frozenset().union(*choices) if all(choices) else frozenset()


def _class_or_family(text: str, rules: RuleSet) -> Classes:
    if name := _spellings(rules).get(_key(text)):
        return frozenset([name])
    return _families(rules).get(_key(text), frozenset())


def _opening_symbols(text: str, rules: RuleSet) -> Classes:
    """The longest symbols that a description follows."""
    for gap in reversed(list(_GAP.finditer(text))):
        if classes := _symbols(text[: gap.start()], rules):
            # A class that is itself words could be only the start of a longer phrase.
            apart = _PUNCTUATION.search(gap[0]) or all(map(_is_symbol, classes))
            return classes if apart and _describes(text[gap.end() :], rules) else frozenset()
    return frozenset()


def _closing_symbols(text: str, rules: RuleSet) -> Classes:
    """The longest symbols after one of the set's names, or after a description and punctuation."""
    for gap in _GAP.finditer(text):
        if classes := _symbols(text[gap.end() :], rules):
            words = text[: gap.start()]
            described = _PUNCTUATION.search(gap[0]) and _describes(words, rules)
            return classes if described or _name(words, rules) else frozenset()
    return frozenset()


def _is_symbol(name: str) -> bool:
    return name.isupper() or any(letter.isdigit() for letter in name)


def _describes(text: str, rules: RuleSet) -> bool:
    """Whether it is plain words, and neither the rest of a symbol nor a second one."""
    words = _words(text)
    starts_with_word = bool(words) and words[0].isalpha() and len(words[0]) > 2
    return starts_with_word and not any(
        _class_or_family(part, rules) for part in (*words, *text.split())
    )


def _name(text: str, rules: RuleSet) -> Classes:
    return _names(rules).get(_key(text), frozenset())


@lru_cache(maxsize=64)
def _spellings(rules: RuleSet) -> dict[str, str]:
    known = {_key(name): name for name in rules.classes}
    duals = {name: parts for name in rules.classes if len(parts := name.split("-")) == 2}
    turned = {_key(b + a): name for name, (a, b) in duals.items() if b.isalpha()}
    return turned | known


@lru_cache(maxsize=64)
def _families(rules: RuleSet) -> dict[str, Classes]:
    """What several classes, but not all, have in common before a hyphen."""
    members = defaultdict(set)
    for name in rules.classes:
        for hyphen in re.finditer("-", name):
            members[_key(name[: hyphen.start()])].add(name)
    return {
        stem: frozenset(names)
        for stem, names in members.items()
        if 1 < len(names) < len(rules.classes)
    }


@lru_cache(maxsize=64)
def _names(rules: RuleSet) -> dict[str, Classes]:
    classes: dict[str, Classes] = defaultdict(frozenset)
    for name, symbols in classes_by_name(rules).items():
        classes[_key(name)] |= symbols
    return dict(classes)
