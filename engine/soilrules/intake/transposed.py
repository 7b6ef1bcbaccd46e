"""Tables that have their labels down a column, and a column for each sample."""

from dataclasses import dataclass, replace

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import MAX_COLUMNS, Grid, Span, grid_of, texts
from soilrules.intake.headers import IDENTITY, HeaderReader, Meaning
from soilrules.intake.sieves import Sieve
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.wording import plain

SIZE_LABELS = ("size_mm", "sieve")
_LABEL_COLUMNS = 4


@dataclass(frozen=True)
class Labels:
    column: int
    typed: list[str]
    names: list[str]
    """With sieves spelled out, and the row that names the samples called so."""
    others: list[str]
    """How each further column of sieves starts. These are not samples."""


def turned(grid: Grid) -> Grid:
    """With rows for columns."""
    columns = list(zip(*texts(grid.cells), strict=True))
    merges = tuple(Span(m.left, m.top, m.right, m.bottom) for m in grid.merges)
    return replace(grid, cells=grid_of(columns, grid.name), merges=merges)


def labels(grid: Grid, headers: HeaderReader) -> Labels | None:
    """None if no column near the left names two measurements."""
    if grid.cells.height > MAX_COLUMNS:
        return None
    columns = texts(turned(grid).cells)
    used = [k for k, column in enumerate(columns) if any(column)]
    options = [_spelled_out(columns[k], columns, headers, grid) for k in used[:_LABEL_COLUMNS]]
    scores = [len(headers.named(names) - {*IDENTITY, "non_plastic"}) for names in options]
    if max(scores) < 2:
        return None
    best = scores.index(max(scores))
    right = [columns[k] for k in used[best + 1 :]]
    samples = [column for column in right if _size_label(column, headers) is None]
    others = [next(filter(None, column)) for column in right if column not in samples]
    names = _with_sample_row(options[best], samples, headers)
    return Labels(used[best], columns[used[best]], names, others)


def _with_sample_row(
    names: list[str], samples: list[list[str]], headers: HeaderReader
) -> list[str]:
    """The samples are named in the last row above the first measurement where all differ."""
    if "sample" in headers.named(names):
        return names
    measured = [bool(headers.named([name]) - {*IDENTITY, *SIZE_LABELS}) for name in names]
    for row in reversed(range(measured.index(True))):
        cells = {column[row] for column in samples}
        all_differ = "" not in cells and len(cells) == len(samples)
        if all_differ and headers.named([names[row]]).isdisjoint(IDENTITY):
            return [*names[:row], "sample", *names[row + 1 :]]
    return names


def _size_label(column: list[str], headers: HeaderReader) -> int | None:
    for row, cell in enumerate(column):
        meaning = headers.recognise(cell)
        if isinstance(meaning, Meaning) and meaning.input in SIZE_LABELS:
            return row
    return None


def _first_run_of_sieves(column: list[str], top: int | None, headers: HeaderReader) -> list[int]:
    """Plain numbers count only below a label that says they are sieves."""
    run: list[int] = []
    for row, cell in enumerate(column):
        if not cell.strip():
            continue
        sieve = headers.recognise(cell)
        if not isinstance(sieve, Sieve) or sieve.sense:
            counts = False
        elif top is None:
            counts = bool(sieve.size) and not sieve.bare
        else:
            counts = row > top
        if counts:
            run.append(row)
        elif run:
            break
    return run


def _spelled_out(
    column: list[str], columns: list[list[str]], headers: HeaderReader, grid: Grid
) -> list[str]:
    """The labels, with the first run of sieves spelled out. A second table below stays unread."""
    names, sieves = list(column), headers.sieves
    top = _size_label(column, headers)
    if not (run := _first_run_of_sieves(column, top, headers)):
        return names
    sizes = sieves.sizes(
        [column[row] for row in run], "" if top is None else column[top], grid.name
    )
    above = " ".join(dict.fromkeys(cell for other in columns for cell in other[: run[0]]))
    sense = ""
    if sieves.mentions(above, "retained"):
        sense = "cumulative retained" if sieves.mentions(above, "cumulative") else "retained"
    if sense and sieves.mentions(above, "mass"):
        raise SoilrulesError(
            f"{grid.name}: masses retained need a row for each sample and sieve. Lay them out "
            "under the headers sample, size_mm and retained_g, or name them so with --map."
        )
    for row, size in zip(run, sizes, strict=True):
        if size and size > 0:
            names[row] = f"{sense} {plain(size)} mm" if sense else sieve_input(size)
    return names
