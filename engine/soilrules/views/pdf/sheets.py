"""What each tested sample's sheet says."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

from soilrules.intake.workings import Working
from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.block import Block
from soilrules.views.charts.overview import Charts
from soilrules.views.charts.sample import whole_figures
from soilrules.views.charts.svg import svg
from soilrules.views.explanation import Explainer, Explanation
from soilrules.views.index_values import Quantity
from soilrules.views.phrases import capital
from soilrules.views.results_table import ResultsTable
from soilrules.wording import plain

WIDE, NARROW, TRIANGLE = (515, 290), (250, 180), (250, 230)
"""The sizes of charts, in points."""
_NOTED = ("assumption", "interpretation", "basis", "extrapolation", "note")
_STANDING = ("assumption", "interpretation")
_LEADS_ON = re.compile(r"( of|, among)$")
_FORMULA = re.compile(r"\b(round|min|max)\(")
_FINEST_SIEVE = 0.05  # mm. Below it, sizes are from a hydrometer

Note = tuple[str, str]


class Sheets:
    def __init__(
        self, block: Block, table: ResultsTable, progress: Callable[[float], None]
    ) -> None:
        self.block, self.table, self.charts = block, table, Charts(block)
        self.vocabulary = block.samples.vocabulary
        explainers = [
            Explainer(verdicts, with_nearest=False) for verdicts in block.verdicts.values()
        ]
        tested = [row for row in range(len(table.names)) if self._is_tested(row)]
        self.told: dict[int, list[Explanation]] = {}
        for row in tested:
            self.told[row] = [explainer.without_measurements(row) for explainer in explainers]
            progress(len(self.told) / len(tested))

    def _is_tested(self, row: int) -> bool:
        values = self.table.values
        return (
            any(quantity.figures[row].text for quantity in values.summary[1:])
            or any(values.curve(row))
            or bool(self.block.table.workings_of(row))
            or any(cell.status != "incomplete" for cell in self.table.classes[row])
        )

    @cached_property
    def standing_notes(self) -> dict[Note, int]:
        """The assumptions made for most samples, each with their number. Sheets leave them out."""
        counts = Counter(note for row in self.told for note in self._notes(row))
        return {
            note: count
            for note, count in counts.items()
            if note[0] in _STANDING and count > 1 and 2 * count > len(self.told)
        }

    def _notes(self, row: int) -> list[Note]:
        """One that not every set makes says whose it is."""
        sets: dict[Note, list[str]] = {}
        for told in self.told[row]:
            for note in (note for note in told["notes"] if note["kind"] in _NOTED):
                said = (note["kind"], note["text"])
                sets.setdefault(said, []).append(told["system"].upper())
        return [
            (kind, text if len(ids) >= len(self.told[row]) else f"{', '.join(ids)}: {text}")
            for (kind, text), ids in sets.items()
        ]

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return map(self._sheet, self.told)

    def _sheet(self, row: int) -> dict[str, Any]:
        table, values = self.table, self.table.values
        figures = whole_figures(self.charts, row)
        zoned = [name for name in figures if name.startswith(("plasticity", "texture"))]
        trials = [name for name in ("flow", "cone", "compaction") if name in figures]
        notes = [note for note in self._notes(row) if note not in self.standing_notes]
        main = next((name for name in ("grading", *zoned) if name in figures), "")
        beside = [name for name in zoned if main == "grading"]
        return {
            "name": table.names[row],
            "identity": [
                [label, texts[row]] for label, texts in table.identity.items() if texts[row]
            ],
            "classes": list(self._classes(row)),
            "remarks": table.remarks(row),
            "main_chart": svg(figures[main], *WIDE, title=main != "grading") if main else "",
            "sieves": [[*self._size(size), value.text] for size, value in values.curve(row)],
            "grading": _pairs(
                [*values.fractions, *values.other_fractions, *values.extremes, *values.shape], row
            ),
            "limits": _pairs([*values.limits, *values.further], row),
            "chart": _small_chart(beside[0], figures) if beside else "",
            "reasons": [
                [told["system"], text] for told in self.told[row] if (text := _reasons(told))
            ],
            "notes": [f"{text.removesuffix('.')} ({kind})." for kind, text in notes],
            "readings": [self._readings(working) for working in self.block.table.workings_of(row)],
            "trial_charts": [svg(figures[name], *NARROW) for name in trials],
        }

    def _classes(self, row: int) -> Iterator[dict[str, Any]]:
        for rules, cell, told in zip(
            self.table.sets, self.table.classes[row], self.told[row], strict=True
        ):
            others = [
                f"{capital(name.replace('_', ' '))}: {_output(value)}"
                for name, value in list(told["outputs"].items())[1:]
                if value not in (None, "")
                and cell.status == "classified"
                and name != "name"
                and f"{{{name}}}" not in rules.spec.display
            ]
            yield {
                "title": rules.spec.title or rules.id,
                "standing": _designation(rules),
                "class": capital(cell.text.removeprefix("? "))
                if cell.status != "classified"
                else cell.text,
                "decided": cell.status == "classified",
                "name": ". ".join(filter(None, [cell.name, *others])),
                "notes": cell.notes,
            }

    def _size(self, size: float) -> tuple[str, str]:
        """In mm, and by its sieve's name if the curve is on sieves that have them."""
        names = {mm: f"No. {mesh}" for mesh, mm in self.vocabulary.sieves.mesh.items()}
        names |= {mm: f"{inches} in" for inches, mm in self.vocabulary.sieves.inches.items()}
        is_named = self.block.table.scale == self.vocabulary.default_scale
        shown = plain(size) if size >= _FINEST_SIEVE else plain(float(f"{size:.3g}"))
        return shown, names.get(size, "") if is_named else ""

    def _readings(self, working: Working) -> dict[str, Any]:
        columns = {
            self._heading(name): _column([trial[k] for trial in working.trials])
            for k, name in enumerate(working.inputs)
        }
        filled = {heading: cells for heading, cells in columns.items() if any(cells)}
        return {
            "summary": _LEADS_ON.sub("", working.summary or ""),
            "headings": list(filled),
            "rows": list(zip(*filled.values(), strict=True)),
        }

    def _heading(self, name: str) -> str:
        if (spec := self.vocabulary.inputs.get(name)) is None:
            return capital(name.replace("_", " "))
        return capital(f"{spec.label} ({spec.unit})" if spec.unit else spec.label)


