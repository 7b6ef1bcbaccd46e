"""The particulars of a job, which head its reports."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from pydantic import Field, field_validator, model_validator

from soilrules.errors import SoilrulesError
from soilrules.formats import ags_syntax
from soilrules.formats.source import Source
from soilrules.rulebook import document
from soilrules.rulebook.schema import Spec

MAX_LOGO = 5_000_000  # bytes
LABELS = {
    "laboratory": "Laboratory",
    "client": "Client",
    "project": "Project",
    "site": "Site",
    "job_number": "Job number",
    "report_number": "Report number",
}
_FROM_AGS = {
    "project": "PROJ_NAME",
    "job_number": "PROJ_ID",
    "client": "PROJ_CLNT",
    "site": "PROJ_LOC",
}
_IMAGE_MARKS = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpg", b"GIF8": "gif"}

Given = str | PathLike[str] | Mapping[str, Any]


class Signatory(Spec):
    role: str = Field(default="", max_length=100)
    name: str = Field(default="", max_length=100)

    @model_validator(mode="before")
    @classmethod
    def _from_a_name(cls, data: Any) -> Any:
        return {"name": data} if isinstance(data, str) else data


class ProjectFile(Spec):
    laboratory: str = Field(default="", max_length=300)
    client: str = Field(default="", max_length=300)
    project: str = Field(default="", max_length=300)
    site: str = Field(default="", max_length=300)
    job_number: str = Field(default="", max_length=100)
    report_number: str = Field(default="", max_length=100)
    logo: str = ""
    paper: Literal["a4", "letter"] = "a4"
    signatories: list[Signatory] = Field(default=[], max_length=4)

    @field_validator("paper", mode="before")
    @classmethod
    def _any_case(cls, paper: Any) -> Any:
        return paper.lower() if isinstance(paper, str) else paper


@dataclass(frozen=True)
class Project:
    spec: ProjectFile
    logo: bytes = b""

    def __post_init__(self) -> None:
        if self.logo and (len(self.logo) > MAX_LOGO or not self.logo_format):
            raise SoilrulesError(
                f"the logo must be a PNG, JPEG, GIF or SVG picture of {MAX_LOGO // 10**6} MB at "
                "most. Choose another."
            )

    @property
    def logo_format(self) -> str:
        for mark, name in _IMAGE_MARKS.items():
            if self.logo.startswith(mark):
                return name
        return "svg" if b"<svg" in self.logo[:2000] else ""

    @staticmethod
    def load(given: Given) -> "Project":
        """From a YAML file, or from its keys. A logo's path starts at the file's folder."""
        if isinstance(given, Mapping):
            keys = {k: str(v) if isinstance(v, PathLike) else v for k, v in given.items()}
            folder, content = Path(), document.parse(document.dump(keys), "project")
        else:
            path = Path(given)
            folder, content = path.parent, document.parse(document.read_text(path), str(path))
        spec = content.validate(ProjectFile)
        try:
            return Project(spec, Source.open(folder / spec.logo).data if spec.logo else b"")
        except SoilrulesError as error:
            raise content.error(["logo"], str(error)) from None

    @property
    def particulars(self) -> dict[str, str]:
        """Those that are given, by their labels."""
        return {label: text for key, label in LABELS.items() if (text := getattr(self.spec, key))}


def completed(project: Project | None, sources: Iterable[Source], encoding: str | None) -> Project:
    """What is not given is taken from AGS files, where they all say the same."""
    project = project or Project(ProjectFile())
    stated = [row for source in sources for row in _ags_projects(source, encoding)]
    found = {}
    for key, heading in _FROM_AGS.items():
        values = {row.get(heading, "").strip() for row in stated}
        if len(values) == 1 and not getattr(project.spec, key):
            found[key] = values.pop()
    return Project(project.spec.model_copy(update=found), project.logo)


def _ags_projects(source: Source, encoding: str | None) -> list[dict[str, str]]:
    if not ags_syntax.START.search(source.data[:2000].replace(b"\0", b"")):
        return []
    file = ags_syntax.parse(source.utf8(encoding)[0].decode())
    return [row for group in file.named("PROJ") for row in group.rows]
