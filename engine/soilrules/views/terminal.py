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
from soilrules.rulebook.specifications import FAILS
from soilrules.run.messages import split
from soilrules.run.run import Run
from soilrules.views.open_answers import in_brief, only_water_content, shared_cell, tests_for
from soilrules.views.summary import Summary
from soilrules.wording import english_list, printable

MAX_PRINTED = 2000
_NARROW_SCREEN = 100
_GAP = 3  # between columns
_NARROWEST = 10  # that a column of words may be wrapped to
_LONGEST_FAILS = 80
_MOST_OUTPUTS = 8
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
    out = console(piped_width)
    table = Table(
        box=box.HORIZONTALS if lines else box.SIMPLE_HEAD,
        show_edge=False,
        pad_edge=False,
        show_lines=lines,
        padding=(0, 1, 0, 0) if out.width < _NARROW_SCREEN else (0, 1),
    )
    for header in headers:
        table.add_column(Text(printable(header)), overflow="fold")
    for row in rows:
        table.add_row(*(cell if isinstance(cell, Text) else _text(cell) for cell in row))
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
    return {name: [printable(text or "") for text in column] for name, column in names.items()}


def _crowded_out(names: dict[str, list[str]], others: Iterable[Sequence[str | Text]]) -> list[str]:
    """The columns of place that must go for the others to stay readable."""
    needed = sum(max(map(len, [name, *texts])) + _GAP for name, texts in names.items())
    needed += sum(min(max(map(len, column)), _NARROWEST) + _GAP for column in others)
    if needed - _GAP <= console().width or "row" in names:
        return []
    return [name for name in names if name != "sample"]


def _with_unit(run: Run, name: str) -> str:
    [rules] = run.classifier.sets
    node = rules.outputs[name]
    unit = rules.describe(node.args[0] if node.op == "spelled" else node)[1]
    if not unit and name in rules.scope.inputs:
        unit = rules.scope.inputs[name].unit
    return f"{name} ({unit})" if unit else name


def print_facts(run: Run) -> None:
    """The facts that any sample has, a few columns at a time."""
    names, facts = _names(run), run.results.drop("warnings", "errors").head(MAX_PRINTED)
    parts: list[list[pl.Series]] = [[]]
    room = console(120).width - sum(max(map(len, [n, *texts])) + 3 for n, texts in names.items())
    for column in (each.alias(_with_unit(run, each.name)) for each in facts if each.count()):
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
    if more <= 0:
        return ""
    return f"... and {more:,} more. Use -o or --format to get every row.\n"


def print_results(run: Run, summary: Summary) -> None:
    """Each set's class, and the first set's name. A set that runs alone shows more outputs."""
    first, *others = run.classifier.sets
    extra = _further_outputs(first, is_alone=not others)
    headers = [f"{first.id} {name}" if others else name for name in extra]
    headers = [first.id, *headers, *(rules.id for rules in others), "notes"]
    rows, names = list(_result_rows(run, extra)), _names(run)
    dropped = _crowded_out(names, zip(headers, *rows, strict=True))
    names = {name: column for name, column in names.items() if name not in dropped}
    labelled = [[*(column[k] for column in names.values()), *row] for k, row in enumerate(rows)]
    print_table([*names, *headers], labelled)
    if dropped:
        print(f"No room for {english_list(dropped)}: widen the terminal, or use -o.")
    print(_more(run), *map(printable, summary.lines()), sep="\n")


def _further_outputs(rules: RuleSet, is_alone: bool) -> list[str]:
    """Those after the class that are not already shown with it."""
    later = list(rules.outputs)[1:_MOST_OUTPUTS]
    unshown = [name for name in later if f"{{{name}}}" not in rules.spec.display]
    return [name for name in unshown if is_alone or name == "name"]


def _result_rows(run: Run, extra: list[str]) -> Iterator[list[str | Text]]:
    sets, first = run.classifier.sets, run.classifier.sets[0]
    water_only = only_water_content(run.table.slice(0, MAX_PRINTED), run.classifier.vocabulary)
    results = run.results.head(MAX_PRINTED).iter_rows(named=True)
    for row, has_only_water in zip(results, water_only, strict=True):
        classes = [_class(rules, row) for rules in sets]
        if has_only_water and all(row[f"{rules.id}_status"] == "incomplete" for rules in sets):
            classes = [Text("–") for _ in sets]
        outputs = [_output(first, name, row[f"{first.id}_{name}"]) for name in extra]
        remarks = ", ".join(_remarks(run, row, has_only_water))
        yield [classes[0], *outputs, *classes[1:], remarks]


def _output(rules: RuleSet, name: str, value: str | float | None) -> str:
    if isinstance(value, int | float):
        return f"{value:.4g}"
    if name == FAILS and rules.specifications and value and len(value) > _LONGEST_FAILS:
        failed = (each.title for each in rules.specifications if f"{each.title}: " in value)
        return f"{', '.join(failed)} (see explain)"
    return value or ""


def _class(rules: RuleSet, row: dict[str, Any]) -> Text:
    return Text(printable(in_brief(rules, row)), _STYLES.get(row[f"{rules.id}_status"], "bold"))


def _remarks(run: Run, row: dict[str, Any], has_only_water: bool) -> Iterator[str]:
    sets, tests = run.classifier.sets, dict[str, None]()
    for rules in sets:
        needs = split(row[f"{rules.id}_needs"])
        tests |= dict.fromkeys(tests_for(needs, rules, run.classifier.vocabulary).values())
    if tests:
        yield "water content only" if has_only_water else f"needs {english_list(tests)}"
    resting: dict[str, list[str]] = {}
    for rules in sets:
        if bases := split(shared_cell(rules, row, "rests_on")):
            resting.setdefault(english_list(bases), []).append(rules.id)
    for basis, ids in resting.items():
        whose = f"{english_list(ids)}: " if len(ids) < len(sets) else ""
        yield f"{whose}rests on {basis}"
    for rules in sets:
        if near := split(row.get(f"{rules.id}_borderline")):
            yield f"{rules.id} near {' / '.join(near)}"
        if (check := row.get(f"{rules.id}_check")) not in (None, "agrees"):
            yield f"{rules.id} label {check}"
    yield from (kind for kind in ("error", "warning") if row[f"{kind}s"])
