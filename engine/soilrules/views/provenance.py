"""How each number came about: formulas with their numbers, and readings of the curve."""

from collections.abc import Callable, Iterator
from functools import partial

from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.nodes import Node, reachable
from soilrules.soil.curve import Point, close
from soilrules.soil.ranges import ABSENT, Mask, Range, at
from soilrules.views.credit import mark
from soilrules.views.phrases import Voice, arithmetic, formula, name_of
from soilrules.wording import plain


def used_nodes(voice: Voice, roots: list[Node]) -> list[Node]:
    """What some expressions read for this sample, each after what it was computed from."""
    samples = voice.evaluation.samples

    def enter(node: Node) -> bool:
        if node.op == "input":
            given = samples.numbers.get(node.value)
            return given is None or not at(given.present, voice.row)
        return node.op not in ("result", "given")

    return list(reachable(roots, enter))


def computed_facts(voice: Voice, nodes: list[Node]) -> Iterator[dict[str, str]]:
    rules, descent = voice.rules, lineage(voice.rules)
    inputs = {node.value for node in nodes if node.op == "input"}
    if "pi" in inputs:
        yield from _no_plasticity(voice)
    yield from _derived(voice, inputs)
    steps = [
        (node, node.args[0])
        for node in nodes
        if node.op in ("fact", "input") and node.kind == "number" and node.args
        if node.args[0] in nodes and not voice.figures.is_unknown(node)
    ]
    for node, how in steps:
        is_copied = not how.args or how.op in ("fact", "input", "result", "passing", "oversize")
        is_copied = is_copied and voice.figures.are_equal(node, how)
        working = [formula(rules, how), voice.value(node) if is_copied else voice.working(how)]
        fact = _fact(node.value, *rules.describe(node), working, voice.value(node))
        marks = [mark(descent, amendment) for amendment in descent.read_by([node])]
        yield fact | {"text": ". ".join([fact["text"], " ".join(marks)]) if marks else fact["text"]}


def _derived(voice: Voice, names: set[str]) -> list[dict[str, str]]:
    """The inputs that followed from others, back to those that were measured."""
    samples, facts = voice.evaluation.samples, []
    vocabulary = samples.vocabulary

    def value(name: str) -> str:
        return voice.figures.shown(samples.numbers[name])

    def leaf(node: Node, text: Callable[[str], str]) -> str:
        return text(node.value) if node.op == "input" else plain(node.value)

    for step in reversed(samples.derived):
        if step.name in names and at(step.rows, voice.row):
            how, spec = vocabulary.scope.formula(step.formula), vocabulary.inputs[step.name]
            names |= {node.value for node in reachable([how]) if node.op == "input"}
            texts = (lambda name: vocabulary.inputs[name].label, value)
            working = [arithmetic(how, partial(leaf, text=text)) for text in texts]
            facts.append(_fact(step.name, spec.label, spec.unit, working, value(step.name)))
    return facts[::-1]


def _fact(name: str, label: str, unit: str, working: list[str], value: str) -> dict[str, str]:
    shown = f"{value}{unit if unit == '%' else f' {unit}'}".strip()
    text = " = ".join([label, *(part for part in working if part != value), shown])
    return {"name": name, "value": value, "unit": unit, "text": text}


def _no_plasticity(voice: Voice) -> Iterator[dict[str, str]]:
    """Where a PI of zero came from, unless it was typed so."""
    samples, row = voice.evaluation.samples, voice.row
    if samples.origin is None or not at(samples.numbers["pi"].hi == 0, row):
        return
    if samples.origin.read.numbers.get("pi", ABSENT).at(row) == (0, 0):
        return
    ll, pl = (samples.numbers[name].at(row) for name in ("ll", "pl"))
    why = "the soil is reported as non-plastic"
    if pl[0] >= ll[1]:
        span = voice.figures.span
        why = f"PL {span(*pl)} is at or above LL {span(*ll)}, so the soil is non-plastic"
    spec = samples.vocabulary.inputs["pi"]
    yield {"name": "pi", "value": "0", "unit": spec.unit, "text": f"{spec.label} = 0: {why}"}


