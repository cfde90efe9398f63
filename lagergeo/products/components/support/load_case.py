"""The wall bracket under the load, for the finite elements. Its half with y ≥ 0 is modelled."""

from collections.abc import Callable

import ngsolve as ngs
import numpy as np
from cadquery import Face, Shape

from lagergeo.engine.modelling.shapes import block, common
from lagergeo.engine.modelling.stress.analysis import Case
from lagergeo.engine.modelling.stress.elasticity import Array, Load, Problem, Solution
from lagergeo.products.components.load_cases import NEAR, is_level, points_of
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.support import members
from lagergeo.products.components.support.outlines import Outline, centre_of, ways
from lagergeo.products.components.support.sizes import Stand

_MORTAR = 10.0
"""In N/mm³: the stiffness with which the wall holds the flanges up."""


def bracket_case(stand: Stand, solid: Shape, loading: Loading) -> Case:
    """The foot loads the pad round its bolts. The anchors' holes are held across the wall, whether they
    pull or push, and the flanges' backs along it."""
    assert stand.anchors
    table, shape, far = stand.table, stand.shape, 2 * sum(stand.extent) + stand.width
    front, hole, rib = shape.flanges[0].thickness - stand.reach, stand.anchors.hole, table.rib

    def in_a_hole(face: Face) -> bool:
        return face.geomType() == "CYLINDER" and all(
            any(abs(np.hypot(p.y - x.rows[-1], p.z - x.at.imag) - hole / 2) < NEAR for x in shape.flanges)
            for p in points_of(face)
        )

    def along(
        outline: Outline | None, sides: tuple[int, ...], corners: tuple[int, ...]
    ) -> Callable[[Face], bool]:
        """The faces along these sides and round these corners."""

        def takes(face: Face) -> bool:
            points = [complex(p.x, p.z) for p in points_of(face)]
            return outline is not None and _on(outline, sides, corners, points)

        return takes

    regions = {
        "y": lambda face: all(abs(p.y) < NEAR for p in points_of(face)),
        "support": lambda face: all(abs(p.x + stand.reach) < NEAR for p in points_of(face)),
        "stop": in_a_hole,
        "pad": lambda face: is_level(face, 0),
        "corners": along(shape.window, (), (1, 2)),
        "soffit": along(shape.window, (1,), ()),
        "window": along(shape.window, (0, 2), (0,)),
        "strut": along(shape.outline, (0, 1), (1,)),
    }
    vector, spread, loads = loading.vector / 2, 1.2 * table.seats.slot_width, []
    for at, up in zip(
        (-table.bolt_spacing / 2, table.bolt_spacing / 2), members.foot_forces(table), strict=True
    ):
        near = ngs.exp(-((ngs.x - at) ** 2 + (ngs.y - table.bolt_pitch / 2) ** 2) / spread**2)
        force = complex(vector.real / 2, (up.conjugate() * vector).real)
        loads.append(Load("pad", (near * ngs.CF((1, 0, 0)), near * ngs.CF((0, 0, 1))), force))
    (half,) = common(solid, block((-far, far), (0, far), (-far, far))).Solids()
    sizes = {"volume": 4 * rib, "pad": 2 * rib, "corners": 0.5 * rib, "window": 3 * rib, "strut": 3 * rib}
    problem = Problem(half, regions, loads, ngs.CF(_MORTAR), sizes)

    def table_zone(solution: Solution) -> Array:
        """Its lower edge, or without a window the pad, away from the slots and from the pad's ends."""
        if shape.window:
            return solution.on("soffit", "corners")
        found = solution.on("pad")
        return found[abs(solution.points[found, 0]) < table.bolt_spacing / 4]

    def strut_zone(solution: Solution) -> Array:
        """Without the sharp corner at the wall plate."""
        found = solution.on("strut")
        return np.union1d(found[solution.points[found, 0] > front + 2 * rib], solution.on("window"))

    zones = {"bracket_table": table_zone, "bracket_strut": strut_zone}
    # What is small beside the stress that the bracket is sized for need not settle as finely.
    sized_for = loading.force * max(each.worst for each in (*shape.table_cuts, *shape.leg_cuts))
    return Case(problem, loading.force, zones, small_stress=sized_for)


def _on(outline: Outline, sides: tuple[int, ...], corners: tuple[int, ...], points: list[complex]) -> bool:
    """Whether all points lie on one of the sides, or on the arc of one of the corners."""
    along = ways(outline)
    distances = [
        *([((p - outline[side].at) / along[side]).imag for p in points] for side in sides),
        *([abs(p - centre_of(outline, at)) - outline[at].radius for p in points] for at in corners),
    ]
    return any(max(map(abs, each)) < NEAR for each in distances)
