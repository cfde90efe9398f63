"""Numbers as text, in the system of units that the user chose."""

import math
from dataclasses import dataclass
from fractions import Fraction

from lagergeo.engine.quantities.units import INCH, convert

# Unit inside lagergeo: (registry source, registry target, label).
_SYSTEMS: dict[str, dict[str, tuple[str, str, str]]] = {
    "si": {},
    "technical": {
        "N": ("N", "kgf", "kgf"),
        "MPa": ("MPa", "at", "kgf/cm²"),
        "mm³": ("mm ** 3", "cm ** 3", "cm³"),
        "mm²": ("mm ** 2", "cm ** 2", "cm²"),
        "mm⁴": ("mm ** 4", "cm ** 4", "cm⁴"),
        "N·mm": ("N * mm", "kgf * cm", "kgf·cm"),
        "N·m": ("N", "kgf", "kgf·m"),
        "MPa·m/s": ("MPa", "at", "kgf/cm²·m/s"),
        "kW": ("kW", "PS", "PS"),
        "Pa·s": ("Pa", "kgf / m ** 2", "kgf·s/m²"),
    },
    "inch": {
        "mm": ("mm", "inch", "in"),
        "N": ("N", "lbf", "lbf"),
        "MPa": ("MPa", "psi", "psi"),
        "mm³": ("mm ** 3", "inch ** 3", "in³"),
        "mm²": ("mm ** 2", "inch ** 2", "in²"),
        "m/s": ("m", "foot", "ft/s"),
        "m²": ("m ** 2", "inch ** 2", "in²"),
        "mm⁴": ("mm ** 4", "inch ** 4", "in⁴"),
        "N·mm": ("N * mm", "lbf * inch", "lbf·in"),
        "N·m": ("N * m", "lbf * foot", "lbf·ft"),
        "MPa·m/s": ("MPa * m", "psi * foot", "psi·ft/s"),
        "°C": ("°C", "°F", "°F"),
        "kW": ("kW", "hp", "hp"),
    },
}
UNIT_SYSTEMS = tuple(_SYSTEMS)


def plain(value: float, decimals: int = 4) -> str:
    """A number without trailing zeros or exponent.

    >>> plain(49.2125), plain(50.0)
    ('49.2125', '50')
    """
    text = f"{round(value, decimals) + 0.0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


class AtMost(float):
    """A number that is shown rounded down, so that it still holds when it is typed back in."""


def shown(value: float, unit: str, system: str = "si") -> str:
    """A value with its unit: lengths in full, a film to three digits, all else to four.

    >>> shown(13729.31, "N", "technical"), shown(AtMost(8412.7), "N")
    ('1400 kgf', '8412 N')
    """
    return f"{figure(value, unit, system)} {converted(0, unit, system)[1]}".strip()


def inch_fraction(length: float) -> str:
    """Empty unless it is a whole number of 64ths.

    >>> inch_fraction(61.9125), inch_fraction(50.8), inch_fraction(19.05), inch_fraction(50)
    ('2 7/16"', '2"', '3/4"', '')
    """
    count = round(64 * length / INCH)
    whole, rest = divmod(Fraction(count, 64), 1)
    exact = count and abs(count * INCH / 64 - length) < 1e-3
    return " ".join(str(each) for each in (whole, rest) if each) + '"' if exact else ""


def put_in(value: float, unit: str, system: str) -> str:
    """A number as a formula takes it, and in the user's units in brackets.

    >>> put_in(50.8, "mm", "inch")
    '50.8 mm [2 in]'
    """
    own, other = shown(value, unit), shown(value, unit, system)
    return own if other == own else f"{own} [{other}]"


def figure(value: float, unit: str, system: str) -> str:
    """The number of `shown`."""
    number = converted(value, unit, system)[0]
    if not number or (unit == "mm" and abs(number) >= 0.1):
        return plain(number)
    decimals = max(0, (2 if unit == "mm" else 3) - math.floor(math.log10(abs(number))))
    if isinstance(value, AtMost):
        number = rounded_down(number * 10**decimals) / 10**decimals
    return plain(number, decimals)


def rounded_down(number: float) -> int:
    """A number that misses a whole one only by the noise of arithmetic counts as that."""
    return math.floor(number + 1e-6)


def converted(value: float, unit: str, system: str) -> tuple[float, str]:
    source, target, label = _SYSTEMS[system].get(unit, (unit, unit, unit))
    return convert(value, source, target), label


def quoted(value: object) -> str:
    """What the user gave, short and free of control characters, for a message."""
    text = "".join(char if char.isprintable() else " " for char in str(value)[:200])
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


@dataclass(frozen=True)
class Phrase:
    """English wording with `{}` for each value, kept apart so that a sheet can translate it.

    >>> str(Phrase("pin Ø{} × {}", 8.0, 10.5))
    'pin Ø8 × 10.5'
    """

    wording: str
    values: "tuple[Value, ...]"

    def __init__(self, wording: str, *values: "Value") -> None:
        vars(self).update(wording=wording, values=values)

    def __str__(self) -> str:
        return self.text()

    def text(self, system: str = "si") -> str:
        def word(value: Value) -> str:
            if isinstance(value, Phrase):
                return value.text(system)
            if isinstance(value, tuple):
                return shown(*value, system)
            return value if isinstance(value, str) else plain(value)

        return self.wording.format(*map(word, self.values))


Value = float | str | tuple[float, str] | Phrase
"""A pair is a number with its unit, and follows the user's system of units."""
