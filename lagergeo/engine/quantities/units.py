"""Our own pint registry, and the ways in which people spell its units."""

import math
import unicodedata
from dataclasses import dataclass, field
from functools import cache
from typing import Any

INCH = 25.4
KGF = 9.80665
"""One kilogram-force in N."""
AT = KGF / 100
"""One kgf/cm² in MPa."""

# pint's default registry takes longer to load than a whole calculation may take. It also
# counts 1/min as radians a minute; here a turn is a dimension of its own.
_DEFINITIONS = (
    "mm = [length]",
    "N = [force]",
    "rpm = [turning]",
    "um = mm / 1000",
    "cm = 10 mm",
    "dm = 100 mm",
    "m = 1000 mm",
    f"inch = {INCH} mm",
    "thou = inch / 1000",
    "foot = 12 inch",
    "daN = 10 N",
    "kN = 1000 N",
    "MN = 1000 kN",
    f"kgf = {KGF} N",
    "tf = 1000 kgf",
    "lbf = 0.45359237 kgf",
    "kip = 1000 lbf",
    "MPa = N / mm ** 2",
    "kPa = MPa / 1000",
    "Pa = kPa / 1000",
    "bar = MPa / 10",
    "at = kgf / cm ** 2",
    "psi = lbf / inch ** 2",
    "s = [time]",
    "kg = [mass]",
    "K = [temperature]",
    "lb = 0.45359237 kg",
    "J = N * m",
    "kcal = 4186.8 J",
    "W = J / s",
    "kW = 1000 W",
    "hp = 550 foot * lbf / s",
    "PS = 75 m * kgf / s",
    "rps = 60 rpm",
    f"radps = {30 / math.pi!r} rpm",
)


@dataclass(frozen=True)
class QuantityType:
    """A kind of quantity: its unit inside lagergeo and the units that are read."""

    noun: str
    unit: str
    bare: bool
    """Whether a number without a unit is taken to be in `unit`."""
    examples: tuple[str, ...]
    spellings: dict[str, str]
    """Registry unit: its spellings, separated by spaces, in the form that `unit_for` reduces text to."""
    ambiguous: dict[str, str] = field(default_factory=dict)
    """What a word can mean, each with the way to write it: the spellings of that word."""

    def unit_for(self, text: str) -> str | None:
        """The registry's unit for typed text, if it is one of this kind."""
        return _look_up(text, self.spellings)

    def meanings_of(self, text: str) -> str | None:
        """In words, if the text names more than one unit."""
        return _look_up(text, self.ambiguous)


def _look_up(text: str, spellings: dict[str, str]) -> str | None:
    key = unicodedata.normalize("NFKC", text).casefold().replace("−", "-")
    for word in (" per ", " pro ", " je ", " to the "):
        key = key.replace(word, "/")
    for noise in (" ", "**", "^", ".", "·", "*", "(", ")"):
        key = key.replace(noise, "")
    return next((unit for unit, names in spellings.items() if key in names.split()), None)


