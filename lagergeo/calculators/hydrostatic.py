"""A thrust ring that floats on oil under pressure."""

import math

from lagergeo.calculators.inputs import FORCES, SIZES, SIZES_OR_NONE, SPEEDS, measure
from lagergeo.calculators.model import Given, Pad, calculator, require
from lagergeo.calculators.quantity_types import DENSITY, HEAT_CAPACITY, VISCOSITY
from lagergeo.engine.calculating.film.roots import root
from lagergeo.engine.calculating.formula import mechanics, proportion, textbook
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.quantities.units import FORCE, LENGTH, PRESSURE, SPEED, TEMPERATURE

_WIDEST = 100
"""Outer over inner radius."""
_HIGHEST_SUPPLY = 20
_SUPPLY = "2·P·L/(π·(rₐ² − rᵢ² − 2·r′²·L))"


@calculator(
    measure("load", FORCE, "Along the shaft", FORCES, "5000 kgf"),
    measure("speed", SPEED, "Of the shaft", (0, SPEEDS[1]), "200 rpm"),
    measure(
        "shaft_radius", LENGTH, "Inside it no oil presses; 0 for a footstep", SIZES_OR_NONE, "7.5 cm", "0 mm"
    ),
    measure("inner_radius", LENGTH, "Of the land", SIZES, "8 cm"),
    measure("outer_radius", LENGTH, "Of the land", SIZES, "13.6 cm", None),
    measure(
        "supply",
        PRESSURE,
        "The oil's pressure, to get the outer radius for it",
        (0.01, 100),
        None,
        None,
        instead_of="outer_radius",
    ),
    measure("film", LENGTH, "Thickness", (0.001, 2), "0.01 cm"),
    measure("viscosity", VISCOSITY, "Dynamic", (0.0002, 10), "0.02 kgf s/m2"),
    measure("density", DENSITY, "Of the oil", (600, 1500), None, "0.9 kg/l"),
    measure("heat_capacity", HEAT_CAPACITY, "Of the oil", (1000, 4500), None, "0.4 kcal/(kg K)"),
    measure("inlet", TEMPERATURE, "Of the oil", (-30, 150), None, "20 °C"),
    measure("limit", TEMPERATURE, "Allowed at the outlet", (1, 150), None, "70 °C"),
    leaves_out="tilting and the stiffness of the film, the throttle, and a failure of the pump",
)
def hydrostatic(pad: Pad, given: Given) -> None:
    """Supply pressure, flow, torque and heating of a hydrostatic ring, or its radius."""
    shaft, inner = given.shaft_radius, given.inner_radius
    pad.let({"P": (given.load, "N"), "r′": shaft, "rᵢ": inner})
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
    pad.let({"rₐ": outer, "h": given.film, "η": (given.viscosity, "Pa·s"), "n": (given.speed, "rpm")})
    pad.let(
        {"ρ": (given.density, "kg/m³"), "c": (given.heat_capacity, "J/(kg·K)"), "T₀": (given.inlet, "°C")}
    )
    pad.work("log_ratio", "", "ln(rₐ/rᵢ)", "L")
    pad.work("supply_pressure", "MPa", _SUPPLY, "pᵢ")
    pad.work("flow", "l/s", "π·pᵢ·h³/(6·η·L)", "q")
    pad.work("recess_load", "N", "π·(rᵢ² − r′²)·pᵢ", "P₂")
    pad.work("mean_pressure", "MPa", "(P − P₂)/(π·(rₐ² − rᵢ²))")
    pad.work("mean_speed", "m/s", "π·n·(rₐ + rᵢ)/60000")
    pad.work("shear_force", "N", "2·π·(η/1000000)·(π·n/30)·(rₐ³ − rᵢ³)/(3·h)", "S")
    pad.work("friction_coefficient", "", "S/P")
    pad.work("torque", "N·mm", "π·(η/1000000)·(π·n/30)·(rₐ⁴ − rᵢ⁴)/(2·h)", "M")
    pad.work("friction_power", "W", "(M/1000)·(π·n/30)", "F", source=mechanics)
    pad.work("pumping_power", "W", "1000·pᵢ·q", source=mechanics)
    pad.work("temperature_rise", "K", "1000·F/(q·ρ·c)", "ΔT", source=mechanics)
    pad.limit("outlet_temperature", "°C", "T₀ + ΔT", given.limit)
    least = proportion("0.005 + 0.00008·rₐ", pad.symbols, "Trumpler's for a journal of this diameter")
    pad.check("film_thickness", "mm", proportion("h", pad.symbols), least, at_least=True)
    pad.own_limit("pump_pressure", "MPa", "pᵢ", _HIGHEST_SUPPLY, "what a common pump and its pipes bear")
    flung = "100·0.15·ρ·(π·n/30)²·(rₐ² − rᵢ²)/1000000000000/pᵢ"
    pad.own_limit("centrifugal_share", "%", flung, 10, "of the supply pressure; the formulas leave it out")
    reynolds = "ρ·max(π·n·rₐ·h/30000000, q/(2·π·rᵢ))/η"
    pad.own_limit(
        "reynolds_number", "", reynolds, 500, "round the ring or outwards; the formulas need laminar flow"
    )
    pad.remark("All friction heat goes into the oil. The pump's work is not counted in the rise.")


def _radius_for(pad: Pad, given: Given) -> float:
    inner = given.inner_radius

    def pressure(ratio: float) -> float:
        return textbook(_SUPPLY, {**pad.symbols, "rₐ": inner * ratio, "L": math.log(ratio)}).value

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
    words = "the radius at which the supply pressure is pᵢ"
    return pad.result("outer_radius", "mm", textbook.found(outer, words, {"pᵢ": (given.supply, "MPa")}))
