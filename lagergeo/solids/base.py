"""The base: foot, body, plug bosses, oil chamber, and what holds the lid bolts."""

import math

from cadquery import Shape, Solid

from lagergeo.sizing.castings import Housing
from lagergeo.sizing.shells import ring_planes
from lagergeo.sizing.worksheet import Sizes
from lagergeo.solids import foot, housing
from lagergeo.solids.outline import rectangle
from lagergeo.solids.shapes import UP, block, centred, cut, fuse, lengthwise, rod_y, rod_z


def base(casting: Housing) -> Shape:
    s = casting.sizes
    frame = fuse(foot.foot_and_pedestal(s), housing.flange(s))
    blank = fuse(frame, _body(s), *_plug_bosses(s))
    cored = cut(blank, housing.beyond_joint(s, +1), housing.hollow(s, UP), _oil_chamber(s))
    holes = [*_lid_bolt_seats(casting), *_plug_holes(casting), *foot.slots(s)]
    return cut(cored, *foot.sole_recesses(s), *holes)


def plug_places(s: Sizes) -> list[tuple[float, float]]:
    """Filling and drain plug, as (x, z)."""
    return [(s.fill_x, s.fill_z), (s.drain_x, s.drain_z)]


def _body(s: Sizes) -> Shape:
    """Under a low centre height the sphere ends inside the foot's plate."""
    body = housing.body(s, UP)
    lowest = s.sole_relief + s.edge_radius / 2
    if s.centre_height - s.lid_radius >= lowest - 0.5:
        return body
    return cut(
        body, block(centred(2 * s.flange_length), centred(2 * s.housing_length), (-s.lid_radius, lowest))
    )


def _plug_bosses(s: Sizes) -> list[Solid]:
    return [rod_y(2 * s.plug_boss_radius, x, z, (s.plug_y, -s.ring_y)) for x, z in plug_places(s)]


def _oil_chamber(s: Sizes) -> Shape:
    """A sump for each ring, and the openings through the ribs that join all oil spaces."""
    spaces = [space for y in ring_planes(s) for space in _sump(s, y)]
    z = centred(s.return_height, s.centre_height - s.return_depth)
    spaces.append(
        lengthwise(rectangle(*centred(s.return_width), *z, s.return_height / 2), centred(s.lid_width))
    )
    if s.ring_count == 2:
        z = (s.sump_floor_height, s.sump_floor_height + s.passage_height)
        outline = rectangle(*centred(s.passage_length), *z, s.passage_corner)
        spaces.append(lengthwise(outline, centred(2 * s.ring_y)))
    if s.niche_reach:
        side = -s.ring_y - s.sump_width / 2
        spaces.append(
            block((-s.niche_reach, 0), (side, side + s.niche_width), (s.ledge_height, s.centre_height + 1))
        )
    return fuse(*spaces)


def _sump(s: Sizes, y: float) -> list[Solid]:
    across, top = centred(s.sump_width, y), s.centre_height + 1
    trough = rectangle(*centred(s.trough_length), s.sump_floor_height, s.ledge_height, s.sump_corner)
    trough[2:] = [corner._replace(radius=0.0) for corner in trough[2:]]
    return [
        lengthwise(trough, across),
        block(centred(s.sump_length), across, (s.ledge_height, top), s.sump_corner),
    ]


def _lid_bolt_seats(casting: Housing) -> list[Solid]:
    s, bolt = casting.sizes, casting.lid_bolt
    seat, play = s.lid_bolt_seat, s.head_play
    tools = []
    for x, y in housing.lid_bolt_places(s):
        if casting.bolts == "stud":
            tools.append(rod_z(bolt.core, x, y, (seat - s.tapped_depth, seat + 1)))
        elif casting.bolts == "t-head":
            # A T-slot in the ledge, open to the trough: the bolt slides in from the middle.
            slot = (0, math.copysign(s.t_slot_end, x))
            tools.append(block(slot, centred(s.t_head_length + 2 * play, y), (s.sump_floor_height, seat)))
            tools.append(block(slot, centred(bolt.hole, y), (seat - 1, s.ledge_height + 1), bolt.hole / 2))
        else:
            # The pocket in the sole keeps the head from turning.
            tools.append(block(centred(s.head_pocket_length, x), centred(s.head_pocket_width, y), (-1, seat)))
            tools.append(rod_z(bolt.hole, x, y, (seat - 1, s.centre_height + 1)))
    return tools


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
