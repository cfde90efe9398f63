"""The foot with the pedestal that rises from it, and what is cut from the foot."""

from cadquery import Shape, Solid

from lagergeo.sizing.worksheet import Sizes
from lagergeo.solids.shapes import Span, block, centred, common, edges_at, fuse, rounded


def foot_bolt_places(s: Sizes) -> list[tuple[float, float]]:
    rows = (-s.foot_bolt_y, s.foot_bolt_y) if s.foot_bolt_count == 4 else (0.0,)
    return [(x, y) for y in rows for x in centred(s.foot_bolt_spacing)]


def foot_and_pedestal(s: Sizes) -> Shape:
    """Each fillet is made on a plain plate and pedestal, where it cannot run into another."""
    plate = block(centred(s.foot_length), centred(s.foot_width), (0, s.plate_top), s.foot_corner)
    plate = rounded(plate, s.edge_radius, edges_at(plate, s.plate_top, plate))
    pad = _pad_plan(s, (0, s.pad_top))
    stepped = fuse(plate, pad)
    stepped = rounded(stepped, s.edge_radius, edges_at(stepped, s.plate_top, pad))
    fillets = [common(_flared_pedestal(s, s.pad_top, s.foot_fillet, 1), _pad_plan(s, (0, s.centre_height)))]
    if s.foot_pad_width < s.base_width:  # A wider pad carries the whole pedestal.
        fillets.append(_flared_pedestal(s, s.plate_top, s.base_fillet, 0.25))
    return fuse(stepped, *fillets)


def _pad_plan(s: Sizes, z: Span) -> Solid:
    return block(centred(s.foot_pad_length), centred(s.foot_pad_width), z, s.foot_pad_corner)


def _flared_pedestal(s: Sizes, level: float, radius: float, margin: float) -> Solid:
    """The pedestal with a fillet round its foot, on a thin slab at `level` that is `margin` larger."""
    slab_heights = (level - 1, level)
    pedestal = block(centred(s.base_length), centred(s.base_width), (level, s.centre_height), s.base_corner)
    grown = radius + margin
    plan = centred(s.base_length + 2 * grown), centred(s.base_width + 2 * grown)
    joined = fuse(pedestal, block(*plan, slab_heights, s.base_corner + grown))
    return rounded(joined, radius, edges_at(joined, level, pedestal))


def sole_recesses(s: Sizes) -> list[Solid]:
    """They leave a rim all round and a strip under the shaft to be machined."""
    inner, outer = s.sole_strip / 2, s.foot_length / 2 - s.sole_rim
    across = centred(s.foot_width - 2 * s.sole_rim)
    return [
        block((side * inner, side * outer), across, (-1, s.sole_relief), s.sole_corner) for side in (-1, 1)
    ]


def slots(s: Sizes) -> list[Solid]:
    length, width = s.foot_slot_length, s.foot_slot_width
    return [
        block(centred(length, x), centred(width, y), (-1, s.pad_top + 1), width / 2)
        for x, y in foot_bolt_places(s)
    ]
