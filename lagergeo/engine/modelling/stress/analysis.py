"""Refine each part's mesh until its stress settles, and add the findings to the design."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.formula import Source, mechanics
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.modelling.stress.elasticity import Array, Problem, Solution, solve
from lagergeo.engine.modelling.stress.picture import stress_picture
from lagergeo.engine.quantities.display import converted
from lagergeo.engine.quantities.units import AT
from lagergeo.errors import BuildError

LIMIT = 600 * AT
"""Half the tensile strength of the iron in Bach's tests."""
SETTLED = 0.05
_MOST_MESHES = 4


_ELEMENTS = Source("rule", "finite elements")
_AGAINST_BACH = Source("rule", "finite elements, and Bach's tests of cast iron")


@dataclass(frozen=True)
class Case:
    """A quarter of a part under its load."""

    problem: Problem
    load: float
    """On the whole part."""
    zone: Callable[[Solution], Array]
    """The points among which the stress is looked for. None lies at a support or in a sharp corner."""
    without_zone: str = "the place of the greatest stress is covered: change a set dimension by a millimetre"


class Peak(NamedTuple):
    solution: Solution
    point: int
    change: float
    """From the mesh before, as a share."""

    @property
    def stress(self) -> float:
        return float(self.solution.principal[self.point])


def settled_peak(case: Case) -> Peak:
    """From the last mesh that was tried, whether or not it has settled."""
    before = math.inf
    for refinements in range(_MOST_MESHES):
        solution = solve(case.problem, refinements)
        zone = case.zone(solution)
        if not len(zone):
            raise BuildError(case.without_zone)
        point = int(zone[solution.principal[zone].argmax()])
        peak = Peak(solution, point, abs(before / solution.principal[point] - 1))
        if peak.change < SETTLED:
            break
        before = peak.stress
    return peak


def analysed(
    design: Design, cases: Mapping[str, Case], heading: str, units: str
) -> tuple[Design, dict[str, bytes]]:
    """The design with the results and checks of the finite elements, and their files.

    `heading` and `units` are those of the pictures' legend.
    """
    ledger, files = Ledger(), {}
    for part, zone, beam in design.job.product.zones:
        load = cases[part].load
        peak = settled_peak(cases[part])
        solution = peak.solution
        if abs(4 * solution.reaction / load - 1) > 1e-4:
            raise BuildError(
                f"the supports of the {part} do not balance its load: change a set dimension by a millimetre"
            )
        mesh = {"unknowns": (solution.unknowns, ""), "change": (100 * peak.change, "%")}
        stress = peak.stress if peak.change < SETTLED else math.inf
        greatest = _AGAINST_BACH.found(stress, "the greatest principal stress", {"P": (load, "N"), **mesh})
        ledger.check(f"{zone}_stress", "MPa", greatest, LIMIT)
        if peak.change >= SETTLED:
            ledger.warn("A stress has not settled on the finest mesh, and is not reported.")
            continue
        inputs = {"σ₁": (peak.stress, "MPa"), "σ": (design.checks[beam].value, "MPa")}
        ledger.result(f"{zone}_factor", "", mechanics("σ₁/σ", inputs, "against the straight beam"))
        seats = solution.displacement[solution.on("support"), 2].mean()
        lift = float(solution.displacement[solution.on("load"), 2].max() - seats)
        rise = _ELEMENTS.found(lift, "the rise of the loaded faces over the bolts' seats")
        ledger.result(f"{part}_deflection", "mm", rise)
        ledger.result(
            f"{part}_reaction", "N", _ELEMENTS.found(4 * solution.reaction, "the sum over the bolts' seats")
        )
        factor, unit = converted(1, "MPa", units)
        legend = f"{heading}, {unit}"
        files[f"stress/{part}.png"] = stress_picture(solution, peak.point, factor, legend)
        files[f"stress/{part}.vtu"] = solution.vtu()
    return design.with_findings(ledger), files
