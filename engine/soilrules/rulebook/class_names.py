"""Which classes each of a rule set's names stands for, read off its tables."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache

from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import RuleSet, Table
from soilrules.rulebook.templates import spell

NAME_OUTPUT = "name"
MAX_WAYS = 50_000  # through a set's tables. With more, its names are not listed

Way = Mapping[str, str | None]
"""The words of the text results, along one way through the tables. None is not known."""


@lru_cache(maxsize=64)
def classes_by_name(rules: RuleSet) -> dict[str, set[str]]:
    """Each text of the output `name`, with the classes that can come with it."""
    if NAME_OUTPUT not in rules.outputs:
        return {}
    found = defaultdict(set)
    for way in _ways(rules):
        name = _text(rules.outputs[NAME_OUTPUT], way)
        symbol = _text(rules.outputs[rules.first_output], way)
        if name and symbol:
            found[name].add(symbol)
    return dict(found)


def _ways(rules: RuleSet) -> list[Way]:
    """Comparisons of numbers are taken to fall either way, so no true way is left out."""
    ways: list[Way] = [{}]
    for table in rules.tables:
        longer: list[Way] = []
        for way in ways:
            endings = {tuple(words.items()) for words in _endings(table, way)}
            longer += [{**way, **dict(ending)} for ending in endings]
            if len(longer) > MAX_WAYS:
                return []
        ways = longer
    return ways


def _endings(table: Table, way: Way) -> Iterator[Way]:
    """What a table may give, after the tables before it."""
    texts = [name for name, node in table.results.items() if node.kind == "text"]
    for rule in table.rules:
        fits = _fits(rule.when, way)
        if fits is not False:
            yield {name: _text(rule.then[name], way) for name in texts}
        if fits:
            return
    if table.spec.partial:
        yield dict.fromkeys(texts, "")


def _fits(condition: Node, way: Way) -> bool | None:
    """None where it depends on the sample."""
    match condition.op:
        case "in":
            text = _text(condition.args[0], way)
            return None if text is None else text in condition.value
        case "fact":
            return _fits(condition.args[0], way)
        case "not":
            inner = _fits(condition.args[0], way)
            return None if inner is None else not inner
        case "and" | "or":
            decisive = condition.op == "or"
            parts = [_fits(part, way) for part in condition.args]
            if decisive in parts:
                return decisive
            return None if None in parts else not decisive
    return None


def _text(node: Node, way: Way) -> str | None:
    match node.op:
        case "result":
            return way.get(node.value)
        case "text":
            return _text(node.args[0], way)
        case "template" | "join":
            words = [word for arg in node.args if (word := _text(arg, way)) is not None]
            return spell(node, words) if len(words) == len(node.args) else None
    return None
