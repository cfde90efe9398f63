"""The lid of a pillow block. Its pattern is parted across the shaft, and so needs no core."""

from cadquery import Plane, Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Stock
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.modelling.outline import Corner, face, mirrored
from lagergeo.engine.modelling.shapes import (
    LEFT,
    block,
    centred,
    common,
    cut,
    fuse,
    lengthwise,
    rod_z,
    turned_about_y,
    upright,
)
from lagergeo.engine.modelling.tapers import Bound, from_quarter, hexahedron
from lagergeo.products.components.drilling import blind_hole, eye_holes
from lagergeo.products.components.pillow.base import standing
from lagergeo.products.components.pillow.boring import bolt_holes, seat_tools
from lagergeo.products.components.pillow.sizes import Housing


def lid(s: Housing) -> Shape:
    H, feed = s.centre_height, s.lid.feed
    top = H + s.lid.feed_top
    return cut(
        _blank(s),
        *seat_tools(s, upper=True),
        *bolt_holes(s),
        blind_hole(feed.tapped, 0, 0, top),
        rod_z(feed.hole, 0, 0, (H, top)),
        *eye_holes(s.lid.eyes, H),
    )


def _blank(s: Housing) -> Shape:
    H, (across, along) = s.centre_height, s.lid.boss_size
    _, *right, crown = _profile(s, FINISHED, 0)
    profile = mirrored(right)
    profile[len(right)] = profile[len(right)]._replace(about=crown.about)
    heights = H + s.lid.boss_height - 1, H + s.lid.feed_top
    boss = (
        block(centred(across), centred(along), heights, across / 2)
        if s.lid.eyes
        else rod_z(across, 0, 0, heights)
    )
    arch = lengthwise(profile, centred(s.lid_length if s.joint.spigot_width else 2 * s.lid_length))
    return fuse(common(arch, standing(s.plan, s.plan.width, (heights[1], 0), 0)), boss)


def raw_lid(s: Housing, stock: Stock) -> Shape:
    end, radius = _half_width(s, stock) + 1, s.seat.diameter / 2 - stock.allowance
    cone = [Corner(-1, 0), Corner(end, 0), Corner(end, radius), Corner(-1, radius - stock.slope * (end + 1))]
    return from_quarter(cut(_quarter(s, stock), turned_about_y(cone, 0, s.centre_height, LEFT)))


def _half_width(s: Housing, stock: Stock) -> float:
    return max(s.plan.width / 2, s.lid_length / 2 + stock.allowance)


def _quarter(s: Housing, stock: Stock) -> Shape:
    """Of the raw casting, for x ≥ 0 and y ≥ 0, and without the seat. It grows by the draft towards y = 0."""
    plan, k, end = s.plan, stock.slope, _half_width(s, stock)
    heights = -end, s.centre_height + s.lid.feed_top + end
    wires = [
        face(Plane((0, y, 0), (1, 0, 0), (0, -1, 0)), _profile(s, stock, k * (end - y))).outerWire()
        for y in (-1, end + 1)
    ]
    arch = Solid.makeLoft(wires, ruled=True)
    x = plan.block_length / 2
    outline = [Corner(-1, 0), Corner(x + k * end, 0), Corner(x, end, plan.corner), Corner(-1, end)]
    if plan.eared:
        radius, centre = plan.boss / 2 + k * end, (x, 0)
        root = x + k * (end - radius)
        outline[1:2] = Corner(x + radius, 0), Corner(root, other_side(radius, root - x), about=centre)
    return fuse(common(arch, upright(outline, heights)), _boss(s, stock))


def _profile(s: Housing, stock: Stock, grown: float) -> list[Corner]:
    """In (x, z), and longer than the lid. The arch keeps its centre as it grows."""
    H, joint, more = s.centre_height, s.joint, stock.allowance + grown
    seats, far = H + s.lid.boss_height + stock.allowance, s.plan.length + s.plan.width
    rise = max(H + s.lid.crown - seats, 1)
    radius = s.plan.arch_radius(rise)
    centre = seats + rise - radius
    underside = H + joint.underside - more
    below = [Corner(0, underside)]
    if joint.spigot_width:
        x, bottom = joint.spigot_width / 2 + more, H + joint.spigot_bottom - grown
        below = [Corner(0, bottom), Corner(x, bottom), Corner(x, underside)]
    return [
        *below,
        Corner(far, underside),
        Corner(far, seats + grown),
        Corner(other_side(radius + grown, seats + grown - centre), seats + grown),
        Corner(0, centre + radius + grown, about=(0, centre)),
    ]


def _boss(s: Housing, stock: Stock) -> Shape:
    """For the oiler, and any eyebolts."""
    H, k, (across, along) = s.centre_height, stock.slope, s.lid.boss_size
    radius, straight = across / 2, (along - across) / 2
    side = [Corner(radius + k * straight, 0)] if straight else []
    outline = [Corner(0, 0), *side, Corner(radius, straight), Corner(0, along / 2, about=(0, straight))]
    top = H + s.lid.feed_top + stock.allowance + k * along / 2
    heights = H + s.lid.boss_height - 1, top + 1
    sloped = hexahedron((-1, along), (-1, along), (heights[0] - 1, Bound(top, y=-k)))
    return common(upright(outline, heights), sloped)
