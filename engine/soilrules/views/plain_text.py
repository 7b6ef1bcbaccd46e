"""An explanation as plain text."""

import re
import textwrap
from collections.abc import Iterator
from typing import Any

from soilrules.rulebook.specifications import FAILS
from soilrules.views.explanation import Explanation
from soilrules.views.open_answers import NO_CLASS
from soilrules.views.phrases import capital
from soilrules.wording import english_list, plain, printable

_FEW = 6
_BARE_NUMBER = re.compile(r"[<>≤≥=]*\s*[\d.,]+")
_LONGEST_FAILS = 80  # in a headline; the steps tell each failure


def headline(explanation: Explanation) -> str:
    if explanation["status"] == "invalid":
        return "Invalid: not classified"
    if explanation["status"] == "incomplete":
        return ". ".join(filter(None, [explanation["known"], _candidates(explanation)]))
    shown = explanation["class"] or NO_CLASS
    rest = [
        value if isinstance(value, str) else f"{name.replace('_', ' ')} {value:.6g}"
        for name, value in list(explanation["outputs"].items())[1:]
        if name != FAILS or len(str(value)) <= _LONGEST_FAILS
        if value is not None and (isinstance(value, str) or f"({plain(value)})" not in shown)
    ]
    return " · ".join([shown, *rest])


def _candidates(explanation: Explanation) -> str:
    possible = explanation["possible"]
    if len(possible) > _FEW:
        return f"Not decided: {len(possible)} classes are possible"
    if possible:
        return f"Not decided: may be {english_list(possible, 'or')}"
    return "Not decided"


def measurement(item: dict[str, str]) -> str:
    bare = _BARE_NUMBER.fullmatch(item["value"])
    return f"{item['value']} {item['unit'] if bare else ''}".replace(" %", "%").strip()


def explanation_text(explanation: Explanation, width: int | None = None) -> str:
    lines = map(printable, _lines(explanation))
    return "\n".join(_wrapped(line, width) if width else line for line in lines)


def _wrapped(line: str, width: int) -> str:
    hanging = " " * (len(line) - len(line.lstrip()) + 2)
    return textwrap.fill(line, width, subsequent_indent=hanging, break_on_hyphens=False)


def _lines(e: Explanation) -> Iterator[str]:
    version = f", version {e['version']}" if e["version"] else ""
    system = f"{e['title'] or e['system']} ({e['system']}{version}), {e['standing']}"
    yield f"{e['sample']} · {system}" if e["sample"] else system
    yield headline(e)
    yield from resting_on(e)
    aloud = [decision for decision in e["decisions"] if not decision["silent"]]
    sections = {
        "From a run record": e.get("record", []),
        "Measurements": _measurement_lines(e["measurements"]) or ["None"],
        "Readings": [
            line for text in e["readings"] for line in text.replace("\n", "\n  ").split("\n")
        ],
        "Computed facts": [fact["text"] for fact in e["facts"]],
        "Decisions": [line for k, d in enumerate(aloud, 1) for line in _decision(k, d)],
        "Assumptions, interpolations and interpretations": [
            f"{capital(note['kind'])}: {note['text']}" for note in e["notes"]
        ],
        "Warnings": list(map(capital, e["warnings"])),
        "Errors": list(map(capital, e["errors"])),
        "Nearest other class": [f"{e['nearest']['text']}."] if e["nearest"] else [],
        "Still undecided": list(undecided(e)),
    }
    if "why_not" in e:
        sections[f"Why not {e['why_not']['class']}?"] = e["why_not"]["reasons"]
    for title, lines in sections.items():
        if lines:
            yield from ("", title, *(f"  {line}" for line in lines))


def _measurement_lines(measurements: list[dict[str, str]]) -> list[str]:
    width = max((len(item["label"]) for item in measurements), default=0)
    lines = []
    for item in measurements:
        line = f"{item['label']:{width}}  {measurement(item)}"
        if item["column"] != item["input"]:
            line += f'  (column "{item["column"]}")'
        lines.append(line)
    return lines


def _decision(number: int, decision: dict[str, Any]) -> Iterator[str]:
    yield f"{number}. {decision['question']}"
    indent = " " * len(f"{number}. ")
    ruled_out: dict[str, dict[str, None]] = {}
    for other in decision["passed_over"]:
        if other["answer"]:
            ruled_out.setdefault(other["saw"], {})[other["answer"]] = None
    for saw, answers in ruled_out.items():
        yield f"{indent}Not {english_list(answers, 'or')}: {saw}."
    yield f"{indent}{': '.join(filter(None, [decision['says'], decision['saw']]))}."
    yield from (indent + text for text in decision["amended"])
    if decision["rule"]:
        marks = [mark for mark in ("amended", "assumption", "interpretation") if decision[mark]]
        cited = "; ".join(filter(None, [decision["clause"], f"rule {decision['rule']}", *marks]))
        yield indent + f"{decision['because']} [{cited}]".strip()


def resting_on(e: Explanation) -> list[str]:
    return [f"It rests on {basis}." for basis in e["rests_on"]]


def undecided(e: Explanation) -> Iterator[str]:
    if e["possible"]:
        yield f"Possible: {', '.join(e['possible'])}"
    elif e["needs"]:
        names = [name.replace("_", " ") for name, value in e["outputs"].items() if value is None]
        yield f"Open: {english_list(names)}"
    tests: dict[str, list[str]] = {}
    for need in e["needs"]:
        tests.setdefault(need["test"], []).append(need["input"])
    for test, inputs in tests.items():
        yield f"Test to run: {test}, for {english_list(inputs)}"
