"""Lid and base under the load, each as the half with y ≥ 0. `docs/stress.md` has the reasons.

Under a load that is straight up or down, the quarter with x ≥ 0 is enough.
"""

import math
from collections.abc import Callable

import ngsolve as ngs
import numpy as np
from cadquery import Face, Shape, Vector

from lagergeo.engine.modelling.shapes import block, common
from lagergeo.engine.modelling.stress.analysis import Case
from lagergeo.engine.modelling.stress.elasticity import Array, Coefficient, Load, Problem, Solution
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.loading import Loading
from lagergeo.products.ring_oiled.sizes import Sizes

_STEEL = 210_000.0
_NEAR = 1e-3


def lid_case(s: Sizes, lid: Shape, loading: Loading) -> Case:
    """The shell presses on the seat. The nuts hold the bosses, and a shoulder of the base the spigot."""
    bolt = s.lid_bolts.thread
    H = s.centre_height
    straight = s.lid.window.length / 2 - s.lid.window.corner

    def in_window(face: Face) -> bool:
        return all(
            abs(p.x) < s.lid.window.length / 2 + _NEAR
            and abs(p.y - s.body.ring_y) < s.lid.window.width / 2 + _NEAR
            for p in _points(face)
        )

    regions = {
        **_symmetry(loading),
        "seat": lambda face: _in_seat(s, face),
        **({"stop": lambda face: _in_spigot(s, face, loading)} if loading.is_oblique else {}),
        "support": lambda face: (
            _level(face, H + s.lid.boss_height) and abs(face.Center().x) > s.lid.window.length / 2
        ),
        "corner": lambda face: (
            in_window(face) and face.geomType() == "CYLINDER" and abs(face.Center().x) > straight
        ),
        "crown": lambda face: in_window(face) or _level(face, H + s.lid.window_top),
    }
    nut = _spring(
        bolt, s.lid_bolt_length, s.body.bolt_spacing / 2, s.body.ring_y, bolt.across_flats, bolt.hole
    )
    sizes = {
        "volume": s.body.sphere.radius / 4,
        "crown": s.lid.window.corner * 2.2,
        "corner": s.lid.window.corner * 0.22,
    }
    loads = [_shell_pressure(s, loading, _on_lid(loading))]
    problem = Problem(_modelled(s, lid, loading), regions, loads, nut, sizes)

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
    axis = complex(s.body.bolt_spacing / 2, s.body.ring_y)

    def anchors(face: Face) -> bool:
        if s.base.seats.form == "stud":
            return face.geomType() == "CYLINDER" and all(
                abs(abs(complex(abs(p.x), p.y) - axis) - bolt.core / 2) < _NEAR for p in _points(face)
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
            < max(abs(p.x) for p in points)
            < s.foot.pedestal.length / 2 + s.foot.fillet + _NEAR
            and min(abs(p.x) for p in points) > s.foot.pedestal.length / 2 - s.foot.pedestal.corner - _NEAR
        )

    def in_channel(face: Face) -> bool:
        radius = s.base.channel_radius
        middle = s.centre_height - s.base.channel_depth + radius
        return face.geomType() == "CYLINDER" and all(
            abs(math.hypot(p.x, p.z - middle) - radius) < _NEAR for p in _points(face)
        )

    regions = {
        **_symmetry(loading),
        "anchors": anchors,
        "support": lambda face: (
            _level(face, s.foot.pad_top) and max(abs(p.x) for p in _points(face)) > s.foot.bolt_spacing / 2
        ),
        "corner": in_corner,
        "seat": lambda face: _in_seat(s, face),
        "channel": in_channel,
    }
    on_lid = _on_lid(loading)
    loads = [Load("anchors", (ngs.CF((0, 0, 1)),), 1j * on_lid.imag)]
    if abs(loading.direction or 0) < 180:
        loads.append(_shell_pressure(s, loading, loading.vector / _copies(loading) - on_lid))
    if loading.is_oblique:
        regions |= {
            "stop": lambda face: _level(face, 0),
            "shoulder": lambda face: _in_spigot(s, face, loading),
        }
        loads.append(Load("shoulder", (ngs.CF((1, 0, 0)),), on_lid.real))
    washer = _spring(
        foot,
        2 * s.foot.pad_top,
        s.foot.bolt_spacing / 2,
        s.foot.bolt_y,
        foot.washer_diameter,
        s.foot.slot_width,
    )
    sizes = {
        "volume": s.body.sphere.radius / 4,
        "corner": s.foot.fillet * 0.35,
        "channel": s.base.channel_radius * 0.6,
    }
    problem = Problem(_modelled(s, base, loading), regions, loads, washer, sizes)
    covered = "the sphere covers the foot's fillet, which has no stress: set a smaller lid_radius"
    zones = {
        "foot_corner": lambda found: found.on("corner"),
        "base_seat": lambda found: found.on("seat", "channel"),
    }
    return Case(problem, loading.force, zones, covered, _small_stress(s, loading))


