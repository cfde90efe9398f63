"""The Sellers bearing: long cast-iron shells that align themselves on spherical seats."""

from lagergeo.calculators.inputs import SPEEDS, measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, PRESSURE, SPEED
from lagergeo.products.components.swivel import rules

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
    pad.within("shaft", d, *rules.SHAFT_RANGE, "mm")
    pad.within("pressure", given.pressure, *rules.PRESSURES, "at", AT)
    length = pad.result("length", "mm", rules.shell_length(d))
    for name, p in (("cautious_capacity", rules.PRESSURES[0] * AT), ("capacity", given.pressure)):
        pad.result(name, "N", rules.capacity(p, length, d))
    pad.result("seats", "", rules.seats(d))
    if given.load:
        pad.check("bearing_pressure", "MPa", rules.pressure(given.load, length, d), given.pressure)
    else:
        pad.left_out.append("the pressure, without --load")
    if given.load and given.speed:
        pad.let({"P": (given.load, "N"), "l": length, "d": d, "n": (given.speed, "rpm")})
        pad.limit("pv", "MPa·m/s", "P/(l·d)·π·d·n/60000", _UNCOOLED)
    else:
        pad.left_out.append("heating, without --load and --speed")
