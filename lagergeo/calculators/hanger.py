"""The bow of a hanger that is open on one side."""

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.calculators.quantity_types import INERTIA
from lagergeo.engine.quantities.units import FORCE, LENGTH, PRESSURE


@calculator(
    measure("shaft", LENGTH, "Diameter; with --length and --pressure it gives the load", "60 mm", None),
    measure("length", LENGTH, "Of the shells", "185 mm", None),
    measure("pressure", PRESSURE, "On length × bore", "10 at", None),
    measure("load", FORCE, "The load itself", None, None, instead_of="pressure"),
    measure("lever", LENGTH, "From the load's line to the centroid of the bow's section", "10.5 cm"),
    measure("inertia", INERTIA, "Second moment of area of that section", "122 cm4"),
    measure("tension_fibre", LENGTH, "From the centroid to the inner fibre", "2.3 cm"),
    measure("compression_fibre", LENGTH, "From the centroid to the outer fibre", "6.1 cm"),
    measure("limit", PRESSURE, "Allowed tension", None, "300 at"),
)
def hanger(pad: Pad, given: Given) -> None:
    """Bending stresses in an open hanger."""
    if given.load is None:
        require(
            all_or_none(given, "shaft", "length", "pressure"),
            "give --load, or --shaft, --length and --pressure",
        )
        pad.let({"p": (given.pressure, "MPa"), "l": given.length, "d": given.shaft})
        pad.work("load", "N", "p·l·d", "P")
    else:
        pad.let({"P": (given.load, "N")})
    pad.let(
        {
            "a": given.lever,
            "J": (given.inertia, "mm⁴"),
            "e₁": given.tension_fibre,
            "e₂": given.compression_fibre,
        }
    )
    pad.work("compression", "MPa", "P·a·e₂/J")
    pad.limit("tension", "MPa", "P·a·e₁/J", given.limit)
