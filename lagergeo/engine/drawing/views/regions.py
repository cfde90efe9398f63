"""Cut faces as shapely polygons, to measure them and to take parts of them."""

from collections.abc import Iterable, Sequence
from typing import Any

import shapely

from lagergeo.engine.drawing.views.curves import CutFace, Line, View, loop_points


def polygon(face: CutFace) -> Any:
    outer, *holes = ([(point.real, point.imag) for point in loop_points(loop)] for loop in face.loops)
    return shapely.make_valid(shapely.Polygon(outer, holes))


def within(faces: Iterable[CutFace], region: Any) -> tuple[CutFace, ...]:
    """What lies of the faces in a region. A face that lies wholly in it keeps its true arcs."""
    kept = []
    for face in faces:
        shape = polygon(face)
        if region.covers(shape):
            kept.append(face)
            continue
        for part in shapely.get_parts(shape & region):
            if part.area > 1e-3:
                rings = (part.exterior, *part.interiors)
                loops = tuple(tuple((complex(x, y), 0.0) for x, y in ring.coords[:-1]) for ring in rings)
                kept.append(CutFace(face.body, loops))
    return tuple(kept)


def rims_on(faces: Sequence[CutFace], x: float) -> list[Line]:
    """Where a body is cut on only one side of this upright line."""
    rims = []
    for body in dict.fromkeys(face.body for face in faces):
        region = shapely.union_all([polygon(face) for face in faces if face.body == body])
        _, low, _, high = region.bounds
        left, right = (
            shapely.transform(region & shapely.LineString([(at, low), (at, high)]), lambda xy: xy * (0, 1))
            for at in (x - 0.005, x + 0.005)
        )
        spans = (each.bounds for each in shapely.get_parts(left ^ right) if each.length > 0.5)
        rims += [Line(complex(x, start), complex(x, end)) for _, start, _, end in spans]
    return rims


def inner_points(view: View, body: str) -> list[complex]:
    """Points well inside the body's largest cut face, spread over it."""
    region = max((polygon(face) for face in view.faces if face.body == body), key=shapely.area)
    core = region.buffer(-0.4 * shapely.maximum_inscribed_circle(region).length)
    points = shapely.line_interpolate_point(core.boundary, [index / 8 for index in range(8)], normalized=True)
    return [complex(point.x, point.y) for point in points]
