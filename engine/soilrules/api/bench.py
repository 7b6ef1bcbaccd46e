"""A run of uploaded files, as the workbench makes it."""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from soilrules.api.export import save
from soilrules.audit import records
from soilrules.audit.review import Review
from soilrules.formats.source import Source
from soilrules.intake.application import Plan, open_documents
from soilrules.intake.columns import meaning_of
from soilrules.intake.options import ReadOptions
from soilrules.intake.preview import table_previews
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.run import Classifier, Run
from soilrules.views.report.page import report


@dataclass(frozen=True)
class BenchRun:
    sources: Sequence[Source]
    options: ReadOptions
    sets: Sequence[RuleSet]
    margins: bool

    @cached_property
    def _classifier(self) -> Classifier:
        return Classifier(self.sets, shipped_vocabulary(), review=Review(self.margins, {}))

    @cached_property
    def _plan(self) -> Plan:
        intake = self._classifier.intake(self.options)
        return Plan.of(open_documents(self.sources, intake, None), intake)

    @cached_property
    def _run(self) -> Run:
        table, layout = self._plan.read(), self._plan.layout
        results = self._classifier.results(table)
        return Run(self._classifier, table, results, self.sources, self.options, layout)

    def columns(self) -> list[dict[str, Any]]:
        """They can be corrected even if the reading stops."""
        found = {}
        for table in table_previews(self._plan):
            for shown in table.columns:
                meaning = meaning_of(shown.column, self._plan.intake) if shown.column.input else ""
                found[shown.header] = {
                    "header": shown.header,
                    "input": shown.column.input,
                    "read": str(meaning),
                    "cells": [value[:30] for value in shown.values],
                }
        return list(found.values())

    def notes(self) -> list[str]:
        return self._run.notes()

    def saved(self, form: str) -> bytes:
        file = io.BytesIO()
        save(self._run, form, file)
        return file.getvalue()

    def record_and_report(self, progress: Callable[[float], None]) -> tuple[bytes, str]:
        file = io.BytesIO()
        digest = records.record(self._run, file)
        return file.getvalue(), report(self._run, digest, progress)
