"""Working back from the outputs: the tables that they rest on, and the inputs that they lack."""

import heapq
from collections.abc import Iterable, Iterator
from functools import lru_cache

import numpy as np

from soilrules.algebra.columns import Codes, distinct, recoded, rows_where
from soilrules.evaluate.decisions import Decision
from soilrules.evaluate.evaluation import STEPS, Evaluation
from soilrules.rulebook.nodes import Node
from soilrules.rulebook.ruleset import Table, results_in
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.soil.ranges import ABSENT, Mask, marked


def relevant_tables(evaluation: Evaluation) -> dict[str, Mask]:
    """For each table, the samples whose outputs rest on it. A clay's gradation does not count."""
    rules = evaluation.rules
    relevant = {table.name: np.zeros(evaluation.count, bool) for table in rules.tables}
    for result in results_in(list(rules.outputs.values())):
        relevant[rules.table_giving[result].name][:] = True
    for table in reversed(rules.tables):
        decision = evaluation.decisions[table.name]
        readers: dict[str, set[int]] = {}
        for index, results in enumerate(table.results_read):
            for result in results:
                readers.setdefault(rules.table_giving[result].name, set()).add(index)
        for name, some in readers.items():
            reads = (not (o.rules and some.isdisjoint(o.rules)) for o in decision.outcomes)
            relevant[name] |= relevant[table.name] & rows_where(decision.codes, reads)
        if table.first:
            for result, rows in _read_in_passing(evaluation, decision, relevant[table.name]):
                relevant[rules.table_giving[result].name] |= rows
    return relevant


def _read_in_passing(
    evaluation: Evaluation, decision: Decision, among: Mask
) -> Iterator[tuple[str, Mask]]:
    """The results that ruled out earlier rules. A rule is read as far as its first failing part."""
    if not any(results for clauses in decision.table.clauses for _, results in clauses):
        return
    last = decision.codes
    if decision.unsettled:
        last = recoded(last, [max(outcome.rules, default=0) for outcome in decision.outcomes])
    for index, clauses in enumerate(decision.table.clauses):
        if any(results for _, results in clauses):
            rows = among & (last > index)
            for part, results in clauses:
                yield from ((result, rows) for result in results)
                rows = rows & evaluation.value(part).maybe


def traces(evaluation: Evaluation, relevant: dict[str, Mask]) -> tuple[Codes, list[str]]:
    """Code each sample by the rules that fired for it."""
    tables, columns = evaluation.rules.tables, []
    for table in tables:
        decision = evaluation.decisions[table.name]
        if decision.unsettled:
            fired = recoded(decision.codes, [outcome.fired + 1 for outcome in decision.outcomes])
        else:
            fired = decision.codes + 1
        columns.append((fired * relevant[table.name].view(np.uint8), len(table.rules) + 1))
    codes, rows = distinct(columns, evaluation.count)
    examples = np.array(rows)
    kinds = zip(*(fired[examples].tolist() for fired, _ in columns), strict=True)
    return codes, [_trace(tables, kind) for kind in kinds] or [""]


@lru_cache(maxsize=1 << 16)
def _trace(tables: tuple[Table, ...], fired: tuple[int, ...]) -> str:
    return "; ".join(table.rules[k - 1].name for table, k in zip(tables, fired, strict=True) if k)


def needs(evaluation: Evaluation, outputs: Iterable[Node]) -> dict[str, Mask]:
    """The inputs that would decide some outputs, each with the samples that lack it."""
    wanted: dict[Node, Mask] = {}
    queue: list[tuple[int, Node]] = []
    lacking: dict[str, Mask] = {}

    def want(item: Node | str, rows: Mask) -> None:
        if isinstance(item, str):
            lacking[item] = lacking[item] | rows if item in lacking else rows
        elif not item.constant and rows.any():
            if item not in wanted:
                heapq.heappush(queue, (-item.order, item))
            wanted[item] = wanted[item] | rows if item in wanted else rows

    for output in outputs:
        want(output, np.ones(evaluation.count, bool))
    while queue:
        _, node = heapq.heappop(queue)
        rows = wanted[node] if node.op in STEPS else wanted[node] & ~evaluation.value(node).known
        if rows.any():
            for item, among in _waits_on(evaluation, node):
                want(item, rows if among is np.True_ else rows & among)
    ranks = {name: rank for rank, name in enumerate(evaluation.rules.scope.inputs)}
    size = evaluation.samples.vocabulary.sieve_size
    in_order = sorted(lacking, key=lambda name: (-(size(name) or 0), ranks.get(name, 0)))
    return {name: lacking[name] for name in in_order}


def _waits_on(evaluation: Evaluation, node: Node) -> Iterator[tuple[Node | str, Mask]]:
    """What would narrow an undecided node, and in which rows."""
    samples, basis, always = evaluation.samples, evaluation.basis, np.True_
    match node.op:
        case "passing" | "oversize" | "d":
            if node.op == "d":
                yield "grading", always
            else:
                yield (
                    sieve_input(node.value),
                    ~samples.curve.read(node.value, basis.widest_gap).known,
                )
            if basis.finer_than and node.op != "oversize":
                yield sieve_input(basis.finer_than), ~basis.share.known
        case "input" if node.value == "pi":
            bounded = samples.numbers["pi"].present & ~next(
                d.rows for d in samples.derived if d.name == "pi"
            )
            yield "pi", bounded
            yield from ((n, ~bounded & ~samples.numbers[n].known) for n in ("ll", "pl"))
        case "input" if node.args and node.args[0].op != "d":
            bounded = samples.numbers.get(node.value, ABSENT).present
            yield node.value, bounded
            yield from _formula_waits_on(evaluation, node.args[0], ~bounded)
        case "input" if node.value == "pl":
            yield "pl", samples.numbers["pi"].hi != 0  # a non-plastic soil has none to find
        case "input":
            yield node.value, always
        case "/":  # no test mends a division by zero
            divisor = evaluation.value(node.args[1])
            yield from ((arg, (divisor.lo != 0) | (divisor.hi != 0)) for arg in node.args)
        case "used":
            rules, output = evaluation.rules.used_outputs[node.value]
            yield from needs(evaluation.used[rules], [output]).items()
        case "result":
            yield from _table_waits_on(evaluation, node)
        case _:
            yield from ((arg, always) for arg in node.args)


def _formula_waits_on(
    evaluation: Evaluation, formula: Node, among: Mask
) -> Iterator[tuple[Node | str, Mask]]:
    if not (few := evaluation.of_few(among)):
        yield formula, among
        return
    rows, some = few
    for name, lacks in needs(some, [formula]).items():
        yield name, marked(rows[lacks], evaluation.count)


def _table_waits_on(evaluation: Evaluation, result: Node) -> Iterator[tuple[Node, Mask]]:
    decision = evaluation.decision(result)
    values = [rule.then[result.value] for rule in decision.table.rules]
    waiting = [
        o.waits_on if o.gap or len({values[index] for index in o.rules}) > 1 else frozenset()
        for o in decision.outcomes
    ]
    for node in frozenset().union(*waiting):
        yield node, rows_where(decision.codes, (node in nodes for nodes in waiting))
    if result.kind == "number" or any(value.args for value in values):
        for value, rows in decision.giving(result.value).items():
            yield from ((node, rows) for node in (value.args if value.kind == "text" else [value]))
