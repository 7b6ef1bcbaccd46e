"""The options that say how files are read, and the files themselves."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from soilrules.errors import SoilrulesError
from soilrules.formats.frames import to_frame
from soilrules.formats.source import Source
from soilrules.intake.documents import Data
from soilrules.intake.layout import Layout
from soilrules.intake.layout_file import SavedLayout
from soilrules.intake.options import ReadOptions
from soilrules.rulebook.library import Reference
from soilrules.rulebook.vocabulary import Vocabulary, load_vocabulary
from soilrules.run.run import Classifier, Run

_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".ags", ".xml", ".parquet")


@dataclass(frozen=True)
class Reading:
    mapping: Mapping[str, str] | None = None
    scale: str | None = None
    retained: str | None = None
    sheet: str | Iterable[str] | None = None
    join: bool = False
    encoding: str | None = None
    vocabulary: Reference | None = None
    layout: Reference | None = None

    @cached_property
    def options(self) -> ReadOptions:
        sheets = [self.sheet] if isinstance(self.sheet, str) else list(self.sheet or ())
        mapping = dict(self.mapping or {})
        return ReadOptions(mapping, self.scale, self.retained, sheets, self.join, self.encoding)

    @cached_property
    def _saved(self) -> SavedLayout | None:
        return None if self.layout is None else SavedLayout.load(Path(self.layout))

    @property
    def vocabulary_file(self) -> Reference | None:
        return self.vocabulary or (self._saved.vocabulary if self._saved else None)

    @cached_property
    def words(self) -> Vocabulary:
        return load_vocabulary(self.vocabulary_file)

    def saved_layout(self, classifier: Classifier) -> Layout | None:
        return self._saved.checked(classifier.intake(self.options)) if self._saved else None

    def run(self, classifier: Classifier, data: Any) -> Run:
        saved = self.saved_layout(classifier)
        return classifier.run(opened(data), self.options, saved)


def opened(data: Any) -> list[Data]:
    items = data if isinstance(data, list | tuple) else [data]
    if not items or not all(isinstance(item, str | PathLike | Source) for item in items):
        return [to_frame(data)]
    return [source for item in items for source in _sources(item)]


def _sources(item: Reference | Source) -> list[Source]:
    """A folder stands for the laboratory files in it, less hidden ones and Excel's locks."""
    if isinstance(item, Source):
        return [item]
    if not Path(item).is_dir():
        return [Source.open(item)]
    paths = [
        path
        for path in sorted(Path(item).iterdir())
        if path.suffix.lower() in _ENDINGS and not path.name.startswith((".", "~$"))
    ]
    if not paths:
        raise SoilrulesError(f"{item}: this folder holds no laboratory file. Check the path.")
    return [Source.open(path) for path in paths]
