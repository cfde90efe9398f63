"""The bare characteristics of a journal bearing's oil film."""

import math

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.kinds import NUMBER
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.quantities.units import ANGLE
from lagergeo.errors import InputError, NoSolution


@calculator(
    measure("length_ratio", NUMBER, "Length over diameter, or inf", "1", least=0.05, most=math.inf),
    measure(
        "eccentricity", NUMBER, "The shaft's offset over the radial clearance", "0.6", least=0.001, most=0.99
    ),
    measure(
        "arc", ANGLE, "Of the running face, with the load in its middle", "360", "360", least=20, most=360
    ),
)
def film(pad: Pad, given: Given) -> None:
    """Sommerfeld number, attitude, friction and flow by the Reynolds equation."""
    from lagergeo.engine.calculating.film.journal import Land, equilibrium
    from lagergeo.engine.calculating.film.reynolds import GRID

    lands = [Land(given.arc, given.length_ratio)]
    try:
        found, coarse = (
            equilibrium(given.eccentricity, lands, grid) for grid in ((2 * GRID[0], 2 * GRID[1]), GRID)
        )
    except NoSolution as error:
        raise InputError(
            f"an arc of {plain(given.arc)}° has no solution, as {error}: try a shorter one"
        ) from error
    put_in: dict[str, tuple[float, str]] = {"ε": (given.eccentricity, ""), "β": (given.arc, "°")}
    for name, value, unit, formula in (
        ("sommerfeld", found.sommerfeld, "", "S = (r/c)²·η·N/p"),
        ("sommerfeld_din", 1 / (2 * math.pi * found.sommerfeld), "", "So = 1/(2π·S)"),
        ("attitude_angle", found.attitude_angle, "°", "φ, from the load to the narrowest gap"),
        ("least_film_ratio", 1 - given.eccentricity, "", "h/c = 1 − ε"),
        ("friction_variable", found.friction, "", "(r/c)·f, with shear over the whole arc"),
        ("flow_variable", found.inflow, "", "Q/(r·c·N·l)"),
        ("side_flow_ratio", found.side_flow / found.inflow, "", "Qₛ/Q"),
        ("pressure_ratio", 1 / found.peak_ratio, "", "mean over greatest pressure"),
    ):
        pad.result(name, value, unit, formula, put_in if name == "sommerfeld" else {})
    change = 100 * abs(coarse.sommerfeld / found.sommerfeld - 1)
    formula, put_in = "|S′/S − 1|, with S′ from a grid half as fine", {"S′": (coarse.sommerfeld, "")}
    pad.check("grid_convergence", change, 2, "%", formula, put_in, origin="proportion")
