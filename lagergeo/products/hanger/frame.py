"""The hanger's frame. Its pattern is parted across the shaft, and one straight core makes its three holes.

It is built about the shaft's axis, and then hung under its sole. With draft, each piece is the half y ≥ 0.
"""

import cmath
from collections.abc import Sequence

from cadquery import Plane, Shape, Solid

from lagergeo.engine.calculating.casting import FINISHED, Casting, Stock
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.modelling.moulding import Core, Description, Moulding, Parting, Y
from lagergeo.engine.modelling.outline import Corner, face, mirrored
from lagergeo.engine.modelling.part import Hatching
from lagergeo.engine.modelling.shapes import (
    DOWN,
    block,
    centred,
    common,
    cut,
    fuse,
    lengthwise,
    rod_z,
    turned_about_y,
)
from lagergeo.engine.modelling.tapers import Bound, hexahedron
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.foot.solids import slots
from lagergeo.products.components.swivel.solids import turned_over
from lagergeo.products.hanger.sizes import STEP_BACK, Frame

HATCHING = Hatching(45)


def frame(s: Frame) -> Shape:
    bosses, H = s.bosses, s.drop
    holes = [
        rod_z(bosses.thread.core, 0, 0, (-H - bosses.outer - 1, -H + bosses.outer + 1)),
        rod_z(bosses.foot_hole, 0, 0, (-s.foot.thickness - s.legs.fillet - 1, 1)),
    ]
    return cut(_whole(s, FINISHED), *holes, *map(turned_over, slots(s.foot)))


def frame_moulding(s: Frame, casting: Casting) -> Moulding:
    stock, bosses = casting.stock, s.bosses
    size = bosses.thread.core - 2 * stock.allowance
    beyond = stock.allowance + stock.slope * s.foot.width / 2 + max(casting.margin, size / 2)
    core = block(centred(size), centred(size), (-s.drop - bosses.outer - beyond, beyond), size / 2)
    description = Description(
        ("hanger",),
        -s.drop,
        s.bow.web / 4,
        HATCHING,
        "sole, pads, outer faces of the bosses, cored holes",
        "foot slots",
        notes=[Phrase("The bow carries the whole load. Reject a casting with a flaw in its inner flange.")],
    )
    dowels = [(0.0, 0.0, side * bosses.middle - s.drop) for side in (-1, 1)]
    return Moulding(
        casting, description, _whole(s, stock), Parting(Y, 0), dowels, [Core("core", core, Parting(Y, 0))]
    )


def _whole(s: Frame, stock: Stock) -> Shape:
    joined = fuse(_legs(s, stock.slope), _foot(s, stock), _bow(s, stock.slope), *_bosses(s, stock))
    whole = fuse(joined, joined.mirror("XZ"), clean=False) if stock.slope else joined
    return whole.translate((0, 0, -s.drop))


def _drawn(outline: Sequence[Corner], half: float, k: float) -> Solid:
    """It has its outline at y = ±half."""
    return _slab(outline, (0 if k else -half, half), (k * half, 0))


def _slab(outline: Sequence[Corner], y: tuple[float, float], grown: tuple[float, float]) -> Solid:
    """A prism along the shaft, whose outline in (x, z) has grown by so much at each end."""
    if not any(grown):
        return lengthwise(outline, y)
    wires = [
        face(Plane((0, at, 0), (1, 0, 0), (0, -1, 0)), _offset(outline, more)).outerWire()
        for at, more in zip(y, grown, strict=True)
    ]
    return Solid.makeLoft(wires, ruled=True)


def _offset(outline: Sequence[Corner], distance: float) -> list[Corner]:
    """It runs counter-clockwise, and has straight sides."""
    points, moved = [complex(each.u, each.v) for each in outline], []
    for index, corner in enumerate(outline):
        before, after = points[index] - points[index - 1], points[(index + 1) % len(points)] - points[index]
        normals = [-1j * each / abs(each) for each in (before, after)]
        point = points[index] + distance * sum(normals) / (1 + (normals[0] / normals[1]).real)
        convex = 1 if cmath.phase(after / before) > 0 else -1
        moved.append(
            Corner(point.real, point.imag, corner.radius and max(0.5, corner.radius + convex * distance))
        )
    return moved


def _foot(s: Frame, stock: Stock) -> Solid:
    foot, more, half = s.foot, stock.allowance, s.foot.width / 2
    end, pad = foot.length / 2, s.drop - foot.pad_top - more
    start = end - foot.pad_length
    outline = [Corner(start, s.legs.top), Corner(start, pad), Corner(end, pad), Corner(end, s.drop + more)]
    return _drawn(mirrored(outline), half, stock.slope)


def _legs(s: Frame, k: float) -> Shape:
    """With the head between them. Their ends flare, and reach into the foot."""
    legs, half, fillet = s.legs, s.legs.width / 2, s.foot.fillet
    outer, inner, buried = (
        legs.inner_bottom + legs.depth,
        legs.inner(legs.top),
        legs.top + s.foot.thickness / 2,
    )
    flares = legs.outer_top + fillet + 0.5, inner - legs.fillet * (legs.slant + legs.lean) - 1
    outline = [
        Corner(outer, s.bosses.inner + STEP_BACK, s.head_radius),
        *([Corner(outer, legs.bottom)] if legs.lean > 1e-6 else []),
        *(Corner(legs.outer_top, legs.top, fillet), Corner(flares[0], legs.top), Corner(flares[0], buried)),
        *(Corner(flares[1], buried), Corner(flares[1], legs.top), Corner(inner, legs.top, legs.fillet)),
        Corner(legs.inner_bottom, legs.bottom),
    ]
    solid = _drawn(mirrored(outline), half, k)
    flange, floor, radius = legs.wall * legs.slant, legs.wall / 2, round_down(legs.wall / 3, 0.5)
    low, high = legs.pocket
    corners = (low, flange), (low, legs.depth - flange), (high, legs.depth - flange), (high, flange)
    pocket = [Corner(legs.inner(z) + x, z, radius) for z, x in corners]
    tool = _slab(pocket, (floor, half + 1), (-k * (half - floor), 0))
    tools = [tool, tool.mirror("YZ")]
    return cut(solid, *tools, *(each.mirror("XZ") for each in tools if not k))


def _bow(s: Frame, k: float) -> Shape:
    bow, half, end = s.bow, s.bow.width / 2, s.bosses.outer - STEP_BACK
    web, back = bow.web / 2, bow.radius + bow.flange
    tee = [
        *(Corner(0, bow.radius - k * half), Corner(half, bow.radius), Corner(half, back)),
        Corner(web, back + k * (half - web), bow.fillet),
        *(Corner(web, bow.outer_radius), Corner(0, bow.outer_radius + k * web)),
    ]
    tee = tee if k else mirrored(tee[1:-1])
    heights = Bound(-end - k * half, y=k), Bound(end + k * half, y=-k)
    return common(
        turned_about_y(tee, 0, 0, DOWN, 180),
        hexahedron((-2 * bow.outer_radius, 1), centred(2 * half + 2), heights),
    )


def _bosses(s: Frame, stock: Stock) -> list[Shape]:
    bosses, k, radius = s.bosses, stock.slope, s.bosses.diameter / 2
    near = 0 if k else -radius - 1
    faces = Bound(bosses.inner - k * radius, y=k), Bound(bosses.outer + stock.allowance + k * radius, y=-k)
    upper = common(
        rod_z(bosses.diameter, 0, 0, (0, 2 * bosses.outer)),
        hexahedron(centred(4 * radius), (near, radius + 1), faces),
    )
    return [upper, upper.mirror("XY")]
