"""Each sample's test values, at the precision that laboratories report."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from soilrules.evaluate.evaluation import Evaluation
from soilrules.intake.measurement import measure
from soilrules.intake.options import Intake
from soilrules.intake.table import LabTable
from soilrules.rulebook.library import index_facts
from soilrules.rulebook.nodes import Node, reachable
from soilrules.rulebook.schema import Input
from soilrules.run.block import Block
from soilrules.samples.borrowing import LabTest
from soilrules.soil.ranges import ABSENT, Range
from soilrules.wording import english_list, plain

FRACTIONS = ("gravel", "sand", "fines")
NON_PLASTIC = "NP"
_MOST_DECIMALS = 4
_WIDEST_RANGE = 15  # points. A wider one says too little to print


@dataclass(frozen=True)
class Reported:
    """One value, as it is printed. `number` is None for words and ranges."""

    text: str = ""
    number: float | None = None
    decimals: int = 0


@dataclass(frozen=True)
class Quantity:
    label: str
    unit: str
    figures: list[Reported]

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label


class IndexValues:
    def __init__(self, block: Block, intake: Intake) -> None:
        self.block = block
        self._given = _unread(block.table, intake) | block.table.measured.numbers
        numbers = self._given | block.samples.numbers
        if "limits" not in intake.groups:
            numbers |= {name: self._given.get(name, ABSENT) for name in ("ll", "pl", "pi")}
        self.samples = replace(block.samples, numbers=numbers)

    @cached_property
    def _thresholds(self) -> dict[str, set[float]]:
        """For each named value, the numbers that some rule holds it against."""
        found: dict[str, set[float]] = defaultdict(set)
        for verdicts in self.block.verdicts.values():
            evaluation = verdicts.evaluation
            for test in (node for node in evaluation.rules.comparisons if len(node.args) == 2):
                for side, other in (test.args, test.args[::-1]):
                    if other.constant and side.op in ("fact", "input"):
                        found[side.value].add(evaluation.value(other).at(0)[0])
        return found

    @cached_property
    def summary(self) -> list[Quantity]:
        """Those of the summary of results."""
        return [*self.limits, *self.fractions]

    def _borrowed(self, quantity: Quantity, test: LabTest) -> Quantity:
        """Another sample's value is put in brackets."""
        for row in self.block.table.paired.borrowing(test) if self.block.table.paired else ():
            if text := quantity.figures[row].text:
                quantity.figures[row] = Reported(f"({text})")
        return quantity

    @cached_property
    def limits(self) -> list[Quantity]:
        numbers = self.samples.numbers
        water = self._figures("w", numbers.get("w", ABSENT), _has_tenths(numbers.get("w", ABSENT)))
        found = [Quantity("Water content", "%", water)]
        is_non_plastic = np.broadcast_to(numbers["pi"].hi == 0, self.samples.count)
        for name in ("ll", "pl", "pi"):
            figures = self._figures(name, numbers[name], False)
            for row in np.flatnonzero(is_non_plastic):
                if name == "pi" or (name == "pl" and not figures[row].text):
                    figures[row] = Reported(NON_PLASTIC)
            label = self.samples.vocabulary.inputs[name].label
            found.append(self._borrowed(Quantity(label, "%", figures), LabTest.LIMITS))
        return found

    @cached_property
    def fractions(self) -> list[Quantity]:
        evaluation, nodes = self._fraction_source
        return [
            self._borrowed(
                Quantity(name.capitalize(), "%", self._figures(name, evaluation.value(node))),
                LabTest.GRADING,
            )
            for name, node in nodes.items()
        ]

    @cached_property
    def other_fractions(self) -> list[Quantity]:
        """Those of further rule sets that part the soil at other sizes."""
        found, seen = [], [_sizes(self._fraction_source[1])]
        for evaluation, nodes in self._fraction_sources:
            if _sizes(nodes) not in seen:
                seen.append(_sizes(nodes))
                for name, node in nodes.items():
                    label = f"{name.capitalize()} in {evaluation.rules.id.upper()}"
                    quantity = Quantity(label, "%", self._figures(name, evaluation.value(node)))
                    found.append(self._borrowed(quantity, LabTest.GRADING))
        return found

    @cached_property
    def extremes(self) -> list[Quantity]:
        """The oversize, where there is some, and the clay."""
        basis = self._fraction_source[0].basis
        clay = self.samples.vocabulary.scales[self.block.table.scale].largest["clay"]
        shares = {f"Finer than {plain(clay)} mm": basis.passing(clay)}
        if basis.finer_than:
            over = basis.oversize(basis.finer_than)
            shares[f"Coarser than {plain(basis.finer_than)} mm"] = over.where(over.lo > 0, ABSENT)
        return [
            Quantity(label, "%", self._figures(label, share.where(share.known, ABSENT)))
            for label, share in shares.items()
        ]

    @cached_property
    def shape(self) -> list[Quantity]:
        """The D-values and the coefficients of the curve."""
        evaluation, _ = self._fraction_source
        found = []
        for name in ("d10", "d30", "d60", "cu", "cc"):
            spec = self.samples.vocabulary.inputs[name]
            with np.errstate(all="ignore"):
                value = evaluation.value(evaluation.rules.scope.lookup(name))
            exact = np.broadcast_to(np.where(value.known, value.lo, np.nan), self.samples.count)
            figures = [self._significant(name, number) for number in exact.tolist()]
            for row in np.flatnonzero(self._given.get(name, ABSENT).present):
                figures[row] = Reported(f"{figures[row].text}, as supplied")
            found.append(self._borrowed(Quantity(spec.label, spec.unit, figures), LabTest.GRADING))
        return found

    @cached_property
    def further(self) -> list[Quantity]:
        """Whatever else was measured."""
        inputs: dict[str, Input] = dict(self.samples.vocabulary.inputs)
        for verdicts in self.block.verdicts.values():
            inputs |= verdicts.rules.own_inputs
        shown = {"w", "ll", "pl", "pi", "depth", "d10", "d30", "d60", "cu", "cc", *FRACTIONS}
        found = []
        for name, value in self._given.items():
            if name in inputs and name not in shown:
                exact = np.broadcast_to(np.where(value.known, value.lo, np.nan), self.samples.count)
                figures = [self._significant(name, number) for number in exact.tolist()]
                found.append(Quantity(inputs[name].label or name, inputs[name].unit, figures))
        return found

    @cached_property
    def _fraction_sources(self) -> list[tuple[Evaluation, dict[str, Node]]]:
        """The sets that speak of all three fractions."""
        found = []
        for evaluation in (verdicts.evaluation for verdicts in self.block.verdicts.values()):
            named = {n.value: n for n in evaluation.rules.nodes if n.op in ("input", "fact")}
            if all(name in named for name in FRACTIONS):
                found.append((evaluation, {name: named[name] for name in FRACTIONS}))
        return found

    @cached_property
    def _fraction_source(self) -> tuple[Evaluation, dict[str, Node]]:
        """The first of those, so that the fractions agree with its classes."""
        if self._fraction_sources:
            return self._fraction_sources[0]
        facts = index_facts()
        return Evaluation(facts, self.samples), {name: facts.outputs[name] for name in FRACTIONS}

    @property
    def definition(self) -> str:
        """What gravel, sand and fines mean here."""
        evaluation, nodes = self._fraction_source
        if evaluation.rules is index_facts():
            scale = self.samples.vocabulary.scales[self.block.table.scale]
            sizes = [scale.largest["sand"], scale.largest["silt"]]
        else:
            sizes = _sizes(nodes)
        whole = evaluation.basis.finer_than
        of = f"the material finer than {plain(whole)} mm" if whole else "the whole sample"
        parted = english_list(map(plain, sizes))
        lent = " Values in brackets are a paired sample's." if self.block.table.paired else ""
        return f"Gravel, sand and fines are parted at {parted} mm, as percentages of {of}.{lent}"

    def curve(self, row: int) -> Iterator[tuple[float, Reported]]:
        """Each size of a sample's curve, from the coarsest, with the percent passing."""
        curve = self.samples.curve
        if not curve.points:
            return
        sizes = curve.sizes[:, 0 if curve.shared_sizes else row].tolist()
        los, his = (ends[:, row].tolist() for ends in (curve.passing.lo, curve.passing.hi))
        least = int(_has_tenths(Range.exact(np.array(los))))
        for size, lo, hi in sorted(zip(sizes, los, his, strict=True), key=_size, reverse=True):
            if size > 0 and (figure := _figure(lo, hi, 1, least, self._thresholds["fines"])).text:
                yield size, figure

    def _figures(self, name: str, value: Range, always_tenths: bool = True) -> list[Reported]:
        ends = (np.broadcast_to(end, self.samples.count).tolist() for end in (value.lo, value.hi))
        return [
            _figure(lo, hi, 1, int(always_tenths), self._thresholds[name])
            for lo, hi in zip(*ends, strict=True)
        ]

    def _significant(self, name: str, number: float) -> Reported:
        if not np.isfinite(number):
            return Reported()
        decimals = max(2 - int(np.floor(np.log10(abs(number) or 1))), 0)
        return _figure(number, number, decimals, min(decimals, 1), self._thresholds[name])


