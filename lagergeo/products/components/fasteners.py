"""Bolts, nuts, washers, plugs and eyebolts, upright on the Z axis.

Threads are plain cylinders. A tapped hole in a casting has the thread's core diameter, so that it
is not drilled too large from the model, and so has the end that is screwed into it. Nuts and the
shanks in them have the full diameter.
"""

import math

from cadquery import Shape, Solid

from lagergeo.engine.modelling.outline import Corner, rectangle
from lagergeo.engine.modelling.shapes import (
    DOWN,
    Span,
    block,
    centred,
    common,
    cut,
    fuse,
    rod_z,
    turned_about_y,
    turned_about_z,
    upright,
)
from lagergeo.engine.standards.small_parts import CountersunkScrew, Eyebolt
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.plug import Plug


def _hexagon(thread: Thread, z: Span, bore: float = 0.0) -> Shape:
    """Flats face ±X. The top corners are chamfered at 30°."""
    corner = thread.across_corners / 2
    angles = [math.radians(30 + 60 * index) for index in range(6)]
    prism = upright([Corner(corner * math.cos(angle), corner * math.sin(angle)) for angle in angles], z)
    face, beyond = 0.475 * thread.across_flats, 1.05 * corner
    drop = (beyond - face) * math.tan(math.radians(30))
    outline = [
        Corner(bore / 2, z[0]),
        Corner(beyond, z[0]),
        Corner(beyond, z[1] - drop),
        Corner(face, z[1]),
        Corner(bore / 2, z[1]),
    ]
    return common(prism, turned_about_z(outline))


def nut(thread: Thread, seat: float, height: float) -> Shape:
    return _hexagon(thread, (seat, seat + height), thread.diameter)


def washer(thread: Thread, seat: float) -> Solid:
    radii = thread.washer_bore / 2, thread.washer_diameter / 2
    return turned_about_z(rectangle(*radii, seat, seat + thread.washer_thickness))


def _shank(thread: Thread, z: Span) -> list[Corner]:
    """The outline from the shank's foot, over its chamfered end, to the axis."""
    radius, chamfer = thread.diameter / 2, (thread.diameter - thread.core) / 2
    return [
        Corner(radius, z[0]),
        Corner(radius, z[1] - chamfer),
        Corner(radius - chamfer, z[1]),
        Corner(0, z[1]),
    ]


def plain_shank(thread: Thread, z: Span) -> Solid:
    return turned_about_z([Corner(0, z[0]), *_shank(thread, z)])


def stud(thread: Thread, shank: Span, depth: float) -> Solid:
    """Its end is screwed in `depth` below the shank."""
    core, end = thread.core / 2, shank[0] - depth
    return turned_about_z([Corner(0, end), Corner(core, end), Corner(core, shank[0]), *_shank(thread, shank)])


def t_head_bolt(thread: Thread, shank: Span, head_length: float, neck: float = 0) -> Shape:
    """The head lies along Y. It is a little wider than the shank, so that their faces do not just touch."""
    wide = centred(thread.diameter + 0.5)
    head = block(wide, centred(head_length), (shank[0] - thread.head_height, shank[0]))
    square = [block(wide, wide, (shank[0], shank[0] + neck))] if neck else []
    return fuse(head, *square, plain_shank(thread, shank))


def hexagon_bolt(thread: Thread, shank: Span) -> Shape:
    """With its head at the bottom."""
    head = _hexagon(thread, (-shank[0], thread.head_height - shank[0])).rotate((0, 0, 0), (1, 0, 0), 180)
    return fuse(head, plain_shank(thread, shank))


def screw_plug(plug: Plug) -> Shape:
    """It has a hexagon, and a ring that seals at z = 0."""
    thread = plug.thread
    core, collar, top = thread.core / 2, plug.collar_radius, plug.collar_height
    outline = [
        Corner(0, -plug.length),
        Corner(core, -plug.length),
        Corner(core, 0),
        Corner(collar, 0),
        Corner(collar, top),
        Corner(0, top),
    ]
    return fuse(turned_about_z(outline), _hexagon(thread, (top, top + thread.head_height)))


def sight_glass(glass: Plug) -> Shape:
    """The window is shown as a recess."""
    top = glass.collar_height + glass.thread.head_height
    return cut(screw_plug(glass), rod_z(0.8 * glass.thread.core, 0, 0, (top - 1.5, top + 1)))


def eyebolt(bolt: Eyebolt) -> Shape:
    """It stands on z = 0, with its eye across the shaft. The eye is shown with a square section."""
    core, collar, middle = bolt.thread.core / 2, bolt.collar / 2, bolt.height - bolt.outer / 2
    outline = [
        Corner(0, -bolt.length),
        Corner(core, -bolt.length),
        Corner(core, 0),
        Corner(collar, 0),
        Corner(collar, bolt.collar_height),
        Corner(0, bolt.collar_height),
    ]
    section = rectangle(*centred(bolt.thickness), bolt.inner / 2, bolt.outer / 2 - 0.5)
    return fuse(turned_about_z(outline), turned_about_y(section, 0, middle + 0.5, DOWN))


def countersunk(screw: CountersunkScrew, length: float, shank: float, above: float = 0) -> Solid:
    """With the top of its head at z = 0. With `above`, it is the hole for one."""
    head, cone = screw.head / 2, (screw.head - max(shank, screw.diameter)) / 2
    corners = [(0, -length), (shank / 2, -length), (shank / 2, -cone), (head - cone, -cone), (head, 0)]
    return turned_about_z(
        [
            Corner(*each)
            for each in dict.fromkeys((round(u, 9), v) for u, v in [*corners, (head, above), (0, above)])
        ]
    )
