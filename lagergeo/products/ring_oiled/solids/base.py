"""The base: foot, body, plug bosses, oil chamber, and what holds the lid bolts."""

import math

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Stock
from lagergeo.engine.modelling.outline import Corner, rectangle
from lagergeo.engine.modelling.shapes import (
    UP,
    block,
    centred,
    cut,
    fuse,
    lengthwise,
    rod_y,
    rod_z,
    turned_about_y,
)
from lagergeo.engine.modelling.tapers import Bound, frustum, hexahedron
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.drilling import blind_hole, dowel_holes, eye_holes
from lagergeo.products.components.foot import solids as foot
from lagergeo.products.ring_oiled.sizes import BaseShape
from lagergeo.products.ring_oiled.solids import housing


def base(s: BaseShape, bolt: Thread) -> Shape:
    whole = blank(s, FINISHED, *plug_bosses(s))
    chamber = [
        *(space for y in s.body.ring_planes for space in sump(s, y, s.centre_height + 1)),
        *(channel(s, side, s.body.seat_width / 2 + s.body.facing_depth + 1) for side in (-1, 1)),
        *passage(s),
        *niches(s),
    ]
    cored = cut(whole, housing.beyond_joint(s, +1), housing.hollow(s, UP), fuse(*chamber))
    holes = [*lid_bolt_seats(s, bolt), *_plug_holes(s), *foot.slots(s.foot)]
    holes += [*dowel_holes(s.body.dowels, s.centre_height), *eye_holes(s.base.eyes, s.centre_height)]
    return cut(cored, *foot.sole_recesses(s.foot), *holes)


def blank(s: BaseShape, stock: Stock, *more: Shape) -> Shape:
    """Foot, flange and body, not yet parted or hollowed. With stock it is right for y ≥ 0."""
    standing, flange, body = foot.foot_and_pedestal(s.foot, stock), housing.flange(s, stock), _body(s, stock)
    # Taken in two steps, the kernel loses the sphere where that barely bulges out of a drafted pedestal.
    return fuse(fuse(standing, flange), body, *more) if stock == FINISHED else fuse(standing, flange, body)


def _body(s: BaseShape, stock: Stock) -> Shape:
    """Under a low centre height the sphere ends inside the foot's plate."""
    body = housing.body(s, UP, along=stock.slope)
    lowest = s.foot.relief + s.body.edge_radius / 2
    if s.centre_height - s.body.sphere.radius >= lowest - 0.5:
        return body
    below = (-s.body.sphere.radius, Bound(lowest - stock.slope * s.body.seat_width / 2, y=stock.slope))
    return cut(body, hexahedron(centred(2 * s.body.joint.flange_length), centred(2 * s.body.length), below))


def plug_bosses(s: BaseShape, stock: Stock = FINISHED) -> list[Solid]:
    """For the plugs in front, and the sight glass behind. With stock they go on to the parting plane."""
    face, root = (
        -s.base.plug_y + stock.allowance,
        1 if stock != FINISHED else s.body.ring_y + s.base.sump.width / 4,
    )

    def boss(side: int, radius: float, x: float, z: float) -> Solid:
        corners = (face, 0), (root, 0), (root, radius + stock.slope * (face - root)), (face, radius)
        return turned_about_y([Corner(side * y, each) for y, each in corners], x, z, UP)

    in_front = [boss(-1, s.base.plug.boss_radius, *place) for place in s.base.plug_places]
    return [*in_front, boss(1, s.base.glass.boss_radius, s.base.fill_x, s.base.glass_z)]


def sump(s: BaseShape, y: float, top: float, overlap: float = 0) -> list[Solid]:
    """The trough, which reaches `overlap` above the ledges, and the space over it."""
    across = centred(s.base.sump.width, y)
    trough = rectangle(
        *centred(s.base.sump.trough_length),
        s.base.sump.floor,
        s.base.sump.ledge + overlap,
        s.base.sump.corner,
    )
    trough[2:] = [corner._replace(radius=0.0) for corner in trough[2:]]
    return [
        lengthwise(trough, across),
        block(centred(s.base.sump.length), across, (s.base.sump.ledge, top), s.base.sump.corner),
    ]


