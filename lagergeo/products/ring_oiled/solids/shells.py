"""The two shells, each a back and its lining, with the oil ring and the pin."""

import math
from typing import NamedTuple

from cadquery import Shape, Solid, Vector

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.modelling.outline import Corner, mirrored, rectangle
from lagergeo.engine.modelling.shapes import (
    DOWN,
    LEFT,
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
from lagergeo.products.ring_oiled.sizing.foundry import FINISHED, Stock
from lagergeo.products.ring_oiled.sizing.hanging_ring import leg
from lagergeo.products.ring_oiled.sizing.shells import dovetail_rows, hanging_ring, ring_planes


class Shell(NamedTuple):
    back: Shape
    lining: Shape | None


def shells(design: Design) -> tuple[Shell, Shell]:
    """The upper and the lower shell."""
    s = design.sizes
    blank = _upper_blank(s)
    upper = _machine(blank, [*(_ring_slot(s, y) for y in ring_planes(s)), _pin_hole(s)])
    upper = upper._replace(back=fuse(upper.back, *(nose for y in ring_planes(s) for nose in _noses(s, y))))
    axis = Vector(0, 0, s.centre_height), Vector(0, 1, s.centre_height)
    turned_over = Shell(blank.back.rotate(*axis, 180), blank.lining and blank.lining.rotate(*axis, 180))
    return upper, _machine(turned_over, [*_cut_outs(s), *_wipers(s)])


def _machine(shell: Shell, tools: list[Shape]) -> Shell:
    return Shell(cut(shell.back, *tools), shell.lining and cut(shell.lining, *tools))


def _upper_blank(s: Sizes) -> Shell:
    """A half with collars, lining and oil pockets: up to here both shells are alike."""
    end, bore = s.shell_length / 2, s.bore / 2
    if not s.lining_thickness:
        return Shell(
            cut(_half(s, [Corner(-end, bore), Corner(end, bore), *_outside(s)]), *_oil_pockets(s)), None
        )
    bond = _raw_bore(s)
    back: Shape = _half(s, [*bond, *_outside(s)])
    lining: Shape = _half(s, [*bond, Corner(end, bore), Corner(-end, bore)])
    if keys := _lengthwise_dovetails(s):
        back, lining = cut(back, *keys), fuse(lining, *keys)
    return Shell(back, cut(lining, *_oil_pockets(s)))


def _half(s: Sizes, outline: list[Corner]) -> Solid:
    return turned_about_y(outline, 0, s.centre_height, LEFT, 180)


def raw_half(s: Sizes, stock: Stock) -> Solid:
    """The upper back's outside with its stock, not yet hollowed."""
    outside = _outside(s, stock)
    end = outside[0].u + stock.slope * outside[0].v
    return _half(s, [Corner(-end, 0), Corner(end, 0), *outside])


def _outside(s: Sizes, stock: Stock = FINISHED) -> list[Corner]:
    """From +Y to -Y: the ends, the collars, and the seat between them."""
    more, small = stock.allowance, 0 if stock.allowance else s.shell_edge_radius
    seat, collar = s.shell_outer_diameter / 2 + more, s.collar_diameter / 2 + more
    inner, outer = s.lid_width / 2 - more, s.lid_width / 2 + s.collar_width + more
    lean = stock.slope * (collar - seat)
    half = [
        Corner(inner - lean, seat),
        Corner(inner, collar),
        Corner(outer, collar, small),
        Corner(outer + lean, seat, small),
        Corner(s.shell_length / 2 + more, seat, small),
    ]
    return [*reversed(half), *(corner._replace(u=-corner.u) for corner in half)]


def _raw_bore(s: Sizes) -> list[Corner]:
    """From -Y to +Y: the face between back and lining, with its ring grooves."""
    raw = s.bore / 2 + s.lining_thickness
    bottom, wide = raw + s.dovetail_depth, s.dovetail_width / 2
    narrow = wide - s.dovetail_undercut
    grooves = [
        corner
        for row in dovetail_rows(s)
        for y in row
        for corner in (
            Corner(y - narrow, raw),
            Corner(y - wide, bottom),
            Corner(y + wide, bottom),
            Corner(y + narrow, raw),
        )
    ]
    return [Corner(-s.shell_length / 2, raw), *grooves, Corner(s.shell_length / 2, raw)]


def _lengthwise_dovetails(s: Sizes) -> list[Shape]:
    """Grooves from ring groove to ring groove, at 45° to the joint, that keep the lining from turning."""
    raw = s.bore / 2 + s.lining_thickness
    bottom, wide = raw + s.dovetail_depth, s.dovetail_width / 2
    root = raw - s.lining_thickness / 4
    narrow = wide - s.dovetail_undercut
    half = [Corner(wide, math.sqrt(bottom**2 - wide**2), about=(0, 0)), Corner(narrow, root)]
    return [
        lengthwise(mirrored(half), (row[0], row[-1]))
        .rotate((0, 0, 0), (0, 1, 0), angle)
        .translate(Vector(0, 0, s.centre_height))
        for row in dovetail_rows(s)
        if len(row) > 1
        for angle in (-45, 45)
    ]


def _oil_pockets(s: Sizes) -> list[Solid]:
    """Shallow hollows along the joint that run out smoothly into the bore, closed at both ends."""
    radius = s.oil_pocket_radius
    end = s.oil_pocket_length / 2 - leg(radius, radius - s.oil_pocket_depth) + radius
    outline = mirrored([Corner(end, radius, radius), Corner(end, 0)])
    x = s.bore / 2 + s.oil_pocket_depth - radius
    return [turned_about_y(outline, side * x, s.centre_height, DOWN) for side in (-1, 1)]


def _ring_slot(s: Sizes, y: float) -> Shape:
    """A slot milled from inside and opened at both sides, which leaves the bridge."""
    across, far = centred(s.ring_slot_width, y), s.collar_diameter
    heights = (s.centre_height - far, s.centre_height + far)
    sides = [block((side * s.bridge_width / 2, side * far), across, heights) for side in (-1, 1)]
    radius, roof = s.roof_arc_radius, s.centre_height + s.roof_height
    under_bridge = rectangle(*centred(s.roof_flat + 2 * radius), roof - 3 * radius, roof, radius)
    return fuse(lengthwise(under_bridge, across), *sides)


def _noses(s: Sizes, y: float) -> list[Solid]:
    """One for each sense of rotation. They skim the oil off the ring and drip it on the shaft beside it."""
    z = s.centre_height + s.nose_height
    return [rod_y(2 * s.nose_radius, x, z, centred(s.ring_slot_width, y)) for x in (-s.nose_x, s.nose_x)]


def _pin_hole(s: Sizes) -> Solid:
    crown = s.centre_height + s.shell_outer_diameter / 2
    return rod_z(s.pin_diameter, 0, s.pin_y, (crown - s.pin_depth, crown + 1))


def _cut_outs(s: Sizes) -> list[Solid]:
    heights = (s.centre_height - s.collar_diameter, s.centre_height + 1)
    return [
        block((side * s.cut_out_x, side * s.collar_diameter), centred(s.ring_slot_width, y), heights)
        for y in ring_planes(s)
        for side in (-1, 1)
    ]


def _wipers(s: Sizes) -> list[Solid]:
    """A short slit near each end, through which the oil that runs out drops into the catcher."""
    heights = (s.centre_height - s.collar_diameter, s.centre_height)
    return [
        block(centred(s.wiper_length), centred(s.wiper_width, y), heights) for y in (-s.wiper_y, s.wiper_y)
    ]


def oil_ring(design: Design) -> Solid:
    """The first ring, hanging on the shaft."""
    s = design.sizes
    ring = hanging_ring(s, s.bore)
    outline = rectangle(*centred(s.ring_width, ring_planes(s)[0]), ring.diameter / 2, ring.outer_radius)
    outline[2:] = [corner._replace(radius=s.ring_edge_radius) for corner in outline[2:]]
    return turned_about_y(outline, 0, s.centre_height - ring.drop, UP)


def pin(design: Design) -> Solid:
    s = design.sizes
    crown = s.centre_height + s.shell_outer_diameter / 2
    return rod_z(s.pin_diameter, 0, s.pin_y, (crown - s.pin_depth, crown + s.pin_height))
