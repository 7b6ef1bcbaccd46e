"""A layout's columns, as the meanings that cells are read by, and back."""

from soilrules.intake.headers import Meaning
from soilrules.intake.layout import Column
from soilrules.intake.options import Intake
from soilrules.intake.spelling import squash
from soilrules.rulebook.vocabulary import sieve_input
from soilrules.wording import suggest

_SENSES = {"": "", "cumulative retained": "cumulative", "individual retained": "retained"}
_HOLDS = {sense: holds for holds, sense in _SENSES.items()}


def _units(name: str, intake: Intake) -> dict[str, float]:
    own = intake.spec(name).unit
    return intake.vocabulary.units.get(own) or {own: 1}


def meaning_of(column: Column, intake: Intake) -> Meaning:
    size = intake.vocabulary.sieve_size(column.input)
    factors = {squash(unit): factor for unit, factor in _units(column.input, intake).items()}
    return Meaning(
        sieve_input(size) if size else column.input,
        factors[squash(column.unit)] if column.unit else 1,
        size,
        _SENSES[column.holds],
        unit_stated=bool(column.unit),
        at_most=column.at_most,
    )


def column_of(meaning: Meaning | None, intake: Intake, name: str = "", doubt: str = "") -> Column:
    if meaning is None:
        return Column(name=name)
    unit = ""
    if meaning.unit_stated or meaning.factor != 1:
        units = _units(meaning.input, intake).items()
        spellings = [unit for unit, factor in units if factor == meaning.factor]
        unit = "percent" if "percent" in spellings else spellings[0]
    return Column.model_construct(
        input=meaning.input,
        unit=unit,
        holds=_HOLDS[meaning.sense],
        at_most=meaning.at_most,
        name=name,
        doubt=doubt,
    )


def column_fault(column: Column, intake: Intake) -> tuple[str, str] | None:
    """The key of a mistake in a column that a user wrote, and the message."""
    if not column.input:
        return None
    is_sieve = intake.vocabulary.sieve_size(column.input) is not None
    if not is_sieve and (column.input not in intake.inputs or column.input == "scale"):
        hint = suggest(column.input, [*intake.inputs, "passing_0.075mm"])
        return "input", f"unknown input '{column.input}'. {hint}"
    units = _units(column.input, intake)
    if column.unit and squash(column.unit) not in map(squash, units):
        return (
            "unit",
            f"'{column.unit}' is no unit of {column.input}. {suggest(column.unit, units)}",
        )
    if column.holds and not (is_sieve or column.input == "retained"):
        return "holds", "only a sieve's column holds what was retained. Remove 'holds'."
    return None
