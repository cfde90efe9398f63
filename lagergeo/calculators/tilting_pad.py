"""A Michell thrust bearing."""

import math

from lagergeo.calculators.inputs import choice, count, measure
from lagergeo.calculators.kinds import AREA, NUMBER
from lagergeo.calculators.model import Given, Pad, calculator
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
    P, inner, share = (given.load, "N"), given.inner, given.coverage
    area = given.area or pad.result(
        "area", given.load / given.pressure, "mm²", "P/p", {"P": P, "p": (given.pressure, "MPa")}
    )
    pad.check(
        "mean_pressure", given.load / area, _PRESSURES[1] * AT, "MPa", "P/A", {"P": P, "A": (area, "mm²")}
    )
    pad.within("the mean pressure", given.load / area, *_PRESSURES, "at", AT)
    outer = math.sqrt(inner**2 + 4 * area / (math.pi * share))
    pad.result(
        "outer_diameter",
        outer,
        "mm",
        "√(dᵢ² + 4·A/(π·k))",
        {"dᵢ": inner, "A": (area, "mm²"), "k": (share, "")},
    )
    mean = (outer + inner) / 2
    width = pad.result(
        "pad_width",
        2 * area / (math.pi * share * (outer + inner)),
        "mm",
        "(dₐ − dᵢ)/2",
        {"dₐ": outer, "dᵢ": inner},
    )
    z = given.pads or max(3, round(share * math.pi * mean / width))
    pad.result(
        "pads",
        z,
        "",
        "" if given.pads else "as long as wide, and at least 3",
        {},
        "given" if given.pads else "proportion",
    )
    put_in = {"k": (share, ""), "z": (z, "")}
    pad.result("pad_angle", 360 * share / z, "°", "360°·k/z", put_in)
    length = pad.result("pad_length", share * math.pi * mean / z, "mm", "k·π·dₘ/z", {**put_in, "dₘ": mean})
    pivot = _PIVOTS[given.rotation]
    pad.result(
        "pivot", pivot * length, "mm", f"{pivot}·l, from the leading edge", {"l": length}, "proportion"
    )
    v = pad.result(
        "mean_speed",
        math.pi * mean * given.speed / 60_000,
        "m/s",
        "π·dₘ·n",
        {"dₘ": mean, "n": (given.speed, "rpm")},
    )
    pad.result(
        "friction_power",
        given.friction * given.load * v,
        "W",
        "μ·P·v",
        {"μ": (given.friction, ""), "P": P, "v": (v, "m/s")},
    )
    wedge = pad.result(
        "wedge_length", 0.75 * length, "mm", "0.75·l, for a fixed pad in its place", {"l": length}
    )
    pad.result("machined_wedge_depth", wedge / 100, "mm", "w/100 at most", {"w": wedge})
    pad.result("scraped_wedge_depth", wedge / 1000, "mm", "w/1000", {"w": wedge})
    pad.remark("Collar bearings in ships take only 3 to 6 at.")