def _small_chart(name: str, figures: dict[str, Any]) -> str:
    return svg(figures[name], *(TRIANGLE if name.startswith("texture") else NARROW))


def _designation(rules: RuleSet) -> str:
    """The standard's number, which starts its source, and whether the set departs from it."""
    number = re.split("[,(]", rules.spec.source)[0].strip()
    parts = [number] if re.search(r"\d", number) and len(number) < 30 else []
    if lineage(rules).amendments:
        parts.append("amended")
    return ", ".join(parts)


def _column(values: list[float | None]) -> list[str]:
    """With the same decimals all the way down: as many as the values have, within reason."""
    given = [value for value in values if value is not None and math.isfinite(value)]
    smallest = min((abs(value) for value in given if value), default=1)
    most = max(2, 2 - math.floor(math.log10(smallest)))
    decimals = max((len(plain(value).partition(".")[2]) for value in given), default=0)
    return [f"{value:.{min(decimals, most)}f}" if value in given else "" for value in values]


def _output(value: str | float) -> str:
    return value if isinstance(value, str) else f"{value:.4g}"


def _pairs(quantities: list[Quantity], row: int) -> list[list[str]]:
    return [[capital(q.heading), q.figures[row].text] for q in quantities if q.figures[row].text]


def _reasons(told: Explanation) -> str:
    """The steps that turn on a number. The others only put those together."""
    steps = [
        step
        for step in told["decisions"]
        if not step["silent"] and (step["rule"] or not step["candidates"])
        if told["status"] == "classified" or " or " not in step["says"]
    ]
    deciding = [step for step in steps if re.search(r"[<>≤≥=≠]", step["saw"]) or step["amended"]]
    sentences = []
    for step in deciding or [step for step in steps if not step.get("assumption")]:
        says = step["says"] if step["rule"] else f"{step['question']} {step['says']}"
        saw = "" if _FORMULA.search(step["saw"]) else step["saw"]
        sentences += [f"{says}: {saw}." if saw else f"{says}.", *step["amended"]]
    return " ".join(dict.fromkeys(sentences))
