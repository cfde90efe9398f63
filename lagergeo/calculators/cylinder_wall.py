"""The wall of a cast-iron steam cylinder."""

from lagergeo.calculators.inputs import choice, measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.engine.quantities.units import AT, LENGTH, PRESSURE

_FOR_CASTING = {"upright": (0.02, 13), "lying": (0.025, 15)}


@calculator(
    measure("diameter", LENGTH, "Of the bore", "450 mm"),
    measure("pressure", PRESSURE, "Of the steam, above the atmosphere", "7 at", least=0),
    choice("cast", _FOR_CASTING, "How it lies in the mould"),
    measure("wall", LENGTH, "A wall to check", None, None),
)
def cylinder_wall(pad: Pad, given: Given) -> None:
    """Wall and flange of a steam cylinder."""
    D, p = given.diameter, given.pressure
    factor, constant = _FOR_CASTING[given.cast]
    least = pad.result("wall_for_casting", factor * D + constant, "mm", f"{factor}·D + {constant}", {"D": D})
    if p < 4 * AT:
        advised = pad.result("recommended_wall", 0.024 * D + 13, "mm", "0.024·D + 13", {"D": D})
    else:
        advised = 0.003 * (p / AT + 4) * D + 13
        pad.result("recommended_wall", advised, "mm", "0.003·(p/at + 4)·D + 13", {"p": (p, "MPa"), "D": D})
    if given.cast == "lying":
        pad.warn("The recommended wall is for cylinders cast upright; the greater of both walls is taken.")
    wall = pad.result("wall", max(least, advised), "mm", "max(s₁, s₂)", {"s₁": least, "s₂": advised})
    built = given.wall or wall
    pad.result("least_flange", 1.3 * built, "mm", "1.3·s", {"s": built})
    pad.result("greatest_flange", 1.4 * built, "mm", "1.4·s", {"s": built})
    if given.wall:
        pad.check("given_wall", built, wall, "mm", "s, against the rule's", {"s": built}, limit_is_least=True)
