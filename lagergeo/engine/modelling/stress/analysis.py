"""Refine each part's mesh until its stress settles, and add the findings to the design."""

import math
from typing import NamedTuple

from cadquery import Shape

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.modelling.stress.elasticity import Solution, solve
from lagergeo.engine.modelling.stress.picture import stress_picture
from lagergeo.engine.quantities.display import converted
from lagergeo.engine.quantities.units import AT
from lagergeo.errors import BuildError
from lagergeo.products.ring_oiled.load_cases import Case, base_case, lid_case
from lagergeo.products.ring_oiled.sizing.checks import ZONES

LIMIT = 600 * AT
"""Half the tensile strength of the iron in Bach's tests."""
SETTLED = 0.05
_MOST_MESHES = 4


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
            raise BuildError(
                "the sphere covers the foot's fillet, which has no stress: set a smaller lid_radius"
            )
        point = int(zone[solution.principal[zone].argmax()])
        peak = Peak(solution, point, abs(before / solution.principal[point] - 1))
        if peak.change < SETTLED:
            break
        before = peak.stress
    return peak


def analysed(design: Design, base: Shape, lid: Shape, say: Language) -> tuple[Design, dict[str, bytes]]:
    """The design with the results and checks of the finite elements, and their files."""
    ledger, files = Ledger(), {}
    load = design.job.load or design.sizes.rated_load
    cases = {"lid": lid_case(design, lid, load), "base": base_case(design, base, load)}
    for part, zone, beam in ZONES:
        peak = settled_peak(cases[part])
        solution = peak.solution
        if abs(4 * solution.reaction / load - 1) > 1e-4:
            raise BuildError(
                f"the supports of the {part} do not balance its load: change a set dimension by a millimetre"
            )
        mesh = {"unknowns": (solution.unknowns, ""), "change": (100 * peak.change, "%")}
        if peak.change >= SETTLED:
            ledger.warn("A stress has not settled on the finest mesh, and is not reported.")
            ledger.check(f"{zone}_stress", math.inf, LIMIT, "MPa", "max(σ₁)", mesh)
            continue
        ledger.check(f"{zone}_stress", peak.stress, LIMIT, "MPa", "max(σ₁)", {"P": (load, "N"), **mesh})
        nominal = design.checks[beam].value
        inputs = {"σ₁": (peak.stress, "MPa"), "σ": (nominal, "MPa")}
        ledger.result(f"{zone}_factor", peak.stress / nominal, "", "σ₁/σ, against the straight beam", inputs)
        seats = solution.displacement[solution.on("support"), 2].mean()
        lift = float(solution.displacement[solution.on("load"), 2].max() - seats)
        ledger.result(f"{part}_deflection", lift, "mm", "rise of the loaded faces over the bolts' seats", {})
        ledger.result(f"{part}_reaction", 4 * solution.reaction, "N", "sum over the bolts' seats", {})
        factor, unit = converted(1, "MPa", say.units)
        legend = f"{say('Greatest principal stress')}, {unit}"
        files[f"stress/{part}.png"] = stress_picture(solution, peak.point, factor, legend)
        files[f"stress/{part}.vtu"] = solution.vtu()
    return design.with_findings(ledger), files
