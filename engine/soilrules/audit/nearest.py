"""The least change to one reported result that gives another class.

Each change is made to the measurements as they were read, which are then checked and classified
afresh. So a user who makes it gets the class that is named.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from soilrules.algebra.columns import Codes, Words
from soilrules.audit.shifts import Shifter
from soilrules.evaluate import faults
from soilrules.evaluate.evaluation import Evaluation
from soilrules.evaluate.possible import possible_classes
from soilrules.samples.measurements import Measurements
from soilrules.samples.samples import Origin, Samples, prepare
from soilrules.soil.fractions import FRACTIONS
from soilrules.soil.limits import LIMITS
from soilrules.soil.ranges import ABSENT, Floats, Mask, Range, at
from soilrules.wording import english_list, plain

_PARTS = np.arange(1, 8) / 8  # of what is left, tried at once
_RUNGS = np.array([0, 3, 10, 20, 40, 70, 110, 160, 240, 360, 600, 1000])  # steps
_TENTH = 0.1


@dataclass(frozen=True, eq=False)
class Result:
    """A reported result that could have come out otherwise."""

    source: str | int
    """An input's name, or the index of a sieve."""
    rows: Mask
    tolerance: float
    step: float = _TENTH
    followers: Mapping[str, Floats] = field(default_factory=dict)
    """The inputs that must move with it (1) or against it (-1) for the report to add up."""


def nearest(evaluation: Evaluation) -> list[dict[str, object] | None]:
    """For each classified sample. Changes are weighed by each test's repeatability."""
    best: list[dict[str, object] | None] = [None] * evaluation.count
    if evaluation.samples.origin is None:
        return best
    search = _Search(evaluation, evaluation.samples.origin)
    least = np.full(evaluation.count, np.inf)
    for row, result, change, names in search.changes():
        if (weight := abs(change) / (result.tolerance or 1e-9)) < least[row]:
            least[row], best[row] = weight, search.told(row, result, change, names)
    return best


class _Search:
    """A trial is a row of three: the sample, the index of a result, and the way that it moves."""

    def __init__(self, evaluation: Evaluation, origin: Origin) -> None:
        self.evaluation, self.origin = evaluation, origin
        self.read = replace(origin.read, findings=[])
        self.results = list(_results(evaluation, self.read))

    def changes(self) -> Iterator[tuple[int, Result, float, list[str]]]:
        """Climb the rungs until the class is lost, then narrow the last climb down to one step."""
        trials, low, high = self._climb()
        while len(wide := np.flatnonzero(high - low > 1)):
            steps = low[wide, None] + np.ceil((high - low)[wide, None] * _PARTS).astype(int)
            lost, _ = self._is_lost(trials[wide].repeat(len(_PARTS), axis=0), steps.ravel())
            lost = lost.reshape(steps.shape)
            high[wide] = np.where(lost, steps, high[wide, None]).min(axis=1)
            low[wide] = np.where(steps < high[wide, None], steps, low[wide, None]).max(axis=1)
        if not len(trials):
            return
        classes = self._classify(trials, high)
        for k, (row, index, sign) in enumerate(trials.tolist()):
            if names := sorted(filter(None, classes.at(k))):
                result = self.results[index]
                yield row, result, round(sign * int(high[k]) * result.step, 9), names

    def _climb(self) -> tuple[Codes, Codes, Codes]:
        """The trials that may be their sample's nearest, and the rungs that they lie between."""
        listed = [
            (row, index, sign)
            for index, result in enumerate(self.results)
            for row in np.flatnonzero(result.rows & self.evaluation.classes.known).tolist()
            for sign in (1, -1)
        ]
        trials = np.array(listed, int).reshape(-1, 3)
        weights = np.array([each.step / (each.tolerance or 1e-9) for each in self.results])
        samples, weight = trials[:, 0], weights[trials[:, 1]]
        low, high = np.zeros((2, len(trials)), int)
        least = np.full(self.evaluation.count, np.inf)
        for rung in _RUNGS[1:]:
            if len(some := np.flatnonzero((high == 0) & (low * weight < least[samples]))):
                lost, has_another = self._is_lost(trials[some], np.full(len(some), rung))
                high[some[lost]], low[some[~lost]] = rung, rung
                reached = some[has_another]
                np.minimum.at(least, samples[reached], rung * weight[reached])
        kept = (high > 0) & (low * weight < least[samples])
        return trials[kept], low[kept], high[kept]

    def _is_lost(self, trials: Codes, steps: Codes) -> tuple[Mask, Mask]:
        """Whether each trial loses its sample's class, and whether it gets another."""
        classes, own = self._classify(trials, steps), self.evaluation.classes
        keeps = np.array([[mine <= new for new in classes.options] for mine in own.options])
        is_lost = ~keeps[own.codes[trials[:, 0]], classes.codes]
        return is_lost, is_lost & classes.rows(any)

    @np.errstate(all="ignore")
    def _classify(self, trials: Codes, steps: Codes) -> Words:
        """A changed sample that no soil could be has no class, and is not evaluated."""
        samples, impossible = self._changed(trials, steps)
        if impossible.all():
            return Words(np.zeros(len(trials), np.intp), [frozenset([None])])
        rows = np.flatnonzero(~impossible)
        changed = Evaluation(self.evaluation.rules, samples.take(rows))
        classes = possible_classes(changed).unless(changed.faulty)
        codes = np.zeros(len(trials), classes.codes.dtype)
        codes[rows] = classes.codes
        return Words(codes, classes.options).unless(impossible)

    def _changed(self, trials: Codes, steps: Codes) -> tuple[Samples, Mask]:
        """A sample for each trial, and those of them that the reader would refuse."""
        rows, indexes, signs = trials.T
        read, impossible = self.read.take(rows), np.zeros(len(rows), bool)
        for index in np.unique(indexes):
            result = self.results[index]
            amount = (indexes == index) * signs * steps * result.step
            impossible |= _move(read, result.source, amount)
            for name, way in result.followers.items():
                impossible |= _move(read, name, amount * way[rows])
        vocabulary = self.evaluation.samples.vocabulary
        samples = prepare(read, self.origin.inputs, self.origin.scale_name, vocabulary)
        for finding in samples.findings:
            if finding.level == "error" and faults.reads(self.evaluation, finding):
                impossible |= finding.rows
        return samples, impossible

    def told(self, row: int, result: Result, change: float, names: list[str]) -> dict[str, object]:
        test = self._label(result.source, row)
        answer = f"Open between {english_list(names)}" if len(names) > 1 else names[0]
        text = f"{answer} if {test} were {_higher_or_lower(change)}"
        followers = [
            f"{self._label(name, row)} {_higher_or_lower(change * way[row])}"
            for name, way in result.followers.items()
            if way[row]
        ]
        if followers:
            text += f", with {english_list(followers)}"
        return {"classes": names, "test": test, "change": change, "text": text}

    def _label(self, source: str | int, row: int) -> str:
        if isinstance(source, int):
            return f"the percent passing {plain(at(self.read.points[source].size, row))} mm"
        if source in FRACTIONS:
            return f"the percent {source}"
        return self.origin.inputs[source].label or source


