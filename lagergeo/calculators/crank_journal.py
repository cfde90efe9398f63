"""The main journal of an overhung crank."""

from lagergeo.calculators.inputs import FORCES, FORCES_OR_NONE, SIZES, STRESS_LIMITS, measure
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.engine.calculating.formula import textbook
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.quantities.units import FORCE, LENGTH, NUMBER, PRESSURE

_THICKEST = 3000
_LENGTH = "max(s, s·roundup(A/d₁/s))"
_LEVER = "(l + l₁)/2 + k·d₁"
_BENDING = "32·P₀·a/(π·d₁³)"


@calculator(
    measure("piston", LENGTH, "Diameter of the piston", (10, 4000), "45 cm", None),
    measure("rod", LENGTH, "Diameter of the piston rod", (0, 1000), "10 cm", "0 mm"),
    measure("steam_pressure", PRESSURE, "Difference across the piston", (0.005, 10), "7.8 at", None),
    measure("crank_ratio", NUMBER, "Crank radius over connecting rod", (0.05, 0.5), "1/5", "1/5"),
    measure("dead_centre_force", FORCE, "Steam force at the dead centre", FORCES, "17400 kgf", None),
    measure(
        "inertia_force", FORCE, "Of the moving parts at the dead centre", FORCES_OR_NONE, "1330 kgf", "0 N"
    ),
    measure("load", FORCE, "On the journal; by default the greatest piston force", FORCES, "20630 kgf", None),
    measure(
        "crank_force",
        FORCE,
        "On the crank pin, which bends the journal; by default the load",
        FORCES,
        "20600 kgf",
        None,
    ),
    measure("pressure", PRESSURE, "Allowed on length × diameter", (0.1, 15), "23 at"),
    measure("pin_length", LENGTH, "Of the crank pin", SIZES, "18 cm"),
    measure(
        "web_ratio", NUMBER, "Width of the crank's hub over the journal's diameter", (0.2, 2), "0.65", "0.65"
    ),
    measure(
        "limit", PRESSURE, "Allowed bending stress; the default is our own", STRESS_LIMITS, None, "600 at"
    ),
    measure(
        "step", LENGTH, "Between the candidates, and to which the length is rounded", (1, 100), None, "10 mm"
    ),
    measure(
        "diameter",
        LENGTH,
        "Your own choice; by default the smallest candidate that passes",
        SIZES,
        None,
        None,
    ),
    leaves_out="heat and oil film, which lagergeo calc journal judges; torsion, fatigue, and the fillet at "
    "the web",
)
def crank_journal(pad: Pad, given: Given) -> None:
    """Piston forces, and a crankshaft journal from pressure and bending."""
    forces = _piston_forces(pad, given)
    require(bool(given.load or forces), "give --load, or --piston and --steam-pressure")
    load = given.load or max(forces)
    step = given.step
    pad.within("web_ratio", given.web_ratio, 0.6, 0.7, "")
    pad.let({"P": (load, "N"), "P₀": (given.crank_force or load, "N"), "p": (given.pressure, "MPa")})
    pad.let({"s": step, "l": given.pin_length, "k": (given.web_ratio, "")})
    area = pad.work("projected_area", "mm²", "P/p", "A")

    def lever_and_stress(d: float, length: float | None = None) -> tuple[float, float]:
        known = {**pad.symbols, "d₁": d}
        known["l₁"] = length or textbook(_LENGTH, known).value
        lever = textbook(_LEVER, known).value
        return lever, textbook(_BENDING, {**known, "a": lever}).value

    sizes = (step * index for index in range(1, int(_THICKEST / step) + 1))
    d = given.diameter or next((d for d in sizes if lever_and_stress(d)[1] <= given.limit), 0)
    require(
        d > 0,
        f"no journal up to {_THICKEST} mm keeps the limit of {shown(given.limit, 'MPa')}: raise --limit",
    )
    candidates = {each: lever_and_stress(each, area / each) for each in (d - step, d, d + step) if each > 0}
    pad.tables["candidates"] = [
        {
            "diameter": (each, "mm"),
            "length": (round(area / each, 1), "mm"),
            "lever": (round(lever, 1), "mm"),
            "bending": (stress, "MPa"),
            "choice": "chosen" if each == d else "",
        }
        for each, (lever, stress) in candidates.items()
    ]
    if given.diameter:
        pad.state("diameter", "mm", d)
    else:
        pad.result("diameter", "mm", textbook.found(d, "the smallest that passes"))
    pad.let({"d₁": d})
    pad.work("length", "mm", _LENGTH, "l₁", "in whole steps s")
    pad.work("lever", "mm", _LEVER, "a")
    pad.work("bearing_pressure", "MPa", "P/(d₁·l₁)")
    pad.limit("bending", "MPa", _BENDING, given.limit)
    pad.own_limit("length_ratio", "", "l₁/d₁", 4, "a longer journal bends, and bears on its edge")


def _piston_forces(pad: Pad, given: Given) -> list[float]:
    forces = []
    if all_or_none(given, "piston", "steam_pressure"):
        require(
            given.rod < given.piston,
            f"rod {plain(given.rod)} mm fills the piston: make it under {plain(given.piston)} mm",
        )
        pad.let(
            {
                "D": given.piston,
                "d": given.rod,
                "p": (given.steam_pressure, "MPa"),
                "λ": (given.crank_ratio, ""),
            }
        )
        forces.append(pad.work("piston_force", "N", "π/4·(D² − d²)·p", "F"))
        pad.work("vertical_force", "N", "F·λ", reason="at mid-stroke")
    if given.dead_centre_force:
        pad.let({"F": (given.dead_centre_force, "N"), "I": (given.inertia_force, "N")})
        net = pad.work("net_dead_centre_force", "N", "F − I")
        forces += [abs(net)] if net else []
    return forces
