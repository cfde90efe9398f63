"""A thrust ring that floats on oil under pressure."""

import math

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.kinds import DENSITY, HEAT_CAPACITY, VISCOSITY
from lagergeo.calculators.model import Given, Pad, calculator, require
from lagergeo.engine.calculating.film.roots import root
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.quantities.units import FORCE, LENGTH, PRESSURE, SPEED, TEMPERATURE

_WIDEST = 100
"""Outer over inner radius."""


@calculator(
    measure("load", FORCE, "Along the shaft", "5000 kgf"),
    measure("speed", SPEED, "Of the shaft", "200 rpm", least=0),
    measure("shaft_radius", LENGTH, "Inside it no oil presses; 0 for a footstep", "7.5 cm", "0 mm", least=0),
    measure("inner_radius", LENGTH, "Of the land", "8 cm"),
    measure("outer_radius", LENGTH, "Of the land", "13.6 cm", None),
    measure(
        "supply",
        PRESSURE,
        "The oil's pressure, to get the outer radius for it",
        None,
        None,
        instead_of="outer_radius",
    ),
    measure("film", LENGTH, "Thickness", "0.01 cm", most=10),
    measure("viscosity", VISCOSITY, "Dynamic", "0.02 kgf s/m2"),
    measure("density", DENSITY, "Of the oil", None, "0.9 kg/l"),
    measure("heat_capacity", HEAT_CAPACITY, "Of the oil", None, "0.4 kcal/(kg K)"),
    measure("inlet", TEMPERATURE, "Of the oil", None, "20 °C", least=-30, most=150),
    measure("limit", TEMPERATURE, "Allowed at the outlet", None, "70 °C", least=1, most=200),
)
def hydrostatic(pad: Pad, given: Given) -> None:
    """Supply pressure, flow, torque and heating of a hydrostatic ring, or its radius."""
    load, shaft, inner, h = given.load, given.shaft_radius, given.inner_radius, given.film
    require(
        shaft <= inner,
        f"shaft_radius {plain(shaft)} mm lies beyond the land: make it at most {plain(inner)} mm",
    )
    require(
        bool(given.supply or given.outer_radius), "give --outer-radius, or --supply to have it worked out"
    )
    outer = given.outer_radius or _radius_for(pad, given)
    require(
        outer > inner * 1.000001,
        f"inner_radius {plain(inner)} mm is not inside the outer one: make it under {plain(outer)} mm",
    )
    radii = {"rₐ": outer, "rᵢ": inner}
    P, eta, n = (load, "N"), (given.viscosity, "Pa·s"), (given.speed, "rpm")
    L = pad.result("log_ratio", math.log(outer / inner), "", "L = ln(rₐ/rᵢ)", radii)
    p = load / _effective_area(shaft, inner, outer)
    pad.result(
        "supply_pressure",
        p,
        "MPa",
        "2·P·L/(π·(rₐ² − rᵢ² − 2·r′²·L))",
        {"P": P, "L": (L, ""), **radii, "r′": shaft},
    )
    viscosity, omega = given.viscosity * 1e-6, math.pi * given.speed / 30
    flow = math.pi * p * h**3 / (6 * viscosity * L) / 1e6
    pad.result("flow", flow, "l/s", "π·pᵢ·h³/(6·η·L)", {"pᵢ": (p, "MPa"), "h": h, "η": eta, "L": (L, "")})
    recess = pad.result(
        "recess_load",
        math.pi * (inner**2 - shaft**2) * p,
        "N",
        "π·(rᵢ² − r′²)·pᵢ",
        {"rᵢ": inner, "r′": shaft, "pᵢ": (p, "MPa")},
    )
    mean = (load - recess) / (math.pi * (outer**2 - inner**2))
    pad.result(
        "mean_pressure", mean, "MPa", "(P − P₂)/(π·(rₐ² − rᵢ²))", {"P": P, "P₂": (recess, "N"), **radii}
    )
    pad.result("mean_speed", omega * (outer + inner) / 2000, "m/s", "ω·(rₐ + rᵢ)/2", {"n": n, **radii})

    drag, put_in = math.pi * viscosity * omega / h, {"η": eta, "n": n, **radii, "h": h}
    shear = pad.result(
        "shear_force", 2 / 3 * drag * (outer**3 - inner**3), "N", "2π·η·ω·(rₐ³ − rᵢ³)/(3·h)", put_in
    )
    pad.result("friction_coefficient", shear / load, "", "S/P", {"S": (shear, "N"), "P": P})
    torque = pad.result("torque", drag / 2 * (outer**4 - inner**4), "N·mm", "π·η·ω·(rₐ⁴ − rᵢ⁴)/(2·h)", put_in)
    power = pad.result("friction_power", torque * omega / 1000, "W", "M·ω", {"M": (torque, "N·mm"), "n": n})
    pad.result("pumping_power", 1000 * p * flow, "W", "pᵢ·q", {"pᵢ": (p, "MPa"), "q": (flow, "l/s")})
    put_in = {
        "F": (power, "W"),
        "q": (flow, "l/s"),
        "ρ": (given.density, "kg/m³"),
        "c": (given.heat_capacity, "J/(kg·K)"),
    }
    rise = pad.result(
        "temperature_rise",
        1000 * power / (flow * given.density * given.heat_capacity),
        "K",
        "F/(q·ρ·c)",
        put_in,
    )
    pad.check(
        "outlet_temperature",
        given.inlet + rise,
        given.limit,
        "°C",
        "T₀ + ΔT",
        {"T₀": (given.inlet, "°C"), "ΔT": (rise, "K")},
    )
    pad.remark("All friction heat goes into the oil. The pump's work is not counted in the rise.")


def _effective_area(shaft: float, inner: float, outer: float) -> float:
    return math.pi * ((outer**2 - inner**2) / (2 * math.log(outer / inner)) - shaft**2)


def _radius_for(pad: Pad, given: Given) -> float:
    shaft, inner = given.shaft_radius, given.inner_radius

    def pressure(ratio: float) -> float:
        return float(given.load / _effective_area(shaft, inner, inner * ratio))

    low, high = pressure(_WIDEST), pressure(1.001)
    require(
        low < given.supply < high,
        f"supply {shown(given.supply, 'MPa')} is out of range: {shown(low, 'MPa')} to {shown(high, 'MPa')}",
    )
    outer = inner * math.exp(
        root(
            lambda L: math.log(pressure(math.exp(L)) / given.supply),
            math.log(1.001),
            math.log(_WIDEST),
            1e-10,
        )
    )
    return pad.result(
        "outer_radius", outer, "mm", "rₐ at which the supply pressure is pᵢ", {"pᵢ": (given.supply, "MPa")}
    )
