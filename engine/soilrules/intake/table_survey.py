"""Judging one table: what each column holds and in which unit, its decimal mark and its scale."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import unique_names
from soilrules.formats.grid import Grid
from soilrules.formats.text import as_text
from soilrules.intake.binding import unnamed
from soilrules.intake.columns import column_of
from soilrules.intake.documents import GridDocument, TableDocument, sheet_of
from soilrules.intake.headers import UNMEASURED, Meaning
from soilrules.intake.heading import find_heading
from soilrules.intake.kinds import SHARES, kind_of
from soilrules.intake.layout import Column, TableKind, TableLayout
from soilrules.intake.options import Intake
from soilrules.intake.percentages import Percentages
from soilrules.intake.rows import rows_of, upright
from soilrules.intake.spelling import squash
from soilrules.intake.view import View, view_of
from soilrules.soil.limits import LIMITS

SCALE_COLUMN = "fraction_scale"
"""Our own output says here which scale its fractions are on, if not the usual one."""
TEXTURE = ("sand", "silt", "clay")
NOT_TEXTURE = ("gravel", "fines", "grading", *LIMITS)
"""With any of these, or a sieve, a table is an engineer's and not a soil scientist's."""

_VIEW_ROWS = 20_000  # at a time
_RETAINED = (
    "percent retained may be cumulative, or on that sieve alone. Say which, with --retained "
    "cumulative or --retained individual."
)


@dataclass(frozen=True)
class TableSurvey:
    table: TableLayout
    tested: set[str]
    """The inputs that it has results for."""
    hints: list[str]
    """What the user may wish to change. None of it is assumed."""
    rows: int
    """Among the first few thousand."""

    @property
    def states_scale(self) -> bool:
        return SCALE_COLUMN in self.table.columns

    @property
    def inputs(self) -> set[str]:
        return {column.input for column in self.table.columns.values() if column.input}


def survey_table(document: TableDocument, intake: Intake) -> TableSurvey:
    frame = _framework(document, intake)
    names = [column.name or header for header, column in frame.columns.items()]
    return judge_columns(document, frame, intake.headers.read(names, document.name), intake)


def _framework(document: TableDocument, intake: Intake) -> TableLayout:
    """Where the table lies, and its headers."""
    if not isinstance(document, GridDocument):
        columns = {header: Column() for header in document.frame.columns}
        return TableLayout.model_construct(file=document.file, columns=columns)
    heading = find_heading(document.grid, intake.headers)
    table = TableLayout.model_construct(
        file=document.file,
        sheet=sheet_of(document),
        across=heading.across,
        group_row=_counted_from_one(heading.group_row),
        header_row=heading.row + 1,
        units_row=_counted_from_one(heading.units_row),
        first_row=heading.first_row + 1,
        leave_out=list(heading.leave_out),
    )
    used = _used_columns(upright(document.grid, table), heading.typed, heading.first_row)
    headers, names = (
        unique_names(texts[k] if texts[k].strip() else unnamed(k) for k in used)
        for texts in (heading.typed, heading.names)
    )
    columns = {
        header: Column(name="" if name == header else name)
        for header, name in zip(headers, names, strict=True)
    }
    return table.model_copy(update={"columns": columns})


def _counted_from_one(row: int | None) -> int | None:
    return None if row is None else row + 1


def _used_columns(grid: Grid, typed: list[str], first_row: int) -> list[int]:
    body = grid.cells.slice(first_row)
    return [k for k, header in enumerate(typed) if header.strip() or body[str(k)].count()]


def judge_columns(
    document: TableDocument,
    table: TableLayout,
    named: Mapping[str, Meaning],
    intake: Intake,
    kind: TableKind | None = None,
) -> TableSurvey:
    """`named` is what the headers alone say. The `kind` is judged too, unless it is given."""
    measured = [h for h, meaning in named.items() if meaning.input not in UNMEASURED]
    pieces = rows_of(document, _with(table, named, {}, intake), intake.vocabulary, _VIEW_ROWS)
    view = view_of(pieces, measured)
    meanings, doubts = _with_retained_settled(_beside_a_pan(named, view, intake), intake)
    tested = {meanings[h].input for h in measured if h in meanings and len(view.values[h])}
    scale = _scale(tested, view, intake)
    decimal_comma = _has_decimal_commas(view, document)
    is_texture = scale == intake.vocabulary.texture_scale
    percentages = Percentages(meanings, view, decimal_comma, is_texture, intake)
    kind = kind or kind_of(meanings, view.head, document.name, intake.vocabulary)
    if kind is TableKind.SAMPLES:  # other columns only make sense down the rows
        meanings = {h: m for h, m in meanings.items() if not intake.vocabulary.is_reading(m.input)}
    meanings |= {h: m for h, m in percentages.converted().items() if h in meanings}
    judged = _with(table, meanings, percentages.doubts() | doubts, intake).model_copy(
        update={"kind": kind, "scale": scale, "decimal_mark": "," if decimal_comma else "."}
    )
    hints = list(intake.headers.near_misses(h for h in view.head.columns if h not in named))
    if kind is TableKind.SAMPLES:
        hints += _fill_down_hints(meanings, view)
    return TableSurvey(judged, tested, hints, view.head.height)


def _with(
    table: TableLayout, meanings: Mapping[str, Meaning], doubts: Mapping[str, str], intake: Intake
) -> TableLayout:
    columns = {}
    for header, column in table.columns.items():
        name = column.name or header
        judged = column_of(meanings.get(name), intake, column.name, doubts.get(name, ""))
        columns[header] = judged.model_copy(update={"fill_down": column.fill_down})
    return table.model_copy(update={"columns": columns})


def _beside_a_pan(
    meanings: Mapping[str, Meaning], view: View, intake: Intake
) -> dict[str, Meaning]:
    """Nothing passes a pan, so sieves beside a filled one are not percent passing."""
    words = set(map(squash, intake.vocabulary.words["pan"])) - {"base", "0"}
    pans = [as_text(column) for column in view.head if squash(column.name) in words]
    found = dict(meanings)
    if any(pan.str.contains("[1-9]").any() for pan in pans):
        for header, meaning in meanings.items():
            is_said = meaning.sense or meaning.rank < 0
            if (
                meaning.size
                and not is_said
                and not intake.headers.sieves.mentions(header, "passing")
            ):
                found[header] = replace(meaning, sense="retained")
    return found


def _with_retained_settled(
    meanings: dict[str, Meaning], intake: Intake
) -> tuple[dict[str, Meaning], dict[str, str]]:
    """The meanings, and by header, what is still in doubt."""
    unsure = [header for header, meaning in meanings.items() if meaning.sense == "retained"]
    names = {meaning.input for meaning in meanings.values()}
    if [share for share in (*SHARES, "retained_g") if share in names] == ["retained"]:
        unsure += [header for header, meaning in meanings.items() if meaning.input == "retained"]
    if answer := intake.options.retained:
        sense = "cumulative" if answer == "cumulative" else "retained"
        return meanings | {header: replace(meanings[header], sense=sense) for header in unsure}, {}
    if any(meaning.size and meaning.sense != "retained" for meaning in meanings.values()):
        return {header: m for header, m in meanings.items() if header not in unsure}, {}
    return meanings, dict.fromkeys(unsure, _RETAINED)


def is_texture(tested: set[str], intake: Intake) -> bool:
    has_sieves = any(map(intake.vocabulary.sieve_size, tested))
    return len(tested & set(TEXTURE)) >= 2 and tested.isdisjoint(NOT_TEXTURE) and not has_sieves


def _scale(tested: set[str], view: View, intake: Intake) -> str:
    vocabulary = intake.vocabulary
    if intake.options.scale:
        return intake.options.scale
    if SCALE_COLUMN in view.head.columns and view.head.height:
        stated = as_text(view.head[SCALE_COLUMN]).unique().to_list()
        if stated[1:] or stated[0] not in vocabulary.scales:
            raise SoilrulesError(
                f'column "{SCALE_COLUMN}" must name one scale in every row. Give --scale.'
            )
        return str(stated[0])
    return vocabulary.texture_scale if is_texture(tested, intake) else vocabulary.default_scale


def _has_decimal_commas(view: View, document: TableDocument) -> bool:
    """Whether some cell has a comma that can only be a decimal mark, and none such a point."""
    texts = [column.rename("") for column in view.values.values() if column.dtype == pl.String]
    if not texts:
        return False
    cells = pl.concat(texts)

    def has_decimal(mark: str) -> bool:
        pattern = rf"^\s*(0{mark}\d+|\d+{mark}(\d\d?|\d{{4,}}))\s*%?\s*$"
        return cells.str.contains(pattern).any()

    if not cells.str.contains(",", literal=True).any() or has_decimal(r"\."):
        return False
    dialect = document.dialect if isinstance(document, GridDocument) else None
    return has_decimal(",") or (dialect is not None and dialect.separator == ";")


def _fill_down_hints(meanings: Mapping[str, Meaning], view: View) -> Iterator[str]:
    """A location that is written once for each hole, on its first row."""
    for header, meaning in meanings.items():
        if meaning.input == "location" and view.head.height:
            cells = as_text(view.head[header]).str.strip_chars().replace("", None)
            if cells[0] and cells.null_count() and cells.drop_nulls().is_unique().all():
                yield (
                    f'"{header}" is filled on some rows only. If each holds for the rows below it, '
                    "save a layout with 'soilrules inspect -o', and give the column "
                    "'fill_down: true'."
                )
