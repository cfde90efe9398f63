"""The base: foot, body, plug bosses, oil chamber, and what holds the lid bolts."""

import math

from cadquery import Shape, Solid

from lagergeo.engine.calculating.worksheet import Sizes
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
from lagergeo.products.components.foot import solids as foot
from lagergeo.products.ring_oiled.sizing.foundry import FINISHED, Stock
from lagergeo.products.ring_oiled.sizing.patterns import Housing
from lagergeo.products.ring_oiled.sizing.shells import ring_planes
from lagergeo.products.ring_oiled.solids import housing


def base(casting: Housing) -> Shape:
    s = casting.sizes
    whole = blank(s, FINISHED, *plug_bosses(s))
    chamber = [
        *(space for y in ring_planes(s) for space in sump(s, y, s.centre_height + 1)),
        *rib_openings(s),
        *niche(s),
    ]
    cored = cut(whole, housing.beyond_joint(s, +1), housing.hollow(s, UP), fuse(*chamber))
    holes = [*lid_bolt_seats(casting), *_plug_holes(casting), *foot.slots(s)]
    return cut(cored, *foot.sole_recesses(s), *holes)


def plug_places(s: Sizes) -> list[tuple[float, float]]:
    """Filling and drain plug, as (x, z)."""
    return [(s.fill_x, s.fill_z), (s.drain_x, s.drain_z)]


def blank(s: Sizes, stock: Stock, *more: Shape) -> Shape:
    """Foot, flange and body, not yet parted or hollowed. With stock it is right for y ≥ 0."""
    return fuse(fuse(foot.foot_and_pedestal(s, stock), housing.flange(s, stock)), _body(s, stock), *more)


def _body(s: Sizes, stock: Stock) -> Shape:
    """Under a low centre height the sphere ends inside the foot's plate."""
    body = housing.body(s, UP, along=stock.slope)
    lowest = s.sole_relief + s.edge_radius / 2
    if s.centre_height - s.lid_radius >= lowest - 0.5:
        return body
    below = (-s.lid_radius, Bound(lowest - stock.slope * s.lid_width / 2, y=stock.slope))
    return cut(body, hexahedron(centred(2 * s.flange_length), centred(2 * s.housing_length), below))


def plug_bosses(s: Sizes, stock: Stock = FINISHED) -> list[Solid]:
    """With stock they go on to the parting plane."""
    if stock == FINISHED:
        return [rod_y(2 * s.plug_boss_radius, x, z, (s.plug_y, -s.ring_y)) for x, z in plug_places(s)]
    face, radius = s.plug_y - stock.allowance, s.plug_boss_radius
    outline = [
        Corner(face, 0),
        Corner(-1, 0),
        Corner(-1, radius - stock.slope * (face + 1)),
        Corner(face, radius),
    ]
    return [turned_about_y(outline, x, z, UP) for x, z in plug_places(s)]


def sump(s: Sizes, y: float, top: float, overlap: float = 0) -> list[Solid]:
    """The trough, which reaches `overlap` above the ledges, and the space over it."""
    across = centred(s.sump_width, y)
    trough = rectangle(
        *centred(s.trough_length), s.sump_floor_height, s.ledge_height + overlap, s.sump_corner
    )
    trough[2:] = [corner._replace(radius=0.0) for corner in trough[2:]]
    return [
        lengthwise(trough, across),
        block(centred(s.sump_length), across, (s.ledge_height, top), s.sump_corner),
    ]


def rib_openings(s: Sizes) -> list[Solid]:
    """One leads the oil back from the catchers. With two rings another joins the sumps."""
    z = centred(s.return_height, s.centre_height - s.return_depth)
    openings = [
        lengthwise(rectangle(*centred(s.return_width), *z, s.return_height / 2), centred(s.lid_width))
    ]
    if s.ring_count == 2:
        z = (s.sump_floor_height, s.sump_floor_height + s.passage_height)
        outline = rectangle(*centred(s.passage_length), *z, s.passage_corner)
        openings.append(lengthwise(outline, centred(2 * s.ring_y)))
    return openings


def niche(s: Sizes) -> list[Solid]:
    side, heights = -s.ring_y - s.sump_width / 2, (s.ledge_height, s.centre_height + 1)
    return [block((-s.niche_reach, 0), (side, side + s.niche_width), heights)] if s.niche_reach else []


def lid_bolt_seats(casting: Housing, above_ledge: float = 1) -> list[Solid]:
    s, bolt = casting.sizes, casting.lid_bolt
    seat, play = s.lid_bolt_seat, s.head_play
    tools = head_pockets(s) if casting.bolts == "through" else []
    for x, y in housing.lid_bolt_places(s):
        if casting.bolts == "stud":
            tools.append(rod_z(bolt.core, x, y, (seat - s.tapped_depth, seat + 1)))
        elif casting.bolts == "t-head":
            # A T-slot in the ledge, open to the trough: the bolt slides in from the middle.
            slot = (0, math.copysign(s.t_slot_end, x))
            tools.append(block(slot, centred(s.t_head_length + 2 * play, y), (s.sump_floor_height, seat)))
            tools.append(
                block(slot, centred(bolt.hole, y), (seat - 1, s.ledge_height + above_ledge), bolt.hole / 2)
            )
        else:
            tools.append(rod_z(bolt.hole, x, y, (seat - 1, s.centre_height + 1)))
    return tools


def head_pockets(s: Sizes, bottom: float = -1, slope: float = 0) -> list[Solid]:
    """In the sole. They keep the heads of through bolts from turning."""
    heights, shrunk = (bottom, s.lid_bolt_seat), -slope * (s.lid_bolt_seat - bottom)
    return [
        frustum(centred(s.head_pocket_length, x), centred(s.head_pocket_width, y), heights, 0, shrunk)
        for x, y in housing.lid_bolt_places(s)
    ]


def _plug_holes(casting: Housing) -> list[Solid]:
    s = casting.sizes
    inside = -s.ring_y - s.sump_width / 2
    fill, drain = plug_places(s)
    depth = s.niche_width if casting.bolts == "through" else s.sump_width / 2
    core = casting.plug.core
    return [
        rod_y(core, *fill, (s.plug_y - 1, inside + depth / 2)),
        rod_y(core, *drain, (s.plug_y - 1, -s.ring_y)),
    ]
