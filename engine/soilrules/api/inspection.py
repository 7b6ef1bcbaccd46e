"""How some files are read, for a person to check and save."""

import os
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from soilrules.api.reading import Reading, opened
from soilrules.api.runs import Systems, classifier_for
from soilrules.errors import SoilrulesError
from soilrules.formats.output import replacing
from soilrules.formats.source import Source
from soilrules.intake.application import Plan, open_documents
from soilrules.intake.layout_file import layout_text
from soilrules.intake.preview import Preview, preview
from soilrules.rulebook.library import RULE_FILE_ENDINGS, Reference
from soilrules.views.layouts import preview_text, remarks


class Inspection:
    """A layout, with the first values that it reads. Print it to see them."""

    def __init__(self, found: Preview, inputs: list[Path], vocabulary: Reference | None) -> None:
        self._found, self._inputs, self._vocabulary = found, inputs, vocabulary

    @property
    def doubts(self) -> list[str]:
        """What has to be settled before the files can be classified."""
        return list(self._found.doubts)

    def write(self, path: str | PathLike[str]) -> None:
        """Save the layout as YAML, for `layout=` and `--layout`."""
        path, layout = Path(path), self._found.layout
        if path.suffix.lower() not in RULE_FILE_ENDINGS:
            raise SoilrulesError(f"{path}: a layout's name must end in .yaml.")
        if self._vocabulary:
            words = Path(os.path.relpath(self._vocabulary, path.parent)).as_posix()
            layout = layout.model_copy(update={"vocabulary": words})
        with replacing(path, self._inputs) as file:
            file.write(layout_text(layout, remarks(self._found)).encode())

    def __str__(self) -> str:
        return preview_text(self._found)

    __repr__ = __str__


def inspect(
    data: Any,
    systems: Systems = None,
    *,
    mapping: Mapping[str, str] | None = None,
    scale: str | None = None,
    retained: str | None = None,
    sheet: str | Iterable[str] | None = None,
    join: bool = False,
    encoding: str | None = None,
    vocabulary: Reference | None = None,
    layout: Reference | None = None,
) -> Inspection:
    """Show how files are read, or draft the layout of a form. The arguments are `classify`'s."""
    reading = Reading(mapping, scale, retained, sheet, join, encoding, vocabulary, layout)
    return inspect_files(data, systems, reading)


def inspect_files(data: Any, systems: Systems, reading: Reading) -> Inspection:
    classifier = classifier_for(systems, reading, "numpy", False, None)
    intake, saved = classifier.intake(reading.options), reading.saved_layout(classifier)
    sources = opened(data)
    plan = Plan.of(open_documents(sources, intake, saved), intake, saved)
    paths = [source.path for source in sources if isinstance(source, Source) and source.path]
    return Inspection(preview(plan), paths, reading.vocabulary_file)
