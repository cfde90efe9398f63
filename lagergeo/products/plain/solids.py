"""The shells of the plain block, with their shims and their tube."""

from cadquery import Face, Plane, Shape, Solid

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.modelling.moulding import Description, Moulding, Parting, Z
from lagergeo.engine.modelling.outline import Corner, face, mirrored, rectangle
from lagergeo.engine.modelling.part import Hatching
from lagergeo.engine.modelling.shapes import LEFT, block, centred, cut, rod_z, turned_about_y, turned_about_z
from lagergeo.products.components.pillow.boring import oil_groove
from lagergeo.products.plain.sizes import SHIM_PLAY, Sizes


def shells(s: Sizes) -> tuple[Shape, Shape]:
    """The upper and the lower one."""
    H, end, outer = s.housing.centre_height, s.length / 2, s.outline.diameter / 2
    relief = [Corner(s.relief_width / 2, outer), Corner(s.relief_width / 2, outer - s.relief_depth)]
    turned = turned_about_y(mirrored([Corner(end, s.bore / 2), *_ends(s), *relief]), 0, H, LEFT, 180)
    half = cut(
        turned, block(centred(2 * s.outline.collar_diameter), centred(4 * end), (H - 1, H + s.shims / 2))
    )
    feed = (
        rod_z(s.tube.bore, 0, 0, (H, H + outer)),
        rod_z(s.tube.socket, 0, 0, (H + outer - s.tube.depth, H + outer + 1)),
    )
    return cut(half, *feed, oil_groove(s.groove, s.bore, H)), half.rotate((0, 0, H), (0, 1, H), 180)


def _ends(s: Sizes) -> list[Corner]:
    """In (y, radius), from the shell's end over its collar to the seat."""
    outline = s.outline
    seat, collar, inner = outline.diameter / 2, outline.collar_diameter / 2, outline.seat_width / 2
    neck = [Corner(s.length / 2, seat), Corner(inner + outline.collar_width, seat)] if s.has_neck else []
    return [*neck, Corner(inner + outline.collar_width, collar), Corner(inner, collar), Corner(inner, seat)]


def shim_blank(s: Sizes) -> Face:
    """It follows the joint face, with some play, so that its ears lie in the counterbores and hold it."""
    inner = s.outline.seat_width / 2
    ends = [Corner(each.u + SHIM_PLAY * (each.u == inner), each.v - SHIM_PLAY) for each in _ends(s)]
    half = mirrored([Corner(s.length / 2, s.shim_edge), *ends])
    return face(Plane((0, 0, 0), (1, 0, 0), (0, 0, 1)), [Corner(each.v, each.u) for each in half])


def oil_tube(s: Sizes) -> Solid:
    bottom = s.housing.centre_height + s.outline.diameter / 2 - s.tube.standing
    return turned_about_z(rectangle(s.tube.bore / 2, s.tube.diameter / 2, bottom, bottom + s.tube.length))


def shell_moulding(s: Sizes, casting: Casting) -> Moulding:
    """Half a ring that lies on its joint face. The other half of the mould has the sand in its bore."""
    more, outline = casting.stock.allowance, s.outline
    k = 2 * casting.stock.slope  # A turned face loses its draft towards the joint.
    H = s.housing.centre_height
    level = H + s.shims / 2 - more
    grown = more + max(0, H - level)  # Its own axis lies in its back, under that of the shaft.
    bore, seat, collar = (
        s.bore / 2 - more - max(0, level - H),
        outline.diameter / 2 + grown,
        outline.collar_diameter / 2 + grown,
    )
    inner, outer, end = (
        outline.seat_width / 2 - more,
        outline.seat_width / 2 + outline.collar_width + more,
        s.length / 2 + more,
    )
    lean = k * (collar - seat)
    neck = [Corner(end + lean, seat), Corner(outer + lean, seat)] if end - outer > 2 * more else []
    half = [
        Corner(end + k * (collar - bore), bore),
        *neck,
        Corner(outer if neck else end, collar),
        Corner(inner, collar),
        Corner(inner - lean, seat),
    ]
    description = Description(
        ("upper-shell", "lower-shell"), H, 0, Hatching(), "all faces", "oil hole, groove", keeps_skin=False
    )
    return Moulding(
        casting, description, turned_about_y(mirrored(half), 0, level, LEFT, 180), Parting(Z, level), ()
    )
