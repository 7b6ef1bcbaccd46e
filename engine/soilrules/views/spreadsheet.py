"""Results as a workbook: the results, their summary and explanations, and the rule sets."""

from collections.abc import Callable, Iterator
from typing import IO, Any

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.book import Book
from soilrules.formats.text import as_text
from soilrules.intake.headers import UNMEASURED
from soilrules.intake.survey import EXPLANATION_HEADERS
from soilrules.rulebook.lineage import lineage
from soilrules.run.block import Block
from soilrules.run.facts import FactFinder
from soilrules.run.run import Run
from soilrules.views.explanation import Explainer, Explanation
from soilrules.views.phrases import capital
from soilrules.views.plain_text import headline, resting_on, undecided
from soilrules.views.results_table import ResultsTable
from soilrules.views.summary_sheet import add_summary

MAX_EXCEL_ROWS = 1_048_575
MAX_EXCEL_CELL = 32_767
MAX_EXPLAINED = 10_000
_EXACT_UP_TO = 10**15  # Excel keeps 15 digits
_EXPLANATION_WIDTHS = (16, 10, 34, 110, 60, 70, 40)


def write_workbook(run: Run, file: IO[bytes], progress: Callable[[float], None]) -> None:
    names = set(run.table.headers("sample", "location"))
    frame = pl.DataFrame(
        [c if _is_numbers(c) and c.name not in names else as_text(c) for c in run.frame]
    )
    longest = frame.select(pl.col(pl.String).str.len_chars().max()).to_numpy()
    if frame.height > MAX_EXCEL_ROWS or (longest > MAX_EXCEL_CELL).any():
        raise SoilrulesError(
            f"a sheet holds {MAX_EXCEL_ROWS:,} rows, and a cell {MAX_EXCEL_CELL:,} characters. "
            "These results need more: write CSV or Parquet."
        )
    measured = {h for h, meaning in run.table.meanings.items() if meaning.input not in UNMEASURED}
    measured |= set(run.table.headers("depth"))
    book = Book(file, frame.height)
    comma = run.table.decimal_comma
    book.table("Results", frame.columns, frame.iter_rows(), measured, decimal_comma=comma)
    if not isinstance(run.classifier, FactFinder):
        _add_reasons(book, run, progress)
    book.close()


def _is_numbers(column: pl.Series) -> bool:
    """A whole number that Excel would round is an identifier."""
    if column.dtype.is_integer():
        return not (column.cast(pl.Float64).abs() >= _EXACT_UP_TO).any()
    return column.dtype.is_numeric()


def _add_reasons(book: Book, run: Run, progress: Callable[[float], None]) -> None:
    rows: Iterator[list[str]] = iter(())
    if run.results.height:
        block = run.block(0, MAX_EXPLAINED)
        add_summary(book, ResultsTable(run, block))
        rows = _explanations(run, block, progress)
    book.table("Explanations", EXPLANATION_HEADERS, rows, widths=_EXPLANATION_WIDTHS)
    sets = [
        (r.id, r.spec.title, r.spec.version, r.spec.source, r.sha256, lineage(r).standing(200))
        for r in run.classifier.sets
    ]
    headers = ["id", "title", "version", "source", "sha256", "standing"]
    book.table("Rule sets", headers, sets, widths=[12, 45, 10, 60, 68, 80])
    if run.recorded:
        book.table("Run record", ["note"], ([note] for note in run.recorded.notes), widths=[120])


def _explanations(run: Run, block: Block, progress: Callable[[float], None]) -> Iterator[list[str]]:
    count = block.samples.count
    if run.results.height > count:
        yield ["", "", "Note", f"Only the first {count:,} are explained. Use 'soilrules explain'."]
    explainers = [Explainer(verdicts) for verdicts in block.verdicts.values()]
    for row in range(count):
        yield from (_in_one_row(explainer.without_measurements(row)) for explainer in explainers)
        progress(row / count)


def _in_one_row(told: Explanation) -> list[str]:
    notes = [
        *resting_on(told),
        *told.get("record", ()),
        *(f"Error: {text}" for text in told["errors"]),
        *(f"Warning: {text}" for text in told["warnings"]),
        *undecided(told),
        *(f"{capital(note['kind'])}: {note['text']}" for note in told["notes"]),
    ]
    if told["nearest"]:
        notes.append(f"Nearest other class: {told['nearest']['text']}.")
    reasons = [_step(step) for step in told["decisions"] if not step["silent"]]
    working = [*told["readings"], *(fact["text"] for fact in told["facts"])]
    cells = ["\n".join(lines) for lines in (reasons, working, notes)]
    return [told["sample"], told["system"], headline(told), *cells, "; ".join(told["trace"])]


def _step(step: dict[str, Any]) -> str:
    said = f"{step['says']}: {step['saw']}" if step["saw"] else step["says"]
    asked = "" if step["rule"] else step["question"]
    clause = f"[{step['clause']}]" if step.get("clause") else ""
    return " ".join(filter(None, [asked, f"{said}.", *step["amended"], clause]))
