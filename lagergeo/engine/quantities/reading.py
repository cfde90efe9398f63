"""Read one value, as a person types it or as a pint quantity, into mm, N, MPa or rpm."""

import math
import re
from numbers import Real
from typing import Any, NamedTuple

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.units import (
    ANGLE,
    FORCE,
    INCH,
    LENGTH,
    PRESSURE,
    SPEED,
    TEMPERATURE,
    QuantityType,
    convert,
)
from lagergeo.errors import InputError

_LONGEST_TEXT = 60
_DIAMETER_SIGN = re.compile(r"^(?:[Øø⌀∅Φφ]|dia\.?|d ?=) ?| ?(?:[Øø⌀∅]|dia\.?)$", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"([0-9]+) ?(?:ft|foot|feet|['′’])[ -]*([0-9].*)", re.IGNORECASE)


class InUnit(NamedTuple):
    """A number that was never text, so that its point is no matter of doubt. `unit` is as typed, or empty."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number!r}".removesuffix(".0") + f" {self.unit}".rstrip()


def read(field: str, value: object, quantity_type: QuantityType, least: float, most: float) -> float:
    """Return `value` in the unit of `quantity_type`, or refuse it in a message that starts with `field`.

    >>> read("shaft", "1 15/16 in", LENGTH, 20, 300)
    49.2125
    """
    subject = f"{field} {quoted(value)}"
    readings, unit = _readings(subject, value, quantity_type)
    # Twelve digits drop the noise of conversion, so that 300 mm typed in inches is still in range.
    converted = {number: float(f"{convert(number, unit, quantity_type.unit):.12g}") for number in readings}
    possible = {number: result for number, result in converted.items() if least <= result <= most}
    if not possible:
        hint = ""
        if quantity_type is LENGTH and unit == "mm" and least <= readings[0] * INCH <= most:
            hint = f'; if you mean inches, write "{plain(readings[0])} in"'
        allowed = f"{plain(least, 6)} to {plain(most)} {quantity_type.unit}".rstrip()
        raise InputError(f"{subject} is out of range: give {allowed}{hint}")
    if len(possible) > 1:
        choices = " or ".join(plain(number) for number in possible)
        raise InputError(f"{subject} can mean {choices}: write the one that you mean, with the same unit")
    return next(iter(possible.values()))


def read_count(field: str, value: object) -> int:
    """Return a small whole number."""
    match = re.fullmatch(r"([0-9]{1,3})(?:[.,]0)?", str(value).strip())
    if not match:
        raise InputError(f"{field} {quoted(value)} is not a count: give a whole number, such as 2")
    return int(match[1])


def _readings(subject: str, value: object, quantity_type: QuantityType) -> tuple[list[float], str]:
    if isinstance(value, str):
        readings, unit_text = _split_text(value, quantity_type)
    elif isinstance(value, InUnit):
        readings, unit_text = _finite(value.number), value.unit
    elif hasattr(value, "magnitude") and hasattr(value, "units"):
        readings, unit_text = _split_quantity(value, quantity_type)
    else:
        readings, unit_text = _finite(value), ""
    unit = quantity_type.unit_for(unit_text) if unit_text else quantity_type.unit
    if not readings or (unit is None and re.match(r"[0-9.,*^+-]", unit_text)):
        example = f"47.5 {quantity_type.unit}" if quantity_type.unit else "0.5"
        fraction = ' or "1 15/16 in"' if quantity_type is LENGTH else ""
        raise InputError(f'{subject} is not a number that can be read: write it like "{example}"{fraction}')
    units = " or ".join(filter(None, [", ".join(quantity_type.examples[:-1]), quantity_type.examples[-1]]))
    if not unit_text and not quantity_type.bare:
        raise InputError(f"{subject} needs a unit: add {units}")
    if unit is None:
        raise InputError(f"{subject} is not a {quantity_type.noun} in a known unit: use {units}")
    return readings, unit


def _finite(value: object) -> list[float]:
    if not isinstance(value, Real) or isinstance(value, bool):
        return []
    try:
        return [float(value)] if math.isfinite(value) else []
    except OverflowError:
        return []


def _split_text(text: str, quantity_type: QuantityType) -> tuple[list[float], str]:
    if len(text.strip()) > _LONGEST_TEXT:
        return [], ""
    text = numerals.tidy(text)
    if quantity_type is LENGTH:
        text = _DIAMETER_SIGN.sub("", text)
        if match := _FEET_AND_INCHES.fullmatch(text):
            inches, unit_text = numerals.split(match[2])
            if quantity_type.unit_for(unit_text) == "inch":
                return [12 * int(match[1]) + number for number in inches], unit_text
    return numerals.split(text)


def _split_quantity(quantity: Any, quantity_type: QuantityType) -> tuple[list[float], str]:
    """Let the caller's registry convert its own quantity; a mass stands for its weight."""
    if quantity_type in (SPEED, TEMPERATURE) and quantity_type.unit_for(str(quantity.units)):
        # pint would read 1/min and Hz as radians, not turns.
        return _finite(quantity.magnitude), str(quantity.units)
    by_weight = {FORCE.noun: ["kg"], PRESSURE.noun: ["kg/cm**2"]}
    for unit in [
        "degree" if quantity_type is ANGLE else quantity_type.unit,
        *by_weight.get(quantity_type.noun, []),
    ]:
        if quantity.is_compatible_with(unit):
            return _finite(quantity.to(unit).magnitude), unit
    return [math.nan], "unknown"
