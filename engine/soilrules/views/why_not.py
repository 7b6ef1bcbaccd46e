"""Why a sample did not get some class: the conditions that failed, followed back to numbers."""

from collections.abc import Iterator

from soilrules.errors import SoilrulesError, suggest
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import RuleSet, Table
from soilrules.rulebook.templates import spellings
from soilrules.views.phrases import Voice, joined

_MAX_LINES = 40


def classes_of(rules: RuleSet) -> tuple[str, ...]:
    first = rules.outputs[rules.first_output]
    return tuple(filter(None, rules.texts.of(first))) if rules.texts.listable(first) else ()


def spelled_in(wanted: str, sets: list[RuleSet]) -> dict[str, str]:
    """The sets that have a class, each with its own spelling of it."""
    found = {
        rules.id: name
        for rules in sets
        for name in classes_of(rules)
        if name.casefold() == wanted.strip().casefold()
    }
    if not found:
        hint = suggest(wanted, [name for rules in sets for name in classes_of(rules)])
        ids = ", ".join(rules.id for rules in sets)
        raise SoilrulesError(f"--why-not: '{wanted}' is not a class of {ids}. {hint}")
    return found


def why_not(voice: Voice, wanted: str) -> list[str]:
    """Lines, indented by how far back they go."""
    first = voice.rules.outputs[voice.rules.first_output]
    options = voice.evaluation.value(first).at(voice.row)
    if wanted in options:
        return [f"It is {wanted}." if len(options) == 1 else f"It may still be {wanted}."]
    lines = zip(_missed(voice, first, (wanted,), 0), range(_MAX_LINES), strict=False)
    told: dict[str, str] = {}
    for line, _ in lines:
        told.setdefault(line.strip(), line)
    return list(told.values())


def _missed(voice: Voice, subject: Node, wanted: tuple[str, ...], depth: int) -> Iterator[str]:
    if subject.op == "text":
        yield from _embedded(voice, subject.args[0], wanted, depth)
    if subject.op != "result":
        return
    table = voice.rules.table_giving[subject.value]
    for index, rule in enumerate(table.rules):
        value = rule.then[subject.value]
        if not _ways(voice, value, wanted):
            continue
        indent = "  " * depth
        if voice.holds(rule.when) is False:
            yield f"{indent}{rule.name} does not fit: {joined(voice.reasons(rule.when))}."
            for test in voice.deciding(rule.when):
                if test.op == "in" and voice.holds(test) is False:
                    yield from _missed(voice, test.args[0], test.value, depth + 1)
        elif index not in (outcome := voice.evaluation.decisions[table.name].at(voice.row)).rules:
            yield f"{indent}{rule.name} is not reached: {_taken_by(voice, table, outcome.rules)}."
        yield from _embedded(voice, value, wanted, depth)


def _taken_by(voice: Voice, table: Table, indexes: tuple[int, ...]) -> str:
    if len(indexes) != 1:
        return "another rule fits first, whatever the missing tests show"
    rule = table.rules[indexes[0]]
    return f"{rule.name} fits first, as {joined(voice.reasons(rule.when))}"


def _ways(voice: Voice, value: Node, wanted: tuple[str, ...]) -> list[dict[Node, str]]:
    """What the embedded texts would have to be, for a result to be one of those wanted."""
    texts = spellings(value, {arg: voice.rules.texts.of(arg) for arg in value.args})
    return [texts[word] for word in wanted if word in texts]


def _embedded(voice: Voice, value: Node, wanted: tuple[str, ...], depth: int) -> Iterator[str]:
    for way in _ways(voice, value, wanted):
        for arg, word in way.items():
            if word not in voice.evaluation.value(arg).at(voice.row):
                yield from _missed(voice, arg, (word,), depth)
