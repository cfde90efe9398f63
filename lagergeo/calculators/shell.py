"""The wall of an engine bearing's shell."""

from lagergeo.calculators.inputs import choice, measure
from lagergeo.calculators.model import Cell, Given, Pad, calculator
from lagergeo.engine.quantities.units import LENGTH, PRESSURE
from lagergeo.engine.reading.job import FORCES, SHELLS
from lagergeo.products.components import rules

_LINING_RANGE = 40, 400


@calculator(
    measure("shaft", LENGTH, "Diameter", "100 mm"),
    measure("overhang", LENGTH, "How far the shell reaches beyond its seat", "20 mm", "0 mm", least=0),
    choice("forces", FORCES, "How the load acts"),
    measure("pressure", PRESSURE, "On length × bore; counts for cast steel", None, "20 at"),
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
    pad.result("least_lining", low, "mm", "the published range for d", {"d": d}, "table")
    pad.result("greatest_lining", high, "mm", "the published range for d", {"d": d}, "table")
    line_shaft = pad.result(
        "iron_lining", rules.line_shaft_lining(d), "mm", "0.03·d + 3, rounded up", {"d": d}
    )
    put_in = {"d": (d, "mm"), "u": (u, "mm"), "p": (given.pressure, "MPa")}
    rows: list[dict[str, Cell]] = []
    for material in SHELLS:
        name = material.replace("-", "_")
        wall, formula = rules.shell_wall(material, given.forces, d, u, given.pressure)
        pad.result(
            f"{name}_crown", wall, "mm", formula, {key: put_in[key] for key in put_in if key in formula}
        )
        joint = pad.result(f"{name}_joint", 2 / 3 * wall, "mm", "2/3 of the crown s", {"s": wall})
        lining = {"bronze": (0, 0), "iron-lined": (line_shaft, line_shaft)}.get(material, (low, high))
        rows.append(
            {
                "material": material,
                "crown": (round(wall, 1), "mm"),
                "joint": (round(joint, 1), "mm"),
                "least_lining": (lining[0], "mm") if lining[0] else "",
                "greatest_lining": (lining[1], "mm") if lining[1] else "",
                "dovetail_depth": (round(2 / 3 * lining[1], 1), "mm") if lining[1] else "",
            }
        )
    pad.tables["materials"] = rows
    pad.result("dovetail_depth", 2 / 3 * high, "mm", "2/3 of the lining t", {"t": high})
    if given.forces == "alternating":
        pad.result("iron_lined_least", 0.14 * d + 12, "mm", "0.14·d + 12", {"d": d})
        pad.result("iron_lined_greatest", 0.16 * d + 16, "mm", "0.16·d + 16", {"d": d})
    pad.remark("The walls include the lining, and assume a stiff housing that supports the shell fully.")
