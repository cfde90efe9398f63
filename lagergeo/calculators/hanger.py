"""The bow of a hanger that is open on one side."""

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.calculators.quantity_types import INERTIA
from lagergeo.engine.quantities.units import FORCE, LENGTH, PRESSURE
from lagergeo.products.components.duty import PRESSURE_LIMIT
from lagergeo.products.components.swivel import rules


@calculator(
    measure(
        "shaft", LENGTH, "Diameter; with --length and --pressure it gives the load", (10, 300), "60 mm", None
    ),
    measure("length", LENGTH, "Of the shells", (10, 1200), "185 mm", None),
    measure("pressure", PRESSURE, "On length × bore", (0.01, 10), "10 at", None),
    measure("load", FORCE, "The load itself", (1, 1e6), None, None, instead_of="pressure"),
    measure(
        "lever", LENGTH, "From the load's line to the centroid of the bow's section", (1, 1000), "10.5 cm"
    ),
    measure("inertia", INERTIA, "Second moment of area of that section", (100, 1e10), "122 cm4"),
    measure("tension_fibre", LENGTH, "From the centroid to the inner fibre", (1, 500), "2.3 cm"),
    measure("compression_fibre", LENGTH, "From the centroid to the outer fibre", (1, 500), "6.1 cm"),
    measure("limit", PRESSURE, "Allowed tension", (1, 100), None, "300 at"),
    leaves_out="the direct tension, which the books leave out too; a side pull, the setting screws, the "
    "bolts and the ceiling",
)
def hanger(pad: Pad, given: Given) -> None:
    """Bending stresses in an open hanger."""
    if given.load is None:
        require(
            all_or_none(given, "shaft", "length", "pressure"),
            "give --load, or --shaft, --length and --pressure",
        )
        load = pad.result("load", "N", rules.capacity(given.pressure, given.length, given.shaft))
    else:
        load = given.load
    bow = rules.BowSection(given.lever, given.inertia, given.tension_fibre, given.compression_fibre)
    compression = pad.result("compression", "MPa", rules.bow_compression(load, bow))
    pad.check("tension", "MPa", rules.bow_tension(load, bow), given.limit)
    pad.let({"σ": (compression, "MPa")})
    pad.own_limit("outer_fibre", "MPa", "σ", rules.COMPRESSION * given.limit, rules.WHY_COMPRESSION)
    if given.shaft and given.length:
        pad.check(
            "bearing_pressure", "MPa", rules.pressure(load, given.length, given.shaft), PRESSURE_LIMIT.default
        )
    else:
        pad.left_out.append("the pressure in the shells, without --shaft and --length")
