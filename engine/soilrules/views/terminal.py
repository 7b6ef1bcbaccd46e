"""Results laid out for a terminal: a table, then a summary."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import polars as pl
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from soilrules.errors import abridged, printable
from soilrules.files.headers import IDENTITY
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.messages import split
from soilrules.run.run import Run
from soilrules.views.summary import Summary

MAX_ROWS = 2000
_STYLES = {"incomplete": "yellow", "invalid": "red"}


def console(piped_width: int = 400) -> Console:
    """A file or pipe has no width to fit, so nothing is wrapped there."""
    width = None if sys.stdout.isatty() else piped_width
    return Console(width=width, markup=False, highlight=False, emoji=False)


def print_table(
    headers: Sequence[str],
    rows: Iterable[Sequence[str | Text]],
    lines: bool = False,
    piped_width: int = 400,
) -> None:
    table = Table(
        box=box.HORIZONTALS if lines else box.SIMPLE_HEAD,
        show_edge=False,
        pad_edge=False,
        show_lines=lines,
    )
    for header in headers:
        table.add_column(Text(printable(header)), overflow="fold")
    for row in rows:
        table.add_row(*(cell if isinstance(cell, Text) else _text(cell) for cell in row))
    out = console(piped_width)
    with out.capture() as captured:
        out.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def _text(cell: str) -> Text:
    return Text("\n".join(map(printable, cell.split("\n"))))


def print_results(run: Run, summary: Summary) -> None:
    sets, count = run.classifier.sets, run.results.height
    shown = run.table.slice(0, MAX_ROWS)
    names = {name: column for name in IDENTITY if (column := shown.text(name)) is not None}
    if "sample" in names and console().width < 120:
        names = {"sample": names["sample"]}
    elif "sample" not in names:
        names = {
            "row": pl.int_range(1, shown.frame.height + 1, eager=True).cast(pl.String),
            **names,
        }
    named = "name" in list(sets[0].outputs)[1:]
    headers = [*names, sets[0].id, *([f"{sets[0].id} name"] * named), *(r.id for r in sets[1:])]
    rows = []
    for index, row in enumerate(run.results.head(MAX_ROWS).iter_rows(named=True)):
        cells: list[str | Text] = [_class(rules, row) for rules in sets]
        if named:
            cells.insert(1, row[f"{sets[0].id}_name"] or "")
        labels = [printable(column[index] or "") for column in names.values()]
        rows.append([*labels, *cells, ", ".join(_remarks(sets, row))])
    print_table([*headers, "notes"], rows)
    if count > MAX_ROWS:
        print(f"... and {count - MAX_ROWS:,} more. Use -o or --format to get every row.")
    print("", *map(printable, summary.lines()), sep="\n")


def _class(rules: RuleSet, row: dict[str, Any]) -> Text:
    status, possible = row[f"{rules.id}_status"], split(row[f"{rules.id}_possible"])
    text = rules.shown({name: row[f"{rules.id}_{name}"] for name in rules.outputs})
    if status == "incomplete":
        text = f"? {' / '.join(possible)}" if len(possible) <= 3 else f"? {len(possible)} possible"
    return Text(printable(text or status), _STYLES.get(status, "bold"))


def _remarks(sets: Sequence[RuleSet], row: dict[str, Any]) -> Iterator[str]:
    if needs := dict.fromkeys(name for rules in sets for name in split(row[f"{rules.id}_needs"])):
        yield f"needs {abridged(needs, 4)}"
    for rules in sets:
        if near := split(row.get(f"{rules.id}_borderline")):
            yield f"{rules.id} near {' / '.join(near)}"
        if (check := row.get(f"{rules.id}_check")) not in (None, "agrees"):
            yield f"{rules.id} label {check}"
    yield from (kind for kind in ("error", "warning") if row[f"{kind}s"])
