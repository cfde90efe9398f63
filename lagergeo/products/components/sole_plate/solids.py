"""The sole plate and its wedges. The bearing's sole stays at z = 0, on the plate's pads."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.modelling.outline import Corner
from lagergeo.engine.modelling.shapes import block, centred, cut, fuse, rod_z, turned_about_z, upright
from lagergeo.engine.modelling.tapers import Bound, frustum, hexahedron
from lagergeo.products.components.foot.solids import foot_bolt_places
from lagergeo.products.components.sole_plate.sizing import WEDGE_SLOPE
from lagergeo.products.ring_oiled.sizing.foundry import FINISHED, Stock


def sole_plate(s: Sizes) -> Shape:
    heights = (s.plate_bottom - 1, 1)
    length, width = s.plate_slot_length, s.plate_slot_width
    slots = [block(centred(length, x), centred(width, y), heights, width / 2) for x, y in foot_bolt_places(s)]
    return cut(
        plate_blank(s, FINISHED), *slots, *(rod_z(s.anchor_hole, x, y, heights) for x, y in anchor_places(s))
    )


def anchor_places(s: Sizes) -> list[tuple[float, float]]:
    return [(x * s.anchor_spacing / s.foot_bolt_spacing, y) for x, y in foot_bolt_places(s)]


def has_noses(s: Sizes) -> bool:
    return hasattr(s, "plate_nose_x")


def parting_height(s: Sizes) -> float:
    """Between the pockets' roofs and the top."""
    return (s.plate_head_seat - s.plate_pad_height) / 2


def plate_blank(s: Sizes, stock: Stock) -> Shape:
    """Without slots and holes. It is drawn up and down, and the pockets need no core."""
    plan, middle, top = (
        (centred(s.sole_plate_length), centred(s.sole_plate_width)),
        parting_height(s),
        -s.plate_pad_height,
    )
    # Both halves have the same outline at the parting plane, so the shallower one has more than its draft.
    grown = stock.slope * (middle - s.plate_bottom)
    halves = [frustum(*plan, (end, middle), s.plate_corner, grown) for end in (s.plate_bottom, top)]
    if not grown:
        halves = [block(*plan, (s.plate_bottom, top), s.plate_corner)]
    heights = (s.plate_bottom - 1, s.plate_head_seat)
    shrunk = -stock.slope * (heights[1] - heights[0])
    pockets = [
        frustum(
            centred(s.plate_pocket_length, x), centred(s.plate_pocket_width, y), heights, s.thin_wall, shrunk
        )
        for x, y in foot_bolt_places(s)
    ]
    return cut(fuse(*halves, *_pads(s, stock), *_bosses(s, stock), *_noses(s, stock)), *pockets)


def pad_start(s: Sizes) -> float:
    """Where the pads under the foot's ends begin, from the middle."""
    return (s.foot_bolt_spacing - s.plate_slot_length) // 2 - s.thin_wall


def _pads(s: Sizes, stock: Stock) -> list[Solid]:
    heights = (stock.allowance, -s.plate_pad_height - 1)
    ends = [(pad_start(s), s.plate_pad_end), (-s.plate_pad_end, -pad_start(s))]
    grown = stock.slope * (heights[0] - heights[1])
    return [frustum(x, centred(s.plate_pad_width), heights, 0, grown) for x in (centred(s.sole_strip), *ends)]


def _bosses(s: Sizes, stock: Stock) -> list[Solid]:
    radius, top, foot = s.anchor_boss / 2, stock.allowance, -s.plate_pad_height - 1
    outline = [
        Corner(0, foot),
        Corner(radius + stock.slope * (top - foot), foot),
        Corner(radius, top),
        Corner(0, top),
    ]
    return [turned_about_z(outline, x, y) for x, y in anchor_places(s)]


def _noses(s: Sizes, stock: Stock) -> list[Shape]:
    """The second is the first turned about Z, and so is its wedge."""
    if not has_noses(s):
        return []
    top, k, side = s.plate_nose_height, stock.slope, s.plate_pad_width / 2
    nose = hexahedron(
        (
            Bound(s.plate_nose_x - stock.allowance - k * top, y=WEDGE_SLOPE, z=k),
            Bound(s.plate_pad_end + k * top, z=-k),
        ),
        (Bound(-side - k * top, z=k), Bound(side + k * top, z=-k)),
        (-s.plate_pad_height - 1, top),
    )
    return [nose, nose.rotate((0, 0, 0), (0, 0, 1), 180)]


def wedge(s: Sizes) -> Solid:
    """Between the foot's end and the nose at +X; it is driven towards -Y."""
    foot, ends = s.foot_length / 2, centred(s.wedge_length)
    plan = [
        Corner(foot, ends[1]),
        Corner(foot, ends[0]),
        *(Corner(s.plate_nose_x + WEDGE_SLOPE * y, y) for y in ends),
    ]
    return upright(plan, (0, s.plate_nose_height))
