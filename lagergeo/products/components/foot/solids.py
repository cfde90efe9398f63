"""The foot with the pedestal that rises from it, and what is cut from the foot."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Stock
from lagergeo.engine.modelling.shapes import Span, block, centred, common, edges_at, fuse, rounded
from lagergeo.engine.modelling.tapers import frustum, tapering, tilted
from lagergeo.products.components.foot.sizes import Foot, RimmedFoot


def foot_and_pedestal(foot: RimmedFoot, stock: Stock = FINISHED) -> Shape:
    """Each fillet is made on a plain plate and pedestal, where it cannot run into another.

    With stock it has the draft for y ≥ 0: it tapers in plan, and is tilted so that its top falls outwards.
    """
    k, pad_top = stock.slope, foot.pad_top + stock.allowance
    sole = -2 * stock.allowance - k * foot.width
    plate = tapering(foot.length, foot.width, (sole, foot.plate_top), foot.corner, k)
    plate = rounded(plate, foot.edge_radius, edges_at(plate, foot.plate_top, plate))
    pad = _pad_plan(foot, (0, pad_top), k)
    stepped = fuse(plate, pad)
    stepped = rounded(stepped, foot.edge_radius, edges_at(stepped, foot.plate_top, pad))
    flared = _flared_pedestal(foot, pad_top, foot.fillet, 1, stock)
    fillets = [common(flared, _pad_plan(foot, (0, foot.pedestal.height), k))]
    if foot.pad_width < foot.pedestal.width:  # A wider pad carries the whole pedestal.
        fillets.append(_flared_pedestal(foot, foot.plate_top, foot.side_fillet, 0.25, stock))
    return tilted(fuse(stepped, *fillets), foot.width / 2 + 1, 0, -stock.draft)


def _pad_plan(foot: RimmedFoot, z: Span, slope: float) -> Solid:
    return tapering(foot.pad_length, foot.pad_width, z, foot.pad_corner, slope)


def _flared_pedestal(foot: RimmedFoot, level: float, radius: float, margin: float, stock: Stock) -> Solid:
    """The pedestal with a fillet round its foot, on a thin slab at `level` that is `margin` larger."""
    k = stock.slope
    pedestal: Shape = tapering(
        foot.pedestal.length, foot.pedestal.width, (level, foot.pedestal.height), foot.pedestal.corner, k
    )
    pedestal = tilted(pedestal, foot.width / 2 + 1, 0, stock.draft)  # Upright once the foot is tilted.
    grown, lean = radius + margin, 2 * k * (level + radius)
    heights = (level - 1 - k * foot.width, level)
    slab = tapering(
        foot.pedestal.length + 2 * grown,
        foot.pedestal.width + 2 * grown + lean,
        heights,
        foot.pedestal.corner + grown,
        k,
    )
    joined = fuse(pedestal, slab.translate((0, -lean / 2, 0)) if lean else slab)
    return rounded(joined, radius, edges_at(joined, level, pedestal))


def sole_recesses(foot: RimmedFoot, bottom: float = -1, slope: float = 0) -> list[Solid]:
    """They leave a rim all round and a strip under the shaft to be machined."""
    inner, outer = foot.strip / 2, foot.length / 2 - foot.rim
    across, heights = centred(foot.width - 2 * foot.rim), (bottom, foot.relief)
    shrunk = -slope * (foot.relief - bottom)
    return [
        frustum(x, across, heights, foot.recess_corner, shrunk) for x in ((-outer, -inner), (inner, outer))
    ]


def slots(foot: Foot) -> list[Solid]:
    length, width = foot.slot_length, foot.slot_width
    return [
        block(centred(length, x), centred(width, y), (-1, foot.pad_top + 1), width / 2)
        for x, y in foot.bolt_places
    ]
