"""The steps of an explanation: what each table or specification answered, and why."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from soilrules.algebra.columns import decided
from soilrules.evaluate.outcomes import Outcome
from soilrules.evaluate.trace import relevant_tables
from soilrules.rulebook.amendments import Amendment, Change
from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.nodes import SIGNS, Node, tests
from soilrules.rulebook.ruleset import Rule, Table
from soilrules.rulebook.specifications import Requirement, Specification
from soilrules.rulebook.templates import filled_in
from soilrules.soil.ranges import at
from soilrules.views.credit import credit
from soilrules.views.phrases import Voice, capital, formula, joined
from soilrules.wording import english_list

Step = dict[str, Any]


def table_step(voice: Voice, table: Table, outcome: Outcome) -> Step:
    question = table.spec.question or capital(table.name.replace("_", " "))
    rules = [table.rules[index] for index in outcome.rules]
    values = {name: voice.value(node) for name, node in table.results.items()}
    for name, node in table.results.items():
        if node.kind == "number" and all(rule.then[name].op == "none" for rule in rules):
            values[name] = "none"
    step = _plain_step(table.name, question, "No rule applies", "") | {
        "candidates": [rule.name for rule in rules],
        "results": values,
        "passed_over": _passed_over(voice, table, outcome),
    }
    if outcome.fired >= 0:
        return step | _decided(voice, table, outcome, step)
    return step | _open(voice, table, outcome) if rules else step


def read_by(voice: Voice, table: Table, outcome: Outcome) -> Iterator[Node]:
    """The expressions that a step quotes."""
    for rule in _near_misses(voice, table, outcome):
        yield from voice.deciding(rule.when)
    for index in outcome.rules:
        yield from voice.deciding(table.rules[index].when)
    for index in outcome.rules:
        yield from table.rules[index].then.values()


def answer_of(rule: Rule) -> str:
    """What a rule would answer, if that is a fixed text."""
    first = next(iter(rule.then.values()))
    return "".join(first.value) if first.op == "template" and not first.args else ""


def _decided(voice: Voice, table: Table, outcome: Outcome, step: Step) -> Step:
    rule, values = table.rules[outcome.fired], step["results"]
    credited = credit(lineage(voice.rules), rule, _amended_above(voice, table, outcome.fired))
    reasons = voice.reasons(rule.when) if voice.holds(rule.when) else []
    reasons += [
        _worked(voice, node)
        for node in rule.then.values()
        if node.kind == "number" and not node.constant and node.args
    ]
    reasons += [other["saw"] for other in step["passed_over"] if not other["answer"]]
    if not reasons:
        others = table.rules[: outcome.fired] if table.first else table.rules
        failed = [other for other in others if voice.holds(other.when) is False]
        reasons = list(_why_each_failed(voice, failed).values())
    is_marked = credited.amended or rule.spec.interpretation or rule.spec.assumption
    gives_the_class = voice.rules.first_output in values
    return {
        "rule": rule.name,
        "says": _says(voice, table, values),
        "saw": joined(reasons) or _in_any_case(voice, rule),
        "because": credited.because,
        "clause": credited.clause,
        "amended": credited.amended,
        "interpretation": rule.spec.interpretation,
        "assumption": rule.spec.assumption,
        "silent": not (any(values.values()) or is_marked or gives_the_class),
    }


def _worked(voice: Voice, node: Node) -> str:
    if voice.figures.is_unknown(node):
        return f"it turns on {english_list(dict.fromkeys(voice.missing(node)))}"
    return f"{formula(voice.rules, node)} = {voice.working(node)}"


def _in_any_case(voice: Voice, rule: Rule) -> str:
    return "whatever the missing tests show" if voice.holds(rule.when) is None else ""


def _says(voice: Voice, table: Table, values: dict[str, str]) -> str:
    given = {name: value for name, value in values.items() if value}
    if not given:
        return "None"
    if table.spec.says and (says := filled_in(table.spec.says, values)):
        return says
    if all(_is_optional_wording(voice, table, name) for name in given):
        return f"It adds {english_list(_quoted(voice, table.results[name]) for name in given)}"
    return capital(", ".join(f"{n.replace('_', ' ')} is '{v}'" for n, v in given.items()))


def _is_optional_wording(voice: Voice, table: Table, name: str) -> bool:
    """A part of a longer text, which some rules leave empty."""
    results = [rule.then[name] for rule in table.rules]
    may_be_empty = any(node.op == "template" and not any(node.value) for node in results)
    return may_be_empty and name not in voice.rules.outputs


def _quoted(voice: Voice, text: Node) -> str:
    options = sorted(filter(None, voice.evaluation.value(text).at(voice.row)))
    return english_list((f"'{option}'" for option in options), "or")


def _missing(voice: Voice, table: Table, outcome: Outcome) -> list[str]:
    return [
        name
        for test in tests([table.rules[index].when for index in outcome.rules])
        if voice.holds(test) is None and test.op != "in"
        if not outcome.waits_on.isdisjoint(test.args)
        for name in voice.missing(test)
    ]


def _open(voice: Voice, table: Table, outcome: Outcome) -> Step:
    rules, missing = [table.rules[k] for k in outcome.rules], _missing(voice, table, outcome)
    marks = (text for rule in rules for text in credit(lineage(voice.rules), rule).amended)
    answers = list(dict.fromkeys(map(answer_of, rules)))
    says = f"Open, between {english_list(answers)}" if answers[1:] and all(answers) else "Open"
    return {
        "says": says,
        "saw": f"it turns on {english_list(dict.fromkeys(missing)) or 'an open answer above'}",
        "amended": list(dict.fromkeys(marks)),
    }


def _near_misses(voice: Voice, table: Table, outcome: Outcome) -> list[Rule]:
    """Earlier rules that were meant for this kind of soil, and failed on a number."""
    if not table.first:
        return []
    told = {r for index in outcome.rules for r in voice.reasons(table.rules[index].when)}
    return [
        rule
        for rule in table.rules[: max(outcome.rules, default=0)]
        if voice.holds(rule.when) is False and rule.when.op != "fact"
        if all(test.op != "in" for test in voice.deciding(rule.when))
        if not told.issuperset(voice.reasons(rule.when))
    ]


def _passed_over(voice: Voice, table: Table, outcome: Outcome) -> list[dict[str, str]]:
    """One with no `answer` is not told apart: its failure is among the step's own reasons."""
    taken = [table.rules[index] for index in outcome.rules]
    is_catch_all = outcome.fired >= 0 and not voice.deciding(taken[0].when)
    passed = []
    for rule, saw in _why_each_failed(voice, _near_misses(voice, table, outcome)).items():
        is_apart = not is_catch_all and answer_of(rule) not in map(answer_of, taken)
        passed.append(
            {"rule": rule.name, "saw": saw, "answer": answer_of(rule) if is_apart else ""}
        )
    return passed


