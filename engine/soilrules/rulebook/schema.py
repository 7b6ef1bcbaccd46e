"""The shape of a rule file. Descriptions here become the hints that editors show."""

from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    ValidationInfo,
    model_validator,
)
from pydantic_core import PydanticCustomError

from soilrules.wording import suggest

FORMAT = 1
SKIP_UNKNOWN_KEYS = object()
"""The context for validating what another release stored. In a person's file they are mistakes."""

Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
RuleId = Annotated[str, Field(pattern=r"^[A-Za-z0-9_][A-Za-z0-9_-]*$")]


class Spec(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any, info: ValidationInfo) -> Any:
        fields = [field.alias or name for name, field in cls.model_fields.items()]
        if info.context is SKIP_UNKNOWN_KEYS and isinstance(data, dict):
            return {key: value for key, value in data.items() if key in fields}
        for key in data if isinstance(data, dict) else ():
            if key not in fields:
                context = {"key": key, "hint": suggest(key, fields)}
                raise PydanticCustomError("unknown_key", "unknown key '{key}'. {hint}", context)
        return data


class Parameter(Spec):
    """A named threshold or coefficient."""

    value: float
    unit: str = ""
    label: str = ""
    clause: str = ""
    because: str = Field("", description="Why a variant changes it.")


class Fact(Spec):
    """A number or a condition computed from inputs, parameters and other facts."""

    formula: str
    label: str = ""
    unit: str = ""
    clause: str = ""
    because: str = Field("", description="Why a variant changes it.")


class Input(Spec):
    """Something that a laboratory reports: a number, one of some words, or yes or no."""

    label: str = ""
    unit: str = ""
    kind: Literal["number", "flag", "text"] = "number"
    min: float | None = None
    max: float | None = None
    words: list[str] = Field([], description="The words that it may be, if it is not a number.")
    default: str = Field("", description="The word assumed when the cell is empty.")
    test: str = Field("", description="The test that measures it.")
    headers: list[str] = Field([], description="Other spellings of its column header.")
    repeatability: float | None = Field(
        None, gt=0, description="By how much a second test may differ, in its own unit."
    )


class Formula(Spec):
    """A result that is a number."""

    formula: str


class Listing(Spec):
    """Other results joined as a list, leaving out the empty ones."""

    join: list[str]
    prefix: str = Field("", description="A word to put first, unless the list is empty.")
    conjunction: str = Field("", alias="and", description="The word to use in place of 'and'.")


def _result_form(value: Any) -> str:
    if isinstance(value, Listing) or (isinstance(value, dict) and "join" in value):
        return "<join>"
    if isinstance(value, dict) and list(value.values()) == [""] and "formula" not in value:
        return "<text>"  # an unquoted {name}
    return "<formula>" if isinstance(value, dict | Formula) else "<text>"


Result = Annotated[
    Annotated[str, Tag("<text>")]
    | Annotated[Formula, Tag("<formula>")]
    | Annotated[Listing, Tag("<join>")],
    Discriminator(_result_form),
]
Texts = Annotated[
    Annotated[str, Tag("<one>")] | Annotated[list[str], Tag("<many>")],
    Discriminator(lambda value: "<many>" if isinstance(value, list) else "<one>"),
]


class Reasoned(Spec):
    id: RuleId
    when: str = Field(description="The condition.")
    clause: str = Field("", description="Where the standard says so.")
    interpretation: bool = Field(False, description="The author's reading, not the standard's.")


class Rule(Reasoned):
    """A row of a decision table."""

    then: dict[Name, Result] = Field(description="The results. Text may embed another as {name}.")
    because: str = Field("", description="The reason, as an engineer would say it.")
    assumption: bool = Field(False, description="It stands in for a test that was not made.")
    rests_on: str = Field("", description="What a class then rests on, besides measurements.")
    exception: bool = Field(False, description="Where it fits, the table's other rules do not.")


class Statement(Spec):
    """Something to say of a sample whose class is open."""

    when: str
    says: str = Field(description="With results as {name}. It holds only where those are decided.")


class Check(Reasoned):
    """A warning that leaves the class alone."""

    warn: str = Field(description="It may embed a value as {name}.")


class Table(Spec):
    """One question of the standard."""

    question: str = ""
    says: str = Field("", description="The answer as a sentence, with results as {name}.")
    hit: Literal["unique", "first"] = Field(
        "unique", description="Exactly one rule must fit, or the first that fits counts."
    )
    partial: bool = Field(False, description="No rule need fit. The results are then empty.")
    clause: str = Field("", description="The clause of every rule that names none.")
    rules: list[Rule] = Field(min_length=1, max_length=2000)


Percent = Annotated[float, Field(ge=0, le=100)]
Limits = Annotated[
    Annotated[Percent, Tag("<one>")] | Annotated[tuple[Percent, Percent], Tag("<many>")],
    Discriminator(lambda value: "<many>" if isinstance(value, list | tuple) else "<one>"),
]


class Specification(Spec):
    """What a material must be, for some use."""

    title: str = ""
    clause: str = ""
    because: str = Field("", description="Why a variant changes it.")
    passing: dict[str, Limits] = Field(
        {}, description="A size in mm to the percent passing it, or to [least, most], inclusive."
    )
    require: list[str] = Field([], description="Further conditions.")


class Basis(Spec):
    """The material that percentages refer to, and how its grading curve is read."""

    finer_than: float | None = Field(None, gt=0, description="In mm.")
    interpolate_within: float | None = Field(
        None, ge=1, description="The widest ratio of two sizes to interpolate between."
    )


class Example(Spec):
    """A soil and the answer that the standard gives for it."""

    title: str
    given: dict[str, str]
    expect: dict[str, Texts] = Field(min_length=1)


class RuleFile(Spec):
    """A soilrules rule set."""

    format: int = Field(ge=1, le=FORMAT)
    id: Name = Field(description="Starts the name of each result column.")
    extends: str = Field("", description="The id or the file of the set that this one varies.")
    uses: list[str] = Field([], max_length=20, description="The sets whose outputs this one reads.")
    title: str = ""
    version: str = ""
    source: str = ""
    confidence: str = Field("", description="How firmly the criteria are sourced.")
    description: str = ""
    interpretations: list[str] = Field([], description="Readings that hold for the whole set.")
    basis: Basis | None = None
    inputs: dict[Name, Input] = {}
    parameters: dict[Name, Parameter] = {}
    facts: dict[Name, Fact] = {}
    tables: dict[Name, Table] = Field({}, max_length=200)
    texts: dict[Name, Result] = Field({}, description="Texts put together from results.")
    checks: list[Check] = []
    specifications: dict[Name, Specification] = Field({}, max_length=500)
    outputs: list[Name] = Field([], description="The first is the class.")
    further_outputs: list[Name] = Field([], description="Given where decided, and never needed.")
    known: dict[Name, list[Statement]] = Field(
        {}, description="The first that holds, of each part."
    )
    display: str = Field("", description="How people write the class, with outputs as {name}.")
    examples: list[Example] = []
