"""A flat part as a DXF file for a laser or a water jet: closed outlines alone, 1:1 in mm."""

import ezdxf
from cadquery import Face

from lagergeo.engine.drawing.views.tracing import cut_face
from lagergeo.engine.drawing.views.viewpoints import ABOVE
from lagergeo.engine.writing.dxf_bytes import dxf_bytes


def flat_file(blank: Face) -> bytes:
    """The outer outline comes first. Nothing is allowed for the width of the cut."""
    document = ezdxf.new("R2010", units=ezdxf.units.MM)
    model = document.modelspace()
    for loop in cut_face("", blank, ABOVE).loops:
        if len(loop) == 2 and all(abs(abs(bulge) - 1) < 1e-6 for _, bulge in loop):
            (one, _), (other, _) = loop
            model.add_circle(_point((one + other) / 2), round(abs(one - other) / 2, 6))
        else:
            corners = [(*_point(point), round(bulge, 9)) for point, bulge in loop]
            model.add_lwpolyline(corners, format="xyb", close=True)
    box = blank.BoundingBox()
    model.reset_extents(
        *((*_point(each), 0) for each in (box.xmin + 1j * box.ymin, box.xmax + 1j * box.ymax))
    )
    document.set_modelspace_vport(1.1 * max(box.xlen, box.ylen), _point(box.center.x + 1j * box.center.y))
    return dxf_bytes(document)


def _point(point: complex) -> tuple[float, float]:
    return round(point.real, 6) + 0.0, round(point.imag, 6) + 0.0
