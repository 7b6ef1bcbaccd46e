"""The summary of results as a worksheet that is ready to print."""

from typing import Any

from soilrules.formats.book import Book
from soilrules.intake.survey import SUMMARY_TITLE
from soilrules.views.results_table import Footnotes, ResultsTable

_A4, _LETTER = 9, 1  # Excel's codes
_CELL = {"valign": "top", "bottom": 4}
_WORDS = {**_CELL, "text_wrap": True}


def add_summary(book: Book, table: ResultsTable) -> None:
    sheet, run, quantities = book.add_sheet("Summary"), table.run, table.values.summary
    book.write_text(sheet, 0, 0, SUMMARY_TITLE, book.style(bold=True, font_size=14))
    lines = [f"{label}: {text}" for label, text in run.heading.particulars.items()]
    lines += [f"{rules.id}: {rules.spec.title}" for rules in table.sets if rules.spec.title]
    if run.results.height > len(table.names):
        lines.append(f"The first {len(table.names):,} samples. The sheet Results has them all.")
    for row, line in enumerate(lines, 1):
        book.write_text(sheet, row, 0, line)

    widths = {"Sample": 16} | {h: 36 if h == "Description" else 11 for h in table.identity}
    columns = [*widths.items(), *((quantity.heading, 8) for quantity in quantities)]
    columns += [(rules.id, 20 if index else 32) for index, rules in enumerate(table.sets)]
    columns.append(("Notes", 9))
    top, heading = len(lines) + 2, book.style(bold=True, bg_color="#E8ECEF", text_wrap=True)
    for column, (header, width) in enumerate(columns):
        sheet.set_column(column, column, width)
        book.write_text(sheet, top, column, header, heading)

    footnotes = Footnotes()
    for row in range(len(table.names)):
        _add_sample(book, sheet, top + 1 + row, table, row, footnotes)
    notes = [table.values.definition, *(f"{n}. {text}" for text, n in footnotes.numbers.items())]
    notes += [f"Edited: {edit}" for edit in run.options.edits]
    for row, note in enumerate(notes, top + len(table.names) + 2):
        book.write_text(sheet, row, 0, note)

    sheet.freeze_panes(top + 1, 1)
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.set_paper(_LETTER if run.heading.spec.paper == "letter" else _A4)
    sheet.set_margins(left=0.4, right=0.4)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(top)
    spec = run.heading.spec
    job = " · ".join(filter(None, [spec.project[:80], spec.report_number[:30]]))
    sheet.set_footer(f"&L{job.replace('&', '&&')}&RPage &P of &N")


def _add_sample(
    book: Book, sheet: Any, at: int, table: ResultsTable, row: int, footnotes: Footnotes
) -> None:
    words, classes = book.style(**_WORDS), table.classes[row]
    before = [table.names[row], *(texts[row] for texts in table.identity.values())]
    for column, text in enumerate(before):
        book.write_text(sheet, at, column, text, words)
    for column, quantity in enumerate(table.values.summary, len(before)):
        value = quantity.figures[row]
        if value.number is None:
            book.write_text(sheet, at, column, value.text, book.style(align="right", **_CELL))
        else:
            sheet.write_number(at, column, value.number, book.decimals(value.decimals, **_CELL))
    after = [f"{classes[0].text} {classes[0].name}".strip(), *(cell.text for cell in classes[1:])]
    after.append(footnotes.marks([*table.remarks(row), *(n for c in classes for n in c.notes)]))
    for column, text in enumerate(after, len(before) + len(table.values.summary)):
        book.write_text(sheet, at, column, text, words)
