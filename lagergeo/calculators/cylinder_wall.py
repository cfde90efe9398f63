"""The wall of a cast-iron steam cylinder."""

from lagergeo.calculators.inputs import choice, measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.engine.quantities.units import AT, LENGTH, PRESSURE

_FOR_CASTING = {"upright": "0.02·D + 13", "lying": "0.025·D + 15"}


@calculator(
    measure("diameter", LENGTH, "Of the bore", (20, 4000), "450 mm"),
    measure("pressure", PRESSURE, "Of the steam, above the atmosphere", (0, 4), "7 at"),
    choice(
        "cast",
        _FOR_CASTING,
        "How it lies in the mould",
        words={"upright": "vertical, stehend", "lying": "horizontal, liegend"},
    ),
    measure("wall", LENGTH, "A wall to check", (1, 300), None, None),
    leaves_out="the covers and their bolts, the ports, the heat's stresses, and water hammer",
)
def cylinder_wall(pad: Pad, given: Given) -> None:
    """Wall and flange of a steam cylinder."""
    pad.let({"D": given.diameter, "p": (given.pressure, "MPa"), "at": (AT, "MPa")})
    pad.work("wall_for_casting", "mm", _FOR_CASTING[given.cast], "s₁")
    pad.work(
        "recommended_wall",
        "mm",
        "0.024·D + 13" if given.pressure < 4 * AT else "0.003·(p/at + 4)·D + 13",
        "s₂",
    )
    if given.cast == "lying":
        pad.warn("The recommended wall is for cylinders cast upright; the greater of both walls is taken.")
    wall = pad.work("wall", "mm", "max(s₁, s₂)")
    pad.let({"s": given.wall or wall})
    pad.work("least_flange", "mm", "1.3·s")
    pad.work("greatest_flange", "mm", "1.4·s")
    if given.wall:
        pad.limit("given_wall", "mm", "s", wall, at_least=True)
    else:
        pad.left_out.append("your wall, without --wall")
