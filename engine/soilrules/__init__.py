"""Soil classification from YAML rule sets, with the reasons for every class."""

from soilrules.api.classifying import classify, classify_sample, facts, verify
from soilrules.api.results import Results
from soilrules.api.sample import Classification, SampleResult
from soilrules.errors import SoilrulesError

__all__ = [
    "Classification",
    "Results",
    "SampleResult",
    "SoilrulesError",
    "classify",
    "classify_sample",
    "facts",
    "verify",
]
