"""A Michell thrust bearing."""

from lagergeo.calculators.inputs import choice, count, measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.calculators.quantity_types import AREA, NUMBER
from lagergeo.engine.calculating.formula import geometry, proportion
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, PRESSURE, SPEED

_PIVOTS = {"one-way": 0.58, "both-ways": 0.5}
"""From the leading edge, as a share of the pad's length. The book says only: a little behind the middle."""
_PRESSURES = 25, 35


@calculator(
    measure("load", FORCE, "Along the shaft", "9070 kgf"),
    measure("speed", SPEED, "Of the shaft", "460 rpm", least=0),
    measure("area", AREA, "Of all pads; by default what the pressure needs", "322.5 cm2", None),
    measure("pressure", PRESSURE, "The mean one to size for", None, "30 at", instead_of="area"),
    measure("inner", LENGTH, "Inner diameter of the pads; the example's is our own", "150 mm"),
    count("pads", "Their number; by default each is about as long as wide", "", None),
    measure(
        "coverage",
        NUMBER,
        "The share of the ring that they cover; the default is our own",
        None,
        "0.8",
        most=1,
    ),
    choice("rotation", _PIVOTS, "The senses in which the shaft turns"),
    measure("friction", NUMBER, "Coefficient", "0.0015", "0.0015", most=1),
)
def tilting_pad(pad: Pad, given: Given) -> None:
    """Area, layout, pivot and friction power of tilting thrust pads."""
    pad.let(
        {"P": (given.load, "N"), "dᵢ": given.inner, "k": (given.coverage, ""), "p": (given.pressure, "MPa")}
    )
    pad.let({"n": (given.speed, "rpm"), "μ": (given.friction, "")})
    area = given.area or pad.work("area", "mm²", "P/p")
    pad.let({"A": (area, "mm²")})
    pad.limit("mean_pressure", "MPa", "P/A", _PRESSURES[1] * AT)
    pad.within("the mean pressure", given.load / area, *_PRESSURES, "at", AT)
    outer = pad.work("outer_diameter", "mm", "√(dᵢ² + 4·A/(π·k))", source=geometry)
    pad.let({"dₘ": (outer + given.inner) / 2})
    pad.work("pad_width", "mm", "A/(π·k·dₘ)", "b", source=geometry)
    if given.pads:
        pad.let({"z": (pad.state("pads", "", given.pads), "")})
    else:
        pad.work("pads", "", "max(3, round(k·π·dₘ/b))", "z", "each is about as long as wide", proportion)
    pad.work("pad_angle", "°", "360·k/z", source=geometry)
    pad.work("pad_length", "mm", "k·π·dₘ/z", "l", source=geometry)
    why = "from the leading edge; behind the middle if the shaft turns one way only"
    pad.work("pivot", "mm", f"{_PIVOTS[given.rotation]}·l", reason=why, source=proportion)
    pad.work("mean_speed", "m/s", "π·dₘ·n/60000", "v")
    pad.work("friction_power", "W", "μ·P·v")
    pad.work("wedge_length", "mm", "0.75·l", "w", "for a fixed pad in its place")
    pad.work("machined_wedge_depth", "mm", "w/100", reason="at most")
    pad.work("scraped_wedge_depth", "mm", "w/1000")
    pad.remark("Collar bearings in ships take only 3 to 6 at.")
