"""The linings of the poured block, and its shims."""

from cadquery import Face, Plane, Shape, Wire

from lagergeo.engine.modelling.outline import Corner, face, rectangle
from lagergeo.engine.modelling.shapes import LEFT, block, centred, cut, fuse, rod_z, turned_about_y
from lagergeo.products.components.pillow.boring import oil_groove, pegs
from lagergeo.products.poured.sizes import Sizes


def linings(s: Sizes) -> tuple[Shape, Shape]:
    """Of base and lid."""
    housing, H = s.housing, s.housing.centre_height
    radius = housing.seat.diameter / 2
    turned = turned_about_y(rectangle(*centred(s.length), s.bore / 2, radius), 0, H, LEFT, 180)
    joint = block(centred(4 * radius), centred(2 * s.length), (H - 1, H + s.shims / 2))
    half = cut(fuse(turned, *pegs(housing, upper=True)), joint)
    feed = rod_z(housing.lid.feed.hole, 0, 0, (H, H + radius + 1))
    return half.rotate((0, 0, H), (0, 1, H), 180), cut(half, feed, oil_groove(s.groove, s.bore, H))


def shim_blank(s: Sizes) -> Face:
    """The bolts pass through it, and hold it off the shaft."""
    plan, hole = s.housing.plan, s.housing.lid_bolts.thread.hole
    x, end, ear = plan.block_length / 2, s.length / 2, plan.boss / 2
    centre = x, 0
    ears = [Corner(x, -ear), Corner(x + ear, 0, about=centre), Corner(x, ear, about=centre)] * plan.eared
    outline = [Corner(s.shim_edge, -end), Corner(x, -end), *ears, Corner(x, end), Corner(s.shim_edge, end)]
    sheet = face(Plane((0, 0, 0), (1, 0, 0), (0, 0, 1)), outline)
    holes = [Wire.makeCircle(hole / 2, (x, y, 0), (0, 0, 1)) for x, y in plan.bolt_places if x > 0]
    return Face.makeFromWires(sheet.outerWire(), holes)
