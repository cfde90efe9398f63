"""Bolts, nuts, washers and plugs, upright on the Z axis.

Threads are plain cylinders. A tapped hole in a casting has the thread's core diameter, so that it
is not drilled too large from the model, and so has the end that is screwed into it. Nuts and the
shanks in them have the full diameter.
"""

import math

from cadquery import Shape, Solid

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.modelling.outline import Corner, rectangle
from lagergeo.engine.modelling.shapes import Span, block, centred, common, fuse, turned_about_z, upright
from lagergeo.engine.standards.threads import Thread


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


def _plain_shank(thread: Thread, z: Span) -> Solid:
    return turned_about_z([Corner(0, z[0]), *_shank(thread, z)])


def lid_bolt(design: Design) -> Shape:
    s, thread = design.sizes, design.threads["lid"]
    seat = s.lid_bolt_seat
    shank = (seat, seat + s.lid_bolt_length)
    if design.job.bolts == "stud":
        core, end = thread.core / 2, seat - s.stud_depth
        return turned_about_z([Corner(0, end), Corner(core, end), Corner(core, seat), *_shank(thread, shank)])
    if design.job.bolts == "t-head":
        width = thread.diameter + s.head_play
        head: Shape = block(centred(width), centred(s.t_head_length), (seat - thread.head_height, seat))
    else:
        head = _hexagon(thread, (-seat, thread.head_height - seat)).rotate((0, 0, 0), (1, 0, 0), 180)
    return fuse(head, _plain_shank(thread, shank))


def foot_bolt(design: Design) -> Shape:
    """Without a sole plate, only what stands above the sole; the rest depends on the foundation."""
    s, thread = design.sizes, design.threads["foot"]
    if not design.job.sole_plate:
        return _plain_shank(thread, (0, s.foot_bolt_top))
    seat = s.plate_head_seat
    head = block(
        centred(thread.diameter + s.head_play),
        centred(s.plate_head_length),
        (seat - thread.head_height, seat),
    )
    return fuse(head, _plain_shank(thread, (seat, s.foot_bolt_top)))


def anchor_bolt(design: Design) -> Solid:
    """Only what stands above the ground."""
    return _plain_shank(design.threads["foot"], (design.sizes.plate_bottom, design.sizes.anchor_top))


def plug(design: Design) -> Shape:
    """A hexagon screw plug with a collar that seals at z = 0."""
    s, thread = design.sizes, design.threads["plug"]
    core, collar, top = thread.core / 2, s.plug_collar_radius, s.plug_collar_height
    outline = [
        Corner(0, -s.plug_length),
        Corner(core, -s.plug_length),
        Corner(core, 0),
        Corner(collar, 0),
        Corner(collar, top),
        Corner(0, top),
    ]
    return fuse(turned_about_z(outline), _hexagon(thread, (top, top + thread.head_height)))
