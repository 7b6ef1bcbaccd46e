"""What the workbench's page is made of."""

from collections.abc import Mapping
from typing import Any

from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.run import Classifier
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
