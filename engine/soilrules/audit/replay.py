"""A record's results, held against what this release makes of the same samples."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version

import polars as pl

from soilrules.audit.alignment import counterparts
from soilrules.audit.records import as_recorded
from soilrules.formats.text import as_text
from soilrules.intake.headers import IDENTITY
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.messages import JOINER, sample_names
from soilrules.run.run import Run
from soilrules.wording import abridged, counted

_MESSAGES = ("warnings", "errors")


@dataclass(frozen=True)
class Comparison:
    recorded: pl.DataFrame
    release: str
    """The one that made the record."""
    replay: Run

    @cached_property
    def _replayed(self) -> pl.DataFrame:
        return as_recorded(self.replay.frame)

    @cached_property
    def _classes(self) -> list[str]:
        """The columns that must be reproduced."""
        sets = self.replay.classifier.sets
        return [f"{rules.id}_{name}" for rules in sets for name in rules.outputs]

    def _identity(self, *names: str) -> list[str]:
        return [h for h in self.replay.table.headers(*names) if h in self.recorded.columns]

    @cached_property
    def rows(self) -> pl.Series:
        """For each recorded sample, its row in the replay, or null."""
        shared = [name for name in self.recorded.columns if name in self._replayed.columns]
        cells = [name for name in shared if name not in self.replay.results.columns]
        classes = [name for name in self._classes if name in shared]
        keys = [cells + classes, cells]
        place = self._identity("location", "depth")
        for identity in (self._identity(*IDENTITY), place if len(place) > 1 else []):
            if identity:
                keys += [identity + classes, identity]
        if names := self._identity("sample"):
            keys += [names + classes, names]
        elif not place[1:] and self.recorded.height == self._replayed.height:
            keys.append([])  # nothing but their order tells these samples apart
        return counterparts(self.recorded, self._replayed, keys)

    @cached_property
    def names(self) -> pl.Series:
        numbers = pl.int_range(1, self.recorded.height + 1, eager=True)
        rows = "row " + numbers.cast(pl.String)
        if named := self._identity("sample"):
            return ("sample " + as_text(self.recorded[named[0]])).fill_null(rows)
        return rows

    def _sides(self, column: str) -> tuple[pl.Series, pl.Series]:
        """A column as it was recorded, and as it is now for the same samples."""
        was = as_text(self.recorded[column])
        if column not in self._replayed.columns:
            return was, was.clear(len(was))
        return was, as_text(self._replayed[column]).gather(self.rows)

    def _told(self, column: str, among: pl.Series) -> pl.Series:
        was, now = (("'" + side + "'").fill_null("empty") for side in self._sides(column))
        text = pl.concat_str(pl.lit(f"{column} was "), was, pl.lit(" and is now "), now)
        return pl.select(pl.when(among).then(text)).to_series()

    def _joined(self, texts: list[pl.Series]) -> pl.Series:
        nothing = pl.repeat(None, self.recorded.height, dtype=pl.String, eager=True)
        joined = pl.concat_str(nothing, *texts, separator=JOINER, ignore_nulls=True)
        return pl.select(joined.replace("", None)).to_series()

    @cached_property
    def _lost(self) -> pl.Series:
        """For each sample, the recorded classes that are not reproduced."""
        texts = []
        for column in self._classes:
            if column in self.recorded.columns:
                was, now = self._sides(column)
                texts.append(self._told(column, was.is_not_null() & was.ne_missing(now)))
        return self._joined(texts)

    def problems(self) -> Iterator[str]:
        releases = f"recorded by soilrules {self.release}, replayed by {version('soilrules')}"
        if missing := [name for name in self._classes if name not in self.recorded.columns]:
            yield f"its results lack {abridged(missing)}"
        for row in self._lost.is_not_null().arg_true():
            verdict = "is no longer read" if self.rows[row] is None else "differs"
            yield f"{self.names[row]} {verdict}: {self._lost[row]} ({releases})"

    def notes(self) -> Iterator[str]:
        """Differences that leave every recorded class standing."""
        if new := [name for name in self._replayed.columns if name not in self.recorded.columns]:
            yield f"This release adds the columns {abridged(new, 12)}."
        if gone := [name for name in self.recorded.columns if name not in self._replayed.columns]:
            yield f"This release does not give the columns {abridged(gone, 12)}."
        standing = self._lost.is_null()
        if (unread := self.rows.is_null() & standing).any():
            yield f"Recorded with no class, and no longer read: {self._some(unread)}."
        added = sample_names(self.replay.table)
        added = added.filter(
            ~pl.int_range(len(added), eager=True).is_in(self.rows.cast(pl.Int64).implode())
        )
        if len(added):
            yield f"Read by this release, and not in the record: {abridged(added, 3)}."
        for column in self.recorded.columns:
            if column in self._replayed.columns:
                yield from self._column_notes(column, standing & self.rows.is_not_null())

    def _column_notes(self, column: str, among: pl.Series) -> Iterator[str]:
        was, now = self._sides(column)
        changed = among & was.ne_missing(now)
        if not changed.any():
            return
        if column in self._classes:
            yield f"{column} is now decided, where the record has none, for {self._some(changed)}."
        elif column in _MESSAGES:
            yield f"The {column} are worded otherwise, or come or go, for {self._some(changed)}."
        else:
            first = changed.arg_true()[0]
            example = self._told(column, changed)[first][:300]
            yield f"{column} differs for {self._some(changed)}. For the first, {example}."

    def _some(self, rows: pl.Series) -> str:
        names = self.names.filter(rows)
        more = f" and {counted(len(names) - 3, 'other')}" if len(names) > 3 else ""
        return ", ".join(names.head(3)) + more

    def departures(self, rules: RuleSet) -> pl.Series:
        """For each sample, how this release's answer under one rule set differs."""
        texts = []
        for name in rules.columns:
            if (column := f"{rules.id}_{name}") in self.recorded.columns:
                was, now = self._sides(column)
                texts.append(self._told(column, was.ne_missing(now)))
        opening = f"This is what soilrules {self.release} recorded. Under this release"
        differs = f"{opening}, {version('soilrules')}, " + self._joined(texts) + "."
        return differs.set(self.rows.is_null(), f"{opening} the sample is no longer read.")
