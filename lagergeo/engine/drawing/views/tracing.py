"""Trace the kernel's edges and faces as plane curves: lines as lines and circles as arcs.

The kernel's own plane results turn circles seen edge-on, and many true arcs, into coarse splines.
So we take its edges in space, project points on them, and see what they form.
"""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from cadquery import Face, Wire
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.TopAbs import TopAbs_Orientation

from lagergeo.engine.drawing.views.curves import Curve, CutFace, Line, Loop, Path
from lagergeo.engine.drawing.views.fitting import TOLERANCE, arc_through, direction_of
from lagergeo.engine.drawing.views.viewpoints import Viewpoint

_SAMPLES = 24


def trace(edge: Any, viewpoint: Viewpoint) -> Curve | None:
    """The curve of a `TopoDS_Edge`, or None where it is seen as a point."""
    return _recognise(*_sampled(edge, viewpoint))


def _sampled(edge: Any, viewpoint: Viewpoint) -> tuple[Callable[[float], complex], list[float]]:
    curve = BRepAdaptor_Curve(edge)
    first, last = curve.FirstParameter(), curve.LastParameter()
    kind = curve.GetType()
    count = {GeomAbs_CurveType.GeomAbs_Line: 1, GeomAbs_CurveType.GeomAbs_Circle: 8}.get(kind, _SAMPLES)
    parameters = [first + (last - first) * index / count for index in range(count + 1)]
    if kind == GeomAbs_CurveType.GeomAbs_BSplineCurve and curve.Degree() == 1:
        # A silhouette that was found point by point lies on the surface only at those points.
        spline = curve.BSpline()
        knots = [spline.Knot(index + 1) for index in range(spline.NbKnots())]
        parameters = [first, *(knot for knot in knots if first < knot < last), last]
    return lambda parameter: viewpoint.flat(curve.Value(parameter).Coord()), parameters


def _recognise(point_at: Callable[[float], complex], parameters: list[float]) -> Curve | None:
    points = [point_at(parameter) for parameter in parameters]
    if all(abs(point - points[0]) < TOLERANCE for point in points):
        return None
    if direction := direction_of(points):
        return Line(*(_extreme(point_at, parameters, points, side * direction) for side in (-1, 1)))
    if arc := arc_through(points):
        return arc
    if len(points) < _SAMPLES:
        middles = [(one + other) / 2 for one, other in pairwise(parameters)]
        points = [point_at(parameter) for parameter in sorted(parameters + middles)]
    return Path(tuple(points))


def _extreme(
    point_at: Callable[[float], complex], parameters: list[float], points: list[complex], direction: complex
) -> complex:
    """The end of a straight trace. A curve seen edge-on may turn back between two samples."""
    if len(points) == 2:
        return max(points, key=lambda point: (point / direction).real)
    best = max(range(len(points)), key=lambda index: (points[index] / direction).real)
    low, high = parameters[max(0, best - 1)], parameters[min(len(points) - 1, best + 1)]
    nudged = parameters[best] + (low + high - 2 * parameters[best]) * 1e-3
    if best in (0, len(points) - 1) and ((point_at(nudged) - points[best]) / direction).real <= 0:
        closed = abs(points[0] - points[-1]) < TOLERANCE
        if not closed:
            return points[best]
        low, high = parameters[-2:] if best == 0 else parameters[:2]
    for _ in range(16):
        middle, nudge = (low + high) / 2, (high - low) * 1e-2
        rising = ((point_at(middle + nudge) - point_at(middle - nudge)) / direction).real > 0
        low, high = (middle - nudge, high) if rising else (low, middle + nudge)
    return max(points[best], point_at(low), key=lambda point: (point / direction).real)


def cut_face(body: str, face: Face, viewpoint: Viewpoint) -> CutFace:
    return CutFace(
        body, tuple(_loop(wire, face, viewpoint) for wire in (face.outerWire(), *face.innerWires()))
    )


def _loop(wire: Wire, face: Face, viewpoint: Viewpoint) -> Loop:
    corners: list[tuple[complex, float]] = []
    explorer = BRepTools_WireExplorer(wire.wrapped, face.wrapped)
    while explorer.More():
        edge = explorer.Current()
        point_at, parameters = _sampled(edge, viewpoint)
        if edge.Orientation() == TopAbs_Orientation.TopAbs_REVERSED:
            parameters.reverse()
        points = [point_at(parameter) for parameter in parameters]
        if arc := arc_through(points):
            # In two halves, as a whole circle has no bulge.
            turning = ((points[1] - arc.centre) / (points[0] - arc.centre)).imag
            bulge = math.copysign(math.tan(arc.sweep / 8), turning)
            corners += [(points[0], bulge), (arc.at(0.5), bulge)]
        else:
            corners += [(point, 0.0) for point in points[:-1]]
        explorer.Next()
    return tuple(corners)
