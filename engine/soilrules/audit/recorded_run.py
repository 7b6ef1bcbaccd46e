"""An intact record as a run that can be explained and reported. Its results are the recorded."""

from dataclasses import replace

import polars as pl

from soilrules.audit import archive
from soilrules.audit.records import Record
from soilrules.audit.verification import Replay
from soilrules.errors import DamagedRecord, SoilrulesError
from soilrules.formats.source import Source
from soilrules.intake.measurement import measure
from soilrules.intake.table import LabTable
from soilrules.run.recorded import Recorded, RecordedRows
from soilrules.run.run import Run
from soilrules.wording import counted

_PROBLEMS_SHOWN = 10


def reopen(source: Source, engine: str) -> tuple[Run, str]:
    """The run, and the record's digest."""
    found = archive.unpack(source)
    if found.faults:
        raise DamagedRecord(
            f"{source.name} does not verify, as it is not intact: {found.faults[0]}. "
            "Get another copy."
        )
    replay = Replay(Record(source.name, found.format, found.digest, found.parts))
    record, comparison = replay.record, replay.comparison
    frame = comparison.recorded if comparison else record.frame
    if frame is None:
        raise SoilrulesError(f"{source.name}: the recorded run had no samples.")
    results = pl.DataFrame([frame[name] for name in _result_columns(record, frame)])
    unread = (
        f"This is what soilrules {record.release} recorded. This release cannot read its input."
    )
    departures = {
        rules.id: comparison.departures(rules) if comparison else pl.Series([unread] * len(frame))
        for rules in record.classifier.sets
    }
    recorded = Recorded(frame, RecordedRows(results, departures), _notes(replay), source.path)
    table = _table(replay, frame.drop(results.columns))
    classifier = replace(record.classifier, engine=engine)
    run = replace(record.run_of(table, results), classifier=classifier, recorded=recorded)
    return run, found.digest


def _result_columns(record: Record, frame: pl.DataFrame) -> list[str]:
    """They come last, from the first set's class on."""
    sets = record.classifier.sets
    needed = [
        f"{rules.id}_{name}"
        for rules in sets
        for name in (*rules.outputs, "status", "possible", "needs", "trace")
    ]
    for name in (*needed, "warnings", "errors"):
        if name not in frame.columns:
            raise SoilrulesError(f"{record.name}: soilrules did not write it: it lacks '{name}'.")
    return frame.columns[frame.columns.index(needed[0]) :]


def _notes(replay: Replay) -> list[str]:
    notes = [*replay.description(), f"Digest: {replay.record.digest}"]
    if problems := replay.problems():
        notes.append(
            "What is shown is what was recorded. This release does not reproduce it, in "
            f"{counted(len(problems), 'place')}:"
        )
        notes += [f"  {problem}" for problem in problems[:_PROBLEMS_SHOWN]]
    return [*notes, *replay.differences()]


def _table(replay: Replay, cells: pl.DataFrame) -> LabTable:
    """A row of measurements for each recorded sample."""
    comparison = replay.comparison
    if comparison and not comparison.rows.null_count():
        table = comparison.replay.table.take(comparison.rows.to_numpy())
        typed = [c for c in table.frame if c.dtype == pl.String and c.name in cells.columns]
        if all(column.equals(cells[column.name]) for column in typed):
            return table
    # The input is no longer read as it was, so the recorded cells stand in for it.
    record = replay.record
    intake = record.classifier.intake(record.particulars.reading)
    try:
        meanings = intake.headers.read(cells.columns, record.name)
    except SoilrulesError:
        meanings = {}
    meanings = {h: m for h, m in meanings.items() if not intake.vocabulary.is_reading(m.input)}
    scale = intake.options.scale or intake.vocabulary.default_scale
    measured = measure(cells, meanings, False, intake)
    return LabTable(record.sources[0].name, cells, meanings, measured, scale)
