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
from lagergeo.products.components.foot import solids as foot
from lagergeo.products.ring_oiled.sizes import BaseShape
from lagergeo.products.ring_oiled.solids import housing


def base(s: BaseShape, bolt: Thread) -> Shape:
    whole = blank(s, FINISHED, *plug_bosses(s))
    chamber = [
        *(space for y in s.body.ring_planes for space in sump(s, y, s.centre_height + 1)),
        *rib_openings(s),
        *niche(s),
    ]
    cored = cut(whole, housing.beyond_joint(s, +1), housing.hollow(s, UP), fuse(*chamber))
    holes = [*lid_bolt_seats(s, bolt), *_plug_holes(s), *foot.slots(s.foot)]
    return cut(cored, *foot.sole_recesses(s.foot), *holes)


def blank(s: BaseShape, stock: Stock, *more: Shape) -> Shape:
    """Foot, flange and body, not yet parted or hollowed. With stock it is right for y ≥ 0."""
    return fuse(fuse(foot.foot_and_pedestal(s.foot, stock), housing.flange(s, stock)), _body(s, stock), *more)


def _body(s: BaseShape, stock: Stock) -> Shape:
    """Under a low centre height the sphere ends inside the foot's plate."""
    body = housing.body(s, UP, along=stock.slope)
    lowest = s.foot.relief + s.body.edge_radius / 2
    if s.centre_height - s.body.sphere.radius >= lowest - 0.5:
        return body
    below = (-s.body.sphere.radius, Bound(lowest - stock.slope * s.body.seat_width / 2, y=stock.slope))
    return cut(body, hexahedron(centred(2 * s.body.joint.flange_length), centred(2 * s.body.length), below))


def plug_bosses(s: BaseShape, stock: Stock = FINISHED) -> list[Solid]:
    """With stock they go on to the parting plane."""
    if stock == FINISHED:
        return [
            rod_y(2 * s.base.plug.boss_radius, x, z, (s.base.plug_y, -s.body.ring_y))
            for x, z in s.base.plug_places
        ]
    face, radius = s.base.plug_y - stock.allowance, s.base.plug.boss_radius
    outline = [
        Corner(face, 0),
        Corner(-1, 0),
        Corner(-1, radius - stock.slope * (face + 1)),
        Corner(face, radius),
    ]
    return [turned_about_y(outline, x, z, UP) for x, z in s.base.plug_places]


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


def rib_openings(s: BaseShape) -> list[Solid]:
    """One leads the oil back from the catchers. With two rings another joins the sumps."""
    z = centred(s.base.drain_back.height, s.centre_height - s.base.drain_back_depth)
    openings = [
        lengthwise(
            rectangle(*centred(s.base.drain_back.length), *z, s.base.drain_back.corner),
            centred(s.body.seat_width),
        )
    ]
    if s.body.ring_y:
        z = (s.base.sump.floor, s.base.sump.floor + s.base.passage.height)
        outline = rectangle(*centred(s.base.passage.length), *z, s.base.passage.corner)
        openings.append(lengthwise(outline, centred(2 * s.body.ring_y)))
    return openings


def niche(s: BaseShape) -> list[Solid]:
    side, heights = -s.body.ring_y - s.base.sump.width / 2, (s.base.sump.ledge, s.centre_height + 1)
    return (
        [block((-s.base.seats.niche_reach, 0), (side, side + s.base.seats.niche_width), heights)]
        if s.base.seats.niche_reach
        else []
    )


def lid_bolt_seats(s: BaseShape, bolt: Thread, above_ledge: float = 1) -> list[Solid]:
    seat, play = s.base.seats.height, s.base.seats.head_play
    tools = head_pockets(s) if s.base.seats.form == "through" else []
    for x, y in s.body.bolt_places:
        if s.base.seats.form == "stud":
            tools.append(rod_z(bolt.core, x, y, (seat - s.base.seats.tapped_depth, seat + 1)))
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
    inside = -s.body.ring_y - s.base.sump.width / 2
    fill, drain = s.base.plug_places
    depth = s.base.seats.niche_width if s.base.seats.form == "through" else s.base.sump.width / 2
    core = s.base.plug.thread.core
    return [
        rod_y(core, *fill, (s.base.plug_y - 1, inside + depth / 2)),
        rod_y(core, *drain, (s.base.plug_y - 1, -s.body.ring_y)),
    ]
