"""Which sample of a replay is which of the record. Position does not say: readers change."""

from collections.abc import Sequence

import polars as pl

from soilrules.formats.text import as_text


def counterparts(
    recorded: pl.DataFrame, replayed: pl.DataFrame, keys: Sequence[Sequence[str]]
) -> pl.Series:
    """For each recorded row, its row in the replay, or null.

    Each item of `keys` names columns to match on, and is tried on the rows that are still left.
    Rows that are alike in those columns pair off in their order.
    """
    found = pl.repeat(None, recorded.height, dtype=pl.UInt32, eager=True)
    everyone = pl.int_range(replayed.height, dtype=pl.UInt32, eager=True)
    for columns in keys:
        left = found.is_null().arg_true()
        free = everyone.filter(~everyone.is_in(found.drop_nulls().implode()))
        if left.is_empty() or free.is_empty():
            break
        old, new = _keyed(recorded, left, columns), _keyed(replayed, free, columns)
        pairs = old.join(new, on=old.drop("row").columns, nulls_equal=True)
        found = found.scatter(pairs["row"], pairs["row_right"])
    return found


def _keyed(frame: pl.DataFrame, rows: pl.Series, columns: Sequence[str]) -> pl.DataFrame:
    cells = {str(k): as_text(frame[name].gather(rows)) for k, name in enumerate(columns)}
    turn = pl.int_range(pl.len())
    keyed = pl.DataFrame({"row": rows, **cells})
    return keyed.with_columns(turn=turn.over(list(cells)) if cells else turn)
