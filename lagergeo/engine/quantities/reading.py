"""Read one value, as a person types it or as a pint quantity, into mm, N, MPa or rpm."""

import math
import re
from collections.abc import Iterator
from numbers import Real
from typing import Any, NamedTuple

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.doubts import doubt
from lagergeo.engine.quantities.units import (
    ANGLE,
    FORCE,
    LENGTH,
    PRESSURE,
    SPEED,
    TEMPERATURE,
    QuantityType,
    convert,
)
from lagergeo.errors import InputError

LONGEST_TEXT = 60
_DIAMETER_SIGN = re.compile(
    r"^(?:[Øø⌀∅Φφ]|diam?\.?|d ?=) ?| ?(?:[Øø⌀∅]|diam?\.?|diameter|durchm\.?|durchmesser)$", re.IGNORECASE
)
_DEGREES_AND_MINUTES = re.compile(r"([0-9]+) ?° ?([0-5]?[0-9]) ?['′’]")
_COUNT = re.compile(r"([0-9]{1,3})(?:[.,]0+)? ?(?:[x×]|off|pcs\.?|st\.?|stk\.?|stück)?", re.IGNORECASE)
_COUNTS_IN_WORDS = {
    word: number
    for words in ("none one two three four", "keine eins zwei drei vier")
    for number, word in enumerate(words.split())
}
_WARMEST_AIR = 50
"""In °C. A higher figure without a unit is likelier to be in Fahrenheit."""
_FEET_AND_INCHES = re.compile(r"([0-9]+) ?(?:ft|foot|feet|['′’])[ -]*([0-9].*)", re.IGNORECASE)


