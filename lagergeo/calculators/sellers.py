"""The Sellers bearing: long cast-iron shells that align themselves on spherical seats."""

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, PRESSURE

_PRESSURES = 6, 10
_LARGEST_WITH_TWO_SEATS = 65


@calculator(
    measure("shaft", LENGTH, "Diameter", "60 mm"),
    measure("load", FORCE, "Load to check", "1000 kgf", None),
    measure("pressure", PRESSURE, "Allowed on length × bore", None, "10 at"),
)
def sellers(pad: Pad, given: Given) -> None:
    """Length, capacity and seats of a self-aligning bearing."""
    d = given.shaft
    pad.within("shaft", d, 25, 130, "mm")
    pad.within("pressure", given.pressure, *_PRESSURES, "at", AT)
    length = pad.result("length", 4 * d, "mm", "4·d", {"d": d})
    for name, p in (("cautious_capacity", _PRESSURES[0] * AT), ("capacity", given.pressure)):
        pad.result(name, p * length * d, "N", "p·l·d", {"p": (p, "MPa"), "l": length, "d": d})
    pad.result("seats", 2 if d <= _LARGEST_WITH_TWO_SEATS else 4, "", "2 up to d = 65, else 4", {"d": d})
    if given.load:
        put_in = {"P": (given.load, "N"), "l": length, "d": d}
        pad.check("bearing_pressure", given.load / (length * d), given.pressure, "MPa", "P/(l·d)", put_in)
