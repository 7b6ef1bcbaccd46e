"""Something wrong or doubtful in the measurements of some samples."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from soilrules.soil.ranges import Floats, Mask, marked, taken

OWN_WORDS = "{}"
"""The cause of a finding that has a text for each sample."""

Level = Literal["error", "warning", "note", "basis"]


@dataclass(frozen=True, eq=False)
class Finding:
    rows: Mask
    inputs: tuple[str, ...]
    """The inputs at fault, whose cells a message quotes. With none, it is about the whole row."""
    cause: str
    """Each {} is filled from one of `values`, which are columns of numbers or of texts."""
    values: tuple[Floats, ...] = ()
    level: Level = "error"
    """An error makes the sample invalid for the rule sets that read those inputs. A note is shown
    only in its explanation. A basis is what its class rests on besides its own measurements."""

    def among(self, rows: Mask) -> "Finding":
        return replace(self, rows=rows)

    def take(self, rows: Any) -> "Finding":
        values = tuple(taken(column, rows) for column in self.values)
        return replace(self, rows=taken(self.rows, rows), values=values)

    def spread(self, rows: Any, count: int) -> "Finding":
        """One that was found among some rows of a block, for the whole block."""

        found = np.flatnonzero(np.broadcast_to(self.rows, len(rows)))
        places = rows[found]

        def whole(column: Any) -> Any:
            values = np.zeros(count, np.asarray(column).dtype)
            values[places] = taken(column, found)
            return values

        return replace(self, rows=marked(places, count), values=tuple(map(whole, self.values)))

    def joined(self, other: "Finding") -> "Finding":
        """One finding for the rows of two that have the same cause."""
        pairs = zip(self.values, other.values, strict=True)
        values = tuple(np.where(self.rows, mine, theirs) for mine, theirs in pairs)
        return replace(self, rows=self.rows | other.rows, values=values)
