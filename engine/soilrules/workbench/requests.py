"""What the page may ask for. A request carries its own files and rule text, and never a path."""

from typing import Literal

from pydantic import Base64Bytes, BaseModel, ConfigDict, Field, ValidationError

from soilrules.api.bench import BenchRun
from soilrules.api.rules import RuleSet, shipped_set, typed_set
from soilrules.api.uploads import Project, ProjectFile, ReadOptions, Source
from soilrules.errors import SoilrulesError

VARIANT = "variant.yaml"


class Upload(BaseModel):
    name: str = Field(max_length=255)
    data: Base64Bytes


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid")

    files: list[Upload] = Field([], max_length=100)
    reading: ReadOptions = ReadOptions()
    systems: list[str] = []
    variant: str | None = None
    """A rule file's text."""
    margins: bool = False
    layout: str | None = None
    """A layout file's text."""
    against: dict[str, str] = {}
    pair_within: float | None = None
    project: ProjectFile | None = None
    logo: Base64Bytes = b""
    download: Literal["xlsx", "csv", "json", "jsonl", "parquet", "ags", "pdf", "html"] | None = None
    attach_record: bool = False
    row: int | None = Field(None, ge=0)
    """Of the results, to explain."""
    values: dict[str, str] = {}
    digest: str | None = None

    @staticmethod
    def parse(body: bytes) -> "Request":
        try:
            return Request.model_validate_json(body)
        except ValidationError as error:
            fault = error.errors()[0]
            place = ".".join(map(str, fault["loc"]))
            raise SoilrulesError(
                f"the request is malformed at '{place}': {fault['msg']}."
            ) from None

    @property
    def sources(self) -> list[Source]:
        if not self.files:
            raise SoilrulesError("no file is given. Drop one on the page.")
        return [Source(upload.name, upload.data) for upload in self.files]

    @property
    def particulars(self) -> Project | None:
        """Its logo is the uploaded one. No path is opened."""
        return Project(self.project, self.logo) if self.project else None

    @property
    def bench(self) -> BenchRun:
        return BenchRun(
            self.sources,
            self.reading,
            self.sets,
            self.margins,
            self.layout,
            self.against,
            self.pair_within,
            self.particulars,
        )

    @property
    def sets(self) -> list[RuleSet]:
        sets = [shipped_set(name) for name in dict.fromkeys(self.systems)]
        sets += [] if self.variant is None else [typed_set(self.variant, VARIANT)]
        if not sets:
            raise SoilrulesError("no rule set is chosen. Tick at least one.")
        return sets
