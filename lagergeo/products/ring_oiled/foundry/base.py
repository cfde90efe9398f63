"""The base is parted across the shaft, at y = 0. One core makes joint and oil chamber, another the sole.

The foot is narrower than the catchers but longer than the body, so no level parting would draw.
Each solid is built for x ≥ 0 and y ≥ 0, and mirrored.
"""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import Casting, Stock
from lagergeo.engine.modelling.moulding import FAR, Core, Description, Moulding, Parting, X, Y, Z
from lagergeo.engine.modelling.outline import Corner
from lagergeo.engine.modelling.shapes import UP, block, centred, common, cut, fuse, turned_about_y
from lagergeo.engine.modelling.tapers import Bound, from_quarter, hexahedron
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.foot import solids as foot
from lagergeo.products.ring_oiled.foundry.cavities import SMALLEST_CORED, narrowing, raw_opening
from lagergeo.products.ring_oiled.sizes import BaseShape
from lagergeo.products.ring_oiled.solids import base, housing


def base_moulding(s: BaseShape, bolt: Thread, casting: Casting, description: Description) -> Moulding:
    stock, margin = casting.stock, casting.margin
    k, H = stock.slope, s.centre_height
    reach_x, reach_y = s.body.joint.flange_length / 2 + k * s.body.length + margin, s.body.length / 2 + margin
    # The joint's allowance grows outwards, which is the draft of the print's underside.
    over_joint = H + s.body.joint.spigot_depth + stock.allowance + k * (reach_x + reach_y) + 1
    top = over_joint + 1.5 * margin + k * (reach_x + reach_y)
    under_sole = -stock.allowance - k * (s.foot.width / 2 + margin) - 1

    blank = base.blank(s, stock)
    envelope: Shape = from_quarter(common(blank, hexahedron((0, FAR), (0, FAR), (under_sole, over_joint))))
    envelope = fuse(envelope, *base.plug_bosses(s, stock), clean=False)
    limits = hexahedron((0, Bound(reach_x, y=-k)), (0, Bound(reach_y, x=-k)), (0, Bound(top, x=-k, y=-k)))
    spaces = [housing.hollow(s, UP, stock), *_oil_chamber(s, stock), *_opening(s, stock, reach_y)]
    core: Shape = from_quarter(
        common(fuse(*_over_joint(s, stock, reach_x + 5, reach_y + 5, top + 5), *spaces, clean=False), limits)
    )
    if extras := _undrafted(s, bolt, stock):
        core = fuse(core, *extras, clean=False)
    middle = (over_joint + top - k * reach_x) / 2
    return Moulding(
        casting,
        description,
        envelope,
        Parting(Y, 0),
        [(-0.7 * reach_x, 0, middle), (0.5 * reach_x, 0, middle), (0, 0, H / 2)],
        [Core("core", core, Parting(X, 0)), _sole_core(s, casting, under_sole - 1)],
    )


def _over_joint(s: BaseShape, stock: Stock, x: float, y: float, top: float) -> list[Solid]:
    """The print. Its underside steps up over the shoulders beside the spigot."""
    k, joint = stock.slope, s.centre_height + stock.allowance
    step = Bound(s.body.joint.spigot_width / 2 - stock.allowance, y=-k)
    return [
        hexahedron((-1, step), (-1, y), (Bound(joint, x=k, y=k), top - 1)),
        hexahedron((-2, x), (-2, y + 1), (Bound(joint + s.body.joint.spigot_depth, x=k, y=k), top)),
    ]


def _oil_chamber(s: BaseShape, stock: Stock) -> list[Shape]:
    k, length = stock.slope, s.base.sump.length
    across = centred(s.base.sump.width, s.body.ring_y)
    top = s.centre_height + s.body.joint.spigot_depth + stock.allowance + k * (length / 2 + across[1]) + 0.5
    upper: Shape
    trough, upper = base.sump(s, s.body.ring_y, top, overlap=k * length / 2 + 1)
    step = s.body.joint.spigot_width / 2 - stock.allowance - k * across[1] - 0.2
    if step < length / 2 + 0.1:  # The shoulders keep their allowance, though it overhangs the sump.
        upper = cut(upper, block((step - 0.3, length), (-FAR, FAR), (s.centre_height, top + 1)))
    spaces = [
        narrowing(trough, k, s.base.sump.trough_length / 2, y=across, floor=s.base.sump.floor),
        narrowing(upper, k, length / 2, y=across, floor=s.base.sump.ledge),
    ]
    for each in base.passage(s):
        low = s.base.sump.floor
        spaces.append(
            narrowing(each, k, s.base.passage.length / 2, floor=low, roof=low + s.base.passage.height)
        )
    rib = s.body.seat_width / 2 + max(s.body.facing_depth, stock.allowance) + k * s.body.catcher.inner_radius
    return [*spaces, narrowing(base.channel(s, 1, rib + 0.5), k, s.base.channel_radius)]


def _opening(s: BaseShape, stock: Stock, reach: float) -> list[Solid]:
    radius, start = (
        raw_opening(s, stock),
        s.body.length / 2 - s.body.catcher.wall - 2 - stock.slope * s.body.catcher.diameter,
    )
    if 2 * radius < SMALLEST_CORED:
        return []
    end = reach + 3
    outline = [
        Corner(start, 0),
        Corner(end, 0),
        Corner(end, radius - stock.slope * (end - start)),
        Corner(start, radius),
    ]
    return [turned_about_y(outline, 0, s.centre_height, UP)]


def _undrafted(s: BaseShape, bolt: Thread, stock: Stock) -> list[Solid]:
    """T-slots and the niches are too narrow to lose any width."""
    t_slots = (
        base.lid_bolt_seats(s, bolt, 1 + stock.slope * s.base.sump.length)
        if s.base.seats.form == "t-head"
        else []
    )
    return [*t_slots, *base.niches(s)]


def _sole_core(s: BaseShape, casting: Casting, parting: float) -> Core:
    """A slab under the whole sole, which carries the recesses. Its box is parted level."""
    stock, margin = casting.stock, casting.margin
    k = stock.slope
    reach_x, reach_y = s.foot.length / 2 + k * s.foot.width + margin, s.foot.width / 2 + margin
    halves = [
        hexahedron(
            (0, Bound(reach_x + side * k * parting, y=-k, z=-side * k)),
            (0, Bound(reach_y + side * k * parting, z=-side * k)),
            (parting, Bound(-stock.allowance, y=-k))
            if side > 0
            else (Bound(parting - margin - k * reach_y, y=k), parting),
        )
        for side in (1, -1)
    ]
    raised = foot.sole_recesses(s.foot, parting + 0.5, k)
    if s.base.seats.form == "through":
        raised += base.head_pockets(s, parting + 0.7, k)
    return Core(
        "sole-core", fuse(from_quarter(fuse(*halves, clean=False)), *raised, clean=False), Parting(Z, parting)
    )
