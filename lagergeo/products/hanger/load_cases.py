"""The hanger's frame under the load, for the finite elements. The half y ≥ 0 is modelled."""

import math

import ngsolve as ngs
from cadquery import Face, Shape

from lagergeo.engine.modelling.shapes import block, centred, common
from lagergeo.engine.modelling.stress.analysis import Case
from lagergeo.engine.modelling.stress.elasticity import Array, Load, Problem, Solution
from lagergeo.products.components.load_cases import NEAR, is_level, points_of, washer_spring
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.swivel.seats import CupForce, cup_forces
from lagergeo.products.hanger.sizes import Sizes


def frame_case(sizes: Sizes, solid: Shape, loading: Loading) -> Case:
    """The screws press in their threads. The washers hold the pads, and friction the sole."""
    s, foot, z = sizes.frame, sizes.foot, sizes.axis
    bow, legs, cups = s.bow, s.legs, cup_forces(sizes.shells, loading)

    def in_thread(face: Face, side: int) -> bool:
        radius = s.bosses.thread.core / 2
        return all(
            abs(math.hypot(p.x, p.y) - radius) < NEAR and side * (p.z - z) > 0 for p in points_of(face)
        )

    def on_a_leg(face: Face) -> bool:
        """The outer face of a flange."""
        across = [abs(p.x) - legs.inner(p.z - z) for p in points_of(face)]
        return any(all(abs(each - edge) < NEAR for each in across) for edge in (0, legs.depth))

    def in_corner(face: Face) -> bool:
        points = points_of(face)
        return (
            face.geomType() == "CYLINDER"
            and abs(max(p.z for p in points) + foot.thickness) < NEAR
            and min(abs(p.x) for p in points) > legs.outer_top - foot.fillet
        )

    regions = {
        "y": lambda face: all(abs(p.y) < NEAR for p in points_of(face)),
        "upper": lambda face: in_thread(face, 1),
        "lower": lambda face: in_thread(face, -1),
        "support": lambda face: is_level(face, -foot.pad_top),
        "stop": lambda face: is_level(face, 0),
        "bow": lambda face: all(abs(math.hypot(p.x, p.z - z) - bow.radius) < NEAR for p in points_of(face)),
        "leg": on_a_leg,
        "corner": in_corner,
    }
    far = 2 * (s.drop + foot.length)
    (half,) = common(solid, block(centred(far), (0, far), (-far, 1))).Solids()
    loads = [
        _screw_load(sizes, loading, name, cup)
        for name, cup in zip(("upper", "lower"), cups, strict=True)
        if cup.size
    ]
    meshes = {
        "volume": 0.5 * bow.width,
        "bow": bow.flange,
        "leg": 1.6 * legs.wall,
        "corner": 0.45 * foot.fillet,
    }
    meshes |= dict.fromkeys(("upper", "lower"), s.bosses.thread.core / 7)
    problem = Problem(half, regions, loads, washer_spring(foot, sizes.foot_bolts.thread), meshes)

    def bow_edge(solution: Solution) -> Array:
        """Clear of the sharp corners in which it meets the bosses."""
        found = solution.on("bow")
        return found[
            solution.points[found, 0] < -min(s.bosses.diameter / 2 + bow.flange / 2, 0.9 * bow.radius)
        ]

    def leg(solution: Solution) -> Array:
        """Clear of the sharp corner at the head."""
        found = solution.on("leg")
        return found[solution.points[found, 2] > z + legs.bottom + legs.wall]

    def corner(solution: Solution) -> Array:
        """Without its edge, which is sharp."""
        found = solution.on("corner")
        return found[solution.points[found, 1] < 0.35 * legs.width]

    def boss(solution: Solution) -> Array:
        """Both threads, but not where the bow's flange meets their mouths in a sharp corner."""
        found = solution.on("upper", "lower")
        return found[solution.points[found, 0] > -0.3 * s.bosses.thread.core]

    zones = {"bow_edge": bow_edge, "screw_boss": boss, "leg": leg, "foot_corner": corner}
    small = 10 * loading.force / (sizes.shells.bore * sizes.shells.length)
    return Case(problem, loading.force, zones, small_stress=small)


def _screw_load(sizes: Sizes, loading: Loading, region: str, cup: CupForce) -> Load:
    """The thread takes the force along it evenly. The side force presses as the cosine of the angle from it,
    and changes along the thread so that it goes through the ball's centre."""
    bosses, up = sizes.frame.bosses, 1 if region == "upper" else -1
    radius, length = bosses.thread.core / 2, bosses.length
    along = up * cup.along * loading.force / (2 * math.pi * radius * length)
    side = math.copysign(cup.side * loading.force, loading.vector.real)
    from_middle = up * (ngs.z - sizes.axis) - bosses.middle
    peak = side / (math.pi / 2 * radius * length) * (1 - 12 * bosses.middle * from_middle / length**2)
    pressure = ngs.IfPos(peak * ngs.x, peak * ngs.x / radius, 0)
    return Load(region, (ngs.CF((pressure * ngs.x / radius, pressure * ngs.y / radius, along)),))
