"""The eccentric and its strap, for a slide valve."""

import math

from lagergeo.calculators.inputs import choice, measure
from lagergeo.calculators.kinds import MASS, NUMBER
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.engine.calculating.worksheet import round_up
from lagergeo.engine.quantities.display import shown
from lagergeo.engine.quantities.units import AT, FORCE, KGF, LENGTH, PRESSURE, SPEED
from lagergeo.engine.standards.threads import THREAD_SYSTEMS, threads

_HEAT_NUMBERS = {"lined": 20_000, "unlined": 10_000}
"""w in kgf·rpm for each cm of running width."""
_FIXED_PIN_PRESSURE = 10 * AT
_BOLT_LIMIT = 250 * AT


@calculator(
    measure("valve_length", LENGTH, "Of the face on which the steam presses", "18.5 cm"),
    measure("valve_width", LENGTH, "Of that face", "32 cm"),
    measure("steam_pressure", PRESSURE, "On the valve's back", "7 at"),
    measure("exhaust_pressure", PRESSURE, "Under the valve", "0.2 at", "0 at", least=0),
    measure("allowance", NUMBER, "Added to the steam load, as a share", "0.2", "0.2", least=0),
    measure("friction", NUMBER, "Coefficient of the valve", "0.1", "0.1", most=1),
    measure("weight_friction", FORCE, "Friction from the valve's weight", "17 kgf", "0 N", least=0),
    measure("mass", MASS, "Of the parts that go to and fro", "200 kg", least=0),
    measure("throw", LENGTH, "The eccentricity", "60 mm"),
    measure("speed", SPEED, "Of the shaft", "130 rpm"),
    measure("shaft", LENGTH, "Diameter under the sheave", "230 mm"),
    measure("pin_diameter", LENGTH, "Of the rod's pin", "40 mm", None),
    measure("pin_length", LENGTH, "Of that pin", "55 mm", None),
    choice("pin", ("adjustable", "fixed"), "Whether its wear can be taken up"),
    choice("strap", _HEAT_NUMBERS, "With white metal or without"),
    measure("rim", LENGTH, "Width of each of the two guiding rims", "10 mm", "10 mm", least=0),
    choice("thread", THREAD_SYSTEMS, "Of the strap's bolts"),
    measure("limit", PRESSURE, "Allowed bending in the strap", "100 at", "100 at"),
)
def eccentric(pad: Pad, given: Given) -> None:
    """Valve-gear forces, pin, sheave, running width, bolts and strap."""
    running, greatest = _forces(pad, given)
    P = (running, "N")
    pad.result(
        "fixed_pin_area",
        running / _FIXED_PIN_PRESSURE,
        "mm²",
        "P/p",
        {"P": P, "p": (_FIXED_PIN_PRESSURE, "MPa")},
    )
    if all_or_none(given, "pin_diameter", "pin_length"):
        pressure = running / (given.pin_diameter * given.pin_length)
        working = "MPa", "P/(d·l)", {"P": P, "d": given.pin_diameter, "l": given.pin_length}
        pad.result("pin_pressure", pressure, *working)
        if given.pin == "fixed":
            pad.check("fixed_pin", pressure, _FIXED_PIN_PRESSURE, *working)

    d, r = given.shaft, given.throw
    wall = pad.result("sheave_wall", 0.1 * (d + 2 * r) + 10, "mm", "0.1·(d + 2·r) + 10", {"d": d, "r": r})
    D = pad.result("sheave_diameter", 2 * (r + wall) + d, "mm", "2·(r + s) + d", {"r": r, "s": wall, "d": d})
    usual = pad.result("usual_width", 0.1 * D + 15, "mm", "0.1·D + 15", {"D": D})
    w = _HEAT_NUMBERS[given.strap]
    put_in = {"P": P, "n": (given.speed, "rpm"), "w": (w, "kgf·rpm/cm")}
    cool = pad.result("running_width", 10 * running / KGF * given.speed / w, "mm", "P·n/w", put_in)
    formula = "the usual width u, or the running one b′ rounded up to 5 and two rims t"
    b = pad.result(
        "width",
        max(usual, round_up(cool, 5) + 2 * given.rim),
        "mm",
        formula,
        {"u": usual, "b′": cool, "t": given.rim},
    )
    _strap(pad, given, greatest, D, b)


def _forces(pad: Pad, given: Given) -> tuple[float, float]:
    p, back = given.steam_pressure, given.exhaust_pressure
    require(
        back < p, f"exhaust_pressure {shown(back, 'MPa')} lifts the valve: make it under {shown(p, 'MPa')}"
    )
    put_in = {"l": given.valve_length, "b": given.valve_width, "p": (p, "MPa"), "p₀": (back, "MPa")}
    steam = pad.result(
        "steam_load", given.valve_length * given.valve_width * (p - back), "N", "l·b·(p − p₀)", put_in
    )
    load = pad.result(
        "valve_load",
        steam * (1 + given.allowance),
        "N",
        "Q·(1 + a)",
        {"Q": (steam, "N"), "a": (given.allowance, "")},
    )
    put_in = {"μ": (given.friction, ""), "Q": (load, "N"), "G": (given.weight_friction, "N")}
    friction = pad.result(
        "friction_force", given.friction * load + given.weight_friction, "N", "μ·Q + G", put_in
    )
    omega, turning = math.pi * given.speed / 30, {"r": given.throw, "n": (given.speed, "rpm")}
    pad.result("valve_speed", omega * given.throw / 1000, "m/s", "r·ω", turning)
    acceleration = pad.result("acceleration", omega**2 * given.throw / 1000, "m/s²", "r·ω²", turning)
    inertia = pad.result(
        "inertia_force",
        given.mass * acceleration,
        "N",
        "m·a",
        {"m": (given.mass, "kg"), "a": (acceleration, "m/s²")},
    )
    both = {"R": (friction, "N"), "I": (inertia, "N")}
    return (
        pad.result("running_force", friction + inertia, "N", "R + I", both),
        pad.result("strength_force", 2 * friction + inertia, "N", "2·R + I", both),
    )


def _strap(pad: Pad, given: Given, force: float, D: float, b: float) -> None:
    bolt = min(threads(given.thread), key=lambda size: abs(size.diameter - 0.4 * b))
    pad.result(
        "bolt_diameter",
        bolt.diameter,
        "mm",
        f"the size nearest to 0.4·b: {bolt.designation}",
        {"b": b},
        "table",
    )
    pad.result("bolt_spacing", 1.1 * D + bolt.diameter, "mm", "1.1·D + dₛ", {"D": D, "dₛ": bolt.diameter})
    put_in = {"P": (force, "N"), "A": (bolt.core_area, "mm²")}
    pad.check("bolt_stress", force / (2 * bolt.core_area), _BOLT_LIMIT, "MPa", "P/(2·A)", put_in)
    moment = pad.result("strap_moment", force * D / 12, "N·mm", "P·D/12", {"P": (force, "N"), "D": D})
    height = math.sqrt(6 * moment / (b * given.limit))
    pad.result(
        "strap_height",
        height,
        "mm",
        "√(6·M/(b·σ))",
        {"M": (moment, "N·mm"), "b": b, "σ": (given.limit, "MPa")},
    )
