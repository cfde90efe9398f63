"""The eccentric and its strap, for a slide valve."""

from lagergeo.calculators.inputs import SIZES, STRESS_LIMITS, choice, measure
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.engine.calculating.formula import textbook
from lagergeo.engine.quantities.display import shown
from lagergeo.engine.quantities.units import AT, FORCE, KGF, LENGTH, MASS, NUMBER, PRESSURE, SPEED
from lagergeo.engine.standards.threads import THREAD_SYSTEMS, THREAD_WORDS, threads
from lagergeo.products.components.bolts import THREAD_TABLE
from lagergeo.products.components.rubbing import FASTEST_WITHOUT_FILM

_HEAT_NUMBERS = {"lined": 20_000, "unlined": 10_000}
"""w in kgf·rpm for each cm of running width."""
_FIXED_PIN_PRESSURE = 10 * AT
_ADJUSTABLE_PIN_PRESSURE = 70 * AT
_BOLT_LIMIT = 250 * AT


@calculator(
    measure("valve_length", LENGTH, "Of the face on which the steam presses", SIZES, "18.5 cm"),
    measure("valve_width", LENGTH, "Of that face", SIZES, "32 cm"),
    measure("steam_pressure", PRESSURE, "On the valve's back", (0.005, 4), "7 at"),
    measure("exhaust_pressure", PRESSURE, "Under the valve", (0, 4), "0.2 at", "0 at"),
    measure("allowance", NUMBER, "Added to the steam load, as a share", (0, 1), "0.2", "0.2"),
    measure("friction", NUMBER, "Coefficient of the valve", (0.02, 0.5), "0.1", "0.1"),
    measure("weight_friction", FORCE, "Friction from the valve's weight", (0, 100_000), "17 kgf", "0 N"),
    measure("mass", MASS, "Of the parts that go to and fro", (0, 5000), "200 kg"),
    measure("throw", LENGTH, "The eccentricity", (1, 500), "60 mm"),
    measure("speed", SPEED, "Of the shaft", (1, 3000), "130 rpm"),
    measure("shaft", LENGTH, "Diameter under the sheave", (10, 1000), "230 mm"),
    measure("pin_diameter", LENGTH, "Of the rod's pin", (3, 500), "40 mm", None),
    measure("pin_length", LENGTH, "Of that pin", (3, 1000), "55 mm", None),
    choice(
        "pin",
        ("adjustable", "fixed"),
        "Whether its wear can be taken up",
        words={"adjustable": "nachstellbar", "fixed": "fest"},
    ),
    choice(
        "strap",
        _HEAT_NUMBERS,
        "With white metal or without",
        words={"lined": "babbitt, Weißmetall", "unlined": "ohne"},
    ),
    measure("rim", LENGTH, "Width of each of the two guiding rims", (0, 100), "10 mm", "10 mm"),
    choice("thread", THREAD_SYSTEMS, "Of the strap's bolts", words=THREAD_WORDS),
    measure("limit", PRESSURE, "Allowed bending in the strap", STRESS_LIMITS, "100 at", "100 at"),
    leaves_out="the rod, the key, the strength of the sheave, and fatigue",
)
def eccentric(pad: Pad, given: Given) -> None:
    """Valve-gear forces, pin, sheave, running width, bolts and strap."""
    _forces(pad, given)
    pad.let({"p": (_FIXED_PIN_PRESSURE, "MPa")})
    pad.work("fixed_pin_area", "mm²", "P/p")
    if all_or_none(given, "pin_diameter", "pin_length"):
        pad.let({"d": given.pin_diameter, "l": given.pin_length})
        pad.work("pin_pressure", "MPa", "P/(d·l)", "p")
        if given.pin == "fixed":
            pad.limit("fixed_pin", "MPa", "p", _FIXED_PIN_PRESSURE)
        else:
            pad.own_limit(
                "adjustable_pin", "MPa", "p", _ADJUSTABLE_PIN_PRESSURE, "about twice the published pin's"
            )
    else:
        pad.left_out.append("the pin, without --pin-diameter and --pin-length")

    pad.let(
        {"d": given.shaft, "t": given.rim, "w": (_HEAT_NUMBERS[given.strap], "kgf·rpm/cm"), "kgf": (KGF, "N")}
    )
    pad.work("sheave_wall", "mm", "0.1·(d + 2·r) + 10", "s")
    pad.work("sheave_diameter", "mm", "2·(r + s) + d", "D")
    pad.work("usual_width", "mm", "0.1·D + 15", "u")
    pad.work("running_width", "mm", "10·(P/kgf)·n/w", "b′")
    pad.work(
        "width",
        "mm",
        "max(u, roundup(b′, to 5) + 2·t)",
        "b",
        "the usual width, or the running one and two rims",
    )
    pad.own_limit(
        "sliding_speed", "m/s", "π·D·n/60000", FASTEST_WITHOUT_FILM, "the strap is not sure to float"
    )
    pad.own_limit("width_ratio", "", "b/D", 1, "the rod cannot guide a strap that is wider than its sheave")
    _strap(pad, given)


def _forces(pad: Pad, given: Given) -> None:
    p, back = given.steam_pressure, given.exhaust_pressure
    require(
        back < p, f"exhaust_pressure {shown(back, 'MPa')} lifts the valve: make it under {shown(p, 'MPa')}"
    )
    pad.let({"l": given.valve_length, "b": given.valve_width, "p": (p, "MPa"), "p₀": (back, "MPa")})
    pad.let({"a": (given.allowance, ""), "μ": (given.friction, ""), "G": (given.weight_friction, "N")})
    pad.work("steam_load", "N", "l·b·(p − p₀)", "Q")
    pad.work("valve_load", "N", "Q·(1 + a)", "Q")
    pad.work("friction_force", "N", "μ·Q + G", "R")
    pad.let({"r": given.throw, "n": (given.speed, "rpm"), "m": (given.mass, "kg")})
    pad.work("valve_speed", "m/s", "(r/1000)·(π·n/30)")
    pad.work("acceleration", "m/s²", "(r/1000)·(π·n/30)²", "a")
    pad.work("inertia_force", "N", "m·a", "I")
    pad.work("running_force", "N", "R + I", "P")
    pad.work("strength_force", "N", "2·R + I", "P′")


def _strap(pad: Pad, given: Given) -> None:
    wanted = textbook("0.4·b", pad.symbols)
    bolt = min(threads(given.thread), key=lambda size: abs(size.diameter - wanted.value))
    words = f"the size nearest to {wanted.text}: {bolt.designation}"
    pad.result("bolt_diameter", "mm", THREAD_TABLE.found(bolt.diameter, words, wanted.amounts))
    pad.let({"dₛ": bolt.diameter, "A": (bolt.core_area, "mm²"), "σ": (given.limit, "MPa")})
    pad.work("bolt_spacing", "mm", "1.1·D + dₛ")
    pad.limit("bolt_stress", "MPa", "P′/(2·A)", _BOLT_LIMIT)
    pad.work("strap_moment", "N·mm", "P′·D/12", "M")
    pad.work("strap_height", "mm", "√(6·M/(b·σ))")
