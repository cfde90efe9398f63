"""Closed plane outlines of lines and arcs, with their radii drawn in."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cadquery import Edge, Face, Plane, Vector, Wire
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.GC import GC_MakeArcOfCircle


class Corner(NamedTuple):
    u: float
    v: float
    radius: float = 0.0
    """Rounds this corner, between two straight sides."""
    about: tuple[float, float] | None = None
    """The side that arrives here is the shorter arc about this centre."""


def face(plane: Plane, corners: Sequence[Corner]) -> Face:
    """The face inside an outline, given in the coordinates of `plane`."""

    def point(local: complex) -> Vector:
        return plane.toWorldCoords((local.real, local.imag))

    spots = [complex(corner.u, corner.v) for corner in corners]
    rounds = [
        _round(spots[index - 1], spots[index], spots[(index + 1) % len(spots)], corner.radius)
        for index, corner in enumerate(corners)
    ]
    edges = []
    for index, corner in enumerate(corners):
        start, (end, middle, leave) = rounds[index - 1][2], rounds[index]
        if corner.about:
            centre = complex(*corner.about)
            bisector = start + end - 2 * centre
            through = centre + bisector / abs(bisector) * abs(end - centre)
            edges.append(_arc(point(start), point(through), point(end)))
        elif abs(end - start) > 1e-7:
            edges.append(Edge.makeLine(point(start), point(end)))
        if corner.radius:
            edges.append(_arc(point(end), point(middle), point(leave)))
    return Face.makeFromWires(Wire.assembleEdges(edges))


def _arc(start: Vector, through: Vector, end: Vector) -> Edge:
    """Its ends are exactly these points, and not the circle's.

    Of two ends that differ in the last bit, a wire keeps one by memory address, and the files would vary.
    """
    first, last = start.toPnt(), end.toPnt()
    curve = GC_MakeArcOfCircle(first, through.toPnt(), last).Value()
    return Edge(
        BRepBuilderAPI_MakeEdge(curve, first, last, curve.FirstParameter(), curve.LastParameter()).Edge()
    )


def _round(
    before: complex, corner: complex, after: complex, radius: float
) -> tuple[complex, complex, complex]:
    """Start, middle and end of the arc that rounds a corner."""
    if not radius:
        return corner, corner, corner
    back, ahead = (before - corner) / abs(before - corner), (after - corner) / abs(after - corner)
    half_angle = math.acos((back * ahead.conjugate()).real) / 2
    inward = (back + ahead) / abs(back + ahead)
    setback = radius / math.tan(half_angle)
    middle = corner + inward * radius * (1 / math.sin(half_angle) - 1)
    return corner + back * setback, middle, corner + ahead * setback


def rectangle(u0: float, u1: float, v0: float, v1: float, radius: float = 0.0) -> list[Corner]:
    return [Corner(u0, v0, radius), Corner(u1, v0, radius), Corner(u1, v1, radius), Corner(u0, v1, radius)]


def mirrored(half: Sequence[Corner]) -> list[Corner]:
    """Close an outline that is given for u > 0 with its mirror image."""
    images = []
    for index in reversed(range(len(half))):
        about = half[index + 1].about if index + 1 < len(half) else None
        corner = half[index]
        images.append(Corner(-corner.u, corner.v, corner.radius, about and (-about[0], about[1])))
    return [*half, *images]
