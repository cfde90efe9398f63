"""Lid and base of a pillow block under the load, for the finite elements."""

import numpy as np
from cadquery import Face, Shape

from lagergeo.engine.modelling.stress.analysis import Case
from lagergeo.engine.modelling.stress.elasticity import Array, Problem, Solution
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
from lagergeo.products.components.pillow.sizes import Block


def lid_case(block: Block, lid: Shape, loading: Loading) -> Case:
    """The shell or lining presses on the seat. The nuts hold the ears, and the base holds it sideways."""
    s, bolt = block.housing, block.housing.lid_bolts.thread
    seat, nuts = LoadedSeat(loading, s.centre_height, s.seat.diameter), s.centre_height + s.lid.boss_height

    def in_arch(face: Face) -> bool:
        return face.geomType() == "CYLINDER" and abs(min(p.z for p in points_of(face)) - nuts) < NEAR

    regions = {
        **seat.symmetry,
        "seat": seat.in_seat,
        **({"stop": lambda face: _holds(block, seat, face, s.joint.underside)} if loading.is_oblique else {}),
        "support": lambda face: is_level(face, nuts),
        "crown": in_arch,
    }
    place = s.plan.bolt_spacing / 2, s.plan.bolt_pitch / 2
    nut = spring(bolt, block.lid_bolt_length, *place, bolt.across_flats, bolt.hole)
    sizes = {"volume": s.seat.diameter / 4, "crown": s.lid.height / 2}
    problem = Problem(seat.modelled(lid, s.foot.length + s.foot.width), regions, seat.lid_loads, nut, sizes)

    def zone(solution: Solution) -> Array:
        """The arch meets the boss and the ears in sharp corners."""
        found, (across, along) = solution.on("crown"), s.lid.boss_size
        x, y = abs(solution.points[found, 0]), solution.points[found, 1]
        from_boss = np.hypot(x, np.maximum(0, y - (along - across) / 2)) - across / 2
        clear = min(s.lid.height / 4, (s.plan.arch_end - across / 2) / 3, max(0, s.lid_length - along) / 4)
        return found[(from_boss > clear) & (x < s.plan.arch_end - clear)]

    return Case(problem, loading.force, {"lid_crown": zone}, small_stress=_small_stress(block, loading))


def base_case(block: Block, base: Shape, loading: Loading) -> Case:
    """The heads of the lid bolts pull in their pockets. The washers hold the pads, and friction the sole."""
    s, foot = block.housing, block.housing.foot
    seat = LoadedSeat(loading, s.centre_height, s.seat.diameter)

    def in_corner(face: Face) -> bool:
        points = points_of(face)
        return (
            face.geomType() in ("CYLINDER", "TORUS")
            and abs(min(p.z for p in points) - foot.plate_top) < 0.01 * foot.fillet
            and max(p.z for p in points) < foot.plate_top + foot.fillet + NEAR
            and s.plan.length / 2 + NEAR
            < max(abs(p.x) for p in points)
            < s.plan.length / 2 + foot.fillet + NEAR
            and min(abs(p.x) for p in points) < s.plan.length / 2 + NEAR
        )

    regions = {
        **seat.symmetry,
        "anchors": lambda face: is_level(face, s.pocket.depth),
        "support": lambda face: under_foot_nuts(face, foot),
        "corner": in_corner,
        "seat": seat.in_seat,
    }
    if loading.is_oblique:
        regions |= {
            "stop": lambda face: is_level(face, 0),
            "shoulder": lambda face: _holds(block, seat, face, s.joint.top),
        }
    sizes = {
        "volume": max(s.seat.diameter / 4, foot.length / 25),
        "corner": foot.fillet * 0.5,
        "seat": s.floor / 2,
    }
    washer = washer_spring(foot, block.foot_bolts.thread)
    problem = Problem(seat.modelled(base, foot.length + foot.width), regions, seat.base_loads, washer, sizes)

    def corner(solution: Solution) -> Array:
        """Without the sharp mitre in which an ear's fillet meets that of the block."""
        found = solution.on("corner")
        beyond_mitre = s.plan.bolt_spacing / 2 + foot.fillet if s.plan.eared else 0
        return found[abs(solution.points[found, 0]) >= min(beyond_mitre, s.plan.length / 2)]

    zones = {"foot_corner": corner, "base_seat": lambda found: found.on("seat")}
    return Case(problem, loading.force, zones, small_stress=_small_stress(block, loading))


def _holds(block: Block, seat: LoadedSeat, face: Face, level: float) -> bool:
    """A cheek takes the side force on the lid. Without cheeks, friction in the joint at this level does."""
    if width := block.housing.joint.spigot_width:
        return seat.in_spigot(face, width)
    return is_level(face, seat.height + level)


def _small_stress(block: Block, loading: Loading) -> float:
    return loading.force / (block.bore * block.length)
