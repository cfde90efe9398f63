"""The bare characteristics of a journal bearing's oil film."""

from lagergeo.calculators.inputs import measure
from lagergeo.calculators.model import Given, Pad, calculator
from lagergeo.engine.calculating.formula import Source, geometry, mechanics, proportion
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.quantities.units import ANGLE, NUMBER
from lagergeo.errors import InputError, NoSolution

_REYNOLDS = Source("rule", "the Reynolds equation")


@calculator(
    measure("length_ratio", NUMBER, "Length over diameter, or inf", (0.05, 20), "1", endless=True),
    measure("eccentricity", NUMBER, "The shaft's offset over the radial clearance", (0.001, 0.99), "0.6"),
    measure("arc", ANGLE, "Of the running face, with the load in its middle", (20, 360), "360", "360"),
    leaves_out="whether any bearing runs so, as the one check is of the grid; lagergeo calc journal judges a"
    " bearing",
)
def film(pad: Pad, given: Given) -> None:
    """Sommerfeld number, attitude, friction and flow by the Reynolds equation."""
    from lagergeo.engine.calculating.film.land import GRID, equilibrium

    try:
        (found, attitude, friction), (coarse, *_) = (
            equilibrium(given.eccentricity, given.arc, given.length_ratio, grid)
            for grid in ((2 * GRID[0], 2 * GRID[1]), GRID)
        )
    except NoSolution as error:
        raise InputError(
            f"an arc of {plain(given.arc)}° has no solution, as {error}: try a shorter one"
        ) from error
    case = {"ε": (given.eccentricity, ""), "β": (given.arc, "°")}
    pad.let({**case, "S": (found.sommerfeld, ""), "S′": (coarse.sommerfeld, "")})
    pad.result("sommerfeld", "", _REYNOLDS.found(found.sommerfeld, "the solution for S = (r/c)²·η·N/p", case))
    pad.work("sommerfeld_din", "", "1/(2·π·S)", source=mechanics)
    pad.result(
        "attitude_angle",
        "°",
        _REYNOLDS.found(attitude, "the angle from the load to the narrowest gap"),
    )
    pad.work(
        "least_film_ratio", "", "1 − ε", reason="the least film over the radial clearance", source=geometry
    )
    for name, value, words in (
        ("friction_variable", friction, "the solution for (r/c)·f, with shear over the whole arc"),
        ("flow_variable", found.inflow, "the solution for Q/(r·c·N·l)"),
        ("side_flow_ratio", found.side_flow / found.inflow, "the share of the flow that leaves at the sides"),
        ("pressure_ratio", 1 / found.peak_ratio, "the mean pressure over the greatest"),
    ):
        pad.result(name, "", _REYNOLDS.found(value, words))
    change = proportion("100·abs(S′/S − 1)", pad.symbols, "S′ is from a grid half as fine")
    pad.check("grid_convergence", "%", change, 2)
