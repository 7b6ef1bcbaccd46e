"""One sample's results."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from soilrules.run.block import Block, Verdicts
from soilrules.run.messages import messages, sentences, split


class Classification:
    """One sample under one rule set. Each output is an attribute, and None if undecided."""

    def __init__(self, verdicts: Verdicts) -> None:
        self._verdicts, self._rules = verdicts, verdicts.evaluation.rules

    @cached_property
    def _cells(self) -> dict[str, Any]:
        return {name: column[0] for name, column in self._verdicts.columns().items()}

    @property
    def outputs(self) -> dict[str, Any]:
        return {name: self._cells[name] for name in self._rules.outputs}

    @property
    def status(self) -> str:
        """'classified', 'incomplete' or 'invalid'."""
        return str(self._cells["status"])

    @property
    def possible(self) -> list[str]:
        """The classes still possible, when incomplete."""
        return split(self._cells["possible"])

    @property
    def needs(self) -> list[str]:
        """The inputs that would decide what is undecided."""
        return split(self._cells["needs"])

    @property
    def trace(self) -> list[str]:
        """The rules that fired, in order, as table.rule."""
        return split(self._cells["trace"])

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
            return split(self._cells[name])
        if name not in self._rules.columns:
            outputs = ", ".join(self._rules.outputs)
            raise AttributeError(f"{self._rules.id} has no output '{name}'. It has {outputs}.")
        return self._cells[name]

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

    def __init__(self, block: Block) -> None:
        self._block = block
        self._by_id = {system: Classification(v) for system, v in block.verdicts.items()}

    def charts(self) -> dict[str, Any]:
        """The sample's own charts, as plotly figures by name."""
        from soilrules.views.charts.overview import Charts
        from soilrules.views.charts.sample import whole_figures

        return as_figures(whole_figures(Charts(self._block), 0))

    def _repr_html_(self) -> str:
        return "".join(result._repr_html_() for result in self.values())

    def __getitem__(self, system: str) -> Classification:
        if system not in self._by_id:
            raise KeyError(f"'{system}' was not run. This result has {', '.join(self._by_id)}.")
        return self._by_id[system]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_id)

    def __len__(self) -> int:
        return len(self._by_id)

    def __repr__(self) -> str:
        return f"<{', '.join(f'{system}: {result}' for system, result in self.items())}>"


def as_figures(charts: Mapping[str, Any]) -> dict[str, Any]:
    from plotly.graph_objects import Figure

    return {name: Figure(chart) for name, chart in charts.items()}
