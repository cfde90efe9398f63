"""The base of a pillow block. Its pattern is drawn straight up, and so needs no core."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Stock
from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.shapes import block, centred, common, cut, edges_at, fuse, lengthwise, rounded
from lagergeo.engine.modelling.tapers import Bound, frustum, hexahedron, round_boss
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.foot.solids import slots
from lagergeo.products.components.pillow.boring import bolt_holes, seat_tools
from lagergeo.products.components.pillow.sizes import Housing, Plan, head_pocket


def base(s: Housing) -> Shape:
    H, far = s.centre_height, centred(2 * s.foot.width)
    tools = [
        *seat_tools(s, upper=False),
        *bolt_holes(s),
        *head_pockets(s.lid_bolts.thread, s.plan),
        *slots(s.foot),
    ]
    if s.joint.spigot_width:
        tools.append(block(centred(s.joint.spigot_width), far, (H, H + s.joint.top + 1)))
    return cut(_blank(s), *tools)


def head_pockets(bolt: Thread, plan: Plan) -> list[Solid]:
    pocket = head_pocket(bolt)
    return [
        block(centred(pocket.across, x), centred(pocket.along, y), (-1, pocket.depth), pocket.corner)
        for x, y in plan.bolt_places
    ]


def raw_base(s: Housing, stock: Stock) -> Shape:
    """The seat is moulded as a trough that widens upwards."""
    H, k, top = s.centre_height, stock.slope, s.centre_height + s.joint.top + stock.allowance + 1
    between_cheeks = s.joint.spigot_width / 2 - k * (top - H) if s.joint.spigot_width else s.seat.diameter
    radius = min(s.seat.diameter / 2, between_cheeks) - stock.allowance
    trough = [
        Corner(radius + k * (top - H), top),
        Corner(radius, H),
        Corner(0, H - radius, about=(0, H)),
        Corner(-radius, H, about=(0, H)),
        Corner(-radius - k * (top - H), top),
    ]
    return cut(_blank(s, stock), lengthwise(trough, centred(2 * (s.foot.width + top))))


def _blank(s: Housing, stock: Stock = FINISHED) -> Shape:
    return on_its_foot(s.plan, s.foot, s.centre_height + s.joint.top, stock)


def on_its_foot(plan: Plan, foot: Foot, height: float, stock: Stock) -> Shape:
    """The fillet is made on a foot that is far too wide, which is then cut to its width."""
    k, more = stock.slope, stock.allowance
    top = height + more
    flush, spare = not plan.corner, 2 * (foot.fillet + more + k * top + 5)
    body = standing(plan, plan.width + flush * 2 * spare, (top, foot.plate_top - 1), k)
    end = foot.length / 2 + k * foot.edge_radius
    half = [Corner(end + k * (foot.plate_top + more), -more), Corner(end, foot.plate_top, foot.edge_radius)]
    joined = fuse(lengthwise(mirrored(half), centred(foot.width + 4 * spare)), body)
    flared = rounded(joined, foot.fillet, edges_at(joined, foot.plate_top, body))
    # The sides lean from the highest place at which they are cut.
    side = foot.width / 2 + (more + k * top if flush else k * top)
    sides = hexahedron(centred(2 * foot.length), (Bound(-side, z=k), Bound(side, z=-k)), (-more - 1, top + 1))
    return fuse(common(flared, sides), *_pads(foot, stock))


def standing(plan: Plan, width: float, heights: tuple[float, float], slope: float) -> Shape:
    """A body on this plan. It has its size at the first height, and spreads downwards."""
    grown = slope * (heights[0] - heights[1])
    middle = frustum(centred(plan.block_length), centred(width), heights, plan.corner, grown)
    if not plan.eared:
        return middle
    ear = round_boss(plan.boss, 0, 0, (heights[1], heights[0]), slope).rotate((0, 0, 0), (0, 0, 1), 180)
    ear = ear.translate((plan.bolt_spacing / 2, 0, 0))  # Its seam lies within the block.
    return fuse(middle, ear, ear.mirror("YZ"))


def _pads(foot: Foot, stock: Stock) -> list[Solid]:
    heights = foot.pad_top + stock.allowance, foot.plate_top - 1
    grown = stock.slope * (heights[0] - heights[1])
    return [
        frustum(centred(foot.pad_length, x), centred(foot.pad_width, y), heights, foot.pad_width / 2, grown)
        for x, y in foot.bolt_places
    ]
