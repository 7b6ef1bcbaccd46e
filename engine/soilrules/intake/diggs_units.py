"""DIGGS's units of measure, in those of the inputs."""

from soilrules.formats.diggs import Measure
from soilrules.formats.specimens import number
from soilrules.wording import plain

FRACTION = "Euc"
_FACTORS: dict[str, dict[str, float]] = {
    "": {FRACTION: 1, "%": 1},  # some exports put % on every property
    "%": {FRACTION: 100, "%[mass]": 1, "g/g": 100, "kg/kg": 100},
    "mm": {"um": 0.001, "µm": 0.001, "cm": 10, "m": 1000, "in": 25.4},
    "Mg/m³": {"Mg/m3": 1, "g/cm3": 1, "t/m3": 1, "kg/m3": 0.001, "lbm/ft3": 0.016018463},
    "kN/m³": {"kN/m3": 1, "N/m3": 0.001, "lbf/ft3": 0.157087464, "pcf": 0.157087464},
}
_LARGEST_FRACTION = 5
"""Above this, a value in Euc is as likely to be a percentage that was written without its sign."""


def is_weight(quantity: Measure) -> bool:
    return quantity.unit in _FACTORS["kN/m³"]


def converted(quantity: Measure, unit: str) -> str:
    """What cannot be converted keeps its unit, and so is reported as unreadable."""
    if not quantity.text or quantity.unit in ("", unit):
        return quantity.text
    factor, value = _FACTORS.get(unit, {}).get(quantity.unit), number(quantity.text)
    if factor == 1 or not any(character.isdigit() for character in quantity.text):
        return quantity.text
    if factor is None or not isinstance(value, float):
        return f"{quantity.text} {quantity.unit}"
    if quantity.unit == FRACTION and value > _LARGEST_FRACTION:
        return f"{quantity.text} {quantity.unit}"
    return plain(value * factor)
