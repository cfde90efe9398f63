"""Find where a dimension's end lies on a view."""

import cmath
import math
from collections.abc import Iterator, Sequence

from lagergeo.engine.drawing.views.curves import TURN, Arc, Curve, Line, Path, Span

_ON = 0.02


def snapped(curves: Sequence[Curve], position: float, along: complex, near: float) -> complex:
    """The point at `position` along an axis (1 or 1j) where an edge, a corner or an arc's extreme lies.

    Of several, it is the one whose other coordinate is nearest to `near`. Where the view shows none,
    the point is taken as given: the dimension is right all the same.
    """

    def other(point: complex) -> float:
        return point.imag if along == 1 else point.real

    levels = []
    for curve in curves:
        found = [
            other(point) for point in _marked(curve, along) if abs((point / along).real - position) < _ON
        ]
        if isinstance(curve, Line) and len(found) == 2:
            found = [min(max(near, min(found)), max(found))]
        levels += found
    level = min(levels, key=lambda level: abs(level - near), default=near)
    return complex(position, level) if along == 1 else complex(level, position)


def runs_along(curve: Curve, along: complex) -> bool:
    """Such a centre line marks no position on the axis, wherever it happens to end."""
    return isinstance(curve, Line) and abs(((curve.at(1) - curve.at(0)) / along).imag) < _ON


def is_marked(curves: Sequence[Curve], x: float) -> bool:
    """Whether a dimension across the view would find something to end on."""
    return any(abs(point.real - x) < _ON for curve in curves for point in _marked(curve, 1))


def extremes(curves: Sequence[Curve], along: complex) -> Span:
    positions = [(point / along).real for curve in curves for point in _marked(curve, along)]
    return min(positions), max(positions)


def _marked(curve: Curve, along: complex) -> Iterator[complex]:
    if not (isinstance(curve, Arc) and curve.is_circle):
        yield from (curve.at(0), curve.at(1))
    if isinstance(curve, Path):
        yield from (each(curve.corners, key=lambda point: (point / along).real) for each in (min, max))
    if isinstance(curve, Arc):
        for angle in (cmath.phase(along), cmath.phase(along) + math.pi):
            if (angle - curve.start) % TURN <= curve.sweep:
                yield curve.centre + cmath.rect(curve.radius, angle)
