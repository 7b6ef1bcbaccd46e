"""Putting the page together."""

import base64
import gzip
import json
import re
from collections.abc import Callable
from datetime import date
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from soilrules.intake.headers import IDENTITY
from soilrules.rulebook.lineage import lineage
from soilrules.run.messages import sample_names
from soilrules.run.run import Run
from soilrules.views import rule_tables
from soilrules.views.open_answers import in_brief
from soilrules.views.report import attention
from soilrules.views.report.samples import SampleViews
from soilrules.views.summary import Summary

MAX_SAMPLES = 5000
PACKED_TOGETHER = 50
"""Samples' views are compressed in packs, and the page opens a pack when it needs one."""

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
        return (files("plotly") / "package_data" / "plotly.min.js").read_text("utf-8")
    return (files("soilrules.views.report") / "assets" / name).read_text("utf-8")


def report(run: Run, digest: str = "", progress: Callable[[float], None] = lambda _: None) -> str:
    shown, summary = run.table.slice(0, MAX_SAMPLES), Summary(run.classifier.sets)
    summary.add(run)
    count, concerns = shown.frame.height, attention.concerns(run, MAX_SAMPLES)
    names = [name.removeprefix("sample ") for name in sample_names(shown)]
    data: dict[str, Any] = {
        "names": names,
        **_table(run, concerns),
        "charts": {},
        "packSize": PACKED_TOGETHER,
    }
    packs = []
    if count:
        views = SampleViews(run.block(0, MAX_SAMPLES))
        data |= {"charts": views.charts.figures(), **views.shared()}
        for start in range(0, count, PACKED_TOGETHER):
            rows = range(start, min(start + PACKED_TOGETHER, count))
            packs.append(_packed(list(map(views.view, rows))))
            progress(rows.stop / count)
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
        data=data | {"packs": packs, "stamp": summary.stamp + f". Digest {digest}" * bool(digest)},
        asset=asset,
    )


def _packed(views: list[dict[str, Any]]) -> str:
    """JSON with a number for each text, then the texts, sorted so that like ones pack well."""
    pieces = re.split(r'("[^"\\]*(?:\\.[^"\\]*)*")', json.dumps(views, separators=(",", ":")))
    numbers = {text: f"#{k}" for k, text in enumerate(sorted(set(pieces[1::2])))}
    pieces[1::2] = map(numbers.__getitem__, pieces[1::2])
    lines = "\n".join(["".join(pieces), *numbers])
    return base64.b64encode(gzip.compress(lines.encode(), 6, mtime=0)).decode()


def _table(run: Run, concerns: list[attention.Concern]) -> dict[str, Any]:
    """The results table: its headers, its rows, and the kinds of concern in each."""
    shown, sets = run.table.slice(0, MAX_SAMPLES), run.classifier.sets
    places = {name: texts for name in IDENTITY[1:] if (texts := shown.text(name)) is not None}
    if unit := shown.depth_unit(run.classifier.vocabulary):
        places[f"depth ({unit})"] = places.pop("depth")
    named = "name" in list(sets[0].outputs)[1:]
    rows = []
    for row, cells in enumerate(run.results.head(MAX_SAMPLES).iter_rows(named=True)):
        classes = [in_brief(rules, cells) for rules in sets]
        name = [str(cells[f"{sets[0].id}_name"] or "")] if named else []
        rows.append(
            [*(texts[row] or "" for texts in places.values()), classes[0], *name, *classes[1:]]
        )
    kinds: list[dict[str, None]] = [{} for _ in rows]
    for concern in concerns:
        for row in concern.rows:
            kinds[row][concern.kind] = None
    headers = [
        *map(str.capitalize, places),
        sets[0].id,
        *["Name"] * named,
        *(r.id for r in sets[1:]),
    ]
    return {
        "headers": headers,
        "rows": rows,
        "kinds": list(map(list, kinds)),
        "concerns": [[c.text, c.rows] for c in concerns],
    }
