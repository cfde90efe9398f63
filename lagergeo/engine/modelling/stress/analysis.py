"""Refine each part's mesh until its stress settles, and add the findings to the design."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.formula import Source, mechanics
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.verdict import (
    PERMISSIBLE_LOAD,
    Capacity,
    Check,
    capacity_of,
    least,
    state_capacity,
)
from lagergeo.engine.modelling.stress.elasticity import Array, Problem, Solution, solve
from lagergeo.engine.modelling.stress.picture import stress_picture
from lagergeo.engine.quantities.display import converted
from lagergeo.engine.quantities.units import AT
from lagergeo.errors import BuildError

LIMIT = 600 * AT
"""Half the tensile strength of the iron in Bach's tests, which is taken for the usual grade."""
SETTLED = 0.05
_MOST_MESHES = 4


_ELEMENTS = Source("rule", "finite elements")
_AGAINST_BACH = Source("rule", "finite elements, and Bach's tests of cast iron")


@dataclass(frozen=True)
class Case:
    """A part under its load: the half y ≥ 0, or with a plane of symmetry `x` a quarter."""

    problem: Problem
    load: float
    """On the whole bearing."""
    zones: Mapping[str, Callable[[Solution], Array]]
    """By name, the points among which a stress is looked for. None lies at a support or in a sharp corner."""
    without_zone: str = "the place of the greatest stress is covered: change a set dimension by a millimetre"
    small_stress: float = 1e-9
    """A stress below this need settle only to a share of this."""
    limit: float = LIMIT

    @property
    def copies(self) -> int:
        return 4 if "x" in self.problem.regions else 2


class Peak(NamedTuple):
    point: int
    stress: float
    change: float
    """From the mesh before, as a share."""


def settled_peaks(case: Case) -> tuple[Solution, dict[str, Peak]]:
    """By zone, from the last mesh that was tried, whether or not they have settled."""
    peaks = dict.fromkeys(case.zones, Peak(0, math.inf, math.inf))
    for refinements in range(_MOST_MESHES):
        solution = solve(case.problem, refinements)
        for name, zone in case.zones.items():
            if not len(points := zone(solution)):
                raise BuildError(case.without_zone)
            point = int(points[solution.principal[points].argmax()])
            stress = max(0.0, float(solution.principal[point]))
            peaks[name] = Peak(
                point, stress, abs(peaks[name].stress - stress) / max(stress, case.small_stress)
            )
        if all(peak.change < SETTLED for peak in peaks.values()):
            break
    return solution, peaks


def analysed(
    design: Design, cases: Mapping[str, Case], heading: str, units: str
) -> tuple[Design, dict[str, bytes]]:
    """The design with the results and checks of the finite elements, and their files.

    `heading` and `units` are those of the pictures' legend.
    """
    ledger, files, by_formulas = Ledger(), {}, design.results[PERMISSIBLE_LOAD]
    capacities = [Capacity(by_formulas.value, by_formulas.governed_by)]
    zones = (zone for zone in design.job.product.zones if zone.part in cases)
    beams = {zone.name: design.checks[zone.beam].value for zone in zones if zone.beam}
    for part, case in cases.items():
        solution, peaks = settled_peaks(case)
        missing = case.copies * (solution.applied - solution.reaction)
        if abs(missing.imag if case.copies == 4 else missing) > 1e-4 * case.load:
            raise BuildError(
                f"the supports of the {part} do not balance its load: change a set dimension by a millimetre"
            )
        for zone, peak in peaks.items():
            check = _check(zone, case, solution, peak)
            ledger.check(*check)
            capacities += capacity_of([check], case.load)
        if any(peak.change >= SETTLED for peak in peaks.values()):
            ledger.warn("A stress has not settled on the finest mesh, and is not reported.")
            continue
        own_beams = {zone: beams[zone] for zone in peaks if zone in beams}
        for zone, beam in own_beams.items():
            inputs = {"σ₁": (peaks[zone].stress, "MPa"), "σ": (beam, "MPa")}
            ratio = mechanics("σ₁/σ" if beam else "0", inputs, "against the straight beam")
            ledger.result(f"{zone}_factor", "", ratio)
        _record_supports(ledger, part.replace("-", "_"), case, solution)
        highest = max(peaks.values(), key=lambda peak: peak.stress)
        top, (factor, unit) = (
            max(highest.stress, case.small_stress, *own_beams.values()),
            converted(1, "MPa", units),
        )
        files[f"stress/{part}.png"] = stress_picture(
            solution, highest.point, top, factor, f"{heading}, {unit}"
        )
        files[f"stress/{part}.vtu"] = solution.vtu()
    state_capacity(ledger, least(capacities))
    return design.with_findings(ledger), files


def _check(zone: str, case: Case, solution: Solution, peak: Peak) -> Check:
    inputs = {"P": (case.load, "N"), "unknowns": (solution.unknowns, ""), "change": (100 * peak.change, "%")}
    stress = peak.stress if peak.change < SETTLED else math.inf
    return Check(
        f"{zone}_stress",
        "MPa",
        _AGAINST_BACH.found(stress, "the greatest principal stress", inputs),
        case.limit,
    )


def _record_supports(ledger: Ledger, part: str, case: Case, solution: Solution) -> None:
    loaded = solution.on(*(each.region for each in case.problem.loads))
    lifts = solution.displacement[loaded, 2] - solution.displacement[solution.on("support"), 2].mean()
    rise = _ELEMENTS.found(float(max(lifts, key=abs)), "the rise of the loaded faces over the bolts' seats")
    ledger.result(f"{part}_deflection", "mm", rise)
    held = _ELEMENTS.found(case.copies * solution.reaction.imag, "the sum over the bolts' seats")
    ledger.result(f"{part}_reaction", "N", held)
