"""Lid and base of the Sellers block under the load, for the finite elements."""

import math
from collections.abc import Callable

import ngsolve as ngs
from cadquery import Face, Shape

from lagergeo.engine.modelling.stress.analysis import Case
from lagergeo.engine.modelling.stress.elasticity import Array, Load, Problem, Solution
from lagergeo.products.components.load_cases import (
    NEAR,
    LoadedSeat,
    is_level,
    points_of,
    spring,
    under_foot_nuts,
    washer_spring,
)
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.pillow.sizes import head_pocket
from lagergeo.products.components.swivel.seats import CupForce, cup_forces
from lagergeo.products.sellers.sizes import Sizes


class _Loaded:
    def __init__(self, sizes: Sizes, loading: Loading) -> None:
        self.sizes, self.loading, self.cups = sizes, loading, cup_forces(sizes.shells, loading)
        self.seat = LoadedSeat(loading, sizes.axis, sizes.shells.ball)
        self.force, self.sense = loading.force / self.seat.copies, math.copysign(1, loading.vector.real)

    def in_cup(self, face: Face) -> bool:
        return face.geomType() == "SPHERE"

    def at_spigot(self, face: Face) -> bool:
        x = self.sense * self.sizes.housing.lid.spigot_width / 2
        return all(abs(point.x - x) < NEAR for point in points_of(face))

    def ball(self, cup: CupForce, up: int) -> list[Load]:
        """It presses square to the cup: evenly, and more on the side towards which it is pushed."""
        outwards = ngs.CF((ngs.x, ngs.y, ngs.z - self.sizes.axis))
        tractions = (outwards, ngs.IfPos(self.sense * ngs.x, ngs.x, 0) * outwards)[
            : 1 + self.loading.is_oblique
        ]
        return (
            [Load("cup", tractions, self.force * complex(self.sense * cup.side, up * cup.along))]
            if cup.size
            else []
        )

    def case(self, problem: Problem, zones: dict[str, Callable[[Solution], Array]]) -> Case:
        shells, force = self.sizes.shells, self.loading.force
        return Case(problem, force, zones, small_stress=10 * force / (shells.bore * shells.length))


def lid_case(sizes: Sizes, lid: Shape, loading: Loading) -> Case:
    """The ball presses in the cup. The nuts hold the ears, and a cheek the spigot."""
    s, loaded, bolt = sizes.housing, _Loaded(sizes, loading), sizes.housing.lid_bolts.thread
    regions = {
        **loaded.seat.symmetry,
        "cup": loaded.in_cup,
        **({"stop": loaded.at_spigot} if loading.is_oblique else {}),
        "support": lambda face: is_level(face, s.centre_height + s.lid.top),
    }
    nut = spring(
        bolt,
        sizes.lid_bolt_length,
        s.plan.bolt_spacing / 2,
        s.plan.bolt_pitch / 2,
        bolt.across_flats,
        bolt.hole,
    )
    meshes = {"volume": s.plan.width / 5, "support": s.cups.hole / 4}
    half = loaded.seat.modelled(lid, s.foot.length)
    problem = Problem(half, regions, loaded.ball(loaded.cups.upper, 1), nut, meshes)

    def crown(solution: Solution) -> Array:
        found = solution.on("support")
        return found[abs(solution.points[found, 0]) < (s.plan.bolt_spacing - s.plan.boss) / 2]

    return loaded.case(problem, {"lid_crown": crown})


def base_case(sizes: Sizes, base: Shape, loading: Loading) -> Case:
    """The lid bolts pull in their pockets, and the lid pushes a cheek. The washers hold the pads."""
    s, foot, loaded = sizes.housing, sizes.foot, _Loaded(sizes, loading)
    upper, floor, top = loaded.cups.upper, s.centre_height - s.cups.rim, s.centre_height + s.lid.underside

    def in_fillet(face: Face, level: float, radius: float) -> bool:
        heights = [point.z for point in points_of(face)]
        round_ = face.geomType() in ("CYLINDER", "TORUS")
        return (
            round_
            and abs(min(heights) - level) < 0.01 * radius
            and abs(max(heights) - level - radius) < 0.01 * radius
        )

    regions = {
        **loaded.seat.symmetry,
        "cup": loaded.in_cup,
        "anchors": lambda face: is_level(face, head_pocket(s.lid_bolts.thread).depth),
        "support": lambda face: under_foot_nuts(face, foot),
        "corner": lambda face: (
            in_fillet(face, foot.plate_top, foot.fillet)
            and min(abs(point.x) for point in points_of(face)) > s.plan.length / 2 - s.plan.corner - NEAR
        ),
        "root": lambda face: in_fillet(face, floor, s.root_radius),
    }
    loads = loaded.ball(loaded.cups.lower, -1)
    if upper.size:
        # The couple of the side force on the lid makes one bolt pull more than the other.
        uneven = upper.side * (s.cups.rim + s.lid.underside) / s.plan.bolt_spacing / upper.along
        pull = ngs.CF((0, 0, 1 + uneven * ngs.IfPos(loaded.sense * ngs.x, 1, -1)))
        loads.append(Load("anchors", (pull,), 1j * loaded.force * upper.along))
    if loading.is_oblique:
        regions |= {"stop": lambda face: is_level(face, 0), "cheek": loaded.at_spigot}
        push = ngs.CF((ngs.IfPos(ngs.z - top + s.lid.underside - s.cups.rim, 1, 0), 0, 0))
        loads.append(Load("cheek", (push,), loaded.force * loaded.sense * upper.side))
    meshes = {"volume": s.cups.ball / 4, "corner": 0.35 * foot.fillet, "root": 0.7 * s.root_radius}
    washer = washer_spring(foot, sizes.foot_bolts.thread)
    problem = Problem(
        loaded.seat.modelled(base, foot.length + s.trays.length), regions, loads, washer, meshes
    )

    def root(solution: Solution) -> Array:
        """Without its ends, which are sharp."""
        found = solution.on("root")
        return found[solution.points[found, 1] < 0.4 * s.plan.width]

    return loaded.case(problem, {"foot_corner": lambda found: found.on("corner"), "cheek_root": root})
