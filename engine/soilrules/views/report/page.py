"""Putting the page together."""

import base64
import gzip
import json
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from soilrules.rulebook.lineage import lineage
from soilrules.run.messages import bare_names
from soilrules.run.project import Project
from soilrules.run.run import Run
from soilrules.views import rule_tables
from soilrules.views.report import attention
from soilrules.views.report.samples import SampleViews
from soilrules.views.results_table import ResultsTable
from soilrules.views.summary import Summary

MAX_SAMPLES = 10_000
PACKED_TOGETHER = 50
"""Samples' views are compressed in packs, and the page opens a pack when it needs one."""

_NO_SAMPLES: dict[str, Any] = {
    name: [] for name in ("headers", "identity", "numeric", "rows", "kinds", "concerns")
}

TEMPLATES = Environment(
    loader=PackageLoader("soilrules.views.report", "assets"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


@cache
def asset(name: str) -> str:
    if name == "plotly.js":
        from plotly.offline import get_plotlyjs

        return str(get_plotlyjs())
    return (files("soilrules.views.report") / "assets" / name).read_text("utf-8")


def report(run: Run, digest: str = "", progress: Callable[[float], None] = lambda _: None) -> str:
    shown, summary = run.table.slice(0, MAX_SAMPLES), Summary(run.classifier.sets)
    summary.add(run)
    count, concerns = shown.frame.height, attention.concerns(run, MAX_SAMPLES)
    names = bare_names(shown).to_list()
    data: dict[str, Any] = {
        "names": names,
        **_NO_SAMPLES,
        "charts": {},
        "packSize": PACKED_TOGETHER,
    }
    packs = []
    if count:
        block = run.block(0, MAX_SAMPLES)
        views = SampleViews(block)
        data |= _table(ResultsTable(run, block), concerns)
        data |= {"charts": views.charts.figures(), **views.shared()}
        packs = _packs(views, count, progress)
    return TEMPLATES.get_template("report.html").render(
        run=run,
        inputs=[source.name for source in run.sources] or [run.table.source],
        today=date.today().isoformat(),
        version=version("soilrules"),
        digest=digest,
        summary=summary,
        names=names,
        concerns=concerns,
        titles=attention.TITLES,
        rule_tables=rule_tables,
        lineage=lineage,
        data=data | {"packs": packs},
        logo=_logo(run.heading),
        asset=asset,
    )


def _packs(views: SampleViews, count: int, progress: Callable[[float], None]) -> list[str]:
    """One pack is compressed while the next is worded."""
    packs = []
    with ThreadPoolExecutor(1) as compressor:
        for start in range(0, count, PACKED_TOGETHER):
            rows = range(start, min(start + PACKED_TOGETHER, count))
            some = [views.view(row) for row in rows]
            text = json.dumps(some, separators=(",", ":"), check_circular=False)
            packs.append(compressor.submit(gzip.compress, text.encode(), 6, mtime=0))
            progress(rows.stop / count)
    return [base64.b64encode(pack.result()).decode() for pack in packs]


def _table(table: ResultsTable, concerns: list[attention.Concern]) -> dict[str, Any]:
    """The results table: its headers, its rows, and the kinds of concern in each."""
    sets, quantities = table.sets, table.values.summary
    columns = dict(table.identity)
    columns |= {q.heading: [value.text for value in q.figures] for q in quantities}
    for index, rules in enumerate(sets):
        columns[rules.id] = [cells[index].text for cells in table.classes]
        if index == 0 and "name" in list(rules.outputs)[1:]:
            columns["Name"] = [cells[0].name for cells in table.classes]
    kinds: list[dict[str, None]] = [{} for _ in table.names]
    for concern in concerns:
        for row in concern.rows:
            kinds[row][concern.kind] = None
    return {
        "headers": list(columns),
        "identity": list(table.identity),
        "numeric": [quantity.heading for quantity in quantities],
        "definition": table.values.definition,
        "rows": list(zip(*columns.values(), strict=True)),
        "kinds": list(map(list, kinds)),
        "concerns": [[c.text, c.rows, c.kind] for c in concerns],
    }


def _logo(project: Project) -> str:
    if not project.logo:
        return ""
    kind = {"svg": "svg+xml", "jpg": "jpeg"}.get(project.logo_format, project.logo_format)
    return f"data:image/{kind};base64,{base64.b64encode(project.logo).decode()}"
