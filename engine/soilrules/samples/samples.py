"""Measurements checked against one another, and made ready for any rule set."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from soilrules.algebra.columns import Codes, Words
from soilrules.rulebook import schema
from soilrules.rulebook.nodes import NO, YES
from soilrules.rulebook.vocabulary import Scale, Vocabulary
from soilrules.samples.deduction import Deduction, Derivation
from soilrules.samples.measurements import Measurements
from soilrules.samples.possibility import (
    ASCENDING_SIZES,
    LEAST_AND_GREATEST,
    Slack,
    least_stated,
    valid_range,
    zero_is_untested,
)
from soilrules.soil.curve import GradingCurve, Point
from soilrules.soil.findings import Finding
from soilrules.soil.fractions import FRACTIONS, fraction_points, lone_fractions
from soilrules.soil.limits import LIMITS, reconcile
from soilrules.soil.oversize import of_whole_sample
from soilrules.soil.ranges import ABSENT, NOWHERE, TICKS, ZERO, Mask, Range, anywhere, taken
from soilrules.soil.shares import Band
from soilrules.wording import plain


@dataclass(frozen=True)
class Origin:
    """What some samples were prepared from."""

    read: Measurements
    inputs: Mapping[str, schema.Input]
    scale_name: str


@dataclass(frozen=True)
class Samples:
    count: int
    numbers: dict[str, Range]
    """Given outright, or following from others that were."""
    derived: list[Derivation]
    """How the latter were found, in order."""
    words: dict[str, Words]
    curve: GradingCurve
    fractions: dict[str, Range]
    """As given, if on the scale that their names have in rules. One alone makes no point."""
    findings: list[Finding]
    vocabulary: Vocabulary
    bands: tuple[Band, ...] = ()
    origin: Origin | None = None

    def take(self, rows: Codes) -> "Samples":
        """Some rows' measurements, without their findings or origin."""
        return Samples(
            len(rows),
            {name: value.take(rows) for name, value in self.numbers.items()},
            [replace(step, rows=taken(step.rows, rows)) for step in self.derived],
            {name: Words(words.codes[rows], words.options) for name, words in self.words.items()},
            self.curve.take(rows),
            {name: value.take(rows) for name, value in self.fractions.items()},
            [],
            self.vocabulary,
            tuple(band.take(rows) for band in self.bands),
        )

    def bounds(self, name: str, spec: schema.Input) -> Range:
        """What an input can be where it was not measured."""
        lo, hi = valid_range(spec)
        if name == "ll":
            return Range(np.fmax(self.numbers["pi"].lo, lo), np.float64(hi))
        if name == "pi":
            return Range(np.float64(lo), np.fmin(self.numbers["ll"].hi, hi))
        return Range.between(lo, hi)


def in_range(
    read: Measurements, inputs: Mapping[str, schema.Input], findings: list[Finding]
) -> dict[str, Range]:
    """The numbers, less those outside their input's range, which are added to the findings."""
    numbers = {}
    for name, value in read.numbers.items():
        spec = inputs[name]
        if zero_is_untested(spec):
            value = value.where(value.hi != 0, ABSENT)
        lo, hi = valid_range(spec)
        if least := least_stated(name, spec):
            cause = "no soil has so low a liquid limit. If this is a fraction, give the percent."
            findings.append(Finding((value.lo > 0) & (value.hi < least), (name,), cause))
        # Whether a negative PI is a fault depends on the limits.
        numbers[name] = _within(value, -hi if name == "pi" else lo, hi, (name,), spec, findings)
    return numbers


def prepare(
    read: Measurements, inputs: Mapping[str, schema.Input], scale_name: str, vocabulary: Vocabulary
) -> Samples:
    origin, findings = Origin(read, inputs, scale_name), list(read.findings)
    read = _without_small_negatives(read, vocabulary.tolerances.below_zero, findings)
    numbers = in_range(read, inputs, findings)
    sieves = [
        Point(p.size, _within(p.passing, 0, 100, p.inputs, inputs["fines"], findings), p.inputs)
        for p in read.points
    ]

    derived = _settle_limits(read, numbers, inputs, vocabulary, findings)

    scale = vocabulary.scales[scale_name]
    fractions = {name: numbers.pop(name) for name in FRACTIONS if name in numbers}
    if fractions:
        fractions, sieves = _with_fractions(
            fractions, sieves, read.count, scale, vocabulary, findings
        )
    curve = GradingCurve(sieves, read.count)
    findings += curve.faults(Slack.of(vocabulary.tolerances).curve_fall)
    bands = tuple(lone_fractions(fractions, scale.largest))
    if scale.largest != vocabulary.scales[vocabulary.default_scale].largest:
        fractions = {}

    if any(getattr(inputs[name], "group", "") == "state" for name in numbers):
        state = _deduced_state(numbers, read.words, vocabulary, findings)
        numbers, derived = state.numbers, derived + state.steps

    words = dict(read.words)
    if inputs["scale"] is vocabulary.inputs["scale"]:
        words["scale"] = Words(np.zeros(read.count, np.uint8), [frozenset([scale_name])])
    found = [finding for finding in findings if anywhere(finding.rows)]
    return Samples(
        read.count, numbers, derived, words, curve, fractions, found, vocabulary, bands, origin
    )


