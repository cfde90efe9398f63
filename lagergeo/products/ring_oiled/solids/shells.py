"""The two shells, each a back and its lining, and the pin."""

from cadquery import Shape, Solid

from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.shapes import (
    block,
    centred,
    lengthwise,
    rod_z,
)
from lagergeo.products.components.shell.solids import Half, upper_half
from lagergeo.products.ring_oiled.sizes import Sizes


def shells(s: Sizes) -> tuple[Half, Half]:
    """The upper and the lower shell."""
    blank = upper_half(s.shell, s.centre_height)
    return upper_shell(s, blank), lower_shell(s, blank)


def upper_shell(s: Sizes, blank: Half) -> Half:
    return blank.machined(*(_ring_slot(s, y) for y in s.body.ring_planes), _pin_hole(s))


def lower_shell(s: Sizes, blank: Half) -> Half:
    return blank.turned_over(s.centre_height).machined(*_cut_outs(s), *_wipers(s))


def _ring_slot(s: Sizes, y: float) -> Shape:
    """Milled from inside, which leaves the bridge. Two noses stand under it, one for each sense of rotation.

    They skim the oil off the ring, and drip it on the shaft beside it.
    """
    H, bridge, far = s.centre_height, s.bridge, s.shell.outline.collar_diameter
    roof, tip, near = H + bridge.roof_height, H + bridge.nose_height, bridge.nose_gap / 2
    corners = [
        *((near, roof), (near, tip), (near + bridge.nose_width, tip), (near + bridge.nose_width, roof)),
        *((bridge.width / 2, roof), (bridge.width / 2, H + far), (far, H + far), (far, H - far)),
    ]
    return lengthwise(mirrored([Corner(*each) for each in corners]), centred(s.ring.slot_width, y))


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


def pin(s: Sizes) -> Solid:
    crown = s.centre_height + s.body.seat_diameter / 2
    return rod_z(
        s.lid.pin.diameter, 0, s.lid.pin.y, (crown - s.pin_depth, crown - s.pin_depth + s.pin_length)
    )
