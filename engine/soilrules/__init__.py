"""Soil classification from YAML rule sets, with the reasons for every class."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from soilrules.api import (
        Classification,
        Results,
        SampleResult,
        SoilrulesError,
        classify,
        classify_sample,
        facts,
        stream,
        verify,
    )
    from soilrules.api.inspection import inspect

__all__ = [
    "Classification",
    "Results",
    "SampleResult",
    "SoilrulesError",
    "classify",
    "classify_sample",
    "facts",
    "inspect",
    "stream",
    "verify",
]


def __getattr__(name: str) -> object:
    """Imported on first use, so that the command line can set itself up first."""
    if name not in __all__:
        raise AttributeError(f"module 'soilrules' has no attribute '{name}'")
    module = "soilrules.api.inspection" if name == "inspect" else "soilrules.api"
    return getattr(import_module(module), name)


def __dir__() -> list[str]:
    return list(__all__)
