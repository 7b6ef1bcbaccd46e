"""Results as a workbook: the results, their explanations, and the rule sets."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import IO, Any

import polars as pl
import xlsxwriter

from soilrules.errors import SoilrulesError
from soilrules.formats.text import as_text
from soilrules.intake.headers import UNMEASURED
from soilrules.rulebook.lineage import lineage
from soilrules.run.facts import FactFinder
from soilrules.run.run import Run
from soilrules.views.explanation import Explanation, explain_rows
from soilrules.views.plain_text import headline, undecided

MAX_EXCEL_ROWS = 1_048_575
MAX_EXCEL_CELL = 32_767
MAX_EXPLAINED = 2000
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.([0-9]{1,6}))?")


def write_workbook(run: Run, file: IO[bytes]) -> None:
    frame = run.frame
    texts = [c if c.dtype.is_numeric() else as_text(c) for c in frame]
    longest = [c.str.len_chars().max() if c.dtype == pl.String else 0 for c in texts]
    if frame.height > MAX_EXCEL_ROWS or any((n or 0) > MAX_EXCEL_CELL for n in longest):  # type: ignore[operator]
        raise SoilrulesError(
            f"a sheet holds {MAX_EXCEL_ROWS:,} rows, and a cell {MAX_EXCEL_CELL:,} characters. "
            "These results need more: write CSV or Parquet."
        )
    measured = {h for h, meaning in run.table.meanings.items() if meaning.input not in UNMEASURED}
    book = _Book(file)
    book.sheet("Results", frame.columns, pl.DataFrame(texts).iter_rows(), measured)
    if not isinstance(run.classifier, FactFinder):
        _add_reasons(book, run)
    book.close()


def _add_reasons(book: "_Book", run: Run) -> None:
    steps = (row for told in explain_rows(run, MAX_EXPLAINED) for row in _steps(told))
    if run.results.height > MAX_EXPLAINED:
        left = f"Only the first {MAX_EXPLAINED:,} samples are explained. Use 'soilrules explain'."
        steps = (row for rows in ([("", "", "Note", left)], steps) for row in rows)
    headers = ["sample", "rule set", "step", "finding", "reason", "clause", "rule"]
    book.sheet("Explanations", headers, steps, widths=[16, 10, 44, 80, 60, 20, 30])
    sets = [
        (r.id, r.spec.title, r.spec.version, r.spec.source, r.sha256, lineage(r).standing(200))
        for r in run.classifier.sets
    ]
    headers = ["id", "title", "version", "source", "sha256", "standing"]
    book.sheet("Rule sets", headers, sets, widths=[12, 45, 10, 60, 68, 80])
    if run.recorded:
        book.sheet("Run record", ["note"], ([note] for note in run.recorded.notes), widths=[120])


def _steps(told: Explanation) -> Iterator[tuple[str, ...]]:
    steps = [
        ("Class", headline(told)),
        *(("Rests on", text) for text in told["rests_on"]),
        *(("From a run record", text) for text in told.get("record", ())),
        *(("Readings", text) for text in told["readings"]),
        *(("Computed fact", fact["text"]) for fact in told["facts"]),
        *(
            (
                d["question"],
                ": ".join(filter(None, [d["says"], d["saw"]])),
                " ".join([d.get("because", ""), *d["amended"]]).strip(),
                d.get("clause"),
                d["rule"],
            )
            for d in told["decisions"]
        ),
        *((note["kind"].capitalize(), note["text"]) for note in told["notes"]),
        *(("Warning", text) for text in told["warnings"]),
        *(("Error", text) for text in told["errors"]),
        *([("Nearest other class", told["nearest"]["text"])] if told["nearest"] else []),
        *(("Still undecided", text) for text in undecided(told)),
    ]
    return ((told["sample"], told["system"], *step) for step in steps)


class _Book:
    def __init__(self, file: IO[bytes]) -> None:
        self.book = xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": False})
        self.heading = self.book.add_format({"bold": True, "bg_color": "#E8ECEF", "bottom": 1})
        self.wrapped = self.book.add_format({"text_wrap": True, "valign": "top"})
        self.decimals = [
            self.book.add_format({"num_format": f"0.{'0' * n}".rstrip(".")}) for n in range(7)
        ]

    def sheet(
        self,
        name: str,
        headers: Sequence[str],
        rows: Iterable[Sequence[Any]],
        measured: Iterable[str] = (),
        widths: Sequence[int] = (),
    ) -> None:
        """Text is always written as text. Only a measurement's plain digits become a number."""
        sheet, numeric = self.book.add_worksheet(name), [h in measured for h in headers]
        longest, last = [len(header) + 4 for header in headers], 0
        for column, header in enumerate(headers):
            sheet.write_string(0, column, header, self.heading)
        for last, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells):
                if not isinstance(cell, str):
                    if cell is not None and math.isfinite(cell):
                        sheet.write_number(last, column, cell)
                elif numeric[column] and (digits := _PLAIN_NUMBER.fullmatch(cell)):
                    sheet.write_number(
                        last, column, float(cell), self.decimals[len(digits[1] or "")]
                    )
                elif cell.startswith("<r>"):
                    # In one piece, XlsxWriter would take this for its own markup.
                    sheet.write_rich_string(last, column, cell[0], self.decimals[0], cell[1:])
                elif cell:
                    sheet.write_string(last, column, cell, self.wrapped if widths else None)
                    longest[column] = max(longest[column], len(cell) + 1)
        for column, width in enumerate(widths or [min(length, 40) for length in longest]):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, last, len(headers) - 1)

    def close(self) -> None:
        try:
            self.book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
