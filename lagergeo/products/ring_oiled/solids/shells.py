"""The two shells, each a back and its lining, with the oil ring and the pin."""

from cadquery import Shape, Solid

from lagergeo.engine.modelling.outline import rectangle
from lagergeo.engine.modelling.shapes import (
    UP,
    block,
    centred,
    fuse,
    lengthwise,
    rod_y,
    rod_z,
    turned_about_y,
)
from lagergeo.products.components.shell.solids import Half, upper_half
from lagergeo.products.ring_oiled.sizes import Sizes


def shells(s: Sizes) -> tuple[Half, Half]:
    """The upper and the lower shell."""
    blank = upper_half(s.shell, s.centre_height)
    upper = blank.machined(*(_ring_slot(s, y) for y in s.body.ring_planes), _pin_hole(s))
    upper = upper._replace(
        back=fuse(upper.back, *(nose for y in s.body.ring_planes for nose in _noses(s, y)))
    )
    return upper, blank.turned_over(s.centre_height).machined(*_cut_outs(s), *_wipers(s))


def _ring_slot(s: Sizes, y: float) -> Shape:
    """A slot milled from inside and opened at both sides, which leaves the bridge."""
    across, far = centred(s.ring.slot_width, y), s.shell.outline.collar_diameter
    heights = (s.centre_height - far, s.centre_height + far)
    sides = [block((side * s.bridge.width / 2, side * far), across, heights) for side in (-1, 1)]
    radius, roof = s.bridge.roof_arc_radius, s.centre_height + s.bridge.roof_height
    under_bridge = rectangle(*centred(s.bridge.roof_flat + 2 * radius), roof - 3 * radius, roof, radius)
    return fuse(lengthwise(under_bridge, across), *sides)


def _noses(s: Sizes, y: float) -> list[Solid]:
    """One for each sense of rotation. They skim the oil off the ring and drip it on the shaft beside it."""
    z = s.centre_height + s.bridge.nose_height
    return [
        rod_y(2 * s.bridge.nose_radius, x, z, centred(s.ring.slot_width, y))
        for x in (-s.bridge.nose_x, s.bridge.nose_x)
    ]


def _pin_hole(s: Sizes) -> Solid:
    crown = s.centre_height + s.body.seat_diameter / 2
    return rod_z(s.lid.pin.diameter, 0, s.lid.pin.y, (crown - s.pin_depth, crown + 1))


def _cut_outs(s: Sizes) -> list[Solid]:
    heights = (s.centre_height - s.shell.outline.collar_diameter, s.centre_height + 1)
    return [
        block(
            (side * s.ring.cut_out_x, side * s.shell.outline.collar_diameter),
            centred(s.ring.slot_width, y),
            heights,
        )
        for y in s.body.ring_planes
        for side in (-1, 1)
    ]


def _wipers(s: Sizes) -> list[Solid]:
    """A short slit near each end, through which the oil that runs out drops into the catcher."""
    heights = (s.centre_height - s.shell.outline.collar_diameter, s.centre_height)
    return [
        block(centred(s.wipers.length), centred(s.wipers.width, y), heights)
        for y in (-s.wipers.y, s.wipers.y)
    ]


def oil_ring(s: Sizes) -> Solid:
    """The first ring, hanging on the shaft."""
    ring = s.ring.hanging
    outline = rectangle(*centred(s.ring.width, s.body.ring_planes[0]), ring.diameter / 2, ring.outer_radius)
    outline[2:] = [corner._replace(radius=s.ring.edge_radius) for corner in outline[2:]]
    return turned_about_y(outline, 0, s.centre_height - ring.drop, UP)


def pin(s: Sizes) -> Solid:
    crown = s.centre_height + s.body.seat_diameter / 2
    return rod_z(s.lid.pin.diameter, 0, s.lid.pin.y, (crown - s.pin_depth, crown + s.lid.pin.height))
