"""Results as a notebook shows them."""

from html import escape

from soilrules.run.messages import bare_names
from soilrules.run.run import Run
from soilrules.views.explanation import Explanation
from soilrules.views.open_answers import in_brief
from soilrules.views.plain_text import explanation_text, headline
from soilrules.views.summary import Summary

_ROWS = 20


def results_html(run: Run) -> str:
    sets, summary = run.classifier.sets, Summary(run.classifier.sets)
    summary.add(run)
    names, rows = bare_names(run.table.slice(0, _ROWS)), run.results.head(_ROWS).to_dicts()
    body = "".join(
        _row("td", [name, *(in_brief(rules, row) for rules in sets)])
        for name, row in zip(names, rows, strict=True)
    )
    if run.results.height > _ROWS:
        body += _row("td", ["…"])
    lines = escape("\n".join(summary.lines()))
    head = _row("th", ["sample", *(rules.id for rules in sets)])
    return f"<table>{head}{body}</table><pre>{lines}</pre>"


def _row(tag: str, cells: list[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"


def explanation_html(told: Explanation) -> str:
    summary = f"<b>{escape(told['system'])}</b>: {escape(headline(told))}"
    text = escape(explanation_text(told, 100))
    return f"<details><summary>{summary}</summary><pre>{text}</pre></details>"
