"""All data here is made up."""

import datetime
import io
import subprocess
import sys
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from soilrules.formats import workbook
from soilrules.formats.grid import Span, texts
from soilrules.formats.source import Source

FORMATS = {"0%": "35%", "0.0 %": "35%", '0.00"%"': "0.35", "0.00\\%": "0.35", "0.00_%": "0.35"}


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def grids(data, *wanted):
    return list(workbook.sheets(Source("a", data), wanted))


def edited(data, part, old, new):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as before, zipfile.ZipFile(file, "w") as after:
        assert old in before.read(part)
        for name in before.namelist():
            content = before.read(name)
            after.writestr(name, content.replace(old, new) if name == part else content)
    return file.getvalue()


def ods(tables, styles=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}"
            f"</office:automatic-styles><office:body><office:spreadsheet>{tables}"
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


def table(name, *rows, style=""):
    return f'<table:table table:name="{name}" {style}>{"".join(rows)}</table:table>'


def row(*cells, times=1):
    repeat = f'table:number-rows-repeated="{times}"'
    return f"<table:table-row {repeat}>{''.join(cells)}</table:table-row>"


def cell(attributes="", shown=None):
    paragraph = "" if shown is None else f"<text:p>{shown}</text:p>"
    return f"<table:table-cell {attributes}>{paragraph}</table:table-cell>"


@pytest.mark.parametrize("form", FORMATS)
def test_only_a_bare_percent_sign_scales(form):
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    new.active["B2"] = 0.35
    new.active["B2"].number_format = form
    old.add_sheet("Lab").write(1, 1, 0.35, xlwt.easyxf(num_format_str=form))
    for book in (new, old):
        assert texts(grids(saved(book))[0].cells) == [["", ""], ["", FORMATS[form]]]


def test_merges_errors_dates_and_hidden_sheets_in_xlsx_and_xls():
    day = datetime.date(2024, 3, 1)
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    new.active.append(["BH1", "#REF!"])
    new.active.append([None, day])
    new.active.merge_cells("A1:A2")
    new.create_sheet("Lists").sheet_state = "hidden"
    sheet = old.add_sheet("Sheet")
    sheet.write_merge(0, 1, 0, 0, "BH1")
    sheet.row(0).set_cell_error(1, "#REF!")
    sheet.write(1, 1, day, xlwt.easyxf(num_format_str="dd/mm/yyyy"))
    old.add_sheet("Lists").visibility = 1
    for data in map(saved, (new, old)):
        [grid] = grids(data)
        assert texts(grid.cells) == [["BH1", "#REF!"], ["", "2024-03-01"]]
        assert grid.merges == (Span(0, 0, 1, 0),)
        assert workbook.sheet_names(Source("a", data)) == ["Sheet"]
        assert grids(data, "lists")[0].cells.height == 0


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (b"><f>B1/2</f><v>0</v>", "=B1/2"),
        (b"><f>B1/2</f><v></v>", "=B1/2"),
        (b"><f>B1/2</f>", "=B1/2"),
        (b"><f>B1/2</f><v>30</v>", "30"),
        (b' t="str"><f>B1/2</f><v></v>', ""),
        (b' t="e"><f>B1/2</f><v>#DIV/0!</v>', "#DIV/0!"),
    ],
)
def test_a_formula_gives_its_stored_value_or_else_its_text(written, read):
    data = edited(formula_book(), "xl/worksheets/sheet1.xml", b"><f>B1/2</f><v>0</v>", written)
    assert texts(grids(data)[0].cells) == [[read, "60"]]


def formula_book():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        book.add_worksheet().write_row("A1", ["=B1/2", 60])
    return file.getvalue()


def test_a_calculated_zero_is_a_value():
    data = edited(formula_book(), "xl/workbook.xml", b' fullCalcOnLoad="1"', b"")
    assert texts(grids(data)[0].cells) == [["0", "60"]]


def test_odd_sheets_do_not_stop_the_rest():
    book = openpyxl.Workbook()
    book.active["A1"] = "broken"
    book.create_sheet("Stray")["ZZ1048576"] = 1
    book.create_sheet("Lab")["A1"] = "ll"
    data = edited(saved(book), "xl/worksheets/sheet1.xml", b"</sheetData>", b"")
    module = b'<sheets><sheet name="Module1" sheetId="9" state="veryHidden"/>'
    broken, stray, lab = grids(edited(data, "xl/workbook.xml", b"<sheets>", module))
    assert broken.fault.startswith("a, sheet Sheet: cannot read it")
    assert ("spans over" in stray.fault, stray.cells.height) == (True, 0)
    assert (lab.fault, texts(lab.cells)) == ("", [["ll"]])


def test_ods_cells_are_read_as_shown():
    formula = 'table:formula="of:=[.B2]/2"'
    first = row(
        cell('table:number-rows-spanned="2"', "BH<text:s/>1"),
        cell('office:value-type="percentage" office:value="0.355"', "36%"),
        cell(f'{formula} office:value-type="float" office:value="0"', "#DIV/0!"),
    )
    covered = "<table:covered-table-cell><text:p>unseen</text:p></table:covered-table-cell>"
    second = row(covered, cell(formula), cell(formula, ""))
    [grid] = grids(ods(table("Lab", row(cell()), first, second, row(cell(), times=1_000_000))))
    assert texts(grid.cells) == [[""] * 3, ["BH 1", "35.5%", "#DIV/0!"], ["", "=[.B2]/2", ""]]
    assert grid.merges == (Span(1, 0, 2, 0),)


def test_hidden_and_odd_ods_sheets_do_not_stop_the_rest():
    hidden = '<style:style style:name="h"><style:table-properties table:display="false"/>'
    data = ods(
        table("Lists", row(cell(shown="x")), style='table:style-name="h"')
        + table("Stray", row(cell('table:number-columns-repeated="999"', "x"), times=999_999))
        + table("Lab", row(cell(shown="ll"))),
        styles=f"{hidden}</style:style>",
    )
    stray, lab = grids(data)
    assert ("spans over" in stray.fault, texts(lab.cells)) == (True, [["ll"]])
    assert [texts(grid.cells) for grid in grids(data, "Lab", "Lists")] == [[["ll"]], [["x"]]]


def test_a_run_without_a_workbook_imports_no_workbook_library(write):
    path = write("a.csv", "fines,ll,pl\n90,40,20\n")
    code = f"import soilrules, sys; soilrules.classify({path!r}); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"openpyxl", "xlrd", "python_calamine"}.intersection(loaded)
