"""A file that is already in memory, and how to read it."""

from soilrules.formats.source import Source
from soilrules.intake.options import ReadOptions
from soilrules.run.project import Project, ProjectFile

__all__ = ["Project", "ProjectFile", "ReadOptions", "Source"]
