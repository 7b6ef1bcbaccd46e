"""Findings put into words, a column at a time."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes, flagged, rows_where
from soilrules.formats.text import as_text
from soilrules.intake.cells import FAILED
from soilrules.intake.table import LabTable
from soilrules.soil.findings import OWN_WORDS, Finding

JOINER = "; "
_LONGEST_CELL = 40


def messages(findings: Iterable[Finding], table: LabTable, level: str) -> pl.Series:
    """Each sample's messages of one level. What several rule sets say is said once."""
    count, fatal = table.frame.height, level == "error"
    found = _distinct(finding for finding in findings if finding.level == level)
    quoting = [f for f in found if f.values or (fatal and f.inputs)]
    fixed = [(f.cause, f.rows) for f in found if f not in quoting]
    codes, lists = flagged(fixed, count)
    column = text_column(codes, [JOINER.join(map(_clause, causes)) for causes in lists])
    if not (quoting or (fatal and fixed)):
        return column
    parts = [_quoting(finding, table) for finding in quoting]
    parts.append(column.rename("text").to_frame().with_row_index("row").drop_nulls())
    rows = pl.concat(parts).group_by("row").agg(pl.col("text").str.join(JOINER)).sort("row")
    text = rows["text"]
    if fatal and table.source:
        text = sample_names(table).gather(rows["row"]) + ", " + text
    return pl.repeat(None, count, dtype=pl.String, eager=True).scatter(rows["row"], text)


def _distinct(findings: Iterable[Finding]) -> list[Finding]:
    merged: dict[object, Finding] = {}
    for finding in dict.fromkeys(findings):
        key = finding if finding.cause == OWN_WORDS else (finding.inputs, finding.cause)
        merged[key] = merged[key].joined(finding) if key in merged else finding
    return list(merged.values())


def text_column(codes: Codes, texts: Sequence[str | None]) -> pl.Series:
    """Each row's text by its code. The rows share their characters, and empty text is null."""
    if (least := codes.min()) == codes.max():
        return _same_text(texts[least] or None, len(codes)).clone()
    # Gathering from a column with nulls takes several times longer than putting them in after.
    known = pl.Series([text or "" for text in texts], dtype=pl.String)
    column = known[pl.Series(codes.astype(np.uint32))]
    if all(texts):
        return column
    return column.zip_with(pl.Series(rows_where(codes, map(bool, texts))), _same_text(None, 1))


@lru_cache(maxsize=16)
def _same_text(text: str | None, count: int) -> pl.Series:
    """Blocks share such a column, as filling fresh memory is a good part of a run's time."""
    return pl.Series([text], dtype=pl.String).new_from_index(0, count)


def split(cell: str | None) -> list[str]:
    return cell.split(JOINER) if cell else []


def sentences(cell: str | None) -> list[str]:
    return [f"{text.removesuffix('.')}." for text in split(cell)]


def _clause(cause: str) -> str:
    """Fit to stand in a list."""
    return cause.replace(JOINER, ", ").removesuffix(".")


def sample_names(table: LabTable) -> pl.Series:
    """For a sentence: 'sample BH1-3', or 'row 7' where there is no name."""
    return _names(table, "sample ")


def bare_names(table: LabTable) -> pl.Series:
    """For a table or a chart: 'BH1-3', or 'row 7'."""
    return _names(table, "")


def _names(table: LabTable, prefix: str) -> pl.Series:
    start = table.first_row + 1
    rows = "row " + pl.int_range(start, start + table.frame.height, eager=True).cast(pl.String)
    names = table.text("sample")
    return rows if names is None else (prefix + names).fill_null(rows)


def _quoting(finding: Finding, table: LabTable) -> pl.DataFrame:
    """A finding, after the cells that it is about: `column "LL" = '4O': cannot read it`."""
    count = table.frame.height
    places = np.flatnonzero(np.broadcast_to(finding.rows, count))
    rows = pl.Series("row", places.astype(np.uint32))
    words = _clause(finding.cause).split("{}", len(finding.values))
    parts = [_cells(finding, table, rows)] if finding.level == "error" else []
    parts.append(pl.lit(words[0]))
    for values, after in zip(finding.values, words[1:], strict=True):
        parts += [_shown(np.broadcast_to(values, count)[places]), pl.lit(after)]
    return rows.to_frame().with_columns(text=pl.concat_str(parts, ignore_nulls=True))


def _shown(values: np.ndarray) -> pl.Expr:
    if values.dtype == object:
        return pl.lit(pl.Series(values.tolist(), dtype=pl.String)).str.strip_suffix(".")
    return pl.lit(pl.Series(values)).round_sig_figs(5).cast(pl.String).str.strip_suffix(".0")


def _cells(finding: Finding, table: LabTable, rows: pl.Series) -> pl.Expr:
    """The filled cells that a finding is about, after the first one's place on its sheet."""
    nothing = pl.lit(None, pl.String)
    quotes, places = [nothing], [nothing]
    for header in table.headers(*finding.inputs):
        cells = table.frame[header][rows]
        quotes.append(pl.lit(f'"{header}" = \'') + _shortened(cells) + pl.lit("'"))
        if header in table.places.columns:
            places.append(pl.when(cells.is_not_null()).then(table.places[header][rows]))
    quoted = pl.concat_str(quotes, separator=", ", ignore_nulls=True)
    place = (pl.coalesce(places) + pl.lit(", ")).fill_null("")
    return pl.when(quoted != "").then(place + pl.lit("column ") + quoted + pl.lit(": "))


def _shortened(cells: pl.Series) -> pl.Expr:
    text = pl.lit(as_text(cells))
    if cells.dtype.is_numeric():
        return text
    long = rf"(?s)^(.{{{_LONGEST_CELL}}}).+"
    text = text.str.replace(f"(?s)^{FAILED}.*", "error").str.replace(long, "$1…")
    return text.str.replace_all(JOINER, ", ", literal=True)
