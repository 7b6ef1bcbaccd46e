"""XLSX, XLS and ODS workbooks, each sheet as the grid of text that a person sees."""

from soilrules.formats.workbook.books import MARKS, sheet_names, sheets

__all__ = ["MARKS", "sheet_names", "sheets"]