def _unread(table: LabTable, intake: Intake) -> dict[str, Range]:
    """The numbers that no rule set of the run needs, such as a water content."""
    groups = {intake.vocabulary.group(meaning.input) for meaning in table.meanings.values()}
    others = replace(intake, groups=groups - {*intake.groups, "identity", "grading"})
    return measure(table.frame, table.meanings, table.decimal_comma, others).numbers


def _has_tenths(value: Range) -> bool:
    """Values that are all whole were reported so, and get no false decimal."""
    return bool(np.any(np.round(value.lo, 9) % 1 > 0))


def _sizes(fractions: dict[str, Node]) -> list[float]:
    asked = {node.value for node in reachable(fractions.values()) if node.op == "passing"}
    return sorted(asked, reverse=True)


def _size(point: tuple[float, float, float]) -> float:
    return float(np.nan_to_num(point[0]))


def _figure(lo: float, hi: float, decimals: int, least: int, limits: Collection[float]) -> Reported:
    """A value is never rounded onto a threshold that it does not reach."""
    if not hi - lo <= _WIDEST_RANGE:
        return Reported()
    if hi - lo > 1e-8:
        return Reported(f"{np.floor(round(lo, 6)):.0f}–{np.ceil(round(hi, 6)):.0f}")
    value = round(lo, 9) + 0.0
    while decimals < _MOST_DECIMALS and value != round(value, decimals) in limits:
        decimals += 1
    while decimals > least and round(value, decimals - 1) == value:
        decimals -= 1
    shown = round(value + 1e-10, decimals)  # halves go up
    return Reported(f"{shown:.{decimals}f}", shown, decimals)
