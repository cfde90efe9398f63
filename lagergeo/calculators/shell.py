"""The wall of an engine bearing's shell."""

from lagergeo.calculators.inputs import choice, measure
from lagergeo.calculators.model import Cell, Given, Pad, calculator
from lagergeo.engine.calculating.formula import Source, textbook
from lagergeo.engine.quantities.units import LENGTH, PRESSURE
from lagergeo.products.components import rules
from lagergeo.products.components.shell.sizes import FORCE_WORDS, FORCES, SHELL_MATERIALS

_LINING_RANGE = 40, 400


@calculator(
    measure("shaft", LENGTH, "Diameter", (10, 1000), "100 mm"),
    measure("overhang", LENGTH, "How far the shell reaches beyond its seat", (0, 1000), "20 mm", "0 mm"),
    choice("forces", FORCES, "How the load acts", words=FORCE_WORDS),
    measure("pressure", PRESSURE, "On length × bore; counts for cast steel", (0.05, 20), None, "20 at"),
    leaves_out="any load, as these are rules of proportion; and whether the lining holds",
)
def shell(pad: Pad, given: Given) -> None:
    """Wall, lining and dovetails of a shell, for all materials side by side."""
    d, u = given.shaft, given.overhang
    pad.within("shaft", d, *_LINING_RANGE, "mm")
    if u > d / 4:
        pad.warn(
            "Cast iron suits little overhang, here taken as 0 to {} mm; for more, cast steel is best.", d / 4
        )
    low, high = rules.engine_lining(min(d, _LINING_RANGE[1]))
    table = Source("table", textbook.name)
    for name, value in (("least_lining", low), ("greatest_lining", high)):
        pad.result(name, "mm", table.found(value, "the published range for d", {"d": d}))
    line_shaft = pad.result("iron_lining", "mm", rules.line_shaft_lining(d))
    rows: list[dict[str, Cell]] = []
    for material in SHELL_MATERIALS:
        name = material.replace("-", "_")
        wall = pad.result(
            f"{name}_crown", "mm", rules.shell_wall(material, given.forces, d, u, given.pressure)
        )
        pad.let({"s": wall, "d": d})
        joint = pad.work(f"{name}_joint", "mm", "2·s/3", reason="s is the wall at the crown")
        lining = {"bronze": (0, 0), "iron-lined": (line_shaft, line_shaft)}.get(material, (low, high))
        rows.append(
            {
                "material": material,
                "crown": (round(wall, 1), "mm"),
                "joint": (round(joint, 1), "mm"),
                "least_lining": (lining[0], "mm") if lining[0] else "",
                "greatest_lining": (lining[1], "mm") if lining[1] else "",
                "dovetail_depth": (round(rules.dovetail_depth(lining[1]).value, 1), "mm")
                if lining[1]
                else "",
            }
        )
    pad.tables["materials"] = rows
    pad.result("dovetail_depth", "mm", rules.dovetail_depth(high))
    if given.forces == "alternating":
        pad.work("iron_lined_least", "mm", "0.14·d + 12")
        pad.work("iron_lined_greatest", "mm", "0.16·d + 16")
    pad.remark("The walls include the lining, and assume a stiff housing that supports the shell fully.")
