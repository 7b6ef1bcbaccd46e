"""Tables that have their labels down a column, and a column for each sample."""

import polars as pl

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import MAX_COLUMNS, texts
from soilrules.intake.headers import IDENTITY, HeaderReader, Meaning
from soilrules.intake.sieves import Sieve
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.wording import plain

SIZE_LABELS = ("size_mm", "sieve")
_LABEL_COLUMNS = 4


def turned(grid: pl.DataFrame, headers: HeaderReader, name: str) -> list[list[str]] | None:
    """The table with a row for each sample, under a header. None if it has no such labels."""
    if grid.height > MAX_COLUMNS:
        return None
    columns = [list(column) for column in zip(*texts(grid), strict=True)]
    columns = [column for column in columns if any(column)]
    options = [_labels(column, columns, headers, name) for column in columns[:_LABEL_COLUMNS]]
    scores = [len(headers.named(labels) - set(IDENTITY)) for labels in options]
    if max(scores) < 2:
        return None
    labels = options[best := scores.index(max(scores))]
    samples = [column for column in columns[best + 1 :] if _size_label(column, headers) is None]
    if "sample" not in headers.named(labels):
        # The samples are named in the last row above the first measurement where all differ.
        first = next(
            k
            for k, label in enumerate(labels)
            if headers.named([label]) - {*IDENTITY, *SIZE_LABELS}
        )
        for k in reversed(range(first)):
            names = {column[k] for column in samples}
            if (
                "" not in names
                and len(names) == len(samples)
                and not headers.named([labels[k]]) & {*IDENTITY}
            ):
                labels[k] = "sample"
                break
    return [labels, *samples]


def _size_label(column: list[str], headers: HeaderReader) -> int | None:
    for k, cell in enumerate(column):
        if isinstance(meaning := headers.recognise(cell), Meaning) and meaning.input in SIZE_LABELS:
            return k
    return None


def _labels(
    column: list[str], columns: list[list[str]], headers: HeaderReader, name: str
) -> list[str]:
    """The labels, with the first run of sieves spelled out. A second table below stays unread."""
    labels, sieves = list(column), headers.sieves
    top = _size_label(column, headers)
    found = [headers.recognise(cell) for cell in column]
    run = [
        k
        for k, sieve in enumerate(found)
        if isinstance(sieve, Sieve) and not sieve.sense
        if (sieve.size and not sieve.bare if top is None else k > top)
    ]
    run = [k for place, k in enumerate(run) if k - place == run[0]]
    if not run:
        return labels
    sizes = sieves.sizes([column[k] for k in run], "" if top is None else column[top], name)
    above = " ".join(dict.fromkeys(cell for other in columns for cell in other[: run[0]]))
    roles = {role for role in ("retained", "cumulative", "mass") if sieves.mentions(above, role)}
    if {"retained", "mass"} <= roles:
        raise SoilrulesError(
            f"{name}: masses retained need a row for each sample and sieve. Lay them out under "
            "the headers sample, size_mm and retained_g, or name them so with --map."
        )
    sense = f"{'cumulative ' * ('cumulative' in roles)}retained" if "retained" in roles else ""
    for k, size in zip(run, sizes, strict=True):
        if size:
            labels[k] = f"{sense} {plain(size)} mm" if sense else sieve_input(size)
    return labels
