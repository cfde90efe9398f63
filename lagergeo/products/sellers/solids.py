"""Base and lid of the Sellers block, finished or raw. Each pattern is in one piece, and needs no core."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Casting, Stock
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.modelling.moulding import Description, Moulding, Parting, Z
from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.shapes import centred, cut, fuse, lengthwise, rod_z, turned_about_z
from lagergeo.engine.modelling.tapers import frustum
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.foot.solids import slots
from lagergeo.products.components.pillow.base import head_pockets, on_its_foot
from lagergeo.products.components.pillow.parts import BASE_HATCHING, LID_HATCHING
from lagergeo.products.sellers.sizes import RELIEF, Housing


def base(s: Housing) -> Shape:
    H, cups = s.centre_height, s.cups
    relief = rod_z(cups.hole, 0, 0, (H - cups.ball / 2 - RELIEF, H))
    return cut(
        _base(s, FINISHED), relief, *_bolt_holes(s), *head_pockets(s.lid_bolts.thread, s.plan), *slots(s.foot)
    )


def lid(s: Housing) -> Shape:
    H = s.centre_height
    return cut(_lid(s, FINISHED), rod_z(s.cups.hole, 0, 0, (H, H + s.lid.top + 1)), *_bolt_holes(s))


def _bolt_holes(s: Housing) -> list[Solid]:
    heights = -1, s.centre_height + s.lid.top + 1
    return [rod_z(s.lid_bolts.thread.hole, x, y, heights) for x, y in s.plan.bolt_places]


def _cup(s: Housing, stock: Stock, up: int) -> Solid:
    """What the lid's cup takes out, or with `up` = -1 the base's."""
    H, radius, rim = s.centre_height, s.cups.ball / 2 - stock.allowance, s.cups.rim - stock.allowance
    edge = other_side(radius, rim)
    outline = [
        *(Corner(0, H + up * radius), Corner(edge, H + up * rim, about=(0, H))),
        *(Corner(edge, H + up * (rim - 1)), Corner(0, H + up * (rim - 1))),
    ]
    return turned_about_z(outline)


def _base(s: Housing, stock: Stock) -> Shape:
    H, more, k, trays = s.centre_height, stock.allowance, stock.slope, s.trays
    floor, top = H - s.cups.rim + more, H + s.lid.underside + more + 1
    cheek = s.lid.spigot_width / 2 - more
    channel = [Corner(cheek - k * (top - floor), floor, s.root_radius), Corner(cheek, top)]
    trough = frustum(
        centred(trays.width),
        centred(trays.length),
        (trays.height, -more),
        trays.corner,
        k * (trays.height + more),
    )
    start, end = s.foot.width / 2 + trays.wall, trays.length / 2 - trays.wall
    inside, heights = centred(trays.width - 2 * trays.wall), (trays.height + 0.5, trays.wall)
    radius, shrunk = trays.corner - trays.wall, -k * (heights[0] - heights[1])
    hollows = (
        frustum(inside, y, heights, radius, max(shrunk, 0.5 - radius)) for y in ((start, end), (-end, -start))
    )
    whole = fuse(on_its_foot(s.plan, s.foot, H + s.lid.underside, stock), trough)
    return cut(whole, lengthwise(mirrored(channel), centred(2 * trays.length)), _cup(s, stock, -1), *hollows)


def _lid(s: Housing, stock: Stock) -> Shape:
    """The pattern lies on the lid's top."""
    H, more, k, plan = s.centre_height, stock.allowance, stock.slope, s.plan
    bottom, underside, top = H + s.cups.rim - more, H + s.lid.underside - more, H + s.lid.top + more
    blank = frustum(centred(plan.length), centred(plan.width), (bottom, top), plan.corner, k * (top - bottom))
    spigot = s.lid.spigot_width / 2 + more
    step = [
        *(Corner(spigot - k, bottom - 1), Corner(plan.length, bottom - 1)),
        *(Corner(plan.length, underside), Corner(spigot + k * (underside - bottom), underside)),
    ]
    ear = lengthwise(step, centred(2 * plan.width))
    return cut(blank, ear, ear.mirror("YZ"), _cup(s, stock, 1))


def base_moulding(s: Housing, casting: Casting) -> Moulding:
    description = Description(
        ("base",),
        s.centre_height,
        0,
        BASE_HATCHING,
        "sole, pads, tops and insides of the cheeks, floor, cup",
        "all holes, foot slots, pockets",
        notes=[Phrase("Keep the fillet R{} at the foot whole when machining the pads.", s.foot.fillet)],
    )
    return Moulding(casting, description, _base(s, casting.stock), Parting(Z, -casting.stock.allowance), ())


def lid_moulding(s: Housing, casting: Casting) -> Moulding:
    description = Description(("lid",), None, 0, LID_HATCHING, "top, underside, spigot, cup", "all holes")
    top = s.centre_height + s.lid.top + casting.stock.allowance
    return Moulding(casting, description, _lid(s, casting.stock), Parting(Z, top), ())
