"""Cut faces as shapely polygons, to measure them and to take parts of them."""

from collections.abc import Iterable
from typing import Any

import shapely

from lagergeo.views.curves import CutFace, loop_points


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