def _higher_or_lower(change: float) -> str:
    return f"{plain(abs(change))} {'higher' if change > 0 else 'lower'}"


def _move(read: Measurements, source: str | int, amount: Floats) -> Mask:
    """Change a result, and give the rows where the reader would take it for something else."""
    by = Range.exact(amount)
    if isinstance(source, int):
        point = read.points[source]
        read.points[source] = replace(point, passing=point.passing + by)
        return np.False_
    moved = read.numbers[source] = read.numbers[source] + by
    if source in ("ll", "pl"):
        return (amount != 0) & (moved.lo < 1)
    return (amount != 0) & (moved.lo < -1e-9) & (source in (*FRACTIONS, "pi"))


def _results(evaluation: Evaluation, read: Measurements) -> Iterator[Result]:
    dials, count = Shifter(evaluation).dials, evaluation.count
    tolerances = evaluation.samples.vocabulary.repeatability
    has = {
        name: np.broadcast_to(read.numbers.get(name, ABSENT).known, count)
        for name in (*LIMITS, *FRACTIONS)
    }
    found = []
    if any(dial.limit for dial in dials):
        all_three = (has["ll"] & has["pl"] & has["pi"]) * 1.0
        found += [
            Result("ll", has["ll"], tolerances.ll, followers={"pi": all_three}),
            Result("pl", has["pl"], tolerances.pl, followers={"pi": -all_three}),
            Result("pi", has["pi"] & (all_three == 0), tolerances.pl),
        ]
    for dial in dials:
        if dial.input in read.numbers and not dial.limit:
            found.append(
                Result(dial.input, read.numbers[dial.input].known, dial.tolerance, dial.step)
            )
    if on_curve := [dial.points for dial in dials if not dial.input]:
        found += _fractions(has, tolerances.passing)
        read_by_rules = np.any(np.broadcast_arrays(*on_curve), axis=0)
        for index, point in enumerate(read.points):
            matters = (read_by_rules & (evaluation.samples.curve.sizes == point.size)).any(axis=0)
            found.append(Result(index, matters & point.passing.known, tolerances.passing))
    for result in found:
        if result.rows.any():
            followers = {name: way for name, way in result.followers.items() if way.any()}
            yield replace(result, followers=followers)


def _fractions(has: Mapping[str, Mask], tolerance: float) -> list[Result]:
    """The sand gives what another fraction gains. Within the fines, the silt does."""
    sand, silt, fines = has["sand"] * 1.0, has["silt"] * 1.0, has["fines"]
    clay_takes = {"silt": -silt * fines, "sand": -sand * ~fines}
    return [
        Result("fines", fines, tolerance, followers={"sand": -sand, "silt": silt}),
        Result("gravel", has["gravel"], tolerance, followers={"sand": -sand}),
        Result("clay", has["clay"], tolerance, followers=clay_takes),
        Result("silt", has["silt"] & ~fines, tolerance, followers={"sand": -sand}),
        Result("sand", has["sand"] & ~(has["silt"] | (fines & has["gravel"])), tolerance),
    ]
