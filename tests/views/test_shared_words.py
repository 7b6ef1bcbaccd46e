"""Work that is shared between samples, or skipped, must change nothing."""

import numpy as np
import pytest

import soilrules
from conftest import ROOT
from crowded import crowded_samples
from soilrules.audit import margins
from soilrules.views.explanation import Explainer


@pytest.mark.parametrize(
    "system", ["uscs", "aashto", "usda", ROOT / "examples" / "earthworks.yaml"]
)
def test_a_sample_is_explained_alike_alone_and_among_others(system):
    results = soilrules.classify(crowded_samples(300, seed=5), [system])
    [verdicts] = results._run.block(0, 300).verdicts.values()
    together = Explainer(verdicts)
    for row in range(270, 300):
        [alone] = results[row].values()
        assert together.explain(row) == alone.to_dict()


def test_margins_skip_no_sample_that_could_change(monkeypatch):
    samples, systems = crowded_samples(300, seed=6), "uscs,aashto,bscs,usda"
    quick = soilrules.classify(samples, systems, margins=True).to_polars()
    monkeypatch.setattr(margins, "_may_change", lambda _, own: np.arange(len(own.codes)))
    assert quick["uscs_borderline"].count() > 10
    assert quick.equals(soilrules.classify(samples, systems, margins=True).to_polars())
