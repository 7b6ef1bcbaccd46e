"""Run records: all that a run used and gave, written down and read back."""

import io
import json
import platform
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from functools import cache, cached_property
from importlib.metadata import version
from pathlib import PurePath
from typing import IO

import polars as pl
from pydantic import BaseModel

from soilrules.audit import archive
from soilrules.audit.review import Review
from soilrules.audit.stored_table import stored_table, table_parts
from soilrules.errors import SoilrulesError
from soilrules.formats.source import Source
from soilrules.formats.text import as_text
from soilrules.intake.layout import Layout
from soilrules.intake.layout_file import SavedLayout, layout_text
from soilrules.intake.options import ReadOptions
from soilrules.intake.table import LabTable
from soilrules.rulebook import document, library
from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.schema import SKIP_UNKNOWN_KEYS
from soilrules.rulebook.vocabulary import Vocabulary, stored_vocabulary
from soilrules.run.project import Project, ProjectFile
from soilrules.run.run import Classifier, Run


class _Input(BaseModel):
    name: str
    part: str


class Particulars(BaseModel):
    """run.json. A new field needs a default, which is how the records that lack it ran."""

    time: str
    versions: dict[str, str]
    inputs: list[_Input]
    rule_sets: list[dict[str, str]]
    reading: ReadOptions
    engine: str
    margins: bool
    against: dict[str, str]
    pair_within: float | None = None


def record(run: Run, file: IO[bytes]) -> str:
    """Write a run's record, and return its digest."""
    classifier = run.classifier
    inputs = {_part_name(k, source): source for k, source in enumerate(_sources(run), 1)}
    review = classifier.review if isinstance(classifier.review, Review) else Review(False, {})
    versions = {name: version(name) for name in ("soilrules", "numpy", "polars")}
    particulars = {
        "time": datetime.now(UTC).isoformat(timespec="seconds"),
        "versions": versions | {"python": platform.python_version()},
        "inputs": [{"name": source.name, "part": part} for part, source in inputs.items()],
        "rule_sets": classifier.identities,
        "reading": asdict(run.options),
        "engine": classifier.engine,
        **asdict(review),
        "pair_within": None if classifier.pair_within is None else float(classifier.pair_within),
    }
    parts = {"run.json": json.dumps(particulars, indent=2).encode()}
    parts |= {part: source.data for part, source in inputs.items()}
    for rules in classifier.sets:
        parts |= _rule_parts(rules)
    parts["vocabulary.json"] = classifier.vocabulary.model_dump_json(indent=1).encode()
    parts |= table_parts(run.table)
    if run.project:
        parts["project.json"] = run.project.spec.model_dump_json(exclude={"logo"}).encode()
        parts["logo"] = run.project.logo
    parts["layout.yaml"] = layout_text(run.layout.model_copy(update={"vocabulary": ""})).encode()
    parts["results.jsonl"] = as_recorded(run.frame).write_ndjson().encode()
    return archive.pack(parts, file)


def as_recorded(frame: pl.DataFrame) -> pl.DataFrame:
    return pl.DataFrame([c if c.dtype.is_numeric() else as_text(c) for c in frame])


def _sources(run: Run) -> list[Source]:
    if run.sources:
        return run.sources
    frame = next(frame for frame in run.data if isinstance(frame, pl.DataFrame))
    table = io.BytesIO()
    pl.DataFrame([as_text(c) if c.dtype == pl.Object else c for c in frame]).write_parquet(table)
    return [Source("the table", table.getvalue())]


def _part_name(number: int, source: Source) -> str:
    ending = re.sub(r"[^.\w]", "", PurePath(source.name).suffix[:10], flags=re.ASCII)
    return f"inputs/{number}{ending}"


def _rule_parts(rules: RuleSet) -> dict[str, bytes]:
    parts = {f"rules/{rules.id}.yaml": document.dump(rules.resolved).encode()}
    standard = lineage(rules).standard
    if standard is not None and standard is not rules:
        parts[f"parents/{rules.id}.yaml"] = document.dump(standard.resolved).encode()
        parts |= _used_parts(standard, f"parents/{rules.id}")
    return parts | _used_parts(rules, f"rules/{rules.id}")


