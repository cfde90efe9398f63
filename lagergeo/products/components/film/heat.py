"""The heat that a bearing gives off, by Lasche's measurements."""

import math

from lagergeo.engine.calculating.film.cooling import Cooling
from lagergeo.engine.calculating.formula import Formula, Inputs, Source

LASCHE = Source("rule", "Lasche's measurements of ring-oiled bearings")
_STILL_AIR = 35, 0.44
"""At a rise of ΔT, each m² of the bore gives off (35 + 0.44·ΔT)·ΔT watts."""
AIR = {"still": 1.0, "shaft-stirred": 15.3 / 11.4, "moving": 33.5 / 11.4}
"""So many times that. These are the ratios of the textbook's coefficients of heat transfer."""
AIR_WORDS = {
    "still": "calm, ruhend, ruhig",
    "shaft-stirred": "stirred, leicht bewegt",
    "moving": "draught, fan, bewegt, Zugluft",
}
AMBIENT = 20.0
HOTTEST_OIL = 70.0
"""In °C, as on the period's test rigs."""


def cooling(diameter: float, length: float, air: float, ambient: float) -> Cooling:
    area = air * math.pi * diameter * length / 1e6
    return Cooling(ambient, *(each * area for each in _STILL_AIR))


def temperature(power: float, diameter: float, length: float, air: float, ambient: float) -> Formula:
    """At which a journal gives off this power.

    >>> round(temperature(46.3, 50, 140, 1, 20).value)
    60
    """
    inputs: Inputs = {"F": (power, "W"), "d": diameter, "l": length, "k": (air, ""), "T₀": (ambient, "°C")}
    text = "T₀ + (√({0}² + 4·{1}·F/(k·π·d·l/1000000)) − {0})/(2·{1})".format(*_STILL_AIR)
    return LASCHE(text, inputs, "k is 1 in still air")
