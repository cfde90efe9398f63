"""Lid and base under the upward load, each as the quarter with x ≥ 0 and y ≥ 0. `docs/stress.md` says why."""

import math
from collections.abc import Callable

import ngsolve as ngs
import numpy as np
from cadquery import Face, Shape, Vector

from lagergeo.engine.modelling.shapes import block, common
from lagergeo.engine.modelling.stress.analysis import Case
from lagergeo.engine.modelling.stress.elasticity import Array, Coefficient, Problem, Solution
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.ring_oiled.sizes import Sizes

_STEEL = 210_000.0
_NEAR = 1e-3


def lid_case(s: Sizes, lid: Shape, load: float) -> Case:
    """The shell presses on the seat as the cosine of the angle from the top. The nuts hold the bosses."""
    bolt = s.lid_bolts.thread
    H, seat = s.centre_height, s.body.seat_diameter / 2
    straight = s.lid.window.length / 2 - s.lid.window.corner

    def in_window(face: Face) -> bool:
        return all(
            p.x < s.lid.window.length / 2 + _NEAR
            and abs(p.y - s.body.ring_y) < s.lid.window.width / 2 + _NEAR
            for p in _points(face)
        )

    regions = {
        **_SYMMETRY,
        "load": lambda face: all(abs(math.hypot(p.x, p.z - H) - seat) < _NEAR for p in _points(face)),
        "support": lambda face: (
            _level(face, H + s.lid.boss_height) and face.Center().x > s.lid.window.length / 2
        ),
        "corner": lambda face: (
            in_window(face) and face.geomType() == "CYLINDER" and face.Center().x > straight
        ),
        "crown": lambda face: in_window(face) or _level(face, H + s.lid.window_top),
    }
    outwards = ngs.CF((ngs.x, 0, ngs.z - H))
    nut = _spring(
        bolt, s.lid_bolt_length, s.body.bolt_spacing / 2, s.body.ring_y, bolt.across_flats, bolt.hole
    )
    sizes = {
        "volume": s.body.sphere.radius / 4,
        "crown": s.lid.window.corner * 2.2,
        "corner": s.lid.window.corner * 0.22,
    }
    problem = Problem(_quarter(lid, s.foot.length), regions, outwards * (ngs.z - H), load / 4, nut, sizes)

    def zone(solution: Solution) -> Array:
        outside = solution.on("free")
        return np.union1d(solution.on("crown", "corner"), outside[solution.points[outside, 0] < straight / 2])

    return Case(problem, load, zone)


def base_case(s: Sizes, base: Shape, load: float) -> Case:
    """The lid bolts pull where they are anchored. The washers hold the pads."""
    bolt, foot = s.lid_bolts.thread, s.foot_bolts.thread
    axis = complex(s.body.bolt_spacing / 2, s.body.ring_y)

    def anchors(face: Face) -> bool:
        if s.base.seats.form == "stud":
            return face.geomType() == "CYLINDER" and all(
                abs(abs(complex(p.x, p.y) - axis) - bolt.core / 2) < _NEAR for p in _points(face)
            )
        return (
            _level(face, s.base.seats.height)
            and face.normalAt().z < 0
            and _reaches(face, axis, 2 * bolt.diameter)
        )

    def in_corner(face: Face) -> bool:
        points = _points(face)
        heights = [p.z for p in points]
        return (
            face.geomType() in ("CYLINDER", "TORUS")
            and abs(min(heights) - s.foot.pad_top) < 0.01 * s.foot.fillet
            and max(heights) < s.foot.pad_top + s.foot.fillet + _NEAR
            and s.foot.pedestal.length / 2 + _NEAR
            < max(p.x for p in points)
            < s.foot.pedestal.length / 2 + s.foot.fillet + _NEAR
            and min(p.x for p in points) > s.foot.pedestal.length / 2 - s.foot.pedestal.corner - _NEAR
        )

    regions = {
        **_SYMMETRY,
        "load": anchors,
        "support": lambda face: (
            _level(face, s.foot.pad_top) and max(p.x for p in _points(face)) > s.foot.bolt_spacing / 2
        ),
        "corner": in_corner,
    }
    washer = _spring(
        foot,
        2 * s.foot.pad_top,
        s.foot.bolt_spacing / 2,
        s.foot.bolt_y,
        foot.washer_diameter,
        s.foot.slot_width,
    )
    sizes = {"volume": s.body.sphere.radius / 4, "corner": s.foot.fillet * 0.35}
    problem = Problem(_quarter(base, s.foot.length), regions, ngs.CF((0, 0, 1)), load / 4, washer, sizes)
    covered = "the sphere covers the foot's fillet, which has no stress: set a smaller lid_radius"
    return Case(problem, load, lambda solution: solution.on("corner"), covered)


def _quarter(shape: Shape, far: float) -> Shape:
    (solid,) = common(shape, block((0, far), (0, far), (-1, 10 * far))).Solids()
    return solid


def _points(face: Face) -> list[Vector]:
    return [point for edge in face.Edges() if edge.Length() > _NEAR for point in edge.positions([0, 0.5, 1])]


def _level(face: Face, z: float) -> bool:
    return all(abs(point.z - z) < _NEAR for point in _points(face))


def _reaches(face: Face, axis: complex, radius: float) -> bool:
    return any(abs(complex(point.x, point.y) - axis) < radius for point in _points(face))


def _spring(bolt: Thread, length: float, x: float, y: float, outer: float, inner: float) -> Coefficient:
    """A bolt's stiffness, spread over the ring on which its nut or washer bears."""
    per_area = _STEEL * bolt.core_area / length / (math.pi / 4 * (outer**2 - inner**2))
    return ngs.IfPos((outer / 2) ** 2 - (ngs.x - x) ** 2 - (ngs.y - y) ** 2, per_area, 0)


_SYMMETRY: dict[str, Callable[[Face], bool]] = {
    "x": lambda face: all(abs(point.x) < _NEAR for point in _points(face)),
    "y": lambda face: all(abs(point.y) < _NEAR for point in _points(face)),
}
