"""A file that is already in memory, and how to read it."""

from soilrules.formats.source import Source
from soilrules.intake.options import ReadOptions

__all__ = ["ReadOptions", "Source"]
