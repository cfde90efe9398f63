"""The main journal of an overhung crank."""

import math

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.kinds import NUMBER
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.engine.calculating.worksheet import round_up
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.quantities.units import FORCE, LENGTH, PRESSURE

_THICKEST = 3000


@calculator(
    measure("piston", LENGTH, "Diameter of the piston", "45 cm", None),
    measure("rod", LENGTH, "Diameter of the piston rod", "10 cm", "0 mm", least=0),
    measure("steam_pressure", PRESSURE, "Difference across the piston", "7.8 at", None),
    measure("crank_ratio", NUMBER, "Crank radius over connecting rod", "1/5", "1/5", most=0.9),
    measure("dead_centre_force", FORCE, "Steam force at the dead centre", "17400 kgf", None),
    measure("inertia_force", FORCE, "Of the moving parts at the dead centre", "1330 kgf", "0 N", least=0),
    measure("load", FORCE, "On the journal; by default the greatest piston force", "20630 kgf", None),
    measure(
        "crank_force",
        FORCE,
        "On the crank pin, which bends the journal; by default the load",
        "20600 kgf",
        None,
    ),
    measure("pressure", PRESSURE, "Allowed on length × diameter", "23 at"),
    measure("pin_length", LENGTH, "Of the crank pin", "18 cm"),
    measure("web_ratio", NUMBER, "Width of the crank's hub over the journal's diameter", "0.65", "0.65"),
    measure("limit", PRESSURE, "Allowed bending stress; the default is our own", None, "600 at"),
    measure(
        "step", LENGTH, "Between the candidates, and to which the length is rounded", None, "10 mm", least=1
    ),
    measure("diameter", LENGTH, "Your own choice; by default the smallest candidate that passes", None, None),
)
def crank_journal(pad: Pad, given: Given) -> None:
    """Piston forces, and a crankshaft journal from pressure and bending."""
    forces = _piston_forces(pad, given)
    require(bool(given.load or forces), "give --load, or --piston and --steam-pressure")
    load = given.load or max(forces)
    force, step = given.crank_force or load, given.step
    pad.within("web_ratio", given.web_ratio, 0.6, 0.7, "")
    area = pad.result(
        "projected_area",
        load / given.pressure,
        "mm²",
        "P/p",
        {"P": (load, "N"), "p": (given.pressure, "MPa")},
    )

    def lever(d: float, length: float) -> float:
        return float((given.pin_length + length) / 2 + given.web_ratio * d)

    def stress(d: float, length: float) -> float:
        return float(32 * force * lever(d, length) / (math.pi * d**3))

    sizes = (step * index for index in range(1, int(_THICKEST / step) + 1))
    d = given.diameter or next((d for d in sizes if stress(d, round_up(area / d, step)) <= given.limit), 0)
    require(
        d > 0,
        f"no journal up to {_THICKEST} mm keeps the limit of {shown(given.limit, 'MPa')}: raise --limit",
    )
    pad.tables["candidates"] = [
        {
            "diameter": (each, "mm"),
            "length": (round(area / each, 1), "mm"),
            "lever": (round(lever(each, area / each), 1), "mm"),
            "bending": (stress(each, area / each), "MPa"),
            "choice": "chosen" if each == d else "",
        }
        for each in (d - step, d, d + step)
        if each > 0
    ]
    pad.result(
        "diameter",
        d,
        "mm",
        "" if given.diameter else "the smallest that passes",
        {},
        "given" if given.diameter else "rule",
    )
    length = pad.result(
        "length", max(step, round_up(area / d, step)), "mm", "A/d₁, rounded up", {"A": (area, "mm²"), "d₁": d}
    )
    put_in = {"l": given.pin_length, "l₁": length, "k": (given.web_ratio, ""), "d₁": d}
    a = pad.result("lever", lever(d, length), "mm", "(l + l₁)/2 + k·d₁", put_in)
    pad.result(
        "bearing_pressure", load / (d * length), "MPa", "P/(d₁·l₁)", {"P": (load, "N"), "d₁": d, "l₁": length}
    )
    pad.check(
        "bending",
        stress(d, length),
        given.limit,
        "MPa",
        "32·P₀·a/(π·d₁³)",
        {"P₀": (force, "N"), "a": a, "d₁": d},
    )


def _piston_forces(pad: Pad, given: Given) -> list[float]:
    forces = []
    if all_or_none(given, "piston", "steam_pressure"):
        require(
            given.rod < given.piston,
            f"rod {plain(given.rod)} mm fills the piston: make it under {plain(given.piston)} mm",
        )
        force = math.pi / 4 * (given.piston**2 - given.rod**2) * given.steam_pressure
        put_in = {"D": given.piston, "d": given.rod, "p": (given.steam_pressure, "MPa")}
        forces.append(pad.result("piston_force", force, "N", "π/4·(D² − d²)·p", put_in))
        put_in = {"F": (force, "N"), "λ": (given.crank_ratio, "")}
        pad.result("vertical_force", force * given.crank_ratio, "N", "F·λ, at mid-stroke", put_in)
    if given.dead_centre_force:
        put_in = {"F": (given.dead_centre_force, "N"), "I": (given.inertia_force, "N")}
        net = pad.result(
            "net_dead_centre_force", given.dead_centre_force - given.inertia_force, "N", "F − I", put_in
        )
        forces += [abs(net)] if net else []
    return forces
