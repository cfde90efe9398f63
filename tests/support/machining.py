"""Which faces of the ring-oiled block are machined, and whether a tool gets to them."""

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

from tests.support.bearings import figures


def machined_faces(design, part, points, normals):
    s = figures(design)
    x, y, z = np.abs(points[:, 0]), np.abs(points[:, 1]), points[:, 2]
    H, radius = s.centre_height, np.hypot(x, z - s.centre_height)
    outwards = (normals[:, 0] * points[:, 0] + normals[:, 2] * (z - H)) / radius

    def level(height, way):
        return (np.abs(z - height) < 1e-3) & (normals[:, 2] * way > 0.9999)

    seat = np.abs(radius - s.shell_outer_diameter / 2) < 0.3
    seat_ends = (np.abs(y - s.lid_width / 2) < 1e-3) & (np.abs(normals[:, 1]) > 0.9999)
    housing = {"seat": seat & (outwards < -0.98), "seat ends": seat_ends & (radius < s.collar_diameter / 2)}
    spigot = (np.abs(x - s.spigot_width / 2) < 1e-3) & (np.abs(normals[:, 0]) > 0.9999)
    return {
        "base": housing
        | {
            "sole": level(0, -1),
            "pads": level(design.sizes.foot.pad_top, 1) & (x > s.base_length / 2),
            "joint": level(H, 1),
            "shoulders": level(H + s.spigot_depth, 1),
            "spigot": spigot & (z > H),
        },
        "lid": housing
        | {
            "joint": level(H, -1),
            "bosses": level(H + s.lid_boss_height, 1),
            "rim": level(H + design.sizes.lid.window_top, 1),
        },
        "upper-shell": {
            "joint": level(H, -1),
            "seat": seat & (outwards > 0.98),
            "collars": seat_ends & (radius > s.shell_outer_diameter / 2),
            "ends": np.abs(y - s.shell_length / 2) < 1e-3,
            "bore": (np.abs(radius - s.bore / 2 - s.lining_thickness) < 0.3) & (outwards < -0.98),
        },
        "sole-plate": {"pads and bosses": level(0, 1)},
    }[part]


def drilled_holes(shape):
    """The radius, a point in it and the axis of each hollow cylinder that goes all round."""
    for face in shape.Faces():
        surface = BRepAdaptor_Surface(face.wrapped)
        if face.geomType() == "CYLINDER" and surface.LastUParameter() - surface.FirstUParameter() > 6.28:
            cylinder, point = (
                surface.Cylinder(),
                face.positionAt(*np.reshape(face.uvBounds(), (2, 2)).mean(1)),
            )
            origin, axis = cq.Vector(cylinder.Location()), cq.Vector(cylinder.Axis().Direction().Coord())
            centre = origin + axis * (point - origin).dot(axis)
            if face.normalAt(point).dot(centre - point) > 0:
                yield cylinder.Radius(), np.array(centre.toTuple()), np.array(axis.toTuple())


def open_ways(mesh, points, ways):
    """For each point, whether one of the directions leads into the open."""
    return np.any([~mesh.ray.intersects_any(points, np.tile(way, (len(points), 1))) for way in ways], 0)