def channel(s: BaseShape, side: int, end: float) -> Solid:
    """From a sump through the outer rib at the front (-1) or the back (+1), to `end`."""
    floor, radius = s.centre_height - s.base.channel_depth, s.base.channel_radius
    outline = rectangle(
        *centred(2 * radius),
        floor,
        max(floor + radius + 1, s.centre_height - s.body.seat_diameter / 4),
        radius,
    )
    outline[2:] = [corner._replace(radius=0.0) for corner in outline[2:]]
    start = s.body.ring_y + s.base.sump.width / 8
    return lengthwise(outline, (start, end) if side > 0 else (-end, -start))


def passage(s: BaseShape) -> list[Solid]:
    """With two rings, it joins the sumps."""
    if not s.body.ring_y:
        return []
    z = (s.base.sump.floor, s.base.sump.floor + s.base.passage.height)
    outline = rectangle(*centred(s.base.passage.length), *z, s.base.passage.corner)
    return [lengthwise(outline, centred(2 * s.body.ring_y))]


def niches(s: BaseShape) -> list[Solid]:
    """They lead past a through bolt to the filling plug and the sight glass."""
    seats, wall = s.base.seats, s.body.ring_y + s.base.sump.width / 2
    spans = [(side * wall, side * (wall - seats.niche_width)) for side in (-1, 1) if seats.niche_reach]
    return [block((-seats.niche_reach, 0), y, (s.base.sump.ledge, s.centre_height + 1)) for y in spans]


def lid_bolt_seats(s: BaseShape, bolt: Thread, above_ledge: float = 1) -> list[Solid]:
    seat, play = s.base.seats.height, s.base.seats.head_play
    tools = head_pockets(s) if s.base.seats.form == "through" else []
    for x, y in s.body.bolt_places:
        if s.base.seats.form == "stud":
            tools.append(blind_hole(s.base.seats.stud_hole, x, y, seat))
        elif s.base.seats.form == "t-head":
            # A T-slot in the ledge, open to the trough: the bolt slides in from the middle.
            slot = (0, math.copysign(s.base.seats.t_slot_end, x))
            tools.append(
                block(slot, centred(s.base.seats.t_head_length + 2 * play, y), (s.base.sump.floor, seat))
            )
            tools.append(
                block(slot, centred(bolt.hole, y), (seat - 1, s.base.sump.ledge + above_ledge), bolt.hole / 2)
            )
        else:
            tools.append(rod_z(bolt.hole, x, y, (seat - 1, s.centre_height + 1)))
    return tools


def head_pockets(s: BaseShape, bottom: float = -1, slope: float = 0) -> list[Solid]:
    """In the sole. They keep the heads of through bolts from turning."""
    heights, shrunk = (bottom, s.base.seats.height), -slope * (s.base.seats.height - bottom)
    return [
        frustum(
            centred(s.base.seats.pocket_length, x), centred(s.base.seats.pocket_width, y), heights, 0, shrunk
        )
        for x, y in s.body.bolt_places
    ]


def _plug_holes(s: BaseShape) -> list[Solid]:
    wall, face = s.body.ring_y + s.base.sump.width / 2, 1 - s.base.plug_y
    end = wall - (s.base.seats.niche_width / 2 if s.base.seats.form == "through" else 2)
    (fill, drain), core = s.base.plug_places, s.base.plug.thread.core
    glass = s.base.glass.thread.core
    in_ledge = (
        s.base.glass_z - glass / 2 < s.base.sump.ledge + 0.5
    )  # There its drill stops at the sump's wall.
    return [
        rod_y(core, *fill, (-face, -end)),
        rod_y(core, *drain, (-face, -s.body.ring_y)),
        rod_y(glass, s.base.fill_x, s.base.glass_z, (wall if in_ledge else end, face)),
    ]
