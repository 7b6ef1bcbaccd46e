"""Findings put into words, a column at a time."""

from collections.abc import Iterable

import numpy as np
import polars as pl

from soilrules.evaluate.columns import flagged
from soilrules.files.cells import FAILED, as_text
from soilrules.files.table import LabTable
from soilrules.soil.findings import Finding

JOINER = "; "
_LONGEST_CELL = 40


def messages(findings: Iterable[Finding], table: LabTable, level: str) -> pl.Series:
    """Each sample's messages of one level. What several rule sets say is said once."""
    count, fatal = table.frame.height, level == "error"
    merged: dict[tuple[tuple[str, ...], str], Finding] = {}
    for finding in findings:
        if finding.level == level:
            earlier = merged.setdefault((finding.inputs, finding.cause), finding)
            if earlier is not finding:
                merged[finding.inputs, finding.cause] = earlier.joined(finding)
    quoting = [f for f in merged.values() if f.inputs or f.values]
    fixed = [(f.cause, f.rows) for f in merged.values() if not (f.inputs or f.values)]
    codes, lists = flagged(fixed, count)
    texts = pl.Series(
        [JOINER.join(map(_clause, causes)) or None for causes in lists], dtype=pl.String
    )
    column = texts.gather(pl.Series(codes.astype(np.uint32)))

    remark = table.remarks.get_column(level, default=None)
    if not (quoting or remark is not None or (fatal and fixed)):
        return column
    said = [column.rename("text"), *([] if remark is None else [remark.rename("text")])]
    parts = [texts.to_frame().with_row_index("row").drop_nulls() for texts in said]
    parts = [*(_quoting(finding, table) for finding in quoting), *parts]
    rows = pl.concat(parts).group_by("row").agg(pl.col("text").str.join(JOINER)).sort("row")
    text = rows["text"]
    if fatal and table.source:
        text = sample_names(table).gather(rows["row"]) + ", " + text
    return pl.repeat(None, count, dtype=pl.String, eager=True).scatter(rows["row"], text)


def split(cell: str | None) -> list[str]:
    return cell.split(JOINER) if cell else []


def sentences(cell: str | None) -> list[str]:
    return [f"{text.removesuffix('.')}." for text in split(cell)]


def _clause(cause: str) -> str:
    """Fit to stand in a list."""
    return cause.replace(JOINER, ", ").removesuffix(".")


def sample_names(table: LabTable) -> pl.Series:
    """'sample BH1-3', or 'row 7' where there is no name."""
    start = table.first_row + 1
    rows = "row " + pl.int_range(start, start + table.frame.height, eager=True).cast(pl.String)
    names = table.text("sample")
    return rows if names is None else ("sample " + names).fill_null(rows)


def _quoting(finding: Finding, table: LabTable) -> pl.DataFrame:
    """A finding, after the cells that it is about: `column "LL" = '4O': cannot read it`."""
    count = table.frame.height
    rows = pl.Series("row", np.flatnonzero(np.broadcast_to(finding.rows, count)), pl.UInt32)
    cells = [
        pl.lit(f'"{header}" = \'')
        + pl.lit(_shortened(as_text(table.frame[header].gather(rows))))
        + pl.lit("'")
        for header in table.headers(*finding.inputs)
        if finding.level != "note"
    ]
    quoted = pl.concat_str(cells or [pl.lit("")], separator=", ", ignore_nulls=True)
    words = _clause(finding.cause).split("{}", len(finding.values))
    cause = [pl.lit(words[0])]
    for values, after in zip(finding.values, words[1:], strict=True):
        numbers = pl.Series(np.broadcast_to(values, count)).gather(rows).round_sig_figs(5)
        cause += [pl.lit(as_text(numbers).fill_null("?")), pl.lit(after)]
    place = pl.when(quoted != "").then(pl.lit("column ") + quoted + pl.lit(": "))
    return rows.to_frame().with_columns(text=pl.concat_str([place, *cause], ignore_nulls=True))


def _shortened(cells: pl.Series) -> pl.Series:
    cut = cells.str.slice(0, _LONGEST_CELL) + "…"
    short = cut.zip_with((cells.str.len_chars() > _LONGEST_CELL).fill_null(False), cells)
    short = short.str.replace(f"(?s)^{FAILED}.*", "error")
    return short.str.replace_all(JOINER, ", ", literal=True)
