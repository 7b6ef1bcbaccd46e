"""One sample's results."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.block import Block, Verdicts
from soilrules.run.messages import messages, sentences, split
from soilrules.run.run import Run


@dataclass
class RowOfRun:
    """A sample whose results a run already has. It is evaluated again only to be explained."""

    sets: Mapping[str, RuleSet]
    columns: Mapping[str, Sequence[Any]]
    row: int
    run: Run

    @cached_property
    def block(self) -> Block:
        return self.run.block(self.row, 1)


@dataclass
class _RowUnderSet:
    sample: RowOfRun
    rules: RuleSet


class Classification:
    """One sample under one rule set. Each output is an attribute, and None if undecided."""

    def __init__(self, verdicts: Verdicts | _RowUnderSet) -> None:
        self._source = verdicts
        self._rules = verdicts.rules

    @property
    def _verdicts(self) -> Verdicts:
        if isinstance(self._source, Verdicts):
            return self._source
        return self._source.sample.block.verdicts[self._rules.id]

    def _cell(self, name: str) -> Any:
        if isinstance(self._source, _RowUnderSet):
            sample = self._source.sample
            with suppress(KeyError):  # an earlier release's record may lack the column
                return sample.columns[f"{self._rules.id}_{name}"][sample.row]
        return self._verdicts.cell(name, 0)

    @property
    def outputs(self) -> dict[str, Any]:
        return {name: self._cell(name) for name in self._rules.outputs}

    @property
    def status(self) -> str:
        """'classified', 'incomplete' or 'invalid'."""
        return str(self._cell("status"))

    @property
    def possible(self) -> list[str]:
        """The classes still possible, when incomplete."""
        return split(self._cell("possible"))

    @property
    def needs(self) -> list[str]:
        """The inputs that would decide what is undecided."""
        return split(self._cell("needs"))

    @property
    def trace(self) -> list[str]:
        """The rules that fired, in order, as table.rule."""
        return split(self._cell("trace"))

    @property
    def warnings(self) -> list[str]:
        return sentences(messages(self._verdicts.findings, self._verdicts.table, "warning")[0])

    @property
    def errors(self) -> list[str]:
        return sentences(messages(self._verdicts.findings, self._verdicts.table, "error")[0])

    def explain(self, why_not: str | None = None) -> str:
        """The reasons for the class, and if asked, why it is not another."""
        from soilrules.views.plain_text import explanation_text

        return explanation_text(self.to_dict(why_not))

    def to_dict(self, why_not: str | None = None) -> dict[str, Any]:
        """The explanation as data, ready for JSON."""
        from soilrules.views.explanation import Explainer
        from soilrules.views.why_not import spelled_in

        instead = spelled_in(why_not, [self._rules])[self._rules.id] if why_not else None
        return Explainer(self._verdicts).explain(0, instead)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name == "rests_on" and name not in self._rules.outputs:
            return split(self._cell(name))
        if name not in self._rules.columns:
            outputs = ", ".join(self._rules.outputs)
            raise AttributeError(f"{self._rules.id} has no output '{name}'. It has {outputs}.")
        return self._cell(name)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._rules.columns]

    def _repr_html_(self) -> str:
        from soilrules.views.notebook import explanation_html

        return explanation_html(self.to_dict())

    def __str__(self) -> str:
        return self._rules.shown(self.outputs) or self.status

    def __repr__(self) -> str:
        return f"<{self._rules.id}: {self}>"


class SampleResult(Mapping[str, Classification]):
    """One sample's classification under each rule set, by the set's id."""

    def __init__(self, block: Block | RowOfRun) -> None:
        self._source = block
        self._sets = block.verdicts if isinstance(block, Block) else block.sets

    def _block(self) -> Block:
        return self._source if isinstance(self._source, Block) else self._source.block

    def charts(self) -> dict[str, Any]:
        """The sample's own charts, as plotly figures by name."""
        from soilrules.views.charts.overview import Charts
        from soilrules.views.charts.sample import whole_figures

        return as_figures(whole_figures(Charts(self._block()), 0))

    def _repr_html_(self) -> str:
        return "".join(result._repr_html_() for result in self.values())

    def __getitem__(self, system: str) -> Classification:
        if system not in self._sets:
            raise KeyError(f"'{system}' was not run. This result has {', '.join(self._sets)}.")
        if isinstance(self._source, Block):
            return Classification(self._source.verdicts[system])
        return Classification(_RowUnderSet(self._source, self._source.sets[system]))

    def __iter__(self) -> Iterator[str]:
        return iter(self._sets)

    def __len__(self) -> int:
        return len(self._sets)

    def __repr__(self) -> str:
        return f"<{', '.join(f'{system}: {result}' for system, result in self.items())}>"


def as_figures(charts: Mapping[str, Any]) -> dict[str, Any]:
    from plotly.graph_objects import Figure

    return {name: Figure(chart) for name, chart in charts.items()}
