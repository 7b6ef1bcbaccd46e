"""What a user says of how files are to be read, and what a run needs of them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from soilrules.errors import SoilrulesError
from soilrules.formats.grid import address
from soilrules.intake.headers import HeaderReader
from soilrules.rulebook import schema
from soilrules.rulebook.vocabulary import Vocabulary
from soilrules.wording import suggest

RETAINED = ("cumulative", "individual")


@dataclass(frozen=True)
class Edit:
    """One cell. Rows and columns count from 0, and the header is a row like any other."""

    file: str
    sheet: str
    row: int
    column: int
    was: str
    text: str

    def __post_init__(self) -> None:
        if min(self.row, self.column) < 0:
            raise ValueError("rows and columns count from 0")

    @property
    def place(self) -> str:
        sheet = f", sheet {self.sheet}" if self.sheet else ""
        return f"{self.file}{sheet}, cell {address(self.row, self.column)}"

    def __str__(self) -> str:
        was, now = (f"'{text}'" if text else "empty" for text in (self.was, self.text))
        return f"{self.place} was {was}, and was changed to {now}."


@dataclass(frozen=True)
class ReadOptions:
    mapping: Mapping[str, str] = field(default_factory=dict)
    scale: str | None = None
    retained: str | None = None
    sheet: Sequence[str] = ()
    join: bool = False
    encoding: str | None = None
    edits: Sequence[Edit] = ()


@dataclass(frozen=True)
class Intake:
    """All that reading needs but the files and their layout."""

    vocabulary: Vocabulary
    inputs: Mapping[str, schema.Input]
    groups: Collection[str]
    """The groups of inputs that the run reads. Doubts about others do not stop it."""
    options: ReadOptions

    def __post_init__(self) -> None:
        for flag, value, known in (
            ("scale", self.options.scale, self.vocabulary.scales),
            ("retained", self.options.retained, RETAINED),
        ):
            if value is not None and value not in known:
                raise SoilrulesError(f"--{flag}: unknown choice '{value}'. {suggest(value, known)}")

    @cached_property
    def headers(self) -> HeaderReader:
        return HeaderReader(self.vocabulary, self.inputs, self.options.mapping)

    @cached_property
    def of_everything(self) -> "Intake":
        """For readings, which may draw on any input."""
        groups = {self.vocabulary.group(name) for name in self.inputs} - {"identity"}
        return replace(self, groups=groups | set(self.groups))

    def spec(self, name: str) -> schema.Input:
        """Of an input. A sieve's is that of any percentage of the soil."""
        return self.inputs.get(name, self.inputs["fines"])

    def reads_any(self, inputs: Iterable[str]) -> bool:
        return any(self.vocabulary.group(name) in self.groups for name in inputs)