def curve_notes(voice: Voice, nodes: list[Node]) -> Iterator[tuple[str, str]]:
    """Each assumption and interpolation made in reading the curve, with its kind."""
    basis, row = voice.evaluation.basis, voice.row
    asked = [node for node in nodes if node.op in ("passing", "oversize", "d")]
    if not asked:
        return
    sizes = [node.value for node in asked if node.op != "d"]
    if basis.finer_than and at(basis.share.lo < 100, row):
        sizes.insert(0, basis.finer_than)
        yield (
            "basis",
            f"{voice.figures.shown(basis.share)}% of the sample is finer than "
            f"{plain(basis.finer_than)} mm. Percentages, and sizes read from the curve, are of "
            "that part alone.",
        )
    yield from _unseen_oversize(voice, sizes)
    for size in dict.fromkeys(sizes):
        if not at(basis.passes_top_sieve(size), row):
            yield from _stand_in_note(voice, size)
            yield from _interpolation_note(voice, size)
    for node in asked:
        if node.op == "d" and at(voice.evaluation.value(node).known, row):
            yield from _size_note(voice, node)


def _unseen_oversize(voice: Voice, sizes: list[float]) -> Iterator[tuple[str, str]]:
    """The curve stops short of 100%, below a coarse size that the rules ask about."""
    basis, row = voice.evaluation.basis, voice.row
    top = basis.curve.top
    coarse = [size for size in (basis.finer_than or 0, *sizes) if size >= basis.coarse_from]
    unseen = [size for size in coarse if size > at(top.size, row)]
    if unseen and at(top.passing.lo < 100, row):
        largest = plain(min(unseen))
        yield "assumption", f"Nothing shows material over {largest} mm, so none is assumed."


def _stand_in_note(voice: Voice, size: float) -> Iterator[tuple[str, str]]:
    near = voice.evaluation.basis.stand_in(size)
    if near and at(near.rows, voice.row):
        sieve, passing = plain(at(near.sieve, voice.row)), voice.figures.shown(near.bounds)
        yield (
            "assumption",
            f"The {sieve} mm sieve stands in for {plain(size)} mm. With an allowance for the soil "
            f"between them, {passing}% passes.",
        )


def _interpolation_note(voice: Voice, size: float) -> Iterator[tuple[str, str]]:
    basis, row = voice.evaluation.basis, voice.row
    below, above = (Point(at(p.size, row), p.passing) for p in basis.curve.neighbours(size))
    is_between = below.size != size and close(below, above, basis.widest_gap)
    if is_between and at(_differ(below.passing, above.passing), row):
        passing = voice.figures.shown(basis.curve.read(size, basis.widest_gap))
        yield (
            "interpolation",
            f"{passing}% passing {plain(size)} mm is interpolated in log size between "
            f"{_point(voice, below)} and {_point(voice, above)}.",
        )


def _differ(a: Range, b: Range) -> Mask:
    return (a.lo != b.lo) | (a.hi != b.hi)


def _size_note(voice: Voice, node: Node) -> Iterator[tuple[str, str]]:
    basis, row = voice.evaluation.basis, voice.row
    reading = basis.reading(node.value)
    target, beyond = at(reading.target, row), at(reading.extrapolated, row)
    name = f"D{plain(node.value)} {voice.value(node)} mm"
    if round(target, 9) != node.value:
        name += f", read at {voice.figures.number(target)}% of the whole sample,"
    points = f"{_point(voice, reading.first)} and {_point(voice, reading.second)}"
    if beyond:
        yield "extrapolation", f"{name} is extrapolated in log size from {points}."
    elif at(reading.size.lo != reading.second.size, row):
        yield "interpolation", f"{name} is interpolated in log size between {points}."
    elif round(target, 9) != node.value:
        yield "basis", f"{name} is the {name_of(voice.rules, node)}."


def _point(voice: Voice, point: Point) -> str:
    passing = voice.figures.shown(point.passing)
    return f"{passing}% at {voice.figures.number(at(point.size, voice.row))} mm"