class InUnit(NamedTuple):
    """A number that was never text, so that its point is no matter of doubt. `unit` is as typed, or empty."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number!r}".removesuffix(".0") + f" {self.unit}".rstrip()


class Written(float):
    """A number from a file that keeps its spelling, so that revision 1.10 is not 1.1."""

    spelling: str

    @classmethod
    def of(cls, spelling: str) -> "Written":
        number = cls(spelling)
        number.spelling = spelling
        return number

    def __str__(self) -> str:
        return self.spelling


def read(field: str, value: object, quantity_type: QuantityType, least: float, most: float) -> float:
    """Return `value` in the unit of `quantity_type`, or refuse it in a message that starts with `field`.

    >>> read("shaft", "1 15/16 in", LENGTH, 20, 300)
    49.2125
    """
    subject = f"{field} {quoted(value)}"
    readings, unit = _readings(subject, value, quantity_type)

    def if_possible(number: float, unit: str) -> float | None:
        # Twelve digits drop the noise of conversion, so that 300 mm typed in inches is still in range.
        result = float(f"{convert(number, unit, quantity_type.unit):.12g}")
        return result if least <= result <= most else None

    possible = {number: result for number in readings if (result := if_possible(number, unit)) is not None}
    if len(possible) > 1:
        choices = " or ".join(plain(number) for number in possible)
        raise InputError(f"{subject} can mean {choices}: write the one that you mean, with the same unit")
    others = [
        each
        for each in _other_readings(value, readings[0], unit, quantity_type, bool(possible))
        if if_possible(each.number, each.unit) is not None
    ]
    hint = "".join(f'; if you mean {each.sense}, write "{each.spelling}"' for each in others[:1])
    if not possible:
        allowed = f"{plain(least, 6)} to {plain(most)} {quantity_type.unit}".rstrip()
        raise InputError(f"{subject} is out of range: give {allowed}{hint}")
    result = next(iter(possible.values()))
    if hint:
        doubt(field, f"{subject} is read as {f'{plain(result)} {quantity_type.unit}'.strip()}{hint}")
    return result


def read_count(field: str, value: object) -> int:
    """Return a small whole number."""
    text = str(value).strip().lower()
    if match := _COUNT.fullmatch(text):
        return int(match[1])
    if text not in _COUNTS_IN_WORDS:
        raise InputError(f"{field} {quoted(value)} is not a count: give a whole number, such as 2")
    return _COUNTS_IN_WORDS[text]


def unit_in(value: object, quantity_type: QuantityType) -> str:
    """The unit as the value itself names it. Empty for a bare number."""
    return _split(value, quantity_type)[1]


class _Other(NamedTuple):
    """What a value may have been meant as."""

    number: float
    unit: str
    sense: str
    spelling: str


def _other_readings(
    value: object, number: float, unit: str, quantity_type: QuantityType, in_range: bool
) -> Iterator[_Other]:
    """The likeliest first. One that is far-fetched counts only if the usual one is not `in_range`."""
    text, bare = _number_text(value, quantity_type), not unit_in(value, quantity_type)
    fraction = numerals.fraction_in(text)
    # A length such as 3.175 is an inch size in mm.
    if isinstance(value, Written) and (quantity_type is not LENGTH or str(value).endswith("0")):
        for grouped in numerals.split(str(value))[0][1:]:
            yield _Other(grouped, unit, plain(grouped), plain(grouped))
    if quantity_type is LENGTH:
        mixed, meant = numerals.with_lost_space(text), "inch" if bare else unit
        whole = numerals.fraction_in(mixed)
        spelling = f"{whole} {'in' if meant == 'inch' else unit}"
        with_space = [_Other(numerals.split(mixed)[0][0], meant, whole, spelling)] if mixed else []
        yield from with_space if number >= 1 else ()
        if (bare and fraction) or (unit == "mm" and not in_range):
            yield _Other(number, "inch", "inches", f"{plain(number)} in")
        yield from () if in_range else with_space
    if quantity_type is TEMPERATURE and bare and number >= _WARMEST_AIR:
        yield _Other(number, "°F", "Fahrenheit", f"{plain(number)} °F")


def _split(value: object, quantity_type: QuantityType) -> tuple[list[float], str]:
    if isinstance(value, str):
        return _split_text(_number_text(value, quantity_type), quantity_type)
    if isinstance(value, InUnit):
        return _finite(value.number), value.unit
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        return _split_quantity(value, quantity_type)
    return _finite(value), ""


def _readings(subject: str, value: object, quantity_type: QuantityType) -> tuple[list[float], str]:
    readings, unit_text = _split(value, quantity_type)
    unit = quantity_type.unit_for(unit_text) if unit_text else quantity_type.unit
    if not readings or (unit is None and re.match(r"[0-9.,*^+-]", unit_text)):
        example = f"47.5 {quantity_type.unit}" if quantity_type.unit else "0.5"
        fraction = ' or "1 15/16 in"' if quantity_type is LENGTH else ""
        raise InputError(f'{subject} is not a number that can be read: write it like "{example}"{fraction}')
    units = " or ".join(filter(None, [", ".join(quantity_type.examples[:-1]), quantity_type.examples[-1]]))
    if not unit_text and not quantity_type.bare:
        raise InputError(f"{subject} needs a unit: add {units}")
    if unit is None and (meanings := quantity_type.meanings_of(unit_text)):
        raise InputError(f"{subject}: that unit can mean {meanings}. Write the one that you mean")
    if unit is None:
        article = "an" if quantity_type.noun[0] in "aeiou" else "a"
        raise InputError(f"{subject} is not {article} {quantity_type.noun} in a known unit: use {units}")
    return readings, unit


def _finite(value: object) -> list[float]:
    if not isinstance(value, Real) or isinstance(value, bool):
        return []
    try:
        return [float(value)] if math.isfinite(value) else []
    except OverflowError:
        return []


def _number_text(value: object, quantity_type: QuantityType) -> str:
    """Tidy, and without a diameter's sign. Empty for what is no text, or is too long for a value."""
    if not isinstance(value, str) or len(value.strip()) > LONGEST_TEXT:
        return ""
    text = numerals.tidy(value)
    return _DIAMETER_SIGN.sub("", text) if quantity_type is LENGTH else text


def _split_text(text: str, quantity_type: QuantityType) -> tuple[list[float], str]:
    if quantity_type is LENGTH and (match := _FEET_AND_INCHES.fullmatch(text)):
        inches, unit_text = numerals.split(match[2])
        if quantity_type.unit_for(unit_text) == "inch":
            return [12 * int(match[1]) + number for number in inches], unit_text
    if quantity_type is ANGLE and (match := _DEGREES_AND_MINUTES.fullmatch(text)):
        return [int(match[1]) + int(match[2]) / 60], "°"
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