def _why_each_failed(voice: Voice, rules: list[Rule]) -> dict[Rule, str]:
    """Of several rules, one failing part each is enough: the one that most of them share."""
    if len(rules) == 1:
        return {rules[0]: joined(voice.reasons(rules[0].when))}
    parts = {
        rule: [joined(voice.reasons(part)) for part in _failing_parts(voice, rule.when)]
        for rule in rules
    }
    shared = Counter(text for texts in parts.values() for text in texts)
    return {rule: max(texts, key=shared.__getitem__, default="") for rule, texts in parts.items()}


def _plain_step(name: str, question: str, says: str, saw: str) -> Step:
    """A step that no rule of a table took."""
    return {
        "table": name,
        "question": question,
        "rule": None,
        "candidates": [],
        "results": {},
        "passed_over": [],
        "amended": [],
        "says": says,
        "saw": saw,
        "silent": False,
    }


def used_steps(voice: Voice) -> Iterator[Step]:
    """What each set under `uses` gives, with the numbers that decided it."""
    for used, evaluation in voice.evaluation.used.items():
        read = [
            node
            for node in voice.rules.nodes
            if node.op == "used" and voice.rules.used_outputs[node.value][0] is used
        ]
        says = english_list(_used_answer(voice, node) for node in read)
        theirs, relevant = Voice(evaluation, voice.row), relevant_tables(evaluation)
        reasons: list[str] = []
        missing: list[str] = []
        for table in (table for table in used.tables if at(relevant[table.name], voice.row)):
            outcome = evaluation.decisions[table.name].at(voice.row)
            if outcome.fired < 0:
                missing += _missing(theirs, table, outcome)
            else:
                reasons += _measured_reasons(theirs, table, outcome)
        if missing:
            reasons.append(f"the rest turns on {english_list(dict.fromkeys(missing))}")
        question = f"What does {used.spec.title or used.id} give?"
        yield _plain_step(used.id, question, capital(says), "; ".join(dict.fromkeys(reasons)))


def _used_answer(voice: Voice, node: Node) -> str:
    is_open = node.kind == "text" and decided(voice.evaluation.value(node).at(voice.row)) is None
    verb = "may be" if is_open else "is"
    return f"{voice.rules.describe(node)[0]} {verb} {voice.value(node) or 'empty'}"


def _measured_reasons(voice: Voice, table: Table, outcome: Outcome) -> Iterator[str]:
    """A step's reasons, unless it only gathers the answers of others."""
    step = table_step(voice, table, outcome)
    if not step["silent"] and any(test.op in SIGNS for test in read_by(voice, table, outcome)):
        yield step["saw"]


def specification_step(voice: Voice, specification: Specification) -> Step:
    holds = voice.holds(specification.holds)
    deciding = [each for each in specification.requirements if voice.holds(each.holds) is holds]
    saw = joined([_against(voice, requirement) for requirement in deciding])
    clause = f" ({specification.spec.clause})" if specification.spec.clause else ""
    question = f"Does it meet {specification.title}{clause}?"
    says = {True: "Yes", False: "No", None: "Open"}[holds]
    return _plain_step(specification.name, question, says, saw)


def _against(voice: Voice, requirement: Requirement) -> str:
    if requirement.size:
        [passing] = requirement.quantities
        seen = "unknown" if voice.figures.is_unknown(passing) else f"{voice.value(passing)}%"
        return f"{formula(voice.rules, passing)} is {seen} (wanted {requirement.wanted})"
    return joined(voice.reasons(requirement.holds))


def _amended_above(voice: Voice, table: Table, fired: int) -> list[Amendment]:
    """The amendments by which a sample got past the earlier rules of a table."""
    descent = lineage(voice.rules)
    if not descent.amendments:
        return []
    found = descent.of_table(table)
    for rule in table.rules[:fired] if table.first else ():
        own = descent.of("rule", rule.name)
        if own and own.change is Change.CHANGED:
            found.append(own)
        found += descent.read_by([rule.when] if own else _failing_parts(voice, rule.when))
    return found


def _failing_parts(voice: Voice, condition: Node) -> list[Node]:
    parts = condition.args if condition.op == "and" else (condition,)
    return [part for part in parts if voice.holds(part) is False]
