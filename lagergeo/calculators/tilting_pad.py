"""A Michell thrust bearing."""

from functools import partial

from lagergeo.calculators.inputs import AREAS, FORCES, SIZES, SPEEDS, Input, choice, count, measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.calculators.quantity_types import AREA
from lagergeo.engine.calculating.film.roots import root
from lagergeo.engine.calculating.formula import Source, geometry, mechanics, proportion
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, NUMBER, PRESSURE, SPEED, TEMPERATURE
from lagergeo.engine.standards.oils import oils
from lagergeo.products.components.film.heat import HOTTEST_OIL
from lagergeo.products.components.film.options import read_oil, viscosity_of

_PIVOTS = {"one-way": 0.58, "both-ways": 0.5}
"""From the leading edge, as a share of the pad's length. The book says only: a little behind the middle."""
_PRESSURES = 25, 35
_SLIDER = Source("rule", "the closed form of the plane slider")
_CENTRE = "(2·(3 + K)·(1 + K)·ln(1 + K) − K·(6 + 5·K))/(2·K·((2 + K)·ln(1 + K) − 2·K))"
"""Of the pressure, from the leading edge, as a share of the length."""
_HEAT_CAPACITY = 1900
_FASTEST = 30


@calculator(
    measure("load", FORCE, "Along the shaft", FORCES, "9070 kgf"),
    measure("speed", SPEED, "Of the shaft", (0, SPEEDS[1]), "460 rpm"),
    measure("area", AREA, "Of all pads; by default what the pressure needs", AREAS, "322.5 cm2", None),
    measure("pressure", PRESSURE, "The mean one to size for", (0.1, 20), None, "30 at", instead_of="area"),
    measure("inner", LENGTH, "Inner diameter of the pads; the example's is our own", SIZES, "150 mm"),
    count("pads", "Their number; by default each is about as long as wide", 200, "", None),
    measure(
        "coverage",
        NUMBER,
        "The share of the ring that they cover; the default is our own",
        (0.2, 1),
        None,
        "0.8",
    ),
    choice(
        "rotation",
        _PIVOTS,
        "The senses in which the shaft turns",
        words={"one-way": "one, eine", "both-ways": "both, reversing, beide"},
    ),
    measure("friction", NUMBER, "Coefficient", (0.0001, 0.2), "0.0015", "0.0015"),
    Input("oil", "ISO or SAE grade", "GRADE", "", partial(read_oil, "oil"), None, "VG 68"),
    measure(
        "bath", TEMPERATURE, "Of the oil round the pads, as its cooling holds it", (0, 100), None, "40 °C"
    ),
    leaves_out="whether the bath stays at its temperature, wear at starts under load, and the pads' pivots "
    "and bending",
)
def tilting_pad(pad: Pad, given: Given) -> None:
    """Area, layout, pivot, oil film and friction power of tilting thrust pads."""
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
    _film(pad, given)
    pad.remark("Collar bearings in ships take only 3 to 6 at.")


def _film(pad: Pad, given: Given) -> None:
    """A pad tilts until the centre of its film's pressure lies over the pivot."""
    taper = root(lambda K: mechanics(_CENTRE, {"K": (K, "")}).value - _PIVOTS["one-way"], 0.1, 10, 1e-9)
    words = (
        "the taper, as the inlet's film over the least less 1, that puts the centre of pressure on the pivot"
    )
    pad.let({"K": (pad.result("taper", "", mechanics.found(taper, words)), "")})
    pad.work("load_number", "", "6/K²·(ln(1 + K) − 2·K/(2 + K))", "C", source=_SLIDER)
    pad.work("friction_number", "", "4·ln(1 + K)/K − 6/(2 + K)", "f", source=_SLIDER)
    share, why = "1 − tanh(1.6·b/l)/(1.6·b/l)", "of the endless slider's load; oil leaks at the sides"
    if given.rotation == "both-ways":
        share, why = f"0.7·({share})", f"{why}, and a pad on a middle pivot carries only by its crown"
    pad.work("load_share", "", share, "s", why, proportion)

    pad.let(
        {
            "ρ": (oils()[given.oil].density, "kg/m³"),
            "c": (_HEAT_CAPACITY, "J/(kg·K)"),
            "T₀": (given.bath, "°C"),
        }
    )
    rise = "1000000·(P/A)·f·(2 + K)/(C·s·ρ·c·(1 + K))"
    mean = (
        given.bath + pad.work("temperature_rise", "K", rise, "ΔT", "the oil takes all the heat", _SLIDER) / 2
    )
    pad.let({"η": (pad.result("viscosity", "mPa·s", viscosity_of(given.oil, mean)), "mPa·s")})
    power = pad.work("film_friction_power", "W", "f·A·√(η·v³·(P/A)/(C·s·l))/1000", source=_SLIDER)
    film = _SLIDER("√(C·s·η·v·l·A/P)/1000", pad.symbols)
    least = proportion("0.005 + 0.00004·l", pad.symbols, "Trumpler's for a journal, with the pad's length")
    pad.check("film_thickness", "mm", film, least, at_least=True)
    pad.own_limit("film_temperature", "°C", "T₀ + ΔT/2", HOTTEST_OIL, "the mean one, limited as in a journal")
    pad.own_limit("sliding_speed", "m/s", "v", _FASTEST, "a faster collar churns its bath, and throws it off")
    pad.remark("The bath must be rid of {} to stay at {}.", (power, "W"), (given.bath, "°C"))
