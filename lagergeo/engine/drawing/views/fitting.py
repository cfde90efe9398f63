"""See whether a run of points is a line or an arc."""

import cmath
from collections.abc import Sequence
from itertools import pairwise

from lagergeo.engine.drawing.views.curves import TURN, Arc, Curve, Line, Path

TOLERANCE = 1e-3


def direction_of(points: Sequence[complex], tolerance: float = TOLERANCE) -> complex | None:
    """The direction of the line on which all points lie, if they do."""
    reach = max((point - points[0] for point in points), key=abs)
    direction = reach / abs(reach)
    return (
        direction
        if all(abs(((point - points[0]) / direction).imag) < tolerance for point in points)
        else None
    )


def simplest(path: Path) -> Curve:
    """For what is left of a path, which the kernel has only approximated."""
    if direction := direction_of(path.corners, 10 * TOLERANCE):
        ordered = sorted(path.corners, key=lambda point: (point / direction).real)
        return Line(ordered[0], ordered[-1])
    return arc_through(path.corners) or path


def arc_through(points: Sequence[complex]) -> Arc | None:
    if len(points) < 5:
        return None
    a = points[0]
    b, c = points[len(points) // 3] - a, points[2 * len(points) // 3] - a
    cross = (b.conjugate() * c).imag
    if abs(cross) < 1e-12:
        return None
    centre = a + (abs(b) ** 2 * c - abs(c) ** 2 * b) / (2j * cross)
    radius = abs(a - centre)
    if any(abs(abs(point - centre) - radius) > TOLERANCE for point in points):
        return None
    angles = [cmath.phase(a - centre)]
    for one, other in pairwise(points):
        angles.append(angles[-1] + cmath.phase((other - centre) / (one - centre)))
    return Arc(centre, radius, min(angles) % TURN, min(TURN, max(angles) - min(angles)))
