"""Solids whose sides lean, as a casting's do, and whole solids from symmetric halves."""

import itertools
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from cadquery import Face, Plane, Shape, Shell, Solid, Wire

from lagergeo.engine.modelling.outline import Corner, face, rectangle
from lagergeo.engine.modelling.shapes import Span, block, turned_about_z, upright


class Bound(NamedTuple):
    """A plane, as one coordinate in terms of the other two: at + x·X + y·Y + z·Z."""

    at: float
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


Bounds = tuple[Bound | float, Bound | float]


def hexahedron(x: Bounds, y: Bounds, z: Bounds) -> Solid:
    """A box whose six faces may lean."""
    planes = [[each if isinstance(each, Bound) else Bound(each) for each in pair] for pair in (x, y, z)]
    corners = {}
    for sides in itertools.product((0, 1), repeat=3):
        bounds = np.array([pair[side] for pair, side in zip(planes, sides, strict=True)])
        corners[sides] = tuple(np.linalg.solve(np.eye(3) - bounds[:, 1:], bounds[:, 0]))
    faces = []
    for axis, side in itertools.product(range(3), (0, 1)):
        ring = [
            corners[(*others[:axis], side, *others[axis:])] for others in ((0, 0), (0, 1), (1, 1), (1, 0))
        ]
        faces.append(Face.makeFromWires(Wire.makePolygon(ring, close=True)))
    return sewn(faces)


def frustum(x: Span, y: Span, z: Span, corner: float, grown: float) -> Solid:
    """A block that has its size at the first height, and has `grown` all round at the second."""
    if not grown:
        return block(x, y, (min(z), max(z)), corner)
    wires = [
        face(
            Plane((0, 0, height), (1, 0, 0), (0, 0, 1)),
            rectangle(x[0] - more, x[1] + more, y[0] - more, y[1] + more, corner and corner + more),
        ).outerWire()
        for height, more in sorted(zip(z, (0, grown), strict=True))
    ]
    return Solid.makeLoft(wires, ruled=True)


def round_boss(diameter: float, x: float, y: float, z: Span, slope: float, edge: float = 0) -> Solid:
    """It has its diameter at the top, which is rounded to `edge`, and widens downwards."""
    radius, (foot, top) = diameter / 2, z
    outline = [
        Corner(0, foot),
        Corner(radius + slope * (top - foot), foot),
        Corner(radius, top, edge),
        Corner(0, top),
    ]
    return turned_about_z(outline, x, y)


def tapering(length: float, width: float, z: Span, corner: float, slope: float) -> Solid:
    """A centred block that has its length at +Y, and grows longer towards -Y."""
    near, far = length / 2 + slope * width, length / 2
    plan = [(-near, -width / 2), (near, -width / 2), (far, width / 2), (-far, width / 2)]
    return upright([Corner(x, y, corner) for x, y in plan], z)


def tilted(shape: Shape, y: float, z: float, degrees: float) -> Shape:
    """About a line along X, so that level faces rise towards +Y."""
    return shape.rotate((0, y, z), (1, y, z), degrees) if degrees else shape


def from_quarter(quarter: Shape) -> Solid:
    """The whole of a solid that is given for x ≥ 0 and y ≥ 0. Sewing is quicker and surer than a union."""

    def on_a_plane(each: Face) -> bool:
        return each.geomType() == "PLANE" and any(
            all(abs(vertex.toTuple()[axis]) < 1e-5 for vertex in each.Vertices())
            and abs(each.normalAt().toTuple()[axis]) > 0.999
            for axis in (0, 1)
        )

    faces: list[Any] = [each for each in quarter.Faces() if not on_a_plane(each)]
    faces += [each.mirror("YZ") for each in faces]
    faces += [each.mirror("XZ") for each in faces]
    return sewn(faces)


def sewn(faces: Iterable[Face]) -> Solid:
    return Solid.makeSolid(Shell.makeShell(faces))
