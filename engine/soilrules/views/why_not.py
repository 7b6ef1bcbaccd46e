"""Why a sample did not get some class: the conditions that failed, followed back to numbers."""

from soilrules.audit.label_reading import class_named
from soilrules.errors import SoilrulesError
from soilrules.evaluate.contrast import Miss, misses
from soilrules.evaluate.possible import possible_classes
from soilrules.rulebook.ruleset import RuleSet
from soilrules.views.phrases import Voice, joined
from soilrules.views.steps import answer_of
from soilrules.wording import suggest


def spelled_in(wanted: str, sets: list[RuleSet]) -> dict[str, str]:
    """The sets that have a class, each with its own spelling of it."""
    found = {rules.id: name for rules in sets if (name := class_named(wanted, rules))}
    if not found:
        hint = suggest(wanted, [name for rules in sets for name in rules.classes])
        ids = ", ".join(rules.id for rules in sets)
        raise SoilrulesError(f"--why-not: '{wanted}' is not a class of {ids}. {hint}")
    return found


def why_not(voice: Voice, wanted: str) -> list[str]:
    """Lines, indented by how far back they go."""
    options = voice.evaluation.classes.at(voice.row)
    if wanted in options and wanted not in possible_classes(voice.evaluation).at(voice.row):
        return [
            "Each of its conditions could be met, but no one result of the missing tests meets all."
        ]
    if wanted in options:
        return [f"It is {wanted}." if len(options) == 1 else f"It may still be {wanted}."]
    return [
        f"{'  ' * m.depth}{_subject(m)} {_why(voice, m)}."
        for m in misses(voice.evaluation, voice.row, wanted)
    ]


def _subject(miss: Miss) -> str:
    answer = answer_of(miss.rule)
    return f"Not {answer}, as {miss.rule.name}" if answer else miss.rule.name


def _why(voice: Voice, miss: Miss) -> str:
    if not miss.fits:
        return f"does not fit: {joined(voice.reasons(miss.rule.when))}"
    fired = voice.evaluation.decisions[miss.table.name].at(voice.row).fired
    if fired < 0:
        return "is not reached: another rule fits first, whatever the missing tests show"
    rule = miss.table.rules[fired]
    return f"is not reached: {rule.name} fits first, as {joined(voice.reasons(rule.when))}"
