"""What the workbench's page is made of."""

import io
from collections.abc import Callable, Mapping
from typing import Any

from soilrules.api.bench import BenchRun
from soilrules.api.export import save
from soilrules.errors import SoilrulesError
from soilrules.intake.layout import Layout
from soilrules.intake.options import ReadOptions
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.project import Project
from soilrules.run.run import Classifier, Run
from soilrules.views.report.page import TEMPLATES, asset
from soilrules.views.report.samples import SampleViews


def rendered(template: str, **values: Any) -> str:
    """A page, which may take in the report's styles and scripts with `asset`."""
    return TEMPLATES.from_string(template).render(asset=asset, **values)


def sample_view(
    sets: list[RuleSet], values: Mapping[str, str], scale: str | None
) -> dict[str, Any]:
    """One typed sample, as the report's script draws it."""
    classifier = Classifier(sets, shipped_vocabulary())
    views = SampleViews(classifier.block(classifier.given(values, scale)))
    return {"view": views.view(0), "shared": views.shared()}


def row_view(bench: BenchRun, row: int) -> dict[str, Any]:
    """One sample of the uploaded files, likewise."""
    if row >= bench.run.results.height:
        raise SoilrulesError("that sample is no longer there. Choose another.")
    views = SampleViews(bench.run.block(row, 1))
    return {"view": views.view(0), "shared": views.shared()}


def sample_sheet(
    sets: list[RuleSet],
    values: Mapping[str, str],
    scale: str | None,
    project: Project | None,
    warn: Callable[[str], None],
) -> bytes:
    """One typed sample, as a PDF."""
    classifier, file = Classifier(sets, shipped_vocabulary()), io.BytesIO()
    table = classifier.given(values, scale)
    results = classifier.results(table)
    run = Run(classifier, table, results, [], ReadOptions(), Layout(), project=project)
    save(run, "pdf", file, warn=warn)
    return file.getvalue()
