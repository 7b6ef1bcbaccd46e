"""A run of uploaded files, as the workbench makes it."""

import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from soilrules.api.export import Sealed, check_attachable, save
from soilrules.audit.review import Review
from soilrules.formats.source import Source
from soilrules.intake.application import Plan, open_documents
from soilrules.intake.columns import meaning_of
from soilrules.intake.documents import Document
from soilrules.intake.layout import Layout
from soilrules.intake.layout_file import SavedLayout
from soilrules.intake.options import Intake, ReadOptions
from soilrules.intake.preview import table_previews
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.project import Project
from soilrules.run.run import Classifier, Run

LAYOUT = "layout.yaml"
Progress = Callable[[float], None]


@dataclass(frozen=True)
class BenchRun:
    """Each stage is apart, so that the page can show as much as could be done."""

    sources: Sequence[Source]
    options: ReadOptions
    sets: Sequence[RuleSet]
    margins: bool = False
    layout: str | None = None
    """A layout file's text."""
    against: Mapping[str, str] = field(default_factory=dict)
    pair_within: float | None = None
    project: Project | None = None

    @cached_property
    def classifier(self) -> Classifier:
        review = Review(self.margins, dict(self.against)).for_sets(self.sets)
        return Classifier(self.sets, shipped_vocabulary(), "numpy", review, self.pair_within)

    @cached_property
    def intake(self) -> Intake:
        return self.classifier.intake(self.options)

    @cached_property
    def saved(self) -> SavedLayout | None:
        return None if self.layout is None else SavedLayout.parse(self.layout, LAYOUT)

    @cached_property
    def _layout(self) -> Layout | None:
        if self.saved is None:
            return None
        _ = self.saved.vocabulary  # refuses one that names a file
        return self.saved.checked(self.intake)

    @cached_property
    def documents(self) -> list[Document]:
        return open_documents(self.sources, self.intake, self.saved.layout if self.saved else None)

    @cached_property
    def plan(self) -> Plan:
        return Plan.of(self.documents, self.intake, self._layout)

    @cached_property
    def run(self) -> Run:
        classifier = self.classifier
        table = classifier.paired(self.plan.read())
        results = classifier.results(table)
        run = Run(classifier, table, results, self.sources, self.options, self.plan.layout)
        return replace(run, project=self.project)

    def columns(self) -> list[dict[str, Any]]:
        """They can be corrected even if the reading stops."""
        found = {}
        for table in table_previews(self.plan):
            for shown in table.columns:
                meaning = meaning_of(shown.column, self.plan.intake) if shown.column.input else ""
                found[shown.header] = {
                    "header": shown.header,
                    "input": shown.column.input,
                    "read": str(meaning),
                    "cells": [value[:30] for value in shown.values],
                }
        return list(found.values())

    def notes(self) -> list[str]:
        return self.run.notes()

    def file(
        self, form: str, attach: bool, progress: Progress, warn: Callable[[str], None]
    ) -> bytes:
        if attach:
            check_attachable(form)
        file, record = io.BytesIO(), Sealed.of(self.run) if attach else None
        save(self.run, form, file, record, attach=attach, progress=progress, warn=warn)
        return file.getvalue()

    def record_and_report(self, progress: Progress) -> tuple[bytes, str]:
        file, record = io.BytesIO(), Sealed.of(self.run)
        save(self.run, "html", file, record, progress=progress)
        return record.data, file.getvalue().decode()
