"""Run records: all that a run used and gave, and its replay."""

import io
import json
import platform
import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from importlib.metadata import version
from itertools import zip_longest
from pathlib import PurePath
from typing import IO, Any

import polars as pl
from pydantic import BaseModel, ValidationError

from soilrules.audit import archive
from soilrules.audit.reviewing import Review
from soilrules.errors import SoilrulesError
from soilrules.files.cells import as_text
from soilrules.files.interpret import ReadOptions
from soilrules.files.source import Source
from soilrules.rulebook import document, library
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.run.messages import sample_names
from soilrules.run.run import Classifier, Run

_WORDED = ("warnings", "errors")


class _Input(BaseModel):
    name: str
    part: str


class _Facts(BaseModel):
    """run.json"""

    time: str
    versions: dict[str, str]
    inputs: list[_Input]
    rule_sets: list[dict[str, str]]
    reading: ReadOptions
    engine: str
    margins: bool
    against: dict[str, str]


def record(run: Run, file: IO[bytes]) -> str:
    """Write a run's record, and return its digest."""
    classifier, sources = run.classifier, list(run.sources)
    if not sources:
        frame = next(frame for frame in run.data if isinstance(frame, pl.DataFrame))
        columns = [as_text(c) if c.dtype == pl.Object else c for c in frame]
        pl.DataFrame(columns).write_parquet(table := io.BytesIO())
        sources = [Source("the table", table.getvalue())]
    endings = (re.sub(r"[^.\w]", "", PurePath(s.name).suffix[:10], flags=re.ASCII) for s in sources)
    names = [f"inputs/{k}{ending}" for k, ending in enumerate(endings, 1)]
    review = classifier.review if isinstance(classifier.review, Review) else Review(False, {})
    facts = {
        "time": datetime.now(UTC).isoformat(timespec="seconds"),
        "versions": {name: version(name) for name in ("soilrules", "numpy", "polars")}
        | {"python": platform.python_version()},
        "inputs": [{"name": s.name, "part": part} for s, part in zip(sources, names, strict=True)],
        "rule_sets": classifier.identities,
        "reading": asdict(run.options),
        "engine": classifier.engine,
        **asdict(review),
    }
    parts = {
        "run.json": json.dumps(facts, indent=2).encode(),
        **{part: source.data for source, part in zip(sources, names, strict=True)},
        **{f"rules/{r.id}.yaml": document.dump(r.resolved).encode() for r in classifier.sets},
        "vocabulary.json": classifier.vocabulary.model_dump_json(indent=1).encode(),
        "results.jsonl": _lines(run),
    }
    return archive.pack(parts, file)


def _lines(run: Run) -> bytes:
    lines = io.BytesIO()
    pl.DataFrame([c if c.dtype.is_numeric() else as_text(c) for c in run.frame]).write_ndjson(lines)
    return lines.getvalue()


@dataclass(frozen=True)
class Verification:
    """What checking a run record found."""

    digest: str
    problems: list[str]
    """Changed parts, and samples that come out differently. Empty if the record holds."""
    notes: list[str] = field(default_factory=list)
    _run: Run | None = field(default=None, repr=False)

    @property
    def ok(self) -> bool:
        return not self.problems

    def __bool__(self) -> bool:
        return self.ok


def verify(source: Source, engine: str = "numpy", quoted: str | None = None) -> Verification:
    found = archive.unpack(source)
    problems = list(found.faults)
    if quoted is not None and quoted.strip().lower().removeprefix("sha256:") != found.digest:
        problems.append(f"its digest is not the one quoted, {quoted}")
    if found.faults:
        return Verification(found.digest, problems)
    try:
        facts = _Facts.model_validate_json(found.parts["run.json"])
        run = _replay(facts, found.parts, engine)
        problems += _differences(run, found.parts["results.jsonl"])
    except (KeyError, ValidationError, UnicodeError, json.JSONDecodeError) as error:
        fault = f"it lacks {error}" if isinstance(error, KeyError) else "a part is malformed"
        raise SoilrulesError(
            f"{source.name}: soilrules did not write this record: {fault}."
        ) from None
    if run.classifier.identities != facts.rule_sets:
        problems.append("its rule sets are not those that run.json names")
    notes = [
        f"Recorded {facts.time} by soilrules {facts.versions.get('soilrules')}, from "
        f"{', '.join(item.name for item in facts.inputs)}.",
        *(f"Rule set {rules.identity}." for rules in run.classifier.sets),
        f"Replayed {run.results.height:,} samples on the {engine} engine.",
    ]
    return Verification(found.digest, problems, notes, run)


def _replay(facts: _Facts, parts: dict[str, bytes], engine: str) -> Run:
    vocabulary = Vocabulary.model_validate_json(parts["vocabulary.json"])
    texts = {
        PurePath(name).stem: data.decode()
        for name, data in parts.items()
        if name.startswith("rules/")
    }
    sets = [library.load_stored(rules["id"], texts, vocabulary) for rules in facts.rule_sets]
    sources = [Source(item.name, parts[item.part]) for item in facts.inputs]
    if not (sets and sources):
        raise KeyError("its inputs or rule sets")
    review = Review(facts.margins, facts.against)
    return Classifier(sets, vocabulary, engine, review).run(sources, facts.reading)


def _differences(run: Run, recorded: bytes) -> Iterator[str]:
    """Messages may be reworded between releases, so only their presence is compared."""
    names = sample_names(run.table)
    for row, (old, new) in enumerate(zip_longest(recorded.splitlines(), _lines(run).splitlines())):
        if old is None or new is None:
            yield (
                f"the record has {len(recorded.splitlines()):,} rows, and the replay {len(names):,}"
            )
            return
        if old == new:
            continue
        was: Any = json.loads(old)
        now = json.loads(new)
        changed = [
            f"{column} was {was.get(column)!r} and is now {now.get(column)!r}"
            for column in (was if isinstance(was, dict) else ())
            if (
                bool(was[column]) != bool(now[column])
                if column in _WORDED
                else was[column] != now.get(column)
            )
        ]
        if changed or not isinstance(was, dict) or set(run.results.columns) - set(was):
            yield f"{names[row]} differs: {'; '.join(changed[:3]) or 'columns are missing'}"
