"""The foot with the pedestal that rises from it, and what is cut from the foot."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.modelling.shapes import Span, block, centred, common, edges_at, fuse, rounded
from lagergeo.engine.modelling.tapers import frustum, tapering, tilted
from lagergeo.products.ring_oiled.sizing.foundry import FINISHED, Stock


def foot_bolt_places(s: Sizes) -> list[tuple[float, float]]:
    rows = (-s.foot_bolt_y, s.foot_bolt_y) if s.foot_bolt_count == 4 else (0.0,)
    return [(x, y) for y in rows for x in centred(s.foot_bolt_spacing)]


def foot_and_pedestal(s: Sizes, stock: Stock = FINISHED) -> Shape:
    """Each fillet is made on a plain plate and pedestal, where it cannot run into another.

    With stock it has the draft for y ≥ 0: it tapers in plan, and is tilted so that its top falls outwards.
    """
    k, pad_top = stock.slope, s.pad_top + stock.allowance
    sole = -2 * stock.allowance - k * s.foot_width
    plate = tapering(s.foot_length, s.foot_width, (sole, s.plate_top), s.foot_corner, k)
    plate = rounded(plate, s.edge_radius, edges_at(plate, s.plate_top, plate))
    pad = _pad_plan(s, (0, pad_top), k)
    stepped = fuse(plate, pad)
    stepped = rounded(stepped, s.edge_radius, edges_at(stepped, s.plate_top, pad))
    flared = _flared_pedestal(s, pad_top, s.foot_fillet, 1, stock)
    fillets = [common(flared, _pad_plan(s, (0, s.centre_height), k))]
    if s.foot_pad_width < s.base_width:  # A wider pad carries the whole pedestal.
        fillets.append(_flared_pedestal(s, s.plate_top, s.base_fillet, 0.25, stock))
    return tilted(fuse(stepped, *fillets), s.foot_width / 2 + 1, 0, -stock.draft)


def _pad_plan(s: Sizes, z: Span, slope: float) -> Solid:
    return tapering(s.foot_pad_length, s.foot_pad_width, z, s.foot_pad_corner, slope)


def _flared_pedestal(s: Sizes, level: float, radius: float, margin: float, stock: Stock) -> Solid:
    """The pedestal with a fillet round its foot, on a thin slab at `level` that is `margin` larger."""
    k = stock.slope
    pedestal: Shape = tapering(s.base_length, s.base_width, (level, s.centre_height), s.base_corner, k)
    pedestal = tilted(pedestal, s.foot_width / 2 + 1, 0, stock.draft)  # Upright once the foot is tilted.
    grown, lean = radius + margin, 2 * k * (level + radius)
    heights = (level - 1 - k * s.foot_width, level)
    slab = tapering(
        s.base_length + 2 * grown, s.base_width + 2 * grown + lean, heights, s.base_corner + grown, k
    )
    joined = fuse(pedestal, slab.translate((0, -lean / 2, 0)) if lean else slab)
    return rounded(joined, radius, edges_at(joined, level, pedestal))


def sole_recesses(s: Sizes, bottom: float = -1, slope: float = 0) -> list[Solid]:
    """They leave a rim all round and a strip under the shaft to be machined."""
    inner, outer = s.sole_strip / 2, s.foot_length / 2 - s.sole_rim
    across, heights = centred(s.foot_width - 2 * s.sole_rim), (bottom, s.sole_relief)
    shrunk = -slope * (s.sole_relief - bottom)
    return [frustum(x, across, heights, s.sole_corner, shrunk) for x in ((-outer, -inner), (inner, outer))]


def slots(s: Sizes) -> list[Solid]:
    length, width = s.foot_slot_length, s.foot_slot_width
    return [
        block(centred(length, x), centred(width, y), (-1, s.pad_top + 1), width / 2)
        for x, y in foot_bolt_places(s)
    ]
