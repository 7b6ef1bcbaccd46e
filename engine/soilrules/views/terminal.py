"""Results laid out for a terminal: a table, then a summary."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import polars as pl
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from soilrules.formats.text import as_text
from soilrules.intake.headers import IDENTITY
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.messages import split
from soilrules.run.run import Run
from soilrules.views.open_answers import in_brief, only_water_content, shared_cell, tests_for
from soilrules.views.summary import Summary
from soilrules.wording import english_list, printable

MAX_PRINTED = 2000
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


def _names(run: Run) -> dict[str, list[str]]:
    """The columns that tell the first rows apart."""
    shown = run.table.slice(0, MAX_PRINTED)
    names = {name: column for name in IDENTITY if (column := shown.text(name)) is not None}
    if unit := shown.depth_unit(run.classifier.vocabulary):
        names[f"depth ({unit})"] = names.pop("depth")
    if "sample" not in names or names["sample"].null_count():
        names = {
            "row": pl.int_range(1, shown.frame.height + 1, eager=True).cast(pl.String),
            **names,
        }
    elif console().width < 120:
        names = {"sample": names["sample"]}
    return {name: [printable(text or "") for text in column] for name, column in names.items()}


def print_facts(run: Run) -> None:
    """The facts that any sample has, a few columns at a time."""
    names, facts = _names(run), run.results.drop("warnings", "errors").head(MAX_PRINTED)
    parts: list[list[pl.Series]] = [[]]
    room = console(120).width - sum(max(map(len, [n, *texts])) + 3 for n, texts in names.items())
    for column in (column for column in facts if column.count()):
        if parts[-1] and sum(max(len(c.name), 7) + 3 for c in (*parts[-1], column)) > room:
            parts.append([])
        parts[-1].append(as_text(column.round_sig_figs(4)).fill_null(""))
    for part in filter(None, parts):
        rows = [row for row in zip(*names.values(), *part, strict=True) if any(row[len(names) :])]
        print()
        print_table([*names, *(column.name for column in part)], rows)
    print(_more(run))


def _more(run: Run) -> str:
    more = run.results.height - MAX_PRINTED
    return f"... and {more:,} more. Use -o or --format to get every row.\n" * (more > 0)


def print_results(run: Run, summary: Summary) -> None:
    """Each set's class, and the first set's name. A set that runs alone shows more outputs."""
    sets, names, first = run.classifier.sets, _names(run), run.classifier.sets[0]
    extra = [
        name
        for name in list(first.outputs)[1:8]
        if (name == "name" or not sets[1:]) and f"{{{name}}}" not in first.spec.display
    ]
    headers = [f"{first.id} {name}" if sets[1:] else name for name in extra]
    untested = only_water_content(run.table.slice(0, MAX_PRINTED), run.classifier.vocabulary)
    rows = []
    for index, row in enumerate(run.results.head(MAX_PRINTED).iter_rows(named=True)):
        classes = [_class(rules, row) for rules in sets]
        remarks = ", ".join(_remarks(run, row, untested[index]))
        if untested[index] and all(row[f"{rules.id}_status"] == "incomplete" for rules in sets):
            classes = [Text("–") for _ in sets]
        values = [row[f"{first.id}_{name}"] for name in extra]
        others = [
            f"{value:.4g}" if isinstance(value, int | float) else value or "" for value in values
        ]
        labels = [column[index] for column in names.values()]
        rows.append([*labels, classes[0], *others, *classes[1:], remarks])
    print_table([*names, first.id, *headers, *(rules.id for rules in sets[1:]), "notes"], rows)
    print(_more(run), *map(printable, summary.lines()), sep="\n")


def _class(rules: RuleSet, row: dict[str, Any]) -> Text:
    return Text(printable(in_brief(rules, row)), _STYLES.get(row[f"{rules.id}_status"], "bold"))


def _remarks(run: Run, row: dict[str, Any], has_only_water: bool) -> Iterator[str]:
    sets, tests = run.classifier.sets, dict[str, None]()
    for rules in sets:
        needs = split(row[f"{rules.id}_needs"])
        tests |= dict.fromkeys(tests_for(needs, rules, run.classifier.vocabulary).values())
    if tests:
        yield "water content only" if has_only_water else f"needs {english_list(tests)}"
    bases = (text for rules in sets for text in split(shared_cell(rules, row, "rests_on")))
    if rests_on := dict.fromkeys(bases):
        yield f"rests on {english_list(rests_on)}"
    for rules in sets:
        if near := split(row.get(f"{rules.id}_borderline")):
            yield f"{rules.id} near {' / '.join(near)}"
        if (check := row.get(f"{rules.id}_check")) not in (None, "agrees"):
            yield f"{rules.id} label {check}"
    yield from (kind for kind in ("error", "warning") if row[f"{kind}s"])
