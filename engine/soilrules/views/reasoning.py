"""The steps, computed facts and notes of every sample of a block, under one rule set."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from soilrules.algebra.columns import Codes
from soilrules.evaluate.evaluation import Evaluation
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import Table
from soilrules.run.block import Verdicts
from soilrules.views.phrases import Voice, capital
from soilrules.views.provenance import computed_facts, curve_notes, used_nodes
from soilrules.views.stencils import for_each
from soilrules.views.steps import Step, read_by, specification_step, table_step, used_steps

Note = tuple[str, str]
"""Its kind, and its text."""


@dataclass(frozen=True)
class _Quoted:
    """The expressions that one step quotes."""

    nodes: tuple[Node, ...]
    is_silent: bool


@dataclass
class Reasoning:
    steps: list[Step] = field(default_factory=list)
    facts: list[dict[str, str]] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def in_words(
    evaluation: Evaluation, rows: Codes, say: Callable[[Voice], Any]
) -> Iterator[tuple[int, Any]]:
    return for_each(rows, lambda stencil: say(Voice(evaluation, stencil)))


def reasonings(verdicts: Verdicts) -> list[Reasoning]:
    """Each step is worded by itself, as many samples share a step that differ in the next."""
    evaluation, rules, valid = verdicts.evaluation, verdicts.rules, ~verdicts.invalid
    found = [Reasoning() for _ in range(evaluation.count)]
    quoted: list[list[_Quoted]] = [[] for _ in found]
    every = np.flatnonzero(valid)
    for row, steps in in_words(evaluation, every, lambda voice: list(used_steps(voice))):
        found[row].steps += steps
    for table in rules.tables:
        rows = np.flatnonzero(valid & verdicts.relevant[table.name])
        for row, (step, nodes, notes) in in_words(evaluation, rows, partial(_of_table, table)):
            found[row].steps.append(step)
            found[row].notes += notes
            quoted[row].append(nodes)
    for each in rules.specifications:
        say = partial(specification_step, specification=each)
        for row, step in in_words(evaluation, every, say):
            found[row].steps.append(step)
    paths = defaultdict(list)
    for row in every.tolist():
        paths[tuple(quoted[row])].append(row)
    for path, some in paths.items():
        for row, (facts, notes) in in_words(evaluation, np.array(some), partial(_working, path)):
            found[row].facts = facts
            found[row].notes += notes
    return found


def _of_table(table: Table, voice: Voice) -> tuple[Step, _Quoted, list[Note]]:
    outcome = voice.evaluation.decisions[table.name].at(voice.row)
    step, notes = table_step(voice, table, outcome), []
    if outcome.fired >= 0:
        spec = table.rules[outcome.fired].spec
        kinds = [kind for kind in ("assumption", "interpretation") if getattr(spec, kind)]
        notes = [(kind, spec.because or f"{step['says']}.") for kind in kinds]
    sides = (side for node in read_by(voice, table, outcome) for side in _numbers_in(node))
    return step, _Quoted(tuple(dict.fromkeys(sides)), step["silent"]), notes


def _numbers_in(node: Node) -> list[Node]:
    """Rules that differ only in a threshold or a word read the same of a sample."""
    parts = node.args if node.kind != "number" and node.op != "result" else [node]
    return [part for part in parts if not part.constant or part.op == "fact"]


def _working(path: tuple[_Quoted, ...], voice: Voice) -> tuple[list[dict[str, str]], list[Note]]:
    def read(steps: list[_Quoted]) -> list[Node]:
        roots = [node for step in steps for node in step.nodes]
        return used_nodes(voice, [*roots, *voice.rules.outputs.values()])

    facts = list(computed_facts(voice, read([step for step in path if not step.is_silent])))
    return facts, [*_defaults(voice), *curve_notes(voice, read(list(path)))]


def _defaults(voice: Voice) -> Iterator[Note]:
    for node in voice.rules.measured:
        spec = voice.rules.scope.inputs[node.value] if node.op == "input" else None
        if spec and spec.default and not voice.evaluation.given_at(node, voice.row):
            label = capital(voice.rules.describe(node)[0])
            yield "assumption", f"{label} is not stated, and is taken as '{spec.default}'."
