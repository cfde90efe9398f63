"""A thrust bearing with plain collars."""

from lagergeo.calculators.inputs import (
    FORCES,
    SIZES,
    SIZES_OR_NONE,
    SPEEDS,
    STRESS_LIMITS,
    choice,
    count,
    measure,
)
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.calculators.quantity_types import PRESSURE_SPEED
from lagergeo.engine.calculating.formula import mechanics
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, PRESSURE, SPEED
from lagergeo.products.components.rubbing import FASTEST_WITHOUT_FILM

_DUTIES = {"continuous": 30, "intermittent": 40}
"""p·v in kgf/cm² · m/s. The book gives the first, and calls 37.3 fit for the second."""


@calculator(
    measure("load", FORCE, "Along the shaft", FORCES, "1400 kgf"),
    measure("speed", SPEED, "Of the shaft", SPEEDS, "1000 rpm"),
    count("collars", "How many share the load", 20, "5", "1"),
    measure(
        "outer",
        LENGTH,
        "Outer diameter of the running faces; leave it out to get the width",
        SIZES,
        "8.5 cm",
        None,
    ),
    measure("inner", LENGTH, "Their inner diameter", SIZES_OR_NONE, "6 cm", None),
    measure("root", LENGTH, "Diameter of the shaft between the collars", SIZES, "5.5 cm", None),
    measure("thickness", LENGTH, "Of a collar at its root", (1, 500), "1 cm", None),
    choice(
        "duty",
        _DUTIES,
        "Sets the allowed p·v, 30 or 40 at·m/s; the second is our own",
        "intermittent",
        words={"continuous": "dauernd, Dauerbetrieb", "intermittent": "zeitweise, Aussetzbetrieb"},
    ),
    measure("pv", PRESSURE_SPEED, "Your own allowed p·v", (0.05, 10), None, None),
    measure(
        "pressure", PRESSURE, "Allowed on the running faces; the default is our own", (0.1, 10), None, "25 at"
    ),
    measure("limit", PRESSURE, "Allowed bending at the root", STRESS_LIMITS, None, "300 at"),
    leaves_out="whether the collars share the load evenly, the supply of oil, and the housing",
)
def collar_thrust(pad: Pad, given: Given) -> None:
    """Pressure, p·v and root bending of a collar bearing, or the width that it needs."""
    allowed = given.pv or _DUTIES[given.duty] * AT
    pad.let(
        {
            "P": (given.load, "N"),
            "n": (given.speed, "rpm"),
            "z": (given.collars, ""),
            "pv": (allowed, "MPa·m/s"),
        }
    )
    pad.work("width_needed", "mm", "P·n/(60000·z·pv)")
    pad.let({"p′": (given.pressure, "MPa")})
    pad.work(
        "area_needed",
        "mm²",
        "P/(z·p′)",
        reason="of each collar, for the allowed pressure p′",
        source=mechanics,
    )
    has_root = all_or_none(given, "root", "thickness")
    if not all_or_none(given, "outer", "inner"):
        require(not has_root, "the root's bending needs --outer and --inner")
        pad.left_out.append("pressure, speed and bending, without --outer and --inner")
        return
    outer, inner = given.outer, given.inner
    require(
        inner < outer,
        f"inner {plain(inner)} mm is not inside the outer diameter: make it under {plain(outer)} mm",
    )
    pad.let({"dₐ": outer, "dᵢ": inner, "dₘ": (outer + inner) / 2})
    p = pad.work("pressure", "MPa", "P/(z·π/4·(dₐ² − dᵢ²))", "p")
    v = pad.work("mean_speed", "m/s", "π·dₘ·n/60000", "v")
    pad.limit("pv", "MPa·m/s", "p·v", allowed)
    pad.own_limit(
        "bearing_pressure", "MPa", "p", given.pressure, "by default as for a journal in white metal"
    )
    pad.own_limit("sliding_speed", "m/s", "v", FASTEST_WITHOUT_FILM, "plain collars make no wedge of oil")
    if has_root:
        root = given.root
        require(
            root <= inner, f"root {plain(root)} mm covers the running face: make it at most {plain(inner)} mm"
        )
        pad.let({"dᵣ": root, "h": given.thickness})
        pad.limit("root_bending", "MPa", "6·(P/z)·(dₘ − dᵣ)/(2·π·dᵣ·h²)", given.limit)
    else:
        pad.left_out.append("the collars' bending, without --root and --thickness")
    duty = next((name for name, most in _DUTIES.items() if p * v <= most * AT), "no")
    if duty == "no" or all(check.ok for name, check in pad.checks.items() if name != "pv"):
        pad.remark("This p·v is fit for {} duty{}.", duty, " only" if duty == "intermittent" else "")
