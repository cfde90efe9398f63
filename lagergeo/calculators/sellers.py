"""The Sellers bearing: long cast-iron shells that align themselves on spherical seats."""

from lagergeo.calculators.inputs import SPEEDS, measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.engine.calculating.formula import textbook
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, PRESSURE, SPEED

_PRESSURES = 6, 10
_LARGEST_WITH_TWO_SEATS = 65
_UNCOOLED = 15 * AT
"""The p·v up to which period practice needed no cooling."""


@calculator(
    measure("shaft", LENGTH, "Diameter", (10, 300), "60 mm"),
    measure("load", FORCE, "Load to check", (1, 1e6), "1000 kgf", None),
    measure("pressure", PRESSURE, "Allowed on length × bore", (0.05, 3), None, "10 at"),
    measure(
        "speed", SPEED, "Of the shaft; with a load it adds the check against heating", SPEEDS, None, None
    ),
    leaves_out="the oil film, which lagergeo calc journal judges; a side pull on the ball seats, and the "
    "housing",
)
def sellers(pad: Pad, given: Given) -> None:
    """Length, capacity and seats of a self-aligning bearing."""
    d = given.shaft
    pad.within("shaft", d, 25, 130, "mm")
    pad.within("pressure", given.pressure, *_PRESSURES, "at", AT)
    pad.let({"d": d})
    pad.work("length", "mm", "4·d", "l")
    for name, p in (("cautious_capacity", _PRESSURES[0] * AT), ("capacity", given.pressure)):
        pad.let({"p": (p, "MPa")})
        pad.work(name, "N", "p·l·d")
    words = f"two up to d = {_LARGEST_WITH_TWO_SEATS}, else four"
    pad.result("seats", "", textbook.found(2 if d <= _LARGEST_WITH_TWO_SEATS else 4, words, {"d": d}))
    if given.load:
        pad.let({"P": (given.load, "N")})
        pad.limit("bearing_pressure", "MPa", "P/(l·d)", given.pressure)
    else:
        pad.left_out.append("the pressure, without --load")
    if given.load and given.speed:
        pad.let({"n": (given.speed, "rpm")})
        pad.limit("pv", "MPa·m/s", "P/(l·d)·π·d·n/60000", _UNCOOLED)
    else:
        pad.left_out.append("heating, without --load and --speed")
