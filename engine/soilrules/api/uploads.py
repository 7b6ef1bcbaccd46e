"""A file that is already in memory, and how to read it."""

from soilrules.formats.source import Source
from soilrules.intake.interpret import ReadOptions

__all__ = ["ReadOptions", "Source"]