def _copies(loading: Loading) -> int:
    return 2 if loading.is_oblique else 4


def _modelled(s: Sizes, shape: Shape, loading: Loading) -> Shape:
    far = s.foot.length
    (solid,) = common(shape, block((-far * loading.is_oblique, far), (0, far), (-1, 10 * far))).Solids()
    return solid


def _symmetry(loading: Loading) -> dict[str, Callable[[Face], bool]]:
    def plane(axis: str) -> Callable[[Face], bool]:
        return lambda face: all(abs(getattr(point, axis)) < _NEAR for point in _points(face))

    return {axis: plane(axis) for axis in ("y" if loading.is_oblique else "xy")}


def _on_lid(loading: Loading) -> complex:
    """On the piece that is modelled."""
    shares, force = loading.on_lid(), loading.force / _copies(loading)
    return force * complex(math.copysign(shares.side, loading.vector.real), shares.lift)


def _shell_pressure(s: Sizes, loading: Loading, resultant: complex) -> Load:
    """As the cosine of the angle from the load. A little of the sine makes up for the seat's openings."""
    x, z, towards = ngs.x, ngs.z - s.centre_height, loading.vector / loading.force
    cosine, sine = x * towards.real + z * towards.imag, z * towards.real - x * towards.imag
    outwards = ngs.IfPos(cosine, 1, 0) * ngs.CF((x, 0, z))
    return Load("seat", (cosine * outwards, sine * outwards)[: 1 + loading.is_oblique], resultant)


def _small_stress(s: Sizes, loading: Loading) -> float:
    return loading.force / (s.shell.bore * s.shell.outline.length)


def _in_seat(s: Sizes, face: Face) -> bool:
    radius = s.body.seat_diameter / 2
    return all(abs(math.hypot(p.x, p.z - s.centre_height) - radius) < _NEAR for p in _points(face))


def _in_spigot(s: Sizes, face: Face, loading: Loading) -> bool:
    """At the side towards which the load points."""
    x = math.copysign(s.body.joint.spigot_width / 2, loading.vector.real)
    return all(abs(p.x - x) < _NEAR and p.z > s.centre_height - _NEAR for p in _points(face))


def _points(face: Face) -> list[Vector]:
    return [point for edge in face.Edges() if edge.Length() > _NEAR for point in edge.positions([0, 0.5, 1])]


def _level(face: Face, z: float) -> bool:
    return all(abs(point.z - z) < _NEAR for point in _points(face))


def _reaches(face: Face, axis: complex, radius: float) -> bool:
    return any(abs(complex(abs(point.x), point.y) - axis) < radius for point in _points(face))


def _spring(bolt: Thread, length: float, x: float, y: float, outer: float, inner: float) -> Coefficient:
    """A bolt's stiffness, spread over the ring on which its nut or washer bears."""
    per_area = _STEEL * bolt.core_area / length / (math.pi / 4 * (outer**2 - inner**2))
    from_axis = (ngs.IfPos(ngs.x, ngs.x, -ngs.x) - x) ** 2 + (ngs.y - y) ** 2
    return ngs.IfPos((outer / 2) ** 2 - from_axis, per_area, 0)
