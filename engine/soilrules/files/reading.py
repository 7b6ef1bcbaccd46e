"""From files to one table."""

import polars as pl

from soilrules.files import delimited
from soilrules.files.frames import unique_names
from soilrules.files.interpret import Interpreter
from soilrules.files.source import Source
from soilrules.files.table import LabTable


def read(source: Source, interpreter: Interpreter) -> LabTable:
    grid = delimited.read_grid(source.utf8()[0], source.name)
    grid = grid.filter(pl.any_horizontal(pl.all().is_not_null()))
    names = unique_names(cell or f"column {k}" for k, cell in enumerate(grid.row(0), 1))
    return interpreter.table(
        source.name, grid.slice(1).rename(dict(zip(grid.columns, names, strict=True)))
    )
