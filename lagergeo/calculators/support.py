"""What can carry a plummer block, by extracts of DIN 117, 119 and 195."""

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.model import Cell, Given, Pad, calculator
from lagergeo.engine.calculating.formula import Source
from lagergeo.engine.quantities.units import LENGTH
from lagergeo.engine.standards.tables import rows
from lagergeo.products.components.rules import LARGEST_WITHOUT_NOSES

_LARGEST = 140


@calculator(
    measure("shaft", LENGTH, "Diameter", (10, 300), "60 mm"),
    measure("reach", LENGTH, "From the wall to the shaft, or a hanger's drop", (20, 3000), "450 mm"),
    leaves_out="any load, as these are lists of sizes; and the wall or ceiling",
)
def support(pad: Pad, given: Given) -> None:
    """The wall brackets, hangers and pedestals that suit a shaft and a reach."""
    d, reach = given.shaft, given.reach
    pad.within("shaft", d, 25, _LARGEST, "mm")
    pad.within("reach", reach, 200, 800, "mm")
    found: dict[str, list[dict[str, Cell]]] = {"wall bracket": [], "hanger": []}
    for row in rows("supports"):
        low, high, spacing, thinnest, thickest = (float(each or 0) for each in list(row.values())[1:])
        if thinnest <= d <= thickest and reach <= high and (spacing or low <= reach):
            size: dict[str, Cell] = (
                {"drop": (high, "mm"), "bolt_spacing": (spacing, "mm")}
                if spacing
                else {"reach_from": (low, "mm"), "reach_to": (high, "mm"), "bolts": "2 above, 1 below"}
            )
            found[row["kind"]].append(
                {"kind": row["kind"], **size, "shaft_from": (thinnest, "mm"), "shaft_to": (thickest, "mm")}
            )
    pad.tables |= {"wall_brackets": found["wall bracket"], "hangers": found["hanger"]}
    for name, standard, words in (
        ("wall_brackets", "DIN 117", "the sizes for d whose range holds a"),
        ("hangers", "DIN 119", "the sizes for d that drop at least a"),
    ):
        extract = Source("table", f"an extract of {standard}")
        pad.result(name, "", extract.found(len(pad.tables[name]), words, {"d": d, "a": reach}))
    noses = "with noses and wedges" if d > LARGEST_WITHOUT_NOSES else "without noses"
    pad.tables["on_the_floor"] = [
        {"kind": kind, "style": style, "form": noses}
        for kind, style in (("pedestal", "DIN 195"), ("sole plate", "DIN 189"))
        if kind != "pedestal" or d <= _LARGEST
    ]
    if not any(found.values()):
        pad.warn("No listed bracket or hanger suits this shaft at this reach.")
    pad.remark("Wall boxes are DIN 193 and angle brackets DIN 187; we have no sizes for them.")
