"""Lid and base under the load, for the finite elements."""

import math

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
from lagergeo.products.ring_oiled.sizes import Sizes


def lid_case(s: Sizes, lid: Shape, loading: Loading) -> Case:
    """The shell presses on the seat. The nuts hold the bosses, and a shoulder of the base the spigot."""
    bolt = s.lid_bolts.thread
    H, seat = s.centre_height, LoadedSeat(loading, s.centre_height, s.body.seat_diameter)
    straight = s.lid.window.length / 2 - s.lid.window.corner

    def in_window(face: Face) -> bool:
        return all(
            abs(p.x) < s.lid.window.length / 2 + NEAR
            and abs(p.y - s.body.ring_y) < s.lid.window.width / 2 + NEAR
            for p in points_of(face)
        )

    regions = {
        **seat.symmetry,
        "seat": seat.in_seat,
        **(
            {"stop": lambda face: seat.in_spigot(face, s.body.joint.spigot_width)}
            if loading.is_oblique
            else {}
        ),
        "support": lambda face: (
            is_level(face, H + s.lid.boss_height) and abs(face.Center().x) > s.lid.window.length / 2
        ),
        "corner": lambda face: (
            in_window(face) and face.geomType() == "CYLINDER" and abs(face.Center().x) > straight
        ),
        "crown": lambda face: in_window(face) or is_level(face, H + s.lid.window_top),
    }
    nut = spring(
        bolt, s.lid_bolt_length, s.body.bolt_spacing / 2, s.body.ring_y, bolt.across_flats, bolt.hole
    )
    sizes = {
        "volume": s.body.sphere.radius / 4,
        "crown": s.lid.window.corner * 2.2,
        "corner": s.lid.window.corner * 0.22,
    }
    problem = Problem(seat.modelled(lid, s.foot.length), regions, seat.lid_loads, nut, sizes)

    def zone(solution: Solution) -> Array:
        outside = solution.on("free")
        return np.union1d(
            solution.on("crown", "corner"), outside[abs(solution.points[outside, 0]) < straight / 2]
        )

    return Case(problem, loading.force, {"lid_crown": zone}, small_stress=_small_stress(s, loading))


def base_case(s: Sizes, base: Shape, loading: Loading) -> Case:
    """The shell presses on the seat, the lid bolts pull at their anchors, and the lid pushes a shoulder.

    The washers hold the pads, and friction the sole.
    """
    bolt, foot = s.lid_bolts.thread, s.foot_bolts.thread
    seat = LoadedSeat(loading, s.centre_height, s.body.seat_diameter)
    axis = complex(s.body.bolt_spacing / 2, s.body.ring_y)

    def anchors(face: Face) -> bool:
        if s.base.seats.form == "stud":
            return face.geomType() == "CYLINDER" and all(
                abs(abs(complex(abs(p.x), p.y) - axis) - bolt.core / 2) < NEAR for p in points_of(face)
            )
        return (
            is_level(face, s.base.seats.height)
            and face.normalAt().z < 0
            and _reaches(face, axis, 2 * bolt.diameter)
        )

    def in_corner(face: Face) -> bool:
        points = points_of(face)
        heights = [p.z for p in points]
        return (
            face.geomType() in ("CYLINDER", "TORUS")
            and abs(min(heights) - s.foot.pad_top) < 0.01 * s.foot.fillet
            and max(heights) < s.foot.pad_top + s.foot.fillet + NEAR
            and s.foot.pedestal.length / 2 + NEAR
            < max(abs(p.x) for p in points)
            < s.foot.pedestal.length / 2 + s.foot.fillet + NEAR
            and min(abs(p.x) for p in points) > s.foot.pedestal.length / 2 - s.foot.pedestal.corner - NEAR
        )

    def in_channel(face: Face) -> bool:
        radius = s.base.channel_radius
        middle = s.centre_height - s.base.channel_depth + radius
        return face.geomType() == "CYLINDER" and all(
            abs(math.hypot(p.x, p.z - middle) - radius) < NEAR for p in points_of(face)
        )

    regions = {
        **seat.symmetry,
        "anchors": anchors,
        "support": lambda face: under_foot_nuts(face, s.foot),
        "corner": in_corner,
        "seat": seat.in_seat,
        "channel": in_channel,
    }
    if loading.is_oblique:
        regions |= {
            "stop": lambda face: is_level(face, 0),
            "shoulder": lambda face: seat.in_spigot(face, s.body.joint.spigot_width),
        }
    sizes = {
        "volume": s.body.sphere.radius / 4,
        "corner": s.foot.fillet * 0.35,
        "channel": s.base.channel_radius * 0.6,
    }
    problem = Problem(
        seat.modelled(base, s.foot.length), regions, seat.base_loads, washer_spring(s.foot, foot), sizes
    )
    covered = "the sphere covers the foot's fillet, which has no stress: set a smaller lid_radius"
    zones = {
        "foot_corner": lambda found: found.on("corner"),
        "base_seat": lambda found: found.on("seat", "channel"),
    }
    return Case(problem, loading.force, zones, covered, _small_stress(s, loading))


def _small_stress(s: Sizes, loading: Loading) -> float:
    return loading.force / (s.shell.bore * s.shell.outline.length)


def _reaches(face: Face, axis: complex, radius: float) -> bool:
    return any(abs(complex(abs(point.x), point.y) - axis) < radius for point in points_of(face))