LENGTH = QuantityType(
    "length",
    "mm",
    True,
    ("mm", "in"),
    {
        "mm": "mm m/m millimeter millimeters millimetre millimetres",
        "um": "μm um μ my micron microns micrometer micrometre micrometres mikrometer",
        "mm / 100": "hundertstel",
        "mm / 10": "zehntel",
        "thou": "thou thous",
        "cm": "cm centimeter centimeters centimetre centimetres zentimeter",
        "dm": "dm",
        "m": "m meter meters metre metres",
        "inch": "in ins inch inches zoll \" '' ′′ ” “ ’’",
        "foot": "ft foot feet ' ′ ’",
    },
    {'a thousandth of an inch ("thou") or a millimetre ("mm")': "mil mils"},
)
FORCE = QuantityType(
    "force",
    "N",
    False,
    ("N", "kN", "kgf", "lbf"),
    {
        "N": "n newton newtons",
        "daN": "dan",
        "kN": "kn kilonewton kilonewtons",
        "MN": "mn meganewton",
        "kgf": "kg kgs kgf kp kilo kilopond kilogram kilograms kilogramm",
        "tf": "t to tf mp megapond tonne tonnes tonnen metricton metrictons",
        "lbf": "lb lbs lbf # pound pounds poundforce pound-force",
        "kip": "kip kips",
        "2240 lbf": "longton longtons imperialton imperialtons ukton uktons",
        "2000 lbf": "shortton shorttons uston ustons",
    },
    {
        '1000 kg ("t"), 2240 lb ("long ton") or 2000 lb ("short ton")': "ton tons tonf",
        '112 lb in Britain or 100 lb in America ("lb")': "cwt hundredweight",
        '50 kg in Germany or 100 kg in Austria and Switzerland ("kg")': "zentner ztr",
        '500 g ("kg") or an English pound ("lb")': "pfund pfd",
    },
)
PRESSURE = QuantityType(
    "pressure",
    "MPa",
    False,
    ("MPa", "kgf/cm²", "psi"),
    {
        "MPa": "mpa n/mm2 n/qmm mn/m2 megapascal",
        "kPa": "kpa kn/m2",
        "Pa": "pa n/m2 pascal",
        "bar": "bar dan/cm2",
        "N / cm ** 2": "n/cm2 n/qcm",
        "1.01325 bar": "atm",
        "at": "at atü kg/cm2 kgf/cm2 kp/cm2 kg/qcm kgf/qcm kp/qcm",
        "kgf / mm ** 2": "kg/mm2 kgf/mm2 kp/mm2 kg/qmm kgf/qmm kp/qmm",
        "psi": "psi lb/in2 lbs/in2 lbf/in2 lb/sqin lbs/sqin lbf/sqin lb/squareinch pounds/squareinch",
        "1000 psi": "ksi",
    },
    {'2240 psi or 2000 psi ("psi")': "tsi ton/in2 tons/in2 ton/sqin tons/sqin"},
)
SPEED = QuantityType(
    "speed",
    "rpm",
    True,
    ("rpm", "rad/s"),
    {
        "rpm": "rpm upm u/min umdr/min umdrehungen/min r/min rev/min revs/min 1/min /min min-1 "
        "1/minute /minute rev/minute revs/minute revolutions/minute revs turns/minute u/m uml/min t/min "
        "u/minute umdrehungen umdrehungen/minute touren touren/min touren/minute",
        "rps": "rps u/s r/s rev/s revs/s 1/s /s s-1 hz 1/second hertz",
        "radps": "rad/s rad/sec rads-1",
    },
)
TEMPERATURE = QuantityType(
    "temperature",
    "°C",
    True,
    ("°C", "°F"),
    {
        "°C": "°c c oc ° degc celsius grad gradc gradcelsius °celsius degree_celsius degreesc",
        "°F": "°f f of degf fahrenheit degree_fahrenheit degreesf",
        "K": "k kelvin",
    },
)
MASS = QuantityType(
    "mass",
    "kg",
    False,
    ("kg", "lb"),
    {
        "kg": "kg kgs kilo kilogram kilograms kilogramm",
        "1000 kg": "t tonne tonnes tonnen",
        "lb": "lb lbs pound pounds",
    },
)
NUMBER = QuantityType("number", "", True, ("no unit",), {})
POWER = QuantityType(
    "power",
    "kW",
    False,
    ("kW", "hp", "PS"),
    {
        "kW": "kw kilowatt kilowatts",
        "W": "w watt watts",
        "hp": "hp bhp horsepower horse-power",
        "PS": "ps cv pferdestärke pferdestärken",
    },
)
ANGLE = QuantityType("angle", "°", True, ("°", "deg"), {"°": "° o deg degree degrees grad"})
PERCENT = QuantityType(
    "share",
    "%",
    True,
    ("%", "in/ft", "mm/m"),
    {
        "%": "% percent prozent vh",
        "in/ft": 'in/ft in/foot inch/ft inch/foot inches/foot "/ft "/foot "/\' ′′/ft ′′/′ /ft /foot',
        "mm/m": "mm/m ‰ promille",
    },
)
_DEGREES = {"°C": (1.0, 0.0), "°F": (1.8, 32.0), "K": (1.0, 273.15)}
"""Scale and zero of a temperature, from °C."""
_EVERYDAY = {
    ("inch", "mm"): INCH,
    ("m", "mm"): 1000.0,
    ("kN", "N"): 1000.0,
    ("kgf", "N"): KGF,
    ("tf", "N"): 1000 * KGF,
    ("at", "MPa"): AT,
    ("in/ft", "%"): 100 / 12,
    ("mm/m", "%"): 0.1,
    ("in/ft", "mm/m"): 1000 / 12,
    ("°/ft", "°/m"): 1000 / (12 * INCH),
}
"""These spare most jobs the import of pint, which takes longer than all their calculation."""


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry


def convert(value: float, source: str, target: str) -> float:
    """Convert between two units of our registry.

    >>> convert(2, "inch", "mm")
    50.8
    """
    if source == target:
        return value
    if source in _DEGREES:
        (scale, zero), (new_scale, new_zero) = _DEGREES[source], _DEGREES[target]
        return (value - zero) / scale * new_scale + new_zero
    return value * (_EVERYDAY.get((source, target)) or _factor(source, target))


@cache
def _factor(source: str, target: str) -> float:
    return float(_registry().parse_expression(source).to(target).magnitude)