def _used_parts(rules: RuleSet, folder: str) -> dict[str, bytes]:
    parts = {}
    for used in rules.all_used:
        parts[f"{folder}/{used.id}.yaml"] = document.dump(used.resolved).encode()
    return parts


@dataclass(frozen=True)
class Record:
    """The content of an intact record."""

    name: str
    format: int
    digest: str
    parts: Mapping[str, bytes]

    @contextmanager
    def _reading(self, part: str) -> Iterator[None]:
        try:
            yield
        except KeyError as error:
            fault = f"it lacks {error}"
        except (ValueError, TypeError, RecursionError, OSError, pl.exceptions.PolarsError):
            fault = f"its {part} is malformed"
        else:
            return
        raise SoilrulesError(f"{self.name}: soilrules did not write this record: {fault}.")

    @cached_property
    def particulars(self) -> Particulars:
        with self._reading("run.json"):
            particulars = Particulars.model_validate_json(self.parts["run.json"])
            if not (particulars.inputs and particulars.rule_sets):
                raise KeyError("its inputs or rule sets")
            return particulars

    @property
    def release(self) -> str:
        return self.particulars.versions.get("soilrules", "of no stated version")

    @cached_property
    def sources(self) -> list[Source]:
        with self._reading("run.json"):
            return [Source(item.name, self.parts[item.part]) for item in self.particulars.inputs]

    @cached_property
    def classifier(self) -> Classifier:
        with self._reading("vocabulary.json"):
            vocabulary = stored_vocabulary(json.loads(self.parts["vocabulary.json"]))
        with self._reading("rule set"):
            sets = [self._rules(named["id"], vocabulary) for named in self.particulars.rule_sets]
        review = Review(self.particulars.margins, self.particulars.against)
        return Classifier(sets, vocabulary, review=review, pair_within=self.particulars.pair_within)

    def _rules(self, name: str, vocabulary: Vocabulary) -> RuleSet:
        @cache
        def load(part: str, folder: str, parent: RuleSet | None = None) -> RuleSet:
            stored = document.parse(self.parts[part].decode(), part)
            used = [load(f"{folder}/{other}.yaml", folder) for other in library.uses_of(stored)]
            return library.load_stored(stored, vocabulary, parent, used)

        parent = None
        if f"parents/{name}.yaml" in self.parts:
            parent = load(f"parents/{name}.yaml", f"parents/{name}")
        return load(f"rules/{name}.yaml", f"rules/{name}", parent)

    @cached_property
    def layout(self) -> Layout | None:
        """The one that the input was read by. Format 1 has none."""
        if self.format < 2:
            return None
        with self._reading("layout"):
            return SavedLayout.parse(self.parts["layout.yaml"].decode(), "layout.yaml").layout

    def run_of(self, table: LabTable, results: pl.DataFrame) -> Run:
        options = self.particulars.reading
        layout = self.layout or Layout(scale=options.scale or "")
        return Run(
            self.classifier, table, results, self.sources, options, layout, project=self.project
        )

    @cached_property
    def project(self) -> Project | None:
        if "project.json" not in self.parts:
            return None
        with self._reading("project.json"):
            stored = json.loads(self.parts["project.json"])
            spec = ProjectFile.model_validate(stored, context=SKIP_UNKNOWN_KEYS)
            return Project(spec, self.parts["logo"])

    @cached_property
    def table(self) -> LabTable | None:
        """The measurements as they were read. Format 1 has none."""
        if self.format < 2:
            return None
        with self._reading("table of measurements"):
            return stored_table(self.parts)

    @cached_property
    def frame(self) -> pl.DataFrame | None:
        """The input's columns and the result columns. None if the run had no samples."""
        with self._reading("results.jsonl"):
            lines = self.parts["results.jsonl"]
            if not lines.strip():
                return None
            frame = pl.read_ndjson(io.BytesIO(lines), infer_schema_length=None)
            # Polars does not keep the order of the keys.
            frame = pl.DataFrame([frame[name] for name in json.loads(lines.partition(b"\n")[0])])
        return pl.DataFrame([c.cast(pl.String) if c.dtype == pl.Null else c for c in frame])