def _settle_limits(
    read: Measurements,
    numbers: dict[str, Range],
    inputs: Mapping[str, schema.Input],
    vocabulary: Vocabulary,
    findings: list[Finding],
) -> list[Derivation]:
    """Make the limits among `numbers` agree, and say which followed from the others."""
    marked = dict(read.non_plastic)
    if "non_plastic" in read.words and inputs["non_plastic"] is vocabulary.inputs["non_plastic"]:
        said = read.words["non_plastic"]
        findings += _against_the_limits(said, numbers, marked)
        marked["pl"] = marked.get("pl", NOWHERE) | said.among([YES]).sure
    limits = reconcile(numbers, marked, Slack.of(vocabulary.tolerances).limits)
    numbers |= limits.values
    findings += [*limits.findings, *_sizes_in_order(numbers)]
    if anywhere(dried := marked.get("ll_oven_dried", NOWHERE)):
        rows = dried & numbers["ll"].present & ~(numbers["pi"].hi == 0)
        cause = "the organic test needs a number. Give one, or empty the cell to assume inorganic."
        findings.append(Finding(rows, ("ll_oven_dried",), cause))
    return [Derivation(name, *limits.derived[name]) for name in LIMITS]


def _with_fractions(
    fractions: dict[str, Range],
    sieves: list[Point],
    count: int,
    scale: Scale,
    vocabulary: Vocabulary,
    findings: list[Finding],
) -> tuple[dict[str, Range], list[Point]]:
    """The fractions as shares of the whole sample, and their points with those of the sieves."""
    sieved, tolerance = GradingCurve(sieves, count), vocabulary.tolerances.fractions_sum
    if vocabulary.settings["oversize_beside_grading"]:
        top_size = vocabulary.sieves.coarsest_for(scale.largest["gravel"])
        whole = of_whole_sample(fractions, sieved, top_size, tolerance)
        if whole.findings:
            fractions, sieves = whole.fractions, whole.sieves
            sieved = GradingCurve(sieves, count)
            findings += whole.findings
    points, faults = fraction_points(fractions, sieved, scale.largest, scale.fine_earth, tolerance)
    findings += faults
    return fractions, [*points, *sieves]


def _deduced_state(
    numbers: Mapping[str, Range],
    words: Mapping[str, Words],
    vocabulary: Vocabulary,
    findings: list[Finding],
) -> Deduction:
    state = Deduction(numbers, words, vocabulary).by(vocabulary.state_methods)
    findings += [*state.findings, *state.contradictions(vocabulary.state_methods)]
    order = "the least must be below the greatest. Check that they are not swapped."
    for pair in LEAST_AND_GREATEST:
        least, greatest = (state.numbers.get(name, ABSENT) for name in pair)
        findings.append(Finding(least.lo >= greatest.hi, pair, order))
    return state


def _without_small_negatives(
    read: Measurements, tolerance: float, findings: list[Finding]
) -> Measurements:
    """A fraction that was found by difference from rounded ones may be a little under zero."""
    numbers = dict(read.numbers)
    for name in FRACTIONS:
        value = numbers.get(name, ABSENT)
        if anywhere(rows := value.hi < 0):
            rows = rows & (value.lo >= -tolerance)
            numbers[name] = ZERO.where(rows, value)
            cause = f"The {name} of {{}}% is taken as none."
            findings.append(Finding(rows, (name,), cause, (value.lo,), "note"))
    return replace(read, numbers=numbers)


def _against_the_limits(
    said: Words, numbers: Mapping[str, Range], marked: Mapping[str, Mask]
) -> Iterator[Finding]:
    """A column that says whether the soil is non-plastic."""
    gap = numbers.get("ll", ABSENT) - numbers.get("pl", ABSENT)
    cause = "it is said to be non-plastic, but LL − PL is {}. Correct one of them."
    yield Finding(
        said.among([YES]).sure & gap.exceeds(ZERO), ("non_plastic", *LIMITS), cause, (gap.lo,)
    )
    for name in LIMITS:
        cause = "it is said to be plastic, but a limit says non-plastic. Correct one of them."
        yield Finding(
            said.among([NO]).sure & marked.get(name, NOWHERE), ("non_plastic", name), cause
        )


def _within(
    value: Range,
    lo: float,
    hi: float,
    names: tuple[str, ...],
    spec: schema.Input,
    findings: list[Finding],
) -> Range:
    """Report and drop what lies outside the valid range, and close the open end of `<5`."""
    if anywhere(outside := (value.hi < lo - 0.5 / TICKS) | (value.lo > hi + 0.5 / TICKS)):
        ends = (("at least", spec.min), ("at most", spec.max))
        allowed = " and ".join(f"{word} {plain(end)}" for word, end in ends if end is not None)
        cause = f"it must be {allowed} {spec.unit}".strip().replace(" %", "%")
        findings.append(Finding(outside, names, f"{cause}. Check the value and its unit."))
        value = value.where(~outside, ABSENT)
    return value if value.all_exact else value.clip(lo, hi)


def _sizes_in_order(numbers: Mapping[str, Range]) -> Iterator[Finding]:
    given = [name for name in ASCENDING_SIZES if name in numbers]
    disordered = NOWHERE
    for index, finer in enumerate(given):
        for coarser in given[index + 1 :]:
            disordered = disordered | numbers[finer].exceeds(numbers[coarser])
    cause = "the D-values are out of order: D10 ≤ D30 ≤ D60 must hold. Check the columns."
    yield Finding(disordered, tuple(given), cause)
